#include "core/editing/fence_panels.hpp"

#include "core/base/closest.hpp"
#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/fence_parts.hpp"

namespace earthmat {

namespace {

/// Less fence than this, in metres, is only the post at the panel's end.
constexpr double shortestPart = 0.1;

Fence partOf(Fence fence, Path points) {
    points.erase(std::unique(points.begin(), points.end()), points.end());
    const Path whole = std::exchange(fence.points, std::move(points));
    std::erase_if(fence.gates, [&](const Gate& gate) {
        const Vec2 at = nearestOn(whole, gate.at).at;
        return fence.points.size() < 2 || distance(nearestOn(fence.points, at).at, at) > 0.001;
    });
    return fence;
}

} // namespace

std::string freeFenceElectrode(const Design& design) {
    const std::vector<std::string> taken = electrodeNames(design);
    std::string name = say("fence");
    for (int number = 2; std::ranges::count(taken, name) > 0; ++number)
        name = say("fence {}", number);
    return name;
}

void insertPanel(Design& design, const ObjectId& fence, Vec2 near, double width) {
    Fence whole = objectsOf(design, {fence}).fences.items().at(0);
    if (!whole.isMetal())
        throw InputError(say("only a metal fence needs an insulating panel"));
    // The outside of an open fence is to its right.
    if (outwardSign(whole.points) < 0)
        std::ranges::reverse(whole.points);
    const PathPlace place = nearestOn(whole.points, near);
    const auto next = whole.points.begin() + static_cast<std::ptrdiff_t>(place.side) + 1;
    const double half = width / 2 / distance(next[-1], *next);
    if (!(half <= 0.5))
        throw InputError(say("this side of the fence is shorter than the panel's {}", asLength(width)));
    const double middle = std::clamp(place.fraction, half, 1 - half);
    const Vec2 start = toMicrometre(along(next[-1], *next, middle - half));
    const Vec2 end = toMicrometre(along(next[-1], *next, middle + half));
    for (const GateOpening& gate : gateOpenings(whole))
        if (const auto [a, b] = gate.between;
            gate.side == place.side &&
            distance(along(a, b, 0.5), along(start, end, 0.5)) < (distance(a, b) + width) / 2 - 0.001)
            throw InputError(say("the panel would overlap a gate"));

    Path before(whole.points.begin(), next);
    before.push_back(start);
    Path after{end};
    after.insert(after.end(), next, whole.points.end());
    if (isClosed(whole.points)) {
        after.insert(after.end(), before.begin(), before.end());
        before.clear();
    }
    if (lengthOf(before) > lengthOf(after))
        std::swap(before, after);

    Design added;
    if (lengthOf(before) >= shortestPart) {
        Fence part = partOf(whole, before);
        part.electrode = freeFenceElectrode(design);
        if (part.bonds && !part.bonds->rodLength)
            part.bonds.reset();
        added.fences.append(part);
    }
    added.fences.append({.name = say("Panel"),
                         .points = {start, end},
                         .layer = whole.layer,
                         .kind = FenceKind::InsulatingPanel});
    editObjects(design, {fence}, [&]<class Object>(Object& kept) {
        if constexpr (std::is_same_v<Object, Fence>)
            kept = partOf(whole, after);
    });
    addObjects(design, added);
}

} // namespace earthmat
