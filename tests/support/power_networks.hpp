#pragma once

#include "tests/support/studies.hpp"

namespace earthmat::test {

/// One ACSR earth wire, 10.7 m from the phase.
inline LineSection towerLine(double length, double footing = 10, double span = 300) {
    return {.length = length,
            .span = span,
            .footing = footing,
            .phase = Vec2{3.8, 16},
            .wires = {{{0, 26}, 0.00039, 0.0055}}};
}

/// One insulated screen around the faulted core.
inline LineSection screenedRun(double length, double resistance = 0.0005, double radius = 0.02) {
    return {.length = length, .phase = Vec2{0, -1}, .wires = {{{0, -1}, resistance, radius}}};
}

/// `smallMat`, with a line "L1" to the site "North", which supplies its one fault. Nothing is left blank.
inline Design suppliedBy(const LineSection& section, double current = 1000, double farEarth = 0.5) {
    Design design = smallMat();
    design.network = {{{"North", farEarth}}, {{"L1", "main", "North", {section}}}};
    design.faults = {{.name = "f", .xOverR = 0, .backupDuration = 1, .infeeds = {{"North", current}}}};
    return design;
}

/// Carson's leading terms at 50 Hz in 100 Ω·m, in ohms for each metre.
inline std::complex<double> carson(double distance) {
    const double omegaMu = 2 * std::numbers::pi * 50 * 4e-7 * std::numbers::pi;
    return {omegaMu / 8, omegaMu / (2 * std::numbers::pi) * std::log(658 * std::sqrt(100.0 / 50) / distance)};
}

} // namespace earthmat::test
