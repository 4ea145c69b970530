#pragma once

#include "core/assessment/cases.hpp"

namespace earthmat {

/// How far from the HV electrode a separate LV electrode must be, in every fault and season.
struct LvSeparation {
    /// In metres, rounded up to half a metre or a foot.
    double distance = 0;
    /// The case whose contour sets it. Nothing if the standard's least distance does.
    std::optional<Case> governing;
};

/// Nothing if the earths may be combined, or the standard does not ask.
std::optional<LvSeparation> lvSeparationOf(const Study& study);

/// "Keep the LV electrode at least 12 m from the HV electrode.", and why.
Message separationRule(const Study& study, const LvSeparation& separation);

} // namespace earthmat
