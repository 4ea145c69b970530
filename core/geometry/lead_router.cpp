#include "core/geometry/lead_router.hpp"

#include "core/base/closest.hpp"
#include "core/base/isometry.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/network.hpp"
#include "core/model/stages.hpp"

namespace earthmat {

namespace {

// All in metres.
constexpr double usualTrench = 0.5;
constexpr double deepestTrench = 3;
/// What a second lead may go out of its way to reach another conductor than the first.
constexpr double longestDetour = 5;

bool isUpright(const Wire& wire) {
    return distance(wire.a.plan(), wire.b.plan()) < weldDistance;
}

/// One cut in that conductor, or one trench dug across it, could take both leads.
bool areOneConductor(const Wire& one, const Wire& other) {
    if (isUpright(one) || isUpright(other))
        return distance(one.a.plan(), other.a.plan()) < usualTrench && isUpright(one) == isUpright(other);
    const Vec2 direction = unit(one.b.plan() - one.a.plan());
    return std::abs(dot(direction, unit(other.b.plan() - other.a.plan()))) > headingInDegrees(20).x &&
           std::abs(cross(direction, other.a.plan() - one.a.plan())) < usualTrench;
}

/// An old riser does not move to a new conductor that happens to be laid nearer.
bool isThereInTime(WorkStatus conductor, WorkStatus lead) {
    return lead == WorkStatus::Future || standsAt(conductor, Stage::Today) ||
           (lead == WorkStatus::New && conductor == WorkStatus::New);
}

/// So that each part of a long side can have its own nearest conductor.
std::vector<PlanLine> inPieces(const std::vector<PlanLine>& lines) {
    constexpr int pieces = 4;
    std::vector<PlanLine> all;
    for (const auto& [a, b] : lines)
        for (int i = 0; i < (a == b ? 1 : pieces); ++i)
            all.push_back({along(a, b, 1.0 * i / pieces), along(a, b, (i + 1.0) / pieces)});
    return all;
}

} // namespace

LeadRouter::LeadRouter(const Design& staged) {
    std::vector<Box> boxes;
    forEachObject(staged, [&]<class Object>(const Object& object) {
        constexpr Kind kind = kindOf<Object>();
        if constexpr (kind >= Kind::Grid && kind <= Kind::Rod) {
            const Fence* fence = nullptr;
            if constexpr (kind == Kind::Fence)
                fence = &object;
            for (Wire& wire : isOwnEarthing(object) ? wiresOf(object) : std::vector<Wire>())
                if ((wire.kind == MetalKind::Conductor || wire.kind == MetalKind::Rod) &&
                    distance(wire.a, wire.b) >= weldDistance &&
                    std::min(wire.a.z, wire.b.z) <= deepestTrench &&
                    !(wire.origin.covering && wire.origin.covering->isCoating())) {
                    boxes.push_back(Box::around(wire.a.plan(), wire.b.plan()));
                    targets_.push_back({std::move(wire), object.works.status, fence});
                }
        }
    });
    tree_ = BoxTree(std::move(boxes));
}

LeadRouter::Way LeadRouter::wayTo(PlanLine line, std::size_t target) const {
    const Wire& wire = targets_[target].wire;
    const Approach nearest = closestApproach(line.a, line.b, wire.a.plan(), wire.b.plan());
    Vec3 to = along(wire.a, wire.b, nearest.second);
    if (isUpright(wire))
        to.z = std::clamp(usualTrench, std::min(wire.a.z, wire.b.z), std::max(wire.a.z, wire.b.z));
    return {toMicrometre(along(line.a, line.b, nearest.first)),
            atDepth(toMicrometre(to.plan()), wire.a.z == wire.b.z ? wire.a.z : toMicrometre(to.z)), target};
}

std::optional<LeadRouter::Way> LeadRouter::shortest(const std::vector<PlanLine>& lines,
                                                    const Filter& allowed) const {
    // Of ways that are as long, the choice must not rest on rounding or on the order of drawing.
    const auto rank = [&](const Way& way) {
        const auto millimetres = [](double metres) { return std::llround(1e3 * metres); };
        return std::tuple(millimetres(way.length()), isUpright(targets_[way.target].wire),
                          millimetres(way.from.x), millimetres(way.from.y), millimetres(way.to.x),
                          millimetres(way.to.y), way.to.z);
    };
    std::optional<Way> best;
    double reach = std::numeric_limits<double>::infinity();
    for (const PlanLine& line : lines)
        tree_.forEachWithin(Box::around(line.a, line.b), reach, [&](std::size_t target) {
            if (const Way way = wayTo(line, target); (!best || rank(way) < rank(*best)) && allowed(way)) {
                best = way;
                reach = way.length() + 0.002;
            }
        });
    return best;
}

std::optional<LeadRouter::Way> LeadRouter::secondWay(const std::vector<PlanLine>& lines, const Way& first,
                                                     const Filter& allowed) const {
    double farthest = 0;
    for (const PlanLine& line : lines)
        farthest = std::max(farthest, distance(line.a, first.from));
    std::vector<PlanLine> farSide = lines;
    std::erase_if(farSide, [&](const PlanLine& line) {
        return distanceToLine(first.from, line.a, line.b) <= farthest / 2;
    });
    const std::optional<Way> any = shortest(farSide, allowed);
    const std::optional<Way> apart = shortest(farSide, [&](const Way& way) {
        return allowed(way) && !areOneConductor(targets_[first.target].wire, targets_[way.target].wire) &&
               distance(way.to, first.to) > usualTrench;
    });
    return any && apart && apart->length() <= any->length() + longestDetour ? apart : any;
}

std::vector<std::vector<Vec3>> LeadRouter::route(const LeadStart& start, const Conductor& lead, int count,
                                                 const Fence* ofFence) const {
    const std::vector<PlanLine> lines = inPieces(start.lines);
    const Filter any = [&](const Way& way) { return targets_[way.target].wire.electrode == lead.electrode; };
    const Filter other = [&](const Way& way) {
        return any(way) && (ofFence == nullptr || targets_[way.target].fence != ofFence);
    };
    const Filter inTime = [&](const Way& way) {
        return other(way) && isThereInTime(targets_[way.target].status, lead.works.status) &&
               way.length() <= longestUsualLead;
    };
    std::vector<Way> ways;
    for (const Filter* allowed : {&inTime, &other, &any})
        if (const std::optional<Way> first = ways.empty() ? shortest(lines, *allowed) : std::nullopt)
            ways.push_back(*first);
    for (const Filter* allowed : {&inTime, &other})
        if (const std::optional<Way> second =
                ways.size() == 1 && count > 1 ? secondWay(lines, ways.front(), *allowed) : std::nullopt)
            ways.push_back(*second);
    std::ranges::stable_sort(ways, std::greater(), &Way::length);

    std::vector<std::vector<Vec3>> all;
    for (const Way& way : ways) {
        std::vector<Vec3>& points = all.emplace_back();
        for (const Vec3 point : {atDepth(way.from, std::clamp(way.to.z, start.top, start.bottom)),
                                 atDepth(way.from, way.to.z), way.to})
            if (points.empty() || distance(points.back(), point) > 1e-4)
                points.push_back(point);
    }
    return all;
}

} // namespace earthmat
