#include "core/assessment/ground_plan.hpp"

#include "core/assessment/footwear.hpp"
#include "core/base/input_error.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/footprint.hpp"
#include "core/geometry/open_ground.hpp"
#include "core/solver/solution.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

/// The ground within reach of those lines that leave the covered area, less that area.
Area besideMetalBeyond(const std::vector<PlanLine>& lines, const Area& covered) {
    return beyond(areaAround(linesLeaving(lines, covered), armsReach), covered);
}

Area groundAround(const Area& enclosed, const std::vector<PlanLine>& lines, double distance) {
    return enclosed.empty() ? areaAround(lines, distance) : grow(enclosed, distance);
}

class Planner {
public:
    Planner(const Network& network, const GroundRules& rules)
        : network_(network), rules_(rules), metalReach_(std::max(rules.reach, armsReach)),
          mainLines_(planLines(network, 0)), plan_{.enclosed = enclosedArea(network, 0)} {
        if (rules.surfacingMargin)
            plan_.surfacing = aroundMain(*rules.surfacingMargin);
        if (rules.hasCompound) {
            const Area site = fencedSite();
            plan_.cover = GroundCover(intersect(plan_.surfacing, site), rules.zones, site);
        } else {
            plan_.cover =
                GroundCover(rules.creditEndsAtFence ? creditedGround() : plan_.surfacing, rules.zones);
        }
    }

    const GroundCover& cover() const { return plan_.cover; }

    void layGroundAs(const GroundPlan& whole) {
        plan_.surfacing = whole.surfacing;
        plan_.cover = whole.cover;
    }

    GroundPlan plan() && {
        addTouchToMain();
        std::vector<PlanLine> allExposed = exposedLines(network_, 0);
        for (std::size_t electrode = 1; electrode < network_.electrodes.size(); ++electrode) {
            const Area withinReach = addDecidingTouch(Concern::TouchOther, electrode, {});
            if (!network_.isReinforcementAlone(electrode))
                addTouch(Concern::TouchOtherBuried, electrode,
                         subtract(besideMetalBeyond(planLines(network_, electrode), withinReach),
                                  zonesThat(ZoneTouch::Remove)));
            std::ranges::copy(exposedLines(network_, electrode), std::back_inserter(allExposed));
        }
        plan_.walkable = Region::outside(areaAround(allExposed, footClearance));
        addSteps();
        addStepsOffMats();
        addHandSpans();
        return std::move(plan_);
    }

private:
    Area aroundMain(double distance) const { return groundAround(plan_.enclosed, mainLines_, distance); }

    /// The site ends at the smallest closed fence around most of the grid: one farther out may be a
    /// neighbour's.
    Area fencedSite() const {
        const Area grid = aroundMain(0.01);
        Area site;
        for (const Area& within : fencedAreas(rules_.fences))
            if (intersect(within, grid).size() > grid.size() / 2 &&
                (site.empty() || within.size() < site.size()))
                site = within;
        return site;
    }

    /// Without such a fence, either side of any fence may be open to the public.
    Area creditedGround() const {
        if (const Area site = fencedSite(); !site.empty())
            return rules_.surfacingMargin ? intersect(plan_.surfacing, site) : site;
        Area besideFences;
        for (const Fence& fence : rules_.fences)
            besideFences = unite(besideFences, groundBeside(fence, metalReach_ + 0.01));
        return subtract(rules_.surfacingMargin ? plan_.surfacing : aroundMain(metalReach_), besideFences);
    }

    /// A zone adds all of itself, whatever lies inside it, but removes only the ground where it holds.
    Area zonesThat(ZoneTouch touch) const {
        Area area;
        for (std::size_t i = 0; i < rules_.zones.size(); ++i)
            if (rules_.zones[i].touch == touch)
                area = unite(area, touch == ZoneTouch::Add ? areaWithin(rules_.zones[i].outline)
                                                           : plan_.cover[firstZonePatch + i].area());
        return area;
    }

