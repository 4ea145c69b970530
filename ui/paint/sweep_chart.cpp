#include "ui/paint/sweep_chart.hpp"

namespace earthmat {

namespace {

ShownUnit unitOf(const Quantity& figure) {
    return shownUnit(figure.measurand, wordingInForce().units);
}

} // namespace

std::string headingOf(const Message& title, const Quantity& figure) {
    const std::string_view symbol = unitOf(figure).symbol;
    return symbol.empty() ? say(title) : say("{}, {}", title, symbol);
}

PaperChart sweepChart(const SweepResult& swept) {
    using Look = PaperChart::Look;
    const SweptResult& charted = *swept.charted();
    const Quantity input = quantityOf(swept.sweep.input, swept.present);
    PaperChart chart{.series = {{{}, Look::Line, 0},
                                {say("Limit"), Look::Limit, 3},
                                {say("Design passes"), Look::Points, 0},
                                {say("Does not pass"), Look::Points, 3}}};
    for (const SweepPoint& point : swept.points) {
        const SweptResult* result = point.result(charted.key);
        if (result == nullptr)
            continue;
        const double x = point.input / unitOf(input).size;
        const double scale = unitOf(charted.value).size;
        for (const std::size_t series : {0, point.verdict == Verdict::Pass ? 2 : 3})
            chart.series[series].points.push_back({x, result->value.value / scale});
        // One far above all the figures would flatten their curve.
        if (result->limit && *result->limit < 4 * std::max(result->value.value, charted.value.value))
            chart.series[1].points.push_back({x, *result->limit / scale});
    }
    std::erase_if(chart.series, [](const PaperChart::Series& series) { return series.points.empty(); });
    chart.fitAxes(QString::fromStdString(headingOf(inputTitleOf(swept.sweep), input)),
                  QString::fromStdString(headingOf(verbatim(charted.title), charted.value)));
    return chart;
}

} // namespace earthmat
