#include "core/assistant/remedy_search.hpp"

#include "core/base/in_order.hpp"
#include "core/base/input_error.hpp"
#include "core/base/parallel.hpp"
#include "core/standards/metals.hpp"

#include <deque>
#include <span>

namespace earthmat {

namespace {

/// A sketch is not trusted to say that an attempt with less than this excess fails; nor, for one among many,
/// that one with more than the second passes.
constexpr double worthJudging = 1.012;
constexpr double surelyServes = 0.996;
/// An attempt that serves no better than this, beside another, is no better.
constexpr double leastGain = 0.98;
constexpr std::size_t mostCombined = 4;
constexpr std::size_t mostCombinations = 3;

/// It leaves the danger there, so it is offered alone and never counts as the answer.
bool barsAccess(const std::string& key) {
    return key == "barred_access";
}

std::set<std::pair<std::string, std::size_t>> curesIn(const Attempt& attempt) {
    std::set<std::pair<std::string, std::size_t>> cures;
    for (const Dose& dose : attempt.doses)
        cures.emplace(dose.key, dose.which);
    return cures;
}

/// Of attempts that are in order, the first with each set of cures.
void keepDistinct(std::vector<Attempt>& attempts, std::size_t most) {
    std::set<decltype(curesIn({}))> seen;
    std::erase_if(attempts, [&](const Attempt& one) {
        return seen.size() >= most || !seen.insert(curesIn(one)).second;
    });
}

/// A difference any greater is not the sketch's error, but another case's doing.
double correctionFor(double excess, const Study& sketch) {
    return std::clamp(excess / excessOf(sketch), 0.93, 1.07);
}

/// Those that each do plainly better than the one before.
std::vector<Attempt> gainsAmong(const std::vector<Attempt>& rungs, double excess) {
    std::vector<Attempt> gains;
    for (const Attempt& rung : rungs)
        if (rung.excess < leastGain * excess || rung.excess <= worthJudging)
            excess = gains.emplace_back(rung).excess;
    return gains;
}

/// Bonding a fence and then earthing it apart is no remedy.
bool undoes(const std::string& key, const Dose& dose) {
    return std::set{key, dose.key} == std::set<std::string>{"bond_fence", "separate_fence"};
}

} // namespace

Costing costingOf(const Quantities& added, const Prices& prices) {
    constexpr double trifle = 0.01;
    Costing costing;
    bool anyPriced = false;
    const auto count = [&](double amount, bool priced, const Message& name) {
        if (std::abs(amount) > trifle && priced)
            anyPriced = true;
        else if (amount > trifle)
            costing.unpriced.push_back(name);
    };
    // Without any prices, the cost is the length of the metal.
    const bool given = prices.given();
    count(added.conductor, !given || prices.conductor || prices.trench, phrase("the conductor"));
    count(added.rod, !given || prices.rod, phrase("the rods"));
    const bool metalPriced = costing.unpriced.empty();
    count(added.surfacing >= 0.5 ? added.surfacing : 0, given && prices.surfacing,
          phrase("the surface layer"));
    count(added.backfill, given && prices.backfill, phrase("the backfill"));
    count(added.heavierConductor > 1 ? added.heavierConductor : 0, prices.conductor.has_value(),
          phrase("the larger size"));
    // A grading ring lies deeper too, but it is mostly its length.
    count(added.deeperTrench > std::max(1.0, 2 * added.conductor) ? added.deeperTrench : 0,
          prices.trench.has_value(), phrase("the deeper trench"));
    if (anyPriced && metalPriced)
        costing.cost = costOf(added, prices) +
                       (given ? prices.surfacing.value_or(0) * std::max(0.0, added.surfacing) : 0);
    return costing;
}

/// All that can be done to one attempt. The cures refer to its study and its site, so it stays in its place.
struct RemedySearch::Cures {
    explicit Cures(Attempt attempt)
        : parent(std::move(attempt)), site(parent.design), all(metalCures(parent.sifted, site)) {
        std::ranges::move(siteCures(parent.sifted, site), std::back_inserter(all));
        std::ranges::move(impedanceCures(parent.sifted, site), std::back_inserter(all));
    }
    Cures(Attempt attempt, Cure only)
        : parent(std::move(attempt)), site(parent.design), all{std::move(only)} {}
    Cures(const Cures&) = delete;
    Cures& operator=(const Cures&) = delete;

