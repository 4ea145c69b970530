#include "core/geometry/bonding.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/box_tree.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/fence_joints.hpp"
#include "core/geometry/footprint.hpp"
#include "core/geometry/links.hpp"
#include "core/geometry/near_pairs.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/geometry/welded_nodes.hpp"

#include <variant>

namespace earthmat {

namespace {

/// A fence has no height in the design. Its rail is put about half way up a usual one, in metres.
constexpr double railHeight = 1;

/// A frame is so thin that it carries no current, and earns nothing as a path beside the grid.
constexpr Round frameSection{0.001};

/// An insulated conductor, a bond, a fence's rail or a frame.
struct Carrier {
    MetalOrigin origin;
    std::string electrodeName;
    /// Past the network's last if it has no buried metal.
    std::size_t electrode = 0;
    /// The nodes at its points.
    std::vector<std::size_t> corners;
    /// Its own nodes at which it is joined to anything else.
    std::vector<std::size_t> joints;
};

/// A straight stretch of a carrier, with the nodes on its way.
struct Stretch {
    std::size_t carrier = 0;
    std::size_t from = 0;
    std::size_t to = 0;
    std::vector<std::size_t> stops;
};

/// A node of the network, or a place where one is still to be cut.
using BuriedPlace = std::variant<std::size_t, BranchPlace>;

/// Where a carrier's node is joined to buried metal.
struct Tap {
    std::size_t carrier = 0;
    std::size_t own = 0;
    BuriedPlace buried;
};

Box boxAt(Vec2 place) {
    return {place, place};
}

/// The nearest place to `point` on the electrode's metal, if `reachTo(branch)` gets there.
template <class Reach>
std::optional<BranchPlace> placeMet(const Network& network, const BoxTree& branches, std::size_t electrode,
                                    Vec3 point, double farthest, Reach reachTo) {
    std::optional<BranchPlace> nearest;
    branches.forEachWithin(boxAt(point.plan()), farthest, [&](std::size_t index) {
        const Branch& branch = network.branches[index];
        const Vec3 a = network.nodes[branch.from];
        const Vec3 b = network.nodes[branch.to];
        if (const double away = distanceToLine(point, a, b);
            branch.electrode == electrode && away < std::min(farthest, reachTo(branch))) {
            farthest = away;
            nearest = {index, closestFraction(point, a, b)};
        }
    });
    return nearest;
}

/// Lays out the carriers, and finds where they are joined. Until `finish`, a run's origin is its carrier.
class Bonder {
public:
    Bonder(Network& network, const Monitor& monitor)
        : network_(network), monitor_(monitor), branches_(planBoxes(network.nodes, network.branches)) {
        for (const Branch& branch : network.branches)
            thickest_ = std::max(thickest_, branch.radius);
    }

    /// These go first, as bonds and fences may join their ends.
    void addInsulated(const std::vector<Conductor>& conductors) {
        std::map<std::size_t, std::vector<std::size_t>> endingAt;
        for (const Conductor& conductor : conductors) {
            if (!conductor.insulated || conductor.points.size() < 2)
                continue;
            monitor_.checkpoint();
            const std::size_t carrier = addCable(conductor);
            const std::vector<std::size_t>& corners = carriers_[carrier].corners;
            for (const std::size_t end : std::set{corners.front(), corners.back()})
                endingAt[end].push_back(carrier);
        }
        std::vector<Box> boxes;
        for (const auto& [node, carriers] : endingAt) {
            bool buried = false;
            for (const std::size_t carrier : carriers) {
                buried = tapCableEnd(carrier, node) || buried;
                if (carriers.size() > 1)
                    carriers_[carrier].joints.push_back(node);
            }
            if (!buried) {
                cableEnds_.push_back({node, carriers});
                boxes.push_back(boxAt(nodes_[node].plan()));
            }
        }
        cableEndTree_ = BoxTree(std::move(boxes));
    }

