#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace earthmat {

/// The four samples, and their weights, that give a cubic through an evenly spaced table.
struct CubicStencil {
    std::size_t first = 0;
    std::array<double, 4> weights{};

    /// `position` counts in samples, and is held within the table of `size` samples.
    CubicStencil(double position, std::size_t size) {
        const auto last = static_cast<double>(size - 1);
        position = std::clamp(position, 0.0, last);
        first = static_cast<std::size_t>(std::clamp(position - 1, 0.0, last - 3));
        const double t = position - static_cast<double>(first);
        weights = {-(t - 1) * (t - 2) * (t - 3) / 6, t * (t - 2) * (t - 3) / 2, -t * (t - 1) * (t - 3) / 2,
                   t * (t - 1) * (t - 2) / 6};
    }

    double apply(const double* table) const {
        const double* at = table + first;
        return weights[0] * at[0] + weights[1] * at[1] + weights[2] * at[2] + weights[3] * at[3];
    }
};

/// A potential as a function of horizontal distance r alone, sampled evenly in ln r from 0.2 mm to 4,000 km.
/// The samples hold r times the potential: that tends to a constant far away, where the closed-form
/// and tabulated parts of the Green's function may all but cancel.
struct RadialProfile {
    static constexpr std::size_t size = 160;
    static constexpr double logStep = 0.15;
    static constexpr double firstLogRadius = -8.5;

    std::array<double, size> samples{};

    static double radius(std::size_t index) {
        return std::exp(firstLogRadius + logStep * static_cast<double>(index));
    }

    static CubicStencil stencilAt(double r) { return {(std::log(r) - firstLogRadius) / logStep, size}; }

    /// The potential at a distance of at least the first sample's.
    double operator()(double r) const { return stencilAt(r).apply(samples.data()) / r; }
};

} // namespace earthmat
