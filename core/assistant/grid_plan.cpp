#include "core/assistant/grid_plan.hpp"

#include "core/assistant/grid_changes.hpp"
#include "core/assistant/trenches.hpp"
#include "core/base/closest.hpp"
#include "core/editing/patterns.hpp"
#include "core/geometry/bonding.hpp"
#include "core/geometry/connections.hpp"

#include <numeric>

namespace earthmat {

namespace {

/// In metres. Two trenches any closer would be one.
constexpr double narrowestStrip = 1;

struct StripLimits {
    double narrowest = narrowestStrip;
    double widest = 0;

    bool hold(double width) const { return width >= narrowest && width <= widest; }
};

double downTo(double value, double step) {
    return std::floor(value / step + 1e-6) * step;
}

/// A little under the largest mesh, so that rounding cannot take a strip past it.
double widestStrip(const GridSite& site) {
    return std::max(downTo(site.practice.longestMesh.value_or(1e6), site.placeStep), narrowestStrip);
}

/// Nothing for a grid that is only a strip itself.
std::optional<double> meshRatioOf(const GridSite& site) {
    return std::ranges::min(site.size) > widestEdgeStrip ? site.practice.meshRatio : std::nullopt;
}

/// In proportion as far as the limits allow, adding up to `total`.
std::vector<double> fittedWidths(std::vector<double> widths, double total, StripLimits limits) {
    const auto fitted = [&](double width) { return std::clamp(width, limits.narrowest, limits.widest); };
    const auto sumAt = [&](double scale) {
        return std::transform_reduce(widths.begin(), widths.end(), 0.0, std::plus(),
                                     [&](double width) { return fitted(scale * width); });
    };
    double low = 0;
    double high = total / std::ranges::min(widths);
    for (int halving = 0; halving < 60; ++halving)
        (sumAt((low + high) / 2) < total ? low : high) = (low + high) / 2;
    for (double& width : widths)
        width = fitted(high * width);
    return widths;
}

/// The widest strip of each axis and the narrowest of the other give way alike, until no mesh is too narrow.
StripLimits stripLimitsOf(const GridSite& site, const GridPlan& plan, std::size_t axis) {
    const StripLimits plain{narrowestStrip, widestStrip(site)};
    const std::optional<double> ratio = meshRatioOf(site);
    if (!ratio)
        return plain;
    const auto meanOf = [&](std::size_t way) {
        return site.size.at(way) / static_cast<double>(plan.widths.at(way).size());
    };
    const double step = site.placeStep;
    const auto narrowestOf = [&](std::size_t way) {
        const auto extremes = [&](std::size_t one) {
            return std::ranges::minmax(fittedWidths(plan.widths.at(one), site.size.at(one), plain));
        };
        const double between = std::sqrt(extremes(way).min * extremes(1 - way).max / *ratio);
        const double needed = (meanOf(1 - way) + 2 * step) / *ratio + 2 * step;
        return std::max(narrowestStrip,
                        downTo(std::min(std::max(between + step, needed), meanOf(way)), step));
    };
    // The last strip of an axis ends at the outline, and so may be half a step off.
    const double widest = downTo(*ratio * (narrowestOf(1 - axis) - step / 2) - step / 2, step);
    return {std::min(narrowestOf(axis), plain.widest),
            std::min(plain.widest, std::max({widest, meanOf(axis), narrowestOf(axis)}))};
}

std::vector<PlanLine> innerLinesOf(const GridSite& site, const GridPlan& plan) {
    std::vector<PlanLine> lines = plan.ringsKeepOuts ? site.keepOutRings : std::vector<PlanLine>();
    for (const std::size_t axis : {0, 1}) {
        const std::vector<double> stations = stationsOf(site, plan, axis);
        const auto point = [&](double station, double across) {
            return site.frame(axis == 0 ? Vec2{station, across} : Vec2{across, station});
        };
        for (std::size_t i = 1; i + 1 < stations.size(); ++i)
            for (const PlanLine line : stretchesOf(
                     {point(stations[i], -1), point(stations[i], site.size.at(1 - axis) + 1)}, site.enclosed))
                std::ranges::copy(trenchesAlong(site, line), std::back_inserter(lines));
    }
    return lines;
}

/// With a conductor on each line from `first` on, unless another already lies there.
Design withConductors(const GridSite& site, const std::vector<PlanLine>& lines, std::size_t first) {
    Design design = site.fixed;
    design.conductors.edit([&](std::vector<Conductor>& conductors) {
        for (std::size_t i = first; i < lines.size(); ++i) {
            bool needed = distance(lines[i].a, lines[i].b) > weldDistance;
            for (std::size_t k = 0; k < lines.size() && needed; ++k)
                needed = k == i || !liesAlong(lines[i], lines[k]) || (k > i && liesAlong(lines[k], lines[i]));
            if (needed)
                conductors.push_back(site.conductorOn(lines[i]));
        }
    });
    return design;
}

std::optional<Vec2> nearestClearPlace(const GridSite& site, Vec2 from, const std::vector<PlanLine>& lines) {
    std::optional<Vec2> to;
    for (const auto& [a, b] : lines)
        if (const Vec2 on = closestPoint(from, a, b); distance(on, from) > weldDistance &&
                                                      (!to || distance(on, from) < distance(*to, from)) &&
                                                      stretchesOf({from, on}, site.keepOut).empty())
            to = on;
    return to;
}

/// Joins each piece that the lines miss. A riser gets a conductor through its foot, and anything else one
/// tie. It gives the ties that are not level lines.
std::vector<Conductor> joinLoosePieces(const GridSite& site, const Design& design,
                                       std::vector<PlanLine>& lines) {
    const Design staged = atStage(design);
    const Network network = bondedNetworkOf(staged);
    const std::vector<MetalPiece> pieces = piecesOf(network, staged.fences);
    std::vector<PlanLine> joined = site.area.edges();
    joined.insert(joined.end(), lines.begin() + std::ssize(site.fixedLines), lines.end());
    std::vector<Conductor> ties;
    for (std::size_t i = 1; i < pieces.size() && pieces[i].electrode == 0; ++i) {
        std::vector<Vec3> nodes;
        for (const std::size_t branch : pieces[i].branches)
            for (const std::size_t node : {network.branches[branch].from, network.branches[branch].to})
                nodes.push_back(network.nodes[node]);
        if (nodes.empty() || !site.enclosed.contains(pieces[i].at))
            continue;
        const Vec3 foot =
            std::ranges::min(nodes, {}, [&](Vec3 node) { return std::abs(node.z - site.depth()); });
        const bool rises = std::ranges::min(nodes, {}, &Vec3::z).z <= weldDistance;
        // A ring around a keep-out area is among the lines, and would be its own nearest.
        std::vector<PlanLine> others = joined;
        std::erase_if(others, [&](PlanLine line) {
            return std::ranges::any_of(
                nodes, [&](Vec3 node) { return distance(node.plan(), line.a) < weldDistance; });
        });
        const bool underLine = std::ranges::any_of(others, [&](PlanLine line) {
            return distanceToLine(foot.plan(), line.a, line.b) < weldDistance;
        });
        const std::vector<PlanLine> through = rises && !underLine && site.practice.noSingleBreak
                                                  ? trenchesThrough(site, foot.plan(), joined)
                                                  : std::vector<PlanLine>();
        if (underLine || !through.empty()) {
            lines.insert(lines.end(), through.begin(), through.end());
            joined.insert(joined.end(), through.begin(), through.end());
            if (std::abs(foot.z - site.depth()) > weldDistance)
                ties.push_back(conductorThrough({foot, atDepth(foot.plan(), site.depth())}, site.wire));
        } else if (const std::optional<Vec2> to = nearestClearPlace(site, foot.plan(), others)) {
            ties.push_back(site.conductorOn({foot.plan(), *to}));
            ties.back().points.front().z = foot.z;
        }
    }
    return ties;
}

Design withInnerConductors(const GridSite& site, const GridPlan& plan) {
    std::vector<PlanLine> lines = site.fixedLines;
    std::ranges::copy(innerLinesOf(site, plan), std::back_inserter(lines));
    const std::size_t regular = lines.size();
    reachEquipment(site, lines);
    const bool obstructed = site.holdsFixedMetal || !site.keepOut.area().empty();
    const std::vector<Conductor> ties =
        obstructed ? joinLoosePieces(site, withConductors(site, lines, site.fixedLines.size()), lines)
                   : std::vector<Conductor>();
    // The strips of a plain rectangle keep to the rules as they are.
    if (obstructed || lines.size() > regular || site.area.size() < 0.999 * site.size[0] * site.size[1])
        divideMeshes(site, lines);
    Design design = withConductors(site, lines, site.fixedLines.size());
    design.conductors.edit(
        [&](std::vector<Conductor>& all) { all.insert(all.end(), ties.begin(), ties.end()); });
    return design;
}

/// Nothing for a place that is not on it.
Vec2 wayOfOutlineAt(const GridSite& site, Vec2 place) {
    for (const Path& outline : site.outlines)
        if (const PathPlace on = nearestOn(outline, place); distance(on.at, place) < weldDistance)
            return unit(outline[on.side + 1] - outline[on.side]);
    return {};
}

void addRodsOf(const GridSite& site, const GridPlan& plan, Design& design) {
    const std::vector<Vec2> crossings = crossingsOf(site, plan);
    std::vector<Rod> standing = rodsOf(atStage(design));
    const std::size_t given = standing.size();
    for (Vec2 place : plan.rods) {
        const double length = std::ranges::count(plan.longRods, place) > 0 ? site.longestRod : plan.rodLength;
        const auto away = [&](Vec2 other) { return distance(other, place); };
        if (away(site.nearestOnOutline(place)) > weldDistance)
            place = crossings.empty() ? site.nearestOnOutline(place)
                                      : std::ranges::min(crossings, {}, [&](Vec2 crossing) {
                                            return std::pair(!site.hasRoomForRod(crossing, length, standing),
                                                             away(crossing));
                                        });
        // Rounding may have brought one on the outline just too near to its neighbour.
        const Vec2 way = wayOfOutlineAt(site, place);
        for (const int steps : {0, 1, -1, 2, -2})
            if (const Vec2 at = place + steps * site.rodStep * way;
                (steps == 0 || distance(at, site.nearestOnOutline(at)) < weldDistance) &&
                site.hasRoomForRod(at, length, standing)) {
                standing.push_back(site.rodAt(at, length));
                break;
            }
    }
    design.rods.edit([&](std::vector<Rod>& rods) {
        rods.insert(rods.end(), standing.begin() + static_cast<std::ptrdiff_t>(given), standing.end());
    });
}

} // namespace

std::pair<std::size_t, std::size_t> stripRange(const GridSite& site, std::size_t axis) {
    constexpr double mostStrips = 200;
    const double fewest = std::ceil(site.size.at(axis) / widestStrip(site) - 1e-6);
    const double most = std::min(mostStrips, std::floor(site.size.at(axis) / (1.5 * narrowestStrip)));
    return {static_cast<std::size_t>(std::max(fewest, 1.0)),
            static_cast<std::size_t>(std::max({fewest, most, 1.0}))};
}

std::size_t stripsInProportion(const GridSite& site, std::size_t axis, std::size_t others) {
    // Where there are several strips, rounding makes some narrower and some wider.
    const double step = site.placeStep;
    const double across = site.size.at(1 - axis) / static_cast<double>(others);
    const double widest =
        meshRatioOf(site).value_or(1e9) * (others == 1 ? across : downTo(across, step) - step / 2);
    return site.size.at(axis) <= widest + 1e-6
               ? 1
               : static_cast<std::size_t>(
                     std::ceil(site.size.at(axis) / std::max(widest - 1.5 * step, narrowestStrip)));
}

std::vector<double> stationsOf(const GridSite& site, const GridPlan& plan, std::size_t axis) {
    const double size = site.size.at(axis);
    const StripLimits limits = stripLimitsOf(site, plan, axis);
    const std::vector<double> widths = fittedWidths(plan.widths.at(axis), size, limits);
    std::vector<double> stations{0};
    double sum = 0;
    for (std::size_t i = 0; i + 1 < widths.size(); ++i)
        stations.push_back(roundedTo(sum += widths[i], site.placeStep));
    stations.push_back(size);
    // The outline is not on a step, so rounding may have left the last strip too wide.
    for (std::size_t i = stations.size() - 2;
         i > 0 && stations[i + 1] - stations[i] > widestStrip(site) + 1e-6; --i)
        stations[i] = roundedTo(stations[i] + site.placeStep, site.placeStep);
    const std::vector<double> even = stations;
    for (const double line : plan.usesBreaks ? site.breaks.at(axis) : std::vector<double>())
        for (std::size_t i = 1; i + 1 < stations.size(); ++i)
            if (std::abs(even[i] - line) < 0.3 * std::min(widths[i - 1], widths[i]) &&
                limits.hold(line - stations[i - 1]) && limits.hold(stations[i + 1] - line))
                stations[i] = line;
    return stations;
}

std::vector<Vec2> crossingsOf(const GridSite& site, const GridPlan& plan) {
    const std::vector<double> xs = stationsOf(site, plan, 0);
    const std::vector<double> ys = stationsOf(site, plan, 1);
    std::vector<Vec2> crossings;
    for (std::size_t i = 1; i + 1 < xs.size(); ++i)
        for (std::size_t j = 1; j + 1 < ys.size(); ++j)
            if (const Vec2 place = site.frame({xs[i], ys[j]}); site.buildable.contains(place))
                crossings.push_back(place);
    return crossings;
}

Design designOf(const GridSite& site, const GridPlan& plan) {
    Design design = withInnerConductors(site, plan);
    if (plan.gradingRings > 0)
        design = withGradingRings(site, design, plan.gradingRings).value_or(design);
    for (std::size_t i = 0; i < plan.counterpoises.size(); ++i)
        if (plan.counterpoises[i] > 0)
            design = withCounterpoise(site, std::move(design), site.routes.at(i), plan.counterpoises[i]);
    addRodsOf(site, plan, design);
    if (plan.backfill)
        design = withBackfill(std::move(design));
    if (plan.surfacing)
        design = withSurfacing(std::move(design), *plan.surfacing);
    if (plan.depth)
        design = withGridAt(site, std::move(design), *plan.depth);
    return plan.section ? withConductorSize(site, std::move(design), *plan.section) : design;
}

} // namespace earthmat
