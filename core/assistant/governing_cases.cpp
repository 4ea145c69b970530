#include "core/assistant/governing_cases.hpp"

#include "core/assistant/confidence.hpp"
#include "core/assistant/many_cases.hpp"
#include "core/base/parallel.hpp"
#include "core/soil/equivalents.hpp"

#include <numeric>

namespace earthmat {

namespace {

/// A check that uses less than this share of what the tightest does is unlikely to overtake it.
constexpr double leastRivalShare = 0.7;

bool fallsShort(const Study& study) {
    return study.verdict != Verdict::Pass || excessOf(study) > 1;
}

Study sketchOf(const Design& design, const Monitor& monitor) {
    ResponseCache cache;
    cache.allowSketches();
    return runStudy(design, Accuracy::Draft, monitor, &cache);
}

} // namespace

GoverningCases::GoverningCases(const Design& design, const Monitor& monitor)
    : design_(essentialsOf(design)), soils_{design.soil} {
    const WordingScope scope(wordingOf(design));
    whole_.allowSketches();
    sketched_ = std::make_shared<const Study>(runStudy(design_, Accuracy::Draft, monitor, &whole_));
    obstacle_ = obstacleTo(*sketched_);
    if (obstacle_.empty())
        obstacle_ = obstacleToAims(*sketched_);
    if (obstacle_.empty() && design.search.inEverySoil) {
        std::ranges::copy(equivalentSoils(design.survey, design.soil, soilsSampled, monitor.quiet()).soils,
                          std::back_inserter(soils_));
        if (soils_.size() == 1)
            obstacle_ =
                say("A pass in every soil that fits the readings is asked for. {}", whyNoOtherSoils(design));
    }
    if (!obstacle_.empty())
        return;
    admit(*sketched_, 0);
    if (soils_.size() > 1) {
        const std::size_t worst = otherSoilsWorstFirst(design_, monitor.quiet()).front();
        Study other = sketchOf(inSoil(design_, worst), monitor.quiet());
        admit(other, worst);
        if (excessOf(other) > excessOf(*sketched_))
            sketched_ = std::make_shared<const Study>(std::move(other));
    }
    // Each copy then shares the soils' tables, and the solutions that a variant's are updated from.
    sift(design_, Accuracy::Draft, monitor.quiet());
}

void GoverningCases::admitThoseOf(const GoverningCases& copy) {
    grounds_.insert(copy.grounds_.begin(), copy.grounds_.end());
    faults_.insert(copy.faults_.begin(), copy.faults_.end());
}

Design GoverningCases::withAllCases(Design variant) const {
    variant.soil = design_.soil;
    variant.seasons = design_.seasons;
    variant.faults = design_.faults;
    return variant;
}

Design GoverningCases::inSoil(Design variant, std::size_t soil) const {
    variant = essentialsOf(std::move(variant));
    variant.soil = soils_.at(soil);
    return variant;
}

std::vector<Fault> GoverningCases::governingFaults() const {
    std::vector<Fault> faults;
    for (const std::size_t index : faults_)
        faults.push_back(design_.faults[index]);
    return faults;
}

void GoverningCases::admit(const Study& study, std::size_t soil) {
    const Design& design = study.design;
    const auto admitGround = [&](const SeasonResult& season) {
        // A season in which the surface layer conducts has the soil of one that comes before it.
        const auto first = std::ranges::find(study.seasons, season.soil, &SeasonResult::soil);
        const auto own = std::ranges::find(design_.seasons, first->season, &Season::name);
        grounds_.try_emplace({soil, first == study.seasons.begin() ? 0 : 1 + (own - design_.seasons.begin())},
                             whole_);
    };
    const auto admitFault = [&](const std::string& name) {
        for (std::size_t i = 0; i < design_.faults.size(); ++i)
            if (design_.faults[i].name == name)
                faults_.insert(i);
    };
    const double rival = leastRivalShare * std::min(utilisationOf(study).use, 1.0);
    for (const auto& [check, where] : worstChecks(study))
        if (isAimedAt(*check, design.search) || (check->decides && check->utilisation() >= rival)) {
            admitGround(*where.season);
            admitFault(where.fault->name);
        } else if (check->decides && check->limitIsLeast) {
            admitFault(where.fault->name);
        }
    if (grounds_.empty() || design.search.targetResistance)
        admitGround(std::ranges::max(study.seasons, {},
                                     [](const SeasonResult& one) { return one.solution()->resistance(); }));
    if (faults_.empty())
        admitFault(study.governingFault()->name);
    // Where the site has a neutral, a pass needs a fault on it and one outside it.
    for (const auto isOfKind : {&Fault::isOnSite, &Fault::drawsNeutralThroughSoil})
        if (const auto other = std::ranges::find_if(design_.faults, isOfKind);
            other != design_.faults.end() && std::ranges::none_of(governingFaults(), isOfKind))
            admitFault(other->name);
}

Study GoverningCases::sift(const Design& variant, Accuracy accuracy, const Monitor& monitor) {
    std::optional<std::pair<double, Study>> worst;
    for (auto& [ground, cache] : grounds_) {
        Design design = inSeasonAlone(inSoil(variant, ground.first), ground.second);
        design.faults = governingFaults();
        Study study = runStudy(design, accuracy, monitor, &cache);
        if (!obstacleTo(study).empty())
            return study;
        if (const double excess = excessOf(study); !worst || excess > worst->first)
            worst.emplace(excess, std::move(study));
    }
    return std::move(worst.value().second);
}

Study GoverningCases::outline(const Design& variant, const Monitor& monitor) {
    Design design = inSoil(variant, 0);
    design.seasons.clear();
    for (std::size_t season = 1; season <= design_.seasons.size(); ++season)
        if (std::ranges::any_of(grounds_, [&](const auto& one) { return one.first.second == season; }))
            design.seasons.push_back(design_.seasons[season - 1]);
    design.faults = governingFaults();
    // A lesser case near its limit would have them all solved with impedance, to no purpose.
    if (turnsToImpedanceOnlyNearLimits(*sketched_) && !sketched_->withImpedance && !design_.seasons.empty())
        design.criteria.value().metalImpedance = MetalImpedance::Never;
    ResponseCache cache = whole_;
    Study study = runStudy(design, Accuracy::Normal, monitor, &cache);
    // The soil as modelled is always solved, and may govern now.
    if (obstacleTo(study).empty() && study.governingSeason == 0)
        grounds_.try_emplace({0, 0}, whole_);
    return study;
}

Judgement GoverningCases::judge(const Design& variant, const Monitor& monitor, bool quickly) {
    Judgement judgement{decidingStudyOf(inSoil(variant, 0), monitor, &whole_)};
    if (!obstacleTo(judgement.study).empty())
        return judgement;
    if (fallsShort(judgement.study))
        admit(judgement.study, 0);
    else
        judgement.otherSoil = tryOtherSoils(variant, monitor.quiet(), quickly);
    return judgement;
}

std::vector<std::size_t> GoverningCases::otherSoilsWorstFirst(const Design& variant,
                                                              const Monitor& monitor) const {
    std::vector<std::size_t> order(soils_.size() - 1);
    std::iota(order.begin(), order.end(), 1);
    std::vector<double> excesses(soils_.size());
    parallelFor(order.size(), monitor, [&](std::size_t i) {
        Design design = inSoil(variant, order[i]);
        design.faults = governingFaults();
        excesses[order[i]] = excessOf(sketchOf(design, monitor));
    });
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t soil) { return excesses[soil]; });
    return order;
}

std::optional<Study> GoverningCases::tryOtherSoils(const Design& variant, const Monitor& monitor,
                                                   bool quickly) {
    const std::vector<std::size_t> order = otherSoilsWorstFirst(variant, monitor);
    // The worst by its sketch is nearly always the one that fails, if any does.
    const std::size_t first = std::min<std::size_t>(order.size(), 1);
    for (const std::span soils :
         {std::span(order).first(first), std::span(order).subspan(quickly ? order.size() : first)}) {
        std::vector<std::optional<Study>> failing(soils.size());
        parallelFor(soils.size(), monitor, [&](std::size_t i) {
            if (Study study = decidingStudyOf(inSoil(variant, soils[i]), monitor, nullptr); fallsShort(study))
                failing[i] = std::move(study);
        });
        for (std::size_t i = 0; i < soils.size(); ++i)
            if (std::optional<Study>& study = failing[i]) {
                admit(*study, soils[i]);
                return std::move(study);
            }
    }
    return std::nullopt;
}

} // namespace earthmat
