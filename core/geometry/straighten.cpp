#include "core/geometry/straighten.hpp"

#include "core/base/closest.hpp"

namespace earthmat {

namespace {

/// A bend that leaves the straight line by less than this, in metres, is no bend.
constexpr double straightness = 0.002;

/// Keeps the fewest nodes of a chain that hold its shape, by splitting at the farthest one.
void simplify(const std::vector<Vec3>& nodes, const std::vector<std::size_t>& chain, Branch pattern,
              std::vector<Branch>& out) {
    std::vector<std::pair<std::size_t, std::size_t>> spans{{0, chain.size() - 1}};
    while (!spans.empty()) {
        const auto [first, last] = spans.back();
        spans.pop_back();
        std::size_t farthest = first;
        double largest = straightness;
        for (std::size_t i = first + 1; i < last; ++i) {
            const double off = distanceToLine(nodes[chain[i]], nodes[chain[first]], nodes[chain[last]]);
            // The margin makes a tie, along a side parallel to the span, fall on that side's corner.
            if (off > largest + 1e-6) {
                largest = off;
                farthest = i;
            }
        }
        if (farthest != first) {
            spans.emplace_back(farthest, last);
            spans.emplace_back(first, farthest);
        } else if (chain[first] != chain[last]) {
            pattern.from = chain[first];
            pattern.to = chain[last];
            out.push_back(pattern);
        }
    }
}

} // namespace

std::vector<Branch> straighten(const std::vector<Vec3>& nodes, const std::vector<Branch>& branches) {
    std::vector<std::vector<std::size_t>> meeting(nodes.size());
    for (std::size_t i = 0; i < branches.size(); ++i) {
        meeting[branches[i].from].push_back(i);
        meeting[branches[i].to].push_back(i);
    }
    const auto runsThrough = [&](std::size_t node) {
        const auto& at = meeting[node];
        return at.size() == 2 && branches[at[0]].radius == branches[at[1]].radius &&
               branches[at[0]].kind == branches[at[1]].kind;
    };

    std::vector<bool> walked(branches.size());
    const auto walk = [&](std::size_t node, std::size_t branch) {
        std::vector<std::size_t> chain{node};
        while (!walked[branch]) {
            walked[branch] = true;
            node = branches[branch].from == node ? branches[branch].to : branches[branch].from;
            chain.push_back(node);
            if (runsThrough(node))
                branch = meeting[node][0] == branch ? meeting[node][1] : meeting[node][0];
        }
        return chain;
    };

    std::vector<Branch> straight;
    for (std::size_t node = 0; node < nodes.size(); ++node)
        if (!runsThrough(node))
            for (const std::size_t branch : meeting[node])
                if (!walked[branch])
                    simplify(nodes, walk(node, branch), branches[branch], straight);

    // What is left are rings without a junction. The node farthest from any other is a true corner to start
    // at.
    for (std::size_t branch = 0; branch < branches.size(); ++branch) {
        if (walked[branch])
            continue;
        std::vector<std::size_t> ring = walk(branches[branch].from, branch);
        ring.pop_back();
        const Vec3 start = nodes[ring.front()];
        const auto corner = std::ranges::max_element(
            ring, {}, [&](std::size_t node) { return distance(nodes[node], start); });
        std::rotate(ring.begin(), corner, ring.end());
        ring.push_back(ring.front());
        simplify(nodes, ring, branches[branch], straight);
    }
    return straight;
}

} // namespace earthmat
