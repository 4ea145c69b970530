#pragma once

#include "core/assistant/grid_site.hpp"

// Where new conductors can be laid inside a grid. `lines` are those that are there already, and gain the new.

namespace earthmat {

/// Whether all of one line lies on the other.
bool liesAlong(PlanLine line, PlanLine other);

/// A conductor between two places on the grid. It goes the shorter way around whatever must be kept clear,
/// unless one that stays runs through there.
std::vector<PlanLine> trenchesAlong(const GridSite& site, PlanLine line);

/// Conductors that cut a mesh the short way into so many equal parts.
std::vector<PlanLine> trenchesAcross(const GridSite& site, const Area& mesh, int parts);

/// The shortest conductor through a place that meets one of the lines at each end. Empty if there is none.
std::vector<PlanLine> trenchesThrough(const GridSite& site, Vec2 place, const std::vector<PlanLine>& lines);

/// Passes a conductor beside each item of equipment that has none within reach.
void reachEquipment(const GridSite& site, std::vector<PlanLine>& lines);

/// Divides each mesh that is too long or too narrow.
void divideMeshes(const GridSite& site, std::vector<PlanLine>& lines);

} // namespace earthmat
