#pragma once

#include "core/geometry/mesh_sizes.hpp"
#include "core/model/design.hpp"

// What makes a layout fit to build. The assistant lays its metal by these rules, and is then checked by them.

namespace earthmat {

/// The rules that hold for one design. One that is relaxed, or waived as a rule of construction, is absent.
struct PracticeRules {
    PracticeRules() = default;
    explicit PracticeRules(const Design& design);

    std::optional<double> longestMesh;
    std::optional<double> meshRatio;
    std::optional<double> equipmentReach;
    bool rodsApart = false;
    bool avoidsFoundations = false;
    bool noSingleBreak = false;

    bool isTooLong(const MeshSize& mesh) const { return longestMesh && mesh.length() > *longestMesh; }
    bool isTooNarrow(const MeshSize& mesh) const { return meshRatio && mesh.ratio() > *meshRatio; }
    /// Of two rods with these lengths. A short one beside a long one shares only its own depth of soil with
    /// it.
    double leastRodSpacing(double length, double other) const;
};

/// 3 m, or 10 ft.
double usualEquipmentReach(Units units);

/// The ground under the slabs, the concrete piles, the equipment and the buildings of a design at its stage.
Area foundationsOf(const Design& staged);

/// The keep-out areas, and the foundations if the rules avoid them.
Area groundKeptClear(const Design& staged, const PracticeRules& rules);

/// A place on each new conductor and rod that lies under this ground.
std::vector<Vec2> newMetalUnder(const Area& ground, const Design& staged);

/// From the outline of an item to the nearest of the lines; zero if one passes under it.
double distanceTo(const Equipment& item, const std::vector<PlanLine>& lines);

struct Breach {
    Practice rule = Practice::MeshLength;
    /// How many meshes, rods, items or conductors break it.
    std::size_t count = 0;
    /// A sentence that names one of them.
    Message account;
};

/// The rules that a design at its stage breaks. `network` is its own, with its bonding.
std::vector<Breach> breachesOf(const Design& staged, const Network& network);

} // namespace earthmat
