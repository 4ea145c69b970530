#pragma once

#include "core/base/vec.hpp"
#include "core/soil/radial_profile.hpp"

#include <vector>

// The innermost loops. Each is compiled for several instruction sets, and the best that the processor
// has is chosen on the first call.

namespace earthmat {

/// Leaking lines in uniform ground, laid out for vector loads.
struct LineBatch {
    std::vector<double> ax, ay, bx, by;
    /// The squares of each end's depth, plus the square of the wire's radius.
    std::vector<double> aDropSquared, bDropSquared;
    std::vector<double> length;
    /// Volt-metres for each metre of line.
    std::vector<double> density;

    std::size_t size() const { return ax.size(); }
    /// A line whose potential far away is `strength / distance`.
    void add(Vec3 a, Vec3 b, double radius, double strength);
};

/// Point sources whose potential is read from radial profiles.
struct PointBatch {
    std::vector<double> x, y, radiusSquared, current;
    /// Where each point's profile starts, counted in samples from the first profile of one array.
    std::vector<double> tableStart;

    std::size_t size() const { return x.size(); }
    void add(Vec2 at, double radius, double amperes, std::size_t profile);
};

/// A run of points that share a depth.
struct PointRun {
    const double* x = nullptr;
    const double* y = nullptr;
    /// Half the square of each point's wire radius.
    const double* halfRadiusSquared = nullptr;
    std::size_t size = 0;
};

/// The potential of the lines at a point on the surface.
double sumLines(const LineBatch& lines, Vec2 at);

/// The potential of the points at a point on the surface.
double sumPoints(const PointBatch& points, const RadialProfile* profiles, Vec2 at);

/// Adds `weight` times the profile, at the distance from `at` to each point, to that point's place in `out`.
void addProfile(const RadialProfile& profile, const PointRun& points, Vec2 at, double halfRadiusSquared,
                double weight, double* out);

} // namespace earthmat
