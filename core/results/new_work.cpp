#include "core/results/new_work.hpp"

#include "core/base/closest.hpp"
#include "core/editing/patterns.hpp"
#include "core/geometry/box_tree.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/model/stages.hpp"
#include "core/standards/metals.hpp"

namespace earthmat {

namespace {

/// How many plates, posts, conductors and rods end at a node.
using Meeting = std::array<int, 4>;

std::vector<Meeting> meetingsOf(const Network& network) {
    std::vector<Meeting> meetings(network.nodes.size());
    for (const Branch& branch : network.branches)
        for (const std::size_t node : {branch.from, branch.to})
            if (branch.kind >= MetalKind::Plate)
                ++meetings[node].at(static_cast<std::size_t>(branch.kind));
    return meetings;
}

/// The joints that it takes to make `network` from `before`, which is a part of it.
JointCounts jointsAddedTo(const Network& before, const Network& network) {
    const std::vector<Meeting> oldMeetings = meetingsOf(before);
    std::vector<Box> boxes;
    boxes.reserve(before.nodes.size());
    for (const Vec3 node : before.nodes)
        boxes.push_back({node.plan(), node.plan()});
    const BoxTree oldNodes(std::move(boxes));
    const std::vector<Meeting> meetings = meetingsOf(network);
    JointCounts joints;
    for (std::size_t node = 0; node < meetings.size(); ++node) {
        const Vec3 at = network.nodes[node];
        Meeting old{};
        oldNodes.forEachWithin({at.plan(), at.plan()}, weldDistance, [&](std::size_t i) {
            if (distance(before.nodes[i], at) <= weldDistance)
                old = oldMeetings[i];
        });
        const auto [plates, posts, conductors, rods] = meetings[node];
        const auto [oldPlates, oldPosts, oldConductors, oldRods] = old;
        if (conductors == 0)
            continue;
        const bool wasJoined = oldConductors > 0;
        joints.crosses += conductors > oldConductors && conductors >= 4 ? 1 : 0;
        joints.tees += conductors > oldConductors && conductors == 3 ? 1 : 0;
        joints.toRods += rods > 0 && !(wasJoined && oldRods > 0) ? 1 : 0;
        joints.toPlates += plates > 0 && !(wasJoined && oldPlates > 0) ? 1 : 0;
        joints.toPosts += posts > 0 && !(wasJoined && oldPosts > 0) ? 1 : 0;
    }
    return joints;
}

/// The buried metal that is in place, to be asked what a wire would add to it.
class LaidMetal {
public:
    explicit LaidMetal(const Design& design) : wires_(wiresWithoutLeads(design)) {
        std::vector<Box> boxes;
        boxes.reserve(wires_.size());
        for (const Wire& wire : wires_)
            boxes.push_back(Box::around(wire.a.plan(), wire.b.plan()));
        tree_ = BoxTree(std::move(boxes));
    }

    /// From and to, as fractions of the wire's length.
    using Stretch = std::pair<double, double>;

    std::vector<Stretch> freeStretchesOf(const Wire& wire) const {
        const double length = distance(wire.a, wire.b);
        std::vector<Stretch> taken;
        tree_.forEachWithin(Box::around(wire.a.plan(), wire.b.plan()), weldDistance, [&](std::size_t i) {
            const Wire& laid = wires_[i];
            if (!standsInFor(laid, wire))
                return;
            const Stretch stretch = std::minmax(
                {closestFraction(laid.a, wire.a, wire.b), closestFraction(laid.b, wire.a, wire.b)});
            const auto liesOnIt = [&](double fraction) {
                return distanceToLine(along(wire.a, wire.b, fraction), laid.a, laid.b) <= weldDistance;
            };
            if ((stretch.second - stretch.first) * length > weldDistance && liesOnIt(stretch.first) &&
                liesOnIt(stretch.second))
                taken.push_back(stretch);
        });
        if (taken.empty())
            return {{0, 1}};
        std::ranges::sort(taken);
        taken.emplace_back(1, 1);
        std::vector<Stretch> free;
        double reached = 0;
        for (const auto& [from, to] : taken) {
            if ((from - reached) * length > weldDistance)
                free.emplace_back(reached, from);
            reached = std::max(reached, to);
        }
        return free;
    }

