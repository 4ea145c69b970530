#include "core/study/response.hpp"

#include "core/base/input_error.hpp"
#include "core/base/text.hpp"
#include "core/model/objects.hpp"
#include "core/model/stages.hpp"
#include "core/soil/green_function.hpp"
#include "core/soil/profile.hpp"
#include "core/solver/sketch.hpp"
#include "core/standards/rules.hpp"
#include "core/study/variations.hpp"

namespace earthmat {

namespace {

void refuseOverlaps(const Response& response, Units units) {
    for (const Contact& contact : response.contacts)
        if (contact.overlapping)
            throw InputError(say("the electrodes “{}” and “{}” overlap at {}; move one, or give both the "
                                 "same name to bond them",
                                 response.network.electrodes[contact.first],
                                 response.network.electrodes[contact.second], placeText(contact.at, units)));
}

std::string lowVoltageEarthOf(const Design& design) {
    return design.criteria && rulesOf(design).lowVoltage() != nullptr ? design.criteria->lowVoltage.electrode
                                                                      : "";
}

Network electrodeAlone(std::vector<Wire> wires, const std::string& name, const Monitor& monitor) {
    std::erase_if(wires, [&](const Wire& wire) { return wire.electrode != name; });
    for (Wire& wire : wires)
        wire.electrode = mainElectrode;
    return buildNetwork(std::move(wires), monitor);
}

/// The part of a response that does not depend on the soil.
Response laidOut(const Design& design, const std::vector<Wire>& wires, const BondedMetal& bonding,
                 const GroundRules& rules, const Monitor& monitor) {
    Response response{buildNetwork(wires, monitor)};
    addBonding(response.network, bonding, monitor);
    const Network& network = response.network;
    refuseIfTooLarge(leastSegments(network, boundariesOf(design.soil)));
    monitor.checkpoint();
    response.contacts = findContacts(network, design.fences);
    refuseOverlaps(response, design.display.units);
    response.pieces = piecesOf(network, design.fences, design.bonded);
    response.loose = loosePieces(response.pieces);
    monitor.checkpoint();
    if (network.hasMain())
        response.ground = planGround(network, rules);
    return response;
}

Response unsolved(const Response& other) {
    return {.network = other.network,
            .contacts = other.contacts,
            .loose = other.loose,
            .ground = other.ground,
            .pieces = other.pieces};
}

} // namespace

bool respondAlike(const Design& one, const Design& other) {
    return one.stage == other.stage && one.soil == other.soil && one.seasons == other.seasons &&
           groundRulesOf(atStage(one)) == groundRulesOf(atStage(other)) && metalOf(one) == metalOf(other) &&
           lowVoltageEarthOf(one) == lowVoltageEarthOf(other);
}

const GreenFunction& ResponseCache::Kept::tablesFor(const Soil& soil) {
    if (Layers layers(soil); !tables || tables->layers() != layers)
        tables = std::make_shared<GreenFunction>(std::move(layers));
    return *tables;
}

std::shared_ptr<const Response> ResponseCache::respond(const Design& design, Accuracy accuracy,
                                                       const Monitor& monitor, std::size_t slot) {
    Kept& kept = kept_[slot];
    Inputs inputs{design.soil, wiresOf(design), groundRulesOf(design),     accuracy,
                  {},          design.bonded,   lowVoltageEarthOf(design), bondedMetalOf(design)};
    std::ranges::transform(inputs.wires, std::back_inserter(inputs.origins), &Wire::origin);
    if (kept.response && inputs == kept.inputs)
        return kept.response;

    // A season that is studied on its own comes to the first slot.
    for (const auto& [index, other] : kept_)
        if (other.response && inputs == other.inputs)
            return (kept = other).response;

    // Another season, or another accuracy, has the same metal and the same ground.
    const auto twin = std::ranges::find_if(kept_, [&](const auto& other) {
        const Inputs& known = other.second.inputs;
        return other.second.response &&
               std::tie(known.wires, known.ground, known.origins, known.bonded, known.bonding) ==
                   std::tie(inputs.wires, inputs.ground, inputs.origins, inputs.bonded, inputs.bonding);
    });
    auto response = std::make_shared<Response>(
        twin != kept_.end() ? unsolved(*twin->second.response)
                            : laidOut(design, inputs.wires, inputs.bonding, inputs.ground, monitor));
    const Network& network = response->network;
    refuseIfTooLarge(leastSegments(network, boundariesOf(design.soil)));
    response->soil = design.soil;
    if (network.hasMain() && !design.soil.layers.empty()) {
        const GreenFunction& soil = kept.tablesFor(design.soil);
        response->tables = kept.tables;
        if (sketching_ && accuracy == Accuracy::Draft)
            response->solved =
                sketch(kept.tables, network, response->ground.hazards(), kept.factored, monitor);
        if (!response->solved)
            response->solved =
                converge(soil, network, response->ground.hazards(), levelOf(accuracy).tolerances, monitor);
        if (network.indexOf(inputs.lowVoltageEarth) < network.electrodes.size())
            response->lowVoltageEarth =
                solve(soil, electrodeAlone(inputs.wires, inputs.lowVoltageEarth, monitor), {}, accuracy,
                      monitor.quiet());
    }
    kept.inputs = std::move(inputs);
    kept.response = std::move(response);
    kept.variations.clear();
    kept.placed.clear();
    return kept.response;
}

std::shared_ptr<const Response> ResponseCache::vary(const Variation& variation, const Monitor& monitor,
                                                    std::size_t slot) {
    Kept& kept = kept_.at(slot);
    for (const auto& [made, response] : kept.variations)
        if (made == variation)
            return response;

    auto response = std::make_shared<Response>(*kept.response);
    Network metal = response->network;
    if (variation.pieceAlone) {
        const PieceAlone alone = setApart(*kept.response, *variation.pieceAlone, kept.inputs.ground);
        if (!alone.ground)
            return nullptr;
        response->network = alone.assessed;
        response->ground = *alone.ground;
        metal = alone.solved;
    }
    std::shared_ptr<const GreenFunction> soil = kept.tables;
    if (const std::optional<Cover>& layer = variation.topLayer) {
        response->soil.layers.insert(response->soil.layers.begin(), {layer->resistivity, layer->thickness});
        soil = std::make_shared<GreenFunction>(Layers(response->soil));
        metal = beneathLayer(std::move(metal), layer->thickness);
        std::erase_if(kept.variations,
                      [&](const auto& old) { return old.first.topLayer && old.first.topLayer != layer; });
    }
    response->solved = solve(*soil, metal, response->ground.hazards(), kept.inputs.accuracy, monitor);
    response->tables = soil;
    response->variedMetal = std::make_shared<Network>(std::move(metal));
    return kept.variations.emplace_back(variation, std::move(response)).second;
}

std::shared_ptr<const PlacedSolutions> ResponseCache::place(const std::shared_ptr<const Response>& response,
                                                            const MetalProperties& metal,
                                                            const FaultFeed& feed, const Monitor& monitor,
                                                            std::size_t slot) {
    // Each place that a fault is dragged through would otherwise stay in memory.
    constexpr std::size_t mostSegmentsKept = 100000;
    constexpr std::size_t mostKept = 32;
    Kept& kept = kept_.at(slot);
    for (const Placed& one : kept.placed)
        if (one.response == response && one.feed == feed && one.metal == metal)
            return one.solved;
    auto solved = std::make_shared<const PlacedSolutions>(convergeWithImpedance(
        *response->tables, response->variedMetal ? *response->variedMetal : response->network, metal, feed,
        response->ground.hazards(), response->solved->worstCases, levelOf(kept.inputs.accuracy).tolerances,
        monitor));
    const std::size_t segments = solved->places.size() * response->solved->solution.mesh().segments.size();
    const std::size_t room = std::clamp<std::size_t>(mostSegmentsKept / segments, 2, mostKept);
    if (kept.placed.size() > room)
        kept.placed.erase(kept.placed.begin(), kept.placed.end() - static_cast<std::ptrdiff_t>(room));
    kept.placed.push_back({response, metal, feed, solved});
    return solved;
}

ConvergedSolution ResponseCache::solve(const GreenFunction& soil, const Network& network,
                                       const std::vector<VoltageSearch>& hazards, Accuracy accuracy,
                                       const Monitor& monitor) const {
    if (sketching_ && accuracy == Accuracy::Draft)
        if (std::optional<ConvergedSolution> sketched = sketch(soil, network, hazards, monitor))
            return std::move(*sketched);
    return converge(soil, network, hazards, levelOf(accuracy).tolerances, monitor);
}

} // namespace earthmat
