#include "core/assistant/grid_site.hpp"

#include "core/base/closest.hpp"
#include "core/base/rounding.hpp"
#include "core/editing/patterns.hpp"
#include "core/geometry/bonding.hpp"
#include "core/geometry/box_tree.hpp"
#include "core/geometry/footprint.hpp"
#include "core/geometry/links.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/objects.hpp"
#include "core/standards/metals.hpp"

#include <map>

namespace earthmat {

namespace {

/// A line this near to an edge, in metres, runs along it.
constexpr double onEdge = 0.02;
constexpr double keepOutClearance = 0.3;
constexpr double usualLongestRod = 7.5;

/// Its conductors, grids and rings that lie in the soil as electrodes.
std::vector<Conductor> matConductors(Design design) {
    design.fences = {};
    std::vector<Conductor> conductors = conductorsOf(design);
    std::erase_if(conductors, [](const Conductor& one) {
        return one.electrode != mainElectrode || !isOwnEarthing(one) || one.insulated ||
               !one.runsOn.empty() || (one.covering && one.covering->isCoating());
    });
    return conductors;
}

Area withoutHoles(const Area& area) {
    Area whole;
    for (const Polygon& polygon : area.polygons)
        whole = unite(whole, areaWithin(polygon.front()));
    return whole;
}

/// Where grids make up most of the grid their outlines are its own, and a ring around them is left alone.
Area matAreaOf(Design design) {
    design.fences = {};
    design.slabs = {};
    const Network network = buildNetwork(wiresWithoutLeads(design));
    if (!network.hasMain())
        return {};
    const Area closed = areaClosedBy(planLines(network, 0));
    const Area enclosed = enclosedArea(network, 0);
    Area grids;
    for (const Grid& grid : design.grids)
        if (grid.electrode == mainElectrode)
            grids = unite(grids, areaWithin(grid.outline));
    return withoutHoles(grids.size() > 0.6 * enclosed.size()     ? grids
                        : closed.size() > 0.98 * enclosed.size() ? closed
                                                                 : enclosed);
}

/// The key with the most weight.
template <class Key>
Key commonest(const std::map<Key, double>& weights) {
    return std::ranges::max_element(weights, {}, &std::pair<const Key, double>::second)->first;
}

Conductor commonestWire(const std::vector<Conductor>& conductors, double& angle) {
    std::map<std::tuple<double, double, Material>, double> kinds;
    std::map<decltype(kinds)::key_type, const Conductor*> examples;
    std::map<double, double> directions;
    std::map<double, double> exactly;
    for (const Conductor& conductor : conductors)
        for (std::size_t i = 1; i < conductor.points.size(); ++i) {
            const Vec2 run = conductor.points[i].plan() - conductor.points[i - 1].plan();
            const std::tuple kind(conductor.points[i].z, equivalentRadius(conductor.section),
                                  conductor.material);
            kinds[kind] += norm(run);
            examples[kind] = &conductor;
            const double degrees = std::remainder(degreesOf(run), 90);
            directions[roundedTo(degrees, 0.1)] += norm(run);
            exactly.emplace(roundedTo(degrees, 0.1), degrees);
        }
    if (kinds.empty())
        return {{}, {{0, 0, 0.5}, {1, 0, 0.5}}};
    // A round outline has no direction of its own.
    if (const double direction = commonest(directions);
        directions.size() < 6 || directions[direction] > kinds[commonest(kinds)] / 4)
        angle = exactly[direction];
    const auto kind = commonest(kinds);
    return {.points = {{0, 0, std::get<0>(kind)}, {1, 0, std::get<0>(kind)}},
            .section = examples[kind]->section,
            .material = std::get<2>(kind),
            .permeability = examples[kind]->permeability};
}

/// Where bonds and insulated conductors are joined to the buried metal. A pile or a tail is there for them.
class BondedPlaces {
public:
    explicit BondedPlaces(Design design) {
        design.fences = {};
        design.equipment = {};
        const Network network = bondedNetworkOf(design);
        std::vector<Box> boxes;
        for (const Bonding::Tie& tie : network.bonding.ties) {
            const Vec2 place = places_.emplace_back(network.nodes[tie.buried].plan());
            boxes.push_back({place, place});
        }
        tree_ = BoxTree(std::move(boxes));
    }

