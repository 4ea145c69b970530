#include "core/soil/slips.hpp"

#include "core/base/parallel.hpp"
#include "core/soil/fit_starts.hpp"

#include <map>

namespace earthmat {

namespace {

constexpr std::size_t fewestOnACurve = 5;
constexpr std::size_t mostLayersTried = 4;
/// The scatter of good field readings, as a logarithm.
constexpr double usualScatter = 0.1;
/// What setting one reading aside costs: as much as missing three by about 13 %, or three more layers.
constexpr double costOfSlip = 3;
constexpr double costOfLayer = 1;
/// Between the top or bottom layer and the reading that sees most of it.
constexpr double mostLikelyContrast = 3;

struct Explanation {
    Strata strata;
    std::vector<double> residuals;
    double cost = 0;
};

Explanation explanationBy(const LocalFit& fit, const Strata& strata) {
    Explanation out{strata, fit.logResiduals(strata),
                    costOfLayer * static_cast<double>(strata.resistivities.size())};
    for (const double residual : out.residuals)
        out.cost += std::min(std::log1p(std::pow(residual / usualScatter, 2)), costOfSlip);
    // A very thin, resistive crust can explain any first reading that is too high, and a very conductive bed
    // nearly any last one that is too low. Both would favour a pass, so they are not believed lightly.
    const std::vector<Observation>& curve = fit.observations();
    for (const double beyond : {strata.resistivities.front() / curve.front().resistivity,
                                curve.back().resistivity / strata.resistivities.back()})
        out.cost += std::clamp(std::log(beyond / mostLikelyContrast), 0.0, costOfSlip);
    return out;
}

/// Those that stand out most from their neighbours, which are worth trying a fit without.
std::vector<std::size_t> suspectsOn(const std::vector<Observation>& curve) {
    constexpr std::size_t mostSuspects = 3;
    const auto x = [&](std::size_t i) { return std::log(curve[i].spread.halfAb); };
    const auto y = [&](std::size_t i) { return std::log(curve[i].resistivity); };
    std::multimap<double, std::size_t, std::greater<>> byDeparture;
    for (std::size_t i = 0; i < curve.size(); ++i) {
        const std::size_t from = i == 0 ? 1 : i + 1 == curve.size() ? i - 2 : i - 1;
        const std::size_t to = i == 0 ? 2 : i + 1 == curve.size() ? i - 1 : i + 1;
        const double share = x(to) > x(from) ? (x(i) - x(from)) / (x(to) - x(from)) : 0.5;
        if (const double departure = std::abs(y(i) - std::lerp(y(from), y(to), std::clamp(share, -1.0, 2.0)));
            departure > 0.75 * std::log(leastSlip))
            byDeparture.emplace(departure, i);
    }
    std::vector<std::size_t> suspects;
    for (const auto& [departure, index] : byDeparture)
        if (suspects.size() < mostSuspects + curve.size() / 10 && suspects.size() < 2 * mostSuspects)
            suspects.push_back(index);
    return suspects;
}

/// The cheapest account of one traverse by layers, scatter and slips.
Explanation explained(const std::vector<Observation>& curve, const std::vector<std::size_t>& suspects,
                      const Monitor& monitor) {
    const LocalFit fit(curve);
    std::vector<std::vector<double>> weightings(1);
    for (const std::size_t suspect : suspects)
        weightings.emplace_back(curve.size(), 1.0)[suspect] = 0;
    Explanation best{.cost = INFINITY};
    for (std::size_t layers = 1;
         layers <= mostLayersTried && costOfLayer * static_cast<double>(layers) < best.cost; ++layers) {
        std::mt19937 engine(layers);
        std::vector<Strata> starts = layers > 1 ? splitsOf(best.strata, fit) : std::vector<Strata>();
        while (starts.size() < 4 * layers - 3)
            starts.push_back(randomStart(fit, layers, engine));
        std::vector<Explanation> found(weightings.size());
        parallelFor(found.size(), monitor, [&](std::size_t i) {
            std::vector<Strata> ends = starts;
            for (Strata& strata : ends)
                strata = fit.improve(strata, {}, LocalFit::Residual::Logarithmic, 30, weightings[i]);
            const Strata closest = std::ranges::min(ends, {}, &Strata::misfit);
            found[i] = std::ranges::min(explanationBy(fit, closest),
                                        explanationBy(fit, robustlyImproved(fit, closest, {}, 3)), {},
                                        &Explanation::cost);
        });
        found.push_back(best);
        best = std::ranges::min(found, {}, &Explanation::cost);
    }
    return best;
}

void addSlipsOnCurve(std::vector<Observation> curve, ReadingPlaces& slips, const Monitor& monitor) {
    if (curve.size() < fewestOnACurve)
        return;
    std::ranges::stable_sort(curve, {}, [](const Observation& one) { return one.spread.halfAb; });
    const std::vector<std::size_t> suspects = suspectsOn(curve);
    if (suspects.empty())
        return;
    const std::vector<double> residuals = explained(curve, suspects, monitor).residuals;
    const double bound = std::max(std::log(leastSlip), 6 * medianSize(residuals));
    // Several in a row that are out the same way are a jump in the curve, and either side may be right.
    const auto follows = [&](std::size_t other, std::size_t i) {
        return other < curve.size() && residuals[other] / residuals[i] > 0.5;
    };
    ReadingPlaces found;
    for (std::size_t i = 0; i < curve.size(); ++i)
        if (std::abs(residuals[i]) > bound && !follows(i - 1, i) && !follows(i + 1, i))
            found.emplace(curve[i].traverse, curve[i].reading);
    if (found.size() <= curve.size() / fewestOnACurve)
        slips.merge(found);
}

/// A traverse that is too short to judge itself, or whose end could be real, is held against the others. The
/// ground varies from one to the next, so the bound is wider.
void addSlipsAmongTraverses(const std::vector<Observation>& all, ReadingPlaces& slips) {
    std::map<Spread, std::vector<double>> bySpread;
    for (const Observation& one : all)
        bySpread[one.spread].push_back(std::log(one.resistivity));
    for (auto& [spread, values] : bySpread)
        std::ranges::sort(values);
    std::map<std::size_t, std::vector<std::size_t>> strays;
    std::map<std::size_t, std::size_t> agreeing;
    for (const Observation& one : all) {
        const std::vector<double>& values = bySpread[one.spread];
        const std::size_t count = values.size();
        if (count < 3)
            continue;
        const double own = std::log(one.resistivity);
        // It must lie beyond all the others, and the nearest two of those must agree.
        const auto [next, nextButOne] = own == values.front() ? std::pair(values[1], values[2])
                                        : own == values.back()
                                            ? std::pair(values[count - 2], values[count - 3])
                                            : std::pair(own, own);
        if (std::abs(next - own) > 2 * std::log(leastSlip) &&
            std::abs(nextButOne - next) < std::log(leastSlip))
            strays[one.traverse].push_back(one.reading);
        agreeing[one.traverse] += std::abs(next - own) < std::log(leastSlip) / 2 ? 1 : 0;
    }
    for (const auto& [traverse, readings] : strays)
        if (readings.size() == 1 && agreeing[traverse] >= 2)
            slips.emplace(traverse, readings.front());
}

} // namespace

double medianSize(std::vector<double> values) {
    for (double& value : values)
        value = std::abs(value);
    std::ranges::sort(values);
    return values[values.size() / 2];
}

Strata robustlyImproved(const LocalFit& fit, Strata strata, const FitLocks& locks, int rounds) {
    for (int round = 0; round < rounds; ++round) {
        std::vector<double> weights = fit.logResiduals(strata);
        const double scale = std::max(2 * medianSize(weights), usualScatter / 2);
        for (double& weight : weights)
            weight = 1 / std::hypot(1, weight / scale);
        strata = fit.improve(strata, locks, LocalFit::Residual::Logarithmic, 30, weights);
    }
    return strata;
}

ReadingPlaces findSlips(const std::vector<Traverse>& traverses, const Monitor& monitor) {
    const std::vector<Observation> all = observationsOf(traverses);
    std::vector<std::vector<Observation>> curves(traverses.size());
    for (const Observation& one : all)
        curves[one.traverse].push_back(one);
    ReadingPlaces slips;
    for (std::vector<Observation>& curve : curves)
        addSlipsOnCurve(std::move(curve), slips, monitor);
    addSlipsAmongTraverses(all, slips);
    return slips;
}

std::vector<Observation> observationsWithout(const std::vector<Traverse>& traverses,
                                             const ReadingPlaces& places) {
    std::vector<Observation> kept = observationsOf(traverses);
    std::erase_if(kept, [&](const Observation& one) { return places.contains({one.traverse, one.reading}); });
    return kept;
}

} // namespace earthmat
