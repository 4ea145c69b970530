#include "core/base/disjoint_sets.hpp"
#include "core/geometry/bonding.hpp"
#include "core/geometry/connections.hpp"
#include "core/geometry/fence_joints.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/touching.hpp"

#include <map>

namespace earthmat {

namespace {

/// Gathers the network's nodes into pieces. The fences are counted after them and the bonding's, as one node
/// each.
class PieceFinder {
public:
    PieceFinder(const Network& network, const SharedList<Fence>& fences)
        : network_(network), fences_(fences), joined_(joinedNodesOf(network, fences.size())) {
        forEachTouchingPair(network, [&](const Branch& one, const Branch& other, Vec2) {
            if (one.electrode == other.electrode)
                joined_.join(one.from, other.from);
        });
        joinThroughFences();
        attachFences();
    }

    /// The parts that are joined by declaration alone are noted before they lose their own identity.
    std::vector<MetalPiece> pieces(const std::set<ObjectId>& bonded) && {
        std::vector<MetalPiece> drawn = gather();
        std::vector<MetalPiece> all;
        std::map<std::size_t, std::size_t> declaredOf;
        for (MetalPiece& piece : drawn) {
            const bool declared =
                !bonded.empty() && std::ranges::any_of(piece.branches, [&](std::size_t branch) {
                    return bonded.contains(network_.origins[network_.branches[branch].origin].object);
                });
            if (!declared || declaredOf.try_emplace(piece.electrode, all.size()).second) {
                all.push_back(std::move(piece));
                continue;
            }
            MetalPiece& whole = all[declaredOf[piece.electrode]];
            whole.length += piece.length;
            whole.declaredParts.push_back(piece.at);
            std::ranges::copy(piece.branches, std::back_inserter(whole.branches));
            std::ranges::copy(piece.runs, std::back_inserter(whole.runs));
            std::ranges::copy(piece.ties, std::back_inserter(whole.ties));
            std::ranges::copy(piece.fences, std::back_inserter(whole.fences));
            std::ranges::copy(piece.untiedFences, std::back_inserter(whole.untiedFences));
        }
        sortByLength(all);
        return all;
    }

private:
    static void sortByLength(std::vector<MetalPiece>& pieces) {
        std::ranges::stable_sort(
            pieces, {}, [](const MetalPiece& piece) { return std::pair(piece.electrode, -piece.length); });
    }

    std::size_t groupOfFence(std::size_t fence) {
        return joined_.groupOf(network_.nodes.size() + network_.bonding.nodes.size() + fence);
    }

    bool isOfFence(const Branch& branch, std::size_t fence) const {
        return fences_[fence].isOf(network_.electrodes[branch.electrode]);
    }

    double distanceToFence(const Branch& branch, const std::vector<PlanLine>& sides) const {
        double least = std::numeric_limits<double>::infinity();
        for (const auto& [a, b] : sides)
            least = std::min(least, closestApproach(network_.nodes[branch.from].plan(),
                                                    network_.nodes[branch.to].plan(), a, b)
                                        .distance);
        return least;
    }

    void joinThroughFences() {
        const auto nodes = nodesJoinedToFences(network_, fences_);
        for (std::size_t fence = 0; fence < fences_.size(); ++fence)
            for (const std::size_t node : nodes[fence])
                joined_.join(node, groupOfFence(fence));
    }

    /// The groups that hold a fence, and no conductor but the fences' own grading conductors.
    std::set<std::size_t> groupsOfFencesAlone() {
        std::map<std::size_t, double> otherConductor;
        for (std::size_t fence = 0; fence < fences_.size(); ++fence) {
            double& length = otherConductor[groupOfFence(fence)];
            for (const Conductor& grading : gradingOf(fences_[fence]))
                for (const Wire& wire : wiresOf(grading))
                    length -= distance(wire.a, wire.b);
        }
        for (const Branch& branch : network_.branches)
            if (const auto group = otherConductor.find(joined_.groupOf(branch.from));
                group != otherConductor.end() && branch.kind == MetalKind::Conductor)
                group->second += distance(network_.nodes[branch.from], network_.nodes[branch.to]);
        std::set<std::size_t> groups;
        for (const auto& [group, length] : otherConductor)
            if (length < bondReach)
                groups.insert(group);
        return groups;
    }