    bool anyOn(PlanLine line) const {
        bool found = false;
        tree_.forEachWithin(Box::around(line.a, line.b), onEdge, [&](std::size_t i) {
            found = found || distanceToLine(places_[i], line.a, line.b) < onEdge;
        });
        return found;
    }

private:
    std::vector<Vec2> places_;
    BoxTree tree_;
};

/// As the design's own driven rods; without any, of the conductor's metal and no thinner than it.
Rod rodPattern(const Design& design, const Conductor& wire, const BondedPlaces& bonded) {
    const double usual = design.display.units == Units::Us ? 0.625 * metresPerInch : 0.016;
    Rod rod{.top = wire.points.front().z,
            .section =
                Round{std::max(usual, std::ceil(1e3 * diameterOfArea(crossSectionOf(wire.section))) / 1e3)},
            .material = wire.material};
    for (const Rod& drawn : design.rods)
        if (drawn.electrode == mainElectrode && !drawn.well && !bonded.anyOn({drawn.at, drawn.at})) {
            rod.section = drawn.section;
            rod.permeability = drawn.permeability;
            rod.material = drawn.material;
        }
    return rod;
}

/// New metal is bare, and so cannot stand in for what has a covering.
template <class Object>
bool mayChange(const Design& design, const Object& object) {
    if constexpr (std::is_same_v<Object, Conductor>)
        if (object.insulated || !object.runsOn.empty())
            return false;
    return object.electrode == mainElectrode && !object.locked && !object.covering &&
           isOpenToAssistant(design, object);
}

/// What is left of a level conductor when its stretches inside the grid are taken away.
std::vector<Conductor> outerPartsOf(const Conductor& conductor, const Region& enclosed,
                                    const BondedPlaces& bonded) {
    const double depth = conductor.points.front().z;
    const std::vector<PlanLine> lines = linesOf(planPoints(conductor));
    if (depth == 0 || std::ranges::any_of(lines, [&](PlanLine line) { return bonded.anyOn(line); }) ||
        std::ranges::any_of(conductor.points, [&](Vec3 point) { return std::abs(point.z - depth) > 1e-6; }) ||
        std::ranges::all_of(lines, [&](PlanLine line) { return stretchesOf(line, enclosed).empty(); }))
        return {conductor};
    std::vector<Conductor> parts;
    for (const PlanLine line : lines)
        for (const auto& [a, b] : stretchesOf(line, enclosed, false))
            parts.push_back(conductorAlong({a, b}, conductor));
    return parts;
}

Design fixedPartOf(const Design& design, const Region& enclosed, const BondedPlaces& bonded) {
    Design fixed = design;
    std::vector<Conductor> conductors;
    for (const Conductor& conductor : design.conductors)
        std::ranges::copy(mayChange(design, conductor) ? outerPartsOf(conductor, enclosed, bonded)
                                                       : std::vector{conductor},
                          std::back_inserter(conductors));
    fixed.grids.edit([&](std::vector<Grid>& grids) {
        std::erase_if(grids, [&](const Grid& grid) {
            if (!mayChange(design, grid))
                return false;
            for (const Conductor& conductor : conductorsOf(grid))
                std::ranges::copy(outerPartsOf(conductor, enclosed, bonded), std::back_inserter(conductors));
            return true;
        });
    });
    fixed.conductors = std::move(conductors);
    fixed.rods.edit([&](std::vector<Rod>& rods) {
        std::erase_if(rods, [&](const Rod& rod) {
            return mayChange(design, rod) && !rod.well && enclosed.nearest(rod.at, 0.5) &&
                   !bonded.anyOn({rod.at, rod.at});
        });
    });
    return fixed;
}

void findOutlines(GridSite& site) {
    for (const Polygon& polygon : site.area.polygons) {
        Path path = closedPath(polygon.front());
        if (signedArea(path) < 0)
            std::ranges::reverse(path);
        for (const Rod& corner : rodsAtCorners(path, {})) {
            const std::size_t at =
                std::ranges::min_element(path, {}, [&](Vec2 vertex) { return distance(vertex, corner.at); }) -
                path.begin();
            if (cross(path[at] - path[at == 0 ? path.size() - 2 : at - 1], path[at + 1] - path[at]) > 0)
                site.corners.push_back(corner.at);
        }
        site.outlines.push_back(std::move(path));
    }
}

void findBreaksAtPlant(GridSite& site) {
    const auto add = [&](Vec2 own) {
        site.breaks[0].push_back(own.x);
        site.breaks[1].push_back(own.y);
    };
    for (const Polygon& polygon : site.cleared.area().polygons) {
        const Box own = ownBoundsOf(site, polygon.front());
        add(own.low);
        add(own.high);
    }
    for (const Conductor& conductor : matConductors(site.fixed))
        if (const auto [top, foot] = std::ranges::minmax(conductor.points, {}, &Vec3::z);
            top.z <= weldDistance && foot.z > weldDistance)
            add(site.toOwn(foot.plan()));
}

/// The part of a route that lies outside the grid, from the grid outward and up to the first keep-out area.
Path clearPartOf(Path route, const GridSite& site, const Network& network) {
    const auto onGrid = [&](Vec2 place) {
        return site.outlines.empty() ? placeOnMain(network, place).plan() : site.nearestOnOutline(place);
    };
    const auto away = [&](Vec2 end) { return site.enclosed.contains(end) ? 0 : distance(end, onGrid(end)); };
    if (away(route.back()) < away(route.front()))
        std::ranges::reverse(route);
    Path outside;
    for (const PlanLine line : linesOf(route))
        for (const auto& [a, b] : stretchesOf(line, site.enclosed, false))
            for (const Vec2 point : {onGrid(a), a, b})
                if (outside.empty() || (point != onGrid(a) && distance(point, outside.back()) > weldDistance))
                    outside.push_back(point);
    for (std::size_t i = 1; i < outside.size(); ++i)
        if (const auto barred = stretchesOf({outside[i - 1], outside[i]}, site.keepOut); !barred.empty()) {
            const Vec2 run = barred.front().a - outside[i - 1];
            outside.resize(i);
            if (norm(run) > keepOutClearance)
                outside.push_back(barred.front().a - keepOutClearance * unit(run));
        }
    return outside;
}

void findRoutes(GridSite& site, const Design& design, const Network& network) {
    // Any farther, and the way to the route is ground that nobody has given leave for.
    constexpr double longestLeadIn = 3;
    for (const CounterpoiseRoute& drawn :
         network.hasMain() ? design.routes.items() : std::vector<CounterpoiseRoute>()) {
        CounterpoiseRoute route = drawn;
        route.points = clearPartOf(drawn.points, site, network);
        const double gap = route.points.empty() ? 0
                                                : distance(route.points.front(),
                                                           nearestOn(drawn.points, route.points.front()).at);
        if (gap > longestLeadIn)
            site.unusedRoutes.push_back(phrase("The route “{}” is not used, because it starts {} from the "
                                               "grid. Draw it from the grid's edge.",
                                               route.name, asDistance(gap)));
        else if (route.points.size() < 2 || lengthOf(route.points) < 1)
            site.unusedRoutes.push_back(
                phrase("The route “{}” is not used, because it does not leave the grid, or meets a "
                       "keep-out area or a foundation at once.",
                       route.name));
        else
            site.routes.push_back(std::move(route));
    }
}

void findFrame(GridSite& site, double angle) {
    site.frame = Isometry::turn({}, angle);
    site.frame.to = site.outlines.front().front();
    Box own;
    for (const Path& outline : site.outlines)
        for (const Vec2 vertex : outline)
            own.add(site.toOwn(vertex));
    site.frame.to = site.frame(own.low);
    site.size = {own.width(), own.height()};
    findBreaksAtPlant(site);
    for (const Conductor& conductor : matConductors(site.fixed))
        std::ranges::copy(linesOf(planPoints(conductor)), std::back_inserter(site.fixedLines));
    for (const auto& [from, to] : site.fixedLines) {
        const Vec2 a = site.toOwn(from);
        const Vec2 b = site.toOwn(to);
        if (std::abs(a.x - b.x) < onEdge && std::abs(a.y - b.y) > own.height() / 12)
            site.breaks[0].push_back(a.x);
        if (std::abs(a.y - b.y) < onEdge && std::abs(a.x - b.x) > own.width() / 12)
            site.breaks[1].push_back(a.y);
    }
}

} // namespace

GridSite::GridSite(Design design) {
    const Design whole = std::exchange(design, atStage(design));
    double angle = 0;
    wire = commonestWire(matConductors(design), angle);
    const Network network = buildNetwork(wiresOf(design));
    for (const PlanLine gap : gapsIn(network))
        design.conductors.append(conductorOn(gap));
    area = matAreaOf(design);
    const BondedPlaces bonded(design);
    rod = rodPattern(design, wire, bonded);
    longestRod = design.display.units == Units::Us
                     ? toMicrometre(std::floor(usualLongestRod / metresPerFoot) * metresPerFoot)
                     : usualLongestRod;
    for (const Rod& drawn : design.rods)
        longestRod = std::max(longestRod, drawn.electrode == mainElectrode && !drawn.well ? drawn.length : 0);
    longestRod = design.search.longestRod.value_or(longestRod);
    if (design.display.units == Units::Us) {
        placeStep = metresPerFoot / 2;
        rodStep = metresPerFoot;
    }
    practice = PracticeRules(design);
    keepOut = Region::inside(groundKeptClear(design, practice));
    if (!keepOut.area().empty())
        cleared = Region::inside(withoutHoles(growSharply(keepOut.area(), keepOutClearance)));
    enclosed = Region::inside(area);
    findOutlines(*this);
    findRoutes(*this, design, network);
    if (area.empty()) {
        fixed = withOtherStages(design, whole);
        return;
    }
    buildable = Region::inside(keepOut.area().empty() ? area : subtract(area, cleared.area()));
    const Area zones = groundKeptClear(design, {});
    for (const PlanLine edge : zones.empty() ? std::vector<PlanLine>() : cleared.area().edges())
        if (Region::inside(zones).nearest(along(edge.a, edge.b, 0.5), 2 * keepOutClearance))
            std::ranges::copy(stretchesOf(edge, enclosed), std::back_inserter(keepOutRings));
    fixed = fixedPartOf(design, enclosed, bonded);
    const Region interior = Region::inside(growSharply(area, -0.05));
    holdsFixedMetal = std::ranges::any_of(wiresWithoutLeads(fixed), [&](const Wire& piece) {
        return piece.electrode == mainElectrode && leaks(piece.origin.kind) &&
               piece.kind >= MetalKind::Plate && interior.contains(along(piece.a, piece.b, 0.5).plan());
    });
    findFrame(*this, angle);
    fixed = withOtherStages(std::move(fixed), whole);
}

std::string obstacleOfStage(const Design& design) {
    if (standsAt(WorkStatus::New, design.stage))
        return {};
    return say("The assistant changes only new metal, and none stands at the stage “{}”. Choose the stage "
               "“{}” under Project.",
               titleIn(stageNames, design.stage), titleIn(stageNames, Stage::Completed));
}

Conductor GridSite::conductorOn(PlanLine line) const {
    return conductorAlong({toMicrometre(line.a), toMicrometre(line.b)}, wire);
}

Rod GridSite::rodAt(Vec2 place, double length) const {
    Rod placed = rod;
    placed.at = toMicrometre(place);
    placed.length = length;
    return placed;
}

Vec2 GridSite::nearestOnOutline(Vec2 place) const {
    Vec2 nearest = outlines.front().front();
    for (const Path& outline : outlines)
        if (const Vec2 on = nearestOn(outline, place).at; distance(on, place) < distance(nearest, place))
            nearest = on;
    return nearest;
}

bool GridSite::hasRoomForRod(Vec2 place, double length, const std::vector<Rod>& rods) const {
    constexpr double roomToDrive = 0.2;
    return !keepOut.nearest(place, roomToDrive) && std::ranges::none_of(rods, [&](const Rod& other) {
        return other.electrode == mainElectrode &&
               distance(other.at, place) < practice.leastRodSpacing(length, other.length);
    });
}

Box ownBoundsOf(const GridSite& site, const std::vector<Vec2>& points) {
    Box own;
    for (const Vec2 point : points)
        own.add(site.toOwn(point));
    return own;
}

Vec3 placeOnMain(const Network& network, Vec2 place) {
    const BranchPlace nearest = nearestOnMain(network, place);
    const Branch& branch = network.branches[nearest.branch];
    return along(network.nodes[branch.from], network.nodes[branch.to], nearest.fraction);
}

std::vector<PlanLine> stretchesOf(PlanLine line, const Region& region, bool inside) {
    const std::vector<PlanLine> edges = region.area().edges();
    const Vec2 run = line.b - line.a;
    std::vector<double> cuts{0, 1};
    for (const auto& [a, b] : edges) {
        if (distanceToLine(a, line.a, line.b) < onEdge)
            cuts.push_back(closestFraction(a, line.a, line.b));
        else if (const Approach near = closestApproach(line.a, line.b, a, b);
                 near.distance < 1e-6 && distanceToLine(b, line.a, line.b) >= onEdge)
            cuts.push_back(near.first);
    }
    std::ranges::sort(cuts);
    std::vector<PlanLine> stretches;
    bool continues = false;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        if ((cuts[i] - cuts[i - 1]) * norm(run) < onEdge)
            continue;
        const Vec2 middle = along(line.a, line.b, (cuts[i - 1] + cuts[i]) / 2);
        const bool wellInside = region.contains(middle) && std::ranges::none_of(edges, [&](PlanLine edge) {
                                    return distanceToLine(middle, edge.a, edge.b) < onEdge;
                                });
        if (wellInside == inside && !continues)
            stretches.push_back({toMicrometre(along(line.a, line.b, cuts[i - 1])), {}});
        continues = wellInside == inside;
        if (continues)
            stretches.back().b = toMicrometre(along(line.a, line.b, cuts[i]));
    }
    return stretches;
}

