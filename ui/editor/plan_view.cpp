#include "ui/editor/plan_view.hpp"

#include "ui/editor/conductor_tool.hpp"
#include "ui/editor/grid_tool.hpp"
#include "ui/editor/rod_tool.hpp"
#include "ui/editor/select_tool.hpp"
#include "ui/paint/legend.hpp"
#include "ui/paint/plan_frame.hpp"

#include <QMouseEvent>
#include <QPainter>

namespace earthmat {

namespace {

constexpr double leastPixelsPerMetre = 0.002;
constexpr double mostPixelsPerMetre = 2000;
constexpr Box groundOfEmptyPlan{{-5, -5}, {105, 85}};

std::unique_ptr<Tool> makeTool(ToolKind kind, const ToolContext& context) {
    switch (kind) {
    case ToolKind::Grid:
        return std::make_unique<GridTool>(context);
    case ToolKind::Conductor:
        return std::make_unique<ConductorTool>(context);
    case ToolKind::Rod:
        return std::make_unique<RodTool>(context);
    case ToolKind::Select:
        break;
    }
    return std::make_unique<SelectTool>(context);
}

} // namespace

PlanView::PlanView(Document& document, const Document& defaults, const LiveStudy& live, QWidget* parent)
    : QWidget(parent), document_(document), shapes_(shapesOf(document.design())),
      results_(live), context_{document, defaults, view_, shapes_, std::bind_front(&PlanView::edit, this)},
      tool_(makeTool(toolKind_, context_)) {
    setAccessibleName("Plan");
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMinimumSize(360, 240);
    connect(&results_, &ResultLayer::changed, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::selectionChanged, this, &PlanView::toolActed);
    connect(&document, &Document::designChanged, this, [this] {
        shapes_ = shapesOf(document_.design());
        update();
    });
    connect(&document, &Document::replaced, this, [this] {
        tool_->abandon();
        setTool(ToolKind::Select);
        zoomToFit();
    });
    zoomToFit();
}

void PlanView::setTool(ToolKind kind) {
    finishGesture();
    toolKind_ = kind;
    tool_ = makeTool(kind, context_);
    Q_EMIT toolChanged();
    toolActed();
}

void PlanView::toolActed() {
    setCursor(pan_ ? Qt::ClosedHandCursor : tool_->cursor());
    Q_EMIT promptChanged();
    update();
}

void PlanView::edit(const QString& name, const Document::Change& change) {
    if (const auto cause = document_.edit(name, change))
        Q_EMIT editRefused(*cause);
}

void PlanView::deleteSelection() {
    tool_->abandon();
    edit("Delete", [&](Design& design) { removeObjects(design, document_.selection()); });
}

void PlanView::zoomToFit() {
    const Box drawn = boundsOf(document_.design());
    fitted_ = drawn.empty() ? groundOfEmptyPlan : drawn.grown(2);
    viewChanged();
}

void PlanView::zoomBy(double factor) {
    zoomAt(view_.viewport.center(), factor);
}

void PlanView::zoomAt(QPointF pixel, double factor) {
    const Vec2 place = view_.toSite(pixel);
    view_.pixelsPerMetre = std::clamp(view_.pixelsPerMetre * factor, leastPixelsPerMetre, mostPixelsPerMetre);
    pin(place, pixel);
}

void PlanView::pin(Vec2 place, QPointF pixel) {
    fitted_.reset();
    view_.centre = view_.centre + (place - view_.toSite(pixel));
    viewChanged();
}

void PlanView::goTo(const Check& check) {
    if (!check.at)
        return;
    if (results_.quantity())
        results_.setQuantity(check.to ? MapQuantity::Step : MapQuantity::Touch);
    if (!view_.viewport.adjusted(30, 10, -10, -30).contains(view_.toPixels(*check.at)))
        pin(*check.at, view_.viewport.center());
    results_.pointOut(check);
}

void PlanView::viewChanged() {
    view_.viewport = QRectF(rect()).adjusted(0, 0, -legendWidth, 0);
    if (fitted_)
        view_ = PlanTransform::fitting(*fitted_, view_.viewport, {rulerWidth + 20, 36, 20, rulerWidth + 36});
    results_.follow(view_, planStyle().dark);
}

PlanStyle PlanView::planStyle() const {
    return {palette(), font()};
}

bool PlanView::event(QEvent* event) {
    // In the middle of a conductor, Undo takes back its last point and leaves the design alone.
    if (event->type() == QEvent::ShortcutOverride && tool_->canStepBack() &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo)) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void PlanView::paintEvent(QPaintEvent*) {
    const PlanStyle style = planStyle();
    QPainter painter(this);
    painter.fillRect(rect(), style.paper);
    painter.setClipRect(view_.viewport);
    paintGraticule(painter, view_, style);
    painter.setRenderHint(QPainter::Antialiasing);
    results_.paintUnder(painter, view_, style);
    paintShapes(painter, view_, style, shapes_);
    for (const PlanShape& shape : shapes_)
        if (document_.selection().contains(shape.id))
            paintHighlighted(painter, view_, style, shape);
    results_.paintOver(painter, view_, style, shapes_);
    if (pointerInside_)
        tool_->paint(painter, style);
    paintRulers(painter, view_, style);
    painter.setClipRect(rect());
    results_.paintLegendIn(painter, {view_.viewport.right(), 0, legendWidth, view_.viewport.height()}, style);
}

void PlanView::resizeEvent(QResizeEvent*) {
    viewChanged();
}

void PlanView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        viewChanged();
}

