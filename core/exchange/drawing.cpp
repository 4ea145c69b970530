#include "core/exchange/drawing.hpp"

#include "core/base/input_error.hpp"
#include "core/base/isometry.hpp"
#include "core/exchange/drawing_blocks.hpp"
#include "core/exchange/dxf_clip.hpp"
#include "core/exchange/dxf_curves.hpp"
#include "core/exchange/dxf_hatch.hpp"
#include "core/exchange/dxf_looks.hpp"
#include "core/exchange/dxf_scenery.hpp"
#include "core/exchange/dxf_tags.hpp"
#include "core/geometry/area.hpp"
#include "core/wording/message.hpp"

#include <fmt/core.h>

#include <numbers>

namespace earthmat {

namespace {

using std::numbers::pi;

constexpr double degree = pi / 180;
constexpr int deepestBlock = 32;
constexpr SizeLimit letteringLimit{1000000, marked("lines of text in the drawing")};
constexpr SizeLimit layerLimit{20000, marked("layers")};
/// A few large entities in a block cost as much as many small ones.
constexpr SizeLimit expandedLimit{512, marked("MB in the drawing, with its blocks expanded")};

void checkAt(const DxfEntity& entity, const SizeLimit& limit, std::size_t count) {
    if (limit.passedBy(count))
        limit.refuse(say("line {}", entity.line));
}

/// How much of the file it takes up.
std::size_t bytesOf(const DxfEntity& entity) {
    const DxfEntity& last = entity.vertices.empty() ? entity : entity.vertices.back();
    const std::span<const DxfGroup> groups = last.embedded.empty() ? last.groups : last.embedded;
    const std::string_view end = groups.empty() ? last.type : groups.back().value;
    return end.data() + end.size() - entity.type.data();
}

/// Half the longest and the shortest widths, in plan, of a circle of radius 1 that is put there.
std::pair<double, double> semiAxesOf(const Placement& place) {
    const double one = norm(place.x.plan() + leftNormal(place.y.plan())) / 2;
    const double other = norm(place.x.plan() - leftNormal(place.y.plan())) / 2;
    return {one + other, std::abs(one - other)};
}

bool isRoundInPlan(const Placement& place) {
    const auto [longest, shortest] = semiAxesOf(place);
    return shortest > 0.99 * longest;
}

/// On these, Earthmat draws the posts, gates and lugs that go with the metal there.
bool hasOwnDetail(const std::string& layer) {
    return layer.ends_with("-FENCES") || layer.ends_with("-TIES") || layer.ends_with("-RISERS");
}

constexpr unsigned hiddenAttribute = 1;
constexpr unsigned constantAttribute = 2;

/// Those of the insertion, then those that are the same in every use of the block.
std::vector<std::pair<std::string, std::string>> attributesOf(const DxfEntity& insert,
                                                              const DxfBlock& block) {
    std::vector<std::pair<std::string, std::string>> attributes;
    attributes.reserve(insert.attributes.size());
    for (const DxfEntity& attribute : insert.attributes)
        attributes.emplace_back(attribute.text(2), wordsOf(attribute));
    for (const DxfEntity& part : block.entities)
        if (part.type == "ATTDEF" && part.hasFlag(constantAttribute))
            attributes.emplace_back(part.text(2), wordsOf(part));
    return attributes;
}

/// The layer and the look of an entity, which those in its block may inherit.
struct Dress {
    std::string layer = "0";
    std::size_t look = 0;
};

class Flattener {
public:
    Flattener(const DxfFile& file, double metresPerUnit, bool scenery)
        : file_(file), metresPerUnit_(metresPerUnit), scenery_(scenery), looks_(file, metresPerUnit),
          clipper_(file) {}

