#include "ui/editor/conductor_tool.hpp"

#include "core/base/text.hpp"
#include "ui/paint/qt_text.hpp"

namespace earthmat {

QString ConductorTool::prompt() const {
    return points_.empty() ? "Conductor: click its first point."
                           : "Click the next point. Enter or double click: finish. Backspace: back.";
}

Conductor ConductorTool::conductorThrough(const std::vector<Vec2>& points) const {
    Conductor conductor = context().defaults.design().conductors[0];
    const double depth = conductor.points.front().z;
    conductor.id.clear();
    conductor.points.clear();
    for (const Vec2 point : points)
        conductor.points.push_back(atDepth(point, depth));
    return conductor;
}

void ConductorTool::press(const Pointer& pointer) {
    move(pointer);
    pressedAt_ = pointer.at;
    if (points_.empty() || points_.back() != hover_->at)
        points_.push_back(hover_->at);
    if (points_.size() > 3 && points_.back() == points_.front())
        finish();
}

void ConductorTool::move(const Pointer& pointer) {
    const bool closing = points_.size() > 2 &&
                         distance(pointer.at, points_.front()) * context().view.pixelsPerMetre < pickPixels;
    hover_ = closing ? Snap{points_.front(), true} : snap(pointer);
}

// Dragging from the first point draws one straight conductor.
void ConductorTool::release(const Pointer& pointer) {
    if (points_.size() == 1 && farApart(pressedAt_, pointer.at)) {
        press(pointer);
        finish();
    }
}

void ConductorTool::doubleClick(const Pointer&) {
    if (points_.size() > 1)
        finish();
}

void ConductorTool::finish() {
    if (const std::vector<Vec2> points = std::exchange(points_, {}); points.size() > 1)
        context().edit("Draw Conductor",
                       [&](Design& design) { design.conductors.append(conductorThrough(points)); });
}

bool ConductorTool::abandon() {
    return !std::exchange(points_, {}).empty();
}

void ConductorTool::stepBack() {
    if (!points_.empty())
        points_.pop_back();
}

void ConductorTool::paint(QPainter& painter, const PlanStyle& style) const {
    if (!hover_)
        return;
    QString label = qt(placeText(hover_->at));
    if (!points_.empty()) {
        std::vector<Vec2> points = points_;
        points.push_back(hover_->at);
        paintPreview(painter, style, {.conductors = {conductorThrough(points)}});
        label = qt(fixedText(distance(points_.back(), hover_->at), 2)) + " m to " + label;
    }
    paintSnap(painter, style, *hover_, label);
}

} // namespace earthmat
