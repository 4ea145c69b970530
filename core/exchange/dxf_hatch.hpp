#pragma once

#include "core/exchange/dxf_file.hpp"
#include "core/exchange/placement.hpp"
#include "core/io/linework.hpp"

namespace earthmat {

/// The ground that a HATCH, a SOLID or a TRACE fills, and its pattern. It has no loops if it is damaged.
Hatching hatchingOf(const DxfEntity& entity, const Placement& plane);

} // namespace earthmat
