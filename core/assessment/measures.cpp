#include "core/assessment/measures.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/footprint.hpp"

namespace earthmat {

namespace {

/// What "approximately 1 m" may be off by, in metres.
constexpr double gradingSlack = 0.3;
constexpr double deepestGrading = 0.5;
constexpr double insulatedWidth = 1.25;
constexpr double gateSeparation = 2.5;

template <class Layer>
bool insulates(const Layer& layer) {
    // Wet crushed stone is seldom under 1,000 Ω·m, and wet concrete is far under it.
    return layer && layer->thickness >= 0.1 && layer->resistivity >= 1000;
}

/// Coated metal grades no potential.
bool isCoated(const Network& network, const Branch& branch) {
    const std::optional<Covering>& covering = network.origins[branch.origin].covering;
    return covering && covering->isCoating();
}

Area insulatedGround(const Design& design, const GroundPlan& plan) {
    Area ground = insulates(design.surface) ? plan.surfacing : Area{};
    for (std::size_t i = 0; i < design.zones.size(); ++i)
        ground = (insulates(design.zones[i].surface) ? unite : subtract)(
            ground, plan.cover[firstZonePatch + i].area());
    return ground;
}

/// Places a metre or less apart on a line `offset` outside the fence, short of its corners.
std::vector<Vec2> placesOutside(const Fence& fence, double offset) {
    std::vector<Vec2> places;
    for (const auto& [a, b] : linesOf(fence.points))
        for (int count = static_cast<int>(std::ceil(distance(a, b))), i = 0; i < count; ++i)
            if (const Vec2 place = along(a, b, (i + 0.5) / count) -
                                   outwardSign(fence.points) * offset * leftNormal(unit(b - a));
                distance(place, nearestOn(fence.points, place).at) > 0.99 * offset)
                places.push_back(place);
    return places;
}

} // namespace

bool isGraded(const Fence& fence, const Network& network) {
    if (fence.grading && std::abs(fence.grading->offset - 1) <= gradingSlack &&
        fence.grading->depth <= deepestGrading)
        return true;
    std::vector<PlanLine> shallow;
    for (const Branch& branch : network.branches)
        if (const Vec3 a = network.nodes[branch.from], b = network.nodes[branch.to];
            network.electrodes[branch.electrode] == fence.electrode && !isCoated(network, branch) &&
            std::max(a.z, b.z) <= deepestGrading)
            shallow.push_back({a.plan(), b.plan()});
    return std::ranges::all_of(placesOutside(fence, 1), [&](Vec2 place) {
        return std::ranges::any_of(shallow, [&](const PlanLine& line) {
            return distanceToLine(place, line.a, line.b) <= gradingSlack;
        });
    });
}

bool isInsulated(const Fence& fence, const Design& design, const GroundPlan& plan) {
    const Region ground = Region::inside(insulatedGround(design, plan));
    return std::ranges::all_of(
        std::array{0.05, insulatedWidth / 2, insulatedWidth - 0.01}, [&](double offset) {
            return std::ranges::all_of(placesOutside(fence, offset),
                                       [&](Vec2 place) { return ground.contains(place); });
        });
}

bool gatesAreGuarded(const Fence& fence, const Design& design, const GroundPlan& plan) {
    if (fence.electrode != mainElectrode || fence.gates.empty())
        return true;
    const Area guarded = unite(plan.enclosed, insulatedGround(design, plan));
    Area separate;
    for (const Fence& other : design.fences)
        if (other.isMetal() && other.electrode != mainElectrode)
            separate = unite(separate, groundBeside(other, gateSeparation - 0.01));
    return std::ranges::all_of(gateOpenings(fence), [&](const GateOpening& gate) {
        Area swept = areaAround({gate.between}, 0.002);
        for (const Ring& sweep : gate.sweeps)
            swept = unite(swept, areaWithin(sweep));
        return beyond(swept, guarded).empty() && intersect(swept, separate).empty();
    });
}

std::optional<Vec2> widestMesh(const Response& response) {
    Network uncoated = response.network;
    std::erase_if(uncoated.branches,
                  [&](const Branch& branch) { return isCoated(response.network, branch); });
    const Area meshes = meshesOf(planLines(uncoated, 0));
    if (meshes.empty() || meshes.size() < 0.99 * response.ground.enclosed.size())
        return std::nullopt;
    const auto excess = [](Vec2 sides) { return std::max(sides.x / largestMesh.x, sides.y / largestMesh.y); };
    Vec2 widest;
    for (const Polygon& mesh : meshes.polygons)
        if (const Vec2 sides = tightestSides(mesh.front()); excess({sides.y, sides.x}) > excess(widest))
            widest = {sides.y, sides.x};
    return widest;
}

} // namespace earthmat
