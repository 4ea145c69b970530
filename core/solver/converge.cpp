#include "core/solver/converge.hpp"

#include "core/base/input_error.hpp"
#include "core/base/memory.hpp"
#include "core/base/text.hpp"
#include "core/solver/leakage.hpp"
#include "core/solver/pass.hpp"
#include "core/solver/peaks.hpp"
#include "core/wording/message.hpp"

namespace earthmat {

void refuseIfTooLarge(std::size_t coarsestSegments) {
    // The rest is room for the finer mesh that the error estimate needs.
    constexpr std::size_t mostToStart = mostSegments * 3 / 4;
    if (coarsestSegments > mostToStart)
        throw InputError(say("the earthing system has {} segments or more before refinement, which is over "
                             "the limit of {}; widen the spacing of the conductors",
                             coarsestSegments, mostToStart));
    // Measured on large regular mats, with the refinement and the surface.
    constexpr double bytesPerSegment = 16000;
    const auto gigabytes = [](double bytes) { return fixedText(bytes / 1e9, 1) + " GB"; };
    if (const double needed = bytesPerSegment * static_cast<double>(coarsestSegments);
        needed > usableMemory())
        throw InputError(
            say("the earthing system needs about {} of memory, which is over this computer's limit of {}; "
                "widen the spacing of the conductors, or use a computer with more memory",
                gigabytes(needed), gigabytes(usableMemory())));
}

ConvergedSolution converge(const GreenFunction& soil, const Network& network,
                           const std::vector<VoltageSearch>& searches, const Tolerances& tolerances,
                           const Monitor& monitor) {
    Mesh first = firstMesh(network, soil.layers());
    refuseIfTooLarge(first.segments.size());

    std::vector<Seeds> seeds;
    seeds.reserve(searches.size());
    for (const VoltageSearch& wanted : searches) {
        monitor.checkpoint();
        seeds.push_back(seedsFor(wanted, network));
    }

    const auto solve = [&](Mesh mesh, int count) {
        const Monitor part = progressOfPass(monitor, count);
        Pass pass{Solution(soil, std::move(mesh), network.electrodes.size(), part)};
        for (std::size_t i = 0; i < searches.size(); ++i) {
            // A seed that is dropped wrongly costs only time, when all the ground is searched at the end.
            if (count == 0 && tolerances.searchesAll)
                seeds[i] = likelySeeds(pass.solution, searches[i], std::move(seeds[i]), part);
            pass.peaks.push_back(findPeaks(pass.solution, searches[i], seeds[i], part));
        }
        return pass;
    };

    Pass coarse = solve(std::move(first), 0);
    for (int count = 1;; ++count) {
        const Mesh& mesh = coarse.solution.mesh();
        const SplitPlan splits(soil, coarse.solution, tolerances.resistance,
                               goalsOf(searches, coarse, tolerances), monitor);
        Mesh finer = refine(mesh, splits.marked());
        const std::size_t size = finer.segments.size();
        const bool unchanged = size == mesh.segments.size();
        Pass fine = unchanged ? coarse : solve(std::move(finer), count);

        ConvergedSolution result = compare(soil, coarse, fine, splits, searches, tolerances, monitor);
        const auto finished = [&] {
            return (result.withinTolerance && size >= leastTrustedMesh) || unchanged ||
                   size + 2 >= mostSegments || count == mostPasses;
        };
        if (finished() && tolerances.searchesAll &&
            addMissedPeaks(soil, &coarse, fine, searches, worstVoltagesOf(fine), seeds, tolerances,
                           monitor)) {
            result = compare(soil, coarse, fine, splits, searches, tolerances, monitor);
            if (unchanged && !result.withinTolerance && count < mostPasses)
                continue; // the new places have had no say yet in what is split
        }
        if (finished())
            return result;
        coarse = std::move(fine);
    }
}

} // namespace earthmat
