#include "core/assistant/cures.hpp"
#include "core/assistant/grid_changes.hpp"
#include "core/assistant/trenches.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/objects.hpp"
#include "core/standards/metals.hpp"

namespace earthmat {

namespace {

/// Past this share of the drop along the conductors, inductance governs.
constexpr double mostlyInductive = 0.5;
/// A drop that is a smaller share of the failing voltage is not what makes it fail.
constexpr double leastTellingDrop = 0.1;

/// The inductive share in the fault that has the tightest check, if the drop along the metal tells there.
std::optional<double> inductiveShareOf(const Study& study) {
    const Utilisation utilisation = utilisationOf(study);
    const std::vector<AimFigure> aims = aimFiguresOf(study);
    const bool aimGoverns = !aims.empty() && aims.front().check && aims.front().share > utilisation.use;
    const Check tightest = aimGoverns ? *aims.front().check : utilisation.check;
    const FaultResult& fault = *study.governingFault();
    if (!fault.withImpedance || (tightest.id.family() == CheckFamily::Conductor && !aimGoverns) ||
        fault.field.widestSpread().voltage < leastTellingDrop * tightest.value.value_or(0))
        return std::nullopt;
    return fault.withImpedance->inductiveShare;
}

/// Copper in place of a poorer conductor, and after that larger sizes.
std::optional<Proposal> withBetterConductor(const Study& failing, const Study& last) {
    if (inductiveShareOf(last).value_or(1) >= mostlyInductive)
        return std::nullopt;
    const auto inCopper = [](Design design) {
        changeOpenMetal<Grid, Conductor, EarthRing>(design, [](auto& metal) {
            if (metal.material == Material::NotGiven ||
                constantsOf(metal.material).family == MetalFamily::Copper)
                return;
            metal.material = Material::Copper;
            metal.permeability.reset();
        });
        return design;
    };
    const std::string caution =
        inCopper(failing.design) == failing.design
            ? ""
            : say("Buried steel that is bonded to copper corrodes faster. Check any that remains.");
    Design design = inCopper(last.design);
    if (design != last.design)
        return Proposal{say("Use copper for the buried conductors"), design, false, caution};

    // The thinnest has the most resistance, and so goes first.
    double least = std::numeric_limits<double>::infinity();
    changeOpenMetal<Grid, Conductor, EarthRing>(
        design, [&](const auto& metal) { least = std::min(least, crossSectionOf(metal.section)); });
    std::string size;
    changeOpenMetal<Grid, Conductor, EarthRing>(design, [&](auto& metal) {
        if (crossSectionOf(metal.section) >= 1.3 * least)
            return;
        metal.section = nextSizeUp(last.design, StockUse::Conductor, metal.section, 1.3 * least);
        size = stockText(catalogueFor(last.design), metal.section, metal.material, last.design.display.units);
    });
    if (size.empty())
        return std::nullopt;
    return Proposal{say("Use no conductor smaller than {}", size), design, false, caution};
}

/// It joins the grid at each end of the cable, and takes the current that made the difference between them.
std::optional<Proposal> withParallelEarths(const Study& failing, const GridSite& site) {
    const Network& network = failing.response->network;
    Design design = failing.design;
    for (const auto& [check, where] : worstChecks(failing))
        if (check->id.kind == CheckKind::ControlCable && check->failsDesign()) {
            Conductor earth = site.wire;
            earth.points = {placeOnMain(network, check->at.value()), placeOnMain(network, check->to.value())};
            if (stretchesOf({earth.points.front().plan(), earth.points.back().plan()}, site.keepOut).empty())
                design.conductors.append(earth);
        }
    const std::size_t count = design.conductors.size() - failing.design.conductors.size();
    if (count == 0)
        return std::nullopt;
    return Proposal{say(counted(count, "Lay a parallel earth conductor between the ends of {} control cable",
                                "Lay parallel earth conductors between the ends of {} control cables")),
                    design};
}

/// The difference falls fastest with more paths away from the place where the current enters.
std::optional<Proposal> withMorePaths(const GridSite& site, const Study& last) {
    Design design = last.design;
    for (const AimFigure& aim : aimFiguresOf(last)) {
        if (aim.share <= 1 || !aim.check || aim.check->id.kind != CheckKind::PotentialDifference)
            continue;
        const Vec2 from = placeOnMain(last.response->network, aim.check->at.value()).plan();
        const double reach = distance(from, aim.check->to.value());
        for (const MeshSize& mesh : meshSizesOf(last.response->network))
            if (Region::inside(mesh.ground).nearest(from, reach / 5))
                for (const PlanLine line : trenchesAcross(site, mesh.ground, 2))
                    design.conductors.append(site.conductorOn(line));
        for (const PlanLine span : stretchesOf({from, *aim.check->to}, site.enclosed))
            for (const PlanLine line : trenchesAlong(site, span))
                design.conductors.append(site.conductorOn(line));
    }
    if (design == last.design)
        return std::nullopt;
    return Proposal{say("Add conductors that lead away from the highest potential"), design};
}

} // namespace

std::vector<Cure> impedanceCures(const Study& failing, const GridSite& site) {
    if (!failing.withImpedance)
        return {};
    return {{"better_conductor",
             [&](int round, const Study& last) {
                 return round < 4 ? withBetterConductor(failing, last) : std::nullopt;
             }},
            {"parallel_earth",
             [&](int round, const Study&) {
                 return round == 0 ? withParallelEarths(failing, site) : std::nullopt;
             }},
            {"more_paths", [&](int round, const Study& last) {
                 return round < 4 ? withMorePaths(site, last) : std::nullopt;
             }}};
}

std::string whyNotLargerConductor(const Study& failing) {
    const std::optional<double> share = inductiveShareOf(failing);
    return share >= mostlyInductive
               ? say("A larger conductor is not advised: {} of the voltage drop along the grid is inductive. "
                     "More paths away from the fault lower it.",
                     asPercent(share.value()))
               : "";
}

} // namespace earthmat
