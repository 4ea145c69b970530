#pragma once

#include "core/base/shared_list.hpp"
#include "core/model/layout.hpp"

namespace earthmat {

enum class CheckKind {
    Touch,
    TouchOutside,
    TouchOutlying,
    TouchOpen,
    TouchOther,
    TouchBuried,
    TouchFence,
    TouchFenceInside,
    TouchFenceOutside,
    Step,
    HandToHand,
    HandToPlant,
    TransferredRise,
    TransferredPotential,
    CombinedEarths,
    LvPotential,
    LvResistance,
    LvSeparation,
    HotSite,
    GateBonding,
    ThermalRating,
    MinimumSize,
    UnknownMaterial,
    PlateSize,
    SurfaceDensity,
    VoltageDrop,
    CoatingStress,
    TouchAlong,
    PotentialDifference,
    ControlCable,
    TouchEquipment,
    TouchDoor,
    StepOffMat,
    BarSize,
    ThirdParty
};

enum class CheckFamily { Touch, Step, HandToHand, Transfer, Conductor };

/// What holds for a kind of check under every standard.
struct CheckKindFacts {
    CheckKind value;
    /// In files.
    std::string_view key;
    CheckFamily family;
    /// Of its figure, in SI; empty if that varies or it has none.
    std::string_view unit;
    /// What `Check::key` starts with, where that is not the key.
    std::string_view resultKey;
};

inline constexpr auto checkKinds = std::to_array<CheckKindFacts>({
    {CheckKind::Touch, "touch", CheckFamily::Touch, "V"},
    {CheckKind::TouchOutside, "touch_outside", CheckFamily::Touch, "V"},
    {CheckKind::TouchOutlying, "touch_outlying", CheckFamily::Touch, "V"},
    {CheckKind::TouchOpen, "touch_open", CheckFamily::Touch, "V"},
    {CheckKind::TouchOther, "touch_other", CheckFamily::Touch, "V"},
    {CheckKind::TouchBuried, "touch_buried", CheckFamily::Touch, "V"},
    {CheckKind::TouchFence, "touch_fence", CheckFamily::Touch, "V"},
    {CheckKind::TouchFenceInside, "touch_fence_inside", CheckFamily::Touch, "V"},
    {CheckKind::TouchFenceOutside, "touch_fence_outside", CheckFamily::Touch, "V", "touch_fence"},
    {CheckKind::Step, "step", CheckFamily::Step, "V"},
    {CheckKind::HandToHand, "hand_to_hand", CheckFamily::HandToHand, "V"},
    {CheckKind::HandToPlant, "hand_to_plant", CheckFamily::HandToHand, "V"},
    {CheckKind::TransferredRise, "transferred_rise", CheckFamily::Transfer, "V"},
    {CheckKind::TransferredPotential, "transferred_potential", CheckFamily::Transfer, "V"},
    {CheckKind::CombinedEarths, "lv_combined", CheckFamily::Transfer, "V"},
    {CheckKind::LvPotential, "lv_electrode", CheckFamily::Transfer, "V"},
    {CheckKind::LvResistance, "lv_resistance", CheckFamily::Transfer, "Ω"},
    {CheckKind::LvSeparation, "lv_separation", CheckFamily::Transfer, "m"},
    {CheckKind::HotSite, "hot_site", CheckFamily::Transfer, "V"},
    {CheckKind::GateBonding, "gate_bonding", CheckFamily::Conductor, ""},
    {CheckKind::ThermalRating, "conductor_heating", CheckFamily::Conductor, "mm²"},
    {CheckKind::MinimumSize, "conductor_minimum", CheckFamily::Conductor, ""},
    {CheckKind::UnknownMaterial, "unknown_material", CheckFamily::Conductor, "", "conductor_heating"},
    {CheckKind::PlateSize, "plate_size", CheckFamily::Conductor, "", "conductor_minimum"},
    {CheckKind::SurfaceDensity, "surface_density", CheckFamily::Conductor, "A/m²"},
    {CheckKind::VoltageDrop, "equipotential", CheckFamily::Conductor, "%"},
    {CheckKind::CoatingStress, "coating_stress", CheckFamily::Transfer, "V"},
    {CheckKind::TouchAlong, "touch_along", CheckFamily::Transfer, "V"},
    {CheckKind::PotentialDifference, "potential_difference", CheckFamily::Conductor, "V"},
    {CheckKind::ControlCable, "control_cable", CheckFamily::Conductor, "V"},
    {CheckKind::TouchEquipment, "touch_equipment", CheckFamily::Touch, "V"},
    {CheckKind::TouchDoor, "touch_door", CheckFamily::Touch, "V"},
    {CheckKind::StepOffMat, "step_off_mat", CheckFamily::Step, "V"},
    {CheckKind::BarSize, "bar_size", CheckFamily::Conductor, "mm²"},
    {CheckKind::ThirdParty, "third_party", CheckFamily::Transfer, "V"},
});

static_assert(std::ranges::all_of(checkKinds, [](const CheckKindFacts& facts) {
    return &checkKinds.at(static_cast<std::size_t>(facts.value)) == &facts;
}));

inline const CheckKindFacts& factsOf(CheckKind kind) {
    return checkKinds.at(static_cast<std::size_t>(kind));
}

/// `Compound` is the soil inside the fence, where staff there have other limits than the public outside.
enum class GroundKind { Bare, Surfaced, Zone, Compound };

inline constexpr std::array<Named<GroundKind>, 4> groundKindNames{{{GroundKind::Bare, "bare"},
                                                                   {GroundKind::Surfaced, "surfaced"},
                                                                   {GroundKind::Zone, "zone"},
                                                                   {GroundKind::Compound, "compound"}}};

/// What a foot stands on. Where an additional resistance is credited, `Surfaced` is the ground that earns it.
struct GroundId {
    GroundKind kind = GroundKind::Bare;
    ObjectId zone;

