#include "core/editing/transform.hpp"

#include "core/base/rounding.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/geometry/path.hpp"

namespace earthmat {

namespace {

double turned(double degrees, const Isometry& motion) {
    return motion.x == Vec2{1, 0} && !motion.mirrors()
               ? degrees
               : degreesOf(motion.direction(headingInDegrees(degrees)));
}

// What a motion does besides moving the vertices.

template <class Object>
void carry(Object&, const Isometry&) {}

void carry(Grid& grid, const Isometry& motion) {
    // Mirrored axes are left-handed. Swapping them keeps the corner that the meshes start from.
    grid.angle = turned(grid.angle + (motion.mirrors() ? 90 : 0), motion);
    if (!motion.mirrors())
        return;
    std::swap(grid.spacing.x, grid.spacing.y);
    if (grid.count)
        std::ranges::reverse(*grid.count);
}

void carry(Plate& plate, const Isometry& motion) {
    plate.angle = turned(plate.angle, motion);
}

void carry(Fence& fence, const Isometry& motion) {
    for (Gate& gate : fence.gates)
        gate.at = toMicrometre(motion(gate.at));
    if (motion.mirrors() && !isClosed(fence.points))
        std::ranges::reverse(fence.points); // its outside is to its right
}

void carry(Equipment& item, const Isometry& motion) {
    for (StandingPlace& place : item.places)
        place.at = toMicrometre(motion(place.at));
}

void carry(PileRows& rows, const Isometry& motion) {
    rows.angle = turned(rows.angle, motion);
}

void carry(Dimension& dimension, const Isometry& motion) {
    dimension.offset *= motion.mirrors() ? -1 : 1;
}

template <class Object>
void transform(Object& object, const Isometry& motion) {
    forEachVertex(object, [&](double& x, double& y) {
        const Vec2 moved = toMicrometre(motion({x, y}));
        x = moved.x;
        y = moved.y;
    });
    carry(object, motion);
}

bool holdsAllOfMain(const Design& design, const ObjectIds& ids) {
    bool some = false;
    bool all = true;
    forEachObject(design, [&]<class Object>(const Object& object) {
        if constexpr (Metal<Object>)
            if (object.electrode == mainElectrode) {
                some = true;
                all = all && ids.contains(object.id);
            }
    });
    return some && all;
}

} // namespace

void transformObjects(Design& design, const ObjectIds& ids, const Isometry& motion) {
    const bool whole = holdsAllOfMain(design, ids);
    for (Fault& fault : design.faults)
        for (std::optional<Vec2>* place : {&fault.at, &fault.neutralAt})
            if (const auto item = *place ? equipmentAt(design, **place) : std::nullopt;
                *place && (whole || (item && ids.contains(design.equipment[*item].id))))
                *place = toMicrometre(motion(**place));
    editObjects(design, ids, [&](auto& object) { transform(object, motion); });
    if (!whole)
        return;
    for (PowerLine& line : design.network.lines)
        if (line.at)
            line.at = toMicrometre(motion(*line.at));
}

void moveObjects(Design& design, const ObjectIds& ids, Vec2 shift) {
    if (shift != Vec2{})
        transformObjects(design, ids, Isometry::shift(shift));
}

Design copiesOf(const Design& objects, const std::vector<Isometry>& motions) {
    Design copies{.display = objects.display};
    forEachObjectList(objects, [&]<class Object>(const SharedList<Object>& originals) {
        std::vector<Object> list;
        for (const Isometry& motion : motions)
            for (const Object& original : originals)
                transform(list.emplace_back(original), motion);
        copies.*listMember<Object> = std::move(list);
    });
    return copies;
}

std::vector<Isometry> rectangularArray(int columns, int rows, Vec2 step, double degrees) {
    const Vec2 alongRow = dot(step, headingInDegrees(degrees)) * headingInDegrees(degrees);
    const bool line = columns == 1 || rows == 1;
    std::vector<Isometry> moves;
    for (int row = 0; row < rows; ++row)
        for (int column = row == 0 ? 1 : 0; column < columns; ++column)
            moves.push_back(
                Isometry::shift(line ? (column + row) * step : column * alongRow + row * (step - alongRow)));
    return moves;
}

std::vector<Isometry> polarArray(int count, Vec2 centre) {
    std::vector<Isometry> turns;
    for (int i = 1; i < count; ++i)
        turns.push_back(Isometry::turn(centre, 360.0 * i / count));
    return turns;
}

void fitBackground(Background& background, Vec2 pivot, Vec2 from, Vec2 to) {
    const double factor = distance(pivot, to) / distance(pivot, from);
    const double degrees = degreesOf({dot(from - pivot, to - pivot), cross(from - pivot, to - pivot)});
    background.origin = toMicrometre(pivot + factor * Isometry::turn({}, degrees)(background.origin - pivot));
    background.scale *= factor;
    background.angle = std::remainder(background.angle + degrees, 360);
}

} // namespace earthmat
