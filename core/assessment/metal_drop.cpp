#include "core/assessment/metal_drop.hpp"

#include "core/assessment/sparse_inverse.hpp"
#include "core/base/disjoint_sets.hpp"
#include "core/geometry/links.hpp"
#include "core/standards/internal_impedance.hpp"

#include <numbers>

namespace earthmat {

namespace {

using std::numbers::pi;

/// In henries for each metre. A buried wire has about 1.5 µH/m to its neighbours, and 2.4 with earth return.
constexpr double inductance = 2e-6;
constexpr int cornersTried = 8;

Phasor seriesImpedanceOf(const MetalOrigin& metal, double frequency) {
    return internalImpedance(metal.section, metal.material, metal.permeability, frequency) +
           Phasor(0, 2 * pi * frequency * inductance);
}

/// The main electrode's metal as a circuit, in which the solved leakage is drawn from the nodes.
class Circuit {
public:
    Circuit(const Response& response, double frequency)
        : mesh_(response.solved->solution.mesh()),
          drawn_(Eigen::VectorXd::Zero(std::ssize(mesh_.nodes) + std::ssize(response.network.bonding.nodes))),
          pieces_(drawn_.size()) {
        const Network& network = response.network;
        std::vector<std::optional<Phasor>> perMetre(network.origins.size());
        const auto impedanceOf = [&](std::size_t origin, double length) {
            if (!perMetre[origin])
                perMetre[origin] = seriesImpedanceOf(network.origins[origin], frequency);
            return length * *perMetre[origin];
        };
        for (std::size_t i = 0; i < mesh_.segments.size(); ++i)
            if (const Segment& segment = mesh_.segments[i]; segment.electrode == 0) {
                add(segment.from, segment.to, impedanceOf(segment.origin, segment.length()));
                for (const std::size_t node : {segment.from, segment.to}) {
                    drawn_[static_cast<Eigen::Index>(node)] += response.solved->solution.leakage()[i] / 2;
                    ofMain_.push_back(node);
                }
            }
        const std::size_t first = mesh_.nodes.size();
        const Bonding& bonding = network.bonding;
        for (const Branch& run : bonding.runs)
            add(first + run.from, first + run.to,
                impedanceOf(run.origin, distance(bonding.nodes[run.from], bonding.nodes[run.to])));
        for (const Bonding::Tie& tie : bonding.ties)
            add(first + tie.own, tie.buried, ideal);
        if (std::ranges::any_of(ofMain_, [&](std::size_t node) {
                return pieces_.groupOf(node) != pieces_.groupOf(ofMain_.front());
            }))
            for (const auto& [one, other] : idealLinksOf(network)) {
                const auto nearerEnd = [&](BranchPlace place) {
                    const Branch& branch = network.branches[place.branch];
                    return place.fraction < 0.5 ? branch.from : branch.to;
                };
                add(nearerEnd(one), nearerEnd(other), ideal);
            }
        factor();
    }

    /// Fed at its highest node by `rank`.
    template <class Rank>
    MetalDrop fedAt(Rank rank) const {
        const std::size_t entry = std::ranges::max(ofMain_, {}, rank);
        Eigen::VectorXd fed = -drawn_;
        fed[static_cast<Eigen::Index>(entry)] += drawn_.sum();
        const Eigen::VectorXd volts = factors_.solve(fed);
        // Σ I²·Z is the power that the metal takes, and so the drop at the entry for the one ampere fed
        // there.
        Phasor power;
        for (const auto& [from, to, impedance] : links_)
            power += std::pow(volts[from] - volts[to], 2) / std::norm(impedance) * impedance;
        return {power, mesh_.nodes[entry].at.plan()};
    }

    /// For each segment of the main electrode, with every impedance taken by its magnitude.
    std::vector<MetalDrops::Entry> dropsAlongSegments() const {
        const SparseInverse inverse(factors_);
        const Eigen::VectorXd spread = factors_.solve(drawn_);
        const double common = spread.dot(drawn_);
        const auto dropAt = [&](std::size_t node) {
            return inverse(node, node) - 2 * spread[static_cast<Eigen::Index>(node)] + common;
        };
        std::vector<MetalDrops::Entry> drops;
        for (const Segment& segment : mesh_.segments)
            if (segment.electrode == 0) {
                const Phasor own = links_[drops.size()].impedance;
                const double betweenEnds = inverse(segment.from, segment.from) +
                                           inverse(segment.to, segment.to) -
                                           2 * inverse(segment.from, segment.to);
                drops.push_back({segment, dropAt(segment.from), dropAt(segment.to),
                                 std::abs(own) - betweenEnds, own / std::abs(own),
                                 std::abs(own) / segment.length()});
            }
        return drops;
    }

private:
    struct Link {
        Eigen::Index from = 0;
        Eigen::Index to = 0;
        Phasor impedance;
    };

    /// In ohms, far below that of any conductor.
    static constexpr double ideal = 1e-8;

    void add(std::size_t from, std::size_t to, Phasor impedance) {
        links_.push_back({static_cast<Eigen::Index>(from), static_cast<Eigen::Index>(to), impedance});
        pieces_.join(from, to);
    }

