#include "ui/paint/line_looks.hpp"

#include "core/model/stages.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"

#include <QPainter>

namespace earthmat {

namespace {

QPen patternedPen(const QColor& colour, double weight, const QList<double>& dashes) {
    QPen pen(colour, weight, Qt::SolidLine, Qt::FlatCap);
    pen.setDashPattern(dashes);
    return pen;
}

/// From the lowest up.
std::vector<QPen> pensFor(const PlanStyle& style, LineLook look, const QColor& colour, double weight) {
    const bool hairline = weight == 0;
    const QPen plain(colour, weight, Qt::SolidLine, Qt::SquareCap);
    // Or dashes are lost on the heat map.
    const QPen rim(style.paper, weight + 1.6, Qt::SolidLine, Qt::FlatCap);
    switch (look) {
    case LineLook::Bare:
    case LineLook::NonMetallic:
    case LineLook::InsulatingPanel:
        break;
    case LineLook::Covered:
        return {QPen(coveringColour(colour), weight + 5.5, Qt::SolidLine, Qt::FlatCap), plain};
    case LineLook::Insulated:
        if (hairline)
            return {patternedPen(colour, 0, {7, 4})};
        return {rim, patternedPen(colour, weight + 0.5, {4, 2})};
    case LineLook::Bond:
        if (hairline)
            return {patternedPen(colour, 0, {2, 1})};
        return {QPen(colour, 2 * weight + 1.2, Qt::SolidLine, Qt::FlatCap),
                QPen(style.paper, 1.5, Qt::SolidLine, Qt::FlatCap)};
    case LineLook::ControlCable:
        return {rim, patternedPen(colour, weight + 0.5, {1, 1.5})};
    case LineLook::Route:
        return {QPen(coveringColour(colour), weight + 7, Qt::SolidLine, Qt::FlatCap),
                patternedPen(colour, weight, {2, 5})};
    case LineLook::Pipe:
    case LineLook::Rail:
        return {QPen(colour, weight + 3, Qt::SolidLine, Qt::FlatCap),
                patternedPen(style.paper, 1.8,
                             look == LineLook::Pipe ? QList<double>{1, 2} : QList<double>{6, 6})};
    }
    return {plain};
}

void strikeThrough(QPainter& painter, std::span<const QLineF> lines, const QColor& colour) {
    constexpr double apart = 18;
    // A line that is zoomed far in is mostly out of view.
    constexpr int mostOnEach = 400;
    std::vector<QLineF> strokes;
    for (const QLineF& line : lines) {
        const int count = static_cast<int>(std::min<double>(std::round(line.length() / apart), mostOnEach));
        const QLineF arm = QLineF::fromPolar(4.5, line.angle() + 55);
        for (int i = 0; i < count; ++i) {
            const QPointF at = line.pointAt((i + 0.5) / count);
            strokes.emplace_back(at - arm.p2(), at + arm.p2());
        }
    }
    painter.setPen(QPen(colour, 1));
    painter.drawLines(strokes.data(), static_cast<int>(strokes.size()));
}

} // namespace

QColor coveringColour(QColor metal) {
    metal.setAlpha(70);
    return metal;
}

bool showsStatus(const Design& design) {
    return countMetalThat(design, [](const auto& metal) {
               return metal.works.status != WorkStatus::New &&
                      (isOwnEarthing(metal) || metal.works.status != WorkStatus::Existing);
           }) > 0;
}

double weightFor(std::optional<WorkStatus> status, double usual) {
    return !status ? usual : usual + (status == WorkStatus::New ? 1.1 : -0.3);
}

void paintOldRod(QPainter& painter, const PlanStyle& style, WorkStatus status, QPointF at,
                 const QColor& colour) {
    painter.setPen(QPen(colour, 1.2, status == WorkStatus::Future ? Qt::DotLine : Qt::SolidLine));
    painter.setBrush(style.paper);
    painter.drawEllipse(at, 3.6, 3.6);
    if (status == WorkStatus::ToBeRemoved)
        painter.drawLine(at + QPointF(-4.5, 4.5), at + QPointF(4.5, -4.5));
}

void paintLines(QPainter& painter, const PlanStyle& style, LineLook look, std::span<const QLineF> lines,
                const QColor& colour, double weight, std::optional<WorkStatus> status) {
    for (const QPen& pen : status == WorkStatus::Future
                               ? std::vector{patternedPen(colour, weight, {12, 4, 2, 4, 2, 4})}
                               : pensFor(style, look, colour, weight)) {
        painter.setPen(pen);
        painter.drawLines(lines.data(), static_cast<int>(lines.size()));
    }
    if (status == WorkStatus::ToBeRemoved)
        strikeThrough(painter, lines, colour);
    if (look != LineLook::ControlCable)
        return;
    painter.setPen(QPen(colour, weight));
    painter.setBrush(style.paper);
    for (const QLineF& line : lines)
        for (const QPointF end : {line.p1(), line.p2()})
            painter.drawRect(QRectF(end - QPointF(2.5, 2.5), QSizeF(5, 5)));
}

void paintRunningEnd(QPainter& painter, const QLineF& stretch, const QColor& colour, double weight) {
    painter.save();
    painter.translate(stretch.p2());
    painter.rotate(-stretch.angle());
    painter.setPen(QPen(colour, weight));
    for (const double x : {0.0, 4.0})
        painter.drawLine(QLineF(x - 2, 4.5, x + 2, -4.5));
    painter.drawLine(QLineF(4, 0, 11, 0));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({{18, 0}, {10, 4}, {10, -4}}));
    painter.restore();
}

