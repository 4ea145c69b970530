#include "core/exchange/dxf_hatch.hpp"

#include "core/base/isometry.hpp"
#include "core/exchange/dxf_curves.hpp"
#include "core/exchange/dxf_splines.hpp"

#include <numbers>
#include <numeric>

namespace earthmat {

namespace {

constexpr std::size_t mostHatchFamilies = 64;

/// A hatch uses the same codes over again, so it is read in parts: each from a group with this code to the
/// next.
std::vector<DxfEntity> partsOf(std::span<const DxfGroup> groups, int code) {
    std::vector<DxfEntity> parts;
    for (auto start = std::ranges::find(groups, code, &DxfGroup::code); start != groups.end();) {
        const auto end = std::ranges::find(start + 1, groups.end(), code, &DxfGroup::code);
        parts.push_back({{}, start->line, {start, end}});
        start = end;
    }
    return parts;
}

/// Of an arc of a circle or of an ellipse. One that runs clockwise has its angles measured that way too.
std::vector<Vec3> curvedEdge(const DxfEntity& edge, Vec2 major, double ratio) {
    const auto parameter = [ratio](double degrees) {
        const Vec2 way = headingInDegrees(degrees);
        return std::atan2(way.y, std::abs(ratio) * way.x);
    };
    constexpr double fullTurn = 2 * std::numbers::pi;
    const double start = parameter(edge.number(50));
    const double sweep = std::remainder(parameter(edge.number(51, 360)) - start, fullTurn);
    if (!std::isfinite(sweep))
        return {};
    const Vec2 minor = (edge.number(73, 1) == 0 ? -ratio : ratio) * leftNormal(major);
    std::vector<Vec3> points = arcPoints({}, 1, start, sweep > 1e-9 ? sweep : sweep + fullTurn);
    for (Vec3& point : points)
        point = atDepth(edge.point(10).plan() + point.x * major + point.y * minor, 0);
    return points;
}

std::vector<Vec3> splineEdge(const DxfEntity& edge) {
    // With the codes that a SPLINE has for its degree and its weights.
    std::vector<DxfGroup> groups(edge.groups.begin(), edge.groups.end());
    for (DxfGroup& group : groups)
        group.code = group.code == 94 ? 71 : group.code == 42 ? 41 : group.code;
    return splinePoints({{}, edge.line, groups});
}

std::vector<Vec3> edgePoints(const DxfEntity& edge) {
    const double type = edge.number(72);
    if (type == 1)
        return {edge.point(10), edge.point(11)};
    if (type == 2)
        return curvedEdge(edge, {edge.number(40), 0}, 1);
    return type == 3 ? curvedEdge(edge, edge.point(11).plan(), edge.number(40)) : splineEdge(edge);
}

std::vector<Vec3> loopPoints(const DxfEntity& loop) {
    constexpr unsigned isPolyline = 2;
    if ((static_cast<unsigned>(std::clamp(loop.number(92), 0.0, 65535.0)) & isPolyline) != 0)
        return polylinePoints(lightCorners(loop), true);
    std::vector<Vec3> points;
    for (const DxfEntity& edge : partsOf(loop.groups, 72)) {
        std::ranges::copy(edgePoints(edge), std::back_inserter(points));
        drawnPointLimit.check(points.size());
    }
    return points;
}

/// The file gives each family already scaled and turned.
std::vector<HatchLines> patternOf(std::span<const DxfGroup> groups, const Placement& place) {
    std::vector<HatchLines> pattern;
    for (const DxfEntity& family : partsOf(groups, 53)) {
        const Vec2 way = place.direction(atDepth(headingInDegrees(family.number(53)), 0)).plan();
        HatchLines lines{place({family.number(43), family.number(44)}).plan(), degreesOf(way),
                         place.direction({family.number(45), family.number(46)}).plan()};
        for (const DxfGroup& group : family.groups)
            if (group.code == 49 && lines.dashes.size() < mostDashes)
                lines.dashes.push_back(norm(way) * group.number());
        const double size = std::accumulate(lines.dashes.begin(), lines.dashes.end(),
                                            norm(lines.through) + lines.angle + norm(lines.step));
        if (std::isfinite(size) && pattern.size() < mostHatchFamilies)
            pattern.push_back(std::move(lines));
    }
    return pattern;
}

} // namespace

Hatching hatchingOf(const DxfEntity& entity, const Placement& plane) {
    const Placement place = plane * Placement::shift({0, 0, entity.type == "HATCH" ? entity.number(30) : 0});
    Hatching hatching;
    std::size_t count = 0;
    const auto addLoop = [&](const std::vector<Vec3>& points) {
        drawnPointLimit.check(count += points.size());
        std::vector<Vec2> loop;
        for (const Vec3 point : points)
            if (const Vec2 placed = place(point).plan();
                loop.empty() || !(distance(placed, loop.back()) < 1e-6))
                loop.push_back(placed);
        if (loop.size() > 1 && distance(loop.front(), loop.back()) < 1e-6)
            loop.pop_back();
        if (loop.size() > 2)
            hatching.loops.push_back(std::move(loop));
    };
    if (entity.type != "HATCH") {
        // Its corners zigzag, and a triangle may lack the last.
        const bool triangle = std::ranges::count(entity.groups, 13, &DxfGroup::code) == 0;
        addLoop({entity.point(10), entity.point(11), entity.point(triangle ? 12 : 13), entity.point(12)});
        return hatching;
    }
    // The boundaries end at the hatch's style.
    const auto style = std::ranges::find(entity.groups, 75, &DxfGroup::code);
    for (const DxfEntity& loop : partsOf({entity.groups.begin(), style}, 92))
        addLoop(loopPoints(loop));
    if (!entity.hasFlag(1))
        hatching.pattern = patternOf({style, entity.groups.end()}, place);
    return hatching;
}

} // namespace earthmat
