#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/editing/fence_panels.hpp"
#include "core/editing/patterns.hpp"
#include "core/editing/reshape.hpp"
#include "core/editing/trim.hpp"
#include "core/io/typed_text.hpp"
#include "core/wording/message.hpp"
#include "ui/editor/line_picker.hpp"
#include "ui/editor/picking_tool.hpp"
#include "ui/editor/tool_makers.hpp"
#include "ui/paint/qt_text.hpp"

#include <QPainter>

namespace earthmat {

namespace {

/// One that makes something of a whole line or outline.
class FollowingTool : public PickingTool {
public:
    FollowingTool(const ToolContext& context, QString name, QString prompt, LinePicker::Filter usable = {},
                  KindFilter kinds = canBeFollowed)
        : PickingTool(context, std::move(name), std::move(prompt)),
          picker_(context, std::move(usable), std::move(kinds)) {}

    QString prompt() const override {
        const QString line = picker_.caption();
        return line.isEmpty() ? PickingTool::prompt() : qt(say("Click to follow: {}", line));
    }

    void move(const Pointer& pointer) override {
        picker_.moveTo(pointer.at);
        PickingTool::move(pointer);
    }

    void press(const Pointer& pointer) override {
        picker_.moveTo(pointer.at);
        PickingTool::press(pointer);
    }

    bool cycle(int step) override { return !underWay() && picker_.cycle(step); }

    void paint(QPainter& painter, const PlanStyle& style) const override {
        PickingTool::paint(painter, style);
        if (!underWay())
            picker_.paint(painter, style);
    }

protected:
    std::optional<FollowedLine> followed() const { return picker_.line(); }

private:
    LinePicker picker_;
};

class GradingRingTool : public FollowingTool {
public:
    explicit GradingRingTool(const ToolContext& context)
        : FollowingTool(context, say("Add Grading Ring"),
                        say("Grading ring: click a grid, fence, ring, zone or background outline.")) {}

private:
    Design objects(const Pointer& pointer) const override {
        const std::optional<FollowedLine> line = followed();
        Design made;
        if (!line)
            return made;
        const Path& path = line->path;
        // An open line has no outside, so the pointer gives the side.
        const double side = isClosed(path) ? outwardSign(path) : sideOf(path, pointer.at);
        for (const Path& ring : offsetPaths(path, side * options().gradingOffset))
            made.conductors.append(conductorAlong(ring, pattern<Conductor>(1)));
        return made;
    }
};

class RodsAroundTool : public FollowingTool {
public:
    explicit RodsAroundTool(const ToolContext& context)
        : FollowingTool(context, say("Add Rods"),
                        say("Rods: click a grid, conductor, ring, fence or background line.")) {}

private:
    // Rods on drawn metal belong to it, and start from it.
    Design objects(const Pointer&) const override {
        const std::optional<FollowedLine> line = followed();
        if (!line)
            return {};
        Rod rod = pattern<Rod>();
        forEachObject(line->grading ? Design{.conductors = {*line->grading}}
                                    : objectsOf(design(), {line->id}),
                      [&]<class Object>(const Object& object) {
                          if constexpr (Metal<Object>)
                              rod.electrode = object.electrode;
                          if constexpr (requires { object.depth; } && !Plant<Object>)
                              rod.top = object.depth;
                          if constexpr (std::is_same_v<Object, Conductor>)
                              rod.top = std::ranges::min(object.points, {}, &Vec3::z).z;
                          // Only what comes up to the surface is joined to a bond.
                          if constexpr (std::is_same_v<Object, Bond>)
                              rod.top = 0;
                      });
        return {.rods = rodsByRule(line->path, options(), rod)};
    }
};

class GateTool : public PickingTool {
public:
    explicit GateTool(const ToolContext& context)
        : PickingTool(context, {}, say("Gate: click its middle on a fence.")) {}

private:
    void addGate(Design& design, const ObjectId& id, const Pointer& pointer) const {
        editObjects(design, {id}, [&]<class Object>(Object& fence) {
            if constexpr (std::is_same_v<Object, Fence>)
                fence.gates.emplace_back(pattern<Fence>(1).gates.at(0)).at =
                    toMicrometre(nearestOn(fence.points, snap(pointer).at).at);
        });
    }

    // The fence is selected, since its form has the gate's rows. The id is copied before its shape goes.
    void addGateTo(const ObjectId& fence, const Pointer& pointer) const {
        const ObjectIds ids{fence};
        if (context().edit(say("Add Gate"), [&](Design& design) { addGate(design, *ids.begin(), pointer); }))
            context().document.select(ids);
    }

    Design objects(const Pointer& pointer) const override {
        const PlanShape* fence = editableAt(pointer.at, {Kind::Fence});
        if (fence == nullptr)
            return {};
        Design changed = objectsOf(design(), {fence->id});
        addGate(changed, fence->id, pointer);
        return changed;
    }

