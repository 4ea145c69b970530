#include "core/exchange/dxf_import.hpp"

#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/base/text.hpp"
#include "core/exchange/drawing_units.hpp"
#include "core/exchange/dxf_tags.hpp"
#include "core/exchange/large_circles.hpp"
#include "core/exchange/layer_notes.hpp"
#include "core/exchange/tidy.hpp"
#include "core/geometry/wire.hpp"
#include "core/model/objects.hpp"
#include "core/model/sizes.hpp"
#include "core/wording/message.hpp"

#include <fmt/core.h>

namespace earthmat {

namespace {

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
    // Each pattern has a place for the count.
    const auto note = [&](std::size_t count, std::string_view pattern) {
        if (count > 0)
            notes.push_back(say(Message({}, pattern, {count})));
    };
    note(flattenUprights(items), marked("Vertical lines imported as rods of the length that you gave: {}."));
    note(dropSpecks(items), marked("Removed zero-length lines and strokes of symbols: {}."));
    note(dropDoubles(items), marked("Removed duplicates: {}."));
    note(reachSymbols(items), marked("Lines extended to the centre of a rod's symbol: {}."));
    if (const std::size_t closed = closeGaps(items); closed > 0)
        notes.push_back(say("Closed gaps of under {}: {}.", asSectionSize(drawingSlip), closed));
    note(std::ranges::count_if(items, heightsUnused),
         marked("Items whose height in the drawing was not used: {}."));
    if (const auto loops = std::ranges::count_if(items, isSmallLoop); loops > 0)
        notes.push_back(say("Closed shapes under {} across imported as conductors, not as rods: {}.",
                            asDistance(largestSymbol).toFigures(2), loops));
    const auto added = std::ranges::count_if(items, [](const DrawnItem& item) { return item.tags.empty(); });
    note(added < std::ssize(items) ? added : 0,
         marked("Items added since the export, which join the electrode or fence of their layer and take the "
                "sizes that you gave: {}."));
    std::map<std::string, std::size_t> rodsByBlock;
    for (const DrawnItem& item : items)
        rodsByBlock[item.block] += item.block.empty() ? 0 : 1;
    for (const auto& [block, count] : rodsByBlock)
        if (count > 0)
            notes.push_back(say("Rods from the block “{}”: {}.", block, count));
    addLayerNotes(notes, drawing, chosen);
    return notes;
}

void settleCircles(std::vector<DrawnItem>& items, LargeCircles meaning, ImportedMetal& imported) {
    const DoubtfulCircles circles = doubtfulCirclesIn(items);
    if (circles.items.empty())
        return;
    const Quantity size = asLength(circles.leastDiameter).toFigures(3);
    imported.doubtAboutCircles =
        say("{} circles, {} or more across, could be symbols of rods or could be rings of conductor",
            circles.count, size);
    if (meaning == LargeCircles::Rods) {
        makeSymbolsOf(circles, items);
        imported.notes.push_back(say("Large circles imported as rods: {}.", circles.count));
    } else if (meaning == LargeCircles::Rings) {
        imported.notes.push_back(say("Large circles imported as rings of conductor: {}.", circles.count));
    }
}

Box drawnBoundsOf(const std::vector<DrawnItem>& items) {
    Box box;
    for (const DrawnItem& item : items)
        for (const Vec3& point : item.points)
            box.add(Box{point.plan(), point.plan()}.grown(item.block.empty() ? 0 : item.symbolRadius));
    return box;
}

[[noreturn]] void refuseLayer(const Drawing& drawing, const std::string& wanted) {
    std::set<std::string> spellings;
    for (const CountsByLayer* counts : {&drawing.skipped, &drawing.elsewhere})
        for (const auto& entry : *counts)
            if (foldedName(entry.first) == foldedName(wanted))
                spellings.insert(entry.first);
    std::string rest;
    for (const std::string& layer : spellings)
        for (const std::string& note : leftOutOn(drawing, layer, {}))
            rest += note + " ";
    throw InputError(say("no line or symbol is on the layer “{}”. {}", wanted, rest + layerList(drawing)));
}

/// What is added on a layer of ours belongs to the same electrode as `neighbour` there, and is a fence, a
/// bond or insulated if that is.
TaggedObject sizedShapeOf(const DrawnItem& item, const MetalSizes& sizes, const TaggedObject& neighbour) {
    const std::string electrode = std::visit([](const auto& object) { return object.electrode; }, neighbour);
    if (item.isSymbol())
        return Rod{{},
                   toMicrometre(item.points.front().plan()),
                   sizes.depth,
                   sizes.rodLength,
                   Round{sizes.rodDiameter},
                   electrode,
                   sizes.rodMaterial};
    Conductor conductor{.section = Round{sizes.diameter}, .electrode = electrode, .material = sizes.material};
    for (const Vec3& point : item.points)
        conductor.points.push_back(atDepth(toMicrometre(point.plan()), sizes.depth));
    // The upright sides of a polyline have no length in plan.
    if (const auto end = std::unique(conductor.points.begin(), conductor.points.end());
        end - conductor.points.begin() > 1)
        conductor.points.erase(end, conductor.points.end());
    if (const auto* fence = std::get_if<Fence>(&neighbour))
        return Fence{
            {},       {}, planPoints(conductor), fence->postSpacing, fence->postDepth, fence->postDiameter,
            electrode};
    if (const auto* bond = std::get_if<Bond>(&neighbour))
        return Bond{{}, planPoints(conductor), bond->height, conductor.section, electrode, sizes.material};
    if (const auto* other = std::get_if<Conductor>(&neighbour))
        std::tie(conductor.insulated, conductor.use) = std::tie(other->insulated, other->use);
    return conductor;
}

/// It also has the status and the owner of that neighbour, unless the user gives a status.
TaggedObject sizedObjectOf(const DrawnItem& item, const MetalSizes& sizes, const TaggedObject& neighbour) {
    Works works = std::visit([](const auto& metal) { return metal.works; }, neighbour);
    if (sizes.status != WorkStatus::New)
        works.status = sizes.status;
    TaggedObject object = sizedShapeOf(item, sizes, neighbour);
    std::visit([&](auto& metal) { metal.works = works; }, object);
    return object;
}

/// With only the looks that it uses, so that it says nothing of the layers that were left out.
void keepUsedLooks(Linework& linework, const std::vector<DrawnLook>& all) {
    std::map<std::size_t, std::size_t> places;
    const auto keep = [&](std::size_t& look) {
        const auto [place, isNew] = places.try_emplace(look, linework.looks.size());
        if (isNew)
            linework.looks.push_back(look < all.size() ? all[look] : DrawnLook{});
        look = place->second;
    };
    std::ranges::for_each(linework.lineLooks, keep);
    for (Lettering& text : linework.texts)
        keep(text.look);
    for (Hatching& hatching : linework.hatches)
        keep(hatching.look);
}

} // namespace

