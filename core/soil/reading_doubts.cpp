#include "core/soil/reading_doubts.hpp"

#include "core/base/text.hpp"

#include <map>
#include <numeric>

namespace earthmat {

namespace {

Message placeOfReading(const Observation& one, const Survey& survey) {
    const Traverse& traverse = survey.traverses[one.traverse];
    const Quantity spacing = asLength(traverse.readings[one.reading].spacing);
    return survey.traverses.size() > 1 ? phrase("{} on “{}”", spacing, traverse.name) : verbatim(spacing);
}

/// "4 m (35 % too low)", or "4 m (10 times too low)".
Message strayReading(const Observation& one, const Survey& survey, double residual) {
    const Message place = placeOfReading(one, survey);
    if (const double times = std::exp(std::abs(residual)); times > leastSlip)
        return residual < 0 ? phrase("{} ({} times too high)", place, roundedText(times, 2))
                            : phrase("{} ({} times too low)", place, roundedText(times, 2));
    const Quantity off = asPercent(std::abs(std::expm1(-residual)));
    return residual < 0 ? phrase("{} ({} too high)", place, off) : phrase("{} ({} too low)", place, off);
}

Message firstFewOf(std::vector<Message> named) {
    constexpr std::size_t mostNamed = 6;
    if (const std::size_t count = named.size(); count > mostNamed) {
        named.resize(mostNamed);
        named.push_back(phrase("{} more", count - mostNamed));
    }
    return listed(named);
}

/// How far the curve steps between a reading and the next, beyond what the slope on either side leads to.
double stepAfter(const std::vector<Vec2>& curve, std::size_t i) {
    const Vec2 step = curve[i + 1] - curve[i];
    Box expected;
    for (const std::size_t other : {i - 1, i + 1})
        if (other < curve.size() - 1 && curve[other + 1].x > curve[other].x)
            expected.add(Vec2{0, step.x * (curve[other + 1].y - curve[other].y) /
                                     (curve[other + 1].x - curve[other].x)});
    expected.add(Vec2{});
    return step.y - std::clamp(step.y, expected.low.y, expected.high.y);
}

} // namespace

void warnOfSlips(const Survey& survey, Appraisal& out) {
    std::vector<Observation> slips = observationsOf(survey.traverses);
    std::erase_if(slips, [&](const Observation& one) {
        return !out.slips.contains({one.traverse, one.reading});
    });
    if (slips.empty())
        return;
    const std::vector<double> model = SoundingCurve(spreadsOf(slips))(survey.model);
    std::vector<Message> named;
    for (std::size_t i = 0; i < slips.size(); ++i)
        named.push_back(strayReading(slips[i], survey, std::log(model[i] / slips[i].resistivity)));
    out.addWarning(
        slips.size() == 1
            ? message("soil_slips",
                      "The reading at {} is an outlier, too far from the others to be trusted, so the robust "
                      "fit sets it aside. Check it, and correct it or leave it out.",
                      named[0])
            : message("soil_slips",
                      "The readings at {} are outliers, too far from the others to be trusted, so the robust "
                      "fit sets them aside. Check them, and correct them or leave them out.",
                      firstFewOf(named)));
}

void warnOfOutliers(const std::vector<Observation>& observations, const std::vector<double>& residuals,
                    const Survey& survey, Appraisal& out) {
    constexpr double leastDeparture = 0.2;
    // One reading in a thousand lies so many standard deviations out by chance.
    constexpr double deviationsOut = 3.3;
    std::map<Spread, std::set<std::size_t>> traversesAt;
    for (const Observation& one : observations)
        traversesAt[one.spread].insert(one.traverse);
    const double squares = std::inner_product(residuals.begin(), residuals.end(), residuals.begin(), 0.0);
    const double byMedian = 5 * medianSize(residuals);
    std::vector<Message> named;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        const Observation& one = observations[i];
        double bound = byMedian;
        // Several traverses show what the scatter really is.
        if (traversesAt[one.spread].size() >= 3)
            bound = std::min(bound,
                             deviationsOut * std::sqrt(std::max(squares - residuals[i] * residuals[i], 0.0) /
                                                       static_cast<double>(residuals.size() - 1)));
        if (std::abs(residuals[i]) <= std::max(bound, leastDeparture))
            continue;
        out.outliers.emplace(one.traverse, one.reading);
        named.push_back(strayReading(one, survey, residuals[i]));
    }
    if (named.empty())
        return;
    out.addWarning(sentences(
        {named.size() == 1
             ? message("soil_outliers", "The reading at {} is far from the curve that the others follow.",
                       named[0])
             : message("soil_outliers", "The readings at {} are far from the curve that the others follow.",
                       firstFewOf(named)),
         survey.locks == FitLocks{}
             ? phrase("Check for a recording error or buried metal, and leave out any reading that is wrong.")
             : phrase("A locked value may be the cause, so fit without the locks before you doubt the "
                      "readings.")}));
}