void paintJoint(QPainter& painter, const PlanStyle& style, QPointF at, bool plain) {
    const QColor green(0x19c25a);
    if (plain)
        return painter.fillRect(QRect(at.toPoint() - QPoint(2, 2), QSize(4, 4)), green);
    painter.setPen(QPen(style.ink, 0.8));
    painter.setBrush(green);
    painter.drawEllipse(at, 2.9, 2.9);
}

std::vector<LookInKey> looksInKey(QPainter& painter, const PlanStyle& style, const Design& design) {
    bool covered = false;
    forEachObject(design, [&](const auto& object) {
        if constexpr (requires { object.covering; })
            covered = covered || object.covering;
    });
    const bool insulated = std::ranges::any_of(design.conductors, &Conductor::insulated);
    std::vector<LookInKey> entries;
    const auto addLine = [&](bool used, const QString& text, LineLook look,
                             std::optional<WorkStatus> status = {}) {
        if (used)
            entries.push_back(
                {text, [&painter, &style, look, status](const QRectF& box) {
                     const QLineF line(box.left(), box.center().y(), box.right(), box.center().y());
                     paintLines(painter, style, look, {&line, 1}, style.ink, weightFor(status, 1.2), status);
                 }});
    };
    if (showsStatus(design))
        for (const Named<WorkStatus>& status : workStatusNames)
            addLine(countWithStatus(design, status.value) > 0, qt(sayMarked(status.title)), LineLook::Bare,
                    status.value);
    const auto has = [&](ConductorUse use) {
        return std::ranges::count(design.conductors, use, &Conductor::use) > 0;
    };
    addLine(has(ConductorUse::Pipe), say("Pipe"), LineLook::Pipe);
    addLine(has(ConductorUse::Rail), say("Railway rail"), LineLook::Rail);
    addLine(covered, say("Covered"), LineLook::Covered);
    addLine(insulated, say("Insulated"), LineLook::Insulated);
    addLine(!design.bonds.empty(), say("Bond"), LineLook::Bond);
    if (insulated || !design.bonds.empty())
        entries.push_back({say("Joined here"), [&painter, &style](const QRectF& box) {
                               paintJoint(painter, style, box.center());
                           }});
    if (std::ranges::any_of(design.conductors, [](const Conductor& one) { return !one.runsOn.empty(); }))
        entries.push_back({say("Runs on"), [&painter, &style](const QRectF& box) {
                               const QPointF end(box.left() + 1, box.center().y());
                               paintRunningEnd(painter, {end - QPointF(1, 0), end}, style.ink, 1.2);
                           }});
    addLine(!design.controlCables.empty(), say("Control cable"), LineLook::ControlCable);
    addLine(!design.routes.empty(), say("Counterpoise route"), LineLook::Route);
    return entries;
}

} // namespace earthmat
