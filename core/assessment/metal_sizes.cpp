#include "core/assessment/metal_sizes.hpp"

#include "core/geometry/fence_parts.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/model/objects.hpp"
#include "core/standards/metals.hpp"

#include <map>
#include <numbers>

namespace earthmat {

namespace {

bool isSizeOf(const MetalSize& size, const MetalOrigin& origin) {
    return origin.sameStockAs({{}, size.kind, size.section, size.material}) &&
           (origin.kind == MetalKind::Reinforcement || origin.covering == size.covering);
}

std::vector<MetalOrigin> metalIn(const Equipment& item) {
    return {{{}, MetalKind::Riser, item.section, item.material}};
}

/// Of a slab or a concrete pile.
template <class Reinforced>
std::vector<MetalOrigin> metalIn(const Reinforced& concrete) {
    std::vector<MetalOrigin> metal{
        {{}, MetalKind::Reinforcement, Round{concrete.barDiameter}, Material::Steel}};
    if (concrete.bonded)
        metal.push_back({{}, MetalKind::Tie, concrete.section, concrete.material});
    return metal;
}

std::vector<MetalOrigin> metalIn(const PileRows& rows) {
    std::vector<MetalOrigin> metal{{{}, MetalKind::Pile, pileSectionOf(rows), rows.pile.material},
                                   {{}, MetalKind::Bond, rows.tube.section, rows.tube.material},
                                   {{}, MetalKind::Tie, rows.section, rows.material}};
    if (rows.earthing == RowEarthing::Jumpers)
        metal.push_back({{}, MetalKind::Bond, rows.section, rows.material});
    return metal;
}

} // namespace

std::vector<MetalSize> metalSizesOf(const Design& design) {
    std::vector<MetalSize> sizes;
    ObjectId drawn;
    const auto add = [&](const MetalOrigin& metal, const std::string& electrode, Vec2 at,
                         std::optional<double> surface = {}) {
        const bool isMain = electrode == mainElectrode;
        if (sizeOfOrigin(metal, isMain, sizes))
            return;
        const double covered = metal.covering ? 2 * std::numbers::pi * metal.covering->thickness : 0;
        sizes.push_back({metal.kind, metal.section, metal.material, isMain, equivalentRadius(metal.section),
                         surface.value_or(perimeterOf(metal.section) + covered), at,
                         // As in `idIn`, for a design whose objects have no ids.
                         drawn.empty() ? "#" + std::to_string(sizes.size()) : drawn, metal.covering});
    };
    forEachObject(design, [&]<class Object>(const Object& object) {
        drawn = object.id;
        if constexpr (Plant<Object>) {
            for (const MetalOrigin& metal : metalIn(object))
                add(metal, electrodeOf(object), planPoints(object).front());
        } else if constexpr (std::is_same_v<Object, Fence>) {
            if (!object.isMetal())
                return;
            if (const std::optional<FenceBonds>& bonds = object.bonds)
                add({{}, bonds->rodLength ? MetalKind::Rod : MetalKind::Tie, bonds->section, bonds->material},
                    object.electrode, object.points.front());
            add({{}, MetalKind::Post, Round{object.postDiameter}, Material::GalvanisedSteel},
                object.electrode, object.points.front());
            for (const Conductor& grading : gradingOf(object))
                add({{}, MetalKind::Conductor, grading.section, grading.material}, object.electrode,
                    grading.points.front().plan());
        } else if constexpr (std::is_same_v<Object, Plate>) {
            const std::vector<Wire> wires = wiresOf(object);
            double length = 0;
            for (const Wire& wire : wires)
                length += distance(wire.a, wire.b);
            add({{}, MetalKind::Plate, Round{2 * wires.front().radius}, object.material}, object.electrode,
                object.at, 2 * object.size.x * object.size.y / length);
        } else if constexpr (std::is_same_v<Object, EarthRing>) {
            add({{}, MetalKind::Conductor, object.section, object.material, object.covering},
                object.electrode, object.at + Vec2{object.radius, 0});
        } else if constexpr (std::is_same_v<Object, Bond>) {
            add({{}, MetalKind::Bond, object.section, object.material}, object.electrode,
                object.points.front());
        } else if constexpr (Metal<Object>) {
            MetalKind kind = std::is_same_v<Object, Rod> ? MetalKind::Rod : MetalKind::Conductor;
            if constexpr (std::is_same_v<Object, Conductor>)
                kind = object.insulated ? MetalKind::Insulated : kind;
            add({{}, kind, object.section, object.material, object.covering}, object.electrode,
                planPoints(object).front());
        }
    });
    return sizes;
}

std::optional<std::size_t> sizeOfOrigin(const MetalOrigin& origin, bool isMain,
                                        const std::vector<MetalSize>& sizes) {
    const auto found = std::ranges::find_if(
        sizes, [&](const MetalSize& size) { return size.isMain == isMain && isSizeOf(size, origin); });
    return found != sizes.end() ? std::optional<std::size_t>(found - sizes.begin()) : std::nullopt;
}

std::vector<std::size_t> sizeOfEachSegment(const Mesh& mesh, const std::vector<MetalSize>& sizes) {
    std::map<std::tuple<std::size_t, bool, double>, std::size_t> known;
    std::vector<std::size_t> indices;
    indices.reserve(mesh.segments.size());
    for (const Segment& segment : mesh.segments) {
        const bool isMain = segment.electrode == 0;
        // Only metal that was not made from a design has no size of its own, and takes the nearest.
        const auto misfit = [&](const MetalSize& size) {
            const bool isOwn = !mesh.origins.empty() && isSizeOf(size, mesh.origins[segment.origin]);
            const double radius = size.radius + (size.covering ? size.covering->thickness : 0);
            return std::tuple(!isOwn, !leaks(size.kind), size.isMain != isMain,
                              std::abs(radius - segment.radius));
        };
        const auto [entry, isNew] = known.try_emplace({segment.origin, isMain, segment.radius});
        if (isNew)
            entry->second = std::ranges::min_element(sizes, {}, misfit) - sizes.begin();
        indices.push_back(entry->second);
    }
    return indices;
}

} // namespace earthmat
