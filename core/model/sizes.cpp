#include "core/model/sizes.hpp"

#include "core/base/isometry.hpp"
#include "core/model/objects.hpp"
#include "core/model/range_checks.hpp"
#include "core/model/ranges.hpp"

#include <fmt/core.h>

namespace earthmat {

namespace {

/// Each side of an outline is checked against every other.
constexpr SizeLimit cornerLimit{5000, marked("corners in one outline or fence")};
constexpr SizeLimit allCornersLimit{20000, marked("corners in all outlines and fences")};
constexpr SizeLimit gateLimit{1000, marked("gates")};
constexpr SizeLimit electrodeLimit{200, marked("electrodes")};

template <class Object>
std::size_t cornersIn(const SharedList<Object>& list, std::vector<Vec2> Object::*corners) {
    std::size_t sum = 0;
    for (std::size_t i = 0; i < list.size(); ++i) {
        cornerLimit.check((list[i].*corners).size(), fmt::format("{}s[{}]", nameOf(kindOf<Object>()).key, i));
        sum += (list[i].*corners).size();
    }
    return sum;
}

/// A value that is out of range counts for little, and is left to the check that can name it.
std::size_t roughCount(double count, double most) {
    return count > 0 && count <= most ? static_cast<std::size_t>(count) : 0;
}

/// An inner conductor is cut in pieces by an outline that turns back, and each piece ends on two sides.
std::size_t piecesIn(const Grid& grid) {
    const Isometry toOwn = Isometry::turn({}, -grid.angle);
    Box box;
    Vec2 travel;
    for (std::size_t i = 0; i < grid.outline.size(); ++i) {
        const Vec2 corner = toOwn(grid.outline[i]);
        const Vec2 side = toOwn(grid.outline[(i + 1) % grid.outline.size()]) - corner;
        box.add(corner);
        travel = travel + Vec2{std::abs(side.x), std::abs(side.y)};
    }
    const auto pieces = [&](std::size_t axis, double width, double spacing, double travelled) {
        const std::size_t lines =
            roughCount(grid.count ? grid.count->at(axis) : width / spacing, ranges::mostGridLines);
        return roughCount(static_cast<double>(lines) * travelled / (2 * width), 1e9);
    };
    return grid.outline.size() + pieces(0, box.width(), grid.spacing.x, travel.x) +
           pieces(1, box.height(), grid.spacing.y, travel.y);
}

std::size_t piecesIn(const Fence& fence) {
    double length = 0;
    for (std::size_t i = 1; i < fence.points.size(); ++i)
        length += distance(fence.points[i - 1], fence.points[i]);
    return fence.points.size() + roughCount(length / fence.postSpacing, ranges::mostPosts);
}

std::size_t piecesOfMetal(const Design& design) {
    constexpr std::size_t inRing = 72;
    constexpr std::size_t inSquarePlate = 14;
    std::size_t sum =
        design.rods.size() + inRing * design.rings.size() + inSquarePlate * design.plates.size();
    for (const Conductor& conductor : design.conductors)
        sum += std::max<std::size_t>(conductor.points.size(), 1) - 1;
    for (const Bond& bond : design.bonds)
        sum += bond.points.size();
    for (const Grid& grid : design.grids)
        sum += piecesIn(grid);
    for (const Fence& fence : design.fences)
        sum += piecesIn(fence);
    constexpr std::size_t ringsInSlab = 20;
    for (const Slab& slab : design.slabs)
        sum += ringsInSlab * slab.outline.size();
    for (const PileRows& rows : design.pileRows)
        sum += roughCount(pilesAround(rows), ranges::mostPiles);
    sum += design.piles.size();
    return sum;
}

} // namespace

double pilesAround(const PileRows& rows) {
    Box own;
    for (const Vec2 corner : rows.outline)
        own.add(Isometry::turn({}, -rows.angle)(corner));
    return (own.width() / rows.pitch.x + 1) * (own.height() / rows.pitch.y + 1);
}

void checkSizes(const Design& design) {
    std::size_t objects = 0;
    forEachObjectList(design, [&](const auto& list) { objects += list.size(); });
    objectLimit.check(objects);
    checking::checkListLengths(design);
    allCornersLimit.check(
        cornersIn(design.grids, &Grid::outline) + cornersIn(design.zones, &Zone::outline) +
        cornersIn(design.fences, &Fence::points) + cornersIn(design.equipment, &Equipment::outline) +
        cornersIn(design.slabs, &Slab::outline) + cornersIn(design.pileRows, &PileRows::outline));
    std::size_t gates = 0;
    for (const Fence& fence : design.fences)
        gates += fence.gates.size();
    gateLimit.check(gates, "fences");
    pieceLimit.check(piecesOfMetal(design));
    electrodeLimit.check(electrodeNames(design).size());
}

} // namespace earthmat
