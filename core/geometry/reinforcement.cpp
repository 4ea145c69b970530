#include "core/geometry/reinforcement.hpp"

#include "core/base/rounding.hpp"

#include <numbers>

namespace earthmat {

namespace {

/// Of each gap between rings over the one outside it.
constexpr double ringGrowth = 1.5;

/// The most that the area can be shrunk by, to a millimetre.
double inradiusOf(const Area& area) {
    double low = 0;
    double high = std::sqrt(area.size());
    while (high - low > 0.001)
        (growSharply(area, -(low + high) / 2).empty() ? high : low) = (low + high) / 2;
    return low;
}

Area withinEdgeBars(const Slab& slab) {
    const Area concrete = areaWithin(slab.outline);
    const Area steel = growSharply(concrete, -slab.concrete.cover);
    return simplified(steel.empty() ? concrete : steel, slab.concrete.cover / 4);
}

/// From the edge inward; the last lies across the middle, and so counts half. A gap that is wider than the
/// bars are deep would show at the surface, and a slab in frozen or dry top soil would seem far worse than it
/// is.
std::vector<double> ringGaps(const Slab& slab, double inradius) {
    constexpr double mostRings = 60;
    const double widest = std::max({slab.barSpacing, slab.depth, inradius / mostRings});
    std::vector<double> gaps{slab.barSpacing};
    double reached = slab.barSpacing / 2;
    while (reached < inradius) {
        const double next = std::min(ringGrowth * gaps.back(), widest);
        reached += (gaps.back() + next) / 2;
        gaps.push_back(next);
    }
    for (double& gap : gaps)
        gap *= inradius / reached;
    return gaps;
}

/// A bar whose covering has this outer radius, and the resistance of concrete between these two radii.
MetalOrigin steelOf(const ObjectId& id, double barDiameter, double outerRadius, double resistivityTimesLog) {
    const double bar = barDiameter / 2;
    return {id, MetalKind::Reinforcement, Round{barDiameter}, Material::Steel,
            Covering{resistivityTimesLog / std::log(outerRadius / bar), outerRadius - bar}};
}

/// Parallel wires of radius r that are s apart leak as a sheet does, but for a resistance in proportion to
/// s·ln(s/2πr) for each square metre. One wire for a strip of the mesh is made to have the same.
MetalOrigin steelForStrip(const Slab& slab, double width) {
    using std::numbers::pi;
    const double bar = slab.barDiameter / 2;
    const double sleeve = std::min(bar + slab.concrete.cover, slab.barSpacing / 2);
    const double bars = std::max(1.0, 2 * width / slab.barSpacing);
    const double matched = width / (2 * pi) * std::pow(2 * pi * sleeve / slab.barSpacing, 1 / bars);
    // Nothing can leak from above the surface.
    return steelOf(slab.id, slab.barDiameter, std::max(sleeve, std::min(matched, slab.depth)),
                   slab.concrete.resistivity * std::log(sleeve / bar) / bars);
}

Vec2 nearestOnEdge(const Area& area, Vec2 place) {
    std::vector<Vec2> nearest;
    for (const Polygon& polygon : area.polygons)
        nearest.push_back(nearestOn(closedPath(polygon.front()), place).at);
    return std::ranges::min(nearest, {}, [&](Vec2 at) { return distance(at, place); });
}

} // namespace

std::vector<PlanLine> edgeBarsOf(const Slab& slab) {
    return withinEdgeBars(slab).edges();
}

std::vector<Wire> wiresOf(const Slab& slab) {
    std::vector<Wire> wires;
    const auto add = [&](Vec2 a, Vec2 b, const MetalOrigin& steel) {
        wires.push_back({atDepth(toMicrometre(a), slab.depth), atDepth(toMicrometre(b), slab.depth),
                         slab.barDiameter / 2, MetalKind::Reinforcement, electrodeOf(slab), steel});
    };
    const Area edge = withinEdgeBars(slab);
    const std::vector<double> gaps = ringGaps(slab, inradiusOf(edge));
    const MetalOrigin oneBar = steelForStrip(slab, 0);
    Area outer;
    double inset = 0;
    for (std::size_t i = 0; i < gaps.size(); inset += gaps[i++]) {
        const Area ring = i == 0 ? edge : simplified(growSharply(edge, -inset), gaps[i - 1] / 8);
        // The edge has a whole bar of its own. It screens the cross bars beside it, which count half.
        const MetalOrigin steel =
            steelForStrip(slab, ((i > 0 ? gaps[i - 1] : slab.barSpacing / 4) + gaps[i]) / 2);
        for (const auto& [a, b] : ring.edges())
            add(a, b, steel);
        for (const Polygon& polygon : i > 0 ? ring.polygons : std::vector<Polygon>())
            for (const Vec2 corner : {polygon.front().front(), polygon.front()[polygon.front().size() / 2]})
                add(corner, nearestOnEdge(outer, corner), oneBar);
        outer = ring;
    }
    return wires;
}

// A cage of n bars of radius r on a circle of radius R leaks as a cylinder of radius (n·r·Rⁿ⁻¹)^(1/n).
std::vector<Wire> wiresOf(const ConcretePile& pile) {
    const double bar = pile.barDiameter / 2;
    const double outer = pile.diameter / 2;
    const double circle = outer - pile.concrete.cover - bar;
    const double cage = std::min(circle + bar, circle * std::pow(pile.bars * bar / circle, 1.0 / pile.bars));
    return {{atDepth(pile.at, pile.top), atDepth(pile.at, pile.top + pile.length), bar,
             MetalKind::Reinforcement, electrodeOf(pile),
             steelOf(pile.id, pile.barDiameter, outer, pile.concrete.resistivity * std::log(outer / cage))}};
}

} // namespace earthmat
