#include "core/study/study.hpp"

#include "core/assessment/cases.hpp"
#include "core/assessment/construction_rules.hpp"
#include "core/assessment/loose_metal.hpp"
#include "core/assessment/metal_conditions.hpp"
#include "core/assessment/metal_model.hpp"
#include "core/assessment/remarks.hpp"
#include "core/assessment/staging.hpp"
#include "core/model/objects.hpp"
#include "core/model/validation.hpp"
#include "core/records/field_tests.hpp"
#include "core/records/risks.hpp"
#include "core/results/probe_voltages.hpp"
#include "core/soil/profile.hpp"
#include "core/study/season.hpp"
#include "core/study/variations.hpp"
#include "core/study/words.hpp"

namespace earthmat {

namespace {

/// How one of a study's seasons was come by, so that it can be varied.
struct SeasonSource {
    /// With the season's soil.
    Design design;
    std::size_t slot = 0;
    std::optional<Cover> topLayer;
};

SeasonResult assess(const std::string& name, const Message& title, const SeasonSource& source,
                    const std::shared_ptr<const Response>& response, bool withImpedance, Accuracy accuracy,
                    ResponseCache& cache, const Monitor& monitor) {
    const FaultSolver solver = [&](const MetalProperties& metal, const FaultFeed& feed, const Monitor& part) {
        return cache.place(response, metal, feed, part, source.slot);
    };
    return assessInSeason(name, title, source.design, response, monitor, accuracy,
                          withImpedance ? solver : FaultSolver());
}

/// At any of the fault's places.
double worstVoltageOf(const FaultResult& fault, std::size_t exposure) {
    double worst = 0;
    for (const FaultField& field : fault.fields())
        worst = std::max(worst, field.worst(exposure).value_or(WorstCase{}).peak.voltage);
    return worst;
}

bool worsensTouch(const SeasonResult& changed, const SeasonResult& plain) {
    // Less than this is within the error of either.
    constexpr double leastChange = 1.005;
    const std::vector<Exposure>& exposures = plain.response->ground.exposures;
    for (std::size_t fault = 0; fault < plain.faults.size(); ++fault) {
        if (changed.faults[fault].verdict > plain.faults[fault].verdict)
            return true;
        for (std::size_t i = 0; i < exposures.size(); ++i)
            if (exposures[i].concern != Concern::Step &&
                worstVoltageOf(changed.faults[fault], i) >
                    leastChange * worstVoltageOf(plain.faults[fault], i))
                return true;
    }
    return false;
}

std::vector<SeasonSource> addSeasons(Study& study, ResponseCache& cache, const Monitor& monitor) {
    const Design& design = study.design;
    study.seasons.clear();
    std::vector<SeasonSource> sources;
    const std::size_t count = design.soil.layers.empty() ? 1 : 1 + design.seasons.size();
    for (std::size_t i = 0; i < count; ++i) {
        Design& variant = sources.emplace_back(SeasonSource{design, i}).design;
        if (i > 0)
            variant.soil = soilIn(design.soil, design.seasons[i - 1]);
        const Monitor part = monitor.part(static_cast<double>(i) / static_cast<double>(count),
                                          static_cast<double>(i + 1) / static_cast<double>(count));
        const std::string name = i > 0 ? design.seasons[i - 1].name : std::string(baseSeason);
        // Most of the time goes to the solves with impedance, if there are any.
        const double equipotentialShare = study.withImpedance ? 0.3 : 1;
        const auto response = cache.respond(variant, study.accuracy, part.part(0, equipotentialShare), i);
        study.seasons.push_back(assess(name, i > 0 ? verbatim(name) : phrase("as modelled"), sources.back(),
                                       response, study.withImpedance, study.accuracy, cache,
                                       part.part(equipotentialShare, 1)));
    }
    for (std::size_t i = 0; i < count && !study.seasons[i].faults.empty(); ++i)
        if (const auto cover = conductiveCover(sources[i].design, study.seasons[i].response->ground)) {
            const std::string name = study.seasons[i].season + ", surface layer conducting"; // not shown
            SeasonResult layered =
                assess(name, phrase("{}, surface layer conducting", study.seasons[i].title), sources[i],
                       cache.vary({.topLayer = cover}, monitor.quiet(), i), study.withImpedance,
                       study.accuracy, cache, monitor.quiet());
            if (!worsensTouch(layered, study.seasons[i]))
                continue;
            study.seasons.push_back(std::move(layered));
            sources.push_back({sources[i].design, i, cover});
        }
    return sources;
}

/// One model serves every season and fault, so that their figures can be compared.
std::vector<SeasonSource> addSeasonsByRightModel(Study& study, ResponseCache& cache, const Monitor& monitor) {
    const MetalImpedance wanted = metalImpedanceOf(study.design);
    std::optional<Message> reason = wanted == MetalImpedance::Always ? Message()
                                    : wanted == MetalImpedance::Auto ? needForImpedance(study.design)
                                                                     : std::nullopt;
    study.withImpedance = reason.has_value();
    std::vector<SeasonSource> sources = addSeasons(study, cache, monitor);
    if (!reason && wanted == MetalImpedance::Auto) {
        reason = objectionToEquipotential(study);
        study.withImpedance = reason.has_value();
        if (reason)
            sources = addSeasons(study, cache, monitor.quiet());
    }
    study.withImpedance = study.withImpedance && !study.seasons.front().faults.empty();
    study.metalModel = metalModelExplained(study, reason.value_or(Message()));
    return sources;
}

/// It passes, or fails only checks whose risk is accepted.
bool mayStillBeSigned(const Study& study) {
    return study.remarks.obstacles.empty() &&
           std::ranges::none_of(worstChecks(study), [](const WorstCheck& one) {
               return one.check->failsDesign() && !one.check->riskAccepted;
           });
}

/// The figures take all of `main` as bonded, but a pass may not rest on that.
void tryLoosePieces(Study& study, const std::vector<SeasonSource>& sources, ResponseCache& cache,
                    const Monitor& monitor) {
    // Each is a solve of the whole site.
    constexpr std::size_t mostPieces = 16;
    const std::vector<std::size_t> pieces = piecesThatMayBeFaulted(*study.response);
    for (std::size_t tried = 0; tried < std::min(pieces.size(), mostPieces); ++tried)
        for (std::size_t season = 0; season < sources.size(); ++season) {
            const SeasonSource& source = sources[season];
            const auto response = cache.vary({pieces[tried], source.topLayer}, monitor, source.slot);
            if (!response)
                continue;
            const auto assessed = [&](bool withImpedance) {
                return assess(study.seasons[season].season, study.seasons[season].title, source, response,
                              withImpedance, study.accuracy, cache, monitor);
            };
            SeasonResult alone = assessed(study.withImpedance);
            if (metalImpedanceOf(study.design) == MetalImpedance::Auto &&
                std::ranges::any_of(alone.faults,
                                    [](const FaultResult& fault) { return fault.dropObjection.has_value(); }))
                alone = assessed(true);
            study.trials.push_back({pieces[tried], season, std::move(alone)});
            if (const std::optional<Message> obstacle = obstacleFromTrial(study, study.trials.back()))
                return study.remarks.obstacles.push_back(*obstacle);
        }
    if (pieces.size() > mostPieces)
        study.remarks.obstacles.push_back(tooManyPieces(pieces.size(), mostPieces));
}

} // namespace

Study runStudy(const Design& design, Accuracy accuracy, const Monitor& monitor, ResponseCache* cache) {
    const WordingScope scope(wordingOf(design));
    validate(design);
    ResponseCache once;
    Study study{.accuracy = accuracy};
    takeDesign(study, design);
    ResponseCache& responses = cache != nullptr ? *cache : once;
    const std::vector<SeasonSource> sources = addSeasonsByRightModel(study, responses, monitor);
    study.governingSeason =
        std::ranges::max_element(study.seasons, {},
                                 [](const SeasonResult& season) {
                                     return std::pair(
                                         season.faults.empty() ? severityOf({})
                                                               : severityOf(*season.governingFault()),
                                         season.solution() != nullptr ? season.solution()->resistance() : 0);
                                 }) -
        study.seasons.begin();
    addProbeVoltages(study, monitor);
    study = inSeason(study, study.governingSeason);
    Remarks& remarks = study.remarks;
    // A draft is for dragging and for the optimiser, which they would slow by up to a tenth.
    if (accuracy != Accuracy::Draft)
        study.construction = constructionFindings(study);
    remarks.obstacles = obstaclesOf(study);
    addRiskResults(study);
    if (mayStillBeSigned(study))
        tryLoosePieces(study, sources, responses, monitor.quiet());
    // What is said of the design goes before what is said of its hazards.
    const auto prepend = [](std::vector<Message>& list, const std::vector<Message>& first) {
        list.insert(list.begin(), first.begin(), first.end());
    };
    prepend(remarks.conditions, conditionsOf(study));
    prepend(remarks.warnings, metalWarnings(study));
    prepend(remarks.warnings, warningsOf(study));
    addFieldTestResults(study, monitor);

    const Verdict atBest = remarks.obstacles.empty() ? Verdict::Pass : Verdict::Incomplete;
    study.verdict = atBest;
    for (SeasonResult& season : study.seasons)
        for (FaultResult& fault : season.faults) {
            fault.verdict = std::max(fault.verdict, atBest);
            study.verdict = std::max(study.verdict, fault.verdict);
        }
    putIntoWords(study);
    monitor.report(1);
    return inSeason(study, study.governingSeason);
}

} // namespace earthmat
