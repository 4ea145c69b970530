#include "ui/paint/plan_frame.hpp"

#include "core/base/text.hpp"
#include "ui/paint/qt_text.hpp"

#include <QPainter>

namespace earthmat {

namespace {

/// Calls `visitX` and `visitY` with each round coordinate in view and its pixel.
template <class VisitX, class VisitY>
void forEachTick(const PlanTransform& view, VisitX visitX, VisitY visitY) {
    const bool longNumbers = std::max(std::abs(view.centre.x), std::abs(view.centre.y)) > 1e4;
    const double step = roundNumberAbove((longNumbers ? 85 : 50) / view.pixelsPerMetre);
    const Box ground = view.visibleGround();
    const auto ticks = [&](double low, double high, auto visit) {
        for (auto i = std::llround(std::ceil(low / step)); static_cast<double>(i) * step <= high; ++i)
            visit(static_cast<double>(i) * step);
    };
    ticks(ground.low.x, ground.high.x, [&](double x) { visitX(x, view.toPixels(Vec2{x, 0}).x()); });
    ticks(ground.low.y, ground.high.y, [&](double y) { visitY(y, view.toPixels(Vec2{0, y}).y()); });
}

} // namespace

void paintGraticule(QPainter& painter, const PlanTransform& view, const PlanStyle& style) {
    const QRectF& frame = view.viewport;
    painter.setPen(QPen(style.rule, 1));
    forEachTick(
        view, [&](double, double x) { painter.drawLine(QLineF(x, frame.top(), x, frame.bottom())); },
        [&](double, double y) { painter.drawLine(QLineF(frame.left(), y, frame.right(), y)); });
}

void paintRulers(QPainter& painter, const PlanTransform& view, const PlanStyle& style) {
    const QRectF& frame = view.viewport;
    const QRectF inner = frame.adjusted(rulerWidth, 0, 0, -rulerWidth);
    painter.fillRect(QRectF(frame.topLeft(), QPointF(inner.left(), frame.bottom())), style.paper);
    painter.fillRect(QRectF(QPointF(frame.left(), inner.bottom()), frame.bottomRight()), style.paper);
    painter.setPen(QPen(style.faintInk, 0.6));
    painter.drawPolyline(QPolygonF({inner.topLeft(), inner.bottomLeft(), inner.bottomRight()}));
    painter.setFont(style.font);
    painter.drawText(QRectF(frame.left(), inner.bottom(), rulerWidth, rulerWidth), Qt::AlignCenter, "m");

    const auto paintTick = [&](double value, QPointF at, double angle, double room) {
        const QString text = qt(plainText(value));
        if (style.labelSize(text).width() / 2 > room)
            return;
        painter.save();
        painter.translate(at);
        painter.rotate(angle);
        const double side = angle == 0 ? 1 : -1;
        painter.drawLine(QLineF(0, 0, 0, 3 * side));
        painter.drawText(QRectF(-60, side * (rulerWidth / 2 + 1) - 8, 120, 16), Qt::AlignCenter, text);
        painter.restore();
    };
    forEachTick(
        view,
        [&](double value, double x) {
            paintTick(value, {x, inner.bottom()}, 0, std::min(x - inner.left(), inner.right() - x));
        },
        [&](double value, double y) {
            paintTick(value, {inner.left(), y}, -90, std::min(y - inner.top(), inner.bottom() - y));
        });
}

} // namespace earthmat
