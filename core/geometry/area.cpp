#include "core/geometry/area.hpp"

#include "core/geometry/path.hpp"
#include "core/wording/message.hpp"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <deque>
#include <memory>
#include <optional>
#include <stdexcept>

namespace earthmat {

namespace {

/// Sides to a quarter circle: they fall short of the arc by 0.12 % of its radius at most.
constexpr int quadrantSides = 16;
/// A corner that would reach farther than this many offsets is cut off.
constexpr double longestMitre = 3;
/// Lines are crossed on a lattice this fine, in metres, which makes the result robust against rounding.
constexpr double lattice = 1e-4;
/// Closed ground narrower than about this, in metres, is an accident of drawing.
constexpr double sliverWidth = 0.05;

GEOSContextHandle_t context() {
    thread_local const std::unique_ptr<GEOSContextHandle_HS, decltype(&GEOS_finish_r)> handle(GEOS_init_r(),
                                                                                              &GEOS_finish_r);
    return handle.get();
}

struct Destroy {
    void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(context(), geometry); }
};
using Geometry = std::unique_ptr<GEOSGeometry, Destroy>;

Geometry own(GEOSGeometry* geometry) {
    if (geometry == nullptr)
        throw std::runtime_error(say("the areas of the plan could not be calculated"));
    return Geometry(geometry);
}

GEOSCoordSequence* sequenceOf(const std::vector<Vec2>& points) {
    GEOSCoordSequence* sequence = GEOSCoordSeq_create_r(context(), static_cast<unsigned>(points.size()), 2);
    for (unsigned i = 0; i < points.size(); ++i)
        GEOSCoordSeq_setXY_r(context(), sequence, i, points[i].x, points[i].y);
    return sequence;
}

Geometry collect(int type, std::vector<GEOSGeometry*> parts) {
    return own(
        GEOSGeom_createCollection_r(context(), type, parts.data(), static_cast<unsigned>(parts.size())));
}

Geometry toGeometry(const Area& area) {
    std::vector<GEOSGeometry*> polygons;
    for (const Polygon& polygon : area.polygons) {
        std::vector<GEOSGeometry*> rings;
        for (Ring ring : polygon) {
            ring.push_back(ring.front());
            rings.push_back(GEOSGeom_createLinearRing_r(context(), sequenceOf(ring)));
        }
        polygons.push_back(GEOSGeom_createPolygon_r(context(), rings.front(), rings.data() + 1,
                                                    static_cast<unsigned>(rings.size() - 1)));
    }
    return collect(GEOS_MULTIPOLYGON, polygons);
}

Geometry toGeometry(PlanLine line) {
    return own(distance(line.a, line.b) < lattice
                   ? GEOSGeom_createPointFromXY_r(context(), line.a.x, line.a.y)
                   : GEOSGeom_createLineString_r(context(), sequenceOf({line.a, line.b})));
}

std::vector<Vec2> toPoints(const GEOSGeometry* geometry) {
    const GEOSCoordSequence* sequence = GEOSGeom_getCoordSeq_r(context(), geometry);
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(context(), sequence, &size);
    std::vector<Vec2> points(size);
    for (unsigned i = 0; i < size; ++i)
        GEOSCoordSeq_getXY_r(context(), sequence, i, &points[i].x, &points[i].y);
    return points;
}

Ring toRing(const GEOSGeometry* geometry) {
    Ring ring = toPoints(geometry);
    ring.pop_back();
    return ring;
}

Area toArea(const Geometry& geometry) {
    Area area;
    for (int i = 0; i < GEOSGetNumGeometries_r(context(), geometry.get()); ++i) {
        const GEOSGeometry* part = GEOSGetGeometryN_r(context(), geometry.get(), i);
        if (GEOSGeomTypeId_r(context(), part) != GEOS_POLYGON || GEOSisEmpty_r(context(), part) != 0)
            continue;
        Polygon& polygon = area.polygons.emplace_back(1, toRing(GEOSGetExteriorRing_r(context(), part)));
        for (int hole = 0; hole < GEOSGetNumInteriorRings_r(context(), part); ++hole)
            polygon.push_back(toRing(GEOSGetInteriorRingN_r(context(), part, hole)));
    }
    return area;
}

double ringSize(const Ring& ring) {
    return std::abs(signedArea(ring));
}

bool isSliver(const Polygon& polygon) {
    const Area alone{{polygon}};
    double perimeter = 0;
    for (const PlanLine& edge : alone.edges())
        perimeter += distance(edge.a, edge.b);
    return 2 * alone.size() < sliverWidth * perimeter;
}

/// The same ground, with no ring that crosses itself or another.
Geometry repaired(const Geometry& geometry) {
    const Geometry valid = own(GEOSMakeValid_r(context(), geometry.get()));
    return own(GEOSBuffer_r(context(), valid.get(), 0, quadrantSides));
}

/// Rounding can leave an earlier result crossing itself by a hair, which GEOS then refuses.
Area overlay(decltype(&GEOSUnion_r) operation, const Area& one, const Area& other) {
    const Geometry first = toGeometry(one);
    const Geometry second = toGeometry(other);
    GEOSGeometry* result = operation(context(), first.get(), second.get());
    return toArea(own(
        result != nullptr ? result : operation(context(), repaired(first).get(), repaired(second).get())));
}

Geometry facesBetween(const std::vector<PlanLine>& lines) {
    std::vector<GEOSGeometry*> parts;
    for (const PlanLine& line : lines)
        if (distance(line.a, line.b) >= lattice)
            parts.push_back(toGeometry(line).release());
    const Geometry crossed =
        own(GEOSUnaryUnionPrec_r(context(), collect(GEOS_MULTILINESTRING, parts).get(), lattice));
    const GEOSGeometry* input = crossed.get();
    return own(GEOSPolygonize_r(context(), &input, 1));
}

} // namespace

