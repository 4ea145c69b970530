#pragma once

#include "core/assessment/study_result.hpp"

// The touch voltages of a test by current injection: with an open circuit, and across Annex H's 1 kΩ.

namespace earthmat {

/// Scales each to its tightest fault. `gridOhms` is as for `scalingCurrent`. The study must have faults.
void readTouches(const Study& study, const EarthTest& test, double gridOhms, TestResult& result);

/// Why a reading that was begun cannot be relied on. Nothing if it is whole, or only planned.
std::optional<Message> faultInReading(const Injection& test, const TouchReading& touch);

/// Whether its reading across 1 kΩ is over the limit for that.
inline bool overBodyLimit(const MeasuredTouch& touch) {
    return touch.bodyLimit && touch.acrossBody > touch.bodyLimit;
}

} // namespace earthmat
