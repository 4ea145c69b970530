#pragma once

#include "core/assessment/response.hpp"
#include "core/soil/ideal_electrode.hpp"
#include "core/standards/hand_formulas.hpp"

namespace earthmat {

/// A uniform resistivity that stands for the layers, and a sentence on how it was found.
struct EquivalentSoil {
    double resistivity = 0;
    Message basis;
};

/// The uniform soils in which to work the hand formulas. They come from the layers and the size of the
/// electrode, and never from its solution, or the formulas could not disagree with the solver.
struct FormulaSoils {
    EquivalentSoil resistance;
    EquivalentSoil mesh;
    EquivalentSoil edge;
    EquivalentSoil step;
};

/// An upright piece of the main electrode.
struct StandingRod {
    Vec2 at;
    DepthRange depths;
    bool onPerimeter = false;

    double length() const { return depths.deepest - depths.shallowest; }
};

/// The figures must have a conductor, or else there must be a rod.
FormulaSoils formulaSoilsOf(const Design& design, const Response& response, const GridFigures& figures,
                            const std::vector<StandingRod>& rods);

EquivalentSoil plateSoilOf(const Design& design, const Response& response, const Plate& plate);

} // namespace earthmat
