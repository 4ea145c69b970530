#pragma once

#include "core/geometry/path.hpp"
#include "core/model/design.hpp"

namespace earthmat {

/// What a piece of metal counts as in the bill of lengths. Where pieces overlap, the later kind holds.
enum class MetalKind {
    /// The bars in a slab or a concrete pile.
    Reinforcement = -4,
    /// A driven steel pile in a row.
    Pile,
    /// The earth lead of a fence, of reinforcement or of a row; and that of equipment.
    Tie,
    Riser,
    Plate,
    Post,
    Conductor,
    Rod,
    // These leak nothing, and are a network's `bonding` and never its branches.
    Insulated,
    Bond,
    FenceRail,
    /// The outline of an item of equipment, which takes the potential of its riser.
    Frame
};

inline bool leaks(MetalKind kind) {
    return kind <= MetalKind::Rod;
}

/// The drawn object that a piece of metal came from, and what it is made of.
struct MetalOrigin {
    ObjectId object;
    MetalKind kind = MetalKind::Conductor;
    Section section = Round{};
    Material material = Material::NotGiven;
    std::optional<Covering> covering;
    std::optional<double> permeability;

    bool sameStockAs(const MetalOrigin& other) const {
        return kind == other.kind && section == other.section && material == other.material;
    }

    /// It also leaks and conducts alike.
    bool sameMetalAs(const MetalOrigin& other) const {
        return sameStockAs(other) && covering == other.covering && permeability == other.permeability;
    }
    bool operator==(const MetalOrigin&) const = default;
};

/// One straight piece of metal, as drawn.
struct Wire {
    Vec3 a;
    Vec3 b;
    double radius = 0;
    MetalKind kind = MetalKind::Conductor;
    std::string electrode;
    MetalOrigin origin;
    /// The same metal in the same place, whichever object it came from.
    bool operator==(const Wire& other) const {
        return a == other.a && b == other.b && radius == other.radius && kind == other.kind &&
               electrode == other.electrode;
    }
};

/// The radius of the round wire that leaks as this section does.
double equivalentRadius(const Section& section);

MetalOrigin originOf(const Conductor& conductor);
MetalOrigin originOf(const Bond& bond);

/// Closed if it lies flat, and one line if it stands on edge.
Path outlineOf(const Plate& plate);

/// The same metal as conductors without ids: the outline, then each inner stretch.
std::vector<Conductor> conductorsOf(const Grid& grid);
Conductor conductorOf(const EarthRing& ring);
/// Its conductors, grids, rings and fences' grading conductors.
std::vector<Conductor> conductorsOf(const Design& design);
/// Its own, and those at its fences.
std::vector<Rod> rodsOf(const Design& design);

std::vector<Wire> wiresOf(const Grid& grid);
std::vector<Wire> wiresOf(const Conductor& conductor);
std::vector<Wire> wiresOf(const EarthRing& ring);
std::vector<Wire> wiresOf(const Rod& rod);
/// A lattice of wires just thick enough to leak as the solid plate does.
std::vector<Wire> wiresOf(const Plate& plate);
/// Its posts, its rods and its grading conductor.
std::vector<Wire> wiresOf(const Fence& fence);
/// Its level runs, at a negative depth.
std::vector<Wire> wiresOf(const Bond& bond);
/// None, for its risers depend on the rest of the design.
std::vector<Wire> wiresOf(const Equipment& item);
/// All its objects' own metal. Use this for a part of a design, whose leads would find another way.
std::vector<Wire> wiresWithoutLeads(const Design& design);
std::vector<Wire> wiresOf(const Design& design);

} // namespace earthmat