    void commit(const Pointer& pointer) override {
        if (const PlanShape* fence = editableAt(pointer.at, {Kind::Fence}))
            addGateTo(fence->id, pointer);
        else
            refuse(say("a gate must be placed on a fence, so draw the fence across the opening first"));
    }
};

class PanelTool : public PickingTool {
public:
    explicit PanelTool(const ToolContext& context)
        : PickingTool(context, say("Add Insulating Panel"),
                      say("Insulating panel: click its middle on a metal fence.")) {}

private:
    Design objects(const Pointer& pointer) const override {
        const PlanShape* fence = editableAt(pointer.at, {Kind::Fence});
        if (fence == nullptr)
            return {};
        Design changed = objectsOf(design(), {fence->id});
        try {
            insertPanel(changed, fence->id, snap(pointer).at, options().panelWidth);
        } catch (const InputError&) {
            return {}; // a click says why
        }
        return {.fences = {changed.fences.items().back()}};
    }

    void commit(const Pointer& pointer) override {
        const PlanShape* fence = editableAt(pointer.at, {Kind::Fence});
        if (fence == nullptr)
            return refuse(say("an insulating panel must be placed on a fence"));
        context().edit(name(), [&, id = fence->id](Design& design) {
            insertPanel(design, id, snap(pointer).at, options().panelWidth);
        });
    }
};

class OffsetTool : public FollowingTool {
public:
    explicit OffsetTool(const ToolContext& context)
        : FollowingTool(
              context, {}, say("Offset: click a line or an outline."),
              [](const FollowedLine& line) { return !line.id.empty() && !line.grading; },
              [](Kind kind) {
                  return kind == Kind::Profile ||
                         (canBeFollowed(kind) && kind != Kind::Plate && !isPlant(kind));
              }) {}

    QString prompt() const override {
        return picked_ ? say("Click the side for the copy. Type a distance to change it.")
                       : FollowingTool::prompt();
    }
    bool underWay() const override { return picked_.has_value(); }
    void abandon() override { picked_.reset(); }
    Typing typing() const override { return Typing::Numbers; }
    QString rehearse(const QString& text) override {
        return say("offset by {}", lengthText(format().parse(text)));
    }
    void enter(const QString& text) override { typed_ = format().parse(text); }

private:
    NumberFormat format() const { return {ranges::offset, Measure::Site, units()}; }

    Design objects(const Pointer& pointer) const override {
        if (picked_)
            return offsetOf(design(), *picked_, typed_.value_or(options().offset), pointer.at);
        return {};
    }

    void commit(const Pointer& pointer) override {
        if (picked_) {
            add(say("Offset"), objects(pointer));
            picked_.reset();
            typed_.reset();
        } else if (const std::optional<FollowedLine> line = followed()) {
            picked_ = line->id;
        }
    }

    std::optional<ObjectId> picked_;
    /// For this one copy, in place of the form's.
    std::optional<double> typed_;
};

class TrimTool : public PickingTool {
public:
    explicit TrimTool(const ToolContext& context)
        : PickingTool(context, {}, say("Trim: click the stretch of conductor to cut away.")) {}

    void paint(QPainter& painter, const PlanStyle& style) const override {
        PlanStyle doomed = style;
        doomed.accent = verdictColour(Verdict::Fail).lighter(125);
        PickingTool::paint(painter, doomed);
    }

private:
    std::optional<std::pair<ObjectId, Trim>> trimUnder(Vec2 place) const {
        const PlanShape* target = editableAt(place, {Kind::Grid, Kind::Conductor, Kind::EarthRing});
        if (target == nullptr)
            return std::nullopt;
        std::vector<PlanLine> edges;
        for (const PlanShape& shape : context().shapes)
            if (shape.kind <= Kind::Rod && shape.bounds.meets(target->bounds.grown(0.1)))
                edges.insert(edges.end(), shape.lines.begin(), shape.lines.end());
        return std::pair(target->id, trimAt(design(), target->id, place, edges).value());
    }

    Design objects(const Pointer& pointer) const override {
        const auto trim = trimUnder(pointer.at);
        return trim && trim->second.removed.points.size() > 1 ? Design{.conductors = {trim->second.removed}}
                                                              : Design{};
    }

    void commit(const Pointer& pointer) override {
        if (const auto trim = trimUnder(pointer.at)) {
            context().edit(say("Trim"), [&](Design& design) {
                removeObjects(design, {trim->first});
                addObjects(design, {.conductors = trim->second.kept});
            });
            context().document.select({});
        }
    }
};

} // namespace

std::unique_ptr<Tool> makePickingTool(ToolKind kind, const ToolContext& context) {
    switch (kind) {
    case ToolKind::GradingRing:
        return std::make_unique<GradingRingTool>(context);
    case ToolKind::RodsAround:
        return std::make_unique<RodsAroundTool>(context);
    case ToolKind::Gate:
        return std::make_unique<GateTool>(context);
    case ToolKind::Panel:
        return std::make_unique<PanelTool>(context);
    case ToolKind::Offset:
        return std::make_unique<OffsetTool>(context);
    case ToolKind::Trim:
        return std::make_unique<TrimTool>(context);
    default:
        return nullptr;
    }
}

} // namespace earthmat
