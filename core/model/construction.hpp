#pragma once

#include "core/base/named.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

// The rules of construction, and the engineer's checklist of what cannot be computed.

namespace earthmat {

enum class ConstructionRule {
    Depth,
    Frost,
    RodSpacing,
    MeshLength,
    MeshProportions,
    TwoConnections,
    EarthingConductors,
    CoatedCopper,
    Corrosion,
    Protection
};

inline constexpr auto constructionRuleNames = std::to_array<Named<ConstructionRule>>({
    {ConstructionRule::Depth, "depth", marked("Depth of burial")},
    {ConstructionRule::Frost, "frost", marked("Burial below the frost")},
    {ConstructionRule::RodSpacing, "rod_spacing", marked("Rod spacing")},
    {ConstructionRule::MeshLength, "mesh_length", marked("Length of the meshes")},
    {ConstructionRule::MeshProportions, "mesh_proportions", marked("Proportions of the meshes")},
    {ConstructionRule::TwoConnections, "two_connections", marked("Two connections to each item")},
    {ConstructionRule::EarthingConductors, "earthing_conductors", marked("Size of earthing conductors")},
    {ConstructionRule::CoatedCopper, "coated_copper", marked("Tinned or lead-sheathed copper at 150 °C")},
    {ConstructionRule::Corrosion, "corrosion", marked("Corrosion allowance")},
    {ConstructionRule::Protection, "protection", marked("Operation of the HV protection")},
});

struct Waiver {
    ConstructionRule rule = ConstructionRule::Depth;
    /// A waiver without one waives nothing.
    std::string reason;
    bool operator==(const Waiver&) const = default;
};

/// Their wording and clauses are in core/standards/checklist.hpp.
enum class ChecklistItem {
    SurgeMeshes,
    ShortConnections,
    Crossings,
    CableTrenches,
    BuildingSteel,
    SwitchgearBonds,
    FenceEarths,
    GateBonds,
    Pipes,
    Rails,
    PoleMounted,
    InstrumentTransformers,
    Backfill,
    RodDriving,
    ElectrodeJoints,
    DissimilarMetals,
    ConductorRoutes,
    EntryCorrosion,
    ConductorJoints
};

/// Each title is the short name of the item.
inline constexpr auto checklistItemNames = std::to_array<Named<ChecklistItem>>({
    {ChecklistItem::SurgeMeshes, "surge_meshes", marked("Meshes at sources of surges")},
    {ChecklistItem::ShortConnections, "short_connections", marked("Short connections")},
    {ChecklistItem::Crossings, "crossings", marked("Crossings and parallel runs")},
    {ChecklistItem::CableTrenches, "cable_trenches", marked("Cable trenches and screens")},
    {ChecklistItem::BuildingSteel, "building_steel", marked("Building steel")},
    {ChecklistItem::SwitchgearBonds, "switchgear_bonds", marked("Gas-insulated switchgear")},
    {ChecklistItem::FenceEarths, "fence_earths", marked("Fence earths")},
    {ChecklistItem::GateBonds, "gate_bonds", marked("Gates and other breaks")},
    {ChecklistItem::Pipes, "pipes", marked("Pipes")},
    {ChecklistItem::Rails, "rails", marked("Rails")},
    {ChecklistItem::PoleMounted, "pole_mounted", marked("Pole-mounted equipment")},
    {ChecklistItem::InstrumentTransformers, "instrument_transformers", marked("Instrument transformers")},
    {ChecklistItem::Backfill, "backfill", marked("Backfill")},
    {ChecklistItem::RodDriving, "rod_driving", marked("Driving the rods")},
    {ChecklistItem::ElectrodeJoints, "electrode_joints", marked("Joints in the electrode")},
    {ChecklistItem::DissimilarMetals, "dissimilar_metals", marked("Dissimilar metals")},
    {ChecklistItem::ConductorRoutes, "conductor_routes", marked("Routes of earthing conductors")},
    {ChecklistItem::EntryCorrosion, "entry_corrosion", marked("Entry into soil or concrete")},
    {ChecklistItem::ConductorJoints, "conductor_joints", marked("Joints in earthing conductors")},
});

enum class ChecklistState { Open, Confirmed, NotApplicable };

inline constexpr std::array<Named<ChecklistState>, 3> checklistStateNames{
    {{ChecklistState::Open, "open", marked("Not confirmed")},
     {ChecklistState::Confirmed, "confirmed", marked("Confirmed")},
     {ChecklistState::NotApplicable, "not-applicable", marked("Not applicable")}}};

struct ChecklistEntry {
    ChecklistItem item = ChecklistItem::SurgeMeshes;
    ChecklistState state = ChecklistState::Open;
    std::string note;
    bool operator==(const ChecklistEntry&) const = default;
};

/// A figure that is left out is the usual one.
struct Construction {
    std::optional<double> leastDepth;
    std::optional<double> frostDepth;
    std::optional<double> longestMesh;
    std::optional<double> meshRatio;
    /// The share of its cross-section that buried metal may lose in its life.
    std::optional<double> corrosionAllowance;
    /// At most one for each rule, and one for each item.
    std::vector<Waiver> waivers;
    std::vector<ChecklistEntry> checklist;
    std::string confirmedBy;

    /// Empty unless the rule is waived.
    std::string waiverOf(ConstructionRule rule) const;
    /// A blank reason withdraws the waiver.
    void waive(ConstructionRule rule, const std::string& reason);
    ChecklistEntry entryFor(ChecklistItem item) const;
    void enter(const ChecklistEntry& entry);
    bool operator==(const Construction&) const = default;
};

} // namespace earthmat
