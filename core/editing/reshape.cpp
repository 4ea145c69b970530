#include "core/editing/reshape.hpp"

#include "core/base/closest.hpp"
#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/editing/patterns.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/wire.hpp"

namespace earthmat {

namespace {

using Part = Handle::Part;

template <class Object>
Path pathOf(const Object& object) {
    if constexpr (std::is_same_v<Object, EarthRing>)
        return circlePath(object.at, object.radius);
    else if constexpr (std::is_same_v<Object, Plate>)
        return outlineOf(object);
    else if constexpr (requires { object.outline; })
        return closedPath(object.outline);
    else
        return planPoints(object);
}

Vec2 sideways(Vec2 from, Vec2 to) {
    return from == to ? Vec2{} : leftNormal(unit(to - from));
}

template <class Object>
std::vector<Handle> handlesOf(const Object& object) {
    std::vector<Handle> handles;
    if constexpr (std::is_same_v<Object, EarthRing>) {
        for (const Vec2 way : {Vec2{1, 0}, Vec2{0, 1}, Vec2{-1, 0}, Vec2{0, -1}})
            handles.push_back({Part::Radius, 0, object.at + object.radius * way});
    } else if constexpr (!requires { object.at; }) {
        if constexpr (std::is_same_v<Object, Fence>)
            for (const GateOpening& gate : gateOpenings(object))
                handles.push_back({Part::Gate, handles.size(), along(gate.between.a, gate.between.b, 0.5)});
        if constexpr (std::is_same_v<Object, Equipment>)
            for (const StandingPlace& place : object.places)
                handles.push_back(
                    {Part::Gate, handles.size(), boundsOf(footprintOf(object, place)).centre()});
        const Path path = pathOf(object);
        for (std::size_t i = 0; i < path.size() - (isClosed(path) ? 1 : 0); ++i)
            handles.push_back({Part::Vertex, i, path[i]});
        for (std::size_t i = 0; i + 1 < path.size(); ++i)
            handles.push_back({Part::Side, i, along(path[i], path[i + 1], 0.5)});
        if constexpr (std::is_same_v<Object, Dimension>)
            handles.back() = {Part::Offset, 0,
                              handles.back().at + object.offset * sideways(object.from, object.to)};
    }
    return handles;
}

template <class Object>
void moveHandle(Object& object, const Handle& handle, Vec2 to) {
    if constexpr (std::is_same_v<Object, EarthRing>)
        object.radius = toMicrometre(distance(object.at, to));
    if constexpr (std::is_same_v<Object, Fence>)
        if (handle.part == Part::Gate)
            object.gates.at(handle.index).at = toMicrometre(nearestOn(object.points, to).at);
    if constexpr (std::is_same_v<Object, Equipment>)
        if (handle.part == Part::Gate)
            object.places.at(handle.index).at = toMicrometre(nearestOn(pathOf(object), to).at);
    if constexpr (std::is_same_v<Object, Dimension>)
        if (handle.part == Part::Offset)
            object.offset = toMicrometre(dot(to - object.from, sideways(object.from, object.to)));
    if (handle.part != Part::Vertex && handle.part != Part::Side)
        return;

    const Path path = pathOf(object);
    const Vec2 first = path.at(handle.index);
    const Vec2 second = handle.part == Part::Side ? path.at(handle.index + 1) : first;
    Vec2 shift = to - handle.at;
    if (handle.part == Part::Side && path.size() > 2)
        shift = dot(shift, sideways(first, second)) * sideways(first, second);
    if constexpr (std::is_same_v<Object, Fence>)
        for (Gate& gate : object.gates)
            if (handle.part == Part::Side && nearestOn(path, gate.at).side == handle.index)
                gate.at = toMicrometre(gate.at + shift);
    if constexpr (std::is_same_v<Object, Equipment>)
        for (StandingPlace& place : object.places)
            if (handle.part == Part::Side && nearestOn(path, place.at).side == handle.index)
                place.at = toMicrometre(place.at + shift);
    // By place and not by index, so that a closed line stays closed and a riser stays upright.
    forEachVertex(object, [&](double& x, double& y) {
        if (Vec2{x, y} != first && Vec2{x, y} != second)
            return;
        x = toMicrometre(x + shift.x);
        y = toMicrometre(y + shift.y);
    });
}

template <class Object, class Change>
void editVertices(Object& object, Change change) {
    if constexpr (requires { object.outline; })
        change(object.outline);
    else if constexpr (requires { object.points; })
        change(object.points);
}

/// Each new vertex takes the depth of the nearest place on the original.
Conductor offsetConductor(const Conductor& original, const Path& path) {
    Conductor conductor = conductorAlong(path, original);
    const Path old = planPoints(original);
    for (Vec3& point : conductor.points) {
        const PathPlace place = nearestOn(old, point.plan());
        point.z = toMicrometre(
            along(original.points[place.side], original.points[place.side + 1], place.fraction).z);
    }
    for (const ConductorEnd end : original.runsOn) {
        const bool atStart = end == ConductorEnd::Start;
        if (distance(nearestOn(old, atStart ? path.front() : path.back()).at,
                     atStart ? old.front() : old.back()) < 1e-3)
            conductor.runsOn.insert(end);
    }
    return conductor;
}

template <class Object>
void addOffset(Design& out, Object object, const Path& path) {
    if constexpr (std::is_same_v<Object, Conductor>) {
        out.conductors.append(offsetConductor(object, path));
    } else if constexpr (std::is_same_v<Object, Grid>) {
        out.conductors.append(conductorAlong(path, conductorsOf(object).front()));
    } else if constexpr (std::is_same_v<Object, Fence>) {
        object.points = path;
        object.gates.clear();
        out.fences.append(object);
    } else if constexpr (std::is_same_v<Object, Bond>) {
        object.points = path;
        out.bonds.append(object);
    } else if constexpr (std::is_same_v<Object, Zone>) {
        object.outline.assign(path.begin(), path.end() - 1);
        out.zones.append(object);
    } else if constexpr (std::is_same_v<Object, ProfileLine>) {
        out.profiles.append({{}, object.name, path.front(), path.back()});
    }
}

} // namespace

Path pathOf(const Design& design, const ObjectId& id) {
    Path path;
    forEachObject(design, [&](const auto& object) {
        if (object.id == id)
            path = pathOf(object);
    });
    return lengthOf(path) > 0 ? path : Path{};
}

std::vector<Handle> handlesOf(const Design& design, const ObjectId& id) {
    std::vector<Handle> handles;
    forEachObject(design, [&](const auto& object) {
        if (object.id == id)
            handles = handlesOf(object);
    });
    return handles;
}

void moveHandle(Design& design, const ObjectId& id, const Handle& handle, Vec2 to) {
    editObjects(design, {id}, [&](auto& object) { moveHandle(object, handle, to); });
}

bool hasFreeVertices(Kind kind) {
    return kind == Kind::Grid || kind == Kind::Conductor || kind == Kind::Fence || kind == Kind::Zone ||
           kind == Kind::Bond || kind == Kind::Equipment || kind == Kind::Slab || kind == Kind::PileRows;
}

void insertVertex(Design& design, const ObjectId& id, Vec2 near) {
    editObjects(design, {id}, [&](auto& object) {
        const PathPlace place = nearestOn(pathOf(object), near);
        editVertices(object, [&](auto& points) {
            auto added = along(points[place.side], points[(place.side + 1) % points.size()], place.fraction);
            added.x = toMicrometre(added.x);
            added.y = toMicrometre(added.y);
            if (place.fraction > 0 && place.fraction < 1)
                points.insert(points.begin() + static_cast<std::ptrdiff_t>(place.side) + 1, added);
        });
    });
}

void removeVertex(Design& design, const ObjectId& id, Vec2 near) {
    editObjects(design, {id}, [&](auto& object) {
        const Path vertices = planPoints(object);
        const auto index =
            std::ranges::min_element(vertices, {}, [&](Vec2 at) { return distance(at, near); }) -
            vertices.begin();
        editVertices(object, [&](auto& points) {
            points.erase(points.begin() + index);
            if (index == 0 && isClosed(vertices))
                points.back() = points.front();
        });
    });
}

void explodeObjects(Design& design, const ObjectIds& ids) {
    const Design chosen = objectsOf(design, ids);
    std::vector<Conductor> loose;
    ObjectIds exploded;
    const auto addPieces = [&](const ObjectId& id, const Conductor& whole) {
        exploded.insert(id);
        for (std::size_t i = 1; i < whole.points.size(); ++i)
            loose.push_back(conductorThrough({whole.points[i - 1], whole.points[i]}, whole));
    };
    for (const Grid& grid : chosen.grids)
        for (const Conductor& conductor : conductorsOf(grid))
            addPieces(grid.id, conductor);
    for (const Conductor& conductor : chosen.conductors)
        if (conductor.points.size() > 2 && !conductor.insulated)
            addPieces(conductor.id, conductor);
    for (const EarthRing& ring : chosen.rings) {
        exploded.insert(ring.id);
        loose.push_back(conductorOf(ring));
    }
    std::vector<Bond> bonds;
    for (const Bond& bond : chosen.bonds) {
        if (bond.points.size() <= 2)
            continue;
        exploded.insert(bond.id);
        for (const auto& [a, b] : linesOf(bond.points))
            if (a != b)
                bonds.emplace_back(bond).points = {a, b};
    }
    if (exploded.empty() && std::ranges::any_of(chosen.conductors, &Conductor::insulated))
        throw InputError(say("an insulated conductor cannot be exploded, because each piece would be joined "
                             "to whatever its ends touch"));
    removeObjects(design, exploded);
    addObjects(design, {.conductors = std::move(loose), .bonds = std::move(bonds)});
}

Design offsetOf(const Design& design, const ObjectId& id, double distance, Vec2 toward) {
    const Path path = pathOf(design, id);
    Design copy;
    if (path.empty())
        return copy;
    const double toRight = sideOf(path, toward) * distance;
    const Design original = objectsOf(design, {id});
    for (EarthRing ring : original.rings)
        if (ring.radius += toRight; ring.radius > 0)
            copy.rings.append(ring);
    for (const Path& offset : offsetPaths(path, toRight))
        forEachObject(original, [&](const auto& object) { addOffset(copy, object, offset); });
    return copy;
}

} // namespace earthmat
