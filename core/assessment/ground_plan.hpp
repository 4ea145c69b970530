#pragma once

#include "core/assessment/ground_cover.hpp"
#include "core/geometry/network.hpp"
#include "core/solver/voltage_search.hpp"

namespace earthmat {

/// No foot is put nearer than this, in metres, to metal at the surface.
inline constexpr double footClearance = 0.1;

/// Why a hazard is looked at.
enum class Concern {
    /// Touching `main` from the assessed area.
    Touch,
    /// Touching `main` from beyond the assessed area, up to 1 m outside what it encloses.
    TouchOutside,
    /// Touching `main` from beside its buried metal that lies farther out still.
    TouchOutlying,
    /// Touching another electrode where it comes to the surface.
    TouchOther,
    /// Touching another electrode from beside its buried parts.
    TouchOtherBuried,
    Step,
    /// Touching `main` from ground that it surrounds but does not close in.
    TouchOpen,
    /// One foot on an operator mat. It is searched for as touch is, and held to the limit for a step.
    StepOffMat,
};

enum class FenceSide { Either, Inside, Outside };

struct Exposure {
    Concern concern = Concern::Touch;
    Footing footing;
    VoltageSearch hazard;
    /// Which of the design's fences is touched, if one is.
    std::optional<std::size_t> fence;
    FenceSide side = FenceSide::Either;
    /// Which of its items of equipment, and whether that is at the doors.
    std::optional<std::size_t> item;
    bool atDoor = false;
};

/// A place from which two electrodes are both within reach above ground.
struct HandSpan {
    std::size_t first = 0;
    std::size_t second = 0;
    Patch patch = barePatch;
    Vec2 at;
    Area ground;
    /// The first is not drawn within reach, but plant over the grid would be.
    bool toPlant = false;
};

/// All of a design, besides its buried metal, that decides where people stand.
struct GroundRules {
    double reach = 0;
    /// Without one, there is no surfacing.
    std::optional<double> surfacingMargin;
    SharedList<Fence> fences;
    SharedList<Zone> zones;
    /// An additional resistance is credited, and only to those who are known to be inside the fence.
    bool creditEndsAtFence = false;
    SharedList<Equipment> equipment;
    SharedList<PileRows> pileRows;
    /// Staff on the soil inside the fence have other limits than the public outside it.
    bool hasCompound = false;
    bool operator==(const GroundRules&) const = default;
};

GroundRules groundRulesOf(const Design& design);

/// Where people are taken to stand, and on what.
struct GroundPlan {
    Area enclosed;
    /// Ground that `main` plainly surrounds but does not close in, and of which no zone says anything.
    Area nearlyEnclosed;
    /// For each electrode, where touch to it decides the verdict.
    std::vector<Region> touchable;
    /// All of that ground.
    Area assessed;
    /// The site's surfacing as laid, of which `cover` may credit only a part.
    Area surfacing;
    GroundCover cover;
    /// Where a foot may be put: all ground but that next to metal at the surface.
    Region walkable;
    std::vector<Exposure> exposures;
    std::vector<HandSpan> handSpans;

    /// The exposures' hazards, in order.
    std::vector<VoltageSearch> hazards() const;
};

/// The ground that the site's surface layer covers; none without a layer or a main electrode.
Area surfacingOf(const Network& network, const std::optional<Surfacing>& surfacing);

/// What people stand on; all bare without a main electrode.
GroundCover coverOf(const Network& network, const GroundRules& rules);

/// The network must have a main electrode. Throws InputError if the zones leave no ground to assess.
GroundPlan planGround(const Network& network, const GroundRules& rules);

/// The same for a part of a site's metal, on the ground as it is laid for the whole.
GroundPlan planGround(const Network& network, const GroundRules& rules, const GroundPlan& whole);

} // namespace earthmat
