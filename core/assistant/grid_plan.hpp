#pragma once

#include "core/assistant/grid_site.hpp"

namespace earthmat {

/// The choices that make one layout of a site, before they are rounded.
struct GridPlan {
    /// Along each axis, the relative widths of the strips between conductors.
    std::array<std::vector<double>, 2> widths{{{1}, {1}}};
    /// A conductor that comes near to one of the site's breaks is put on it.
    bool usesBreaks = true;
    bool ringsKeepOuts = true;
    /// One that is not on the outline goes to the nearest crossing.
    std::vector<Vec2> rods;
    double rodLength = 3;
    /// Those of `rods` that have the longest length allowed.
    std::vector<Vec2> longRods;

    // Each of these is as drawn unless it is set.
    std::optional<double> depth;
    std::optional<Section> section;
    std::optional<double> surfacing;
    bool backfill = false;
    int gradingRings = 0;
    /// The length laid along each of the site's routes.
    std::vector<double> counterpoises;

    /// How many of those it changes.
    int changes() const { return depth.has_value() + section.has_value() + surfacing.has_value() + backfill; }
};

/// The fewest strips along an axis that the largest mesh allows, and the most that are worth trying.
std::pair<std::size_t, std::size_t> stripRange(const GridSite& site, std::size_t axis);

/// The fewest strips along an axis that keep the meshes in proportion, beside so many along the other.
std::size_t stripsInProportion(const GridSite& site, std::size_t axis, std::size_t others);

/// Where its conductors cross an axis, both edges included.
std::vector<double> stationsOf(const GridSite& site, const GridPlan& plan, std::size_t axis);

/// Where its inner conductors cross, off any keep-out area.
std::vector<Vec2> crossingsOf(const GridSite& site, const GridPlan& plan);

/// The site's design with the plan's metal.
Design designOf(const GridSite& site, const GridPlan& plan);

// Kept for programs that were written against version 1.
using MatPlan = GridPlan;

} // namespace earthmat
