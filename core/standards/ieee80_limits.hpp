#pragma once

#include "core/model/criteria.hpp"
#include "core/model/ground.hpp"

namespace earthmat::ieee80 {

/// The shock durations, in seconds, for which the body current formula holds.
inline constexpr double shortestShock = 0.03;
inline constexpr double longestShock = 3;

/// What a foot stands on: a layer of this resistivity, scaled by Cs for the ground beneath it.
struct Underfoot {
    double resistivity = 0;
    double derating = 1;

    double effectiveResistivity() const { return derating * resistivity; }
};

/// Cs for a layer over ground of another resistivity.
double deratingFactor(Standard edition, double layerResistivity, double thickness, double resistivityBelow);

/// Bare ground. A top layer more resistive than the soil below is derated as a surface layer would be.
Underfoot bareGround(Standard edition, const Soil& soil);

Underfoot surfacedGround(Standard edition, const Soil& soil, const Surfacing& surfacing);

/// The constant k of the tolerable body current k / √t, for 50 or 70 kg.
double bodyConstant(int bodyKg);

/// In volts.
double touchLimit(const Underfoot& feet, int bodyKg, double shockDuration);

/// In volts. The two feet may stand on different ground.
double stepLimit(const Underfoot& oneFoot, const Underfoot& otherFoot, int bodyKg, double shockDuration);

/// Where the edition gives these limits.
std::string_view limitsClause(Standard edition);

} // namespace earthmat::ieee80
