#include "ui/editor/tool.hpp"

#include <QPainter>

namespace earthmat {

Snap Tool::snap(const Pointer& pointer, const ObjectIds& ignored) const {
    if (pointer.modifiers.testFlag(Qt::ControlModifier))
        return {{std::round(pointer.at.x * 1000) / 1000, std::round(pointer.at.y * 1000) / 1000}};
    return snapTo(context_.shapes, pointer.at, context_.view.pixelsPerMetre, ignored);
}

bool Tool::farApart(Vec2 a, Vec2 b) const {
    return distance(a, b) * context_.view.pixelsPerMetre > 4;
}

void Tool::paintSnap(QPainter& painter, const PlanStyle& style, const Snap& snap,
                     const QString& label) const {
    const QPointF at = context_.view.toPixels(snap.at);
    painter.setPen(QPen(style.accent, 1.6));
    painter.setBrush(Qt::NoBrush);
    if (snap.onMetal)
        painter.drawRect(QRectF(at - QPointF(6, 6), QSizeF(12, 12)));
    else
        painter.drawEllipse(at, 2.5, 2.5);

    const QRectF& room = context_.view.viewport;
    QRectF box(at + QPointF(12, -30), style.labelSize(label));
    if (box.right() > room.right())
        box.moveRight(at.x() - 12);
    if (box.top() < room.top())
        box.moveTop(at.y() + 12);
    style.paintLabel(painter, box, label, style.accent);
}

void Tool::paintPreview(QPainter& painter, const PlanStyle& style, const Design& objects) const {
    for (const PlanShape& shape : shapesOf(objects))
        paintHighlighted(painter, context_.view, style, shape);
}

} // namespace earthmat
