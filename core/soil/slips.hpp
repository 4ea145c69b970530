#pragma once

#include "core/base/monitor.hpp"
#include "core/soil/local_fit.hpp"

namespace earthmat {

/// Each as a traverse and a reading within it.
using ReadingPlaces = std::set<std::pair<std::size_t, std::size_t>>;

/// A slip is out by more than this factor.
inline constexpr double leastSlip = 2;

/// The lone readings that are far from any curve that layered soil could give through their neighbours, as
/// after a misplaced decimal point. One that is too low would otherwise drag the whole fit down to itself.
/// They do not depend on the model or on its number of layers.
ReadingPlaces findSlips(const std::vector<Traverse>& traverses, const Monitor& monitor = {});

/// Those in use, less these.
std::vector<Observation> observationsWithout(const std::vector<Traverse>& traverses,
                                             const ReadingPlaces& places);

/// Improves a model, giving less weight to a reading the farther it lies off.
Strata robustlyImproved(const LocalFit& fit, Strata strata, const FitLocks& locks, int rounds);

/// Of their absolute values. There must be at least one.
double medianSize(std::vector<double> values);

} // namespace earthmat
