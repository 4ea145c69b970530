#pragma once

#include "core/assessment/cases.hpp"
#include "core/exchange/map_system.hpp"

namespace earthmat {

/// One named thing on the map, in the plan's coordinates.
struct MapFeature {
    enum class Role { HotZone, Grid, ThirdParty };

    Role role = Role::HotZone;
    std::string name;
    std::string description;
    /// At least one. A single point, one open route, or closed outlines that run anticlockwise.
    std::vector<Path> paths;
    /// Of a hot zone, in volts and in square metres.
    double voltage = 0;
    double area = 0;
    /// Of a third party: the key of its kind.
    std::string_view kind;

    bool isPoint() const { return paths.front().size() == 1; }
    bool isOutline() const { return paths.front().size() > 3 && isClosed(paths.front()); }
};

/// A site's hot zones, with its grid and the third parties around it.
struct HotZoneMap {
    SiteOnMap site;
    std::string title;
    /// Sentences on which cases it covers, what it leaves out and where it lies.
    std::vector<std::string> notes;
    /// A sentence for the files that are in latitude and longitude.
    std::string accuracy;
    /// The hot zones come first, from the lowest voltage up.
    std::vector<MapFeature> features;
};

/// Each contour takes in all ground that reaches its voltage in any of the cases, of which there must be one.
/// Throws InputError if no contour is asked for or reached.
HotZoneMap hotZoneMapOf(const Study& study, const std::vector<Case>& cases, SiteOnMap site);

} // namespace earthmat
