#include "ui/soil/sounding_charts.hpp"

#include "core/base/text.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/plan_shapes.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/labels.hpp"

#include <QMouseEvent>

namespace earthmat {

namespace {

constexpr std::size_t mostTraces = 6;
constexpr std::size_t mostNamed = 6;

/// With spreads put in between, so that a curve through them is smooth.
std::vector<Spread> filledIn(const std::vector<Spread>& spreads) {
    std::vector<Spread> all{spreads.front()};
    for (std::size_t i = 1; i < spreads.size(); ++i) {
        const Spread from = spreads[i - 1];
        const Spread to = spreads[i];
        const int steps = std::max(1, static_cast<int>(12 * std::abs(std::log(to.halfAb / from.halfAb))));
        for (int step = 1; step <= steps; ++step) {
            const double share = static_cast<double>(step) / steps;
            all.push_back({from.halfAb * std::pow(to.halfAb / from.halfAb, share),
                           from.halfMn * std::pow(to.halfMn / from.halfMn, share)});
        }
    }
    return all;
}

} // namespace

SoundingChart::SoundingChart(Shows shows, QWidget* parent) : Plot(parent), shows_(shows) {
    setObjectName(shows == Shows::Curve ? "curveChart" : "residualChart");
    setAccessibleName(shows == Shows::Curve ? say("Readings and the model's curve") : say("Residuals"));
    chart()->legend()->setVisible(shows == Shows::Curve);
}

double SoundingChart::spacingOf(const Spread& spread) const {
    return (allWenner_ ? spread.reach() : spread.halfAb) / siteUnit(units_).metres;
}

Vec2 SoundingChart::placeOf(const Observation& observation) const {
    if (shows_ == Shows::Curve)
        return {spacingOf(observation.spread), observation.resistivity};
    const auto same = [&](const Observation& other) {
        return other.traverse == observation.traverse && other.reading == observation.reading;
    };
    const double model = modelled_.empty()
                             ? observation.resistivity
                             : modelled_[std::ranges::find_if(observations_, same) - observations_.begin()];
    return {spacingOf(observation.spread),
            std::clamp(100 * (model / observation.resistivity - 1), 0.85 * yAxis().low, 0.85 * yAxis().high)};
}

void SoundingChart::prepareCurves() {
    atReadings_ = SoundingCurve(spreadsOf(observations_));
    std::map<std::size_t, std::vector<Spread>> byTraverse;
    for (const Observation& one : observations_)
        byTraverse[survey_.traverses[one.traverse].array == ProbeArray::Wenner ? 0 : 1 + one.traverse]
            .push_back(one.spread);
    std::set<std::vector<Spread>> distinct;
    for (auto& [traverse, spreads] : byTraverse) {
        if (traverse == 0)
            spreads = {*std::min_element(spreads.begin(), spreads.end()),
                       *std::max_element(spreads.begin(), spreads.end())};
        else
            std::ranges::sort(spreads, {},
                              [](const Spread& spread) { return std::pair(spread.halfMn, spread.halfAb); });
        distinct.insert(spreads);
    }
    traces_.clear();
    for (const std::vector<Spread>& spreads : distinct)
        if (shows_ == Shows::Curve && traces_.size() < mostTraces)
            traces_.push_back({filledIn(spreads), SoundingCurve(filledIn(spreads))});
}

void SoundingChart::showSurvey(const Survey& survey,
                               const std::set<std::pair<std::size_t, std::size_t>>& outliers, Units units) {
    const std::vector<Spread> before = spreadsOf(observations_);
    survey_ = survey;
    outliers_ = outliers;
    units_ = units;
    observations_ = observationsOf(survey.traverses, true);
    allWenner_ = std::ranges::all_of(observations_, [&](const Observation& one) {
        return survey.traverses[one.traverse].array == ProbeArray::Wenner;
    });
    if (spreadsOf(observations_) != before)
        prepareCurves();
    modelled_ = survey.model.layers.empty() ? std::vector<double>() : atReadings_(survey.model);

    earthmat::Box box;
    double farthest = 0.04;
    for (std::size_t i = 0; i < observations_.size(); ++i) {
        const Observation& one = observations_[i];
        box.add(Vec2{spacingOf(one.spread), one.resistivity});
        box.add(Vec2{spacingOf(one.spread), modelled_.empty() ? one.resistivity : modelled_[i]});
        farthest = std::max(
            farthest, modelled_.empty() || one.excluded ? 0 : std::abs(modelled_[i] / one.resistivity - 1));
    }
    box = box.empty() ? earthmat::Box{{1, 20}, {100, 1000}} : box;
    const QString spacing = allWenner_ ? qt(say("Wenner spacing a, {}", siteUnit(units).symbol))
                                       : "AB/2, " + qt(siteUnit(units).symbol);
    const Axis x{shows_ == Shows::Curve ? "" : spacing, box.low.x / 1.25, box.high.x * 1.25};
    draw(x, shows_ == Shows::Curve ? Axis{say("Apparent resistivity, Ω·m"), box.low.y / 1.4, box.high.y * 1.4}
                                   : Axis{say("Misfit, %"), -135 * farthest, 135 * farthest, false});
}

void SoundingChart::showModel(const Soil& model) {
    survey_.model = model;
    modelled_ = atReadings_(model);
    draw(Axis(xAxis()), Axis(yAxis()));
}

void SoundingChart::draw(const Axis& x, const Axis& y) {
    reset(x, y);
    const PlanStyle colours = style();
    if (shows_ == Shows::Residuals)
        addLine({}, QPen(colours.accent, 1.5), {{x.low, 0}, {x.high, 0}});
    for (const Trace& trace : survey_.model.layers.empty() ? std::span<const Trace>() : traces_) {
        const std::vector<double> values = trace.curve(survey_.model);
        std::vector<Vec2> points;
        for (std::size_t i = 0; i < values.size(); ++i)
            points.push_back({spacingOf(trace.spreads[i]), values[i]});
        addLine(&trace == traces_.data() ? say("Model") : Words(), QPen(colours.accent, 2), points);
    }
    if (shows_ == Shows::Residuals && modelled_.empty())
        return;
    std::map<std::size_t, std::vector<Vec2>> used;
    std::vector<Vec2> excluded;
    std::vector<Vec2> doubted;
    for (const Observation& one : observations_) {
        (one.excluded ? excluded : used[one.traverse]).push_back(placeOf(one));
        if (outliers_.contains({one.traverse, one.reading}))
            doubted.push_back(placeOf(one));
    }
    for (const auto& [traverse, points] : used)
        addPoints(used.size() > mostNamed ? "" : qt(survey_.traverses[traverse].name),
                  colours.colourOf(
                      traverse == 0
                          ? std::nullopt
                          : std::optional(electrodePalette.at((traverse - 1) % electrodePalette.size()).rgb)),
                  colours.paper, traverse, points);
    if (!excluded.empty())
        addPoints(say("Left out"), colours.paper, colours.faintInk, 0, excluded);
    if (!doubted.empty())
        addPoints(say("Outlier"), Qt::transparent, colours.checkColour({.value = 2, .limit = 1}), 0, doubted);
}

const Observation* SoundingChart::observationAt(QPointF pixel) const {
    const auto away = [&](const Observation& one) { return QLineF(pixelOf(placeOf(one)), pixel).length(); };
    const auto nearest = std::ranges::min_element(observations_, {}, away);
    const bool drawn = shows_ == Shows::Curve || !modelled_.empty();
    return drawn && nearest != observations_.end() && away(*nearest) < 9 ? &*nearest : nullptr;
}

void SoundingChart::mousePressEvent(QMouseEvent* event) {
    if (const Observation* one = observationAt(event->position());
        one != nullptr && event->button() == Qt::LeftButton)
        Q_EMIT readingClicked(one->traverse, one->reading);
}

void SoundingChart::mouseMoveEvent(QMouseEvent* event) {
    const Observation* one = observationAt(event->position());
    viewport()->setCursor(one != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (one == nullptr)
        return setToolTip({});
    const Traverse& traverse = survey_.traverses[one->traverse];
    const Quantity resistivity{one->resistivity, Measurand::Resistivity};
    const Quantity spacing = asLength(traverse.readings[one->reading].spacing);
    setToolTip(
        plainToolTip(say(sentences({phrase("{}: {} at a spacing of {}.", traverse.name, resistivity, spacing),
                                    one->excluded ? phrase("Click to use this reading again.")
                                                  : phrase("Click to leave this reading out.")}))));
}

} // namespace earthmat
