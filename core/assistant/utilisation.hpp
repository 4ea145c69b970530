#pragma once

#include "core/assessment/cases.hpp"
#include "core/study/study.hpp"

namespace earthmat {

/// The design less all that takes time and decides nothing, for studying many variants of it.
Design essentialsOf(Design design);

/// For a question that is about the verdict alone.
Design withoutAims(Design design);

/// The reverse, for a variant of a design that has criteria.
Design withInessentialsOf(const Design& whole, Design changed);

/// With the soil of one season as its own, and no other. Season 0 is the soil as modelled.
Design inSeasonAlone(Design design, std::size_t season);

/// What a study at normal accuracy adds to a figure, in place of a draft's large estimate.
inline constexpr double usualError = 0.005;

/// How near a study comes to failing, in all its faults and seasons.
struct Utilisation {
    /// The highest share of a limit among the deciding checks that depend on where the metal lies. A study
    /// that is in doubt is always over 1.
    double use = 0;
    /// That check, with its figures and its case.
    std::string text;
    Check check;
    /// A size of metal that is too small, which no layout cures.
    std::optional<Check> undersized;
};

/// The study must have fault results. A draft's large error estimates are left out.
/// `withOutside` counts touch just outside the grid as if it decided.
Utilisation utilisationOf(const Study& study, bool withOutside = false);

/// The highest in any season, with its estimated error unless it is a draft.
double highestResistance(const Study& study);

/// Why a study can have no verdict wherever the metal lies; empty if it can have one.
std::string obstacleTo(const Study& study);

/// A voltage as a share of its local limit, in the case where that kind of voltage is tightest. With
/// conductor impedance it is the highest for any fault of that season, at any of its places.
class ShareGauge {
public:
    ShareGauge(const Study& study, bool forStep);

    /// Zero where it is not assessed.
    double at(Vec2 place) const;

private:
    Study study_;
    /// Each with the field of one place.
    std::vector<FaultResult> faults_;
    bool forStep_;
};

/// Points about `spacing` apart over all ground where touch or step is above `share` of its limit.
std::vector<Vec2> placesAbove(const Study& study, double share, double spacing);

// Kept for programs that were written against version 1.
using Strain = Utilisation;
inline Strain strainOf(const Study& study, bool withOutside = false) {
    return utilisationOf(study, withOutside);
}

} // namespace earthmat