    /// One exposure for each patch under the ground. Returns the ground that is not barred.
    Area addTouch(Concern concern, std::size_t electrode, const Area& ground,
                  std::optional<std::size_t> fence = {}, FenceSide side = FenceSide::Either) {
        Area open = ground;
        for (std::size_t turn = 1; turn <= plan_.cover.size() && !ground.empty(); ++turn) {
            const Patch patch = turn % plan_.cover.size(); // bare ground last
            if (plan_.cover.barred(patch))
                open = subtract(open, plan_.cover[patch].area());
            else if (Area part = plan_.cover.partOn(patch, ground); !part.empty())
                plan_.exposures.push_back({concern,
                                           Footing::bothOn(patch),
                                           {.kind = VoltageKind::Touch,
                                            .ground = Region::inside(std::move(part)),
                                            .electrode = electrode,
                                            .leading = concern == Concern::Touch},
                                           fence,
                                           side});
        }
        return open;
    }

    /// The same, for one item of equipment.
    Area addTouchAt(std::size_t item, Concern concern, std::size_t electrode, const Area& ground,
                    bool atDoor = false) {
        const std::size_t first = plan_.exposures.size();
        Area open = addTouch(concern, electrode, ground);
        for (Exposure& exposure : std::span(plan_.exposures).subspan(first))
            std::tie(exposure.item, exposure.atDoor) = std::pair(item, atDoor);
        return open;
    }

    Area groundAtRows(std::size_t electrode, double reach) const {
        Area ground;
        for (const PileRows& rows : rules_.pileRows)
            if (rows.electrode == network_.electrodes[electrode])
                ground = unite(ground, grow(areaWithin(rows.outline), rows.overhang + reach));
        return ground;
    }

    std::vector<std::size_t> itemsOf(std::size_t electrode) const {
        std::vector<std::size_t> items;
        for (std::size_t i = 0; i < rules_.equipment.size(); ++i)
            if (rules_.equipment[i].electrode == network_.electrodes[electrode])
                items.push_back(i);
        return items;
    }

    /// Over `ground`, and wherever the electrode is known to be within reach, which no zone can take away.
    /// Returns all of that, barred or not.
    Area addDecidingTouch(Concern concern, std::size_t electrode, Area ground) {
        std::vector<std::pair<std::size_t, Area>> fences;
        Area byFences;
        for (std::size_t i = 0; i < rules_.fences.size(); ++i)
            if (rules_.fences[i].isOf(network_.electrodes[electrode]))
                byFences = unite(byFences,
                                 fences.emplace_back(i, groundBeside(rules_.fences[i], metalReach_)).second);
        ground = unite(ground, areaAround(touchableLines(network_, electrode), metalReach_));
        ground = unite(ground, groundAtRows(electrode, metalReach_));
        Area named = byFences;
        for (const std::size_t item : itemsOf(electrode))
            named = unite(named, groundAt(rules_.equipment[item], metalReach_));
        Area open = addTouch(concern, electrode, named.empty() ? ground : beyond(ground, named));
        for (const std::size_t item : itemsOf(electrode)) {
            const Area all = groundAt(rules_.equipment[item], metalReach_);
            const Area doors = groundAtDoors(rules_.equipment[item], metalReach_);
            open = unite(open, grow(addTouchAt(item, concern, electrode, beyond(all, doors)), 0.01));
            open = unite(open, grow(addTouchAt(item, concern, electrode, doors, true), 0.01));
        }
        for (const auto& [fence, beside] : fences) {
            const Path& line = rules_.fences[fence].points;
            const Area inside = isClosed(line) ? areaWithin(line) : Area{};
            open = unite(
                open, grow(addTouch(concern, electrode, intersect(beside, inside), fence, FenceSide::Inside),
                           0.01));
            open = unite(open, grow(addTouch(concern, electrode, subtract(beside, inside), fence,
                                             inside.empty() ? FenceSide::Either : FenceSide::Outside),
                                    0.01));
        }
        plan_.assessed = unite(plan_.assessed, open);
        plan_.touchable.push_back(Region::inside(std::move(open)));
        return unite(ground, named);
    }

