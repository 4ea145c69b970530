#pragma once

#include "core/geometry/network.hpp"
#include "core/solver/hazard.hpp"

namespace earthmat {

/// No foot is put nearer than this, in metres, to metal at the surface.
inline constexpr double footClearance = 0.1;

/// What a person's feet stand on.
enum class Footing { Bare, Surfaced, OneFootOnEach };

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
};

struct Exposure {
    Concern concern = Concern::Touch;
    Footing footing = Footing::Bare;
    Hazard hazard;
};

/// Where people are taken to stand, and on what.
struct GroundPlan {
    Area enclosed;
    /// Ground that `main` would enclose but for a gap of a few metres, and that is not assessed.
    Area nearlyEnclosed;
    /// Where touch to `main` decides the verdict.
    Region assessed;
    Region surfaced;
    /// Where a foot may be put: all ground but that next to metal at the surface.
    Region walkable;
    std::vector<Exposure> exposures;

    Footing footingAt(Vec2 oneFoot, Vec2 otherFoot) const;
    /// The exposures' hazards, in order.
    std::vector<Hazard> hazards() const;
};

/// The network must have a main electrode. Without a margin, there is no surfacing.
GroundPlan planGround(const Network& network, double reach, std::optional<double> surfacingMargin);

} // namespace earthmat
