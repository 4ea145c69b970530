#pragma once

#include "ui/paint/plan_shapes.hpp"

#include <functional>

namespace earthmat {

/// How near, in pixels, the pointer must come to pick or snap to something.
inline constexpr double pickPixels = 7;

using KindFilter = std::function<bool(Kind)>;

/// Whether it is metal or a zone with a line that a tool can follow.
inline bool canBeFollowed(Kind kind) {
    return kind < Kind::Rod || kind == Kind::Bond || kind == Kind::Equipment || kind == Kind::Slab ||
           kind == Kind::PileRows;
}

/// The shape at a place, within `reach` metres. A symbol wins over the lines that it sits on. Locked layers
/// are passed over.
const PlanShape* shapeAt(const std::vector<PlanShape>& shapes, Vec2 place, double reach,
                         const KindFilter& wanted);

/// The objects that lie wholly inside a box.
ObjectIds objectsWithin(const std::vector<PlanShape>& shapes, const Box& box);

/// The objects with any line in a box.
ObjectIds objectsCrossing(const std::vector<PlanShape>& shapes, const Box& box);

} // namespace earthmat
