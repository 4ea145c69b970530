#pragma once

#include "core/assessment/ground_cover.hpp"
#include "core/standards/limits.hpp"

namespace earthmat {

/// Who stands on a patch, and on what. The design must have soil and criteria.
Standing standingOn(const Design& design, Patch patch);
/// A member of the public who touches metal that leaves the site, on bare ground at no potential.
Standing standingFarAway(const Design& design, std::optional<Footwear> footwear = {});
/// How the additional resistance is made up. Empty unless it is worked out from footwear.
Message resistanceWorking(const Design& design, Patch patch);
/// Whether the patch's surface layer raises a limit, in any fault or season.
bool surfaceLayerEarns(const Design& design, Patch patch);

/// One for both feet, or else one for each, in order.
std::vector<GroundId> groundOf(const Design& design, Footing footing);
Patch patchOf(const Design& design, const GroundId& ground);

/// "bare soil", "shoes on soil", "in “Yard”" or "at the edge of “Yard”".
Message footingName(const Design& design, Footing footing);
/// The title of a check, with what is stood on.
Message withFooting(const Message& check, const Design& design, Footing footing);
std::string footingText(const Design& design, Footing footing);

} // namespace earthmat
