#pragma once

#include "core/exchange/drawing.hpp"
#include "core/model/design.hpp"

namespace earthmat {

struct DrawingLayer {
    std::string name;
    std::size_t lines = 0;
    std::size_t symbols = 0;
    bool hasOwnData = false;
};

/// The layers that hold a line or a symbol, by name.
std::vector<DrawingLayer> layersOf(const Drawing& drawing);

/// A sentence that names them, without its full stop.
std::string layerList(const Drawing& drawing);

/// The layers that are surely the metal: those that Earthmat wrote, or else the only one. Empty if that is
/// not plain.
std::vector<std::string> evidentLayers(const Drawing& drawing);

/// What a drawing from elsewhere does not say about its metal, in metres.
struct MetalSizes {
    double depth = 0.5;
    double diameter = 0.01;
    double rodLength = 3;
    double rodDiameter = 0.016;
};

struct ImportedMetal {
    /// Has only conductors and rods, without ids.
    Design metal;
    /// What was mended or skipped.
    std::vector<std::string> notes;
    /// Whether any conductor, and any rod, took its sizes from `MetalSizes`.
    bool sizedConductors = false;
    bool sizedRods = false;
};

/// Makes conductors of the chosen layers' lines, and rods of their symbols, at the drawing's own coordinates.
/// Throws InputError for a layer that the drawing lacks.
ImportedMetal importMetal(const Drawing& drawing, const std::vector<std::string>& layers,
                          const MetalSizes& sizes);

/// "70.0 × 70.0 m: 1,540.0 m of conductor as drawn, and 20 rods".
std::string metalSummary(const Design& design);

} // namespace earthmat
