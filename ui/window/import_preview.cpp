#include "ui/window/import_preview.hpp"

#include "ui/paint/plan_frame.hpp"

#include <QPainter>

namespace earthmat {

ImportPreview::ImportPreview(const Drawing& drawing) : drawing_(drawing) {
    setMinimumSize(360, 260);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ImportPreview::showMetal(const Design& metal) {
    shapes_ = shapesOf(metal);
    ground_ = boundsOf(metal);
    if (ground_.empty())
        for (const DrawnItem& item : drawing_.items)
            for (const Vec3& point : item.points)
                ground_.add(point.plan());
    update();
}

void ImportPreview::paintEvent(QPaintEvent*) {
    const PlanStyle style(palette(), font());
    QPainter painter(this);
    painter.fillRect(rect(), style.paper);
    // Past this, the rulers' numbers mean nothing; the dialog says why it cannot be imported.
    constexpr double farthest = 1e12;
    if (ground_.empty() || !(norm(ground_.low) + norm(ground_.high) < farthest))
        return;
    const PlanTransform view = PlanTransform::fitting(ground_.grown(0.1 * ground_.longerSide() + 0.01),
                                                      rect(), {rulerWidth, 0, 0, rulerWidth});
    paintGraticule(painter, view, style);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(style.faintInk, 0.5));
    for (const DrawnItem& item : drawing_.items) {
        QPolygonF line;
        for (const Vec3& point : item.points)
            line << view.toPixels(point.plan());
        if (item.isSymbol())
            painter.drawEllipse(line.front(), 2, 2);
        else
            painter.drawPolyline(line);
    }
    for (const PlanShape& shape : shapes_)
        paintHighlighted(painter, view, style, shape);
    paintRulers(painter, view, style);
}

} // namespace earthmat