    void addBond(const Bond& bond) {
        monitor_.checkpoint();
        const std::size_t first = stretches_.size();
        const std::size_t carrier = addLevel(originOf(bond), bond.electrode, bond.points, bond.height);
        std::set<std::size_t> surfacing;
        for (std::size_t stretch = first; stretch < stretches_.size(); ++stretch) {
            tapSurfaceAlong(stretch, surfacing);
            joinCableEnds(stretch);
        }
        for (const std::size_t node : surfacing)
            tap(carrier, stopNearest(first, network_.nodes[node].plan()), node);
        for (const std::size_t corner : carriers_[carrier].corners)
            if (const auto place = placeUnder(nodes_[corner].plan(), carriers_[carrier].electrode, surfacing))
                tap(carrier, corner, *place);
    }

    /// A rail goes on across each gate, as the bond between the gate's posts does. It cuts no branch.
    void addRails(const SharedList<Fence>& fences) {
        std::vector<bool> belowPostTop(network_.nodes.size());
        for (const Branch& branch : network_.branches)
            if (branch.kind == MetalKind::Post)
                belowPostTop[network_.nodes[branch.from].z > network_.nodes[branch.to].z ? branch.from
                                                                                         : branch.to] = true;
        const auto joined = nodesJoinedToFences(network_, fences);
        for (std::size_t i = 0; i < fences.size(); ++i) {
            monitor_.checkpoint();
            const Fence& fence = fences[i];
            if (!fence.isMetal())
                continue;
            const FenceRail rail = fence.rail.value_or(FenceRail{Round{fence.postDiameter}});
            const std::size_t first = stretches_.size();
            const std::size_t carrier =
                addLevel({fence.id, MetalKind::FenceRail, rail.section, rail.material}, fence.electrode,
                         fence.points, railHeight);
            for (const std::size_t node : joined[i])
                if (!belowPostTop[node] && first < stretches_.size())
                    tap(carrier, stopNearest(first, network_.nodes[node].plan()), node);
            for (std::size_t stretch = first; stretch < stretches_.size(); ++stretch)
                joinCableEnds(stretch);
        }
    }

    /// It is joined to its riser, and to nothing else.
    void addFrame(const BondedMetal::Frame& frame) {
        const Equipment& item = frame.item;
        const auto place = placeMet(network_, branches_, network_.indexOf(item.electrode), frame.riser,
                                    bondReach, [](const Branch&) { return bondReach; });
        if (!place)
            return;
        addCarrier({item.id, MetalKind::Frame, frameSection, Material::Steel}, item.electrode);
        const std::size_t side = nearestOn(closedPath(item.outline), frame.riser.plan()).side;
        const std::size_t start = nodes_.addApart(atDepth(frame.riser.plan(), -item.height));
        std::size_t last = start;
        for (std::size_t i = 1; i <= item.outline.size(); ++i)
            if (const Vec3 corner = atDepth(item.outline[(side + i) % item.outline.size()], -item.height);
                std::min(distance(corner, nodes_[last]), distance(corner, nodes_[start])) >= weldDistance) {
                const std::size_t next = nodes_.addApart(corner);
                addRun(carriers_.size() - 1, std::exchange(last, next), next);
            }
        addRun(carriers_.size() - 1, last, start);
        tap(carriers_.size() - 1, start, *place);
    }

    void joinAboveGround() {
        std::vector<Box> boxes;
        boxes.reserve(stretches_.size());
        for (const Stretch& stretch : stretches_)
            boxes.push_back(Box::around(nodes_[stretch.from].plan(), nodes_[stretch.to].plan()));
        forEachNearPair(boxes, bondReach, [&](std::size_t i, std::size_t j) {
            monitor_.checkpoint();
            if (carrierOf(i).electrode != carrierOf(j).electrode)
                return;
            joinCrossing(i, j);
            if (stretches_[i].carrier != stretches_[j].carrier) {
                joinCorners(i, j);
                joinCorners(j, i);
            }
        });
    }

