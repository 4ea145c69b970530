#pragma once

#include "core/assessment/cases.hpp"

// Houses, LV earths, telecommunication plant and pipelines near the site.

namespace earthmat {

struct HighestPotential {
    double volts = 0;
    Vec2 at;
    std::optional<Vec2> faultAt;
};

/// Of the surface, along its route or within its outline, for any of the fault's places.
HighestPotential highestPotentialAt(const ThirdParty& party, const FaultResult& fault,
                                    const Network& network);

struct ThirdPartyLimit {
    double volts = 0;
    /// Empty for that of the standard.
    std::string clause;
    Message basis;
    /// What the standard would allow, or a company's table if that is lower.
    double usual = 0;
};

/// `riseOverTouch` is as for `lowVoltageLimit`. The design must have soil and criteria.
ThirdPartyLimit limitFor(const ThirdParty& party, const Design& design, const Fault& fault,
                         std::optional<double> riseOverTouch);

/// The EPR over the highest touch voltage in or just outside the grid.
std::optional<double> riseOverTouchOf(const FaultResult& fault);

struct ThirdPartyFigure {
    const ThirdParty* party = nullptr;
    WorstCheck worst;
};

/// Each in its worst case, the one that is farthest over its limit first.
std::vector<ThirdPartyFigure> thirdPartyFigures(const Study& study);

std::vector<Message> thirdPartyConditions(const Study& study);

} // namespace earthmat
