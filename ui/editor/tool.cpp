#include "ui/editor/tool.hpp"

#include "core/base/closest.hpp"
#include "core/base/isometry.hpp"
#include "core/base/text.hpp"
#include "core/geometry/grid_lines.hpp"
#include "core/wording/message.hpp"
#include "ui/editor/background_layer.hpp"
#include "ui/paint/qt_text.hpp"

#include <QPainter>

namespace earthmat {

namespace {

/// More lines than this under the pointer are too dense for their crossings to be told apart.
constexpr std::size_t mostSnapLines = 32;

/// The marks that CAD programs use, within a square from −1 to 1.
QPainterPath markOf(SnapKind kind) {
    QPainterPath mark;
    const auto add = [&](const QPolygonF& line) { mark.addPolygon(line); };
    switch (kind) {
    case SnapKind::End:
        mark.addRect(-1, -1, 2, 2);
        break;
    case SnapKind::Centre:
        mark.addEllipse(QPointF(), 1.1, 1.1);
        break;
    case SnapKind::Crossing:
        add({{-1, -1}, {1, 1}});
        add({{-1, 1}, {1, -1}});
        break;
    case SnapKind::Middle:
        add({{0, -1.2}, {1.2, 0.9}, {-1.2, 0.9}, {0, -1.2}});
        break;
    case SnapKind::Perpendicular:
        add({{-1, -1}, {-1, 1}, {1, 1}});
        add({{-1, 0}, {0, 0}, {0, 1}});
        break;
    case SnapKind::OnLine:
        add({{-1, -1}, {1, -1}, {-1, 1}, {1, 1}, {-1, -1}});
        break;
    case SnapKind::Grid:
    case SnapKind::None:
        mark.addEllipse(QPointF(), 0.4, 0.4);
        break;
    }
    return mark;
}

} // namespace

Snap Tool::snap(const Pointer& pointer, const Path& before, bool ignoreSelection, bool mayLock) const {
    SnapRequest request{pointer.at,
                        reach(),
                        snapStep(context_.view.pixelsPerMetre, units()),
                        options().snapsOff,
                        before.empty() ? std::nullopt : std::optional(before.back()),
                        mayLock && options().ortho != pointer.modifiers.testFlag(Qt::ShiftModifier),
                        units() == Units::Us ? 0.01 * metresPerFoot : 0.001};
    SnapTargets targets;
    if (pointer.modifiers.testFlag(Qt::ControlModifier) || !options().snapping) {
        request.off.insert(SnapKind::Grid);
        return snapTo(targets, request);
    }
    const auto gather = [&](const std::vector<PlanLine>& lines, std::vector<PlanLine>& into) {
        for (const PlanLine& line : lines)
            if (into.size() < mostSnapLines && distanceToLine(pointer.at, line.a, line.b) <= request.reach)
                into.push_back(line);
    };
    for (const PlanShape& shape : context_.shapes) {
        if (!shape.bounds.grown(request.reach).contains(pointer.at) || shape.kind == Kind::Dimension ||
            shape.kind == Kind::Note || (ignoreSelection && selection().contains(shape.id)))
            continue;
        gather(shape.lines, shape.kind == Kind::EarthRing ? targets.chords : targets.lines);
        for (std::size_t i = 0; i < shape.marks.size(); ++i)
            targets.points.push_back({shape.marks[i], i == 0 && shape.kind != Kind::Fence &&
                                                              shape.kind != Kind::Equipment &&
                                                              shape.kind != Kind::PileRows
                                                          ? SnapKind::Centre
                                                          : SnapKind::End});
    }
    for (const auto& [path, layer] : context_.backgrounds.linesNear(pointer.at, request.reach))
        gather(path.size() == 1 ? std::vector<PlanLine>{{path[0], path[0]}} : linesOf(path), targets.lines);
    gather(linesOf(before), targets.lines);
    return snapTo(targets, request);
}

bool Tool::add(const QString& name, const Design& objects) const {
    return context_.edit(name, [&](Design& design) {
        Design others = objects;
        others.rods = {};
        addObjects(design, others);
        if (!objects.rods.empty())
            addRods(design, objects.rods.items());
    });
}

bool Tool::farApart(Vec2 a, Vec2 b) const {
    return distance(a, b) * context_.view.pixelsPerMetre > 4;
}

QString Tool::lengthText(double metres) const {
    return qt(siteUnit(units()).fixed(metres, 2));
}

QString Tool::coordinates(Vec2 place) const {
    return qt(coordinatesText(place, units()));
}

QString Tool::strideText(Vec2 from, Vec2 to) const {
    return say("{} at {}°", lengthText(distance(from, to)), fixedText(degreesOf(to - from), 1));
}

void Tool::paintSnap(QPainter& painter, const PlanStyle& style, const Snap& snap,
                     const QString& label) const {
    const QPointF at = context_.view.toPixels(snap.at);
    const QPainterPath mark = QTransform(6, 0, 0, 6, at.x(), at.y()).map(markOf(snap.kind));
    painter.strokePath(mark, QPen(style.paper, 4));
    painter.strokePath(mark, QPen(style.accent, 1.8));

    const QString text =
        snap.kind == SnapKind::None ? label : qt(say(titleIn(snapNames, snap.kind))) + " · " + label;
    const QRectF& room = context_.view.viewport;
    QRectF box(at + QPointF(12, -30), style.labelSize(text));
    if (box.right() > room.right())
        box.moveRight(at.x() - 12);
    if (box.top() < room.top() || labelsBelow())
        box.moveTop(at.y() + 12);
    style.paintLabel(painter, box, text, style.accent);
}

void Tool::paintPreview(QPainter& painter, const PlanStyle& style, Design objects) const {
    objects.display.units = units();
    // Meshes too fine to see are left out, which keeps a huge grid quick to drag.
    objects.grids.edit([&](std::vector<Grid>& grids) {
        for (Grid& grid : grids)
            if (const auto count = countOf(grid); std::max(count[0], count[1]) > 400)
                grid.count = {2, 2};
    });
    paintHighlighted(painter, context_.view, style, shapesOf(objects));
}

void Tool::paintGuide(QPainter& painter, const PlanStyle& style, const Path& path) const {
    QPolygonF line;
    for (const Vec2 point : path)
        line << context_.view.toPixels(point);
    painter.setPen(QPen(style.accent, 1, Qt::DashLine));
    painter.drawPolyline(line);
}

} // namespace earthmat
