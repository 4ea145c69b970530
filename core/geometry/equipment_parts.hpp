#pragma once

#include "core/geometry/path.hpp"
#include "core/model/design.hpp"

// Where people stand at equipment, and on what.

namespace earthmat {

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
