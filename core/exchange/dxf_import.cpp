#include "core/exchange/dxf_import.hpp"

#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/base/text.hpp"
#include "core/exchange/drawing_units.hpp"
#include "core/exchange/tidy.hpp"
#include "core/geometry/wire.hpp"
#include "core/model/objects.hpp"

#include <QStringList>
#include <fmt/core.h>

namespace earthmat {

namespace {

const std::string& tagText(const DrawnItem& item, const std::string& key) {
    const auto tag = item.tags.find(key);
    if (tag == item.tags.end())
        throw InputError(fmt::format("line {}", item.line),
                         fmt::format(R"(the entity's Earthmat data has lost its "{}")", key));
    return tag->second;
}

double tagNumber(const DrawnItem& item, const std::string& key) {
    return DxfGroup{1000, tagText(item, key), item.line}.number();
}

Section tagSection(const DrawnItem& item) {
    if (item.tags.contains("diameter"))
        return Round{tagNumber(item, "diameter")};
    return Strip{tagNumber(item, "width"), tagNumber(item, "thickness")};
}

/// One for each point. They are not taken from z, which flattening or moving the drawing changes.
std::vector<double> tagDepths(const DrawnItem& item) {
    std::vector<double> depths;
    for (const QString& word : QString::fromStdString(tagText(item, "depths")).split(';', Qt::SkipEmptyParts))
        depths.push_back(DxfGroup{1000, word.toStdString(), item.line}.number());
    if (depths.size() == 1)
        depths.resize(item.points.size(), depths.front());
    if (depths.size() != item.points.size())
        throw InputError(fmt::format("line {}", item.line),
                         "points were added to or taken from a sloping conductor, so its depths are not "
                         "known; draw it afresh");
    return depths;
}

/// Whether an item lies at other heights in the drawing than it is given.
bool heightsUnused(const DrawnItem& item) {
    const std::vector<double> depths =
        item.tags.empty() ? std::vector(item.points.size(), 0.0) : tagDepths(item);
    return !std::ranges::equal(item.points, depths, [](Vec3 point, double depth) {
        return std::abs(point.z + depth) < drawingSlip;
    });
}

bool isSmallLoop(const DrawnItem& item) {
    return item.tags.empty() && item.points.size() > 2 &&
           distance(item.points.front(), item.points.back()) < drawingSlip &&
           std::ranges::all_of(
               item.points, [&](Vec3 point) { return distance(point, item.points.front()) < largestSymbol; });
}

/// Mends the items, and says what was done to them and what should be checked.
std::vector<std::string> mend(std::vector<DrawnItem>& items, const Drawing& drawing,
                              const std::set<std::string>& chosen) {
    std::vector<std::string> notes;
    const auto note = [&](std::size_t count, std::string_view what) {
        if (count > 0)
            notes.push_back(fmt::format("{}: {}.", what, count));
    };
    note(flattenUprights(items), "Vertical lines taken as rods of the length given");
    note(dropSpecks(items), "Dropped lines of no length and strokes of symbols");
    note(dropDoubles(items), "Dropped doubles");
    note(reachSymbols(items), "Lines carried on to the centre of a rod's symbol");
    note(closeGaps(items), "Closed gaps of under 5 cm");
    note(std::ranges::count_if(items, heightsUnused), "Pieces whose height in the drawing was not used");
    note(std::ranges::count_if(items, isSmallLoop),
         "Closed shapes under 2 m taken as conductor, not as rods");
    const auto added = std::ranges::count_if(items, [](const DrawnItem& item) { return item.tags.empty(); });
    note(added < std::ssize(items) ? added : 0,
         "Pieces added since the export, which take the depth and sizes given");

    std::map<std::string, std::size_t> rodsByBlock;
    for (const DrawnItem& item : items)
        rodsByBlock[item.block] += item.block.empty() ? 0 : 1;
    for (const auto& [block, count] : rodsByBlock)
        note(count, fmt::format("Rods from the block “{}”", block));
    for (const std::string& layer : chosen)
        if (drawing.frozenLayers.contains(foldedName(layer)))
            notes.push_back(
                fmt::format("The layer “{}” is frozen in the drawing: check that it is still meant.", layer));
    for (const auto& [layer, kinds] : drawing.skipped)
        for (const auto& [kind, count] : kinds)
            note(chosen.contains(layer) ? count : 0, fmt::format("Skipped on “{}”, {}", layer, kind));
    return notes;
}

Rod rodOf(const DrawnItem& item, const MetalSizes& sizes) {
    const Vec2 at = toMicrometre(item.points.front().plan());
    if (item.tags.empty())
        return {{}, at, sizes.depth, sizes.rodLength, Round{sizes.rodDiameter}};
    return {{},
            at,
            tagDepths(item).front(),
            tagNumber(item, "length"),
            tagSection(item),
            tagText(item, "electrode")};
}

Conductor conductorOf(const DrawnItem& item, const MetalSizes& sizes) {
    const bool own = !item.tags.empty();
    Conductor conductor =
        own ? Conductor{.section = tagSection(item), .electrode = tagText(item, "electrode")}
            : Conductor{.section = Round{sizes.diameter}};
    const std::vector<double> depths = own ? tagDepths(item) : std::vector(item.points.size(), sizes.depth);
    for (std::size_t i = 0; i < depths.size(); ++i)
        conductor.points.push_back(atDepth(toMicrometre(item.points[i].plan()), depths[i]));
    return conductor;
}

std::set<std::string> spelledAsDrawn(const Drawing& drawing, const std::vector<std::string>& layers) {
    const std::vector<DrawingLayer> present = layersOf(drawing);
    std::set<std::string> names;
    for (const std::string& wanted : layers) {
        const auto found = std::ranges::find(
            present, foldedName(wanted), [](const DrawingLayer& layer) { return foldedName(layer.name); });
        if (found == present.end())
            throw InputError(
                fmt::format("no line or symbol is on the layer “{}”. {}", wanted, layerList(drawing)));
        names.insert(found->name);
    }
    return names;
}

} // namespace

std::vector<DrawingLayer> layersOf(const Drawing& drawing) {
    std::map<std::string, DrawingLayer> byName;
    for (const DrawnItem& item : drawing.items) {
        DrawingLayer& layer = byName.emplace(item.layer, DrawingLayer{item.layer}).first->second;
        ++(item.isSymbol() ? layer.symbols : layer.lines);
        layer.hasOwnData = layer.hasOwnData || !item.tags.empty();
    }
    std::vector<DrawingLayer> layers;
    layers.reserve(byName.size());
    for (const auto& entry : byName)
        layers.push_back(entry.second);
    return layers;
}

std::string layerList(const Drawing& drawing) {
    std::string text;
    for (const DrawingLayer& layer : layersOf(drawing))
        text += fmt::format("{}“{}”", text.empty() ? "" : ", ", layer.name);
    return text.empty() ? "Its model space has no lines or symbols" : "The layers are " + text;
}

std::vector<std::string> evidentLayers(const Drawing& drawing) {
    const std::vector<DrawingLayer> layers = layersOf(drawing);
    std::vector<std::string> names;
    for (const DrawingLayer& layer : layers)
        if (layer.hasOwnData || layers.size() == 1)
            names.push_back(layer.name);
    return names;
}

ImportedMetal importMetal(const Drawing& drawing, const std::vector<std::string>& layers,
                          const MetalSizes& sizes) {
    const std::set<std::string> chosen = spelledAsDrawn(drawing, layers);
    std::vector<DrawnItem> items;
    std::ranges::copy_if(drawing.items, std::back_inserter(items),
                         [&](const DrawnItem& item) { return chosen.contains(item.layer); });

    ImportedMetal imported{.notes = mend(items, drawing, chosen)};
    std::vector<Conductor> conductors;
    std::vector<Rod> rods;
    for (const DrawnItem& item : items) {
        if (item.isSymbol())
            rods.push_back(rodOf(item, sizes));
        else
            conductors.push_back(conductorOf(item, sizes));
        if (item.tags.empty())
            (item.isSymbol() ? imported.sizedRods : imported.sizedConductors) = true;
    }
    imported.metal = {.conductors = std::move(conductors), .rods = std::move(rods)};
    return imported;
}

std::string metalSummary(const Design& design) {
    Box box;
    double length = 0;
    for (const Wire& wire : wiresOf(design)) {
        box.add(Box::around(wire.a.plan(), wire.b.plan()));
        length += wire.kind == MetalKind::Conductor ? distance(wire.a, wire.b) : 0;
    }
    if (box.empty())
        return "No metal";
    return fmt::format("{}: {} m of conductor as drawn, and {} rod{}", sizeText(box), fixedText(length, 1),
                       design.rods.size(), design.rods.size() == 1 ? "" : "s");
}

} // namespace earthmat
