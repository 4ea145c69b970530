#pragma once

#include "core/model/layout.hpp"

// What stands on the site and is earthed to the grid. Nobody draws its leads: `earthLeadsOf` finds their way.

namespace earthmat {

enum class StandingKind { Door, OperatorMat };

inline constexpr std::array<Named<StandingKind>, 2> standingKindNames{
    {{StandingKind::Door, "door", marked("Door")},
     {StandingKind::OperatorMat, "mat", marked("Operator mat")}}};

/// A metal door, or the bonded mat at an operating handle. It is a rectangle against one side of its item.
struct StandingPlace {
    StandingKind kind = StandingKind::Door;
    /// Its middle is at the nearest place to this on the outline.
    Vec2 at;
    /// Along the side.
    double width = 1;
    /// Out from the side: how far a door swings, or a mat reaches.
    double depth = 1;
    bool operator==(const StandingPlace&) const = default;
};

/// An item of equipment, or a building.
struct Equipment {
    ObjectId id;
    /// Its tag.
    std::string name;
    std::vector<Vec2> outline;
    /// People stand inside it, on a concrete floor.
    bool building = false;
    /// From outside, no earthed metal can be touched but its doors and handles.
    bool insulated = false;
    int risers = 2;
    /// Of the risers.
    Section section = Round{};
    Material material = Material::NotGiven;
    /// Of the terminals that they go up to.
    double height = 0.5;
    std::string electrode{mainElectrode};
    std::vector<StandingPlace> places;
    Works works;
    std::string layer;

    bool operator==(const Equipment&) const = default;
};

/// What lies between reinforcing bars and the soil.
struct Concrete {
    /// The top of the range for concrete in soil, as in `typicalCoverings`.
    double resistivity = 200;
    double cover = 0.05;
    bool operator==(const Concrete&) const = default;
};

/// A reinforced slab or plinth, with one level, square mesh of bars.
struct Slab {
    ObjectId id;
    std::string name;
    /// Of the concrete.
    std::vector<Vec2> outline;
    /// Of the bars.
    double depth = 0.1;
    double barSpacing = 0.2;
    double barDiameter = 0.01;
    Concrete concrete;
    /// It lies under the site's ground, so nobody stands on its concrete.
    bool buried = false;
    /// Otherwise its steel floats, as an electrode that has the slab's name.
    bool bonded = true;
    int ties = 2;
    /// Of the ties.
    Section section = Round{};
    Material material = Material::NotGiven;
    std::string electrode{mainElectrode};
    Works works;
    std::string layer;

    bool operator==(const Slab&) const = default;
};

/// An upright cage of bars in concrete. If it is bonded, it is joined to the steel of a bonded slab above it,
/// or else has a tie of its own.
struct ConcretePile {
    ObjectId id;
    std::string name;
    Vec2 at;
    double top = 0.5;
    double length = 8;
    /// Of the concrete.
    double diameter = 0.45;
    int bars = 6;
    double barDiameter = 0.016;
    Concrete concrete;
    /// Otherwise its steel floats, as an electrode that has the pile's name.
    bool bonded = true;
    /// Of the tie.
    Section section = Round{};
    Material material = Material::NotGiven;
    std::string electrode{mainElectrode};
    Works works;
    std::string layer;

    bool operator==(const ConcretePile&) const = default;
};

struct HSection {
    /// From flange to flange.
    double depth = 0.15;
    double flange = 0.1;
    double thickness = 0.005;
    bool operator==(const HSection&) const = default;
};

/// The steel that a row is made of.
struct RowMember {
    Section section = Round{0.1, 0.003};
    Material material = Material::GalvanisedSteel;
    bool operator==(const RowMember&) const = default;
};

enum class RowEarthing { Jumpers, EachRow };

inline constexpr std::array<Named<RowEarthing>, 2> rowEarthingNames{
    {{RowEarthing::Jumpers, "jumpers", marked("Jumpers from row to row")},
     {RowEarthing::EachRow, "each-row", marked("A tie from each row")}}};

/// Driven steel piles that fill an outline, each row joined above ground by its tube or rail.
struct PileRows {
    ObjectId id;
    std::string name;
    std::vector<Vec2> outline;
    /// Of the rows, anticlockwise from x.
    double angle = 90;
    /// Along a row, and from row to row. The pattern is centred in the outline.
    Vec2 pitch{7.5, 6};
    /// In the ground.
    double length = 2;
    RowMember pile;
    /// In place of the pile's own section.
    std::optional<HSection> hSection;
    RowMember tube;
    double height = 1.5;
    /// How far the frames of the modules reach to each side of a row. They can be touched too.
    double overhang = 1.2;
    RowEarthing earthing = RowEarthing::Jumpers;
    /// Of the jumpers and ties.
    Section section = Round{};
    Material material = Material::NotGiven;
    std::string electrode{mainElectrode};
    Works works;
    std::string layer;

    bool operator==(const PileRows&) const = default;
};

/// The electrode that an object's metal is solved as.
template <class Object>
const std::string& electrodeOf(const Object& object) {
    if constexpr (requires { object.bonded; })
        return object.bonded ? object.electrode : object.name;
    else
        return object.electrode;
}

} // namespace earthmat
