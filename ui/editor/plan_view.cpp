#include "ui/editor/plan_view.hpp"

#include "core/base/rounding.hpp"
#include "core/editing/transform.hpp"
#include "core/wording/message.hpp"
#include "ui/editor/select_tool.hpp"
#include "ui/editor/tool_makers.hpp"
#include "ui/editor/typed_entry.hpp"

#include <QMouseEvent>
#include <QScopedValueRollback>

namespace earthmat {

namespace {

std::unique_ptr<Tool> makeTool(ToolKind kind, const ToolContext& context) {
    for (const auto make : {makeDrawingTool, makeFaultTool, makeMarkupTool, makePickingTool, makePlantTool,
                            makeRecordTool, makeTransformTool})
        if (std::unique_ptr<Tool> tool = make(kind, context))
            return tool;
    return std::make_unique<SelectTool>(context);
}

} // namespace

PlanView::PlanView(Document& document, const Document& defaults, const ToolOptions& options,
                   const LiveStudy& live, QWidget* parent)
    : PlanCanvas(document, live, parent),
      document_(document), context_{document,      defaults, options,
                                    view(),        shapes(), selectedShapes(),
                                    backgrounds(), faults(), std::bind_front(&PlanView::edit, this)},
      tool_(makeTool(toolKind_, context_)),
      entry_(new TypedEntry({[this](const QString& text) {
                                 update();
                                 return tool_->rehearse(text);
                             },
                             [this](const QString& text) {
                                 tool_->enter(text);
                                 toolActed();
                             },
                             [this] {
                                 if (tool_->typing() == Tool::Typing::Words)
                                     tool_->abandon();
                                 toolActed();
                             }},
                            this)) {
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus); // a click gives it the focus only once the form is in order
    setContextMenuPolicy(Qt::PreventContextMenu);
    connect(&backgrounds(), &BackgroundLayer::unreadable, this, &PlanView::announced);
    connect(&results(), &ResultLayer::failed, this, &PlanView::announced);
    connect(&mistakes(), &MistakeLayer::failed, this, &PlanView::announced);
    connect(&document, &Document::selectionChanged, this, &PlanView::promptChanged);
    connect(&faults(), &FaultLayer::changed, this, &PlanView::promptChanged);
    // What is being dragged may have been undone or deleted.
    connect(&document, &Document::designChanged, this, [this] {
        if (!editing_ && toolKind_ == ToolKind::Select)
            tool_->abandon();
        if (preview_)
            preview(std::nullopt);
    });
    connect(&document, &Document::replaced, this, [this] {
        entry_->dismiss();
        tool_->abandon();
        setTool(ToolKind::Select);
    });
}

void PlanView::setTool(ToolKind kind) {
    finishGesture();
    // A mark that was just placed stays picked.
    if (!tool_->spent())
        faults().pick(std::nullopt);
    toolKind_ = kind;
    restartTool();
    Q_EMIT toolChanged();
}

void PlanView::restartTool() {
    entry_->dismiss();
    tool_ = makeTool(toolKind_, context_);
    toolActed();
}

void PlanView::finishGesture() {
    if (tool_->typing() == Tool::Typing::Words)
        entry_->commit();
    tool_->settle();
    preview(std::nullopt);
}

void PlanView::preview(const std::optional<Design>& design) {
    if (design != preview_)
        paintInstead(preview_ = design);
    Q_EMIT tried(preview_ ? preview_ : tool_->tentative());
}

void PlanView::toolActed() {
    if (tool_->spent()) {
        if (toolKind_ == ToolKind::FitBackground)
            zoomToBackgrounds();
        return setTool(ToolKind::Select);
    }
    if (tool_->typing() == Tool::Typing::Words && entry_->isHidden())
        entry_->open({}, say("Enter adds the note."));
    setCursor(pan_ ? Qt::ClosedHandCursor : tool_->cursor());
    if (!std::exchange(underWay_, tool_->underWay()) && underWay_)
        Q_EMIT gestureBegun();
    Q_EMIT promptChanged();
    preview(preview_);
    update();
}

bool PlanView::edit(const QString& name, const Document::Change& change) {
    const QScopedValueRollback ours(editing_, true);
    const auto cause = document_.edit(name, change);
    if (cause)
        Q_EMIT announced(say("Not changed: {}.", *cause));
    return !cause;
}

void PlanView::command(const QString& name, const Document::Change& change) {
    if (tool_->underWay() && toolKind_ == ToolKind::Select)
        tool_->abandon();
    edit(name, change);
}

void PlanView::deleteChosen() {
    if (const std::optional<FaultHandle> mark = faults().picked())
        command(say("Clear Place"), [&](Design& design) { mark->placeIn(design).reset(); });
    else
        command(say("Delete"), [&](Design& design) { removeObjects(design, document_.selection()); });
}

void PlanView::paintGesture(QPainter& painter, const PlanStyle& style) const {
    if (pointerInside_ || entry_->isVisible() || tool_->underWay() || toolKind_ == ToolKind::Select)
        tool_->paint(painter, style);
}

