#include "core/base/rounding.hpp"
#include "core/base/text.hpp"
#include "core/results/reading_misfits.hpp"
#include "core/soil/appraisal.hpp"
#include "core/soil/profile.hpp"
#include "core/soil/sounding.hpp"
#include "ui/paint/paper_chart.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/report/sections.hpp"

namespace earthmat {

namespace {

using Look = PaperChart::Look;

constexpr double ohmCentimetre = 0.01;

std::string ohmCentimetresText(double ohmMetres) {
    return fixedText(toFigures(ohmMetres / ohmCentimetre, 4), 0);
}

void addLayers(Content& content, const Design& design, const std::optional<Appraisal>& appraisal) {
    const LengthUnit unit = siteUnit(design.display.units);
    const auto range = [](const std::optional<Interval>& interval, double size) {
        return interval ? intervalText(*interval, size) : phrase("fixed").text();
    };
    std::vector<Row> rows{{say("Layer"), say("Resistivity, Ω·m"), say("Resistivity, Ω·cm"), say("Thickness"),
                           say("Range, Ω·m"), say("Range, Ω·cm"),
                           say("Range of depth to bottom, {}", unit.symbol)}};
    for (std::size_t i = 0; i < design.soil.layers.size(); ++i) {
        const SoilLayer& layer = design.soil.layers[i];
        rows.push_back({say("Soil layer {}", i + 1), asResistivity(layer.resistivity).figure(),
                        ohmCentimetresText(layer.resistivity),
                        layer.thickness ? asLength(*layer.thickness).text() : "∞",
                        appraisal ? range(appraisal->resistivities[i], 1) : "",
                        appraisal ? range(appraisal->resistivities[i], ohmCentimetre) : "",
                        appraisal && layer.thickness ? range(appraisal->depths[i], unit.metres) : ""});
    }
    if (design.display.units == Units::Us)
        content.table(
            appraisal ? std::vector{13, 13, 13, 11, 15, 19, 16} : std::vector{28, 24, 24, 24, 0, 0, 0}, rows);
    else
        content.table(appraisal ? std::vector{20, 18, 0, 14, 20, 0, 28} : std::vector{44, 28, 0, 28, 0, 0, 0},
                      rows);
}

void addSeasons(Content& content, const Design& design) {
    std::vector<Row> rows{{say("Season"), say("Change"), say("Layers solved")}};
    for (const Season& season : design.seasons) {
        std::vector<Message> layers;
        for (const SoilLayer& layer : soilIn(design.soil, season).layers)
            layers.push_back(layer.thickness ? phrase("{}, {} thick", asResistivity(layer.resistivity),
                                                      asLength(*layer.thickness))
                                             : phrase("{} below", asResistivity(layer.resistivity)));
        rows.push_back(
            {season.name,
             season.isFactor
                 ? say("The top {} at {} times its resistivity", asLength(season.depth), season.value)
                 : say("The top {} at {}", asLength(season.depth), asResistivity(season.value)),
             joined(std::move(layers), "\n")});
    }
    if (rows.size() > 1)
        content.section(say("Seasons"));
    content.table({20, 38, 42}, rows);
}

PaperChart soundingChart(const Design& design, const Appraisal& appraisal) {
    const LengthUnit unit = siteUnit(design.display.units);
    PaperChart chart;
    PaperChart::Series excluded{say("Left out"), Look::HollowPoints, 5};
    std::map<std::size_t, std::vector<Vec2>> used;
    Box box;
    for (const Observation& one : observationsOf(design.survey.traverses, true)) {
        const Vec2 point{one.spread.reach() / unit.metres, one.resistivity};
        (one.excluded || appraisal.slips.contains({one.traverse, one.reading}) ? excluded.points
                                                                               : used[one.traverse])
            .push_back(point);
        box.add(point);
    }
    chart.series.push_back({say("Soil model, as a Wenner curve")});
    for (const Vec2 point : soundingOfSoilInUse(design))
        box.add(chart.series[0].points.emplace_back(Vec2{point.x / unit.metres, point.y}));
    for (const auto& [traverse, points] : used)
        chart.series.push_back(
            {qt(design.survey.traverses[traverse].name), Look::Points, traverse + 1, points});
    if (!excluded.points.empty())
        chart.series.push_back(excluded);
    chart.x = {say("Wenner spacing a, or AB/3, {}", unit.symbol), box.low.x, box.high.x};
    chart.y = {say("Apparent resistivity, Ω·m"), box.low.y / 1.3, box.high.y * 1.3};
    return chart;
}

PaperChart layerChart(const Soil& soil, LengthUnit unit) {
    std::vector<double> depths = boundariesOf(soil);
    depths.push_back(depths.empty() ? 10 : 1.5 * depths.back());
    PaperChart::Series steps;
    Box box;
    for (std::size_t i = 0; i < depths.size(); ++i)
        for (const double depth : {i > 0 ? depths[i - 1] : 0, depths[i]})
            box.add(steps.points.emplace_back(Vec2{soil.layers[i].resistivity, depth / unit.metres}));
    return {{say("Resistivity, Ω·m"), box.low.x / 3.2, box.high.x * 3.2},
            {say("Depth, {}", unit.symbol), 0, box.high.y, false, true},
            {steps}};
}

Message spacingOf(const SoilReading& reading) {
    const std::string spacing = asLength(reading.spacing).figure();
    return joined({reading.halfMn
                       ? phrase("AB/2 = {}, MN/2 = {}", spacing, asLength(*reading.halfMn).figure())
                       : phrase("a = {}", spacing),
                   reading.probeDepth > 0 ? phrase("probes {} deep", asLength(reading.probeDepth).figure())
                                          : Message()},
                  ", ");
}

/// Nothing is added if no traverse has any.
void addTraverseDetails(Content& content, const std::vector<Traverse>& traverses) {
    std::vector<Row> rows{{say("Traverse"), say("Date"), say("Instrument"), say("Weather")}};
    for (const Traverse& traverse : traverses)
        if (!traverse.date.empty() || !traverse.instrument.empty() || !traverse.weather.empty())
            rows.push_back({traverse.name, traverse.date, traverse.instrument, traverse.weather});
    content.table({20, 14, 33, 33}, rows);
}

void addReadings(Content& content, const Design& design, const std::optional<Appraisal>& appraisal) {
    std::vector<Row> rows{{say("Traverse"), say("Spacing, {}", siteUnit(design.display.units).symbol), "R, Ω",
                           say("Apparent, Ω·m"), say("Apparent, Ω·cm"), say("Model, Ω·m"), say("Model, Ω·cm"),
                           say("Misfit, %"), say("Use")}};
    for (const ReadingMisfit& one : readingMisfits(design)) {
        const Traverse& traverse = design.survey.traverses[one.observed.traverse];
        const std::optional<double> misfit = one.misfit();
        rows.push_back(
            {traverse.name, spacingOf(traverse.readings[one.observed.reading]),
             roundedText(one.resistance, 4), roundedText(one.observed.resistivity, 4),
             ohmCentimetresText(one.observed.resistivity), one.modelled ? roundedText(*one.modelled, 4) : "",
             one.modelled ? ohmCentimetresText(*one.modelled) : "",
             misfit ? asPercent(*misfit, 1).figure() : "",
             one.observed.excluded ? say("left out")
             : appraisal && appraisal->slips.contains({one.observed.traverse, one.observed.reading})
                 ? say("set aside")
                 : say("used")});
    }
    content.table(design.display.units == Units::Us ? std::vector{14, 16, 9, 12, 12, 9, 11, 9, 8}
                                                    : std::vector{18, 21, 10, 16, 0, 14, 0, 11, 10},
                  rows);
}

Message soilAccount(const Soil& soil, const std::optional<Appraisal>& appraisal, std::size_t taken) {
    if (soil.layers.empty())
        return phrase("No soil model is given.");
    if (!soil.assumed.empty())
        return phrase("The soil is assumed, not measured: {}.", soil.assumed);
    if (!appraisal)
        return phrase("The layers were entered by the designer. No field readings are used.");
    const std::size_t excluded = taken - appraisal->readings - appraisal->slips.size();
    return sentences(
        {counted(appraisal->readings, "These layers match the {} reading used with an rms error of {}.",
                 "These layers match the {} readings used with an rms error of {}.",
                 asPercent(appraisal->rmsError, 1)),
         excluded > 0 ? phrase("Readings left out: {}.", excluded) : Message(),
         appraisal->slips.empty() ? Message()
                                  : phrase("Readings that the fit set aside: {}.", appraisal->slips.size()),
         phrase("Each range is what the readings allow at about 95 % confidence, with the other values "
                "refitted.")});
}

} // namespace

void addSoil(Content& content, const Report& report) {
    const Design& design = report.study.design;
    const std::optional<Appraisal>& appraisal = report.appraisal;
    const std::size_t taken = observationsOf(design.survey.traverses, true).size();
    content.chapter(say("Soil"));
    content.section(say("Soil model"));
    content.paragraph(say(soilAccount(design.soil, appraisal, taken)));
    addLayers(content, design, appraisal);
    if (appraisal) {
        content.bullets(appraisal->warnings);
        const Units units = design.display.units;
        content.figure(
            say("The readings against the curve of the soil model, and the layers of that model."), 270,
            [curve = soundingChart(design, *appraisal), layers = layerChart(design.soil, siteUnit(units)),
             units](QPainter& painter, const QRectF& frame) {
                curve.paint(painter, frame.adjusted(0, 0, -0.37 * frame.width(), 0), paperStyle(units));
                layers.paint(painter, frame.adjusted(0.64 * frame.width(), 0, 0, 0), paperStyle(units));
            });
    }
    if (!design.soil.layers.empty())
        addSeasons(content, design);
    if (taken == 0)
        return;
    content.section(say("Field readings"));
    addTraverseDetails(content, design.survey.traverses);
    addReadings(content, design, appraisal);
}

} // namespace earthmat
