#include "ui/editor/picking.hpp"

#include "core/base/closest.hpp"
#include "core/base/rounding.hpp"

namespace earthmat {

namespace {

/// More lines than this under the pointer are too dense for their crossings to be told apart.
constexpr std::size_t mostLinesCrossed = 32;

/// Calls `visit(shape, line, distance)` for each line within `reach` of a place.
template <class Visit>
void forEachLineNear(const std::vector<PlanShape>& shapes, Vec2 place, double reach, Visit visit) {
    for (const PlanShape& shape : shapes)
        if (shape.bounds.grown(reach).contains(place))
            for (const PlanLine& line : shape.lines)
                if (const double away = distanceToLine(place, line.a, line.b); away <= reach)
                    visit(shape, line, away);
}

} // namespace

const PlanShape* shapeAt(const std::vector<PlanShape>& shapes, Vec2 place, double reach) {
    const PlanShape* best = nullptr;
    double bestRank = std::numeric_limits<double>::infinity();
    forEachLineNear(shapes, place, reach, [&](const PlanShape& shape, const PlanLine&, double away) {
        const double rank = shape.symbol == PlanShape::Symbol::None ? away + reach : away;
        if (rank <= bestRank) {
            bestRank = rank;
            best = &shape;
        }
    });
    return best;
}

ObjectIds objectsWithin(const std::vector<PlanShape>& shapes, const Box& box) {
    ObjectIds ids;
    for (const PlanShape& shape : shapes)
        if (box.contains(shape.bounds.low) && box.contains(shape.bounds.high))
            ids.insert(shape.id);
    return ids;
}

double snapStep(double pixelsPerMetre) {
    const double step = roundNumberAbove(3 / pixelsPerMetre);
    // Steps of 2 would rule out odd lengths.
    return std::abs(std::remainder(std::log10(step / 2), 1.0)) < 1e-9 ? step / 2 : step;
}

Snap snapTo(const std::vector<PlanShape>& shapes, Vec2 place, double pixelsPerMetre,
            const ObjectIds& ignored) {
    const double reach = pickPixels / pixelsPerMetre;
    std::vector<PlanLine> lines;
    forEachLineNear(shapes, place, reach, [&](const PlanShape& shape, const PlanLine& line, double) {
        if (!ignored.contains(shape.id) && lines.size() < mostLinesCrossed)
            lines.push_back(line);
    });
    const double step = snapStep(pixelsPerMetre);
    const Vec2 round =
        toMicrometre(Vec2{std::round(place.x / step) * step, std::round(place.y / step) * step});
    if (lines.empty())
        return {round};

    std::vector<Vec2> corners;
    std::vector<Vec2> onLines;
    for (const PlanLine& line : lines) {
        corners.insert(corners.end(), {line.a, line.b});
        onLines.push_back(toMicrometre(closestPoint(round, line.a, line.b)));
        for (const PlanLine& other : lines)
            if (const Approach meeting = closestApproach(line.a, line.b, other.a, other.b);
                meeting.distance < 1e-6)
                corners.push_back(toMicrometre(along(line.a, line.b, meeting.first)));
    }
    const auto away = [&](Vec2 candidate) { return distance(candidate, place); };
    const Vec2 corner = std::ranges::min(corners, {}, away);
    return {away(corner) <= reach ? corner : std::ranges::min(onLines, {}, away), true};
}

} // namespace earthmat
