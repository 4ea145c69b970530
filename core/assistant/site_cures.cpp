#include "core/assistant/cures.hpp"
#include "core/base/closest.hpp"
#include "core/base/rounding.hpp"
#include "core/editing/fence_panels.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/footprint.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/objects.hpp"
#include "core/standards/metals.hpp"
#include "core/standards/rules.hpp"
#include "core/standards/uk_limits.hpp"

namespace earthmat {

namespace {

/// Bonded by a conductor from each corner of the fence to the grid, with the fence's own rods and conductors.
Proposal withFenceBonded(const GridSite& site, Design design, std::size_t index) {
    const Fence fence = design.fences[index];
    editObjects(design, allIds(design), [&]<class Object>(Object& object) {
        if constexpr (Metal<Object>)
            if (object.electrode == fence.electrode)
                object.electrode = mainElectrode;
    });
    for (std::size_t i = isClosed(fence.points) ? 1 : 0; i < fence.points.size() && !site.outlines.empty();
         ++i)
        if (const Vec2 onGrid = site.nearestOnOutline(fence.points[i]);
            distance(onGrid, fence.points[i]) > weldDistance) {
            Conductor bond = site.conductorOn({onGrid, fence.points[i]});
            bond.points.back().z = std::min(site.depth(), fence.postDepth);
            design.conductors.append(bond);
        }
    return {say("Bond the fence “{}” to the earth grid", fence.name), design};
}

/// Its bonds are taken away: the straight conductors that end at it or at its grading conductor.
Proposal withFenceSeparated(Design design, std::size_t index) {
    const Fence fence = design.fences[index];
    const std::string name = freeFenceElectrode(design);
    design.fences.edit([&](std::vector<Fence>& fences) {
        fences[index].electrode = name;
        if (const std::optional<FenceBonds>& bonds = fences[index].bonds; bonds && !bonds->rodLength)
            fences[index].bonds.reset();
    });
    std::vector<Path> paths{fence.points};
    for (const Conductor& grading : gradingOf(fence))
        paths.push_back(planPoints(grading));
    const auto atFence = [&](Vec3 end) {
        return std::ranges::any_of(paths, [&](const Path& path) {
            return distance(nearestOn(path, end.plan()).at, end.plan()) < 0.3;
        });
    };
    design.conductors.edit([&](std::vector<Conductor>& conductors) {
        std::erase_if(conductors, [&](const Conductor& bond) {
            return bond.electrode == mainElectrode && !bond.locked && isNewWork(bond) &&
                   bond.points.size() == 2 && (atFence(bond.points.front()) || atFence(bond.points.back()));
        });
    });
    return {say("Earth the fence “{}” separately", fence.name), design};
}

Proposal withFenceGraded(const GridSite& site, Proposal proposal, std::size_t index) {
    proposal.design.fences.edit([&](std::vector<Fence>& fences) {
        fences[index].grading = {armsReach, site.depth(), site.wire.section, site.wire.material};
    });
    proposal.title = proposal.title.empty() ? say("Add a grading electrode outside the fence “{}”",
                                                  proposal.design.fences[index].name)
                                            : say("{}, and add a grading electrode", proposal.title);
    return proposal;
}

/// Where the grid's own edge already runs there, a grading conductor would be laid twice.
bool isGradedByGrid(const Study& study, const Fence& fence) {
    constexpr double sameTrench = 0.5;
    const Network& network = study.response->network;
    const Region taken =
        Region::inside(areaAround(planLines(network, network.indexOf(fence.electrode)), sameTrench));
    double balance = 0;
    for (const Path& path : offsetPaths(fence.points, outwardSign(fence.points) * armsReach))
        for (const auto& [a, b] : linesOf(path))
            balance += (taken.contains(along(a, b, 0.37)) ? 1 : -1) * distance(a, b);
    return balance > 0;
}

Proposal withGateLoops(const GridSite& site, Design design, const Fence& fence) {
    for (const Path& loop : gateLoops(fence, armsReach)) {
        Conductor conductor{{}, {}, site.wire.section, fence.electrode, site.wire.material};
        for (const Vec2 point : loop)
            conductor.points.push_back(atDepth(toMicrometre(point), site.depth()));
        conductor.points.front().z = conductor.points.back().z = std::min(site.depth(), fence.postDepth);
        design.conductors.append(conductor);
    }
    return {say("Bury a loop around the swing of each gate of “{}”", fence.name), design};
}

Proposal withGatesInward(Design design, std::size_t index) {
    design.fences.edit([&](std::vector<Fence>& fences) {
        for (Gate& gate : fences[index].gates)
            gate.opens = GateSwing::Inward;
    });
    return {say("Hang the gates of “{}” to open inward", design.fences[index].name), design};
}

/// `credit` is the additional resistance, under a standard that goes by that and not by resistivity.
Message surfaceTitle(const Cover& cover, std::optional<double> credit, std::vector<Message> places) {
    const Quantity depth = asCoverDepth(cover.thickness);
    const Message where = places.empty() ? phrase("where staff work") : listed(std::move(places));
    return credit ? phrase("Lay {} of chippings {}, giving {} with shoes", depth, where,
                           asResistance(*credit).asGiven())
                  : phrase("Lay {} of {} surface layer {}", depth, asResistivity(cover.resistivity), where);
}

/// The site's own, and that of each zone where a check fails. Where bare ground fails it also reaches
/// farther.
std::optional<Proposal> withBetterSurfacing(const Study& failing, int round) {
    constexpr std::array<Cover, 4> stones{{{3000, 0.1}, {3000, 0.15}, {5000, 0.15}, {10000, 0.15}}};
    Design design = failing.design;
    const bool byResistivity = !rulesOf(design).creditsResistance();
    const bool typed = !byResistivity && footwearOf(design) == nullptr;
    const Surfacing old = design.surface.value_or(Surfacing{0, 0});
    std::set<std::string> zones;
    bool onSite = false;
    bool beyond = false;
    for (const auto& [check, where] : worstChecks(failing))
        if (check->failsDesign() &&
            (check->id.family() == CheckFamily::Touch || check->id.family() == CheckFamily::Step)) {
            if (check->zone)
                zones.insert(*check->zone);
            onSite = onSite || !check->zone;
            beyond = beyond ||
                     (design.surface &&
                      (check->id.standsOn(GroundKind::Bare) || check->id.standsOn(GroundKind::Compound)) &&
                      !check->id.standsOn(GroundKind::Zone));
        }
    // The UK's table credits 75 mm and 150 mm of stone.
    if (round >= (byResistivity ? std::ssize(stones) : 2) || (!onSite && zones.empty()))
        return std::nullopt;
    Cover cover = byResistivity ? stones.at(round) : Cover{3000, 0.075 * (round + 1)};
    if (design.display.units == Units::Us)
        cover.thickness = roundedTo(cover.thickness, metresPerInch);
    cover = {std::max(cover.resistivity, old.resistivity), std::max(cover.thickness, old.thickness)};
    const double credit = std::max(creditOf(design.criteria.value()),
                                   byResistivity ? 0 : uk::footwear.at(2 + round).resistance);
    std::vector<Message> places;
    if (onSite) {
        design.surface = {cover.resistivity, cover.thickness, old.margin + (beyond ? 1.5 * (round + 1) : 0)};
        if (typed)
            design.criteria->additionalResistance = credit;
        places.push_back(
            beyond ? phrase("to {} beyond the site", asDistance(design.surface->margin).toDecimals(1))
                   : phrase("over the site"));
    }
    design.zones.edit([&](std::vector<Zone>& all) {
        for (Zone& zone : all)
            if (zones.contains(zone.name) && !zone.isFloor() &&
                (byResistivity || !typed || zone.access == Access::Staff)) {
                zone.surface = cover;
                zone.keepsSiteSurface = zone.surfaceExists = false;
                zone.dryConcrete = false;
                if (typed && !zone.footwear)
                    zone.additionalResistance = credit;
                places.push_back(phrase("in “{}”", zone.name));
            }
    });
    return Proposal{say(surfaceTitle(cover, typed ? std::optional(credit) : std::nullopt, std::move(places))),
                    design, onSite && old.resistivity > 0 && cover.resistivity > old.resistivity};
}

/// Rectangles over the unsafe ground, so long as they are few and leave most of the site open.
std::optional<Proposal> withAccessBarred(const Study& failing, int round) {
    const Area& assessed = failing.response->ground.assessed;
    const double spacing = std::max(0.5, assessed.bounds().longerSide() / 150);
    std::vector<Box> boxes;
    for (const Vec2 place : placesAbove(failing, 0.98 - 0.03 * round, spacing)) {
        Box box = Box{place, place}.grown(spacing + 0.25);
        while (std::erase_if(boxes, [&](const Box& other) {
                   if (other.meets(box))
                       box.add(other);
                   return other.meets(box);
               }) > 0) {
        }
        boxes.push_back(box);
    }
    Design design = failing.design;
    double area = 0;
    for (const Box& box : boxes) {
        const Vec2 low{std::floor(2 * box.low.x) / 2, std::floor(2 * box.low.y) / 2};
        const Vec2 high{std::ceil(2 * box.high.x) / 2, std::ceil(2 * box.high.y) / 2};
        addObjects(design,
                   {.zones = {Zone{
                        {}, say("Barred"), {low, {high.x, low.y}, high, {low.x, high.y}}, Access::Barred}}});
        area += (high.x - low.x) * (high.y - low.y);
    }
    if (round > 1 || boxes.empty() || boxes.size() > 16 || area > assessed.size() / 3)
        return std::nullopt;
    return Proposal{say(counted(boxes.size(), "Bar access to {} area of {}",
                                "Bar access to {} areas, {} in all", asArea(area))),
                    design};
}

/// Calls `visit(metal, use)` for the part of an object that is sized, if it has one.
template <class Object, class Visit>
void visitSizedPart(Object& object, Visit visit) {
    using Plain = std::remove_const_t<Object>;
    if constexpr (requires { object.section; })
        visit(object, std::is_same_v<Plain, Rod> ? StockUse::Rod : StockUse::Conductor);
    if constexpr (std::is_same_v<Plain, Fence>) {
        if (object.bonds)
            visit(*object.bonds, object.bonds->rodLength ? StockUse::Rod : StockUse::Conductor);
        if (object.grading)
            visit(*object.grading, StockUse::Conductor);
    }
}

/// The size that a check of thermal rating or minimum size is about. Of a fence's two, it is the thinner.
std::optional<std::pair<Section, Material>> sizeCheckedBy(const Check& check, const Design& design) {
    std::optional<std::pair<Section, Material>> size;
    forEachObjectList(design, [&](const auto& list) {
        if (const auto* object =
                size || check.id.objects.empty() ? nullptr : objectIn(list, check.id.objects.front()))
            visitSizedPart(*object, [&](const auto& metal, StockUse) {
                if (!size || crossSectionOf(metal.section) < crossSectionOf(size->first))
                    size.emplace(metal.section, metal.material);
            });
    });
    return size;
}

/// Each size that is too small becomes the catalogue's next that is large enough, of the same metal and
/// shape.
std::optional<Proposal> withLargerMetal(const Study& last) {
    Design design = last.design;
    const std::vector<Stock> catalogue = catalogueFor(design);
    const std::optional<Check> small = utilisationOf(last).undersized;
    if (!small)
        return std::nullopt;
    const auto size = sizeCheckedBy(*small, design);
    const double shortfall = small->utilisation().value_or(1);
    std::string title;
    const auto enlarge = [&](auto& metal, StockUse use) {
        if (size != std::pair(metal.section, metal.material))
            return;
        metal.section =
            nextSizeUp(last.design, use, metal.section, crossSectionOf(metal.section) * shortfall);
        title = say("Increase the size to {}",
                    stockText(catalogue, metal.section, metal.material, design.display.units));
    };
    editObjects(design, allIds(design), [&]<class Object>(Object& object) {
        if constexpr (Metal<Object>)
            if (isNewWork(object))
                visitSizedPart(object, enlarge);
    });
    return title.empty() ? std::nullopt : std::optional(Proposal{title, design});
}

} // namespace

bool isInUnits(const Stock& stock, const Design& design) {
    const bool us = std::ranges::any_of(std::array{"AWG", "kcmil", " in "}, [&](const char* word) {
        return stock.name.find(word) != std::string::npos;
    });
    return us == (design.display.units == Units::Us) || std::ranges::count(design.catalogue, stock) > 0;
}

Section nextSizeUp(const Design& design, StockUse use, const Section& like, double needed) {
    // No tube is stocked, and a tube's wall is what is chosen.
    if (const Round* tube = std::get_if<Round>(&like); tube != nullptr && tube->wall > 0)
        for (double wall = tube->wall; 2 * wall < tube->diameter; wall = roundedTo(wall + 0.0005, 0.0005))
            if (const Round thicker{tube->diameter, wall}; crossSectionOf(thicker) >= needed)
                return thicker;
    std::optional<Section> next;
    for (const Stock& stock : catalogueFor(design))
        if (stock.use == use && isInUnits(stock, design) && stock.section.index() == like.index() &&
            crossSectionOf(stock.section) >= needed &&
            (!next || crossSectionOf(stock.section) < crossSectionOf(*next)))
            next = stock.section;
    return next.value_or(Round{std::ceil(1e3 * diameterOfArea(needed)) / 1e3});
}

std::vector<Cure> siteCures(const Study& failing, const GridSite& site) {
    using Next = std::optional<Proposal>;
    const Design& design = failing.design;
    std::vector<Cure> cures{
        {"surfacing", [&](int round, const Study&) { return withBetterSurfacing(failing, round); }},
        {"barred_access", [&](int round, const Study&) { return withAccessBarred(failing, round); }},
    };
    for (std::size_t i = 0; i < design.fences.size(); ++i) {
        if (!design.fences[i].isMetal())
            continue;
        const bool bonded = design.fences[i].electrode == mainElectrode;
        const bool graded = design.fences[i].grading.has_value();
        const bool isNew = isNewWork(design.fences[i]);
        // Bonding a fence renames all the metal of its electrode.
        const auto isFixedWithIt = [&](const auto& metal) {
            return metal.electrode == design.fences[i].electrode && !isNewWork(metal);
        };
        if (isNew && (bonded || countMetalThat(failing.asDrawn(), isFixedWithIt) == 0))
            cures.push_back(
                {bonded ? "separate_fence" : "bond_fence", [&, i, bonded, graded](int round, const Study&) {
                     const Proposal changed =
                         bonded ? withFenceSeparated(design, i) : withFenceBonded(site, design, i);
                     return round == 0              ? changed
                            : round == 1 && !graded ? withFenceGraded(site, changed, i)
                                                    : Next();
                 }});
        if (!graded && !gateLoops(design.fences[i], armsReach).empty()) {
            cures.push_back({"gate_loops", [&, i](int round, const Study&) {
                                 return round == 0 ? withGateLoops(site, design, design.fences[i]) : Next();
                             }});
            if (isNew)
                cures.push_back({"gates_inward", [&, i](int round, const Study&) {
                                     return round == 0 ? withGatesInward(design, i) : Next();
                                 }});
        }
        if (isNew && !graded && !isGradedByGrid(failing, design.fences[i]))
            cures.push_back({"fence_grading", [&, i](int round, const Study&) {
                                 return round == 0 ? withFenceGraded(site, {{}, design}, i) : Next();
                             }});
    }
    return cures;
}

Cure sizeCure() {
    return {"metal_size",
            [](int round, const Study& last) { return round < 6 ? withLargerMetal(last) : std::nullopt; }};
}

} // namespace earthmat
