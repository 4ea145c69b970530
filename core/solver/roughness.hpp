#pragma once

#include "core/soil/green_function.hpp"
#include "core/solver/solution.hpp"

namespace earthmat {

/// How far each segment is from leaking evenly. The solve fixes only a segment's mean potential, so the
/// amount by which its ends miss the electrode's shows what splitting it would change.
class Roughness {
public:
    /// The solution must outlive this. Given points, it looks only at the segments close enough to matter
    /// there.
    Roughness(const GreenFunction& soil, const Solution& solution, const Monitor& monitor,
              const std::vector<Vec2>& around = {});

    /// Roughly how many ohms the resistance would fall if the segment were split.
    double effectOnResistance(std::size_t segment) const { return resistanceEffects_[segment]; }

    /// Roughly how much the surface potential at a point would change, in volts per ampere.
    double effectAt(std::size_t segment, Vec2 point) const;

    /// The sum of that over all segments.
    double totalEffectAt(Vec2 point) const;

private:
    const Mesh& mesh_;
    std::vector<double> misses_;
    std::vector<double> resistanceEffects_;
};

} // namespace earthmat