std::set<std::string> spelledAsDrawn(const Drawing& drawing, const std::vector<std::string>& layers) {
    std::map<std::string, std::string> present;
    for (const DrawingLayer& layer : layersOf(drawing))
        present.emplace(foldedName(layer.name), layer.name);
    std::set<std::string> names;
    for (const std::string& wanted : layers) {
        const auto found = present.find(foldedName(wanted));
        if (found == present.end())
            refuseLayer(drawing, wanted);
        names.insert(found->second);
    }
    return names;
}

std::vector<DrawingLayer> layersOf(const Drawing& drawing) {
    std::map<std::string, DrawingLayer> byName;
    for (const DrawnItem& item : drawing.items) {
        DrawingLayer& layer = byName.emplace(item.layer, DrawingLayer{item.layer}).first->second;
        ++(item.isSymbol() ? layer.symbols : layer.lines);
        layer.hasOwnData = layer.hasOwnData || !item.tags.empty();
    }
    for (const auto& [layer, texts] : drawing.texts)
        byName.emplace(layer, DrawingLayer{layer}).first->second.texts = texts.size();
    for (const auto& entry : drawing.hatches)
        byName.emplace(entry.first, DrawingLayer{entry.first});
    std::vector<DrawingLayer> layers;
    layers.reserve(byName.size());
    for (const auto& entry : byName)
        layers.push_back(entry.second);
    return layers;
}

