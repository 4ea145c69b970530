#pragma once

#include "core/exchange/dxf_file.hpp"
#include "core/exchange/placement.hpp"

// The arcs, ellipses and polylines of a drawing, as chords.

namespace earthmat {

inline constexpr SizeLimit drawnPointLimit{
    20000000, marked("points in the drawing, with its blocks expanded and its curves made of lines")};

/// A polyline's corner, and the tangent of a quarter of the angle that the next side turns through.
struct DxfCorner {
    Vec3 at;
    double bulge = 0;
};

/// The angles are in radians.
std::vector<Vec3> arcPoints(Vec3 centre, double radius, double start, double sweep);

/// Anticlockwise from one angle to the other, in radians: nothing between equal angles, and exactly a full
/// turn between those that differ by one.
double sweepBetween(double start, double end);

/// Where the circle of radius 1 must be put to be this ELLIPSE.
Placement ellipsePlace(const DxfEntity& entity);
double ellipseSweep(const DxfEntity& entity);
std::vector<Vec3> ellipsePoints(const DxfEntity& entity);

/// All the points whose x has this code.
std::vector<Vec3> pointsWithCode(std::span<const DxfGroup> groups, int code);

/// Gives up once it is past the limit of points.
std::vector<Vec3> polylinePoints(std::vector<DxfCorner> corners, bool closed);

/// Two half circles, which is how a filled dot is drawn.
bool isDonut(const std::vector<DxfCorner>& corners);

/// The plane of a flat entity, in which its coordinates are given.
Placement planeOf(const DxfEntity& entity);

/// Of an LWPOLYLINE.
std::vector<DxfCorner> lightCorners(const DxfEntity& entity);
/// Of a POLYLINE.
std::vector<DxfCorner> vertexCorners(const DxfEntity& entity);

} // namespace earthmat
