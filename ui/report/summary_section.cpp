#include "core/assessment/construction_rules.hpp"
#include "core/assessment/lv_separation.hpp"
#include "core/assessment/third_parties.hpp"
#include "core/base/text.hpp"
#include "core/records/risks.hpp"
#include "core/results/current_figures.hpp"
#include "core/results/impedance_texts.hpp"
#include "core/results/measures_relied_on.hpp"
#include "core/results/summary.hpp"
#include "ui/report/sections.hpp"
#include "ui/report/typesetter.hpp"
#include <span>

namespace earthmat {

namespace {

/// Left free at the foot of the page, since a word processor sets the same text a little looser.
constexpr double summarySlack = 30;
constexpr std::size_t mostWarningsInSummary = 12;
constexpr std::size_t mostSurfacesInSummary = 4;

void addList(Content& content, const std::string& heading, const std::vector<std::string>& items) {
    if (!items.empty())
        content.subheading(heading);
    content.bullets(items);
}

void addImpedance(std::vector<Row>& rows, const Study& study, const FaultResult& fault) {
    const auto& figures = fault.withImpedance;
    if (!figures)
        return;
    rows.push_back({say("Model of the conductors"), metalModelName(study)});
    rows.push_back({entryPlaceName(fault), faultPlaceOf(*figures)});
    rows.push_back(
        {say("Earth impedance"), say(impedanceWithAngle(*figures)) + " ± " + errorText(figures->error)});
    if (const Check* difference = largestDifference(fault); difference != nullptr && difference->value)
        rows.push_back({say("Largest potential difference"), asVoltage(*difference->value)});
}

Message permissibleVoltages(const Design& design, const FaultResult& fault) {
    std::vector<Message> lines;
    for (const auto& [surface, limits] : limitsBySurface(design, fault)) {
        const Message touch = limitOf(limits.touch.value_or(0));
        lines.push_back(limits.step ? phrase("Touch {}, step {} ({})", touch, limitOf(*limits.step), surface)
                                    : phrase("Touch {} ({})", touch, surface));
    }
    if (lines.size() > mostSurfacesInSummary) {
        lines.resize(mostSurfacesInSummary - 1);
        lines.push_back(phrase("The other zones are given under “Basis of design”."));
    }
    return joined(std::move(lines), "\n");
}

TableCell classificationCell(bool hot) {
    return hot ? StatedText(say("HOT"), Status::Doubtful) : StatedText(say("COLD"), Status::Good);
}

/// The nearest to its limit, and every other that is over.
Message thirdPartiesInBrief(const Study& study) {
    const std::vector<ThirdPartyFigure> figures = thirdPartyFigures(study);
    std::vector<Message> lines;
    for (const auto& [party, worst] : figures)
        if (lines.empty() || worst.check->outcome() == Outcome::Fail)
            lines.push_back(worst.check->decides
                                ? phrase("“{}”: {}", party->name, figuresOf(*worst.check))
                                : phrase("“{}”: {}, with mitigation", party->name, figuresOf(*worst.check)));
    if (lines.size() < figures.size())
        lines.push_back(counted(figures.size() - lines.size(), "{} more is within its limit.",
                                "{} more are within their limits."));
    return joined(lines, "\n");
}

std::vector<Row> keyFigures(const Study& study) {
    const Network& network = study.response->network;
    const FaultResult* fault = study.governingFault();
    std::vector<Row> rows{{say("Standard"), standardOf(study.design)}};
    if (fault != nullptr) {
        rows.push_back({say("Governing case"), caseLabel(study, {&study, fault})});
        for (const auto& [name, figure] : currentFigures(study.design, *fault))
            rows.push_back({name, figure});
    }
    if (const auto& solved = study.response->solved)
        rows.push_back(
            {phrase("Resistance to earth").inUs("Grid resistance (Rg)"),
             study.withImpedance
                 ? say("{} ± {}, if the metal were equipotential",
                       asResistance(solved->solution.resistance()), errorText(solved->resistanceError))
                 : say("{} ± {}, with the metal taken as equipotential",
                       asResistance(solved->solution.resistance()), errorText(solved->resistanceError))});
    if (fault != nullptr) {
        addImpedance(rows, study, *fault);
        rows.push_back({say("Earth potential rise (EPR)"), asVoltage(fault->epr)});
        if (const Case highest = highestRise(study); highest.fault->epr > fault->epr)
            rows.push_back({say("Highest EPR"), say("{}, in {}", asVoltage(highest.fault->epr),
                                                    caseOf(study, *highest.season, *highest.fault))});
        if (const Message limits = permissibleVoltages(study.design, *fault); !limits.empty())
            rows.push_back({say("Permissible voltages"), limits});
        if (fault->route)
            rows.push_back({say("EN 50522 design flow"), fault->route->summary});
    }
    if (const auto hot = isHotSite(study))
        rows.push_back({say("Site classification"), classificationCell(*hot)});
    if (const auto open = highestOpenRisk(study))
        rows.push_back(
            {say("Highest risk not accepted"), say("{}, {} per year ({})", hazardName(study.design, *open),
                                                   oddsOf(study.risks[*open].individualRisk),
                                                   titleIn(riskBandNames, study.risks[*open].band))});
    if (const auto separation = lvSeparationOf(study))
        rows.push_back({say("HV and LV earths"),
                        say("Must be kept separate, by at least {}", asLength(separation->distance))});
    else if (earthsMayCombine(study).value_or(false))
        rows.push_back({say("HV and LV earths"), say("May be combined")});
    if (const Message parties = thirdPartiesInBrief(study); !parties.empty())
        rows.push_back({say("Third parties"), parties});
    if (const Message broken = brokenRules(study); !broken.empty())
        rows.push_back({say("Rules of construction"), broken});
    // Another electrode may well be someone else's pipe.
    const auto lengthInMain = [&](MetalKind kind) {
        return asDistance(network.length(kind, network.indexOf(std::string(mainElectrode))));
    };
    rows.push_back({network.electrodes.size() > 1 ? say("Main electrode") : say("Earthing system"),
                    say("{} of conductor and {} of rod, enclosing {}", lengthInMain(MetalKind::Conductor),
                        lengthInMain(MetalKind::Rod), asArea(study.response->ground.enclosed.size()))});
    return rows;
}

Message omissions(const OmittedChecks& omitted) {
    return sentences(
        {omitted.passing > 0 ? counted(omitted.passing, "{} more check passes.", "{} more checks pass.")
                             : Message(),
         omitted.notMade.empty() ? Message() : phrase("Not checked: {}.", joined(omitted.notMade, "; ")),
         omitted.withoutLimit.empty() ? Message()
                                      : counted(omitted.withoutLimit.size(), "{} more value has no limit.",
                                                "{} more values have no limit.")});
}

void addLeadingChecks(Content& content, const Study& study, const LeadingChecks& leading, std::size_t shown) {
    if (leading.checks.empty())
        return;
    const bool several = casesOf(study).size() > 1;
    std::vector<Row> rows{{say("Check"), say("Result"), say("Value and limit"), say("% of limit"),
                           several ? say("Worst case") : say("Clause")}};
    bool anyFinding = false;
    for (const auto& [check, where] : std::span(leading.checks).first(shown)) {
        anyFinding = anyFinding || !check->decides;
        const std::optional<double> share = check->utilisation();
        rows.push_back({check->title + (check->decides ? "" : "\u00a0*"), resultCell(*check),
                        figuresText(*check),
                        share ? Quantity{std::ceil(100 * *share)}.toDecimals(0).figure() : "",
                        several ? caseLabel(study, where) : verbatim(check->clause)});
    }
    if (shown < leading.checks.size())
        rows.push_back({omissions(omittedChecks(leading, shown))});
    content.subheading(say("Results against their limits"));
    content.table({37, 13, 22, 11, 17}, rows);
    content.note(
        say(sentences({anyFinding ? phrase("* For information: it cannot fail the design.") : Message(),
                       phrase("“% of limit” includes the estimated error, and is rounded up.")})));
}

std::vector<std::string> acceptedRisks(const Study& study) {
    std::vector<std::string> accepted;
    for (std::size_t i = 0; i < study.risks.size(); ++i)
        if (study.risks[i].status == RiskStatus::Accepted)
            accepted.push_back(say("{}, {} per year ({}). {} The reason given is: {}",
                                   hazardName(study.design, i), oddsOf(study.risks[i].individualRisk),
                                   titleIn(riskBandNames, study.risks[i].band),
                                   whoAccepted(study.design.risks[i]), study.design.risks[i].acceptance));
    return accepted;
}

/// The gravest first.
std::vector<std::string> summaryWarnings(const Report& report) {
    const Study& study = report.study;
    std::vector<std::string> warnings = say(findingWarnings(study));
    warnings.insert(warnings.end(), study.warnings.begin(), study.warnings.end());
    if (report.appraisal)
        warnings.insert(warnings.end(), report.appraisal->warnings.begin(), report.appraisal->warnings.end());
    if (const Confidence& sure = report.confidence;
        study.verdict == Verdict::Pass && sure.passing < sure.outcomes.size())
        warnings.insert(warnings.begin(), say("The pass rests on the soil model. {}",
                                              sure.sentences(study.design.display.units).front()));
    return warnings;
}

/// Failures and conditions are never cut short. The other checks and the warnings are, until the rest fits
/// one page, since they stand in full further on.
class SummaryPage {
public:
    explicit SummaryPage(const Report& report)
        : study_(report.study), banner_(bannerOf(study_)), leading_(leadingChecks(study_)),
          warnings_(summaryWarnings(report)), checksShown_(leading_.essential),
          warningsShown_(std::min(warnings_.size(), mostWarningsInSummary)) {
        while (warningsShown_ > 1 && !fits())
            --warningsShown_;
        while (checksShown_ < leading_.checks.size()) {
            ++checksShown_;
            if (!fits()) {
                --checksShown_;
                break;
            }
        }
    }