    bool sharesNothingWith(const std::vector<Wire>& wires) const {
        return std::ranges::all_of(wires, [&](const Wire& wire) {
            return freeStretchesOf(wire) == std::vector<Stretch>{{0, 1}};
        });
    }

    void addFreePartsOf(const Conductor& conductor, std::vector<Conductor>& parts) const {
        for (const Wire& wire : wiresOf(conductor))
            for (const auto& [from, to] : freeStretchesOf(wire))
                parts.push_back(
                    conductorThrough({along(wire.a, wire.b, from), along(wire.a, wire.b, to)}, conductor));
    }

private:
    /// Anything better that is drawn over old metal is credited by the solver, and so must be installed.
    static bool standsInFor(const Wire& laid, const Wire& wire) {
        constexpr double sameSize = 0.999;
        return laid.kind == wire.kind && laid.electrode == wire.electrode &&
               laid.origin.material == wire.origin.material && laid.origin.covering == wire.origin.covering &&
               laid.radius >= sameSize * wire.radius &&
               crossSectionOf(laid.origin.section) >= sameSize * crossSectionOf(wire.origin.section);
    }

    std::vector<Wire> wires_;
    BoxTree tree_;
};

Design existingMetalOf(const Design& drawn) {
    return withMetalThat(drawn, [](const auto& metal) { return metal.works.status == WorkStatus::Existing; });
}

} // namespace

JointCounts jointsOf(const Network& network) {
    return jointsAddedTo({}, network);
}

Design withoutMetalOf(Design design, const Design& other) {
    const LaidMetal laid(other);
    std::vector<Conductor> parts;
    design = withMetalThat(std::move(design), [&]<class Object>(const Object& metal) {
        if constexpr (std::is_same_v<Object, Rod>)
            return !laid.freeStretchesOf(wiresOf(metal).front()).empty();
        else
            return true;
    });
    const auto divide = [&]<class Object>(SharedList<Object>& list, auto conductorsIn) {
        std::vector<Object> whole;
        for (const Object& object : list)
            if (laid.sharesNothingWith(wiresOf(object)))
                whole.push_back(object);
            else
                for (const Conductor& conductor : conductorsIn(object))
                    laid.addFreePartsOf(conductor, parts);
        list = std::move(whole);
    };
    divide(design.grids, [](const Grid& grid) { return conductorsOf(grid); });
    divide(design.rings, [](const EarthRing& ring) { return std::vector{conductorOf(ring)}; });
    divide(design.conductors, [](const Conductor& conductor) { return std::vector{conductor}; });
    design.fences.edit([&](std::vector<Fence>& fences) {
        for (Fence& fence : fences)
            if (const std::vector<Conductor> grading = gradingOf(fence);
                !laid.sharesNothingWith(wiresOf(Design{.conductors = grading}))) {
                for (const Conductor& conductor : grading)
                    laid.addFreePartsOf(conductor, parts);
                fence.grading.reset();
            }
    });
    design.conductors.edit(
        [&](std::vector<Conductor>& all) { std::ranges::move(parts, std::back_inserter(all)); });
    return design;
}

Design metalToInstall(const Design& drawn) {
    Design work = withMetalThat(drawn, [](const auto& metal) { return isNewWork(metal); });
    return countWithStatus(drawn, WorkStatus::Existing) == 0
               ? work
               : withoutMetalOf(std::move(work), existingMetalOf(drawn));
}

NewWork newWorkOf(const Design& drawn, const Network& solved) {
    NewWork work{drawn, solved};
    if (drawn.stage == Stage::Completed &&
        countMetalThat(drawn, [](const auto& metal) { return !isNewWork(metal); }) == 0) {
        work.joints = jointsOf(solved);
    } else {
        const auto networkOf = [](const Design& part) { return buildNetwork(wiresWithoutLeads(part)); };
        const Design completed = atStage(drawn, Stage::Completed);
        const Design given = withMetalThat(completed, [](const auto& metal) { return !isNewWork(metal); });
        work.design = metalToInstall(drawn);
        work.network = networkOf(work.design);
        work.joints = jointsAddedTo(networkOf(given), networkOf(completed));
    }
    work.leads = newLeadsOf(drawn);
    work.joints.toLeads = work.leads.size();
    return work;
}

NewWork newWorkOf(const Study& study) {
    return newWorkOf(study.asDrawn(), study.response->network);
}

} // namespace earthmat
