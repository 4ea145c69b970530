#include "ui/paint/shape_painter.hpp"

#include "core/geometry/dimension_lines.hpp"
#include "ui/paint/plan_frame.hpp"
#include "ui/paint/plant_looks.hpp"

#include <QFontMetricsF>
#include <QPainter>

#include <span>

namespace earthmat {

namespace {

using Symbol = PlanShape::Symbol;

/// With more lines or symbols than these in view, they are painted plainly: a wide line costs twenty times a
/// hairline, and so many are too close together to need one.
constexpr std::size_t mostWideLines = 700;
constexpr std::size_t mostRoundSymbols = 400;
/// With more, as on a solar farm seen whole, the rods would hide the map.
constexpr std::size_t mostBoldSymbols = 2000;
constexpr std::size_t mostBands = 1500;
constexpr double widestLabel = 260;

QRect squareAround(QPointF at, int side) {
    return {at.toPoint() - QPoint(side / 2, side / 2), QSize(side, side)};
}

QString shortLabel(const PlanStyle& style, const PlanShape& shape) {
    return QFontMetricsF(style.font)
        .elidedText(shape.label, Qt::ElideRight, shape.kind == Kind::Note ? widestLabel : 150);
}

bool isTagShown(const PlanTransform& view, const PlanStyle& style, const PlanShape& item) {
    return item.labelPlaced || boundsOf(item.fills.front()).longerSide() * view.pixelsPerMetre >
                                   std::min(0.4 * style.labelSize(shortLabel(style, item)).width(), 30.0);
}

/// How far an item reaches east of its middle, with its doors and mats.
double eastOf(const PlanShape& item) {
    Box box = boundsOf(item.fills.front());
    const double middle = box.centre().x;
    for (const std::vector<Ring>* rings : {&item.doors, &item.mats})
        for (const Ring& ring : *rings)
            box.add(boundsOf(ring));
    return box.high.x - middle;
}

class ShapePainter {
public:
    ShapePainter(QPainter& painter, const PlanTransform& view, const PlanStyle& style, bool highlighted)
        : painter_(painter), view_(view), style_(style), highlighted_(highlighted),
          weight_(highlighted ? 2.4 : 1.2), inView_(view.visibleGround().grown(10 / view.pixelsPerMetre)) {}

    void paint(const std::vector<PlanShape>& shapes) {
        std::vector<const PlanShape*> shown;
        std::size_t lines = 0;
        std::size_t symbols = 0;
        std::size_t coveredLines = 0;
        for (const PlanShape& shape : shapes)
            if (shape.bounds.meets(
                    shape.label.isEmpty() ? inView_ : inView_.grown(widestLabel / view_.pixelsPerMetre))) {
                shown.push_back(&shape);
                (shape.symbol == Symbol::None ? lines : symbols) += shape.lines.size();
                coveredLines +=
                    shape.look == LineLook::Covered && shape.symbol == Symbol::None ? shape.lines.size() : 0;
            }
        const bool onPaper = painter_.device()->devType() == QInternal::Printer;
        hairlines_ = lines > mostWideLines && !onPaper;
        plainSymbols_ = symbols > mostRoundSymbols && !onPaper;
        plainSide_ = symbols > mostBoldSymbols && !highlighted_ ? 2 : 4;
        bands_ = coveredLines <= mostBands || onPaper;
        // A bond would hide the piles that it joins.
        std::stable_partition(shown.begin(), shown.end(), [](const PlanShape* shape) {
            return shape->kind < Kind::Rod || shape->kind == Kind::Bond;
        });
        // The metal shows through what stands over it, and concrete lies under all.
        for (const auto isBeneath : {+[](const PlanShape* shape) { return shape->kind == Kind::Equipment; },
                                     +[](const PlanShape* shape) {
                                         return shape->kind == Kind::Slab || shape->kind == Kind::PileRows;
                                     }})
            std::stable_partition(shown.begin(), shown.end(), isBeneath);
        for (const PlanShape* shape : shown)
            paint(*shape);
        flush();
        for (const PlanShape* shape : shown)
            if (!shape->leadEnds.empty())
                paintLeadEnds(painter_, view_, style_, *shape, colourOf(*shape));
        // Last, so that no line runs through one.
        for (const PlanShape* shape : shown)
            paintLabel(*shape);
    }

