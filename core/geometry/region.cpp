#include "core/geometry/region.hpp"

#include "core/base/closest.hpp"

namespace earthmat {

Region::Region(Area area, bool unbounded)
    : area_(std::move(area)), unbounded_(unbounded), bounds_(area_.bounds()) {
    const std::vector<PlanLine> edges = area_.edges();
    bands_.resize(std::min<std::size_t>(edges.size(), 1024));
    for (const PlanLine& edge : edges)
        for (std::size_t band = bandOf(std::min(edge.a.y, edge.b.y));
             band <= bandOf(std::max(edge.a.y, edge.b.y)); ++band)
            bands_[band].push_back(edge);
}

std::size_t Region::bandOf(double y) const {
    const auto count = static_cast<double>(bands_.size());
    return static_cast<std::size_t>(
        std::clamp((y - bounds_.low.y) / bounds_.height() * count, 0.0, count - 1));
}

bool Region::areaHolds(Vec2 point) const {
    if (!bounds_.contains(point))
        return false;
    bool inside = false;
    for (const auto& [a, b] : bands_[bandOf(point.y)])
        if ((a.y <= point.y) != (b.y <= point.y) &&
            point.x - a.x < (b.x - a.x) * (point.y - a.y) / (b.y - a.y))
            inside = !inside;
    return inside;
}

bool Region::contains(Vec2 point) const {
    return nearest(point, 1e-6).has_value();
}

std::optional<Vec2> Region::nearest(Vec2 point, double reach) const {
    if (areaHolds(point) != unbounded_)
        return point;
    if (!bounds_.grown(reach).contains(point))
        return std::nullopt;
    std::optional<Vec2> best;
    const std::size_t lastBand = bandOf(point.y + reach);
    for (std::size_t band = bandOf(point.y - reach); band <= lastBand; ++band)
        for (const auto& [a, b] : bands_[band]) {
            if (std::min(a.x, b.x) > point.x + reach || std::max(a.x, b.x) < point.x - reach)
                continue;
            const Vec2 onEdge = closestPoint(point, a, b);
            if (const double away = distance(point, onEdge); away <= reach) {
                reach = away;
                best = onEdge;
            }
        }
    return best;
}

} // namespace earthmat
