#pragma once

#include "core/assessment/suspect_places.hpp"
#include "core/circuit/network_fault.hpp"
#include "core/solver/placed_faults.hpp"

namespace earthmat {

/// A fault as the solver takes it, and the amperes for which its one ampere stands.
struct ScaledFeed {
    FaultFeed feed;
    double amperes = 0;
    /// The angle of the feed's current to the fault's own, as a unit phasor.
    Phasor phase = 1;
};

ScaledFeed feedOf(const Design& design, const Fault& fault, const SuspectPlaces& suspects);
ScaledFeed feedOf(const Fault& fault, const NetworkFault& network, const SuspectPlaces& suspects);

/// The bond that a fault is placed on, among the network's origins, if no buried metal is there to take the
/// current.
std::optional<std::size_t> bondUnder(const Fault& fault, const Network& network);

/// The fault with each place that is on an item of equipment moved to the foot of that item's first riser.
Fault downRisers(const Design& design, Fault fault);

} // namespace earthmat
