#include "core/assessment/control_cables.hpp"

#include "core/base/closest.hpp"
#include "core/geometry/links.hpp"

namespace earthmat {

namespace {

/// Outside the grid, equipment that is farther than this from all metal, in metres, has no earth in the
/// drawing.
constexpr double longestRiser = 3;

struct NearestEarth {
    std::string electrode = std::string(mainElectrode);
    double away = std::numeric_limits<double>::infinity();
};

NearestEarth earthNearest(Vec2 end, const std::vector<Wire>& wires) {
    NearestEarth nearest;
    for (const Wire& wire : wires) {
        const bool isMain = wire.electrode == mainElectrode;
        if (!leaks(wire.kind) || wire.kind == MetalKind::Reinforcement ||
            (!isMain && wire.origin.covering && wire.origin.covering->isCoating()))
            continue;
        if (const double away = distanceToLine(end, wire.a.plan(), wire.b.plan()); away < nearest.away)
            nearest = {wire.electrode, away};
    }
    return nearest;
}

} // namespace

std::vector<std::size_t> electrodesAt(Vec2 end, const std::vector<Wire>& wires, const Network& network) {
    const std::size_t nearest = network.indexOrFirst(earthNearest(end, wires).electrode);
    return nearest == 0 ? std::vector<std::size_t>{0} : std::vector<std::size_t>{0, nearest};
}

std::vector<Message> controlCableObstacles(const Study& study) {
    std::vector<Message> obstacles;
    const Design& design = study.design;
    if (design.controlCables.empty() || !study.withImpedance)
        return obstacles;
    const Network& network = study.response->network;
    const std::vector<Wire> wires = wiresOf(design);
    const Region grid = Region::inside(study.response->ground.enclosed);
    // A declaration says that parts are bonded, but not through what impedance.
    const std::vector<MetalPiece> pieces = piecesOf(network, design.fences);
    const auto pieceAt = [&](Vec2 end) {
        const std::size_t branch = nearestOnMain(network, end).branch;
        return std::ranges::find_if(
            pieces, [&](const MetalPiece& piece) { return std::ranges::count(piece.branches, branch) > 0; });
    };
    for (const ControlCable& cable : design.controlCables) {
        const std::array ends{cable.from, cable.to};
        const auto* const stray = std::ranges::find_if(ends, [&](Vec2 end) {
            return !grid.contains(end) && earthNearest(end, wires).away > longestRiser;
        });
        if (stray != ends.end())
            obstacles.push_back(message(
                "cable_end_without_earth",
                "The control cable “{}” ends at {}, outside the grid and {} from any electrode, so its "
                "voltage cannot be found. Move that end, or draw the earth of the equipment there.",
                cable.name, *stray, asDistance(earthNearest(*stray, wires).away)));
        else if (pieceAt(cable.from) != pieceAt(cable.to))
            obstacles.push_back(message(
                "cable_between_unconnected_parts",
                "The control cable “{}” runs between unconnected parts of the main electrode. Draw the "
                "conductor that connects them, because the voltage along the cable depends on its impedance.",
                cable.name));
    }
    return obstacles;
}

} // namespace earthmat
