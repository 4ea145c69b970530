#include "core/assessment/suspect_places.hpp"

#include "core/base/disjoint_sets.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/solver/seeds.hpp"
#include "core/solver/touchable_metal.hpp"

namespace earthmat {

namespace {

constexpr std::size_t mostCorners = 12;
constexpr std::size_t mostFreeEnds = 8;
/// Places nearer together than this, in metres, are one.
constexpr double samePlace = 1;

/// Up to so many of the places, each as far as can be from those before it.
std::vector<Vec2> spreadAmong(const std::vector<Vec2>& places, std::size_t most) {
    Box bounds;
    for (const Vec2 place : places)
        bounds.add(place);
    // The first is the farthest from the middle.
    std::vector<double> away;
    away.reserve(places.size());
    for (const Vec2 place : places)
        away.push_back(samePlace + distance(place, bounds.centre()));
    std::vector<Vec2> chosen;
    while (chosen.size() < most && !away.empty() && std::ranges::max(away) >= samePlace) {
        chosen.push_back(places[std::ranges::max_element(away) - away.begin()]);
        for (std::size_t i = 0; i < places.size(); ++i) {
            const double fromLast = distance(places[i], chosen.back());
            away[i] = chosen.size() == 1 ? fromLast : std::min(away[i], fromLast);
        }
    }
    return chosen;
}

/// Those where the outline of the enclosed area bends outward; without one, the outermost points of the
/// metal.
std::vector<Vec2> cornersOf(const Response& response) {
    std::vector<Vec2> corners;
    for (const Polygon& polygon : simplified(response.ground.enclosed, 0.25).polygons) {
        const Ring& ring = polygon.front();
        const double turn = signedArea(ring);
        for (std::size_t i = 0; i < ring.size(); ++i)
            if (turn * cross(ring[i] - ring[(i + ring.size() - 1) % ring.size()],
                             ring[(i + 1) % ring.size()] - ring[i]) >
                0)
                corners.push_back(ring[i]);
    }
    if (corners.empty())
        for (const Branch& branch : response.network.branches)
            if (branch.electrode == 0)
                corners.insert(corners.end(), {response.network.nodes[branch.from].plan(),
                                               response.network.nodes[branch.to].plan()});
    return spreadAmong(corners, response.ground.enclosed.empty() ? mostCorners / 2 : mostCorners);
}

/// How much of each drop along the metal adds to a touch voltage.
struct Shares {
    /// Of the drop from the fault's place to the grid as a whole.
    double whole = 0;
    /// Of the drop along a length of conductor as long as the feet are far from it.
    double nearby = 0;
};

/// The leakage shifts toward the fault and takes up some of the whole drop; current to the neutrals adds to
/// it. Where the top soil conducts well, the ground follows the metal around it, and little but the drop
/// around the one mesh is left.
constexpr std::array likelyShares{Shares{0.4, 0}, Shares{1.5, 0}, Shares{0.15, 0.5}};

/// A touch voltage is highest when the fault enters at the very metal that is in the hand. It is then about
/// the equipotential voltage plus shares of the drops to that place.
class TouchForecast {
public:
    TouchForecast(const Response& response, const MetalDrops& drops)
        : solution_(response.solved->solution), entries_(drops.entries) {
        std::vector<Segment> segments;
        segments.reserve(entries_.size());
        for (const MetalDrops::Entry& entry : entries_)
            segments.push_back(entry.segment);
        metal_ = TouchableMetal(segments, solution_.mesh().origins, 0);
    }

    struct Spot {
        Vec2 feet;
        double touch = 0;
        Vec2 entry;
        Phasor drop;
        Phasor nearbyDrop;
        /// Along the metal there; zero at a rod.
        Vec2 direction;

        double scoreWith(Shares shares) const {
            return magnitudeOf(touch + shares.whole * drop + shares.nearby * nearbyDrop);
        }
    };