    void factor() {
        std::vector<Eigen::Triplet<double>> terms;
        for (const auto& [from, to, impedance] : links_) {
            const double admittance = 1 / std::abs(impedance);
            terms.emplace_back(from, from, admittance);
            terms.emplace_back(to, to, admittance);
            terms.emplace_back(from, to, -admittance);
            terms.emplace_back(to, from, -admittance);
        }
        // The first node of each piece is tied to zero, by a link that then carries nothing.
        for (std::size_t node = 0; node < static_cast<std::size_t>(drawn_.size()); ++node)
            if (pieces_.groupOf(node) == node)
                terms.emplace_back(node, node, 1);
        Eigen::SparseMatrix<double> matrix(drawn_.size(), drawn_.size());
        matrix.setFromTriplets(terms.begin(), terms.end());
        factors_.compute(matrix);
    }

    const Mesh& mesh_;
    Eigen::VectorXd drawn_;
    DisjointSets pieces_;
    /// The nodes of the main electrode, with repeats.
    std::vector<std::size_t> ofMain_;
    /// The main electrode's segments come first.
    std::vector<Link> links_;
    SparseInverse::Factors factors_;
};

std::vector<MetalDrops::Entry> entriesAmong(const std::vector<MetalDrops::Entry>& all, const Mesh& mesh,
                                            const SharedList<Fence>& fences) {
    const auto isOfFence = [&](const MetalOrigin& origin) {
        return origin.kind == MetalKind::Post ||
               (!origin.object.empty() && std::ranges::count(fences, origin.object, &Fence::id) > 0);
    };
    const auto goesDown = [&](const Segment& segment) {
        return mesh.origins[segment.origin].kind == MetalKind::Rod ||
               distance(segment.a.plan(), segment.b.plan()) < weldDistance;
    };
    std::vector<bool> beneathOther(mesh.nodes.size());
    for (const MetalDrops::Entry& entry : all)
        beneathOther[entry.segment.to] = beneathOther[entry.segment.to] || goesDown(entry.segment);
    std::vector<MetalDrops::Entry> entries;
    for (const MetalDrops::Entry& entry : all) {
        const Segment& segment = entry.segment;
        if (const MetalOrigin& origin = mesh.origins[segment.origin];
            isOfFence(origin) || origin.kind == MetalKind::Reinforcement || origin.kind == MetalKind::Tie ||
            (goesDown(segment) && beneathOther[segment.from]))
            continue;
        entries.push_back(entry);
        if (goesDown(segment)) {
            entries.back() = {segment, entry.atStart, entry.atStart, 0, entry.phase, entry.perMetre};
            entries.back().segment.b = segment.a;
        }
    }
    // A fence or a slab may be all that there is.
    return entries.empty() ? all : entries;
}

void keepLarger(MetalDrop& worst, const MetalDrop& other) {
    if (std::abs(other.impedance) > 1.000001 * std::abs(worst.impedance))
        worst = other;
}

} // namespace

Phasor seriesImpedance(const Section& section, Material material, double frequency) {
    return seriesImpedanceOf({.section = section, .material = material}, frequency);
}

MetalDrop metalDropOf(const Response& response, const std::vector<MetalSize>& /*sizes*/, double frequency) {
    return metalDropsOf(response, {}, frequency).atCorner;
}

MetalDrops metalDropsOf(const Response& response, const SharedList<Fence>& fences, double frequency) {
    const Mesh& mesh = response.solved->solution.mesh();
    const Circuit circuit(response, frequency);
    MetalDrops drops{.entries = entriesAmong(circuit.dropsAlongSegments(), mesh, fences)};

    const Region grid = Region::inside(response.ground.enclosed);
    // Whether a fault can enter at each node, and whether that is on the grid.
    std::vector<std::pair<bool, bool>> standing(mesh.nodes.size());
    for (const MetalDrops::Entry& entry : drops.entries) {
        const Segment& segment = entry.segment;
        for (const std::size_t node : {segment.from, segment.a == segment.b ? segment.from : segment.to})
            if (!standing[node].first)
                standing[node] = {true, grid.nearest(mesh.nodes[node].at.plan(), weldDistance).has_value()};
        for (const double fraction : {0.0, 0.5, 1.0})
            keepLarger(drops.anywhere,
                       {entry.dropAt(fraction), along(segment.a, segment.b, fraction).plan()});
    }
    for (int corner = 0; corner < cornersTried; ++corner) {
        const Vec2 outward = heading(2 * pi * (corner + 0.25) / cornersTried);
        keepLarger(drops.atCorner, circuit.fedAt([&](std::size_t node) {
            return std::pair(standing[node],
                             dot(mesh.nodes[node].at.plan(), outward) - mesh.nodes[node].at.z);
        }));
    }
    // The metal at that place may be unlike the rest, through which its current also flows.
    const double most = std::abs(drops.anywhere.impedance);
    const Phasor there = circuit
                             .fedAt([&](std::size_t node) {
                                 return -squaredNorm(mesh.nodes[node].at - atDepth(drops.anywhere.at, 0));
                             })
                             .impedance;
    drops.anywhere.impedance = std::polar(most, std::arg(there));
    return drops;
}

} // namespace earthmat
