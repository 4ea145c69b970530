#pragma once

#include "core/geometry/region.hpp"
#include "core/model/design.hpp"

namespace earthmat {

/// Numbers the kinds of ground that a foot can stand on: bare, the site's surfacing, the compound, and
/// then each zone in order.
using Patch = std::size_t;

inline constexpr Patch barePatch = 0;
inline constexpr Patch surfacedPatch = 1;
/// The soil inside the fence. It is empty unless staff have other limits than the public.
inline constexpr Patch compoundPatch = 2;
inline constexpr Patch firstZonePatch = 3;

/// What a person's two feet stand on, the lower patch first.
struct Footing {
    Patch one = barePatch;
    Patch other = barePatch;

    static Footing bothOn(Patch patch) { return {patch, patch}; }
    bool even() const { return one == other; }
    bool operator==(const Footing&) const = default;
    bool operator<(const Footing& right) const {
        return std::pair(one, other) < std::pair(right.one, right.other);
    }
};

/// The area, less that within a hair of `covered`, so that outlines which should coincide leave no sliver.
Area beyond(const Area& area, const Area& covered);

/// All the ground, divided into patches.
class GroundCover {
public:
    /// All bare.
    GroundCover() = default;
    GroundCover(const Area& surfaced, const SharedList<Zone>& zones, const Area& compound = {});

    std::size_t size() const { return patches_.size(); }
    const Region& operator[](Patch patch) const { return patches_[patch]; }
    bool barred(Patch patch) const { return barred_[patch]; }

    /// The part of an area that lies on a patch, less slivers.
    Area partOn(Patch patch, const Area& area) const;

    Patch patchAt(Vec2 place) const;
    Footing footingAt(Vec2 oneFoot, Vec2 otherFoot) const;

private:
    std::vector<Region> patches_{Region::outside({}), Region(), Region()};
    std::vector<bool> barred_{false, false, false};
};

} // namespace earthmat
