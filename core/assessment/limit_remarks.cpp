#include "core/assessment/limit_remarks.hpp"

#include "core/assessment/cases.hpp"
#include "core/assessment/footwear.hpp"
#include "core/assessment/standing.hpp"
#include "core/standards/own_limits.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

/// In seconds. No standard's table goes beyond it.
constexpr double longestTabulated = 10;

/// A strict table would otherwise be lost unseen with the fence or the surface layer that it is for.
bool appliesNowhere(const LimitTable& table, const Study& study) {
    return table.dependsOnGround() &&
           std::ranges::none_of(study.response->ground.exposures, [&](const Exposure& exposure) {
               Standing standing = standingOn(study.design, exposure.footing.other);
               standing.isPublic = standing.isPublic && table.people != LimitedPeople::Staff;
               return holdsFor(table, standing);
           });
}

/// The same check, as the standard alone would judge it.
Check withoutTables(Check check, const Design& design, double duration) {
    Criteria plain = design.criteria.value();
    plain.limitTables.clear();
    const auto standingAt = [&](const GroundId& ground) {
        return standingOn(design, patchOf(design, ground));
    };
    const std::vector<GroundId>& ground = check.id.ground;
    if (check.id.family() == CheckFamily::HandToHand)
        check.limit = std::min(*check.limit, handToHandLimit(plain, {.bodyKg = plain.bodyKg}, duration));
    else if (check.id.family() == CheckFamily::Touch)
        check.limit = touchLimit(plain, standingAt(ground.front()), duration);
    else if (check.id.family() == CheckFamily::Step)
        check.limit = stepLimit(plain, standingAt(ground.front()), standingAt(ground.back()), duration);
    else if (check.id.kind == CheckKind::TransferredPotential)
        check.limit = touchLimit(plain, standingFarAway(design), duration);
    else if (check.id.kind == CheckKind::TouchAlong && !check.decides)
        check.limit = touchLimit(plain, standingOn(design, barePatch), duration);
    return check;
}

/// A slip in typing a table must not pass unseen.
std::optional<Message> relianceOnTables(const Study& study) {
    double farthest = 1;
    std::optional<Message> reliance;
    Design design = study.design;
    for (const Case& one : casesOf(study)) {
        design.soil = one.season->soil;
        const double duration = design.faults[one.fault - one.season->faults.data()].shockTime();
        for (const Check& check : one.fault->checks) {
            if (check.outcome() != Outcome::Pass)
                continue;
            if (const Check plain = withoutTables(check, design, duration); plain.utilisation() > farthest) {
                farthest = plain.utilisation().value();
                reliance = sentences({message("rests_on_own_limits",
                                              "The approver must accept the design's own tables in place of "
                                              "the limits of {}, by which a voltage would be too high.",
                                              nameOf(design.criteria.value().standard).title),
                                      evidenceOf(study, one, plain)});
            }
        }
    }
    return reliance;
}

/// A typed resistance leaves everyone barefoot off the ground that it is for.
bool failsOnlyForWantOfShoes(const Study& study) {
    const Design& design = study.design;
    if (!design.criteria || !rulesOf(design).creditsResistance() || footwearOf(design) != nullptr)
        return false;
    return std::ranges::any_of(worstChecks(study), [&](const WorstCheck& one) {
        if (!one.check->failsDesign() || one.check->id.family() != CheckFamily::Touch)
            return false;
        Standing standing = standingOn(design, patchOf(design, one.check->id.ground.front()));
        if (standing.shoes || standing.additionalResistance > 0)
            return false;
        standing.additionalResistance = rulesOf(design).shoesOnAnyGround();
        Check shod = *one.check;
        shod.limit = touchLimit(*design.criteria, standing,
                                design.faults[one.where.fault - one.where.season->faults.data()].shockTime());
        return shod.outcome() == Outcome::Pass;
    });
}

} // namespace