    void finish() {
        for (const Stretch& stretch : stretches_)
            addRunsOf(stretch);
        const std::vector<Bonding::Tie> ties = makeTies();
        const std::size_t firstOrigin = network_.origins.size();
        network_.origins.edit([&](std::vector<MetalOrigin>& origins) {
            std::ranges::transform(carriers_, std::back_inserter(origins), &Carrier::origin);
        });

        const std::vector<bool> earthed = earthedNodes(ties);
        Bonding& bonding = network_.bonding;
        std::vector<std::optional<std::size_t>> kept(earthed.size());
        const auto keep = [&](std::size_t node) {
            std::optional<std::size_t>& number = kept[node];
            if (!number) {
                number = bonding.nodes.size();
                bonding.nodes.push_back(nodes_[node]);
            }
            return *number;
        };
        for (const Branch& run : runs_)
            if (const Carrier& carrier = carriers_[run.origin]; earthed[run.from])
                bonding.runs.push_back({keep(run.from), keep(run.to), run.radius, run.kind, run.electrode,
                                        firstOrigin + run.origin});
            else if (run.kind == MetalKind::Bond)
                bonding.strays.push_back({nodes_[run.from], nodes_[run.to], run.radius, run.kind,
                                          carrier.electrodeName, carrier.origin});
        for (const Bonding::Tie& tie : ties)
            if (kept[tie.own])
                bonding.ties.push_back({keep(tie.own), tie.buried});
        for (std::size_t i = 0; i < carriers_.size(); ++i)
            noteEnds(carriers_[i], firstOrigin + i, earthed);
    }

private:
    /// The end of one or more insulated conductors that is on no buried metal.
    struct CableEnd {
        std::size_t node = 0;
        std::vector<std::size_t> carriers;
    };

    const Carrier& carrierOf(std::size_t stretch) const { return carriers_[stretches_[stretch].carrier]; }

    PlanLine lineOf(std::size_t stretch) const {
        return {nodes_[stretches_[stretch].from].plan(), nodes_[stretches_[stretch].to].plan()};
    }

    Carrier& addCarrier(const MetalOrigin& origin, const std::string& electrode) {
        return carriers_.emplace_back(Carrier{origin, electrode, network_.indexOf(electrode)});
    }

    std::size_t addCable(const Conductor& conductor) {
        Carrier& cable = addCarrier(originOf(conductor), conductor.electrode);
        const std::size_t start = nodes_.nodeAt(conductor.points.front(), cable.electrode);
        const std::size_t end = nodes_.nodeAt(conductor.points.back(), cable.electrode);
        // One that is drawn twice counts once, as bare metal does.
        std::vector<std::vector<std::size_t>>& routes = cableRoutes_[std::minmax(start, end)];
        std::vector<Vec3> bends;
        for (const Vec3 point : conductor.points)
            if (distance(point, bends.empty() ? nodes_[start] : bends.back()) >= weldDistance)
                bends.push_back(point);
        while (!bends.empty() && distance(bends.back(), nodes_[end]) < weldDistance)
            bends.pop_back();
        if (start > end)
            std::ranges::reverse(bends);
        auto route = std::ranges::find_if(routes, [&](const std::vector<std::size_t>& other) {
            return std::ranges::equal(other, bends, [&](std::size_t node, Vec3 bend) {
                return distance(nodes_[node], bend) < weldDistance;
            });
        });
        if (route == routes.end()) {
            route = routes.emplace(routes.end());
            for (const Vec3 bend : bends)
                route->push_back(nodes_.addApart(bend));
        }
        cable.corners = *route;
        cable.corners.insert(cable.corners.begin(), std::min(start, end));
        cable.corners.push_back(std::max(start, end));
        for (std::size_t i = 1; i < cable.corners.size(); ++i)
            addRun(carriers_.size() - 1, cable.corners[i - 1], cable.corners[i]);
        return carriers_.size() - 1;
    }

