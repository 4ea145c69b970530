#pragma once

#include "ui/report/report.hpp"

namespace earthmat {

/// The ground that the figures show: the metal, the assessed area and a border.
Box figureGround(const Study& study);

/// Paints a captioned plan into `frame`, over a heat map if one is given. One unit is 1/96 inch.
void paintPlanFigure(QPainter& painter, const QRectF& frame, const PlanStyle& style, const Report& report,
                     const HeatMap* map);

} // namespace earthmat
