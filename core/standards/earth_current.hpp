#pragma once

#include "core/model/fault.hpp"

namespace earthmat {

/// IEEE 80's allowance for the decaying DC offset; 1 when X/R is not given.
double decrementFactor(const Fault& fault, double frequency);

/// The fault current that returns through the earth, after the split or the feeds' reduction factors,
/// and with growth and decrement.
double earthCurrent(const Fault& fault, double frequency);

/// The magnitude of the mat's resistance in parallel with the other paths to earth.
double earthImpedance(double resistance, const std::vector<ParallelPath>& paths);

} // namespace earthmat