    /// To give a fence an electrode's name is to say that it is bonded to it. One that is joined to no other
    /// conductor goes with the nearest, and so can never link two pieces.
    void attachFences() {
        const std::set<std::size_t> alone = groupsOfFencesAlone();
        struct Nearest {
            double distance = std::numeric_limits<double>::infinity();
            std::size_t node = 0;
        };
        std::map<std::size_t, Nearest> nearestTo;
        for (std::size_t fence = 0; fence < fences_.size(); ++fence) {
            const std::size_t group = groupOfFence(fence);
            if (!alone.contains(group))
                continue;
            std::vector<PlanLine> sides = linesOf(fences_[fence].points);
            Nearest& nearest = nearestTo[group];
            for (const Branch& branch : network_.branches)
                if (branch.kind == MetalKind::Conductor && isOfFence(branch, fence) &&
                    !alone.contains(joined_.groupOf(branch.from)))
                    if (const double away = distanceToFence(branch, sides); away < nearest.distance)
                        nearest = {away, branch.from};
        }
        std::erase_if(nearestTo, [](const auto& entry) { return std::isinf(entry.second.distance); });
        for (std::size_t fence = 0; fence < fences_.size(); ++fence)
            if (const auto nearest = nearestTo.find(groupOfFence(fence));
                nearest != nearestTo.end() && nearest->second.distance >= bondReach)
                untied_.insert(fence);
        for (const auto& [group, nearest] : nearestTo)
            joined_.join(group, nearest.node);
    }

    std::vector<MetalPiece> gather() {
        std::map<std::size_t, MetalPiece> byGroup;
        for (std::size_t i = 0; i < network_.branches.size(); ++i) {
            const Branch& branch = network_.branches[i];
            MetalPiece& piece = byGroup[joined_.groupOf(branch.from)];
            piece.electrode = branch.electrode;
            piece.at = network_.nodes[joined_.groupOf(branch.from)].plan();
            piece.branches.push_back(i);
            piece.length += distance(network_.nodes[branch.from], network_.nodes[branch.to]);
        }
        const Bonding& bonding = network_.bonding;
        for (std::size_t i = 0; i < bonding.runs.size(); ++i)
            byGroup.at(joined_.groupOf(network_.nodes.size() + bonding.runs[i].from)).runs.push_back(i);
        for (std::size_t i = 0; i < bonding.ties.size(); ++i)
            byGroup.at(joined_.groupOf(bonding.ties[i].buried)).ties.push_back(i);
        for (std::size_t fence = 0; fence < fences_.size(); ++fence)
            if (const auto piece = byGroup.find(groupOfFence(fence)); piece != byGroup.end()) {
                piece->second.fences.push_back(fence);
                if (untied_.contains(fence))
                    piece->second.untiedFences.push_back(fence);
            }
        std::vector<MetalPiece> all;
        all.reserve(byGroup.size());
        for (auto& entry : byGroup)
            all.push_back(std::move(entry.second));
        sortByLength(all);
        return all;
    }

    const Network& network_;
    const SharedList<Fence>& fences_;
    DisjointSets joined_;
    std::set<std::size_t> untied_;
};

} // namespace

std::vector<MetalPiece> piecesOf(const Network& network, const SharedList<Fence>& fences,
                                 const std::set<ObjectId>& bonded) {
    return PieceFinder(network, fences).pieces(bonded);
}

std::vector<LoosePiece> loosePieces(const std::vector<MetalPiece>& pieces) {
    std::vector<LoosePiece> loose;
    for (std::size_t i = 1; i < pieces.size(); ++i)
        if (pieces[i].electrode == pieces[i - 1].electrode)
            loose.push_back({pieces[i].electrode, pieces[i].at});
    return loose;
}

std::vector<LoosePiece> loosePieces(const Network& network, const SharedList<Fence>& fences) {
    return loosePieces(piecesOf(network, fences));
}

} // namespace earthmat
