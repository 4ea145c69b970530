#include "core/standards/working.hpp"

#include <numbers>

namespace earthmat {

namespace {

using std::numbers::pi;

/// A factor, and the line that shows how it was found.
struct Factor {
    double value = 0;
    std::string working;
};

/// IEEE 80's n, the effective number of parallel conductors.
Factor parallelConductors(const GridFigures& figures) {
    const double box = figures.sides.x * figures.sides.y;
    const double a = 2 * figures.conductorLength / figures.perimeter;
    const double b = std::sqrt(figures.perimeter / (4 * std::sqrt(figures.area)));
    const double c = std::pow(box / figures.area, 0.7 * figures.area / box);
    const double d = figures.diagonal / norm(figures.sides);
    return {a * b * c * d, worked("n = {} × {} × {} × {} = {}; Ki = 0.644 + 0.148·n = {}", a, b, c, d,
                                  a * b * c * d, 0.644 + 0.148 * a * b * c * d)};
}

void expectIeee80Range(Estimate& estimate, const GridFigures& figures, double n) {
    expectWithin(estimate, verbatim("n"), n, 0, 25);
    expectWithin(estimate, phrase("the depth"), figures.depth, 0.25, 2.5, "m");
    expectWithin(estimate, phrase("the diameter"), figures.diameter, 0, figures.depth / 4, "m");
    expectWithin(estimate, phrase("the spacing"), figures.spacing(), 2.5, 22.5, "m");
    expectWithin(estimate, phrase("the area"), figures.area, 6.25, 10000, "m²");
    expectWithin(estimate, phrase("the rod length"), figures.rods.length, 0, std::sqrt(figures.area) / 5,
                 "m");
}

Factor edgeFactor(const GridFigures& figures) {
    const double n = 2 * figures.conductorLength / figures.perimeter;
    const double spacing = figures.spacing();
    const double value = (std::log(figures.depth / figures.diameter) / 2 + 1 / (2 * figures.depth) +
                          1 / (0.5 + spacing) + (1 - std::pow(0.5, n - 2)) / spacing) /
                         pi;
    return {value,
            worked("ke = [½·ln({0}/{1}) + 1/(2 × {0}) + 1/(0.5 + {2}) + (1 − 0.5^({3} − 2))/{2}]/π = {4}",
                   figures.depth, figures.diameter, spacing, n, value)};
}

Factor densityFactor(const GridFigures& figures) {
    const double edge =
        figures.perimeter + static_cast<double>(figures.rods.onPerimeter) * figures.rods.length;
    const double value = 0.7 + 0.3 * figures.totalLength() / edge;
    return {value, worked("kd = 0.7 + 0.3 × {}/{} = {}", figures.totalLength(), edge, value)};
}

/// S34's k·kd·ρ·I/L, or with the limit for `divisor`, the same solved for L.
Estimate s34Quotient(Estimate estimate, const GridFigures& figures, const Factor& shape, double current,
                     double divisor) {
    const Factor density = densityFactor(figures);
    estimate.source = FormulaSource::S34;
    estimate.value = shape.value * density.value * figures.resistivity * current / divisor;
    estimate.working.insert(estimate.working.end(),
                            {shape.working, density.working,
                             worked("{} × {} × {} × {}/{} = {} ", shape.value, density.value,
                                    figures.resistivity, current, divisor, estimate.value) +
                                 estimate.unit});
    expectWithin(estimate, phrase("the depth"), figures.depth, 0.25, 1, "m");
    return estimate;
}

} // namespace

Estimate ieee80Mesh(const GridFigures& figures, double current) {
    const Factor n = parallelConductors(figures);
    const double irregularity = 0.644 + 0.148 * n.value;
    const double spacing = figures.spacing();
    const double h = figures.depth;
    const double d = figures.diameter;
    const bool edgeRods = figures.rods.onPerimeter >= 4;
    const double kii = edgeRods ? 1 : std::pow(2 * n.value, -2 / n.value);
    const double km = (std::log(spacing * spacing / (16 * h * d) +
                                std::pow(spacing + 2 * h, 2) / (8 * spacing * d) - h / (4 * d)) +
                       kii / std::sqrt(1 + h) * std::log(8 / (pi * (2 * n.value - 1)))) /
                      (2 * pi);
    const double rodWeight = edgeRods ? 1.55 + 1.22 * figures.rods.length / norm(figures.sides) : 1;
    const double length = figures.conductorLength + rodWeight * figures.rods.totalLength();
    const double value = figures.resistivity * km * irregularity * current / length;
    Estimate estimate{
        "ieee80_mesh",
        say("Mesh voltage, IEEE 80"),
        "V",
        value,
        {"Em = ρ·Km·Ki·IG/LM", n.working,
         worked("Km = [ln({0}²/(16 × {1} × {2}) + ({0} + 2 × {1})²/(8 × {0} × {2}) − {1}/(4 × {2})) + "
                "{3}/√(1 + {1}) × ln(8/(π × (2 × {4} − 1)))]/(2π) = {5}",
                spacing, h, d, kii, n.value, km),
         worked("LM = {} + {} × {} = {} m", figures.conductorLength, rodWeight, figures.rods.totalLength(),
                length),
         worked("Em = {} × {} × {} × {}/{} = {} V", figures.resistivity, km, irregularity, current, length,
                value)}};
    expectIeee80Range(estimate, figures, n.value);
    return estimate;
}

Estimate ieee80Step(const GridFigures& figures, double current) {
    const Factor n = parallelConductors(figures);
    const double irregularity = 0.644 + 0.148 * n.value;
    const double spacing = figures.spacing();
    const double ks = (1 / (2 * figures.depth) + 1 / (spacing + figures.depth) +
                       (1 - std::pow(0.5, n.value - 2)) / spacing) /
                      pi;
    const double value = figures.resistivity * ks * irregularity * current /
                         (0.75 * figures.conductorLength + 0.85 * figures.rods.totalLength());
    Estimate estimate{
        "ieee80_step",
        say("Step voltage, IEEE 80"),
        "V",
        value,
        {"Es = ρ·Ks·Ki·IG/(0.75·LC + 0.85·LR)", n.working,
         worked("Ks = [1/(2 × {0}) + 1/({1} + {0}) + (1 − 0.5^({2} − 2))/{1}]/π = {3}", figures.depth,
                spacing, n.value, ks),
         worked("Es = {} × {} × {} × {}/(0.75 × {} + 0.85 × {}) = {} V", figures.resistivity, ks,
                irregularity, current, figures.conductorLength, figures.rods.totalLength(), value)}};
    expectIeee80Range(estimate, figures, n.value);
    return estimate;
}

Estimate s34EdgeTouch(const GridFigures& figures, double current) {
    return s34Quotient({"s34_touch", say("Touch voltage at the edge, S34"), "V", 0, {"E = ke·kd·ρ·I/L"}},
                       figures, edgeFactor(figures), current, figures.totalLength());
}

Estimate s34FenceTouch(const GridFigures& figures, double current) {
    const double edge = edgeFactor(figures).value;
    return s34Quotient({"s34_fence_touch",
                        say("Touch voltage at a separate fence, S34"),
                        "V",
                        0,
                        {say("E = kf·kd·ρ·I/L, for a fence {} from the grid", asLength(2))}},
                       figures, {0.26 * edge, worked("kf = 0.26·ke = 0.26 × {} = {}", edge, 0.26 * edge)},
                       current, figures.totalLength());
}

Estimate s34GradedFenceTouch(const GridFigures& figures, double current, double gap) {
    const double square = gap * gap;
    const double value = (std::log(figures.depth / figures.diameter) / 2 - std::log(square + 0.25) / 2 +
                          std::log(square * square + square) / 4) /
                         pi;
    return s34Quotient(
        {"s34_graded_fence_touch",
         say("Touch voltage at a graded fence, S34"),
         "V",
         0,
         {say("E = kfe·kd·ρ·I/L, for a bonded fence with a grading electrode {} outside it", asLength(1))}},
        figures,
        {value, worked("kfe = [½·ln({0}/{1}) − ½·ln({2}² + 0.5²) + ¼·ln({2}⁴ + {2}²)]/π = {3}", figures.depth,
                       figures.diameter, gap, value)},
        current, figures.totalLength());
}

Estimate s34LengthNeeded(const GridFigures& figures, double current, double touchLimit) {
    return s34Quotient({"s34_length_needed",
                        say("Electrode length needed, S34"),
                        "m",
                        0,
                        {say("L = ke·kd·ρ·I/E, where E is the permissible touch voltage. The design has {}. "
                             "Adding meshes raises kd.",
                             asDistance(figures.totalLength()))}},
                       figures, edgeFactor(figures), current, touchLimit);
}

} // namespace earthmat
