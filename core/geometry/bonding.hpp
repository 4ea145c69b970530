#pragma once

#include "core/base/disjoint_sets.hpp"
#include "core/geometry/network.hpp"

namespace earthmat {

/// All of a design, besides its buried bare metal, that decides how current can pass from place to place.
struct BondedMetal {
    /// Those that are insulated or run on.
    std::vector<Conductor> conductors;
    /// With the tubes and jumpers of rows of piles.
    SharedList<Bond> bonds;
    SharedList<Fence> fences;

    /// An item of equipment, and the buried end of the riser whose potential it takes.
    struct Frame {
        Equipment item;
        Vec3 riser;
        bool operator==(const Frame&) const = default;
    };

    std::vector<Frame> frames;

    bool operator==(const BondedMetal&) const = default;
};

BondedMetal bondedMetalOf(const Design& design);

/// Gives a network its `bonding` and `runningOn`, and cuts its branches where they are joined to those.
void addBonding(Network& network, const BondedMetal& metal, const Monitor& monitor = {});

/// `buildNetwork` and `addBonding` in one.
Network bondedNetworkOf(const Design& design, const Monitor& monitor = {});

/// The network's nodes and then the bonding's, joined by the branches, runs and ties; and `more` items after.
DisjointSets joinedNodesOf(const Network& network, std::size_t more = 0);

} // namespace earthmat
