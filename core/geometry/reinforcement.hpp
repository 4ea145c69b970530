#pragma once

#include "core/geometry/wire.hpp"

// The few wires that stand for the many bars in concrete. Each is one real bar with a covering, whose size
// and resistivity are chosen so that it leaks as all the bars that it stands for.

namespace earthmat {

/// The way of a slab's outermost bar.
std::vector<PlanLine> edgeBarsOf(const Slab& slab);

/// Rings inside its edge, one bar apart there. In a deep slab they widen toward the middle, where little
/// current leaves.
std::vector<Wire> wiresOf(const Slab& slab);
std::vector<Wire> wiresOf(const ConcretePile& pile);

} // namespace earthmat
