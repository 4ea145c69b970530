#include "core/assessment/design_route.hpp"

#include "core/assessment/measures.hpp"
#include "core/assessment/study_result.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

/// Table E.1 asks more of faults that last up to this, in seconds.
constexpr double shortFault = 5;

RouteStep routeStep(const char* key, Message name, const char* clause, bool met, Message reason) {
    return {.key = key, .clause = clause, .met = met, .name = std::move(name), .reason = std::move(reason)};
}

Message declaredOnly() {
    return message("declared", "The designer has declared this. It is not checked.");
}

RouteStep riseStep(const char* key, Message name, const char* clause, double times, double bareLimit,
                   const FaultResult& result) {
    const Check check{.unit = "V",
                      .value = std::max(result.epr, result.eprAtFault),
                      .error = result.riseError(),
                      .limit = times * bareLimit};
    return routeStep(key, std::move(name), clause, check.outcome() == Outcome::Pass,
                     message("epr_against_multiple", "{}. The limit is {} × {}.", figuresOf(check), times,
                             asVoltage(bareLimit)));
}

std::vector<RouteStep> boundarySteps(const Design& design, const Response& response) {
    std::vector<RouteStep> steps;
    for (const Fence& fence : design.fences) {
        if (!fence.isMetal()) {
            // A lone panel is no boundary.
            if (!fencedAreas(design.fences).empty())
                steps.push_back(routeStep("M2", phrase("Fence “{}”", fence.name), "EN M 2.1", true,
                                          message("fence_not_metal", "The fence does not conduct.")));
            continue;
        }
        const bool graded = isGraded(fence, response.network);
        const bool insulated = !graded && isInsulated(fence, design, response.ground);
        steps.push_back(routeStep(
            "M2", phrase("Fence “{}”", fence.name), "EN M 2.2, M 2.3", graded || insulated,
            graded ? message("fence_graded", "A grading electrode runs {} outside the fence.", asLength(1))
            : insulated ? message("fence_insulated", "A surface layer covers the {} outside the fence.",
                                  asLength(1.25))
                        : message("fence_unprotected",
                                  "The fence has neither a grading electrode {} outside it and at most {} "
                                  "deep, nor a surface layer {} thick for {} outside it.",
                                  asLength(1), asLength(0.5), asCoverDepth(0.1), asLength(1.25))));
        if (fence.electrode != mainElectrode || fence.gates.empty())
            continue;
        const bool guarded = gatesAreGuarded(fence, design, response.ground);
        steps.push_back(routeStep(
            "M2.4", phrase("Gates of “{}”", fence.name), "EN M 2.4", guarded,
            guarded
                ? message("gates_guarded", "The gates open over graded or insulated ground.")
                : message("gates_unguarded",
                          "A gate opens over unprotected ground, or within {} of a separately earthed fence.",
                          asLength(2.5))));
    }
    if (!steps.empty())
        return steps;
    const auto& declared = design.criteria->measures;
    const bool met =
        declared.contains(DeclaredMeasure::OuterWalls) || declared.contains(DeclaredMeasure::InsulatingFence);
    return {routeStep(
        "M1", phrase("Outer walls or fence"), "EN M 1, M 2.1", met,
        met ? declaredOnly()
            : message("no_boundary", "No fence is drawn around the site, and neither measure is declared."))};
}

RouteStep insideStep(const Design& design, const Fault& fault, const Response& response) {
    const std::optional<Vec2> mesh = widestMesh(response);
    const bool fits = mesh && mesh->x <= largestMesh.x + 0.005 && mesh->y <= largestMesh.y + 0.005;
    const auto& declared = design.criteria->measures;
    if (!fits && declared.contains(DeclaredMeasure::Indoors))
        return routeStep("M3", phrase("Indoor installation"), "EN M 3", true, declaredOnly());
    if (!fits && declared.contains(DeclaredMeasure::OperatingPlaces) && fault.totalTime() > shortFault)
        return routeStep("M4.1", phrase("Operating places"), "EN M 4.1", true, declaredOnly());
    return routeStep(
        "M4.2",
        phrase("Closed ring, with meshes up to {} by {}", asLength(largestMesh.x), asLength(largestMesh.y)),
        "EN M 4.2", fits,
        mesh ? message("widest_mesh", "The widest mesh is {} by {}.", asDistance(mesh->x).toDecimals(1),
                       asDistance(mesh->y).toDecimals(1))
             : message("no_closed_ring", "The main electrode is not a closed ring."));
}

Message outcomeOf(RouteKind taken, bool proved, const FaultResult& result) {
    const Message route = titleIn(routeNames, taken);
    if (proved && result.dropObjection)
        return message("route_not_proved",
                       "Compliance is not shown, because the grid cannot be treated as equipotential.");
    if (taken == RouteKind::Calculation)
        return proved ? message("route_by_calculation",
                                "Conditions C1 and C2 are not met, and the specified measures M do not "
                                "suffice. The calculated touch voltage is within its limit.")
                      : message("route_fails", "Conditions C1 and C2 are not met, nor are the measures M. "
                                               "Calculation shows that the touch voltage is over its limit.");
    return proved
               ? message("route_confirmed", "The design meets {}, and calculation confirms it.", route)
               : message(
                     "route_overridden",
                     "The design meets {}, but the calculated touch voltage is over its limit, so it fails.",
                     route);
}

} // namespace

DesignRoute followDesignFlow(const Design& design, const Fault& fault, const FaultResult& result,
                             const Response& response) {
    const Criteria& criteria = design.criteria.value();
    const double bare = rulesOf(criteria).touchLimit(criteria, {}, fault.shockTime());
    DesignRoute route;
    const auto attempt = [&](RouteKind kind, const std::vector<RouteStep>& steps) {
        route.steps.insert(route.steps.end(), steps.begin(), steps.end());
        if (std::ranges::all_of(steps, &RouteStep::met))
            route.taken = kind;
        return route.taken == kind;
    };
    const auto measures = [&] {
        std::vector<RouteStep> steps{
            riseStep("M", phrase("EPR within 4·UTp, for the measures M"), "EN Table E.1", 4, bare, result)};
        if (steps.front().met) {
            std::ranges::move(boundarySteps(design, response), std::back_inserter(steps));
            steps.push_back(insideStep(design, fault, response));
        }
        return steps;
    };
    const bool global = criteria.globalEarthingSystem;
    if (!attempt(RouteKind::GlobalSystem,
                 {routeStep("C1", phrase("Part of a global earthing system"), "EN 5.4.2 C1", global,
                            global ? declaredOnly()
                                   : message("not_declared", "The designer has not declared this."))}) &&
        !attempt(RouteKind::LowRise,
                 {riseStep("C2", phrase("EPR within 2·UTp"), "EN 5.4.2 C2", 2, bare, result)}))
        attempt(RouteKind::Measures, measures());

    const Check& touch = result.tightestTouch;
    const bool proved = touch.outcome() == Outcome::Pass;
    route.steps.push_back(routeStep("calculation", phrase("Calculated touch voltage"), "EN 5.4.3 j", proved,
                                    Message("tightest_touch", "{}: {}.", {touch.name, figuresOf(touch)})));
    route.outcome = outcomeOf(route.taken, proved, result);
    return route;
}

} // namespace earthmat
