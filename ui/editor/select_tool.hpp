#pragma once

#include "ui/editor/tool.hpp"

namespace earthmat {

/// Selects by a click or a box, and moves the selection by dragging it.
class SelectTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override;
    Qt::CursorShape cursor() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool abandon() override;
    void paint(QPainter& painter, const PlanStyle& style) const override;

private:
    enum class Gesture { None, Holding, Moving, Boxing };

    Gesture gesture_ = Gesture::None;
    Vec2 pressedAt_;
    Vec2 pointerAt_;
    ObjectId held_;
    /// The held object's corner nearest to the pointer. It is this that snaps.
    Vec2 handle_;
    Snap target_;
};

} // namespace earthmat