    void paintLabel(const PlanShape& shape) {
        // Seen from afar, the tags would hide the yard.
        if (shape.kind == Kind::Equipment && !highlighted_ && !isTagShown(view_, style_, shape))
            return;
        if (!shape.label.isEmpty() && shape.kind != Kind::Dimension)
            style_.paintLabel(painter_, labelBox(view_, style_, shape), shortLabel(style_, shape),
                              shape.kind == Kind::Probe && !highlighted_ ? style_.faintInk : colourOf(shape));
    }

private:
    QColor colourOf(const PlanShape& shape) const {
        if (highlighted_)
            return style_.accent;
        return shape.kind == Kind::Profile || shape.kind == Kind::Dimension ? style_.faintInk
                                                                            : style_.colourOf(shape.colour);
    }

    void paint(const PlanShape& shape) {
        const QColor colour = colourOf(shape);
        if (shape.status != status_)
            flush();
        status_ = shape.status;
        if (isPlant(shape)) {
            flush();
            paintPlant(painter_, view_, style_, shape, colour, weight_);
            return queue(std::span(shape.lines).last(shape.lesserLines), colour);
        }
        if (shape.symbol == Symbol::None &&
            (shape.look != LineLook::Bare || shape.kind == Kind::Grid || shape.kind == Kind::Conductor ||
             shape.kind == Kind::EarthRing)) {
            queue(shape.lines, colour,
                  shape.look == LineLook::Covered && !bands_ ? LineLook::Bare : shape.look);
            for (const auto& [a, b] : shape.runningOn)
                paintRunningEnd(painter_, {view_.toPixels(a), view_.toPixels(b)}, colour, weight_);
            return;
        }
        flush();
        const QPointF at = view_.toPixels(shape.lines.front().a);
        if (shape.look == LineLook::Covered)
            paintCoveringAround(at, colour);
        if (plainSymbols_ && shape.symbol == Symbol::Rod)
            painter_.fillRect(squareAround(at, plainSide_), colour);
        else if (shape.symbol == Symbol::Rod && status_.value_or(WorkStatus::New) != WorkStatus::New)
            paintOldRod(painter_, style_, status_.value(), at, colour);
        else if (shape.symbol != Symbol::None)
            paintSymbol(painter_, style_, shape.symbol, at, colour, weight_);
        else if (shape.kind == Kind::Dimension)
            paintDimension(shape, colour);
        else
            paintOutline(shape, colour);
    }

    void paintCoveringAround(QPointF at, const QColor& colour) {
        if (plainSymbols_)
            return painter_.fillRect(squareAround(at, 2 * plainSide_), coveringColour(colour));
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(coveringColour(colour));
        painter_.drawEllipse(at, 9.5, 9.5);
    }

    /// Conductors that look alike are painted together.
    void queue(std::span<const PlanLine> lines, const QColor& colour, LineLook look = LineLook::Bare) {
        if (colour != queuedColour_ || look != queuedLook_)
            flush();
        queuedColour_ = colour;
        queuedLook_ = look;
        for (const PlanLine& line : lines)
            if (Box::around(line.a, line.b).meets(inView_))
                queued_.emplace_back(view_.toPixels(line.a), view_.toPixels(line.b));
    }

    void flush() {
        if (queued_.empty())
            return;
        // Over a crowd of piles, wide bonds would hide the map.
        const bool thin = queuedLook_ != LineLook::ControlCable &&
                          (hairlines_ || (queuedLook_ == LineLook::Bond && plainSymbols_ && !highlighted_));
        paintLines(painter_, style_, queuedLook_, queued_, queuedColour_,
                   thin ? 0 : weightFor(status_, weight_), status_);
        queued_.clear();
    }

