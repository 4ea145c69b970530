#include "core/soil/layers.hpp"

#include <algorithm>
#include <limits>

namespace earthmat {

Layers::Layers(const Soil& soil) {
    double depth = 0;
    for (const SoilLayer& layer : soil.layers) {
        if (resistivities_.empty() || layer.resistivity != resistivities_.back()) {
            if (!resistivities_.empty())
                boundaries_.push_back(depth);
            resistivities_.push_back(layer.resistivity);
        }
        depth += layer.thickness.value_or(0);
    }
}

double Layers::bottom(std::size_t layer) const {
    return layer < boundaries_.size() ? boundaries_[layer] : std::numeric_limits<double>::infinity();
}

std::size_t Layers::layerAt(double depth) const {
    return std::ranges::lower_bound(boundaries_, depth) - boundaries_.begin();
}

} // namespace earthmat
