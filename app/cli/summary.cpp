#include "app/cli/summary.hpp"

#include "core/assessment/cases.hpp"
#include "core/assessment/construction_rules.hpp"
#include "core/base/text.hpp"
#include "core/io/design_json.hpp"
#include "core/model/stages.hpp"
#include "core/records/field_tests.hpp"
#include "core/records/record_texts.hpp"
#include "core/records/risks.hpp"
#include "core/results/current_figures.hpp"
#include "core/results/impedance_texts.hpp"
#include "core/results/probe_voltages.hpp"
#include "core/standards/rules.hpp"
#include "core/standards/suitability.hpp"

#include <fmt/core.h>

namespace earthmat::cli {

namespace {

std::string row(std::string_view label, std::string_view text) {
    return fmt::format("  {:<52} {}\n", label, text);
}

std::string headingLine(const Message& words) {
    return "\n" + say(words) + "\n";
}

Message verdictWord(Verdict verdict) {
    return fromMarked(headlineOf(verdict));
}

Message placesOf(const Check& check, bool withFault) {
    return joined(
        {placeOf(check), withFault && check.faultAt ? phrase("fault at {}", *check.faultAt) : Message()},
        "; ");
}

std::string checkRow(const Check& check, bool withFault) {
    const std::string outcome = sayMarked(outcomeText(check));
    if (!check.value)
        return row(check.title, outcome + ". " + check.note);
    return row(check.title, fmt::format("{:<13} {:<24} {:<9}{}", outcome, figuresText(check),
                                        errorText(check), placesOf(check, withFault).text()));
}

std::string impedanceRows(const FaultResult& fault) {
    const ImpedanceFigures& figures = fault.withImpedance.value();
    std::string text = row(say(entryPlaceName(fault)), say(faultPlaceOf(figures)));
    if (figures.neutralAt)
        text += row(say("Place of the neutral"),
                    say(figures.at == figures.highestAt
                            ? verbatim(*figures.neutralAt)
                            : phrase("{}, for the fault at {}", *figures.neutralAt, figures.at)));
    return text +
           row(say("Earth impedance"), say(impedanceWithAngle(figures)) + " ± " + errorText(figures.error));
}

std::string estimateRows(const std::vector<Estimate>& estimates, const Design& design) {
    std::string text;
    for (const Estimate& estimate : estimates)
        if (isShown(estimate, design))
            text += row(
                estimate.title,
                fmt::format("{:<13} {:<33} {:<16} {}", valueText(estimate),
                            estimate.solved
                                ? phrase("{} from the computed value", differenceText(estimate)).text()
                                : "",
                            "ρ = " + resistivityText(estimate),
                            estimate.misfits.empty() ? "" : phrase("outside the formula's range").text()));
    return text;
}

std::string faultSection(const Study& study, const FaultResult& fault) {
    const bool governs = study.faults.size() > 1 && &fault == study.governingFault();
    std::string text = headingLine(
        governs ? phrase("Fault “{}”: {} (the governing fault)", fault.name, verdictWord(fault.verdict))
                : phrase("Fault “{}”: {}", fault.name, verdictWord(fault.verdict)));
    if (fault.withImpedance)
        text += impedanceRows(fault);
    for (const auto& [name, figure] : currentFigures(study.design, fault))
        text += row(say(name), say(figure));
    text += row(say("Earth potential rise (EPR)"), asVoltage(fault.epr).text());
    for (const Check& check : fault.checks)
        if (isShown(check, study.design))
            text += checkRow(check, triedSeveralPlaces(fault));
    if (fault.route)
        text += row(say("EN 50522 design flow"), fault.route->summary);
    text += estimateRows(fault.estimates, study.design);
    for (std::size_t i = 1; i < fault.electrodePotentials.size(); ++i)
        text += row(say("Potential of electrode “{}”", study.response->network.electrodes[i]),
                    asVoltage(fault.electrodePotentials[i]).text());
    for (const auto& [name, figure] : otherSitesFigures(study.design, fault))
        text += row(say(name), say(figure));
    for (const HotZone& zone : fault.hotZones)
        text += row(say("{} contour", asVoltage(zone.voltage).asGiven()), say(extentOf(zone)));
    for (std::size_t i = 0; i < fault.probePotentials.size(); ++i)
        text += row(say("Potential at probe “{}”", study.design.probes[i].name),
                    say("{}; touch {}; step {}", asVoltage(fault.probePotentials[i]),
                        touchAtProbe(fault.probeVoltages[i]), stepAtProbe(fault.probeVoltages[i])));
    return text;
}

std::string constructionSection(const Study& study) {
    std::string text;
    for (const ConstructionFinding& finding : study.construction)
        if (finding.isBroken())
            text += row(finding.check.title,
                        say("{}: {}", fromMarked(outcomeText(finding)), findingAccount(finding)));
    return text.empty() ? text : headingLine(phrase("Rules of construction")) + text;
}

std::string recordsSection(const Study& study) {
    std::string text;
    const auto addAll = [&](const std::vector<std::string>& lines) {
        for (const std::string& line : lines)
            text += "  " + line + "\n";
    };
    for (std::size_t i = 0; i < study.risks.size(); ++i) {
        text += headingLine(phrase("Hazard “{}”: {}", hazardName(study.design, i),
                                   titleIn(riskBandNames, study.risks[i].band)));
        addAll(hazardSentences(study, i));
    }
    addAll(personSentences(study));
    for (std::size_t i = 0; i < study.tests.size(); ++i) {
        text += headingLine(phrase("Commissioning measurement “{}”", testName(study.design, i)));
        const TextTable findings = findingTable(study.tests[i]);
        for (std::size_t line = 1; line < findings.size(); ++line)
            text += row(findings[line][0],
                        fmt::format("{:<13} {}", findings[line][1],
                                    phrase("Valid: {}. {}", findings[line][2], findings[line][3]).text()));
        addAll(testSentences(study, i));
    }
    return text;
}

Message segmentsText(std::size_t count, Accuracy accuracy) {
    return accuracy == Accuracy::Draft  ? phrase("{}, at draft accuracy", count)
           : accuracy == Accuracy::Fine ? phrase("{}, at fine accuracy", count)
                                        : phrase("{}, at normal accuracy", count);
}

std::string seasonRows(const Study& study) {
    if (study.seasons.size() < 2 || study.solution() == nullptr)
        return {};
    std::string text;
    for (std::size_t i = 0; i < study.seasons.size(); ++i) {
        const SeasonResult& season = study.seasons[i];
        const Message outcome = joined(
            {verdictWord(season.seasonVerdict()), verbatim(asResistance(season.solution()->resistance()))},
            ", ");
        text += row(say("Season “{}”", season.title),
                    i == study.governingSeason
                        ? say("{} (the governing season, to which the other figures apply)", outcome)
                        : say(outcome));
    }
    return text;
}

std::string systemSection(const Study& study) {
    const Network& network = study.response->network;
    std::string text = row(say("Fingerprint of the inputs"), fingerprintOf(study.asDrawn()));
    if (hasStages(study.asDrawn()))
        text += row(say("Stage of the works"), say(titleIn(stageNames, study.design.stage)));
    text += row(say("Earthing system"),
                say("{} of conductor, {} of rod", asDistance(network.length(MetalKind::Conductor)),
                    asDistance(network.length(MetalKind::Rod))));
    if (const auto& solved = study.response->solved) {
        if (!study.metalModel.empty())
            text += row(say("Model of the conductors"), say(study.metalModel));
        text += row(say(resistanceName(study)), asResistance(solved->solution.resistance()).text() + " ± " +
                                                    errorText(solved->resistanceError));
        text += row(say("Segments"), say(segmentsText(segmentCountOf(study), study.accuracy)));
    }
    text += estimateRows(study.estimates, study.design) + seasonRows(study);
    if (casesOf(study).size() > 1) {
        const Case highest = highestRise(study);
        text += row(say("Highest EPR"), say("{} in {}", asVoltage(highest.fault->epr),
                                            caseOf(study, *highest.season, *highest.fault)));
    }
    return text;
}

} // namespace

std::string summaryOf(const Study& study) {
    const WordingScope scope(wordingOf(study.design));
    std::string text =
        (study.design.title.empty() ? phrase("Untitled design").text() : study.design.title) + "\n";
    text += systemSection(study);
    for (const FaultResult& fault : study.faults)
        text += faultSection(study, fault);
    text += constructionSection(study) + recordsSection(study);

    const std::string reason = verdictReason(study);
    text += "\n" + say(verdictWord(study.verdict)) + ". " + reason + "\n";
    for (const std::string& missing : study.missing)
        if (missing != reason)
            text += missing + "\n";
    if (study.seasons.size() > 1 && !study.faults.empty())
        for (const std::string& remark : worseElsewhere(study, *study.governingFault()))
            text += remark + "\n";
    for (const std::string& condition : study.conditions)
        text += say("Condition: {}", condition) + "\n";
    return text;
}

} // namespace earthmat::cli
