#pragma once

#include "core/model/objects.hpp"
#include "tests/support/designs.hpp"

namespace earthmat::test {

/// One to three layers, each up to twenty times as resistive or as conductive as the one above.
inline Soil sweptSoil(Dice& dice) {
    Soil soil{{{dice.decades(50, 500)}}};
    for (std::size_t more = dice.below(4) == 0 ? 0 : 1 + dice.below(2); more > 0; --more) {
        soil.layers.back().thickness = dice.decades(0.3, 12);
        soil.layers.push_back({soil.layers.back().resistivity * dice.decades(0.05, 20)});
    }
    return soil;
}

/// By turns: a grid; one with rods; a ring; one with rods; a straight run with or without rods; a group of
/// rods; a plate; and a grid beside a field of piles. Some grids have a fence.
inline Design sweptDesign(unsigned seed) {
    Dice dice(seed);
    Design design = smallMat();
    design.criteria->metalImpedance = MetalImpedance::Never;
    design.soil = sweptSoil(dice);
    design.grids = {};
    const unsigned kind = seed % 8;
    const double depth = dice.between(0.3, 1);
    const double mesh = dice.decades(2.6, 20);
    const bool ring = kind == 2 || kind == 3;
    const auto across = static_cast<double>(ring ? 1 : 2 + dice.below(6));
    const double height = mesh * across;
    const double width =
        ring ? height * dice.between(1, 2) : height + mesh * static_cast<double>(dice.below(7));
    const Rod like{.top = depth, .length = dice.decades(1.2, 15)};
    std::vector<Rod> rods;
    const auto addRod = [&](Vec2 at) { rods.emplace_back(like).at = at; };
    if (kind < 4 || kind == 7) {
        Grid grid = rectangle(width, height, ring ? 1000 : mesh);
        grid.depth = depth;
        design.grids = {grid};
    }
    if (kind == 1 || kind == 3) {
        const std::size_t perSide = 1 + dice.below(ring ? 3 : 5);
        for (std::size_t i = 0; i < perSide; ++i) {
            const double share = static_cast<double>(i) / static_cast<double>(perSide);
            for (const Vec2 at : {Vec2{share * width, 0}, Vec2{width, share * height},
                                  Vec2{width - share * width, height}, Vec2{0, height - share * height}})
                addRod(at);
        }
    }
    if (kind == 4) {
        design.conductors = {conductorThrough({{0, 0}, {width, 0}}, dice.chance(0.3) ? 0.1 : depth)};
        for (std::size_t i = dice.below(3); i > 0; --i)
            addRod({width / static_cast<double>(i), 0});
    }
    if (kind == 5)
        for (std::size_t i = 1 + dice.below(9), columns = 1 + dice.below(3); i-- > 0;) {
            const std::size_t row = i / columns;
            addRod(mesh * Vec2{static_cast<double>(i % columns), static_cast<double>(row)});
        }
    if (kind == 6)
        design.plates = {
            {.size = {dice.between(0.6, 1.2), 0.9}, .depth = 2 * depth, .upright = dice.chance(0.5)}};
    if (kind == 7) {
        const double far = width + dice.decades(12, 90);
        design.pileRows = {{.outline = {{width, 0}, {far, 0}, {far, 30}, {width, 30}}}};
    }
    if (kind < 2 && dice.chance(0.4)) {
        const Box grid{{0, 0}, {width, height}};
        design.fences = {dice.chance(0.5) ? fenceAround(grid.grown(2), "fence")
                                          : fenceAround(grid.grown(-1))};
    }
    design.rods = rods;
    assignIds(design);
    return design;
}

} // namespace earthmat::test
