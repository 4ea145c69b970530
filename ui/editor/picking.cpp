#include "ui/editor/picking.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/region.hpp"

namespace earthmat {

const PlanShape* shapeAt(const std::vector<PlanShape>& shapes, Vec2 place, double reach,
                         const KindFilter& wanted) {
    const PlanShape* best = nullptr;
    double bestRank = std::numeric_limits<double>::infinity();
    for (const PlanShape& shape : shapes) {
        if (!shape.bounds.grown(reach).contains(place) || !wanted(shape.kind) || shape.onLockedLayer)
            continue;
        const bool solid = shape.kind == Kind::Plate && shape.bounds.contains(place);
        // An item is picked by its inside only where nothing else is near, and the smallest first.
        if (const double rank = 3 * reach + shape.bounds.longerSide();
            shape.kind == Kind::Equipment && rank < bestRank &&
            Region::inside(areaWithin(shape.fills.front())).contains(place)) {
            bestRank = rank;
            best = &shape;
        }
        for (const PlanLine& line : shape.lines) {
            const double away = std::min(distanceToLine(place, line.a, line.b), solid ? reach : 2 * reach);
            const double rank = shape.symbol == PlanShape::Symbol::None && !solid ? away + reach : away;
            // A slab that shares its outline leaves it to the equipment.
            if (away <= reach && rank + (shape.kind == Kind::Slab ? 1e-4 : 0) <= bestRank) {
                bestRank = rank;
                best = &shape;
            }
        }
    }
    return best;
}

ObjectIds objectsWithin(const std::vector<PlanShape>& shapes, const Box& box) {
    ObjectIds ids;
    for (const PlanShape& shape : shapes)
        if (box.contains(shape.bounds.low) && box.contains(shape.bounds.high))
            ids.insert(shape.id);
    return ids;
}

ObjectIds objectsCrossing(const std::vector<PlanShape>& shapes, const Box& box) {
    const std::vector<PlanLine> sides =
        linesOf(closedPath({box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}}));
    const auto enters = [&](const PlanLine& line) {
        return box.contains(line.a) || std::ranges::any_of(sides, [&](const PlanLine& side) {
                   return closestApproach(line.a, line.b, side.a, side.b).distance < 1e-6;
               });
    };
    ObjectIds ids;
    for (const PlanShape& shape : shapes)
        if (shape.bounds.meets(box) && std::ranges::any_of(shape.lines, enters))
            ids.insert(shape.id);
    return ids;
}

} // namespace earthmat
