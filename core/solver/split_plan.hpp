#pragma once

#include "core/solver/roughness.hpp"

namespace earthmat {

/// A place on the surface whose potential must be right to within so many volts per ampere.
struct Goal {
    Vec2 at;
    double allowedError = 0;
};

/// Which segments one pass of refinement splits, and what error may hide in those that it leaves whole.
class SplitPlan {
public:
    /// The solution must outlive this. The resistance's tolerance is a fraction of it.
    SplitPlan(const GreenFunction& soil, const Solution& solution, double resistanceTolerance,
              const std::vector<Goal>& goals, const Monitor& monitor);

    const std::vector<bool>& marked() const { return marked_; }

    /// In ohms.
    double leftInResistance() const;
    /// In volts per ampere.
    double leftAt(Vec2 point) const;

private:
    /// Each segment's effect on the potential at a point or, without one, on the resistance.
    std::vector<double> effects(std::optional<Vec2> point) const;
    /// Marks the segments with the largest effects until the others' add up to no more than `allowed`.
    void markLargest(std::vector<double> each, double allowed);
    /// Unmarks the least useful segments until the finer mesh is within the solver's limit.
    void keepWithinLimit();
    double unmarkedSum(const std::vector<double>& each) const;

    Roughness roughness_;
    /// How many segments each would become.
    std::vector<std::size_t> pieces_;
    std::vector<bool> marked_;
};

} // namespace earthmat
