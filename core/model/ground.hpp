#pragma once

#include <optional>
#include <vector>

namespace earthmat {

struct SoilLayer {
    double resistivity = 100;
    /// Absent for the bottom layer, which has no end.
    std::optional<double> thickness;
    bool operator==(const SoilLayer&) const = default;
};

/// Horizontal layers, from the top down.
struct Soil {
    std::vector<SoilLayer> layers;
    bool operator==(const Soil&) const = default;
};

/// Crushed rock or the like, over the area that the main electrode encloses and `margin` beyond.
/// It raises the tolerable voltages and takes no part in the flow of current.
struct Surfacing {
    double resistivity = 2500;
    double thickness = 0.1;
    double margin = 1.5;
    bool operator==(const Surfacing&) const = default;
};

} // namespace earthmat
