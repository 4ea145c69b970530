#include "core/geometry/spurs.hpp"

#include "core/base/disjoint_sets.hpp"

#include <random>
#include <span>

namespace earthmat {

namespace {

/// What lies beyond a node of a spanning tree, away from its root.
struct Beyond {
    double length = 0;
    int risers = 0;
    /// Each loop marks both ends of the branch that closes it. The marks cancel unless the loop leaves here.
    std::uint64_t loops = 0;
};

} // namespace

std::vector<std::size_t> spursToEquipment(const Network& network) {
    std::vector<Beyond> beyond(network.nodes.size());
    std::vector<std::vector<std::size_t>> tree(network.nodes.size());
    DisjointSets joined(network.nodes.size());
    std::mt19937_64 marks; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same in every run
    for (std::size_t i = 0; i < network.branches.size() && network.branches[i].electrode == 0; ++i) {
        const Branch& branch = network.branches[i];
        const std::uint64_t mark = joined.groupOf(branch.from) == joined.groupOf(branch.to) ? marks() : 0;
        joined.join(branch.from, branch.to);
        for (const std::size_t node : {branch.from, branch.to}) {
            beyond[node].length += distance(network.nodes[branch.from], network.nodes[branch.to]) / 2;
            beyond[node].risers += branch.kind == MetalKind::Riser ? 1 : 0;
            beyond[node].loops ^= mark;
            if (mark == 0)
                tree[node].push_back(i);
        }
    }
    // A riser that goes straight down has no branch.
    std::set<std::size_t> ofFrames;
    for (const Branch& run : network.bonding.runs)
        if (run.kind == MetalKind::Frame)
            ofFrames.insert(run.from);
    for (const Bonding::Tie& tie : network.bonding.ties)
        beyond[tie.buried].risers += ofFrames.contains(tie.own) ? 1 : 0;

    std::vector<std::size_t> spurs;
    std::vector<bool> reached(network.nodes.size());
    for (std::size_t root = 0; root < tree.size(); ++root) {
        struct Step {
            std::size_t node;
            std::size_t from;
            std::size_t branch;
        };
        std::vector<Step> order{{root, root, 0}};
        if (reached[root])
            continue;
        for (std::size_t next = 0; next < order.size(); ++next) {
            const std::size_t node = order[next].node;
            reached[node] = true;
            for (const std::size_t i : tree[node])
                if (const std::size_t other = network.branches[i].from + network.branches[i].to - node;
                    !reached[other])
                    order.push_back({other, node, i});
        }
        for (auto step = order.rbegin(); step + 1 != order.rend(); ++step) {
            Beyond& sum = beyond[step->from];
            const Beyond& part = beyond[step->node];
            sum = {sum.length + part.length, sum.risers + part.risers, sum.loops ^ part.loops};
        }
        const Beyond& whole = beyond[root];
        for (const Step& step : std::span(order).subspan(1))
            if (const Beyond& part = beyond[step.node];
                part.loops == 0 &&
                (2 * part.length <= whole.length ? part.risers : whole.risers - part.risers) > 0)
                spurs.push_back(step.branch);
    }
    return spurs;
}

} // namespace earthmat