    Drawing flatten() {
        Drawing drawing{.frozenLayers = file_.frozenLayers, .offLayers = file_.offLayers};
        const Placement toMetres = Placement::scale({metresPerUnit_, metresPerUnit_, metresPerUnit_});
        for (const DxfEntity& entity : file_.entities)
            add(drawing, entity, toMetres, {}, 0);
        // All sheets but one are kept as blocks.
        for (const auto& [name, block] : file_.blocks)
            if (name.starts_with("*paper_space") || name.starts_with("$paper_space"))
                for (const DxfEntity& entity : block.entities)
                    ++drawing.skipped[dressOf(entity, {}).layer][say("entities in paper space")];
        if (scenery_)
            drawing.looks = looks_.all();
        return drawing;
    }

private:
    /// An entity on layer 0 within a block takes the layer of the block's insertion.
    Dress dressOf(const DxfEntity& entity, const Dress& outer) {
        const std::string own = entity.text(8);
        const std::string& layer = own.empty() || own == "0" ? outer.layer : spelling(own);
        return {layer, scenery_ ? looks_.of(entity, layer, outer.look) : 0};
    }

    void add(Drawing& out, const DxfEntity& entity, const Placement& place, const Dress& outer, int depth) {
        countEntity(entity, outer.layer);
        const Dress dress = dressOf(entity, outer);
        DrawnItem item{dress.layer, entity.line, {}, 0, tagsOn(entity), {}, dress.look};
        const auto skip = [&](const std::string& kind) { ++out.skipped[dress.layer][kind]; };
        if (isDetail(item) && !scenery_) {
            if (!hasOwnDetail(dress.layer))
                skip(say("Earthmat's own line work that is not metal"));
        } else if (entity.number(67) == 1) {
            skip(say("entities in paper space"));
        } else if (entity.number(60) == 1) {
            skip(say("entities that are invisible"));
        } else if (entity.type == "INSERT") {
            addInsert(out, entity, place, dress, depth);
        } else if (const std::optional<std::string> fault = shape(item, entity, place); !fault) {
            checkAt(entity, drawnPointLimit, points_ += item.points.size());
            out.items.push_back(std::move(item));
        } else if (!scenery_ || !addScenery(out, entity, place, dress, depth)) {
            skip(*fault);
        }
    }

    /// Gives the item the points of a line or a symbol, or else returns the kind of entity to list it as.
    std::optional<std::string> shape(DrawnItem& item, const DxfEntity& entity, const Placement& place) const {
        const Placement flat = place * planeOf(entity);
        const auto setPoints = [&](const Placement& where, std::vector<Vec3> points) {
            std::ranges::transform(points, points.begin(), where);
            item.points = std::move(points);
        };
        const auto setCircle = [&](const Placement& where, Vec3 centre, double radius) {
            const double placed = std::abs(radius) * semiAxesOf(where).first;
            const bool symbol = !scenery_ && (2 * placed <= largestSymbol || item.tags.contains("length"));
            item.symbolRadius = symbol ? placed : 0;
            setPoints(where, symbol ? std::vector{centre} : arcPoints(centre, radius, 0, 2 * pi));
            if (!symbol && item.tags.empty() && isRoundInPlan(where) &&
                std::isfinite(placed + norm(where(centre))))
                item.circle = DrawnCircle{where(centre), placed};
        };

        constexpr unsigned spatial = 8;
        constexpr unsigned mesh = 16 | 64;
        if (entity.type == "LINE") {
            setPoints(place, {entity.point(10), entity.point(11)});
        } else if (entity.type == "POINT") {
            setPoints(place, {entity.point(10)});
        } else if (const bool light = entity.type == "LWPOLYLINE"; light || entity.type == "POLYLINE") {
            if (!light && entity.hasFlag(mesh))
                return say("meshes of the kind {}", "POLYLINE");
            const std::vector<DxfCorner> corners = light ? lightCorners(entity) : vertexCorners(entity);
            const Placement& where = !light && entity.hasFlag(spatial) ? place : flat;
            if (corners.size() < 2)
                return say("polylines of one point");
            if (entity.hasFlag(1) && isDonut(corners))
                setCircle(where, along(corners[0].at, corners[1].at, 0.5),
                          distance(corners[0].at, corners[1].at) / 2);
            else
                setPoints(where, polylinePoints(corners, entity.hasFlag(1)));
        } else if (entity.type == "ARC" || entity.type == "CIRCLE") {
            const double start = entity.number(50) * degree;
            const double sweep =
                entity.type == "ARC" ? sweepBetween(start, entity.number(51) * degree) : 2 * pi;
            if (sweep == 0)
                return say("arcs that end where they start");
            if (sweep == 2 * pi)
                setCircle(flat, entity.point(10), entity.number(40));
            else
                setPoints(flat, arcPoints(entity.point(10), entity.number(40), start, sweep));
        } else if (entity.type == "ELLIPSE") {
            const Placement own = ellipsePlace(entity);
            if (norm(own.x) == 0)
                return say("damaged entities of the kind {}", entity.type);
            if (ellipseSweep(entity) == 0)
                return say("arcs that end where they start");
            if (ellipseSweep(entity) == 2 * pi && isRoundInPlan(place * own))
                setCircle(place * own, {}, 1);
            else
                setPoints(place, ellipsePoints(entity));
        } else if (entity.type == "SPLINE") {
            setPoints(place, splinePoints(entity));
            if (item.points.size() < 2)
                return say("damaged entities of the kind {}", entity.type);
        } else {
            return std::string(entity.type);
        }
        return std::nullopt;
    }

