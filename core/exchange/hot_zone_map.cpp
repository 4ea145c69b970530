#include "core/exchange/hot_zone_map.hpp"

#include "core/base/input_error.hpp"
#include "core/base/text.hpp"
#include "core/geometry/footprint.hpp"

namespace earthmat {

namespace {

Path anticlockwise(Path outline) {
    if (signedArea(outline) < 0)
        std::ranges::reverse(outline);
    return outline;
}

/// Lower ground that an outline surrounds counts as inside it, as it does for a `HotZone`.
std::vector<Path> outerOutlines(const Area& area) {
    Area filled = area;
    for (const Polygon& polygon : area.polygons)
        if (polygon.size() > 1)
            filled = unite(filled, areaWithin(polygon.front()));
    std::vector<Path> outlines;
    outlines.reserve(filled.polygons.size());
    for (const Polygon& polygon : filled.polygons)
        outlines.push_back(anticlockwise(closedPath(polygon.front())));
    return outlines;
}

MapFeature envelopeOf(const std::vector<Case>& cases, double voltage) {
    Area ground;
    for (const Case& one : cases)
        for (const HotZone& zone : one.fault->hotZones) {
            if (zone.voltage != voltage)
                continue;
            // A zone's own outlines do not overlap.
            Area own;
            for (const Path& outline : zone.outlines)
                std::ranges::move(
                    areaWithin({outline.begin(), outline.end() - (isClosed(outline) ? 1 : 0)}).polygons,
                    std::back_inserter(own.polygons));
            ground = ground.empty() ? own : unite(ground, own);
        }
    const Quantity volts = asVoltage(voltage).asGiven();
    MapFeature feature{.name = say("{} contour", volts), .paths = outerOutlines(ground), .voltage = voltage};
    for (const Path& outline : feature.paths)
        feature.area += signedArea(outline);
    feature.description = say("The surface potential reaches {} over {}.", volts, asArea(feature.area));
    return feature;
}

MapFeature gridFeatureOf(const Response& response) {
    // Rods and open runs enclose no ground, and so are drawn this wide on each side, in metres.
    constexpr double halfWidth = 0.25;
    const Area& enclosed = response.ground.enclosed;
    return {.role = MapFeature::Role::Grid,
            .name = say("Earth grid"),
            .paths = outerOutlines(enclosed.empty() ? areaAround(planLines(response.network, 0), halfWidth)
                                                    : enclosed)};
}

MapFeature partyFeatureOf(const ThirdParty& party) {
    Path path = party.points;
    path.erase(std::unique(path.begin(), path.end()), path.end());
    MapFeature feature{.role = MapFeature::Role::ThirdParty,
                       .name = party.name,
                       .description = say(titleIn(thirdPartyKindNames, party.kind)),
                       .paths = {path},
                       .kind = nameIn(thirdPartyKindNames, party.kind).key};
    if (feature.isOutline())
        feature.paths = {anticlockwise(path)};
    return feature;
}

Message coverageOf(const Study& study, const std::vector<Case>& cases) {
    std::vector<Message> names;
    names.reserve(cases.size());
    for (const Case& one : cases)
        names.push_back(caseOf(study, *one.season, *one.fault));
    if (cases.size() < casesOf(study).size())
        return phrase("The contours are only for {}. Other cases may reach farther.", joined(names, "; "));
    return cases.size() == 1
               ? phrase("The contours are for {}.", names.front())
               : phrase("Each contour is the envelope of all {} cases of fault and season.", cases.size());
}

} // namespace

HotZoneMap hotZoneMapOf(const Study& study, const std::vector<Case>& cases, SiteOnMap site) {
    const WordingScope scope(wordingOf(study.design));
    const std::vector<double> asked = contourVoltages(study.design);
    if (asked.empty())
        throw InputError(say("The design asks for no contour. List the voltages under Criteria ▸ Contours."));
    HotZoneMap map{std::move(site),
                   study.design.title.empty() ? std::string(say("Untitled design")) : study.design.title,
                   {say(coverageOf(study, cases))}};
    for (const double voltage : std::set(asked.begin(), asked.end())) {
        if (MapFeature zone = envelopeOf(cases, voltage); !zone.paths.empty())
            map.features.push_back(std::move(zone));
        else
            map.notes.push_back(say("No ground reaches {}.", asVoltage(voltage).asGiven()));
    }
    if (map.features.empty())
        throw InputError(say("There is no contour to export, since no ground reaches {}. {}",
                             asVoltage(std::ranges::min(asked)).asGiven(), map.notes.front()));
    if (MapFeature grid = gridFeatureOf(*study.response); !grid.paths.empty())
        map.features.push_back(std::move(grid));
    std::ranges::transform(study.design.thirdParties, std::back_inserter(map.features), partyFeatureOf);
    map.notes.push_back(
        say("These contours are of the grid alone. Current that leaves through tower footings "
            "and cable sheaths also raises the surface potential along those routes."));
    map.notes.push_back(say("The site lies at {}, in {} ({}).", globeText(map.site.centre()),
                            map.site.system().code(), map.site.system().name()));
    map.accuracy = say(map.site.accuracy());
    return map;
}

} // namespace earthmat
