#pragma once

#include "core/model/ground.hpp"

#include <cstddef>

namespace earthmat {

/// A soil as the solver sees it: layers by depth, with equal neighbours joined.
class Layers {
public:
    /// The soil must be valid and have at least one layer.
    explicit Layers(const Soil& soil);

    std::size_t count() const { return resistivities_.size(); }
    double resistivity(std::size_t layer) const { return resistivities_[layer]; }
    double top(std::size_t layer) const { return layer == 0 ? 0 : boundaries_[layer - 1]; }
    /// Infinite for the bottom layer, as is its thickness.
    double bottom(std::size_t layer) const;
    double thickness(std::size_t layer) const { return bottom(layer) - top(layer); }

    /// The depths at which one layer gives way to the next.
    const std::vector<double>& boundaries() const { return boundaries_; }

    /// The layer that holds a depth; a boundary belongs to the layer above it.
    std::size_t layerAt(double depth) const;

    bool operator==(const Layers&) const = default;

private:
    std::vector<double> resistivities_;
    std::vector<double> boundaries_;
};

} // namespace earthmat
