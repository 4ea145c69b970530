#pragma once

#include "core/wording/message.hpp"

#include <array>
#include <string_view>

// BS EN 50522's National Annex NA. Durations are in seconds, and `additional` is the resistance for touch, in
// ohms.

namespace earthmat::uk {

struct Footwear {
    double resistance = 0;
    std::string_view title;
};

/// The rows of Table NA.1.
inline constexpr std::array<Footwear, 4> footwear{{{0, marked("bare feet")},
                                                   {2150, marked("shoes on soil")},
                                                   {2500, marked("shoes on 75 mm chippings")},
                                                   {3000, marked("shoes on 150 mm chippings")}}};

/// What ENA TS 41-24 allows for soil or outdoor concrete under both feet.
inline constexpr double soilUnderfoot = 150;

/// The tolerable current from a hand to the feet, in amperes.
double bodyCurrent(double duration);

/// Table NA.1, in volts.
double touchLimit(double duration, double additional = 0);

/// ENA TS 41-24 Issue 2, read second-hand, in volts.
double handToHandLimit(double duration);

/// The resistance from a hand to the feet that 95 % of people exceed, with this voltage across the body.
double lowBodyResistance(double volts);

/// The most that the earth of a low-voltage neutral should have, in ohms, by ENA S34.
inline constexpr double mostLowVoltageResistance = 40;

/// Table NA.2, in volts.
double stepLimit(double duration, double additional = 0);

} // namespace earthmat::uk
