#include "core/assistant/trial.hpp"

#include "core/assessment/construction_rules.hpp"
#include "core/assessment/metal_model.hpp"
#include "core/base/input_error.hpp"
#include "core/model/catalogue.hpp"
#include "core/standards/metals.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

/// A high power, so that a strip is judged mostly, but not only, by its worst mesh.
constexpr double stripPower = 12;

void surveyMeshes(const GridSite& site, const ShareGauge& gauge, Trial& trial) {
    constexpr std::array fractions{0.08, 0.36, 0.64, 0.92};
    const std::vector<double> xs = stationsOf(site, trial.plan, 0);
    const std::vector<double> ys = stationsOf(site, trial.plan, 1);
    std::array sums{std::vector<double>(xs.size() - 1), std::vector<double>(ys.size() - 1)};
    for (std::size_t i = 0; i + 1 < xs.size(); ++i)
        for (std::size_t j = 0; j + 1 < ys.size(); ++j) {
            Spot worst;
            for (const double across : fractions)
                for (const double up : fractions) {
                    const Vec2 place =
                        site.frame({std::lerp(xs[i], xs[i + 1], across), std::lerp(ys[j], ys[j + 1], up)});
                    if (const double share = site.buildable.contains(place) ? gauge.at(place) : 0;
                        share > worst.share)
                        worst = {place, share};
                }
            sums[0][i] += std::pow(worst.share, stripPower);
            sums[1][j] += std::pow(worst.share, stripPower);
            if (worst.share == 0)
                continue;
            trial.spots.push_back(worst);
            trial.longestMesh = std::max({trial.longestMesh, xs[i + 1] - xs[i], ys[j + 1] - ys[j]});
        }
    for (std::vector<double>& strips : sums)
        for (double& sum : strips)
            sum = std::pow(sum, 1 / stripPower);
    trial.stripShares = std::move(sums);
}

void surveyEdges(const GridSite& site, const ShareGauge& gauge, Trial& trial) {
    const double reach = 0.99 * touchReachOf(site.fixed.criteria.value());
    const double spacing = std::max(1.0, (site.size[0] + site.size[1]) / 60);
    for (const Path& outline : site.outlines)
        for (std::size_t i = 1; i < outline.size(); ++i) {
            const Vec2 a = outline[i - 1];
            const Vec2 b = outline[i];
            const Vec2 before = outline[i > 1 ? i - 2 : outline.size() - 2];
            const int count = static_cast<int>(std::ceil(distance(a, b) / spacing));
            for (int step = 0; step < count; ++step) {
                const Vec2 run = step == 0 ? unit(b - a) + unit(a - before) : b - a;
                const Vec2 place =
                    along(a, b, static_cast<double>(step) / count) - reach * leftNormal(unit(run));
                trial.spots.push_back({place, gauge.at(place)});
            }
        }
}

std::vector<Message> changesIn(const GridSite& site, const GridPlan& plan) {
    const Design& design = site.fixed;
    std::vector<Message> changes;
    if (plan.depth)
        changes.push_back(phrase("a depth of {}", asLength(*plan.depth)));
    if (plan.section)
        changes.push_back(verbatim(
            stockText(catalogueFor(design), *plan.section, site.wire.material, design.display.units)));
    if (plan.backfill)
        changes.push_back(phrase("rods in bentonite"));
    if (plan.surfacing)
        changes.push_back(phrase("{} of surface layer", asCoverDepth(*plan.surfacing)));
    if (plan.gradingRings > 0)
        changes.push_back(counted(plan.gradingRings, "{} grading ring", "{} grading rings"));
    for (std::size_t i = 0; i < plan.counterpoises.size(); ++i)
        if (plan.counterpoises[i] > 0)
            changes.push_back(phrase("{} of counterpoise along “{}”",
                                     asDistance(plan.counterpoises[i]).toDecimals(0), site.routes[i].name));
    return changes;
}

Sifter inEveryCase(ResponseCache& cache, const Monitor& monitor) {
    return
        [&](const Design& design, Accuracy accuracy) { return runStudy(design, accuracy, monitor, &cache); };
}

} // namespace

std::size_t Candidate::flaws() const {
    std::size_t count = 0;
    for (const Breach& breach : breaches)
        count += breach.count;
    return count;
}

std::string Candidate::caution() const {
    std::vector<Message> cautions;
    for (const Breach& breach : breaches)
        cautions.push_back(phrase("This layout breaks the rule “{}”. {}", titleIn(practiceNames, breach.rule),
                                  breach.account));
    const Design staged = atStage(design);
    const PracticeRules rules(design);
    if (const std::vector<Vec2> barred = newMetalUnder(groundKeptClear(staged, {}), staged); !barred.empty())
        cautions.push_back(
            phrase("New metal lies in the keep-out area at {}, as it was drawn.", barred.front()));
    for (const Equipment& item : staged.equipment)
        if (rules.noSingleBreak && item.electrode == mainElectrode && item.risers < 2)
            cautions.push_back(phrase(
                "“{}” has only one riser, so a break in that would part it from the grid.", item.name));
    for (const Message& unused :
         design.routes.empty() ? std::vector<Message>() : GridSite(design).unusedRoutes)
        cautions.push_back(unused);
    if (longestMesh > usualLongestMesh && !rules.longestMesh)
        cautions.push_back(
            phrase("This layout has meshes up to {} long. Set a largest mesh if the equipment needs "
                   "more cross-connections.",
                   asDistance(longestMesh).toDecimals(0)));
    return sentences(std::move(cautions)).text(wordingOf(design));
}

