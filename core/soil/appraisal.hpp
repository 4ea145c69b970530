#pragma once

#include "core/base/monitor.hpp"
#include "core/model/design.hpp"
#include "core/wording/message.hpp"

namespace earthmat {

/// The values that one parameter can take, with the others refitted, before the fit is plainly worse.
struct Interval {
    double low = 0;
    double high = 0;
    /// The readings set no bound on that side; the search stopped at the figure given.
    bool openBelow = false;
    bool openAbove = false;
};

/// "380 to 450", "380 or more", "any value".
std::string intervalText(const Interval& interval, double unit = 1);

/// How far a model can be trusted.
struct Appraisal {
    std::size_t readings = 0;
    double rmsError = 0;
    /// By layer; none for a locked value, or for a model with more unknowns than there are readings.
    std::vector<std::optional<Interval>> resistivities;
    std::vector<std::optional<Interval>> depths;
    /// As a traverse and a reading within it.
    std::set<std::pair<std::size_t, std::size_t>> outliers;
    std::vector<std::string> warnings;
    /// The same as `warnings`, as data.
    std::vector<Message> warningMessages;
    /// The outliers that the fit sets aside. They count in neither `readings` nor `rmsError`.
    std::set<std::pair<std::size_t, std::size_t>> slips;

    void addWarning(const Message& warning) {
        warnings.push_back(say(warning));
        warningMessages.push_back(warning);
    }
};

/// Of `survey.model`, which must have a layer.
Appraisal appraise(const Survey& survey, Units units = Units::Metric, const Monitor& monitor = {});

/// A warning if the widest spacing in use is under half the diagonal of the main electrode.
std::optional<Message> shortSpacingMessage(const Design& design);
/// The same, in the design's words.
std::optional<std::string> shortSpacingWarning(const Design& design);

struct SoilMismatch {
    std::string text;
    /// Enough to put a condition on a pass.
    bool serious = false;
    /// The same as `text`, as data.
    Message message;
};

/// If the soil in use is not the fitted model, or is far from the readings.
std::optional<SoilMismatch> soilMismatch(const Design& design);

} // namespace earthmat