    /// False if the entity is not scenery either.
    bool addScenery(Drawing& out, const DxfEntity& entity, const Placement& place, const Dress& dress,
                    int depth) {
        const Placement flat = place * planeOf(entity);
        const std::string& layer = dress.layer;
        // Any other ATTDEF only stands for the ATTRIB of each insertion.
        const bool attribute = entity.type == "ATTRIB" || entity.type == "ATTDEF";
        if (attribute && (entity.hasFlag(hiddenAttribute) ||
                          (entity.type == "ATTDEF" && !entity.hasFlag(constantAttribute))))
            return true;
        if (attribute || entity.type == "TEXT" || entity.type == "MTEXT") {
            for (Lettering& line : letteringOf(entity, hasParagraphs(entity) ? place : flat)) {
                checkAt(entity, letteringLimit, ++letterings_);
                line.look = dress.look;
                out.texts[layer].push_back(std::move(line));
            }
            return true;
        }
        if (entity.type == "HATCH" || entity.type == "SOLID" || entity.type == "TRACE") {
            Hatching hatching = hatchingOf(entity, flat);
            hatching.look = dress.look;
            for (const Ring& loop : hatching.loops)
                checkAt(entity, drawnPointLimit, points_ += loop.size());
            if (hatching.loops.empty())
                return false;
            out.hatches[layer].push_back(std::move(hatching));
            return true;
        }
        if (const auto block = file_.blocks.find(foldedName(entity.text(2)));
            entity.type == "DIMENSION" && block != file_.blocks.end() && depth < deepestBlock) {
            const std::size_t blocks = out.blocks.size();
            for (const DxfEntity& part : block->second.entities)
                add(out, part, place, dress, depth + 1);
            out.blocks.resize(blocks); // its arrowheads are nothing on the site
            return true;
        }
        return false;
    }

    void countEntity(const DxfEntity& entity, const std::string& outerLayer) {
        checkAt(entity, entityLimit, ++count_);
        checkAt(entity, expandedLimit, (bytes_ += bytesOf(entity) + outerLayer.size()) >> 20);
    }

    /// A layer's name as it was first written.
    const std::string& spelling(const std::string& layer) {
        const std::string& first = spellings_.try_emplace(foldedName(layer), layer).first->second;
        layerLimit.check(spellings_.size());
        return first;
    }

