#include "core/assistant/remedies.hpp"

#include "core/assistant/remedy_search.hpp"
#include "core/base/rounding.hpp"

#include <mutex>

namespace earthmat {

namespace {

std::string shortfallOf(const Judgement& judgement) {
    if (const std::vector<AimFigure> aims = aimFiguresOf(judgement.study);
        !aims.empty() && aims.front().share > 1)
        return aims.front().text;
    if (!judgement.otherSoil)
        return {};
    const Study& other = *judgement.otherSoil;
    const std::vector<AimFigure> aims = aimFiguresOf(other);
    return say("It falls short in another soil model that fits the readings. {}",
               other.verdict == Verdict::Pass && !aims.empty() ? aims.front().text : verdictReason(other));
}

/// The rules of good practice that it breaks in more places than the failing design does.
std::vector<std::string> newBreachesOf(const Study& study, const std::vector<Breach>& old) {
    std::vector<std::string> accounts;
    for (const Breach& breach : breachesOf(study.design, study.response->network))
        if (const auto before = std::ranges::find(old, breach.rule, &Breach::rule);
            before == old.end() || before->count < breach.count)
            accounts.push_back(
                say("It breaks the rule “{}”. {}", titleIn(practiceNames, breach.rule), breach.account));
    return accounts;
}

/// Puts what the search finds into words, and keeps the list.
class Findings {
public:
    Findings(const Design& design, const Study& failing, std::function<void(const RemedyList&)> watch)
        : design_(design), failing_(failing),
          breaches_(breachesOf(failing.design, failing.response->network)), watch_(std::move(watch)) {}

    /// Those that follow include it.
    void startFrom(const Attempt& resized) { resized_ = resized.doses.back().title; }

    void add(const Attempt& attempt, const Judgement* judgement) {
        if (judgement == nullptr && !watch_)
            return;
        const WordingScope scope(wordingOf(design_));
        Remedy remedy = remedyOf(attempt, judgement != nullptr ? *judgement : Judgement{attempt.sifted});
        if (judgement == nullptr) {
            remedy.verdict = Verdict::Incomplete;
            remedy.remarks = {say("Its figures are estimates, until it has been solved in full.")};
            remedy.provisional = true;
            remedy.promising = attempt.excess <= 1;
        }
        std::vector<std::pair<std::string, std::size_t>> cures;
        for (const Dose& dose : attempt.doses)
            cures.emplace_back(dose.key, dose.which);
        const std::scoped_lock lock(mutex_);
        if (const auto known = remedies_.find(cures); known == remedies_.end() || !known->second.serves())
            remedies_.insert_or_assign(cures, std::move(remedy));
        if (watch_)
            watch_(list(true));
    }

    RemedyList list(bool withProvisional) const {
        RemedyList list{.needed = true};
        for (const auto& [cures, remedy] : remedies_)
            if (withProvisional || !remedy.provisional)
                list.remedies.push_back(remedy);
        // On a small grid, two cures can come to the same metal.
        std::set<std::array<double, 4>> seen;
        std::erase_if(list.remedies, [&](const Remedy& remedy) {
            return remedy.added.metal() > 0 &&
                   !seen.insert({toFigures(remedy.added.metal(), 6), toFigures(remedy.rise, 6),
                                 toFigures(remedy.use, 6), toFigures(remedy.touch.value.value_or(1), 6)})
                        .second;
        });
        priceRemedies(list, design_.prices);
        return list;
    }

private:
    Remedy remedyOf(const Attempt& attempt, const Judgement& judgement) const {
        const Study& study = judgement.study;
        Remedy remedy{.key = attempt.doses.size() > 1 ? "combination" : attempt.doses.front().key,
                      .design = withInessentialsOf(design_, attempt.design),
                      .verdict = study.verdict,
                      .remarks = {study.accuracy == Accuracy::Draft ? "" : verdictReason(study)},
                      .conditional = study.verdict == Verdict::Pass && !study.conditions.empty(),
                      .use = utilisationOf(judgement.worst()).use,
                      .touch = tightestCase(study, &FaultResult::tightestTouch).fault->tightestTouch,
                      .step = tightestCase(study, &FaultResult::tightestStep).fault->tightestStep,
                      .added = attempt.added,
                      .rise = highestRise(study).fault->epr,
                      .shortfall = shortfallOf(judgement)};
        std::vector<std::string>& remarks = remedy.remarks;
        if (remedy.conditional)
            remarks.insert(remarks.end(), study.conditions.begin(), study.conditions.end());
        for (const AimFigure& aim : aimFiguresOf(study)) {
            remedy.use = std::max(remedy.use, aim.share);
            remarks.push_back(aim.text);
        }
        if (judgement.otherSoil)
            remarks.push_back(remedy.shortfall);
        if (highestResistance(study) < 0.9 * highestResistance(failing_) &&
            std::ranges::any_of(study.design.faults,
                                [](const Fault& fault) { return fault.splitFactor < 1; }))
            remarks.emplace_back(
                say("This lowers the earth resistance, so more of the fault current will flow "
                    "through the grid. Recalculate the split factor."));
        std::ranges::move(newBreachesOf(study, breaches_), std::back_inserter(remarks));
        std::vector<Message> titles;
        for (const Dose& dose : attempt.doses) {
            titles.push_back(verbatim(dose.title));
            remedy.parts.push_back(dose.key);
            remarks.push_back(dose.caution);
        }
        remedy.title = say(joined(std::move(titles), " + "));
        if (!resized_.empty()) {
            remedy.title = say("{}, with the larger size", remedy.title);
            remarks.push_back(say("This includes the remedy “{}”, which is not in the cost.", resized_));
        }
        std::erase(remarks, "");
        return remedy;
    }

