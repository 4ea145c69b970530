#include "core/assessment/transfer_checks.hpp"

#include "core/assessment/network_remarks.hpp"
#include "core/assessment/standing.hpp"
#include "core/assessment/third_parties.hpp"
#include "core/assessment/voltage_checks.hpp"
#include "core/base/closest.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/footprint.hpp"
#include "core/standards/own_limits.hpp"
#include "core/standards/rules.hpp"
#include "core/standards/transfer_limits.hpp"

namespace earthmat {

namespace {

/// What the voltage drop along the conductors multiplies the EPR by, near the fault.
double riseFactor(const FaultResult& result) {
    return result.eprAtFault > result.epr ? result.eprAtFault / result.epr : 1;
}

void addDropNote(const FaultResult& result, Check& check) {
    if (riseFactor(result) >= 1.005)
        check.notes.push_back(message("raised_for_drop",
                                      "The figure is raised by {} for the estimated conductor voltage drop.",
                                      asPercent(riseFactor(result) - 1, 1)));
    else if (riseFactor(result) > 1)
        check.notes.push_back(
            message("raised_for_drop", "The figure includes the estimated conductor voltage drop."));
}

/// To remote earth. Metal and soil near the fault rise with the grid there.
void setPotential(Check& check, double potential, const FaultResult& result) {
    check.value = potential * riseFactor(result);
    // Each potential is known to about as many volts as the EPR is.
    check.error = result.riseError() * std::min(result.epr / std::max(potential, 1e-9), 10.0);
}

Check withPotential(Check check, std::size_t electrode, const FaultResult& result, const Response& response) {
    setPotential(check, std::abs(result.electrodePotentials[electrode]), result);
    if (electrode > 0)
        check.at = planLines(response.network, electrode).front().a;
    check.faultAt = raisingMost(electrode, result, response).faultAt();
    return check;
}

void checkCarriedAway(const Design& design, const Fault& fault, const Response& response,
                      FaultResult& result) {
    const Criteria& criteria = design.criteria.value();
    const Rules& rules = rulesOf(criteria);
    const Standing remote = standingFarAway(design);
    const std::vector<std::string>& names = response.network.electrodes;
    for (std::size_t electrode = 0; electrode < names.size(); ++electrode) {
        const std::string& name = names[electrode];
        const auto closesSite = [&](const Fence& fence) {
            return fence.isOf(name) && isClosed(fence.points);
        };
        if (!rules.makes(electrode == 0 ? CheckKind::TransferredRise : CheckKind::TransferredPotential) ||
            (electrode > 0 && (std::ranges::any_of(design.fences, closesSite) ||
                               response.network.isReinforcementAlone(electrode) ||
                               (rules.lowVoltage() != nullptr && name == criteria.lowVoltage.electrode))))
            continue;
        Check check = withPotential(
            electrode == 0 ? newCheck(design, {CheckKind::TransferredRise}, phrase("Transfer potential"))
                           : newCheck(design, {CheckKind::TransferredPotential, {}, {name}},
                                      phrase("Transfer potential on “{}”", name)),
            electrode, result, response);
        check.limit = touchLimit(criteria, remote, fault.shockTime());
        check.notes = {
            message("transfer_limit",
                    "The limit is the permissible touch voltage for a person far away on bare soil: {}.",
                    touchExplained(criteria, remote, fault.shockTime()))};
        if (check.outcome() == Outcome::Fail)
            check.notes.insert(
                check.notes.begin(),
                electrode == 0 && reliesOnEarthedWires(design)
                    ? message("isolate_services",
                              "Isolate any pipes, rails and other services that lead away from this "
                              "electrode. The earth wires, neutrals and cable sheaths that carry fault "
                              "current must stay connected, so assess the potential that they transfer.")
                    : message("isolate_services", "Isolate any pipes, rails, neutrals and cable "
                                                  "sheaths that lead away from this electrode."));
        addDropNote(result, check);
        result.checks.push_back(check);
    }
}

Check separationCheck(const Design& design, const Network& network, std::size_t electrode) {
    Check check = newCheck(design, {CheckKind::LvSeparation, {}, {network.electrodes[electrode]}},
                           phrase("Separation of the HV and LV electrodes"));
    check.limit = rulesOf(design).lowVoltage()->leastSeparation();
    check.limitIsLeast = true;
    const std::vector<PlanLine> grid = planLines(network, 0);
    for (const auto& [a, b] : planLines(network, electrode))
        for (const PlanLine& line : grid)
            if (const Approach nearest = closestApproach(a, b, line.a, line.b);
                !check.value || nearest.distance < *check.value) {
                check.value = std::max(toMicrometre(nearest.distance), 1e-3);
                check.at = along(a, b, nearest.first);
            }
    return check;
}

Check resistanceCheck(const Design& design, const ConvergedSolution& earth, std::optional<Vec2> at) {
    const std::string& name = design.criteria.value().lowVoltage.electrode;
    Check check = newCheck(design, {CheckKind::LvResistance, {}, {name}},
                           phrase("Resistance of the LV electrode “{}”", name));
    check.value = earth.solution.resistance();
    check.error = earth.resistanceError;
    check.limit = rulesOf(design).lowVoltage()->mostResistance();
    check.at = at;
    check.notes = {message("lv_solved_alone",
                           "The electrode is solved on its own, with no other earth on the LV network.")};
    if (check.limit)
        check.notes.push_back(message("lv_most_resistance", "Its resistance must not exceed {}.",
                                      asResistance(*check.limit).asGiven()));
    return check;
}

/// A word that only fills the field is no mitigation.
bool isMitigated(const ThirdParty& party) {
    std::string letters;
    for (const unsigned char byte : party.mitigation)
        if (byte > 127 || std::isalnum(byte) != 0)
            letters += static_cast<char>(std::tolower(byte));
    return !std::set<std::string>{"", "none", "no", "nil", "na", "tbc", "tbd"}.contains(letters);
}

Check thirdPartyCheck(const Design& design, std::size_t index, const Fault& fault, const Response& response,
                      const FaultResult& result) {
    const ThirdParty& party = design.thirdParties[index];
    Check check = newCheck(design, {CheckKind::ThirdParty, {idIn(design.thirdParties, index)}},
                           phrase("Potential at “{}”", party.name));
    const HighestPotential highest = highestPotentialAt(party, result, response.network);
    setPotential(check, highest.volts, result);
    check.at = highest.at;
    check.faultAt = highest.faultAt;
    const ThirdPartyLimit limit = limitFor(party, design, fault, riseOverTouchOf(result));
    check.limit = limit.volts;
    check.clause = limit.clause.empty() ? check.clause : limit.clause;
    check.notes = {limit.basis};
    check.decides = check.decides && !isMitigated(party);
    addDropNote(result, check);
    if (isMitigated(party))
        check.notes.push_back(message("mitigation", "Its mitigation: {}", party.mitigation));
    return check;
}

void checkLowVoltage(const Design& design, const Fault& fault, const Response& response, FaultResult& result,
                     const Monitor& monitor) {
    const Criteria& criteria = design.criteria.value();
    double limit = lowVoltageLimit(criteria, fault, riseOverTouchOf(result));
    Message basis = lowVoltageLimitExplained(criteria, fault, riseOverTouchOf(result));
    if (const LimitTable* table = tableFor(criteria, LimitedVoltage::LvEarth, {}, fault.shockTime());
        table != nullptr && limitIn(*table, fault.shockTime()) < limit) {
        limit = limitIn(*table, fault.shockTime());
        basis = message("limit_from_table", "The limit is {}.", tableWorking(*table, fault.shockTime()));
    }

    Check combined = withPotential(
        newCheck(design, {CheckKind::CombinedEarths}, phrase("EPR for combining HV and LV earths")), 0,
        result, response);
    combined.limit = limit;
    const bool within = combined.outcome() == Outcome::Pass;
    result.earthsMayCombine = within || criteria.globalEarthingSystem;
    combined.notes = {
        within ? message("earths_may_combine", "The HV and LV earths may be combined.")
        : criteria.globalEarthingSystem
            ? message("earths_combine_in_global_system", "The HV and LV earths may be combined, but only as "
                                                         "part of a global earthing system (6.1.3).")
            : message("earths_must_be_separate", "An LV supply that leaves the site needs a separate earth."),
        basis};
    addDropNote(result, combined);
    result.checks.push_back(combined);
    if (!within && !criteria.globalEarthingSystem) {
        std::vector<FaultField> raised;
        for (const FaultField& field : result.fields())
            raised.push_back(field.scaled(riseFactor(result)));
        result.lowVoltageZone = traceHotZone(response, raised, limit, monitor);
    }

    const std::string& name = criteria.lowVoltage.electrode;
    const std::size_t electrode = response.network.indexOf(name);
    if (electrode == response.network.electrodes.size())
        return;
    Check drawn = withPotential(newCheck(design, {CheckKind::LvPotential, {}, {name}},
                                         phrase("Transfer potential on the LV electrode “{}”", name)),
                                electrode, result, response);
    drawn.limit = limit;
    drawn.notes = {basis};
    addDropNote(result, drawn);
    result.checks.push_back(drawn);
    if (response.lowVoltageEarth && rulesOf(criteria).makes(CheckKind::LvResistance))
        result.checks.push_back(resistanceCheck(design, *response.lowVoltageEarth, drawn.at));
    if (rulesOf(criteria).makes(CheckKind::LvSeparation))
        result.checks.push_back(separationCheck(design, response.network, electrode));
}

void classifySite(const Design& design, const Fault& fault, const Response& response, FaultResult& result) {
    Check check =
        withPotential(newCheck(design, {CheckKind::HotSite}, phrase("Site classification (hot or cold)")), 0,
                      result, response);
    check.limit = hotSiteLimit(fault);
    const bool hot = check.outcome() == Outcome::Fail;
    result.hotSite = hot;
    check.notes = {
        hot ? message("site_is_hot", "The site is hot.") : message("site_is_cold", "The site is cold."),
        message(
            "hot_site_threshold",
            "The EPR threshold is 430 V, or 650 V where high-reliability protection clears within 0.2 s.")};
    addDropNote(result, check);
    result.checks.push_back(check);
}

Check gateCheck(const Design& design, std::size_t index) {
    const Fence& fence = design.fences[index];
    Check check = newCheck(design, {CheckKind::GateBonding, {idIn(design.fences, index)}},
                           phrase("Bonding across the gates of “{}”", fence.name));
    check.at = gateOpenings(fence).front().between.a;
    check.fence = fence.name;
    check.notes = {message("bond_gates",
                           "The posts and leaves of each gate must be bonded together, because the fence "
                           "“{}” is solved as one piece.",
                           fence.name)};
    return check;
}

} // namespace

void addTransferChecks(const Design& design, const Fault& fault, const Response& response,
                       FaultResult& result, const Monitor& monitor) {
    const Rules& rules = rulesOf(design);
    checkCarriedAway(design, fault, response, result);
    if (rules.makes(CheckKind::CombinedEarths))
        checkLowVoltage(design, fault, response, result, monitor);
    if (rules.makes(CheckKind::HotSite))
        classifySite(design, fault, response, result);
    for (std::size_t i = 0; i < design.thirdParties.size(); ++i)
        result.checks.push_back(thirdPartyCheck(design, i, fault, response, result));
    for (std::size_t i = 0; i < design.fences.size() && rules.makes(CheckKind::GateBonding); ++i)
        if (design.fences[i].isMetal() && !design.fences[i].gates.empty())
            result.checks.push_back(gateCheck(design, i));
}

} // namespace earthmat