// In the residuals, since moving the potential probes changes even a true reading.
void warnOfJumps(const std::vector<Observation>& observations, const std::vector<double>& residuals,
                 const Survey& survey, Appraisal& out) {
    std::vector<std::multimap<Spread, std::size_t>> byTraverse(survey.traverses.size());
    for (std::size_t i = 0; i < observations.size(); ++i)
        byTraverse[observations[i].traverse].emplace(observations[i].spread, i);
    std::vector<Message> named;
    for (const auto& inOrder : byTraverse) {
        std::vector<const Observation*> taken;
        std::vector<Vec2> curve;
        std::set<double> settings;
        for (const auto& [spread, i] : inOrder) {
            taken.push_back(&observations[i]);
            curve.push_back({std::log(spread.halfAb), -residuals[i]});
            settings.insert(spread.halfMn);
        }
        // Several spacings may be read at both settings, but the change is named once.
        std::set<std::pair<double, double>> changesNamed;
        // In Wenner's array they move for every reading.
        for (std::size_t i = 0; i + 1 < curve.size() && 2 * settings.size() <= curve.size() + 1; ++i) {
            const double step = stepAfter(curve, i);
            const bool repeated = curve[i].x == curve[i + 1].x;
            const auto wenner = [&](std::size_t k) {
                return std::abs(taken[k]->spread.halfAb / taken[k]->spread.halfMn - 3) < 0.1;
            };
            if (taken[i]->spread.halfMn != taken[i + 1]->spread.halfMn && !(wenner(i) && wenner(i + 1)) &&
                std::abs(step) > std::log(repeated ? 1.15 : 1.25) &&
                changesNamed.insert(std::minmax(taken[i]->spread.halfMn, taken[i + 1]->spread.halfMn)).second)
                named.push_back(phrase("{} (by a factor of {})", placeOfReading(*taken[i + 1], survey),
                                       roundedText(std::exp(std::abs(step)), 2)));
        }
    }
    if (!named.empty())
        out.addWarning(
            message("mn_jump",
                    "The curve jumps where MN changes, at AB/2 = {}. Either MN is written wrongly, or "
                    "the ground at the potential probes differs. Horizontal layers cannot give such a "
                    "jump, so check the readings on each side of it.",
                    firstFewOf(named)));
}

void warnOfDisagreement(const std::vector<Observation>& observations, const Survey& survey, Appraisal& out) {
    std::vector<std::map<double, double>> curves(survey.traverses.size());
    for (const Observation& one : observations)
        curves[one.traverse][std::log(one.spread.halfAb)] = std::log(one.resistivity);
    double worst = std::log(1.25);
    Message warning;
    for (std::size_t a = 0; a < curves.size(); ++a)
        for (std::size_t b = 0; b < a; ++b) {
            double sum = 0;
            int count = 0;
            for (const auto& [x, y] : curves[a]) {
                const auto next = curves[b].lower_bound(x);
                if (next == curves[b].end() || (next->first > x && next == curves[b].begin()))
                    continue;
                const auto before = next->first > x ? std::prev(next) : next;
                const double fraction =
                    next == before ? 0 : (x - before->first) / (next->first - before->first);
                sum += std::pow(y - std::lerp(before->second, next->second, fraction), 2);
                ++count;
            }
            if (const double apart = count > 1 ? std::sqrt(sum / count) : 0; apart > worst) {
                worst = apart;
                warning = message(
                    "traverses_disagree",
                    "Traverses “{}” and “{}” differ by a factor of about {}, so the soil may not be "
                    "horizontally layered. Fit each one separately, and design for the worse.",
                    survey.traverses[b].name, survey.traverses[a].name, fixedText(std::exp(apart), 1));
            }
        }
    if (!warning.empty())
        out.addWarning(warning);
}

std::optional<Message> layerBeyondReadings(std::vector<Observation> used, const Soil& soil) {
    constexpr double mostBeyond = 5;
    if (used.size() < 3)
        return std::nullopt;
    std::ranges::sort(used, {}, &Observation::resistivity);
    const double top = soil.layers.front().resistivity;
    const double bottom = soil.layers.back().resistivity;
    if (top > mostBeyond * used[used.size() - 2].resistivity)
        return message(
            "layer_beyond_readings",
            "The top layer, at {}, is far more resistive than all the readings but one at most, and it "
            "raises the permissible voltages. Confirm it by readings at closer spacings.",
            asResistivity(top));
    if (mostBeyond * bottom < used[1].resistivity)
        return message(
            "layer_beyond_readings",
            "The bottom layer, at {}, is far more conductive than all the readings but one at most, and "
            "it lowers the earth resistance. Confirm it by readings at wider spacings.",
            asResistivity(bottom));
    return std::nullopt;
}

std::optional<Message> straysFromSoilInUse(const Design& design, double goodFit) {
    const std::vector<Observation> used = observationsOf(design.survey.traverses);
    const std::vector<double> model = SoundingCurve(spreadsOf(used))(design.soil);
    std::vector<Message> named;
    double squares = 0;
    for (std::size_t i = 0; i < used.size(); ++i)
        if (const double residual = std::log(model[i] / used[i].resistivity);
            std::abs(residual) > std::log(leastSlip))
            named.push_back(strayReading(used[i], design.survey, residual));
        else
            squares += std::pow(std::expm1(residual), 2);
    if (named.empty() || 5 * named.size() > used.size() ||
        squares > goodFit * goodFit * static_cast<double>(used.size() - named.size()))
        return std::nullopt;
    return named.size() == 1
               ? message("soil_ignores_readings", "The soil in use takes no account of the reading at {}.",
                         named[0])
               : message("soil_ignores_readings", "The soil in use takes no account of the readings at {}.",
                         firstFewOf(named));
}

} // namespace earthmat
