#include "core/geometry/footprint.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/near_pairs.hpp"
#include "core/geometry/region.hpp"
#include "core/geometry/straighten.hpp"

#include <array>

namespace earthmat {

namespace {

/// Gaps are closed narrowest first, so that no more is added than it takes. In metres.
constexpr std::array<double, 3> gapsTried{0.05, 0.25, widestClosedGap};

/// Less than this, in square metres, is a loop in a wire and no place to stand.
constexpr double leastEnclosure = 0.7;

/// The lines, and a bridge from each end to every line that passes within `gap` of it.
std::vector<PlanLine> bridged(const std::vector<PlanLine>& lines, double gap) {
    std::vector<Box> boxes;
    boxes.reserve(lines.size());
    for (const PlanLine& line : lines)
        boxes.push_back(Box::around(line.a, line.b));

    std::vector<PlanLine> all = lines;
    const auto bridgeEnds = [&](const PlanLine& from, const PlanLine& to) {
        for (const Vec2 end : {from.a, from.b}) {
            const double fraction = closestFraction(end, to.a, to.b);
            const Vec2 target = along(to.a, to.b, fraction);
            if (distance(end, target) > gap + 1e-6)
                continue;
            all.push_back({end, target});
            // A tick across the line, so that rounding cannot leave the bridge just short of it.
            if (fraction > 0 && fraction < 1)
                for (const double side : {-0.001, 0.001})
                    all.push_back({target, target + side * leftNormal(unit(to.b - to.a))});
        }
    };
    forEachNearPair(boxes, gap + 1e-6, [&](std::size_t i, std::size_t j) {
        bridgeEnds(lines[i], lines[j]);
        bridgeEnds(lines[j], lines[i]);
    });
    return all;
}

/// The lines, less those inside what the ones near the rim close in. They would add nothing, and on a large
/// mat they would take seconds that cannot be cancelled.
std::vector<PlanLine> withoutInterior(const Network& network, std::size_t electrode) {
    constexpr std::size_t fewestThinned = 500;
    std::vector<PlanLine> lines = planLines(network, electrode);
    if (lines.size() < fewestThinned)
        return lines;
    std::vector<int> meeting(network.nodes.size());
    for (const Branch& branch : network.branches)
        if (network.nodes[branch.from].plan() != network.nodes[branch.to].plan())
            for (const std::size_t node : {branch.from, branch.to})
                ++meeting[node];
    std::vector<bool> nearRim(network.nodes.size());
    for (const Branch& branch : network.branches)
        if (meeting[branch.from] < 4 || meeting[branch.to] < 4)
            nearRim[branch.from] = nearRim[branch.to] = true;
    std::vector<PlanLine> rim;
    std::vector<PlanLine> others;
    for (const Branch& branch : network.branches)
        if (branch.electrode == electrode)
            (nearRim[branch.from] && nearRim[branch.to] ? rim : others)
                .push_back({network.nodes[branch.from].plan(), network.nodes[branch.to].plan()});
    std::ranges::copy(linesLeaving(others, areaClosedBy(rim)), std::back_inserter(rim));
    return rim;
}

} // namespace

std::vector<PlanLine> planLines(const Network& network, std::size_t electrode) {
    std::vector<PlanLine> lines;
    for (const Branch& branch : network.branches)
        if (branch.electrode == electrode)
            lines.push_back({network.nodes[branch.from].plan(), network.nodes[branch.to].plan()});
    return lines;
}

std::vector<PlanLine> exposedLines(const Network& network, std::size_t electrode) {
    std::vector<PlanLine> lines;
    for (const Branch& branch : network.branches) {
        Vec3 upper = network.nodes[branch.from];
        Vec3 lower = network.nodes[branch.to];
        if (upper.z > lower.z)
            std::swap(upper, lower);
        const double cover = std::max(branch.radius, weldDistance);
        if (branch.electrode != electrode || upper.z > cover)
            continue;
        const double exposed = lower.z <= cover ? 1 : (cover - upper.z) / (lower.z - upper.z);
        lines.push_back({upper.plan(), along(upper, lower, exposed).plan()});
    }
    return lines;
}

std::vector<BondRun> bondRunsOf(const Network& network) {
    const Bonding& bonding = network.bonding;
    std::vector<Branch> level;
    std::ranges::copy_if(bonding.runs, std::back_inserter(level), [&](const Branch& run) {
        return run.kind == MetalKind::Bond && bonding.nodes[run.from].z == bonding.nodes[run.to].z;
    });
    std::vector<BondRun> runs;
    for (const Branch& run : straighten(bonding.nodes, level))
        runs.push_back({bonding.nodes[run.from], bonding.nodes[run.to], run.electrode});
    for (const Wire& stray : bonding.strays)
        if (stray.a.z == stray.b.z)
            runs.push_back({stray.a, stray.b, network.indexOrFirst(stray.electrode)});
    return runs;
}

std::vector<PlanLine> touchableLines(const Network& network, std::size_t electrode) {
    std::vector<PlanLine> lines = exposedLines(network, electrode);
    for (const BondRun& run : bondRunsOf(network))
        if (run.electrode == electrode)
            lines.push_back({run.a.plan(), run.b.plan()});
    return lines;
}

std::vector<PlanLine> linesLeaving(std::vector<PlanLine> lines, const Area& area) {
    const Region region = Region::inside(area);
    const auto held = [&](Vec2 point) { return region.nearest(point, 0.001).has_value(); };
    std::erase_if(lines, [&](const PlanLine& line) {
        return held(line.a) && held(line.b) && held(along(line.a, line.b, 0.5));
    });
    return lines;
}

Area pocketsOf(const std::vector<PlanLine>& lines, const Area& enclosed, double gap) {
    // A little more than half the gap, as the arcs around the ends are polygons.
    const double reach = 0.503 * gap;
    Area pockets;
    const Area swollen = unite(grow(enclosed, reach), areaAround(linesLeaving(lines, enclosed), reach));
    for (const Polygon& polygon : swollen.polygons)
        for (std::size_t hole = 1; hole < polygon.size(); ++hole)
            pockets = unite(pockets, {{{polygon[hole]}}});
    return pockets;
}

Area enclosedArea(const Network& network, std::size_t electrode) {
    // A plate or a slab encloses nothing, though the wires that stand for it would.
    Network conductors = network;
    std::erase_if(conductors.branches, [](const Branch& branch) {
        return branch.kind == MetalKind::Plate || branch.kind == MetalKind::Reinforcement;
    });
    const std::vector<PlanLine> lines = withoutInterior(conductors, electrode);
    Area enclosed = areaClosedBy(lines);
    const Area pockets = pocketsOf(lines, enclosed, widestClosedGap);
    for (const double gap : gapsTried)
        if (!subtract(pockets, enclosed).empty())
            enclosed = areaClosedBy(bridged(lines, gap));
    return enclosed.size() < leastEnclosure ? Area{} : enclosed;
}

} // namespace earthmat
