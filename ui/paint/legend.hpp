#pragma once

#include "ui/paint/heat_map.hpp"
#include "ui/paint/line_looks.hpp"

namespace earthmat {

inline constexpr double legendWidth = 138;

/// The colour scale with its limits marked, and a key to the plan's other marks, in a column `legendWidth`
/// wide. The key ends with `more`.
void paintLegend(QPainter& painter, const QRectF& column, const PlanStyle& style, const HeatMap& map,
                 const Design& design, const std::vector<LookInKey>& more = {});

/// The map's title and colour bar alone, filling the column.
void paintColourScale(QPainter& painter, const QRectF& column, const PlanStyle& style, const HeatMap& map);

/// The symbols and colours alone, for a plan with no map.
void paintKey(QPainter& painter, const QRectF& column, const PlanStyle& style, const Design& design,
              const std::vector<LookInKey>& more = {});

} // namespace earthmat
