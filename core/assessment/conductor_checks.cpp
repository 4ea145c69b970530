#include "core/assessment/conductor_checks.hpp"

#include "core/assessment/fault_feed.hpp"
#include "core/base/disjoint_sets.hpp"
#include "core/base/text.hpp"
#include "core/geometry/spurs.hpp"
#include "core/model/catalogue.hpp"
#include "core/soil/layers.hpp"
#include "core/standards/conductor_sizing.hpp"
#include "core/standards/earth_current.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

/// Current that dries the soil by a shorter stub, in metres, just moves to the metal beside it.
constexpr double shortestStretch = 0.5;

bool isUpright(const Segment& segment) {
    return distance(segment.a.plan(), segment.b.plan()) < weldDistance;
}

/// No metal carries more than copper, nor is allowed to be thinner.
Material bestCaseFor(Material material) {
    return material == Material::NotGiven ? Material::Copper : material;
}

/// With impedance, current that enters the metal from the soil dries it just as much.
double leakageOf(const FaultField& field, std::size_t segment) {
    return field.hasImpedance() ? std::abs(field.leakage(segment)) : field.leakage(segment);
}

bool isSized(const MetalSize& size) {
    return size.kind != MetalKind::Plate && size.kind != MetalKind::Post && size.kind != MetalKind::Pile;
}

/// It is a dead end, and carries what it leaks.
bool hangsFromGrid(MetalKind kind) {
    return kind == MetalKind::Rod || kind == MetalKind::Reinforcement;
}

} // namespace

ConductorChecks::ConductorChecks(const Design& design, const Response& response,
                                 const std::vector<MetalSize>& sizes)
    : design_(design), response_(response), sizes_(sizes), catalogue_(catalogueFor(design)) {
    for (const MetalSize& size : sizes)
        shares_.push_back(hangsFromGrid(size.kind)        ? 0
                          : size.kind == MetalKind::Riser ? 1
                                                          : design.criteria.value().heating.conductorShare);
    const Solution& solution = response.solved->solution;
    const std::vector<std::size_t> sizeOf = sizeOfEachSegment(solution.mesh(), sizes);
    findRodShares(solution, sizeOf);
    findBarShares(solution, sizeOf);
    const Network& network = response.network;
    for (const std::size_t spur :
         design.equipment.empty() ? std::vector<std::size_t>() : spursToEquipment(network))
        if (const Branch& branch = network.branches[spur]; branch.kind == MetalKind::Conductor)
            if (const std::optional<std::size_t> size =
                    sizeOfOrigin(network.origins[branch.origin], true, sizes))
                shares_[*size] = 1;
    hottest_ = hottestIn(borrowedField(response, 1));
}

// A rod that hangs from the grid carries only what it leaks. One that joins metal at two depths may carry
// all.
void ConductorChecks::findRodShares(const Solution& solution, const std::vector<std::size_t>& sizeOf) {
    const Mesh& mesh = solution.mesh();
    DisjointSets columns(mesh.nodes.size());
    std::set<std::size_t> joints;
    for (const Segment& segment : mesh.segments)
        isUpright(segment) ? columns.join(segment.from, segment.to)
                           : joints.insert({segment.from, segment.to});
    std::map<std::size_t, int> jointCount;
    for (const std::size_t node : joints)
        ++jointCount[columns.groupOf(node)];
    std::map<std::size_t, double> leaked;
    for (std::size_t i = 0; i < mesh.segments.size(); ++i)
        if (isUpright(mesh.segments[i]) && mesh.segments[i].electrode == 0)
            leaked[columns.groupOf(mesh.segments[i].from)] += std::abs(solution.leakage()[i]);
    std::map<std::size_t, double> bySize;
    for (std::size_t i = 0; i < mesh.segments.size(); ++i) {
        const Segment& segment = mesh.segments[i];
        const std::size_t column = columns.groupOf(segment.from);
        double& share = bySize[sizeOf[i]];
        if (segment.electrode == 0)
            share = std::max(share, jointCount[column] > 1 ? 1 : std::min(leaked[column], 1.0));
    }
    for (std::size_t i = 0; i < sizes_.size(); ++i)
        if (sizes_[i].kind == MetalKind::Rod)
            shares_[i] = bySize.try_emplace(i, 1).first->second;
}

