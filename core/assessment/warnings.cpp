#include "core/assessment/limit_remarks.hpp"
#include "core/assessment/loose_metal.hpp"
#include "core/assessment/network_remarks.hpp"
#include "core/assessment/plant_remarks.hpp"
#include "core/assessment/remarks.hpp"
#include "core/assessment/slips.hpp"
#include "core/assessment/staging.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/model/objects.hpp"
#include "core/model/stages.hpp"
#include "core/soil/appraisal.hpp"
#include "core/soil/profile.hpp"
#include "core/soil/sounding.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

using Warnings = std::vector<Message>;

void warnOfLayout(const Design& design, const Response& response, Warnings& warnings) {
    std::set<std::string> drawn;
    for (const Wire& wire : wiresOf(design))
        if (leaks(wire.kind))
            drawn.insert(wire.electrode);
    for (const std::string& name : drawn)
        if (std::ranges::count(response.network.electrodes, name) == 0)
            warnings.push_back(message("electrode_too_short",
                                       "The electrode “{}” is less than {} long, and was left out.", name,
                                       asSectionSize(weldDistance)));

    if (const std::vector<Vec2> places = metalAboveGround(design); !places.empty())
        warnings.push_back(message("conductor_above_ground",
                                   "A conductor runs partly above ground at {}. It is solved as if all of it "
                                   "were in contact with the soil.",
                                   places.front()));
    if (const Area& open = response.ground.nearlyEnclosed; !open.empty())
        warnings.push_back(message(
            "open_outline",
            "The grid surrounds {} near {} without closing it in. Touch voltage is checked there, but that "
            "area does not count as enclosed, and the surface layer is not taken to cover it.",
            asArea(open.size()), Area{{open.polygons.front()}}.bounds().centre()));

    if (!design.surface || !response.solved)
        return;
    if (response.ground.enclosed.empty())
        warnings.push_back(message(
            "nothing_enclosed",
            "The main electrode encloses no area, so the surface layer is taken to extend {} from it.",
            asLength(design.surface->margin)));
    if (design.surface->resistivity < design.soil.layers.front().resistivity)
        warnings.push_back(
            message("conductive_surface_layer",
                    "The surface layer conducts better than the soil beneath it. Check its resistivity. The "
                    "design is also solved with it as a soil layer, and the worse result is used."));
}

void warnOfSite(const Design& design, Warnings& warnings) {
    std::vector<Area> areas;
    for (const Zone& zone : design.zones)
        areas.push_back(areaWithin(zone.outline));
    for (std::size_t i = 0; i < areas.size(); ++i)
        for (std::size_t j = 0; j < i; ++j) {
            // One well inside another is plainly meant.
            const double shared = intersect(areas[i], areas[j]).size();
            const bool nested = shared > 0.999 * std::min(areas[i].size(), areas[j].size()) &&
                                shared < 0.999 * std::max(areas[i].size(), areas[j].size());
            if (shared > 0.1 && !nested)
                warnings.push_back(
                    message("zones_overlap",
                            "The zones “{}” and “{}” overlap. The limits of the smaller zone apply there.",
                            design.zones[j].name, design.zones[i].name));
        }

    for (const Fence& fence : design.fences) {
        const std::vector<GateOpening> openings = gateOpenings(fence);
        for (std::size_t i = 0; i < openings.size(); ++i)
            if (const auto [a, b] = openings[i].between; distance(a, b) < fence.gates[i].width - 0.01)
                warnings.push_back(
                    message("gate_too_wide",
                            "The gate at {} is wider than its side of the fence “{}”, and is cut to fit.",
                            along(a, b, 0.5), fence.name));
    }
}

void warnOfSoil(const Design& design, const Response& response, Warnings& warnings) {
    if (!response.solved)
        return;
    if (const auto mismatch = soilMismatch(design); mismatch && !mismatch->serious)
        warnings.push_back(mismatch->message);
    if (const auto warning = shortSpacingMessage(design))
        warnings.push_back(*warning);
}

