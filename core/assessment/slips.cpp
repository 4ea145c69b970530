#include "core/assessment/slips.hpp"

#include "core/assessment/metal_sizes.hpp"
#include "core/assessment/network_slips.hpp"
#include "core/base/closest.hpp"
#include "core/circuit/network_words.hpp"
#include "core/geometry/wire.hpp"
#include "core/model/objects.hpp"
#include "core/standards/internal_impedance.hpp"
#include "core/standards/line_impedance.hpp"

// The thresholds are no limits, and change no figure. Each lies between the usual values and the same values
// in the wrong unit.

namespace earthmat {

namespace {

using Slips = std::vector<Message>;

void addSlipsOfFaults(const Design& design, Slips& slips) {
    // No fault level in kiloamperes is as high as this.
    constexpr double leastCurrent = 100;
    for (const Fault& fault : design.faults) {
        const auto checkCurrent = [&](const Message& what, double amperes) {
            if (amperes < leastCurrent)
                slips.push_back(message("current_in_kiloamperes",
                                        "Fault “{0}”: {1} is only {2} A. If you meant {2} kA, enter {3} A.",
                                        fault.name, what, amperes, 1000 * amperes));
        };
        // With an isolated or resonant neutral, a few amperes are usual.
        if (fault.neutral == Neutral::LowImpedance && fault.feeds.empty() && !fault.usesNetwork())
            checkCurrent(phrase("The current"), fault.current);
        for (std::size_t i = 0; i < fault.feeds.size() && fault.neutral == Neutral::LowImpedance; ++i)
            checkCurrent(phrase("The current of infeed {}", i + 1), fault.feeds[i].current);
        std::map<std::string, double> bySource;
        for (const NetworkInfeed& infeed : fault.infeeds)
            if (!infeed.voltage && (fault.neutral == Neutral::LowImpedance || fault.secondLocation))
                bySource[infeed.source] += infeed.current;
        for (const auto& [source, amperes] : bySource)
            checkCurrent(phrase("The current from {}", siteInWords(source)), amperes);
        if (std::ranges::any_of(fault.infeeds, [&](const NetworkInfeed& infeed) {
                return std::cos((infeed.angle - fault.infeeds.front().angle) * std::numbers::pi / 180) < 0.5;
            }))
            slips.push_back(message("infeeds_opposed",
                                    "Fault “{}”: Its infeeds are more than 60° apart, so they partly cancel. "
                                    "Enter each as flowing toward the fault.",
                                    fault.name));
        if (fault.heatingCurrent)
            checkCurrent(phrase("The current for the thermal rating"), *fault.heatingCurrent);
        if (fault.duration * design.frequency < 1)
            slips.push_back(message(
                "duration_under_a_cycle",
                "Fault “{}”: No breaker clears in {}, which is less than one cycle. Check the decimal point.",
                fault.name, asDuration(fault.duration).alone()));
    }
}

void addSlipsOfPaths(const Design& design, Slips& slips) {
    constexpr double leastImpedance = 0.02;
    for (std::size_t i = 0; i < design.parallelPaths.size(); ++i) {
        const ParallelPath& path = design.parallelPaths[i];
        if (const double ohms = std::abs(impedanceOf(path, earthReturnOf(design))) / path.count;
            ohms < leastImpedance)
            slips.push_back(
                message("parallel_path_too_low",
                        "The parallel path {} is only {}, so it takes nearly all the current. Check that "
                        "this is its impedance to earth, and not the impedance of a unit length of wire.",
                        path.name.empty() ? std::to_string(i + 1) : "“" + path.name + "”",
                        asResistance(ohms).asGiven()));
    }
}

void addSlipsOfGround(const Design& design, Slips& slips) {
    constexpr double mostSurfaceResistivity = 20000;
    constexpr double mostSurfaceThickness = 0.5;
    constexpr double leastSoilResistivity = 2;
    const auto checkCover = [&](const Message& whose, double resistivity, double thickness) {
        if (resistivity > mostSurfaceResistivity)
            slips.push_back(message("surface_resistivity_too_high",
                                    "{} has a resistivity of {}. That may be the value for a dry surface, or "
                                    "a value in Ω·cm. Enter the wet value, in Ω·m.",
                                    whose, asResistivity(resistivity).alone()));
        if (thickness > mostSurfaceThickness)
            slips.push_back(message("surface_layer_too_thick",
                                    "{} is {} thick. Check the unit and the decimal point.", whose,
                                    asCoverDepth(thickness)));
    };
    if (design.surface)
        checkCover(phrase("The surface layer"), design.surface->resistivity, design.surface->thickness);
    for (const Zone& zone : design.zones)
        if (zone.surface)
            checkCover(phrase("The surface layer of the zone “{}”", zone.name), zone.surface->resistivity,
                       zone.surface->thickness);
    for (std::size_t i = 0; i < design.soil.layers.size(); ++i)
        if (const double resistivity = design.soil.layers[i].resistivity; resistivity < leastSoilResistivity)
            slips.push_back(message("soil_resistivity_too_low",
                                    "Soil layer {} has a resistivity of only {}, like salt water. Check that "
                                    "the figure is not in kΩ·m, or the tester's reading in ohms.",
                                    i + 1, asResistivity(resistivity).alone()));
}

void addSlipsOfMetal(const Design& design, Slips& slips) {
    constexpr double longestDriven = 40;
    constexpr double thickestRound = 0.09;
    constexpr double thickestPile = 0.5;
    constexpr double widestTube = 1;
    constexpr double thickestWall = 0.025;
    constexpr double widestStrip = 0.2;
    constexpr double thickestStrip = 0.025;
    const auto tooLong = [](const Rod& rod) { return !rod.well && rod.length > longestDriven; };
    if (const auto rod = std::ranges::find_if(design.rods, tooLong); rod != design.rods.end())
        slips.push_back(message("rod_too_long",
                                "The rod at {} is {} long, which is more than can be driven. Check the unit, "
                                "or mark it as a deep well.",
                                rod->at, asLength(rod->length)));

    const auto tooThick = [](const Rod& rod) {
        const auto* round = std::get_if<Round>(&rod.section);
        const bool mayBePile = rod.material == Material::GalvanisedSteel || rod.material == Material::Steel ||
                               rod.material == Material::NotGiven;
        return !rod.well && rod.electrode == mainElectrode && round != nullptr &&
               round->diameter > (mayBePile ? thickestPile : thickestRound);
    };
    if (const auto rod = std::ranges::find_if(design.rods, tooThick); rod != design.rods.end())
        slips.push_back(message("rod_too_thick",
                                "The rod at {} has a diameter of {}. Check the unit, or mark it as a deep "
                                "well if it is a casing or a pile.",
                                rod->at, asSectionSize(std::get<Round>(rod->section).diameter)));

    for (const MetalSize& size : metalSizesOf(design)) {
        const auto* round = std::get_if<Round>(&size.section);
        const auto* strip = std::get_if<Strip>(&size.section);
        const bool isWire = size.kind == MetalKind::Conductor || size.kind == MetalKind::Insulated ||
                            size.kind == MetalKind::Bond || size.kind == MetalKind::Riser ||
                            size.kind == MetalKind::Tie;
        if (size.isMain && isWire && round != nullptr && round->wall > thickestWall)
            slips.push_back(message("wall_too_thick", "The tube at {} has a wall of {}. Check the unit.",
                                    size.at, asSectionSize(round->wall)));
        if (size.isMain && isWire && round != nullptr &&
            round->diameter > (round->wall > 0 ? widestTube : thickestRound))
            slips.push_back(message("conductor_too_thick",
                                    "The conductor at {} has a diameter of {}. Check the unit, and that this "
                                    "is not its cross-section.",
                                    size.at, asSectionSize(round->diameter)));
        // A cable tray is far wider than any earthing strip.
        const double widest = size.kind == MetalKind::Bond ? widestTube : widestStrip;
        if (size.isMain && strip != nullptr &&
            (std::max(strip->width, strip->thickness) > widest ||
             std::min(strip->width, strip->thickness) > thickestStrip))
            slips.push_back(message("strip_too_large", "The strip at {} is {} by {}. Check the unit.",
                                    size.at, asSectionSize(strip->width), asSectionSize(strip->thickness)));
    }
}

void addSlipsOfCoverings(const Design& design, Slips& slips) {
    constexpr double thickestCoating = 0.02;
    constexpr double thickestBackfill = 0.45;
    for (const MetalSize& size : metalSizesOf(design)) {
        if (!size.covering || size.kind == MetalKind::Reinforcement)
            continue;
        const Covering& covering = *size.covering;
        if (covering.thickness > (covering.isCoating() ? thickestCoating : thickestBackfill))
            slips.push_back(message("covering_too_thick",
                                    "The covering at {} is {} thick. Check the unit, and that this is not "
                                    "the diameter of the hole.",
                                    size.at, asSectionSize(covering.thickness)));
        else if ((!size.isMain || covering.withstand) && !covering.isCoating() &&
                 covering.thickness <= thickestCoating)
            slips.push_back(
                message("coating_resistance_as_resistivity",
                        "The covering at {} has a resistivity of only {}, so it is not checked as a coating. "
                        "Check that the figure is not in MΩ·m. If it is in Ω·m², divide it by the thickness "
                        "in metres.",
                        size.at, asResistivity(covering.resistivity).alone()));
    }
}

void addSlipsOfPermeability(const Design& design, Slips& slips) {
    constexpr double leastOfSteel = 10;
    bool found = false;
    forEachObject(design, [&](const auto& object) {
        if constexpr (requires { object.permeability; })
            if (object.permeability && *object.permeability < leastOfSteel &&
                usualPermeability(object.material) > leastOfSteel && !std::exchange(found, true))
                slips.push_back(message("steel_not_magnetic",
                                        "The steel at {} has a relative permeability of only {}, which "
                                        "lowers its impedance. Without a figure, {} is used.",
                                        planPoints(object).front(), *object.permeability,
                                        usualPermeability(object.material)));
    });
}

/// Each place is taken at the nearest metal, however far away that is.
void addSlipsOfPlaces(const Design& design, Slips& slips) {
    // More than from the middle of a large mesh to its sides.
    constexpr double farthest = 15;
    std::optional<std::vector<Wire>> wires;
    const auto checkPlace = [&](const Message& what, std::optional<Vec2> at) {
        if (!at)
            return;
        if (!wires)
            wires = wiresOf(design);
        std::optional<double> nearest;
        for (const Wire& wire : *wires)
            if (wire.electrode == mainElectrode && leaks(wire.kind)) {
                const double away = distanceToLine(*at, wire.a.plan(), wire.b.plan());
                nearest = std::min(nearest.value_or(away), away);
            }
        if (nearest > farthest)
            slips.push_back(message("place_far_from_metal",
                                    "{} is at {}, which is {} from the earth grid, so the nearest metal is "
                                    "used instead. Check its coordinates.",
                                    what, *at, asDistance(*nearest)));
    };
    for (const Fault& fault : design.faults) {
        checkPlace(phrase("The fault “{}”", fault.name), fault.at);
        checkPlace(phrase("The neutral for the fault “{}”", fault.name), fault.neutralAt);
    }
    for (const PowerLine& line : design.network.lines)
        checkPlace(phrase("The end of the line “{}”", line.name), line.at);
    for (const ControlCable& cable : design.controlCables)
        for (const Vec2 end : {cable.from, cable.to})
            checkPlace(phrase("An end of the control cable “{}”", cable.name), end);
}

} // namespace

std::vector<Vec2> metalAboveGround(const Design& design) {
    std::vector<Vec2> places;
    forEachObject(design, [&]<class Object>(const Object& object) {
        if constexpr (Metal<Object> && !Plant<Object>)
            for (const Wire& wire : wiresOf(object))
                if (wire.kind == MetalKind::Conductor && wire.a != wire.b &&
                    std::max(wire.a.z, wire.b.z) < wire.radius) {
                    places.push_back(along(wire.a, wire.b, 0.5).plan());
                    return;
                }
    });
    return places;
}

Slips likelySlips(const Design& design) {
    Slips slips;
    for (const auto add : {addSlipsOfFaults, addSlipsOfPaths, addSlipsOfNetwork, addSlipsOfGround,
                           addSlipsOfMetal, addSlipsOfCoverings, addSlipsOfPermeability, addSlipsOfPlaces})
        add(design, slips);
    return slips;
}

} // namespace earthmat