std::vector<PlanLine> gapsIn(const Network& network) {
    constexpr double widestSlip = 0.6;
    std::vector<int> branchesAt(network.nodes.size());
    std::vector<Branch> level;
    for (const Branch& branch : network.branches)
        if (branch.electrode == 0 && branch.kind == MetalKind::Conductor && network.hasMain()) {
            ++branchesAt[branch.from];
            ++branchesAt[branch.to];
            level.push_back(branch);
        }
    std::vector<PlanLine> gaps;
    for (std::size_t node = 0; node < network.nodes.size(); ++node) {
        const Vec3 end = network.nodes[node];
        std::optional<Vec3> nearest;
        for (std::size_t i = 0; i < level.size() && branchesAt[node] == 1; ++i)
            if (const Vec3 near = closestPoint(end, network.nodes[level[i].from], network.nodes[level[i].to]);
                level[i].from != node && level[i].to != node && std::abs(near.z - end.z) < weldDistance &&
                distance(near, end) < (nearest ? distance(*nearest, end) : widestSlip))
                nearest = near;
        if (nearest && distance(*nearest, end) > weldDistance &&
            std::ranges::count(gaps, end.plan(), &PlanLine::b) == 0)
            gaps.push_back({end.plan(), nearest->plan()});
    }
    return gaps;
}

} // namespace earthmat
