#include "ui/paint/heat_map.hpp"

#include "core/assessment/standing.hpp"
#include "core/base/text.hpp"
#include "core/geometry/iso_lines.hpp"
#include "ui/paint/colour_ramp.hpp"
#include "ui/paint/metal_map.hpp"
#include "ui/paint/qt_text.hpp"

namespace earthmat {

namespace {

/// A limit up to this many times the worst voltage is kept on the scale. A higher one would wash the map out.
constexpr double limitWorthShowing = 1.6;

void scaleToChecks(HeatMap& map, const Study& study, const FaultResult& fault, bool asShare) {
    const bool touch = map.quantity == MapQuantity::Touch;
    double worst = 0;
    for (const Check& check : fault.checks)
        if (check.decides && check.id.family() == (touch ? CheckFamily::Touch : CheckFamily::Step))
            worst = std::max(worst, asShare ? 100 * *check.value / check.limit.value() : *check.value);
    for (const Exposure& exposure : study.response->ground.exposures) {
        const bool mapped =
            touch ? exposure.concern == Concern::Touch || exposure.concern == Concern::TouchOther
                  : exposure.concern == Concern::Step;
        const Limits limits = fault.limitsOn(exposure.footing);
        if (const auto limit = touch ? limits.touch : limits.step; limit && mapped && exposure.footing.even())
            map.limits.push_back(
                asShare ? HeatMap::Limit{100, say("of the local limit")}
                        : HeatMap::Limit{*limit, say(footingName(study.design, exposure.footing))});
    }
    map.scaleTo(worst);
}

/// Short enough for the legend's column.
Message legendTitle(MapQuantity quantity) {
    return quantity == MapQuantity::Potential        ? phrase("Potential")
           : quantity == MapQuantity::Leakage        ? phrase("Leakage")
           : quantity == MapQuantity::MetalPotential ? phrase("Metal potential")
           : quantity == MapQuantity::MetalCurrent   ? phrase("Current")
                                                     : titleIn(mapQuantityNames, quantity);
}

void addCells(HeatMap& map, const SurfaceMap& samples, const std::vector<float>& values, bool unsafeOnly,
              bool onDark) {
    map.image =
        QImage(static_cast<int>(samples.columns), static_cast<int>(samples.rows), QImage::Format_ARGB32);
    const Vec2 halfCell = samples.centreOf(0, 0) - samples.ground.low;
    for (std::size_t row = 0; row < samples.rows; ++row) {
        bool inRun = false;
        for (std::size_t column = 0; column < samples.columns; ++column) {
            const std::size_t cell = row * samples.columns + column;
            const bool over = !map.limits.empty() && samples.shareOfLimit[cell] > 1;
            map.image.setPixel(static_cast<int>(column), static_cast<int>(samples.rows - 1 - row),
                               unsafeOnly && !over ? rampColour(0, onDark) & RGB_MASK
                                                   : rampColour(values[cell] / map.scaleTop, onDark));
            if (over && !inRun)
                map.overLimit.push_back({samples.centreOf(column, row) - halfCell});
            if (over)
                map.overLimit.back().high = samples.centreOf(column, row) + halfCell;
            inRun = over;
        }
    }
}

} // namespace

void HeatMap::scaleTo(double worst) {
    double top = worst = std::max(worst, 1e-6);
    for (const Limit& limit : limits)
        top = limit.value < limitWorthShowing * worst ? std::max(top, limit.value) : top;
    scaleStep = roundNumberAbove(top / 9);
    scaleTop = std::ceil(5 * top / scaleStep) * scaleStep / 5;
}

double HeatMap::placeOnScale(double value) const {
    return logarithmic ? std::log(std::max(value / scaleBottom, 1.0)) / std::log(scaleTop / scaleBottom)
                       : (value - scaleBottom) / (scaleTop - scaleBottom);
}

std::vector<double> HeatMap::ticks() const {
    std::vector<double> values{scaleBottom};
    while (true) {
        const double next = logarithmic ? roundNumberAbove(1.5 * values.back())
                                        : scaleBottom + static_cast<double>(values.size()) * scaleStep;
        if (placeOnScale(next) > 1.001)
            return values;
        values.push_back(next);
    }
}

QString HeatMap::valueText(double value) const {
    return qt((logarithmic ? value : scaleStep) >= 1 ? fixedText(value, 0) : plainText(value));
}

HeatMap makeHeatMap(const Study& study, const FaultResult& fault, const SurfaceMap& samples, bool onDark,
                    const MapOptions& options) {
    const WordingScope scope(wordingOf(study.design));
    const MapQuantity quantity = samples.quantity;
    const bool judged = quantity == MapQuantity::Touch || quantity == MapQuantity::Step;
    const bool asShare =
        options.asShare &&
        (judged ? (quantity == MapQuantity::Step ? fault.step : fault.touch).limit.has_value()
                : quantity == MapQuantity::Potential);
    HeatMap map{quantity, samples.ground, say(legendTitle(quantity)), asShare ? "%" : "V"};
    map.withinLimit =
        (map.quantity == MapQuantity::Step ? fault.tightestStep : fault.tightestTouch).outcome() ==
        Outcome::Pass;
    map.inPercent = asShare;
    if (judged)
        scaleToChecks(map, study, fault, asShare);
    else if (quantity == MapQuantity::Potential)
        map.scaleTo(asShare ? 100 : mappedRise(fault));
    else if (quantity == MapQuantity::Leakage)
        colourByLeakage(map, study, fault);
    else
        colourLiveMetal(map, fault.field.conductors());
    if (asShare && !judged)
        map.unit = qt(say("% of EPR"));
    if (quantity == MapQuantity::Touch)
        map.clip = study.response->ground.assessed;
    if (samples.volts.empty())
        return map;

    std::vector<float> values = asShare ? samples.shareOfLimit : samples.volts;
    for (float& value : values)
        value *= asShare ? 100 : 1;
    const bool unsafeOnly = map.unsafeOnly = options.unsafeOnly && !map.limits.empty();
    addCells(map, samples, values, unsafeOnly, onDark);
    // Touch and step rise and fall in every mesh, so they get every second line.
    const double step = (judged ? 2 : 1) * map.scaleStep;
    const Box corners{samples.centreOf(0, 0), samples.centreOf(samples.columns - 1, samples.rows - 1)};
    for (int i = 1; options.contours && !unsafeOnly && i * step < map.scaleTop; ++i)
        for (Path& line : isoLines(values, samples.columns, corners, i * step))
            map.contours.push_back({i * step, std::move(line)});
    return map;
}

std::vector<Check> checksOnMap(const FaultResult& fault, MapQuantity quantity) {
    const bool step = quantity == MapQuantity::Step;
    const bool judged = step || quantity == MapQuantity::Touch;
    const Check& tightest = step ? fault.tightestStep : fault.tightestTouch;
    std::vector<Check> shown;
    for (const Check& check : fault.checks) {
        const bool fails = check.outcome() == Outcome::Fail;
        const bool ofThisMap = judged && check.id.family() == (step ? CheckFamily::Step : CheckFamily::Touch);
        const bool leads =
            judged && (check.id == tightest.id || check.id == (step ? fault.step : fault.touch).id ||
                       (!step && check.id.kind == CheckKind::HandToHand));
        const bool alongMetal = quantity == MapQuantity::MetalPotential && mapFor(check) == quantity;
        // A finding matters only to a pass, and would crowd out the failures.
        if (check.at && (leads || alongMetal ||
                         (fails && (check.decides || (ofThisMap && fault.verdict != Verdict::Fail)))))
            shown.push_back(asMarked(check, fault));
    }
    // Past a few, their labels would hide the plan; the hatching still shows them all.
    const std::size_t mostMarks = needsImpedance(quantity) ? 3 : 5;
    std::ranges::stable_sort(shown, std::greater(), [&](const Check& check) {
        const bool spread =
            quantity == MapQuantity::MetalPotential && check.id.kind == CheckKind::PotentialDifference;
        return std::tuple(spread, check.decides, check.utilisation());
    });
    shown.resize(std::min(shown.size(), mostMarks));
    return shown;
}

Check asMarked(Check check, const FaultResult& fault) {
    if (check.faultAt && fault.withImpedance && *check.faultAt != fault.withImpedance->at)
        check.title = say("{}, with the fault at {}", check.title, *check.faultAt);
    return check;
}

MapQuantity mapFor(const Check& check) {
    if (check.id.kind == CheckKind::PotentialDifference || check.id.kind == CheckKind::ControlCable)
        return check.faultAt ? MapQuantity::MetalPotential : MapQuantity::Touch;
    if (check.id.kind == CheckKind::ThirdParty)
        return MapQuantity::Potential;
    return check.id.family() == CheckFamily::Step ? MapQuantity::Step : MapQuantity::Touch;
}

} // namespace earthmat