    void addTo(Content& content) const {
        content.chapter(say("Summary"));
        content.add(banner_);
        content.facts(keyFigures(study_));
        addList(content,
                study_.verdict == Verdict::Fail ? say("Needed for a pass, besides correcting the failures")
                                                : say("Still needed for a pass"),
                study_.missing);
        addLeadingChecks(content, study_, leading_, checksShown_);
        addList(content, say("Conditions that must hold on site"), study_.conditions);
        addList(content, say("Risks accepted, which do not change the verdict"), acceptedRisks(study_));
        if (const Message measures = sentences(measuresReliedOn(study_.design)); !measures.empty())
            addList(content, say("Measures relied on"), {measures.text()});
        std::vector<std::string> warnings = warnings_;
        warnings.resize(warningsShown_);
        if (warningsShown_ < warnings_.size())
            warnings.push_back(say(counted(warnings_.size() - warningsShown_,
                                           "{} more warning is given later in this report.",
                                           "{} more warnings are given later in this report.")));
        addList(content, say("Warnings"), warnings);
    }

private:
    bool fits() const {
        Content trial;
        addTo(trial);
        const QSizeF paper =
            unitsPerMillimetre * pageSizeOf(study_.design.report.paper).size(QPageSize::Millimeter);
        return typeset(trial, paper.shrunkBy(pageMargins()) - QSizeF(0, summarySlack)).painters.size() == 1;
    }