    void paintOutline(const PlanShape& shape, const QColor& colour) {
        QColor tint = colour;
        tint.setAlpha(shape.kind == Kind::Plate ? 130 : shape.hatched ? 110 : 20);
        for (const Ring& fill : shape.fills) {
            const QPainterPath path = view_.toPixels(Area{{{fill}}});
            painter_.fillPath(path, QBrush(tint, shape.hatched ? Qt::DiagCrossPattern : Qt::SolidPattern));
            if (shape.kind == Kind::Fence)
                painter_.strokePath(path, QPen(colour, 0.7));
        }
        const std::span<const PlanLine> lines(shape.lines);
        QPolygonF outline{view_.toPixels(lines.front().a)};
        for (const PlanLine& line : lines.first(lines.size() - shape.lesserLines))
            outline << view_.toPixels(line.b);
        if (shape.kind == Kind::Zone || shape.kind == Kind::Profile || shape.kind == Kind::ThirdParty) {
            painter_.setPen(QPen(style_.paper, weight_ + 1.2)); // or its dashes are lost on the heat map
            painter_.drawPolyline(outline);
        }
        const Qt::PenStyle dashes = shape.kind == Kind::Zone      ? Qt::DashDotLine
                                    : shape.kind == Kind::Profile ? Qt::DashLine
                                                                  : Qt::SolidLine;
        painter_.setPen(QPen(colour,
                             shape.kind == Kind::Plate   ? weight_ + 1.4
                             : shape.kind == Kind::Fence ? weight_ - 0.4
                                                         : weight_,
                             dashes));
        if (status_)
            queue(lines.first(lines.size() - shape.lesserLines), colour);
        else
            painter_.drawPolyline(outline);
        queue(lines.last(shape.lesserLines), colour);
        flush();
        if (shape.kind == Kind::Fence)
            paintPosts(shape, colour);
        for (const Vec2 rod : shape.rods)
            paintSymbol(painter_, style_, Symbol::Rod, view_.toPixels(rod), colour, weight_);
        if (shape.kind == Kind::Profile) {
            const QLineF back = QLineF(outline.back(), outline.front()).unitVector();
            const QPointF along(back.dx(), back.dy());
            const QPointF across(-back.dy(), back.dx());
            painter_.setPen(QPen(colour, weight_));
            painter_.drawPolyline(QPolygonF({outline.back() + 9 * along + 4 * across, outline.back(),
                                             outline.back() + 9 * along - 4 * across}));
            painter_.drawLine(outline.front() + 4 * across, outline.front() - 4 * across);
        }
    }

    /// As crosses, which is how a fence is drawn, thinned out where they would run together.
    void paintPosts(const PlanShape& shape, const QColor& colour) {
        std::vector<QLineF> strokes;
        std::optional<Vec2> last;
        for (const Vec2 post : shape.marks) {
            if (!inView_.contains(post) || (last && distance(*last, post) * view_.pixelsPerMetre < 9))
                continue;
            last = post;
            for (const QPointF arm : {QPointF(2.5, 2.5), QPointF(2.5, -2.5)})
                strokes.emplace_back(view_.toPixels(post) - arm, view_.toPixels(post) + arm);
        }
        painter_.setPen(QPen(colour, 1));
        painter_.drawLines(strokes.data(), static_cast<int>(strokes.size()));
    }

    void paintDimension(const PlanShape& shape, const QColor& colour) {
        painter_.setPen(QPen(colour, weight_ - 0.4));
        for (const PlanLine& line : shape.lines)
            painter_.drawLine(view_.toPixels(line.a), view_.toPixels(line.b));
        const PlanLine& line = shape.lines.front();
        const double half = distance(line.a, line.b) * view_.pixelsPerMetre / 2;
        painter_.save();
        painter_.translate(view_.toPixels(shape.labelAt));
        painter_.rotate(-readingAngle(line));
        painter_.setPen(QPen(colour, weight_ + 0.3));
        for (const double end : {-half, half})
            painter_.drawLine(QLineF(end - 3.5, 3.5, end + 3.5, -3.5));
        QRectF box({}, style_.labelSize(shape.label) - QSizeF(6, 5));
        box.moveCenter({0, 0});
        painter_.fillRect(box, style_.paper);
        painter_.setFont(style_.font);
        painter_.setPen(highlighted_ ? colour : style_.ink);
        painter_.drawText(box, Qt::AlignCenter | Qt::TextDontClip, shape.label);
        painter_.restore();
    }

