#include "core/assistant/good_practice.hpp"

#include "core/assessment/construction_rules.hpp"
#include "core/assistant/grid_site.hpp"
#include "core/base/closest.hpp"
#include "core/geometry/footprint.hpp"
#include "core/geometry/spurs.hpp"

namespace earthmat {

namespace {

class Breaches {
public:
    /// The first of a rule speaks for the others.
    void add(Practice rule, const Message& account) {
        const auto known = std::ranges::find(all_, rule, &Breach::rule);
        if (known == all_.end())
            all_.push_back({rule, 1, account});
        else
            ++known->count;
    }

    std::vector<Breach> all() const { return all_; }

private:
    std::vector<Breach> all_;
};

void checkMeshes(const Design& design, const Network& network, const PracticeRules& rules, Breaches& found) {
    if (!rules.longestMesh && !rules.meshRatio)
        return;
    for (const MeshSize& mesh : meshSizesOf(network)) {
        // A ring around a building cannot be divided.
        if ((!rules.isTooLong(mesh) && !rules.isTooNarrow(mesh)) ||
            growSharply(subtract(mesh.ground, groundKeptClear(design, rules)), -0.5).empty())
            continue;
        found.add(rules.isTooLong(mesh) ? Practice::MeshLength : Practice::MeshProportions,
                  phrase("The mesh at {} is {} by {}.", mesh.ground.bounds().centre(),
                         asDistance(mesh.sides.x), asDistance(mesh.sides.y)));
    }
}

void checkRods(const Design& design, const PracticeRules& rules, Breaches& found) {
    std::vector<Rod> rods = rodsOf(design);
    std::erase_if(rods, [](const Rod& rod) { return rod.electrode != mainElectrode; });
    std::ranges::sort(rods, {}, [](const Rod& rod) { return rod.at.x; });
    for (auto one = rods.begin(); one != rods.end(); ++one)
        for (auto other = one + 1; other != rods.end() && other->at.x - one->at.x < one->length; ++other)
            if (const double apart = distance(one->at, other->at);
                apart > weldDistance && apart < rules.leastRodSpacing(one->length, other->length) &&
                (isNewWork(*one) || isNewWork(*other)))
                found.add(Practice::RodSpacing,
                          phrase("Two rods at {} are {} apart, which is less than their length.", one->at,
                                 asDistance(apart)));
}

void checkReach(const Design& design, const Network& network, double reach, Breaches& found) {
    std::vector<PlanLine> lines;
    for (const Branch& branch : network.branches)
        if (branch.electrode == 0 && branch.kind == MetalKind::Conductor)
            lines.push_back({network.nodes[branch.from].plan(), network.nodes[branch.to].plan()});
    for (const Equipment& item : design.equipment)
        if (item.electrode == mainElectrode && distanceTo(item, lines) > reach + weldDistance)
            found.add(Practice::EquipmentReach,
                      phrase("No conductor passes within {} of “{}”.", asLength(reach), item.name));
}

void checkBreaks(Network network, Breaches& found) {
    // A riser may have been drawn as a conductor that comes up to the surface.
    for (Branch& branch : network.branches)
        if (const Vec3 a = network.nodes[branch.from], b = network.nodes[branch.to];
            branch.kind == MetalKind::Conductor && isAtSurface(a, branch) != isAtSurface(b, branch))
            branch.kind = MetalKind::Riser;
    for (const std::size_t index : spursToEquipment(network)) {
        const Branch& spur = network.branches[index];
        if (const Vec3 a = network.nodes[spur.from], b = network.nodes[spur.to];
            spur.kind == MetalKind::Conductor && distance(a.plan(), b.plan()) > std::abs(a.z - b.z))
            found.add(Practice::SingleBreak,
                      phrase("A break at {} would part a riser from the grid.", along(a, b, 0.5).plan()));
    }
}

} // namespace

PracticeRules::PracticeRules(const Design& design) : longestMesh(design.search.largestMesh) {
    const Construction& construction = design.construction;
    const auto holds = [&](Practice rule, std::optional<ConstructionRule> twin = {}) {
        return !design.search.relaxed.contains(rule) && (!twin || construction.waiverOf(*twin).empty());
    };
    if (!longestMesh && holds(Practice::MeshLength, ConstructionRule::MeshLength))
        longestMesh = construction.longestMesh.value_or(usualLongestMesh);
    if (holds(Practice::MeshProportions, ConstructionRule::MeshProportions))
        meshRatio = construction.meshRatio.value_or(usualMeshRatio);
    if (holds(Practice::EquipmentReach))
        equipmentReach = design.search.equipmentReach.value_or(usualEquipmentReach(design.display.units));
    rodsApart = holds(Practice::RodSpacing, ConstructionRule::RodSpacing);
    avoidsFoundations = holds(Practice::Foundations);
    noSingleBreak = holds(Practice::SingleBreak);
}

double PracticeRules::leastRodSpacing(double length, double other) const {
    // Any closer, and there is no room to drive them.
    constexpr double leastRoom = 3;
    const double shorter = std::min(length, other);
    return (rodsApart ? shorter : std::min(0.85 * shorter, leastRoom)) - 0.004;
}

double usualEquipmentReach(Units units) {
    return units == Units::Us ? 10 * metresPerFoot : 3;
}

Area foundationsOf(const Design& staged) {
    Area ground;
    for (const Slab& slab : staged.slabs)
        ground = unite(ground, areaWithin(slab.outline));
    for (const Equipment& item : staged.equipment)
        ground = unite(ground, areaWithin(item.outline));
    for (const ConcretePile& pile : staged.piles) {
        const auto [low, high] = Box{pile.at, pile.at}.grown(pile.diameter / 2);
        ground = unite(ground, areaWithin({low, {high.x, low.y}, high, {low.x, high.y}}));
    }
    return ground;
}

Area groundKeptClear(const Design& staged, const PracticeRules& rules) {
    Area ground = rules.avoidsFoundations ? foundationsOf(staged) : Area();
    for (const Zone& zone : staged.zones)
        if (zone.keepOut)
            ground = unite(ground, areaWithin(zone.outline));
    return ground;
}

std::vector<Vec2> newMetalUnder(const Area& ground, const Design& staged) {
    std::vector<Vec2> places;
    if (ground.empty())
        return places;
    const Region under = Region::inside(ground);
    for (const Conductor& conductor : conductorsOf(staged))
        for (std::size_t i = 1; i < conductor.points.size() && isNewWork(conductor); ++i)
            // One that slopes is on its way up to what stands there.
            if (const Vec3 a = conductor.points[i - 1], b = conductor.points[i];
                std::abs(a.z - b.z) < weldDistance)
                for (const PlanLine part : stretchesOf({a.plan(), b.plan()}, under))
                    places.push_back(along(part.a, part.b, 0.5));
    for (const Rod& rod : staged.rods)
        if (isNewWork(rod) && under.contains(rod.at))
            places.push_back(rod.at);
    return places;
}

double distanceTo(const Equipment& item, const std::vector<PlanLine>& lines) {
    double least = std::numeric_limits<double>::infinity();
    for (const PlanLine side : linesOf(closedPath(item.outline)))
        for (const auto& [a, b] : lines)
            least = std::min(least, closestApproach(side.a, side.b, a, b).distance);
    return least;
}

std::vector<Breach> breachesOf(const Design& staged, const Network& network) {
    const PracticeRules rules(staged);
    Breaches found;
    if (!network.hasMain())
        return {};
    checkMeshes(staged, network, rules, found);
    if (rules.rodsApart)
        checkRods(staged, rules, found);
    if (rules.equipmentReach)
        checkReach(staged, network, *rules.equipmentReach, found);
    for (const Vec2 place : newMetalUnder(rules.avoidsFoundations ? foundationsOf(staged) : Area(), staged))
        found.add(Practice::Foundations, phrase("New metal lies under the foundation at {}.", place));
    if (rules.noSingleBreak)
        checkBreaks(network, found);
    return found.all();
}

} // namespace earthmat
