// Times the optimiser and the remedies, and sets the optimiser beside the best evenly spaced design that
// keeps to good practice, found by trying them all. Prints the tables of docs/assistant.md.

#include "core/assistant/optimiser.hpp"
#include "core/assistant/remedies.hpp"
#include "core/editing/patterns.hpp"
#include "core/io/project_file.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/programs.hpp"

#include <fmt/core.h>

#include <chrono>

namespace {

using namespace earthmat;

/// Up to 16 conductors each way, and up to 64 rods of three lengths spread around the outline.
double bestEvenLength(const Design& given) {
    const GridSite site(given);
    std::vector<std::pair<double, Design>> designs;
    const Ring outline(site.outlines[0].begin(), site.outlines[0].end() - 1);
    for (int across = 2; across <= 16; ++across)
        for (int up = 2; up <= 16; ++up)
            for (const int rods : {0, 4, 6, 8, 12, 16, 24, 32, 48, 64})
                for (const double length : {3.0, 5.0, site.longestRod}) {
                    Design design = essentialsOf(given);
                    design.conductors = {};
                    design.grids = {Grid{.outline = outline,
                                         .depth = site.depth(),
                                         .section = site.wire.section,
                                         .count = std::array{across, up}}};
                    design.rods = rodsByCount(site.outlines[0], rods, site.rodAt({}, length));
                    if (rods > 0 || length == 3)
                        designs.emplace_back(buildNetwork(wiresOf(design)).length(), design);
                }
    std::ranges::stable_sort(designs, {}, &std::pair<double, Design>::first);
    for (const auto& [length, design] : designs)
        if (breachesOf(design, buildNetwork(wiresOf(design))).empty() &&
            utilisationOf(runStudy(design, Accuracy::Draft)).use < 1.01 &&
            runStudy(design).verdict == Verdict::Pass)
            return length;
    return NAN;
}

class Stopwatch {
public:
    double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

void printOptimum(const std::string& name, const Design& design, bool withEven) {
    const Stopwatch watch;
    const Optimum optimum = optimise(design);
    const double seconds = watch.seconds();
    fmt::print("| {} | {} | {:.0f} s | {} |\n", name,
               optimum.best ? costText(optimum.best->candidate.cost, design) + ": " +
                                  quantitiesText(optimum.best->candidate.quantities, design.display.units) +
                                  optimum.best->candidate.caution()
                            : optimum.obstacle,
               seconds, withEven ? fmt::format("{:.0f} m", bestEvenLength(design)) : "");
    std::fflush(stdout);
}

void printRemedies(const std::string& name, const Design& design) {
    const Stopwatch watch;
    std::optional<double> shown;
    std::optional<double> proven;
    const RemedyList found = findRemedies(design, {}, [&](const RemedyList& list) {
        shown = shown.value_or(watch.seconds());
        if (std::ranges::any_of(list.remedies, &Remedy::serves))
            proven = proven.value_or(watch.seconds());
    });
    fmt::print("| {} | {:.1f} s | {:.0f} s | {:.0f} s | {} |\n", name, shown.value_or(NAN),
               proven.value_or(NAN), watch.seconds(),
               found.remedies.empty() || !found.remedies.front().serves() ? "none"
                                                                          : found.remedies.front().title);
    std::fflush(stdout);
}

/// The frost is the worst of its seasons, and the first fault the largest.
Design withManyCases(Design design) {
    for (int i = 0; i < 7; ++i)
        design.seasons.push_back(
            {fmt::format("season {}", i), 0.1 + 0.095 * i, std::array{2.0, 10.0, 0.5, 4.0}.at(i % 4)});
    for (int i = 1; i < 20; ++i) {
        Fault fault = design.faults.front();
        fault.name = fmt::format("fault {}", i);
        fault.current -= 500 * i;
        fault.duration += 0.01 * i;
        design.faults.push_back(fault);
    }
    return design;
}

} // namespace

int main(int argc, char** argv) {
    const bool withEven = argc < 2 || std::string_view(argv[1]) != "--quick";
    const Design substation =
        loadProject(test::sourcePath("tests/data/version1/us-substation.earthmat")).project.design;
    Design frozen = substation;
    frozen.seasons.front().depth = 30 * metresPerInch;
    fmt::print("| Case | First shown | First pass confirmed | All | Cheapest |\n|---|---|---|---|---|\n");
    printRemedies("US substation, 30 in of frost", frozen);
    printRemedies("The same, 8 seasons by 20 faults", withManyCases(frozen));

    fmt::print("\n| Case | Optimised | Time | Best evenly spaced |\n|---|---|---|---|\n");
    for (const auto& [name, current] :
         {std::pair("ieee80-b1", 3180), {"l-shape", 1000}, {"three-layers", 400}}) {
        Design design = test::solverCase(name);
        design.faults[0].current = current;
        printOptimum(fmt::format("`{}`, {} A", name, current), design, withEven);
    }
    printOptimum("US substation", substation, false);
}
