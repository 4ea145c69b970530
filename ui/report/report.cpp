#include "ui/report/report.hpp"

#include "core/assistant/costs.hpp"
#include "core/base/text.hpp"
#include "core/io/delimited.hpp"
#include "core/io/files.hpp"
#include "core/results/bill_of_materials.hpp"
#include "core/results/comparison.hpp"
#include "core/results/impedance_texts.hpp"
#include "core/soil/sounding.hpp"
#include "core/study/study.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/report/odt.hpp"
#include "ui/report/plan_figure.hpp"
#include "ui/report/sections.hpp"
#include "ui/report/typesetter.hpp"

namespace earthmat {

namespace {

constexpr double cellsAcrossMap = 400;

/// A row for the design and for each of its alternatives, under a row of headings; none without alternatives.
void addComparison(Report& report, const Monitor& monitor) {
    const Study& study = report.study;
    std::vector<Row>& rows = report.comparison;
    const auto add = [&](const std::string& name, const std::vector<std::string>& figures) {
        Row& row = rows.emplace_back(Row{name});
        row.insert(row.end(), figures.begin(), figures.end());
    };
    if (!study.design.alternatives.empty()) {
        add(say("Design"), comparedTitles());
        add(say("This design"), comparedFigures(study, study.design.display.units));
    }
    for (const Alternative& alternative : study.design.alternatives)
        try {
            const Study other = runStudy(comparedDesign(study.design, alternative), study.accuracy, monitor);
            add(alternative.name, comparedFigures(other, study.design.display.units));
            if (const Message unlike = unlikeModels(study, alternative.name, other); !unlike.empty())
                report.unlikeAlternatives.push_back(say(unlike));
            report.changes.push_back(say(changesFrom(other, alternative.name, study)));
        } catch (const InputError&) {
            add(alternative.name, std::vector<std::string>(comparedTitles().size(), say("not solved")));
        }
}

void addMaps(Report& report, const Monitor& monitor) {
    const Study& study = report.study;
    // Wider than the ground itself, to fill a frame of another shape.
    const double side = report.mapGround.longerSide();
    const Box sampled = Box{report.mapGround.centre(), report.mapGround.centre()}.grown(0.75 * side);
    for (const auto& [quantity, worst] :
         {std::pair(MapQuantity::Potential, highestRise(study)),
          {MapQuantity::Touch, tightestCase(study, &FaultResult::tightestTouch)},
          {MapQuantity::Step, tightestCase(study, &FaultResult::tightestStep)}}) {
        ShownCase shown = shownCase(study, worst);
        HeatMap map = makeHeatMap(
            shown.study, shown.fault(),
            sampleSurface(shown.study, shown.fault(), quantity, sampled, side / cellsAcrossMap, monitor),
            false);
        map.unsafeArea = unsafeArea(shown.study, shown.fault(), quantity, monitor);
        if (quantity == MapQuantity::Touch)
            for (const ProfileLine& line : study.design.profiles)
                report.profiles.push_back(sampleProfile(shown.study, shown.fault(), line, monitor));
        report.maps.emplace_back(std::move(shown), std::move(map));
    }
    if (const ShownCase& shown = report.maps.front().first; shown.fault().withImpedance)
        for (const MapQuantity quantity : {MapQuantity::MetalPotential, MapQuantity::MetalCurrent})
            report.metalMaps.emplace_back(shown, makeHeatMap(shown.study, shown.fault(), {quantity}, false));
}

QByteArray billCsv(const Study& study) {
    // not shown
    Cells rows{{"group", "item", "quantity", "unit", "mass_" + qt(massUnit(study.design.display.units))}};
    for (const BillItem& item : billOfMaterials(study))
        // not shown
        rows.push_back({qt(item.group), qt(item.item),
                        QString::number(item.quantity, 'f', item.unit.empty() ? 0 : 1),
                        item.unit.empty() ? "each" : qt(item.unit),
                        item.mass ? QString::number(*item.mass, 'f', 1) : ""});
    // With a byte order mark, or a spreadsheet would misread Ω and ².
    return (QChar(QChar::ByteOrderMark) + joinDelimited(rows, ',')).toUtf8();
}

/// A design that must pass in every soil is solved in them even without the chapter, for the cover's sake.
void addSensitivities(Report& report, const Monitor& monitor) {
    const Design& design = report.study.asDrawn();
    const bool wanted = !design.report.leftOut.contains(ReportSection::Confidence);
    ResponseCache cache;
    if (wanted)
        report.headroom = findHeadroom(design, monitor, &cache);
    if (!report.headroom.empty() || design.search.inEverySoil)
        report.confidence = findConfidence(design, monitor, &cache);
    for (const Sweep& sweep : report.headroom.empty() ? std::vector<Sweep>() : design.sweeps)
        if (SweepResult swept = runSweep(design, sweep, monitor); swept.charted() != nullptr)
            report.sweeps.push_back(std::move(swept));
        else
            report.study.addWarning(message("sweep_not_charted", "The sweep “{}” is left out. {}",
                                            swept.title(), swept.account()));
}

} // namespace

ShownCase shownCase(const Study& study, const Case& one) {
    return {inSeason(study, one.season - study.seasons.data()),
            static_cast<std::size_t>(one.fault - one.season->faults.data())};
}

Report prepareReport(Study study, const Monitor& monitor) {
    const WordingScope scope(wordingOf(study.design));
    const std::size_t governing = study.governingSeason;
    Report report{inSeason(std::move(study), governing)};
    if (const Design& design = report.study.design;
        !design.soil.layers.empty() && !observationsOf(design.survey.traverses).empty()) {
        const bool fitted = design.survey.model.layers == design.soil.layers;
        report.appraisal =
            appraise({design.survey.traverses, design.soil, fitted ? design.survey.locks : FitLocks{}},
                     design.display.units, monitor);
    }
    report.ground = figureGround(report.study);
    Box drawn = report.ground;
    drawn.add(report.study.response->network.bounds());
    report.mapGround = nearMainElectrode(report.study, drawn);
    for (const Background& background : report.study.design.backgrounds)
        try {
            if (background.shown)
                report.backgrounds.emplace_back(background, std::make_shared<const Scenery>(background));
        } catch (const InputError& error) {
            report.study.addWarning(message("background_not_shown",
                                            "The background “{}” is left off the plans: {}.", background.name,
                                            error.what()));
        }
    if (!report.study.faults.empty())
        addMaps(report, monitor);
    addSensitivities(report, monitor);
    addComparison(report, monitor);
    return report;
}

QPageSize pageSizeOf(Paper paper) {
    return {paper == Paper::Letter ? QPageSize::Letter : QPageSize::A4};
}

Content reportContent(const std::shared_ptr<const Report>& report) {
    const Study& study = report->study;
    const WordingScope scope(wordingOf(study.design));
    const auto wanted = [&](ReportSection section) { return !study.design.report.leftOut.contains(section); };
    Content content;
    content.running = runningTextOf(study);
    addCover(content, study, report->confidence);
    addSummary(content, *report);
    if (wanted(ReportSection::Basis))
        addBasis(content, study);
    if (wanted(ReportSection::Soil))
        addSoil(content, *report);
    if (wanted(ReportSection::Layout))
        addLayout(content, report);
    if (wanted(ReportSection::Results) && !study.faults.empty())
        addResults(content, report);
    if (wanted(ReportSection::Checks) && !study.faults.empty())
        addChecks(content, study);
    if (wanted(ReportSection::Construction) && !study.construction.empty())
        addConstruction(content, study);
    if (wanted(ReportSection::Confidence) && !report->headroom.empty())
        addConfidence(content, *report);
    if (wanted(ReportSection::Risks) && !study.risks.empty())
        addRisks(content, study);
    if (wanted(ReportSection::Tests) && !study.tests.empty())
        addEarthTests(content, study);
    if (wanted(ReportSection::Formulas))
        addFormulas(content, study);
    addMethod(content, study);
    return content;
}

std::string saveReport(const std::shared_ptr<const Report>& report, const QString& path,
                       std::optional<SheetSize> sheet) {
    const WordingScope scope(wordingOf(report->study.design));
    const QPageSize paper = pageSizeOf(report->study.design.report.paper);
    if (path.endsWith(".csv", Qt::CaseInsensitive) || path.endsWith(".odt", Qt::CaseInsensitive)) {
        writeFileAtomically(path, path.endsWith(".csv", Qt::CaseInsensitive)
                                      ? billCsv(report->study)
                                      : odtOf(reportContent(report), paper));
        return {};
    }
    const Pages pages = sheet ? constructionSheet(report, *sheet) : paginate(reportContent(report), paper);
    writeFileAtomically(path, pdfOf(pages));
    if (pages.unprintable.isEmpty())
        return {};
    return say(
        "No installed font has the characters “{}”, so they print as boxes. Install a font that has them.",
        pages.unprintable.left(12));
}

Message mapCaption(const ShownCase& shown, MapQuantity quantity) {
    return sentences({phrase("{} in {}.", titleIn(mapQuantityNames, quantity), shown.name()),
                      shownPlaceOf(shown.fault())});
}

void addChart(Content& content, const std::string& caption, const PaperChart& chart) {
    content.figure(caption, 250, [chart](QPainter& painter, const QRectF& frame) {
        chart.paint(painter, frame, paperStyle(wordingInForce().units));
    });
}

} // namespace earthmat
