#pragma once

#include "core/base/named.hpp"
#include "core/wording/message.hpp"

#include <array>

namespace earthmat {

/// The kinds of drawn object, in the order of `forEachObjectList`.
enum class Kind {
    Zone,
    Plate,
    Grid,
    Conductor,
    EarthRing,
    Fence,
    Rod,
    Probe,
    Profile,
    Dimension,
    Note,
    Bond,
    ControlCable,
    Equipment,
    Slab,
    Pile,
    PileRows,
    ThirdParty,
    Route
};

/// A key starts the ids of its kind. With an "s", it names their list in files.
inline constexpr std::array<Named<Kind>, 19> kindNames{{
    {Kind::Zone, "zone", marked("Zone")},
    {Kind::Plate, "plate", marked("Plate")},
    {Kind::Grid, "grid", marked("Grid")},
    {Kind::Conductor, "conductor", marked("Conductor")},
    {Kind::EarthRing, "ring", marked("Ring")},
    {Kind::Fence, "fence", marked("Fence")},
    {Kind::Rod, "rod", marked("Rod")},
    {Kind::Probe, "probe", marked("Probe")},
    {Kind::Profile, "profile", marked("Profile")},
    {Kind::Dimension, "dimension", marked("Dimension")},
    {Kind::Note, "note", marked("Note")},
    {Kind::Bond, "bond", marked("Bond")},
    {Kind::ControlCable, "control_cable", marked("Control cable")},
    {Kind::Equipment, "equipment_item", marked("Equipment")},
    {Kind::Slab, "slab", marked("Slab")},
    {Kind::Pile, "pile", marked("Pile")},
    {Kind::PileRows, "pile_row", marked("Pile rows")},
    {Kind::ThirdParty, "third_party_asset", marked("Third party")},
    {Kind::Route, "route", marked("Counterpoise route")},
}};

inline bool isPlant(Kind kind) {
    return kind == Kind::Equipment || kind == Kind::Slab || kind == Kind::Pile || kind == Kind::PileRows;
}

inline const Named<Kind>& nameOf(Kind kind) {
    return kindNames.at(static_cast<std::size_t>(kind));
}

} // namespace earthmat