std::vector<Message> limitObstacles(const Study& study) {
    std::vector<Message> obstacles;
    const Design& design = study.design;
    if (!design.criteria)
        return obstacles;
    const auto longest = std::ranges::max_element(design.faults, {}, &Fault::shockTime);
    for (const LimitTable& table : design.criteria->limitTables) {
        if (table.rows.empty())
            obstacles.push_back(message(
                "limit_table_empty", "The table of limits “{}” has no rows. Enter them, or remove the table.",
                table.name));
        else if (longest != design.faults.end() &&
                 longest->shockTime() > (1 + 1e-9) * table.rows.back().duration)
            obstacles.push_back(message("limit_table_too_short",
                                        "The table of limits “{}” ends at {}, but the shock in fault “{}” "
                                        "lasts {}. Add a row for that time.",
                                        table.name, asDuration(table.rows.back().duration), longest->name,
                                        asDuration(longest->shockTime())));
        if (!table.rows.empty() && table.rows.front().duration > longestTabulated)
            obstacles.push_back(message("limit_table_starts_late",
                                        "The table of limits “{}” starts at {}. Its times must be in "
                                        "seconds, and not in milliseconds or cycles.",
                                        table.name, asDuration(table.rows.front().duration)));
        if (table.source.find_first_not_of(' ') == std::string::npos)
            obstacles.push_back(
                message("limit_table_unsourced",
                        "The table of limits “{}” has no source. Enter the document that it comes from.",
                        table.name));
    }
    return obstacles;
}

std::vector<Message> limitConditions(const Study& study) {
    std::vector<Message> conditions;
    const Design& design = study.design;
    if (!design.criteria || study.faults.empty())
        return conditions;
    if (const auto reliance = design.criteria->limitTables.empty() ? std::nullopt : relianceOnTables(study))
        conditions.push_back(*reliance);
    for (const LimitTable& table : design.criteria->limitTables)
        if (appliesNowhere(table, study))
            conditions.push_back(message("limit_table_unused",
                                         "The table “{}” applies to no ground that is assessed. It must be "
                                         "confirmed that it is not meant to.",
                                         table.name));
    double best = 0;
    for (const auto& [footing, limits] : study.faults.front().limits)
        best = std::max(best, standingOn(design, footing.one).shoes.value_or(0));
    if (const double usual = rulesOf(design).shoeResistance(); best > usual)
        conditions.push_back(message("special_footwear",
                                     "Everyone who is credited with footwear of {} must wear it. The "
                                     "standard allows {} for ordinary shoes.",
                                     asResistance(best).asGiven(), asResistance(usual).asGiven()));
    return conditions;
}

std::vector<Message> limitWarnings(const Study& study) {
    std::vector<Message> warnings;
    const Design& design = study.design;
    if (study.solution() == nullptr)
        return warnings;
    const GroundCover& cover = study.response->ground.cover;
    if (staffDifferFromPublic(design) &&
        (design.fences.empty() ||
         (cover[compoundPatch].area().empty() && cover[surfacedPatch].area().empty() &&
          std::ranges::none_of(design.zones, [](const Zone& zone) {
              return zone.access == Access::Staff && !zone.isFloor();
          }))))
        warnings.push_back(message("no_compound", "No closed fence surrounds the grid, so the limits for the "
                                                  "public apply everywhere but in zones for staff."));
    if (footwearOf(design) != nullptr && design.surface && !surfaceLayerEarns(design, surfacedPatch))
        warnings.push_back(message("surface_layer_earns_nothing",
                                   "The surface layer raises no permissible voltage. It is too thin or "
                                   "conducts too well, or people on it are barefoot."));
    if (failsOnlyForWantOfShoes(study))
        warnings.push_back(
            message("taken_as_barefoot",
                    "A touch voltage fails only because people there are taken as barefoot. If they wear "
                    "shoes, let the criteria work out the additional resistance from footwear and ground."));
    return warnings;
}

} // namespace earthmat
