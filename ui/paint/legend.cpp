#include "ui/paint/legend.hpp"

#include "core/base/text.hpp"
#include "core/model/objects.hpp"
#include "ui/paint/colour_ramp.hpp"
#include "ui/paint/line_looks.hpp"
#include "ui/paint/map_painter.hpp"
#include "ui/paint/metal_map.hpp"
#include "ui/paint/plant_looks.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/paint/result_marks.hpp"

#include <QPainter>

namespace earthmat {

namespace {

constexpr double lineHeight = 17;
constexpr double swatchWidth = 18;
constexpr std::size_t mostElectrodesListed = 6;

struct KeyEntry {
    QString text;
    /// Without one, the text has the whole width.
    std::function<void(const QRectF&)> paintSwatch;
};

void paintText(QPainter& painter, QPointF leftMiddle, double right, const QString& text) {
    const QRectF box(leftMiddle.x(), leftMiddle.y() - lineHeight / 2, right - leftMiddle.x(), lineHeight);
    painter.drawText(box, Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip,
                     QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, box.width()));
}

/// It is counted in cells, and so is not known to a fraction of a square metre.
Quantity roughArea(double squareMetres) {
    const double unit = shownUnit(Measurand::Area, wordingInForce().units).size;
    const Quantity area = asArea(unit * toFigures(std::max(squareMetres, 1.0) / unit, 3));
    return squareMetres < 100 ? area.toDecimals(0) : area;
}

Words electrodeLabel(const std::string& name, bool alone) {
    if (alone)
        return say("Conductor");
    return name == mainElectrode ? say("Main electrode") : Words("“" + name + "”");
}

std::vector<KeyEntry> keyEntries(QPainter& painter, const PlanStyle& style, const HeatMap& map,
                                 const Design& design, const std::vector<LookInKey>& more) {
    const WordingScope scope(wordingOf(design));
    const auto line = [&painter](const QPen& pen) {
        return [&painter, pen](const QRectF& box) {
            painter.setPen(pen);
            painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
        };
    };
    std::vector<KeyEntry> entries;
    if (!map.limits.empty() && map.withinLimit)
        entries.push_back({say("No area over the limit"), {}});
    else if (!map.limits.empty())
        entries.push_back({say("Over the limit"), [&](const QRectF& box) {
                               QPainterPath shape;
                               shape.addRect(box);
                               painter.fillPath(shape, QColor(rampColour(1, style.dark)));
                               paintHatching(painter, shape, box, style);
                           }});
    if (map.unsafeArea > 0)
        entries.push_back({say("about {}", roughArea(*map.unsafeArea)), [](const QRectF&) {}});
    if (map.liveMetal) {
        entries.push_back({say("Current flow"), [&painter, &style](const QRectF& box) {
                               paintCurrentArrow(painter, style, box.center(), {1, 0});
                           }});
        if (std::ranges::any_of(map.metalLines, [&](const auto& one) { return map.isOffScale(one.value); }))
            entries.push_back({say("Off the scale"), line(QPen(QColor(offScaleColour), 4))});
        // The metal's usual colours and symbols are painted over.
        return entries;
    }
    if (design.surface)
        entries.push_back({say("Surface layer"), line(surfacingPen(style))});
    if (const auto parties = shapesOf({.thirdParties = design.thirdParties}); !parties.empty())
        entries.push_back(
            {say("Third party"), [&painter, &style, colour = parties.front().colour](const QRectF& box) {
                 paintSymbol(painter, style, PlanShape::Symbol::ThirdParty, box.center(),
                             style.colourOf(colour));
             }});
    for (const bool well : {false, true})
        if (std::ranges::count(design.rods, well, &Rod::well) > 0)
            entries.push_back(
                {well ? say("Deep well") : say("Rod"), [&painter, &style, well](const QRectF& box) {
                     paintSymbol(painter, style, well ? PlanShape::Symbol::Well : PlanShape::Symbol::Rod,
                                 box.center(), style.ink);
                 }});
    if (std::ranges::any_of(design.fences, &Fence::isMetal))
        entries.push_back({say("Fence"), [&painter, &style, line](const QRectF& box) {
                               line(QPen(style.ink, 0.8))(box);
                               for (const QPointF arm : {QPointF(2.5, 2.5), QPointF(2.5, -2.5)})
                                   painter.drawLine(box.center() - arm, box.center() + arm);
                           }});
    for (const auto looks : {plantInKey, looksInKey})
        for (const auto& [text, paintSwatch] : looks(painter, style, design))
            entries.push_back({text, paintSwatch});
    const std::vector<std::string> names = electrodeNames(design);
    const auto colours = electrodeColours(design);
    const bool noLines =
        names.size() == 1 && design.grids.empty() && design.conductors.empty() && design.rings.empty();
    for (std::size_t i = 0; !noLines && i < std::min(names.size(), mostElectrodesListed); ++i)
        entries.push_back({electrodeLabel(names[i], names.size() == 1),
                           line(QPen(style.colourOf(colours.at(names[i])), 1.6))});
    for (const auto& [text, paintSwatch] : more)
        entries.push_back({text, paintSwatch});
    return entries;
}

void paintEntries(QPainter& painter, const QRectF& room, const PlanStyle& style,
                  const std::vector<KeyEntry>& entries) {
    // A long key closes up, or it would run into what lies below.
    const double pitch =
        std::clamp(room.height() / std::max(static_cast<double>(entries.size()), 1.0), 13.0, lineHeight);
    double y = room.top();
    for (const KeyEntry& entry : entries) {
        if (entry.paintSwatch)
            entry.paintSwatch({room.left(), y - 6, swatchWidth, 12});
        painter.setPen(style.ink);
        paintText(painter, {room.left() + (entry.paintSwatch ? swatchWidth + 8 : 0), y}, room.right(),
                  entry.text);
        y += pitch;
    }
}

void paintScale(QPainter& painter, const QRectF& bar, double right, const PlanStyle& style,
                const HeatMap& map) {
    QImage ramp(1, 256, QImage::Format_RGB32);
    for (int y = 0; y < ramp.height(); ++y)
        ramp.setPixel(0, y,
                      (isOfMetal(map.quantity) ? leakageColour : rampColour)(1 - y / 255.0, style.dark));
    painter.drawImage(bar, ramp);
    painter.setPen(QPen(style.faintInk, 0.6));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(bar);

    const auto heightOf = [&](double volts) { return bar.bottom() - bar.height() * map.placeOnScale(volts); };
    std::vector<HeatMap::Limit> limits = map.limits;
    std::ranges::sort(limits, std::greater(), &HeatMap::Limit::value);
    limits.erase(std::unique(limits.begin(), limits.end(),
                             [](const auto& one, const auto& other) { return one.value == other.value; }),
                 limits.end());
    // The lowest are those that matter; the checks give them all.
    limits.erase(limits.begin(), limits.end() - std::min(std::ssize(limits),
                                                         static_cast<std::ptrdiff_t>(bar.height() / 65) + 1));
    std::vector<double> labelHeights;
    painter.setPen(QPen(style.ink, 1.6));
    for (const HeatMap::Limit& limit : limits) {
        const bool onScale = limit.value <= map.scaleTop;
        const double y = std::max(heightOf(limit.value), bar.top());
        const double lowest =
            bar.bottom() + 4 - 30 * static_cast<double>(limits.size() - labelHeights.size() - 1);
        const double labelY =
            std::min(labelHeights.empty() ? y : std::max(y, labelHeights.back() + 30), lowest);
        labelHeights.push_back(labelY);
        if (onScale)
            painter.drawPolyline(
                QPolygonF({{bar.left() - 2, y}, {bar.right() + 1, y}, {bar.right() + 5, labelY}}));
        const QString label =
            say("Limit {}", map.inPercent ? verbatim(asPercent(limit.value / 100)) : limitOf(limit.value));
        const bool arrowFits =
            QFontMetricsF(painter.font()).horizontalAdvance("↑ " + label) <= right - bar.right() - 8;
        paintText(painter, {bar.right() + 8, labelY}, right, !onScale && arrowFits ? "↑ " + label : label);
        paintText(painter, {bar.right() + 8, labelY + 13}, right, limit.footing);
    }

    painter.setPen(QPen(style.faintInk, 0.6));
    const std::vector<double> ticks = map.ticks();
    const bool roomForAll = ticks.size() < 2 || heightOf(ticks[0]) - heightOf(ticks[1]) > 14;
    for (std::size_t tick = 0; tick < ticks.size(); ++tick) {
        const double y = heightOf(ticks[tick]);
        painter.drawLine(QLineF(bar.right(), y, bar.right() + 4, y));
        // On a short bar, every second figure.
        if ((tick % 2 == 0 || roomForAll) && std::ranges::none_of(labelHeights, [&](double label) {
                return y > label - 14 && y < label + 27;
            }))
            paintText(painter, {bar.right() + 8, y}, right,
                      (map.logarithmic && tick == 0 ? "≤ " : "") + map.valueText(ticks[tick]));
    }
}

} // namespace

