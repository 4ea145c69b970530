#pragma once

#include "core/model/design.hpp"

#include <set>

namespace earthmat {

using ObjectIds = std::set<ObjectId>;

/// Calls `visit` with each list of drawn objects, in drawing order. A new kind of object joins here.
template <class SomeDesign, class Visit>
void forEachObjectList(SomeDesign& design, Visit visit) {
    visit(design.grids);
    visit(design.conductors);
    visit(design.rods);
    visit(design.probes);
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

/// The corners of an object in plan.
std::vector<Vec2> planPoints(const Grid& grid);
std::vector<Vec2> planPoints(const Conductor& conductor);
std::vector<Vec2> planPoints(const Rod& rod);
std::vector<Vec2> planPoints(const Probe& probe);

Box boundsOf(const std::vector<Vec2>& points);

/// The plan extent of everything drawn.
Box boundsOf(const Design& design);

ObjectIds allIds(const Design& design);

/// The electrodes' names: `main` first whether or not it has metal, then the others alphabetically.
std::vector<std::string> electrodeNames(const Design& design);

/// Gives each object that has no id a new one, such as "rod-7".
void assignIds(Design& design);

/// Adds the rods, but none that the design already has just so.
void addRods(Design& design, const std::vector<Rod>& rods);

/// Stretches an outline from its lowest x and y to this width and height.
void stretchTo(std::vector<Vec2>& outline, Vec2 size);

void moveObjects(Design& design, const ObjectIds& ids, Vec2 shift);
void removeObjects(Design& design, const ObjectIds& ids);

/// `count` copies of `pattern`, one at each corner of the outline while they last and the rest spread
/// evenly along its sides.
std::vector<Rod> rodsAround(const std::vector<Vec2>& outline, int count, const Rod& pattern);

} // namespace earthmat