    std::size_t addLevel(const MetalOrigin& origin, const std::string& electrode, const Path& path,
                         double height) {
        Carrier& carrier = addCarrier(origin, electrode);
        for (const Vec2 point : path) {
            const std::size_t node = nodes_.nodeAt(atDepth(point, -height), carrier.electrode);
            if (!carrier.corners.empty() && carrier.corners.back() != node)
                stretches_.push_back({carriers_.size() - 1, carrier.corners.back(), node});
            carrier.corners.push_back(node);
        }
        return carriers_.size() - 1;
    }

    /// Like metal between the same two nodes is one run.
    void addRun(std::size_t carrier, std::size_t from, std::size_t to) {
        const MetalOrigin& origin = carriers_[carrier].origin;
        std::vector<std::size_t>& others = carriersBetween_[std::minmax(from, to)];
        if (from == to || std::ranges::any_of(others, [&](std::size_t other) {
                return carriers_[other].origin.sameMetalAs(origin);
            }))
            return;
        others.push_back(carrier);
        runs_.push_back(
            {from, to, equivalentRadius(origin.section), origin.kind, carriers_[carrier].electrode, carrier});
    }

    void addRunsOf(const Stretch& stretch) {
        std::vector<std::pair<double, std::size_t>> stops;
        for (const std::size_t node : stretch.stops)
            if (node != stretch.from && node != stretch.to)
                stops.emplace_back(closestFraction(nodes_[node], nodes_[stretch.from], nodes_[stretch.to]),
                                   node);
        std::ranges::sort(stops);
        stops.emplace_back(1, stretch.to);
        std::size_t last = stretch.from;
        for (const auto& stop : stops)
            addRun(stretch.carrier, std::exchange(last, stop.second), stop.second);
    }

    /// The node of a stretch that is nearest to a place in plan.
    std::size_t stopOn(std::size_t index, Vec2 place) {
        Stretch& stretch = stretches_[index];
        const Vec3 a = nodes_[stretch.from];
        const Vec3 b = nodes_[stretch.to];
        return stretch.stops.emplace_back(nodes_.nodeAt(
            along(a, b, closestFraction(place, a.plan(), b.plan())), carrierOf(index).electrode));
    }

    /// The same for the carrier that was last added, whose stretches begin at `first`.
    std::size_t stopNearest(std::size_t first, Vec2 place) {
        std::pair nearest(std::numeric_limits<double>::infinity(), first);
        for (std::size_t i = first; i < stretches_.size(); ++i)
            nearest = std::min(nearest, {distanceToLine(place, lineOf(i).a, lineOf(i).b), i});
        return stopOn(nearest.second, place);
    }

    void tap(std::size_t carrier, std::size_t own, BuriedPlace buried) {
        taps_.push_back({carrier, own, buried});
        carriers_[carrier].joints.push_back(own);
    }

    /// By a run of the first carrier's metal, if the nodes are apart.
    void connect(std::size_t carrier, std::size_t node, std::size_t otherCarrier, std::size_t otherNode) {
        addRun(carrier, node, otherNode);
        if (carrier == otherCarrier)
            return;
        carriers_[carrier].joints.push_back(node);
        carriers_[otherCarrier].joints.push_back(otherNode);
    }

    bool tapCableEnd(std::size_t carrier, std::size_t node) {
        const double radius = equivalentRadius(carriers_[carrier].origin.section);
        const auto place = placeMet(network_, branches_, carriers_[carrier].electrode, nodes_[node],
                                    touchingDistance(radius, thickest_), [&](const Branch& branch) {
                                        return touchingDistance(radius, branch.radius);
                                    });
        if (place)
            tap(carrier, node, *place);
        return place.has_value();
    }

