#include "ui/paint/result_marks.hpp"

#include "ui/paint/plan_frame.hpp"
#include "ui/paint/qt_text.hpp"

#include <QPainter>

namespace earthmat {

namespace {

constexpr double ringRadius = 7;

/// Away from the middle of the view if there is room, where the label hides least of the mat.
QRectF placeLabel(QPointF at, QSizeF size, const QRectF& room, const std::vector<QRectF>& taken) {
    const double outward = at.y() < room.center().y() ? -1 : 1;
    const double left =
        std::max(room.left(), std::min(at.x() - size.width() / 2, room.right() - size.width()));
    QRectF box;
    for (int attempt = 0; attempt < 12; ++attempt) {
        const int tier = attempt / 2;
        const double offset = (attempt % 2 == 0 ? outward : -outward) * (27 + tier * (size.height() + 3));
        box = {QPointF(left, at.y() + offset - size.height() / 2), size};
        if (box.top() >= room.top() && box.bottom() <= room.bottom() &&
            std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
            break;
    }
    return box;
}

} // namespace

QPen surfacingPen(const PlanStyle& style) {
    return {style.faintInk, 1, Qt::DashLine};
}

void paintSurfacingEdge(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                        const Area& surfaced) {
    painter.strokePath(view.toPixels(surfaced), surfacingPen(style));
}

void paintCheckMarks(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                     const std::vector<Check>& checks) {
    const QRectF room = view.viewport.adjusted(rulerWidth + 3, 3, -3, -rulerWidth - 3);
    std::vector<QRectF> taken;
    for (const Check& check : checks) {
        const QPointF at = view.toPixels(check.at.value());
        if (!room.contains(at))
            continue;
        const QString text =
            QString("%1 %2: %3").arg(checkSign(check), qt(check.title), qt(figuresText(check)));
        const QRectF box = taken.emplace_back(placeLabel(at, style.labelSize(text), room, taken));
        const QColor colour = style.checkColour(check);
        const double toward = box.center().y() < at.y() ? -1 : 1;
        QPainterPath mark;
        mark.addEllipse(at, ringRadius, ringRadius);
        mark.moveTo(at + QPointF(0, toward * ringRadius));
        mark.lineTo(at.x(), box.center().y());
        if (check.to) {
            mark.moveTo(at);
            mark.lineTo(view.toPixels(*check.to));
        }
        painter.strokePath(mark, QPen(style.paper, 4));
        painter.strokePath(mark, QPen(colour, 1.8));
        style.paintLabel(painter, box, text, colour);
    }
}

} // namespace earthmat
