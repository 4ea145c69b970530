#include "core/geometry/links.hpp"

#include "core/base/disjoint_sets.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/bonding.hpp"
#include "core/geometry/box_tree.hpp"
#include "core/geometry/touching.hpp"

#include <map>

namespace earthmat {

namespace {

struct Gap {
    double width = std::numeric_limits<double>::infinity();
    IdealLink link;
};

Gap gapBetween(const Network& network, std::size_t one, std::size_t other) {
    const Branch& first = network.branches[one];
    const Branch& second = network.branches[other];
    const Approach approach = closestApproach(network.nodes[first.from], network.nodes[first.to],
                                              network.nodes[second.from], network.nodes[second.to]);
    return {approach.distance, {{one, approach.first}, {other, approach.second}}};
}

bool shareNode(const Branch& one, const Branch& other) {
    return one.from == other.from || one.from == other.to || one.to == other.from || one.to == other.to;
}

/// Borůvka's method: each piece takes its shortest link to another, which at least halves their number.
void linkPieces(const Network& network, const std::vector<std::size_t>& branches, DisjointSets& joined,
                std::vector<IdealLink>& links, const Monitor& monitor) {
    std::vector<Box> boxes;
    boxes.reserve(branches.size());
    for (const std::size_t index : branches)
        boxes.push_back(Box::around(network.nodes[network.branches[index].from].plan(),
                                    network.nodes[network.branches[index].to].plan()));
    const BoxTree tree(boxes);
    const auto pieceOf = [&](std::size_t branch) { return joined.groupOf(network.branches[branch].from); };
    std::vector<std::size_t> pieces(branches.size());
    while (true) {
        std::ranges::transform(branches, pieces.begin(), pieceOf);
        if (std::ranges::adjacent_find(pieces, std::not_equal_to()) == pieces.end())
            return;
        const BoxTree::Labels labels = tree.labelled(pieces);
        std::map<std::size_t, Gap> shortest;
        for (std::size_t i = 0; i < branches.size(); ++i) {
            monitor.checkpoint();
            Gap& best = shortest[pieces[i]];
            tree.forEachUnlike(labels, pieces[i], boxes[i], best.width, [&](std::size_t j) {
                if (const Gap gap = gapBetween(network, branches[i], branches[j]); gap.width < best.width)
                    best = gap;
            });
        }
        for (const auto& entry : shortest)
            if (const IdealLink& link = entry.second.link;
                pieceOf(link.one.branch) != pieceOf(link.other.branch)) {
                joined.join(pieceOf(link.one.branch), pieceOf(link.other.branch));
                links.push_back(link);
            }
    }
}

} // namespace

std::vector<IdealLink> idealLinksOf(const Network& network, const Monitor& monitor) {
    DisjointSets joined = joinedNodesOf(network);
    std::vector<IdealLink> links;
    forEachTouchingPair(network, [&](const Branch& one, const Branch& other, Vec2) {
        monitor.checkpoint();
        if (one.electrode != other.electrode || shareNode(one, other))
            return;
        const Branch* first = network.branches.data();
        links.push_back(gapBetween(network, &one - first, &other - first).link);
        joined.join(one.from, other.from);
    });

    std::map<std::size_t, std::vector<std::size_t>> ofElectrode;
    for (std::size_t i = 0; i < network.branches.size(); ++i)
        ofElectrode[network.branches[i].electrode].push_back(i);
    for (const auto& entry : ofElectrode)
        linkPieces(network, entry.second, joined, links, monitor);
    return links;
}

BranchPlace nearestOnMain(const Network& network, Vec2 at) {
    const Vec3 point = atDepth(at, 0);
    BranchPlace nearest;
    std::pair least(true, std::numeric_limits<double>::infinity());
    for (std::size_t i = 0; i < network.branches.size(); ++i) {
        const Branch& branch = network.branches[i];
        const Vec3 a = network.nodes[branch.from];
        const Vec3 b = network.nodes[branch.to];
        const bool comesUpHere = branch.kind == MetalKind::Riser &&
                                 std::min(distance(at, a.plan()), distance(at, b.plan())) < weldDistance;
        // Nothing is earthed to reinforcement, though it may lie nearer than any conductor.
        if (const std::pair rank(branch.kind == MetalKind::Reinforcement,
                                 comesUpHere ? 0 : distanceToLine(point, a, b));
            branch.electrode == 0 && rank < least) {
            least = rank;
            nearest = {i, closestFraction(point, a, b)};
        }
    }
    return nearest;
}

std::vector<std::size_t> cutAt(Network& network, const std::vector<BranchPlace>& places) {
    std::vector<std::size_t> order(places.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {},
                      [&](std::size_t i) { return std::pair(places[i].branch, places[i].fraction); });

    std::vector<std::size_t> nodes(places.size());
    std::vector<Branch> pieces;
    auto next = order.begin();
    for (std::size_t i = 0; i < network.branches.size(); ++i) {
        Branch rest = network.branches[i];
        const Vec3 a = network.nodes[rest.from];
        const Vec3 b = network.nodes[rest.to];
        for (; next != order.end() && places[*next].branch == i; ++next) {
            Vec3 at = along(a, b, places[*next].fraction);
            const double behind = distance(at, network.nodes[rest.from]);
            const double ahead = distance(at, b);
            if (std::min(behind, ahead) < weldDistance) {
                nodes[*next] = behind <= ahead ? rest.from : rest.to;
                continue;
            }
            if (a.z != b.z)
                at.z = toMicrometre(at.z); // equal depths must compare equal
            pieces.emplace_back(rest).to = network.nodes.size();
            nodes[*next] = rest.from = network.nodes.size();
            network.nodes.push_back(at);
        }
        pieces.push_back(rest);
    }
    network.branches = std::move(pieces);
    return nodes;
}

} // namespace earthmat
