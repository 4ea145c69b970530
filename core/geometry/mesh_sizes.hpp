#pragma once

#include "core/geometry/area.hpp"
#include "core/geometry/network.hpp"

namespace earthmat {

/// The strip inside a perimeter or grading electrode is no mesh. In metres.
inline constexpr double widestEdgeStrip = 3.1;

/// One of the spaces between the conductors of a grid.
struct MeshSize {
    Area ground;
    /// Of the smallest rectangle around it: the longer first.
    Vec2 sides;

    // Rounded, so that a mesh which was drawn to its limit meets it.
    double length() const { return std::floor(100 * sides.x + 1e-3) / 100; }
    double ratio() const { return std::round(100 * sides.x / sides.y) / 100; }
};

/// Between the conductors of the main electrode.
std::vector<MeshSize> meshSizesOf(const Network& network);

} // namespace earthmat
