#include "core/model/validation.hpp"

#include "core/base/input_error.hpp"
#include "core/base/text.hpp"
#include "core/model/objects.hpp"
#include "core/model/ranges.hpp"

#include <fmt/core.h>

#include <cctype>

namespace earthmat {

namespace {

void require(const Range& range, std::optional<double> value, const std::string& place, const char* key) {
    if (!value)
        return;
    if (const auto objection = range.objection(*value))
        throw InputError(place + key, *objection);
}

template <class List, class Check>
void checkEach(const List& list, const std::string& place, Check check) {
    for (std::size_t i = 0; i < list.size(); ++i)
        check(list[i], fmt::format("{}[{}]", place, i));
}

void checkPlace(Vec2 point, const std::string& place) {
    require(ranges::coordinate, point.x, place, "");
    require(ranges::coordinate, point.y, place, "");
}

void checkDepth(double depth, const std::string& place, const char* key) {
    if (depth < 0)
        throw InputError(
            place + key,
            fmt::format("a depth of {} m is above ground; depth is positive downward", plainText(depth)));
    require(ranges::depth, depth, place, key);
}

void checkElectrode(const std::string& name, const std::string& place) {
    std::string folded;
    for (const unsigned char letter : name)
        if (!std::isspace(letter))
            folded += static_cast<char>(std::tolower(letter));
    // Pasted text brings no-break and zero-width spaces with it.
    for (const std::string_view space : {"\u00a0", "\u200b"})
        while (folded.find(space) != std::string::npos)
            folded.erase(folded.find(space), space.size());
    if (folded.empty())
        throw InputError(place, "the electrode's name is empty");
    if (folded == mainElectrode && name != mainElectrode)
        throw InputError(place, fmt::format(R"("{}" would float apart from "main"; write "main" to bond it, )"
                                            "or choose a distinct name",
                                            name));
}

template <class Object>
void checkMetal(const Object& object, const std::string& place) {
    if (const auto* round = std::get_if<Round>(&object.section))
        require(ranges::diameter, round->diameter, place, ".diameter");
    if (const auto* strip = std::get_if<Strip>(&object.section)) {
        require(ranges::stripWidth, strip->width, place, ".strip[0]");
        require(ranges::stripThickness, strip->thickness, place, ".strip[1]");
    }
    checkElectrode(object.electrode, place + ".electrode");
}

void checkOutline(const std::vector<Vec2>& outline, const std::string& place) {
    if (outline.size() < 3)
        throw InputError(place, "an outline needs at least three corners");
    checkEach(outline, place, checkPlace);
    const auto corner = [&](std::size_t i) { return outline[i % outline.size()]; };
    // A sliver's width, so that sides which only touch or overshoot a corner do not count as crossing.
    const auto straddles = [](Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
        const double slack = 0.01 * distance(a, b);
        const double first = cross(b - a, c - a);
        const double second = cross(b - a, d - a);
        return std::min(first, second) < -slack && std::max(first, second) > slack;
    };
    double twiceArea = 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        twiceArea += cross(corner(i) - corner(0), corner(i + 1) - corner(0));
        for (std::size_t j = i + 2; j < outline.size(); ++j)
            if (straddles(corner(i), corner(i + 1), corner(j), corner(j + 1)) &&
                straddles(corner(j), corner(j + 1), corner(i), corner(i + 1)))
                throw InputError(place,
                                 fmt::format("the outline crosses itself: the sides from {} and from {}",
                                             placeText(corner(i)), placeText(corner(j))));
    }
    if (std::abs(twiceArea) < 1e-3)
        throw InputError(place, "the outline encloses no area");
}

void checkGrid(const Grid& grid, const std::string& place) {
    checkOutline(grid.outline, place + ".outline");
    require(ranges::spacing, grid.spacing.x, place, ".spacing[0]");
    require(ranges::spacing, grid.spacing.y, place, ".spacing[1]");
    const Box box = boundsOf(grid.outline);
    if (std::max(box.width() / grid.spacing.x, box.height() / grid.spacing.y) > ranges::mostGridLines)
        throw InputError(
            place + ".spacing",
            fmt::format("the grid has more than the limit of {} conductors each way", ranges::mostGridLines));
    checkDepth(grid.depth, place, ".depth");
    checkMetal(grid, place);
}

void checkConductor(const Conductor& conductor, const std::string& place) {
    if (conductor.points.size() < 2)
        throw InputError(place + ".points", "a conductor needs at least two points");
    checkEach(conductor.points, place + ".points", [](Vec3 point, const std::string& pointPlace) {
        checkPlace(point.plan(), pointPlace);
        checkDepth(point.z, pointPlace, "");
    });
    checkMetal(conductor, place);
}

void checkRod(const Rod& rod, const std::string& place) {
    checkPlace(rod.at, place + ".at");
    checkDepth(rod.top, place, ".top");
    require(ranges::rodLength, rod.length, place, ".length");
    if (const auto objection = ranges::depth.objection(rod.top + rod.length))
        throw InputError(place, "the depth of the rod's tip " + *objection);
    checkMetal(rod, place);
}

void checkLayout(const Design& design) {
    checkEach(design.grids, "grids", checkGrid);
    checkEach(design.conductors, "conductors", checkConductor);
    checkEach(design.rods, "rods", checkRod);

    std::set<std::string> probeNames;
    checkEach(design.probes, "probes", [&](const Probe& probe, const std::string& place) {
        checkPlace(probe.at, place + ".at");
        if (!probeNames.insert(probe.name).second)
            throw InputError(place + ".name", fmt::format(R"(another probe is named "{}")", probe.name));
    });

    ObjectIds ids;
    forEachObject(design, [&](const auto& object) {
        if (!object.id.empty() && !ids.insert(object.id).second)
            throw InputError("id", fmt::format(R"(two objects have the id "{}")", object.id));
    });

    Design metal = design;
    metal.probes = {};
    if (const Box box = boundsOf(metal); !box.empty() && box.longerSide() > ranges::largestSite)
        throw InputError(
            fmt::format("the metal spreads from {} to {}, past the limit of {} m; check the units "
                        "and look for a stray object",
                        placeText(box.low), placeText(box.high), plainText(ranges::largestSite)));
}

void checkSoil(const Soil& soil) {
    if (soil.layers.size() > ranges::mostLayers)
        throw InputError("soil.layers", fmt::format("{} layers are more than the limit of {}",
                                                    soil.layers.size(), ranges::mostLayers));
    checkEach(soil.layers, "soil.layers", [&](const SoilLayer& layer, const std::string& place) {
        require(ranges::resistivity, layer.resistivity, place, ".resistivity");
        const bool bottom = &layer == &soil.layers.back();
        if (bottom && layer.thickness)
            throw InputError(place + ".thickness",
                             "the bottom layer has no end; remove its thickness or add the layer below it");
        if (!bottom && !layer.thickness)
            throw InputError(place, R"("thickness" is missing; only the bottom layer has none)");
        require(ranges::layerThickness, layer.thickness, place, ".thickness");
    });
}

void checkFault(const Fault& fault, const std::string& place, bool hasParallelPaths) {
    if (fault.feeds.empty())
        require(ranges::current, fault.current, place, ".current");
    checkEach(fault.feeds, place + ".feeds", [](const Feed& feed, const std::string& feedPlace) {
        require(ranges::current, feed.current, feedPlace, ".current");
        require(ranges::share, feed.reductionFactor, feedPlace, ".reduction_factor");
        require(ranges::phaseAngle, feed.reductionAngle, feedPlace, ".reduction_angle");
    });
    require(ranges::splitFactor, fault.splitFactor, place, ".split_factor");
    if (fault.splitFactor < 1 && (hasParallelPaths || !fault.feeds.empty()))
        throw InputError(
            place + ".split_factor",
            "a split factor below 1 beside feeds or parallel paths counts the same relief twice");
    require(ranges::growthFactor, fault.growthFactor, place, ".growth_factor");
    require(ranges::xOverR, fault.xOverR, place, ".x_over_r");
    require(ranges::duration, fault.duration, place, ".duration");
    require(ranges::duration, fault.shockDuration, place, ".shock_duration");
    require(ranges::duration, fault.backupDuration, place, ".backup_duration");
}

void checkCriteria(const Criteria& criteria) {
    if (criteria.bodyKg != 50 && criteria.bodyKg != 70)
        throw InputError("criteria.body_kg", fmt::format("must be 50 or 70, not {}", criteria.bodyKg));
    require(ranges::reach, criteria.reach, "criteria", ".reach");
    require(ranges::additionalResistance, criteria.additionalResistance, "criteria",
            ".additional_resistance");
    if (criteria.contours)
        checkEach(*criteria.contours, "criteria.contours",
                  [](double volts, const std::string& place) { require(ranges::voltage, volts, place, ""); });
}

void checkRecords(const Design& design) {
    checkEach(design.risks, "risks", [](const Risk& risk, const std::string& place) {
        require(ranges::amount, risk.faultRate, place, ".fault_rate");
        require(ranges::share, risk.fibrillation, place, ".fibrillation");
        require(ranges::amount, risk.exposure, place, ".exposure");
        require(ranges::amount, risk.people, place, ".people");
        require(ranges::amount, risk.years, place, ".years");
        require(ranges::amount, risk.valueOfLife, place, ".value_of_life");
    });
    checkEach(design.earthTests, "earth_tests", [](const EarthTest& test, const std::string& place) {
        require(ranges::amount, test.currentProbe, place, ".current_probe");
    });
}

} // namespace

void validate(const Design& design) {
    require(ranges::frequency, design.frequency, "frequency", "");
    checkSoil(design.soil);
    if (design.surface) {
        require(ranges::surfaceResistivity, design.surface->resistivity, "surface", ".resistivity");
        require(ranges::surfaceThickness, design.surface->thickness, "surface", ".thickness");
        require(ranges::margin, design.surface->margin, "surface", ".margin");
    }
    checkLayout(design);
    checkEach(design.faults, "faults", [&](const Fault& fault, const std::string& place) {
        checkFault(fault, place, !design.parallelPaths.empty());
    });
    checkEach(design.parallelPaths, "parallel_paths", [](const ParallelPath& path, const std::string& place) {
        require(ranges::impedance, path.impedance, place, ".impedance");
        require(ranges::phaseAngle, path.angle, place, ".angle");
        require(ranges::count, path.count, place, ".count");
    });
    if (design.criteria)
        checkCriteria(*design.criteria);
    checkRecords(design);
}

} // namespace earthmat