double Area::size() const {
    double sum = 0;
    for (const Polygon& polygon : polygons)
        for (const Ring& ring : polygon)
            sum += &ring == &polygon.front() ? ringSize(ring) : -ringSize(ring);
    return sum;
}

Box Area::bounds() const {
    Box box;
    for (const Polygon& polygon : polygons)
        for (const Vec2 corner : polygon.front())
            box.add(corner);
    return box;
}

std::vector<PlanLine> Area::edges() const {
    std::vector<PlanLine> lines;
    for (const Polygon& polygon : polygons)
        for (const Ring& ring : polygon)
            for (std::size_t i = 0; i < ring.size(); ++i)
                lines.push_back({ring[i], ring[(i + 1) % ring.size()]});
    return lines;
}

Area unite(const Area& one, const Area& other) {
    return overlay(GEOSUnion_r, one, other);
}

Area intersect(const Area& one, const Area& other) {
    return overlay(GEOSIntersection_r, one, other);
}

Area subtract(const Area& from, const Area& taken) {
    return overlay(GEOSDifference_r, from, taken);
}

Area grow(const Area& area, double distance) {
    return distance == 0
               ? area
               : toArea(own(GEOSBuffer_r(context(), toGeometry(area).get(), distance, quadrantSides)));
}

Area growSharply(const Area& area, double distance) {
    return toArea(own(GEOSBufferWithStyle_r(context(), toGeometry(area).get(), distance, quadrantSides,
                                            GEOSBUF_CAP_FLAT, GEOSBUF_JOIN_MITRE, longestMitre)));
}

Area simplified(const Area& area, double tolerance) {
    return toArea(own(GEOSTopologyPreserveSimplify_r(context(), toGeometry(area).get(), tolerance)));
}

Area areaWithin(const Ring& ring) {
    return toArea(repaired(toGeometry(Area{{{ring}}})));
}

