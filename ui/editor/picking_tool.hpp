#pragma once

#include "core/base/input_error.hpp"
#include "ui/editor/tool.hpp"

namespace earthmat {

/// Shows what a click would make of whatever is under the pointer, and makes it on the click.
class PickingTool : public Tool {
public:
    PickingTool(const ToolContext& context, QString name, QString prompt)
        : Tool(context), name_(std::move(name)), prompt_(std::move(prompt)) {}

    QString prompt() const override { return prompt_; }
    void move(const Pointer& pointer) override { pointer_ = pointer; }

    void press(const Pointer& pointer) override {
        pointer_.reset(); // or the result would be offered the same again at once
        commit(pointer);
    }

    void paint(QPainter& painter, const PlanStyle& style) const override {
        if (pointer_)
            paintPreview(painter, style, objects(*pointer_));
    }

protected:
    virtual Design objects(const Pointer& pointer) const = 0;
    virtual void commit(const Pointer& pointer) { add(name_, objects(pointer)); }

    /// Null unless one that is of these kinds, and not locked, is there.
    const PlanShape* editableAt(Vec2 place, std::set<Kind> kinds) const {
        return shapeAt(context().shapes, place, reach(),
                       [&](Kind kind) { return kinds.contains(kind) && design().display.selectable(kind); });
    }

    const QString& name() const { return name_; }
    /// Tells the user why nothing was made.
    void refuse(const std::string& cause) const {
        context().edit({}, [&](Design&) { throw InputError(cause); });
    }

private:
    QString name_;
    QString prompt_;
    std::optional<Pointer> pointer_;
};

} // namespace earthmat
