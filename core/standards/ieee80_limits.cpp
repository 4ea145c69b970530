#include "core/standards/ieee80_limits.hpp"

#include <algorithm>
#include <cmath>

namespace earthmat::ieee80 {

namespace {

constexpr double bodyResistance = 1000;
/// One foot's resistance to the ground, in ohms for each ohm-metre beneath it.
constexpr double footFactor = 3;
constexpr double footRadius = 0.08;
/// A share of Cs too small to depart from the standard's formula for.
constexpr double negligibleLoss = 0.05;

/// Cs by summing the foot's images in the layer's two faces.
double deratingByImages(double layerResistivity, double thickness, double resistivityBelow) {
    const double reflection = (resistivityBelow - layerResistivity) / (resistivityBelow + layerResistivity);
    double sum = 1;
    double strength = reflection;
    for (int image = 1; image <= 10000 && std::abs(strength) > 1e-9; ++image, strength *= reflection)
        sum += 2 * strength / std::hypot(1, 2 * image * thickness / footRadius);
    return sum;
}

/// Cs of the top soil, for a foot that is `cover` above it. Every lower layer is tried, so that writing the
/// top soil as two layers cannot hide what lies beneath.
double topSoilDerating(Standard edition, const Soil& soil, double cover) {
    const double topSoil = soil.layers.front().resistivity;
    double derating = 1;
    double depth = cover;
    for (const SoilLayer& layer : soil.layers) {
        if (layer.resistivity < topSoil)
            derating = std::min(derating, deratingFactor(edition, topSoil, depth, layer.resistivity));
        depth += layer.thickness.value_or(0);
    }
    return derating;
}

} // namespace

double deratingFactor(Standard edition, double layerResistivity, double thickness, double resistivityBelow) {
    const double constant = edition == Standard::Ieee80Of1986 ? 0.106 : 0.09;
    const double fitted =
        1 - constant * (1 - resistivityBelow / layerResistivity) / (2 * thickness + constant);
    // The formula was fitted to resistive layers. For a conductive one, such as wet concrete on rock, it can
    // credit several times the foot resistance that there is.
    if (resistivityBelow > layerResistivity)
        return std::min(fitted, deratingByImages(layerResistivity, thickness, resistivityBelow));
    return fitted;
}

Underfoot bareGround(Standard edition, const Soil& soil) {
    return {soil.layers.front().resistivity, topSoilDerating(edition, soil, 0)};
}

Underfoot surfacedGround(Standard edition, const Soil& soil, const Surfacing& surfacing) {
    const double topSoil = soil.layers.front().resistivity;
    const double derating = deratingFactor(edition, surfacing.resistivity, surfacing.thickness, topSoil);
    // The formula takes the top soil as deep. What a thin crust of it would lose if bare is lost here too, or
    // a sprinkling of gravel would seem to make the crust as good as rock. Ordinary soils keep the formula's
    // own value.
    const double lost = std::min(derating, topSoil / surfacing.resistivity) *
                        (1 - topSoilDerating(edition, soil, surfacing.thickness));
    return {surfacing.resistivity, lost > negligibleLoss * derating ? derating - lost : derating};
}

double bodyConstant(int bodyKg) {
    return bodyKg == 70 ? 0.157 : 0.116;
}

double touchLimit(const Underfoot& feet, int bodyKg, double shockDuration) {
    const double feetInParallel = footFactor * feet.effectiveResistivity() / 2;
    return (bodyResistance + feetInParallel) * bodyConstant(bodyKg) / std::sqrt(shockDuration);
}

double stepLimit(const Underfoot& oneFoot, const Underfoot& otherFoot, int bodyKg, double shockDuration) {
    const double feetInSeries =
        footFactor * (oneFoot.effectiveResistivity() + otherFoot.effectiveResistivity());
    return (bodyResistance + feetInSeries) * bodyConstant(bodyKg) / std::sqrt(shockDuration);
}

std::string_view limitsClause(Standard edition) {
    return edition == Standard::Ieee80Of1986 ? "IEEE 80-1986" : "IEEE 80 8.4";
}

} // namespace earthmat::ieee80