    void addInsert(Drawing& out, const DxfEntity& entity, const Placement& place, const Dress& dress,
                   int depth) {
        const std::string& layer = dress.layer;
        const auto block = file_.blocks.find(foldedName(entity.text(2)));
        if (block == file_.blocks.end() || block->second.entities.empty()) {
            ++out.skipped[layer][say("uses of the block “{}”, which is not in the file", entity.text(2))];
            return;
        }
        if (depth == deepestBlock)
            throw InputError(say("line {}", entity.line),
                             say("blocks are nested deeper than the limit of {}", deepestBlock));
        const DxfClip* clip = clipper_.clipOf(entity);
        if (clip != nullptr && clip->boundary.empty()) {
            ++out.skipped[layer][say("uses of the block “{}” whose clipping boundary cannot be read",
                                     entity.text(2))];
            return;
        }

        const Placement turned = place * planeOf(entity) * Placement::shift(entity.point(10)) *
                                 Placement::turn(entity.number(50) * degree);
        const Placement sized =
            Placement::scale({entity.number(41, 1), entity.number(42, 1), entity.number(43, 1)}) *
            Placement::shift(-1 * block->second.base);
        const auto copies = [&](int code) {
            return static_cast<std::size_t>(std::ceil(std::clamp(entity.number(code), 1.0, 1e9)));
        };
        const std::size_t rows = copies(71);
        const std::size_t columns = copies(70);
        checkAt(entity, entityLimit, count_ + rows * columns);
        const Vec2 pitch{entity.number(44), entity.number(45)};
        const std::string name = entity.text(2);
        const bool frozen = file_.frozenLayers.contains(foldedName(layer));
        for (std::size_t row = 0; row < rows; ++row)
            for (std::size_t column = 0; column < columns; ++column) {
                const Placement cell = turned * Placement::shift({static_cast<double>(column) * pitch.x,
                                                                  static_cast<double>(row) * pitch.y, 0});
                bytes_ += name.size();
                Drawing inner;
                for (const DxfEntity& part : block->second.entities)
                    add(inner, part, cell * sized, dress, depth + 1);
                if (frozen)
                    keepOnlyFrozenLayer(inner, layer);
                // First, since what a clip leaves of a grid may be as small as a symbol.
                if (!scenery_)
                    makeSymbolIfSmall(inner, file_, layer, cell.origin, name);
                if (clip != nullptr) {
                    clipper_.apply(*clip, cell * sized, inner);
                    for (std::size_t i = 0; i < inner.items.size() && rows * columns > 1; ++i)
                        inner.clippedArrays.insert(inner.items[i].layer);
                }
                countPartsElsewhere(inner, layer);
                // An attribute is placed like the insertion, not within it.
                for (const DxfEntity& attribute : entity.attributes)
                    if (scenery_ && (!frozen || dressOf(attribute, dress).layer == layer))
                        add(inner, attribute, Placement::shift(cell.origin - turned.origin) * place, dress,
                            depth + 1);
                if (Ring outline = scenery_ ? outlineOfBlock(inner) : Ring(); !outline.empty())
                    inner.blocks.push_back({name, layer, cell.origin.plan(), degreesOf(cell.x.plan()),
                                            std::move(outline), attributesOf(entity, block->second)});
                addBlockTo(out, std::move(inner));
            }
    }

    const DxfFile& file_;
    double metresPerUnit_;
    bool scenery_;
    DxfLooks looks_;
    DxfClipper clipper_;
    std::size_t count_ = 0;
    std::size_t bytes_ = 0;
    std::size_t points_ = 0;
    std::size_t letterings_ = 0;
    std::map<std::string, std::string> spellings_;
};

} // namespace

Drawing flattenDxf(const DxfFile& file, double metresPerUnit) {
    return Flattener(file, metresPerUnit, false).flatten();
}

Drawing flattenScenery(const DxfFile& file, double metresPerUnit) {
    return Flattener(file, metresPerUnit, true).flatten();
}

} // namespace earthmat
