#include "core/assessment/cases.hpp"
#include "core/assessment/footwear.hpp"
#include "core/assessment/limit_remarks.hpp"
#include "core/assessment/loose_metal.hpp"
#include "core/assessment/lv_separation.hpp"
#include "core/assessment/metal_conditions.hpp"
#include "core/assessment/network_remarks.hpp"
#include "core/assessment/omissions.hpp"
#include "core/assessment/plant_remarks.hpp"
#include "core/assessment/remarks.hpp"
#include "core/assessment/staging.hpp"
#include "core/assessment/third_parties.hpp"
#include "core/soil/appraisal.hpp"
#include "core/soil/profile.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

using Conditions = std::vector<Message>;

/// A buried conductor leaks into the layer that it lies in, so the result leaps as a boundary passes it.
std::optional<Message> nearWorseLayer(const Study& study) {
    constexpr double leastContrast = 3;
    constexpr double margin = 0.15;
    std::map<double, double> lengthAt;
    double total = 0;
    for (const Wire& wire : wiresOf(study.design))
        if (wire.electrode == mainElectrode && leaks(wire.origin.kind) &&
            wire.kind != MetalKind::Reinforcement && wire.a.z == wire.b.z) {
            lengthAt[wire.a.z] += distance(wire.a, wire.b);
            total += distance(wire.a, wire.b);
        }

    for (const SeasonResult& season : study.seasons) {
        const std::vector<double> boundaries = boundariesOf(season.soil);
        for (std::size_t i = 0; i < boundaries.size(); ++i)
            for (const auto& [depth, length] : lengthAt) {
                const double aboveOverBelow =
                    season.soil.layers[i].resistivity / season.soil.layers[i + 1].resistivity;
                const double below = depth - boundaries[i];
                if (length > 0.1 * total && std::abs(below) <= margin &&
                    ((below >= 0 && aboveOverBelow >= leastContrast) ||
                     (below <= 0 && aboveOverBelow <= 1 / leastContrast)))
                    return sentences(
                        {aboveOverBelow > 1 ? message("near_resistive_layer",
                                                      "The conductors at a depth of {} must stay below the "
                                                      "more resistive soil layer, which ends at {}.",
                                                      asLength(depth), asLength(boundaries[i]))
                                            : message("near_resistive_layer",
                                                      "The conductors at a depth of {} must stay above the "
                                                      "more resistive soil layer, which starts at {}.",
                                                      asLength(depth), asLength(boundaries[i])),
                         study.seasons.size() > 1 ? phrase("That layer is in the season “{}”.", season.title)
                                                  : Message(),
                         phrase("The boundary is so close that the design should also be checked with it "
                                "moved past the conductors.")});
            }
    }
    return std::nullopt;
}

void addOfSoil(const Study& study, Conditions& conditions) {
    if (!study.design.soil.assumed.empty())
        conditions.push_back(message("soil_assumed",
                                     "The soil model is assumed ({}). A resistivity survey must confirm it.",
                                     study.design.soil.assumed));
    if (const auto mismatch = soilMismatch(study.design); mismatch && mismatch->serious)
        conditions.push_back(message("soil_against_survey",
                                     "The soil model must be reconciled with the survey. {}",
                                     mismatch->message));
    if (const auto condition = nearWorseLayer(study))
        conditions.push_back(*condition);
}

/// One for each kind of finding that is over its limit, with the case that is farthest over.
void addOfFindings(const Study& study, Conditions& conditions) {
    const std::vector<std::pair<CheckKind, Message>> conditionFor{
        {CheckKind::TouchOutside,
         study.design.fences.empty() && study.design.equipment.empty()
             ? message("nothing_at_edge",
                       "No bonded metalwork may be within reach from outside the edge of the grid.")
             : message("nothing_at_edge", "No bonded metalwork, other than that drawn, may be "
                                          "within reach from outside the edge of the grid.")},
        {CheckKind::TouchOutlying,
         message("nothing_by_outlying",
                 "No bonded metalwork may stand next to the buried electrodes outside the grid.")},
        {CheckKind::TouchBuried,
         message("nothing_on_buried", "No fence or other exposed metalwork may be connected to the buried "
                                      "parts of a separate electrode.")},
        {CheckKind::TouchAlong,
         message("guard_along", "Wherever a pipe or a rail can be touched, as at valves and test posts, "
                                "people must be protected by a grading electrode or insulation.")},
        {CheckKind::HandToPlant, message("equipment_clear",
                                         "No equipment that is bonded to the grid may stand within {} of "
                                         "separately earthed metalwork, such as a fence or its gates.",
                                         asLength(2 * armsReach))},
        {CheckKind::TransferredPotential,
         message("insulating_joints",
                 "Any separate electrode that continues beyond the drawing must have insulating joints.")},
        {CheckKind::HotSite,
         reliesOnEarthedWires(study.design)
             ? message(
                   "hot_site",
                   "The site is hot, so telecommunication circuits and other metallic services into it must "
                   "be isolated, but not the earth wires and cable sheaths that carry its fault current.")
             : message("hot_site", "The site is hot, so telecommunication circuits and other "
                                   "metallic services into it must be isolated.")}};
    for (const auto& [kind, condition] : conditionFor) {
        double farthest = 1;
        Message evidence;
        for (const Case& one : casesOf(study))
            for (const Check& check : one.fault->checks)
                if (check.id.kind == kind && !(kind == CheckKind::TouchAlong && check.decides) &&
                    check.utilisation() > farthest) {
                    farthest = check.utilisation().value();
                    const Message where = caseOf(study, *one.season, *one.fault);
                    evidence = kind == CheckKind::HotSite
                                   ? phrase("The EPR is {} for {}.", figuresOf(check), where)
                               : check.at && check.id.electrodes.empty()
                                   ? phrase("The voltage there is {}, at {}, for {}.", figuresOf(check),
                                            *check.at, where)
                                   : evidenceOf(study, one, check);
                }
        if (!evidence.empty())
            conditions.push_back(sentences({condition, evidence}));
    }
}

