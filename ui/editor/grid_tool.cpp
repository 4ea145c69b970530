#include "ui/editor/grid_tool.hpp"

#include "core/base/text.hpp"
#include "ui/paint/qt_text.hpp"

namespace earthmat {

QString GridTool::prompt() const {
    return firstCorner_ ? "Grid: give the opposite corner. Esc: cancel."
                        : "Grid: click a corner, or drag a rectangle.";
}

std::optional<Grid> GridTool::grid() const {
    if (!firstCorner_ || !hover_)
        return std::nullopt;
    const Box box = Box::around(*firstCorner_, hover_->at);
    if (box.width() == 0 || box.height() == 0)
        return std::nullopt;
    Grid drawn = context().defaults.design().grids[0];
    drawn.id.clear();
    drawn.outline = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    return drawn;
}

void GridTool::press(const Pointer& pointer) {
    move(pointer);
    if (!firstCorner_) {
        firstCorner_ = hover_->at;
        firstPress_ = pointer.at;
    }
}

void GridTool::move(const Pointer& pointer) {
    hover_ = snap(pointer);
}

void GridTool::release(const Pointer& pointer) {
    move(pointer);
    if (const std::optional<Grid> drawn = grid(); drawn && farApart(firstPress_, pointer.at)) {
        firstCorner_.reset();
        context().edit("Draw Grid", [&](Design& design) { design.grids.append(*drawn); });
    }
}

bool GridTool::abandon() {
    return std::exchange(firstCorner_, std::nullopt).has_value();
}

void GridTool::paint(QPainter& painter, const PlanStyle& style) const {
    if (!hover_)
        return;
    QString label = qt(placeText(hover_->at));
    if (std::optional<Grid> drawn = grid()) {
        const Box box = boundsOf(drawn->outline);
        // Meshes too fine to see are left out, which keeps a huge rectangle quick to drag.
        if (std::min(drawn->spacing.x, drawn->spacing.y) * context().view.pixelsPerMetre < 2)
            drawn->spacing = {box.width(), box.height()};
        paintPreview(painter, style, {.grids = {*drawn}});
        label = qt(fixedText(box.width(), 2) + " × " + fixedText(box.height(), 2) + " m");
    }
    paintSnap(painter, style, *hover_, label);
}

} // namespace earthmat
