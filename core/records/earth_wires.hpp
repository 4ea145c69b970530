#pragma once

#include "core/assessment/study_result.hpp"

// What the earth wires and cable sheaths do to a test of the grid. A study must have a solution.

namespace earthmat {

/// Unless the test says, they were connected for current injection, as EN 50522 L.2.2 c) asks, and not
/// otherwise.
bool madeWithWires(const EarthTest& test);

/// Whether the design lets anything but the grid take a test's current to earth: a network, a parallel path,
/// a bonded run or a typed split factor.
bool hasEarthWires(const Design& design);

/// What a test with them connected should read. Of the faults' accounts of them, it takes the lowest.
Phasor impedanceWithWires(const Study& study, const SeasonResult& season, const EarthTest& test);

/// The typed split factor that sets that figure, if one does.
std::optional<double> splitFactorForWires(const Study& study, const EarthTest& test);

/// The current that a reading for each ampere of the test is multiplied by, to give its value in a fault.
/// `gridOhms` counts only if the wires were disconnected.
double scalingCurrent(const Study& study, const EarthTest& test, std::size_t fault, double gridOhms);

} // namespace earthmat
