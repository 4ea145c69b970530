#include "core/assessment/construction_rules.hpp"
#include "core/base/disjoint_sets.hpp"
#include "core/base/rounding.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/mesh_sizes.hpp"
#include "core/geometry/spurs.hpp"
#include "core/soil/profile.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

using Findings = std::vector<ConstructionFinding>;

/// So that a figure which was drawn to its limit meets it.
double toCentimetre(double metres) {
    return std::round(100 * metres) / 100;
}

std::string_view clauseUnderEn(const Design& design, std::string_view clause) {
    return rulesOf(design).has(Provision::DocumentationAnnexes) ? clause : "";
}

/// The depth and the middle of each level conductor of `main`. A fence's grading electrode is meant to be
/// shallow, and a pipe is laid by other rules.
std::vector<Vec3> levelRunsOf(const Design& design, const Network& network) {
    std::set<ObjectId> exempt;
    for (const Fence& fence : design.fences)
        exempt.insert(fence.id);
    for (const Conductor& conductor : design.conductors)
        if (conductor.use != ConductorUse::Earthing)
            exempt.insert(conductor.id);
    exempt.erase(ObjectId());
    std::vector<Vec3> runs;
    for (const Branch& branch : network.branches)
        if (const Vec3 a = network.nodes[branch.from], b = network.nodes[branch.to];
            branch.electrode == 0 && branch.kind == MetalKind::Conductor &&
            distance(a.plan(), b.plan()) > std::abs(a.z - b.z) &&
            !exempt.contains(network.origins[branch.origin].object))
            runs.push_back(a.z == b.z ? along(a, b, 0.5) : a.z < b.z ? a : b);
    return runs;
}

/// Frozen soil is many times as resistive as it is when thawed.
const Season* frozenSeasonOf(const Design& design) {
    constexpr double leastFactor = 10;
    const Season* deepest = nullptr;
    for (const Season& season : design.seasons)
        if (!design.soil.layers.empty() &&
            (season.isFactor ? season.value : season.value / design.soil.layers.front().resistivity) >=
                leastFactor &&
            (deepest == nullptr || season.depth > deepest->depth))
            deepest = &season;
    return deepest;
}

void addDepths(const Design& design, const Network& network, Findings& findings) {
    const std::vector<Vec3> runs = levelRunsOf(design, network);
    if (runs.empty())
        return;
    const Vec3 shallowest = std::ranges::min(runs, {}, &Vec3::z);
    const auto heldTo = [&](ConstructionRule rule, double least) -> Check& {
        Check& check =
            findings.emplace_back(newFinding(design, rule, clauseUnderEn(design, "EN 7.1"), "m")).check;
        check.value = toMicrometre(shallowest.z);
        check.limit = toMicrometre(least);
        check.limitIsLeast = true;
        check.at = shallowest.plan();
        return check;
    };
    const Construction& asked = design.construction;
    if (const double least = asked.leastDepth.value_or(rulesOf(design).leastDepth()); least > 0)
        heldTo(ConstructionRule::Depth, least).notes = {message(
            "depth_rule",
            "The shallowest conductor of the main electrode should lie deep enough to be safe from damage.")};

    if (asked.leastDepth > 0)
        findings.back().check.clause = say("as entered");

    const Season* frozen = frozenSeasonOf(design);
    if (asked.frostDepth > 0)
        heldTo(ConstructionRule::Frost, *asked.frostDepth);
    else if (!asked.frostDepth && frozen != nullptr)
        heldTo(ConstructionRule::Frost, frozen->depth).notes = {
            message("frost_from_season", "No frost depth is given, so that of the season “{}” is taken.",
                    frozen->name)};
    else if (!asked.frostDepth)
        findings
            .emplace_back(newFinding(design, ConstructionRule::Frost, clauseUnderEn(design, "EN 7.1"), "m"))
            .check.notes = {message("no_frost_depth", "No frost depth is given.")};
}

void addRodSpacing(const Design& design, Findings& findings) {
    std::vector<Rod> rods = rodsOf(design);
    std::erase_if(rods, [](const Rod& rod) { return rod.electrode != mainElectrode; });
    std::ranges::sort(rods, {}, [](const Rod& rod) { return rod.at.x; });
    const double longest = rods.empty() ? 0 : std::ranges::max(rods, {}, &Rod::length).length;
    ConstructionFinding finding =
        newFinding(design, ConstructionRule::RodSpacing, clauseUnderEn(design, "EN K.1.2"), "m");
    Check& check = finding.check;
    check.limitIsLeast = true;
    double tightest = std::numeric_limits<double>::infinity();
    std::set<const Rod*> crowded;
    for (auto one = rods.begin(); one != rods.end(); ++one)
        for (auto other = one + 1;
             other != rods.end() && other->at.x - one->at.x < std::max(tightest, 1.0) * longest; ++other) {
            const double apart = toCentimetre(distance(one->at, other->at));
            // A short rod beside a long one shares only its own depth of soil with it.
            const double length = toCentimetre(std::min(one->length, other->length));
            if (apart == 0 || length == 0)
                continue;
            if (apart < length)
                crowded.insert({&*one, &*other});
            if (apart / length < tightest) {
                tightest = apart / length;
                std::tie(check.value, check.limit, check.at) = std::tuple(apart, length, one->at);
            }
        }
    if (!check.value)
        return;
    check.notes = {message("rod_spacing_rule", "Rods should stand at least their length apart."),
                   crowded.empty()
                       ? Message()
                       : counted(crowded.size(), "{} rod stands closer.", "{} rods stand closer.")};
    findings.push_back(std::move(finding));
}