std::string Candidate::account(const std::optional<Candidate>& original) const {
    std::vector<Message> broken;
    for (const Breach& breach : original && original->excess <= 1 && original->cost < cost
                                    ? original->breaches
                                    : std::vector<Breach>())
        broken.push_back(phrase("“{}”", titleIn(practiceNames, breach.rule)));
    return sentences({changes.empty() ? Message() : phrase("It has {}.", listed(changes)),
                      broken.empty()
                          ? Message()
                          : phrase("The layout as drawn is cheaper, but breaks {}.", listed(broken))})
        .text(wordingOf(design));
}

void Candidate::reassess(const Study& study) {
    Candidate better = candidateOf(design, study, basis);
    better.longestMesh = longestMesh;
    better.changes = changes;
    *this = std::move(better);
}

PriceBasis priceBasisOf(const GridSite& site) {
    const std::set<Freedom>& varies = site.fixed.search.varies;
    PriceBasis basis;
    if (varies.contains(Freedom::Depth))
        basis.depth = site.depth();
    if (varies.contains(Freedom::ConductorSize))
        basis.crossSection = crossSectionOf(site.wire.section);
    if (varies.contains(Freedom::Surfacing)) {
        const Design staged = atStage(site.fixed);
        basis.surfacing =
            surfacingVolumeOf(staged, surfacingOf(buildNetwork(wiresOf(staged)), staged.surface));
    }
    return basis;
}

Candidate candidateOf(const Design& design, const Study& study, const PriceBasis& basis) {
    const Utilisation utilisation = utilisationOf(study, study.design.search.holdsOutside);
    const WordingScope scope(wordingOf(design));
    Candidate candidate{.design = design, .quantities = quantitiesOf(study, basis), .basis = basis};
    if (!design.search.varies.contains(Freedom::Surfacing))
        candidate.quantities.surfacing = 0;
    const double surfacing = design.prices.given() ? design.prices.surfacing.value_or(0) : 0;
    // Rounded, so that the last bits of a sum never decide between equals.
    candidate.cost = roundedTo(
        costOf(candidate.quantities, design.prices) + surfacing * candidate.quantities.surfacing, 1e-3);
    candidate.margin = 1 - utilisation.use;
    candidate.resistance = highestResistance(study);
    candidate.excess = excessOf(study);
    candidate.binding = utilisation.text;
    if (const std::vector<AimFigure> aims = aimFiguresOf(study);
        !aims.empty() && aims.front().share > utilisation.use / (1 - design.search.margin))
        candidate.binding = aims.front().text;
    if (const std::optional<Check>& small = utilisation.undersized)
        candidate.binding = say("{}: {}.", small->title, figuresOf(*small));
    candidate.breaches = breachesOf(study.design, study.response->network);
    if (const std::string obstacle = obstacleTo(study); !obstacle.empty()) {
        candidate.excess = std::numeric_limits<double>::infinity();
        candidate.binding = obstacle;
    }
    return candidate;
}

void Trial::allowForDrop(double factor) {
    if (omitsDrop)
        allowFor(factor);
}

void Trial::allowFor(double factor) {
    margin = 1 - factor * (1 - margin);
    excess *= factor;
}

Trial tryPlan(const GridSite& site, const GridPlan& plan, Design design, const Sifter& sift) {
    const WordingScope scope(wordingOf(design));
    try {
        const Study study = sift(essentialsOf(design), Accuracy::Draft);
        Trial trial{candidateOf(design, study, priceBasisOf(site)), plan};
        trial.changes = changesIn(site, plan);
        trial.omitsDrop = !study.withImpedance && metalImpedanceOf(design) == MetalImpedance::Auto;
        trial.segments = study.solution()->mesh().segments.size() * study.seasons.size();
        // Each place of a fault with impedance costs about as much again.
        for (const Case& one : study.withImpedance ? casesOf(study) : std::vector<Case>())
            trial.segments += one.fault->fields().size() * one.fault->field.mesh().segments.size();
        const ShareGauge gauge(study, false);
        surveyMeshes(site, gauge, trial);
        surveyEdges(site, gauge, trial);
        if (const Utilisation utilisation = utilisationOf(study, study.design.search.holdsOutside);
            utilisation.check.at)
            trial.spots.push_back({*utilisation.check.at, utilisation.use});
        return trial;
    } catch (const InputError& error) {
        return {{.design = std::move(design),
                 .excess = std::numeric_limits<double>::infinity(),
                 .binding = error.what()},
                plan};
    }
}

void refine(Trial& trial, const Sifter& sift) {
    Design design = essentialsOf(trial.design);
    if (trial.omitsDrop)
        design.criteria.value().metalImpedance = MetalImpedance::Never;
    Study study = sift(design, Accuracy::Normal);
    // So near a limit the drop is always in doubt. The search allows for it instead.
    if (trial.omitsDrop) {
        study.missing.clear();
        for (SeasonResult& season : study.seasons)
            for (FaultResult& fault : season.faults)
                fault.doubt.reset();
    }
    trial.reassess(study);
    trial.refined = true;
    // For each segment, a search of all the ground takes longer than a sketch does.
    trial.segments = 5 * study.solution()->mesh().segments.size() * study.seasons.size() / 2 *
                     (study.withImpedance ? 1 + study.governingFault()->fields().size() : 1);
}

Trial tryPlan(const GridSite& site, const GridPlan& plan, ResponseCache& cache, const Monitor& monitor) {
    return tryPlan(site, plan, designOf(site, plan), inEveryCase(cache, monitor));
}

void refine(Trial& trial, ResponseCache& cache, const Monitor& monitor) {
    refine(trial, inEveryCase(cache, monitor));
}

} // namespace earthmat
