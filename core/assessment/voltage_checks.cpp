#include "core/assessment/voltage_checks.hpp"

#include "core/assessment/standing.hpp"
#include "core/assessment/verdict.hpp"
#include "core/circuit/network_paths.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/solver/metal_state.hpp"
#include "core/solver/solution.hpp"
#include "core/standards/earth_current.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

/// For every two patches that are not barred, so that a map finds a limit wherever it looks.
std::map<Footing, Limits> limitsFor(const Design& design, const Fault& fault, const GroundCover& cover) {
    if (!design.criteria)
        return {};
    std::map<Patch, Standing> standings;
    for (Patch patch = barePatch; patch < cover.size(); ++patch)
        if (!cover.barred(patch) &&
            (patch != surfacedPatch || design.surface || !cover[patch].area().empty()) &&
            (patch != compoundPatch || !cover[patch].area().empty()))
            standings[patch] = standingOn(design, patch);
    std::map<Footing, Limits> limits;
    for (const auto& [one, first] : standings) {
        limits[Footing::bothOn(one)].touch = touchLimit(*design.criteria, first, fault.shockTime());
        for (const auto& [other, second] : standings)
            if (one <= other)
                limits[{one, other}].step = stepLimit(*design.criteria, first, second, fault.shockTime());
    }
    return limits;
}

/// Without its ground.
std::pair<CheckId, Message> identityOf(const Design& design, const Exposure& exposure,
                                       const Network& network) {
    if (exposure.fence) {
        const std::string& name = design.fences[*exposure.fence].name;
        const std::vector fence{idIn(design.fences, *exposure.fence)};
        if (exposure.side == FenceSide::Inside)
            return {{CheckKind::TouchFenceInside, fence}, phrase("Touch voltage inside fence “{}”", name)};
        if (exposure.side == FenceSide::Outside)
            return {{CheckKind::TouchFenceOutside, fence}, phrase("Touch voltage outside fence “{}”", name)};
        return {{CheckKind::TouchFence, fence}, phrase("Touch voltage at fence “{}”", name)};
    }
    if (exposure.item) {
        const std::string& name = design.equipment[*exposure.item].name;
        const std::vector item{idIn(design.equipment, *exposure.item)};
        if (exposure.concern == Concern::StepOffMat)
            return {{CheckKind::StepOffMat, item}, phrase("Step voltage off the operator mat of “{}”", name)};
        if (exposure.atDoor)
            return {{CheckKind::TouchDoor, item}, phrase("Touch voltage at the doors of “{}”", name)};
        return {{CheckKind::TouchEquipment, item}, phrase("Touch voltage at “{}”", name)};
    }
    const std::string& electrode = network.electrodes[exposure.hazard.electrode];
    switch (exposure.concern) {
    case Concern::Touch:
        return {{CheckKind::Touch}, phrase("Touch voltage")};
    case Concern::TouchOutside:
        return {{CheckKind::TouchOutside}, phrase("Touch voltage just outside the grid")};
    case Concern::TouchOutlying:
        return {{CheckKind::TouchOutlying}, phrase("Touch voltage at outlying electrodes")};
    case Concern::TouchOther:
        return {{CheckKind::TouchOther, {}, {electrode}}, phrase("Touch voltage at “{}”", electrode)};
    case Concern::TouchOtherBuried:
        return {{CheckKind::TouchBuried, {}, {electrode}},
                phrase("Touch voltage above buried “{}”", electrode)};
    case Concern::TouchOpen:
        return {{CheckKind::TouchOpen}, phrase("Touch voltage inside the open outline")};
    case Concern::Step:
    case Concern::StepOffMat:
        break;
    }
    return {{CheckKind::Step}, phrase("Step voltage")};
}

/// Null if nobody can stand on the exposure's ground.
const FaultField* worstFieldFor(const FaultResult& fault, std::size_t exposure) {
    const std::span<const FaultField> fields = fault.fields();
    const FaultField& worst = *std::ranges::max_element(fields, {}, [&](const FaultField& field) {
        const std::optional<WorstCase> found = field.worst(exposure);
        return found ? found->peak.voltage * (1 + found->error) : -1;
    });
    return worst.worst(exposure) ? &worst : nullptr;
}