// All that a slab or a pile leaks may come to it along the one bar that its tie is joined to.
void ConductorChecks::findBarShares(const Solution& solution, const std::vector<std::size_t>& sizeOf) {
    constexpr double leastShare = 0.001;
    const Mesh& mesh = solution.mesh();
    std::map<std::pair<std::size_t, ObjectId>, double> leaked;
    for (std::size_t i = 0; i < mesh.segments.size(); ++i)
        if (sizes_[sizeOf[i]].kind == MetalKind::Reinforcement)
            leaked[{sizeOf[i], mesh.origins[mesh.segments[i].origin].object}] += solution.leakage()[i];
    for (const auto& [steel, share] : leaked)
        shares_[steel.first] = std::max({shares_[steel.first], std::min(share, 1.0), leastShare});
}

// The leakage at a corner or a free end grows as the mesh is refined, so each stretch between junctions is
// taken by its mean, and so are plates.
ConductorChecks::Hottest ConductorChecks::hottestIn(const FaultField& field) const {
    const Mesh& mesh = field.mesh();
    const std::vector<std::size_t> sizeOf = sizeOfEachSegment(mesh, sizes_);
    const Layers soil(response_.soil.layers.empty() ? design_.soil : response_.soil);
    DisjointSets stretches(mesh.segments.size());
    std::map<std::size_t, std::size_t> atNode;
    std::map<std::size_t, std::size_t> ofPlates;
    double mainLength = 0;
    for (std::size_t i = 0; i < mesh.segments.size(); ++i) {
        const Segment& segment = mesh.segments[i];
        mainLength += segment.electrode == 0 ? segment.length() : 0;
        for (const std::size_t node : {segment.from, segment.to})
            if (!mesh.nodes[node].sharp && field.isDrawn(i))
                stretches.join(i, atNode.try_emplace(node, i).first->second);
        if (sizes_[sizeOf[i]].kind == MetalKind::Plate)
            stretches.join(i, ofPlates.try_emplace(sizeOf[i], i).first->second);
    }
    std::vector<double> leaked(mesh.segments.size());
    std::vector<double> length(mesh.segments.size());
    for (std::size_t i = 0; i < mesh.segments.size(); ++i) {
        leaked[stretches.groupOf(i)] += leakageOf(field, i);
        length[stretches.groupOf(i)] += mesh.segments[i].length();
    }
    Hottest found;
    std::size_t hottest = 0;
    double highest = 0;
    for (std::size_t i = 0; i < mesh.segments.size(); ++i) {
        const Segment& segment = mesh.segments[i];
        const std::size_t stretch = stretches.groupOf(i);
        const double surface = sizes_[sizeOf[i]].kind == MetalKind::Reinforcement
                                   ? 2 * std::numbers::pi * segment.radius
                                   : sizes_[sizeOf[i]].surface;
        const double spread = std::max(length[stretch], std::min(shortestStretch, mainLength));
        const double resistivity = soil.resistivity(segment.layer);
        if (const double heat = leaked[stretch] / surface / spread * std::sqrt(resistivity);
            segment.electrode == 0 && heat > highest) {
            highest = heat;
            hottest = stretch;
            found = {{}, surface * spread, resistivity, surface, along(segment.a, segment.b, 0.5).plan()};
        }
    }
    for (std::size_t i = 0; i < mesh.segments.size(); ++i)
        if (stretches.groupOf(i) == hottest)
            found.segments.push_back(i);
    return found;
}

Message ConductorChecks::nameOf(const MetalSize& size) const {
    if (size.kind == MetalKind::Reinforcement)
        return phrase("reinforcing bars, {}", sectionText(size.section, design_.display.units));
    const Stock* stock = findStock(catalogue_, size.section, size.material);
    const std::string text = stockText(catalogue_, size.section, size.material, design_.display.units);
    const Message name = size.kind == MetalKind::Rod && (stock == nullptr || stock->use != StockUse::Rod)
                             ? phrase("{}, rod", text)
                             : verbatim(text);
    const Message placed = size.kind == MetalKind::Insulated ? phrase("{}, insulated", name)
                           : size.kind == MetalKind::Bond    ? phrase("{}, bond", name)
                           : size.kind == MetalKind::Riser   ? phrase("{}, riser", name)
                           : size.kind == MetalKind::Tie     ? phrase("{}, tie", name)
                           : size.covering                   ? phrase("{}, covered", name)
                                                             : name;
    return size.material == Material::NotGiven ? phrase("{}, even if copper", placed) : placed;
}

