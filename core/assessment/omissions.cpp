#include "core/assessment/omissions.hpp"

#include "core/assessment/cases.hpp"
#include "core/assessment/growth.hpp"
#include "core/assessment/standing.hpp"
#include "core/base/rounding.hpp"
#include "core/standards/earth_current.hpp"
#include "core/standards/rules.hpp"
#include "core/standards/uk_limits.hpp"

namespace earthmat {

namespace {

using Omissions = std::vector<Message>;

void addBlankXOverR(const Study& study, std::size_t index, Omissions& conditions) {
    constexpr double typical = 20;
    const Fault& given = study.design.faults[index];
    if (given.xOverR)
        return;
    Fault offset = given;
    offset.xOverR = typical;
    const double frequency = study.design.frequency;
    // The capacitive current of an isolated or resonant system has no such offset, but its double fault has.
    const double ofRise = given.neutral == Neutral::LowImpedance || given.secondLocation
                              ? decrementFactor(offset, frequency)
                              : 1;
    const double ofHeating =
        heatingCurrent(offset, frequency).value_or(1) / heatingCurrent(given, frequency).value_or(1);
    if (const auto check = undoneByGrowth(study, index, [&](const Check& one) {
            return one.id.kind == CheckKind::ThermalRating                          ? ofHeating
                   : one.id.isVoltage() || one.id.kind == CheckKind::SurfaceDensity ? ofRise
                                                                                    : 1;
        }))
        conditions.push_back(
            message("confirm_x_over_r",
                    "The X/R ratio of fault “{}” must be confirmed. None is given, so no DC offset is "
                    "allowed for. With an X/R of {}, a check would be over its limit. {}: {}.",
                    given.name, typical, check->name, figuresOf(*check)));
}

void addBlankBackupTime(const Study& study, std::size_t index, Omissions& conditions) {
    // What the backup protection of a small substation may take.
    constexpr double slowBackup = 3;
    const Fault& fault = study.design.faults[index];
    if (fault.backupTime() < fault.totalTime() && !fault.heatingCurrent)
        conditions.push_back(message("backup_shorter_than_fault",
                                     "The backup duration of fault “{}” must be confirmed. At {} it is "
                                     "shorter than the fault itself, which lets the conductors be smaller.",
                                     fault.name, asDuration(fault.backupDuration.value())));
    if (fault.backupDuration)
        return;
    // Both go as the root of the time.
    const auto check = undoneByGrowth(study, index, [&](const Check& one) {
        return one.decides &&
                       (one.id.kind == CheckKind::ThermalRating || one.id.kind == CheckKind::SurfaceDensity)
                   ? std::sqrt((slowBackup + fault.reclosedTime()) / fault.totalTime())
                   : 1;
    });
    if (check)
        conditions.push_back(message(
            "confirm_backup_duration",
            "Backup protection must clear fault “{}” within {}, or the check “{}” would fail. No "
            "backup duration is given.",
            fault.name,
            asDuration(std::max(fault.duration, std::floor(100 * (slowBackup + fault.reclosedTime()) /
                                                           std::pow(check->utilisation().value(), 2)) /
                                                        100 -
                                                    fault.reclosedTime())),
            check->name));
}

void addBlanksOfFaults(const Study& study, Omissions& conditions) {
    const std::vector<Fault>& faults = study.design.faults;
    for (std::size_t i = 0; i < study.faults.size(); ++i) {
        addBlankXOverR(study, i, conditions);
        addBlankBackupTime(study, i, conditions);
        if (faults[i].neutral == Neutral::Resonant && !faults[i].residualCurrent && !faults[i].secondLocation)
            conditions.push_back(
                message("confirm_residual_current",
                        "The arc suppression coils must be tuned to leave no more than 10 % of the "
                        "capacitive current of fault “{}”. No residual current is given.",
                        faults[i].name));
    }

    const auto toNeutrals = std::ranges::max_element(faults, {}, &Fault::neutralCurrent);
    if (toNeutrals != faults.end() && toNeutrals->neutralCurrent > 0 &&
        std::ranges::none_of(faults, &Fault::drawsNeutralThroughSoil))
        conditions.push_back(sentences(
            {rulesOf(study.design).has(Provision::NeutralTreatment)
                 ? message("check_external_fault",
                           "A fault outside the site must also be checked (EN 50522 Table 1, note d).")
                 : message("check_external_fault", "A fault outside the site must also be checked."),
             phrase("In fault “{}”, {} returns to the site's own neutrals without entering the soil, but an "
                    "external fault draws the neutral current through the soil. "
                    "Add that fault, and mark it as outside the site.",
                    toNeutrals->name, asCurrent(toNeutrals->neutralCurrent.value()))}));
}

/// A check that does not apply is not listed at all, so each that has no figure is one that could not be
/// made. Its note says what is assumed in its place.
void addUnchecked(const Study& study, Omissions& conditions) {
    // The sizing of a conductor depends on the fault, but not on which size it is.
    std::set<std::pair<CheckId, std::size_t>> said;
    const bool sizedForDouble = std::ranges::any_of(
        study.design.faults, [](const Fault& fault) { return fault.secondLocation && fault.isOnSite(); });
    for (std::size_t i = 0; i < study.faults.size(); ++i)
        for (const Check& check : study.faults[i].checks) {
            const bool ofFault = check.id.kind == CheckKind::ThermalRating;
            if (!check.decides || check.value ||
                (ofFault && sizedForDouble &&
                 !heatingCurrent(study.design.faults[i], study.design.frequency)) ||
                !said.emplace(ofFault ? CheckId{check.id.kind} : check.id, ofFault ? i : 0).second)
                continue;
            conditions.push_back(
                ofFault
                    ? message(
                          "size_conductors",
                          "The designer must size the conductors for fault “{}”, which was not checked. {}",
                          study.faults[i].name, sentences(check.notes))
                    : sentences(check.notes));
        }
}

/// An additional resistance is typed, and so may be more than shoes and the ground that is drawn can give.
void addUnearnedResistance(const Study& study, Omissions& conditions) {
    Design design = study.design;
    if (!design.criteria || !rulesOf(design).creditsResistance() || study.solution() == nullptr)
        return;
    const double shoes = rulesOf(design).shoesOnAnyGround();
    std::set<Patch> stoodOn;
    for (const Exposure& exposure : study.response->ground.exposures)
        stoodOn.insert({exposure.footing.one, exposure.footing.other});
    for (const Patch patch : stoodOn) {
        if (standingOn(design, patch).shoes ||
            (patch >= firstZonePatch && design.zones[patch - firstZonePatch].isFloor()))
            continue;
        // The claim that is farthest beyond what the ground gives in any season.
        double claimed = 0;
        double earned = 0;
        for (const SeasonResult& season : study.seasons) {
            design.soil = season.soil;
            const Standing standing = standingOn(design, patch);
            if (const double here = shoes + 1.5 * standing.ground.effectiveResistivity();
                standing.additionalResistance > 1.02 * here && (claimed == 0 || here < earned))
                std::tie(claimed, earned) = std::pair(standing.additionalResistance, here);
        }
        if (claimed == 0)
            continue;
        const Zone* zone = patch >= firstZonePatch ? &design.zones[patch - firstZonePatch] : nullptr;
        const bool surfaced =
            zone != nullptr ? zone->surface.has_value() : patch == surfacedPatch && design.surface;
        const Quantity ohms = asResistance(claimed).asGiven();
        const Quantity usual = asResistance(toFigures(earned, 2)).asGiven();
        conditions.push_back(
            sentences({zone != nullptr
                           ? message("resistance_not_earned",
                                     "Footwear and ground must add the {} that is claimed in the zone “{}”.",
                                     ohms, zone->name)
                           : message("resistance_not_earned",
                                     "Footwear and ground must add the {} that is claimed.", ohms),
                       surfaced ? phrase("Ordinary shoes on this surface layer give about {}.", usual)
                                : phrase("Ordinary shoes on the bare soil give about {}.", usual)}));
    }
}

} // namespace

Omissions omissionConditions(const Study& study) {
    Omissions conditions;
    for (const auto add : {addUnearnedResistance, addBlanksOfFaults, addUnchecked})
        add(study, conditions);
    return conditions;
}

} // namespace earthmat
