#pragma once

#include "core/base/vec.hpp"

namespace earthmat {

/// How far along a–b, from 0 to 1, lies the point nearest to `p`.
template <Vector V>
double closestFraction(V p, V a, V b) {
    const double lengthSquared = squaredNorm(b - a);
    return lengthSquared > 0 ? std::clamp(dot(p - a, b - a) / lengthSquared, 0.0, 1.0) : 0.0;
}

template <Vector V>
V closestPoint(V p, V a, V b) {
    return along(a, b, closestFraction(p, a, b));
}

template <Vector V>
double distanceToLine(V p, V a, V b) {
    return distance(p, closestPoint(p, a, b));
}

/// Where two straight pieces come nearest, as a fraction along each.
struct Approach {
    double first = 0;
    double second = 0;
    double distance = 0;
};

template <Vector V>
Approach closestApproach(V a, V b, V c, V d) {
    const V u = b - a;
    const V v = d - c;
    const double uv = dot(u, v);
    const double scale = squaredNorm(u) * squaredNorm(v);
    const double skew = scale - uv * uv;
    // Parallel pieces are equally near along a stretch, so any start will do.
    double first = 0;
    if (skew > 1e-14 * scale)
        first = std::clamp((uv * dot(v, a - c) - squaredNorm(v) * dot(u, a - c)) / skew, 0.0, 1.0);
    const double second = closestFraction(along(a, b, first), c, d);
    first = closestFraction(along(c, d, second), a, b);
    return {first, second, distance(along(a, b, first), along(c, d, second))};
}

} // namespace earthmat
