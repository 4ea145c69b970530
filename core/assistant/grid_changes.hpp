#pragma once

#include "core/assistant/grid_site.hpp"

// Changes to a whole grid, which both the remedies and the optimiser make. They touch only the metal that is
// open to the assistant.

namespace earthmat {

/// Calls `change` for each object of these kinds on the main electrode that the assistant may change.
template <class... Kinds, class Change>
void changeOpenMetal(Design& design, Change change) {
    editObjects(design, allIds(design), [&]<class Object>(Object& object) {
        if constexpr ((std::is_same_v<Object, Kinds> || ...)) {
            if constexpr (std::is_same_v<Object, Conductor>)
                if (!object.runsOn.empty())
                    return;
            if constexpr (requires { object.locked; })
                if (object.locked)
                    return;
            if (object.electrode == mainElectrode && isOpenToAssistant(design, object))
                change(object);
        }
    });
}

/// Below the frost and into better soil where there are such, and otherwise in even steps; the least first.
std::vector<double> depthsToTry(const GridSite& site);

/// What lies at the grid's depth goes to another, with the rods and the feet of the risers. Where it was
/// joined to metal that stays, a short upright conductor keeps the joint.
Design withGridAt(const GridSite& site, Design design, double depth);

/// The catalogue's sizes of the grid's metal and shape, from a quarter to four times its own; the least
/// first.
std::vector<Section> sizesToTry(const GridSite& site);

/// In place of the grid's commonest size.
Design withConductorSize(const GridSite& site, Design design, const Section& section);

/// The bare rods are set in bentonite.
Design withBackfill(Design design);

/// The thicknesses of surface layer that are usual and are more than the design has; the least first.
std::vector<double> surfacingToTry(const Design& design);

/// Of the design's own material, if it has a surface layer.
Design withSurfacing(Design design, double thickness);

/// 1 m, or 3 ft.
double ringStepOf(const Design& design);

/// Each is a step farther out than the last and deeper, and is tied to it at its corners. Nothing if one
/// would cross ground that is kept clear.
std::optional<Design> withGradingRings(const GridSite& site, Design design, int count);

/// Along the first `length` of one of the site's routes.
Design withCounterpoise(const GridSite& site, Design design, const CounterpoiseRoute& route, double length);

} // namespace earthmat
