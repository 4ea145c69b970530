#include "core/geometry/network.hpp"

#include "core/base/closest.hpp"
#include "core/base/input_error.hpp"
#include "core/geometry/near_pairs.hpp"
#include "core/geometry/straighten.hpp"
#include "core/geometry/welded_nodes.hpp"

#include <map>
#include <tuple>

namespace earthmat {

namespace {

constexpr SizeLimit stopLimit{2000000, marked("places where one piece ends on another"), crowdingAdvice};

auto sortKey(Vec3 point) {
    return std::tuple(point.x, point.y, point.z);
}

/// Joins the wires of one electrode.
class Welder {
public:
    Welder(std::size_t nodesElsewhere, const std::vector<MetalOrigin>& origins)
        : origins_(origins), nodes_(nodesElsewhere) {}

    void add(const Wire& wire, std::size_t origin) {
        branches_.push_back(
            {nodes_.nodeAt(wire.a), nodes_.nodeAt(wire.b), wire.radius, wire.kind, 0, origin});
    }

    /// Overlaps go first: two copies of a wire would each meet a third at slightly different points.
    void join(const Monitor& monitor) {
        cutAtNodes();
        monitor.checkpoint();
        addCrossingNodes(monitor);
        cutAtNodes();
        monitor.checkpoint();
        branches_ = straighten(nodes_.points(), branches_, origins_);
    }

    void appendTo(Network& network, const std::string& name) const {
        if (branches_.empty())
            return;
        std::map<std::size_t, std::size_t> renumbered;
        const auto keep = [&](std::size_t node) {
            const auto [place, added] = renumbered.emplace(node, network.nodes.size());
            if (added)
                network.nodes.push_back(nodes_[node]);
            return place->second;
        };
        for (const Branch& branch : branches_)
            network.branches.push_back({keep(branch.from), keep(branch.to), branch.radius, branch.kind,
                                        network.electrodes.size(), branch.origin});
        network.electrodes.push_back(name);
    }

private:
    /// Both metals are really there, so either alone errs on the safe side. Bare metal holds over covered: it
    /// earns nothing from a backfill, and no coating is taken to shield it. The rest of the choice must only
    /// not depend on their order.
    auto overlapRank(const Branch& branch) const {
        const MetalOrigin& origin = origins_[branch.origin];
        const Covering covering = origin.covering.value_or(Covering{});
        const auto* round = std::get_if<Round>(&origin.section);
        return std::tuple(!origin.covering, branch.radius, origin.kind, origin.material, covering.resistivity,
                          -covering.thickness, origin.permeability, round != nullptr ? round->wall : 0);
    }

    void addCrossingNodes(const Monitor& monitor) {
        forEachNearPair(
            planBoxes(nodes_.points(), branches_), weldDistance, [&](std::size_t i, std::size_t j) {
                monitor.checkpoint();
                const Vec3 a = nodes_[branches_[i].from];
                const Vec3 b = nodes_[branches_[i].to];
                const Vec3 c = nodes_[branches_[j].from];
                const Vec3 d = nodes_[branches_[j].to];
                const Approach approach = closestApproach(a, b, c, d);
                // On the flatter of the two, so that level conductors stay level.
                if (approach.distance < weldDistance)
                    nodes_.nodeAt(std::abs(b.z - a.z) <= std::abs(d.z - c.z) ? along(a, b, approach.first)
                                                                             : along(c, d, approach.second));
            });
    }