    /// Taps the metal that lies on the surface across a bond's way, and gathers the nodes that come up by it.
    void tapSurfaceAlong(std::size_t stretch, std::set<std::size_t>& surfacing) {
        const PlanLine way = lineOf(stretch);
        branches_.forEachWithin(Box::around(way.a, way.b), bondReach, [&](std::size_t index) {
            const Branch& branch = network_.branches[index];
            if (branch.electrode != carrierOf(stretch).electrode)
                return;
            bool endInReach = false;
            for (const std::size_t node : {branch.from, branch.to})
                if (const Vec3 at = network_.nodes[node];
                    isAtSurface(at, branch) && distanceToLine(at.plan(), way.a, way.b) <= bondReach) {
                    surfacing.insert(node);
                    endInReach = true;
                }
            const Vec3 a = network_.nodes[branch.from];
            const Vec3 b = network_.nodes[branch.to];
            if (const Approach pass = closestApproach(way.a, way.b, a.plan(), b.plan());
                !endInReach && pass.distance <= bondReach && isAtSurface(along(a, b, pass.second), branch))
                tap(stretches_[stretch].carrier, stopOn(stretch, along(way.a, way.b, pass.first)),
                    BranchPlace{index, pass.second});
        });
    }

    /// The metal most nearly under a place, and of that the shallowest. A pile that is joined already at its
    /// top does not hide a conductor that passes by its foot.
    std::optional<BranchPlace> placeUnder(Vec2 place, std::size_t electrode,
                                          const std::set<std::size_t>& surfacing) const {
        std::optional<BranchPlace> best;
        std::pair bestRank(std::numeric_limits<double>::infinity(), 0.0);
        const auto isJoinedHere = [&](std::size_t node) {
            return surfacing.contains(node) && distance(network_.nodes[node].plan(), place) <= bondReach;
        };
        branches_.forEachWithin(boxAt(place), bondReach, [&](std::size_t index) {
            const Branch& branch = network_.branches[index];
            if (branch.electrode != electrode || isJoinedHere(branch.from) || isJoinedHere(branch.to))
                return;
            const Vec3 a = network_.nodes[branch.from];
            const Vec3 b = network_.nodes[branch.to];
            const double top = a.z < b.z ? 0 : 1;
            const double fraction = distance(a.plan(), b.plan()) < weldDistance
                                        ? top
                                        : closestFraction(place, a.plan(), b.plan());
            const Vec3 at = along(a, b, fraction);
            const double aside = distance(at.plan(), place);
            if (const std::pair rank(std::max(aside, weldDistance), at.z);
                aside <= bondReach && rank < bestRank) {
                bestRank = rank;
                best = {index, fraction};
            }
        });
        return best;
    }

    /// A bond joins an insulated end as it would bare metal there. A fence joins one that is led up to it,
    /// but not a splice that only lies beneath.
    void joinCableEnds(std::size_t stretch) {
        const PlanLine way = lineOf(stretch);
        const std::size_t carrier = stretches_[stretch].carrier;
        cableEndTree_.forEachWithin(Box::around(way.a, way.b), bondReach, [&](std::size_t index) {
            const CableEnd& end = cableEnds_[index];
            const Vec3 at = nodes_[end.node];
            const std::size_t cable = end.carriers.front();
            if (carriers_[cable].electrode != carriers_[carrier].electrode ||
                distanceToLine(at.plan(), way.a, way.b) > bondReach)
                return;
            if (carriers_[carrier].origin.kind == MetalKind::FenceRail) {
                if (end.carriers.size() == 1)
                    connect(cable, end.node, carrier, stopOn(stretch, at.plan()));
            } else if (at.z <= weldDistance ||
                       std::min(distance(at.plan(), way.a), distance(at.plan(), way.b)) <= bondReach) {
                connect(carrier, stopOn(stretch, at.plan()), cable, end.node);
            }
        });
    }

    double depthOf(std::size_t stretch) const { return nodes_[stretches_[stretch].from].z; }

    bool areBondsAtOneHeight(std::size_t one, std::size_t other) const {
        return carrierOf(one).origin.kind == MetalKind::Bond &&
               carrierOf(other).origin.kind == MetalKind::Bond &&
               std::abs(depthOf(one) - depthOf(other)) <= bondReach;
    }

