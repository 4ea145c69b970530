#pragma once

#include "core/standards/hand_formulas.hpp"

#include <algorithm>
#include <array>

namespace earthmat {

/// False if the formula is for another kind of electrode, and not merely outside its range. Scripts still get
/// its figure, but nobody is shown it.
inline bool suitsElectrode(const Estimate& estimate) {
    constexpr auto unsuited =
        std::to_array<std::string_view>({"ring_only", "other_fence", "mutual_over_own", "omits_much_metal",
                                         "rods_dominate", "first_plate_only"});
    return std::ranges::none_of(estimate.departures, [&](const Message& departure) {
        return std::ranges::count(unsuited, departure.id()) > 0;
    });
}

/// "120 Ω·m": the uniform resistivity that it was worked with.
inline std::string resistivityText(const Estimate& estimate) {
    return estimate.resistivity ? asResistivity(*estimate.resistivity).alone().text() : "";
}

} // namespace earthmat