    const Study& study_;
    block::Banner banner_;
    LeadingChecks leading_;
    std::vector<std::string> warnings_;
    std::size_t checksShown_;
    std::size_t warningsShown_;
};

} // namespace

TableCell resultCell(const Check& check) {
    if (check.id.kind == CheckKind::HotSite && check.outcome() != Outcome::NotChecked)
        return classificationCell(check.outcome() == Outcome::Fail);
    const Message outcome = fromMarked(outcomeText(check));
    const Status ifOver = check.decides ? Status::Bad : Status::Doubtful;
    return {checkSign(check).toStdString() + " " +
                say(check.riskAccepted ? phrase("{}, risk accepted", outcome) : outcome),
            check.outcome() == Outcome::Fail   ? ifOver
            : check.outcome() == Outcome::Pass ? Status::Good
                                               : Status::Neutral};
}

TableCell verdictCell(Verdict verdict) {
    if (verdict == Verdict::Incomplete)
        return StatedText(say("incomplete"), Status::Doubtful);
    return verdict == Verdict::Pass ? StatedText(say("pass"), Status::Good)
                                    : StatedText(say("fail"), Status::Bad);
}

void addSummary(Content& content, const Report& report) {
    SummaryPage(report).addTo(content);
    content.blocks.emplace_back(block::PageBreak{});
    if (report.study.design.report.remarks.empty())
        return;
    content.chapter(say("Designer's remarks"));
    content.paragraph(report.study.design.report.remarks);
}

} // namespace earthmat
