#pragma once

#include "ui/editor/line_picker.hpp"

namespace earthmat {

/// A tool that takes points, clicked or typed, and makes something of them.
class PointsTool : public Tool {
public:
    enum class Ending {
        /// After one point for each prompt.
        Counted,
        /// On Enter, a double click, or coming back to the start.
        Line,
        /// A line, for which one point will do.
        PlaceOrLine,
        /// The same, but it needs three points and is always closed.
        Outline,
        /// An outline, for which two points stand for a rectangle.
        Shape
    };

    /// `name` is that of the undo step. The prompts are for each point in turn.
    PointsTool(const ToolContext& context, QString name, QStringList prompts, Ending ending = Ending::Counted)
        : Tool(context), name_(std::move(name)), prompts_(std::move(prompts)), ending_(ending),
          traced_(context, [this](const FollowedLine& line) {
              return isEnough(pointsAlong(line)) && (ending_ != Ending::Shape || line.path.size() > 2);
          }) {}

    QString prompt() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    void finish() override;
    void settle() override;
    bool underWay() const override { return !points_.empty(); }
    void abandon() override { points_.clear(); }
    void stepBack() override;
    bool cycle(int step) override { return mayTrace() && traced_.cycle(step); }
    Typing typing() const override { return Typing::Numbers; }
    QString rehearse(const QString& text) override;
    void enter(const QString& text) override;
    void paint(QPainter& painter, const PlanStyle& style) const override;

protected:
    /// What these points make. No two in a row are the same, and an outline's first is not repeated.
    virtual Design objects(const Path& points) const = 0;
    /// Adds the objects. False if that is refused.
    virtual bool commit(const Path& points) { return add(name_, objects(points)); }
    /// Paints the objects.
    virtual void paintResult(QPainter& painter, const PlanStyle& style, const Path& points) const;
    /// What to say beside the pointer, which is at the last point.
    virtual QString figure(const Path& points) const;
    /// The point that one typed number stands for: that far from the last point, toward the pointer.
    virtual Vec2 pointForNumber(const QString& text) const;
    /// Whether the orthogonal lock makes sense for the next point.
    virtual bool mayLock() const { return true; }

    const QString& name() const { return name_; }
    const Path& points() const { return points_; }
    void addPoint(Vec2 place);
    /// Starts the next gesture from this point.
    void restartAt(Vec2 place) { restart_ = place; }

private:
    bool isEnough(const Path& points) const;
    /// Whether a double click would now follow a line.
    bool mayTrace() const { return ending_ != Ending::Counted && points_.empty(); }
    Path pointsAlong(const FollowedLine& line) const;

    QString name_;
    QStringList prompts_;
    Ending ending_;
    LinePicker traced_;
    Path points_;
    std::optional<Vec2> restart_;
    std::optional<Snap> hover_;
    /// Where the pointer last put the next point, which typing does not change.
    Vec2 aim_;
    /// Where the button really went down on the first point, to tell a click from a drag whatever it snapped
    /// to.
    std::optional<Vec2> firstPress_;
    /// The same for the last point, if it was clicked.
    std::optional<Vec2> lastPress_;
};

} // namespace earthmat
