#include "core/results/estimates.hpp"

#include "core/assessment/measures.hpp"
#include "core/assessment/study_result.hpp"
#include "core/base/closest.hpp"
#include "core/geometry/footprint.hpp"
#include "core/standards/metals.hpp"

#include <numbers>

namespace earthmat {

namespace {

constexpr MetalKind conductor = MetalKind::Conductor;
constexpr MetalKind rod = MetalKind::Rod;

/// A rod within this of the grid's edge, in metres, stands on it.
constexpr double edgeWidth = 1;

/// An upright conductor is a rod in all but name.
MetalKind kindOf(const Branch& branch, const Network& network) {
    const bool upright =
        distance(network.nodes[branch.from].plan(), network.nodes[branch.to].plan()) < weldDistance;
    return branch.kind == conductor && upright ? rod : branch.kind;
}

/// For a formula that takes the current to leave from a flat grid.
Estimate unlessRodsDominate(Estimate estimate, const GridFigures& figures) {
    if (figures.rods.length > std::sqrt(figures.area) / 2)
        estimate.departs(message("rods_dominate", "the rods are over half as long as the grid is wide"));
    return estimate;
}

template <class Wanted>
std::optional<double> highestTouch(const FaultResult& fault, const Response& response, Wanted wanted) {
    std::optional<double> highest;
    for (std::size_t i = 0; i < response.ground.exposures.size(); ++i)
        if (const auto worst = fault.field.worst(i); worst && wanted(response.ground.exposures[i]))
            highest = std::max(highest.value_or(0), worst->peak.voltage);
    return highest;
}

} // namespace

Estimator::Estimator(const Design& design, const Response& response) : design_(design), response_(response) {
    const Area& enclosed = response.ground.enclosed;
    figures_.area = enclosed.size();
    std::vector<Vec2> corners;
    for (const Polygon& polygon : enclosed.polygons) {
        figures_.perimeter += lengthOf(closedPath(polygon.front()));
        corners.insert(corners.end(), polygon.front().begin(), polygon.front().end());
    }
    if (enclosed.empty())
        for (const PlanLine& line : planLines(response.network, 0))
            corners.insert(corners.end(), {line.a, line.b});
    corners = hullOf(corners);
    figures_.sides = tightestSides(corners);
    for (const Vec2 one : corners)
        for (const Vec2 other : corners)
            figures_.diagonal = std::max(figures_.diagonal, distance(one, other));
    measureConductors();
    measureRods();
    measureOtherMetal();
    if (figures_.totalLength() > 0)
        soils_ = formulaSoilsOf(design, response, figures_, rods_);
}

GridFigures Estimator::inSoil(const EquivalentSoil& soil) const {
    GridFigures figures = figures_;
    figures.resistivity = figures.rods.resistivity = soil.resistivity;
    return figures;
}

void Estimator::measureConductors() {
    const Network& network = response_.network;
    const Region enclosed = Region::inside(response_.ground.enclosed);
    std::vector<std::pair<Section, double>> lengthBySection;
    for (const Branch& branch : network.branches) {
        const Vec3 a = network.nodes[branch.from];
        const Vec3 b = network.nodes[branch.to];
        if (branch.electrode != 0)
            continue;
        lengths_[kindOf(branch, network)] += distance(a, b);
        if (kindOf(branch, network) != conductor)
            continue;
        const Section& section = network.origins[branch.origin].section;
        auto same = std::ranges::find(lengthBySection, section, &std::pair<Section, double>::first);
        if (same == lengthBySection.end())
            same = lengthBySection.emplace(same, section, 0);
        same->second += distance(a, b);
        figures_.depth += distance(a, b) * (a.z + b.z) / 2;
        outlying_ += enclosed.nearest(along(a, b, 0.5).plan(), edgeWidth) ? 0 : distance(a, b);
        longestBranch_ = std::max(longestBranch_, distance(a, b));
    }
    if (lengthBySection.empty())
        return;
    figures_.conductorLength = lengths_[conductor];
    figures_.depth /= figures_.conductorLength;
    // The size that most of it has.
    const Section section = std::ranges::max(lengthBySection, {}, &std::pair<Section, double>::second).first;
    figures_.diameter = perimeterOf(section) / std::numbers::pi;
    if (const auto* strip = std::get_if<Strip>(&section))
        figures_.width = std::max(strip->width, strip->thickness);
}

void Estimator::measureRods() {
    RodFigures& rods = figures_.rods;
    const Region beyondEdge = Region::outside(response_.ground.enclosed);
    std::map<std::pair<long, long>, std::size_t> seen;
    const Network& network = response_.network;
    for (const Branch& branch : network.branches) {
        if (branch.electrode != 0 || kindOf(branch, network) != rod)
            continue;
        const Vec2 at = network.nodes[branch.from].plan();
        const DepthRange depths =
            DepthRange::between(network.nodes[branch.from].z, network.nodes[branch.to].z);
        const auto [place, isNew] = seen.try_emplace(
            {std::lround(at.x / weldDistance), std::lround(at.y / weldDistance)}, rods_.size());
        if (isNew) {
            rods_.push_back({at, depths, beyondEdge.nearest(at, edgeWidth).has_value()});
            rods.places.push_back(at);
            rods.onPerimeter += rods_.back().onPerimeter ? 1 : 0;
        }
        DepthRange& whole = rods_[place->second].depths;
        whole = {std::min(whole.shallowest, depths.shallowest), std::max(whole.deepest, depths.deepest)};
        rods.diameter += 2 * branch.radius * (depths.deepest - depths.shallowest);
    }
    if (rods.places.empty())
        return;
    rods.length = lengths_[rod] / rods.count();
    rods.diameter /= lengths_[rod];
}

void Estimator::measureOtherMetal() {
    const Network& network = response_.network;
    const Layers layers(design_.soil);
    for (const Branch& branch : network.branches) {
        if (branch.electrode != 0)
            continue;
        const Vec3 a = network.nodes[branch.from];
        const Vec3 b = network.nodes[branch.to];
        bounds_[kindOf(branch, network)].add(Box::around(a.plan(), b.plan()));
        if (const auto& covering = network.origins[branch.origin].covering; covering && covering->isCoating())
            coated_ += distance(a, b);
        if (kindOf(branch, network) == conductor &&
            layers.layerAt((a.z + b.z) / 2) != layers.layerAt(figures_.depth - 1e-9))
            inOtherLayers_ += distance(a, b);
    }
}

/// Whether what a formula leaves out is so long, or reaches so far, that its figure is of another electrode.
bool Estimator::omitsMuch(std::initializer_list<MetalKind> counted) const {
    double taken = 0;
    double omitted = coated_;
    Box reached;
    Box whole;
    for (const auto& [kind, bounds] : bounds_) {
        whole.add(bounds);
        if (std::ranges::count(counted, kind) > 0) {
            taken += lengths_.at(kind);
            reached.add(bounds);
        } else if (figures_.area == 0 || kind == conductor || kind == rod || kind == MetalKind::Plate) {
            omitted += lengths_.at(kind);
        }
    }
    // Rods add less to a meshed grid, whose conductors already drain the ground around them.
    const bool meshed = std::ranges::count(counted, conductor) > 0 && !isRing();
    const double piles = lengths_.contains(MetalKind::Pile) ? lengths_.at(MetalKind::Pile) : 0;
    const double margin = 2 * figures_.rods.length + edgeWidth;
    const bool reachesOut =
        whole.width() > 1.5 * reached.width() + margin || whole.height() > 1.5 * reached.height() + margin;
    const bool leavesGrid = figures_.area > 0 && std::ranges::count(counted, conductor) > 0 &&
                            reached.longerSide() > 2 * figures_.diagonal + edgeWidth;
    return omitted > (meshed ? 0.5 : 0.15) * taken || piles > 0.05 * taken || reachesOut || leavesGrid;
}

bool Estimator::isRing() const {
    return figures_.conductorLength - outlying_ < 1.1 * figures_.perimeter || figures_.area == 0;
}

void Estimator::keep(std::vector<Estimate>& list, Estimate estimate, const EquivalentSoil& soil,
                     std::optional<double> solved, std::initializer_list<MetalKind> counted) const {
    estimate.solved = solved;
    estimate.resistivity = soil.resistivity;
    estimate.resistivityBasis = soil.basis;
    if (inOtherLayers_ > 0.02 * figures_.conductorLength)
        estimate.departs(message("conductors_in_layers", "the conductors lie in more than one layer"));
    if (std::ranges::count(counted, rod) > 0 && std::ranges::any_of(rods_, [&](const StandingRod& one) {
            return one.length() > 1.5 * figures_.rods.length;
        }))
        estimate.departs(message("uneven_rods", "the rods differ much in length"));
    if (figures_.area > 0 && outlying_ > 0.1 * figures_.conductorLength)
        estimate.departs(message("outlying_conductor", "much of the conductor lies outside the meshes"));
    const std::map<MetalKind, Message> leftOut{
        {conductor, message("omits_conductors", "the formula leaves out the conductors")},
        {rod, message("omits_rods", "the formula leaves out the rods")},
        {MetalKind::Plate, message("omits_plates", "the formula leaves out the plates")},
        {MetalKind::Post, message("omits_posts", "the formula leaves out the fence posts")},
        {MetalKind::Reinforcement,
         message("omits_reinforcement", "the formula leaves out the reinforcement")},
        {MetalKind::Pile, message("omits_piles", "the formula leaves out the piles")}};
    for (const auto& [kind, length] : lengths_)
        if (length > 0 && leftOut.contains(kind) && std::ranges::count(counted, kind) == 0 &&
            (kind != MetalKind::Post || figures_.area == 0))
            estimate.departs(leftOut.at(kind));
    const Network& network = response_.network;
    if (std::ranges::any_of(network.branches, [&](const Branch& branch) {
            return branch.electrode == 0 && branch.kind != MetalKind::Reinforcement &&
                   network.origins[branch.origin].covering;
        }))
        estimate.departs(message("omits_coverings", "the formula leaves out the coverings"));
    // S34 works a plate out by itself, to be put in parallel with the rest of a small electrode.
    if (omitsMuch(counted) && std::ranges::count(counted, MetalKind::Plate) > 0 && isRing())
        estimate.solved.reset();
    else if (omitsMuch(counted))
        estimate.departs(message("omits_much_metal", "the formula is for only a part of the electrode"));
    if (isMeaningful(estimate))
        list.push_back(std::move(estimate));
}

std::vector<Estimate> Estimator::resistances() const {
    const double solved = response_.solved->solution.resistance();
    const EquivalentSoil& soil = soils_.resistance;
    const GridFigures figures = inSoil(soil);
    const std::size_t rods = figures.rods.places.size();
    std::vector<Estimate> list;
    if (figures.area > 0) {
        for (const auto formula : {laurent, sverak, schwarz, enMesh}) {
            Estimate estimate = formula(figures);
            if (isRing() && formula != schwarz)
                estimate.departs(message("ring_only", "the grid is a ring with no meshes"));
            keep(list, estimate, soil, solved, {conductor, rod});
        }
        keep(list, unlessRodsDominate(s34Grid(figures), figures), soil, solved, {conductor});
        if (rods > 0)
            keep(list, s34GridWithRods(figures), soil, solved, {conductor, rod});
    }
    if (figures.conductorLength > 0 && isRing())
        keep(list, figures.area > 0 ? enRing(figures) : enStrip(figures), soil, solved, {conductor});
    if (rods > 1)
        keep(list, s34RodGroup(figures.rods), soil, solved, {rod});
    if (rods == 1)
        for (const auto formula : {s34Rod, enRod})
            keep(list, formula(figures.rods), soil, solved, {rod});
    if (const auto plate = std::ranges::find(design_.plates, mainElectrode, &Plate::electrode);
        plate != design_.plates.end()) {
        const double depth = plate->depth + (plate->upright ? plate->size.y / 2 : 0);
        const double area = plate->size.x * plate->size.y;
        const EquivalentSoil around = plateSoilOf(design_, response_, *plate);
        Estimate estimate = s34Plate(around.resistivity, area, depth);
        if (std::ranges::count(design_.plates, mainElectrode, &Plate::electrode) > 1)
            estimate.departs(message("first_plate_only", "the formula is for the first plate only"));
        keep(list, estimate, around, solved, {MetalKind::Plate});
    }
    return list;
}

// The formula is for the corner meshes, and the highest touch voltage may be outside them.
double Estimator::meshTouch(const FaultResult& fault) const {
    const Region grid = Region::inside(response_.ground.enclosed);
    if (grid.contains(fault.touch.at.value()))
        return fault.touch.value.value();
    const Ring hull = hullOf(response_.ground.enclosed.polygons.front().front());
    double highest = 0;
    for (std::size_t i = 0; i < hull.size(); i += hull.size() / 24 + 1) {
        const Vec2 inward = unit(unit(hull[(i + 1) % hull.size()] - hull[i]) +
                                 unit(hull[(i + hull.size() - 1) % hull.size()] - hull[i]));
        for (int step = 0; step <= 24; ++step)
            if (const Vec2 at = hull[i] + step * figures_.spacing() / 24 * inward; grid.contains(at))
                highest = std::max(highest, fault.field.touch(at));
    }
    return highest;
}

/// From the grid's longest side to the next conductor that runs beside it.
double Estimator::outermostGap() const {
    const PlanLine side = std::ranges::max(response_.ground.enclosed.edges(), {},
                                           [](const PlanLine& edge) { return distance(edge.a, edge.b); });
    double gap = figures_.spacing();
    for (const auto& [a, b] : planLines(response_.network, 0))
        if (const double apart = distanceToLine(along(a, b, 0.5), side.a, side.b);
            distance(a, b) > weldDistance && apart > 0.1 &&
            std::abs(cross(unit(b - a), unit(side.b - side.a))) < 0.05)
            gap = std::min(gap, apart);
    return gap;
}

std::vector<Estimate> Estimator::voltages(const FaultResult& fault) const {
    std::vector<Estimate> list;
    if (figures_.area == 0 || figures_.conductorLength < 0.75 * figures_.perimeter)
        return list;
    const double current = fault.gridCurrent;
    const auto add = [&](Estimate estimate, const EquivalentSoil& soil, std::optional<double> solved,
                         const Message& departure = {}) {
        if (isRing())
            estimate.departs(message("ring_only", "the grid is a ring with no meshes"));
        else if (longestBranch_ > 1.2 * figures_.spacing())
            estimate.departs(message("uneven_meshes", "the meshes are not equal squares"));
        if (fault.field.hasImpedance())
            estimate.departs(message("formula_equipotential", "the formula takes the grid as equipotential"));
        if (!departure.empty())
            estimate.departs(departure);
        keep(list, unlessRodsDominate(std::move(estimate), figures_), soil, solved, {conductor, rod});
    };
    add(ieee80Mesh(inSoil(soils_.mesh), current), soils_.mesh, meshTouch(fault));
    add(ieee80Step(inSoil(soils_.step), current), soils_.step, fault.step.value);
    double atEdge = 0;
    for (const Vec2 at : hullOf(grow(response_.ground.enclosed, armsReach).polygons.front().front()))
        atEdge = std::max(atEdge, fault.field.touch(at));
    add(s34EdgeTouch(inSoil(soils_.edge), current), soils_.edge, atEdge);

    const auto separate = highestTouch(fault, response_, [](const Exposure& exposure) {
        return exposure.fence && exposure.hazard.electrode > 0;
    });
    const Region grid = Region::inside(response_.ground.enclosed);
    const bool asAssumed = std::ranges::any_of(design_.fences, [&](const Fence& fence) {
        const Vec2 middle = along(fence.points[0], fence.points[1], 0.5);
        return fence.isMetal() && fence.electrode != mainElectrode && grid.nearest(middle, 2.5) &&
               !grid.nearest(middle, 1.5);
    });
    // A fence that floats is touched across the same gradient as a step is taken.
    Estimate atFence = s34FenceTouch(inSoil(soils_.step), current);
    if (!asAssumed && std::ranges::any_of(design_.fences, &Fence::isMetal))
        atFence.departs(message("other_fence", "the fence is not the one that the formula assumes"));
    add(std::move(atFence), soils_.step, separate,
        asAssumed ? message("fence_understated", "the formula understates the worst place on the fence")
                  : message("no_separate_fence", "no separately earthed fence is drawn {} from the grid",
                            asLength(2)));
    if (std::ranges::any_of(design_.fences, [&](const Fence& fence) {
            return fence.isOf(mainElectrode) && isGraded(fence, response_.network);
        }))
        add(s34GradedFenceTouch(inSoil(soils_.mesh), current, outermostGap()), soils_.mesh,
            highestTouch(fault, response_, [](const Exposure& exposure) {
                return exposure.fence && exposure.hazard.electrode == 0;
            }));
    if (fault.touch.limit)
        add(s34LengthNeeded(inSoil(soils_.edge), current, *fault.touch.limit), soils_.edge, std::nullopt);
    return list;
}

} // namespace earthmat
