#include "core/soil/ideal_electrode.hpp"

#include <Eigen/LU>

#include <map>
#include <numbers>

namespace earthmat {

namespace {

/// A ring, or the lengths within one layer of a circle of rods.
struct IdealPart {
    double radius = 0;
    /// Zero for a ring.
    std::size_t rods = 0;
    DepthRange depths;
    double metalRadius = 0;
};

std::vector<IdealPart> partsOf(const IdealElectrode& electrode, const Layers& layers) {
    std::vector<IdealPart> parts;
    for (std::size_t ring = 1; ring <= electrode.rings; ++ring)
        parts.push_back({electrode.radius * static_cast<double>(ring) / static_cast<double>(electrode.rings),
                         0,
                         {electrode.depth, electrode.depth},
                         electrode.wireRadius});
    for (const RodCircle& circle : electrode.rods)
        for (std::size_t layer = 0; layer < layers.count(); ++layer) {
            const DepthRange within{std::max(circle.depths.shallowest, layers.top(layer)),
                                    std::min(circle.depths.deepest, layers.bottom(layer))};
            if (within.deepest - within.shallowest >
                1e-3 * (circle.depths.deepest - circle.depths.shallowest))
                parts.push_back({circle.radius, circle.count, within, circle.rodRadius});
        }
    return parts;
}

/// The mean of 1/distance between two upright lines that are `r` apart. Either may be a point.
double meanNearness(double r, DepthRange one, DepthRange other) {
    if (one.deepest - one.shallowest < other.deepest - other.shallowest)
        std::swap(one, other);
    const double longer = one.deepest - one.shallowest;
    const double shorter = other.deepest - other.shallowest;
    if (longer == 0)
        return 1 / std::hypot(r, one.deepest - other.deepest);
    if (shorter == 0)
        return (std::asinh((one.deepest - other.deepest) / r) -
                std::asinh((one.shallowest - other.deepest) / r)) /
               longer;
    const auto twiceIntegrated = [r](double u) {
        return u * std::asinh(u / r) - u * u / (std::hypot(u, r) + r);
    };
    return (twiceIntegrated(one.deepest - other.shallowest) - twiceIntegrated(one.deepest - other.deepest) -
            twiceIntegrated(one.shallowest - other.shallowest) +
            twiceIntegrated(one.shallowest - other.deepest)) /
           (longer * shorter);
}

/// Depths, with the weights that give a mean over the range.
std::vector<std::pair<double, double>> gaussDepths(DepthRange range) {
    const double middle = (range.shallowest + range.deepest) / 2;
    const double offset = std::sqrt(0.6) * (range.deepest - middle);
    if (offset == 0)
        return {{middle, 1}};
    return {{middle - offset, 5.0 / 18}, {middle, 8.0 / 18}, {middle + offset, 5.0 / 18}};
}

/// The mean potential of one part for each ampere that leaves another.
class MeanPotentials {
public:
    explicit MeanPotentials(const GreenFunction& soil) : soil_(soil) {
        // The angles crowd towards zero, where a ring passes close to itself.
        double beyond = std::numbers::pi;
        for (auto& [sine, weight] : angles_) {
            const double within = 0.7 * beyond;
            sine = std::sin(std::sqrt(within * beyond) / 2);
            weight = (beyond - within) / std::numbers::pi;
            beyond = within;
        }
    }

    double between(const IdealPart& one, const IdealPart& other) {
        const RadialProfile& profile = profileOf(one.depths, other.depths);
        const double apart =
            std::hypot(one.radius - other.radius, std::max(one.metalRadius, other.metalRadius));
        const double across = 2 * std::sqrt(one.radius * other.radius);
        double mean = 0;
        for (const auto& [sine, weight] : angles_)
            mean += weight * profile(std::sqrt(apart * apart + across * sine * across * sine));
        return mean;
    }