/// One foot is on the metal, where only a shoe adds any resistance.
void judgeAsStepOffMat(const Design& design, const Fault& fault, const Exposure& exposure, Check& check) {
    const Area mats = footprintsOf(design.equipment[exposure.item.value()], StandingKind::OperatorMat);
    check.to = Region::inside(mats).nearest(check.at.value(), 2 * stride);
    check.limit.reset();
    if (!design.criteria)
        return;
    const Standing ground = standingOn(design, exposure.footing.one);
    const Standing mat{
        {0, 1},
        ground.bodyKg,
        ground.shoes.value_or(std::min(ground.additionalResistance, rulesOf(design).shoesOnAnyGround())),
        ground.isPublic};
    check.limit = stepLimit(*design.criteria, mat, ground, fault.shockTime());
    check.clause = stepClause(*design.criteria, mat, ground, fault.shockTime());
}

std::optional<Check> voltageCheck(const Design& design, const Fault& given, const FaultResult& fault,
                                  const Response& response, std::size_t index) {
    const FaultField* field = worstFieldFor(fault, index);
    if (field == nullptr)
        return std::nullopt;
    const Exposure& exposure = response.ground.exposures[index];
    const WorstCase worst = field->worst(index).value();
    const bool step = exposure.concern == Concern::Step;

    auto [id, name] = identityOf(design, exposure, response.network);
    id.ground = groundOf(design, exposure.footing);
    Check check = newCheck(design, std::move(id), withFooting(name, design, exposure.footing));
    if (exposure.fence)
        check.fence = design.fences[*exposure.fence].name;
    if (exposure.footing.other >= firstZonePatch)
        check.zone = design.zones[exposure.footing.other - firstZonePatch].name;
    check.value = worst.peak.voltage;
    check.error = worst.error;
    check.at = worst.peak.at;
    check.faultAt = field->faultAt();
    if (step)
        check.to = worst.peak.to;
    const Limits limits = fault.limitsOn(exposure.footing);
    check.limit = step ? limits.step : limits.touch;
    check.electrode = exposure.hazard.electrode;
    if (exposure.concern == Concern::StepOffMat)
        judgeAsStepOffMat(design, given, exposure, check);
    else if (design.criteria && step)
        check.clause = stepClause(*design.criteria, standingOn(design, exposure.footing.one),
                                  standingOn(design, exposure.footing.other), given.shockTime());
    else if (design.criteria)
        check.clause =
            touchClause(*design.criteria, standingOn(design, exposure.footing.one), given.shockTime());
    if (check.outcome() == Outcome::Fail && check.value <= check.limit)
        check.notes = {message("over_by_error",
                               "The voltage is over the limit only when its estimated error is added.")};
    return check;
}

/// With impedance the voltage changes along a span, and so is tried all round its ground.
void findHandToHand(const HandSpan& span, const FaultResult& result, Check& check) {
    constexpr double spacing = 2;
    std::vector<Vec2> places{span.at};
    if (result.withImpedance)
        for (const auto& [a, b] : span.ground.edges())
            for (int i = 0; i * spacing < distance(a, b); ++i)
                places.push_back(a + i * spacing * unit(b - a));
    for (const FaultField& field : result.fields())
        for (const Vec2 place : places)
            if (const double volts = field.metalDifference(place, span.first, place, span.second);
                volts > check.value) {
                check.value = volts;
                check.at = place;
                check.faultAt = field.faultAt();
                // Each potential is known about as well as the EPR is.
                check.error = 2 * field.riseError() * result.epr / std::max(volts, 1e-3 * result.epr + 1e-9);
            }
}

