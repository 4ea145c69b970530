#include "core/standards/interpolation.hpp"
#include "core/standards/working.hpp"

#include <array>
#include <numbers>

namespace earthmat {

namespace {

using std::numbers::pi;

/// Of two electrodes in parallel that share some of their ground.
double combined(double one, double other, double mutual) {
    return (one * other - mutual * mutual) / (one + other - 2 * mutual);
}

std::string combinedWorking(double one, double other, double mutual) {
    return worked("R = ({0} × {1} − {2}²)/({0} + {1} − 2 × {2}) = {3} Ω", one, other, mutual,
                  combined(one, other, mutual));
}

/// No electrode can raise another's potential above its own, so a mutual resistance over either's own shows
/// that the formula has broken down.
void expectMutualBelow(Estimate& estimate, double grid, double rods, double mutual) {
    if (mutual > std::min(grid, rods))
        estimate.departs(message("mutual_over_own",
                                 "the mutual resistance of {} is over that of the grid or the rods alone, {}",
                                 asResistance(mutual), asResistance(std::min(grid, rods))));
}

/// For the formulas that take a grid as a disc at the surface. They overstate the resistance of a small grid,
/// whose depth is no longer slight, and they credit little of what long rods add.
Estimate asFlatDisc(Estimate estimate, const GridFigures& figures) {
    const double side = std::sqrt(figures.area);
    expectWithin(estimate, phrase("the area"), figures.area, 400, HUGE_VAL, "m²");
    if (figures.rods.length > side / 2)
        estimate.departs(message("rods_dominate", "the rods are over half as long as the grid is wide"));
    else
        expectWithin(estimate, phrase("the rod length"), figures.rods.length, 0, side / 5, "m");
    return estimate;
}

/// The mean distance from a rod to the nearest other.
double rodSpacingOf(const RodFigures& rods) {
    double spacing = 0;
    for (const Vec2& rod : rods.places) {
        double nearest = std::numeric_limits<double>::infinity();
        for (const Vec2& other : rods.places)
            if (&rod != &other)
                nearest = std::min(nearest, distance(rod, other));
        spacing += nearest / rods.count();
    }
    return spacing;
}

/// Annex J's formulas are for a conductor at the surface.
void expectAtSurface(Estimate& estimate, const GridFigures& figures) {
    if (figures.depth > figures.diameter)
        estimate.departs(message("depth_ignored", "the formula takes no account of the burial depth"));
}

Estimate discAndLength(const char* key, const std::string& title, const GridFigures& figures, double length) {
    const double radius = std::sqrt(figures.area / pi);
    const double value = figures.resistivity / (4 * radius) + figures.resistivity / length;
    return {key,
            title,
            "Ω",
            value,
            {"R = ρ/(4r) + ρ/L", worked("r = √({}/π) = {} m", figures.area, radius),
             worked("R = {0}/(4 × {1}) + {0}/{2} = {3} Ω", figures.resistivity, radius, length, value)}};
}

double annexJDiameter(const GridFigures& figures) {
    return figures.width ? *figures.width / 2 : figures.diameter;
}

} // namespace

Estimate laurent(const GridFigures& figures) {
    Estimate estimate = discAndLength("laurent", say("Resistance, Laurent"), figures, figures.totalLength());
    expectWithin(estimate, phrase("the depth"), figures.depth, 0, 0.25, "m");
    return asFlatDisc(estimate, figures);
}

Estimate s34Grid(const GridFigures& figures) {
    GridFigures alone = figures;
    alone.rods = {};
    return asFlatDisc(
        takenFrom(FormulaSource::S34,
                  discAndLength("s34_resistance", say("Resistance, S34 grid"), alone, alone.conductorLength)),
        alone);
}

Estimate sverak(const GridFigures& figures) {
    const double value = figures.resistivity * (1 / figures.totalLength() +
                                                (1 + 1 / (1 + figures.depth * std::sqrt(20 / figures.area))) /
                                                    std::sqrt(20 * figures.area));
    Estimate estimate{
        "sverak",
        say("Resistance, Sverak"),
        "Ω",
        value,
        {"R = ρ·[1/LT + (1 + 1/(1 + h·√(20/A)))/√(20·A)]",
         worked("R = {0} × [1/{1} + (1 + 1/(1 + {2} × √(20/{3})))/√(20 × {3})] = {4} Ω", figures.resistivity,
                figures.totalLength(), figures.depth, figures.area, value)}};
    expectWithin(estimate, phrase("the depth"), figures.depth, 0.25, 2.5, "m");
    return asFlatDisc(estimate, figures);
}

Estimate schwarz(const GridFigures& figures) {
    const double side = std::sqrt(figures.area);
    const double x = figures.sides.x / figures.sides.y;
    const std::array depths{0.0, side / 10, side / 6};
    const double k1 =
        interpolated(depths, std::array{1.41 - 0.04 * x, 1.20 - 0.05 * x, 1.13 - 0.05 * x}, figures.depth);
    const double k2 =
        interpolated(depths, std::array{5.50 + 0.15 * x, 4.68 + 0.10 * x, 4.40 - 0.05 * x}, figures.depth);
    const double length = figures.conductorLength;
    const double shape = k1 * length / side - k2;
    // At the surface, the conductor's own radius stands for √(d·h).
    const double radius = std::max(std::sqrt(figures.diameter * figures.depth), figures.diameter / 2);
    const double grid = figures.resistivity / (pi * length) * (std::log(2 * length / radius) + shape);
    Estimate estimate{
        "schwarz",
        say("Resistance, Schwarz"),
        "Ω",
        grid,
        {"R1 = ρ/(π·LC)·[ln(2·LC/√(d·h)) + k1·LC/√A − k2]",
         say("k1 = {} and k2 = {}, for sides in the ratio {}", figureText(k1), figureText(k2), figureText(x)),
         worked("R1 = {0}/(π × {1}) × [ln(2 × {1}/{2}) + {3} × {1}/{4} − {5}] = {6} Ω", figures.resistivity,
                length, radius, k1, side, k2, grid)}};
    expectWithin(estimate, phrase("the depth"), figures.depth, 0, depths.back(), "m");
    expectWithin(estimate, phrase("the ratio of the sides"), x, 1, 8);
    const RodFigures& rods = figures.rods;
    if (rods.places.empty())
        return estimate;
    const double bed = rods.resistivity / (2 * pi * rods.totalLength()) *
                       (std::log(8 * rods.length / rods.diameter) - 1 +
                        2 * k1 * rods.length / side * std::pow(std::sqrt(rods.count()) - 1, 2));
    const double mutual = rods.resistivity / (pi * length) * (std::log(2 * length / rods.length) + shape + 1);
    estimate.value = combined(grid, bed, mutual);
    expectMutualBelow(estimate, grid, bed, mutual);
    expectWithin(estimate, phrase("the rod spacing"), rodSpacingOf(rods), rods.length, HUGE_VAL, "m");
    estimate.working.insert(
        estimate.working.end(),
        {worked("R2 = {0}/(2π × {1} × {2}) × [ln(8 × {2}/{3}) − 1 + 2 × {4} × {2}/{5} × (√{1} − 1)²] = {6} Ω",
                rods.resistivity, rods.count(), rods.length, rods.diameter, k1, side, bed),
         worked("Rm = {0}/(π × {1}) × [ln(2 × {1}/{2}) + {3} × {1}/{4} − {5} + 1] = {6} Ω", rods.resistivity,
                length, rods.length, k1, side, k2, mutual),
         combinedWorking(grid, bed, mutual)});
    return estimate;
}

Estimate s34Rod(const RodFigures& rods) {
    const double value =
        rods.resistivity / (2 * pi * rods.length) * (std::log(8 * rods.length / rods.diameter) - 1);
    return takenFrom(FormulaSource::S34, {"s34_rod",
                                          say("Resistance, S34 rod"),
                                          "Ω",
                                          value,
                                          {"R′ = ρ/(2π·l)·(ln(8·l/d) − 1)",
                                           worked("R′ = {0}/(2π × {1}) × (ln(8 × {1}/{2}) − 1) = {3} Ω",
                                                  rods.resistivity, rods.length, rods.diameter, value)}});
}

Estimate s34RodGroup(const RodFigures& rods, std::optional<double> chartFactor) {
    const double spacing = rodSpacingOf(rods);
    double nearness = 0;
    for (const Vec2& rod : rods.places)
        for (const Vec2& other : rods.places)
            if (&rod != &other)
                nearness += 1 / distance(rod, other) / rods.count();
    const Estimate single = s34Rod(rods);
    const double hemisphere = rods.resistivity / (2 * pi * single.value);
    const double k = chartFactor.value_or(spacing * nearness);
    const double value = single.value / rods.count() * (1 + k * hemisphere / spacing);
    Estimate estimate{"s34_rod_group",
                      say("Resistance, S34 rod group"),
                      "Ω",
                      value,
                      {say("R = R′/N·(1 + k·rh/a), where k is the mean over the rods of Σ a/distance"),
                       single.working.back(),
                       worked("rh = {}/(2π × {}) = {} m", rods.resistivity, single.value, hemisphere),
                       worked("R = {}/{} × (1 + {} × {}/{}) = {} Ω", single.value, rods.count(), k,
                              hemisphere, spacing, value)}};
    estimate.source = FormulaSource::S34;
    expectWithin(estimate, phrase("the rod spacing"), spacing, rods.length, spacing + rods.length, "m");
    return estimate;
}

Estimate s34GridWithRods(const GridFigures& figures, std::optional<double> chartFactor) {
    const Estimate grid = s34Grid(figures);
    const Estimate rods =
        figures.rods.places.size() > 1 ? s34RodGroup(figures.rods, chartFactor) : s34Rod(figures.rods);
    const double b = figures.width ? *figures.width / pi : figures.diameter / 2;
    const double mutual = grid.value - figures.resistivity / (pi * figures.conductorLength) *
                                           (std::log(figures.rods.length / b) - 1);
    Estimate estimate{"s34_grid_with_rods",
                      say("Resistance, S34 grid with rods"),
                      "Ω",
                      combined(grid.value, rods.value, mutual),
                      {say("R = (R1·R2 − R12²)/(R1 + R2 − 2·R12), where R12 = R1 − ρ/(π·L)·(ln(l/b) − 1)"),
                       say("R1 = {} Ω for the grid, and R2 = {} Ω for the rods", figureText(grid.value),
                           figureText(rods.value)),
                       worked("R12 = {} − {}/(π × {}) × (ln({}/{}) − 1) = {} Ω", grid.value,
                              figures.resistivity, figures.conductorLength, figures.rods.length, b, mutual),
                       combinedWorking(grid.value, rods.value, mutual)},
                      rods.misfits,
                      {},
                      FormulaSource::S34,
                      rods.departures};
    for (const Message& departure : grid.departures)
        estimate.departs(departure);
    expectMutualBelow(estimate, grid.value, rods.value, mutual);
    return estimate;
}

Estimate s34Plate(double resistivity, double area, double depth) {
    const double radius = std::sqrt(area / pi);
    const double value = resistivity / (8 * radius) * (1 + radius / (2.5 * depth + radius));
    return takenFrom(FormulaSource::S34,
                     {"s34_plate",
                      say("Resistance, S34 plate"),
                      "Ω",
                      value,
                      {"R = ρ/(8r)·(1 + r/(2.5·h + r))", worked("r = √({}/π) = {} m", area, radius),
                       worked("R = {0}/(8 × {1}) × (1 + {1}/(2.5 × {2} + {1})) = {3} Ω", resistivity, radius,
                              depth, value)}});
}

Estimate enMesh(const GridFigures& figures) {
    const double across = 2 * std::sqrt(figures.area / pi);
    const double value = figures.resistivity / (2 * across);
    return asFlatDisc(takenFrom(FormulaSource::AnnexJ,
                                {"en_mesh",
                                 say("Resistance, EN J.2 mesh"),
                                 "Ω",
                                 value,
                                 {say("R = ρ/(2D), where D is the diameter of a circle of the same area"),
                                  worked("R = {}/(2 × {}) = {} Ω", figures.resistivity, across, value)}}),
                      figures);
}

Estimate enRing(const GridFigures& figures) {
    const double across = figures.conductorLength / pi;
    const double value =
        figures.resistivity / (pi * pi * across) * std::log(2 * pi * across / annexJDiameter(figures));
    Estimate estimate{"en_ring",
                      say("Resistance, EN J.2 ring"),
                      "Ω",
                      value,
                      {say("R = ρ/(π²·D)·ln(2π·D/d), where D = L/π"),
                       worked("R = {0}/(π² × {1}) × ln(2π × {1}/{2}) = {3} Ω", figures.resistivity, across,
                              annexJDiameter(figures), value)}};
    estimate.source = FormulaSource::AnnexJ;
    expectWithin(estimate, phrase("the ratio of the sides"), figures.sides.x / figures.sides.y, 1, 2);
    expectAtSurface(estimate, figures);
    return estimate;
}

Estimate enStrip(const GridFigures& figures) {
    const double length = figures.conductorLength;
    const double value = figures.resistivity / (pi * length) * std::log(2 * length / annexJDiameter(figures));
    Estimate estimate{
        "en_strip",
        say("Resistance, EN J.2 strip"),
        "Ω",
        value,
        {"R = ρ/(π·L)·ln(2L/d)", worked("R = {0}/(π × {1}) × ln(2 × {1}/{2}) = {3} Ω", figures.resistivity,
                                        length, annexJDiameter(figures), value)}};
    estimate.source = FormulaSource::AnnexJ;
    expectAtSurface(estimate, figures);
    if (figures.diagonal < 0.9 * length)
        estimate.departs(message("not_straight", "the conductor is not one straight run"));
    return estimate;
}

Estimate enRod(const RodFigures& rods) {
    const double value =
        rods.resistivity / (2 * pi * rods.length) * std::log(4 * rods.length / rods.diameter);
    return takenFrom(FormulaSource::AnnexJ, {"en_rod",
                                             say("Resistance, EN J.2 rod"),
                                             "Ω",
                                             value,
                                             {"R = ρ/(2π·L)·ln(4L/d)",
                                              worked("R = {0}/(2π × {1}) × ln(4 × {1}/{2}) = {3} Ω",
                                                     rods.resistivity, rods.length, rods.diameter, value)}});
}

} // namespace earthmat
