#include "core/assessment/metal_model.hpp"

#include "core/assessment/cases.hpp"
#include "core/geometry/wire.hpp"
#include "core/standards/internal_impedance.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

template <class Object>
const Object* needingCoveringChecked(const SharedList<Object>& list) {
    const auto found = std::ranges::find_if(list, [](const Object& one) {
        return one.covering &&
               (one.electrode != mainElectrode || one.covering->isCoating() || one.covering->withstand);
    });
    return found != list.end() ? &*found : nullptr;
}

std::optional<std::string> coveredElectrodeOf(const Design& design) {
    std::optional<std::string> name;
    const auto lookIn = [&](const auto& list) {
        if (const auto* covered = needingCoveringChecked(list))
            name = covered->electrode;
    };
    lookIn(design.grids);
    lookIn(design.rings);
    lookIn(design.rods);
    lookIn(design.conductors);
    return name;
}

} // namespace

MetalImpedance metalImpedanceOf(const Design& design) {
    return design.criteria ? design.criteria->metalImpedance : MetalImpedance::Auto;
}

std::optional<Message> uncheckedIfEquipotential(const Design& design) {
    if (std::ranges::any_of(design.conductors, [](const Conductor& one) { return !one.runsOn.empty(); }))
        return message("impedance_for_running_on", "A conductor runs on beyond the drawing.");
    if (const std::optional<std::string> name = coveredElectrodeOf(design))
        return message("impedance_for_covering", "The electrode “{}” has a covering.", *name);
    if (!design.controlCables.empty())
        return message("impedance_for_cables", "The design has control cables to check.");
    for (const Conductor& conductor : design.conductors)
        if (conductor.touchLimit)
            return message("impedance_for_touch_limit", "The electrode “{}” has a touch limit of its own.",
                           conductor.electrode);
    return std::nullopt;
}

std::optional<Message> needForImpedance(const Design& design) {
    if (std::optional<Message> unchecked = uncheckedIfEquipotential(design))
        return unchecked;
    if (!design.bonds.empty() || std::ranges::any_of(design.conductors, &Conductor::insulated))
        return message("impedance_for_bonds", "The design has bonds or insulated conductors.");
    if (!design.pileRows.empty())
        return message("impedance_for_rows", "The design has rows of piles.");
    if (design.criteria && design.criteria->heating.byCarriedCurrent)
        return message("impedance_for_sizing",
                       "The conductors are to be sized for the current that they carry.");
    for (const Fault& fault : design.faults)
        if (fault.at || fault.neutralAt)
            return message("impedance_for_place", "Fault “{}” has a place.", fault.name);
    for (const PowerLine& line : design.network.lines)
        if (line.at && std::ranges::any_of(design.faults, &Fault::usesNetwork))
            return message("impedance_for_landing", "The line “{}” has a place on the grid.", line.name);
    return std::nullopt;
}

std::optional<Message> objectionToEquipotential(const Study& study) {
    for (const Case& one : casesOf(study))
        if (one.fault->dropObjection)
            return one.fault->dropObjection;
    return std::nullopt;
}

Message metalModelExplained(const Study& study, const Message& reason) {
    if (study.withImpedance)
        return sentences(
            {message("with_impedance", "The conductors are solved with their impedance."), reason});
    std::optional<double> drop;
    for (const Case& one : casesOf(study))
        if (const auto check =
                std::ranges::find(one.fault->checks, CheckId{CheckKind::VoltageDrop}, &Check::id);
            check != one.fault->checks.end())
            drop = std::max(drop, check->value);
    return sentences(
        {metalImpedanceOf(study.design) == MetalImpedance::Never
             ? message("equipotential", "Each electrode is solved as equipotential, as the criteria ask.")
             : message("equipotential", "Each electrode is solved as equipotential."),
         drop ? phrase("The voltage drop along the conductors is estimated at {} of the EPR.",
                       asPercent(*drop / 100, 1))
              : Message()});
}

MetalProperties metalPropertiesOf(const Design& design, const Network& network) {
    // The ground that is assessed ends at the reach, and its edge must count.
    MetalProperties metal{.frequency = design.frequency,
                          .reach = std::max(armsReach, groundRulesOf(design).reach) + 2 * weldDistance};
    const MetalOrigin* last = nullptr;
    for (const MetalOrigin& origin : network.origins) {
        metal.internalImpedances.push_back(
            last != nullptr && last->sameMetalAs(origin)
                ? metal.internalImpedances.back()
                : internalImpedance(origin.section, origin.material, origin.permeability, design.frequency));
        last = &origin;
    }
    return metal;
}

} // namespace earthmat
