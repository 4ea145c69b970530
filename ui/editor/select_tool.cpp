#include "ui/editor/select_tool.hpp"

#include "core/editing/transform.hpp"
#include "core/model/validation.hpp"
#include "core/wording/message.hpp"

#include <QApplication>
#include <QPainter>

namespace earthmat {

QString SelectTool::prompt() const {
    if (gesture_ == Gesture::Moving || gesture_ == Gesture::Reshaping || gesture_ == Gesture::MovingMark)
        return say("Release to place it. Shift: square. Ctrl: no snap. Esc: cancel.");
    if (gesture_ == Gesture::Boxing)
        return say("Drag right to select what is inside the box, or left to select all that it touches.");
    if (context().faults.picked())
        return say("Drag the mark to move it. Delete: let the study find the worst place.");
    return selection().empty()
               ? say("Click or drag a box to select. Wheel: zoom. Right drag: pan.")
               : say("Drag the selection or a handle. Shift-click: add or remove. Right click: more.");
}

Qt::CursorShape SelectTool::cursor() const {
    if (gesture_ == Gesture::None && !handleAt(pointerAt_) &&
        context().faults.markAt(context().view, pointerAt_))
        return Qt::OpenHandCursor;
    return gesture_ == Gesture::Moving || gesture_ == Gesture::MovingMark ? Qt::SizeAllCursor
           : gesture_ == Gesture::Reshaping || (gesture_ == Gesture::None && handleAt(pointerAt_))
               ? Qt::CrossCursor
               : Qt::ArrowCursor;
}

const PlanShape* SelectTool::selectableAt(Vec2 place) const {
    const Display& display = design().display;
    const PlanShape* shape =
        shapeAt(context().shapes, place, reach(), [&](Kind kind) { return display.selectable(kind); });
    const PlanStyle style(false, QApplication::font());
    for (const PlanShape& labelled : context().shapes)
        if (!labelled.label.isEmpty() && display.selectable(labelled.kind, labelled.layer) &&
            (shape == nullptr || shape->symbol == PlanShape::Symbol::None) &&
            labelBox(context().view, style, labelled).contains(context().view.toPixels(place)))
            shape = &labelled;
    return shape;
}

std::vector<Handle> SelectTool::handles() const {
    if (selection().size() != 1)
        return {};
    std::vector<Handle> all = handlesOf(design(), *selection().begin());
    // A short side's own handle would hide those at its ends.
    const Path path = pathOf(design(), *selection().begin());
    std::erase_if(all, [&](const Handle& handle) {
        return handle.part == Handle::Part::Side &&
               (path.empty() || distance(handle.at, path[handle.index]) < 2 * reach());
    });
    return all;
}

std::optional<Handle> SelectTool::handleAt(Vec2 place) const {
    const std::vector<Handle> all = handles();
    const auto nearest =
        std::ranges::min_element(all, {}, [&](const Handle& handle) { return distance(handle.at, place); });
    return nearest != all.end() && distance(nearest->at, place) <= reach() ? std::optional(*nearest)
                                                                           : std::nullopt;
}

bool SelectTool::holdMark(Vec2 place) {
    FaultLayer& faults = context().faults;
    const std::optional<FaultMark> mark = faults.markAt(context().view, place);
    if (!mark)
        return false;
    mark_ = faults.handleOf(*mark);
    grip_ = mark->at;
    gesture_ = Gesture::HoldingMark;
    context().document.select({});
    faults.pick(mark_);
    return true;
}

void SelectTool::press(const Pointer& pointer) {
    pressedAt_ = pointerAt_ = pointer.at;
    const bool adding = pointer.modifiers.testFlag(Qt::ShiftModifier);
    const PlanShape* shape = selectableAt(pointer.at);
    handle_ = adding ? std::nullopt : handleAt(pointer.at);
    if (!adding && !handle_ && holdMark(pointer.at))
        return;
    context().faults.pick(std::nullopt);
    if (shape == nullptr && !handle_) {
        gesture_ = Gesture::Boxing;
        return;
    }
    if (adding) {
        ObjectIds ids = selection();
        if (ids.erase(shape->id) == 0)
            ids.insert(shape->id);
        context().document.select(ids);
        return;
    }
    gesture_ = Gesture::Holding;
    // A click on a handle still selects the rod that stands there.
    held_ = shape != nullptr ? shape->id : *selection().begin();
    if (handle_) {
        grip_ = handle_->at;
        return;
    }
    grip_ = shape->marks.empty() ? shape->lines.front().a : shape->marks.front();
    for (const PlanLine& line : shape->lines)
        for (const Vec2 end : {line.a, line.b})
            if (shape->kind != Kind::EarthRing && shape->kind != Kind::Plate &&
                distance(end, pointer.at) < distance(grip_, pointer.at))
                grip_ = end;
    if (!selection().contains(held_))
        context().document.select({held_});
}

void SelectTool::move(const Pointer& pointer) {
    pointerAt_ = pointer.at;
    if (gesture_ == Gesture::Holding && farApart(pressedAt_, pointer.at))
        gesture_ = handle_ ? Gesture::Reshaping : Gesture::Moving;
    if (gesture_ == Gesture::HoldingMark && farApart(pressedAt_, pointer.at))
        gesture_ = Gesture::MovingMark;
    if (gesture_ == Gesture::Moving || gesture_ == Gesture::Reshaping || gesture_ == Gesture::MovingMark)
        target_ = snap({grip_ + (pointer.at - pressedAt_), pointer.modifiers}, {grip_}, true);
}

std::optional<Design> SelectTool::tentative() const {
    if (gesture_ != Gesture::Moving && gesture_ != Gesture::Reshaping && gesture_ != Gesture::MovingMark)
        return std::nullopt;
    Design moved = design();
    if (gesture_ == Gesture::MovingMark) {
        mark_.placeIn(moved) = target_.at;
        return moved;
    }
    if (gesture_ == Gesture::Moving)
        moveObjects(moved, selection(), target_.at - grip_);
    else
        moveHandle(moved, *selection().begin(), *handle_, target_.at);
    const bool bearsOnResults = std::ranges::any_of(context().selected, [](const PlanShape& shape) {
        return shape.kind <= Kind::Rod || shape.kind >= Kind::Bond;
    });
    return bearsOnResults ? std::optional(moved) : std::nullopt;
}

void SelectTool::selectBox(const Pointer& pointer) {
    const Box box = Box::around(pressedAt_, pointer.at);
    ObjectIds ids = pointer.at.x >= pressedAt_.x ? objectsWithin(context().shapes, box)
                                                 : objectsCrossing(context().shapes, box);
    if (pointer.modifiers.testFlag(Qt::ShiftModifier))
        ids.insert(selection().begin(), selection().end());
    context().document.select(ids);
}

void SelectTool::release(const Pointer& pointer) {
    move(pointer);
    switch (std::exchange(gesture_, Gesture::None)) {
    case Gesture::Holding:
        context().document.select({held_});
        break;
    case Gesture::Moving:
        context().edit(say("Move"),
                       [&](Design& design) { moveObjects(design, selection(), target_.at - grip_); });
        break;
    case Gesture::Reshaping:
        context().edit(say("Reshape"), [&](Design& design) {
            moveHandle(design, *selection().begin(), *handle_, target_.at);
        });
        break;
    case Gesture::Boxing:
        selectBox(pointer);
        break;
    case Gesture::MovingMark:
        context().edit(mark_.moveName(), [&](Design& design) { mark_.placeIn(design) = target_.at; });
        break;
    case Gesture::HoldingMark:
    case Gesture::None:
        break;
    }
}

void SelectTool::doubleClick(const Pointer& pointer) {
    if (context().selected.size() != 1 || !hasFreeVertices(context().selected[0].kind))
        return;
    const ObjectId id = *selection().begin();
    const Path path = pathOf(design(), id);
    if (path.empty() || distance(nearestOn(path, pointer.at).at, pointer.at) > reach())
        return;
    gesture_ = Gesture::None;
    context().edit(say("Add Vertex"), [&](Design& design) { insertVertex(design, id, snap(pointer).at); });
}

void SelectTool::paintHandles(QPainter& painter, const PlanStyle& style) const {
    for (const Handle& handle : handles()) {
        const QPointF at = context().view.toPixels(handle.at);
        const bool vertex = handle.part == Handle::Part::Vertex;
        painter.setPen(QPen(vertex ? style.paper : style.accent, 1.4));
        painter.setBrush(vertex ? style.accent : style.paper);
        if (vertex)
            painter.drawRect(QRectF(at - QPointF(4.5, 4.5), QSizeF(9, 9)));
        else
            painter.drawEllipse(at, 4, 4);
    }
}

void SelectTool::paint(QPainter& painter, const PlanStyle& style) const {
    if (gesture_ == Gesture::Boxing) {
        QColor fill = style.accent;
        fill.setAlpha(30);
        painter.setPen(QPen(style.accent, 1, pointerAt_.x >= pressedAt_.x ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(fill);
        painter.drawRect(context().view.toPixels(Box::around(pressedAt_, pointerAt_)));
    } else if (gesture_ == Gesture::Moving) {
        PlanTransform shifted = context().view;
        shifted.centre = shifted.centre - (target_.at - grip_);
        paintHighlighted(painter, shifted, style, context().selected);
        paintSnap(painter, style, target_, say("move by {}", coordinates(target_.at - grip_)));
    } else if (gesture_ == Gesture::Reshaping) {
        Design reshaped = objectsOf(design(), selection());
        moveHandle(reshaped, *selection().begin(), *handle_, target_.at);
        if (isValid(reshaped))
            paintPreview(painter, style, reshaped);
        paintSnap(painter, style, target_, coordinates(target_.at));
    } else if (gesture_ == Gesture::MovingMark) {
        paintSnap(painter, style, target_, coordinates(target_.at));
    } else {
        paintHandles(painter, style);
    }
}

} // namespace earthmat
