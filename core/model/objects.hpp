#pragma once

#include "core/model/design.hpp"

#include <tuple>

namespace earthmat {

using ObjectIds = std::set<ObjectId>;

/// The lists of drawn objects, in drawing order, which is that of `Kind`. A new kind of object joins here.
inline constexpr std::tuple objectLists{
    &Design::zones,  &Design::plates,   &Design::grids,         &Design::conductors, &Design::rings,
    &Design::fences, &Design::rods,     &Design::probes,        &Design::profiles,   &Design::dimensions,
    &Design::notes,  &Design::bonds,    &Design::controlCables, &Design::equipment,  &Design::slabs,
    &Design::piles,  &Design::pileRows, &Design::thirdParties,  &Design::routes};

template <class Object>
inline constexpr auto listMember = std::get<SharedList<Object> Design::*>(objectLists);

template <class Object, std::size_t Index = 0>
constexpr Kind kindOf() {
    if constexpr (std::is_same_v<std::tuple_element_t<Index, decltype(objectLists)>,
                                 SharedList<Object> Design::*const>)
        return static_cast<Kind>(Index);
    else
        return kindOf<Object, Index + 1>();
}

template <class Object>
concept Metal = requires(Object object) {
    object.electrode;
};

/// It stands on the site for another purpose, and its `section` and `material` are those of its earth leads.
template <class Object>
concept Plant = std::is_same_v<Object, Equipment> || std::is_same_v<Object, Slab> ||
    std::is_same_v<Object, ConcretePile> || std::is_same_v<Object, PileRows>;

/// The results speak of these by name, so each needs one of its own. For the others a name is only a label.
template <class Object>
concept KnownByName =
    std::is_same_v<Object, Fence> || std::is_same_v<Object, Zone> || std::is_same_v<Object, Probe> ||
    std::is_same_v<Object, ProfileLine> || std::is_same_v<Object, ControlCable> ||
    std::is_same_v<Object, ThirdParty> || std::is_same_v<Object, CounterpoiseRoute> || Plant<Object>;

template <class SomeDesign, class Visit>
void forEachObjectList(SomeDesign& design, Visit visit) {
    std::apply([&](auto... lists) { (visit(design.*lists), ...); }, objectLists);
}

template <class Visit>
void forEachObject(const Design& design, Visit visit) {
    forEachObjectList(design, [&](const auto& list) {
        for (const auto& object : list)
            visit(object);
    });
}

/// Calls `change` on each chosen object. Lists that hold none of them stay shared.
template <class Change>
void editObjects(Design& design, const ObjectIds& ids, Change change) {
    const auto chosen = [&](const auto& object) { return ids.contains(object.id); };
    forEachObjectList(design, [&](auto& list) {
        if (std::none_of(list.begin(), list.end(), chosen))
            return;
        list.edit([&](auto& objects) {
            for (auto& object : objects)
                if (chosen(object))
                    change(object);
        });
    });
}

/// Calls `visit(x, y)` with the coordinates of each point that fixes an object's place, to read or to set.
template <class Object, class Visit>
void forEachVertex(Object& object, Visit visit) {
    const auto visitAll = [&](auto& points) {
        for (auto& point : points)
            visit(point.x, point.y);
    };
    if constexpr (requires { object.outline; }) {
        visitAll(object.outline);
    } else if constexpr (requires { object.points; }) {
        visitAll(object.points);
    } else if constexpr (requires { object.at; }) {
        visit(object.at.x, object.at.y);
    } else {
        visit(object.from.x, object.from.y);
        visit(object.to.x, object.to.y);
    }
}

/// The corners of an object in plan; for a ring or a plate, its centre.
template <class Object>
std::vector<Vec2> planPoints(const Object& object) {
    std::vector<Vec2> points;
    forEachVertex(object, [&](double x, double y) { points.push_back({x, y}); });
    return points;
}

Box boundsOf(const std::vector<Vec2>& points);

/// The plan extent of everything drawn, backgrounds apart.
Box boundsOf(const Design& design);

ObjectIds allIds(const Design& design);
ObjectIds idsOf(const Design& design, Kind kind);

ObjectIds idsOnLayer(const Design& design, const std::string& layer);

/// The number of objects on each layer that has a name.
std::map<std::string, std::size_t> layersOf(const Design& design);

/// The electrodes' names: `main` first whether or not it has metal, then the others alphabetically.
std::vector<std::string> electrodeNames(const Design& design);

/// Gives each object that has no id a new one, such as "rod-7", that is not among `taken` either.
void assignIds(Design& design, ObjectIds taken = {});

/// A design of only the chosen objects.
Design objectsOf(const Design& design, const ObjectIds& ids);

/// A design of only the metal, and what is declared of its bonding.
Design metalOf(const Design& design);

/// Adds another design's objects, as new ones without ids. One that is known by name gets a number if its
/// name is empty or taken.
void addObjects(Design& design, const Design& objects);

/// Adds the rods, but none that the design already has just so.
void addRods(Design& design, const std::vector<Rod>& rods);

void removeObjects(Design& design, const ObjectIds& ids);

} // namespace earthmat
