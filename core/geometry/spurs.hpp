#pragma once

#include "core/geometry/network.hpp"

namespace earthmat {

/// The branches of the main electrode that are the only way from some equipment to the greater part of its
/// metal, and so may carry a whole fault.
std::vector<std::size_t> spursToEquipment(const Network& network);

} // namespace earthmat
