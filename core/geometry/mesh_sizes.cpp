#include "core/geometry/mesh_sizes.hpp"

namespace earthmat {

std::vector<MeshSize> meshSizesOf(const Network& network) {
    std::vector<PlanLine> lines;
    for (const Branch& branch : network.branches)
        if (branch.electrode == 0 && branch.kind == MetalKind::Conductor)
            lines.push_back({network.nodes[branch.from].plan(), network.nodes[branch.to].plan()});
    std::vector<MeshSize> meshes;
    for (const Polygon& polygon : meshesOf(lines).polygons) {
        Area mesh{{polygon}};
        const Vec2 sides = tightestSides(polygon.front());
        if (sides.y > widestEdgeStrip &&
            (mesh.size() > 0.8 * sides.x * sides.y || !grow(mesh, -widestEdgeStrip / 2).empty()))
            meshes.push_back({std::move(mesh), sides});
    }
    return meshes;
}

} // namespace earthmat
