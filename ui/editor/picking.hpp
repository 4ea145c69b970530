#pragma once

#include "ui/paint/plan_shapes.hpp"

namespace earthmat {

/// How near, in pixels, the pointer must come to pick or snap to something.
inline constexpr double pickPixels = 7;

/// The shape at a place, within `reach` metres. A symbol wins over the lines that it sits on.
const PlanShape* shapeAt(const std::vector<PlanShape>& shapes, Vec2 place, double reach);

/// The objects that lie wholly inside a box.
ObjectIds objectsWithin(const std::vector<PlanShape>& shapes, const Box& box);

struct Snap {
    Vec2 at;
    /// On drawn metal, rather than on round coordinates.
    bool onMetal = false;
};

/// The nearest end or crossing, or else a point on a line, or else round coordinates to suit the zoom.
Snap snapTo(const std::vector<PlanShape>& shapes, Vec2 place, double pixelsPerMetre,
            const ObjectIds& ignored = {});

/// The step of those round coordinates, in metres.
double snapStep(double pixelsPerMetre);

} // namespace earthmat
