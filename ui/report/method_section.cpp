#include "core/assessment/floors.hpp"
#include "core/base/text.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/io/design_json.hpp"
#include "core/results/impedance_texts.hpp"
#include "core/results/summary.hpp"
#include "core/standards/rules.hpp"
#include "ui/report/sections.hpp"

namespace earthmat {

namespace {

constexpr std::string_view solveCommand = "earthmat-cli solve"; // not shown

Message accuracyName(Accuracy accuracy) {
    constexpr std::array<std::string_view, accuracyLevels.size()> names{marked("draft"), marked("normal"),
                                                                        marked("fine")};
    return fromMarked(names.at(static_cast<std::size_t>(accuracy)));
}

/// A reach or a stride is a round figure in metres, so three figures in feet would claim too much.
Quantity asBodyLength(double metres) {
    return wordingInForce().units == Units::Us ? asDistance(metres).toFigures(2) : asLength(metres);
}

Message touchAreaAccount(const Study& study) {
    const double reach = touchReachOf(study.design.criteria.value_or(Criteria{}));
    const Quantity metalReach = asBodyLength(std::max(reach, armsReach));
    if (study.response->ground.enclosed.empty())
        return phrase("Touch voltage is assessed within {} of the main electrode, which encloses no area.",
                      metalReach);
    return sentences(
        {reach > 0 ? phrase("Touch voltage is assessed over the area that the main electrode encloses, and "
                            "{} beyond it.",
                            asBodyLength(reach))
                   : phrase("Touch voltage is assessed over the area that the main electrode encloses."),
         phrase("It is also assessed within {} of fences, gates and conductors that reach the surface.",
                metalReach)});
}

Message plantAccount(const Design& design) {
    const auto ifAny = [](bool used, const Message& sentence) { return used ? sentence : Message(); };
    return sentences(
        {ifAny(
             !design.equipment.empty(),
             phrase(
                 "Each item of equipment is assessed over its outline and wherever its metal or an open door "
                 "is within reach. The buried part of each riser is solved, and a fault on an item is taken "
                 "down its longer riser alone.")),
         ifAny(!design.slabs.empty(), phrase("The mesh in a slab is solved as rings that leak as its bars "
                                             "do, each in a sleeve of concrete.")),
         ifAny(!design.piles.empty(),
               phrase("The cage in a concrete pile is solved as one cylinder in concrete.")),
         ifAny(
             !floorsOf(design).empty(),
             phrase("People on a slab or a floor stand on wet concrete of {}, and not on the surface layer.",
                    asResistivity(wetConcrete).alone())),
         ifAny(std::ranges::any_of(design.pileRows,
                                   [](const PileRows& rows) { return rows.hSection.has_value(); }),
               phrase("An H pile is solved as the round pile that leaks as its two flanges do."))});
}

void addEquipotentialMethod(Content& content, const Study& study) {
    content.paragraph(
        say("The conductors and rods are divided into segments, each of which leaks current evenly into "
            "horizontally layered soil. Meliopoulos's segment matrix method finds the leakage that holds "
            "each electrode at one potential, and from that the potential anywhere on the surface. The "
            "segments are refined until two solutions agree. This solution has {} segments, at {} accuracy.",
            static_cast<double>(segmentCountOf(study)), accuracyName(study.accuracy)));
}

void addImpedanceMethod(Content& content, const Study& study) {
    content.paragraph(say(
        "The conductors and rods are divided into segments, each of which leaks current evenly into "
        "horizontally layered soil, and carries current along its length. Each has its internal impedance "
        "at {} Hz, with skin effect, and its self and mutual inductance with earth return. The currents are "
        "balanced at every node, which gives the potential of the metal and of the surface as phasors. The "
        "segments are refined until two solutions agree. This solution has {} segments, at {} accuracy.",
        study.design.frequency, static_cast<double>(segmentCountOf(study)), accuracyName(study.accuracy)));
    content.paragraph(say(
        "A touch voltage is the magnitude of the difference between two phasors: that of the nearest bare "
        "metal of the electrode, and that of the surface. The EPR is the potential of the metal at the "
        "fault. "
        "Every potential in this report is a magnitude, so the difference of two is not the voltage between "
        "them."));
}

void addErrors(Content& content, const Study& study) {
    std::vector<Row> rows{
        {say("Error in resistance"), "± " + errorText(study.response->solved->resistanceError)}};
    if (const FaultResult* fault = study.governingFault(); fault != nullptr && fault->withImpedance)
        rows.push_back({say("Error in impedance"), "± " + errorText(fault->withImpedance->error)});
    rows.push_back({say("Error in highest touch voltage"), "± " + errorText(study.touchError)});
    rows.push_back({say("Error in highest step voltage"), "± " + errorText(study.stepError)});
    content.facts(rows);
    content.note(say("These are errors of the calculation alone. The soil model and the fault data are "
                     "usually less certain."));
}

Message metalAssumptions(const Study& study) {
    const Network& network = study.response->network;
    const bool covered = std::ranges::any_of(
        network.origins, [](const MetalOrigin& origin) { return origin.covering.has_value(); });
    const auto withImpedance = [&](bool used, const Message& sentence) {
        return study.withImpedance && used ? sentence : Message();
    };
    return sentences(
        {study.withImpedance
             ? phrase("The metal is at 20 °C, and is taken as copper where no material is given. Steel has a "
                      "constant permeability. Pieces with the same electrode name that do not touch are "
                      "joined by "
                      "an ideal link at their nearest points, and other electrodes float.")
             : phrase(
                   "Each electrode is taken to be at one potential, and the conductor voltage drop is "
                   "estimated "
                   "to check this. Conductors and rods with the same electrode name are taken as bonded, and "
                   "other electrodes float."),
         phrase(
             "If the main electrode is in unconnected parts, each part that could carry the fault must also "
             "pass on its own, unless the parts are declared bonded."),
         withImpedance(!study.design.fences.empty(), phrase("A fence conducts along its length.")),
         withImpedance(network.runningOn.empty(), phrase("The metal ends where it is drawn.")),
         withImpedance(
             !network.runningOn.empty(),
             phrase("An end that runs on is closed with the conductor's characteristic impedance.")),
         covered
             ? phrase(
                   "A covering adds its own resistance to the leakage of the metal within it, and the soil "
                   "meets its outer surface.")
             : Message()});
}

void addSolution(Content& content, const Study& study) {
    content.section(say("Method and error"));
    if (!study.metalModel.empty())
        content.paragraph(say(study.metalModel));
    (study.withImpedance ? addImpedanceMethod : addEquipotentialMethod)(content, study);
    addErrors(content, study);
    if (std::ranges::any_of(study.design.faults, &Fault::usesNetwork))
        content.paragraph(
            say("The network is solved as a circuit with the grid, span by span. Each span has the self and "
                "mutual impedances of its earth wires or screens with earth return, by Carson's leading "
                "terms, and their coupling to the faulted phase. A sheath in contact with the soil leaks "
                "into the site's soil model along a straight route. The other sites' earths are as entered, "
                "and raise neither this site's soil nor one another's. The error estimates do not cover the "
                "network's data."));

    content.section(say("Assumptions"));
    content.paragraph(say(metalAssumptions(study)));
    if (const Message plant = plantAccount(study.design); !plant.empty())
        content.paragraph(say(plant));
    content.paragraph(
        say("The site is taken as level. The surface layer carries no current. If it conducts better than "
            "the soil, it is also solved as a soil layer, and the worse result is used."));
    content.paragraph(say(sentences(
        {touchAreaAccount(study),
         study.asDrawn().zones.empty() ? Message() : phrase("Zones may add to that area or remove from it."),
         phrase("Step voltage is the largest difference over {} in any direction, with neither foot within "
                "{} of a conductor at the surface.",
                asBodyLength(stride), asCoverDepth(footClearance).toDecimals(0))})));
}

void addNotChecked(Content& content, const Study& study) {
    std::vector<Message> items;
    for (const auto& [check, where] : worstShownChecks(study))
        if (!check->value)
            items.push_back(phrase("{}. {}", check->title, check->note));
    items.insert(
        items.end(),
        {study.design.bonds.empty()
             ? phrase("Earthing and bonding conductors above ground, and the rating of joints.")
             : phrase("Conductors above ground that are not drawn, and the rating of joints."),
         phrase(
             "Buried metalwork that is not drawn, such as foundations, pipes and adjacent earthing systems."),
         study.withImpedance
             ? phrase(
                   "Voltages induced by the phase conductors, and by the lead that brings the fault current.")
             : phrase("Currents that circulate to transformer neutrals, and induced voltages."),
         phrase("Lightning, switching transients and the rate of corrosion.")});
    if (!study.design.network.empty())
        items.push_back(
            phrase("Touch and step voltages at the other sites, at towers and along cable routes."));
    content.section(say("What was not checked"));
    content.bullets(say(items));
}

void addDocumentation(Content& content, const Study& study) {
    const auto in = [&](ReportSection section) {
        const Message title = titleIn(reportSectionNames, section);
        return study.design.report.leftOut.contains(section)
                   ? phrase("{}, which is left out of this copy", title)
                   : title;
    };
    content.section(say("Documentation required by EN 50522 Annex M"));
    content.table(
        {58, 42},
        {{say("Requirement"), say("Given in")},
         {say("Material, position, branching points and depth of the electrodes"), in(ReportSection::Layout)},
         {say("Evidence that the requirements of the standard are met"), in(ReportSection::Checks)},
         {say("Resistance to earth, EPR and proof of the touch voltage"),
          say("Summary; {}", in(ReportSection::Results))},
         {say("The specified measures, on the plan and in words"), in(ReportSection::Layout)},
         {say("Inspection and measurement before handover"),
          std::ranges::any_of(study.tests, [](const TestResult& test) { return test.measured.has_value(); })
              ? in(ReportSection::Tests)
              : phrase("To be done on site")}});
}

} // namespace

void addMethod(Content& content, const Study& study) {
    content.chapter(say("Method and limitations"));
    if (study.solution() != nullptr)
        addSolution(content, study);
    addNotChecked(content, study);
    if (!study.warnings.empty())
        content.section(say("Warnings"));
    content.bullets(study.warnings);
    if (study.design.criteria && rulesOf(study.design).has(Provision::DocumentationAnnexes))
        addDocumentation(content, study);
    content.section(say("Traceability"));
    content.paragraph(say("This report was made with Earthmat {}. The fingerprint of its inputs, {}, is on "
                          "every page, and changes whenever the soil, the layout, the faults or the criteria "
                          "change. The command “{}” prints the fingerprint of a project file.",
                          programVersion(), fingerprintOf(study.asDrawn()), solveCommand));
}

} // namespace earthmat
