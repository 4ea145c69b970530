#pragma once

#include "core/standards/ieee80_limits.hpp"
#include "core/wording/message.hpp"

// The tolerable voltages of whichever standard is chosen, or of the company's own tables, in volts, for a
// shock that lasts `duration` seconds.

namespace earthmat {

/// Who stands somewhere, and on what. By default, nothing lies in the current's path but the body.
struct Standing {
    /// For IEEE 80.
    ieee80::Underfoot ground;
    int bodyKg = 50;
    /// For EN 50522 and the UK's annex, in ohms.
    double additionalResistance = 0;
    /// These two choose among a company's own tables.
    bool isPublic = true;
    bool onSurfaceLayer = false;
    /// The part of `additionalResistance` that is footwear. Nothing if that resistance was typed.
    std::optional<double> shoes;
};

double touchLimit(const Criteria& criteria, const Standing& standing, double duration);

/// With a foot on each. EN 50522 sets no limit.
std::optional<double> stepLimit(const Criteria& criteria, const Standing& one, const Standing& other,
                                double duration);

/// Only the body is in the current's path, whatever is stood on.
double handToHandLimit(const Criteria& criteria, const Standing& standing, double duration);

/// "50 kg"; in US units, with the pounds beside it.
Message bodyWeight(int kilograms);

std::string_view touchClause(const Criteria& criteria, const Standing& standing);
std::string_view stepClause(const Criteria& criteria);
std::string_view stepClause(const Criteria& criteria, const Standing& one, const Standing& other,
                            double duration);
std::string_view touchClause(const Criteria& criteria, const Standing& standing, double duration);
std::string_view handToHandClause(const Criteria& criteria, const Standing& standing, double duration);

/// The same as `touchWorking` and `stepWorking`, as data.
Message touchExplained(const Criteria& criteria, const Standing& standing, double duration);
Message stepExplained(const Criteria& criteria, const Standing& standing, double duration);

/// The touch limit's formula with its numbers put in, and its result.
std::string touchWorking(const Criteria& criteria, const Standing& standing, double duration);

/// The same for a step on one ground; empty without a limit.
std::string stepWorking(const Criteria& criteria, const Standing& standing, double duration);

/// Says so if the standard's limits were not made for a shock of this length.
std::optional<Message> durationRemark(Standard standard, double duration);
std::optional<std::string> durationWarning(Standard standard, double duration);

} // namespace earthmat
