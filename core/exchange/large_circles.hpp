#pragma once

#include "core/exchange/drawing.hpp"

namespace earthmat {

/// Circles too large to be sure symbols, but drawn as symbols are.
struct DoubtfulCircles {
    /// Their places among the items.
    std::vector<std::size_t> items;
    /// A clipped circle may be several items, and a circle may be drawn twice.
    std::size_t count = 0;
    double leastDiameter = 0;
};

/// All the circles of each size that is drawn more than once, if any of them is centred on a line or on where
/// lines would meet.
DoubtfulCircles doubtfulCirclesIn(const std::vector<DrawnItem>& items);

void makeSymbolsOf(const DoubtfulCircles& circles, std::vector<DrawnItem>& items);

} // namespace earthmat
