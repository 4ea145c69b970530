#include "core/assessment/standing.hpp"

#include "core/assessment/floors.hpp"
#include "core/assessment/ground_plan.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

double creditOf(const Design& design) {
    return design.criteria ? earthmat::creditOf(*design.criteria) : 0;
}

/// The site's additional resistance is for its surfacing and within its fence. With neither drawn, it is for
/// everywhere.
bool creditsAllGround(const Design& design) {
    return !design.surface && design.fences.empty();
}

ieee80::Underfoot underfootOf(const Design& design, const std::optional<Surfacing>& surfacing) {
    return rulesOf(design).underfoot(design.soil, surfacing);
}

/// Of the bare soil or the site's surface layer.
Message siteGroundName(const Design& design, Patch patch) {
    const double credit = creditOf(design);
    if (credit == 0 && design.criteria && rulesOf(design).creditsResistance())
        return patch == barePatch ? phrase("bare feet on soil") : phrase("bare feet on the surface layer");
    if (credit == 0)
        return patch == barePatch ? phrase("bare soil") : phrase("surface layer");
    if (patch == barePatch && !creditsAllGround(design))
        return phrase("bare feet");
    if (design.surface && credit == rulesOf(design).shoeResistance())
        return phrase("shoes on the surface layer");
    const auto tabled = rulesOf(design).footwear();
    const auto row = std::ranges::find(tabled, credit, &uk::Footwear::resistance);
    return row != tabled.end() ? fromMarked(row->title)
                               : phrase("{} of footwear and ground", asResistance(credit).asGiven());
}

} // namespace

Standing standingOn(const Design& design, Patch patch) {
    const Criteria& criteria = design.criteria.value();
    const ieee80::Underfoot site = underfootOf(design, design.surface);
    if (patch == surfacedPatch)
        return {site, criteria.bodyKg, creditOf(design)};
    if (patch == barePatch)
        return {underfootOf(design, std::nullopt), criteria.bodyKg,
                creditsAllGround(design) ? creditOf(design) : 0};

    const Zone& zone = design.zones[patch - firstZonePatch];
    const ieee80::Underfoot ground =
        zone.isFloor() ? ieee80::Underfoot{wetConcrete, 1}
                       : underfootOf(design, zone.surface ? std::optional(Surfacing{zone.surface->resistivity,
                                                                                    zone.surface->thickness})
                                                          : std::nullopt);
    const bool isPublic = zone.access == Access::Public;
    const bool asGoodAsSite = ground.effectiveResistivity() >= site.effectiveResistivity();
    return {ground, isPublic ? 50 : criteria.bodyKg,
            zone.additionalResistance.value_or(!isPublic && asGoodAsSite ? creditOf(design) : 0)};
}

std::vector<GroundId> groundOf(const Design& design, Footing footing) {
    std::set<GroundId> ground;
    for (const Patch patch : {footing.one, footing.other})
        ground.insert(patch >= firstZonePatch
                          ? GroundId{GroundKind::Zone, idIn(design.zones, patch - firstZonePatch)}
                          : GroundId{patch == barePatch ? GroundKind::Bare : GroundKind::Surfaced});
    return {ground.begin(), ground.end()};
}

Message footingName(const Design& design, Footing footing) {
    const auto isFloor = [&](Patch patch) { return design.zones[patch - firstZonePatch].isFloor(); };
    const auto zone = [&](Patch patch) {
        const std::string& name = design.zones[patch - firstZonePatch].name;
        return isFloor(patch) ? verbatim(name) : phrase("“{}”", name);
    };
    if (footing.other < firstZonePatch && footing.even())
        return siteGroundName(design, footing.one);
    if (footing.other < firstZonePatch)
        return design.surface ? phrase("at the edge of the surface layer")
                              : phrase("at the boundary of the site");
    if (footing.even())
        return isFloor(footing.one) ? phrase("on {}", zone(footing.one)) : phrase("in {}", zone(footing.one));
    if (footing.one >= firstZonePatch)
        return phrase("between {} and {}", zone(footing.one), zone(footing.other));
    // A zone may border both kinds of ground.
    if (footing.one == barePatch && (design.surface || groundRulesOf(design).creditEndsAtFence))
        return phrase("from {} to bare soil", zone(footing.other));
    return phrase("at the edge of {}", zone(footing.other));
}

Message withFooting(const Message& check, const Design& design, Footing footing) {
    return joined({check, footingName(design, footing)},
                  footing.even() && footing.one < firstZonePatch ? ", " : " ");
}

std::string footingText(const Design& design, Footing footing) {
    return footingName(design, footing).text(wordingOf(design));
}

} // namespace earthmat
