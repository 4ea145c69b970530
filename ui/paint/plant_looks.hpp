#pragma once

#include "ui/paint/plan_shapes.hpp"
#include "ui/paint/plan_transform.hpp"

// How equipment, concrete, rows of piles and fences that are not metal look in plan.

namespace earthmat {

/// Whether `paintPlant` paints it.
bool isPlant(const PlanShape& shape);

/// All of it but its earth leads, which look like any conductor and go over it.
void paintPlant(QPainter& painter, const PlanTransform& view, const PlanStyle& style, const PlanShape& shape,
                const QColor& colour, double weight);

/// A triangle where each riser or tie leaves its object.
void paintLeadEnds(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                   const PlanShape& shape, const QColor& colour);

/// Those that the design uses. The painter and the style must outlive them.
std::vector<LookInKey> plantInKey(QPainter& painter, const PlanStyle& style, const Design& design);

} // namespace earthmat
