#include "core/assessment/third_parties.hpp"

#include "core/assessment/standing.hpp"
#include "core/standards/own_limits.hpp"
#include "core/standards/rules.hpp"
#include "core/standards/transfer_limits.hpp"

namespace earthmat {

namespace {

/// The potential changes no faster than over the distance to the metal, or over half its usual depth.
std::vector<Vec2> placesAlong(const PlanLine& line, const Box& metal) {
    constexpr double finest = 0.25;
    const double length = distance(line.a, line.b);
    std::vector<Vec2> places;
    for (double gone = 0; gone < length;) {
        const Vec2 at = places.emplace_back(along(line.a, line.b, gone / length));
        gone += std::max(finest, 0.1 * distance(metal, Box{at, at}));
    }
    places.push_back(line.b);
    return places;
}

/// The potential has no peak in open ground, so inside an outline only that over metal can be higher.
std::vector<Vec2> placesOverMetal(const Path& outline, const Network& network) {
    const Region inside = Region::inside(areaWithin(outline));
    std::vector<Vec2> places;
    for (const Branch& branch : network.branches)
        for (const double share : {0.0, 0.5, 1.0})
            if (const Vec2 at = along(network.nodes[branch.from], network.nodes[branch.to], share).plan();
                inside.contains(at))
                places.push_back(at);
    return places;
}

LimitedVoltage limitedAt(ThirdPartyKind kind) {
    switch (kind) {
    case ThirdPartyKind::House:
        return LimitedVoltage::House;
    case ThirdPartyKind::LvEarth:
        return LimitedVoltage::LvEarth;
    case ThirdPartyKind::Telecom:
        return LimitedVoltage::Telecom;
    case ThirdPartyKind::Pipeline:
        return LimitedVoltage::Pipeline;
    }
    std::abort();
}

/// Bare feet, if it comes within reach of a zone that has them.
std::optional<Footwear> footwearAt(const ThirdParty& party, const Design& design) {
    std::vector<PlanLine> lines = linesOf(party.points);
    lines.push_back({party.points.front(), party.points.front()});
    for (const Zone& zone : design.zones)
        if (zone.footwear == Footwear::BareFeet &&
            !intersect(areaAround(lines, armsReach), areaWithin(zone.outline)).empty())
            return Footwear::BareFeet;
    return std::nullopt;
}

ThirdPartyLimit usualLimitFor(const ThirdParty& party, const Design& design, const Fault& fault,
                              std::optional<double> riseOverTouch) {
    const Criteria& criteria = design.criteria.value();
    const Rules& rules = rulesOf(criteria);
    const ThirdPartyKind kind = party.kind;
    if ((kind == ThirdPartyKind::House || kind == ThirdPartyKind::LvEarth) && rules.lowVoltage() != nullptr)
        return {lowVoltageLimit(criteria, fault, riseOverTouch),
                {},
                lowVoltageLimitExplained(criteria, fault, riseOverTouch)};
    if (kind == ThirdPartyKind::Telecom && rules.makes(CheckKind::HotSite))
        return {hotSiteLimit(fault), std::string(rules.ruling(CheckKind::HotSite).clause),
                message("telecom_limit",
                        "The limit is that of the hot zone: 430 V, or 650 V where high-reliability "
                        "protection clears within 0.2 s.")};
    const Standing remote = standingFarAway(design, footwearAt(party, design));
    const double time = fault.shockTime();
    // A company's table for touch may lower this limit. Only one for the third party itself may raise it.
    const bool byTable = touchLimit(criteria, remote, time) < rules.touchLimit(criteria, remote, time);
    return {
        byTable ? touchLimit(criteria, remote, time) : rules.touchLimit(criteria, remote, time),
        std::string(byTable ? touchClause(criteria, remote, time) : ""),
        message(
            "remote_metal_limit",
            "The limit is the permissible touch voltage for a person on bare soil who holds metal that is "
            "earthed far away: {}.",
            byTable ? touchExplained(criteria, remote, time) : rules.touchWorking(criteria, remote, time))};
}

} // namespace

HighestPotential highestPotentialAt(const ThirdParty& party, const FaultResult& fault,
                                    const Network& network) {
    HighestPotential highest{-1};
    const Box metal = network.bounds();
    const std::vector<Vec2> within =
        isClosed(party.points) ? placesOverMetal(party.points, network) : std::vector{party.points.front()};
    for (const FaultField& field : fault.fields()) {
        const auto potentialAt = [&](Vec2 at) {
            const double volts = std::abs(field.surfacePotential(at));
            if (volts > highest.volts)
                highest = {volts, at, field.faultAt()};
            return volts;
        };
        std::ranges::for_each(within, potentialAt);
        for (const PlanLine& line : linesOf(party.points)) {
            const std::vector<Vec2> places = placesAlong(line, metal);
            const auto best = std::ranges::max_element(places, {}, potentialAt);
            Vec2 low = best == places.begin() ? *best : best[-1];
            Vec2 high = best + 1 == places.end() ? *best : best[1];
            while (distance(low, high) > 0.02) {
                const Vec2 first = along(low, high, 1.0 / 3);
                const Vec2 second = along(low, high, 2.0 / 3);
                std::tie(low, high) = potentialAt(first) < potentialAt(second) ? std::pair(first, high)
                                                                               : std::pair(low, second);
            }
        }
    }
    return highest;
}

ThirdPartyLimit limitFor(const ThirdParty& party, const Design& design, const Fault& fault,
                         std::optional<double> riseOverTouch) {
    ThirdPartyLimit limit = usualLimitFor(party, design, fault, riseOverTouch);
    limit.usual = limit.volts;
    const double time = fault.shockTime();
    if (const LimitTable* table = tableFor(design.criteria.value(), limitedAt(party.kind), {}, time))
        limit = {limitIn(*table, time), table->name,
                 message("limit_from_table", "The limit is {}.", tableWorking(*table, time)),
                 std::min(limit.usual, limitIn(*table, time))};
    if (party.limit)
        return {*party.limit, say("as entered"),
                message("limit_entered", "The limit was entered by the designer."), limit.usual};
    return limit;
}

// With the touch voltage just outside, so that a shorter reach cannot raise it.
std::optional<double> riseOverTouchOf(const FaultResult& fault) {
    const double touch = std::max(fault.touch.value, fault.touchOutside.value_or(Check{}).value).value_or(0);
    return touch > 0 ? std::optional(fault.epr / touch) : std::nullopt;
}

std::vector<ThirdPartyFigure> thirdPartyFigures(const Study& study) {
    std::vector<ThirdPartyFigure> figures;
    if (study.design.thirdParties.empty())
        return figures;
    for (const WorstCheck& worst : worstChecks(study))
        if (worst.check->id.kind == CheckKind::ThirdParty)
            figures.push_back({objectIn(study.design.thirdParties, worst.check->id.objects.front()), worst});
    std::ranges::stable_sort(figures, std::greater(),
                             [](const ThirdPartyFigure& one) { return one.worst.check->utilisation(); });
    return figures;
}

std::vector<Message> thirdPartyConditions(const Study& study) {
    std::vector<Message> conditions;
    for (const auto& [party, worst] : thirdPartyFigures(study)) {
        if (worst.check->outcome() == Outcome::Fail) {
            if (!worst.check->decides)
                conditions.push_back(sentences(
                    {message("third_party_mitigated", "“{}” must be protected as agreed with its owner ({}).",
                             party->name, party->mitigation),
                     evidenceOf(study, worst.where, *worst.check)}));
            continue;
        }
        for (const Case& one : casesOf(study)) {
            Design design = study.design;
            design.soil = one.season->soil;
            Check usual = *std::ranges::find(one.fault->checks, worst.check->id, &Check::id);
            usual.limit = limitFor(*party, design, design.faults[one.fault - one.season->faults.data()],
                                   riseOverTouchOf(*one.fault))
                              .usual;
            if (usual.outcome() != Outcome::Fail)
                continue;
            conditions.push_back(message("third_party_limit_raised",
                                         "The owner of “{}” must accept the limit of {} that is used. By the "
                                         "usual limit, the potential there would be {} for {}.",
                                         party->name, asVoltage(worst.check->limit.value()), figuresOf(usual),
                                         caseOf(study, *one.season, *one.fault)));
            break;
        }
    }
    return conditions;
}

} // namespace earthmat
