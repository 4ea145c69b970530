#include "core/assistant/sweep.hpp"

#include "core/assistant/costs.hpp"
#include "core/assistant/utilisation.hpp"
#include "core/base/in_order.hpp"
#include "core/base/input_error.hpp"
#include "core/model/objects.hpp"
#include "core/model/validation.hpp"

#include <mutex>

namespace earthmat {

namespace {

std::optional<SweptResult> resultOf(std::string key, std::string title, const Check& check) {
    if (!check.value)
        return std::nullopt;
    return SweptResult{std::move(key), std::move(title), quantityIn(*check.value, check.unit),
                       check.limit ? std::optional(quantityIn(*check.limit, check.unit).value)
                                   : std::nullopt};
}

SweepPoint pointAt(const Design& design, const Sweep& sweep, double value, const PriceBasis& basis,
                   ResponseCache& cache, const Monitor& monitor) {
    const WordingScope scope(wordingOf(design));
    try {
        Design swept = sweptTo(design, sweep, value);
        assignIds(swept);
        const Study study = runStudy(swept, Accuracy::Normal, monitor, &cache);
        SweepPoint point{value, study.verdict, study.verdict == Verdict::Pass ? "" : verdictReason(study),
                         sweptResultsOf(study)};
        for (SweptResult& result : point.results)
            if (result.key == "cost")
                result.value.value = costOf(quantitiesOf(study, basis), design.prices);
        return point;
    } catch (const InputError& error) {
        return {.input = value, .reason = say("It cannot be solved: {}.", error.what())};
    }
}

} // namespace

std::vector<SweptResult> sweptResultsOf(const Study& study) {
    if (study.faults.empty())
        return {};
    std::vector<SweptResult> results;
    const auto add = [&](std::optional<SweptResult> result) {
        if (!result)
            return;
        // Checks of two zones, or of two fences, share a key.
        const std::string key = result->key;
        for (int twin = 2; std::ranges::count(results, result->key, &SweptResult::key) > 0; ++twin)
            result->key = key + "_" + std::to_string(twin);
        results.push_back(std::move(*result));
    };
    add(resultOf("touch", say("Touch voltage"),
                 tightestCase(study, &FaultResult::tightestTouch).fault->tightestTouch));
    add(resultOf("step", say("Step voltage"),
                 tightestCase(study, &FaultResult::tightestStep).fault->tightestStep));
    results.push_back({"use", say("Governing check"), asPercent(utilisationOf(study).use, 1), 1});
    double resistance = 0;
    double current = 0;
    std::optional<double> reach;
    for (const auto& [season, fault] : casesOf(study)) {
        resistance = std::max(resistance, season->solution()->resistance());
        current = std::max(current, fault->gridCurrent);
        for (const HotZone& zone : fault->hotZones)
            reach = std::max(reach.value_or(0), zone.reach);
    }
    results.push_back({"resistance", say("Earth resistance"), asResistance(resistance)});
    results.push_back({"epr", say("EPR"), asVoltage(highestRise(study).fault->epr)});
    results.push_back({"grid_current", say("Grid current"), asCurrent(current)});
    if (reach)
        results.push_back({"hot_zone", say("Reach of the widest contour"), asDistance(*reach)});
    const Prices& prices = study.design.prices;
    const double cost = costOf(quantitiesOf(study), prices);
    results.push_back(prices.given()
                          ? SweptResult{"cost", say("Cost {}", prices.currency), Quantity{cost}.toDecimals(0)}
                          : SweptResult{"cost", say("Conductor and rod"), asDistance(cost)});
    // The checks come worst first, and a key must not follow that order.
    std::vector<WorstCheck> checks = worstChecks(study);
    std::ranges::sort(checks, [](const WorstCheck& one, const WorstCheck& other) {
        return one.check->id < other.check->id;
    });
    for (const WorstCheck& worst : checks)
        if (!worst.check->borrowed)
            add(resultOf(worst.check->key, worst.check->title, *worst.check));
    return results;
}

const SweptResult* SweepPoint::result(const std::string& key) const {
    const auto found = std::ranges::find(results, key, &SweptResult::key);
    return found != results.end() ? &*found : nullptr;
}

const SweptResult* SweepResult::charted() const {
    for (const SweepPoint& point : points)
        if (const SweptResult* result = point.result(sweep.result))
            return result;
    return nullptr;
}

Message inputTitleOf(const Sweep& sweep) {
    const Message input = sweep.input == SweptInput::Duration ? phrase("Clearance time").inUs("Clearing time")
                                                              : fromMarked(factsOf(sweep.input).title);
    return sweep.subject.empty() ? input : phrase("{} (“{}”)", input, sweep.subject);
}

Message SweepResult::title() const {
    const SweptResult* result = charted();
    return result != nullptr ? phrase("{}: {}", inputTitleOf(sweep), result->title) : inputTitleOf(sweep);
}

Message SweepResult::account() const {
    if (points.empty())
        return verbatim(obstacle);
    const auto figure = [&](const SweepPoint& point) { return quantityOf(sweep.input, point.input); };
    std::vector<Message> runs;
    for (auto first = points.begin(); (first = std::ranges::find(first, points.end(), Verdict::Pass,
                                                                 &SweepPoint::verdict)) != points.end();) {
        const auto end = std::find_if(first, points.end(),
                                      [](const SweepPoint& one) { return one.verdict != Verdict::Pass; });
        runs.push_back(end - first == 1 ? verbatim(figure(*first))
                                        : phrase("{} to {}", figure(*first), figure(*(end - 1))));
        first = end;
    }
    const auto unsolved = std::ranges::find(points, Verdict::Incomplete, &SweepPoint::verdict);
    return sentences(
        {runs.empty() ? phrase("The design passes at none of these values.")
                      : phrase("Of these values, the design passes at {}.", listed(std::move(runs))),
         phrase("The present value is {}.", quantityOf(sweep.input, present)),
         unsolved != points.end() ? phrase("At {} it has no verdict. {}", figure(*unsolved), unsolved->reason)
                                  : Message(),
         charted() == nullptr ? phrase("It has no result with the key “{}”.", sweep.result) : Message()});
}

SweepResult runSweep(const Design& design, const Sweep& sweep, const Monitor& monitor,
                     const std::function<void(const SweepResult&)>& watch) {
    const WordingScope scope(wordingOf(design));
    Design essentials = essentialsOf(design);
    // The contours are among the results.
    essentials.criteria = design.criteria;
    essentials.sweeps = {sweep};
    checkSweep(sweep, "");
    validate(essentials);
    SweepResult result{.sweep = sweep, .obstacle = say(obstacleToSweep(design, sweep))};
    if (!result.obstacle.empty())
        return result;
    result.present = presentValueOf(design, sweep);
    PriceBasis basis;
    if (sweep.input == SweptInput::Depth)
        basis.depth = result.present;
    if (sweep.input == SweptInput::ConductorSize)
        basis.crossSection = result.present;

    std::mutex mutex;
    const auto solve = [&](double value, ResponseCache& cache, const Monitor& part) {
        SweepPoint point = pointAt(essentials, sweep, value, basis, cache, part);
        const std::scoped_lock lock(mutex);
        result.points.insert(std::ranges::upper_bound(result.points, value, {}, &SweepPoint::input),
                             std::move(point));
        if (watch)
            watch(result);
    };
    // What the first leaves in the cache serves the others.
    const std::vector<double> values = valuesOf(sweep);
    const double first = 1 / static_cast<double>(values.size());
    ResponseCache warm;
    solve(values.back(), warm, monitor.part(0, first));
    forEachInOrder(values.size() - 1, monitor.part(first, 1), [&](std::size_t i) {
        ResponseCache cache = warm;
        solve(values[i], cache, monitor.quiet());
    });
    return result;
}

} // namespace earthmat
