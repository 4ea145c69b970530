#pragma once

#include "core/assistant/trial.hpp"

#include <random>

// Ways to get from one plan to another that may be better.

namespace earthmat {

/// Narrows the strips that are pressed hardest and widens the others.
GridPlan evenedOut(const Trial& trial, double gain);

/// With so many strips along an axis, or the nearest number allowed, graded as before.
GridPlan withStrips(const GridSite& site, GridPlan plan, std::size_t axis, std::size_t count);

/// With as many more strips as keep its meshes in proportion.
GridPlan inProportion(const GridSite& site, GridPlan plan);

/// Each differs from the plan in one of the things that there is leave to vary, or in one counterpoise.
std::vector<GridPlan> variantsOf(const GridSite& site, const GridPlan& plan);

/// The outline with the fewest conductors, under several patterns of rods.
std::vector<GridPlan> startingPlans(const GridSite& site);

/// A plan, and how many times it should be evened out before it is judged.
struct PlanMove {
    GridPlan plan;
    int evenings = 0;
};

/// Cheaper plans for a trial that passes or nearly does, and stronger ones for a trial that fails.
std::vector<PlanMove> movesFrom(const GridSite& site, const Trial& trial, std::mt19937& random);

} // namespace earthmat
