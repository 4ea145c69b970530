#pragma once

#include "core/base/monitor.hpp"
#include "core/geometry/wire.hpp"

namespace earthmat {

/// Points of one electrode nearer than this, in metres, are one point.
inline constexpr double weldDistance = 0.01;

/// Metal that comes this near in plan to a bond or a fence of its own electrode, in metres, is there to be
/// joined to it.
inline constexpr double bondReach = 0.3;

/// Metal of these two radii touches if the axes are nearer than this. A covering does not count.
inline double touchingDistance(double radius, double otherRadius) {
    return std::max(weldDistance, radius + otherRadius);
}

/// Straight metal between two nodes, with no junction on the way.
struct Branch {
    std::size_t from = 0;
    std::size_t to = 0;
    /// Of the metal, without any covering.
    double radius = 0;
    MetalKind kind = MetalKind::Conductor;
    std::size_t electrode = 0;
    /// Among the network's origins. Where objects overlap it is the thickest, bare before covered; of like
    /// objects that continue one another, the one with the longest stretch here.
    std::size_t origin = 0;
};

/// Metal that carries current and leaks none: insulated conductors, bonds and the rails of fences.
struct Bonding {
    /// One of these nodes, and the node of the network that it is joined to.
    struct Tie {
        std::size_t own = 0;
        std::size_t buried = 0;
    };

    /// An end of an insulated conductor or a bond.
    struct End {
        Vec3 at;
        std::string electrode;
        /// Among the network's.
        std::size_t origin = 0;
        /// It joins nothing, or nothing that leads to buried metal.
        bool open = false;
    };

    /// Each has a way to a tie. Above ground their depth is negative.
    std::vector<Vec3> nodes;
    /// Between those nodes. Their origins are among the network's.
    std::vector<Branch> runs;
    std::vector<Tie> ties;
    /// The runs of bonds that have no way to buried metal. They carry nothing, but can still be touched.
    std::vector<Wire> strays;
    std::vector<End> ends;
};

/// The end of a conductor that continues far beyond the drawing.
struct RunningEnd {
    std::size_t node = 0;
    /// The conductor's, among the network's.
    std::size_t origin = 0;
};

/// The metal as it would be built: each piece once, joined wherever pieces of one electrode meet.
struct Network {
    /// The electrodes that have metal: `main` first if it is among them, then alphabetically.
    std::vector<std::string> electrodes;
    std::vector<Vec3> nodes;
    std::vector<Branch> branches;
    SharedList<MetalOrigin> origins;
    Bonding bonding;
    std::vector<RunningEnd> runningOn;

    bool hasMain() const { return !electrodes.empty() && electrodes.front() == mainElectrode; }
    /// Past the end if it has no metal.
    std::size_t indexOf(const std::string& electrode) const {
        return std::ranges::find(electrodes, electrode) - electrodes.begin();
    }
    /// A bond under a name that has no buried metal may be a slip for `main`, and so is assessed as that.
    std::size_t indexOrFirst(const std::string& electrode) const {
        const std::size_t index = indexOf(electrode);
        return index < electrodes.size() ? index : 0;
    }
    /// Of one electrode, or else of all.
    double length(MetalKind kind, std::optional<std::size_t> electrode = {}) const;
    /// Of every kind.
    double length() const;
    /// Nobody can touch such an electrode, and it leads nowhere.
    bool isReinforcementAlone(std::size_t electrode) const;
    Box bounds() const;
};

/// The plan extent of each branch, in order.
std::vector<Box> planBoxes(const std::vector<Vec3>& nodes, const std::vector<Branch>& branches);

/// Closes gaps, merges overlaps, cuts at junctions and drops slivers. The result does not depend on the
/// order of the wires, nor on how a straight run was divided among them. Wires that leak nothing are left
/// to `addBonding`.
Network buildNetwork(std::vector<Wire> wires, const Monitor& monitor = {});

} // namespace earthmat