Check ConductorChecks::heatingCheck(std::size_t index, const Fault& fault, double share) const {
    const MetalSize& size = sizes_[index];
    const Criteria& criteria = design_.criteria.value();
    Check check = newCheck(design_, {CheckKind::ThermalRating, {size.object}},
                           phrase("Thermal rating, {}", nameOf(size)));
    check.at = size.at;
    check.limitIsLeast = true;
    const std::optional<double> whole = heatingCurrent(fault, design_.frequency);
    if (!whole) {
        check.clause.clear();
        check.notes = {message("no_double_fault_current", "With this neutral, conductors are sized for the "
                                                          "double earth fault, whose current is not given.")};
        return check;
    }

    const bool asBare = isCoatedCopper(size.material) &&
                        !design_.construction.waiverOf(ConstructionRule::CoatedCopper).empty();
    const auto sizeFor = [&](double duration) {
        return sizeConductor(criteria.standard, criteria.heating,
                             asBare ? Material::Copper : bestCaseFor(size.material), *whole * share,
                             duration);
    };
    Sizing sizing = sizeFor(fault.backupTime());
    check.notes = {sizing.explanation};
    // What is too small for the longest fault that can be checked is too small for a longer one.
    const double duration = sizing.crossSection ? fault.backupTime() : longestAdiabatic;
    if (!sizing.crossSection) {
        sizing = sizeFor(duration);
        if (sizing.crossSection <= crossSectionOf(size.section))
            return check;
    }
    check.value = crossSectionOf(size.section);
    check.limit = sizing.crossSection;
    const Message current = share < 0.9999
                                ? phrase("{} of {}", asPercent(share).toFigures(2), asCurrent(*whole))
                                : verbatim(asCurrent(*whole));
    check.notes = {message("sized_for", "It is sized to carry {} for {}, from {} °C to {} °C: {}", current,
                           asDuration(duration), sizing.initialTemperature, sizing.finalTemperature,
                           sizing.explanation)};
    return check;
}

Check ConductorChecks::leastSizeCheck(const MetalSize& size) const {
    Check check = minimumSizeCheck(size.section, bestCaseFor(size.material),
                                   size.kind == MetalKind::Rod ? StockUse::Rod : StockUse::Conductor);
    check.id = {CheckKind::MinimumSize, {size.object}};
    check.name = phrase("Minimum size, {}", nameOf(size));
    check.decides = rulesOf(design_).ruling(CheckKind::MinimumSize).role == CheckRole::Decides;
    check.at = size.at;
    return check;
}

// Annex C is for metal in the soil. Annex N holds bars in concrete to the sizes of earthing conductors.
Check ConductorChecks::barSizeCheck(const MetalSize& size) const {
    Check check =
        newCheck(design_, {CheckKind::BarSize, {size.object}}, phrase("Minimum size, {}", nameOf(size)));
    const Check least = minimumBondSizeCheck(size.section, size.material);
    std::tie(check.value, check.limit, check.limitIsLeast) =
        std::tie(least.value, least.limit, least.limitIsLeast);
    check.at = size.at;
    check.notes = {
        message("minimum_of_bars", "This is the minimum for bars that are part of the earthing system.")};
    return check;
}

Check ConductorChecks::densityCheck(const Fault& fault, const FaultField& field, const Hottest& hottest,
                                    double error) const {
    // A standing fault dries the soil for longer than the double fault that the backup time is for.
    const double duration = std::max(fault.totalTime(), fault.backupTime());
    const double limit = surfaceDensityLimit(hottest.resistivity, duration);
    double leaked = 0;
    for (const std::size_t segment : hottest.segments)
        leaked += leakageOf(field, segment);

    Check check = newCheck(design_, {CheckKind::SurfaceDensity}, phrase("Surface current density"));
    check.value = leaked / hottest.area;
    check.error = error;
    check.limit = limit;
    check.at = hottest.at;
    check.faultAt = field.faultAt();
    check.notes = {message(
        "soil_dries",
        "The soil starts to dry out at 1000 × √(57.7/({} × {})) A/m², which is {} along this electrode.",
        plainText(hottest.resistivity), plainText(duration),
        Quantity{limit * hottest.surface, Measurand::CurrentPerLength})};
    return check;
}

std::vector<double> ConductorChecks::carriedShares(const Fault& fault,
                                                   const std::vector<double>& carried) const {
    // A fault on any conductor sends half of its current or more one way, and on a spur all of it.
    constexpr double leastInLoop = 0.5;
    // Below this, a share is little more than the solver's rounding.
    constexpr double leastShare = 0.001;
    const Network& network = response_.network;
    std::vector<double> found(sizes_.size());
    const auto raise = [&](std::size_t origin, double share) {
        if (const std::optional<std::size_t> size = sizeOfOrigin(network.origins[origin], true, sizes_))
            found[*size] = std::max({found[*size], share, leastShare});
    };
    for (std::size_t origin = 0; origin < network.origins.size(); ++origin)
        if (carried[origin] > 0)
            raise(origin, fault.at || hangsFromGrid(network.origins[origin].kind)
                              ? carried[origin]
                              : std::max(carried[origin], leastInLoop));
    for (const FreeEnd& end : fault.at ? std::vector<FreeEnd>() : freeEndsOf(network))
        raise(end.origin, 1);
    if (const std::optional<std::size_t> bond = bondUnder(fault, network))
        raise(*bond, 1);

    std::vector<double> shares = shares_;
    for (std::size_t i = 0; i < shares.size(); ++i)
        if (sizes_[i].kind == MetalKind::Riser)
            shares[i] = 1;
        else if (found[i] > 0 &&
                 (design_.criteria.value().heating.byCarriedCurrent || !leaks(sizes_[i].kind)))
            shares[i] = found[i];
        else if (hangsFromGrid(sizes_[i].kind))
            shares[i] = std::max(shares[i], found[i]);
    return shares;
}