void warnOfFaults(const Design& design, Warnings& warnings) {
    // Below this the sheaths, and not the grid, set the EPR.
    constexpr double smallSplit = 0.15;
    for (const Fault& fault : design.faults) {
        const auto warn = [&](const Message& warning) {
            warnings.push_back(message(warning.id(), "Fault “{}”: {}", fault.name, warning));
        };
        if (const auto remark =
                design.criteria ? durationRemark(design.criteria->standard, fault.shockTime()) : std::nullopt)
            warn(*remark);
        if (fault.shockTime() < (1 - 1e-9) * fault.totalTime())
            warn(message(
                "shock_shorter_than_fault",
                "The shock duration of {} is shorter than the fault, which raises the permissible voltages.",
                asDuration(fault.shockTime())));
        if (fault.backupTime() < fault.totalTime() && !fault.heatingCurrent)
            warn(message(
                "backup_shorter_than_fault",
                "The backup duration of {} is shorter than the fault, which lets the conductors be smaller.",
                asDuration(fault.backupDuration.value())));
        if (fault.neutral == Neutral::Resonant && !fault.residualCurrent && !fault.secondLocation)
            warn(message("no_residual_current", "No residual current is given. It is taken as 10 % of the "
                                                "capacitive current, which needs well-tuned coils."));
        if (fault.splitFactor < smallSplit)
            warn(message(
                "small_split_factor",
                "So small a split factor holds for only one grid resistance, because a better earth draws "
                "more current. "
                "Build the network, and the split will follow the grid."));
        if (!fault.backupDuration)
            warn(message(
                "no_backup_duration",
                "No backup duration is given, so the conductors are sized for the fault duration of {}.",
                asDuration(fault.totalTime())));
    }
}

void warnOfUnusedInputs(const Design& design, Warnings& warnings) {
    if (!design.criteria)
        return;
    const Criteria& criteria = *design.criteria;
    const bool credits = rulesOf(criteria).creditsResistance();
    if (criteria.additionalResistance && !credits)
        warnings.push_back(message("resistance_not_credited",
                                   "{} gives no credit for the additional resistance in the criteria.",
                                   nameOf(criteria.standard).title));
    if (credits && design.surface && !criteria.footwear && creditOf(criteria) == 0)
        warnings.push_back(message("surface_layer_not_credited",
                                   "No credit is taken for footwear or the surface layer, "
                                   "because the criteria give no additional resistance."));
    if (const auto remark = jointRemark(criteria.standard, criteria.heating))
        warnings.push_back(*remark);
}

} // namespace

Warnings warningsOf(const Study& study) {
    const Design& design = study.design;
    const Response& response = *study.response;
    Warnings warnings = likelySlips(design);
    if (std::ranges::any_of(study.seasons, [](const SeasonResult& season) {
            return season.response->solved && !season.response->solved->withinTolerance;
        }))
        warnings.push_back(message(
            "refinement_stopped",
            "Refinement stopped short of the chosen accuracy. The verdict allows for the larger errors."));
    std::ranges::move(looseMetalWarnings(study), std::back_inserter(warnings));
    std::ranges::move(openEndWarnings(response.network), std::back_inserter(warnings));
    warnOfLayout(design, response, warnings);
    warnOfSite(withoutFloors(design), warnings);
    std::ranges::move(plantWarnings(study), std::back_inserter(warnings));
    warnOfSoil(design, response, warnings);
    warnOfFaults(design, warnings);
    std::ranges::move(networkWarnings(study), std::back_inserter(warnings));
    std::ranges::move(stageWarnings(study), std::back_inserter(warnings));
    std::ranges::move(limitWarnings(study), std::back_inserter(warnings));
    warnOfUnusedInputs(design, warnings);
    return warnings;
}

} // namespace earthmat
