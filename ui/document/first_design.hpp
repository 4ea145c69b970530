#pragma once

#include "core/model/design.hpp"

namespace earthmat {

/// No soil, metal or fault, to be assessed by IEEE 80, with what the user keeps between projects.
Design blankDesign();

/// One of the `designTemplates` as it starts, in uniform soil and with one fault. Its sizes are round in
/// these units.
Design firstDesign(Units units, std::size_t site = 0);

/// The chippings that it has, or can be given.
Surfacing firstSurfacing(Units units);

} // namespace earthmat