    Spot spotAt(Vec2 feet) const {
        Spot spot{feet, solution_.touch(feet)};
        std::vector<Handhold> holds;
        metal_.findNearest(feet, 0, holds);
        for (const Handhold& hold : holds)
            if (const MetalDrops::Entry& entry = entries_[hold.conductor];
                std::norm(entry.dropAt(hold.from)) >= std::norm(spot.drop)) {
                spot.drop = entry.dropAt(hold.from);
                spot.entry = along(entry.segment.a, entry.segment.b, hold.from).plan();
                spot.nearbyDrop = entry.phase * entry.perMetre * distance(feet, spot.entry);
                const Vec2 run = entry.segment.b.plan() - entry.segment.a.plan();
                spot.direction = norm(run) > weldDistance ? unit(run) : Vec2{};
            }
        return spot;
    }

    /// Up to `most` for each share of the drop. With `twinsDiffer`, places that score alike are all kept.
    std::vector<Vec2> worstEntries(const VoltageSearch& wanted, const Network& network, std::size_t most,
                                   bool twinsDiffer, const Monitor& monitor) const {
        const Seeds seeds = seedsFor(wanted, network);
        std::vector<Spot> spots;
        for (const Peak& seed : seeds.places) {
            monitor.checkpoint();
            spots.push_back(spotAt(seed.at));
        }
        std::vector<Vec2> entries;
        for (const Shares share : likelyShares) {
            const auto score = [share](const Spot& spot) { return spot.scoreWith(share); };
            std::ranges::sort(spots, std::greater(), score);
            std::vector<Spot> tops;
            for (auto spot = spots.begin(); spot != spots.end() && tops.size() < mostClimbed &&
                                            score(*spot) > 0.8 * score(spots.front());
                 ++spot)
                if (std::ranges::none_of(tops, [&](const Spot& top) {
                        return distance(top.feet, spot->feet) < seeds.spacing;
                    }))
                    tops.push_back(climbed(*spot, wanted.ground, seeds.spacing, share));
            std::ranges::sort(tops, std::greater(), score);
            std::vector<Vec2> twins;
            for (const Spot& top : tops)
                if (twinsDiffer && score(top) > 0.95 * score(tops.front()))
                    twins.push_back(top.entry);
            std::ranges::copy(spreadAmong(twins, 2 * most), std::back_inserter(entries));
            // Twins in a symmetrical grid score alike, and one of them will do.
            const auto alike = [&](const Spot& one, const Spot& other) {
                return score(other) > 0.998 * score(one);
            };
            tops.erase(std::unique(tops.begin(), tops.end(), alike), tops.end());
            for (std::size_t i = 0;
                 i < std::min(most, tops.size()) && score(tops[i]) > 0.9 * score(tops.front()); ++i)
                entries.push_back(tops[i].entry);
            // The forecast finds the mesh, but may be some way out along its side.
            if (most > 1 && share.whole < 1 && !tops.empty())
                for (const double aside : {-0.5, 0.5})
                    entries.push_back(tops.front().entry + aside * seeds.spacing * tops.front().direction);
        }
        return entries;
    }

private:
    static constexpr std::size_t mostClimbed = 24;

    /// By finer and finer rasters, since the score leaps where the nearest metal changes.
    Spot climbed(Spot best, const Region& ground, double spacing, Shares share) const {
        for (const double step : {spacing / 3, spacing / 9, spacing / 27}) {
            const Vec2 centre = best.feet;
            for (int row = -3; row <= 3; ++row)
                for (int column = -3; column <= 3; ++column)
                    if (const auto feet = ground.nearest(centre + Vec2{step * column, step * row}, step))
                        if (const Spot spot = spotAt(*feet); spot.scoreWith(share) > best.scoreWith(share))
                            best = spot;
        }
        return best;
    }

