#pragma once

#include "ui/editor/tool.hpp"

namespace earthmat {

/// Drives a rod at each click.
class RodTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void paint(QPainter& painter, const PlanStyle& style) const override;

private:
    Rod rodAt(Vec2 place) const;

    std::optional<Snap> hover_;
};

} // namespace earthmat
