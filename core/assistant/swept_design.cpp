#include "core/assistant/swept_design.hpp"

#include "core/assistant/fault_changes.hpp"
#include "core/assistant/grid_changes.hpp"
#include "core/assistant/plan_moves.hpp"
#include "core/base/rounding.hpp"
#include "core/editing/patterns.hpp"
#include "core/model/catalogue.hpp"
#include "core/standards/metals.hpp"

namespace earthmat {

namespace {

bool isOfFault(SweptInput input) {
    return input == SweptInput::Current || input == SweptInput::Duration || input == SweptInput::SplitFactor;
}

template <class List>
auto subjectIn(const List& list, const Sweep& sweep) {
    return std::ranges::find_if(
        list, [&](const auto& one) { return sweep.subject.empty() || one.name == sweep.subject; });
}

/// A well is drilled to a depth of its own.
bool isSwept(const Design& design, const Rod& rod) {
    return rod.electrode == mainElectrode && !rod.well && !rod.locked && isOpenToAssistant(design, rod);
}

bool isOnPerimeter(const GridSite& site, const Rod& rod) {
    return isSwept(site.fixed, rod) && distance(rod.at, site.nearestOnOutline(rod.at)) < 0.5;
}

/// 3 m, or 10 ft, if there are no rods.
double meanRodLength(const Design& design) {
    double sum = 0;
    int count = 0;
    for (const Rod& rod : design.rods)
        if (isSwept(design, rod)) {
            sum += rod.length;
            ++count;
        }
    return count > 0 ? toMicrometre(sum / count) : design.display.units == Units::Us ? 10 * metresPerFoot : 3;
}

double meanSpacing(const GridSite& site, const Design& design) {
    const Network network = buildNetwork(wiresWithoutLeads(atStage(design)));
    double length = 0;
    for (const Branch& branch : network.branches)
        if (const Vec2 a = network.nodes[branch.from].plan(), b = network.nodes[branch.to].plan();
            branch.electrode == 0 && branch.kind == MetalKind::Conductor && distance(a, b) > weldDistance)
            for (const PlanLine inner : stretchesOf({a, b}, site.enclosed))
                length += distance(inner.a, inner.b);
    // Each conductor of the outline serves a mesh on one side only.
    for (const Path& outline : site.outlines)
        length += lengthOf(outline) / 2;
    return 2 * site.area.size() / length;
}

/// The rods stay where they are, and are tied in where the new conductors miss them.
Design withEvenSpacing(const Design& design, double spacing) {
    Design given = design;
    changeOpenMetal<Rod>(given, [](Rod& rod) { rod.locked = true; });
    given.search.largestMesh.reset();
    given.search.relaxed.insert({Practice::MeshLength, Practice::MeshProportions, Practice::EquipmentReach});
    const GridSite site(given);
    GridPlan plan{.usesBreaks = false, .ringsKeepOuts = false};
    for (const std::size_t axis : {0, 1})
        plan = withStrips(site, plan, axis,
                          static_cast<std::size_t>(std::ceil(site.size.at(axis) / spacing - 1e-6)));
    Design spaced = designOf(site, plan);
    spaced.search = design.search;
    return spaced;
}

Design withPerimeterRods(const GridSite& site, Design design, int count) {
    const Rod pattern = site.rodAt({}, meanRodLength(design));
    design.rods.edit([&](std::vector<Rod>& rods) {
        std::erase_if(rods, std::bind_front(isOnPerimeter, std::cref(site)));
        for (const Rod& rod : rodsByCount(std::ranges::max(site.outlines, {}, lengthOf), count, pattern))
            if (!site.keepOut.contains(rod.at))
                rods.push_back(rod);
    });
    return design;
}

/// A strip keeps its thickness.
Section sectionOfArea(const Section& like, double area) {
    if (const Strip* strip = std::get_if<Strip>(&like))
        return Strip{1e-6 * area / strip->thickness, strip->thickness};
    return Round{diameterOfArea(area)};
}

Design withFaultsSwept(Design design, const Sweep& sweep, double value) {
    for (Fault& fault : design.faults)
        if (sweep.subject.empty() || fault.name == sweep.subject) {
            if (sweep.input == SweptInput::SplitFactor)
                fault.splitFactor = value;
            else
                fault = sweep.input == SweptInput::Current ? withCurrent(fault, value)
                                                           : withDuration(fault, value);
        }
    if (!sweep.subject.empty())
        design.faults = faultAlone(*subjectIn(design.faults, sweep), design);
    return design;
}

} // namespace

std::vector<std::string> subjectsOf(const Design& design, SweptInput input) {
    std::vector<std::string> names;
    if (isOfFault(input))
        std::ranges::transform(design.faults, std::back_inserter(names), &Fault::name);
    if (input == SweptInput::SeasonDepth)
        std::ranges::transform(design.seasons, std::back_inserter(names), &Season::name);
    return names;
}

Message obstacleToSweep(const Design& design, const Sweep& sweep) {
    if (!sweep.subject.empty() && std::ranges::count(subjectsOf(design, sweep.input), sweep.subject) == 0)
        return phrase("The design has nothing named “{}” with that input.", sweep.subject);
    bool hasOpenConductor = false;
    Design probed = atStage(design);
    changeOpenMetal<Grid, Conductor, EarthRing>(probed, [&](const auto&) { hasOpenConductor = true; });
    switch (sweep.input) {
    case SweptInput::Spacing:
    case SweptInput::RodCount:
        if (const std::string obstacle = obstacleOfStage(design); !obstacle.empty())
            return verbatim(obstacle);
        return GridSite(design).area.empty() ? phrase("The main electrode encloses no area.") : Message();
    case SweptInput::Depth:
    case SweptInput::ConductorSize:
        return hasOpenConductor ? Message() : phrase("The design has no new conductor that is not locked.");
    case SweptInput::RodLength:
        return std::ranges::any_of(probed.rods, std::bind_front(isSwept, std::cref(design)))
                   ? Message()
                   : phrase("The design has no new rod that is not locked.");
    case SweptInput::Current:
    case SweptInput::Duration:
    case SweptInput::SplitFactor:
        if (design.faults.empty())
            return phrase("The design has no fault.");
        return sweep.input == SweptInput::SplitFactor && subjectIn(design.faults, sweep)->usesNetwork()
                   ? phrase("The network works out the split of this fault's current.")
                   : Message();
    case SweptInput::SurfaceThickness:
    case SweptInput::SurfaceResistivity:
        return design.surface ? Message() : phrase("The design has no surface layer.");
    case SweptInput::TopResistivity:
        return design.soil.layers.empty() ? phrase("The design has no soil model.") : Message();
    case SweptInput::SeasonDepth:
        break;
    }
    return design.seasons.empty() ? phrase("The design has no seasons.") : Message();
}

double presentValueOf(const Design& design, const Sweep& sweep) {
    switch (sweep.input) {
    case SweptInput::Spacing:
        return meanSpacing(GridSite(design), design);
    case SweptInput::Depth:
        return GridSite(design).depth();
    case SweptInput::ConductorSize:
        return crossSectionOf(GridSite(design).wire.section);
    case SweptInput::RodLength:
        return meanRodLength(design);
    case SweptInput::RodCount:
        return static_cast<double>(
            std::ranges::count_if(design.rods, std::bind_front(isOnPerimeter, GridSite(design))));
    case SweptInput::Current:
        return subjectIn(design.faults, sweep)->nominalCurrent();
    case SweptInput::Duration:
        return subjectIn(design.faults, sweep)->duration;
    case SweptInput::SplitFactor:
        return subjectIn(design.faults, sweep)->splitFactor;
    case SweptInput::SurfaceThickness:
        return design.surface.value().thickness;
    case SweptInput::SurfaceResistivity:
        return design.surface.value().resistivity;
    case SweptInput::TopResistivity:
        return design.soil.layers.front().resistivity;
    case SweptInput::SeasonDepth:
        break;
    }
    return subjectIn(design.seasons, sweep)->depth;
}

Sweep usualSweep(const Design& design, SweptInput input, const std::string& subject) {
    const Range& range = factsOf(input).range;
    Sweep sweep{.input = input, .from = range.lowest, .to = range.highest, .points = 7, .subject = subject};
    if (!obstacleToSweep(design, sweep).empty())
        return sweep;
    const double unit = shownUnit(quantityOf(input, 0).measurand, design.display.units).size;
    const double present = presentValueOf(design, sweep);
    if (input == SweptInput::RodCount)
        return {input, 0, std::min(range.highest, 12 * std::ceil(std::max(present, 12.0) / 6)), 7};
    if (input == SweptInput::SplitFactor)
        return {.input = input, .from = 0.1, .to = 1, .points = 10, .subject = subject};
    const double half = toFigures(present / unit / 2, 2) * unit;
    sweep.from = std::clamp(toMicrometre(half), range.lowest, range.highest / 4);
    sweep.to = std::min(4 * sweep.from, range.highest);
    return sweep;
}

std::vector<double> valuesOf(const Sweep& sweep) {
    std::vector<double> values;
    for (int i = 0; i < sweep.points; ++i) {
        const double value = std::lerp(sweep.from, sweep.to, static_cast<double>(i) / (sweep.points - 1));
        values.push_back(sweep.input == SweptInput::RodCount ? std::round(value) : toFigures(value, 9));
    }
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

Design sweptTo(const Design& design, const Sweep& sweep, double value) {
    Design swept = design;
    switch (sweep.input) {
    case SweptInput::Spacing:
        return withEvenSpacing(design, value);
    case SweptInput::Depth:
        return withGridAt(GridSite(design), design, value);
    case SweptInput::ConductorSize: {
        const GridSite site(design);
        return withConductorSize(site, design, sectionOfArea(site.wire.section, value));
    }
    case SweptInput::RodLength:
        changeOpenMetal<Rod>(swept, [&](Rod& rod) { rod.length = rod.well ? rod.length : value; });
        break;
    case SweptInput::RodCount:
        return withPerimeterRods(GridSite(design), design, static_cast<int>(value));
    case SweptInput::Current:
    case SweptInput::Duration:
    case SweptInput::SplitFactor:
        return withFaultsSwept(design, sweep, value);
    case SweptInput::SurfaceThickness:
        swept.surface.value().thickness = value;
        break;
    case SweptInput::SurfaceResistivity:
        swept.surface.value().resistivity = value;
        break;
    case SweptInput::TopResistivity:
        swept.soil.layers.front().resistivity = value;
        break;
    case SweptInput::SeasonDepth:
        for (Season& season : swept.seasons)
            season.depth = sweep.subject.empty() || season.name == sweep.subject ? value : season.depth;
        break;
    }
    return swept;
}

Quantity quantityOf(SweptInput input, double value) {
    if (input == SweptInput::SurfaceThickness)
        return {value, Measurand::CoverDepth};
    const std::string_view unit = factsOf(input).range.unit;
    return unit == "s"                     ? Quantity{value, Measurand::Duration}.alone()
           : unit == "Ω·m"                 ? Quantity{value, Measurand::Resistivity}.alone()
           : input == SweptInput::RodCount ? asNumber(value)
                                           : quantityIn(value, unit);
}

} // namespace earthmat
