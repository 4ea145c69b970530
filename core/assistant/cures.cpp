#include "core/assistant/cures.hpp"

#include "core/assistant/grid_changes.hpp"
#include "core/assistant/trenches.hpp"
#include "core/base/rounding.hpp"
#include "core/editing/patterns.hpp"
#include "core/geometry/footprint.hpp"
#include "core/model/objects.hpp"
#include "core/soil/profile.hpp"

namespace earthmat {

namespace {

std::optional<Proposal> splitWorstMeshes(const GridSite& site, const Study& last) {
    /// In metres. Nobody digs trenches closer than half of this.
    constexpr double leastHalved = 3;
    const Network& network = last.response->network;
    const std::vector<Vec2> unsafe =
        placesAbove(last, 0.985, std::max(0.5, network.bounds().longerSide() / 150));
    std::vector<PlanLine> lines = planLines(network, 0);
    std::ranges::copy(gapsIn(network), std::back_inserter(lines));
    Design design = last.design;
    design.conductors.edit([&](std::vector<Conductor>& conductors) {
        for (const Polygon& mesh : meshesOf(lines).polygons) {
            const Region ground = Region::inside({{mesh}});
            const Box box = ground.area().bounds().grown(armsReach);
            const auto pressesOnIt = [&](Vec2 place) {
                return box.contains(place) && (ground.contains(place) || (!site.buildable.contains(place) &&
                                                                          ground.nearest(place, armsReach)));
            };
            if (box.longerSide() >= leastHalved + 2 * armsReach && std::ranges::any_of(unsafe, pressesOnIt))
                for (const PlanLine line : trenchesAcross(site, ground.area(), 2))
                    conductors.push_back(site.conductorOn(line));
        }
    });
    if (design.conductors.size() == last.design.conductors.size())
        return std::nullopt;
    return Proposal{say("Add conductors across the worst meshes"), design};
}

enum class RodPattern { InPlace, Corners, Perimeter, Deep };

Message rodsTitle(RodPattern pattern, std::size_t count, Quantity length) {
    if (pattern == RodPattern::InPlace)
        return counted(count, "Lengthen {} rod to {}", "Lengthen {} rods to {}", length);
    if (pattern == RodPattern::Corners)
        return counted(count, "Drive {} rod of {} at a corner", "Drive {} rods of {} at the corners", length);
    if (pattern == RodPattern::Perimeter)
        return counted(count, "Drive {} rod of {} on the perimeter",
                       "Drive {} rods of {} around the perimeter", length);
    return counted(count, "Drive {} rod of {} into lower-resistivity soil",
                   "Drive {} rods of {} into lower-resistivity soil", length);
}

/// Each is kept clear of the keep-out areas and of the other rods. One that stands near already is made as
/// long instead, so a row of short rods gains some long ones.
std::optional<Proposal> withRods(const GridSite& site, Design design, const std::vector<Vec2>& places,
                                 double length, RodPattern pattern) {
    std::size_t count = 0;
    design.rods.edit([&](std::vector<Rod>& rods) {
        for (const Vec2 place : places) {
            if (site.hasRoomForRod(place, length, rods)) {
                rods.push_back(site.rodAt(place, length));
                ++count;
                continue;
            }
            std::vector<Rod> others = rods;
            const auto nearest =
                std::ranges::min_element(others, {}, [&](const Rod& rod) { return distance(rod.at, place); });
            if (nearest == others.end() || distance(nearest->at, place) > nearest->length ||
                nearest->length >= length || nearest->locked || !isOpenToAssistant(design, *nearest) ||
                nearest->electrode != mainElectrode)
                continue;
            Rod& there = rods[nearest - others.begin()];
            // Only those that it will now reach down beside can be any the worse for it.
            std::erase_if(others, [&](const Rod& rod) { return rod.length <= there.length; });
            if (site.hasRoomForRod(there.at, length, others)) {
                there.length = length;
                ++count;
            }
        }
    });
    if (count == 0)
        return std::nullopt;
    return Proposal{say(rodsTitle(pattern, count, asLength(length))), design};
}

/// The corners and then, in each round, places closer together around the outline. Without an outline, the
/// rods that there are.
std::vector<Vec2> rodPlaces(const GridSite& site, const Design& design, int round) {
    std::vector<Vec2> places = site.corners;
    for (const Path& outline : round > 0 ? site.outlines : std::vector<Path>())
        for (const Rod& rod :
             rodsAlong(outline, std::max(3.0, lengthOf(outline) / 8 / std::pow(1.5, round - 1)), {}))
            places.push_back(rod.at);
    for (const Rod& rod : site.outlines.empty() ? design.rods.items() : std::vector<Rod>())
        places.push_back(rod.at);
    return places;
}

/// Long enough to reach well into the best layer that an ordinary rod does not, if it is better than the
/// grid's.
std::optional<double> deepRodLength(const GridSite& site, const Soil& soil) {
    constexpr double deepestWell = 60;
    const std::vector<double> tops = boundariesOf(soil);
    double best = 0.7 * soil.layers[std::ranges::lower_bound(tops, site.depth()) - tops.begin()].resistivity;
    std::optional<double> length;
    for (std::size_t i = 0; i < tops.size(); ++i) {
        const SoilLayer& layer = soil.layers[i + 1];
        const double needed =
            tops[i] - site.depth() + std::min(std::max(5.0, tops[i]), layer.thickness.value_or(deepestWell));
        if (layer.resistivity < best && tops[i] + 2 < deepestWell) {
            best = layer.resistivity;
            length = roundedTo(std::min(needed, deepestWell), 2 * site.rodStep);
        }
    }
    return length > site.longestRod ? length : std::nullopt;
}

std::optional<Proposal> withRings(const GridSite& site, const Design& design, int count) {
    const std::optional<Design> ringed = withGradingRings(site, design, count);
    if (!ringed)
        return std::nullopt;
    return Proposal{count == 1 ? say("Add a grading ring {} outside the grid", asLength(ringStepOf(design)))
                               : say(counted(count, "Add {} grading ring",
                                             "Add {} grading rings, each deeper than the last")),
                    *ringed};
}

std::optional<Proposal> withGreaterDepth(const GridSite& site, const Design& design, std::size_t round) {
    const std::vector<double> depths = depthsToTry(site);
    if (round >= depths.size())
        return std::nullopt;
    Design lowered = withGridAt(site, design, depths[round]);
    if (wiresOf(lowered) == wiresOf(design))
        return std::nullopt;
    const auto passed = std::ranges::find_if(site.fixed.seasons, [&](const Season& season) {
        return season.depth >= site.depth() && season.depth < depths[round];
    });
    return Proposal{passed == site.fixed.seasons.end() ? say("Lower the grid to {}", asLength(depths[round]))
                                                       : say("Lower the grid to {}, below the “{}” soil",
                                                             asLength(depths[round]), passed->name),
                    std::move(lowered)};
}

std::optional<Proposal> withRodsInBackfill(const Design& design) {
    Design filled = withBackfill(design);
    if (filled == design)
        return std::nullopt;
    return Proposal{say("Set the rods in bentonite"), std::move(filled), false,
                    say("Bentonite keeps its low resistivity only while the soil around it is moist.")};
}

/// A quarter more of the route in each round.
Cure counterpoiseCure(const GridSite& site, const Design& design, const CounterpoiseRoute& route) {
    return {"counterpoise", [&](int round, const Study&) -> std::optional<Proposal> {
                if (round >= 4)
                    return std::nullopt;
                const double length =
                    std::floor(lengthOf(route.points) * (round + 1) / 4 / site.rodStep) * site.rodStep;
                return Proposal{
                    say("Lay {} of counterpoise along “{}”", asDistance(length).toDecimals(0), route.name),
                    withCounterpoise(site, design, route, std::max(length, 1.0)), false,
                    say("A counterpoise carries the EPR along its route, and the hot zone with it.")};
            }};
}

} // namespace

std::vector<Cure> metalCures(const Study& failing, const GridSite& site) {
    const Design& design = failing.design;
    const double length = std::min(site.longestRod, roundedTo(site.longestRod, site.rodStep));
    using Next = std::optional<Proposal>;
    std::vector<Cure> cures{
        {"depth", [&](int round, const Study&) { return withGreaterDepth(site, design, round); }},
        {"meshes",
         [&site](int round, const Study& last) { return round < 6 ? splitWorstMeshes(site, last) : Next(); }},
        {"corner_rods",
         [&, length](int round, const Study&) {
             return round == 0 ? withRods(site, design, rodPlaces(site, design, 0), length,
                                          site.outlines.empty() ? RodPattern::InPlace : RodPattern::Corners)
                               : Next();
         }},
        {"perimeter_rods",
         [&, length](int round, const Study&) {
             // Rounds whose places all have their rods already are passed over.
             for (int closer = 1; closer < 7 && !site.outlines.empty(); ++closer)
                 if (Next rods = withRods(site, design, rodPlaces(site, design, closer), length,
                                          RodPattern::Perimeter);
                     rods && round-- == 0)
                     return rods;
             return Next();
         }},
        {"deep_rods",
         [&](int round, const Study&) {
             const std::optional<double> deep = deepRodLength(site, site.fixed.soil);
             return deep && round < 4
                        ? withRods(site, design, rodPlaces(site, design, round), *deep, RodPattern::Deep)
                        : Next();
         }},
        {"grading_ring",
         [&](int round, const Study&) { return round < 3 ? withRings(site, design, round + 1) : Next(); }},
        {"backfill",
         [&](int round, const Study&) { return round == 0 ? withRodsInBackfill(design) : Next(); }},
    };
    for (const CounterpoiseRoute& route : site.routes)
        cures.push_back(counterpoiseCure(site, design, route));
    return cures;
}

} // namespace earthmat
