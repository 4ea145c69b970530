#include "core/results/comparison.hpp"
#include "core/results/impedance_texts.hpp"
#include "core/results/potential_shares.hpp"
#include "core/results/profile_peaks.hpp"
#include "core/results/summary.hpp"
#include "ui/paint/paper_chart.hpp"
#include "ui/report/plan_figure.hpp"
#include "ui/report/sections.hpp"

#include <QPainter>

namespace earthmat {

namespace {

using Look = PaperChart::Look;
using SharedReport = std::shared_ptr<const Report>;

void addCases(Content& content, const Study& study) {
    std::vector<Row> rows{{say("Case"), say("Result"),
                           study.withImpedance ? say("Impedance") : say("Resistance"), say("EPR"),
                           say("Governing touch voltage"), say("Governing step voltage")}};
    for (const Case& one : casesOf(study))
        rows.push_back({caseLabel(study, one), verdictCell(one.fault->verdict),
                        asResistance(one.fault->withImpedance ? std::abs(one.fault->withImpedance->impedance)
                                                              : one.season->solution()->resistance()),
                        asVoltage(one.fault->epr), figuresText(one.fault->tightestTouch),
                        figuresText(one.fault->tightestStep)});
    content.section(say("Results by case"));
    content.table({21, 14, 12, 11, 21, 21}, rows);
}

void addMaps(Content& content, const SharedReport& report) {
    content.section(say("Maps"));
    content.paragraph(say("Each map shows the worst case for its quantity. Darker areas have higher "
                          "voltages, and areas over the limit are hatched."));
    if (std::ranges::any_of(report->study.faults, triedSeveralPlaces))
        content.paragraph(
            say("A map shows the fault at one place: the one that brings touch or step voltage nearest to "
                "its limit, or farthest past it. Each check is for its own worst place, which its label "
                "gives where that is another."));
    for (const auto& entry : report->maps)
        content.figure(say(mapCaption(entry.first, entry.second.quantity)), mapHeight(report->mapGround),
                       [report, &entry](QPainter& painter, const QRectF& frame) {
                           paintMapFigure(painter, frame, *report, entry.first, entry.second);
                       });
    if (!report->relief.isNull())
        content.figure(
            say("The surface potential in relief, over conductors and rods shaded by leakage current, in {}.",
                report->maps.front().first.name()),
            400, [picture = report->relief](QPainter& painter, const QRectF& frame) {
                QRectF box({}, QSizeF(picture.size()).scaled(frame.size(), Qt::KeepAspectRatio));
                box.moveCenter(frame.center());
                painter.drawImage(box, picture);
            });
}

PaperChart chartOf(const VoltageProfile& profile, const ProfilePeaks& peaks, LengthUnit unit) {
    PaperChart chart{{},
                     {},
                     {{say("Touch voltage")},
                      {say("Touch limit"), Look::Limit},
                      {say("Step voltage"), Look::Line, 1},
                      {say("Step limit"), Look::Limit, 1},
                      {say("Conductor crossed"), Look::Points, 2},
                      {say("Fence"), Look::HollowPoints, 3}}};

    for (const auto& [along, at, reading] : profile.points) {
        const std::array<double, 4> values{reading.touchAssessed ? reading.touch : NAN,
                                           reading.touchLimit.value_or(NAN), reading.step,
                                           reading.stepLimit.value_or(NAN)};
        for (std::size_t i = 0; i < values.size(); ++i)
            chart.series[i].points.push_back({along / unit.metres, values.at(i)});
    }
    double top = std::max({peaks.touch.value_or(0), peaks.step, 1e-3});
    for (const VoltageProfile::Point& point : profile.points)
        for (const auto& [limit, worst] : {std::pair(point.reading.touchLimit, peaks.touch.value_or(0)),
                                           {point.reading.stepLimit, peaks.step}})
            top = limit < 2.5 * worst ? std::max(top, limit.value_or(0)) : top;
    for (const bool fence : {false, true})
        for (const double along : fence ? profile.fenceCrossings : profile.crossings)
            chart.series[fence ? 5 : 4].points.push_back({along / unit.metres, 0.025 * top});
    std::erase_if(chart.series, [&](const PaperChart::Series& series) {
        return std::ranges::none_of(series.points, [&](Vec2 point) { return point.y <= top; });
    });
    chart.x = {say("Distance, {}", unit.symbol), 0, profile.points.back().distance / unit.metres, false};
    chart.y = {say("Voltage, V"), 0, 1.08 * top, false};
    return chart;
}

void addProfiles(Content& content, const Report& report) {
    const Design& design = report.study.design;
    const Units units = design.display.units;
    if (!report.profiles.empty())
        content.section(say("Profiles"));
    for (std::size_t i = 0; i < report.profiles.size(); ++i) {
        const ProfilePeaks peaks = peaksAlong(report.profiles[i]);
        const ProfileLine& line = design.profiles[i];
        addChart(
            content,
            say(sentences(
                {phrase("Profile “{}”, from {} to {}, in {}.", line.name, line.from, line.to,
                        report.maps[1].first.name()),
                 shownPlaceOf(report.maps[1].first.fault()),
                 peaks.touch ? phrase("The highest touch voltage is {}, and the highest step voltage is {}.",
                                      asVoltage(*peaks.touch), asVoltage(peaks.step))
                             : phrase("The highest step voltage is {}; touch voltage is not assessed here.",
                                      asVoltage(peaks.step)),
                 phrase("A limit far above its curve is off the scale.")})),
            chartOf(report.profiles[i], peaks, siteUnit(units)));
    }
}

void addHotZones(Content& content, const SharedReport& report) {
    const Study& study = report->study;
    std::vector<Row> rows{{say("Contour"), say("Case"), say("Extent")}};
    for (const Case& one : casesOf(study)) {
        for (const HotZone& zone : one.fault->hotZones)
            rows.push_back({asVoltage(zone.voltage).asGiven(), caseLabel(study, one), extentOf(zone)});
        if (const auto& zone = one.fault->lowVoltageZone)
            rows.push_back({say("{}, for the LV electrode", asVoltage(zone->voltage)), caseLabel(study, one),
                            extentOf(*zone)});
    }
    if (rows.size() == 1)
        return;
    content.section(say(phrase("Hot zones").inUs("Surface potential contours")));
    rows.push_back({say("These contours are of the grid alone. Current that leaves through tower footings "
                        "and cable sheaths also raises the surface potential along those routes.")});
    content.table({26, 30, 44}, rows);
    if (const ShownCase widest = shownCase(study, widestZones(study)); !boundsOfZones(widest.fault()).empty())
        content.figure(say("Contours of surface potential in {}, where they are widest.", widest.name()), 380,
                       [report, widest](QPainter& painter, const QRectF& frame) {
                           paintHotZoneFigure(painter, frame, *report, widest.fault());
                       });
}

void addTransfers(Content& content, const Study& study) {
    std::vector<Row> rows{{say("Check"), say("Result"), say("Value and limit"), say("Worst case")}};
    for (const auto& [check, where] : worstShownChecks(study))
        if (const CheckId& id = check->id;
            (id.family() == CheckFamily::Transfer && id.kind != CheckKind::ThirdParty) ||
            id.family() == CheckFamily::HandToHand || id.isOfFence())
            rows.push_back({check->title, resultCell(*check), figuresText(*check), caseLabel(study, where)});
    const Case highest = highestRise(study);
    std::vector<Row> potentials{
        {say("Potential in {}", caseOf(study, *highest.season, *highest.fault)), "V", say("% of EPR")}};
    for (const PotentialShare& one : potentialShares(study, *highest.fault))
        potentials.push_back({one.at                ? say("Surface at “{}” {}", one.name, *one.at)
                              : study.withImpedance ? say("Electrode “{}”, at its highest", one.name)
                                                    : say("Electrode “{}”", one.name),
                              asVoltage(one.volts).figure(), asPercent(one.share).figure()});
    if (potentials.size() > 1 && triedSeveralPlaces(*highest.fault))
        potentials.push_back({say("Each is the highest for any of the places tried for the fault.")});
    if (rows.size() + potentials.size() > 2)
        content.section(say("Transfer potentials, fences and hand-to-hand voltages"));
    content.table({44, 14, 23, 19}, rows);
    content.table({70, 15, 15}, potentials);
}

void addAlternatives(Content& content, const Report& report) {
    if (report.comparison.empty())
        return;
    const Design& design = report.study.design;
    std::vector<std::string> differences;
    for (const Alternative& alternative : design.alternatives)
        std::ranges::move(basisSentences(design, alternative), std::back_inserter(differences));
    differences.insert(differences.end(), report.unlikeAlternatives.begin(), report.unlikeAlternatives.end());
    content.section(say("Alternatives considered"));
    content.paragraph(differences.empty()
                          ? say("Each alternative is solved with this design's soil, faults and criteria.")
                          : say("Each alternative is solved with this design's soil, faults and criteria, "
                                "except as listed below the table."));
    content.table({14, 12, 12, 10, 16, 16, 11, 9}, report.comparison);
    if (report.study.withImpedance || !report.unlikeAlternatives.empty())
        content.note(say("The resistance in each row is the equipotential one."));
    differences.insert(differences.end(), report.changes.begin(), report.changes.end());
    content.bullets(differences);
}

} // namespace

void addResults(Content& content, const SharedReport& report) {
    content.chapter(say("Results"));
    addCases(content, report->study);
    addMaps(content, report);
    addEquipmentResults(content, report->study);
    addMetalResults(content, report);
    addProfiles(content, *report);
    addHotZones(content, report);
    addThirdParties(content, report->study);
    addTransfers(content, report->study);
    addProbeResults(content, report->study);
    addAlternatives(content, *report);
}

} // namespace earthmat
