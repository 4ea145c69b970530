#pragma once

#include "core/solver/coupling.hpp"

namespace earthmat {

/// The most segments that one dense matrix may have: 1.6 GB of it is stored.
inline constexpr std::size_t mostSegments = 20000;

/// What one ampere into the first electrode does.
struct Leakage {
    /// Amperes into the soil from each segment.
    std::vector<double> currents;
    /// Each electrode's potential, in volts. The first is the resistance.
    std::vector<double> rises;
};

/// Finds the currents that hold each electrode at one potential, with no net current in any but the first.
Leakage solveLeakage(const Coupling& coupling, std::size_t electrodeCount, const Monitor& monitor);

} // namespace earthmat