    void addTouchToMain() {
        const bool open = plan_.enclosed.empty();
        const Area removed = zonesThat(ZoneTouch::Remove);
        const Area assessed = addDecidingTouch(
            Concern::Touch, 0,
            subtract(unite(aroundMain(open ? metalReach_ : rules_.reach), zonesThat(ZoneTouch::Add)),
                     removed));
        if (plan_.exposures.empty())
            throw InputError(say("the zones leave no area in which touch voltage is assessed; make the zone "
                                 "that bars access or removes the area smaller"));
        const Area settled = unite(assessed, removed);
        if (!open) {
            const Area nearby = aroundMain(metalReach_);
            addTouch(Concern::TouchOutside, 0, beyond(nearby, settled));
            addTouch(Concern::TouchOutlying, 0, besideMetalBeyond(mainLines_, unite(nearby, settled)));
        }
        addOpenGround(settled);
    }

    /// Plant and its leads have their own touch checks, and leave no outline open.
    std::vector<PlanLine> linesOfGrid() const {
        std::vector<PlanLine> lines;
        for (const Branch& branch : network_.branches)
            if (branch.electrode == 0 && branch.kind >= MetalKind::Plate)
                lines.push_back({network_.nodes[branch.from].plan(), network_.nodes[branch.to].plan()});
        return lines;
    }

    /// It is mapped like the assessed area, so that the designer sees what is being asked about.
    void addOpenGround(const Area& settled) {
        const Area surrounded = openlySurrounded(linesOfGrid(), plan_.enclosed);
        if (surrounded.empty())
            return;
        const std::size_t before = plan_.exposures.size();
        const Area open = addTouch(Concern::TouchOpen, 0, beyond(surrounded, settled));
        if (plan_.exposures.size() == before)
            return;
        plan_.nearlyEnclosed = open;
        const Area mapped = grow(open, 0.01);
        plan_.assessed = unite(plan_.assessed, mapped);
        plan_.touchable.front() = Region::inside(unite(plan_.touchable.front().area(), mapped));
    }

    /// One for each two electrodes that can be held at once, on each patch from which they can.
    void addHandSpans() {
        std::vector<Area> withinReach;
        for (std::size_t second = 0; second < network_.electrodes.size() && network_.electrodes.size() > 1;
             ++second) {
            Area ground = areaAround(touchableLines(network_, second), armsReach);
            for (const Fence& fence : rules_.fences)
                if (fence.isOf(network_.electrodes[second]))
                    ground = unite(ground, groundBeside(fence, armsReach));
            // Feet on a mat are as good as a hand on the metal. The mat itself is no patch, but its edge is.
            for (const std::size_t item : itemsOf(second))
                ground = unite(
                    unite(ground, groundAt(rules_.equipment[item], armsReach)),
                    grow(footprintsOf(rules_.equipment[item], StandingKind::OperatorMat), footClearance));
            ground = unite(ground, groundAtRows(second, armsReach));
            // The arcs are polygons, which must not lose a span of just twice the reach.
            withinReach.push_back(grow(ground, 0.01));
            for (std::size_t first = 0; first < second; ++first)
                addHandSpansOn(intersect(withinReach[first], withinReach[second]), {first, second});
            // Plant may stand anywhere over the grid. A fence the usual 2 m from it is just clear.
            if (second > 0 && !plan_.enclosed.empty())
                addHandSpansOn(
                    subtract(intersect(grow(plan_.enclosed, armsReach - 0.01), ground), withinReach[0]),
                    {.second = second, .toPlant = true});
        }
    }

