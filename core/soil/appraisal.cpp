#include "core/soil/appraisal.hpp"

#include "core/base/parallel.hpp"
#include "core/base/text.hpp"
#include "core/model/objects.hpp"
#include "core/soil/reading_doubts.hpp"

namespace earthmat {

namespace {

using Residual = LocalFit::Residual;

/// A range whose ends differ by more than this factor does not resolve its value.
constexpr double widestResolved = 5;

/// Moves one value away from its best, refitting the rest, until the misfit passes `limit`. Gives the last
/// value within it, and whether the search's own bound was met first.
std::pair<double, bool> farthest(const LocalFit& fit, Strata inside, FitLocks locks, bool depth,
                                 std::size_t layer, double direction, double limit) {
    LocalFit::Bounds bounds = depth ? fit.thicknessBounds() : fit.resistivityBounds();
    bool hemmedIn = false;
    for (const std::size_t other : depth ? locks.depths : std::set<std::size_t>{}) {
        hemmedIn = hemmedIn || (other > layer) == (direction > 0);
        if (other < layer)
            bounds.lowest = std::max(bounds.lowest, inside.depths[other] + 0.01);
        else
            bounds.highest = std::min(bounds.highest, inside.depths[other] - 0.01);
    }
    (depth ? locks.depths : locks.resistivities).insert(layer);
    const auto valueIn = [&](Strata& strata) -> double& {
        return (depth ? strata.depths : strata.resistivities)[layer];
    };
    const double end = direction > 0 ? bounds.highest : bounds.lowest;
    bool bracketed = false;
    for (double step = 0.1; step > 0.004;) {
        const double left = direction * std::log(end / valueIn(inside));
        if (left < 1e-6)
            return {valueIn(inside), !hemmedIn};
        Strata trial = inside;
        valueIn(trial) *= std::exp(direction * std::min(step, left));
        trial = fit.improve(trial, locks, Residual::Relative, 15);
        if (trial.misfit <= limit)
            inside = trial;
        bracketed = bracketed || trial.misfit > limit;
        step = bracketed ? step / 2 : std::min(2 * step, 0.8);
    }
    return {valueIn(inside), false};
}

void findIntervals(const LocalFit& fit, const Strata& best, const FitLocks& locks, double limit,
                   Appraisal& out, const Monitor& monitor) {
    const std::size_t layers = best.resistivities.size();
    parallelFor(2 * layers - 1, monitor, [&](std::size_t parameter) {
        const bool depth = parameter >= layers;
        const std::size_t layer = parameter % layers;
        if ((depth ? locks.depths : locks.resistivities).contains(layer))
            return;
        const auto [low, openBelow] = farthest(fit, best, locks, depth, layer, -1, limit);
        const auto [high, openAbove] = farthest(fit, best, locks, depth, layer, 1, limit);
        (depth ? out.depths : out.resistivities)[layer] = {low, high, openBelow, openAbove};
    });
}

Message rangeBetween(const Interval& interval, const Argument& low, const Argument& high) {
    if (interval.openBelow)
        return interval.openAbove ? phrase("any value") : phrase("up to {}", high);
    return interval.openAbove ? phrase("{} or more", low) : phrase("{} to {}", low, high);
}

/// If the range is too wide to settle the value.
std::optional<Message> looseRange(const std::optional<Interval>& range, Measurand measurand) {
    if (!range || !(range->openBelow || range->openAbove || range->high > widestResolved * range->low))
        return std::nullopt;
    return rangeBetween(*range, Quantity{range->low, measurand}, Quantity{range->high, measurand});
}

void warnOfUnresolved(Appraisal& out) {
    for (std::size_t i = 0; i < out.resistivities.size(); ++i) {
        const auto resistivity = looseRange(out.resistivities[i], Measurand::Resistivity);
        const auto depth =
            i < out.depths.size() ? looseRange(out.depths[i], Measurand::SiteLength) : std::nullopt;
        if (!resistivity && !depth)
            continue;
        out.addWarning(
            sentences({message("layer_unresolved", "The readings cannot resolve layer {}.", i + 1),
                       resistivity ? phrase("Its resistivity could be {}.", *resistivity) : Message(),
                       depth ? phrase("The depth to its bottom could be {}.", *depth) : Message(),
                       resistivity && i == 0 ? phrase("This layer sets the permissible voltages on bare "
                                                      "soil, so take readings at closer spacings.")
                       : resistivity && i + 1 == out.resistivities.size()
                           ? phrase("Take readings at wider spacings.")
                           : phrase("Use fewer layers, or lock a value that is known from a borehole.")}));
    }
}

} // namespace

std::string intervalText(const Interval& interval, double unit) {
    return say(
        rangeBetween(interval, roundedText(interval.low / unit, 3), roundedText(interval.high / unit, 3)));
}

Appraisal appraise(const Survey& survey, Units units, const Monitor& monitor) {
    const WordingScope scope(units);
    const ReadingPlaces slips = findSlips(survey.traverses, monitor);
    const std::vector<Observation> observations = observationsWithout(survey.traverses, slips);
    const Strata model = strataOf(survey.model);
    Appraisal out{.readings = observations.size(),
                  .rmsError = rmsError(observations, survey.model),
                  .outliers = slips,
                  .slips = slips};
    warnOfSlips(survey, out);
    out.resistivities.resize(model.resistivities.size());
    out.depths.resize(model.depths.size());
    const auto count = static_cast<double>(observations.size());
    const double freedom =
        count - static_cast<double>(2 * model.resistivities.size() - 1 - survey.locks.resistivities.size() -
                                    survey.locks.depths.size());
    if (freedom < 1)
        out.addWarning(message("too_few_readings",
                               "The model has at least as many unknowns as there are readings, so the fit "
                               "cannot be checked. Take more readings, or use fewer layers."));
    if (observations.empty() || freedom < 0)
        return out;

    const LocalFit fit(observations);
    const Strata best = fit.improve(model, survey.locks, Residual::Relative, 200);
    const double limit = tolerableMisfit(best.misfit, freedom);
    if (out.rmsError * out.rmsError * count > limit)
        out.addWarning(message("better_fit_exists",
                               "Fitting again would reduce the RMS error to {} or less. The ranges shown are "
                               "for that better fit.",
                               asPercent(std::sqrt(best.misfit / count), 1)));
    else if (out.rmsError > 0.1)
        out.addWarning(
            message("rough_fit",
                    "The model differs from the readings by {} RMS, so it describes the soil only roughly.",
                    asPercent(out.rmsError)));

    const Strata robust =
        robustlyImproved(fit, fit.improve(best, survey.locks, Residual::Logarithmic, 30), survey.locks, 5);
    const std::vector<double> residuals = fit.logResiduals(robust);
    warnOfJumps(observations, residuals, survey, out);
    warnOfOutliers(observations, residuals, survey, out);
    warnOfDisagreement(observations, survey, out);
    if (const auto beyond = layerBeyondReadings(observations, survey.model))
        out.addWarning(*beyond);
    findIntervals(fit, best, survey.locks, limit, out, monitor);
    warnOfUnresolved(out);
    return out;
}

std::optional<SoilMismatch> soilMismatch(const Design& design) {
    constexpr double roughFit = 0.15;
    const Soil& model = design.survey.model;
    const std::vector<Observation> used = observationsOf(design.survey.traverses);
    if (used.empty() || design.soil.layers.empty())
        return std::nullopt;
    const bool unapplied = !model.layers.empty() && model.layers != design.soil.layers;
    const double error = rmsError(used, design.soil);
    if (const auto strays = unapplied ? std::nullopt : straysFromSoilInUse(design, roughFit))
        return SoilMismatch{strays->text(wordingOf(design)), true, *strays};
    if (const auto beyond = error <= roughFit ? layerBeyondReadings(used, design.soil) : std::nullopt)
        return SoilMismatch{beyond->text(wordingOf(design)), true, *beyond};
    if (!unapplied && error <= roughFit)
        return std::nullopt;
    const Message mismatch =
        unapplied
            ? message("fitted_soil_not_used",
                      "The soil in use is not the fitted model, and misses the field readings by {} RMS.",
                      asPercent(error, 1))
            : message("soil_misses_readings", "The soil in use misses the field readings by {} RMS.",
                      asPercent(error, 1));
    return SoilMismatch{mismatch.text(wordingOf(design)),
                        error > roughFit || error > rmsError(used, model) + leastScatter, mismatch};
}

std::optional<Message> shortSpacingMessage(const Design& design) {
    ObjectIds others;
    forEachObject(design, [&]<class Object>(const Object& object) {
        if constexpr (Metal<Object>)
            if (object.electrode != mainElectrode)
                others.insert(object.id);
    });
    Design main = metalOf(design);
    removeObjects(main, others);
    const Box bounds = boundsOf(main);
    const double diagonal = bounds.empty() ? 0 : distance(bounds.low, bounds.high);
    double widest = 0;
    for (const Observation& one : observationsOf(design.survey.traverses))
        widest = std::max(widest, one.spread.reach());
    if (widest == 0 || widest >= diagonal / 2)
        return std::nullopt;
    return message("survey_too_short",
                   "The widest Wenner spacing, {}, is too short for a grid {} across, so the deep soil that "
                   "sets its resistance was not measured. Extend the survey to a spacing of at least {}.",
                   asDistance(widest).toDecimals(0), asDistance(diagonal).toDecimals(0),
                   asDistance(diagonal / 2).toDecimals(0));
}

std::optional<std::string> shortSpacingWarning(const Design& design) {
    const std::optional<Message> warning = shortSpacingMessage(design);
    return warning ? std::optional(warning->text(wordingOf(design))) : std::nullopt;
}

} // namespace earthmat
