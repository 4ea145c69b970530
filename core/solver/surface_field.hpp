#pragma once

#include "core/solver/surface_sources.hpp"

namespace earthmat {

/// The potential anywhere on the surface, quickly and from any thread.
///
/// The ground is a quadtree of tiles, each made when first visited. A tile holds as a polynomial the
/// potential of all sources that are far compared with its size, and leaves the others to its children. A
/// leaf sums its few remaining sources exactly, as lines.
class SurfaceField {
public:
    explicit SurfaceField(SurfaceSources sources);
    ~SurfaceField();
    SurfaceField(const SurfaceField&) = delete;
    SurfaceField& operator=(const SurfaceField&) = delete;

    double potential(Vec2 at) const;

    /// The same, summed over every source without the tree. Slow, but the yardstick for the tree.
    double exactPotential(Vec2 at) const;

private:
    struct Tile;

    std::unique_ptr<Tile> makeChild(const Tile& parent, std::size_t quadrant) const;

    SurfaceSources sources_;
    std::unique_ptr<Tile> root_;
};

} // namespace earthmat
