#pragma once

#include "core/assistant/utilisation.hpp"

// What the assistant is asked for besides a pass: the design's aims, its target resistance and its largest
// potential difference.

namespace earthmat {

/// Whether the design asks for this check to be within its limit, though it may not decide.
bool isAimedAt(const Check& check, const SearchRules& rules);

/// Where one aim stands in its worst case.
struct AimFigure {
    /// Of its limit.
    double share = 0;
    /// A sentence with its figures.
    std::string text;
    /// Absent for the resistance.
    std::optional<Check> check;
};

/// The study must have fault results. The worst comes first.
std::vector<AimFigure> aimFiguresOf(const Study& study);

/// Why an aim cannot be judged, and so could never be missed; empty if all can.
std::string obstacleToAims(const Study& study);

/// Sentences on the findings that are over their limits and could be made aims.
std::vector<std::string> aimsToOffer(const Study& study);

/// At most 1 if the study has all that is asked: every limit with the margin, the sizes of metal, and the
/// aims.
double excessOf(const Study& study);

} // namespace earthmat
