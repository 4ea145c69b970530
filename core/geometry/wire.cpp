#include "core/geometry/wire.hpp"

#include "core/base/isometry.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/grid_lines.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/geometry/reinforcement.hpp"
#include "core/model/objects.hpp"

namespace earthmat {

namespace {

constexpr double cellsAcrossPlate = 6;
constexpr double mostCellsAlongPlate = 24;
/// A plate's wires have this share of a cell as their radius. It makes a square plate deep in uniform soil
/// come just above its known resistance, ρ / (4π × 0.36679 × side).
constexpr double plateWireShare = 0.045;

Conductor levelConductor(const Path& path, double depth, Conductor conductor) {
    for (const Vec2 point : path)
        conductor.points.push_back(atDepth(point, depth));
    return conductor;
}

void append(std::vector<Wire>& all, std::vector<Wire> more) {
    std::ranges::move(more, std::back_inserter(all));
}

std::vector<Wire> wiresOfObject(const ObjectId& id, std::vector<Conductor> conductors) {
    std::vector<Wire> wires;
    for (Conductor& conductor : conductors) {
        conductor.id = id;
        append(wires, wiresOf(conductor));
    }
    return wires;
}

Wire wireOf(Vec3 a, Vec3 b, const std::string& electrode, const MetalOrigin& origin) {
    return {a, b, equivalentRadius(origin.section), origin.kind, electrode, origin};
}

} // namespace

double equivalentRadius(const Section& section) {
    if (const auto* round = std::get_if<Round>(&section))
        return round->diameter / 2;
    using std::numbers::pi;
    const auto& strip = std::get<Strip>(section);
    const double wide = std::max(strip.width, strip.thickness);
    const double thin = std::min(strip.width, strip.thickness);
    return wide / 4 * (1 + thin / (pi * wide) * (1 + std::log(4 * pi * wide / thin)));
}

MetalOrigin originOf(const Conductor& conductor) {
    return {conductor.id,       conductor.insulated ? MetalKind::Insulated : MetalKind::Conductor,
            conductor.section,  conductor.material,
            conductor.covering, conductor.permeability};
}

MetalOrigin originOf(const Bond& bond) {
    return {bond.id, MetalKind::Bond, bond.section, bond.material, {}, bond.permeability};
}

Path outlineOf(const Plate& plate) {
    const Vec2 x = plate.size.x / 2 * headingInDegrees(plate.angle);
    const Vec2 y = plate.size.y / 2 * leftNormal(headingInDegrees(plate.angle));
    return plate.upright
               ? Path{plate.at - x, plate.at + x}
               : closedPath({plate.at - x - y, plate.at + x - y, plate.at + x + y, plate.at - x + y});
}

std::vector<Conductor> conductorsOf(const Grid& grid) {
    const Conductor pattern{.section = grid.section,
                            .electrode = grid.electrode,
                            .material = grid.material,
                            .covering = grid.covering,
                            .permeability = grid.permeability,
                            .works = grid.works,
                            .layer = grid.layer};
    std::vector<Conductor> conductors{levelConductor(closedPath(grid.outline), grid.depth, pattern)};
    for (const PlanLine& line : innerLines(grid))
        conductors.push_back(levelConductor({line.a, line.b}, grid.depth, pattern));
    return conductors;
}

Conductor conductorOf(const EarthRing& ring) {
    return levelConductor(circlePath(ring.at, ring.radius), ring.depth,
                          {.section = ring.section,
                           .electrode = ring.electrode,
                           .material = ring.material,
                           .covering = ring.covering,
                           .permeability = ring.permeability,
                           .works = ring.works,
                           .layer = ring.layer});
}

std::vector<Conductor> conductorsOf(const Design& design) {
    std::vector<Conductor> all(design.conductors.begin(), design.conductors.end());
    for (const Grid& grid : design.grids)
        std::ranges::move(conductorsOf(grid), std::back_inserter(all));
    for (const EarthRing& ring : design.rings)
        all.push_back(conductorOf(ring));
    for (const Fence& fence : design.fences)
        std::ranges::move(gradingOf(fence), std::back_inserter(all));
    return all;
}

std::vector<Rod> rodsOf(const Design& design) {
    std::vector<Rod> all(design.rods.begin(), design.rods.end());
    for (const Fence& fence : design.fences)
        std::ranges::move(rodsOf(fence), std::back_inserter(all));
    return all;
}

std::vector<Wire> wiresOf(const Grid& grid) {
    return wiresOfObject(grid.id, conductorsOf(grid));
}

std::vector<Wire> wiresOf(const Conductor& conductor) {
    std::vector<Wire> wires;
    for (std::size_t i = 1; i < conductor.points.size(); ++i)
        wires.push_back(
            wireOf(conductor.points[i - 1], conductor.points[i], conductor.electrode, originOf(conductor)));
    return wires;
}

std::vector<Wire> wiresOf(const EarthRing& ring) {
    return wiresOfObject(ring.id, {conductorOf(ring)});
}

std::vector<Wire> wiresOf(const Rod& rod) {
    return {wireOf(atDepth(rod.at, rod.top), atDepth(rod.at, rod.top + rod.length), rod.electrode,
                   {rod.id, MetalKind::Rod, rod.section, rod.material, rod.covering, rod.permeability})};
}

std::vector<Wire> wiresOf(const Plate& plate) {
    const Vec2 axis = headingInDegrees(plate.angle);
    const Vec3 x = atDepth(plate.size.x * axis, 0);
    const Vec3 y = plate.upright ? Vec3{0, 0, plate.size.y} : atDepth(plate.size.y * leftNormal(axis), 0);
    const Vec3 corner = atDepth(plate.at, plate.depth) - 0.5 * x - (plate.upright ? 0 : 0.5) * y;
    const double narrow = std::min(plate.size.x, plate.size.y);
    const double cell =
        std::max(narrow / cellsAcrossPlate, std::max(plate.size.x, plate.size.y) / mostCellsAlongPlate);
    const double radius = plateWireShare * std::min(cell, narrow / 2);
    std::vector<Wire> wires;
    for (const auto& [across, span] : {std::pair(x, y), std::pair(y, x)}) {
        // An even number, so that a conductor drawn to the plate's centre meets a wire.
        const int cells = 2 * static_cast<int>(std::ceil(norm(across) / cell / 2 - 1e-6));
        for (int i = 0; i <= cells; ++i) {
            const Vec3 start = corner + static_cast<double>(i) / cells * across;
            wires.push_back(wireOf(start, start + span, plate.electrode,
                                   {plate.id, MetalKind::Plate, Round{2 * radius}, plate.material}));
        }
    }
    return wires;
}

std::vector<Wire> wiresOf(const Fence& fence) {
    std::vector<Wire> wires = wiresOfObject(fence.id, gradingOf(fence));
    for (const Rod& rod : rodsOf(fence))
        append(wires, wiresOf(rod));
    for (const Vec2 post : postsOf(fence))
        wires.push_back(
            wireOf(atDepth(post, 0), atDepth(post, fence.postDepth), fence.electrode,
                   {fence.id, MetalKind::Post, Round{fence.postDiameter}, Material::GalvanisedSteel}));
    return wires;
}

std::vector<Wire> wiresOf(const Bond& bond) {
    std::vector<Wire> wires;
    for (const auto& [a, b] : linesOf(bond.points))
        wires.push_back(
            wireOf(atDepth(a, -bond.height), atDepth(b, -bond.height), bond.electrode, originOf(bond)));
    return wires;
}

std::vector<Wire> wiresOf(const Equipment&) {
    return {};
}

std::vector<Wire> wiresWithoutLeads(const Design& design) {
    std::vector<Wire> all;
    forEachObject(design, [&]<class Object>(const Object& object) {
        if constexpr (Metal<Object>)
            append(all, wiresOf(object));
    });
    return all;
}

std::vector<Wire> wiresOf(const Design& design) {
    std::vector<Wire> all = wiresWithoutLeads(design);
    for (const EarthLead& lead : earthLeadsOf(design))
        append(all, wiresOf(lead));
    return all;
}

} // namespace earthmat
