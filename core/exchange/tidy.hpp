#pragma once

#include "core/exchange/drawing.hpp"

// Mends the slips of a drawing made by hand. Each returns how many it mended, and leaves Earthmat's own items
// alone.

namespace earthmat {

/// Ends and symbols nearer than this to a line, in metres, were meant to be on it.
inline constexpr double drawingSlip = 0.05;

/// For each item, the others whose boxes come within a slip of its own.
std::vector<std::vector<std::size_t>> neighboursOf(const std::vector<DrawnItem>& items);

/// Makes a symbol of each vertical line, which is a rod drawn in three dimensions.
std::size_t flattenUprights(std::vector<DrawnItem>& items);

/// Drops lines of no length, and the strokes within a symbol.
std::size_t dropSpecks(std::vector<DrawnItem>& items);

/// Drops each line or symbol that repeats an earlier one.
std::size_t dropDoubles(std::vector<DrawnItem>& items);

/// Carries each line that was trimmed at a symbol's edge on to its centre.
std::size_t reachSymbols(std::vector<DrawnItem>& items);

/// Moves each end or symbol that just misses a line onto it.
std::size_t closeGaps(std::vector<DrawnItem>& items);

} // namespace earthmat