    void joinCrossing(std::size_t one, std::size_t other) {
        const PlanLine first = lineOf(one);
        const PlanLine second = lineOf(other);
        const Approach approach = closestApproach(first.a, first.b, second.a, second.b);
        if (approach.distance >= weldDistance || !areBondsAtOneHeight(one, other))
            return;
        const Vec2 place = along(first.a, first.b, approach.first);
        const std::size_t node = stopOn(one, place);
        connect(stretches_[one].carrier, node, stretches_[other].carrier, stopOn(other, place));
    }

    /// Joins the points of a bond to a bond that they meet or stand over, and to a fence that they reach.
    void joinCorners(std::size_t own, std::size_t other) {
        if (carrierOf(own).origin.kind != MetalKind::Bond ||
            (carrierOf(other).origin.kind == MetalKind::Bond && depthOf(other) < depthOf(own) - bondReach))
            return;
        const PlanLine way = lineOf(other);
        for (const std::size_t corner : {stretches_[own].from, stretches_[own].to})
            if (const Vec2 place = nodes_[corner].plan(); distanceToLine(place, way.a, way.b) <= bondReach)
                connect(stretches_[own].carrier, corner, stretches_[other].carrier, stopOn(other, place));
    }

    /// Cuts the buried metal where it is tapped, and leads a riser down to it from each bond.
    std::vector<Bonding::Tie> makeTies() {
        std::vector<BranchPlace> places;
        for (const Tap& each : taps_)
            if (const auto* place = std::get_if<BranchPlace>(&each.buried))
                places.push_back(*place);
        const std::vector<std::size_t> cuts = cutAt(network_, places);
        auto cut = cuts.begin();
        std::set<std::pair<std::size_t, std::size_t>> made;
        std::vector<Bonding::Tie> ties;
        for (const Tap& each : taps_) {
            const auto* node = std::get_if<std::size_t>(&each.buried);
            Bonding::Tie tie{each.own, node != nullptr ? *node : *cut++};
            if (!made.emplace(tie.own, tie.buried).second)
                continue;
            if (carriers_[each.carrier].origin.kind == MetalKind::Bond) {
                tie.own = nodes_.addApart(atDepth(nodes_[each.own].plan(), network_.nodes[tie.buried].z));
                addRun(each.carrier, each.own, tie.own);
            }
            ties.push_back(tie);
        }
        return ties;
    }

    /// Whether each node has a way to buried metal.
    std::vector<bool> earthedNodes(const std::vector<Bonding::Tie>& ties) const {
        const std::size_t earth = nodes_.points().size();
        DisjointSets joined(earth + 1);
        for (const Branch& run : runs_)
            joined.join(run.from, run.to);
        for (const Bonding::Tie& tie : ties)
            joined.join(tie.own, earth);
        std::vector<bool> earthed(earth);
        for (std::size_t node = 0; node < earth; ++node)
            earthed[node] = joined.groupOf(node) == joined.groupOf(earth);
        return earthed;
    }

    void noteEnds(const Carrier& carrier, std::size_t origin, const std::vector<bool>& earthed) {
        if (carrier.origin.kind == MetalKind::FenceRail || carrier.corners.empty())
            return;
        const bool isBond = carrier.origin.kind == MetalKind::Bond;
        const std::set ends{carrier.corners.front(), carrier.corners.back()};
        for (const std::size_t end : ends) {
            const bool joined =
                (isBond && ends.size() == 1) || std::ranges::any_of(carrier.joints, [&](std::size_t joint) {
                    return joint == end || (isBond && distance(nodes_[joint], nodes_[end]) <= bondReach);
                });
            network_.bonding.ends.push_back(
                {nodes_[end], carrier.electrodeName, origin, !joined || !earthed[end]});
        }
    }

    using NodePair = std::pair<std::size_t, std::size_t>;

