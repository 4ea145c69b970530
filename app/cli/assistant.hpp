#pragma once

#include "app/cli/commands.hpp"
#include "core/model/assistant_settings.hpp"

namespace earthmat::cli {

/// Each takes the place of the design's own rule.
struct OptimiseFlags {
    std::optional<double> marginPercent;
    std::optional<double> largestMesh;
    std::optional<double> longestRod;
    std::optional<double> targetResistance;
    std::optional<double> equipmentReach;
    std::optional<double> deepest;
    std::optional<double> largestDifference;
    /// These are added to the design's own.
    std::set<Practice> relaxed;
    std::set<Freedom> varies;
    std::set<Aim> aims;
    bool inEverySoil = false;
};

int optimise(const Arguments& arguments, const OptimiseFlags& flags);

/// Remedies, headroom and sensitivity to the soil model.
int advise(const Arguments& arguments, const OptimiseFlags& flags);

} // namespace earthmat::cli
