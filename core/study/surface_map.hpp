#pragma once

#include "core/study/study.hpp"

namespace earthmat {

enum class MapQuantity { Touch, Step };

/// One quantity over a rectangle of ground for one fault, sampled at the centres of equal cells.
struct SurfaceMap {
    MapQuantity quantity = MapQuantity::Touch;
    Box ground;
    std::size_t columns = 0;
    std::size_t rows = 0;
    /// By row, from the lowest y.
    std::vector<float> volts;
    /// Each voltage as a share of the limit where it arises; zero where there is none.
    std::vector<float> shareOfLimit;

    Vec2 centreOf(std::size_t column, std::size_t row) const {
        return ground.low +
               Vec2{ground.width() * (static_cast<double>(column) + 0.5) / static_cast<double>(columns),
                    ground.height() * (static_cast<double>(row) + 0.5) / static_cast<double>(rows)};
    }
};

/// Samples `ground`, or for touch the part of it around the assessed area, in cells no wider than `cellSize`.
/// The map has no cells if nothing is left.
SurfaceMap sampleSurface(const Study& study, const FaultResult& fault, MapQuantity quantity, Box ground,
                         double cellSize, const Monitor& monitor = {});

/// The voltages at one point of the surface during a fault.
struct Reading {
    double potential = 0;
    double touch = 0;
    double step = 0;
};

Reading readSurface(const Study& study, const FaultResult& fault, Vec2 at);

} // namespace earthmat
