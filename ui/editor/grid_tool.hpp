#pragma once

#include "ui/editor/tool.hpp"

namespace earthmat {

/// Draws a rectangular grid, by dragging or by clicking two corners.
class GridTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool abandon() override;
    void paint(QPainter& painter, const PlanStyle& style) const override;

private:
    /// The grid between the first corner and the pointer, if they span an area.
    std::optional<Grid> grid() const;

    std::optional<Vec2> firstCorner_;
    /// Where the pointer really was, to tell a click from a drag whatever it snapped to.
    Vec2 firstPress_;
    std::optional<Snap> hover_;
};

} // namespace earthmat
