#pragma once

#include "core/assistant/aims.hpp"
#include "core/assistant/grid_site.hpp"

// The kinds of remedy. Each makes proposals, and none is judged here. Their titles are in the wording that is
// in force.

namespace earthmat {

struct Proposal {
    std::string title;
    Design design;
    /// All its surfacing is new, not only what is added.
    bool relaysSurfacing = false;
    /// What the designer must look into before taking it; empty if nothing.
    std::string caution;
};

struct Cure {
    /// For scripts.
    std::string key;
    /// A stronger proposal in each round from 0, given the study of the last; nothing when there are no more.
    std::function<std::optional<Proposal>(int round, const Study& last)> propose;
};

/// Conductors, rods, rings, depth and backfill. The cures refer to the study and the site. The study may be
/// of only some cases, so the soil and the seasons are those of the site.
std::vector<Cure> metalCures(const Study& failing, const GridSite& site);

Cure sizeCure();

/// What lowers the voltage drop along the conductors. None unless they were solved with their impedance.
std::vector<Cure> impedanceCures(const Study& failing, const GridSite& site);

/// Why no larger conductor is among those, where one might be expected; otherwise empty.
std::string whyNotLargerConductor(const Study& failing);

/// Whether a size is one of the design's own, or is named in its units.
bool isInUnits(const Stock& stock, const Design& design);

/// The catalogue's least size of this shape that has so many mm², or else a round one.
Section nextSizeUp(const Design& design, StockUse use, const Section& like, double needed);

/// Fences, surfacing and access.
std::vector<Cure> siteCures(const Study& failing, const GridSite& site);

} // namespace earthmat
