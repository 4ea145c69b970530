#include "core/assistant/confidence.hpp"

#include "core/assistant/many_cases.hpp"
#include "core/assistant/utilisation.hpp"
#include "core/base/in_order.hpp"
#include "core/soil/equivalents.hpp"
#include "core/soil/sounding.hpp"

#include <numeric>

namespace earthmat {

namespace {

SoilOutcome outcomeOf(const Study& study) {
    const auto highest = std::ranges::max(
        study.seasons, {}, [](const SeasonResult& season) { return season.solution()->resistance(); });
    return {study.design.soil, highest.solution()->resistance(),
            tightestCase(study, &FaultResult::tightestTouch).fault->tightestTouch, utilisationOf(study).use,
            study.verdict == Verdict::Pass};
}

/// In each season that can govern. The design in its own soil tells how the seasons stand to one another, and
/// one is left out only if it would stay well short both of the worst and, in a soil that passes, of the
/// limit.
SoilOutcome outcomeIn(const Design& variant, const Study& own, const Monitor& monitor,
                      const ResponseCache& solved = {}) {
    constexpr double shortOfWorst = 0.9;
    constexpr double shortOfLimit = 0.7;
    std::vector<std::pair<double, std::size_t>> seasons;
    for (std::size_t i = 0; i <= variant.seasons.size(); ++i) {
        Study alone = own;
        // With it goes the same season with its surface layer conducting.
        std::erase_if(alone.seasons,
                      [&](const SeasonResult& other) { return other.soil != own.seasons[i].soil; });
        seasons.emplace_back(utilisationOf(alone).use, i);
    }
    std::ranges::stable_sort(seasons, std::greater(), &std::pair<double, std::size_t>::first);
    const double resistance = outcomeOf(own).resistance;
    std::optional<SoilOutcome> worst;
    for (const auto& [use, season] : seasons) {
        const double share = use / seasons.front().first;
        if (worst && share < shortOfWorst && (!worst->passes || share * worst->use < shortOfLimit) &&
            own.seasons[season].solution()->resistance() < resistance)
            continue;
        ResponseCache cache = solved;
        const SoilOutcome one =
            outcomeOf(runStudy(inSeasonAlone(variant, season), Accuracy::Normal, monitor, &cache));
        const SoilOutcome other = worst.value_or(one);
        worst = {variant.soil, std::max(one.resistance, other.resistance),
                 one.touch.utilisation() > other.touch.utilisation() ? one.touch : other.touch,
                 std::max(one.use, other.use), one.passes && other.passes};
    }
    return worst.value();
}

template <class Value>
ValueSpread spreadIn(const std::vector<SoilOutcome>& outcomes, Value valueOf) {
    std::vector<double> values;
    std::ranges::transform(outcomes, std::back_inserter(values), valueOf);
    std::ranges::sort(values);
    return {values.front(), values[values.size() / 2], values.back()};
}

std::vector<double> lessTheirMean(std::vector<double> values) {
    const double mean = std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
    for (double& value : values)
        value -= mean;
    return values;
}

/// A reading takes away the part of the variance that goes with it, less what its own scatter hides.
void findNextSpacing(const Design& design, double scatter, double diagonal, Confidence& confidence) {
    constexpr std::array spacings{0.5,  0.75, 1.0,  1.5,  2.0,  3.0,   4.5,   6.0,   9.0,  13.5,
                                  18.0, 27.0, 36.0, 54.0, 81.0, 100.0, 150.0, 200.0, 300.0};
    constexpr double worthTaking = 0.1;
    const auto count = static_cast<double>(confidence.outcomes.size());
    std::vector<double> uses;
    for (const SoilOutcome& outcome : confidence.outcomes)
        uses.push_back(std::log(outcome.use));
    uses = lessTheirMean(uses);
    const auto covariance = [count](const std::vector<double>& a, const std::vector<double>& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) / count;
    };
    const std::vector<Observation> taken = observationsOf(design.survey.traverses);
    for (const double spacing : spacings) {
        if (spacing > std::max(100.0, 2 * diagonal) ||
            std::ranges::any_of(taken, [&](const Observation& one) {
                return std::abs(one.spread.reach() / spacing - 1) < 0.1;
            }))
            continue;
        const SoundingCurve curve({Spread::wenner(spacing)});
        std::vector<double> readings;
        for (const SoilOutcome& outcome : confidence.outcomes)
            readings.push_back(std::log(curve(outcome.soil).front()));
        readings = lessTheirMean(readings);
        const double explained = std::pow(covariance(uses, readings), 2) /
                                 (covariance(readings, readings) + scatter * scatter) /
                                 std::max(covariance(uses, uses), 1e-12);
        if (const double narrowing = 1 - std::sqrt(1 - explained);
            narrowing > std::max(confidence.narrowing, worthTaking)) {
            confidence.narrowing = narrowing;
            confidence.nextSpacing = spacing;
        }
    }
}

} // namespace

