#include "core/exchange/large_circles.hpp"

#include "core/base/closest.hpp"
#include "core/exchange/tidy.hpp"

namespace earthmat {

namespace {

/// Radii within this ratio are of one size.
constexpr double sameSize = 1.02;

bool isOnJunction(const DrawnCircle& circle, const std::vector<DrawnItem>& items,
                  const std::vector<std::size_t>& neighbours) {
    const Vec2 centre = circle.centre.plan();
    // Looser than a slip, since a large symbol is placed by eye.
    const double reach = std::max(drawingSlip, circle.radius / 10);
    const auto isTrimmed = [&](Vec3 before, Vec3 end) {
        return distance(end.plan(), centre) < circle.radius + reach &&
               std::abs(cross(centre - end.plan(), unit((end - before).plan()))) < reach;
    };
    int trimmed = 0;
    for (const std::size_t other : neighbours) {
        const std::vector<Vec3>& points = items[other].points;
        if (items[other].circle || items[other].isSymbol())
            continue;
        for (std::size_t i = 1; i < points.size(); ++i)
            if (distanceToLine(centre, points[i - 1].plan(), points[i].plan()) < reach)
                return true;
        trimmed += isTrimmed(points[1], points.front()) ? 1 : 0;
        trimmed += isTrimmed(points[points.size() - 2], points.back()) ? 1 : 0;
    }
    return trimmed > 1;
}

} // namespace

DoubtfulCircles doubtfulCirclesIn(const std::vector<DrawnItem>& items) {
    std::multimap<double, std::pair<std::size_t, DrawnCircle>> byRadius;
    for (std::size_t i = 0; i < items.size(); ++i)
        if (const std::optional<DrawnCircle>& circle = items[i].circle)
            byRadius.insert({circle->radius, {i, *circle}});
    DoubtfulCircles found;
    if (byRadius.size() < 2)
        return found;
    const auto neighbours = neighboursOf(items);
    for (auto next = byRadius.begin(); next != byRadius.end();) {
        const double radius = next->first;
        std::vector<std::size_t> equal;
        std::set<std::pair<double, double>> centres;
        bool onJunction = false;
        for (const auto end = byRadius.upper_bound(sameSize * radius); next != end; ++next) {
            const auto& [item, circle] = next->second;
            equal.push_back(item);
            centres.emplace(std::round(circle.centre.x / drawingSlip),
                            std::round(circle.centre.y / drawingSlip));
            onJunction = onJunction || isOnJunction(circle, items, neighbours[item]);
        }
        if (centres.size() < 2 || !onJunction)
            continue;
        if (found.items.empty())
            found.leastDiameter = 2 * radius;
        found.items.insert(found.items.end(), equal.begin(), equal.end());
        found.count += centres.size();
    }
    return found;
}

void makeSymbolsOf(const DoubtfulCircles& circles, std::vector<DrawnItem>& items) {
    for (const std::size_t i : circles.items)
        if (const std::optional<DrawnCircle> circle = std::exchange(items[i].circle, std::nullopt)) {
            items[i].points = {circle->centre};
            items[i].symbolRadius = circle->radius;
        }
}

} // namespace earthmat
