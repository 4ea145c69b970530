#include "app/cli/sweep.hpp"

#include "app/cli/console.hpp"
#include "app/cli/fonts.hpp"
#include "core/io/files.hpp"
#include "core/io/json_output.hpp"
#include "core/io/typed_text.hpp"
#include "ui/paint/sweep_chart.hpp"
#include "ui/report/report.hpp"

#include <fmt/format.h>

namespace earthmat::cli {

namespace {

Sweep sweepAskedFor(const Design& design, const SweepFlags& flags) {
    Sweep sweep = usualSweep(design, flags.input, flags.subject);
    sweep.subject = flags.subject;
    sweep.points = flags.points.value_or(sweep.points);
    sweep.result = flags.result;
    for (const auto& [flag, typed, end] :
         {std::tuple("--from", flags.from, &sweep.from), {"--to", flags.to, &sweep.to}})
        try {
            const WordingScope metric(
                Wording{wordingOf(design).terminology, Units::Metric, design.frequency});
            if (!typed.empty())
                *end = NumberFormat{factsOf(flags.input).range}.parse(QString::fromStdString(typed));
        } catch (const InputError& error) {
            throw InputError(flag, error.what());
        }
    if (const Message obstacle = obstacleToSweep(design, sweep); !obstacle.empty())
        throw InputError(flags.subject.empty() ? "--vary" : "--of", say(obstacle));
    checkSweep(sweep, "--to");
    return sweep;
}

Json sweepJson(const SweepResult& swept) {
    const auto pointJson = [](const SweepPoint& point) {
        Json results = Json::object();
        for (const SweptResult& result : point.results)
            results[result.key] = {
                {"title", result.title}, {"value", result.value.value}, {"limit", valueOrNull(result.limit)}};
        return Json{{"input", point.input},
                    {"verdict", keyOf(point.verdict)},
                    {"reason", point.reason},
                    {"results", results}};
    };
    return {{"format", "earthmat-sweep"},
            {"version", 1},
            {"input", factsOf(swept.sweep.input).key},
            {"unit", factsOf(swept.sweep.input).range.unit},
            {"present", swept.present},
            {"points", jsonList(swept.points, pointJson)}};
}

void printTable(const SweepResult& swept) {
    printLine(say(swept.title()));
    for (const SweepPoint& point : swept.points) {
        const SweptResult* result = point.result(swept.sweep.result);
        Quantity limit = result != nullptr ? result->value : Quantity{};
        limit.value = result != nullptr ? result->limit.value_or(0) : 0;
        printLine(fmt::format("  {:>12}  {:>12}  {:<20}  {}",
                              quantityOf(swept.sweep.input, point.input).text(),
                              result != nullptr ? result->value.text() : "",
                              limit.value > 0 ? std::string(say("limit {}", limit)) : "",
                              std::string(sayMarked(headlineOf(point.verdict)))));
    }
    printLine(say(swept.account()));
}

void saveChart(const SweepResult& swept, const Design& design, const QString& path) {
    const auto fonts = startFonts();
    Pages pages{QPageLayout(pageSizeOf(design.report.paper), QPageLayout::Landscape, {}), say(swept.title())};
    pages.painters.emplace_back([&, frame = QRectF({}, pages.size())](QPainter& painter) {
        constexpr double margin = 25 * unitsPerMillimetre;
        sweepChart(swept).paint(painter, frame.adjusted(margin, margin, -margin, -margin),
                                paperStyle(design.display.units));
    });
    writeFileAtomically(path, pdfOf(pages));
}

} // namespace

int sweep(const Arguments& arguments, const SweepFlags& flags) {
    const QString output = QString::fromStdString(arguments.output);
    if (!output.isEmpty() && !output.endsWith(".pdf", Qt::CaseInsensitive))
        throw InputError(arguments.output, say("the name must end in {}", ".pdf"));
    const Design design = openProject(arguments.input).design;
    const Sweep asked = sweepAskedFor(design, flags);
    // A result that is mistyped is known from the first point that has any.
    const auto checkResult = [&](const SweepResult& swept) {
        const std::vector<SweptResult>& results = swept.points.back().results;
        std::vector<std::string> keys(results.size());
        std::ranges::transform(results, keys.begin(), &SweptResult::key);
        if (swept.charted() == nullptr && !keys.empty())
            throw InputError("--result", say("there is no “{}”; choose from “{}”", flags.result,
                                             fmt::format("{}", fmt::join(keys, "”, “"))));
    };
    const SweepResult swept = runSweep(design, asked, printedProgress(), checkResult);
    if (swept.charted() == nullptr)
        throw InputError(arguments.input,
                         say("there are no results to chart. {}", swept.points.front().reason));
    if (!output.isEmpty())
        saveChart(swept, design, output);
    if (arguments.json)
        printLine(sweepJson(swept).dump(2));
    else
        printTable(swept);
    if (!arguments.json && !output.isEmpty())
        printLine(say("Wrote {}", arguments.output));
    return exitDone;
}

} // namespace earthmat::cli
