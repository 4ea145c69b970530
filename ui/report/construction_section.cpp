#include "core/assessment/construction_rules.hpp"
#include "core/standards/checklist.hpp"
#include "core/standards/rules.hpp"
#include "ui/report/sections.hpp"

namespace earthmat {

namespace {

TableCell findingCell(const ConstructionFinding& finding) {
    return StatedText(sayMarked(outcomeText(finding)), finding.isOpen() ? Status::Doubtful
                                                       : finding.check.outcome() == Outcome::Pass
                                                           ? Status::Good
                                                           : Status::Neutral);
}

void addChecklist(Content& content, const Construction& construction) {
    std::vector<Row> rows{{say("Clause"), say("Point"), say("Answer")}};
    for (const Named<ChecklistItem>& name : checklistItemNames) {
        const ChecklistPoint point = pointOf(name.value);
        const ChecklistEntry entry = construction.entryFor(name.value);
        const Words state = say(titleIn(checklistStateNames, entry.state));
        rows.push_back({std::string(point.clause), point.statement,
                        entry.state == ChecklistState::Confirmed ? TableCell(StatedText(state, Status::Good))
                        : entry.state == ChecklistState::Open    ? TableCell("☐ " + state, Status::Doubtful)
                                                                 : TableCell(state)});
        if (!entry.note.empty())
            rows.push_back({entry.note});
    }
    content.section(say("Checklist of EN 50522 Annexes F, G and K"));
    content.paragraph(say(sentences({phrase("These points cannot be computed. The answers are the "
                                            "engineer's, and Earthmat has not checked them."),
                                     construction.confirmedBy.empty()
                                         ? Message()
                                         : phrase("They were given by {}.", construction.confirmedBy)})));
    content.table({16, 64, 20}, rows);
}

} // namespace

void addConstruction(Content& content, const Study& study) {
    const Units units = study.design.display.units;
    std::vector<Row> rows{{say("Rule"), say("Result"), say("Value and limit"),
                           say("Place, {}", siteUnit(units).symbol), say("Clause")}};
    for (const ConstructionFinding& finding : study.construction) {
        const Check& check = finding.check;
        rows.push_back(
            {check.title, findingCell(finding), figuresOf(finding), placeCell(check, units), check.clause});
        if (const Message note = sentences({sentences(check.notes), finding.isBroken() && !finding.isOpen()
                                                                        ? phrase("Waived: {}", finding.waiver)
                                                                        : Message()});
            !note.empty())
            rows.push_back({note});
    }
    content.chapter(say("Rules of construction"));
    content.paragraph(
        say("Each rule is given where the design comes nearest to breaking it, or breaks it most. A rule "
            "that is not met does not fail the design, and the designer may waive it with a reason."));
    content.table({30, 15, 22, 18, 15}, rows);
    if (rulesOf(study.design).has(Provision::DocumentationAnnexes))
        addChecklist(content, study.design.construction);
}

} // namespace earthmat
