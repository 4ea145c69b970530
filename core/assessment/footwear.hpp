#pragma once

#include "core/model/design.hpp"

// Who wears what, and what the fence has to do with it.

namespace earthmat {

/// Footwear, and the ohms of a pair in parallel.
struct Worn {
    Footwear footwear = Footwear::BareFeet;
    double ohms = 0;
};

/// By the criteria, unless a zone's own footwear is given. Wherever the public may be, so may staff.
Worn wornBy(const Design& design, bool isPublic, std::optional<Footwear> inZone = {});

/// Their footwear differs, or a table of limits is for only one of them.
bool staffDifferFromPublic(const Design& design);
/// The same, on a site that has a fence to keep them apart.
bool hasCompound(const Design& design);
/// Whether the ground outside the fence is taken as bare soil, whatever is laid there.
bool creditEndsAtFence(const Design& design);

/// "shoes", "bare feet" or "shoes of 250 Ω".
Message wornName(const Design& design, Worn worn);
/// "shoes for staff and the public", or else the typed resistance.
Message footwearSummary(const Design& design);

} // namespace earthmat
