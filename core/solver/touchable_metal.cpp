#include "core/solver/touchable_metal.hpp"

#include "core/base/closest.hpp"

namespace earthmat {

namespace {

/// Metal that is no farther off than the nearest by more than this, in metres, is as near.
constexpr double asNear = 1e-6;
constexpr double endless = std::numeric_limits<double>::infinity();

} // namespace

double TouchableMetal::Line::distanceTo(Vec2 at) const {
    return distanceToLine(at, a, b);
}

Handhold TouchableMetal::Line::facing(Vec2 centre, double radius) const {
    const double length = distance(a, b);
    // Of upright metal, the top.
    if (length < asNear)
        return {conductor};
    const double abreast = dot(centre - a, b - a) / length;
    return {conductor, std::clamp((abreast - radius) / length, 0.0, 1.0),
            std::clamp((abreast + radius) / length, 0.0, 1.0)};
}

TouchableMetal::TouchableMetal(std::span<const Segment> conductors, const SharedList<MetalOrigin>& origins,
                               double reach)
    : buried_(std::ranges::max(conductors, {}, &Segment::electrode).electrode + 1),
      aboveGround_(buried_.size()), reach_(reach) {
    // Nothing is earthed to reinforcement, unless the electrode has no other metal.
    std::vector<bool> hasConductor(buried_.size());
    for (const Segment& conductor : conductors)
        if (const MetalKind kind = origins[conductor.origin].kind;
            leaks(kind) && kind != MetalKind::Reinforcement)
            hasConductor[conductor.electrode] = true;
    for (std::size_t i = 0; i < conductors.size(); ++i) {
        const Segment& conductor = conductors[i];
        if (const MetalKind kind = origins[conductor.origin].kind;
            kind != MetalKind::Insulated &&
            (kind != MetalKind::Reinforcement || !hasConductor[conductor.electrode]))
            (leaks(kind) ? buried_ : aboveGround_)[conductor.electrode].lines.push_back(
                {conductor.a.plan(), conductor.b.plan(), i});
    }
    for (std::vector<Lines>* level : {&buried_, &aboveGround_})
        for (auto& [lines, tree] : *level) {
            std::vector<Box> boxes;
            boxes.reserve(lines.size());
            for (const Line& line : lines)
                boxes.push_back(Box::around(line.a, line.b));
            tree = BoxTree(std::move(boxes));
        }
}

void TouchableMetal::findNearest(Vec2 at, std::size_t electrode, std::vector<Handhold>& holds) const {
    const Lines& metal = buried_[electrode];
    thread_local std::vector<std::pair<double, std::size_t>> near;
    near.clear();
    double farthest = endless;
    metal.tree.forEachWithin({at, at}, farthest, [&](std::size_t i) {
        farthest = std::min(farthest, near.emplace_back(metal.lines[i].distanceTo(at), i).first + asNear);
    });
    holds.clear();
    for (const auto& [away, i] : near)
        if (away <= farthest)
            holds.push_back(metal.lines[i].facing(at, 0));
}

void TouchableMetal::addWithinReach(Vec2 centre, double radius, std::size_t electrode,
                                    std::vector<Handhold>& holds) const {
    const Lines& metal = aboveGround_[electrode];
    const double farthest = reach_ + radius;
    metal.tree.forEachWithin({centre, centre}, farthest, [&](std::size_t i) {
        if (metal.lines[i].distanceTo(centre) <= farthest)
            holds.push_back(metal.lines[i].facing(centre, radius));
    });
}

void TouchableMetal::findFrom(Vec2 at, std::size_t electrode, std::vector<Handhold>& holds) const {
    findNearest(at, electrode, holds);
    addWithinReach(at, 0, electrode, holds);
}

void TouchableMetal::findAround(Vec2 centre, double radius, std::size_t electrode,
                                std::vector<Handhold>& holds) const {
    const Lines& metal = buried_[electrode];
    double least = endless;
    const Line* nearest = &metal.lines.front();
    metal.tree.forEachWithin({centre, centre}, least, [&](std::size_t i) {
        if (const double away = metal.lines[i].distanceTo(centre); away < least) {
            least = away;
            nearest = &metal.lines[i];
        }
    });
    const Handhold closest = nearest->facing(centre, radius);

    holds.clear();
    const double farthest = least + 2 * radius + asNear;
    metal.tree.forEachWithin({centre, centre}, farthest, [&](std::size_t i) {
        const Line& line = metal.lines[i];
        const double away = line.distanceTo(centre) - asNear;
        if (away > farthest)
            return;
        // The difference of the squared distances to two lines changes by no more than twice the gap between
        // their nearest points, for each metre moved.
        const Handhold hold = line.facing(centre, radius);
        double gap = 0;
        for (const double one : {hold.from, hold.to})
            for (const double other : {closest.from, closest.to})
                gap =
                    std::max(gap, distance(along(line.a, line.b, one), along(nearest->a, nearest->b, other)));
        if (away <= least || away * away - least * least <= 2 * radius * gap)
            holds.push_back(hold);
    });
    addWithinReach(centre, radius, electrode, holds);
}

} // namespace earthmat