/// For each two electrodes, where the limit is lowest. No footing lies in the current's path.
std::vector<Check> handToHandChecks(const Design& design, const Fault& fault, const FaultResult& result,
                                    const Response& response) {
    std::map<std::tuple<bool, std::size_t, std::size_t>, Check> byPair;
    for (const HandSpan& span : response.ground.handSpans) {
        const std::string& first = response.network.electrodes[span.first];
        const std::string& second = response.network.electrodes[span.second];
        Check check = span.toPlant
                          ? newCheck(design, {CheckKind::HandToPlant, {}, {second}},
                                     phrase("Hand-to-hand voltage between “{}” and equipment", second))
                          : newCheck(design, {CheckKind::HandToHand, {}, {first, second}},
                                     phrase("Hand-to-hand voltage between “{}” and “{}”", first, second));
        findHandToHand(span, result, check);
        if (!result.limits.empty()) {
            const Standing standing = standingOn(design, span.patch);
            check.limit = handToHandLimit(design.criteria.value(), standing, fault.shockTime());
            check.clause = handToHandClause(design.criteria.value(), standing, fault.shockTime());
        }
        Check& kept = byPair.emplace(std::tuple(span.toPlant, span.first, span.second), check).first->second;
        kept = check.limit < kept.limit ? check : kept;
    }
    std::vector<Check> checks;
    checks.reserve(byPair.size());
    for (const auto& entry : byPair)
        checks.push_back(entry.second);
    return checks;
}

void keepTighter(Check& kept, const Check& other) {
    const auto rank = [](const Check& check) { return std::pair(check.utilisation(), check.value); };
    if (barsPassIfOver(other) && rank(other) > rank(kept))
        kept = other;
}

/// The result must have its fields, its EPR and its limits.
void addVoltages(const Design& design, const Fault& fault, const Response& response, FaultResult& result) {
    const auto highest = [&](auto figure) {
        return figure(*std::ranges::max_element(result.fields(), {}, figure));
    };
    for (const Probe& probe : design.probes)
        result.probePotentials.push_back(
            highest([&](const FaultField& field) { return field.surfacePotential(probe.at); }));
    for (std::size_t electrode = 0; electrode < response.network.electrodes.size(); ++electrode)
        result.electrodePotentials.push_back(
            raisingMost(electrode, result, response).metalPotential(electrode));

    std::map<Concern, Check> byConcern;
    for (std::size_t i = 0; i < response.ground.exposures.size(); ++i)
        if (const std::optional<Check> check = voltageCheck(design, fault, result, response, i)) {
            keepTighter(check->id.family() == CheckFamily::Step ? result.tightestStep : result.tightestTouch,
                        result.checks.emplace_back(*check));
            if (Check& kept = byConcern[response.ground.exposures[i].concern]; check->value > kept.value)
                kept = *check;
        }
    for (const Check& check : handToHandChecks(design, fault, result, response))
        keepTighter(result.tightestTouch, result.checks.emplace_back(check));
    result.touch = byConcern.at(Concern::Touch);
    result.step = byConcern.at(Concern::Step);
    if (byConcern.contains(Concern::TouchOutside))
        result.touchOutside = byConcern.at(Concern::TouchOutside);
}

/// Gives the result its currents and its impedance, from a grid of this impedance.
void takeFlow(const Design& design, NetworkFlow flow, Phasor impedance, FaultResult& result) {
    result.currentPaths = currentPaths(design, flow);
    result.earthCurrent = std::abs(flow.gridCurrent + flow.parallelCurrent);
    result.combinedImpedance = 1.0 / (1.0 / impedance + flow.parallelAdmittance);
    result.network = std::make_shared<const NetworkFlow>(std::move(flow));
}

Phasor withParallelPaths(const Design& design, Phasor impedance) {
    return 1.0 / (1.0 / impedance + admittanceOf(design.parallelPaths, earthReturnOf(design)));
}

} // namespace

std::optional<std::size_t> worstExposure(const Response& response, Concern concern) {
    const auto& cases = response.solved->worstCases;
    std::optional<std::size_t> worst;
    for (std::size_t i = 0; i < cases.size(); ++i)
        if (response.ground.exposures[i].concern == concern && cases[i] &&
            (!worst || cases[i]->peak.voltage > cases[*worst]->peak.voltage))
            worst = i;
    return worst;
}

