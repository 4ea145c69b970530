#pragma once

#include "core/exchange/dxf_file.hpp"

namespace earthmat {

/// Chords that turn by about 5° at most, and stay within a 5,000th of the curve's size of it. Empty if the
/// entity is damaged. Gives up once it is past the limit of points.
std::vector<Vec3> splinePoints(const DxfEntity& entity);

} // namespace earthmat
