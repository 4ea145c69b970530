#pragma once

#include "core/base/vec.hpp"

namespace earthmat {

/// An affine map: where a drawing's own axes and origin lie in the coordinates around it.
struct Placement {
    Vec3 x{1, 0, 0};
    Vec3 y{0, 1, 0};
    Vec3 z{0, 0, 1};
    Vec3 origin;

    Vec3 direction(Vec3 v) const { return v.x * x + v.y * y + v.z * z; }
    Vec3 operator()(Vec3 point) const { return origin + direction(point); }

    /// This map after `inner`.
    Placement operator*(const Placement& inner) const {
        return {direction(inner.x), direction(inner.y), direction(inner.z), (*this)(inner.origin)};
    }

    /// A map that flattens z is taken to leave it as it is. Not finite if it flattens the plan.
    Placement inverse() const {
        const Vec3 normal = across(x, y);
        const Vec3 up = dot(z, normal) != 0 ? z : unit(normal);
        const double scale = 1 / dot(up, normal);
        const Vec3 a = scale * across(y, up);
        const Vec3 b = scale * across(up, x);
        const Vec3 c = scale * normal;
        return Placement{{a.x, b.x, c.x}, {a.y, b.y, c.y}, {a.z, b.z, c.z}} * shift(-1 * origin);
    }

    /// The vector product.
    static Vec3 across(Vec3 a, Vec3 b) {
        return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    }

    static Placement shift(Vec3 by) { return {.origin = by}; }
    static Placement scale(Vec3 by) { return {{by.x, 0, 0}, {0, by.y, 0}, {0, 0, by.z}}; }
    static Placement turn(double radians) {
        return {atDepth(heading(radians), 0), atDepth(leftNormal(heading(radians)), 0)};
    }

    /// DXF's "arbitrary axis" rule for the plane of a flat entity. Mirroring gives a normal that points down.
    static Placement plane(Vec3 normal) {
        normal = norm(normal) > 0 ? unit(normal) : Vec3{0, 0, 1};
        const bool upright = std::max(std::abs(normal.x), std::abs(normal.y)) < 1.0 / 64;
        const Vec3 first = unit(across(upright ? Vec3{0, 1, 0} : Vec3{0, 0, 1}, normal));
        return {first, unit(across(normal, first)), normal};
    }
};

} // namespace earthmat
