#include "core/solver/converge.hpp"

#include "core/base/input_error.hpp"
#include "core/solver/climb.hpp"
#include "core/solver/leakage.hpp"
#include "core/solver/peaks.hpp"
#include "core/solver/roughness.hpp"

#include <numeric>

namespace earthmat {

namespace {

/// A mesh up to this size is split everywhere: choosing would cost more than it saves.
constexpr std::size_t smallMesh = 300;
/// Two meshes coarser than this can agree by chance.
constexpr std::size_t leastTrustedMesh = 100;
constexpr int mostPasses = 12;
/// The integration's own error, which no comparison of meshes shows.
constexpr double integrationError = 2e-4;
/// The share of each tolerance that may be left in segments that a pass does not split.
constexpr double unsplitAllowance = 0.25;

struct Pass {
    Solution solution;
    /// For each hazard.
    std::vector<std::vector<Peak>> peaks;
};

/// The error that each hazard may have, in volts per ampere.
std::vector<double> allowedErrors(const std::vector<Hazard>& hazards, const Pass& pass,
                                  const Tolerances& tolerances) {
    const auto worst = [&](std::size_t i) {
        return pass.peaks[i].empty() ? 0 : pass.peaks[i].front().voltage;
    };
    std::vector<double> allowed;
    for (std::size_t i = 0; i < hazards.size(); ++i) {
        double scale = worst(i);
        for (std::size_t j = 0; j < hazards.size(); ++j)
            if (hazards[j].leading && hazards[j].kind == hazards[i].kind)
                scale = std::max(scale, worst(j));
        allowed.push_back(scale *
                          (hazards[i].kind == HazardKind::Touch ? tolerances.touch : tolerances.step));
    }
    return allowed;
}

/// Marks the segments with the largest effects until the others' add up to no more than `allowed`.
void markLargest(const std::vector<double>& effects, double allowed, std::vector<bool>& marked) {
    std::vector<double> ascending = effects;
    std::ranges::sort(ascending);
    double left = 0;
    const auto first =
        std::ranges::find_if(ascending, [&](double effect) { return (left += effect) > allowed; });
    if (first == ascending.end())
        return;
    // A little below the cut, so that twins in a symmetrical mat are treated alike.
    for (std::size_t i = 0; i < effects.size(); ++i)
        if (effects[i] >= *first * 0.98)
            marked[i] = true;
}

/// Which segments one pass splits, and what error may hide in those that it leaves whole.
class Choice {
public:
    Choice(const GreenFunction& soil, const Pass& pass, const std::vector<double>& allowed,
           const Tolerances& tolerances, const Monitor& monitor)
        : marked_(pass.solution.mesh().segments.size(), pass.solution.mesh().segments.size() <= smallMesh) {
        if (marked_.front())
            return;
        roughness_.emplace(soil, pass.solution, monitor);
        // Whatever the resistance loses can show in a touch voltage in the same proportion.
        markLargest(resistanceEffects(),
                    2 * unsplitAllowance * tolerances.resistance * pass.solution.resistance(), marked_);
        for (std::size_t hazard = 0; hazard < allowed.size(); ++hazard)
            for (const Peak& peak : pass.peaks[hazard]) {
                monitor.checkpoint();
                markLargest(effectsAt(peak), unsplitAllowance * allowed[hazard], marked_);
            }
    }

    const std::vector<bool>& marked() const { return marked_; }
    double leftInResistance() const { return roughness_ ? unmarkedSum(resistanceEffects()) : 0; }
    double leftAt(const Peak& peak) const { return roughness_ ? unmarkedSum(effectsAt(peak)) : 0; }

    /// Unmarks the least useful segments until the finer mesh is within the limit.
    void keepWithinLimit(const Mesh& mesh) {
        std::size_t size = 0;
        for (std::size_t i = 0; i < marked_.size(); ++i)
            size += marked_[i] ? piecesOnRefining(mesh, mesh.segments[i]) : 1;
        if (size <= mostSegments)
            return;
        std::vector<std::size_t> order(marked_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {}, [&](std::size_t i) { return roughness_->effectOnResistance(i); });
        for (const std::size_t i : order)
            if (size > mostSegments && marked_[i]) {
                marked_[i] = false;
                size -= piecesOnRefining(mesh, mesh.segments[i]) - 1;
            }
    }

private:
    std::vector<double> resistanceEffects() const {
        std::vector<double> effects(marked_.size());
        for (std::size_t i = 0; i < effects.size(); ++i)
            effects[i] = roughness_->effectOnResistance(i);
        return effects;
    }

