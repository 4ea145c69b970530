#pragma once

// The drawn objects that are metal, and the sizes that they come in.

#include "core/model/design.hpp"
#include "core/model/fields/shapes.hpp"

namespace earthmat::fields {

inline constexpr Property<Section, double> roundSection{
    [](const Section& section) { return std::get<Round>(section).diameter; },
    [](Section& section, const double& diameter) { section = Round{diameter}; }};

inline constexpr Property<Section, double> tubeWall{
    [](const Section& section) {
        const auto* round = std::get_if<Round>(&section);
        return round != nullptr ? round->wall : 0;
    },
    [](Section& section, const double& wall) { std::get<Round>(section).wall = wall; }};

inline constexpr Property<Section, std::optional<Strip>> stripSection{
    [](const Section& section) {
        const auto* strip = std::get_if<Strip>(&section);
        return strip != nullptr ? std::optional(*strip) : std::nullopt;
    },
    [](Section& section, const std::optional<Strip>& strip) { section = strip.value_or(Strip{}); }};

constexpr auto fieldsOf(Of<Section>) {
    constexpr auto sides = row(marked("[width, thickness]"), cell(&Strip::width, ranges::stripWidth),
                               cell(&Strip::thickness, ranges::stripThickness));
    return std::tuple{
        either(std::tuple(field("diameter", roundSection, ranges::diameter).required(),
                          field("wall", tubeWall, ranges::wall)),
               field("strip", stripSection, sides)),
    };
}

constexpr auto fieldsOf(Of<Covering>) {
    return std::tuple{
        field("resistivity", &Covering::resistivity, ranges::coveringResistivity).required(),
        field("thickness", &Covering::thickness, ranges::coveringThickness).required(),
        field("name", &Covering::name),
        field("withstand", &Covering::withstand, ranges::voltage),
    };
}

constexpr auto fieldsOf(Of<Works>) {
    return std::tuple{
        field("status", &Works::status, oneOf(workStatusNames)),
        field("owner", &Works::owner),
    };
}

constexpr auto fieldsOf(Of<Grid>) {
    using Counts = std::array<int, 2>;
    constexpr auto counts = row(marked("[along x, along y]"), cell(element<Counts, 0>, ranges::gridCount),
                                cell(element<Counts, 1>, ranges::gridCount));
    return std::tuple{
        field("id", &Grid::id, Id{}).alwaysWritten(),
        field("outline", &Grid::outline, planPlace).required(),
        either(field("spacing", &Grid::spacing, pairOf(marked("[x, y]"), ranges::spacing)).required(),
               field("count", &Grid::count, counts)),
        field("angle", &Grid::angle, ranges::angle),
        field("edge_ratio", &Grid::edgeRatio, ranges::edgeRatio),
        field("depth", &Grid::depth, Depth{}).required(),
        inlined(&Grid::section),
        field("electrode", &Grid::electrode).alwaysWritten(),
        field("material", &Grid::material, oneOf(materialNames)),
        field("locked", &Grid::locked),
        field("covering", &Grid::covering),
        field("permeability", &Grid::permeability, ranges::permeability),
        inlined(&Grid::works),
        field("name", &Grid::name),
        field("layer", &Grid::layer),
    };
}

constexpr auto fieldsOf(Of<Conductor>) {
    return std::tuple{
        field("id", &Conductor::id, Id{}).alwaysWritten(),
        field("points", &Conductor::points, buriedPlace).required(),
        inlined(&Conductor::section),
        field("electrode", &Conductor::electrode).alwaysWritten(),
        field("material", &Conductor::material, oneOf(materialNames)),
        field("locked", &Conductor::locked),
        field("covering", &Conductor::covering),
        field("permeability", &Conductor::permeability, ranges::permeability),
        field("insulated", &Conductor::insulated),
        field("runs_on", &Conductor::runsOn, oneOf(conductorEndNames)),
        field("touch_limit", &Conductor::touchLimit, ranges::voltage),
        inlined(&Conductor::works),
        field("name", &Conductor::name),
        field("layer", &Conductor::layer),
        field("use", &Conductor::use, oneOf(conductorUseNames)),
    };
}

constexpr auto fieldsOf(Of<EarthRing>) {
    return std::tuple{
        field("id", &EarthRing::id, Id{}).alwaysWritten(),
        field("at", &EarthRing::at, planPlace).required(),
        field("radius", &EarthRing::radius, Radius{}).required(),
        field("depth", &EarthRing::depth, Depth{}).required(),
        inlined(&EarthRing::section),
        field("electrode", &EarthRing::electrode).alwaysWritten(),
        field("material", &EarthRing::material, oneOf(materialNames)),
        field("covering", &EarthRing::covering),
        field("permeability", &EarthRing::permeability, ranges::permeability),
        inlined(&EarthRing::works),
        field("name", &EarthRing::name),
        field("layer", &EarthRing::layer),
    };
}

constexpr auto fieldsOf(Of<Rod>) {
    return std::tuple{
        field("id", &Rod::id, Id{}).alwaysWritten(),
        field("at", &Rod::at, planPlace).required(),
        field("top", &Rod::top, Depth{}).required(),
        field("length", &Rod::length, ranges::rodLength).required(),
        inlined(&Rod::section),
        field("electrode", &Rod::electrode).alwaysWritten(),
        field("material", &Rod::material, oneOf(materialNames)),
        field("locked", &Rod::locked),
        field("well", &Rod::well),
        field("covering", &Rod::covering),
        field("permeability", &Rod::permeability, ranges::permeability),
        inlined(&Rod::works),
        field("name", &Rod::name),
        field("layer", &Rod::layer),
    };
}

constexpr auto fieldsOf(Of<Plate>) {
    return std::tuple{
        field("id", &Plate::id, Id{}).alwaysWritten(),
        field("at", &Plate::at, planPlace).required(),
        field("size", &Plate::size, pairOf(marked("[width, height]"), ranges::plateSide)).required(),
        field("depth", &Plate::depth, Depth{}).required(),
        field("upright", &Plate::upright).alwaysWritten(),
        field("angle", &Plate::angle, ranges::angle).alwaysWritten(),
        field("electrode", &Plate::electrode).alwaysWritten(),
        field("material", &Plate::material, oneOf(materialNames)),
        inlined(&Plate::works),
        field("name", &Plate::name),
        field("layer", &Plate::layer),
    };
}

inline Gate blankOf(Of<Gate>) {
    return {.leaves = 1};
}

constexpr auto fieldsOf(Of<Gate>) {
    return std::tuple{
        field("at", &Gate::at, planPlace).required(),
        field("width", &Gate::width, ranges::gateWidth).required(),
        field("opens", &Gate::opens, oneOf(gateSwingNames)).required(),
        field("leaves", &Gate::leaves, Range{1, 2}).alwaysWritten(),
    };
}

constexpr auto fieldsOf(Of<FenceGrading>) {
    return std::tuple{
        field("offset", &FenceGrading::offset, ranges::offset).alwaysWritten(),
        field("depth", &FenceGrading::depth, Depth{}).required(),
        inlined(&FenceGrading::section),
        field("material", &FenceGrading::material, oneOf(materialNames)),
    };
}

constexpr auto fieldsOf(Of<FenceRail>) {
    return std::tuple{
        inlined(&FenceRail::section),
        field("material", &FenceRail::material, oneOf(materialNames)),
    };
}

constexpr auto fieldsOf(Of<FenceBonds>) {
    return std::tuple{
        field("interval", &FenceBonds::interval, ranges::bondInterval).required(),
        inlined(&FenceBonds::section),
        field("material", &FenceBonds::material, oneOf(materialNames)),
        field("rod_length", &FenceBonds::rodLength, ranges::pileLength),
    };
}

constexpr auto fieldsOf(Of<Fence>) {
    return std::tuple{
        field("id", &Fence::id, Id{}).alwaysWritten(),
        field("name", &Fence::name).required(),
        field("points", &Fence::points, planPlace).required(),
        field("post_spacing", &Fence::postSpacing, ranges::postSpacing).required(),
        field("post_depth", &Fence::postDepth, ranges::postDepth).required(),
        field("post_diameter", &Fence::postDiameter, ranges::diameter).required(),
        field("electrode", &Fence::electrode).alwaysWritten(),
        field("gates", &Fence::gates),
        field("grading", &Fence::grading),
        field("rail", &Fence::rail),
        inlined(&Fence::works),
        field("layer", &Fence::layer),
        field("kind", &Fence::kind, oneOf(fenceKindNames)),
        field("bonds", &Fence::bonds),
    };
}

constexpr auto fieldsOf(Of<Bond>) {
    return std::tuple{
        field("id", &Bond::id, Id{}).alwaysWritten(),
        field("points", &Bond::points, planPlace).required(),
        field("height", &Bond::height, ranges::bondHeight).alwaysWritten(),
        inlined(&Bond::section),
        field("electrode", &Bond::electrode).alwaysWritten(),
        field("material", &Bond::material, oneOf(materialNames)),
        field("permeability", &Bond::permeability, ranges::permeability),
        inlined(&Bond::works),
        field("name", &Bond::name),
        field("layer", &Bond::layer),
    };
}

inline Stock blankOf(Of<Stock>) {
    return {.material = Material::NotGiven};
}

constexpr auto fieldsOf(Of<Stock>) {
    return std::tuple{
        field("name", &Stock::name).required(),
        field("use", &Stock::use, oneOf(stockUseNames)).required(),
        inlined(&Stock::section),
        field("material", &Stock::material, oneOf(materialNames)),
    };
}

} // namespace earthmat::fields