void paintColourScale(QPainter& painter, const QRectF& column, const PlanStyle& style, const HeatMap& map) {
    const QRectF inner = column.adjusted(12, 8, -2, -18);
    QFont bold = style.font;
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(style.ink);
    paintText(painter, {inner.left(), inner.top() + lineHeight / 2}, inner.right(),
              map.title + ", " + map.unit);
    painter.setFont(style.font);
    paintScale(painter, {inner.left(), inner.top() + 32, swatchWidth, inner.height() - 32}, inner.right(),
               style, map);
}

void paintLegend(QPainter& painter, const QRectF& column, const PlanStyle& style, const HeatMap& map,
                 const Design& design, const std::vector<LookInKey>& more) {
    const std::vector<KeyEntry> entries = keyEntries(painter, style, map, design, more);
    const double height =
        std::clamp(column.height() - 14 - lineHeight * static_cast<double>(entries.size()), 160.0, 338.0);
    paintColourScale(painter, {column.topLeft(), QSizeF(column.width(), height)}, style, map);
    paintEntries(painter, column.adjusted(12, height + 16, -2, 0), style, entries);
}

void paintKey(QPainter& painter, const QRectF& column, const PlanStyle& style, const Design& design,
              const std::vector<LookInKey>& more) {
    painter.setFont(style.font);
    paintEntries(painter, column.adjusted(12, lineHeight, -2, 0), style,
                 keyEntries(painter, style, {}, design, more));
}

} // namespace earthmat
