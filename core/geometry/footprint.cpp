#include "core/geometry/footprint.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/near_pairs.hpp"

#include <map>

namespace earthmat {

namespace {

/// The widest gap that is closed, in metres: straight ahead of a loose end, and to its side.
constexpr double gapAhead = 1.001;
constexpr double gapAside = 0.05;

/// Each line that ends where no other does, directed toward that end.
std::vector<PlanLine> looseEnds(const std::vector<PlanLine>& lines) {
    std::map<std::pair<double, double>, int> meeting;
    for (const auto& [a, b] : lines) {
        ++meeting[{a.x, a.y}];
        ++meeting[{b.x, b.y}];
    }
    std::vector<PlanLine> ends;
    for (const auto& [a, b] : lines) {
        if (meeting[{a.x, a.y}] == 1)
            ends.push_back({b, a});
        if (meeting[{b.x, b.y}] == 1)
            ends.push_back({a, b});
    }
    return ends;
}

std::vector<PlanLine> bridges(const std::vector<PlanLine>& lines) {
    const std::vector<PlanLine> ends = looseEnds(lines);
    if (ends.empty())
        return {};
    std::vector<Box> boxes;
    boxes.reserve(lines.size() + ends.size());
    for (const PlanLine& line : lines)
        boxes.push_back(Box::around(line.a, line.b));
    for (const PlanLine& end : ends)
        boxes.push_back({end.b, end.b});

    std::vector<PlanLine> added;
    forEachNearPair(boxes, gapAhead, [&](std::size_t i, std::size_t j) {
        if (i >= lines.size() || j < lines.size())
            return;
        const PlanLine& end = ends[j - lines.size()];
        const Vec2 forward = unit(end.b - end.a);
        const double fraction = closestFraction(end.b, lines[i].a, lines[i].b);
        const Vec2 target = along(lines[i].a, lines[i].b, fraction);
        const double gap = distance(end.b, target);
        const bool ahead = gap < gapAhead && dot(target - end.b, forward) > 0.25 * gap;
        if (!ahead && gap >= gapAside)
            return;
        // Carried a millimetre past the middle of a line, so that rounding cannot leave it just short.
        const Vec2 past =
            fraction > 0 && fraction < 1 ? 0.001 * (gap > 1e-6 ? unit(target - end.b) : forward) : Vec2{};
        added.push_back({end.b, target + past});
    });
    return added;
}

} // namespace

std::vector<PlanLine> planLines(const Network& network, std::size_t electrode) {
    std::vector<PlanLine> lines;
    for (const Branch& branch : network.branches)
        if (branch.electrode == electrode)
            lines.push_back({network.nodes[branch.from].plan(), network.nodes[branch.to].plan()});
    return lines;
}

std::vector<PlanLine> exposedLines(const Network& network, std::size_t electrode) {
    std::vector<PlanLine> lines;
    for (const Branch& branch : network.branches) {
        Vec3 upper = network.nodes[branch.from];
        Vec3 lower = network.nodes[branch.to];
        if (upper.z > lower.z)
            std::swap(upper, lower);
        const double cover = std::max(branch.radius, weldDistance);
        if (branch.electrode != electrode || upper.z > cover)
            continue;
        const double exposed = lower.z <= cover ? 1 : (cover - upper.z) / (lower.z - upper.z);
        lines.push_back({upper.plan(), along(upper, lower, exposed).plan()});
    }
    return lines;
}

Area enclosedArea(const Network& network, std::size_t electrode) {
    std::vector<PlanLine> lines = planLines(network, electrode);
    std::erase_if(lines, [](const PlanLine& line) { return line.a == line.b; });
    const std::vector<PlanLine> added = bridges(lines);
    lines.insert(lines.end(), added.begin(), added.end());
    return areaClosedBy(lines);
}

} // namespace earthmat
