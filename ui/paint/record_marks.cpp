#include "ui/paint/record_marks.hpp"

#include "core/assessment/cases.hpp"
#include "core/records/field_tests.hpp"
#include "core/records/risks.hpp"
#include "ui/paint/plan_frame.hpp"
#include "ui/paint/qt_text.hpp"

#include <QFontMetricsF>
#include <QPainter>

namespace earthmat {

namespace {

constexpr QRgb hazardYellow = 0xffd21f;
constexpr QRgb leadRouteBlue = 0x1557b0;

void paintHazardSign(QPainter& painter, const PlanStyle& style, QPointF at) {
    painter.setPen(QPen(style.ink, 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(QColor(hazardYellow));
    painter.drawPolygon(QPolygonF({at + QPointF(0, -7), at + QPointF(6.5, 4.5), at + QPointF(-6.5, 4.5)}));
    painter.drawLine(at + QPointF(0, -2.8), at + QPointF(0, 0.6));
    painter.drawLine(at + QPointF(0, 2.5), at + QPointF(0, 2.7));
}

void paintArrowHead(QPainter& painter, const QLineF& line, const QColor& colour) {
    if (line.length() < 1)
        return;
    const QPointF along = (line.p2() - line.p1()) / line.length();
    const QPointF across(-along.y(), along.x());
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF({line.p2(), line.p2() - 9 * along + 3.5 * across, line.p2() - 9 * along - 3.5 * across}));
}

void paintLead(QPainter& painter, const PlanStyle& style, const QLineF& line) {
    for (const QPen& pen : {QPen(style.paper, 2.8), QPen(QColor(leadRouteBlue), 1.4, Qt::DashLine)}) {
        painter.setPen(pen);
        painter.drawLine(line);
    }
    paintArrowHead(painter, line, QColor(leadRouteBlue));
}

/// Nothing if the line misses the room.
std::optional<QLineF> partWithin(const QRectF& room, const QLineF& line) {
    double from = 0;
    double to = 1;
    for (const auto& [start, change, low, high] :
         {std::array{line.x1(), line.dx(), room.left(), room.right()},
          std::array{line.y1(), line.dy(), room.top(), room.bottom()}}) {
        if (std::abs(change) < 1e-9) {
            if (start < low || start > high)
                return std::nullopt;
            continue;
        }
        from = std::max(from, std::min((low - start) / change, (high - start) / change));
        to = std::min(to, std::max((low - start) / change, (high - start) / change));
    }
    return from < to ? std::optional(QLineF(line.pointAt(from), line.pointAt(to))) : std::nullopt;
}

/// The nearest free place beside a point, or else the nearest.
QRectF boxBeside(QPointF at, QSizeF size, const QRectF& room, const std::vector<QRectF>& taken) {
    std::optional<QRectF> nearest;
    for (int gap = 10; gap < 130; gap += 8)
        for (const QPointF side : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, -1), QPointF(0, 1)}) {
            QRectF box({}, size);
            box.moveCenter(
                at + QPointF(side.x() * (gap + size.width() / 2), side.y() * (gap + size.height() / 2)));
            box.moveLeft(std::max(room.left(), std::min(box.left(), room.right() - size.width())));
            box.moveTop(std::max(room.top(), std::min(box.top(), room.bottom() - size.height())));
            if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
                return box;
            nearest = nearest.value_or(box);
        }
    return nearest.value();
}

QRectF roomForMarks(const PlanTransform& view) {
    return view.viewport.adjusted(rulerWidth + 3, 3, -3, -rulerWidth - 3);
}

std::optional<QLineF> partInView(const PlanTransform& view, const RecordMarks::Route& route) {
    return partWithin(roomForMarks(view), {view.toPixels(route.start), view.toPixels(route.currentProbe)});
}

struct MarkLabel {
    QPointF at;
    QString text;
    QColor colour;
};

void paintMarkLabels(QPainter& painter, const PlanStyle& style, const std::vector<MarkLabel>& labels,
                     const QRectF& room, std::vector<QRectF>& taken) {
    for (const MarkLabel& label : labels)
        taken.emplace_back(label.at - QPointF(8, 8), QSizeF(16, 16));
    std::vector<QRectF> boxes;
    for (const MarkLabel& label : labels) {
        const QRectF box = boxBeside(label.at, style.labelSize(label.text), room, taken);
        taken.push_back(boxes.emplace_back(box));
        const QLineF leader(label.at, QPointF(std::clamp(label.at.x(), box.left(), box.right()),
                                              std::clamp(label.at.y(), box.top(), box.bottom())));
        painter.setPen(QPen(label.colour, 0.7));
        if (leader.length() > 12)
            painter.drawLine(leader.pointAt(7 / leader.length()), leader.p2());
    }
    for (std::size_t i = 0; i < labels.size(); ++i)
        style.paintLabel(painter, boxes[i], labels[i].text, labels[i].colour);
}

} // namespace