    /// For two parts of the same rods.
    double alongRods(const IdealPart& one, const IdealPart& other) {
        const RadialProfile& profile = profileOf(one.depths, other.depths);
        const auto count = static_cast<double>(one.rods);
        double sum = 0;
        for (std::size_t rod = 0; rod < one.rods; ++rod)
            sum += profile(
                std::hypot(2 * one.radius * std::sin(std::numbers::pi * static_cast<double>(rod) / count),
                           one.metalRadius));
        return sum / count;
    }

private:
    const RadialProfile& profileOf(DepthRange one, DepthRange other) {
        if (std::pair(one.shallowest, one.deepest) > std::pair(other.shallowest, other.deepest))
            std::swap(one, other);
        const auto [kept, isNew] =
            profiles_.try_emplace({one.shallowest, one.deepest, other.shallowest, other.deepest});
        auto& samples = kept->second.samples;
        if (!isNew)
            return kept->second;
        const auto layerOf = [&](DepthRange range) {
            return soil_.layers().layerAt((range.shallowest + range.deepest) / 2);
        };
        const LayerPair& pair = soil_.between(layerOf(one), layerOf(other));
        for (const Image& image : pair.images()) {
            const DepthRange seen =
                DepthRange::between(image.depthFor(other.shallowest), image.depthFor(other.deepest));
            for (std::size_t i = 0; i < samples.size(); ++i)
                samples[i] += image.strength * RadialProfile::radius(i) *
                              meanNearness(RadialProfile::radius(i), one, seen);
        }
        if (pair.hasRemainder())
            for (const auto& [field, fieldWeight] : gaussDepths(one))
                for (const auto& [source, sourceWeight] : gaussDepths(other)) {
                    const RadialProfile remainder = pair.remainderProfile(field, source);
                    for (std::size_t i = 0; i < samples.size(); ++i)
                        samples[i] += fieldWeight * sourceWeight * remainder.samples[i];
                }
        return kept->second;
    }

    const GreenFunction& soil_;
    /// The sine of half of each angle, and the share of the circle that it stands for.
    std::array<std::pair<double, double>, 40> angles_{};
    std::map<std::array<double, 4>, RadialProfile> profiles_;
};

/// The electrode's own figures, in volts for one ampere.
EquivalentResistivities figuresIn(const GreenFunction& soil, const IdealElectrode& electrode,
                                  const std::vector<IdealPart>& parts) {
    MeanPotentials potentials(soil);
    const auto size = static_cast<Eigen::Index>(parts.size());
    Eigen::MatrixXd matrix(size, size);
    for (Eigen::Index i = 0; i < size; ++i)
        for (Eigen::Index j = 0; j <= i; ++j) {
            const bool sameRods =
                parts[i].rods > 0 && parts[i].rods == parts[j].rods && parts[i].radius == parts[j].radius;
            matrix(i, j) = matrix(j, i) =
                sameRods ? potentials.alongRods(parts[i], parts[j]) : potentials.between(parts[i], parts[j]);
        }
    const Eigen::VectorXd currents = matrix.partialPivLu().solve(Eigen::VectorXd::Ones(size));
    const double rise = 1 / currents.sum();
    if (electrode.rings == 0)
        return {rise, rise, rise, rise};

    const auto touchAt = [&](double radius) {
        double share = 0;
        for (Eigen::Index i = 0; i < size; ++i)
            share += currents[i] * potentials.between(parts[i], {std::abs(radius)});
        return rise * (1 - share);
    };
    EquivalentResistivities figures{.resistance = rise, .edge = touchAt(electrode.radius + 1)};
    const double gap = electrode.radius / static_cast<double>(electrode.rings);
    for (const double inward : {0.0, 0.25, 0.5, 0.75, 1.0})
        figures.mesh = std::max(figures.mesh, touchAt(electrode.radius - inward * gap));
    for (const double outward : {0.0, 0.5, 1.0})
        figures.step = std::max(figures.step, std::abs(touchAt(electrode.radius + outward + 1) -
                                                       touchAt(electrode.radius + outward)));
    return figures;
}

} // namespace

EquivalentResistivities equivalentResistivities(const GreenFunction& soil, const IdealElectrode& electrode) {
    if (soil.layers().count() == 1) {
        const double only = soil.layers().resistivity(0);
        return {only, only, only, only};
    }
    // Both soils get the same parts, so that what an even leakage misses cancels.
    const std::vector<IdealPart> parts = partsOf(electrode, soil.layers());
    const EquivalentResistivities layered = figuresIn(soil, electrode, parts);
    const EquivalentResistivities unit = figuresIn(GreenFunction(Layers(Soil{{{1}}})), electrode, parts);
    return {layered.resistance / unit.resistance, layered.mesh / unit.mesh, layered.edge / unit.edge,
            layered.step / unit.step};
}

} // namespace earthmat