    const Solution& solution_;
    const std::vector<MetalDrops::Entry>& entries_;
    TouchableMetal metal_;
};

} // namespace

std::vector<FreeEnd> freeEndsOf(const Network& network) {
    const Bonding& bonding = network.bonding;
    const std::size_t first = network.nodes.size();
    // Whatever stands one above another is one place.
    DisjointSets places(first + bonding.nodes.size());
    for (const Bonding::Tie& tie : bonding.ties)
        places.join(tie.buried, first + tie.own);
    struct End {
        std::size_t node = 0;
        FreeEnd end;
    };
    std::vector<End> ends;
    const auto add = [&](const std::vector<Branch>& branches, const std::vector<Vec3>& nodes,
                         std::size_t offset) {
        for (const Branch& branch : branches) {
            if (distance(nodes[branch.from].plan(), nodes[branch.to].plan()) < weldDistance)
                places.join(offset + branch.from, offset + branch.to);
            else if (branch.electrode == 0 && branch.kind != MetalKind::Reinforcement)
                for (const std::size_t node : {branch.from, branch.to})
                    ends.push_back({offset + node, {nodes[node].plan(), branch.origin}});
        }
    };
    add(network.branches, network.nodes, 0);
    add(bonding.runs, bonding.nodes, first);

    std::vector<int> meeting(first + bonding.nodes.size());
    for (const End& one : ends)
        ++meeting[places.groupOf(one.node)];
    // What runs on leaves the site, where no fault of the site's can be.
    for (const RunningEnd& running : network.runningOn)
        ++meeting[places.groupOf(running.node)];
    std::vector<FreeEnd> free;
    for (const End& one : ends)
        if (meeting[places.groupOf(one.node)] == 1)
            free.push_back(one.end);
    return free;
}

SuspectPlaces suspectPlacesOf(const Design& design, const Response& response, const MetalDrops& drops,
                              const Monitor& monitor) {
    const TouchForecast forecast(response, drops);
    SuspectPlaces suspects;
    const auto add = [&](const std::vector<Vec2>& places, std::vector<Vec2>& list) {
        for (const Vec2 place : places)
            if (const Vec2 entry = forecast.spotAt(place).entry;
                std::ranges::none_of(list, [&](Vec2 other) { return distance(other, entry) < samePlace; }))
                list.push_back(entry);
    };
    add(cornersOf(response), suspects.corners);
    if (std::ranges::all_of(design.faults, [](const Fault& fault) { return fault.at.has_value(); }))
        return suspects;

    suspects.all = suspects.corners;
    for (const std::optional<EarthLead>& riser : firstRisersOf(design))
        if (riser && riser->conductor.electrode == mainElectrode &&
            std::ranges::count(suspects.all, riser->from()) == 0)
            suspects.all.push_back(riser->from());
    std::vector<Vec2> ends;
    for (const FreeEnd& end : freeEndsOf(response.network))
        ends.push_back(end.at);
    add(spreadAmong(ends, mostFreeEnds), suspects.all);
    add({drops.anywhere.at}, suspects.all);
    for (const ControlCable& cable : design.controlCables)
        add({cable.from, cable.to}, suspects.all);
    const bool hasNeutralPlace =
        std::ranges::any_of(design.faults, [](const Fault& fault) { return fault.neutralAt && !fault.at; });
    for (std::size_t i = 0; i < response.ground.exposures.size(); ++i) {
        const Exposure& exposure = response.ground.exposures[i];
        const std::optional<WorstCase>& worst = response.solved->worstCases[i];
        // The worst fault for an item is one on the item itself.
        if (exposure.item && exposure.hazard.electrode == 0)
            continue;
        if (worst && exposure.hazard.kind == VoltageKind::Touch && exposure.hazard.electrode == 0 &&
            !exposure.fence)
            add(forecast.worstEntries(exposure.hazard, response.network,
                                      exposure.concern == Concern::Touch ? 2 : 1, hasNeutralPlace, monitor),
                suspects.all);
        else if (worst)
            add({worst->peak.at}, suspects.all);
    }
    return suspects;
}

} // namespace earthmat