RecordMarks recordMarksOf(const Study& study) {
    const Design& design = study.design;
    RecordMarks marks;
    if (!study.risks.empty() && !design.report.leftOut.contains(ReportSection::Risks)) {
        const std::vector<WorstCheck> checks = worstChecks(study);
        for (std::size_t i = 0; i < study.risks.size(); ++i) {
            const auto followed = std::ranges::find_if(
                checks, [&](const WorstCheck& one) { return one.check->id == study.risks[i].check; });
            if (const auto at = followed != checks.end() ? followed->check->at : design.risks[i].at)
                marks.hazards.push_back({hazardName(design, i), *at});
        }
    }
    if (design.report.leftOut.contains(ReportSection::Tests))
        return marks;
    for (std::size_t i = 0; i < design.earthTests.size(); ++i)
        if (const auto& route = design.earthTests[i].route)
            marks.routes.push_back(
                {testName(design, i), route->start,
                 route->start + design.earthTests[i].currentProbe * headingInDegrees(route->direction)});
    return marks;
}

std::vector<QRectF> paintRecordSigns(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                                     const RecordMarks& marks, std::vector<QRectF> taken) {
    for (const RecordMarks::Route& route : marks.routes)
        if (const auto part = partInView(view, route))
            paintLead(painter, style, *part);
    for (const RecordMarks::Hazard& hazard : marks.hazards)
        if (const QPointF at = view.toPixels(hazard.at); roomForMarks(view).contains(at)) {
            paintHazardSign(painter, style, at);
            taken.emplace_back(at - QPointF(8, 8), QSizeF(16, 16));
        }
    return taken;
}

std::vector<QRectF> paintRecordMarks(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                                     const RecordMarks& marks, const std::vector<PlanShape>& shapes,
                                     std::vector<QRectF> taken) {
    if (marks.hazards.empty() && marks.routes.empty())
        return taken;
    const QRectF room = roomForMarks(view);
    taken = paintRecordSigns(painter, view, style, marks, std::move(taken));
    taken.emplace_back(room.left(), room.bottom() - 20, 170, 24); // the scale bar
    for (const PlanShape& shape : shapes)
        if (!shape.label.isEmpty())
            taken.push_back(labelBox(view, style, shape));
    const auto shortened = [&](const std::string& name) {
        return QFontMetricsF(style.font).elidedText(qt(name).simplified(), Qt::ElideRight, 170);
    };
    std::vector<MarkLabel> labels;
    for (const RecordMarks::Route& route : marks.routes)
        if (const auto part = partInView(view, route)) {
            labels.push_back({part->p2(),
                              say("{}: current probe at {}", shortened(route.name),
                                  asDistance(distance(route.start, route.currentProbe)).toDecimals(0)),
                              QColor(leadRouteBlue)});
        }
    for (const RecordMarks::Hazard& hazard : marks.hazards) {
        const QPointF at = view.toPixels(hazard.at);
        if (room.contains(at)) {
            labels.push_back({at, shortened(hazard.name), style.ink});
        } else if (const auto toward = partWithin(room, {room.center(), at})) {
            paintArrowHead(painter, *toward, style.ink);
            labels.push_back({toward->pointAt(1 - 18 / toward->length()),
                              say("{}, off the plan", shortened(hazard.name)), style.ink});
            paintHazardSign(painter, style, labels.back().at);
        }
    }
    paintMarkLabels(painter, style, labels, room, taken);
    return taken;
}

std::vector<LookInKey> recordsInKey(QPainter& painter, const PlanStyle& style, const RecordMarks& marks) {
    std::vector<LookInKey> entries;
    if (!marks.hazards.empty())
        entries.push_back({say("Hazard"), [&painter, &style](const QRectF& box) {
                               paintHazardSign(painter, style, box.center() + QPointF(0, 1));
                           }});
    if (!marks.routes.empty())
        entries.push_back(
            {say("Lead route"), [&painter, &style](const QRectF& box) {
                 paintLead(painter, style, {box.left(), box.center().y(), box.right(), box.center().y()});
             }});
    return entries;
}

} // namespace earthmat
