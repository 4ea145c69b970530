#pragma once

#include "core/soil/green_function.hpp"

namespace earthmat {

/// Like rods, evenly spaced around a circle.
struct RodCircle {
    double radius = 0;
    std::size_t count = 1;
    DepthRange depths;
    double rodRadius = 0;
};

/// An electrode with the size of a real one and none of its shape: evenly spaced rings and circles of rods,
/// all about one centre and at one potential.
struct IdealElectrode {
    /// Of the outermost ring.
    double radius = 0;
    std::size_t rings = 0;
    double depth = 0;
    double wireRadius = 0;
    std::vector<RodCircle> rods;
};

/// For each of an electrode's figures, the uniform resistivity in which it is what it is in layered soil.
struct EquivalentResistivities {
    double resistance = 0;
    /// The highest touch voltage within the outermost ring.
    double mesh = 0;
    /// The touch voltage 1 m outside that ring.
    double edge = 0;
    /// The highest step voltage near that ring.
    double step = 0;
};

/// Each ring leaks evenly, and so does each rod within a layer. The electrode must have a ring or a rod.
/// Without a ring, all four figures are that for the resistance.
EquivalentResistivities equivalentResistivities(const GreenFunction& soil, const IdealElectrode& electrode);

} // namespace earthmat
