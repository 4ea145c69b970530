#include "core/assistant/many_cases.hpp"

#include "core/assessment/metal_model.hpp"
#include "core/assistant/aims.hpp"

namespace earthmat {

namespace {

bool hasSeveralSeasons(const Design& design) {
    return design.seasons.size() > 1 && design.criteria;
}

/// Its voltages stand to those of another such fault in the same ratio, whatever the soil.
bool isPlain(const Fault& fault) {
    return fault.feeds.empty() && !fault.usesNetwork() && !fault.at && !fault.hasSiteNeutral() &&
           fault.isOnSite();
}

} // namespace

Study rankingStudyOf(Design design, const Monitor& monitor, ResponseCache* cache) {
    if (hasSeveralSeasons(design))
        design.criteria->metalImpedance = MetalImpedance::Never;
    return runStudy(design, Accuracy::Normal, monitor, cache);
}

std::vector<Fault> faultsThatCanGovern(const Study& ranking) {
    // The limits for two durations do not keep quite the same ratio in every soil.
    constexpr double rival = 0.95;
    std::vector<Fault> faults = ranking.design.faults;
    if (!std::ranges::all_of(faults, isPlain))
        return faults;
    std::set<std::string> kept{ranking.governingFault()->name};
    for (const auto& [worst, where] : worstChecks(ranking))
        for (const FaultResult& fault : where.season->faults)
            if (const auto same = std::ranges::find(fault.checks, worst->id, &Check::id);
                worst->decides && same != fault.checks.end() &&
                (&*same == worst ||
                 (!worst->limitIsLeast && same->utilisation() >= rival * worst->utilisation().value_or(1))))
                kept.insert(fault.name);
    std::erase_if(faults, [&](const Fault& fault) { return !kept.contains(fault.name); });
    return faults;
}

bool turnsToImpedanceOnlyNearLimits(const Study& study) {
    return metalImpedanceOf(study.design) != MetalImpedance::Always && !needForImpedance(study.design) &&
           std::ranges::none_of(casesOf(study), [](const Case& one) {
               return one.fault->dropObjection && one.fault->dropObjection->id() == "drop_too_large";
           });
}

Study decidingStudyOf(const Design& design, const Monitor& monitor, ResponseCache* cache) {
    // A drop that is small enough to leave out cannot make up for this.
    constexpr double plainlyFails = 1.25;
    if (!hasSeveralSeasons(design) || metalImpedanceOf(design) != MetalImpedance::Auto ||
        needForImpedance(design))
        return runStudy(design, Accuracy::Normal, monitor, cache);
    ResponseCache once;
    ResponseCache& responses = cache != nullptr ? *cache : once;
    Study ranking = rankingStudyOf(design, monitor, &responses);
    if (!obstacleTo(ranking).empty() || !turnsToImpedanceOnlyNearLimits(ranking))
        return runStudy(design, Accuracy::Normal, monitor.quiet(), &responses);
    if (ranking.verdict == Verdict::Fail && utilisationOf(ranking).use > plainlyFails)
        return ranking;

    // Each case that is left out passes with the drop allowed for, and is not the worst for any aim.
    std::set<std::string> seasons;
    std::set<std::string> faults;
    const auto keep = [&](const Case& one) {
        seasons.insert(std::ranges::find(ranking.seasons, one.season->soil, &SeasonResult::soil)->season);
        faults.insert(one.fault->name);
    };
    const std::vector<Case> cases = casesOf(ranking);
    if (std::ranges::none_of(cases, [](const Case& one) { return one.fault->dropObjection.has_value(); }))
        return runStudy(design, Accuracy::Normal, monitor.quiet(), &responses);
    for (const Case& one : cases)
        if (one.fault->dropObjection || verdictOf(*one.fault) != Verdict::Pass)
            keep(one);
    for (const auto& [check, where] : worstChecks(ranking))
        if (isAimedAt(*check, design.search))
            keep(where);
    if (design.search.targetResistance)
        keep(std::ranges::max(cases, {},
                              [](const Case& one) { return one.season->solution()->resistance(); }));
    Design narrowed = design;
    std::erase_if(narrowed.seasons, [&](const Season& season) { return !seasons.contains(season.name); });
    if (std::ranges::all_of(design.faults, isPlain))
        std::erase_if(narrowed.faults, [&](const Fault& fault) { return !faults.contains(fault.name); });
    // An unconnected piece must be tried in every season, and a record may be of any case.
    const bool needsAll =
        !ranking.response->loose.empty() || !design.risks.empty() || !design.earthTests.empty();
    ResponseCache copy = responses;
    return runStudy(needsAll ? design : narrowed, Accuracy::Normal, monitor.quiet(), &copy);
}

} // namespace earthmat