std::vector<std::string> Confidence::sentences(Units units) const {
    if (outcomes.empty())
        return {obstacle};
    const WordingScope scope(units);
    return {say("The design passes in {} of {} soil models that fit the readings about equally well.",
                passing, outcomes.size()),
            say("In those models the earth resistance ranges from {} to {}, and the governing touch voltage "
                "from {} to {}.",
                asResistance(resistance.lowest), asResistance(resistance.highest), asVoltage(touch.lowest),
                asVoltage(touch.highest)),
            nextSpacing ? say("One more Wenner reading, at a spacing of {}, would help most: it would narrow "
                              "the range of the governing check by about {}.",
                              asLength(*nextSpacing), asPercent(narrowing))
                        : say("No single extra Wenner reading would narrow the range of the governing check "
                              "by as much as 10 %.")};
}

Message whyNoOtherSoils(const Design& design) {
    return observationsOf(design.survey.traverses).empty()
               ? phrase(
                     "There are no field readings, so the uncertainty of the soil model cannot be estimated.")
               : phrase(
                     "There are too few readings to estimate the uncertainty of a soil model with this many "
                     "layers.");
}

Confidence findConfidence(const Design& design, const Monitor& monitor, ResponseCache* cache) {
    constexpr std::size_t segmentBudget = 30000;
    const WordingScope scope(wordingOf(design));
    Design essentials = essentialsOf(withoutAims(design));
    ResponseCache once;
    ResponseCache& responses = cache != nullptr ? *cache : once;
    const Study own = rankingStudyOf(essentials, monitor.part(0, 0.05), &responses);
    Confidence confidence{.obstacle = obstacleTo(own)};
    if (!confidence.obstacle.empty())
        return confidence;
    essentials.faults = faultsThatCanGovern(own);
    confidence.own = outcomeIn(essentials, own, monitor.quiet(), responses);
    const std::size_t count =
        std::clamp<std::size_t>(segmentBudget / own.seasons.size() / own.solution()->mesh().segments.size(),
                                design.search.inEverySoil ? soilsSampled : 12, soilsSampled);
    const EquivalentSoils equivalents = equivalentSoils(design.survey, design.soil, count, monitor.quiet());
    if (equivalents.soils.empty()) {
        confidence.obstacle = say(whyNoOtherSoils(design));
        return confidence;
    }
    confidence.outcomes.resize(count);
    forEachInOrder(count, monitor.part(0.05, 1), [&](std::size_t i) {
        Design variant = essentials;
        variant.soil = equivalents.soils[i];
        confidence.outcomes[i] = outcomeIn(variant, own, monitor.quiet());
    });
    confidence.passing = std::ranges::count(confidence.outcomes, true, &SoilOutcome::passes);
    confidence.resistance = spreadIn(confidence.outcomes, &SoilOutcome::resistance);
    confidence.touch =
        spreadIn(confidence.outcomes, [](const SoilOutcome& one) { return one.touch.value.value_or(0); });
    const Box bounds = own.response->network.bounds();
    findNextSpacing(design, equivalents.scatter, distance(bounds.low, bounds.high), confidence);
    return confidence;
}

} // namespace earthmat
