#include "core/geometry/connections.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/near_pairs.hpp"

#include <map>

namespace earthmat {

namespace {

/// Calls `visit(one, other, place)` for each pair of branches whose metal meets.
template <class Visit>
void forEachTouchingPair(const Network& network, Visit visit) {
    double thickest = 0;
    for (const Branch& branch : network.branches)
        thickest = std::max(thickest, branch.radius);
    forEachNearPair(planBoxes(network.nodes, network.branches), weldDistance + 2 * thickest,
                    [&](std::size_t i, std::size_t j) {
                        const Branch& one = network.branches[i];
                        const Branch& other = network.branches[j];
                        const Vec3 a = network.nodes[one.from];
                        const Vec3 b = network.nodes[one.to];
                        const Approach approach =
                            closestApproach(a, b, network.nodes[other.from], network.nodes[other.to]);
                        if (approach.distance < std::max(weldDistance, one.radius + other.radius))
                            visit(one, other, along(a, b, approach.first).plan());
                    });
}

bool overlap(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    const Vec3 first = closestPoint(c, a, b);
    const Vec3 last = closestPoint(d, a, b);
    return distance(first, last) > 3 * weldDistance && distanceToLine(first, c, d) < weldDistance &&
           distanceToLine(last, c, d) < weldDistance;
}

} // namespace

std::vector<Vec2> separatePieces(const Network& network, std::size_t electrode) {
    std::vector<std::size_t> parent(network.nodes.size());
    std::iota(parent.begin(), parent.end(), 0);
    const auto rootOf = [&](std::size_t node) {
        while (parent[node] != node)
            node = parent[node] = parent[parent[node]];
        return node;
    };
    const auto join = [&](std::size_t one, std::size_t other) {
        const std::size_t root = rootOf(one);
        parent[rootOf(other)] = root;
    };
    for (const Branch& branch : network.branches)
        join(branch.from, branch.to);
    forEachTouchingPair(network, [&](const Branch& one, const Branch& other, Vec2) {
        if (one.electrode == other.electrode)
            join(one.from, other.from);
    });

    std::map<std::size_t, double> lengths;
    for (const Branch& branch : network.branches)
        if (branch.electrode == electrode)
            lengths[rootOf(branch.from)] += distance(network.nodes[branch.from], network.nodes[branch.to]);
    std::multimap<double, Vec2, std::greater<>> byLength;
    for (const auto& [root, length] : lengths)
        byLength.emplace(length, network.nodes[root].plan());
    std::vector<Vec2> places;
    places.reserve(byLength.size());
    for (const auto& entry : byLength)
        places.push_back(entry.second);
    return places;
}

std::vector<Contact> findContacts(const Network& network) {
    std::map<std::pair<std::size_t, std::size_t>, Contact> found;
    forEachTouchingPair(network, [&](const Branch& one, const Branch& other, Vec2 place) {
        if (one.electrode == other.electrode)
            return;
        const std::vector<Vec3>& nodes = network.nodes;
        const Contact contact{one.electrode, other.electrode, place,
                              overlap(nodes[one.from], nodes[one.to], nodes[other.from], nodes[other.to])};
        Contact& kept = found.emplace(std::pair(one.electrode, other.electrode), contact).first->second;
        if (contact.overlapping && !kept.overlapping)
            kept = contact;
    });
    std::vector<Contact> contacts;
    contacts.reserve(found.size());
    for (const auto& entry : found)
        contacts.push_back(entry.second);
    return contacts;
}

} // namespace earthmat