    QPainter& painter_;
    const PlanTransform& view_;
    const PlanStyle& style_;
    bool highlighted_;
    double weight_;
    Box inView_;
    bool hairlines_ = false;
    bool plainSymbols_ = false;
    int plainSide_ = 4;
    bool bands_ = true;
    std::vector<QLineF> queued_;
    QColor queuedColour_;
    LineLook queuedLook_ = LineLook::Bare;
    /// Of the shape in hand, and of the lines that are queued.
    std::optional<WorkStatus> status_;
};

} // namespace

QRectF labelBox(const PlanTransform& view, const PlanStyle& style, const PlanShape& shape) {
    QRectF box(view.toPixels(shape.labelAt) + QPointF(7, 3), style.labelSize(shortLabel(style, shape)));
    // A tag lies on its item if there is room, and otherwise beside it.
    const double half =
        shape.kind == Kind::Equipment ? boundsOf(shape.fills.front()).width() * view.pixelsPerMetre / 2 : 0;
    if (shape.kind == Kind::Dimension || 2 * half > box.width() + 6)
        box.moveCenter(view.toPixels(shape.labelAt));
    else if (half > 0)
        box.translate(eastOf(shape) * view.pixelsPerMetre - 3, -3 - box.height() / 2);
    else if (box.right() > view.viewport.right() && box.left() < view.viewport.right())
        box.moveRight(view.viewport.right() - 1);
    return box;
}

void spreadLabels(std::vector<PlanShape>& shapes, const PlanTransform& view, const PlanStyle& style) {
    const QRectF room = view.viewport.adjusted(rulerWidth + 1, 0, 0, -rulerWidth - 22);
    std::vector<QRectF> taken;
    for (const PlanShape& shape : shapes)
        if (shape.kind == Kind::Dimension)
            taken.push_back(labelBox(view, style, shape));
    for (PlanShape& shape : shapes) {
        if (shape.label.isEmpty() || shape.kind == Kind::Dimension ||
            (shape.kind == Kind::Equipment && shape.bounds.longerSide() * view.pixelsPerMetre < 4) ||
            !view.viewport.contains(view.toPixels(shape.labelAt)))
            continue;
        shape.labelPlaced = true;
        const Vec2 anchor = shape.labelAt;
        const QSizeF size = labelBox(view, style, shape).size();
        for (int tried = 0; tried < 24; ++tried) {
            // By turns to the right and the left, and each pair a line farther up or down.
            const int lines = (tried / 2 + 1) / 2 * (tried / 2 % 2 == 0 ? -1 : 1);
            shape.labelAt =
                anchor + 1 / view.pixelsPerMetre *
                             Vec2{tried % 2 == 0 ? 0 : -size.width() - 14, lines * (size.height() + 2)};
            const QRectF box = labelBox(view, style, shape);
            if (room.contains(box) &&
                std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
                break;
        }
        taken.push_back(labelBox(view, style, shape));
    }
}

void paintSymbol(QPainter& painter, const PlanStyle& style, Symbol symbol, QPointF at, const QColor& colour,
                 double weight) {
    if (symbol == Symbol::Well || symbol == Symbol::Probe || symbol == Symbol::ThirdParty) {
        painter.setPen(QPen(colour, weight));
        painter.setBrush(style.paper);
    }
    if (symbol == Symbol::Probe) {
        painter.drawPolygon(
            QPolygonF({at + QPointF(0, -5), at + QPointF(5, 0), at + QPointF(0, 5), at + QPointF(-5, 0)}));
        return;
    }
    if (symbol == Symbol::ThirdParty) {
        painter.drawPolygon(QPolygonF({at + QPointF(0, -6), at + QPointF(5, -1), at + QPointF(5, 5),
                                       at + QPointF(-5, 5), at + QPointF(-5, -1)}));
        return;
    }
    if (symbol == Symbol::Well)
        painter.drawEllipse(at, 6.5, 6.5);
    const double radius = (symbol == Symbol::Rod ? 3 : symbol == Symbol::Well ? 2.4 : 1.4) + weight;
    painter.setPen(QPen(style.paper, 1));
    painter.setBrush(colour);
    painter.drawEllipse(at, radius, radius);
}

void paintShapes(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                 const std::vector<PlanShape>& shapes) {
    ShapePainter(painter, view, style, false).paint(shapes);
}

void paintShapeLabels(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                      const std::vector<PlanShape>& shapes) {
    ShapePainter labels(painter, view, style, false);
    for (const PlanShape& shape : shapes)
        if (!shape.label.isEmpty() && shape.bounds.meets(view.visibleGround()))
            labels.paintLabel(shape);
}

void paintHighlighted(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                      const std::vector<PlanShape>& shapes) {
    ShapePainter(painter, view, style, true).paint(shapes);
}

} // namespace earthmat
