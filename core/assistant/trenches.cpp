#include "core/assistant/trenches.hpp"

#include "core/base/closest.hpp"

#include <numeric>

namespace earthmat {

namespace {

/// Along a closed path, in its own direction.
Path wayRound(const Path& ring, const PathPlace& from, const PathPlace& to) {
    Path way{from.at};
    const std::size_t sides = ring.size() - 1;
    if (from.side != to.side || from.fraction > to.fraction)
        for (std::size_t side = from.side + 1; way.size() == 1 || (side - 1) % sides != to.side; ++side)
            way.push_back(ring[side % sides]);
    way.push_back(to.at);
    return way;
}

Path shorterWayRound(const Area& obstacles, PlanLine through) {
    Path shortest;
    for (const Polygon& polygon : obstacles.polygons) {
        const Path ring = closedPath(polygon.front());
        const PathPlace in = nearestOn(ring, through.a);
        const PathPlace out = nearestOn(ring, through.b);
        if (std::max(distance(in.at, through.a), distance(out.at, through.b)) < 0.05)
            shortest =
                std::ranges::min(std::array{wayRound(ring, in, out), wayRound(ring, out, in)}, {}, lengthOf);
    }
    return shortest;
}

double lengthOfAll(const std::vector<PlanLine>& lines) {
    return std::transform_reduce(lines.begin(), lines.end(), 0.0, std::plus(),
                                 [](PlanLine line) { return distance(line.a, line.b); });
}

/// Along one of the grid's axes, from the nearest line on one side of a place to the nearest on the other.
std::vector<PlanLine> spanThrough(const GridSite& site, Vec2 place, Vec2 axis,
                                  const std::vector<PlanLine>& lines) {
    std::array<std::optional<Vec2>, 2> ends;
    for (const std::size_t side : {0, 1}) {
        const Vec2 beyond = place + (side == 0 ? 1 : -1) * (site.size[0] + site.size[1]) * axis;
        std::optional<Vec2>& end = ends.at(side);
        for (const auto& [a, b] : lines)
            if (const Approach meeting = closestApproach(place, beyond, a, b); meeting.distance < 1e-4)
                if (const Vec2 at = along(place, beyond, meeting.first);
                    !end || distance(at, place) < distance(*end, place))
                    end = at;
    }
    return ends[0] && ends[1] && distance(*ends[0], *ends[1]) > weldDistance
               ? trenchesAlong(site, {*ends[0], *ends[1]})
               : std::vector<PlanLine>();
}

void keepShorter(std::vector<PlanLine>& kept, std::vector<PlanLine> other) {
    if (!other.empty() && (kept.empty() || lengthOfAll(other) < lengthOfAll(kept) - weldDistance))
        kept = std::move(other);
}

} // namespace

bool liesAlong(PlanLine line, PlanLine other) {
    return std::max(distanceToLine(line.a, other.a, other.b), distanceToLine(line.b, other.a, other.b)) <
           weldDistance;
}

std::vector<PlanLine> trenchesAlong(const GridSite& site, PlanLine line) {
    if (site.cleared.area().empty())
        return {line};
    std::vector<PlanLine> trenches = stretchesOf(line, site.cleared, false);
    // An obstacle may lie across the outline, and so over an end of the line.
    const Vec2 beyond = (site.size[0] + site.size[1]) * unit(line.b - line.a);
    for (const PlanLine through : stretchesOf({line.a - beyond, line.b + beyond}, site.cleared))
        if (distance(closestPoint(through.a, line.a, line.b), closestPoint(through.b, line.a, line.b)) >
                0.05 &&
            std::ranges::none_of(site.fixedLines, [&](PlanLine laid) { return liesAlong(through, laid); }))
            for (const PlanLine side : linesOf(shorterWayRound(site.cleared.area(), through)))
                std::ranges::copy(stretchesOf(side, site.enclosed), std::back_inserter(trenches));
    return trenches;
}

std::vector<PlanLine> trenchesAcross(const GridSite& site, const Area& mesh, int parts) {
    const Box own = ownBoundsOf(site, mesh.polygons.front().front());
    const Vec2 reach =
        own.width() > own.height() + 0.01 ? Vec2{0, own.height() + 1} : Vec2{own.width() + 1, 0};
    const Region ground = Region::inside(mesh);
    std::vector<PlanLine> trenches;
    for (int part = 1; part < parts; ++part) {
        const Vec2 exact = along(own.low, own.high, static_cast<double>(part) / parts);
        const Vec2 at{roundedTo(exact.x, site.placeStep), roundedTo(exact.y, site.placeStep)};
        for (const PlanLine line : stretchesOf({site.frame(at - reach), site.frame(at + reach)}, ground))
            if (!stretchesOf(line, site.cleared, false).empty())
                std::ranges::copy(trenchesAlong(site, line), std::back_inserter(trenches));
    }
    return trenches;
}

std::vector<PlanLine> trenchesThrough(const GridSite& site, Vec2 place, const std::vector<PlanLine>& lines) {
    std::vector<PlanLine> shortest;
    if (site.buildable.contains(place))
        for (const Vec2 axis : {site.frame.x, site.frame.y})
            keepShorter(shortest, spanThrough(site, place, axis, lines));
    return shortest;
}

void reachEquipment(const GridSite& site, std::vector<PlanLine>& lines) {
    for (const Equipment& item : site.fixed.equipment) {
        if (!site.practice.equipmentReach || item.electrode != mainElectrode ||
            !standsAt(item.works.status, site.fixed.stage) ||
            distanceTo(item, lines) <= *site.practice.equipmentReach)
            continue;
        const Box own = ownBoundsOf(site, item.outline).grown(0.4);
        const Vec2 middle = own.centre();
        std::vector<PlanLine> shortest;
        for (const auto& [beside, axis] : {std::pair(Vec2{own.low.x, middle.y}, site.frame.y),
                                           {{own.high.x, middle.y}, site.frame.y},
                                           {{middle.x, own.low.y}, site.frame.x},
                                           {{middle.x, own.high.y}, site.frame.x}})
            if (const Vec2 place =
                    site.frame({roundedTo(beside.x, site.placeStep), roundedTo(beside.y, site.placeStep)});
                site.enclosed.contains(place))
                if (std::vector<PlanLine> span = spanThrough(site, place, axis, lines);
                    distanceTo(item, span) <= *site.practice.equipmentReach)
                    keepShorter(shortest, std::move(span));
        std::ranges::copy(shortest, std::back_inserter(lines));
    }
}

void divideMeshes(const GridSite& site, std::vector<PlanLine>& lines) {
    const PracticeRules& rules = site.practice;
    for (int round = 0; round < 3 && (rules.longestMesh || rules.meshRatio); ++round) {
        std::vector<Wire> wires;
        for (const PlanLine line : lines)
            if (distance(line.a, line.b) > weldDistance)
                std::ranges::move(wiresOf(site.conductorOn(line)), std::back_inserter(wires));
        const std::size_t before = lines.size();
        for (const MeshSize& mesh : meshSizesOf(buildNetwork(std::move(wires))))
            if ((rules.isTooLong(mesh) || rules.isTooNarrow(mesh)) &&
                intersect(mesh.ground, site.buildable.area()).size() > 0.2 * mesh.ground.size()) {
                const double longest = std::min(rules.longestMesh.value_or(mesh.sides.x),
                                                rules.meshRatio.value_or(1e3) * mesh.sides.y);
                const int parts = static_cast<int>(std::ceil(mesh.sides.x / (longest - site.placeStep)));
                std::ranges::copy(trenchesAcross(site, mesh.ground, parts), std::back_inserter(lines));
            }
        if (lines.size() == before)
            return;
    }
}

} // namespace earthmat
