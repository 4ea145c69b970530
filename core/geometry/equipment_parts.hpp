#pragma once

#include "core/geometry/path.hpp"
#include "core/model/design.hpp"

// Where people stand at equipment, and on what.

namespace earthmat {

/// A foot is wholly on a floor if its middle is this far inside the edge, in metres. The soil model has no
/// concrete in it, and nearer the edge it would give the floor the steep gradient of the ground outside.
inline constexpr double floorInset = 0.15;

/// Its first two corners are on the item's side.
Ring footprintOf(const Equipment& item, const StandingPlace& place);

/// The ground that the item's doors swing over, or that its mats cover.
Area footprintsOf(const Equipment& item, StandingKind kind);

/// The ground from which a door, at any angle, is within `reach`.
Area groundAtDoors(const Equipment& item, double reach);
/// The ground from which any of its metal is. Its own outline is part of that, for people walk under much
/// that is drawn as equipment.
Area groundAt(const Equipment& item, double reach);

/// The outlines of the slabs that are stood on, and of the buildings. No surface layer covers these.
std::vector<Ring> floorsOf(const Design& design);

/// The smallest item whose outline holds the place, by its index.
std::optional<std::size_t> equipmentAt(const Design& design, Vec2 place);

} // namespace earthmat
