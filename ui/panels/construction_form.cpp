#include "ui/panels/construction_form.hpp"

#include "core/assessment/construction_rules.hpp"
#include "core/base/text.hpp"
#include "core/standards/checklist.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

auto figureOf(std::optional<double> Construction::*member) {
    return [member](auto& design) -> auto& {
        return design.construction.*member;
    };
}

} // namespace

ConstructionForm::ConstructionForm(Document& document, const LiveStudy& live, QWidget* parent)
    : Form(document, parent), live_(live) {
    connect(&live, &LiveStudy::changed, this, &Form::refresh);
    refresh();
}

const ConstructionFinding* ConstructionForm::findingOf(ConstructionRule rule) const {
    if (!live_.latest())
        return nullptr;
    const std::vector<ConstructionFinding>& findings = live_.latest()->construction;
    const auto found = std::ranges::find(findings, rule, &ConstructionFinding::rule);
    return found != findings.end() ? &*found : nullptr;
}

bool ConstructionForm::isDraft() const {
    return live_.latest() && live_.latest()->accuracy == Accuracy::Draft;
}

bool ConstructionForm::needsReason(ConstructionRule rule) const {
    const ConstructionFinding* finding = findingOf(rule);
    return (finding != nullptr && finding->isBroken()) || !design().construction.waiverOf(rule).empty();
}

QString ConstructionForm::shape() const {
    QString text = design().criteria ? qt(nameOf(design().criteria->standard).key) : QString();
    text += isDraft() ? "d" : "";
    for (const Named<ConstructionRule>& name : constructionRuleNames)
        text += needsReason(name.value) ? 'w' : findingOf(name.value) != nullptr ? 'f' : '-';
    for (const ChecklistEntry& entry : design().construction.checklist)
        text += qt(nameIn(checklistItemNames, entry.item).key);
    return text;
}

void ConstructionForm::build() {
    addTitle(say("Rules of Construction"));
    addNote(say("A rule that is not met does not fail the design. The report says so, with your reason if "
                "you waive it."));
    if (isDraft())
        addNote(say("The rules are not checked at draft accuracy."));
    addFigures();
    for (const bool broken : {true, false})
        for (const Named<ConstructionRule>& name : constructionRuleNames)
            if (needsReason(name.value) == broken && (broken || findingOf(name.value) != nullptr))
                addRule(name.value);
    if (design().criteria && rulesOf(design()).has(Provision::DocumentationAnnexes))
        addChecklist();
}

void ConstructionForm::addRule(ConstructionRule rule) {
    const Named<ConstructionRule>& name = nameIn(constructionRuleNames, rule);
    addHeading(sayMarked(name.title));
    addReadout({qt(name.key) + ".result", {}, sayMarked(name.title)}, [this, rule](const Design&) -> QString {
        const ConstructionFinding* found = findingOf(rule);
        if (found == nullptr)
            return isDraft() ? say("Not checked.") : say("The rule does not apply to this design.");
        ConstructionFinding finding = *found;
        const Message outcome = finding.isOpen()      ? phrase("⚠ Not met.")
                                : finding.isBroken()  ? phrase("Waived.")
                                : finding.check.value ? phrase("✔ Met.")
                                                      : phrase("Not checked.");
        finding.waiver.clear(); // it has a field of its own
        return say(sentences({outcome, findingAccount(finding)}));
    });
    if (needsReason(rule))
        addLongText(
            {qt(name.key) + ".waiver", say("Waiver"), say("The reason is printed in the report."),
             say("To waive the rule, give your reason here.")},
            2, [rule](const Design& design) { return design.construction.waiverOf(rule); },
            [rule](Design& design, const std::string& reason) { design.construction.waive(rule, reason); });
}

void ConstructionForm::addFigures() {
    addNumber(numberAt(
        {"frostDepth", say("Frost depth"),
         say("Enter 0 if the ground does not freeze. If it is blank, a season that makes the soil ten "
             "times as resistive is taken as frozen."),
         say("by season")},
        ranges::ruleDepth, figureOf(&Construction::frostDepth)));
    addNumber(
        {{"corrosionAllowance", say("Corrosion allowance"),
          say("The share of its cross-section that buried metal may lose in its life."), say("not given")},
         {0, 100 * ranges::corrosionAllowance.highest, "%"},
         [](const Design& design) {
             const std::optional<double> share = design.construction.corrosionAllowance;
             return share ? std::optional(std::round(1e8 * *share) / 1e6) : std::nullopt;
         },
         [](Design& design, std::optional<double> percent) {
             design.construction.corrosionAllowance = percent ? std::optional(*percent / 100) : std::nullopt;
         }});
    const Construction& asked = design().construction;
    if (!addFold({"figures.more", say("Your own figures"),
                  say("The least depth and the largest meshes that you accept.")},
                 asked.leastDepth || asked.longestMesh || asked.meshRatio))
        return;
    addNumber(numberAt({"leastDepth", say("Least depth"), say("Of the main electrode's level conductors."),
                        qt(asLength(rulesOf(design()).leastDepth()).figure())},
                       ranges::ruleDepth, figureOf(&Construction::leastDepth)));
    addNumber(numberAt({"longestMesh", say("Longest mesh"), say("The longest side that a mesh may have."),
                        qt(asLength(usualLongestMesh).figure())},
                       ranges::largestMesh, figureOf(&Construction::longestMesh)));
    addNumber(numberAt({"meshRatio", say("Length to width"),
                        say("The most that a mesh's length may be, as a multiple of its width."),
                        qt(plainText(usualMeshRatio))},
                       ranges::meshRatio, figureOf(&Construction::meshRatio)));
}

void ConstructionForm::addChecklist() {
    addHeading(say("Checklist of EN 50522"));
    addReadout({"checklistCount", {}, say("The report prints the whole list, with what is still open.")},
               [](const Design& design) -> QString {
                   const auto answered =
                       std::ranges::count_if(design.construction.checklist, [](const ChecklistEntry& entry) {
                           return entry.state != ChecklistState::Open;
                       });
                   return say(
                       "Annexes F, G and K ask for {} things that cannot be computed. You have answered {}.",
                       checklistItemNames.size(), answered);
               });
    if (!addFold({"checklist.more", say("Go through the list"),
                  say("Confirm each point, or mark it as not applicable.")}))
        return;
    addText(
        {"confirmedBy", say("Confirmed by"), say("The engineer who went through the list.")},
        [](const Design& design) { return design.construction.confirmedBy; },
        [](Design& design, const std::string& name) { design.construction.confirmedBy = name; });
    for (const Named<ChecklistItem>& name : checklistItemNames) {
        const ChecklistItem item = name.value;
        const ChecklistPoint point = pointOf(item);
        addHeading(sayMarked(name.title));
        addNote(say(point.statement));
        addChoice(
            {qt(name.key), qt(point.clause), say(point.statement)}, titlesOf(checklistStateNames),
            [item](const Design& design) {
                return static_cast<int>(design.construction.entryFor(item).state);
            },
            [item](Design& design, int index) {
                design.construction.enter(
                    {item, checklistStateNames.at(index).value, design.construction.entryFor(item).note});
            });
        if (design().construction.entryFor(item) != ChecklistEntry{item})
            addText(
                {qt(name.key) + ".note", say("Note"),
                 say("It is printed beside the point, and may name a drawing.")},
                [item](const Design& design) { return design.construction.entryFor(item).note; },
                [item](Design& design, const std::string& note) {
                    design.construction.enter({item, design.construction.entryFor(item).state, note});
                });
    }
}

} // namespace earthmat
