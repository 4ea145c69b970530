#pragma once

#include "core/model/design.hpp"

namespace earthmat {

/// The foot of the range for concrete in soil, in Ω·m. A floor is taken to be wet, with steel just beneath.
inline constexpr double wetConcrete = 30;

/// Adds zones for the slabs and the floors of buildings, which the surface layer does not cover, and for the
/// operator mats. None has a higher limit than the ground around it would allow a person in shoes.
void layFloors(Design& staged);

} // namespace earthmat
