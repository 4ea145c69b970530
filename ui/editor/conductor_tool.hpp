#pragma once

#include "ui/editor/tool.hpp"

namespace earthmat {

/// Draws a conductor through clicked points.
class ConductorTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    void finish() override;
    bool abandon() override;
    bool canStepBack() const override { return !points_.empty(); }
    void stepBack() override;
    void paint(QPainter& painter, const PlanStyle& style) const override;

private:
    Conductor conductorThrough(const std::vector<Vec2>& points) const;

    std::vector<Vec2> points_;
    std::optional<Snap> hover_;
    Vec2 pressedAt_;
};

} // namespace earthmat