FaultResult checkVoltages(const Design& design, const Fault& fault,
                          const std::shared_ptr<const Response>& solved, const NetworkFault* network) {
    const Response& response = *solved;
    const double resistance = response.solved->solution.resistance();
    FaultResult result{.name = fault.name,
                       .decrementFactor = decrementFactor(fault, design.frequency),
                       .limits = limitsFor(design, fault, response.ground.cover)};
    if (network != nullptr) {
        takeFlow(design, network->flow(), resistance, result);
        result.epr = std::abs(result.network->rise);
    } else {
        result.epr = riseOf(design, fault, resistance);
        result.combinedImpedance = withParallelPaths(design, resistance);
        result.earthCurrent = result.epr / std::abs(result.combinedImpedance);
        result.currentPaths = currentPaths(design, fault, resistance);
    }
    result.gridCurrent = result.epr / resistance;
    result.eprAtFault = result.epr;
    result.field = {{solved, &response.solved.value()}, result.gridCurrent};
    addVoltages(design, fault, response, result);
    return result;
}

FaultResult checkVoltages(const Design& design, const Fault& fault, const Response& response,
                          const ScaledFeed& feed, const std::shared_ptr<const PlacedSolutions>& solved,
                          const NetworkFault* network) {
    const std::vector<ConvergedSolution>& places = solved->places;
    const ConvergedSolution& highest =
        *std::ranges::max_element(places, {}, [](const ConvergedSolution& one) {
            return std::pair(std::ranges::any_of(one.worstCases, &std::optional<WorstCase>::has_value),
                             one.solution.resistance());
        });
    const MetalState& metal = *highest.solution.metal();
    const Phasor scale = feed.amperes * feed.phase;
    FaultResult result{.name = fault.name,
                       .decrementFactor = decrementFactor(fault, design.frequency),
                       .gridCurrent = std::abs(scale * metal.gridCurrent),
                       .epr = std::abs(scale * metal.rise),
                       .limits = limitsFor(design, fault, response.ground.cover)};
    if (network != nullptr) {
        std::vector<Phasor> atPorts = metal.portPotentials;
        for (Phasor& potential : atPorts)
            potential *= scale;
        takeFlow(design, network->flowAt(atPorts), metal.impedance, result);
    } else {
        result.currentPaths = currentPaths(design, fault, scale * metal.rise, scale * metal.gridCurrent);
        result.earthCurrent =
            std::abs(std::ranges::find(result.currentPaths, "earth", &CurrentPath::key)->current);
        result.combinedImpedance = withParallelPaths(design, metal.impedance);
    }
    result.eprAtFault = result.epr;
    ImpedanceFigures& figures = result.withImpedance.emplace(ImpedanceFigures{
        .highestAt = metal.at, .impedance = metal.impedance, .error = highest.resistanceError});
    for (const ConvergedSolution& place : places) {
        figures.placesTried.push_back(place.solution.metal()->at);
        figures.fields.emplace_back(std::shared_ptr<const ConvergedSolution>(solved, &place), feed.amperes);
    }
    addVoltages(design, fault, response, result);

    const bool byTouchOrStep =
        !result.limits.empty() && result.tightest().id.family() != CheckFamily::HandToHand;
    figures.at = (byTouchOrStep ? result.tightest() : result.touch).faultAt.value();
    const std::size_t shown =
        std::ranges::find(figures.placesTried, figures.at) - figures.placesTried.begin();
    result.field = figures.fields[shown];
    figures.neutralAt = places[shown].solution.metal()->neutralAt;
    figures.inductiveShare = places[shown].solution.metal()->inductiveShare;
    return result;
}

// A place that was left on a coarse mesh was behind the others there, and only that mesh makes it seem
// higher.
const FaultField& raisingMost(std::size_t electrode, const FaultResult& result, const Response& response) {
    return *std::ranges::max_element(result.fields(), {}, [&](const FaultField& field) {
        bool refined = false;
        for (std::size_t i = 0; i < response.ground.exposures.size(); ++i)
            refined = refined || field.worst(i);
        return std::pair(refined, field.metalPotential(electrode));
    });
}

} // namespace earthmat
