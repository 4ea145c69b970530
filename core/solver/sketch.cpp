#include "core/solver/sketch.hpp"

#include "core/solver/pass.hpp"
#include "core/solver/peaks.hpp"

namespace earthmat {

namespace {

/// The longest segments are split first, as far as a whole matrix stays quick. Which they are goes by steps,
/// so that a small change to the metal leaves the rest of the mesh as it was.
std::optional<Mesh> meshToSketch(const Network& network, const Layers& layers) {
    constexpr std::size_t mostWhenSplit = 700;
    constexpr std::size_t mostToSketch = 1600;
    Mesh mesh = firstMesh(network, layers);
    if (mesh.segments.size() > mostToSketch)
        return std::nullopt;
    for (const double shortest : {0.0, 2.1, 4.1, 8.1}) {
        std::vector<bool> marked;
        std::size_t count = 0;
        for (const Segment& segment : mesh.segments) {
            marked.push_back(segment.length() > shortest);
            count += marked.back() ? piecesOnRefining(mesh, segment) : 1;
        }
        if (count <= mostWhenSplit || shortest > 8) {
            mesh = refine(mesh, marked);
            break;
        }
    }
    for (int pass = 1; pass < 4 && mesh.segments.size() < leastTrustedMesh; ++pass)
        mesh = refine(mesh, std::vector(mesh.segments.size(), true));
    return mesh;
}

} // namespace

std::optional<ConvergedSolution> sketch(const std::shared_ptr<const GreenFunction>& soil,
                                        const Network& network, const std::vector<VoltageSearch>& searches,
                                        std::shared_ptr<const FactoredMesh>& factored,
                                        const Monitor& monitor) {
    std::optional<Mesh> mesh = meshToSketch(network, soil->layers());
    if (mesh && (!factored || !factored->serves(*soil, mesh->segments)))
        factored = FactoredMesh::of(soil, mesh->segments, monitor);
    if (!mesh || !factored)
        return std::nullopt;
    Leakage leakage = factored->solve(mesh->segments, network.electrodes.size(), monitor);
    if (!(leakage.rises.front() > 0))
        return std::nullopt;
    ConvergedSolution result{Solution(*soil, std::move(*mesh), std::move(leakage))};
    for (const VoltageSearch& wanted : searches) {
        Seeds seeds = seedsFor(wanted, network);
        if (std::size_t index = 0; wanted.kind == VoltageKind::Step && seeds.places.size() > 100)
            std::erase_if(seeds.places, [&index](const Peak&) { return index++ % 5 != 0; });
        const std::vector<Peak> peaks = findPeaks(result.solution, wanted, seeds, monitor, Climbing::Quick);
        result.worstCases.push_back(peaks.empty() ? std::nullopt : std::optional(WorstCase{peaks.front()}));
    }
    return result;
}

std::optional<ConvergedSolution> sketch(const GreenFunction& soil, const Network& network,
                                        const std::vector<VoltageSearch>& searches, const Monitor& monitor) {
    std::shared_ptr<const FactoredMesh> factored;
    return sketch({std::shared_ptr<void>(), &soil}, network, searches, factored, monitor);
}

} // namespace earthmat
