#include "core/geometry/fence_parts.hpp"

#include "core/base/isometry.hpp"
#include "core/base/rounding.hpp"

namespace earthmat {

namespace {

/// Posts nearer than this, in metres, are one post.
constexpr double closestPosts = 0.05;

Ring sweepOf(Vec2 hinge, Vec2 shut, Vec2 open) {
    Ring sweep{hinge};
    for (int degrees = 0; degrees <= 90; degrees += 5) {
        const Vec2 turn = headingInDegrees(degrees);
        sweep.push_back(hinge + turn.x * shut + turn.y * open);
    }
    return sweep;
}

Vec2 outwardFrom(const Fence& fence, PlanLine side) {
    return -outwardSign(fence.points) * leftNormal(unit(side.b - side.a));
}

/// Its ends and real corners, but not each bend of a curve; each with the step to the same corner 1 m
/// outside.
std::vector<std::pair<Vec2, Vec2>> cornersOf(const Fence& fence) {
    std::vector<PlanLine> sides = linesOf(fence.points);
    std::erase_if(sides, [](const PlanLine& side) { return side.a == side.b; });
    const bool closed = isClosed(fence.points);
    std::vector<std::pair<Vec2, Vec2>> corners;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Vec2 after = outwardFrom(fence, sides[i]);
        const Vec2 before = outwardFrom(fence, i > 0 ? sides[i - 1] : closed ? sides.back() : sides[i]);
        if (const double cosine = dot(before, after);
            cosine > -0.99 && (i == 0 || cosine < headingInDegrees(20).x))
            corners.emplace_back(sides[i].a, 1 / (1 + cosine) * (before + after));
    }
    if (!closed && !sides.empty())
        corners.emplace_back(sides.back().b, outwardFrom(fence, sides.back()));
    return corners;
}

} // namespace

std::vector<GateOpening> gateOpenings(const Fence& fence) {
    std::vector<GateOpening> openings;
    for (const Gate& gate : fence.gates) {
        const PathPlace place = nearestOn(fence.points, gate.at);
        const PlanLine side{fence.points[place.side], fence.points[place.side + 1]};
        const double half = std::min(0.5, gate.width / 2 / distance(side.a, side.b));
        const double middle = std::clamp(place.fraction, half, 1 - half);
        const Vec2 a = along(side.a, side.b, middle - half);
        const Vec2 b = along(side.a, side.b, middle + half);
        GateOpening& opening = openings.emplace_back(GateOpening{place.side, {a, b}});
        if (gate.opens == GateSwing::Sliding)
            continue;
        const Vec2 leaf = (1.0 / gate.leaves) * (b - a);
        const Vec2 open = (gate.opens == GateSwing::Outward ? 1 : -1) * norm(leaf) * outwardFrom(fence, side);
        // A single leaf may be hung on either post, so both are allowed for.
        opening.sweeps = {sweepOf(a, leaf, open), sweepOf(b, -1 * leaf, open)};
    }
    return openings;
}

std::vector<Vec2> postsOf(const Fence& fence) {
    if (!fence.isMetal())
        return {};
    const std::vector<GateOpening> openings = gateOpenings(fence);
    std::vector<Vec2> posts{fence.points.front()};
    const auto addRun = [&](Vec2 to, double spacing) {
        const Vec2 from = posts.back();
        const int bays = distance(from, to) < closestPosts
                             ? 0
                             : std::max(1, static_cast<int>(std::ceil(distance(from, to) / spacing - 1e-4)));
        for (int bay = 1; bay <= bays; ++bay)
            posts.push_back(toMicrometre(along(from, to, static_cast<double>(bay) / bays)));
    };
    for (std::size_t side = 0; side + 1 < fence.points.size(); ++side) {
        const auto fromStart = [&](Vec2 at) { return distance(at, fence.points[side]); };
        std::vector<PlanLine> gaps;
        for (const GateOpening& opening : openings)
            if (opening.side == side)
                gaps.push_back(opening.between);
        std::ranges::sort(gaps, {}, [&](const PlanLine& gap) { return fromStart(gap.a); });
        for (const PlanLine& gap : gaps) {
            if (fromStart(gap.a) > fromStart(posts.back()))
                addRun(gap.a, fence.postSpacing);
            if (fromStart(gap.b) > fromStart(posts.back()))
                addRun(gap.b, std::numeric_limits<double>::infinity());
        }
        addRun(fence.points[side + 1], fence.postSpacing);
    }
    if (posts.size() > 1 && distance(posts.front(), posts.back()) < closestPosts)
        posts.pop_back();
    return posts;
}

