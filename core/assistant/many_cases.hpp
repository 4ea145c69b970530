#pragma once

#include "core/assistant/utilisation.hpp"

// One case near a limit has a whole study solved with the conductors' impedance, in every season and fault.
// These spare that for questions which need only the cases that govern.

namespace earthmat {

/// Tells how the seasons and faults of a design stand to one another, and whether it can be assessed. With
/// several seasons it is equipotential, so its verdict is not to be used.
Study rankingStudyOf(Design design, const Monitor& monitor, ResponseCache* cache);

/// The faults that can govern the design of this study in any soil.
std::vector<Fault> faultsThatCanGovern(const Study& ranking);

/// Whether the design is equipotential unless one of its cases comes near a limit.
bool turnsToImpedanceOnlyNearLimits(const Study& study);

/// A study at normal accuracy that has the design's verdict. Of a design with several seasons, it is
/// equipotential if the design plainly fails, and otherwise may have only the cases that come near a limit.
Study decidingStudyOf(const Design& design, const Monitor& monitor, ResponseCache* cache);

} // namespace earthmat
