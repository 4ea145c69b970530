#pragma once

#include "core/soil/layer_pair.hpp"

#include <memory>
#include <mutex>

namespace earthmat {

/// The potential of a point source in layered soil. Each pair of layers is tabulated when first asked for.
/// Safe to use from several threads.
class GreenFunction {
public:
    explicit GreenFunction(Layers layers);

    const Layers& layers() const { return layers_; }

    const LayerPair& between(std::size_t fieldLayer, std::size_t sourceLayer) const;

    /// Volts per ampere at the horizontal distance `r`, which is at least 0.25 mm.
    double potential(double r, double fieldDepth, double sourceDepth) const;

private:
    struct Slot {
        std::once_flag made;
        std::optional<LayerPair> pair;
    };

    Layers layers_;
    mutable std::vector<Slot> slots_;
};

} // namespace earthmat
