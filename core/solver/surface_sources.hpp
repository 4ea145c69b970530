#pragma once

#include "core/geometry/mesh.hpp"
#include "core/soil/green_function.hpp"
#include "core/solver/kernels.hpp"

#include <span>

namespace earthmat {

/// Sources made ready to be summed at points of the surface.
struct SourceBatch {
    LineBatch lines;
    PointBatch points;
};

/// The leaking metal as the surface sees it. Each segment gives a line for each closed-form image, and in
/// layered soil a smooth source for the remainder.
class SurfaceSources {
public:
    SurfaceSources(const GreenFunction& soil, std::span<const Segment> segments,
                   std::span<const double> currents);

    std::size_t size() const { return sources_.size(); }
    const Box& bounds() const { return bounds_; }

    /// The source's potential has no singularity nearer than this to any point of `ground`.
    double clearance(std::size_t source, const Box& ground) const;

    /// Adds a source to a batch that will be summed only on `ground`.
    void addTo(SourceBatch& batch, std::size_t source, const Box& ground) const;

    /// In volts.
    double sum(const SourceBatch& batch, Vec2 at) const;

private:
    struct Source {
        Vec3 a;
        Vec3 b;
        double radius = 0;
        /// Volt-metres for a line, amperes for a smooth source.
        double strength = 0;
        /// How far beneath the surface its nearest singularity lies.
        double drop = 0;
        /// Set for a smooth source.
        std::optional<std::size_t> profile;
    };

    void addImageLines(const LayerPair& soil, const Segment& segment, double current);

    std::vector<Source> sources_;
    std::vector<RadialProfile> profiles_;
    Box bounds_;
};

} // namespace earthmat