    /// Leads each branch through the nodes that lie on it, and keeps one branch between any two nodes.
    void cutAtNodes() {
        std::vector<Box> boxes = planBoxes(nodes_.points(), branches_);
        for (const Vec3& node : nodes_.points())
            boxes.push_back({node.plan(), node.plan()});
        std::vector<std::vector<std::pair<double, std::size_t>>> stops(branches_.size());
        std::size_t stopCount = 0;
        forEachNearPair(boxes, weldDistance, [&](std::size_t i, std::size_t j) {
            if (i >= branches_.size() || j < branches_.size())
                return;
            const std::size_t node = j - branches_.size();
            const Vec3 a = nodes_[branches_[i].from];
            const Vec3 b = nodes_[branches_[i].to];
            const double fraction = closestFraction(nodes_[node], a, b);
            if (fraction > 0 && fraction < 1 &&
                distance(nodes_[node], along(a, b, fraction)) < weldDistance) {
                stopLimit.check(++stopCount);
                stops[i].emplace_back(fraction, node);
            }
        });

        std::map<std::pair<std::size_t, std::size_t>, Branch> pieces;
        for (std::size_t i = 0; i < branches_.size(); ++i) {
            std::ranges::sort(stops[i]);
            stops[i].emplace_back(1, branches_[i].to);
            Branch piece = branches_[i];
            for (const auto& stop : stops[i]) {
                piece.to = stop.second;
                if (piece.from != piece.to) {
                    Branch& kept = pieces.emplace(std::minmax(piece.from, piece.to), piece).first->second;
                    if (overlapRank(piece) > overlapRank(kept)) {
                        kept.origin = piece.origin;
                        kept.radius = piece.radius;
                    }
                    kept.kind = std::max(kept.kind, piece.kind);
                }
                piece.from = piece.to;
            }
        }
        branches_.clear();
        for (const auto& entry : pieces)
            branches_.push_back(entry.second);
    }

    const std::vector<MetalOrigin>& origins_;
    WeldedNodes nodes_;
    std::vector<Branch> branches_;
};

} // namespace

double Network::length(MetalKind kind, std::optional<std::size_t> electrode) const {
    double sum = 0;
    for (const Branch& branch : branches)
        if (branch.kind == kind && (!electrode || branch.electrode == *electrode))
            sum += distance(nodes[branch.from], nodes[branch.to]);
    return sum;
}

double Network::length() const {
    double sum = 0;
    for (const Branch& branch : branches)
        sum += distance(nodes[branch.from], nodes[branch.to]);
    return sum;
}

bool Network::isReinforcementAlone(std::size_t electrode) const {
    return std::ranges::all_of(branches, [&](const Branch& branch) {
        return branch.electrode != electrode || branch.kind == MetalKind::Reinforcement;
    });
}

Box Network::bounds() const {
    Box box;
    for (const Vec3& node : nodes)
        box.add(node.plan());
    return box;
}

std::vector<Box> planBoxes(const std::vector<Vec3>& nodes, const std::vector<Branch>& branches) {
    std::vector<Box> boxes;
    boxes.reserve(branches.size());
    for (const Branch& branch : branches)
        boxes.push_back(Box::around(nodes[branch.from].plan(), nodes[branch.to].plan()));
    return boxes;
}

Network buildNetwork(std::vector<Wire> wires, const Monitor& monitor) {
    std::erase_if(wires, [](const Wire& wire) { return !leaks(wire.kind); });
    // An object's wires come together.
    std::vector<MetalOrigin> origins;
    std::vector<std::pair<const Wire*, std::size_t>> sorted;
    sorted.reserve(wires.size());
    for (Wire& wire : wires) {
        if (sortKey(wire.b) < sortKey(wire.a))
            std::swap(wire.a, wire.b);
        if (origins.empty() || origins.back() != wire.origin)
            origins.push_back(wire.origin);
        sorted.emplace_back(&wire, origins.size() - 1);
    }
    // Longest first, so that a near miss moves the short piece and leaves the long one where it was drawn.
    std::ranges::sort(sorted, {}, [](const auto& entry) {
        const Wire& wire = *entry.first;
        return std::tuple(wire.electrode != mainElectrode, std::string_view(wire.electrode), wire.kind,
                          -std::round(1e3 * distance(wire.a, wire.b)), sortKey(wire.a), sortKey(wire.b));
    });

    Network network;
    for (auto entry = sorted.begin(); entry != sorted.end();) {
        const std::string& name = entry->first->electrode;
        Welder welder(network.nodes.size(), origins);
        for (; entry != sorted.end() && entry->first->electrode == name; ++entry)
            welder.add(*entry->first, entry->second);
        welder.join(monitor);
        welder.appendTo(network, name);
    }
    network.origins = std::move(origins);
    return network;
}

} // namespace earthmat
