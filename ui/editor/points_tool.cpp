#include "ui/editor/points_tool.hpp"

#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/io/typed_text.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"

#include <QLocale>

namespace earthmat {

QString PointsTool::prompt() const {
    const QString& wanted = prompts_[std::min<qsizetype>(std::ssize(points_), prompts_.size() - 1)];
    if (ending_ == Ending::Counted)
        return wanted;
    if (!mayTrace())
        return wanted + " " + qt(say("Enter: finish. Backspace: back."));
    const QString line = traced_.caption();
    return wanted + " " +
           qt(line.isEmpty() ? say("Double-click a line to follow it.")
                             : say("Double-click to follow: {}", line));
}

Path PointsTool::pointsAlong(const FollowedLine& line) const {
    Path points = line.path;
    if (ending_ >= Ending::Outline && isClosed(points))
        points.pop_back();
    return points;
}

bool PointsTool::isEnough(const Path& points) const {
    return std::ssize(points) >= (ending_ == Ending::Counted       ? prompts_.size()
                                  : ending_ == Ending::Outline     ? 3
                                  : ending_ == Ending::PlaceOrLine ? 1
                                                                   : 2);
}

void PointsTool::addPoint(Vec2 place) {
    if (!points_.empty() && points_.back() == place)
        return;
    const bool closes = ending_ != Ending::Counted && points_.size() > 2 && place == points_.front();
    if (!closes || ending_ == Ending::Line || ending_ == Ending::PlaceOrLine)
        points_.push_back(place);
    if (closes || (ending_ == Ending::Counted && isEnough(points_)))
        PointsTool::finish();
}

void PointsTool::press(const Pointer& pointer) {
    // The second click of a double click gives no point. It might snap elsewhere, such as to the foot of a
    // perpendicular from the first.
    if (const auto last = std::exchange(lastPress_, pointer.at);
        last && ending_ != Ending::Counted && !points_.empty() && !farApart(*last, pointer.at))
        return;
    move(pointer);
    firstPress_ = points_.empty() ? std::optional(pointer.at) : std::nullopt;
    addPoint(hover_->at);
}

void PointsTool::move(const Pointer& pointer) {
    const bool closing =
        ending_ != Ending::Counted && points_.size() > 2 && distance(pointer.at, points_.front()) < reach();
    hover_ = closing ? Snap{points_.front(), SnapKind::End} : snap(pointer, points_, false, mayLock());
    aim_ = hover_->at;
    traced_.moveTo(pointer.at);
}

// Dragging from the first point gives the second.
void PointsTool::release(const Pointer& pointer) {
    if (const auto from = std::exchange(firstPress_, std::nullopt);
        from && points_.size() == 1 && farApart(*from, pointer.at)) {
        press(pointer);
        if (ending_ == Ending::Line || ending_ == Ending::PlaceOrLine || ending_ == Ending::Shape)
            finish();
    }
}

void PointsTool::doubleClick(const Pointer& pointer) {
    if (ending_ == Ending::Counted)
        return;
    traced_.moveTo(pointer.at);
    if (const std::optional<FollowedLine> line = points_.size() == 1 ? traced_.line() : std::nullopt)
        points_ = pointsAlong(*line);
    if (isEnough(points_))
        finish();
}

void PointsTool::finish() {
    // Taken first, since the edit may come back here. A refused gesture is left to be put right.
    Path points = std::exchange(points_, {});
    if (isEnough(points) && !commit(points)) {
        if (ending_ == Ending::Counted || isClosed(points))
            points.pop_back();
        points_ = points;
    } else if (restart_) {
        points_ = {*std::exchange(restart_, std::nullopt)};
    }
}

void PointsTool::settle() {
    if (ending_ != Ending::Counted)
        finish();
}

void PointsTool::stepBack() {
    lastPress_.reset();
    if (!points_.empty())
        points_.pop_back();
}

Vec2 PointsTool::pointForNumber(const QString& text) const {
    const double length = parseLength(text, siteUnit(units()));
    if (points_.empty())
        throw InputError(say("the first point needs two numbers: x, y"));
    return points_.back() + length * (aim_ == points_.back() ? Vec2{1, 0} : unit(aim_ - points_.back()));
}

QString PointsTool::rehearse(const QString& text) {
    const TypedPoint typed = parsePoint(text, units(), QLocale().decimalPoint() == "," && !points_.empty());
    if (typed.form == TypedPoint::Form::Relative && points_.empty())
        throw InputError(say("there is no point yet to measure from; type x, y"));
    const Vec2 place = typed.form == TypedPoint::Form::Single     ? pointForNumber(text)
                       : typed.form == TypedPoint::Form::Relative ? points_.back() + typed.value
                                                                  : typed.value;
    if (ranges::coordinate.objection(place.x) || ranges::coordinate.objection(place.y))
        throw InputError(say("that point is beyond the limit of coordinates"));
    hover_ = Snap{toMicrometre(place)};
    return points_.empty() ? say("at {}", coordinates(hover_->at)) : say("to {}", coordinates(hover_->at));
}

void PointsTool::enter(const QString& text) {
    PointsTool::rehearse(text);
    lastPress_.reset();
    // The next length goes on the same way, until the pointer moves.
    aim_ = hover_->at + (points_.empty() ? Vec2{} : hover_->at - points_.back());
    addPoint(hover_->at);
}

QString PointsTool::figure(const Path& points) const {
    return points.size() < 2 ? coordinates(points.back())
                             : strideText(points[points.size() - 2], points.back());
}

void PointsTool::paintResult(QPainter& painter, const PlanStyle& style, const Path& points) const {
    paintPreview(painter, style, objects(points));
}

void PointsTool::paint(QPainter& painter, const PlanStyle& style) const {
    if (!hover_)
        return;
    if (mayTrace())
        traced_.paint(painter, style);
    Path points = points_;
    if (points.empty() || points.back() != hover_->at)
        points.push_back(hover_->at);
    const QString label = figure(points);
    paintGuide(painter, style, points);
    if (ending_ >= Ending::Outline && isClosed(points))
        points.pop_back();
    if (isEnough(points))
        paintResult(painter, style, points);
    paintSnap(painter, style, *hover_, label);
}

} // namespace earthmat
