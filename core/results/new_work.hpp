#pragma once

#include "core/assessment/study_result.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/network.hpp"

// What a contractor has to install, of all that is drawn.

namespace earthmat {

struct JointCounts {
    std::size_t crosses = 0;
    std::size_t tees = 0;
    std::size_t toRods = 0;
    std::size_t toPlates = 0;
    std::size_t toPosts = 0;
    /// Where a riser or a tie meets its conductor.
    std::size_t toLeads = 0;

    std::size_t total() const { return crosses + tees + toRods + toPlates + toPosts + toLeads; }
};

/// A bend is no joint.
JointCounts jointsOf(const Network& network);

/// The design less the conductors and rods that `other` has in the same place, of the same electrode and
/// metal, and at least as large. A grid or a conductor that shares only a part becomes the straight lengths
/// that are left.
Design withoutMetalOf(Design design, const Design& other);

/// The new work, less what the existing metal already provides, as where a new grid shares an old one's edge.
Design metalToInstall(const Design& drawn);

struct NewWork {
    /// As `metalToInstall` gives it, and the network of that alone.
    Design design;
    Network network;
    /// Within the new metal, and between it and the existing.
    JointCounts joints;
    /// The network may or may not have these too.
    std::vector<EarthLead> leads;
};

/// `solved` is the network of the design at its stage.
NewWork newWorkOf(const Design& drawn, const Network& solved);
NewWork newWorkOf(const Study& study);

} // namespace earthmat