    Network& network_;
    const Monitor& monitor_;
    BoxTree branches_;
    double thickest_ = 0;
    WeldedNodes nodes_;
    std::vector<Carrier> carriers_;
    /// Of bonds and rails.
    std::vector<Stretch> stretches_;
    std::vector<CableEnd> cableEnds_;
    BoxTree cableEndTree_;
    /// The nodes at the bends of each way that insulated conductors take between two ends.
    std::map<NodePair, std::vector<std::vector<std::size_t>>> cableRoutes_;
    std::vector<Tap> taps_;
    std::vector<Branch> runs_;
    std::map<NodePair, std::vector<std::size_t>> carriersBetween_;
};

void addRunningEnds(Network& network, const std::vector<Conductor>& conductors) {
    // Welding and straightening may each have moved the end a little.
    constexpr double drift = 3 * weldDistance;
    const BoxTree branches(planBoxes(network.nodes, network.branches));
    std::vector<MetalOrigin> origins = network.origins.items();
    std::vector<BranchPlace> places;
    std::vector<RunningEnd> ends;
    for (const Conductor& conductor : conductors) {
        if (conductor.insulated || conductor.points.empty())
            continue;
        for (const ConductorEnd end : conductor.runsOn) {
            const auto place =
                placeMet(network, branches, network.indexOf(conductor.electrode),
                         end == ConductorEnd::Start ? conductor.points.front() : conductor.points.back(),
                         drift, [](const Branch&) { return drift; });
            if (!place)
                continue;
            std::size_t origin = network.branches[place->branch].origin;
            if (origins[origin] != originOf(conductor)) {
                origin = origins.size();
                origins.push_back(originOf(conductor));
            }
            places.push_back(*place);
            ends.push_back({.origin = origin});
        }
    }
    network.origins = std::move(origins);
    const std::vector<std::size_t> nodes = cutAt(network, places);
    // A conductor that is drawn twice runs on once, or it would earn twice the earthing.
    std::set<std::size_t> seen;
    for (std::size_t i = 0; i < nodes.size(); ++i)
        if (seen.insert(nodes[i]).second)
            network.runningOn.push_back({nodes[i], ends[i].origin});
}

} // namespace

BondedMetal bondedMetalOf(const Design& design) {
    BondedMetal metal{{}, design.bonds, design.fences};
    std::ranges::copy_if(
        design.conductors, std::back_inserter(metal.conductors),
        [](const Conductor& conductor) { return conductor.insulated || !conductor.runsOn.empty(); });
    for (const PileRows& rows : design.pileRows)
        metal.bonds.edit([&](std::vector<Bond>& bonds) {
            for (const auto bondsIn : {tubesOf, jumpersOf})
                std::ranges::move(bondsIn(rows), std::back_inserter(bonds));
        });
    for (const std::optional<EarthLead>& riser : firstRisersOf(design))
        if (riser)
            metal.frames.push_back({design.equipment[riser->index], riser->conductor.points.front()});
    return metal;
}

void addBonding(Network& network, const BondedMetal& metal, const Monitor& monitor) {
    network.bonding = {};
    network.runningOn.clear();
    if (metal == BondedMetal{})
        return;
    if (!metal.conductors.empty())
        addRunningEnds(network, metal.conductors);
    Bonder bonder(network, monitor);
    bonder.addInsulated(metal.conductors);
    for (const Bond& bond : metal.bonds)
        bonder.addBond(bond);
    bonder.addRails(metal.fences);
    for (const BondedMetal::Frame& frame : metal.frames)
        bonder.addFrame(frame);
    bonder.joinAboveGround();
    bonder.finish();
}

Network bondedNetworkOf(const Design& design, const Monitor& monitor) {
    Network network = buildNetwork(wiresOf(design), monitor);
    addBonding(network, bondedMetalOf(design), monitor);
    return network;
}

DisjointSets joinedNodesOf(const Network& network, std::size_t more) {
    const std::size_t first = network.nodes.size();
    DisjointSets joined(first + network.bonding.nodes.size() + more);
    for (const Branch& branch : network.branches)
        joined.join(branch.from, branch.to);
    for (const Branch& run : network.bonding.runs)
        joined.join(first + run.from, first + run.to);
    for (const Bonding::Tie& tie : network.bonding.ties)
        joined.join(first + tie.own, tie.buried);
    return joined;
}

} // namespace earthmat
