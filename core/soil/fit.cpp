#include "core/soil/fit.hpp"

#include "core/base/input_error.hpp"
#include "core/base/parallel.hpp"
#include "core/base/rounding.hpp"
#include "core/model/ranges.hpp"
#include "core/soil/fit_starts.hpp"
#include "core/soil/profile.hpp"
#include "core/soil/slips.hpp"
#include "core/wording/message.hpp"

namespace earthmat {

namespace {

using Residual = LocalFit::Residual;

constexpr std::size_t startsPerBoundary = 16;
constexpr std::size_t startsPolished = 6;
/// A gain in rms error smaller than this is within what a meter can tell.
constexpr double leastGain = 0.005;

/// From many random starts, and from `sure` ones, which are kept to the end. The first of those has the
/// locked values.
Strata search(const LocalFit& fit, std::size_t layers, const std::vector<Strata>& sure, const FitLocks& locks,
              const Monitor& monitor) {
    std::mt19937 engine(layers);
    std::vector<Strata> found(1 + startsPerBoundary * (layers - 1));
    for (Strata& start : found) {
        start = randomStart(fit, layers, engine);
        for (const std::size_t layer : locks.resistivities)
            start.resistivities[layer] = sure[0].resistivities[layer];
        for (const std::size_t layer : locks.depths)
            start.depths[layer] = sure[0].depths[layer];
    }
    parallelFor(found.size(), monitor,
                [&](std::size_t i) { found[i] = fit.improve(found[i], locks, Residual::Logarithmic, 30); });
    std::ranges::stable_sort(found, {}, &Strata::misfit);
    found.erase(std::unique(found.begin(), found.end(),
                            [](const Strata& a, const Strata& b) { return b.misfit < 1.001 * a.misfit; }),
                found.end());
    found.resize(std::min(found.size(), startsPolished));
    found.insert(found.end(), sure.begin(), sure.end());
    parallelFor(found.size(), monitor,
                [&](std::size_t i) { found[i] = fit.improve(found[i], locks, Residual::Relative, 200); });
    return std::ranges::min(found, {}, &Strata::misfit);
}

/// Whether the gain from more layers is worth having, and more than chance would give one time in twenty.
bool justifies(const Strata& more, const Strata& fewer, std::size_t readings) {
    const auto count = static_cast<double>(readings);
    const double before = std::sqrt(fewer.misfit / count);
    const double after = std::sqrt(more.misfit / count);
    if (before - after < leastGain)
        return false;
    // With very few readings no test can be passed, but a model that plainly misses them is no better for
    // that.
    if (before > 0.1 && after < before / 2)
        return true;
    // The F test, in the closed form that it has when the parameters added are even in number.
    const double halfFreedom = (count - static_cast<double>(2 * more.resistivities.size() - 1)) / 2;
    const double ratio = more.misfit / fewer.misfit;
    double chance = 0;
    double term = std::pow(ratio, halfFreedom);
    for (std::size_t j = 0; j < more.resistivities.size() - fewer.resistivities.size(); ++j) {
        chance += term;
        term *= (1 - ratio) * (halfFreedom + static_cast<double>(j)) / static_cast<double>(j + 1);
    }
    return chance < 0.05;
}

/// Readings tell only the conductance or the resistance of a thin layer, so the least error may come with a
/// sheet of absurd resistivity, in which rods would then be solved. This thickens each such layer while the
/// rms error stays within a hundredth of itself.
Strata tempered(Strata strata, const LocalFit& fit, const FitLocks& locks) {
    const double limit = 1.02 * strata.misfit;
    for (std::size_t i = 0; i + 1 < strata.resistivities.size(); ++i) {
        FitLocks held = locks;
        if (!held.resistivities.insert(i).second)
            continue;
        const auto thin = [&] {
            return strata.depths[i] < (i > 0 ? 2 * strata.depths[i - 1] : 5 * fit.thicknessBounds().lowest);
        };
        for (int step = 0; step < 30 && thin(); ++step) {
            const auto [low, high] =
                std::minmax(strata.resistivities[i > 0 ? i - 1 : 1], strata.resistivities[i + 1]);
            const double own = strata.resistivities[i];
            if (own > low / 2 && own < 2 * high)
                break;
            Strata trial = strata;
            trial.resistivities[i] *= own < low ? 1.3 : 1 / 1.3;
            trial = fit.improve(trial, held, Residual::Relative, 40);
            if (trial.misfit > limit)
                break;
            strata = trial;
        }
    }
    return strata;
}

Soil rounded(Strata strata, const FitLocks& locks) {
    const auto round = [](std::vector<double>& values, const std::set<std::size_t>& locked) {
        for (std::size_t i = 0; i < values.size(); ++i)
            if (!locked.contains(i))
                values[i] = toFigures(values[i], 4);
    };
    round(strata.resistivities, locks.resistivities);
    round(strata.depths, locks.depths);
    Soil soil = soilOf(strata.resistivities, strata.depths);
    for (SoilLayer& layer : soil.layers)
        if (layer.thickness)
            layer.thickness =
                std::clamp(*layer.thickness, ranges::layerThickness.lowest, ranges::layerThickness.highest);
    return soil;
}

} // namespace

Soil fitSoil(const Survey& survey, const Monitor& monitor) {
    const std::vector<Observation> observations =
        observationsWithout(survey.traverses, findSlips(survey.traverses, monitor));
    if (observations.empty())
        throw InputError(say("there are no readings to fit"));
    std::set<double> spacings;
    for (const Observation& observation : observations)
        spacings.insert(observation.spread.halfAb);
    const FitLocks& locks = survey.locks;
    const std::size_t most = !locks.empty() ? survey.model.layers.size()
                             : survey.layerCount
                                 ? static_cast<std::size_t>(*survey.layerCount)
                                 : std::min(ranges::mostFittedLayers, (spacings.size() + 1) / 2);
    if (const std::size_t unknowns = 2 * most - 1 - locks.resistivities.size() - locks.depths.size();
        unknowns > spacings.size())
        throw InputError(say("{} layers need readings at {} spacings or more, but the survey has only {}",
                             most, unknowns, spacings.size()));

    const LocalFit fit(observations);
    if (!locks.empty())
        return rounded(tempered(search(fit, most, {strataOf(survey.model)}, locks, monitor), fit, locks),
                       locks);
    std::vector<Strata> best{search(fit, 1, {}, {}, monitor)};
    // Once the error is below the least gain, no further layer could be justified.
    while (best.size() < most &&
           (survey.layerCount ||
            best.back().misfit > leastGain * leastGain * static_cast<double>(observations.size())))
        best.push_back(search(fit, best.size() + 1, splitsOf(best.back(), fit), {}, monitor));
    auto chosen = survey.layerCount ? best.end() - 1 : best.begin();
    while (std::any_of(chosen + 1, best.end(),
                       [&](const Strata& more) { return justifies(more, *chosen, observations.size()); }))
        ++chosen;
    return rounded(tempered(*chosen, fit, {}), {});
}

} // namespace earthmat
