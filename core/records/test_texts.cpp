#include "core/records/earth_wires.hpp"
#include "core/records/field_tests.hpp"
#include "core/records/record_texts.hpp"
#include "core/records/test_comparison.hpp"
#include "core/records/touch_readings.hpp"

namespace earthmat {

namespace {

std::string ohmsOrDash(std::optional<double> ohms) {
    return ohms ? asResistance(*ohms).text() : "–";
}

std::string measuredText(const TestResult& result) {
    if (result.measured)
        return isMeasuredValidly(result) ? ohmsOrDash(result.measured)
                                         : std::string(say("{}, not valid", asResistance(*result.measured)));
    const bool read = std::ranges::any_of(result.findings,
                                          [](const TestFinding& one) { return one.resistance.has_value(); });
    return read ? std::string(say("not valid")) : "–";
}

StatedText agreementText(const TestResult& result) {
    if (std::ranges::any_of(result.touches, &MeasuredTouch::overLimit) ||
        std::ranges::any_of(result.touches, overBodyLimit))
        return {say("touch voltage over limit"), Status::Bad};
    if (!result.unfinished.empty())
        return {say("unfinished"), Status::Bad};
    if (result.agreement == Agreement::Unknown && result.measured && result.designed)
        return {say("in doubt"), Status::Doubtful};
    return {say(titleIn(agreementNames, result.agreement)),
            std::array{Status::Neutral, Status::Good, Status::Doubtful, Status::Bad}.at(
                static_cast<std::size_t>(result.agreement))};
}

Message forecastDescribed(const TestForecast& forecast, const EarthTest& test, bool combined) {
    const double currentProbe = test.currentProbe;
    const Quantity probe = asDistance(currentProbe).toDecimals(0);
    const Quantity error = asPercent(std::abs(forecast.ruleError), 1);
    return sentences(
        {forecast.trueDistance
             ? phrase("With the current probe at {}, put the potential probe at {}, which is {} of that "
                      "distance.",
                      probe, asDistance(*forecast.trueDistance).toDecimals(1),
                      asPercent(*forecast.trueDistance / currentProbe, 1))
             : phrase("With the current probe at {}, no position on this route reads the true resistance.",
                      probe),
         !test.probesInLine()     ? Message()
         : forecast.ruleError > 0 ? phrase("The 61.8 % rule would read {} too high.", error)
                                  : phrase("The 61.8 % rule would read {} too low.", error),
         combined ? phrase("The forecast takes the earth wires and cable sheaths to lead their share of the "
                           "current far away, so keep the route clear of them.")
                  : Message()});
}

/// Empty if neither the test nor the design speaks of earth wires.
Message wiresDescribed(const Study& study, const EarthTest& test, const TestResult& result) {
    if (!result.designed)
        return {};
    if (result.combined)
        return sentences(
            {test.wiresConnected ? phrase("The earth wires and cable sheaths were connected.")
                                 : phrase("The earth wires and cable sheaths are taken as connected."),
             phrase("The test is compared with the combined impedance of {}, and not with the {} of the grid "
                    "alone.",
                    asResistance(*result.designed),
                    asResistance(study.seasons.front().solution()->resistance())),
             splitFactorExplained(study, test)});
    if (test.wiresConnected)
        return *test.wiresConnected
                   ? phrase("The earth wires and cable sheaths were connected, but the design gives them no "
                            "impedance to earth, so the test is compared with the grid alone.")
                   : phrase(
                         "The earth wires and cable sheaths were disconnected, so the test is compared with "
                         "the grid alone.");
    return leavesWiresUnsaid(study.design, test)
               ? phrase(
                     "The earth wires and cable sheaths are taken as disconnected, so the test is compared "
                     "with the grid alone.")
               : Message();
}

void addResultAccount(std::vector<StatedText>& account, const Study& study, const EarthTest& test,
                      const TestResult& result) {
    if (const auto doubt = doubtAboutWires(study, test, result))
        account.emplace_back(say(*doubt), Status::Doubtful);
    else if (const Message wires = wiresDescribed(study, test, result); !wires.empty())
        account.emplace_back(say(wires));
    if (result.used && test.method == TestMethod::FallOfPotential && result.findings.size() > 1) {
        const TestFinding& used = result.findings[*result.used];
        account.emplace_back(used.key == test.resultFrom
                                 ? say("The result is from “{}”, which the engineer chose.", used.title)
                                 : say("The result is from “{}”, the first valid method.", used.title));
    }
    if (const auto doubt = doubtAboutChoice(test, result))
        account.emplace_back(say(*doubt), Status::Doubtful);
}

void addTouchAccount(std::vector<StatedText>& account, const MeasuredTouch& touch) {
    account.emplace_back(say("The touch voltage at “{}” scales to {}. The design gives {}.", touch.name,
                             figuresOf({.unit = "V", .value = touch.measured, .limit = touch.limit}),
                             asVoltage(touch.designed)),
                         touch.overLimit() ? Status::Bad
                         : touch.agrees    ? Status::Good
                                           : Status::Doubtful);
    if (!touch.acrossBody)
        return;
    const bool misleads = touch.overLimit() && !overBodyLimit(touch);
    account.emplace_back(
        say(sentences({phrase("Across 1 kΩ, the touch voltage at “{}” scales to {}.", touch.name,
                              figuresOf({.unit = "V", .value = touch.acrossBody, .limit = touch.bodyLimit})),
                       touch.footResistance ? phrase("The two readings put {} under the feet.",
                                                     asResistance(*touch.footResistance).toDecimals(0))
                                            : Message(),
                       misleads ? phrase("The ground may have been dry, so the open-circuit reading stands.")
                                : Message()})),
        overBodyLimit(touch) ? Status::Bad
        : misleads           ? Status::Neutral
                             : Status::Good);
}

} // namespace

StatedTable testRows(const Study& study) {
    const WordingScope scope(wordingOf(study.design));
    StatedTable rows{
        {say("Test"), say("Date"), say("Method"), say("Measured"), say("Design"), say("Agreement")}};
    for (std::size_t i = 0; i < study.tests.size(); ++i) {
        const EarthTest& test = study.design.earthTests[i];
        const TestResult& result = study.tests[i];
        rows.push_back({testName(study.design, i), test.date, say(titleIn(testMethodNames, test.method)),
                        measuredText(result),
                        result.combined ? say("{}, combined", ohmsOrDash(result.designed))
                                        : Words(ohmsOrDash(result.designed)),
                        agreementText(result)});
    }
    return rows;
}

StatedTable findingRows(const TestResult& result) {
    StatedTable rows{{say("Method"), say("Result"), say("Valid"), say("Reason")}};
    for (const TestFinding& finding : result.findings)
        rows.push_back({finding.title, ohmsOrDash(finding.resistance),
                        finding.valid        ? StatedText(say("yes"), Status::Good)
                        : finding.resistance ? StatedText(say("no"), Status::Bad)
                                             : StatedText(std::string("–")),
                        finding.note});
    return rows;
}

std::vector<StatedText> testAccount(const Study& study, std::size_t index) {
    const WordingScope scope(wordingOf(study.design));
    const EarthTest& test = study.design.earthTests.at(index);
    const TestResult& result = study.tests.at(index);
    std::vector<StatedText> account;
    if (test.method == TestMethod::FallOfPotential && !test.probesInLine())
        account.emplace_back(
            say("The potential lead was laid at {}° to the current lead.", std::abs(test.leadAngle)));
    addResultAccount(account, study, test, result);
    if (result.forecast)
        account.emplace_back(say(forecastDescribed(*result.forecast, test, result.combined)));
    for (std::size_t i = 0; i < result.electrodes.size(); ++i)
        account.emplace_back(say("The resistance of “{}” alone is {}.", test.loops[i].name,
                                 asResistance(result.electrodes[i])));
    if (result.scaledRise)
        account.emplace_back(say("Scaled to the largest ground return current, the EPR is {}.",
                                 asVoltage(*result.scaledRise)));
    for (const MeasuredTouch& touch : result.touches)
        addTouchAccount(account, touch);
    for (const TouchReading& touch : test.injection.touches)
        if (const auto fault = faultInReading(test.injection, touch))
            account.emplace_back(say(*fault), Status::Bad);
    return account;
}

} // namespace earthmat
