#pragma once

#include "core/base/monitor.hpp"
#include "core/geometry/mesh.hpp"

#include <memory>

namespace earthmat {

class GreenFunction;
class SurfaceField;

/// The field of one ampere into the main electrode, on one mesh. Immutable, and safe to ask from any thread.
class Solution {
public:
    Solution(const GreenFunction& soil, Mesh mesh, std::size_t electrodeCount, const Monitor& monitor = {});

    const Mesh& mesh() const { return mesh_; }

    /// In ohms.
    double resistance() const { return rises_.front(); }

    /// An electrode's potential, in volts per ampere.
    double rise(std::size_t electrode) const { return rises_[electrode]; }

    /// The share of the current that leaves by each segment of the mesh.
    const std::vector<double>& leakage() const { return leakage_; }

    /// The surface potential, in volts per ampere.
    double potential(Vec2 at) const;

    /// Between an electrode and the surface, in volts per ampere.
    double touch(Vec2 at, std::size_t electrode = 0) const {
        return std::abs(rise(electrode) - potential(at));
    }

    struct Step {
        /// Volts per ampere.
        double voltage = 0;
        Vec2 to;
    };

    /// The largest 1 m step from a point, in any direction.
    Step step(Vec2 at) const;

private:
    Mesh mesh_;
    std::vector<double> leakage_;
    std::vector<double> rises_;
    std::shared_ptr<const SurfaceField> field_;
};

/// The length of a step, in metres.
inline constexpr double stride = 1;

} // namespace earthmat