std::string layerList(const Drawing& drawing) {
    std::vector<Message> names;
    for (const DrawingLayer& layer : layersOf(drawing))
        names.push_back(drawing.hides(layer.name) ? phrase("“{}” (off or frozen)", layer.name)
                                                  : phrase("“{}”", layer.name));
    return names.empty() ? say("The drawing's model space has no lines or symbols")
                         : say("The layers are {}", joined(names, ", "));
}

std::vector<std::string> evidentLayers(const Drawing& drawing) {
    const std::vector<DrawingLayer> layers = layersOf(drawing);
    std::vector<std::string> names;
    for (const DrawingLayer& layer : layers)
        if ((layer.hasOwnData || layers.size() == 1) && !drawing.hides(layer.name))
            names.push_back(layer.name);
    return names;
}

Box ImportedMetal::bounds() const {
    const Box box = boundsOf(metal);
    return box.empty() || (box.longerSide() == 0 && !drawnBounds.empty()) ? drawnBounds : box;
}

ImportedMetal importMetal(const Drawing& drawing, const std::vector<std::string>& layers,
                          const MetalSizes& sizes) {
    const std::set<std::string> chosen = spelledAsDrawn(drawing, layers);
    std::vector<DrawnItem> items;
    std::size_t pieces = 0;
    const std::string place = say("the chosen layers");
    for (const DrawnItem& item : drawing.items) {
        if (!chosen.contains(item.layer))
            continue;
        objectLimit.check(items.size() + 1, place);
        pieceLimit.check(pieces += item.points.size() - 1, place);
        items.push_back(item);
    }

    ImportedMetal imported{.drawnBounds = drawnBoundsOf(items)};
    settleCircles(items, sizes.largeCircles, imported);
    std::ranges::move(mend(items, drawing, chosen), std::back_inserter(imported.notes));
    std::tuple<std::vector<Conductor>, std::vector<Rod>, std::vector<Plate>, std::vector<Fence>,
               std::vector<Bond>>
        lists;
    std::map<std::string, TaggedObject> byLayer;
    for (const DrawnItem& item : items)
        if (!item.tags.empty() && !byLayer.contains(item.layer))
            byLayer.emplace(item.layer, objectOf(item));
    for (const DrawnItem& item : items) {
        std::visit([&]<class Object>(
                       const Object& object) { std::get<std::vector<Object>>(lists).push_back(object); },
                   item.tags.empty() ? sizedObjectOf(item, sizes, byLayer[item.layer]) : objectOf(item));
        if (item.tags.empty())
            (item.isSymbol() ? imported.sizedRods : imported.sizedConductors) = true;
    }
    Design drawn;
    std::tie(drawn.conductors, drawn.rods, drawn.plates, drawn.fences, drawn.bonds) = lists;
    checkSizes(drawn);
    // A fence that was copied in the CAD program needs a name of its own.
    addObjects(imported.metal, drawn);
    return imported;
}