    const Design& design_;
    const Study& failing_;
    std::vector<Breach> breaches_;
    std::function<void(const RemedyList&)> watch_;
    std::string resized_;
    std::mutex mutex_;
    /// By their cures, so that a stronger one takes the place of a weaker, and in no order that depends on
    /// timing.
    std::map<std::vector<std::pair<std::string, std::size_t>>, Remedy> remedies_;
};

/// Why something that might be expected is not among the remedies.
std::vector<std::string> notesOn(const Study& failing) {
    std::vector<std::string> notes{
        excessOf(failing) > 1 && !utilisationOf(failing).undersized ? whyNotLargerConductor(failing) : ""};
    if (std::ranges::any_of(worstChecks(failing), [](const WorstCheck& one) {
            return one.check->failsDesign() && (one.check->id.kind == CheckKind::CoatingStress ||
                                                one.check->id.kind == CheckKind::TouchAlong);
        }))
        notes.push_back(say("For a pipe or a rail, ask its owner about a route farther from the grid, "
                            "insulating joints, or a coating that withstands more."));
    if (countMetalThat(failing.design,
                       [](const auto& metal) { return metal.works.status != WorkStatus::New; }) > 0)
        notes.push_back(
            say("These remedies change only the new metal. To replace existing metal, mark it to be "
                "removed and draw what takes its place."));
    if (const std::vector<AimFigure> aims = aimFiguresOf(failing);
        failing.design.routes.empty() && !aims.empty() && aims.front().share > 1)
        notes.push_back(
            say("A counterpoise lowers the EPR. To have one tried, draw where it may run with Draw ▸ "
                "Counterpoise Route."));
    std::erase(notes, "");
    return notes;
}

} // namespace

void priceRemedies(RemedyList& list, const Prices& prices) {
    for (Remedy& remedy : list.remedies) {
        const WordingScope scope(wordingOf(remedy.design));
        const Costing costing = costingOf(remedy.added, prices);
        remedy.design.prices = prices;
        remedy.cost = costing.cost;
        std::erase(remedy.remarks, std::exchange(remedy.unpriced, {}));
        if (costing.cost && !costing.unpriced.empty())
            remedy.remarks.push_back(remedy.unpriced =
                                         say("The cost does not include {}.", listed(costing.unpriced)));
    }
    std::ranges::stable_sort(list.remedies, {}, [&](const Remedy& remedy) {
        // Barring people from the danger comes after every way of removing it.
        return remedy.serves() || remedy.promising
                   ? std::tuple(remedy.key == "barred_access" ? 1 : 0, costingOf(remedy.added, prices).rank(),
                                remedy.use)
                   : std::tuple(2, Costing().rank(), remedy.use);
    });
}

RemedyList findRemedies(const Design& design, const Monitor& monitor,
                        const std::function<void(const RemedyList&)>& watch) {
    const WordingScope scope(wordingOf(design));
    Design asked = design;
    // A check names the object that is too small by its id.
    assignIds(asked);
    // The margin is for a layout that is made from nothing.
    asked.search.margin = 0;
    GoverningCases cases(asked, monitor.part(0, 0.05));
    if (!obstacleTo(cases.sketched()).empty())
        return {};
    if (!cases.obstacle().empty())
        return {.needed = true, .notes = {cases.obstacle()}};
    // No sketch is this far out, so the first remedies need not wait for a full study.
    constexpr double plainlyFails = 1.2;
    const Judgement given =
        excessOf(cases.sketched()) > plainlyFails && !utilisationOf(cases.sketched()).undersized
            ? Judgement{cases.sketched()}
            : cases.judge(asked, monitor.quiet());
    if (!obstacleTo(given.study).empty())
        return {};
    if (given.serves())
        return {.notes = aimsToOffer(given.study)};
    if (const std::string obstacle = obstacleOfStage(design); !obstacle.empty())
        return {.needed = true, .notes = {obstacle}};

    Findings findings(design, given.study, watch);
    const auto found = std::bind_front(&Findings::add, &findings);
    Design start = essentialsOf(asked);
    Judgement failing = given;
    // Metal that is too small fails whatever else is done, so the other remedies start from the larger.
    if (const std::optional<Attempt> resized =
            utilisationOf(given.worst()).undersized
                ? RemedySearch(cases, start, given.worst(), monitor, found).enlargeMetal()
                : std::nullopt) {
        start = resized->design;
        failing = cases.judge(start, monitor.quiet());
        findings.add(*resized, &failing);
        findings.startFrom(*resized);
    }
    RemedySearch::Rejects rejects;
    if (!failing.serves() && obstacleTo(failing.worst()).empty()) {
        RemedySearch search(cases, start, failing.worst(), monitor, found);
        rejects = search.tryEachAlone(monitor.part(0.05, 0.6));
        search.combine(monitor.part(0.6, 1));
    }
    RemedyList all = findings.list(false);
    all.useless = std::move(rejects.useless);
    all.notes = std::move(rejects.refused);
    if (!all.remedies.empty() && !all.remedies.front().serves())
        all.notes.insert(all.notes.begin(), say("None of these remedies is enough, alone or combined."));
    std::ranges::move(notesOn(given.worst()), std::back_inserter(all.notes));
    std::ranges::move(aimsToOffer(given.study), std::back_inserter(all.notes));
    monitor.report(1);
    return all;
}

} // namespace earthmat
