#include "core/soil/equivalents.hpp"

#include "core/soil/profile.hpp"
#include "core/soil/slips.hpp"

#include <random>

namespace earthmat {

namespace {

bool isWithinBounds(const LocalFit& fit, const Strata& strata, const Strata& best) {
    // A locked value may lie beyond the fit's own bounds.
    const auto holds = [](LocalFit::Bounds bounds, double value, double fitted) {
        return value >= std::min(bounds.lowest, fitted) && value <= std::max(bounds.highest, fitted);
    };
    for (std::size_t i = 0; i < strata.resistivities.size(); ++i)
        if (!holds(fit.resistivityBounds(), strata.resistivities[i], best.resistivities[i]))
            return false;
    for (std::size_t i = 0; i < strata.depths.size(); ++i)
        if (!holds(fit.thicknessBounds(), strata.depths[i] - (i > 0 ? strata.depths[i - 1] : 0),
                   best.depths[i] - (i > 0 ? best.depths[i - 1] : 0)))
            return false;
    return true;
}

double misfitOf(const LocalFit& fit, const Strata& strata) {
    double sum = 0;
    for (const double residual : fit.logResiduals(strata))
        sum += std::pow(std::expm1(residual), 2);
    return sum;
}

} // namespace

// Walkers step by the differences between other walkers (ter Braak's differential evolution), which lets them
// run along the narrow valleys in which a thickness trades against a resistivity.
EquivalentSoils equivalentSoils(const Survey& survey, const Soil& like, std::size_t count,
                                const Monitor& monitor) {
    constexpr int generations = 300;
    constexpr std::size_t fewestWalkers = 40;
    const FitLocks locks = survey.model.layers == like.layers ? survey.locks : FitLocks{};
    const std::vector<Observation> observations =
        observationsWithout(survey.traverses, findSlips(survey.traverses, monitor));
    const auto unknowns =
        static_cast<double>(2 * like.layers.size() - 1 - locks.resistivities.size() - locks.depths.size());
    const double freedom = static_cast<double>(observations.size()) - unknowns;
    if (observations.empty() || freedom < 0)
        return {};
    const LocalFit fit(observations);
    const Strata best = fit.improve(strataOf(like), locks, LocalFit::Residual::Relative, 200);
    const double limit = tolerableMisfit(best.misfit, freedom);

    std::mt19937 random(50522); // NOLINT(cert-msc32-c,cert-msc51-cpp): the sample must be repeatable
    std::vector<Strata> walkers(std::max(count, fewestWalkers), best);
    for (int generation = 0; generation < generations; ++generation) {
        monitor.checkpoint();
        for (Strata& walker : walkers) {
            const Strata one = walkers[random() % walkers.size()];
            const Strata other = walkers[random() % walkers.size()];
            const double reach =
                static_cast<double>(1 + random() % 100) / 70 / std::sqrt(std::max(unknowns, 1.0));
            Strata next = walker;
            for (const auto& [values, locked] : {std::pair(&Strata::resistivities, &locks.resistivities),
                                                 std::pair(&Strata::depths, &locks.depths)})
                for (std::size_t i = 0; i < (next.*values).size(); ++i)
                    if (!locked->contains(i))
                        (next.*values)[i] *= std::pow((one.*values)[i] / (other.*values)[i], reach) *
                                             std::exp(1e-5 * (static_cast<double>(random() % 1001) - 500));
            if (isWithinBounds(fit, next, best) && misfitOf(fit, next) <= limit)
                walker = next;
        }
    }
    EquivalentSoils found{{}, scatterOf(best.misfit, freedom)};
    for (std::size_t i = 0; i < count; ++i)
        found.soils.push_back(soilOf(walkers[i].resistivities, walkers[i].depths));
    return found;
}

} // namespace earthmat
