#include "core/assessment/fault_feed.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/standards/earth_current.hpp"

namespace earthmat {

namespace {

Vec2 farthestCorner(const SuspectPlaces& suspects, Vec2 from) {
    return std::ranges::max(suspects.corners, {}, [&](Vec2 corner) { return distance(corner, from); });
}

/// So that a fault whose currents are all scaled has the very same shares, and is not solved again.
double rounded(double share) {
    return std::round(share * 1e11) / 1e11;
}

bool sizesByCurrent(const Design& design) {
    return design.criteria && (design.criteria->heating.byCarriedCurrent || !design.bonds.empty() ||
                               std::ranges::any_of(design.conductors, &Conductor::insulated));
}

} // namespace

ScaledFeed feedOf(const Design& design, const Fault& fault, const SuspectPlaces& suspects) {
    const EarthSource source = earthSourceOf(design, fault);
    const double toEarth = std::abs(source.current);
    ScaledFeed scaled{.feed = {.admittance = source.admittance},
                      .amperes = toEarth + source.toNeutrals,
                      .phase = toEarth > 0 ? source.current / toEarth : 1};
    FaultFeed& feed = scaled.feed;
    if (source.toNeutrals > 0) {
        feed.toEarth = toEarth / scaled.amperes;
        feed.toNeutrals = source.toNeutrals / scaled.amperes / scaled.phase;
    }

    // The current of a fault outside the site comes out of the earth, and leaves the grid for the neutrals.
    const std::optional<Vec2> given = fault.external && !fault.at ? fault.neutralAt : fault.at;
    for (const Vec2 place : given ? std::vector{*given} : suspects.all)
        feed.places.push_back({place, source.toNeutrals > 0 ? std::optional(fault.neutralAt.value_or(
                                                                  farthestCorner(suspects, place)))
                                                            : std::nullopt});

    // What goes back by earth wires and sheaths leaves the grid at a place that the design does not give.
    if (sizesByCurrent(design) &&
        (fault.splitFactor < 1 || !fault.feeds.empty() || !design.parallelPaths.empty() ||
         fault.heatingCurrent || (source.toNeutrals > 0 && !fault.neutralAt)))
        feed.returns = suspects.corners;
    if (sizesByCurrent(design) && source.toNeutrals > 0 && fault.neutralAt)
        feed.returns.push_back(*fault.neutralAt);
    return scaled;
}

ScaledFeed feedOf(const Fault& fault, const NetworkFault& network, const SuspectPlaces& suspects) {
    const Design& design = network.circuit().design();
    PortSource source = network.source();
    std::vector<std::optional<Vec2>> given{fault.at, fault.neutralAt};
    for (const std::size_t line : network.circuit().landedLines())
        given.push_back(design.network.lines[line].at);

    // For a fault elsewhere, the port with the most current takes the fault's part, and is tried all over.
    const auto largest =
        std::ranges::max_element(source.currents, {}, [](Phasor one) { return std::abs(one); });
    const std::size_t entry = fault.isOnSite() ? EarthCircuit::faultPort : largest - source.currents.begin();
    ScaledFeed scaled{.feed = {.fromOutside = !fault.isOnSite()}, .amperes = std::abs(*largest)};
    // The solver needs some current, though a fault that does not reach the site gives none.
    if (scaled.amperes == 0)
        source.currents[entry] = 1;
    else
        for (Phasor& current : source.currents)
            current = {rounded(current.real() / scaled.amperes), rounded(current.imag() / scaled.amperes)};

    FaultFeed& feed = scaled.feed;
    feed.network = std::move(source);
    for (const Vec2 at : given[entry] ? std::vector{*given[entry]} : suspects.all) {
        const auto placeOfPort = [&](std::size_t port) {
            return port == entry ? at : given[port].value_or(farthestCorner(suspects, at));
        };
        FaultPlace& place = feed.places.emplace_back(FaultPlace{at});
        if (fault.hasSiteNeutral())
            place.neutralAt = placeOfPort(EarthCircuit::neutralPort);
        for (std::size_t port = EarthCircuit::firstLinePort; port < given.size(); ++port)
            place.landings.push_back(placeOfPort(port));
    }
    if (sizesByCurrent(design)) {
        feed.returns = suspects.corners;
        for (std::size_t port = EarthCircuit::neutralPort; port < given.size(); ++port)
            if (given[port])
                feed.returns.push_back(given[port].value());
    }
    return scaled;
}

std::optional<std::size_t> bondUnder(const Fault& fault, const Network& network) {
    if (!fault.at)
        return std::nullopt;
    const auto isThere = [at = *fault.at](const Branch& branch, const std::vector<Vec3>& nodes) {
        return branch.electrode == 0 &&
               distanceToLine(at, nodes[branch.from].plan(), nodes[branch.to].plan()) <= bondReach;
    };
    if (std::ranges::any_of(network.branches,
                            [&](const Branch& branch) { return isThere(branch, network.nodes); }))
        return std::nullopt;
    for (const Branch& run : network.bonding.runs)
        if (run.kind == MetalKind::Bond && isThere(run, network.bonding.nodes))
            return run.origin;
    return std::nullopt;
}

Fault downRisers(const Design& design, Fault fault) {
    for (std::optional<Vec2>* place : {&fault.at, &fault.neutralAt})
        if (const std::optional<std::size_t> item = *place ? equipmentAt(design, **place) : std::nullopt)
            if (const std::optional<EarthLead> riser = firstRisersOf(design)[*item];
                riser && riser->conductor.electrode == mainElectrode)
                *place = riser->from();
    return fault;
}

} // namespace earthmat
