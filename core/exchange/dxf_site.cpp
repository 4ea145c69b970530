#include "core/exchange/dxf_site.hpp"

#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/exchange/dxf_tags.hpp"
#include "core/exchange/joining.hpp"
#include "core/exchange/layer_notes.hpp"
#include "core/exchange/tidy.hpp"
#include "core/geometry/region.hpp"
#include "core/model/objects.hpp"
#include "core/model/ranges.hpp"
#include "core/model/sizes.hpp"

namespace earthmat {

namespace {

/// The pattern has places for the layer and the count.
void noteOnLayer(ImportedMetal& into, const std::string& layer, std::size_t count, std::string_view pattern) {
    if (count > 0)
        into.notes.push_back(say(Message({}, pattern, {layer, count})));
}

Path checkedPath(Path path, const std::string& layer) {
    for (Vec2& point : path) {
        if (!(norm(point) < 5 * ranges::coordinate.highest))
            throw InputError(
                say("the layer “{}” reaches beyond the limit of coordinates; check the drawing's "
                    "unit, and look for a stray object",
                    layer));
        point = toMicrometre(point);
    }
    return path;
}

std::vector<DrawnItem> itemsOn(const Drawing& drawing, const std::string& layer) {
    std::vector<DrawnItem> items;
    std::size_t pieces = 0;
    const std::string place = say("the chosen layers");
    for (const DrawnItem& item : drawing.items)
        if (item.layer == layer) {
            objectLimit.check(items.size() + 1, place);
            pieceLimit.check(pieces += item.points.size() - 1, place);
            checkedPath(planPoints(item), layer);
            items.push_back(item);
        }
    return items;
}

/// The items' lines, each once, joined end to end.
std::vector<Path> runsOf(std::vector<DrawnItem> items, const std::string& layer) {
    dropDoubles(items);
    std::vector<Path> lines;
    lines.reserve(items.size());
    for (const DrawnItem& item : items)
        lines.push_back(checkedPath(planPoints(item), layer));
    return joinedEndToEnd(lines, drawingSlip);
}

/// Such as a post or a manhole.
bool isSymbolSized(const Path& path) {
    return isClosed(path) && boundsOf(path).longerSide() <= largestSymbol;
}

/// The same ground, wherever each starts and whichever way it runs.
bool sameOutline(const Path& one, const Path& other) {
    const auto liesOn = [](const Path& points, const Path& path) {
        return std::ranges::all_of(
            points, [&](Vec2 point) { return distance(nearestOn(path, point).at, point) < drawingSlip; });
    };
    return liesOn(one, other) && liesOn(other, one);
}

/// The outer loops of the layer's hatches. It counts the islands in them.
std::vector<Path> hatchedOutlines(const Drawing& scenery, const std::string& layer, std::size_t& islands) {
    std::vector<Path> outlines;
    std::size_t pieces = 0;
    const std::string place = say("the chosen layers");
    const auto hatches = scenery.hatches.find(layer);
    if (hatches == scenery.hatches.end())
        return outlines;
    for (const Hatching& hatching : hatches->second) {
        std::multimap<double, Path, std::greater<>> bySize;
        for (const Ring& loop : hatching.loops) {
            pieceLimit.check(pieces += loop.size(), place);
            const Path path = checkedPath(closedPath(loop), layer);
            bySize.emplace(std::abs(signedArea(path)), path);
        }
        std::vector<Region> outer;
        for (const auto& entry : bySize) {
            const Path& path = entry.second;
            if (std::ranges::any_of(outer, [&](const Region& region) {
                    return std::ranges::all_of(path, [&](Vec2 point) { return region.contains(point); });
                })) {
                ++islands;
                continue;
            }
            objectLimit.check(outlines.size() + 1, place);
            outlines.push_back(path);
            outer.push_back(Region::inside({{{Ring(path.begin(), path.end() - 1)}}}));
        }
    }
    return outlines;
}

void importFenceLayer(ImportedMetal& into, const Drawing& drawing, const std::string& layer, Fence pattern) {
    std::vector<DrawnItem> items = itemsOn(drawing, layer);
    std::size_t symbols = std::erase_if(items, std::mem_fn(&DrawnItem::isSymbol));
    // A fence that Earthmat wrote keeps its electrode, its posts and its gates.
    std::vector<Fence> fences;
    std::erase_if(items, [&](const DrawnItem& item) {
        const TaggedObject object = item.tags.empty() ? TaggedObject() : objectOf(item);
        if (std::holds_alternative<Fence>(object))
            fences.push_back(std::get<Fence>(object));
        return std::holds_alternative<Fence>(object);
    });
    std::vector<Path> runs = runsOf(std::move(items), layer);
    symbols += std::erase_if(runs, isSymbolSized);
    pattern.name = layer;
    for (const Path& run : runs)
        fences.emplace_back(pattern).points = run;
    if (fences.empty())
        throw InputError(say("the layer “{}” has no line that could be a fence", layer));
    checkSizes({.fences = fences});
    addObjects(into.metal, {.fences = fences});

    if (!runs.empty())
        into.notes.push_back(say("Fences from the layer “{}”: {}. They are bonded to “{}”, with posts {} "
                                 "apart and {} deep, and have "
                                 "no gates. Check this against the site.",
                                 layer, runs.size(), pattern.electrode, asLength(pattern.postSpacing),
                                 asLength(pattern.postDepth)));
    noteOnLayer(
        into, layer, runs.size() - std::ranges::count_if(runs, isClosed),
        marked("Fences on the layer “{}” that do not close: {}. Check which side of each is the outside."));
    noteOnLayer(into, layer, symbols, marked("Symbols on the layer “{}” that are no part of a fence: {}."));
}

void importZoneLayer(ImportedMetal& into, const Drawing& scenery, const std::string& layer) {
    std::vector<DrawnItem> items = itemsOn(scenery, layer);
    const std::size_t points = std::erase_if(items, std::mem_fn(&DrawnItem::isSymbol));
    std::vector<Path> outlines = runsOf(std::move(items), layer);
    const std::size_t open = std::erase_if(outlines, [](const Path& path) { return !isClosed(path); });
    std::size_t islands = 0;
    std::ranges::move(hatchedOutlines(scenery, layer, islands), std::back_inserter(outlines));
    const std::size_t small = std::erase_if(outlines, [](const Path& path) {
        return isSymbolSized(path) || std::abs(signedArea(path)) < drawingSlip;
    });
    // A hatch is often drawn with its boundary too.
    Design drawn;
    for (const Path& outline : outlines) {
        if (std::ranges::none_of(drawn.zones, [&](const Zone& zone) {
                return sameOutline(closedPath(zone.outline), outline);
            }))
            drawn.zones.append({.name = layer, .outline = {outline.begin(), outline.end() - 1}});
        checkSizes(drawn);
    }
    if (drawn.zones.empty())
        throw InputError(say("the layer “{}” has no closed outline or hatch that could be a zone", layer));
    addObjects(into.metal, drawn);

    noteOnLayer(into, layer, drawn.zones.size(),
                marked("Zones from the layer “{}”: {}. They are bare ground for staff until you set their "
                       "surface layer and access."));
    noteOnLayer(into, layer, open,
                marked("Lines on the layer “{}” that do not close, and make no zone: {}."));
    noteOnLayer(into, layer, points + (scenery.texts.contains(layer) ? scenery.texts.at(layer).size() : 0),
                marked("Points and lines of text on the layer “{}”, which make no zone: {}."));
    noteOnLayer(into, layer, small, marked("Outlines on the layer “{}” that are too small for a zone: {}."));
    noteOnLayer(
        into, layer, islands,
        marked("Islands in the hatches on the layer “{}”: {}. A zone covers its islands, so draw a zone "
               "on any that has other ground."));
}

} // namespace

void importFences(ImportedMetal& into, const Drawing& drawing, const std::vector<std::string>& layers,
                  const Fence& pattern) {
    const std::set<std::string> chosen = spelledAsDrawn(drawing, layers);
    for (const std::string& layer : chosen)
        importFenceLayer(into, drawing, layer, pattern);
    addLayerNotes(into.notes, drawing, chosen);
}

void importZones(ImportedMetal& into, const Drawing& scenery, const std::vector<std::string>& layers) {
    const std::set<std::string> chosen = spelledAsDrawn(scenery, layers);
    for (const std::string& layer : chosen)
        importZoneLayer(into, scenery, layer);
    addLayerNotes(into.notes, scenery, chosen);
}

} // namespace earthmat
