#pragma once

#include "core/model/design.hpp"

namespace earthmat {

/// A design with one grid, one conductor and one rod, whose properties the next ones drawn will take.
/// Holding them as a design lets the properties form edit them as it does any others.
inline Design drawingDefaults() {
    return {.grids = {Grid{.id = "grid", .outline = {{0, 0}, {1, 0}, {1, 1}, {0, 1}}}},
            .conductors = {Conductor{.id = "conductor", .points = {{0, 0, 0.5}, {1, 0, 0.5}}}},
            .rods = {Rod{.id = "rod"}}};
}

} // namespace earthmat