    std::vector<double> effectsAt(const Peak& peak) const {
        std::vector<double> effects(marked_.size());
        for (std::size_t i = 0; i < effects.size(); ++i)
            effects[i] = roughness_->effectAt(i, peak.at);
        return effects;
    }

    double unmarkedSum(const std::vector<double>& effects) const {
        double sum = 0;
        for (std::size_t i = 0; i < effects.size(); ++i)
            sum += marked_[i] ? 0 : effects[i];
        return sum;
    }

    std::vector<bool> marked_;
    std::optional<Roughness> roughness_;
};

/// Each split takes away more than half of a segment's error, so the change between two passes bounds what is
/// left in the segments that were split. What is left in the others is added. Two passes can also agree at
/// one place by chance, so the roughness of the finer one there sets a floor.
ConvergedSolution compare(const GreenFunction& soil, const Pass& coarse, const Pass& fine,
                          const Choice& choice, const std::vector<Hazard>& hazards,
                          const Tolerances& tolerances) {
    ConvergedSolution result{fine.solution};
    const double resistance = fine.solution.resistance();
    const double leftEverywhere = choice.leftInResistance() / resistance + integrationError;
    result.resistanceError = std::abs(coarse.solution.resistance() / resistance - 1) + leftEverywhere;
    result.withinTolerance = result.resistanceError <= tolerances.resistance;

    const std::vector<double> allowed = allowedErrors(hazards, fine, tolerances);
    for (std::size_t i = 0; i < hazards.size(); ++i) {
        if (fine.peaks[i].empty()) {
            result.worstCases.emplace_back();
            continue;
        }
        const Peak& worst = fine.peaks[i].front();
        const double change =
            std::max(std::abs(worst.voltage - coarse.peaks[i].front().voltage),
                     std::abs(worst.voltage - voltageOf(coarse.solution, hazards[i], worst.at, worst.to)));
        const double floor = Roughness(soil, fine.solution, {}, worst.at).totalEffectAt(worst.at);
        const double error = std::max(change + choice.leftAt(worst), floor) + leftEverywhere * worst.voltage;
        result.worstCases.emplace_back(WorstCase{worst, worst.voltage > 0 ? error / worst.voltage : 0});
        result.withinTolerance = result.withinTolerance && error <= allowed[i];
    }
    return result;
}

} // namespace

void refuseIfTooLarge(std::size_t coarsestSegments) {
    // The rest is room for the finer mesh that the error estimate needs.
    constexpr std::size_t mostToStart = mostSegments * 3 / 4;
    if (coarsestSegments > mostToStart)
        throw InputError("the metal makes " + std::to_string(coarsestSegments) +
                         " segments or more before refinement, past the limit of " +
                         std::to_string(mostToStart) + "; widen the spacing of the conductors");
}

ConvergedSolution converge(const GreenFunction& soil, const Network& network,
                           const std::vector<Hazard>& hazards, const Tolerances& tolerances,
                           const Monitor& monitor) {
    Mesh first = initialMesh(network, soil.layers().boundaries());
    refuseIfTooLarge(first.segments.size());

    std::vector<Seeds> seeds;
    seeds.reserve(hazards.size());
    for (const Hazard& hazard : hazards)
        seeds.push_back(seedsFor(hazard, network));

    // The number of passes is not known beforehand, so each takes a share of what is left of the bar.
    const auto progressOf = [&](int pass) {
        return monitor.part(1 - std::pow(0.65, pass), 1 - std::pow(0.65, pass + 1));
    };
    const auto solve = [&](Mesh mesh, const Monitor& part) {
        Pass pass{Solution(soil, std::move(mesh), network.electrodes.size(), part)};
        for (std::size_t i = 0; i < hazards.size(); ++i)
            pass.peaks.push_back(findPeaks(pass.solution, hazards[i], seeds[i], part));
        return pass;
    };

    Pass coarse = solve(std::move(first), progressOf(0));
    for (int count = 1;; ++count) {
        const Mesh& mesh = coarse.solution.mesh();
        Choice choice(soil, coarse, allowedErrors(hazards, coarse, tolerances), tolerances, monitor);
        choice.keepWithinLimit(mesh);
        Mesh finer = refine(mesh, choice.marked());
        const std::size_t size = finer.segments.size();
        const bool unchanged = size == mesh.segments.size();
        Pass fine = unchanged ? coarse : solve(std::move(finer), progressOf(count));

        ConvergedSolution result = compare(soil, coarse, fine, choice, hazards, tolerances);
        if ((result.withinTolerance && size >= leastTrustedMesh) || unchanged || size + 2 >= mostSegments ||
            count == mostPasses)
            return result;
        coarse = std::move(fine);
    }
}

} // namespace earthmat