bool PlanView::startsTyping(const QKeyEvent& key) const {
    return tool_->typing() == Tool::Typing::Numbers && key.text().size() == 1 &&
           QString("0123456789@-.").contains(key.text());
}

bool PlanView::event(QEvent* event) {
    // In the middle of a line, Undo takes back its last point and leaves the design alone; and a minus starts
    // a number.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (startsTyping(key) ||
            (tool_->underWay() && key.matches(QKeySequence::Undo) && toolKind_ != ToolKind::Copy)) {
            event->accept();
            return true;
        }
    }
    // Tab moves the focus on as usual, unless there are lines under the pointer to choose between.
    if (event->type() == QEvent::KeyPress && pointerInside_) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if ((key == Qt::Key_Tab || key == Qt::Key_Backtab) && tool_->cycle(key == Qt::Key_Tab ? 1 : -1)) {
            toolActed();
            return true;
        }
    }
    return QWidget::event(event);
}

Pointer PlanView::pointerOf(const QMouseEvent& event) const {
    return {view().toSite(event.position()), event.modifiers()};
}

void PlanView::mousePressEvent(QMouseEvent* event) {
    if (!ready_() && toolKind_ != ToolKind::Select)
        return;
    setFocus();
    if (!view().viewport.contains(event->position()))
        return;
    if (tool_->typing() == Tool::Typing::Words) {
        entry_->commit();
        tool_->abandon();
    } else if (event->button() == Qt::LeftButton) {
        entry_->dismiss();
        preview(std::nullopt);
        tool_->press(pointerOf(*event));
        Q_EMIT pressed();
    } else {
        pan_ = {event->position(), view().toSite(event->position())};
    }
    toolActed();
}

void PlanView::mouseMoveEvent(QMouseEvent* event) {
    const bool overPlan = view().viewport.contains(event->position());
    pointerInside_ = overPlan || event->buttons() != Qt::NoButton;
    // The release can go astray, as to a dialog that opened meanwhile.
    if (toolKind_ == ToolKind::Select && event->buttons() == Qt::NoButton)
        tool_->abandon();
    if (!pan_) {
        tool_->move(pointerOf(*event));
    } else if (pan_->moved || (event->position() - pan_->pressedAt).manhattanLength() >= 4) {
        pan_->moved = true;
        pin(pan_->grabbed, event->position());
    }
    const Vec2 place = view().toSite(event->position());
    Q_EMIT hovered(overPlan ? std::optional(place) : std::nullopt);
    toolActed();
}

void PlanView::rightClick(const QMouseEvent& event) {
    if (tool_->underWay())
        return tool_->finish();
    const Vec2 place = view().toSite(event.position());
    if (const auto mark = faults().markAt(view(), place); mark && toolKind_ == ToolKind::Select) {
        document_.select({});
        faults().pick(faults().handleOf(*mark));
    } else if (const PlanShape* shape = SelectTool(context_).selectableAt(place);
               shape != nullptr && toolKind_ == ToolKind::Select &&
               !document_.selection().contains(shape->id)) {
        document_.select({shape->id});
    }
    const QPoint onScreen = event.globalPosition().toPoint();
    Q_EMIT menuWanted(onScreen, place);
}

void PlanView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        tool_->release(pointerOf(*event));
    } else if (const auto pan = std::exchange(pan_, std::nullopt);
               pan && event->button() == Qt::RightButton && !pan->moved) {
        rightClick(*event);
    }
    toolActed();
}

void PlanView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton)
        return zoomToFit();
    // The first click may have ended a gesture, and the second must not start or repeat one.
    if (event->button() == Qt::LeftButton && toolKind_ != ToolKind::Select && !tool_->underWay())
        return;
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
    preview(std::nullopt);
    if (tool_->underWay())
        tool_->abandon();
    else if (toolKind_ != ToolKind::Select)
        setTool(ToolKind::Select);
    else if (faults().picked())
        faults().pick(std::nullopt);
    else
        document_.select({});
}

void PlanView::nudge(Vec2 direction) {
    const double step = snapStep(view().pixelsPerMetre, document_.design().display.units);
    if (const std::optional<FaultHandle> mark = faults().picked())
        command(mark->moveName(), [&](Design& design) {
            std::optional<Vec2>& place = mark->placeIn(design);
            if (place)
                place = toMicrometre(*place + step * direction);
        });
    else if (document_.selection().empty() || toolKind_ != ToolKind::Select)
        pin(view().centre + 40 / view().pixelsPerMetre * direction, view().viewport.center());
    else
        command(say("Move"),
                [&](Design& design) { moveObjects(design, document_.selection(), step * direction); });
}

void PlanView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (startsTyping(*event))
        entry_->open(event->text(), say("x, y   or   @dx, dy   or   length   or   length<angle"));
    else if (key == Qt::Key_Escape)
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
