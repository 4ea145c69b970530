#include "core/assessment/ground_cover.hpp"

#include "core/geometry/equipment_parts.hpp"
#include "core/geometry/path.hpp"

namespace earthmat {

namespace {

/// Two outlines that should coincide differ by less than this, in metres, their arcs being polygons.
constexpr double outlineSlack = 0.005;
/// A zone that is drawn over a floor may overlap its edge by this.
constexpr double tracingSlack = floorInset + 0.1;

Area withoutSlivers(Area area) {
    std::erase_if(area.polygons,
                  [](const Polygon& polygon) { return grow({{polygon}}, -outlineSlack / 2).empty(); });
    return area;
}

} // namespace

Area beyond(const Area& area, const Area& covered) {
    return subtract(area, grow(covered, outlineSlack));
}

GroundCover::GroundCover(const Area& surfaced, const SharedList<Zone>& zones, const Area& compound) {
    patches_.resize(firstZonePatch + zones.size());
    for (const Zone& zone : zones)
        barred_.push_back(zone.access == Access::Barred);
    std::vector<Area> areas;
    Area floors;
    for (const Zone& zone : zones) {
        Area& area = areas.emplace_back(areaWithin(zone.outline));
        for (const Ring& floor : zone.floors)
            area = unite(area, areaWithin(floor));
        floors = zone.isFloor() ? unite(floors, area) : floors;
    }
    // Mats hold over all else. A floor holds over any zone but one that is drawn on it, to give it a surface
    // or to bar it.
    const auto level = [&](std::size_t i) {
        if (zones[i].isFloor())
            return zones[i].access == Access::Barred ? 0 : 2;
        const Zone& zone = zones[i];
        const bool speaksOfFloor = (zone.surface && !zone.keepsSiteSurface) || zone.additionalResistance ||
                                   zone.footwear || zone.dryConcrete || zone.access == Access::Barred;
        return speaksOfFloor && !floors.empty() &&
                       subtract(areas[i], growSharply(floors, tracingSlack)).empty()
                   ? 1
                   : 3;
    };
    using Rank = std::tuple<int, double, bool, bool, bool, bool, double, double, bool, std::size_t>;
    std::set<Rank> smallestFirst;
    for (std::size_t i = 0; i < zones.size(); ++i) {
        // Of two that are alike in size, the stricter holds.
        const Zone& zone = zones[i];
        smallestFirst.emplace(level(i),
                              zone.isFloor() ? zone.additionalResistance.value_or(0)
                                             : std::round(1e3 * std::abs(signedArea(zone.outline))),
                              zone.access == Access::Barred, zone.touch == ZoneTouch::Remove,
                              zone.footwear != Footwear::BareFeet, zone.dryConcrete,
                              zone.surface ? zone.surface->resistivity : 0,
                              zone.surface ? zone.surface->thickness : 0, zone.access == Access::Staff, i);
    }
    Area taken;
    for (const Rank& rank : smallestFirst) {
        const std::size_t i = std::get<std::size_t>(rank);
        patches_[firstZonePatch + i] = Region::inside(withoutSlivers(subtract(areas[i], taken)));
        taken = unite(taken, areas[i]);
    }
    patches_[surfacedPatch] =
        Region::inside(zones.empty() ? surfaced : withoutSlivers(subtract(surfaced, taken)));
    if (!compound.empty()) {
        patches_[compoundPatch] = Region::inside(withoutSlivers(subtract(compound, unite(taken, surfaced))));
        taken = unite(taken, compound);
    }
    patches_[barePatch] = Region::outside(
        zones.empty() && compound.empty()
            ? surfaced
            : growSharply(growSharply(unite(taken, surfaced), outlineSlack / 2), -outlineSlack / 2));
}

Area GroundCover::partOn(Patch patch, const Area& area) const {
    return patch == barePatch ? beyond(area, patches_[patch].area())
                              : withoutSlivers(intersect(area, patches_[patch].area()));
}

Patch GroundCover::patchAt(Vec2 place) const {
    for (Patch patch = patches_.size() - 1; patch != barePatch; --patch)
        if (patches_[patch].contains(place))
            return patch;
    return barePatch;
}

Footing GroundCover::footingAt(Vec2 oneFoot, Vec2 otherFoot) const {
    const Patch one = patchAt(oneFoot);
    const Patch other = oneFoot == otherFoot ? one : patchAt(otherFoot);
    return {std::min(one, other), std::max(one, other)};
}

} // namespace earthmat
