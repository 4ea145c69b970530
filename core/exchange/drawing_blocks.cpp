#include "core/exchange/drawing_blocks.hpp"

#include "core/geometry/area.hpp"

namespace earthmat {

namespace {

void addCounts(CountsByLayer& to, const CountsByLayer& more) {
    for (const auto& [layer, kinds] : more)
        for (const auto& [kind, count] : kinds)
            to[layer][kind] += count;
}

} // namespace

void keepOnlyFrozenLayer(Drawing& block, const std::string& frozenLayer) {
    std::erase_if(block.items, [&](const DrawnItem& item) {
        if (item.layer != frozenLayer)
            ++block.skipped[item.layer][say("entities in a block on the frozen layer “{}”", frozenLayer)];
        return item.layer != frozenLayer;
    });
    std::erase_if(block.texts, [&](const auto& entry) { return entry.first != frozenLayer; });
    std::erase_if(block.hatches, [&](const auto& entry) { return entry.first != frozenLayer; });
    std::erase_if(block.blocks, [&](const PlacedBlock& nested) { return nested.layer != frozenLayer; });
}

void makeSymbolIfSmall(Drawing& block, const DxfFile& file, const std::string& layer, Vec3 insertedAt,
                       const std::string& name) {
    const auto isHidden = [&](const DrawnItem& item) {
        if (item.layer == layer)
            return false;
        const std::string folded = foldedName(item.layer);
        return file.frozenLayers.contains(folded) || file.offLayers.contains(folded);
    };
    const bool allHidden = std::ranges::all_of(block.items, isHidden);
    const auto isPart = [&](const DrawnItem& item) { return allHidden || !isHidden(item); };
    std::vector<const DrawnItem*> parts;
    std::vector<Vec3> symbols;
    Box box;
    for (const DrawnItem& item : block.items) {
        if (!isPart(item))
            continue;
        for (const Vec3& point : item.points)
            box.add(Box{point.plan(), point.plan()}.grown(item.symbolRadius));
        if (!item.tags.empty() || box.longerSide() > largestSymbol)
            return;
        if (item.isSymbol())
            symbols.push_back(item.points.front());
        parts.push_back(&item);
    }
    if (box.empty() ||
        (parts.size() == 1 && distance(parts[0]->points.front(), parts[0]->points.back()) > 0.01))
        return;

    const Vec3 at = symbols.size() == 1                           ? symbols.front()
                    : box.grown(0.01).contains(insertedAt.plan()) ? insertedAt
                                                                  : atDepth(box.centre(), insertedAt.z);
    DrawnItem symbol{layer == "0" || allHidden ? parts[0]->layer : layer,
                     parts[0]->line,
                     {at},
                     box.longerSide() / 2,
                     {},
                     name};
    for (const DrawnItem* part : parts)
        if (part->layer != symbol.layer)
            ++block.elsewhere[part->layer][symbol.layer];
    std::erase_if(block.items, isPart);
    block.items.push_back(std::move(symbol));
    // Its lettering is part of the symbol.
    for (auto& entry : block.skipped)
        for (const char* kind : {"TEXT", "MTEXT", "ATTDEF"})
            entry.second.erase(kind);
}

void countPartsElsewhere(Drawing& block, const std::string& layer) {
    // Those of a nested block on the same layer are counted again here.
    std::map<std::string, std::size_t> counts;
    for (const DrawnItem& item : block.items)
        if (item.layer != layer)
            ++counts[item.layer];
    for (const auto& [other, count] : counts)
        block.elsewhere[layer][other] = count;
}

Ring outlineOfBlock(const Drawing& block) {
    std::vector<Vec2> points;
    for (const DrawnItem& item : block.items)
        std::ranges::transform(item.points, std::back_inserter(points), &Vec3::plan);
    for (const auto& entry : block.hatches)
        for (const Hatching& hatching : entry.second)
            for (const Ring& loop : hatching.loops)
                std::ranges::copy(loop, std::back_inserter(points));
    return std::ranges::all_of(points, [](Vec2 point) { return norm(point) < 1e12; }) ? hullOf(points)
                                                                                      : Ring();
}

void addBlockTo(Drawing& out, Drawing block) {
    std::ranges::move(block.items, std::back_inserter(out.items));
    for (auto& [layer, texts] : block.texts)
        std::ranges::move(texts, std::back_inserter(out.texts[layer]));
    for (auto& [layer, hatches] : block.hatches)
        std::ranges::move(hatches, std::back_inserter(out.hatches[layer]));
    std::ranges::move(block.blocks, std::back_inserter(out.blocks));
    addCounts(out.skipped, block.skipped);
    addCounts(out.elsewhere, block.elsewhere);
    out.clippedArrays.merge(block.clippedArrays);
}

} // namespace earthmat
