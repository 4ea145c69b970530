#include "core/results/equivalent_soil.hpp"

#include "core/base/rounding.hpp"

#include <numbers>

namespace earthmat {

namespace {

/// More would cost time and change nothing.
constexpr double mostRings = 60;

/// Of a conducting surface layer, which is solved as a layer of soil above the drawn depths.
double coverOf(const Design& design, const Response& response) {
    return response.soil.layers.size() > design.soil.layers.size()
               ? response.soil.layers.front().thickness.value_or(0)
               : 0;
}

/// The circle on which so many rods would be as near to one another as these are.
double radiusOfGroup(const std::vector<StandingRod>& rods) {
    const auto count = static_cast<double>(rods.size());
    double onUnitCircle = 0;
    double drawn = 0;
    for (std::size_t i = 1; i < rods.size(); ++i) {
        onUnitCircle += count / (4 * std::sin(std::numbers::pi * static_cast<double>(i) / count));
        for (std::size_t j = 0; j < i; ++j)
            drawn += 1 / std::max(distance(rods[i].at, rods[j].at), weldDistance);
    }
    return drawn > 0 ? onUnitCircle / drawn : 0;
}

IdealElectrode idealOf(const GridFigures& figures, const std::vector<StandingRod>& rods, double cover) {
    using std::numbers::pi;
    IdealElectrode ideal{.depth = figures.depth + cover, .wireRadius = figures.diameter / 2};
    if (figures.conductorLength > 0) {
        ideal.radius = figures.area > 0 ? std::sqrt(figures.area / pi) : figures.conductorLength / (2 * pi);
        // So many rings have the same share of their length on the perimeter as the grid has.
        const double rings = figures.area > 0 ? 2 * figures.conductorLength / figures.perimeter - 1 : 1;
        ideal.rings = static_cast<std::size_t>(std::clamp(std::round(rings), 1.0, mostRings));
    }
    // A few deep rods may reach a layer that the mean rod does not, so they get circles of their own.
    std::map<std::pair<bool, bool>, std::vector<StandingRod>> groups;
    for (const StandingRod& one : rods)
        groups[{one.onPerimeter || figures.area == 0, one.length() > 1.2 * figures.rods.length}].push_back(
            one);
    for (const auto& [kind, group] : groups) {
        RodCircle circle{figures.area == 0 ? radiusOfGroup(group) : ideal.radius * (kind.first ? 1 : 0.6),
                         group.size(),
                         {cover, cover},
                         figures.rods.diameter / 2};
        for (const StandingRod& one : group) {
            circle.depths.shallowest += one.depths.shallowest / static_cast<double>(group.size());
            circle.depths.deepest += one.depths.deepest / static_cast<double>(group.size());
        }
        ideal.rods.push_back(circle);
    }
    return ideal;
}

Message shapeOf(const IdealElectrode& ideal, const RodFigures& rods) {
    const Quantity across = asDistance(2 * ideal.radius);
    Message level =
        ideal.rings > 1 ? phrase("a round grid {} across", across) : phrase("a ring {} across", across);
    if (rods.places.empty())
        return level;
    const Message upright =
        counted(rods.places.size(), "{} rod of {}", "{} rods of {}", asDistance(rods.length));
    return ideal.rings == 0 ? upright : phrase("{} with {}", level, upright);
}

/// `basis` is the sentence for layered soil, given the resistivity. That is rounded, so that the working can
/// be followed from the figure that is printed.
template <class Basis>
EquivalentSoil statedSoil(const Response& response, double resistivity, Basis basis) {
    if (response.tables->layers().count() == 1)
        return {resistivity,
                message("uniform_soil", "The soil is uniform, at {}.", asResistivity(resistivity).alone())};
    const double rounded = toFigures(resistivity, 3);
    return {rounded, basis(asResistivity(rounded).alone())};
}

EquivalentSoil soilForResistance(const Response& response, double resistivity, const Message& shape) {
    return statedSoil(response, resistivity, [&](const Quantity& shown) {
        return message("same_resistance",
                       "In uniform soil of {}, the resistance of {} is the same as in the layers.", shown,
                       shape);
    });
}

} // namespace

FormulaSoils formulaSoilsOf(const Design& design, const Response& response, const GridFigures& figures,
                            const std::vector<StandingRod>& rods) {
    const IdealElectrode ideal = idealOf(figures, rods, coverOf(design, response));
    const EquivalentResistivities found = equivalentResistivities(*response.tables, ideal);
    const Message shape = shapeOf(ideal, figures.rods);
    const auto forMesh = [&](const Quantity& shown) {
        return message("same_mesh_voltage",
                       "In uniform soil of {}, the mesh voltage of {} is the same as in the layers.", shown,
                       shape);
    };
    const auto forEdge = [&](const Quantity& shown) {
        return message(
            "same_edge_voltage",
            "In uniform soil of {}, the touch voltage at the edge of {} is the same as in the layers.", shown,
            shape);
    };
    const auto forStep = [&](const Quantity& shown) {
        return message("same_step_voltage",
                       "In uniform soil of {}, the step voltage around {} is the same as in the layers.",
                       shown, shape);
    };
    return {soilForResistance(response, found.resistance, shape), statedSoil(response, found.mesh, forMesh),
            statedSoil(response, found.edge, forEdge), statedSoil(response, found.step, forStep)};
}

EquivalentSoil plateSoilOf(const Design& design, const Response& response, const Plate& plate) {
    const double top = plate.depth + coverOf(design, response);
    const auto soilFor = [&](const IdealElectrode& ideal, const Message& shape) {
        return soilForResistance(response, equivalentResistivities(*response.tables, ideal).resistance,
                                 shape);
    };
    // A flat strip leaks as a round bar of half its width does.
    if (plate.upright)
        return soilFor({.rods = {{0, 1, {top, top + plate.size.y}, plate.size.x / 4}}},
                       phrase("an upright cylinder {} across and {} high", asDistance(plate.size.x / 2),
                              asDistance(plate.size.y)));
    const double radius = std::sqrt(plate.size.x * plate.size.y / std::numbers::pi);
    return soilFor({radius, 8, top, radius / 50}, phrase("a disc {} across", asDistance(2 * radius)));
}

} // namespace earthmat