ImportedScenery importScenery(const Drawing& scenery, const std::vector<std::string>& layers) {
    const std::set<std::string> chosen = spelledAsDrawn(scenery, layers);
    ImportedScenery imported;
    for (const DrawnItem& item : scenery.items) {
        if (!chosen.contains(item.layer))
            continue;
        std::vector<Vec2>& line = imported.linework.lines.emplace_back();
        for (const Vec3& point : item.points)
            line.push_back(point.plan());
        imported.linework.lineLooks.push_back(item.look);
    }
    // A block may be inserted on a layer that has none of its lines, and so cannot be chosen.
    std::set<std::string> leftOut;
    for (const DrawingLayer& layer : layersOf(scenery))
        if (!chosen.contains(layer.name))
            leftOut.insert(layer.name);
    for (const PlacedBlock& block : scenery.blocks)
        if (!leftOut.contains(block.layer) && !chosen.empty() &&
            (chosen.contains(block.layer) || !scenery.frozenLayers.contains(foldedName(block.layer))))
            imported.linework.blocks.push_back(block);
    std::map<std::string, std::size_t> skipped;
    for (const std::string& layer : chosen) {
        if (scenery.texts.contains(layer))
            std::ranges::copy(scenery.texts.at(layer), std::back_inserter(imported.linework.texts));
        if (scenery.hatches.contains(layer))
            std::ranges::copy(scenery.hatches.at(layer), std::back_inserter(imported.linework.hatches));
        if (scenery.skipped.contains(layer))
            for (const auto& [kind, count] : scenery.skipped.at(layer))
                skipped[kind] += count;
    }
    for (const auto& [kind, count] : skipped)
        imported.notes.push_back(say("Left out of the background, {}: {}.", kind, count));
    keepUsedLooks(imported.linework, scenery.looks);
    // Point by point, since the bounds would pass over one that is not a number.
    const auto inRange = [](Vec2 point) { return norm(point) < 5 * ranges::coordinate.highest; };
    const auto lineInRange = [&](const std::vector<Vec2>& line) {
        return std::ranges::all_of(line, inRange);
    };
    const auto textInRange = [&](const Lettering& text) {
        return inRange(text.at) && inRange({text.height, text.angle}) && inRange(text.anchor);
    };
    const auto hatchInRange = [&](const Hatching& hatching) {
        return std::ranges::all_of(hatching.loops, lineInRange);
    };
    std::erase_if(imported.linework.blocks, [&](const PlacedBlock& block) {
        return !inRange(block.at) || !std::isfinite(block.angle) || !lineInRange(block.outline);
    });
    if (!std::ranges::all_of(imported.linework.lines, lineInRange) ||
        !std::ranges::all_of(imported.linework.hatches, hatchInRange) ||
        !std::ranges::all_of(imported.linework.texts, textInRange))
        throw InputError(say("the background lies beyond the limit of coordinates; check the drawing's unit, "
                             "and look for a stray object"));
    return imported;
}

Message metalSummaryOf(const Design& design, Units units) {
    Box box;
    double length = 0;
    for (const Wire& wire : wiresOf(design)) {
        box.add(Box::around(wire.a.plan(), wire.b.plan()));
        length += wire.kind == MetalKind::Conductor ? distance(wire.a, wire.b) : 0;
    }
    if (box.empty())
        return message("no_metal", "No conductors or rods");
    const Message parts =
        joined({phrase("{} of conductor as drawn", siteUnit(units).fixed(length, 1)),
                design.plates.empty() ? Message() : counted(design.plates.size(), "{} plate", "{} plates"),
                design.fences.empty() ? Message() : counted(design.fences.size(), "{} fence", "{} fences"),
                design.bonds.empty() ? Message() : counted(design.bonds.size(), "{} bond", "{} bonds")},
               ", ");
    return message("metal_summary", "{}: {}, and {}", sizeText(box, units), parts,
                   counted(design.rods.size(), "{} rod", "{} rods"));
}

std::string metalSummary(const Design& design, Units units) {
    return say(metalSummaryOf(design, units));
}

ObjectIds replacedByDrawing(const Design& design) {
    ObjectIds ids;
    forEachObject(design, [&]<class Object>(const Object& object) {
        if constexpr (std::is_same_v<Object, Fence>)
            if (!object.isMetal())
                return;
        if constexpr (Metal<Object> && !Plant<Object>)
            ids.insert(object.id);
    });
    return ids;
}

} // namespace earthmat
