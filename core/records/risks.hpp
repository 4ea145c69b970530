#pragma once

#include "core/assessment/study_result.hpp"

namespace earthmat {

/// Fills in the study's risks, its people at risk, and the warnings about them. A check that an accepted
/// hazard follows says so in its note, and is otherwise unchanged.
void addRiskResults(Study& study);

/// A hazard whose voltage follows a check, which must have been put into words.
Risk hazardFor(const Check& check);

/// A new hazard, with round figures to be typed over.
Risk newHazard(const Design& design);

/// Its own name, or else "Hazard 3".
std::string hazardName(const Design& design, std::size_t index);

/// Who accepted a risk and when, as a sentence.
Message whoAccepted(const Risk& risk);

/// "1 in 78,800".
Message oddsOf(double risk);
std::string oddsText(double risk);

} // namespace earthmat
