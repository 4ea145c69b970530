#pragma once

#include <cstddef>
#include <span>

namespace earthmat {

/// A point of a Gauss–Legendre rule on [0, 1]. The weights add up to 1.
struct GaussPoint {
    double at = 0;
    double weight = 0;
};

using GaussRule = std::span<const GaussPoint>;

/// The shortest rule that averages, to about 2 in 10⁵, over a line of `length` a function whose nearest
/// singularity is `clearance` away. Empty if the line is too long for one rule and must be divided.
GaussRule gaussRuleFor(double length, double clearance);

/// Calls `visit(fraction, weight)` at enough points of a line to average such a function, however long the
/// line.
template <class Visit>
void forEachGaussPoint(double length, double clearance, Visit visit) {
    int pieces = 1;
    GaussRule rule = gaussRuleFor(length, clearance);
    while (rule.empty())
        rule = gaussRuleFor(length / ++pieces, clearance);
    for (int piece = 0; piece < pieces; ++piece)
        for (const GaussPoint& point : rule)
            visit((piece + point.at) / pieces, point.weight / pieces);
}

} // namespace earthmat
