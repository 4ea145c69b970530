#include "core/assessment/standing.hpp"

#include "core/assessment/floors.hpp"
#include "core/assessment/footwear.hpp"
#include "core/soil/profile.hpp"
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

const Zone* zoneAt(const Design& design, Patch patch) {
    return patch >= firstZonePatch ? &design.zones[patch - firstZonePatch] : nullptr;
}

Underfeet groundUnder(const Design& design, Patch patch) {
    const Zone* zone = zoneAt(design, patch);
    if (zone != nullptr && (zone->isFloor() || zone->dryConcrete))
        return {{wetConcrete, 1}, 0, zone->dryConcrete};
    const std::optional<Surfacing> layer =
        zone != nullptr && zone->surface ? Surfacing{zone->surface->resistivity, zone->surface->thickness}
        : patch == surfacedPatch         ? design.surface
                                         : std::nullopt;
    return {underfootOf(design, layer), layer ? layer->thickness : 0};
}

/// For a company's tables, which say only whether there is one. The thinnest that any standard here names is
/// 75 mm.
bool isSurfaceLayer(const Design& design, const Underfeet& under) {
    return under.layerThickness > 0.075 - 1e-6 &&
           under.ground.effectiveResistivity() > underfootOf(design, std::nullopt).effectiveResistivity();
}

bool isPublicOn(const Design& design, Patch patch) {
    const Zone* zone = zoneAt(design, patch);
    return zone != nullptr ? zone->access == Access::Public : patch == barePatch || !hasCompound(design);
}

/// Nothing where the additional resistance is typed, or the standard credits none.
std::optional<Worn> wornOn(const Design& design, Patch patch) {
    const Zone* zone = zoneAt(design, patch);
    const std::optional<Footwear> own = zone != nullptr ? zone->footwear : std::nullopt;
    if (!design.criteria || !rulesOf(design).creditsResistance() ||
        (!own && (footwearOf(design) == nullptr || (zone != nullptr && zone->additionalResistance))))
        return std::nullopt;
    return wornBy(design, isPublicOn(design, patch), own);
}

double typedResistance(const Design& design, Patch patch, const Standing& standing) {
    const Zone* zone = zoneAt(design, patch);
    if (zone == nullptr)
        return patch == surfacedPatch || (patch == compoundPatch ? !design.surface : creditsAllGround(design))
                   ? creditOf(design)
                   : 0;
    const bool asGoodAsSite =
        standing.ground.effectiveResistivity() >= underfootOf(design, design.surface).effectiveResistivity();
    return zone->additionalResistance.value_or(!standing.isPublic && asGoodAsSite ? creditOf(design) : 0);
}

/// Of the bare soil or the site's surface layer.
Message siteGroundName(const Design& design, Patch patch) {
    if (const std::optional<Worn> worn = wornOn(design, patch)) {
        const Message named =
            design.soil.layers.empty()
                ? Message()
                : rulesOf(design).groundCredit(groundUnder(design, patch), worn->footwear).surface;
        const Message ground = patch != surfacedPatch ? phrase("soil")
                               : named.empty()        ? phrase("the surface layer")
                                                      : named;
        return patch == compoundPatch ? phrase("staff's {} on soil", wornName(design, *worn))
                                      : phrase("{} on {}", wornName(design, *worn), ground);
    }
    if (patch == compoundPatch)
        return phrase("staff on soil");
    const double credit = creditOf(design);
    if (credit == 0 && design.criteria && rulesOf(design).creditsResistance())
        return patch == barePatch ? phrase("bare feet on soil") : phrase("bare feet on the surface layer");
    if (credit == 0)
        return patch == barePatch ? phrase("bare soil") : phrase("surface layer");
    if (patch == barePatch && !creditsAllGround(design))
        return phrase("bare feet");
    if (design.surface && credit == rulesOf(design).shoesOnAnyGround())
        return phrase("shoes on the surface layer");
    const auto tabled = rulesOf(design).footwear();
    const auto row = std::ranges::find(tabled, credit, &uk::Footwear::resistance);
    return row != tabled.end() ? fromMarked(row->title)
                               : phrase("{} of footwear and ground", asResistance(credit).asGiven());
}

} // namespace

