#pragma once

#include "core/geometry/area.hpp"
#include "core/geometry/network.hpp"

namespace earthmat {

/// An electrode's branches seen from above.
std::vector<PlanLine> planLines(const Network& network, std::size_t electrode);

/// The parts of an electrode that reach the surface, where they can be touched or stood on.
std::vector<PlanLine> exposedLines(const Network& network, std::size_t electrode);

/// The ground that an electrode surrounds in plan. A gap of up to 1 m ahead of a loose end counts as closed,
/// so that a slip in drawing cannot take a mesh out of the assessment.
Area enclosedArea(const Network& network, std::size_t electrode);

} // namespace earthmat
