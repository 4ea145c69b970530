#include "core/exchange/tidy.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/near_pairs.hpp"

namespace earthmat {

namespace {

/// Nearer than this, in metres, is touching.
constexpr double touching = 1e-6;

constexpr SizeLimit neighbourLimit{10000000, marked("pairs of lines and symbols near each other"),
                                   crowdingAdvice};
/// Each end is held against every side of each neighbour.
constexpr SizeLimit neighbourPointLimit{200000000, marked("pairs of an end and a side near it"),
                                        crowdingAdvice};

Box boxOf(const DrawnItem& item) {
    Box box;
    for (const Vec3& point : item.points)
        box.add(point.plan());
    return box.grown(item.symbolRadius);
}

/// Drops each item for which `goes(item, neighbour)` holds with a neighbour that stays. Later items go first.
template <class Goes>
std::size_t dropWhere(std::vector<DrawnItem>& items, Goes goes) {
    const auto neighbours = neighboursOf(items);
    std::vector<bool> dropped(items.size());
    for (std::size_t i = items.size(); i-- > 0;)
        dropped[i] = items[i].tags.empty() && std::ranges::any_of(neighbours[i], [&](std::size_t j) {
                         return !dropped[j] && goes(items[i], items[j]);
                     });
    return std::erase_if(items, [&](const DrawnItem& item) -> bool { return dropped[&item - items.data()]; });
}

bool withinSlip(Vec3 a, Vec3 b) {
    return distance(a.plan(), b.plan()) < drawingSlip;
}

} // namespace

std::vector<std::vector<std::size_t>> neighboursOf(const std::vector<DrawnItem>& items) {
    std::vector<Box> boxes(items.size());
    std::ranges::transform(items, boxes.begin(), boxOf);
    std::vector<std::vector<std::size_t>> neighbours(items.size());
    std::size_t pairs = 0;
    std::size_t points = 0;
    forEachNearPair(boxes, drawingSlip, [&](std::size_t i, std::size_t j) {
        neighbourLimit.check(++pairs);
        neighbourPointLimit.check(points += items[i].points.size() + items[j].points.size());
        neighbours[i].push_back(j);
        neighbours[j].push_back(i);
    });
    return neighbours;
}

std::size_t flattenUprights(std::vector<DrawnItem>& items) {
    std::size_t count = 0;
    for (DrawnItem& item : items)
        if (item.tags.empty() && boxOf(item).longerSide() < touching &&
            std::abs(item.points.front().z - item.points.back().z) > drawingSlip) {
            item.points = {atDepth(item.points.front().plan(), 0)};
            ++count;
        }
    return count;
}

std::size_t dropSpecks(std::vector<DrawnItem>& items) {
    const std::size_t specks = std::erase_if(items, [](const DrawnItem& item) {
        return !item.isSymbol() && item.tags.empty() && boxOf(item).longerSide() < touching;
    });
    // A stroke runs across its symbol. A tail that ends at the symbol's centre is metal.
    return specks + dropWhere(items, [](const DrawnItem& stroke, const DrawnItem& symbol) {
               const Vec3 centre = symbol.points.front();
               return stroke.points.size() == 2 && symbol.isSymbol() && symbol.symbolRadius > 0 &&
                      withinSlip(along(stroke.points[0], stroke.points[1], 0.5), centre) &&
                      distance(stroke.points[0].plan(), centre.plan()) <= 2 * symbol.symbolRadius;
           });
}

std::size_t dropDoubles(std::vector<DrawnItem>& items) {
    return dropWhere(items, [](const DrawnItem& one, const DrawnItem& other) {
        return std::ranges::equal(one.points, other.points, withinSlip) ||
               std::equal(one.points.begin(), one.points.end(), other.points.rbegin(), other.points.rend(),
                          withinSlip);
    });
}

std::size_t reachSymbols(std::vector<DrawnItem>& items) {
    const auto neighbours = neighboursOf(items);
    std::size_t extended = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        std::vector<Vec3>& points = items[i].points;
        if (items[i].isSymbol() || !items[i].tags.empty())
            continue;
        const auto extend = [&](Vec3 before, Vec3& end, const DrawnItem& symbol) {
            const Vec2 onward = symbol.points.front().plan() - end.plan();
            const Vec2 direction = unit(end.plan() - before.plan());
            if (symbol.isSymbol() && norm(onward) < symbol.symbolRadius + drawingSlip &&
                dot(onward, direction) >= drawingSlip && std::abs(cross(onward, direction)) < drawingSlip) {
                end = atDepth(symbol.points.front().plan(), end.z);
                ++extended;
            }
        };
        for (const std::size_t j : neighbours[i]) {
            extend(points[1], points.front(), items[j]);
            extend(points[points.size() - 2], points.back(), items[j]);
        }
    }
    return extended;
}

std::size_t closeGaps(std::vector<DrawnItem>& items) {
    const auto neighbours = neighboursOf(items);
    std::size_t closed = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        std::vector<Vec3>& points = items[i].points;
        if (!items[i].tags.empty() ||
            (!items[i].isSymbol() && boxOf(items[i]).longerSide() < 4 * drawingSlip))
            continue;
        for (Vec3* end : {&points.front(), &points.back()}) {
            double gap = drawingSlip;
            Vec2 target;
            const auto offer = [&](Vec3 a, Vec3 b) {
                if (const Vec2 place = closestPoint(end->plan(), a.plan(), b.plan());
                    distance(place, end->plan()) < gap) {
                    gap = distance(place, end->plan());
                    target = place;
                }
            };
            for (const std::size_t j : neighbours[i])
                for (std::size_t k = 1; k < items[j].points.size(); ++k)
                    offer(items[j].points[k - 1], items[j].points[k]);
            if (points.size() > 3 && end == &points.back())
                offer(points.front(), points.front());
            if (gap > touching && gap < drawingSlip) {
                *end = atDepth(target, end->z);
                ++closed;
            }
        }
    }
    return closed;
}

} // namespace earthmat
