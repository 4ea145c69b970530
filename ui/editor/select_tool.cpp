#include "ui/editor/select_tool.hpp"

#include "core/base/text.hpp"
#include "ui/paint/qt_text.hpp"

#include <QPainter>

namespace earthmat {

QString SelectTool::prompt() const {
    if (gesture_ == Gesture::Moving)
        return "Release to move. Ctrl: no snap. Esc: cancel.";
    return context().document.selection().empty()
               ? "Click or drag a box to select. Wheel: zoom. Right drag: pan."
               : "Drag to move. Shift-click: add or remove. Del: delete.";
}

Qt::CursorShape SelectTool::cursor() const {
    return gesture_ == Gesture::Moving ? Qt::SizeAllCursor : Qt::ArrowCursor;
}

void SelectTool::press(const Pointer& pointer) {
    pressedAt_ = pointerAt_ = pointer.at;
    const PlanShape* shape =
        shapeAt(context().shapes, pointer.at, pickPixels / context().view.pixelsPerMetre);
    if (shape == nullptr) {
        gesture_ = Gesture::Boxing;
        return;
    }
    ObjectIds selection = context().document.selection();
    if (pointer.modifiers.testFlag(Qt::ShiftModifier)) {
        if (selection.erase(shape->id) == 0)
            selection.insert(shape->id);
        context().document.select(selection);
        return;
    }
    gesture_ = Gesture::Holding;
    held_ = shape->id;
    handle_ = shape->lines.front().a;
    for (const PlanLine& line : shape->lines)
        for (const Vec2 end : {line.a, line.b})
            if (distance(end, pointer.at) < distance(handle_, pointer.at))
                handle_ = end;
    if (!selection.contains(held_))
        context().document.select({held_});
}

void SelectTool::move(const Pointer& pointer) {
    pointerAt_ = pointer.at;
    if (gesture_ == Gesture::Holding && farApart(pressedAt_, pointer.at))
        gesture_ = Gesture::Moving;
    if (gesture_ == Gesture::Moving)
        target_ =
            snap({handle_ + (pointer.at - pressedAt_), pointer.modifiers}, context().document.selection());
}

void SelectTool::release(const Pointer& pointer) {
    move(pointer);
    Document& document = context().document;
    switch (std::exchange(gesture_, Gesture::None)) {
    case Gesture::Holding:
        document.select({held_});
        break;
    case Gesture::Moving:
        context().edit(
            "Move", [&](Design& design) { moveObjects(design, document.selection(), target_.at - handle_); });
        break;
    case Gesture::Boxing: {
        ObjectIds ids = objectsWithin(context().shapes, Box::around(pressedAt_, pointer.at));
        if (pointer.modifiers.testFlag(Qt::ShiftModifier))
            ids.insert(document.selection().begin(), document.selection().end());
        document.select(ids);
        break;
    }
    case Gesture::None:
        break;
    }
}

bool SelectTool::abandon() {
    return std::exchange(gesture_, Gesture::None) != Gesture::None;
}

void SelectTool::paint(QPainter& painter, const PlanStyle& style) const {
    if (gesture_ == Gesture::Boxing) {
        QColor fill = style.accent;
        fill.setAlpha(30);
        painter.setPen(QPen(style.accent, 1));
        painter.setBrush(fill);
        painter.drawRect(context().view.toPixels(Box::around(pressedAt_, pointerAt_)));
    }
    if (gesture_ == Gesture::Moving) {
        const Vec2 shift = target_.at - handle_;
        PlanTransform shifted = context().view;
        shifted.centre = shifted.centre - shift;
        for (const PlanShape& shape : context().shapes)
            if (context().document.selection().contains(shape.id))
                paintHighlighted(painter, shifted, style, shape);
        paintSnap(painter, style, target_, "Move by " + qt(placeText(shift)));
    }
}

} // namespace earthmat