std::vector<Vec2> earthedPostsOf(const Fence& fence) {
    if (!fence.bonds)
        return {};
    std::vector<Vec2> fixed;
    for (const auto& corner : cornersOf(fence))
        fixed.push_back(corner.first);
    for (const GateOpening& gate : gateOpenings(fence))
        fixed.insert(fixed.end(), {gate.between.a, gate.between.b});
    std::vector<Vec2> posts = postsOf(fence);
    if (isClosed(fence.points))
        posts.push_back(posts.front());

    std::vector<Vec2> earthed{posts.front()};
    std::size_t last = 0;
    double longestBay = closestPosts;
    for (std::size_t i = 1; i < posts.size(); ++i) {
        longestBay = std::max(longestBay, distance(posts[i - 1], posts[i]));
        if (i + 1 < posts.size() &&
            std::ranges::none_of(fixed, [&](Vec2 place) { return distance(place, posts[i]) < closestPosts; }))
            continue;
        const std::size_t bays = i - last;
        const auto mostBays =
            static_cast<std::size_t>(std::max(1.0, fence.bonds->interval / longestBay + 1e-6));
        const std::size_t spans = (bays + mostBays - 1) / mostBays;
        for (std::size_t span = 1; span <= spans; ++span)
            earthed.push_back(posts[last + span * bays / spans]);
        last = i;
        longestBay = closestPosts;
    }
    if (isClosed(fence.points))
        earthed.pop_back();
    return earthed;
}

std::vector<Rod> rodsOf(const Fence& fence) {
    constexpr double usualTop = 0.5;
    std::vector<Rod> rods;
    if (const std::optional<FenceBonds>& bonds = fence.bonds; bonds && bonds->rodLength)
        for (const Vec2 post : earthedPostsOf(fence))
            rods.push_back({.id = fence.id,
                            .at = post,
                            .top = std::min(usualTop, fence.postDepth),
                            .length = *bonds->rodLength,
                            .section = bonds->section,
                            .electrode = fence.electrode,
                            .material = bonds->material,
                            .works = fence.works,
                            .layer = fence.layer});
    return rods;
}

std::vector<Area> fencedAreas(const SharedList<Fence>& fences) {
    std::vector<Area> areas;
    std::vector<PlanLine> open;
    for (const Fence& fence : fences)
        if (isClosed(fence.points))
            areas.push_back(areaWithin(fence.points));
        else
            std::ranges::copy(linesOf(fence.points), std::back_inserter(open));
    if (!open.empty() && !std::ranges::all_of(fences, &Fence::isMetal))
        for (const Polygon& polygon : meshesOf(open).polygons)
            areas.push_back({{polygon}});
    return areas;
}

std::vector<Path> gateLoops(const Fence& fence, double offset) {
    std::vector<Path> loops;
    const std::vector<GateOpening> openings = gateOpenings(fence);
    for (std::size_t i = 0; i < openings.size(); ++i) {
        if (fence.gates[i].opens != GateSwing::Outward)
            continue;
        const auto [a, b] = openings[i].between;
        const Vec2 outward = outwardFrom(fence, {a, b});
        const Vec2 near = offset * outward;
        const Vec2 far = near + distance(a, b) / fence.gates[i].leaves * outward;
        const Vec2 past = offset * unit(b - a);
        loops.push_back({a, a - past + near, a - past + far, b + past + far, b + past + near, b});
    }
    return loops;
}

std::vector<Conductor> gradingOf(const Fence& fence) {
    if (!fence.grading)
        return {};
    const FenceGrading& grading = *fence.grading;
    std::vector<Conductor> conductors;
    const auto add = [&](const Path& path) -> Conductor& {
        Conductor& conductor = conductors.emplace_back(Conductor{.section = grading.section,
                                                                 .electrode = fence.electrode,
                                                                 .material = grading.material,
                                                                 .works = fence.works,
                                                                 .layer = fence.layer});
        for (const Vec2 point : path)
            conductor.points.push_back(atDepth(toMicrometre(point), grading.depth));
        return conductor;
    };
    for (const Path& path : offsetPaths(fence.points, outwardSign(fence.points) * grading.offset)) {
        add(path);
        for (const auto& [post, outward] : cornersOf(fence))
            if (const Vec2 tied = nearestOn(path, post + grading.offset * outward).at;
                distance(post, tied) < 3 * grading.offset)
                add({post, tied}).points.front().z = std::min(grading.depth, fence.postDepth);
    }
    for (const Path& loop : gateLoops(fence, grading.offset))
        add({loop.begin() + 1, loop.end() - 1});
    return conductors;
}

Area groundBeside(const Fence& fence, double reach) {
    Area ground = areaAround(linesOf(fence.points), reach);
    for (const GateOpening& opening : gateOpenings(fence))
        for (const Ring& sweep : opening.sweeps)
            ground = unite(ground, grow({{{sweep}}}, reach));
    return ground;
}

} // namespace earthmat