void addOfEarthingSystems(const Study& study, Conditions& conditions) {
    const LowVoltageRules* rules = rulesOf(study.design).lowVoltage();
    if (study.faults.empty() || rules == nullptr)
        return;
    const Criteria& criteria = study.design.criteria.value();
    if (criteria.globalEarthingSystem)
        conditions.push_back(message(
            "global_earthing_system",
            "The site is declared to be part of a global earthing system. This must be demonstrated."));
    // Table 2 gives 2 as typical, and more only where it is justified.
    if (const LowVoltage& low = criteria.lowVoltage; low.system != LvSystem::Tt && low.factor > 2)
        conditions.push_back(message(
            "lv_factor_high",
            "The factor F of {} for the LV neutral must be justified. The typical value is 2.", low.factor));

    if (const std::optional<LvSeparation> separation = lvSeparationOf(study))
        conditions.push_back(sentences(
            {message("separate_lv_earth", "An LV supply that leaves the site must be earthed separately."),
             separationRule(study, *separation)}));
}

/// The site's surface layer follows the grid, and so may be drawn past a fence where it really stops.
void addOfFences(const Study& study, Conditions& conditions) {
    std::set<std::vector<ObjectId>> fences;
    for (const Case& one : casesOf(study))
        for (const Check& given : one.fault->checks) {
            if (!given.id.isOfFence() || given.id.kind == CheckKind::TouchFenceInside ||
                !given.id.standsOn(GroundKind::Surfaced))
                continue;
            Check check = given;
            check.limit = one.fault->limitsOn(Footing::bothOn(barePatch)).touch;
            if (check.outcome() == Outcome::Fail && given.outcome() == Outcome::Pass &&
                !creditEndsAtFence(study.design) && fences.insert(check.id.objects).second)
                conditions.push_back(
                    message("surface_layer_past_fence",
                            "The surface layer must be laid as drawn on both sides of the fence “{}”. On "
                            "bare soil, the touch voltage there would be {} for {}.",
                            check.fence.value(), figuresOf(check), caseOf(study, *one.season, *one.fault)));
        }
}

/// These two rules bear on the verdict: every limit assumes the clearance time, and the waiver for coated
/// copper can turn a failure into a pass.
void addOfConstruction(const Study& study, Conditions& conditions) {
    for (const ConstructionFinding& finding : study.construction)
        if (finding.rule == ConstructionRule::Protection && finding.isBroken())
            conditions.push_back(
                message("protection_must_operate",
                        "The protection must clear each fault within its duration. With the site's earth in "
                        "the loop, too little current flows to operate it: {}.",
                        figuresOf(finding.check)));
        else if (finding.rule == ConstructionRule::CoatedCopper && finding.isBroken() && !finding.isOpen())
            conditions.push_back(message("coated_copper_waived",
                                         "Tinned or lead-sheathed copper must be allowed to pass 150 °C, as "
                                         "the waiver says ({}). At that temperature its size would be {}.",
                                         finding.waiver, figuresOf(finding.check)));
}

void addOfZones(const Design& design, Conditions& conditions) {
    for (const Zone& zone : design.zones)
        if (zone.access == Access::Barred && !zone.isFloor())
            conditions.push_back(
                message("zone_barred",
                        "Nobody may enter the zone “{}” while the site is live, because it is not assessed.",
                        zone.name));
        else if (zone.touch == ZoneTouch::Remove)
            conditions.push_back(message("zone_without_touch",
                                         "No earthed metalwork, other than that drawn, may be within reach "
                                         "from the zone “{}”, because touch voltage is not assessed there.",
                                         zone.name));
}

} // namespace

Conditions conditionsOf(const Study& study) {
    Conditions conditions = stageConditions(study);
    std::ranges::move(bondingConditions(study), std::back_inserter(conditions));
    for (const auto add : {addOfSoil, addOfFindings, addOfEarthingSystems, addOfFences})
        add(study, conditions);
    std::ranges::move(thirdPartyConditions(study), std::back_inserter(conditions));
    std::ranges::move(limitConditions(study), std::back_inserter(conditions));
    addOfConstruction(study, conditions);
    std::ranges::move(metalConditions(study), std::back_inserter(conditions));
    std::ranges::move(networkConditions(study), std::back_inserter(conditions));
    std::ranges::move(omissionConditions(study), std::back_inserter(conditions));
    addOfZones(study.design, conditions);
    std::ranges::move(plantConditions(study), std::back_inserter(conditions));
    std::ranges::move(worksConditions(study), std::back_inserter(conditions));
    return conditions;
}

} // namespace earthmat