std::vector<std::vector<Vec2>> offsetLine(const std::vector<Vec2>& line, double distance) {
    const Geometry original = own(GEOSGeom_createLineString_r(context(), sequenceOf(line)));
    const Geometry offset = own(GEOSOffsetCurve_r(context(), original.get(), -distance, quadrantSides,
                                                  GEOSBUF_JOIN_MITRE, longestMitre));
    const auto progress = [&](Vec2 at) {
        const PathPlace place = nearestOn(line, at);
        return std::pair(place.side, place.fraction);
    };
    std::vector<Path> pieces;
    for (int i = 0; i < GEOSGetNumGeometries_r(context(), offset.get()); ++i) {
        Path piece = toPoints(GEOSGetGeometryN_r(context(), offset.get(), i));
        // Which way it runs depends on the version of GEOS.
        if (piece.size() > 1 && progress(piece.back()) < progress(piece.front()))
            std::ranges::reverse(piece);
        if (piece.size() > 1)
            pieces.push_back(std::move(piece));
    }
    return pieces;
}

// The plan of the ground asks about the same exposed metal several times, and again after each edit
// elsewhere.
Area areaAround(const std::vector<PlanLine>& lines, double distance) {
    constexpr std::size_t mostRemembered = 12;
    constexpr std::size_t mostLinesRemembered = 2000;
    thread_local std::deque<std::pair<std::vector<double>, Area>> remembered;
    std::vector<double> asked{distance};
    for (const auto& [a, b] : lines)
        asked.insert(asked.end(), {a.x, a.y, b.x, b.y});
    for (auto known = remembered.begin(); known != remembered.end(); ++known)
        if (known->first == asked) {
            std::rotate(remembered.begin(), known, known + 1);
            return remembered.front().second;
        }

    std::vector<GEOSGeometry*> parts;
    parts.reserve(lines.size());
    for (const PlanLine& line : lines)
        parts.push_back(GEOSBuffer_r(context(), toGeometry(line).get(), distance, quadrantSides));
    Area area = toArea(own(GEOSUnaryUnion_r(context(), collect(GEOS_GEOMETRYCOLLECTION, parts).get())));
    if (lines.size() <= mostLinesRemembered) {
        remembered.emplace_front(std::move(asked), area);
        remembered.resize(std::min(remembered.size(), mostRemembered));
    }
    return area;
}

Area meshesOf(const std::vector<PlanLine>& lines) {
    Area area = toArea(facesBetween(lines));
    std::erase_if(area.polygons, isSliver);
    return area;
}

Ring hullOf(const std::vector<Vec2>& points) {
    std::vector<GEOSGeometry*> parts;
    parts.reserve(points.size());
    for (const Vec2 point : points)
        parts.push_back(GEOSGeom_createPointFromXY_r(context(), point.x, point.y));
    const Area hull = toArea(own(GEOSConvexHull_r(context(), collect(GEOS_MULTIPOINT, parts).get())));
    if (!hull.empty() || points.empty())
        return hull.empty() ? Ring() : hull.polygons.front().front();
    const auto [first, last] =
        std::ranges::minmax(points, {}, [](Vec2 point) { return std::pair(point.x, point.y); });
    return {first, last};
}

Vec2 tightestSides(const std::vector<Vec2>& points) {
    const Ring hull = hullOf(points);
    std::optional<Vec2> best;
    for (std::size_t i = 0; i < hull.size(); ++i) {
        const Vec2 side = hull[(i + 1) % hull.size()] - hull[i];
        if (norm(side) < lattice)
            continue;
        Box box;
        for (const Vec2 point : hull)
            box.add(Vec2{dot(unit(side), point - hull[i]), cross(unit(side), point - hull[i])});
        if (!best || box.width() * box.height() < best->x * best->y)
            best = {box.longerSide(), std::min(box.width(), box.height())};
    }
    return best.value_or(Vec2{});
}

Area areaClosedBy(const std::vector<PlanLine>& lines) {
    const Geometry whole = own(GEOSCoverageUnion_r(context(), facesBetween(lines).get()));
    Area area = toArea(own(GEOSTopologyPreserveSimplify_r(context(), whole.get(), 2 * lattice)));
    std::erase_if(area.polygons, isSliver);
    return area;
}

} // namespace earthmat
