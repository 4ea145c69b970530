#include "core/soil/fit_starts.hpp"

#include <algorithm>

namespace earthmat {

Strata randomStart(const LocalFit& fit, std::size_t layers, std::mt19937& engine) {
    // Not a standard distribution, whose numbers differ between libraries.
    const auto draw = [&] { return static_cast<double>(engine()) / 4294967296.0; };
    const double shallowest = 3 * fit.thicknessBounds().lowest;
    const double deepest = fit.thicknessBounds().highest / 3;
    Strata start;
    for (std::size_t i = 1; i < layers; ++i)
        start.depths.push_back(shallowest * std::pow(deepest / shallowest, draw()));
    std::ranges::sort(start.depths);
    for (std::size_t i = 0; i < layers; ++i) {
        const double seen = i == 0            ? shallowest
                            : i + 1 == layers ? deepest
                                              : 1.5 * std::sqrt(start.depths[i - 1] * start.depths[i]);
        const Observation nearest = std::ranges::min(fit.observations(), {}, [&](const Observation& one) {
            return std::abs(std::log(one.spread.reach() / seen));
        });
        start.resistivities.push_back(nearest.resistivity * std::exp((i == 0 ? 0.5 : 3.0) * (draw() - 0.5)));
    }
    return start;
}

std::vector<Strata> splitsOf(const Strata& fewer, const LocalFit& fit) {
    std::vector<Strata> starts;
    for (std::size_t i = 0; i < fewer.resistivities.size(); ++i) {
        const double top = i > 0 ? fewer.depths[i - 1] : fit.thicknessBounds().lowest;
        const double bottom =
            i < fewer.depths.size() ? fewer.depths[i] : std::max(4 * top, fit.thicknessBounds().highest / 3);
        Strata& start = starts.emplace_back(fewer);
        start.depths.insert(start.depths.begin() + static_cast<std::ptrdiff_t>(i), std::sqrt(top * bottom));
        start.resistivities.insert(start.resistivities.begin() + static_cast<std::ptrdiff_t>(i),
                                   fewer.resistivities[i]);
    }
    return starts;
}

} // namespace earthmat
