// The tools for equipment, reinforced concrete and rows of piles.

#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/model/ranges.hpp"
#include "core/model/sizes.hpp"
#include "ui/editor/background_layer.hpp"
#include "ui/editor/picking_tool.hpp"
#include "ui/editor/points_tool.hpp"
#include "ui/editor/tool_makers.hpp"
#include "ui/paint/qt_text.hpp"

namespace earthmat {

namespace {

/// Draws an outline by its corners, or a rectangle by two of them.
template <class Object>
class OutlineTool : public PointsTool {
public:
    OutlineTool(const ToolContext& context, const QString& name, const QString& noun,
                std::size_t patternIndex = 0)
        : PointsTool(context, name,
                     {say("{}: drag a rectangle, or click or type its first corner.", noun),
                      say("Give the next corner, or the opposite one for a rectangle."),
                      say("Give the next corner, if it is not a rectangle.")},
                     Ending::Shape),
          patternIndex_(patternIndex) {}

private:
    Design objects(const Path& points) const override {
        auto object = pattern<Object>(patternIndex_);
        const Box box = boundsOf(points);
        object.outline = points.size() > 2
                             ? points
                             : Ring{box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
        if constexpr (std::is_same_v<Object, Equipment>)
            object.name = object.building ? say("Building") : Words();
        Design made;
        made.*listMember<Object> = {object};
        return made;
    }

    void paintResult(QPainter& painter, const PlanStyle& style, const Path& points) const override {
        // Zoomed far out, there would be more piles than can be painted.
        const Design made = objects(points);
        if (made.pileRows.empty() || pilesAround(made.pileRows[0]) <= ranges::mostPiles)
            paintPreview(painter, style, made);
    }

    std::size_t patternIndex_;
};

class ConcretePileTool : public PointsTool {
public:
    explicit ConcretePileTool(const ToolContext& context)
        : PointsTool(context, say("Add Pile"),
                     {say("{}: click where it goes, or type x, y. Ctrl: no snap. Esc: stop.", say("Pile"))}) {
    }

private:
    Design objects(const Path& points) const override {
        auto pile = pattern<ConcretePile>();
        pile.at = points[0];
        return {.piles = {pile}};
    }
};

class BlockTool : public PickingTool {
public:
    explicit BlockTool(const ToolContext& context)
        : PickingTool(
              context, say("Add Equipment"),
              say("Equipment: click a block of the background. Shift-click: every block of that name.")) {}

    QString prompt() const override {
        return under_.isEmpty()
                   ? PickingTool::prompt()
                   : qt(say("Click to add “{}”. Shift-click: every block of that name.", under_));
    }

    void move(const Pointer& pointer) override {
        const Design made = objects({pointer.at});
        under_ = made.equipment.empty() ? QString() : qt(made.equipment[0].name);
        PickingTool::move(pointer);
    }

private:
    Design objects(const Pointer& pointer) const override {
        Design made;
        for (const SceneryBlock& block : context().backgrounds.blocksAt(
                 pointer.at, reach(), pointer.modifiers.testFlag(Qt::ShiftModifier))) {
            auto item = pattern<Equipment>();
            item.name = block.tag;
            item.outline = block.outline;
            if (std::ranges::count(design().equipment, item.outline, &Equipment::outline) == 0)
                made.equipment.append(item);
        }
        return made;
    }

    void commit(const Pointer& pointer) override {
        if (!objects(pointer).equipment.empty())
            return PickingTool::commit(pointer);
        refuse(context().backgrounds.blocksAt(pointer.at, reach(), false).empty()
                   ? say("no block of a background drawing is here; the Equipment tool can follow any other "
                         "outline")
                   : say("this block is already an item of equipment"));
    }

    QString under_;
};

/// Puts a door or a mat against the side of an item.
class StandingPlaceTool : public PickingTool {
public:
    StandingPlaceTool(const ToolContext& context, StandingKind kind, const QString& name,
                      const QString& prompt)
        : PickingTool(context, name, prompt), kind_(kind) {}

private:
    void addPlace(Design& design, const ObjectId& id, const Pointer& pointer) const {
        editObjects(design, {id}, [&]<class Object>(Object& item) {
            if constexpr (std::is_same_v<Object, Equipment>)
                item.places.emplace_back(pattern<Equipment>(2).places.at(static_cast<std::size_t>(kind_)))
                    .at = toMicrometre(nearestOn(closedPath(item.outline), snap(pointer).at).at);
        });
    }

    Design objects(const Pointer& pointer) const override {
        const PlanShape* item = editableAt(pointer.at, {Kind::Equipment});
        if (item == nullptr)
            return {};
        Design changed = objectsOf(design(), {item->id});
        addPlace(changed, item->id, pointer);
        return changed;
    }

    // The item is selected, since its form has the new rows.
    void commit(const Pointer& pointer) override {
        const PlanShape* item = editableAt(pointer.at, {Kind::Equipment});
        if (item == nullptr)
            return refuse(say("it must be placed on the outline of an item of equipment or a building"));
        const ObjectIds ids{item->id};
        if (context().edit(name(), [&](Design& design) { addPlace(design, *ids.begin(), pointer); }))
            context().document.select(ids);
    }

    StandingKind kind_;
};

} // namespace

std::unique_ptr<Tool> makePlantTool(ToolKind kind, const ToolContext& context) {
    switch (kind) {
    case ToolKind::Equipment:
        return std::make_unique<OutlineTool<Equipment>>(context, say("Draw Equipment"), say("Equipment"));
    case ToolKind::Building:
        return std::make_unique<OutlineTool<Equipment>>(context, say("Draw Building"), say("Building"), 1);
    case ToolKind::EquipmentFromBlock:
        return std::make_unique<BlockTool>(context);
    case ToolKind::Door:
        return std::make_unique<StandingPlaceTool>(context, StandingKind::Door, say("Add Door"),
                                                   say("Door: click its middle on a building or an item."));
    case ToolKind::OperatorMat:
        return std::make_unique<StandingPlaceTool>(
            context, StandingKind::OperatorMat, say("Add Operator Mat"),
            say("Operator mat: click the item's outline at the handle."));
    case ToolKind::Slab:
        return std::make_unique<OutlineTool<Slab>>(context, say("Draw Slab"), say("Slab"));
    case ToolKind::Pile:
        return std::make_unique<ConcretePileTool>(context);
    case ToolKind::PileRows:
        return std::make_unique<OutlineTool<PileRows>>(context, say("Draw Pile Rows"), say("Pile rows"));
    default:
        return nullptr;
    }
}

} // namespace earthmat
