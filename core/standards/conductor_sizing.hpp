#pragma once

#include "core/model/criteria.hpp"
#include "core/standards/check.hpp"
#include "core/standards/metals.hpp"

namespace earthmat {

/// The longest fault, in seconds, that EN 50522 takes as losing no heat.
inline constexpr double longestAdiabatic = 5;

enum class SizingMethod {
    /// From 40 °C to what the joints bear.
    Ieee80,
    /// EN 50522's Annex D, from 20 °C to 300 °C.
    AnnexD
};

/// In °C, unless the criteria say.
double usualInitialTemperature(SizingMethod method);
/// Nothing where it depends on the joints.
std::optional<double> usualFinalTemperature(SizingMethod method);

/// The least cross-section that carries a current without growing too hot.
struct Sizing {
    /// In mm². Nothing if the standard's formula does not reach so long a fault.
    std::optional<double> crossSection;
    /// In °C.
    double initialTemperature = 0;
    double finalTemperature = 0;
    std::string clause;
    /// The formula with its numbers put in, or why there is no result.
    std::string working;
    Message explanation;
};

/// The final temperature is never above the metal's melting point, nor above 150 °C for lead or for tinned or
/// lead-sheathed copper. The material must be given. Throws InputError unless the final temperature is above
/// the initial one.
Sizing sizeConductor(Standard standard, const HeatingRules& rules, Material material, double current,
                     double duration);

/// The same rules for an insulated conductor. Its insulation is not known, so it may not pass the 160 °C of
/// PVC.
HeatingRules underInsulation(HeatingRules rules);

/// Says so if a final temperature is given that IEEE 80 would not allow these joints.
std::optional<Message> jointRemark(Standard standard, const HeatingRules& rules);
std::optional<std::string> jointWarning(Standard standard, const HeatingRules& rules);

/// EN 50522's least size against corrosion and damage, for a buried rod or conductor. The material must be
/// given.
Check minimumSizeCheck(const Section& section, Material material, StockUse use);

/// The same for a bond or an insulated conductor, which is no electrode.
Check minimumBondSizeCheck(const Section& section, Material material);

/// ENA S34's limit, in A/m², on the current that leaves an electrode's surface without drying the soil.
double surfaceDensityLimit(double resistivity, double duration);

} // namespace earthmat
