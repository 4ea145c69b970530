#pragma once

#include "core/assistant/costs.hpp"
#include "core/assistant/governing_cases.hpp"
#include "core/assistant/grid_plan.hpp"

namespace earthmat {

/// A layout that has been solved.
struct Candidate {
    Design design;
    Quantities quantities;
    double cost = 0;
    /// The share of the tightest limit that is left unused; negative if it fails.
    double margin = 0;
    double resistance = 0;
    /// At most 1 if it has the margin and meets the aims that are asked for.
    double excess = 0;
    /// What comes nearest to a limit.
    std::string binding;
    /// The widest gap between its conductors, if it was made from a plan.
    double longestMesh = 0;
    /// The rules of good practice that it breaks.
    std::vector<Breach> breaches;
    /// What it has otherwise than as drawn, besides its inner conductors and its rods.
    std::vector<Message> changes;
    /// What its cost goes by.
    PriceBasis basis;

    /// In how many places it breaks those rules.
    std::size_t flaws() const;

    /// What an engineer may dislike in it though no check does; empty if nothing.
    std::string caution() const;
    /// What it changes besides its conductors and rods, and why it may be dearer than the design as drawn;
    /// empty if there is nothing to say.
    std::string account(const std::optional<Candidate>& original) const;
    /// Takes its figures from a better study of it.
    void reassess(const Study& study);
};

/// The study must have fault results, and be of the design or of its essentials.
Candidate candidateOf(const Design& design, const Study& study, const PriceBasis& basis = {});

/// The depth and the size as drawn, for whichever of them the optimiser may vary.
PriceBasis priceBasisOf(const GridSite& site);

/// A place, and its touch voltage as a share of the limit.
struct Spot {
    Vec2 at;
    double share = 0;
};

/// A plan that has been solved, with what the next plan can learn from it.
struct Trial : Candidate {
    GridPlan plan;
    /// Along each axis, how hard each strip is pressed.
    std::array<std::vector<double>, 2> stripShares;
    /// The worst of each mesh and along the outline, and where the tightest check lies.
    std::vector<Spot> spots;
    /// Of all its seasons: what it cost to solve.
    std::size_t segments = 0;
    /// It was solved as equipotential, though a full study might turn to the conductors' impedance.
    bool omitsDrop = false;
    /// Its figures are no longer only those of a sketch.
    bool refined = false;

    /// Raises its use of the limits by this factor, if it omits the drop.
    void allowForDrop(double factor);
    /// The same, whatever it omits.
    void allowFor(double factor);
};

/// Studies the essentials of a layout.
using Sifter = std::function<Study(const Design&, Accuracy)>;

/// Solves at draft accuracy. A plan that cannot be solved has an infinite excess.
Trial tryPlan(const GridSite& site, const GridPlan& plan, Design design, const Sifter& sift);

/// Solves it again at normal accuracy, with the model that its draft had.
void refine(Trial& trial, const Sifter& sift);

// The same in every case.
Trial tryPlan(const GridSite& site, const GridPlan& plan, ResponseCache& cache, const Monitor& monitor);
void refine(Trial& trial, ResponseCache& cache, const Monitor& monitor);

} // namespace earthmat
