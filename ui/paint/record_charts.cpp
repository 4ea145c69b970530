#include "ui/paint/record_charts.hpp"

#include "core/records/field_tests.hpp"
#include "core/standards/en50522_limits.hpp"
#include "core/standards/loop_tests.hpp"
#include "ui/paint/qt_text.hpp"

namespace earthmat {

namespace {

using ChartLook = PaperChart::Look;

/// Across the whole chart, whose axes have been set.
void addLevel(PaperChart& chart, const QString& name, std::size_t family, double level) {
    chart.series.push_back({name, ChartLook::Limit, family, {{chart.x.low, level}, {chart.x.high, level}}});
}

/// Fits the axes so that they take in a level too, and adds that.
void fitWithLevel(PaperChart& chart, const QString& xTitle, const QString& yTitle, const QString& name,
                  std::optional<double> level) {
    chart.fitAxes(xTitle, yTitle);
    if (!level)
        return;
    addLevel(chart, name, 5, *level);
    const ChartAxis across = chart.x;
    chart.fitAxes(xTitle, yTitle);
    chart.x = across;
}

ChartAxis numberedAxis(const QString& title, std::size_t count) {
    return {.title = title,
            .low = 0.5,
            .high = static_cast<double>(count) + 0.5,
            .logarithmic = false,
            .wholeNumbers = true};
}

PaperChart bandChart(const Study& study) {
    constexpr double million = 1e6;
    PaperChart chart{numberedAxis(say("Hazard number"), study.risks.size()),
                     {say("Risk per million per year"), 0.05, 500},
                     {{say("This hazard"), ChartLook::Points, 0},
                      {say("Total for the person"), ChartLook::HollowPoints, 2}}};
    for (std::size_t i = 0; i < study.risks.size(); ++i) {
        const auto add = [&](std::size_t series, double risk) {
            const double shown = std::max(million * risk, 1e-4);
            chart.series[series].points.push_back({static_cast<double>(i + 1), shown});
            chart.y.low = std::min(chart.y.low, shown / 2);
            chart.y.high = std::max(chart.y.high, 2 * shown);
        };
        add(0, study.risks[i].individualRisk);
        if (const auto person = study.risks[i].person; person && study.people[*person].hazards > 1)
            add(1, study.people[*person].individualRisk);
    }
    addLevel(chart, say("Intolerable above"), 3, million * highestTolerableRisk);
    addLevel(chart, say("ALARP above"), 1, million * highestAcceptableRisk);
    return chart;
}

PaperChart bodyCurrentChart(const Study& study) {
    PaperChart chart{
        {say("Duration, s"), 0.04, 10},
        {say("Hand-to-feet current, mA"), 20, 2000},
        {{say("Hazards"), ChartLook::Points, 0}, {say("EN 50522 Table B.1"), ChartLook::Limit, 3}}};
    for (const RiskResult& risk : study.risks)
        if (risk.shock) {
            const Vec2 point{std::clamp(risk.shock->duration, 0.05, 10.0),
                             std::max(1000 * risk.shock->current.equivalent, 1.0)};
            chart.series[0].points.push_back(point);
            chart.y.low = std::min(chart.y.low, point.y / 1.5);
            chart.y.high = std::max(chart.y.high, 1.5 * point.y);
        }
    for (int i = 0; i <= 60; ++i)
        chart.series[1].points.push_back(
            {0.05 * std::pow(200, i / 60.0), 1000 * en50522::bodyCurrent(0.05 * std::pow(200, i / 60.0))});
    return chart;
}

std::vector<Vec2> inUnit(std::vector<Vec2> points, LengthUnit unit) {
    for (Vec2& point : points)
        point.x /= unit.metres;
    return points;
}

PaperChart fallChart(const EarthTest& test, const TestResult& result, LengthUnit unit) {
    const PotentialCurve curve(test);
    PaperChart chart{.series = {{say("Readings"), ChartLook::Points, 0, inUnit(curve.points(), unit)}}};
    if (const auto& forecast = result.forecast) {
        std::vector<Vec2> points = forecast->curve;
        // Its steep end beside the current probe would flatten all the rest.
        std::erase_if(points, [&](Vec2 point) { return point.x > 0.9 * test.currentProbe; });
        chart.series.push_back({say("Forecast"), ChartLook::Line, 2, inUnit(points, unit)});
        if (forecast->trueDistance)
            chart.series.push_back({say("Planned position"), ChartLook::HollowPoints, 2,
                                    inUnit({{*forecast->trueDistance, result.designed.value()}}, unit)});
    }
    if (const auto ohms = curve.at(goldenShare * test.currentProbe); ohms && test.probesInLine())
        chart.series.push_back(
            {"61.8 %", ChartLook::HollowPoints, 1, inUnit({{goldenShare * test.currentProbe, *ohms}}, unit)});
    fitWithLevel(chart, say("Distance to the potential probe, {}", unit.symbol), "Ω",
                 result.combined ? say("Design, combined") : say("Design"), result.designed);
    if (result.measured)
        addLevel(chart, say("Measured"), 0, *result.measured);
    for (const TestFinding& finding : result.findings)
        if (finding.resistance && (finding.key == "slope" || (finding.key == "plateau" && finding.valid)))
            addLevel(chart, qt(finding.title), finding.key == "slope" ? 4 : 3, *finding.resistance);
    return chart;
}

PaperChart crossingChart(const std::vector<PotentialCurve>& curves, LengthUnit unit) {
    PaperChart chart;
    for (const PotentialCurve& curve : curves)
        chart.series.push_back({say("Current probe at {}", asLength(curve.currentProbe())), ChartLook::Line,
                                chart.series.size(),
                                inUnit(centreCurve(curve, farthestCentreFor(curves)), unit)});
    chart.fitAxes(say("Electrical centre behind the test point, {}", unit.symbol), "Ω");
    return chart;
}

/// Each list of values is a series, against their numbers from 1.
PaperChart numberedChart(const QString& xTitle, const QString& yTitle,
                         const std::vector<std::pair<QString, std::vector<double>>>& lists) {
    PaperChart chart;
    std::size_t count = 0;
    for (const auto& [name, values] : lists) {
        PaperChart::Series& series =
            chart.series.emplace_back(PaperChart::Series{name, ChartLook::Points, chart.series.size()});
        for (const double value : values)
            series.points.push_back({static_cast<double>(series.points.size() + 1), value});
        count = std::max(count, values.size());
    }
    chart.fitAxes(xTitle, yTitle);
    chart.x = numberedAxis(xTitle, count);
    return chart;
}

template <class List, class Value>
std::vector<double> valuesOf(const List& list, Value valueOf) {
    std::vector<double> values;
    for (const auto& item : list)
        if (const std::optional<double> value = std::invoke(valueOf, item))
            values.push_back(*value);
    return values;
}

} // namespace

std::vector<CaptionedChart> riskCharts(const Study& study) {
    const WordingScope scope(wordingOf(study.design));
    std::vector<CaptionedChart> charts;
    if (!study.risks.empty())
        charts.push_back({say("Individual risk against the tolerability bands"), bandChart(study)});
    if (std::ranges::any_of(study.risks, [](const RiskResult& risk) { return risk.shock.has_value(); }))
        charts.push_back({say("Body current against EN 50522 Table B.1"), bodyCurrentChart(study)});
    return charts;
}

std::vector<CaptionedChart> testCharts(const Study& study, std::size_t index) {
    const WordingScope scope(wordingOf(study.design));
    const EarthTest& test = study.design.earthTests.at(index);
    const TestResult& result = study.tests.at(index);
    const LengthUnit unit = siteUnit(study.design.display.units);
    std::vector<CaptionedChart> charts;
    if (test.method == TestMethod::FallOfPotential && (result.forecast || !result.findings.empty()))
        charts.push_back({say("Fall of potential"), fallChart(test, result, unit)});
    if (std::ranges::count(result.findings, "intersecting", &TestFinding::key) > 0)
        charts.push_back({say("Intersecting curves"), crossingChart(curvesWith(study.design, test), unit)});
    if (const auto estimates = starDeltaEstimates(test.pairs)) {
        const std::array<double, 3>& grid = estimates->front();
        PaperChart chart =
            numberedChart(say("Pair of probes"), "Ω", {{say("Grid resistance"), {grid.begin(), grid.end()}}});
        if (const auto mean = result.findings.at(0).resistance) {
            addLevel(chart, say("Valid within"), 5, (1 + testAgreement) * *mean);
            addLevel(chart, {}, 5, (1 - testAgreement) * *mean);
            chart.y.low = std::min(chart.y.low, (1 - 1.5 * testAgreement) * *mean);
            chart.y.high = std::max(chart.y.high, (1 + 1.5 * testAgreement) * *mean);
        }
        charts.push_back({say("The three star-delta checks"), chart});
    }
    if (const std::vector<double> loops = valuesOf(test.loops, &LoopReading::resistance); !loops.empty())
        charts.push_back(
            {say("Clamp-on readings"),
             numberedChart(say("Electrode"), "Ω",
                           {{say("Loop"), loops}, {say("Electrode alone"), result.electrodes}})});
    if (!result.touches.empty())
        charts.push_back(
            {say("Touch voltages, scaled to the fault"),
             numberedChart(say("Place"), "V",
                           {{say("Measured"), valuesOf(result.touches, &MeasuredTouch::measured)},
                            {say("Design"), valuesOf(result.touches, &MeasuredTouch::designed)},
                            {say("Limit"), valuesOf(result.touches, &MeasuredTouch::limit)}})});
    return charts;
}

std::optional<CaptionedChart> trendChart(const Study& study) {
    const WordingScope scope(wordingOf(study.design));
    PaperChart chart;
    for (const Named<TestMethod>& method : testMethodNames)
        chart.series.push_back({sayMarked(method.title), ChartLook::Points, chart.series.size()});
    std::set<double> years;
    for (std::size_t i = 0; i < study.tests.size(); ++i)
        if (const auto year = yearOf(study.design.earthTests[i].date); year && study.tests[i].measured) {
            chart.series[static_cast<std::size_t>(study.design.earthTests[i].method)].points.push_back(
                {*year, *study.tests[i].measured});
            years.insert(*year);
        }
    if (years.size() < 2)
        return std::nullopt;
    const std::size_t firstLevel = chart.series.size();
    const auto addDesigned = [&](const QString& name, std::size_t family, double ohms) {
        chart.series.push_back(
            {name, ChartLook::Limit, family, {{*years.begin(), ohms}, {*years.rbegin(), ohms}}});
    };
    if (const Solution* modelled = study.seasons.front().solution())
        addDesigned(say("Design resistance"), 5, modelled->resistance());
    if (const auto combined = std::ranges::find(study.tests, true, &TestResult::combined);
        combined != study.tests.end())
        addDesigned(say("Combined impedance"), 4, combined->designed.value());
    chart.fitAxes(say("Year"), "Ω");
    chart.x = {.title = say("Year"),
               .low = std::floor(*years.begin()),
               .high = std::floor(*years.rbegin()) + 1,
               .logarithmic = false,
               .wholeNumbers = true};
    for (std::size_t level = firstLevel; level < chart.series.size(); ++level) {
        chart.series[level].points.front().x = chart.x.low;
        chart.series[level].points.back().x = chart.x.high;
    }
    return CaptionedChart{say("Measured resistance over the years"), chart};
}

} // namespace earthmat
