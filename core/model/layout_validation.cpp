#include "core/base/isometry.hpp"
#include "core/base/text.hpp"
#include "core/model/checking.hpp"
#include "core/model/objects.hpp"
#include "core/model/sizes.hpp"

#include <cctype>

namespace earthmat::checking {

namespace {

void checkElectrode(const std::string& name, const std::string& place) {
    if (name == mainElectrode)
        return;
    std::string folded;
    for (const unsigned char letter : name)
        if (!std::isspace(letter))
            folded += static_cast<char>(std::tolower(letter));
    // Pasted text brings no-break and zero-width spaces with it.
    for (const std::string_view space : {"\u00a0", "\u200b"})
        while (folded.find(space) != std::string::npos)
            folded.erase(folded.find(space), space.size());
    if (folded.empty())
        throw InputError(place + ".electrode", say("the electrode's name is empty"));
    if (folded == mainElectrode)
        throw InputError(place + ".electrode", say("\"{0}\" would float, unconnected to \"{1}\"; write "
                                                   "\"{1}\" to bond it, or choose a distinct name",
                                                   name, mainElectrode));
}

void checkOutline(const std::vector<Vec2>& outline, const std::string& place) {
    if (outline.size() < 3)
        throw InputError(place, say("an outline needs at least three corners"));

    const auto corner = [&](std::size_t i) { return outline[i % outline.size()]; };
    // A sliver's width, so that sides which only touch or overshoot a corner do not count as crossing.
    const auto straddles = [](Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
        const double slack = 0.01 * distance(a, b);
        const double first = cross(b - a, c - a);
        const double second = cross(b - a, d - a);
        return std::min(first, second) < -slack && std::max(first, second) > slack;
    };
    double twiceArea = 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        twiceArea += cross(corner(i) - corner(0), corner(i + 1) - corner(0));
        for (std::size_t j = i + 2; j < outline.size(); ++j)
            if (straddles(corner(i), corner(i + 1), corner(j), corner(j + 1)) &&
                straddles(corner(j), corner(j + 1), corner(i), corner(i + 1)))
                throw InputError(
                    place, say("the outline crosses itself, where the side from {} meets the side from {}",
                               corner(i), corner(j)));
    }
    if (std::abs(twiceArea) < 1e-3)
        throw InputError(place, say("the outline encloses no area"));
}

void checkSection(const Section& section, const std::string& place) {
    if (const auto* round = std::get_if<Round>(&section);
        round != nullptr && 2 * round->wall >= round->diameter)
        throw InputError(place + ".wall",
                         say("a tube's wall must be thinner than its radius of {}; solid metal has no wall",
                             asSectionSize(round->diameter / 2)));
}

void check(const Grid& grid, const std::string& place) {
    checkOutline(grid.outline, place + ".outline");
    Box own;
    for (const Vec2 corner : grid.outline)
        own.add(Isometry::turn({}, -grid.angle)(corner));
    if (!grid.count &&
        std::max(own.width() / grid.spacing.x, own.height() / grid.spacing.y) > ranges::mostGridLines)
        throw InputError(place + ".spacing", say("the grid has more than the limit of {} conductors each way",
                                                 plainText(ranges::mostGridLines)));
}

void check(const Conductor& conductor, const std::string& place) {
    if (conductor.points.size() < 2)
        throw InputError(place + ".points", say("a conductor needs at least two points"));
    if (conductor.insulated && conductor.covering)
        throw InputError(place + ".covering", say("an insulated conductor leaks no current, so it cannot "
                                                  "have a covering as well; use one or the other"));
    if (conductor.insulated && !conductor.runsOn.empty())
        throw InputError(place + ".runs_on", say("an insulated conductor cannot run on, because no current "
                                                 "would leave it; give it a coating instead"));
    if (conductor.insulated && conductor.touchLimit)
        throw InputError(place + ".touch_limit",
                         say("an insulated conductor cannot be touched, so its touch limit would never be "
                             "checked; a coated pipe needs a covering, and is not marked as insulated"));
    if (conductor.touchLimit && conductor.electrode == mainElectrode)
        throw InputError(place + ".touch_limit", say("only a separate electrode, such as a pipe or a rail, "
                                                     "can have a touch voltage limit of its own"));
}

void check(const Bond& bond, const std::string& place) {
    if (std::ranges::none_of(bond.points,
                             [&](Vec2 point) { return distance(point, bond.points.front()) >= 0.001; }))
        throw InputError(place + ".points", say("a bond needs at least two points at different places"));
}

void check(const Rod& rod, const std::string& place) {
    if (const double tip = rod.top + rod.length; !ranges::depth.holds(tip))
        throw InputError(place, say("the depth of the rod's tip must be at most {}, not {}",
                                    asLength(ranges::depth.highest), asLength(tip)));
}

void check(const Plate& plate, const std::string& place) {
    if (const double foot = plate.depth + (plate.upright ? plate.size.y : 0); !ranges::depth.holds(foot))
        throw InputError(place, say("the depth of the plate's foot must be at most {}, not {}",
                                    asLength(ranges::depth.highest), asLength(foot)));
}

void check(const Fence& fence, const std::string& place) {
    constexpr double shortest = 0.1;
    double length = 0;
    for (std::size_t i = 1; i < fence.points.size(); ++i)
        length += distance(fence.points[i - 1], fence.points[i]);
    if (length < shortest)
        throw InputError(place + ".points",
                         say("a fence needs at least two points, {} or more apart", asLength(shortest)));
    if (fence.points.size() > 3 && fence.points.front() == fence.points.back())
        checkOutline(fence.points, place + ".points");
    if (length / fence.postSpacing > ranges::mostPosts)
        throw InputError(place,
                         say("the fence has more than the limit of {} posts", plainText(ranges::mostPosts)));
    if (fence.grading)
        checkSection(fence.grading->section, place + ".grading");
    if (fence.rail)
        checkSection(fence.rail->section, place + ".rail");
    if (fence.bonds)
        checkSection(fence.bonds->section, place + ".bonds");
    if (!fence.isMetal() && (fence.grading || fence.rail || fence.bonds))
        throw InputError(place + ".kind",
                         say("only a metal fence can have a grading electrode, a rail or bonds"));
}

void check(const Equipment& item, const std::string& place) {
    checkOutline(item.outline, place + ".outline");
    checkEach(item.places, place + ".places", [](const StandingPlace& standing, const std::string& own) {
        if (const double least = ranges::standingWidth.lowest;
            standing.kind == StandingKind::OperatorMat && standing.depth < least)
            throw InputError(own + ".depth",
                             say("an operator mat must reach out at least {}", asLength(least)));
    });
}

void check(const Slab& slab, const std::string& place) {
    checkOutline(slab.outline, place + ".outline");
    if (slab.barSpacing < 3 * slab.barDiameter)
        throw InputError(place + ".bar_spacing", say("the bars must be at least three diameters apart"));
    constexpr double leastBurial = 0.1;
    if (const double least = slab.concrete.cover + leastBurial; slab.buried && slab.depth < least - 1e-6)
        throw InputError(place + ".buried",
                         say("a buried slab has {} of ground over its concrete, so its bars must "
                             "be at least {} deep",
                             asCoverDepth(leastBurial), asLength(least)));
    if (slab.depth < slab.barDiameter)
        throw InputError(place + ".depth", say("the bars must lie at least their own diameter deep"));
}

void check(const ConcretePile& pile, const std::string& place) {
    if (pile.diameter < 2 * pile.concrete.cover + 2 * pile.barDiameter)
        throw InputError(place + ".pile_diameter", say("the pile is too thin for its bars and their cover"));
}

void check(const PileRows& rows, const std::string& place) {
    checkOutline(rows.outline, place + ".outline");
    checkSection(rows.pile.section, place + ".pile");
    checkSection(rows.tube.section, place + ".tube");
    if (rows.hSection && 3 * rows.hSection->thickness > std::min(rows.hSection->depth, rows.hSection->flange))
        throw InputError(place + ".h_section.thickness",
                         say("the steel is too thick for the size of the section"));
    if (pilesAround(rows) > ranges::mostPiles)
        throw InputError(place + ".pitch", say("the rows have room for more than the limit of {} piles",
                                               plainText(ranges::mostPiles)));
}

/// Steel that is not bonded floats under its own name, and would be solved as one with any namesake.
void checkUnbondedNames(const Design& design) {
    std::map<std::string, int> uses{{std::string(mainElectrode), 1}};
    forEachObject(design, [&]<class Object>(const Object& object) {
        if constexpr (Metal<Object>)
            ++uses[electrodeOf(object)];
    });
    const auto checkNames = [&]<class Object>(const SharedList<Object>& list) {
        checkEach(list, fmt::format("{}s", nameOf(kindOf<Object>()).key),
                  [&](const Object& steel, const std::string& place) {
                      if (!steel.bonded && (steel.name.empty() || uses[steel.name] > 1))
                          throw InputError(place + ".name",
                                           say("steel that is not bonded needs a name that no "
                                               "electrode has"));
                  });
    };
    checkNames(design.slabs);
    checkNames(design.piles);
}

void check(const Zone& zone, const std::string& place) {
    checkOutline(zone.outline, place + ".outline");
}

void checkEnds(Vec2 from, Vec2 to, const std::string& place) {

    if (distance(from, to) < 0.001)
        throw InputError(place, say("its two ends are at the same place"));
}

void check(const ProfileLine& profile, const std::string& place) {
    checkEnds(profile.from, profile.to, place);
}

void check(const ThirdParty& party, const std::string& place) {
    if (party.points.empty())
        throw InputError(place + ".points", say("a third party needs at least one point"));
}

void check(const ControlCable& cable, const std::string& place) {
    checkEnds(cable.from, cable.to, place);
}

void check(const CounterpoiseRoute& route, const std::string& place) {
    if (std::ranges::none_of(route.points,
                             [&](Vec2 point) { return distance(point, route.points.front()) >= 0.001; }))
        throw InputError(place + ".points", say("a route needs at least two points at different places"));
}

void check(const Dimension& dimension, const std::string& place) {
    checkEnds(dimension.from, dimension.to, place);
}

void check(const Note& note, const std::string& place) {
    if (note.text.empty())
        throw InputError(place + ".text", say("a note needs some text"));
}

template <class Object>
void checkObjects(const SharedList<Object>& objects) {
    const std::string_view kind = nameOf(kindOf<Object>()).key;
    std::set<std::string> names;
    checkEach(objects, fmt::format("{}s", kind), [&](const Object& object, const std::string& place) {
        if constexpr (requires { check(object, place); })
            check(object, place);
        if constexpr (requires { object.section; })
            checkSection(object.section, place);
        if constexpr (Metal<Object>)
            checkElectrode(object.electrode, place);
        if constexpr (KnownByName<Object>)
            if (!names.insert(object.name).second)
                throw InputError(place + ".name",
                                 say("another object of this kind is named \"{}\"", object.name));
    });
}

void checkExtras(const Design& design) {
    std::set<std::string> names;
    checkEach(design.catalogue, "catalogue", [&](const Stock& stock, const std::string& place) {
        if (stock.name.empty() || !names.insert(stock.name).second)
            throw InputError(place + ".name", say("each size needs a name of its own"));
        checkSection(stock.section, place);
    });
    if (design.display.hiddenLayers.contains("") || design.display.lockedLayers.contains(""))
        throw InputError("display", say("a layer that is hidden or locked needs a name")); // not shown
    for (const auto& [electrode, colour] : design.display.colours)
        if (colour.size() != 7 || colour[0] != '#' ||
            colour.find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos)
            throw InputError("display.colours",
                             say("\"{}\" is not a colour such as \"{}\"", colour, "#1e90ff"));
}

} // namespace

void checkLayoutRules(const Design& design) {
    forEachObjectList(design, [](const auto& list) { checkObjects(list); });
    checkExtras(design);
    if (!design.slabs.empty() || !design.piles.empty())
        checkUnbondedNames(design);

    ObjectIds ids;
    forEachObject(design, [&](const auto& object) {
        if (!object.id.empty() && !ids.insert(object.id).second)
            throw InputError("id", say("two objects have the id \"{}\"", object.id));
    });

    // A zone can add to the ground that is searched, so it is held to the same extent.
    Design solved = metalOf(design);
    solved.zones = design.zones;
    if (const Box box = boundsOf(solved); !box.empty() && box.longerSide() > ranges::largestSite)
        throw InputError(say("the layout spreads from {} to {}, past the limit of {}; check the units, and "
                             "look for a stray object",
                             box.low, box.high,
                             siteUnit(wordingInForce().units).fixed(ranges::largestSite, 0)));
}

} // namespace earthmat::checking
