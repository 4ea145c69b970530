#pragma once

#include "core/assistant/swept_design.hpp"
#include "core/study/study.hpp"

namespace earthmat {

/// One result of a study, in its worst fault and season.
struct SweptResult {
    /// For files and scripts: "touch", "step", "use", "resistance", "epr", "grid_current", "hot_zone",
    /// "cost", or the key of a check.
    std::string key;
    std::string title;
    Quantity value;
    /// In the unit of the value.
    std::optional<double> limit;
};

/// All that can be charted, in the wording that is in force. Empty for a study with no fault results.
std::vector<SweptResult> sweptResultsOf(const Study& study);

struct SweepPoint {
    double input = 0;
    Verdict verdict = Verdict::Incomplete;
    /// Why it does not pass, or could not be solved; empty if it passes.
    std::string reason;
    std::vector<SweptResult> results;

    /// Null if it has none with that key.
    const SweptResult* result(const std::string& key) const;
};

/// A design solved at normal accuracy for each value of one input.
struct SweepResult {
    Sweep sweep;
    /// In the order of the input.
    std::vector<SweepPoint> points;
    /// The input as the design has it.
    double present = 0;
    /// Why there are no points; empty if there are.
    std::string obstacle;

    /// As the first point that has it names it; null if none has.
    const SweptResult* charted() const;
    /// "Rod length: EPR".
    Message title() const;
    /// At which of the values it passes.
    Message account() const;
};

/// `watch` is given the points so far each time that one is solved: from any thread, but from one at a time.
/// Throws InputError if the sweep or the design is invalid.
SweepResult runSweep(const Design& design, const Sweep& sweep, const Monitor& monitor = {},
                     const std::function<void(const SweepResult&)>& watch = {});

/// The name of a sweep's input, with its fault or its season.
Message inputTitleOf(const Sweep& sweep);

} // namespace earthmat
