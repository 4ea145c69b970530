#pragma once

#include "core/geometry/network.hpp"

namespace earthmat {

/// Joins branches that continue one another in a straight line, with the same section and no junction
/// between.
std::vector<Branch> straighten(const std::vector<Vec3>& nodes, const std::vector<Branch>& branches);

} // namespace earthmat
