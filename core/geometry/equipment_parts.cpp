#include "core/geometry/equipment_parts.hpp"

#include "core/geometry/network.hpp"
#include "core/geometry/region.hpp"

namespace earthmat {

Ring footprintOf(const Equipment& item, const StandingPlace& place) {
    Path outline = closedPath(item.outline);
    outline.erase(std::unique(outline.begin(), outline.end()), outline.end());
    const PathPlace on = nearestOn(outline, place.at);
    const Vec2 side = unit(outline[on.side + 1] - outline[on.side]);
    const Vec2 half = place.width / 2 * side;
    // A door that does not swing out is still there to be touched.
    const Vec2 out = -outwardSign(outline) * std::max(place.depth, weldDistance) * leftNormal(side);
    return {on.at - half, on.at + half, on.at + half + out, on.at - half + out};
}

Area footprintsOf(const Equipment& item, StandingKind kind) {
    Area ground;
    for (const StandingPlace& place : item.places)
        if (place.kind == kind)
            ground = unite(ground, areaWithin(footprintOf(item, place)));
    return ground;
}

Area groundAtDoors(const Equipment& item, double reach) {
    const Area swept = footprintsOf(item, StandingKind::Door);
    return swept.empty() ? swept : subtract(grow(swept, reach), areaWithin(item.outline));
}

Area groundAt(const Equipment& item, double reach) {
    const Area inside = areaWithin(item.outline);
    return unite(item.insulated ? (item.building ? growSharply(inside, -floorInset) : Area{})
                                : grow(inside, reach),
                 groundAtDoors(item, reach));
}

std::vector<Ring> floorsOf(const Design& design) {
    std::vector<Ring> floors;
    for (const Slab& slab : design.slabs)
        if (!slab.buried)
            floors.push_back(slab.outline);
    for (const Equipment& item : design.equipment)
        if (item.building)
            floors.push_back(item.outline);
    return floors;
}

std::optional<std::size_t> equipmentAt(const Design& design, Vec2 place) {
    const auto sizeOfItem = [&](std::size_t i) { return std::abs(signedArea(design.equipment[i].outline)); };
    std::optional<std::size_t> smallest;
    for (std::size_t i = 0; i < design.equipment.size(); ++i)
        if ((!smallest || sizeOfItem(i) < sizeOfItem(*smallest)) &&
            Region::inside(areaWithin(design.equipment[i].outline)).nearest(place, weldDistance))
            smallest = i;
    return smallest;
}

} // namespace earthmat
