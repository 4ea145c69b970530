#pragma once

#include "core/base/monitor.hpp"
#include "core/geometry/mesh.hpp"
#include "core/soil/green_function.hpp"

#include <span>

namespace earthmat {

/// The mutual resistances between a mesh's segments and any receivers. It computes them on demand and
/// stores none, so it serves both to fill a matrix and to multiply by one. The soil and the segments must
/// outlive it.
class Coupling {
public:
    Coupling(const GreenFunction& soil, std::span<const Segment> sources);

    std::span<const Segment> sources() const { return sources_; }

    /// For each receiver, writes a column of its resistances to the sources from `firstSource` on.
    /// Receivers with the same two depths should stand together.
    void fillColumns(std::span<const Segment> receivers, std::size_t firstSource,
                     std::span<double> columns) const;

    /// The mean potential of each receiver when the sources leak these currents.
    std::vector<double> potentials(std::span<const Segment> receivers, std::span<const double> currents,
                                   const Monitor& monitor) const;

private:
    /// Receivers of one depth against sources of one depth; `out` has columns `stride` apart.
    void fillBlock(std::span<const Segment> receivers, std::size_t firstSource, std::size_t count,
                   double* out, std::size_t stride) const;

    const GreenFunction& soil_;
    std::span<const Segment> sources_;
    /// The two Gauss points of each source.
    std::array<std::vector<double>, 2> x_;
    std::array<std::vector<double>, 2> y_;
    std::vector<double> halfRadiusSquared_;
    std::vector<Vec3> centres_;
    std::vector<double> lengths_;
};

} // namespace earthmat