std::vector<Check> ConductorChecks::inFault(const Fault& fault, std::span<const FaultField> fields,
                                            const std::vector<double>& carried) const {
    std::vector<Check> checks = sizeChecks(fault, carriedShares(fault, carried));
    if (!rulesOf(design_).makes(CheckKind::SurfaceDensity))
        return checks;
    std::vector<Check> densities;
    for (const FaultField& field : fields)
        densities.push_back(densityCheck(fault, field, hottestIn(field), 2 * field.riseError()));
    checks.push_back(std::ranges::max(densities, {}, &Check::utilisation));
    return checks;
}

std::vector<Check> ConductorChecks::inFault(const Fault& fault, const FaultField& field, double error) const {
    std::vector<Check> checks = sizeChecks(fault, shares_);
    if (rulesOf(design_).makes(CheckKind::SurfaceDensity))
        checks.push_back(densityCheck(fault, field, hottest_, error));
    return checks;
}

std::vector<Check> ConductorChecks::sizeChecks(const Fault& fault, const std::vector<double>& shares) const {
    const Rules& rules = rulesOf(design_);
    const bool hasMinimum = rules.makes(CheckKind::MinimumSize);
    std::vector<Check> checks;
    // The main electrode and another may be of one size, which is checked once.
    std::vector<MetalOrigin> checked;
    const MetalSize* unknown = nullptr;
    for (std::size_t i = 0; i < sizes_.size(); ++i) {
        const MetalSize& size = sizes_[i];
        if (!isSized(size) || (!size.isMain && !hasMinimum))
            continue;
        // Metal of no material can be shown to fail, but never to pass.
        const bool given = size.material != Material::NotGiven;
        if (!given && unknown == nullptr)
            unknown = &size;
        if (size.isMain)
            if (const Check heating = heatingCheck(i, fault, shares[i]);
                given || heating.outcome() != Outcome::Pass)
                checks.push_back(heating);
        if (size.kind == MetalKind::Reinforcement) {
            if (size.isMain && rules.makes(CheckKind::BarSize))
                checks.push_back(barSizeCheck(size));
            continue;
        }
        const MetalOrigin stock{{}, size.kind, size.section, size.material};
        // The least sizes are against corrosion in the soil.
        if (!hasMinimum || !leaks(size.kind) || std::ranges::count(checked, stock) > 0)
            continue;
        checked.push_back(stock);
        if (const Check least = leastSizeCheck(size); given || least.failsDesign())
            checks.push_back(least);
    }

    if (unknown != nullptr) {
        Check& check = checks.emplace_back(newCheck(design_, {CheckKind::UnknownMaterial, {unknown->object}},
                                                    phrase("Size of conductors with no material")));
        check.at = unknown->at;
        check.notes = {message("assumed_copper",
                               "Conductors and rods with no material, as at {}, are assumed to be copper. "
                               "Choose the material of each, so that its size can be checked. Steel also has "
                               "more impedance than copper, which raises the touch voltage.",
                               unknown->at)};
    }
    if (!design_.plates.empty() && rules.makes(CheckKind::PlateSize)) {
        Check& check = checks.emplace_back(newCheck(
            design_, {CheckKind::PlateSize, {idIn(design_.plates, 0)}}, phrase("Minimum size of plates")));
        check.at = design_.plates[0].at;
        check.notes = {message("plate_thickness",
                               "The thickness of each plate must meet EN 50522 Annex C. It is not "
                               "part of the drawing, and could not be checked.")};
    }

    return checks;
}

std::vector<Check> ConductorChecks::inFault(const Fault& fault, double gridCurrent, double error) const {
    const WordingScope scope(wordingOf(design_));
    std::vector<Check> checks = inFault(fault, borrowedField(response_, gridCurrent), error);
    std::ranges::for_each(checks, [](Check& check) { putIntoWords(check); });
    return checks;
}

} // namespace earthmat
