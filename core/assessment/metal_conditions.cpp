#include "core/assessment/metal_conditions.hpp"

#include "core/assessment/cases.hpp"
#include "core/assessment/fault_feed.hpp"
#include "core/standards/rules.hpp"

#include <map>

namespace earthmat {

namespace {

/// Beyond its running end, coated metal is taken to be in remote earth, which holds below this share of the
/// EPR.
constexpr double mostAtRunningEnd = 0.05;

void addOfBlankLimits(const Study& study, std::vector<Message>& conditions) {
    for (const auto& [check, where] : worstChecks(study)) {
        if (check->limit || !check->value)
            continue;
        const Quantity volts = asVoltage(*check->value * (1 + check->error));
        const Message when = caseOf(study, *where.season, *where.fault);
        if (check->id.kind == CheckKind::CoatingStress)
            conditions.push_back(message("coating_must_withstand",
                                         "The coating of “{}” must withstand {}, which it has at {} for {}. "
                                         "No withstand voltage is given.",
                                         check->id.electrodes.front(), volts, check->at.value(), when));
        else if (check->id.kind == CheckKind::ControlCable)
            conditions.push_back(
                message("cable_must_withstand",
                        "The control cable “{}” must withstand {} between its ends, for {}. No withstand "
                        "voltage is given.",
                        objectIn(study.design.controlCables, check->id.objects.front())->name, volts, when));
    }
}

void addOfFaultPlaces(const Study& study, std::vector<Message>& conditions) {
    const Design& design = study.design;
    const Network& network = study.response->network;
    for (std::size_t i = 0; i < design.faults.size(); ++i) {
        const Fault& fault = design.faults[i];
        if (!fault.at)
            continue;
        const Vec2 entry = study.faults[i].withImpedance.value().at;
        // A fault with no place is tried everywhere, and so covers its like.
        if (std::ranges::none_of(design.faults, [&](Fault other) {
                const bool anywhere = !other.at;
                other.name = fault.name;
                other.at = fault.at;
                return anywhere && other == fault;
            }))
            conditions.push_back(message("fault_only_there",
                                         "Fault “{}” is checked only at {}. If it can occur elsewhere, add "
                                         "it there too, or clear its place so that the worst is found.",
                                         fault.name, entry));
        if (const std::optional<std::size_t> bond = bondUnder(downRisers(design, fault), network))
            conditions.push_back(message("fault_on_bond",
                                         "The equipment of fault “{}” must have its own connection to the "
                                         "buried metal at {}, where the current is taken to enter. "
                                         "The fault is placed on the bond “{}”, and the voltage drop along "
                                         "that bond is not in the figures.",
                                         fault.name, entry, network.origins[*bond].object));
    }
}

/// A fence of the main electrode shares the current, and so lowers the drop along the grid.
void addOfFenceRails(const Study& study, std::vector<Message>& conditions) {
    if (study.design.fences.empty())
        return;
    std::map<ObjectId, double> mostCarried;
    for (const Case& one : casesOf(study))
        for (const FaultField& field : one.fault->fields())
            for (const LiveConductor& conductor : field.conductors())
                if (conductor.kind == MetalKind::FenceRail && conductor.electrode == 0) {
                    double& most = mostCarried[field.mesh().origins[conductor.origin].object];
                    most = std::max(most, conductor.current);
                }
    for (const Fence& fence : study.design.fences)
        if (const auto carried = mostCarried.find(fence.id); carried != mostCarried.end())
            conditions.push_back(sentences(
                {message("fence_must_conduct",
                         "The fence “{}” must be continuous, and able to carry {} along its length.",
                         fence.name, asCurrent(carried->second)),
                 fence.rail ? Message()
                            : phrase("No size is given for that, so it is taken to conduct as well as a "
                                     "steel bar as thick as its posts.")}));
}

} // namespace

std::vector<Message> metalConditions(const Study& study) {
    std::vector<Message> conditions;
    if (!study.withImpedance)
        return conditions;
    const Design& design = study.design;
    addOfFaultPlaces(study, conditions);
    for (const Conductor& conductor : design.conductors)
        if (conductor.electrode == mainElectrode && !conductor.runsOn.empty())
            conditions.push_back(
                message("must_run_on",
                        "The conductor at {} must continue for kilometres beyond the drawing with no break "
                        "or insulating joint, because it takes a share of the fault current.",
                        (conductor.runsOn.contains(ConductorEnd::End) ? conductor.points.back()
                                                                      : conductor.points.front())
                            .plan()));
    // Where the standard checks the gates, that check has said so.
    for (const Fence& fence : design.fences)
        if (fence.isMetal() && !fence.gates.empty() && !rulesOf(design).makes(CheckKind::GateBonding))
            conditions.push_back(message("bond_across_gates",
                                         "The posts of each gate in the fence “{}” must be bonded together, "
                                         "because the fence is taken to conduct along its length.",
                                         fence.name));
    addOfFenceRails(study, conditions);
    addOfBlankLimits(study, conditions);
    return conditions;
}

std::vector<Message> metalWarnings(const Study& study) {
    std::vector<Message> warnings;
    if (!study.withImpedance)
        return warnings;
    if (std::ranges::any_of(casesOf(study), [](const Case& one) {
            return !std::ranges::all_of(one.fault->fields(), &FaultField::withinTolerance);
        }))
        warnings.push_back(message("impedance_refinement_stopped",
                                   "With the impedance of the conductors, refinement stopped short of the "
                                   "chosen accuracy. The verdict allows for the larger errors."));
    for (const Fault& fault : study.design.faults)
        if (fault.hasSiteNeutral() && fault.isOnSite() && !fault.neutralAt)
            warnings.push_back(
                message("no_neutral_place",
                        "Fault “{}”: No place is given for the site's neutral, so its current is taken to "
                        "leave at the corner of the grid that is farthest from the fault.",
                        fault.name));
    const Network& network = study.response->network;
    const Solution& equipotential = *study.solution();
    for (const RunningEnd& end : network.runningOn) {
        const Vec2 at = network.nodes[end.node].plan();
        const bool ofMain = std::ranges::any_of(network.branches, [&](const Branch& branch) {
            return branch.electrode == 0 && branch.origin == end.origin;
        });
        const std::optional<Covering>& covering = network.origins[end.origin].covering;
        const bool coated = covering && covering->isCoating();
        if (const double share = equipotential.potential(at) / equipotential.resistance();
            coated && !ofMain && share > mostAtRunningEnd)
            warnings.push_back(
                message("runs_on_too_near",
                        "A conductor runs on from {}, where the ground is still at {} of the EPR. Beyond "
                        "that it is taken to lie in remote earth, so draw more of it.",
                        at, asPercent(share)));
    }
    return warnings;
}

} // namespace earthmat
