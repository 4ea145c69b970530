#include "ui/paint/plan_shapes.hpp"

#include "core/geometry/wire.hpp"
#include "ui/paint/qt_text.hpp"

#include <QFontMetricsF>
#include <QPainter>

namespace earthmat {

namespace {

template <class Metal>
PlanShape shapeOf(const Metal& object, const std::vector<std::string>& electrodes) {
    PlanShape shape{object.id, static_cast<std::size_t>(std::ranges::find(electrodes, object.electrode) -
                                                        electrodes.begin())};
    for (const Wire& wire : wiresOf(object))
        shape.lines.push_back({wire.a.plan(), wire.b.plan()});
    // A conductor that runs straight down would otherwise be invisible.
    if (const Box box = boundsOf(planPoints(object)); box.low == box.high)
        shape.symbol = PlanShape::Symbol::Rod;
    return shape;
}

PlanShape shapeOf(const Probe& probe, const std::vector<std::string>&) {
    return {probe.id, 0, {{probe.at, probe.at}}, PlanShape::Symbol::Probe, qt(probe.name)};
}

QString shortLabel(const PlanStyle& style, const PlanShape& shape) {
    return QFontMetricsF(style.font).elidedText(shape.label, Qt::ElideRight, 120);
}

void paintShape(QPainter& painter, const PlanTransform& view, const PlanStyle& style, const PlanShape& shape,
                const QColor& colour, double width) {
    if (!view.toPixels(shape.bounds).adjusted(-150, -20, 20, 20).intersects(view.viewport))
        return;
    const QPointF at = view.toPixels(shape.lines.front().a);
    switch (shape.symbol) {
    case PlanShape::Symbol::None:
        painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
        for (const PlanLine& line : shape.lines)
            painter.drawLine(view.toPixels(line.a), view.toPixels(line.b));
        break;
    case PlanShape::Symbol::Rod:
        painter.setPen(QPen(style.paper, 1));
        painter.setBrush(colour);
        painter.drawEllipse(at, 3 + width, 3 + width);
        break;
    case PlanShape::Symbol::Probe: {
        painter.setPen(QPen(colour, width));
        painter.setBrush(style.paper);
        painter.drawPolygon(
            QPolygonF({at + QPointF(0, -5), at + QPointF(5, 0), at + QPointF(0, 5), at + QPointF(-5, 0)}));
        style.paintLabel(painter, labelBox(view, style, shape), shortLabel(style, shape), style.faintInk);
        break;
    }
    }
}

} // namespace

std::vector<PlanShape> shapesOf(const Design& design) {
    const std::vector<std::string> electrodes = electrodeNames(design);
    std::vector<PlanShape> shapes;
    forEachObject(design, [&](const auto& object) {
        shapes.push_back(shapeOf(object, electrodes));
        shapes.back().bounds = boundsOf(planPoints(object));
    });
    return shapes;
}

QRectF labelBox(const PlanTransform& view, const PlanStyle& style, const PlanShape& shape) {
    return {view.toPixels(shape.lines.front().a) + QPointF(7, 3), style.labelSize(shortLabel(style, shape))};
}

void paintShapes(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                 const std::vector<PlanShape>& shapes) {
    for (const PlanShape& shape : shapes)
        paintShape(painter, view, style, shape, style.electrodeColour(shape.electrode), 1.2);
}

void paintHighlighted(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                      const PlanShape& shape) {
    paintShape(painter, view, style, shape, style.accent, 2.4);
}

} // namespace earthmat
