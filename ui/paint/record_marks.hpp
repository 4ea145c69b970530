#pragma once

#include "core/assessment/study_result.hpp"
#include "ui/paint/shape_painter.hpp"

namespace earthmat {

/// The hazards and the tests' lead routes, as the report's plans show them.
struct RecordMarks {
    struct Hazard {
        std::string name;
        Vec2 at;
    };
    struct Route {
        std::string name;
        Vec2 start;
        Vec2 currentProbe;
    };

    std::vector<Hazard> hazards;
    std::vector<Route> routes;
};

/// A hazard that follows a check is at that check's worst place. Those of a chapter that is left out of the
/// report are not marked.
RecordMarks recordMarksOf(const Study& study);

/// What lies beyond the view is pointed to from its edge. The labels keep off one another, the shapes' labels
/// and what is `taken`. Returns all that is then taken.
std::vector<QRectF> paintRecordMarks(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                                     const RecordMarks& marks, const std::vector<PlanShape>& shapes,
                                     std::vector<QRectF> taken = {});

/// The signs and the routes alone, for a map, which names would hide. Adds the signs to what is `taken`.
std::vector<QRectF> paintRecordSigns(QPainter& painter, const PlanTransform& view, const PlanStyle& style,
                                     const RecordMarks& marks, std::vector<QRectF> taken);

/// The painter and the style must outlive them.
std::vector<LookInKey> recordsInKey(QPainter& painter, const PlanStyle& style, const RecordMarks& marks);

} // namespace earthmat
