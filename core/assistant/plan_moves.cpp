#include "core/assistant/plan_moves.hpp"

#include "core/assistant/grid_changes.hpp"
#include "core/editing/patterns.hpp"

#include <numeric>

namespace earthmat {

namespace {

double betweenPlusMinusOne(std::mt19937& random) {
    return static_cast<double>(random() % 2001) / 1000 - 1;
}

/// On the outline, a whole number of half metres or of feet from the nearer end of its side.
Vec2 rodPlaceNear(const GridSite& site, Vec2 place) {
    place = site.nearestOnOutline(place);
    for (const Path& outline : site.outlines)
        if (const PathPlace on = nearestOn(outline, place); distance(on.at, place) < weldDistance) {
            const Vec2 from = outline[on.side + (on.fraction > 0.5 ? 1 : 0)];
            const Vec2 to = outline[on.side + (on.fraction > 0.5 ? 0 : 1)];
            return from + std::min(roundedTo(distance(from, place), site.rodStep), distance(from, to)) *
                              unit(to - from);
        }
    return place;
}

bool isOnOutline(const GridSite& site, Vec2 place) {
    return distance(place, site.nearestOnOutline(place)) < weldDistance;
}

double perimeterOf(const GridSite& site) {
    return std::transform_reduce(site.outlines.begin(), site.outlines.end(), 0.0, std::plus(), lengthOf);
}

/// With about so many rods spread around the outline, in place of those that were on it.
GridPlan withRodsAround(const GridSite& site, GridPlan plan, double count) {
    // The places are rounded, which must not bring two too close.
    const double gap = site.practice.leastRodSpacing(plan.rodLength, plan.rodLength) + site.rodStep / 2;
    count = std::min(count, std::floor(perimeterOf(site) / gap));
    std::erase_if(plan.rods, [&](Vec2 rod) { return isOnOutline(site, rod); });
    for (const Path& outline : site.outlines)
        for (const Rod& rod : rodsByCount(
                 outline, static_cast<int>(std::lround(count * lengthOf(outline) / perimeterOf(site))), {}))
            plan.rods.push_back(rodPlaceNear(site, rod.at));
    return plan;
}

/// With rods inside the outline too, as many as keep their distance. Where rods must stand well apart, the
/// outline alone has room for few.
GridPlan withRodsThroughout(const GridSite& site, GridPlan plan) {
    constexpr double mostAdded = 100;
    std::erase_if(plan.rods, [&](Vec2 rod) { return !isOnOutline(site, rod); });
    const double gap = std::max(1.15 * plan.rodLength, std::sqrt(site.area.size() / mostAdded));
    const int columns = static_cast<int>(site.size[0] / gap);
    const int rows = static_cast<int>(site.size[1] / gap);
    for (int column = 1; column < columns; ++column)
        for (int row = 1; row < rows; ++row)
            if (const Vec2 place = site.frame({site.size[0] * column / columns, site.size[1] * row / rows});
                site.buildable.contains(place))
                plan.rods.push_back(place);
    return plan;
}

GridPlan withRodLength(const GridSite& site, GridPlan plan, double length) {
    plan.rodLength =
        std::min(std::max(roundedTo(length, site.rodStep), roundedTo(1.5, site.rodStep)), site.longestRod);
    return plan;
}

/// The spots within a share of the worst that have no worse one close by.
std::vector<Vec2> hotSpotsOf(const GridSite& site, const Trial& trial, double within) {
    std::vector<Spot> spots = trial.spots;
    std::ranges::stable_sort(spots, std::greater(), &Spot::share);
    const double apart = (site.size[0] + site.size[1]) / 20;
    std::vector<Vec2> places;
    for (const Spot& spot : spots)
        if (spot.share >= (1 - within) * spots.front().share &&
            std::ranges::none_of(places, [&](Vec2 place) { return distance(place, spot.at) < apart; }))
            places.push_back(spot.at);
    return places;
}

/// For each hot spot, `each` more rods at the nearest of `places` that are `gap` from any other rod.
GridPlan withRodsAtHotSpots(const GridSite& site, const Trial& trial, const std::vector<Vec2>& places,
                            int each, double gap, double within) {
    GridPlan plan = trial.plan;
    for (const Vec2 spot : hotSpotsOf(site, trial, within))
        for (int added = 0; added < each; ++added) {
            std::optional<Vec2> nearest;
            // A corner does more good than a place on a side that is a little nearer.
            const auto away = [&](Vec2 place) {
                return distance(place, spot) * (std::ranges::count(site.corners, place) > 0 ? 0.6 : 1);
            };
            for (const Vec2 place : places)
                if ((!nearest || away(place) < away(*nearest)) && !site.keepOut.contains(place) &&
                    std::ranges::none_of(plan.rods, [&](Vec2 rod) { return distance(rod, place) < gap; }))
                    nearest = place;
            if (nearest)
                plan.rods.push_back(*nearest);
        }
    return plan;
}

std::vector<Vec2> placesOnOutline(const GridSite& site) {
    std::vector<Vec2> places = site.corners;
    for (const Path& outline : site.outlines)
        for (const Rod& rod : rodsAlong(outline, std::max(site.rodStep, perimeterOf(site) / 600), {}))
            places.push_back(rodPlaceNear(site, rod.at));
    return places;
}

/// Less the rods around which touch is lowest: all within a share of the very lowest.
GridPlan withoutIdleRods(const Trial& trial, double within) {
    GridPlan plan = trial.plan;
    std::vector<double> pressure(plan.rods.size());
    for (const Spot& spot : trial.spots) {
        const auto nearest =
            std::ranges::min_element(plan.rods, {}, [&](Vec2 rod) { return distance(rod, spot.at); });
        double& kept = pressure[nearest - plan.rods.begin()];
        kept = std::max(kept, spot.share / (1 + 0.01 * distance(*nearest, spot.at) / plan.rodLength));
    }
    const double lowest = std::ranges::min(pressure);
    for (std::size_t i = pressure.size(); i-- > 0;)
        if (pressure[i] <= lowest * (1 + within)) {
            plan.rods.erase(plan.rods.begin() + static_cast<std::ptrdiff_t>(i));
            if (within == 0)
                break;
        }
    return plan;
}

/// Each rod on the outline goes `factor` times as far from its nearest corner.
GridPlan withRodsSlid(const GridSite& site, GridPlan plan, double factor) {
    for (Vec2& rod : plan.rods)
        if (isOnOutline(site, rod) && !site.corners.empty()) {
            const Vec2 corner =
                std::ranges::min(site.corners, {}, [&](Vec2 one) { return distance(one, rod); });
            rod = rodPlaceNear(site, along(corner, rod, factor));
        }
    return plan;
}

/// Widths changed at random, alike at the two ends of each axis, since most sites are nearly symmetrical.
GridPlan shaken(GridPlan plan, double amount, std::mt19937& random) {
    for (std::vector<double>& widths : plan.widths)
        for (std::size_t i = 0; 2 * i + 1 < widths.size(); ++i) {
            const double factor = std::exp(amount * betweenPlusMinusOne(random));
            widths[i] *= factor;
            widths[widths.size() - 1 - i] *= factor;
        }
    return plan;
}

GridPlan withEdgeStrips(GridPlan plan, double factor) {
    for (std::vector<double>& widths : plan.widths) {
        widths.front() *= factor;
        widths.back() *= factor;
    }
    return plan;
}

void addRodMoves(const GridSite& site, const Trial& trial, std::mt19937& random,
                 std::vector<PlanMove>& moves) {
    const GridPlan& plan = trial.plan;
    const auto around = static_cast<double>(
        std::ranges::count_if(plan.rods, [&](Vec2 rod) { return isOnOutline(site, rod); }));
    const double few = std::max(2.0, std::round(around / 6));
    if (trial.excess > 1) {
        const std::vector<Vec2> edge = placesOnOutline(site);
        const double gap = std::max({1.5, site.practice.leastRodSpacing(plan.rodLength, plan.rodLength),
                                     plan.rodLength * std::exp(0.7 * betweenPlusMinusOne(random))});
        const double within = std::min(trial.excess - 1, 0.05) + 0.002;
        moves.push_back({withRodsAtHotSpots(site, trial, edge, 1, gap, within), 1});
        moves.push_back({withRodsAtHotSpots(site, trial, edge, 2, gap, within), 2});
        moves.push_back({withRodsAtHotSpots(site, trial, crossingsOf(site, plan), 1, gap, within), 1});
        moves.push_back({withRodsAround(site, plan, around + 2 * few), 1});
    }
    if (plan.rods.empty())
        return;
    const double step = std::max(site.rodStep, 0.08 * plan.rodLength);
    moves.push_back({withRodLength(site, plan, plan.rodLength + (trial.excess > 1 ? step : -step)), 0});
    moves.push_back({withRodsSlid(site, plan, std::exp(0.4 * betweenPlusMinusOne(random))), 1});
    // Much the same metal, as more and shorter rods or as fewer and longer ones.
    const double factor = std::exp(0.6 * betweenPlusMinusOne(random));
    moves.push_back(
        {withRodsAround(site, withRodLength(site, plan, plan.rodLength / factor), around * factor), 1});
    if (trial.excess > 1.01)
        return;
    moves.push_back({withoutIdleRods(trial, 0), 1});
    moves.push_back({withoutIdleRods(trial, 0.01), 2});
    moves.push_back({withRodLength(site, plan, 0.7 * plan.rodLength), 1});
    moves.push_back({withRodLength(site, withoutIdleRods(trial, 0.02), site.longestRod), 1});
}

/// Long rods where they do most good, and short ones between them.
void addMixedRodMoves(const GridSite& site, const Trial& trial, std::vector<PlanMove>& moves) {
    GridPlan plan = trial.plan;
    if (plan.rods.empty())
        return;
    if (plan.rodLength > 0.7 * site.longestRod)
        plan = withRodLength(site, plan, 0.6 * site.longestRod);
    for (const bool atCorners : {true, false}) {
        GridPlan& mixed = moves.emplace_back(PlanMove{plan, 1}).plan;
        for (const Vec2 place : atCorners ? site.corners : hotSpotsOf(site, trial, 0.02))
            mixed.longRods.push_back(
                std::ranges::min(plan.rods, {}, [&](Vec2 rod) { return distance(rod, place); }));
    }
    if (!trial.plan.longRods.empty())
        moves.emplace_back(PlanMove{trial.plan, 1}).plan.longRods.pop_back();
}

/// With one of `choices` in turn, or as drawn, in place of what the plan has.
template <class Value>
void addChoices(const GridPlan& plan, std::optional<Value> GridPlan::*option,
                const std::vector<Value>& choices, std::vector<GridPlan>& plans) {
    for (std::size_t i = 0; i <= choices.size(); ++i)
        if (const auto choice = i < choices.size() ? std::optional(choices[i]) : std::nullopt;
            choice != plan.*option)
            plans.emplace_back(plan).*option = choice;
}

} // namespace

GridPlan evenedOut(const Trial& trial, double gain) {
    GridPlan plan = trial.plan;
    for (const std::size_t axis : {0, 1}) {
        const std::vector<double>& shares = trial.stripShares.at(axis);
        std::vector<double>& widths = plan.widths.at(axis);
        if (shares.empty() || std::ranges::max(shares) == 0)
            continue;
        for (std::size_t i = 0; i < widths.size(); ++i)
            widths[i] *= std::pow(std::max(shares[i] / std::ranges::max(shares), 0.5), -gain);
        const double widest = std::ranges::max(widths);
        for (double& width : widths)
            width = std::max(width / widest, 0.02);
    }
    return plan;
}

GridPlan withStrips(const GridSite& site, GridPlan plan, std::size_t axis, std::size_t count) {
    const auto [fewest, most] = stripRange(site, axis);
    count = std::clamp(count, fewest, most);
    const std::vector<double> old = plan.widths.at(axis);
    std::vector<double>& widths = plan.widths.at(axis);
    widths.resize(count);
    for (std::size_t i = 0; i < count; ++i) {
        const double place = static_cast<double>(i * (old.size() - 1)) /
                             static_cast<double>(std::max<std::size_t>(count - 1, 1));
        const auto below = static_cast<std::size_t>(place);
        widths[i] =
            std::lerp(old[below], old[std::min(below + 1, old.size() - 1)], place - std::floor(place));
    }
    return plan;
}

GridPlan inProportion(const GridSite& site, GridPlan plan) {
    for (const std::size_t axis : {0, 1})
        if (const std::size_t needed = stripsInProportion(site, axis, plan.widths.at(1 - axis).size());
            needed > plan.widths.at(axis).size())
            plan = withStrips(site, plan, axis, needed);
    return plan;
}

std::vector<GridPlan> variantsOf(const GridSite& site, const GridPlan& plan) {
    const std::set<Freedom>& varies = site.fixed.search.varies;
    std::vector<GridPlan> plans;
    if (varies.contains(Freedom::Depth))
        addChoices(plan, &GridPlan::depth, depthsToTry(site), plans);
    if (varies.contains(Freedom::ConductorSize)) {
        std::vector<Section> sizes = sizesToTry(site);
        std::erase(sizes, site.wire.section);
        addChoices(plan, &GridPlan::section, sizes, plans);
    }
    if (varies.contains(Freedom::Surfacing))
        addChoices(plan, &GridPlan::surfacing, surfacingToTry(site.fixed), plans);
    if (varies.contains(Freedom::Backfill) && !plan.rods.empty())
        plans.emplace_back(plan).backfill = !plan.backfill;
    for (const int rings : {plan.gradingRings - 1, plan.gradingRings + 1})
        if (varies.contains(Freedom::Perimeter) && rings >= 0 && rings <= 3 &&
            withGradingRings(site, site.fixed, rings))
            plans.emplace_back(plan).gradingRings = rings;
    for (std::size_t i = 0; i < site.routes.size(); ++i) {
        const double whole = lengthOf(site.routes[i].points);
        const double laid = i < plan.counterpoises.size() ? plan.counterpoises[i] : 0;
        for (const double length : {0.0, 0.8 * laid, 0.95 * laid, 1.05 * laid, laid + whole / 4, whole})
            if (const double rounded = std::min(std::floor(length / site.rodStep) * site.rodStep, whole);
                rounded != laid) {
                std::vector<double>& lengths = plans.emplace_back(plan).counterpoises;
                lengths.resize(site.routes.size());
                lengths[i] = rounded;
            }
    }
    return plans;
}

std::vector<GridPlan> startingPlans(const GridSite& site) {
    const GridPlan bare = withStrips(site, withStrips(site, {.rodLength = site.longestRod}, 0, 1), 1, 1);
    GridPlan cornered = bare;
    cornered.rods = site.corners;
    const double crowded = std::min(perimeterOf(site) / std::max(site.longestRod, 3.0), 200.0);
    return {bare,
            cornered,
            withRodsAround(site, bare, std::max(8.0, crowded / 3)),
            withRodsAround(site, bare, crowded),
            withRodsAround(site, withRodLength(site, bare, site.longestRod / 2), crowded),
            withRodsThroughout(site, withRodsAround(site, bare, crowded)),
            withRodsThroughout(
                site, withRodsAround(site, withRodLength(site, bare, 0.65 * site.longestRod), 2 * crowded))};
}

std::vector<PlanMove> movesFrom(const GridSite& site, const Trial& trial, std::mt19937& random) {
    const GridPlan& plan = trial.plan;
    std::vector<PlanMove> moves{
        {evenedOut(trial, 0.6), 1},
        {shaken(plan, 0.06, random), 0},
        {shaken(plan, 0.02, random), 0},
        {withEdgeStrips(plan, std::exp(0.03 + 0.1 * std::abs(betweenPlusMinusOne(random)))), 0},
        {withEdgeStrips(plan, std::exp(-0.03 - 0.4 * std::abs(betweenPlusMinusOne(random)))), 0}};
    for (const std::size_t axis : {0, 1}) {
        const std::size_t count = plan.widths.at(axis).size();
        const std::size_t change = 1 + count / 16;
        const GridPlan fewer = withStrips(site, plan, axis, count - change);
        moves.push_back({trial.excess > 1.01 ? withStrips(site, plan, axis, count + change) : fewer, 2});
        if (random() % 2 == 0)
            moves.push_back({withStrips(site, fewer, 1 - axis, plan.widths.at(1 - axis).size() + change), 2});
    }
    if (random() % 2 == 0)
        for (bool GridPlan::*option : {&GridPlan::usesBreaks, &GridPlan::ringsKeepOuts})
            moves.emplace_back(PlanMove{plan, 1}).plan.*option = !(plan.*option);
    addRodMoves(site, trial, random, moves);
    if (site.fixed.search.varies.contains(Freedom::MixedRods))
        addMixedRodMoves(site, trial, moves);
    const std::vector<GridPlan> variants = variantsOf(site, plan);
    for (std::size_t i = 0; i < std::min<std::size_t>(variants.size(), 4); ++i)
        moves.push_back({variants[random() % variants.size()], 0});
    return moves;
}

} // namespace earthmat
