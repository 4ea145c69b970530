#pragma once

#include "ui/document/document.hpp"
#include "ui/editor/picking.hpp"

namespace earthmat {

/// What a tool may see and do.
struct ToolContext {
    Document& document;
    /// Holds `drawingDefaults()` as the user has set them.
    const Document& defaults;
    const PlanTransform& view;
    const std::vector<PlanShape>& shapes;
    /// Makes an edit, and tells the user if it is refused.
    std::function<void(const QString&, const Document::Change&)> edit;
};

/// The pointer, in site coordinates.
struct Pointer {
    Vec2 at;
    Qt::KeyboardModifiers modifiers;
};

/// One way of working on the plan with the left button.
class Tool {
public:
    explicit Tool(const ToolContext& context) : context_(context) {}
    virtual ~Tool() = default;

    /// What the tool wants next, for the status line.
    virtual QString prompt() const = 0;
    virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }

    virtual void press(const Pointer& pointer) = 0;
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer&) {}
    virtual void doubleClick(const Pointer&) {}
    /// Enter, or a right click.
    virtual void finish() {}
    /// Drops a gesture that is under way. False if there was none.
    virtual bool abandon() { return false; }
    /// Whether the gesture has points that `stepBack` can take back, one at a time.
    virtual bool canStepBack() const { return false; }
    virtual void stepBack() {}

    virtual void paint(QPainter& painter, const PlanStyle& style) const = 0;

protected:
    const ToolContext& context() const { return context_; }

    /// Ctrl turns snapping off.
    Snap snap(const Pointer& pointer, const ObjectIds& ignored = {}) const;
    bool farApart(Vec2 a, Vec2 b) const;

    void paintSnap(QPainter& painter, const PlanStyle& style, const Snap& snap, const QString& label) const;
    void paintPreview(QPainter& painter, const PlanStyle& style, const Design& objects) const;

private:
    const ToolContext& context_;
};

} // namespace earthmat
