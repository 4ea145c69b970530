#include "core/study/ground_plan.hpp"

#include "core/geometry/footprint.hpp"

namespace earthmat {

namespace {

/// Two outlines that should coincide differ by less than this, in metres, their arcs being polygons.
constexpr double outlineSlack = 0.005;

/// An outline left open by no more than this, in metres, may have been meant to close.
constexpr double widestSuspectGap = 4;

Area beyond(const Area& area, const Area& covered) {
    return subtract(area, grow(covered, outlineSlack));
}

/// The ground within reach of those lines that leave the covered area, less that area.
Area besideMetalBeyond(const std::vector<PlanLine>& lines, const Area& covered) {
    return beyond(areaAround(linesLeaving(lines, covered), armsReach), covered);
}

void addTouch(GroundPlan& plan, Concern concern, const Area& ground, std::size_t electrode) {
    const auto add = [&](Footing footing, Area part) {
        if (!part.empty())
            plan.exposures.push_back({concern,
                                      footing,
                                      {.kind = HazardKind::Touch,
                                       .ground = Region::inside(std::move(part)),
                                       .electrode = electrode,
                                       .leading = concern == Concern::Touch}});
    };
    add(Footing::Surfaced, intersect(ground, plan.surfaced.area()));
    add(Footing::Bare, beyond(ground, plan.surfaced.area()));
}

void addSteps(GroundPlan& plan) {
    const auto add = [&](Footing footing, const Region& oneFoot, const Region& otherFoot) {
        plan.exposures.push_back({Concern::Step, footing, {HazardKind::Step, oneFoot, otherFoot}});
    };
    const Area& besideMetal = plan.walkable.area();
    const Region surfaced = Region::inside(subtract(plan.surfaced.area(), besideMetal));
    const Region bare = Region::outside(unite(plan.surfaced.area(), besideMetal));
    if (!surfaced.area().empty()) {
        add(Footing::Surfaced, surfaced, surfaced);
        add(Footing::OneFootOnEach, surfaced, bare);
    }
    add(Footing::Bare, bare, bare);
}

} // namespace

Footing GroundPlan::footingAt(Vec2 oneFoot, Vec2 otherFoot) const {
    const bool first = surfaced.contains(oneFoot);
    if (first != surfaced.contains(otherFoot))
        return Footing::OneFootOnEach;
    return first ? Footing::Surfaced : Footing::Bare;
}

std::vector<Hazard> GroundPlan::hazards() const {
    std::vector<Hazard> all;
    all.reserve(exposures.size());
    for (const Exposure& exposure : exposures)
        all.push_back(exposure.hazard);
    return all;
}

GroundPlan planGround(const Network& network, double reach, std::optional<double> surfacingMargin) {
    GroundPlan plan{.enclosed = enclosedArea(network, 0)};
    const std::vector<PlanLine> lines = planLines(network, 0);
    const bool open = plan.enclosed.empty();
    const auto within = [&](double distance) {
        return open ? areaAround(lines, distance) : grow(plan.enclosed, distance);
    };

    const double metalReach = std::max(reach, armsReach);
    const Area assessed =
        unite(within(open ? metalReach : reach), areaAround(exposedLines(network, 0), metalReach));
    plan.assessed = Region::inside(assessed);
    if (surfacingMargin)
        plan.surfaced = Region::inside(within(*surfacingMargin));
    addTouch(plan, Concern::Touch, assessed, 0);
    if (!open) {
        const Area nearby = within(metalReach);
        addTouch(plan, Concern::TouchOutside, beyond(nearby, assessed), 0);
        addTouch(plan, Concern::TouchOutlying, besideMetalBeyond(lines, unite(nearby, assessed)), 0);
    }
    plan.nearlyEnclosed = beyond(pocketsOf(lines, plan.enclosed, widestSuspectGap), assessed);

    std::vector<PlanLine> allExposed;
    for (std::size_t electrode = 0; electrode < network.electrodes.size(); ++electrode) {
        const std::vector<PlanLine> exposed = exposedLines(network, electrode);
        allExposed.insert(allExposed.end(), exposed.begin(), exposed.end());
        if (electrode == 0)
            continue;
        const Area withinReach = areaAround(exposed, metalReach);
        addTouch(plan, Concern::TouchOther, withinReach, electrode);
        addTouch(plan, Concern::TouchOtherBuried,
                 besideMetalBeyond(planLines(network, electrode), withinReach), electrode);
    }
    plan.walkable = Region::outside(areaAround(allExposed, footClearance));
    addSteps(plan);
    return plan;
}

} // namespace earthmat
