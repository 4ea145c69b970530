#include "core/assistant/optimiser.hpp"

#include "core/assessment/metal_model.hpp"
#include "core/assistant/plan_moves.hpp"
#include "core/base/input_error.hpp"
#include "core/base/parallel.hpp"
#include "core/model/objects.hpp"

namespace earthmat {

namespace {

// The search is bounded by work and not by the clock, so that it ends alike on every machine.
constexpr double segmentBudget = 480000;
constexpr double fewestTrials = 160;
constexpr double mostTrials = 1500;
constexpr int mostIdleRounds = 30;
/// A starting plan is made no denser than this many meshes.
constexpr std::size_t mostMeshes = 2500;

void requireAllPriced(const Design& design) {
    const Prices& prices = design.prices;
    if (prices.given() &&
        (prices.rod.value_or(0) == 0 || prices.conductor.value_or(0) + prices.trench.value_or(0) == 0))
        throw InputError("prices", say("give a price for both conductor and rod, or for neither; otherwise "
                                       "the search would use any amount of whichever is free"));
    for (const auto& [freedom, price] : {std::pair(Freedom::Backfill, prices.backfill),
                                         {Freedom::Surfacing, prices.surfacing},
                                         {Freedom::Depth, prices.trench},
                                         {Freedom::ConductorSize, prices.conductor}})
        if (prices.given() && design.search.varies.contains(freedom) && !price)
            throw InputError(
                "prices",
                say("“{}” may vary, but has no price; give one, or the search would take it as free",
                    titleIn(freedomNames, freedom)));
}

/// Those that have what is asked, by their flaws and then by cost; and then the others by how near they come.
auto rankOf(const Trial& trial) {
    return std::tuple(std::max(trial.excess, 1.0), trial.flaws(), trial.cost, trial.plan.changes(),
                      trial.excess);
}

/// What the search makes of a cost, so that it leaves a flaw behind if it can.
double meritOf(const Trial& trial) {
    return trial.cost * (1 + 0.06 * static_cast<double>(trial.flaws()));
}

/// On a large site one solve with the conductors' impedance takes as long as the whole search. So there a
/// layout stays far enough under its limits that none is needed: this is the factor on its voltages that
/// allows for that.
double reserveForDrop(const Study& given, const Study& sketched) {
    constexpr std::size_t mostSolvedQuickly = 2000;
    // The drop is greater in a layout with fewer conductors.
    constexpr double growth = 1.3;
    if (given.solution()->mesh().segments.size() <= mostSolvedQuickly || sketched.withImpedance ||
        metalImpedanceOf(sketched.design) != MetalImpedance::Auto)
        return 1;
    double share = 0;
    for (const auto& [season, fault] : casesOf(sketched))
        if (const std::optional<double> limit = fault->tightestTouch.limit)
            share = std::max(share, (fault->eprAtFault - fault->epr) / *limit);
    return 1 + std::min(growth * share, 0.1);
}

GridPlan withVariationsOf(GridPlan varied, const GridPlan& plan) {
    varied.widths = plan.widths;
    varied.rods = plan.rods;
    varied.rodLength = plan.rodLength;
    return varied;
}

class Search {
public:
    Search(const GridSite& site, GoverningCases& cases, double reserve, Monitor monitor,
           std::function<void(const SearchState&)> watch)
        : site_(site), cases_(cases), reserve_(reserve), whole_(std::move(monitor)),
          watch_(std::move(watch)) {}

    /// What else may vary comes after the plain search, so that leave to vary it never gives a dearer layout.
    void run() {
        const bool variesMore = !site_.fixed.search.varies.empty();
        GridSite plain = site_;
        plain.fixed.search.varies.clear();
        explore(plain, startingPlans(site_).at(2), whole_.part(0, variesMore ? 0.5 : 1));
        if (variesMore)
            explore(site_, std::ranges::min(trials_, {}, rankOf).plan, whole_.part(0.5, 1));
    }

