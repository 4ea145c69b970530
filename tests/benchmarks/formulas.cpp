// Sets the analytical formulas beside the solver on seeded electrodes and soils, and prints how far apart
// they were. A second argument lists every result that is shown.

#include "core/standards/suitability.hpp"
#include "core/study/study.hpp"
#include "tests/support/formula_sweep.hpp"

#include <fmt/format.h>

#include <map>

namespace {

using namespace earthmat;

std::string spreadOf(std::vector<double> differences) {
    if (differences.empty())
        return "none";
    std::ranges::sort(differences);
    return fmt::format("{:3}: {:+.0f} to {:+.0f} %", differences.size(), 100 * differences.front(),
                       100 * differences.back());
}

} // namespace

int main(int argc, char** argv) {
    const unsigned designs = argc > 1 ? std::atoi(argv[1]) : 800;
    std::map<std::string, std::array<std::vector<double>, 3>> differences;
    for (unsigned seed = 0; seed < designs; ++seed) {
        const Design design = test::sweptDesign(seed);
        const Study study = runStudy(design, Accuracy::Draft);
        for (const auto* estimates : {&study.estimates, &study.faults.front().estimates})
            for (const Estimate& estimate : *estimates) {
                const std::optional<double> difference = estimate.difference();
                if (!difference || !suitsElectrode(estimate))
                    continue;
                const std::size_t column = !estimate.misfits.empty()       ? 2
                                           : design.soil.layers.size() > 1 ? 1
                                                                           : 0;
                differences[estimate.key].at(column).push_back(*difference);
                if (argc > 2)
                    fmt::print("{} {} {} {:+.0f} | {} | {}\n", seed, estimate.key, column, 100 * *difference,
                               estimate.resistivityBasis.text(), rangeText(estimate));
            }
    }
    fmt::print("{:<24}{:<24}{:<24}{}\n", "Formula", "In range, uniform", "In range, layered", "Out of range");
    for (const auto& [key, columns] : differences)
        fmt::print("{:<24}{:<24}{:<24}{}\n", key, spreadOf(columns[0]), spreadOf(columns[1]),
                   spreadOf(columns[2]));
}