void addMeshes(const Design& design, const Network& network, Findings& findings) {
    const std::vector<MeshSize> meshes = meshSizesOf(network);
    if (meshes.empty())
        return;
    const auto add = [&](ConstructionRule rule, std::string_view unit, double limit, const auto& figureOf) {
        const MeshSize worst = std::ranges::max(meshes, {}, figureOf);
        const auto over =
            std::ranges::count_if(meshes, [&](const MeshSize& mesh) { return figureOf(mesh) > limit; });
        Check& check = findings.emplace_back(newFinding(design, rule, {}, unit)).check;
        std::tie(check.value, check.limit, check.at) =
            std::tuple(figureOf(worst), limit, worst.ground.bounds().centre());
        check.notes = {message("mesh_sides", "That mesh is {} by {}.", asDistance(worst.sides.x),
                               asDistance(worst.sides.y)),
                       over > 1 ? phrase("In all, {} meshes break the rule.", over) : Message()};
    };
    add(ConstructionRule::MeshLength, "m", design.construction.longestMesh.value_or(usualLongestMesh),
        [](const MeshSize& mesh) { return mesh.length(); });
    if (design.construction.longestMesh)
        findings.back().check.clause = say("as entered");
    add(ConstructionRule::MeshProportions, "", design.construction.meshRatio.value_or(usualMeshRatio),
        [](const MeshSize& mesh) { return mesh.ratio(); });
    if (design.construction.meshRatio)
        findings.back().check.clause = say("as entered");
}

/// For each node, the spur that it lies on; nothing in the body of the grid.
std::vector<std::optional<std::size_t>> spurOfEachNode(const Network& network) {
    std::vector<bool> isSpur(network.branches.size());
    for (const std::size_t branch : spursToEquipment(network))
        isSpur[branch] = network.branches[branch].kind == MetalKind::Conductor;
    std::vector<std::optional<std::size_t>> spurs(network.nodes.size());
    if (std::ranges::count(isSpur, true) == 0)
        return spurs;
    DisjointSets parts(network.nodes.size());
    for (std::size_t i = 0; i < network.branches.size(); ++i)
        if (!isSpur[i])
            parts.join(network.branches[i].from, network.branches[i].to);
    std::vector<double> lengths(network.nodes.size());
    for (const Branch& branch : network.branches)
        if (branch.electrode == 0)
            lengths[parts.groupOf(branch.from)] +=
                distance(network.nodes[branch.from], network.nodes[branch.to]);
    const std::size_t body = std::ranges::max_element(lengths) - lengths.begin();
    DisjointSets beyondBody(network.nodes.size());
    for (const Branch& branch : network.branches)
        if (parts.groupOf(branch.from) != body && parts.groupOf(branch.to) != body)
            beyondBody.join(branch.from, branch.to);
    for (std::size_t node = 0; node < spurs.size(); ++node)
        if (parts.groupOf(node) != body)
            spurs[node] = beyondBody.groupOf(node);
    return spurs;
}

/// Two risers to one spur are one connection, since one break would part them both.
void addConnections(const Design& design, const Network& network, Findings& findings) {
    if (std::ranges::count(design.equipment, mainElectrode, &Equipment::electrode) == 0)
        return;
    const std::vector<std::optional<std::size_t>> spurs = spurOfEachNode(network);
    std::vector<int> ways(design.equipment.size());
    std::set<std::pair<std::size_t, std::size_t>> itemsOnSpurs;
    for (const EarthLead& lead : earthLeadsOf(design)) {
        if (lead.kind != Kind::Equipment)
            continue;
        const Vec3 end = lead.conductor.points.back();
        const auto& spur = spurs[std::ranges::min_element(network.nodes, {},
                                                          [&](Vec3 node) { return distance(node, end); }) -
                                 network.nodes.begin()];
        ways[lead.index] += !spur || itemsOnSpurs.emplace(lead.index, *spur).second ? 1 : 0;
    }
    Check& check = findings.emplace_back(newFinding(design, ConstructionRule::TwoConnections, {}, "")).check;
    check.limit = 2;
    check.limitIsLeast = true;
    std::vector<Message> lacking;
    for (std::size_t i = 0; i < ways.size(); ++i) {
        const Equipment& item = design.equipment[i];
        if (item.electrode != mainElectrode)
            continue;
        if (!check.value || ways[i] < *check.value)
            std::tie(check.value, check.at) = std::pair(ways[i], item.outline.front());
        if (ways[i] < 2)
            lacking.push_back(phrase("“{}”", item.name));
    }
    check.notes = {lacking.empty()
                       ? message("two_ways", "No single break parts an item of equipment from the grid.")
                       : message("one_way", "A single break would part {} from the grid.", listed(lacking))};
}

} // namespace

Findings layoutFindings(const Design& design, const Network& network) {
    Findings findings;
    addDepths(design, network, findings);
    addRodSpacing(design, findings);
    addMeshes(design, network, findings);
    addConnections(design, network, findings);
    return findings;
}

} // namespace earthmat
