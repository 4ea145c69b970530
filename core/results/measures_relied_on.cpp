#include "core/results/measures_relied_on.hpp"

#include "core/assessment/footwear.hpp"
#include "core/assessment/network_remarks.hpp"
#include "core/assessment/standing.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

Message wiresReliedOn(const Design& design) {
    std::vector<std::string> names;
    const auto add = [&](const std::string& name) {
        if (std::ranges::count(names, name) == 0)
            names.push_back(name);
    };
    for (const PowerLine* line : linesReliedOn(design))
        add(line->name);
    for (const ParallelPath& path : design.parallelPaths)
        add(path.name);
    for (const Fault& fault : design.faults) {
        if (fault.splitFactor < 1)
            add({});
        for (const Infeed& feed : fault.feeds)
            if (feed.screening || feed.reductionFactor < 1)
                add(feed.name);
    }
    const bool someUnnamed = std::erase(names, std::string()) > 0;
    if (names.empty())
        return phrase(
            "The earth wires, neutrals and cable sheaths that leave the site carry fault current, and "
            "must stay connected.");
    std::vector<Message> quoted;
    quoted.reserve(names.size() + 1);
    for (const std::string& name : names)
        quoted.push_back(phrase("“{}”", name));
    if (someUnnamed)
        quoted.push_back(phrase("the site's other lines"));
    return phrase(
        "The earth wires, neutrals or cable sheaths of {} carry fault current, and must stay connected.",
        listed(quoted));
}

} // namespace

std::vector<Message> measuresReliedOn(const Design& design) {
    std::vector<Message> measures;
    if (design.surface && surfaceLayerEarns(design, surfacedPatch))
        measures.push_back(phrase("The surface layer, such as chippings, is {} thick and at least {} when "
                                  "wet, and extends {} beyond the grid.",
                                  asCoverDepth(design.surface->thickness),
                                  asResistivity(design.surface->resistivity),
                                  asLength(design.surface->margin)));
    for (std::size_t i = 0; i < design.zones.size(); ++i)
        if (const Zone& zone = design.zones[i];
            zone.dryConcrete && surfaceLayerEarns(design, firstZonePatch + i))
            measures.push_back(phrase("In “{}”, the concrete floor stays dry.", zone.name));
        else if (zone.surface && surfaceLayerEarns(design, firstZonePatch + i))
            measures.push_back(phrase("In “{}”, the surface layer is {} thick and at least {}.", zone.name,
                                      asCoverDepth(zone.surface->thickness),
                                      asResistivity(zone.surface->resistivity)));
    for (const Fence& fence : design.fences)
        if (fence.isMetal())
            measures.push_back(sentences(
                {fence.electrode == mainElectrode
                     ? phrase("The fence “{}” is bonded to the grid.", fence.name)
                     : phrase(
                           "The fence “{}” is earthed separately, and must never be connected to the grid.",
                           fence.name),
                 fence.grading
                     ? phrase("It has a grading electrode {} outside it.", asLength(fence.grading->offset))
                     : Message(),
                 !fence.bonds ? Message()
                 : fence.bonds->rodLength
                     ? phrase("It has a rod at each corner and gate post, and at least every {}.",
                              asLength(fence.bonds->interval))
                     : phrase("It is tied at each corner and gate post, and at least every {}.",
                              asLength(fence.bonds->interval))}));
    if (!design.bonds.empty() || std::ranges::any_of(design.conductors, &Conductor::insulated))
        measures.push_back(phrase("The bonds and insulated conductors carry fault current, and must be "
                                  "electrically continuous."));
    if (reliesOnEarthedWires(design))
        measures.push_back(wiresReliedOn(design));
    if (!design.criteria)
        return measures;
    if (const double credit = creditOf(*design.criteria); credit > 0)
        measures.push_back(phrase("Footwear and the surface underfoot add {} for people on the site.",
                                  asResistance(credit).toDecimals(0)));
    if (footwearOf(design) != nullptr && wornBy(design, false).footwear == Footwear::Shoes)
        measures.push_back(phrase("The limits assume {}.", footwearSummary(design)));
    for (const Zone& zone : design.zones)
        if (zone.footwear == Footwear::Shoes && rulesOf(design).creditsResistance())
            measures.push_back(phrase("In “{}”, everyone wears shoes.", zone.name));
    if (rulesOf(design).has(Provision::DesignFlow))
        for (const DeclaredMeasure measure : design.criteria->measures)
            measures.push_back(
                phrase("The designer declares measure {}.", titleIn(declaredMeasureNames, measure)));
    return measures;
}

} // namespace earthmat
