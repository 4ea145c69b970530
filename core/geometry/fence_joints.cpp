#include "core/geometry/fence_joints.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/box_tree.hpp"

namespace earthmat {

std::vector<std::vector<std::size_t>> nodesJoinedToFences(const Network& network,
                                                          const SharedList<Fence>& fences) {
    if (fences.empty())
        return {};
    std::vector<int> conductorsAt(network.nodes.size());
    for (const Branch& branch : network.branches)
        if (branch.kind == MetalKind::Conductor)
            for (const std::size_t node : {branch.from, branch.to})
                ++conductorsAt[node];

    const BoxTree branches(planBoxes(network.nodes, network.branches));
    std::vector<std::vector<std::size_t>> joined;
    for (const Fence& fence : fences) {
        const std::size_t electrode = network.indexOf(fence.electrode);
        std::set<std::size_t> nodes;
        for (const PlanLine& side : linesOf(fence.points))
            branches.forEachWithin(Box::around(side.a, side.b), bondReach, [&](std::size_t index) {
                const Branch& branch = network.branches[index];
                for (const std::size_t node : {branch.from, branch.to}) {
                    const Vec3 at = network.nodes[node];
                    const bool mayJoin = branch.kind == MetalKind::Post || conductorsAt[node] == 1;
                    const bool inPost = at.z == 0 && branch.radius >= fence.postDiameter / 2;
                    if ((mayJoin || inPost) && fence.isMetal() && branch.electrode == electrode &&
                        distanceToLine(at.plan(), side.a, side.b) < (mayJoin ? bondReach : weldDistance))
                        nodes.insert(node);
                }
            });
        joined.emplace_back(nodes.begin(), nodes.end());
    }
    return joined;
}

} // namespace earthmat