    std::vector<Trial> ranked() const {
        std::vector<Trial> trials = trials_;
        std::ranges::stable_sort(trials, {}, rankOf);
        return trials;
    }

    SearchState state() const {
        const std::size_t flaws = std::ranges::min(trials_, {}, rankOf).flaws();
        std::vector<const Trial*> byCost;
        for (const Trial& trial : trials_)
            if (trial.excess < 1.5 && trial.flaws() <= flaws &&
                (trial.excess <= 1 || trial.margin < std::max(site_.fixed.search.margin, reserve_ - 1)))
                byCost.push_back(&trial);
        std::ranges::stable_sort(byCost, {},
                                 [](const Trial* trial) { return std::pair(trial->cost, -trial->margin); });
        SearchState state{{}, trials_.size()};
        for (const Trial* trial : byCost)
            if (state.front.empty() || trial->margin > state.front.back().margin)
                state.front.push_back(*trial);
        return state;
    }

private:
    struct Ladder {
        Trial top;
        /// Those along which it gains conductors.
        std::array<bool, 2> axes{};
    };

    /// With the freedoms of this site, and a budget of its own.
    void explore(const GridSite& site, const GridPlan& typical, const Monitor& monitor) {
        monitor_ = monitor;
        work_ = 0;
        earlierTrials_ = trials_.size();
        std::vector<GridPlan> starts = startingPlans(site_);
        const GridPlan varied = bestVariantOf(site, typical);
        // One that is no different is not tried twice.
        for (const GridPlan& plan : std::vector(starts))
            starts.push_back(withVariationsOf(varied, plan));
        thicken(starts);
        // Small changes will not make up for a large excess.
        const auto hopeless = [this](int round) {
            return round >= 2 && std::ranges::min(trials_, {}, &Trial::excess).excess > 1.3;
        };
        for (int idle = 0, round = 0; spent() < 1 && idle < mostIdleRounds && !hopeless(round); ++round) {
            const double before = bestMerit();
            tryAll(movesFrom(site, parentFor(round), random_));
            if (round == 0 || round == 7 || round == 23)
                judgeBest();
            idle = bestMerit() < 0.999 * before ? 0 : idle + 1;
        }
        for (int last = 0; last < 3; ++last)
            refineBest(0);
        judgeBest();
    }

    /// Each segment of a large layout takes longer than one of a small.
    void charge(std::size_t segments, std::size_t ofSketch) {
        work_ += static_cast<double>(segments * cases_.grounds()) *
                 (1 + std::min(static_cast<double>(ofSketch) / 900, 1.0));
    }

    double spent() const {
        const auto count = static_cast<double>(trials_.size() - earlierTrials_);
        const double work = work_ / segmentBudget;
        return std::max({count / mostTrials, std::min(work, count / fewestTrials), work / 8});
    }

    /// The cost of the cheapest that passes; until one does, a far larger figure that falls with the excess.
    double bestMerit() const {
        double best = std::numeric_limits<double>::infinity();
        for (const Trial& trial : trials_)
            best = std::min(best, trial.excess <= 1 ? meritOf(trial) : 1e30 * std::pow(trial.excess, 0.1));
        return best;
    }

    /// A trial is solved in only some cases, and without the conductors' impedance that it needs near its
    /// limit. So the best is solved in full, and what that adds is allowed for in all the others.
    void judgeBest() {
        const auto best = std::ranges::min_element(trials_, {}, rankOf);
        if (best->excess > 1 || !judged_.insert(best - trials_.begin()).second)
            return;
        const double expected = best->excess;
        const std::pair known(cases_.grounds(), cases_.faults());
        Trial judged = *best;
        judged.reassess(cases_.judge(best->design, monitor_.quiet(), true).worst());
        keepReserve(judged);
        judged.omitsDrop = false;
        judged.refined = true;

        const double more = std::isinf(judged.excess) ? 1 : std::max(1.0, judged.excess / expected);
        // Later trials are solved in a case that has now been seen to govern.
        const bool newCase = known != std::pair(cases_.grounds(), cases_.faults());
        dropAllowance_ *= newCase || !best->omitsDrop ? 1 : more;
        for (Trial& trial : trials_)
            newCase ? trial.allowFor(more) : trial.allowForDrop(more);
        *best = std::move(judged);
    }

