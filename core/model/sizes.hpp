#pragma once

#include "core/model/design.hpp"
#include "core/model/size_limit.hpp"

namespace earthmat {

inline constexpr SizeLimit objectLimit{300000, marked("drawn objects")};
/// Counted as drawn, before they are cut where they cross.
inline constexpr SizeLimit pieceLimit{500000, marked("straight pieces of conductor")};

/// Throws InputError if the design has too many of anything. Its time is linear in what is stored, so it goes
/// before any other work.
void checkSizes(const Design& design);

/// About how many piles would fill the rectangle around the rows.
double pilesAround(const PileRows& rows);

} // namespace earthmat
