#include "core/assistant/grid_changes.hpp"

#include "core/assistant/cures.hpp"
#include "core/base/rounding.hpp"
#include "core/editing/patterns.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/typical_coverings.hpp"
#include "core/soil/profile.hpp"
#include "core/standards/metals.hpp"

namespace earthmat {

namespace {

bool isUs(const Design& design) {
    return design.display.units == Units::Us;
}

Network drawnNetworkOf(const Design& design) {
    return buildNetwork(wiresWithoutLeads(atStage(design)));
}

/// Going down, the grid takes with it all that it would pass.
bool movesWithGrid(double z, double from, double to) {
    return z >= from - weldDistance && z < std::max(to, from + weldDistance);
}

/// The nodes at which metal that is moved leaves behind metal that does not reach the new depth.
std::vector<Vec3> jointsLeftBehind(const Network& network, const ObjectIds& moved, double from, double to) {
    std::vector<std::array<bool, 2>> meets(network.nodes.size());
    std::vector<bool> reaches(network.nodes.size());
    for (const Branch& branch : network.branches)
        for (const auto& [node, other] : {std::pair(branch.from, branch.to), {branch.to, branch.from}}) {
            const bool moves = moved.contains(network.origins[branch.origin].object);
            meets[node].at(moves ? 1 : 0) = branch.electrode == 0;
            if (!moves && branch.kind == MetalKind::Rod && (network.nodes[other].z - to) * (to - from) >= 0)
                reaches[node] = true;
        }
    std::vector<Vec3> joints;
    for (std::size_t node = 0; node < meets.size(); ++node)
        if (const Vec3 at = network.nodes[node]; meets[node][0] && meets[node][1] && !reaches[node] &&
                                                 movesWithGrid(at.z, from, to) &&
                                                 std::abs(at.z - to) > weldDistance)
            joints.push_back(at);
    return joints;
}

} // namespace

std::vector<double> depthsToTry(const GridSite& site) {
    const Design& design = site.fixed;
    const double step = isUs(design) ? metresPerFoot / 2 : 0.15;
    const auto below = [&](double depth) {
        const double unit = isUs(design) ? step : 0.05;
        return toMicrometre(std::ceil((depth + step) / unit - 1e-6) * unit);
    };
    // Past this, a trench is no longer an ordinary one. Only frost, or leave, takes the grid deeper.
    const double usual = toMicrometre(8 * step);
    double frost = design.construction.frostDepth.value_or(0);
    std::set<double> depths;
    for (const Season& season : design.seasons)
        if (season.depth >= site.depth() &&
            below(season.depth) <= design.search.deepest.value_or(2 * usual)) {
            depths.insert(below(season.depth));
            frost = std::max(frost, season.depth);
        }
    const double deepest = design.search.deepest.value_or(std::max(usual, below(frost)));
    const std::vector<double> tops = boundariesOf(design.soil);
    for (std::size_t i = 0; i < tops.size(); ++i)
        if (design.soil.layers[i + 1].resistivity < 0.7 * design.soil.layers[i].resistivity)
            depths.insert(below(tops[i]));
    const double first = frost >= site.depth() ? below(frost) : below(site.depth() + step);
    for (int i = 0; i < 3; ++i)
        depths.insert(toMicrometre(first + 2 * i * step));
    std::erase_if(depths, [&](double depth) { return depth < site.depth() + step / 2 || depth > deepest; });
    if (depths.empty() && deepest >= site.depth() + step / 2)
        return {deepest};
    return {depths.begin(), depths.end()};
}

Design withGridAt(const GridSite& site, Design design, double depth) {
    assignIds(design);
    const Network before = drawnNetworkOf(design);
    const double from = site.depth();
    ObjectIds moved;
    changeOpenMetal<Grid, Conductor, EarthRing, Rod, Fence>(design, [&]<class Object>(Object& object) {
        const auto shift = [&](double& z) {
            if (!movesWithGrid(z, from, depth))
                return;
            z = depth;
            moved.insert(object.id);
        };
        if constexpr (std::is_same_v<Object, Conductor>) {
            // An upright one that would come to nothing stays, and is joined on like other metal.
            if (std::ranges::any_of(object.points, [&](Vec3 point) {
                    return point.plan() != object.points.front().plan() ||
                           !movesWithGrid(point.z, from, depth + weldDistance);
                }))
                for (Vec3& point : object.points)
                    shift(point.z);
        } else if constexpr (std::is_same_v<Object, Rod>) {
            shift(object.top);
        } else if constexpr (std::is_same_v<Object, Fence>) {
            if (object.grading)
                shift(object.grading->depth);
        } else {
            shift(object.depth);
        }
    });
    for (const Vec3 joint : jointsLeftBehind(before, moved, from, depth))
        design.conductors.append(conductorThrough({joint, atDepth(joint.plan(), depth)}, site.wire));
    return design;
}

std::vector<Section> sizesToTry(const GridSite& site) {
    const double own = crossSectionOf(site.wire.section);
    std::vector<Section> sizes{site.wire.section};
    for (const Stock& stock : catalogueFor(site.fixed))
        if (const double area = crossSectionOf(stock.section);
            stock.use == StockUse::Conductor && isInUnits(stock, site.fixed) &&
            stock.section.index() == site.wire.section.index() && (stock.material == site.wire.material) &&
            area >= own / 4 && area <= 4 * own && std::ranges::none_of(sizes, [&](const Section& one) {
                return std::abs(crossSectionOf(one) / area - 1) < 0.02;
            }))
            sizes.push_back(stock.section);
    std::ranges::sort(sizes, {}, [](const Section& one) { return crossSectionOf(one); });
    return sizes;
}

Design withConductorSize(const GridSite& site, Design design, const Section& section) {
    changeOpenMetal<Grid, Conductor, EarthRing>(design, [&](auto& metal) {
        if (metal.section == site.wire.section && metal.material == site.wire.material)
            metal.section = section;
    });
    return design;
}

Design withBackfill(Design design) {
    const Covering bentonite =
        std::ranges::find(typicalCoverings, marked("Bentonite"), &TypicalCovering::title)->covering();
    changeOpenMetal<Rod>(design, [&](Rod& rod) {
        // One that comes to the surface is a pile or a post.
        if (!rod.covering && rod.top > 0)
            rod.covering = bentonite;
    });
    return design;
}

std::vector<double> surfacingToTry(const Design& design) {
    std::vector<double> thicknesses;
    for (const int inches : {3, 4, 6})
        if (const double thickness = toMicrometre(inches * (isUs(design) ? metresPerInch : 0.025));
            !design.surface || (!design.surface->existing && thickness > design.surface->thickness + 0.005))
            thicknesses.push_back(thickness);
    return thicknesses;
}

Design withSurfacing(Design design, double thickness) {
    design.surface = design.surface.value_or(Surfacing{});
    design.surface->thickness = thickness;
    return design;
}

double ringStepOf(const Design& design) {
    return isUs(design) ? 3 * metresPerFoot : 1;
}

std::optional<Design> withGradingRings(const GridSite& site, Design design, int count) {
    const Network network = drawnNetworkOf(design);
    std::vector<Vec3> inner;
    Box metal;
    for (const Branch& branch : network.branches)
        for (const std::size_t node : {branch.from, branch.to})
            if (branch.electrode == 0)
                metal.add(inner.emplace_back(network.nodes[node]).plan());
    if (inner.empty())
        return std::nullopt;
    metal = metal.grown(0.001);
    const std::vector<Path> outlines =
        site.outlines.empty()
            ? std::vector<Path>{closedPath(
                  {metal.low, {metal.high.x, metal.low.y}, metal.high, {metal.low.x, metal.high.y}})}
            : site.outlines;
    const double step = ringStepOf(design);
    for (int ring = 1; ring <= count; ++ring) {
        const double depth = toMicrometre(site.depth() + (ring - 1) * step / 2);
        const std::vector<Vec3> tiedTo = std::exchange(inner, {});
        for (const Path& outline : outlines)
            for (const Path& path : offsetPaths(outline, ring * step)) {
                if (std::ranges::any_of(linesOf(path), [&](PlanLine line) {
                        return !stretchesOf(line, site.keepOut).empty();
                    }))
                    return std::nullopt;
                Conductor pattern = site.wire;
                pattern.points.front().z = pattern.points.back().z = depth;
                design.conductors.append(conductorAlong(path, pattern));
                for (const Rod& corner : rodsAtCorners(path, {})) {
                    const Vec3 from = inner.emplace_back(atDepth(corner.at, depth));
                    pattern.points = {
                        from, std::ranges::min(tiedTo, {}, [&](Vec3 node) { return distance(node, from); })};
                    design.conductors.append(pattern);
                }
            }
    }
    return design;
}

Design withCounterpoise(const GridSite& site, Design design, const CounterpoiseRoute& route, double length) {
    Path path{route.points.front()};
    for (const auto& [a, b] : linesOf(route.points)) {
        if (const double run = std::min(length, distance(a, b)); run > weldDistance)
            path.push_back(toMicrometre(a + run * unit(b - a)));
        length -= distance(a, b);
    }
    Conductor counterpoise = conductorAlong(path, site.wire);
    counterpoise.points.front() = placeOnMain(drawnNetworkOf(design), path.front());
    design.conductors.append(counterpoise);
    return design;
}

} // namespace earthmat
