#pragma once

#include "core/soil/local_fit.hpp"

#include <random>

namespace earthmat {

/// Boundaries scattered over the depths that the readings see, and resistivities scattered about those read
/// there.
Strata randomStart(const LocalFit& fit, std::size_t layers, std::mt19937& engine);

/// The same ground with each layer in turn cut in two, so that one more layer never fits worse.
std::vector<Strata> splitsOf(const Strata& fewer, const LocalFit& fit);

} // namespace earthmat
