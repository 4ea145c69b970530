#pragma once

#include "core/assistant/good_practice.hpp"
#include "core/base/isometry.hpp"
#include "core/geometry/network.hpp"
#include "core/geometry/region.hpp"
#include "core/model/stages.hpp"

namespace earthmat {

/// The assistant changes only the new work, and none of that which the user has locked by its kind or layer.
template <Metal Object>
bool isOpenToAssistant(const Design& design, const Object& object) {
    return isNewWork(object) && !design.display.locked.contains(kindOf<Object>()) &&
           !design.display.lockedLayers.contains(object.layer);
}

/// Empty if the design is at a stage at which new metal would stand.
std::string obstacleOfStage(const Design& design);

/// What new metal has to go by: the grid's outline and axes, the metal that stays, and the sizes in use.
struct GridSite {
    explicit GridSite(Design design);

    /// Empty if the main electrode encloses nothing.
    Area area;
    /// Closed and anticlockwise.
    std::vector<Path> outlines;
    /// Where the outlines bend outward.
    std::vector<Vec2> corners;
    /// The keep-out areas, and the foundations if they are avoided.
    Region keepOut;
    /// The area less the keep-out areas and a clearance.
    Region buildable;

    /// From the grid's own axes, in which it starts at zero and reaches to `size`.
    Isometry frame;
    std::array<double, 2> size{};
    /// Along each axis, where a conductor does most good: beside equipment, at the foot of a drawn riser, and
    /// last where a long piece of the outline or of locked metal crosses it squarely.
    std::array<std::vector<double>, 2> breaks;

    /// The design less the inner conductors and rods that may be changed.
    Design fixed;
    std::vector<PlanLine> fixedLines;
    /// Some of that lies inside the outline, and may need a tie to new conductors.
    bool holdsFixedMetal = false;

    /// Patterns for new metal.
    Conductor wire;
    Rod rod;
    double longestRod = 0;
    /// What places, and lengths of rod, are multiples of.
    double placeStep = 0.1;
    double rodStep = 0.5;

    PracticeRules practice;
    /// Inside `area`.
    Region enclosed;
    /// `keepOut` with its clearance. A conductor goes around it along its edge.
    Region cleared;
    /// The edges of that around the keep-out areas alone, within the outline.
    std::vector<PlanLine> keepOutRings;
    /// The design's counterpoise routes, each from a place on the grid as far as it is clear.
    std::vector<CounterpoiseRoute> routes;
    /// A sentence for each of the others.
    std::vector<Message> unusedRoutes;

    double depth() const { return wire.points.front().z; }
    Conductor conductorOn(PlanLine line) const;
    Rod rodAt(Vec2 place, double length) const;
    Vec2 toOwn(Vec2 place) const { return {dot(place - frame.to, frame.x), dot(place - frame.to, frame.y)}; }
    Vec2 nearestOnOutline(Vec2 place) const;
    /// Whether a new rod of this length would stand clear of the keep-out areas and of these rods.
    bool hasRoomForRod(Vec2 place, double length, const std::vector<Rod>& rods) const;
};

/// In the grid's own axes.
Box ownBoundsOf(const GridSite& site, const std::vector<Vec2>& points);

/// The nearest on its buried metal.
Vec3 placeOnMain(const Network& network, Vec2 place);

/// From each end of a main conductor that stops just short of another, as in a careless drawing.
std::vector<PlanLine> gapsIn(const Network& network);

/// The stretches of a line that lie well inside a bounded region; or else all its other stretches.
std::vector<PlanLine> stretchesOf(PlanLine line, const Region& region, bool inside = true);

inline double roundedTo(double value, double step) {
    return std::round(std::round(value / step) * step * 1e6) / 1e6;
}

// Kept for programs that were written against version 1.
using MatSite = GridSite;

} // namespace earthmat