    Dose doseOf(std::size_t index) const {
        const std::span before(all.data(), index);
        return {all[index].key,
                static_cast<std::size_t>(std::ranges::count(before, all[index].key, &Cure::key))};
    }

    std::optional<std::size_t> indexOf(const Dose& dose) const {
        for (std::size_t index = 0; index < all.size(); ++index)
            if (all[index].key == dose.key && doseOf(index).which == dose.which)
                return index;
        return std::nullopt;
    }

    const Attempt parent;
    const GridSite site;
    std::vector<Cure> all;
};

RemedySearch::RemedySearch(GoverningCases cases, const Design& start, const Study& failing,
                           const Monitor& monitor, Found found)
    : cases_(std::move(cases)), monitor_(monitor.quiet()),
      found_(std::move(found)), start_{{}, start, failing, excessOf(failing)} {
    const GridSite site(start);
    basis_ = {site.depth(), crossSectionOf(site.wire.section)};
    before_ = quantitiesOf(failing, basis_);
    start_.correction = correctionFor(start_.excess, cases_.sift(start, Accuracy::Draft, monitor_));
}

Costing RemedySearch::costingOf(const Attempt& attempt) const {
    return earthmat::costingOf(attempt.added, start_.design.prices);
}

Attempt RemedySearch::attempt(const Attempt& parent, const Dose& dose, Proposal proposal,
                              GoverningCases& cases) const {
    Attempt next{parent.doses,
                 cases.withAllCases(withOtherStages(std::move(proposal.design), parent.design))};
    next.doses.push_back(
        {dose.key, dose.which, dose.round, proposal.title, proposal.caution, proposal.relaysSurfacing});
    try {
        assignIds(next.design, allIds(start_.design));
        next.sifted = cases.sift(next.design, Accuracy::Draft, monitor_);
        next.refusal = obstacleTo(next.sifted);
    } catch (const InputError& error) {
        // It would run through other metal, or be too large to solve.
        next.refusal = say("It cannot be solved: {}.", error.what());
    }
    if (!next.refusal.empty())
        return next;
    next.correction = parent.correction;
    next.excess = next.correction * excessOf(next.sifted);
    const Quantities all = quantitiesOf(next.sifted, basis_);
    next.added = all - before_;
    if (std::ranges::any_of(next.doses, &Dose::relaysSurfacing))
        next.added.surfacing = all.surfacing;
    return next;
}

/// Each strength in turn, until one is `enough` or two in a row gain nothing.
std::vector<Attempt> RemedySearch::climb(const Cures& cures, std::size_t index, GoverningCases& cases,
                                         const std::function<bool(Attempt&)>& enough,
                                         std::vector<Attempt> rungs) const {
    // It may run on any thread.
    const WordingScope scope(wordingOf(start_.design));
    double best = cures.parent.excess;
    Dose dose = cures.doseOf(index);
    dose.round = static_cast<int>(rungs.size());
    for (int idle = 0; idle < 2; ++dose.round) {
        std::optional<Proposal> proposal =
            cures.all[index].propose(dose.round, rungs.empty() ? cures.parent.sifted : rungs.back().sifted);
        if (!proposal)
            break;
        Attempt next = attempt(cures.parent, dose, std::move(*proposal), cases);
        if (!next.refusal.empty() || enough(rungs.emplace_back(std::move(next))))
            break;
        idle = rungs.back().excess < 0.997 * best ? 0 : idle + 1;
        best = std::min(best, rungs.back().excess);
    }
    return rungs;
}

/// For one that is not expected to serve, and so need not be solved in the cases that do not govern. Gives
/// whether it does after all.
bool RemedySearch::report(Attempt& attempt, GoverningCases& cases) const {
    Judgement judgement{cases.outline(attempt.design, monitor_)};
    if (!obstacleTo(judgement.study).empty())
        return false;
    if (!start_.design.search.inEverySoil)
        attempt.correction = correctionFor(excessOf(judgement.study), attempt.sifted);
    // Only a plain failure needs no more cases, and no more of the conductors' impedance.
    if (judgement.study.verdict != Verdict::Fail ||
        (!start_.design.seasons.empty() && utilisationOf(judgement.study).use < 1.1))
        judgement = cases.judge(attempt.design, monitor_);
    found_(attempt, &judgement);
    return judgement.serves();
}

std::optional<Attempt> RemedySearch::enlargeMetal() {
    const std::vector<Attempt> rungs = climb(Cures(start_, sizeCure()), 0, cases_, [](const Attempt& one) {
        return !utilisationOf(one.sifted).undersized;
    });
    return rungs.empty() ? std::nullopt : std::optional(rungs.back());
}

/// Judges a cure that has been sifted, and makes it stronger if it only just fails. Gives whether it serves;
/// if not, the rungs that are left are those that help.
bool RemedySearch::settle(const Cures& cures, std::size_t index, GoverningCases& cases,
                          std::vector<Attempt>& rungs) const {
    const WordingScope scope(wordingOf(start_.design));
    bool serves = false;
    const auto judged = [&](Attempt& one) {
        if (one.excess > worthJudging)
            return false;
        const Judgement judgement = cases.judge(one.design, monitor_);
        one.excess = std::max(excessOf(judgement.worst()), 1.001 * worthJudging);
        serves = judgement.serves();
        if (serves)
            found_(one, &judgement);
        return serves;
    };
    if (!rungs.empty() && rungs.back().excess <= worthJudging && !judged(rungs.back()))
        rungs = climb(cures, index, cases, judged, rungs);
    if (serves)
        return true;
    rungs = gainsAmong(rungs, start_.excess);
    serves = !rungs.empty() && report(rungs.back(), cases);
    for (Attempt& rung : rungs)
        rung.excess *= rungs.back().correction / std::exchange(rung.correction, rungs.back().correction);
    return serves;
}

RemedySearch::Rejects RemedySearch::tryEachAlone(const Monitor& progress) {
    struct Ladder {
        std::size_t index = 0;
        GoverningCases cases;
        std::vector<Attempt> rungs;
        std::string title;
        /// Once it is settled.
        std::optional<bool> serves;
    };
    const Cures cures(start_);
    std::vector<Ladder> ladders;
    for (std::size_t index = 0; index < cures.all.size(); ++index)
        ladders.push_back({index, cases_});
    forEachInOrder(ladders.size(), progress.part(0, 0.5), [&](std::size_t index) {
        Ladder& ladder = ladders[index];
        double best = start_.excess;
        ladder.rungs = climb(cures, index, ladder.cases, [&](const Attempt& one) {
            ladder.title = one.doses.back().title;
            if (one.excess < leastGain * best || one.excess <= worthJudging) {
                best = one.excess;
                found_(one, nullptr);
            }
            return one.excess <= worthJudging;
        });
        // What promises to serve is what the user waits for.
        if (!ladder.rungs.empty() && ladder.rungs.back().excess <= worthJudging)
            ladder.serves = settle(cures, index, ladder.cases, ladder.rungs);
    });
    Rejects rejects{.refused = say(cures.site.unusedRoutes)};
    for (Ladder& ladder : ladders)
        if (std::optional<Proposal> first =
                ladder.title.empty() ? cures.all[ladder.index].propose(0, start_.sifted) : std::nullopt) {
            const Attempt refused = attempt(start_, {}, std::move(*first), ladder.cases);
            rejects.refused.push_back(
                say("Could not be tried: {}. {}", refused.doses.back().title, refused.refusal));
        }
    std::erase_if(ladders, [](const Ladder& ladder) { return ladder.title.empty(); });
    forEachInOrder(ladders.size(), progress.part(0.5, 1), [&](std::size_t i) {
        if (Ladder& ladder = ladders[i]; !ladder.serves)
            ladder.serves = settle(cures, ladder.index, ladder.cases, ladder.rungs);
    });
    for (Ladder& ladder : ladders) {
        cases_.admitThoseOf(ladder.cases);
        if (ladder.rungs.empty())
            rejects.useless.push_back(ladder.title);
        else if (!barsAccess(cures.all[ladder.index].key))
            std::ranges::move(ladder.rungs, std::back_inserter(partial_));
        served_ = served_ || (ladder.serves == true && !barsAccess(cures.all[ladder.index].key));
    }
    return rejects;
}

/// Every strength of every further cure that helps one of the parents, and is not dearer than it need be.
std::vector<Attempt> RemedySearch::extend(const std::vector<Attempt>& parents, std::optional<Costing> toBeat,
                                          const Monitor& progress) const {
    std::deque<Cures> all;
    std::vector<std::pair<const Cures*, std::size_t>> tasks;
    for (const Attempt& parent : parents) {
        const Cures& cures = all.emplace_back(parent);
        for (std::size_t index = 0; index < cures.all.size(); ++index)
            if (const Dose dose = cures.doseOf(index);
                !barsAccess(dose.key) && !curesIn(parent).contains({dose.key, dose.which}) &&
                std::ranges::none_of(parent.doses,
                                     [&](const Dose& given) { return undoes(dose.key, given); }))
                tasks.emplace_back(&cures, index);
    }
    const auto tooDear = [&](const Attempt& one) { return toBeat && costingOf(one).rank() > toBeat->rank(); };
    std::vector<std::vector<Attempt>> ladders(tasks.size());
    forEachInOrder(tasks.size(), progress, [&](std::size_t task) {
        const Cures& cures = *tasks[task].first;
        GoverningCases cases = cases_;
        ladders[task] = climb(cures, tasks[task].second, cases,
                              [&](const Attempt& one) { return one.excess <= surelyServes || tooDear(one); });
        std::erase_if(ladders[task], [&](const Attempt& one) {
            return one.excess > std::max(surelyServes, leastGain * cures.parent.excess) || tooDear(one);
        });
    });
    std::vector<Attempt> children;
    for (std::vector<Attempt>& ladder : ladders)
        std::ranges::move(ladder, std::back_inserter(children));
    return children;
}

/// The same cures with one of them taken last, and so only as strong as the others leave it to be.
std::optional<Attempt> RemedySearch::withLast(const Attempt& whole, std::size_t dose) const {
    std::vector<Dose> doses = whole.doses;
    const auto moved = doses.begin() + static_cast<std::ptrdiff_t>(dose);
    std::rotate(moved, moved + 1, doses.end());
    GoverningCases cases = cases_;
    Attempt reached = start_;
    for (const Dose& next : doses) {
        const Cures cures(reached);
        const std::optional<std::size_t> index = cures.indexOf(next);
        std::vector<Attempt> rungs =
            !index ? std::vector<Attempt>() : climb(cures, *index, cases, [&](const Attempt& one) {
                return one.excess <= surelyServes ||
                       (&next != &doses.back() && one.doses.back().round >= next.round);
            });
        if (!rungs.empty())
            reached = std::move(rungs.back());
        if (reached.excess <= surelyServes)
            return reached;
    }
    return std::nullopt;
}

bool RemedySearch::confirm(std::vector<Attempt> passing) {
    const auto byCost = [this](const Attempt& one) {
        return std::pair(costingOf(one).rank(), one.doses.size());
    };
    std::ranges::stable_sort(passing, {}, byCost);
    keepDistinct(passing, mostCombinations);
    std::vector<std::pair<std::size_t, std::size_t>> trims;
    for (std::size_t i = 0; i < passing.size(); ++i)
        for (std::size_t dose = 0; dose + 1 < passing[i].doses.size(); ++dose)
            trims.emplace_back(i, dose);
    std::vector<std::optional<Attempt>> trimmed(trims.size());
    parallelFor(trims.size(), monitor_,
                [&](std::size_t i) { trimmed[i] = withLast(passing[trims[i].first], trims[i].second); });
    for (std::optional<Attempt>& one : trimmed)
        if (one && one->doses.size() > 1)
            passing.push_back(std::move(*one));
    std::ranges::stable_sort(passing, {}, byCost);

    std::vector<Attempt> confirmed;
    std::size_t tried = 0;
    for (const Attempt& one : passing) {
        if (confirmed.size() == mostCombinations ||
            std::ranges::any_of(confirmed, [&](const Attempt& cheaper) {
                return std::ranges::includes(curesIn(one), curesIn(cheaper));
            }))
            continue;
        if (++tried > 2 * mostCombinations)
            break;
        found_(one, nullptr);
        if (const Judgement judgement = cases_.judge(one.design, monitor_); judgement.serves())
            found_(confirmed.emplace_back(one), &judgement);
    }
    return !confirmed.empty();
}

/// Those that pass their sketches, and the closest of the others.
std::pair<std::vector<Attempt>, std::optional<Attempt>>
RemedySearch::searchCombinations(const Monitor& progress) const {
    std::vector<Attempt> open = partial_;
    std::vector<Attempt> passing;
    std::optional<Attempt> closest;
    for (std::size_t size = 2; size <= mostCombined && !open.empty(); ++size) {
        // Those that come nearest, and those that gain most for their cost.
        std::vector<Attempt> parents = open;
        std::ranges::stable_sort(parents, {}, &Attempt::excess);
        keepDistinct(parents, passing.empty() ? 2 : 0);
        std::erase_if(open, [&](const Attempt& one) {
            return std::ranges::count(parents, one.excess, &Attempt::excess) > 0;
        });
        std::ranges::stable_sort(open, {}, [&](const Attempt& one) {
            const auto [uncosted, partly, cost] = costingOf(one).rank();
            return std::tuple(uncosted, partly, cost / std::log(start_.excess / one.excess));
        });
        keepDistinct(open, 2);
        std::ranges::move(open, std::back_inserter(parents));

        std::optional<Costing> toBeat;
        for (const Attempt& one : passing)
            if (!toBeat || costingOf(one).rank() < toBeat->rank())
                toBeat = costingOf(one);
        const auto done = [](std::size_t parts) { return static_cast<double>(parts - 1) / mostCombined; };
        open = extend(parents, toBeat, progress.part(done(size - 1), done(size)));
        const auto firstPassing = std::stable_partition(
            open.begin(), open.end(), [](const Attempt& one) { return one.excess > surelyServes; });
        std::move(firstPassing, open.end(), std::back_inserter(passing));
        open.erase(firstPassing, open.end());
        for (const Attempt& one : open)
            if (!closest || one.excess < leastGain * closest->excess)
                closest = one;
    }
    return {std::move(passing), std::move(closest)};
}

void RemedySearch::combine(const Monitor& progress) {
    const WordingScope scope(wordingOf(start_.design));
    for (int search = 0; !served_; ++search) {
        auto [passing, closest] =
            searchCombinations(progress.part(1 - std::pow(0.25, search), 1 - std::pow(0.25, search + 1)));
        const bool anyPassed = !passing.empty();
        served_ = confirm(std::move(passing));
        if (!served_ && (!anyPassed || search == 2)) {
            if (closest)
                report(*closest, cases_);
            return;
        }
        // The sketches were hopeful, or left out a case that the judgements have now brought in.
        start_.correction *= 1.01;
        for (Attempt& one : partial_)
            one.correction *= 1.01;
    }
}

} // namespace earthmat
