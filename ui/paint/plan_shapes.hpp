#pragma once

#include "core/model/objects.hpp"
#include "ui/paint/plan_style.hpp"
#include "ui/paint/plan_transform.hpp"

namespace earthmat {

/// A drawn object as it looks from above. Painting, picking and snapping all work from these.
struct PlanShape {
    enum class Symbol { None, Rod, Probe };

    ObjectId id;
    /// An index into the design's `electrodeNames`.
    std::size_t electrode = 0;
    /// A symbol has one line of no length, at its place.
    std::vector<PlanLine> lines;
    Symbol symbol = Symbol::None;
    QString label;
    Box bounds;
};

/// In drawing order.
std::vector<PlanShape> shapesOf(const Design& design);

/// Where a shape's label is painted.
QRectF labelBox(const PlanTransform& view, const PlanStyle& style, const PlanShape& shape);

void paintShapes(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                 const std::vector<PlanShape>& shapes);

/// Paints one shape in the accent colour, to show it selected or about to be placed.
void paintHighlighted(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                      const PlanShape& shape);

} // namespace earthmat