    void addHandSpansOn(const Area& ground, HandSpan span) {
        for (span.patch = barePatch; span.patch < plan_.cover.size() && !ground.empty(); ++span.patch) {
            span.ground = plan_.cover.partOn(span.patch, ground);
            if (span.ground.empty() || plan_.cover.barred(span.patch))
                continue;
            span.at = Region::inside(span.ground)
                          .nearest(Area{{span.ground.polygons[0]}}.bounds().centre(),
                                   span.ground.bounds().longerSide())
                          .value();
            plan_.handSpans.push_back(span);
        }
    }

    /// No step there can exceed the highest touch voltage, whose limit is lower. It would take long to find.
    bool isFloorAssessedForTouch(Patch patch) const {
        return patch >= firstZonePatch && rules_.zones[patch - firstZonePatch].isFloor() &&
               beyond(plan_.cover[patch].area(), plan_.touchable.front().area()).empty();
    }

    /// One exposure for each two patches that a stride can span.
    void addSteps() {
        const GroundCover& cover = plan_.cover;
        const Area& besideMetal = plan_.walkable.area();
        std::vector<Region> ground{Region::outside(unite(cover[barePatch].area(), besideMetal))};
        for (Patch patch = surfacedPatch; patch < cover.size(); ++patch)
            ground.push_back(
                cover.barred(patch) ? Region() : Region::inside(subtract(cover[patch].area(), besideMetal)));
        const auto add = [&](Patch one, Patch other) {
            plan_.exposures.push_back(
                {Concern::Step, {other, one}, {VoltageKind::Step, ground[one], ground[other]}});
        };
        for (Patch patch = surfacedPatch; patch < cover.size(); ++patch) {
            if (ground[patch].area().empty())
                continue;
            if (!isFloorAssessedForTouch(patch))
                add(patch, patch);
            const Area withinStride = grow(cover[patch].area(), stride);
            for (Patch other = barePatch; other < patch; ++other)
                if (!cover.barred(other) && !cover.partOn(other, withinStride).empty())
                    add(patch, other);
        }
        add(barePatch, barePatch);
    }

    void addStepsOffMats() {
        for (std::size_t electrode = 0; electrode < network_.electrodes.size(); ++electrode)
            for (const std::size_t item : itemsOf(electrode))
                if (const Area mats = footprintsOf(rules_.equipment[item], StandingKind::OperatorMat);
                    !mats.empty())
                    addTouchAt(item, Concern::StepOffMat, electrode, beyond(grow(mats, stride), mats));
    }

    const Network& network_;
    const GroundRules& rules_;
    double metalReach_;
    std::vector<PlanLine> mainLines_;
    GroundPlan plan_;
};

} // namespace

GroundRules groundRulesOf(const Design& design) {
    return {touchReachOf(design.criteria.value_or(Criteria{})),
            design.surface ? std::optional(design.surface->margin) : std::nullopt,
            design.fences,
            design.zones,
            creditEndsAtFence(design),
            design.equipment,
            design.pileRows,
            hasCompound(design)};
}

Area surfacingOf(const Network& network, const std::optional<Surfacing>& surfacing) {
    return surfacing && network.hasMain()
               ? groundAround(enclosedArea(network, 0), planLines(network, 0), surfacing->margin)
               : Area{};
}

std::vector<VoltageSearch> GroundPlan::hazards() const {
    std::vector<VoltageSearch> all;
    all.reserve(exposures.size());
    for (const Exposure& exposure : exposures)
        all.push_back(exposure.hazard);
    return all;
}

GroundCover coverOf(const Network& network, const GroundRules& rules) {
    return network.hasMain() ? Planner(network, rules).cover() : GroundCover();
}

GroundPlan planGround(const Network& network, const GroundRules& rules) {
    return Planner(network, rules).plan();
}

GroundPlan planGround(const Network& network, const GroundRules& rules, const GroundPlan& whole) {
    Planner planner(network, rules);
    planner.layGroundAs(whole);
    return std::move(planner).plan();
}

} // namespace earthmat