    /// With each thing in turn that may vary and that helps most, so that the search starts from those too.
    GridPlan bestVariantOf(const GridSite& site, GridPlan plan) {
        plan = inProportion(site_, plan);
        if (variantsOf(site, plan).empty())
            return plan;
        // A layout's cost goes roughly as the inverse of its voltages.
        const auto worth = [](const Trial& trial) { return trial.cost * std::pow(trial.excess, 2); };
        GoverningCases cases = cases_;
        Trial best = tryPlan(site_, plan, designOf(site_, plan), sifterOf(cases));
        for (bool better = true; better && spent() < 0.2;) {
            std::vector<PlanMove> moves;
            for (const GridPlan& variant : variantsOf(site, best.plan))
                moves.push_back({variant});
            better = false;
            for (const std::optional<Trial>& trial : tryAll(moves))
                if (trial && worth(*trial) < 0.99 * worth(best)) {
                    best = *trial;
                    better = true;
                }
        }
        return best.plan;
    }

    /// Adds conductors to each plan, both ways or only one, until it passes with room to spare or they no
    /// longer help.
    void thicken(const std::vector<GridPlan>& starts) {
        std::vector<PlanMove> moves;
        moves.reserve(starts.size());
        for (const GridPlan& plan : starts)
            moves.push_back({plan, 1});
        std::vector<Ladder> ladders;
        for (const std::optional<Trial>& trial : tryAll(moves))
            for (const std::array<bool, 2> axes : {std::array{true, true}, {true, false}, {false, true}})
                if (trial)
                    ladders.push_back({*trial, axes});
        while (spent() < 0.5) {
            std::erase_if(ladders, [this](const Ladder& ladder) { return !nextRung(ladder); });
            if (ladders.empty())
                break;
            moves.clear();
            for (const Ladder& ladder : ladders)
                moves.push_back({nextRung(ladder).value(), 2});
            const std::vector<std::optional<Trial>> results = tryAll(moves);
            for (std::size_t i = results.size(); i-- > 0;)
                if (results[i] &&
                    results[i]->excess < (results[i]->excess > 1.5 ? 0.93 : 0.985) * ladders[i].top.excess)
                    ladders[i].top = *results[i];
                else
                    ladders.erase(ladders.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }

    std::optional<GridPlan> nextRung(const Ladder& ladder) const {
        const Trial& top = ladder.top;
        if (top.excess < 0.9 || std::isinf(top.excess) || top.cost > 1.3 * bestMerit())
            return std::nullopt;
        const auto widthAlong = [&](std::size_t axis) {
            return ladder.axes.at(axis)
                       ? site_.size.at(axis) / static_cast<double>(top.plan.widths.at(axis).size())
                       : 0;
        };
        const double mesh =
            std::max(widthAlong(0), widthAlong(1)) / std::clamp(std::pow(top.excess, 0.9), 1.1, 2.2);
        GridPlan plan = top.plan;
        for (const std::size_t axis : {0, 1})
            if (widthAlong(axis) > mesh)
                plan = withStrips(site_, plan, axis,
                                  static_cast<std::size_t>(std::ceil(site_.size.at(axis) / mesh)));
        return plan.widths[0].size() * plan.widths[1].size() > mostMeshes ? std::nullopt
                                                                          : std::optional(plan);
    }

    /// Rounds differ in how much they forgive an excess, so that the limit is approached from both sides.
    const Trial& parentFor(int round) {
        constexpr std::array powers{1.0, 30.0, 2.5, 6.0};
        const double nearest = std::ranges::min(trials_, {}, &Trial::excess).excess;
        const auto familyOf = [](const Trial& trial) {
            return std::tuple(trial.plan.widths[0].size(), trial.plan.widths[1].size(),
                              trial.quantities.rods);
        };
        const Trial& parent = *std::ranges::min_element(trials_, {}, [&](const Trial& trial) {
            const double staleness = 1 + 0.008 * visits_[familyOf(trial)];
            if (nearest > 1)
                return trial.excess * std::pow(trial.cost, 0.02) * staleness;
            const double power = trial.excess < 1      ? 0.5
                                 : trial.excess < 1.12 ? powers.at(round % powers.size())
                                                       : 30;
            return meritOf(trial) * std::pow(std::max(trial.excess, 0.9), power) * staleness;
        });
        ++visits_[familyOf(parent)];
        return parent;
    }

    /// Whether no layout with the same metal and surface layer was tried before.
    bool isNew(const Design& design) {
        std::vector<double> key{design.surface ? design.surface->thickness : 0};
        for (const Wire& wire : wiresWithoutLeads(design))
            key.insert(key.end(), {wire.a.x, wire.a.y, wire.b.x, wire.b.y, wire.b.z,
                                   wire.origin.covering ? -wire.radius : wire.radius});
        return seen_.insert(std::move(key)).second;
    }

    /// Gives the best trial of each move, or nothing for one that was made before.
    std::vector<std::optional<Trial>> tryAll(std::vector<PlanMove> moves) {
        std::vector<std::optional<Design>> designs(moves.size());
        parallelFor(moves.size(), monitor_, [&](std::size_t i) {
            const WordingScope scope(wordingOf(site_.fixed));
            moves[i].plan = inProportion(site_, moves[i].plan);
            designs[i] = designOf(site_, moves[i].plan);
        });
        for (std::optional<Design>& design : designs)
            if (!isNew(*design))
                design.reset();
        std::vector<std::vector<Trial>> chains(moves.size());
        parallelFor(moves.size(), monitor_, [&](std::size_t i) {
            if (designs[i])
                chains[i] = follow(moves[i], *designs[i]);
        });
        std::vector<std::optional<Trial>> best(moves.size());
        for (std::size_t i = 0; i < chains.size(); ++i)
            for (Trial& trial : chains[i]) {
                if (!best[i] || trial.excess < best[i]->excess)
                    best[i] = trial;
                charge(trial.segments, trial.segments);
                trials_.push_back(std::move(trial));
            }
        refineBest(0.01);
        monitor_.report(std::min(spent(), 1.0));
        if (watch_)
            watch_(state());
        return best;
    }

    std::vector<Trial> follow(const PlanMove& move, const Design& design) const {
        const WordingScope scope(wordingOf(design));
        GoverningCases cases = cases_;
        const Sifter sift = sifterOf(cases);
        std::vector<Trial> chain{tryPlan(site_, move.plan, design, sift)};
        for (int i = 0; i < move.evenings && (i == 0 || chain[i].excess < 0.999 * chain[i - 1].excess); ++i) {
            const GridPlan plan = evenedOut(chain.back(), 0.7);
            Design next = designOf(site_, plan);
            if (next == chain.back().design)
                break;
            chain.push_back(tryPlan(site_, plan, std::move(next), sift));
        }
        for (Trial& trial : chain) {
            keepReserve(trial);
            trial.allowFor(correction_);
            trial.allowForDrop(dropAllowance_);
        }
        return chain;
    }

    /// A sketch is not trusted to say whether a new best passes, or only just fails. What the normal accuracy
    /// makes of one corrects all the others.
    void refineBest(double leastSaving) {
        const auto proven = std::ranges::min_element(trials_, {}, [](const Trial& trial) {
            return trial.refined && trial.excess <= 1 ? meritOf(trial)
                                                      : std::numeric_limits<double>::infinity();
        });
        const bool anyProven = proven->refined && proven->excess <= 1;
        std::vector<Trial*> hopes;
        for (Trial& trial : trials_)
            if (!trial.refined && trial.excess < (anyProven ? 1.002 : 1.04) &&
                (!anyProven || meritOf(trial) < (1 - leastSaving) * meritOf(*proven)))
                hopes.push_back(&trial);
        std::ranges::stable_sort(hopes, {}, [](const Trial* trial) {
            return std::tuple(std::max(trial->excess, 1.002), meritOf(*trial), trial->excess);
        });
        if (hopes.empty())
            return;
        Trial& best = *hopes.front();
        const double expected = best.excess;
        const std::size_t sketched = best.segments;
        GoverningCases cases = cases_;
        refine(best, sifterOf(cases));
        keepReserve(best);
        best.allowForDrop(dropAllowance_);
        charge(best.segments, sketched);
        const double more = std::clamp(correction_ * best.excess / expected, 0.93, 1.07) / correction_;
        correction_ *= more;
        for (Trial& trial : trials_)
            if (!trial.refined)
                trial.allowFor(more);
    }

    void keepReserve(Trial& trial) const {
        trial.excess = std::max(trial.excess, reserve_ * (1 - trial.margin));
    }

    Sifter sifterOf(GoverningCases& cases) const {
        return [&](const Design& variant, Accuracy accuracy) {
            return cases.sift(variant, accuracy, monitor_.quiet());
        };
    }

    const GridSite& site_;
    GoverningCases& cases_;
    double reserve_;
    Monitor whole_;
    /// For the present part of the search.
    Monitor monitor_;
    std::function<void(const SearchState&)> watch_;
    std::vector<Trial> trials_;
    std::set<std::vector<double>> seen_;
    /// Among the trials.
    std::set<std::ptrdiff_t> judged_;
    std::map<std::tuple<std::size_t, std::size_t, int>, int> visits_;
    double work_ = 0;
    std::size_t earlierTrials_ = 0;
    double dropAllowance_ = 1;
    /// Of a figure at normal accuracy over that of its sketch, as last measured.
    double correction_ = 1;
    // A fixed seed is what makes the search repeatable.
    std::mt19937 random_{80}; // NOLINT(cert-msc32-c,cert-msc51-cpp)
};

/// The design as drawn is a rival only if nothing is asked of it that it may not have.
bool mayStand(const Candidate& original, const GridSite& site) {
    const Design design = atStage(original.design);
    return original.breaches.empty() && newMetalUnder(groundKeptClear(design, {}), design).empty() &&
           std::ranges::none_of(design.rods, [&](const Rod& rod) {
               return isNewWork(rod) && !rod.well && rod.length > site.longestRod;
           });
}

std::string whatBinds(const Trial& nearest, const Candidate& original, const GridSite& site) {
    const Design& design = site.fixed;
    if (std::isinf(nearest.excess))
        return say("No layout could be assessed. {}", nearest.binding);
    if (original.excess <= 1 && !original.breaches.empty())
        return say("The design passes as drawn, but no layout that keeps to good practice was found to pass. "
                   "{} Relax "
                   "that rule to search among layouts like it.",
                   original.caution());
    const SearchRules& rules = design.search;
    const bool asksMore = rules.margin > 0 || rules.targetResistance || !rules.aims.empty() ||
                          rules.largestDifference || rules.inEverySoil;
    return say(sentences(
        {asksMore ? phrase("No layout within this outline has all that you asked for.")
                  : phrase("No layout within this outline passes."),
         phrase("The closest has {}.", quantitiesText(nearest.quantities, design.display.units)),
         verbatim(nearest.binding), sentences(site.unusedRoutes),
         phrase("Try a larger outline, rods longer than {}, or one of the remedies.",
                asLength(site.longestRod)),
         rules.varies.size() < freedomNames.size()
             ? phrase("On the Assistant page, you can also let the search vary more, such as the depth.")
             : Message()}));
}

Confirmation confirmed(Candidate candidate, GoverningCases& cases, const Monitor& monitor) {
    assignIds(candidate.design);
    const Judgement normal = cases.judge(candidate.design, monitor.part(0, 0.3));
    const Study fine = runStudy(candidate.design, Accuracy::Fine, monitor.part(0.3, 1));
    candidate.reassess(fine);
    const bool passes = normal.study.verdict == Verdict::Pass && fine.verdict == Verdict::Pass;
    if (passes && !normal.serves())
        candidate.binding = candidateOf(candidate.design, normal.worst()).binding;
    return {candidate, fine, passes, passes && candidate.excess <= 1 && normal.serves()};
}

} // namespace

Confirmation confirmLayout(Candidate candidate, const Monitor& monitor) {
    GoverningCases cases(candidate.design, monitor.part(0, 0.3));
    Confirmation confirmation = confirmed(std::move(candidate), cases, monitor.part(0.3, 1));
    confirmation.meetsRules = confirmation.meetsRules && cases.obstacle().empty();
    return confirmation;
}

Optimum optimise(Design design, const Monitor& monitor,
                 const std::function<void(const SearchState&)>& watch) {
    constexpr std::size_t mostConfirmed = 12;
    const WordingScope scope(wordingOf(design));
    requireAllPriced(design);
    if (const std::string obstacle = obstacleOfStage(design); !obstacle.empty())
        return {.obstacle = obstacle};
    GoverningCases cases(design, monitor.part(0, 0.02));
    Optimum optimum{.obstacle = cases.obstacle()};
    if (!optimum.obstacle.empty())
        return optimum;
    const Judgement judged = cases.judge(design, monitor.quiet(), true);
    const Study& given = judged.study;
    optimum.obstacle = obstacleTo(given);
    if (!optimum.obstacle.empty())
        return optimum;
    optimum.original = candidateOf(design, judged.worst(), priceBasisOf(GridSite(design)));
    // A saving must not bring a condition that the design is free of.
    if (given.governingFault()->touchOutside && utilisationOf(given, true).use <= 1)
        design.search.holdsOutside = true;
    const GridSite site(design);
    if (site.area.empty())
        optimum.obstacle = say("The main electrode encloses no area, so there is no outline to fill. Draw a "
                               "grid or a closed perimeter first.");
    else if (const auto small = utilisationOf(given).undersized;
             small && !design.search.varies.contains(Freedom::ConductorSize))
        optimum.obstacle = say("No layout can pass until the conductor or rod size is increased. {}: {}.",
                               small->title, figuresOf(*small));
    if (!optimum.obstacle.empty())
        return optimum;

    const Monitor searching = monitor.part(0.02, 0.95);
    Search search(site, cases, reserveForDrop(given, cases.sketched()), searching, watch);
    search.run();
    optimum.search = search.state();
    const std::vector<Trial> ranked = search.ranked();
    std::vector<Candidate> rivals;
    for (const Trial& trial : ranked)
        // One that is only sketched is a poor hope, so it is tried only to fall back on.
        if (trial.excess <= 1 && rivals.size() < mostConfirmed &&
            (trial.refined || !rivals.empty() || trial.excess < 0.99) &&
            (rivals.empty() || trial.cost > rivals.back().cost || trial.flaws() > rivals.back().flaws()))
            rivals.push_back(trial);
    if (const Candidate& original = *optimum.original; original.excess <= 1 && mayStand(original, site))
        rivals.insert(
            std::ranges::find_if(
                rivals, [&](const Candidate& one) { return one.flaws() > 0 || one.cost >= original.cost; }),
            original);
    for (const Candidate& rival : rivals)
        if (Confirmation confirmation = confirmed(rival, cases, monitor.part(0.95, 1));
            confirmation.meetsRules) {
            optimum.best = std::move(confirmation);
            return optimum;
        }
    optimum.obstacle = whatBinds(ranked.front(), *optimum.original, site);
    return optimum;
}

} // namespace earthmat
