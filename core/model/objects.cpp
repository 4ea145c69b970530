#include "core/model/objects.hpp"

namespace earthmat {

namespace {

std::string idPrefix(const Grid&) {
    return "grid-";
}
std::string idPrefix(const Conductor&) {
    return "conductor-";
}
std::string idPrefix(const Rod&) {
    return "rod-";
}
std::string idPrefix(const Probe&) {
    return "probe-";
}

void translate(Grid& grid, Vec2 shift) {
    for (Vec2& corner : grid.outline)
        corner = corner + shift;
}

void translate(Conductor& conductor, Vec2 shift) {
    for (Vec3& point : conductor.points)
        point = point + atDepth(shift, 0);
}

void translate(Rod& rod, Vec2 shift) {
    rod.at = rod.at + shift;
}
void translate(Probe& probe, Vec2 shift) {
    probe.at = probe.at + shift;
}

} // namespace

std::vector<Vec2> planPoints(const Grid& grid) {
    return grid.outline;
}

std::vector<Vec2> planPoints(const Conductor& conductor) {
    std::vector<Vec2> points;
    points.reserve(conductor.points.size());
    for (const Vec3& point : conductor.points)
        points.push_back(point.plan());
    return points;
}

std::vector<Vec2> planPoints(const Rod& rod) {
    return {rod.at};
}
std::vector<Vec2> planPoints(const Probe& probe) {
    return {probe.at};
}

Box boundsOf(const std::vector<Vec2>& points) {
    Box box;
    for (const Vec2 point : points)
        box.add(point);
    return box;
}

Box boundsOf(const Design& design) {
    Box box;
    forEachObject(design, [&](const auto& object) { box.add(boundsOf(planPoints(object))); });
    return box;
}

ObjectIds allIds(const Design& design) {
    ObjectIds ids;
    forEachObject(design, [&](const auto& object) { ids.insert(object.id); });
    return ids;
}

std::vector<std::string> electrodeNames(const Design& design) {
    std::set<std::string> others;
    forEachObject(design, [&](const auto& object) {
        if constexpr (requires { object.electrode; })
            if (object.electrode != mainElectrode)
                others.insert(object.electrode);
    });
    std::vector<std::string> names{std::string(mainElectrode)};
    names.insert(names.end(), others.begin(), others.end());
    return names;
}

void assignIds(Design& design) {
    ObjectIds taken = allIds(design);
    std::map<std::string, int> lastNumber;
    editObjects(design, {ObjectId{}}, [&](auto& object) {
        const std::string prefix = idPrefix(object);
        do
            object.id = prefix + std::to_string(++lastNumber[prefix]);
        while (!taken.insert(object.id).second);
    });
}

void addRods(Design& design, const std::vector<Rod>& rods) {
    design.rods.edit([&](std::vector<Rod>& list) {
        for (const Rod& rod : rods) {
            const auto same = [&](Rod other) {
                other.id = rod.id;
                return other == rod;
            };
            if (std::ranges::none_of(list, same))
                list.push_back(rod);
        }
    });
}

void stretchTo(std::vector<Vec2>& outline, Vec2 size) {
    const Box box = boundsOf(outline);
    for (Vec2& corner : outline)
        corner = box.low + Vec2{(corner.x - box.low.x) / box.width() * size.x,
                                (corner.y - box.low.y) / box.height() * size.y};
}

void moveObjects(Design& design, const ObjectIds& ids, Vec2 shift) {
    editObjects(design, ids, [&](auto& object) { translate(object, shift); });
}

void removeObjects(Design& design, const ObjectIds& ids) {
    const auto chosen = [&](const auto& object) { return ids.contains(object.id); };
    forEachObjectList(design, [&](auto& list) {
        if (std::any_of(list.begin(), list.end(), chosen))
            list.edit([&](auto& objects) { std::erase_if(objects, chosen); });
    });
}

std::vector<Rod> rodsAround(const std::vector<Vec2>& outline, int count, const Rod& pattern) {
    struct Side {
        Vec2 from;
        Vec2 to;
        int rods = 0;
    };
    std::vector<Side> sides;
    for (std::size_t i = 0; i < outline.size(); ++i)
        if (const Vec2 next = outline[(i + 1) % outline.size()]; next != outline[i])
            sides.push_back({outline[i], next});
    if (sides.empty())
        return {};

    const int corners = std::min(count, static_cast<int>(sides.size()));
    for (int i = 0; i < corners; ++i)
        sides[i * sides.size() / corners].rods = 1;
    // Each further rod goes to the side whose rods are farthest apart.
    for (int i = corners; i < count; ++i)
        ++std::ranges::max_element(sides, {}, [](const Side& side) {
              return distance(side.from, side.to) / side.rods;
          })->rods;

    std::vector<Rod> rods;
    for (const Side& side : sides)
        for (int i = 0; i < side.rods; ++i) {
            rods.push_back(pattern);
            rods.back().id.clear();
            rods.back().at = side.from + Vec2{(side.to.x - side.from.x) * i / side.rods,
                                              (side.to.y - side.from.y) * i / side.rods};
        }
    return rods;
}

} // namespace earthmat
