#pragma once

#include "core/base/named.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <optional>
#include <set>
#include <string>

namespace earthmat {

/// With none of the metal's prices given, a layout costs the length of its metal.
struct Prices {
    /// For a metre.
    std::optional<double> conductor;
    std::optional<double> trench;
    std::optional<double> rod;
    std::optional<double> joint;
    /// For a cubic metre.
    std::optional<double> surfacing;
    std::string currency;
    /// For a cubic metre of bentonite around a rod, with the drilling.
    std::optional<double> backfill;

    bool given() const { return conductor || trench || rod || joint; }
    bool operator==(const Prices&) const = default;
};

/// What makes a layout fit to build, though no check of the standard asks for it.
enum class Practice { MeshLength, MeshProportions, RodSpacing, EquipmentReach, Foundations, SingleBreak };

inline constexpr auto practiceNames = std::to_array<Named<Practice>>({
    {Practice::MeshLength, "mesh_length", marked("No long meshes")},
    {Practice::MeshProportions, "mesh_proportions", marked("No narrow meshes")},
    {Practice::RodSpacing, "rod_spacing", marked("Rods at least their length apart")},
    {Practice::EquipmentReach, "equipment_reach", marked("A conductor near each item")},
    {Practice::Foundations, "foundations", marked("Nothing under a foundation")},
    {Practice::SingleBreak, "single_break", marked("No single break isolates a riser")},
});

/// What the optimiser changes only with leave, besides the inner conductors and the rods.
enum class Freedom { Depth, ConductorSize, MixedRods, Backfill, Surfacing, Perimeter };

inline constexpr auto freedomNames = std::to_array<Named<Freedom>>({
    {Freedom::Depth, "depth", marked("Depth of the grid")},
    {Freedom::ConductorSize, "conductor_size", marked("Conductor size")},
    {Freedom::MixedRods, "mixed_rods", marked("Rods of two lengths")},
    {Freedom::Backfill, "backfill", marked("Backfill around the rods")},
    {Freedom::Surfacing, "surfacing", marked("Surface layer")},
    {Freedom::Perimeter, "perimeter", marked("Perimeter conductors")},
});

/// A finding that cannot fail a design, and that the assistant can be asked to bring within its limit.
enum class Aim { ColdSite, CombinedEarths, ThirdParties };

inline constexpr auto aimNames = std::to_array<Named<Aim>>({
    {Aim::ColdSite, "cold_site", marked("A cold site")},
    {Aim::CombinedEarths, "combined_earths", marked("Combined HV and LV earths")},
    {Aim::ThirdParties, "third_parties", marked("No protection for third parties")},
});

/// What the assistant's layouts must keep to, besides passing.
struct SearchRules {
    /// The share of each limit that is left unused, beyond the estimated error.
    double margin = 0;
    /// Without it, the longest mesh of the rules of construction.
    std::optional<double> largestMesh;
    std::optional<double> longestRod;
    std::optional<double> targetResistance;
    /// Touch 1 m outside must be within its limit too, and not only put a condition on the pass.
    bool holdsOutside = false;
    std::set<Practice> relaxed;
    /// How near a conductor must pass to each item of equipment.
    std::optional<double> equipmentReach;
    std::set<Freedom> varies;
    /// The greatest depth to which the grid may be lowered.
    std::optional<double> deepest;
    std::set<Aim> aims;
    /// In volts, between any two places on the main electrode.
    std::optional<double> largestDifference;
    /// It must pass in every soil model that fits the readings, and not only in the one in use.
    bool inEverySoil = false;
    bool operator==(const SearchRules&) const = default;
};

} // namespace earthmat
