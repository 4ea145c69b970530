#include "core/assistant/costs.hpp"

#include "core/base/text.hpp"
#include "core/model/stages.hpp"
#include "core/results/new_work.hpp"
#include "core/standards/metals.hpp"

#include <numbers>

namespace earthmat {

namespace {

Quantities quantitiesOf(const NewWork& work) {
    double conductor = work.network.length(MetalKind::Conductor);
    for (const EarthLead& lead : work.leads)
        conductor += lead.length();
    return {conductor, work.network.length(MetalKind::Rod), static_cast<int>(rodsOf(work.design).size()),
            static_cast<int>(work.joints.total())};
}

/// The site's own earthing that stands in one design and not in the other, however each was drawn.
Quantities metalBeyond(const Design& design, const Design& other) {
    const auto isOwn = [](const auto& metal) { return isOwnEarthing(metal); };
    const Design more = withoutMetalOf(withMetalThat(design, isOwn), other);
    return quantitiesOf(NewWork{more, buildNetwork(wiresWithoutLeads(more))});
}

/// An alternative may have been kept before any metal was marked as existing, but is built on the same site.
NewWork newWorkOnSiteOf(const Design& drawn, const Study& alternative) {
    Design onSite = metalOf(
        withMetalThat(drawn, [](const auto& metal) { return standsAt(metal.works.status, Stage::Today); }));
    editObjects(onSite, allIds(onSite), []<class Object>(Object& object) {
        if constexpr (Metal<Object>)
            object.works.status = WorkStatus::Existing;
    });
    Design whole = alternative.asDrawn();
    addObjects(whole, onSite);
    return newWorkOf(whole, alternative.response->network);
}

} // namespace

double surfacingVolumeOf(const Design& design, const Area& surfaced) {
    double volume = design.surface ? surfaced.size() * design.surface->thickness : 0;
    for (const Zone& zone : design.zones)
        if (!zone.isFloor() && zone.surface && !zone.keepsSiteSurface)
            volume += areaWithin(zone.outline).size() * zone.surface->thickness;
    return volume;
}

Quantities quantitiesOf(const Study& study) {
    return quantitiesOf(study, {});
}

Quantities quantitiesOf(const Study& study, const PriceBasis& basis) {
    const NewWork work = newWorkOf(study);
    Quantities quantities = quantitiesOf(work);
    for (const Branch& branch : work.network.branches) {
        const Vec3 a = work.network.nodes[branch.from];
        const Vec3 b = work.network.nodes[branch.to];
        const MetalOrigin& origin = work.network.origins[branch.origin];
        if (branch.kind == MetalKind::Rod && origin.covering && !origin.covering->isCoating())
            quantities.backfill += distance(a, b) * std::numbers::pi * origin.covering->thickness *
                                   (2 * branch.radius + origin.covering->thickness);
        if (branch.kind == MetalKind::Conductor && basis.depth > 0)
            quantities.deeperTrench +=
                distance(a.plan(), b.plan()) * std::max(0.0, std::min(a.z, b.z) / *basis.depth - 1);
        if (branch.kind == MetalKind::Conductor && basis.crossSection)
            quantities.heavierConductor +=
                distance(a, b) * (crossSectionOf(origin.section) / *basis.crossSection - 1);
    }
    quantities.surfacing =
        surfacingVolumeOf(study.design, study.response->ground.surfacing) - basis.surfacing;
    return quantities;
}

Quantities operator-(const Quantities& one, const Quantities& other) {
    return {one.conductor - other.conductor,
            one.rod - other.rod,
            one.rods - other.rods,
            one.joints - other.joints,
            one.surfacing - other.surfacing,
            one.backfill - other.backfill,
            one.deeperTrench - other.deeperTrench,
            one.heavierConductor - other.heavierConductor};
}

double costOf(const Quantities& quantities, const Prices& prices) {
    if (!prices.given())
        return quantities.metal();
    return (quantities.conductor + quantities.heavierConductor) * prices.conductor.value_or(0) +
           (quantities.conductor + quantities.deeperTrench) * prices.trench.value_or(0) +
           quantities.backfill * prices.backfill.value_or(0) + quantities.rod * prices.rod.value_or(0) +
           quantities.joints * prices.joint.value_or(0);
}

std::string costText(double cost, const Design& design) {
    return design.prices.given() ? moneyText(cost, design.prices.currency)
                                 : asDistance(cost).toDecimals(0).text(wordingOf(design));
}

std::string quantitiesText(const Quantities& quantities, Units units) {
    const WordingScope scope(units);
    const Quantity rodLength = asDistance(quantities.rod).toDecimals(0);
    // A count is negative where a change takes some away.
    const auto signedCount = [](int count, const Message& size) {
        return joined({count < 0 ? verbatim("-") : Message(), size}, "");
    };
    std::vector<Message> parts;
    if (std::abs(quantities.conductor) >= 0.5)
        parts.push_back(phrase("{} of conductor", asDistance(quantities.conductor).toDecimals(0)));
    if (quantities.rods != 0)
        parts.push_back(signedCount(
            quantities.rods, counted(std::abs(quantities.rods), "{} rod ({})", "{} rods ({})", rodLength)));
    else if (std::abs(quantities.rod) >= 0.5)
        parts.push_back(phrase("{} of rod", rodLength));
    if (quantities.joints != 0)
        parts.push_back(
            signedCount(quantities.joints, counted(std::abs(quantities.joints), "{} joint", "{} joints")));
    if (quantities.surfacing >= 0.5)
        parts.push_back(
            phrase("{} of surface layer", Quantity{quantities.surfacing, Measurand::Volume}.toDecimals(0)));
    if (quantities.backfill >= 0.05)
        parts.push_back(
            phrase("{} of backfill", Quantity{quantities.backfill, Measurand::Volume}.toDecimals(1)));
    return parts.empty() ? say("no conductor or rods") : say(joined(std::move(parts), ", "));
}

Message changesFrom(const Study& other, const std::string& name, const Study& present) {
    const Design& design = present.design;
    const WordingScope scope(wordingOf(design));
    const auto inWords = [&](const Quantities& metal) {
        return metal.metal() < 0.5 ? Message() : verbatim(quantitiesText(metal, design.display.units));
    };
    const Message added = inWords(metalBeyond(design, other.design));
    const Message removed = inWords(metalBeyond(other.design, design));
    Message change = added.empty() && removed.empty()
                         ? phrase("This design has the same conductors and rods as “{}”.", name)
                     : removed.empty() ? phrase("Against “{}”, this design adds {}.", name, added)
                     : added.empty()
                         ? phrase("Against “{}”, this design removes {}.", name, removed)
                         : phrase("Against “{}”, this design adds {}, and removes {}.", name, added, removed);
    if (!design.prices.given())
        return change;
    const auto cost = [&](const NewWork& work) {
        return costText(costOf(quantitiesOf(work), design.prices), design);
    };
    return sentences(
        {change, phrase("At the prices given, its new conductors, rods and joints cost {}, against {}.",
                        cost(newWorkOf(present)), cost(newWorkOnSiteOf(present.asDrawn(), other)))});
}

} // namespace earthmat
