#include "core/solver/surface_sources.hpp"

#include "core/base/closest.hpp"
#include "core/solver/quadrature.hpp"

#include <map>

namespace earthmat {

SurfaceSources::SurfaceSources(const GreenFunction& soil, std::span<const Segment> segments,
                               std::span<const double> currents) {
    std::map<std::pair<std::size_t, double>, std::size_t> profileIndex;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const Segment& segment = segments[i];
        const LayerPair& pair = soil.between(0, segment.layer);
        bounds_.add(Box::around(segment.a.plan(), segment.b.plan()));
        addImageLines(pair, segment, currents[i]);
        if (!pair.hasRemainder())
            continue;

        const double drop = pair.smoothLength({0, 0}, {segment.a.z, segment.b.z});
        const auto addSmooth = [&](Vec3 a, Vec3 b, double current) {
            const auto [entry, added] = profileIndex.emplace(std::pair(segment.layer, a.z), profiles_.size());
            if (added)
                profiles_.push_back(pair.remainderProfile(0, a.z));
            sources_.push_back({a, b, segment.radius, current, drop, entry->second});
        };
        // A profile serves one depth, so a sloping segment becomes points now; a level one can wait until
        // it is known how closely it will be looked at.
        if (segment.level())
            addSmooth(segment.a, segment.b, currents[i]);
        else
            forEachGaussPoint(segment.length(), drop, [&](double fraction, double weight) {
                const Vec3 point = along(segment.a, segment.b, fraction);
                addSmooth(point, point, weight * currents[i]);
            });
    }
}

void SurfaceSources::addImageLines(const LayerPair& soil, const Segment& segment, double current) {
    const std::size_t first = sources_.size();
    for (const Image& image : soil.images()) {
        // From the surface, a line above ground looks the same as its mirror image below.
        const Vec3 a = atDepth(segment.a.plan(), std::abs(image.depthFor(segment.a.z)));
        const Vec3 b = atDepth(segment.b.plan(), std::abs(image.depthFor(segment.b.z)));
        if (sources_.size() > first && sources_.back().a == a && sources_.back().b == b)
            sources_.back().strength += image.strength * current;
        else
            sources_.push_back({a, b, segment.radius, image.strength * current, std::min(a.z, b.z)});
    }
}

double SurfaceSources::clearance(std::size_t source, const Box& ground) const {
    const Source& from = sources_[source];
    const double byBox = distance(Box::around(from.a.plan(), from.b.plan()), ground);
    // The box around a long slanting line is mostly empty.
    const double byLine =
        distanceToLine(ground.centre(), from.a.plan(), from.b.plan()) - distance(ground.low, ground.high) / 2;
    return norm(Vec2{std::max(byBox, byLine), from.drop});
}

void SurfaceSources::addTo(SourceBatch& batch, std::size_t source, const Box& ground) const {
    const Source& from = sources_[source];
    if (!from.profile) {
        batch.lines.add(from.a, from.b, from.radius, from.strength);
        return;
    }
    forEachGaussPoint(distance(from.a, from.b), clearance(source, ground),
                      [&](double fraction, double weight) {
                          batch.points.add(along(from.a, from.b, fraction).plan(), from.radius,
                                           weight * from.strength, *from.profile);
                      });
}

double SurfaceSources::sum(const SourceBatch& batch, Vec2 at) const {
    return sumLines(batch.lines, at) + sumPoints(batch.points, profiles_.data(), at);
}

} // namespace earthmat
