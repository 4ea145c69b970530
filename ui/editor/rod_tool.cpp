#include "ui/editor/rod_tool.hpp"

#include "core/base/text.hpp"
#include "ui/paint/qt_text.hpp"

namespace earthmat {

QString RodTool::prompt() const {
    return "Rod: click where it goes. Ctrl: no snap. Esc: stop.";
}

Rod RodTool::rodAt(Vec2 place) const {
    Rod rod = context().defaults.design().rods[0];
    rod.id.clear();
    rod.at = place;
    return rod;
}

void RodTool::press(const Pointer& pointer) {
    move(pointer);
    context().edit("Add Rod", [&](Design& design) { addRods(design, {rodAt(hover_->at)}); });
}

void RodTool::move(const Pointer& pointer) {
    hover_ = snap(pointer);
}

void RodTool::paint(QPainter& painter, const PlanStyle& style) const {
    if (!hover_)
        return;
    paintPreview(painter, style, {.rods = {rodAt(hover_->at)}});
    paintSnap(painter, style, *hover_, qt(placeText(hover_->at)));
}

} // namespace earthmat