Standing standingOn(const Design& design, Patch patch) {
    const Underfeet under = groundUnder(design, patch);
    const bool isPublic = isPublicOn(design, patch);
    Standing standing{.ground = under.ground,
                      .bodyKg = isPublic && patch >= firstZonePatch ? 50 : design.criteria.value().bodyKg,
                      .isPublic = isPublic,
                      .onSurfaceLayer = isSurfaceLayer(design, under)};
    const std::optional<Worn> worn = wornOn(design, patch);
    if (!worn) {
        standing.additionalResistance = typedResistance(design, patch, standing);
        return standing;
    }
    const Rules& rules = rulesOf(design);
    double ground = rules.groundCredit(under, worn->footwear).ohms;
    // A layer that runs on past the fence counts as soil there, which must not be to its advantage.
    if (patch == barePatch && design.surface && creditEndsAtFence(design))
        ground =
            std::min(ground, rules.groundCredit(groundUnder(design, surfacedPatch), worn->footwear).ohms);
    standing.shoes = worn->ohms;
    standing.additionalResistance = worn->ohms + ground;
    return standing;
}

Standing standingFarAway(const Design& design, std::optional<Footwear> footwear) {
    Standing remote{standingOn(design, barePatch).ground};
    if (footwearOf(design) != nullptr) {
        const Worn worn = wornBy(design, true, footwear);
        remote.shoes = worn.ohms;
        remote.additionalResistance = worn.ohms + rulesOf(design).groundCredit({}, worn.footwear).ohms;
    }
    return remote;
}

Message resistanceWorking(const Design& design, Patch patch) {
    const std::optional<Worn> worn = wornOn(design, patch);
    if (!worn)
        return {};
    const double whole = standingOn(design, patch).additionalResistance;
    return phrase("R = {} for {} + {} for the ground", asResistance(worn->ohms).asGiven(),
                  worn->footwear == Footwear::Shoes ? phrase("shoes") : phrase("bare feet"),
                  asResistance(whole - worn->ohms).asGiven());
}

bool surfaceLayerEarns(const Design& design, Patch patch) {
    if (!design.criteria || design.soil.layers.empty())
        return true;
    const Criteria& criteria = *design.criteria;
    const Rules& rules = rulesOf(criteria);
    const auto earnsOn = [&](const Soil& soil) {
        Design seasonal = design;
        seasonal.soil = soil;
        const Standing with = standingOn(seasonal, patch);
        const std::optional<Worn> worn = wornOn(design, patch);
        Standing without = with;
        without.ground = underfootOf(seasonal, std::nullopt);
        without.onSurfaceLayer = false;
        without.additionalResistance =
            worn ? worn->ohms + rules.groundCredit({without.ground}, worn->footwear).ohms
                 : std::min(with.additionalResistance, rules.shoesOnAnyGround());
        const auto earnsIn = [&](const Fault& fault) {
            const double time = fault.shockTime();
            return touchLimit(criteria, with, time) > touchLimit(criteria, without, time) ||
                   stepLimit(criteria, with, with, time) > stepLimit(criteria, without, without, time);
        };
        return design.faults.empty() ? earnsIn(Fault{}) : std::ranges::any_of(design.faults, earnsIn);
    };
    return earnsOn(design.soil) || std::ranges::any_of(design.seasons, [&](const Season& season) {
               return earnsOn(soilIn(design.soil, season));
           });
}

std::vector<GroundId> groundOf(const Design& design, Footing footing) {
    std::set<GroundId> ground;
    for (const Patch patch : {footing.one, footing.other})
        ground.insert(patch >= firstZonePatch
                          ? GroundId{GroundKind::Zone, idIn(design.zones, patch - firstZonePatch)}
                          : GroundId{patch == barePatch       ? GroundKind::Bare
                                     : patch == compoundPatch ? GroundKind::Compound
                                                              : GroundKind::Surfaced});
    return {ground.begin(), ground.end()};
}

Patch patchOf(const Design& design, const GroundId& ground) {
    if (const Zone* zone = objectIn(design.zones, ground.zone))
        return firstZonePatch + (zone - &design.zones[0]);
    return ground.kind == GroundKind::Surfaced   ? surfacedPatch
           : ground.kind == GroundKind::Compound ? compoundPatch
                                                 : barePatch;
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
        return footing.one == surfacedPatch ? phrase("at the edge of the surface layer, inside the fence")
               : design.surface && footing.other == surfacedPatch ? phrase("at the edge of the surface layer")
                                                                  : phrase("at the boundary of the site");
    if (footing.even())
        return isFloor(footing.one) ? phrase("on {}", zone(footing.one)) : phrase("in {}", zone(footing.one));
    if (footing.one >= firstZonePatch)
        return phrase("between {} and {}", zone(footing.one), zone(footing.other));
    // A zone may border both kinds of ground.
    if (footing.one == compoundPatch)
        return phrase("from {} to soil inside the fence", zone(footing.other));
    if (footing.one == barePatch && (design.surface || creditEndsAtFence(design)))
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