Pointer PlanView::pointerOf(const QMouseEvent& event) const {
    return {view_.toSite(event.position()), event.modifiers()};
}

void PlanView::mousePressEvent(QMouseEvent* event) {
    if (!view_.viewport.contains(event->position()))
        return;
    if (event->button() == Qt::LeftButton) {
        tool_->press(pointerOf(*event));
        Q_EMIT pressed();
    } else {
        pan_ = {event->position(), view_.toSite(event->position())};
    }
    toolActed();
}

void PlanView::mouseMoveEvent(QMouseEvent* event) {
    const bool overPlan = view_.viewport.contains(event->position());
    pointerInside_ = overPlan || event->buttons() != Qt::NoButton;
    if (pan_)
        pin(pan_->grabbed, event->position());
    else
        tool_->move(pointerOf(*event));
    Q_EMIT hovered(overPlan ? std::optional(view_.toSite(event->position())) : std::nullopt);
    toolActed();
}

void PlanView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        tool_->release(pointerOf(*event));
    } else if (const auto pan = std::exchange(pan_, std::nullopt)) {
        if (event->button() == Qt::RightButton && (event->position() - pan->pressedAt).manhattanLength() < 4)
            tool_->finish();
    }
    toolActed();
}

void PlanView::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
    if (event->button() == Qt::LeftButton)
        tool_->doubleClick(pointerOf(*event));
    toolActed();
}

void PlanView::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void PlanView::leaveEvent(QEvent*) {
    pointerInside_ = false;
    Q_EMIT hovered(std::nullopt);
    update();
}

void PlanView::escape() {
    if (tool_->abandon())
        return;
    if (toolKind_ != ToolKind::Select)
        setTool(ToolKind::Select);
    else
        document_.select({});
}

void PlanView::nudge(Vec2 direction) {
    if (document_.selection().empty() || toolKind_ != ToolKind::Select)
        pin(view_.centre + 40 / view_.pixelsPerMetre * direction, view_.viewport.center());
    else
        edit("Move", [&](Design& design) {
            moveObjects(design, document_.selection(), snapStep(view_.pixelsPerMetre) * direction);
        });
}

void PlanView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Escape)
        escape();
    else if (key == Qt::Key_Return || key == Qt::Key_Enter)
        tool_->finish();
    else if (key == Qt::Key_Backspace || event->matches(QKeySequence::Undo))
        tool_->stepBack();
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        nudge({key == Qt::Key_Left ? -1.0 : 1.0, 0});
    else if (key == Qt::Key_Down || key == Qt::Key_Up)
        nudge({0, key == Qt::Key_Down ? -1.0 : 1.0});
    else
        QWidget::keyPressEvent(event);
    toolActed();
}

} // namespace earthmat