    bool operator==(const GroundId&) const = default;
    bool operator<(const GroundId& other) const {
        return std::tie(kind, zone) < std::tie(other.kind, other.zone);
    }
};

/// Which check this is. It stays the same when limits, names, units, terms or the language change.
struct CheckId {
    CheckKind kind = CheckKind::Touch;
    /// The fence or the item that is touched; or for a size of conductor, the first object that is drawn in
    /// it.
    std::vector<ObjectId> objects;
    /// The electrodes that it concerns, where `main` or the fence's own does not go without saying.
    std::vector<std::string> electrodes;
    /// One for touch, one or two in order for a step, and none for any other check.
    std::vector<GroundId> ground;

    CheckFamily family() const { return factsOf(kind).family; }
    bool isVoltage() const { return factsOf(kind).unit == "V"; }
    bool isOfFence() const {
        return kind == CheckKind::TouchFence || kind == CheckKind::TouchFenceInside ||
               kind == CheckKind::TouchFenceOutside;
    }
    bool isOfEquipment() const {
        return kind == CheckKind::TouchEquipment || kind == CheckKind::TouchDoor ||
               kind == CheckKind::StepOffMat;
    }
    bool standsOn(GroundKind wanted) const { return std::ranges::count(ground, wanted, &GroundId::kind) > 0; }

    bool operator==(const CheckId&) const = default;
    bool operator<(const CheckId& other) const {
        return std::tie(kind, objects, electrodes, ground) <
               std::tie(other.kind, other.objects, other.electrodes, other.ground);
    }
};

/// An object's id. A design that a program has made may have none, and its place in the list then serves.
template <class Object>
ObjectId idIn(const SharedList<Object>& list, std::size_t index) {
    return list[index].id.empty() ? "#" + std::to_string(index) : list[index].id;
}

/// Null if no object in the list has this id.
template <class Object>
const Object* objectIn(const SharedList<Object>& list, const ObjectId& id) {
    for (std::size_t i = 0; i < list.size(); ++i)
        if (idIn(list, i) == id)
            return &list[i];
    return nullptr;
}

} // namespace earthmat
