#include "core/assessment/floors.hpp"

#include "core/assessment/footwear.hpp"
#include "core/assessment/ground_plan.hpp"
#include "core/assessment/standing.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/standards/rules.hpp"

#include <fmt/core.h>

namespace earthmat {

namespace {

/// Who stands on a floor. Where it lies on several kinds of ground, it takes the strictest of each.
struct FloorUse {
    bool isPublic = false;
    double shoes = 0;
    bool operator<(const FloorUse& other) const {
        return std::tie(isPublic, shoes) < std::tie(other.isPublic, other.shoes);
    }
};

/// Nothing if it lies wholly on barred ground.
std::optional<FloorUse> useOf(const Ring& floor, const Design& design, const GroundCover& cover) {
    const Area area = areaWithin(floor);
    std::optional<FloorUse> use;
    for (Patch patch = barePatch; patch < cover.size(); ++patch) {
        if (cover.barred(patch) || cover.partOn(patch, area).empty())
            continue;
        use = use.value_or(FloorUse{false, std::numeric_limits<double>::infinity()});
        const Standing standing =
            design.criteria && !design.soil.layers.empty() ? standingOn(design, patch) : Standing{};
        use->isPublic = use->isPublic || (patch >= firstZonePatch
                                              ? design.zones[patch - firstZonePatch].access == Access::Public
                                              : standing.isPublic && staffDifferFromPublic(design));
        const Rules& rules = rulesOf(design);
        use->shoes = std::min(
            use->shoes,
            standing.shoes ? *standing.shoes + rules.groundCredit({{wetConcrete, 1}}, Footwear::BareFeet).ohms
                           : std::min(standing.additionalResistance, rules.shoesOnAnyGround()));
    }
    return use;
}

} // namespace

void layFloors(Design& staged) {
    std::vector<Zone> zones;
    std::vector<Ring> mats;
    for (const Equipment& item : staged.equipment)
        for (const StandingPlace& place : item.places)
            if (place.kind == StandingKind::OperatorMat)
                mats.push_back(footprintOf(item, place));
    // Whoever stands on a mat is at the potential of the metal in the hand, so the soil under it is no
    // concern.
    if (!mats.empty())
        zones.push_back({.id = "operator-mats",
                         .name = say("operator mats"),
                         .outline = mats.front(),
                         .access = Access::Barred,
                         .floors = mats});

    std::map<FloorUse, std::vector<Ring>> byUse;
    if (const std::vector<Ring> floors = floorsOf(staged); !floors.empty()) {
        const GroundCover cover = coverOf(buildNetwork(wiresOf(staged)), groundRulesOf(staged));
        for (const Ring& floor : floors)
            if (const std::optional<FloorUse> use = useOf(floor, staged, cover))
                for (const Polygon& polygon : growSharply(areaWithin(floor), -floorInset).polygons)
                    byUse[*use].push_back(polygon.front());
    }
    for (const auto& [use, floors] : byUse) {
        const Rules& rules = rulesOf(staged);
        // What the concrete itself adds is credited only where the resistance is worked out.
        const double concrete = rules.groundCredit({{wetConcrete, 1}}, Footwear::BareFeet).ohms;
        const bool inShoes =
            use.shoes == rules.shoesOnAnyGround() || use.shoes == rules.shoeResistance() + concrete;
        const Message name = joined({use.isPublic ? phrase("public concrete") : phrase("concrete"),
                                     !rules.creditsResistance()                ? Message()
                                     : use.shoes == 0 || use.shoes == concrete ? phrase("with bare feet")
                                     : inShoes                                 ? phrase("in shoes")
                                               : phrase("with {}", asResistance(use.shoes).asGiven())},
                                    ", ");
        zones.push_back(
            {.id = fmt::format("concrete-{}-{:.0f}", use.isPublic ? "public" : "staff", use.shoes),
             .name = say(name),
             .outline = floors.front(),
             .access = use.isPublic ? Access::Public : Access::Staff,
             .additionalResistance = use.shoes,
             .floors = floors});
    }
    for (const Zone& zone : zones)
        staged.zones.append(zone);
}

} // namespace earthmat
