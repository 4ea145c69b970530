#include "ui/paint/plant_looks.hpp"

#include "core/geometry/earth_leads.hpp"
#include "core/wording/message.hpp"

#include <QPainter>
#include <QPainterPath>

namespace earthmat {

namespace {

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QPen outlinePen(const QColor& colour, double weight, std::optional<WorkStatus> status) {
    const bool absent = status == WorkStatus::Future || status == WorkStatus::ToBeRemoved;
    return {colour, weight, absent ? Qt::DotLine : Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin};
}

void paintBody(QPainter& painter, const PlanStyle& style, const QPainterPath& path, const QPen& pen) {
    painter.fillPath(path, faded(style.paper, 110));
    painter.strokePath(path, QPen(style.paper, pen.widthF() + 1.6));
    painter.strokePath(path, pen);
}

/// Stippled, as concrete is drawn.
void paintConcrete(QPainter& painter, const QPainterPath& path, const QRectF& viewport, const QPen& pen) {
    constexpr double pitch = 7;
    const QRectF box = path.boundingRect();
    const QRectF shown = box.intersected(viewport);
    QPolygonF dots;
    for (int row = static_cast<int>((shown.top() - box.top()) / pitch);
         box.top() + row * pitch < shown.bottom(); ++row)
        for (int column = static_cast<int>((shown.left() - box.left()) / pitch);
             box.left() + column * pitch < shown.right(); ++column)
            dots << box.topLeft() + pitch * QPointF(column + (row % 2 == 0 ? 0.25 : 0.75), row + 0.5);
    painter.save();
    painter.setClipPath(path, Qt::IntersectClip);
    painter.setPen(QPen(faded(pen.color(), 170), 1));
    painter.drawPoints(dots);
    painter.restore();
    painter.strokePath(path, pen);
}

void paintMat(QPainter& painter, const QPainterPath& path, const QColor& colour) {
    painter.fillPath(path, faded(colour, 130));
    painter.strokePath(path, QPen(colour, 1));
}

/// The way of its leaves, from the two posts.
void paintDoor(QPainter& painter, const QPolygonF& sweep, const QColor& colour) {
    painter.setPen(QPen(colour, 0.8));
    painter.drawPolyline(QPolygonF({sweep[0], sweep[3], (sweep[0] + sweep[1]) / 2, sweep[2], sweep[1]}));
    painter.setPen(QPen(colour, 3, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(sweep[0], sweep[1]);
}

void paintConcretePile(QPainter& painter, const PlanStyle& style, QPointF at, double radius,
                       const QPen& pen) {
    painter.setPen(pen);
    painter.setBrush(style.paper);
    painter.drawEllipse(at, radius, radius);
    for (const QPointF arm : {QPointF(radius, 0), QPointF(0, radius)})
        painter.drawLine(at - arm, at + arm);
}

void paintRiserFoot(QPainter& painter, const PlanStyle& style, QPointF at, const QColor& colour) {
    painter.setPen(QPen(style.paper, 0.8));
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({at + QPointF(0, -3.6), at + QPointF(3.3, 2.4), at + QPointF(-3.3, 2.4)}));
}

void paintBarrier(QPainter& painter, const PlanStyle& style, const QPolygonF& line, LineLook look,
                  const QColor& colour) {
    const bool isPanel = look == LineLook::InsulatingPanel;
    painter.setPen(QPen(isPanel ? colour : faded(colour, 110), isPanel ? 6 : 3.4, Qt::SolidLine, Qt::FlatCap,
                        Qt::MiterJoin));
    painter.drawPolyline(line);
    if (!isPanel)
        return;
    painter.setPen(QPen(style.paper, 4, Qt::SolidLine, Qt::FlatCap));
    painter.drawPolyline(line);
}

/// The piles are left out where they would run together.
void paintRows(QPainter& painter, const PlanTransform& view, const PlanShape& shape, const QColor& colour,
               double weight) {
    QList<QLineF> tubes;
    for (const auto& [a, b] : shape.tubes)
        tubes << QLineF(view.toPixels(a), view.toPixels(b));
    const double pitch =
        shape.marks.size() > 1 ? distance(shape.marks[0], shape.marks[1]) * view.pixelsPerMetre : 99;
    painter.setPen(QPen(faded(colour, pitch < 8 ? 90 : 190), pitch < 8 ? 0 : weight - 0.4));
    painter.drawLines(tubes);
    const double side = pitch < 20 ? 2 : 4;
    for (const Vec2 pile : pitch < 8 ? std::vector<Vec2>() : shape.marks)
        if (const QPointF at = view.toPixels(pile); view.viewport.contains(at))
            painter.fillRect(QRectF(at - QPointF(side, side) / 2, QSizeF(side, side)), colour);
}

QPolygonF inPixels(const PlanTransform& view, const Path& path) {
    QPolygonF pixels;
    for (const Vec2 point : path)
        pixels << view.toPixels(point);
    return pixels;
}

QPainterPath pathOfBox(const QRectF& box) {
    QPainterPath path;
    path.addRect(box);
    return path;
}

} // namespace

bool isPlant(const PlanShape& shape) {
    return isPlant(shape.kind) || shape.look == LineLook::NonMetallic ||
           shape.look == LineLook::InsulatingPanel;
}

void paintPlant(QPainter& painter, const PlanTransform& view, const PlanStyle& style, const PlanShape& shape,
                const QColor& colour, double weight) {
    const QPen pen = outlinePen(colour, weight - 0.3, shape.status);
    const QPainterPath body =
        shape.fills.empty() ? QPainterPath() : view.toPixels(Area{{{shape.fills.front()}}});
    switch (shape.kind) {
    case Kind::Equipment:
        paintBody(painter, style, body, outlinePen(colour, weight + 0.6, shape.status));
        for (const Ring& mat : shape.mats)
            paintMat(painter, view.toPixels(Area{{{mat}}}), colour);
        for (const Ring& door : shape.doors)
            paintDoor(painter, inPixels(view, door), colour);
        break;
    case Kind::Slab:
        paintConcrete(painter, body, view.viewport, pen);
        break;
    case Kind::Pile:
        paintConcretePile(painter, style, view.toPixels(shape.marks.front()),
                          std::max(4.5, body.boundingRect().width() / 2), pen);
        break;
    case Kind::PileRows:
        painter.strokePath(body, QPen(faded(colour, 170), weight - 0.4, Qt::DashLine));
        paintRows(painter, view, shape, colour, weight);
        break;
    default:
        QPolygonF line{view.toPixels(shape.lines.front().a)};
        for (const PlanLine& side : shape.lines)
            line << view.toPixels(side.b);
        paintBarrier(painter, style, line, shape.look, colour);
    }
}

void paintLeadEnds(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                   const PlanShape& shape, const QColor& colour) {
    // Seen from afar, they would run together.
    if (shape.bounds.longerSide() * view.pixelsPerMetre > 6.0 * static_cast<double>(shape.leadEnds.size()))
        for (const Vec2 end : shape.leadEnds)
            paintRiserFoot(painter, style, view.toPixels(end), colour);
}

std::vector<LookInKey> plantInKey(QPainter& painter, const PlanStyle& style, const Design& design) {
    std::vector<LookInKey> entries;
    const auto add = [&](bool used, const QString& text, const std::function<void(const QRectF&)>& paint) {
        if (used)
            entries.push_back({text, paint});
    };
    const QPen pen(style.ink, 0.9);
    const auto across = [](const QRectF& box) -> QPolygonF {
        return QPolygonF() << QPointF(box.left(), box.center().y()) << QPointF(box.right(), box.center().y());
    };
    for (const auto& [kind, look] : {std::pair(FenceKind::NonMetallic, LineLook::NonMetallic),
                                     {FenceKind::InsulatingPanel, LineLook::InsulatingPanel}})
        add(std::ranges::count(design.fences, kind, &Fence::kind) > 0, say(titleIn(fenceKindNames, kind)),
            [&painter, &style, across, shown = look](const QRectF& box) {
                paintBarrier(painter, style, across(box), shown, style.ink);
            });
    add(hasLeads(design), say("Riser or tie"),
        [&](const QRectF& box) { paintRiserFoot(painter, style, box.center(), style.ink); });
    add(std::ranges::any_of(design.equipment,
                            [](const Equipment& item) {
                                return std::ranges::count(item.places, StandingKind::OperatorMat,
                                                          &StandingPlace::kind) > 0;
                            }),
        say("Operator mat"), [&](const QRectF& box) { paintMat(painter, pathOfBox(box), style.ink); });
    add(!design.slabs.empty(), say("Slab"),
        [&painter, pen](const QRectF& box) { paintConcrete(painter, pathOfBox(box), box, pen); });
    add(!design.piles.empty(), say("Concrete pile"), [&painter, &style, pen](const QRectF& box) {
        paintConcretePile(painter, style, box.center(), 4.5, pen);
    });
    add(!design.pileRows.empty(), say("Row of piles"), [&painter, pen, across](const QRectF& box) {
        painter.setPen(pen);
        painter.drawPolyline(across(box));
        painter.fillRect(QRectF(box.center() - QPointF(2, 2), QSizeF(4, 4)), pen.color());
    });
    return entries;
}

} // namespace earthmat
