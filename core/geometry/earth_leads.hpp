#pragma once

#include "core/geometry/wire.hpp"

// The risers and ties that earth equipment, reinforcement, rows of piles and fences. They are worked out from
// the design each time, and so follow the grid when it changes.

namespace earthmat {

/// A longer lead is more likely a slip than a plan. In metres.
inline constexpr double longestUsualLead = 15;

struct EarthLead {
    /// What it earths, and that object's place in its list.
    Kind kind = Kind::Equipment;
    std::size_t index = 0;
    /// A riser or a tie; or reinforcement, where a pile's steel runs into a slab's.
    MetalKind metal = MetalKind::Riser;
    /// Its buried way, from the object to the conductor, with the object's id, name, status and layer. It has
    /// just one point if the conductor passes right there.
    Conductor conductor;
    /// Up from there to an item's terminal. That part is billed, and not solved.
    double upright = 0;

    Vec2 from() const { return conductor.points.front().plan(); }
    double length() const;
};

/// Whether it has any object of a kind that may have them.
bool hasLeads(const Design& design);

/// Each goes to the nearest bare earthing conductor or rod of its electrode, and an object's second to
/// another conductor if one is near. Of an object's leads the longest is first. One with nothing to go to has
/// none.
std::vector<EarthLead> earthLeadsOf(const Design& staged);

/// For a drawing: each object's leads as they are when the works are completed, or at the stage when it
/// stands.
std::vector<EarthLead> drawnLeadsOf(const Design& drawn);

/// Those that the works must install: of the new objects, and of old ones whose conductor is taken out.
std::vector<EarthLead> newLeadsOf(const Design& drawn);

/// The first riser of each item, if it has one.
std::vector<std::optional<EarthLead>> firstRisersOf(const Design& staged);

std::vector<Wire> wiresOf(const EarthLead& lead);

} // namespace earthmat
