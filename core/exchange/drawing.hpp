#pragma once

#include "core/exchange/dxf_file.hpp"
#include "core/io/linework.hpp"

namespace earthmat {

/// The application name under which Earthmat keeps its own data in a DXF file.
inline constexpr std::string_view dxfApplication = "EARTHMAT";

/// A circle or block no larger than this, in metres, is a symbol for a rod.
inline constexpr double largestSymbol = 2.001;

struct DrawnCircle {
    Vec3 centre;
    double radius = 0;
};

/// A line or a symbol of a drawing, in metres. Here z is the drawing's own, positive upward.
struct DrawnItem {
    std::string layer;
    /// Where it starts in the file.
    std::size_t line = 0;
    /// One for a symbol, otherwise two or more.
    std::vector<Vec3> points;
    double symbolRadius = 0;
    /// Earthmat's own data, if it wrote the drawing.
    std::map<std::string, std::string> tags;

    /// The block that a symbol was drawn with, if any.
    std::string block;
    /// Its place among the drawing's looks.
    std::size_t look = 0;
    /// What a ring was drawn as, if that is a circle and not Earthmat's own.
    std::optional<DrawnCircle> circle;

    bool isSymbol() const { return points.size() == 1; }
};

using CountsByLayer = std::map<std::string, std::map<std::string, std::size_t>>;

/// A drawing's model space with its blocks expanded and its curves made of short lines.
struct Drawing {
    std::vector<DrawnItem> items;
    /// By layer and then by kind, how many entities could not become a line or a symbol.
    CountsByLayer skipped;
    /// By `foldedName`.
    std::set<std::string> frozenLayers;
    /// By layer. Only scenery has any of these, or of what follows.
    std::map<std::string, std::vector<Lettering>> texts;
    std::map<std::string, std::vector<Hatching>> hatches;
    std::vector<PlacedBlock> blocks;
    std::vector<DrawnLook> looks;

    /// By `foldedName`.
    std::set<std::string> offLayers;
    /// By layer, how many parts of its blocks are among the items of each other layer.
    CountsByLayer elsewhere;
    /// The layers with items from a clipped array of blocks.
    std::set<std::string> clippedArrays;

    /// Whether the layer is frozen or off. Its items are kept, for a user who asks for it by name.
    bool hides(const std::string& layer) const {
        return frozenLayers.contains(foldedName(layer)) || offLayers.contains(foldedName(layer));
    }
};

/// The scale must be known first, since it decides what is a symbol. Throws InputError naming the line.
Drawing flattenDxf(const DxfFile& file, double metresPerUnit);

/// The drawing as it looks, for a background: nothing becomes a symbol, and text, dimensions, hatches,
/// attributes, colours and line types are read too.
Drawing flattenScenery(const DxfFile& file, double metresPerUnit);

} // namespace earthmat
