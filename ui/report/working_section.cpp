#include "core/results/impedance_texts.hpp"
#include "core/standards/rules.hpp"
#include "core/standards/suitability.hpp"
#include "ui/report/sections.hpp"

#include <fmt/format.h>

namespace earthmat {

namespace {

std::vector<Estimate> shownEstimates(std::vector<Estimate> estimates, const Design& design) {
    std::erase_if(estimates, [&](const Estimate& estimate) { return !isShown(estimate, design); });
    return estimates;
}

void addEstimates(Content& content, const std::string& heading, const std::vector<Estimate>& estimates) {
    if (estimates.empty())
        return;
    std::vector<Row> rows{{say("Formula"), say("Resistivity"), say("Result"), say("Solver"),
                           say("Difference"), say("Range of validity")}};
    std::vector<std::string> bases;
    for (const Estimate& estimate : estimates) {
        if (const std::string basis = say(estimate.resistivityBasis); std::ranges::count(bases, basis) == 0)
            bases.push_back(basis);
        rows.push_back({estimate.title, resistivityText(estimate), valueText(estimate),
                        estimate.solved ? valueText(estimate, estimate.solved) : "–",
                        differenceText(estimate), rangeText(estimate)});
        rows.push_back({fmt::format("{}", fmt::join(estimate.working, "\n"))});
    }
    content.section(heading);
    content.paragraph(fmt::format("{}", fmt::join(bases, " ")));
    content.table({25, 13, 11, 11, 12, 28}, rows);
}

using PrintedNotes = std::set<std::pair<CheckId, std::string>>;

/// A note that was printed for an earlier case is not repeated.
void addCaseChecks(Content& content, const Study& study, const Case& one, PrintedNotes& printed) {
    const Units units = study.design.display.units;
    const FaultResult& fault = *one.fault;
    std::vector<Row> rows{{say("Check"), say("Result"), say("Value and limit"), say("Error"),
                           say("Place, {}", siteUnit(units).symbol),
                           say("Fault at, {}", siteUnit(units).symbol), say("Clause")}};
    for (const Check& check : fault.checks) {
        if (!isShown(check, study.design))
            continue;
        rows.push_back({check.title + (check.decides ? "" : "\u00a0*"), resultCell(check), figuresText(check),
                        errorText(check), placeCell(check, units),
                        check.faultAt ? coordinatesText(*check.faultAt, units) : "", check.clause});
        if (!check.note.empty() && printed.emplace(check.id, check.note).second)
            rows.push_back({check.note});
    }
    content.section(say(caseLabel(study, one)));
    content.paragraph(say("The grid current is {} and the EPR is {}. Result for this case: {}.",
                          asCurrent(fault.gridCurrent), asVoltage(fault.epr),
                          verdictCell(fault.verdict).text));
    if (triedSeveralPlaces(fault)) {
        content.paragraph(
            say("That EPR is with the fault at {}. Each check is for its own worst of {} places tried.",
                fault.withImpedance->highestAt, fault.withImpedance->placesTried.size()));
        content.table({22, 12, 18, 8, 14, 14, 12}, rows);
    } else {
        if (fault.withImpedance)
            content.paragraph(say(shownPlaceOf(fault)));
        content.table({28, 13, 21, 8, 16, 0, 14}, rows);
    }
    if (!fault.route)
        return;
    std::vector<Row> steps{{say("EN 50522 design flow"), say("Result"), say("Clause"), say("Reason")}};
    for (const RouteStep& step : fault.route->steps)
        steps.push_back({step.title, step.met ? say("met") : say("not met"), step.clause, step.detail});
    steps.push_back({fault.route->summary});
    content.table({31, 9, 16, 44}, steps);
}

} // namespace

TableCell placeCell(const Check& check, Units units) {
    if (spansTwoPlaces(check))
        return std::string(
            say("{} to {}", coordinatesList({*check.at}, units), coordinatesList({*check.to}, units)));
    return check.at ? coordinatesText(*check.at, units) : "";
}

void addChecks(Content& content, const Study& study) {
    content.chapter(say("Checks"));
    content.paragraph(say("A value passes only if it is within its limit after its estimated error is added. "
                          "A check marked * is for information, and cannot fail the design."));
    PrintedNotes printed;
    for (const Case& one : casesOf(study))
        addCaseChecks(content, study, one, printed);
}

void addFormulas(Content& content, const Study& study) {
    const FaultResult* fault = study.governingFault();
    const std::vector<Estimate> resistances = shownEstimates(study.estimates, study.design);
    const std::vector<Estimate> voltages =
        fault != nullptr ? shownEstimates(fault->estimates, study.design) : std::vector<Estimate>();
    if (study.estimates.empty())
        return;
    content.chapter(say(rulesOf(study.design).formulasTitle()));
    if (resistances.empty() && voltages.empty())
        return content.paragraph(say("None of the standard's formulas suits this electrode."));
    content.paragraph(say(
        "These formulas let the results be checked on a calculator; they do not decide the verdict. They "
        "take the soil as uniform. For layered soil, an equivalent resistivity is found from the layers and "
        "the size of the electrode, without the solver's result. In the "
        "working, lengths are in metres and resistivities in Ω·m."));
    addEstimates(content, say("Resistance"), resistances);
    if (fault != nullptr)
        addEstimates(content, say("Voltages in {}", caseOf(study, study, *fault)), voltages);
}

} // namespace earthmat
