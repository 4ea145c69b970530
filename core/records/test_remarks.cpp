#include "core/records/test_remarks.hpp"

#include "core/assessment/verdict.hpp"
#include "core/records/field_tests.hpp"
#include "core/records/test_comparison.hpp"
#include "core/records/touch_readings.hpp"
#include "core/standards/injection.hpp"

namespace earthmat {

namespace {

/// Whether no later test repeats it. `repeats` is given the other's index.
template <class Repeats>
bool isLatest(const Study& study, std::size_t index, const Repeats& repeats) {
    const std::vector<EarthTest>& tests = study.design.earthTests;
    for (std::size_t other = 0; other < tests.size(); ++other)
        if (!tests[index].date.empty() && tests[other].date > tests[index].date && repeats(other))
            return false;
    return true;
}

/// Says so if a voltage that passes would not, were it this many times as high.
std::optional<Message> passUndoneBy(const Study& study, double scale) {
    const Check* tightest = nullptr;
    // The report must not call a site cold, nor let its earths be combined, against a measurement.
    const auto counts = [](const Check& check) {
        return barsPassIfOver(check) || check.id.kind == CheckKind::HotSite ||
               check.id.kind == CheckKind::CombinedEarths;
    };
    for (const auto& [check, where] : worstChecks(study))
        if (counts(*check) && check->id.isVoltage() && check->outcome() == Outcome::Pass &&
            scale * check->utilisation().value() > 1 &&
            (tightest == nullptr || check->utilisation() > tightest->utilisation()))
            tightest = check;
    if (tightest == nullptr)
        return std::nullopt;
    return phrase("In proportion, “{}” would be {}, which leaves no margin to its limit of {}.",
                  tightest->name, asVoltage(scale * tightest->value.value()),
                  asVoltage(tightest->limit.value()));
}

Message resistanceCompared(const std::string& name, const TestResult& result) {
    const TestFinding& finding = *cautiousFinding(result);
    const Quantity ohms = asResistance(finding.resistance.value());
    const Message measured = finding.resistance == result.measured
                                 ? verbatim(ohms)
                                 : phrase("{} by the method “{}”", ohms, finding.title);
    const Quantity designed = asResistance(result.designed.value());
    return result.combined
               ? phrase("The test “{}” measured {}, where the design gives a combined impedance of {}.", name,
                        measured, designed)
               : phrase("The test “{}” measured {}, where the design gives {}.", name, measured, designed);
}

void remarkOnResistance(Study& study, std::size_t index) {
    const EarthTest& test = study.design.earthTests[index];
    const TestResult& result = study.tests[index];
    const Message compared = resistanceCompared(testName(study.design, index), result);
    const double measured = cautiousFinding(result)->resistance.value();
    const std::vector<double> designed = designedFor(study, test, result.combined);
    const Message split = result.combined ? splitFactorExplained(study, test) : Message();
    if (const auto undone = passUndoneBy(study, measured / std::ranges::max(designed)))
        study.remarks.obstacles.push_back(sentences(
            {result.combined
                 ? message("test_undoes_pass",
                           "{} {} Adjust the soil model, or the earth wires and cable sheaths, to agree with "
                           "the test.",
                           compared, *undone)
                 : message("test_undoes_pass", "{} {} Adjust the soil model to agree with the test.",
                           compared, *undone),
             split}));
    else if (agreementOf(measured, designed) == Agreement::Higher)
        study.remarks.conditions.push_back(
            sentences({message("test_higher",
                               "{} The real voltages may be higher than those calculated, so find the cause.",
                               compared),
                       split}));
    else if (result.agreement == Agreement::Lower)
        study.remarks.warnings.push_back(
            message("test_lower",
                    "{} Other electrodes may have been connected, or the soil may be better than modelled.",
                    compared));
}

/// Not saying must never be better than saying that they were connected.
void remarkOnUnsaidWires(Study& study, std::size_t index) {
    const EarthTest& test = study.design.earthTests[index];
    const TestResult& result = study.tests[index];
    const std::string name = testName(study.design, index);
    const double measured = cautiousFinding(result)->resistance.value();
    const std::vector<double> combined = designedFor(study, test, true);
    if (const auto undone = passUndoneBy(study, measured / std::ranges::max(combined)))
        study.remarks.obstacles.push_back(message(
            "test_wires_not_stated",
            "State whether the earth wires and cable sheaths were connected in the test “{}”. If they "
            "were, its {} is above the combined impedance of {}. {}",
            name, asResistance(measured), asResistance(combined.front()), *undone));
    else if (const auto doubt = doubtAboutWires(study, test, result))
        study.remarks.conditions.push_back(message(doubt->id(), "Test “{}”: {}", name, *doubt));
}

/// Bad news stands even if no method is valid, so long as every method brings it.
void remarkOnInvalidTest(Study& study, std::size_t index) {
    const EarthTest& test = study.design.earthTests[index];
    const TestResult& result = study.tests[index];
    std::optional<double> lowest;
    for (const TestFinding& finding : result.findings)
        if (finding.resistance)
            lowest = std::min(*finding.resistance, lowest.value_or(*finding.resistance));
    // A clamp reads a whole loop, which is higher than the electrode anyway.
    if (!lowest || test.method == TestMethod::ClampOn ||
        !isLatest(study, index, [&](std::size_t other) { return isMeasuredValidly(study.tests[other]); }))
        return;
    const std::vector<double> designed =
        designedFor(study, test, result.combined || leavesWiresUnsaid(study.design, test));
    if (agreementOf(*lowest, designed) != Agreement::Higher)
        return;
    const Message doubt =
        message("invalid_test_higher",
                "The test “{}” has no valid result, but reads {} or more where the design gives {}. It must "
                "be repeated.",
                testName(study.design, index), asResistance(*lowest), asResistance(designed.front()));
    if (const auto undone = passUndoneBy(study, *lowest / std::ranges::max(designed)))
        study.remarks.obstacles.push_back(sentences({doubt, *undone}));
    else
        study.remarks.conditions.push_back(doubt);
}

void remarkOnResult(Study& study, std::size_t index) {
    const Design& design = study.design;
    const EarthTest& test = design.earthTests[index];
    const TestResult& result = study.tests[index];
    if (!result.designed)
        return;
    if (!result.measured)
        return remarkOnInvalidTest(study, index);
    // A test of the grid alone says nothing of the wires.
    const bool latest = isLatest(study, index, [&](std::size_t other) {
        return isMeasuredValidly(study.tests[other]) && (!result.combined || study.tests[other].combined);
    });
    if (latest)
        remarkOnResistance(study, index);
    if (const auto doubt = doubtAboutChoice(test, result); doubt && latest)
        study.remarks.warnings.push_back(
            message(doubt->id(), "Test “{}”: {}", testName(design, index), *doubt));
    if (leavesWiresUnsaid(design, test) && isLatest(study, index, [&](std::size_t other) {
            return isMeasuredValidly(study.tests[other]) &&
                   (study.tests[other].combined || leavesWiresUnsaid(design, design.earthTests[other]));
        }))
        remarkOnUnsaidWires(study, index);
}

/// The readings that have a result, in the order of `TestResult::touches`.
std::vector<TouchReading> readingsWithResults(const Injection& injection) {
    std::vector<TouchReading> readings = injection.touches;
    std::erase_if(readings, [&](const TouchReading& touch) {
        return !touch.at || !voltsPerAmpere(injection, touch.volts);
    });
    return readings;
}

void remarkOnTouches(Study& study, std::size_t index) {
    const Injection& injection = study.design.earthTests[index].injection;
    const TestResult& result = study.tests[index];
    const std::string name = testName(study.design, index);
    // Only another reading across 1 kΩ shows that the ground underfoot has been put right.
    // Every test numbers its locations from one, so a name alone does not show that the place is the same.
    const auto isLatestAt = [&](const TouchReading& place, bool loaded = false) {
        return isLatest(study, index, [&](std::size_t other) {
            const std::vector<TouchReading> later =
                readingsWithResults(study.design.earthTests[other].injection);
            const std::vector<MeasuredTouch>& results = study.tests[other].touches;
            for (std::size_t i = 0; i < results.size(); ++i)
                if (later[i].name == place.name &&
                    (!place.at || distance(*place.at, later[i].at.value()) <= armsReach) &&
                    (!loaded || results[i].acrossBody))
                    return true;
            return false;
        });
    };
    for (const TouchReading& touch : injection.touches)
        if (const auto fault = faultInReading(injection, touch);
            fault && !result.unfinished.empty() && isLatestAt(touch))
            study.remarks.obstacles.push_back(
                message("touch_reading_unfinished", "Test “{}”: {}", name, *fault));
    const std::vector<TouchReading> readings = readingsWithResults(injection);
    for (std::size_t i = 0; i < result.touches.size(); ++i) {
        const MeasuredTouch& touch = result.touches[i];
        const Quantity measured = asVoltage(touch.measured);
        if (touch.overLimit() && isLatestAt(readings[i]))
            study.remarks.obstacles.push_back(
                message("measured_touch_over_limit",
                        "The test “{}” scales to a touch voltage of {} at “{}”, which is over the limit "
                        "of {}. Remedy it, and test again at the same place and under the same name.",
                        name, measured, touch.name, asVoltage(touch.limit.value())));
        else if (overBodyLimit(touch) && isLatestAt(readings[i], true))
            study.remarks.obstacles.push_back(message(
                "loaded_touch_over_limit",
                "The test “{}” scales to {} across 1 kΩ at “{}”, which is over the limit of {} for that "
                "reading. Remedy it, and test again across 1 kΩ on wetted ground.",
                name, asVoltage(touch.acrossBody.value()), touch.name, asVoltage(touch.bodyLimit.value())));
        else if (!touch.agrees && isLatestAt(readings[i]))
            study.remarks.warnings.push_back(
                message("measured_touch_differs",
                        "The test “{}” scales to a touch voltage of {} at “{}”, where the design gives {}.",
                        name, measured, touch.name, asVoltage(touch.designed)));
    }
}

} // namespace

void remarkOnTests(Study& study) {
    for (std::size_t i = 0; i < study.tests.size(); ++i) {
        remarkOnResult(study, i);
        remarkOnTouches(study, i);
    }
}

} // namespace earthmat
