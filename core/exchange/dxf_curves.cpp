#include "core/exchange/dxf_curves.hpp"

#include <numbers>

namespace earthmat {

namespace {

/// Chords of 5° fall short of their arc by 0.03 %.
constexpr double chordAngle = 5 * (std::numbers::pi / 180);

} // namespace

std::vector<Vec3> arcPoints(Vec3 centre, double radius, double start, double sweep) {
    const int chords = std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / chordAngle - 1e-6)));
    std::vector<Vec3> points;
    for (int i = 0; i <= chords; ++i)
        points.push_back(centre + atDepth(radius * heading(start + sweep * i / chords), 0));
    return points;
}

double sweepBetween(double start, double end) {
    constexpr double fullTurn = 2 * std::numbers::pi;
    // A file may have few decimals.
    constexpr double rounding = 2e-5;
    const double sweep = std::remainder(end - start, fullTurn);
    if (!(std::abs(sweep) > rounding))
        return end - start > 1 && std::isfinite(sweep) ? fullTurn : 0;
    return sweep > 0 ? sweep : sweep + fullTurn;
}

Placement planeOf(const DxfEntity& entity) {
    return Placement::plane({entity.number(210), entity.number(220), entity.number(230, 1)});
}

Placement ellipsePlace(const DxfEntity& entity) {
    const Vec3 major = entity.point(11);
    const Vec3 normal = planeOf(entity).z;
    return {major, entity.number(40, 1) * Placement::across(normal, major), normal, entity.point(10)};
}

double ellipseSweep(const DxfEntity& entity) {
    return sweepBetween(entity.number(41), entity.number(42, 2 * std::numbers::pi));
}

std::vector<Vec3> ellipsePoints(const DxfEntity& entity) {
    std::vector<Vec3> points = arcPoints({}, 1, entity.number(41), ellipseSweep(entity));
    std::ranges::transform(points, points.begin(), ellipsePlace(entity));
    return points;
}

std::vector<Vec3> pointsWithCode(std::span<const DxfGroup> groups, int code) {
    std::vector<Vec3> points;
    for (const DxfGroup& group : groups) {
        if (group.code == code)
            points.push_back({group.number()});
        else if (group.code == code + 10 && !points.empty())
            points.back().y = group.number();
        else if (group.code == code + 20 && !points.empty())
            points.back().z = group.number();
    }
    return points;
}

std::vector<Vec3> polylinePoints(std::vector<DxfCorner> corners, bool closed) {
    if (closed && !corners.empty())
        corners.push_back(corners.front());
    std::vector<Vec3> points;
    for (std::size_t i = 0; i < corners.size() && !drawnPointLimit.passedBy(points.size()); ++i) {
        const auto& [at, bulge] = corners[i];
        points.push_back(at);
        if (i + 1 == corners.size() || std::abs(bulge) < 1e-6)
            continue;
        const Vec2 chord = corners[i + 1].at.plan() - at.plan();
        const Vec2 toCentre = 0.5 * chord + (1 / bulge - bulge) / 4 * leftNormal(chord);
        const std::vector<Vec3> curve = arcPoints(at + atDepth(toCentre, 0), norm(toCentre),
                                                  std::atan2(-toCentre.y, -toCentre.x), 4 * std::atan(bulge));
        points.insert(points.end(), curve.begin() + 1, curve.end() - 1);
    }
    return points;
}

bool isDonut(const std::vector<DxfCorner>& corners) {
    return corners.size() == 2 && std::abs(std::abs(corners[0].bulge + corners[1].bulge) - 2) < 1e-6 &&
           std::abs(corners[0].bulge - corners[1].bulge) < 1e-6;
}

std::vector<DxfCorner> lightCorners(const DxfEntity& entity) {
    const double elevation = entity.number(38);
    std::vector<DxfCorner> corners;
    for (const DxfGroup& group : entity.groups) {
        if (group.code == 10)
            corners.push_back({{group.number(), 0, elevation}});
        else if (group.code == 20 && !corners.empty())
            corners.back().at.y = group.number();
        else if (group.code == 42 && !corners.empty())
            corners.back().bulge = group.number();
    }
    return corners;
}

std::vector<DxfCorner> vertexCorners(const DxfEntity& entity) {
    constexpr unsigned splineFrame = 16;
    std::vector<DxfCorner> corners;
    for (const DxfEntity& vertex : entity.vertices)
        if (!vertex.hasFlag(splineFrame))
            corners.push_back({vertex.point(10), vertex.number(42)});
    // A flat one says once how far its plane is from the origin. Some programs say it only in the vertices.
    constexpr unsigned spatial = 8;
    if (const double elevation = entity.number(30) != 0 ? entity.number(30) : entity.number(38);
        elevation != 0 && !entity.hasFlag(spatial))
        for (DxfCorner& corner : corners)
            corner.at.z = elevation;
    return corners;
}

} // namespace earthmat
