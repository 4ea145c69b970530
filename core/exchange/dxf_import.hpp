#pragma once

#include "core/exchange/drawing.hpp"
#include "core/io/typed_text.hpp"
#include "core/model/objects.hpp"
#include "core/wording/message.hpp"

namespace earthmat {

struct DrawingLayer {
    std::string name;
    std::size_t lines = 0;
    std::size_t symbols = 0;
    bool hasOwnData = false;
    std::size_t texts = 0;
};

/// The layers that hold a line, a symbol, text or a hatch, by name.
std::vector<DrawingLayer> layersOf(const Drawing& drawing);

/// The layers' names in the drawing's own letter case. Throws InputError for one that it lacks.
std::set<std::string> spelledAsDrawn(const Drawing& drawing, const std::vector<std::string>& layers);

/// A sentence that names them, without its full stop.
std::string layerList(const Drawing& drawing);

/// The layers that are surely the metal: those that Earthmat wrote, or else the only one. None of them is
/// frozen or off. Empty if that is not plain.
std::vector<std::string> evidentLayers(const Drawing& drawing);

/// What equal circles on the conductors are, if they are too large to be sure symbols of rods.
enum class LargeCircles { NotSaid, Rods, Rings };

inline constexpr std::array<Named<LargeCircles>, 2> largeCircleNames{{
    {LargeCircles::Rods, "rods", marked("Symbols of rods")},
    {LargeCircles::Rings, "rings", marked("Rings of conductor")},
}};

/// What a drawing from elsewhere does not say about its metal, in metres.
struct MetalSizes {
    double depth = 0.5;
    double diameter = 0.01;
    double rodLength = 3;
    double rodDiameter = 0.016;
    Material material = Material::NotGiven;
    Material rodMaterial = Material::NotGiven;
    WorkStatus status = WorkStatus::New;
    /// Until it is said they are rings, and the caller must ask.
    LargeCircles largeCircles = LargeCircles::NotSaid;
};

struct ImportedMetal {
    /// Has only metal, and any zones that were asked for, without ids.
    Design metal;
    /// What was mended or skipped.
    std::vector<std::string> notes;
    /// Whether any conductor, and any rod, took its sizes from `MetalSizes`.
    bool sizedConductors = false;
    bool sizedRods = false;
    /// Why `MetalSizes::largeCircles` matters to this drawing, if it does.
    std::optional<std::string> doubtAboutCircles;
    /// Of the chosen lines and blocks before they were mended.
    Box drawnBounds;

    /// What to judge the unit by. In too small a unit a whole grid is dropped as specks, or taken for one
    /// rod.
    Box bounds() const;
};

/// One of the `MetalSizes`, as the command line and the window ask for it.
struct SizeInput {
    const char* flag;
    /// It is `marked`.
    const char* label;
    double MetalSizes::*size;
    Range range;
    Measure measure;
    bool forConductors;
    bool forRods;

    bool usedBy(const ImportedMetal& imported) const {
        return (forConductors && imported.sizedConductors) || (forRods && imported.sizedRods);
    }
};

inline constexpr std::array<SizeInput, 4> sizeInputs{{
    {"--depth", marked("Depth").data(), &MetalSizes::depth, ranges::depth, Measure::Site, true, true},
    {"--diameter", marked("Conductor diameter").data(), &MetalSizes::diameter, ranges::diameter,
     Measure::Diameter, true, false},
    {"--rod-length", marked("Rod length").data(), &MetalSizes::rodLength, ranges::rodLength, Measure::Site,
     false, true},
    {"--rod-diameter", marked("Rod diameter").data(), &MetalSizes::rodDiameter, ranges::diameter,
     Measure::Diameter, false, true},
}};

/// Makes conductors of the chosen layers' lines, and rods of their symbols, at the drawing's own coordinates.
/// Throws InputError for a layer that the drawing lacks.
ImportedMetal importMetal(const Drawing& drawing, const std::vector<std::string>& layers,
                          const MetalSizes& sizes);

struct ImportedScenery {
    Linework linework;
    /// What was skipped.
    std::vector<std::string> notes;
};

/// The chosen layers of what `flattenScenery` gave. Throws InputError for a layer that the drawing lacks.
ImportedScenery importScenery(const Drawing& scenery, const std::vector<std::string>& layers);

/// "70.0 × 70.0 m: 1,540.0 m of conductor as drawn, and 20 rods".
Message metalSummaryOf(const Design& design, Units units);
std::string metalSummary(const Design& design, Units units = Units::Metric);

/// The objects that a drawing's metal takes the place of. No drawing gives plant or a fence that is not
/// metal, and their checks must not go missing with the old grid.
ObjectIds replacedByDrawing(const Design& design);

} // namespace earthmat
