#include "core/base/text.hpp"
#include "core/io/test_table.hpp"
#include "core/records/field_tests.hpp"
#include "core/records/record_texts.hpp"
#include "core/records/risks.hpp"
#include "core/standards/rules.hpp"
#include "ui/paint/record_charts.hpp"
#include "ui/report/sections.hpp"

namespace earthmat {

namespace {

Message injectionAccount(const Injection& injection) {
    const auto volts = [](std::optional<double> value) {
        return value ? asVoltage(*value).asGiven().text() : "–";
    };
    const VoltageReading& rise = injection.rise;
    return sentences(
        {phrase("A current of {} was injected, with a reduction factor of {}.",
                asCurrent(injection.current).asGiven(), injection.reductionFactor),
         phrase("Noise correction: {}.", titleIn(noiseCorrectionNames, injection.correction)),
         injection.correction == NoiseCorrection::None
             ? phrase("The measured EPR was {}.", volts(rise.first))
             : phrase("The two readings of the EPR were {} and {}.", volts(rise.first), volts(rise.second)),
         rise.disturbance ? phrase("With no test current, the reading was {}.", volts(rise.disturbance))
                          : Message()});
}

void addTestDetails(Content& content, const EarthTest& test) {
    std::vector<Row> rows{{say("Instrument"), test.instrument}, {say("Weather"), test.weather}};
    if (test.wiresConnected)
        rows.push_back({say("Earth wires and cable sheaths"),
                        *test.wiresConnected ? say("Connected") : say("Disconnected")});
    std::erase_if(rows, [](const Row& row) { return row[1].text.empty(); });
    content.facts(std::move(rows));
}

/// What was set up and read, so that a checker can work it again.
void addTestReadings(Content& content, const EarthTest& test, Units units) {
    const auto given = [](std::optional<double> value) { return value ? plainText(*value) : "–"; };
    if (test.method == TestMethod::FallOfPotential)
        content.paragraph(test.route ? say("The current probe is {} from {}, at {}° to the x axis.",
                                           asLength(test.currentProbe), test.route->start,
                                           fixedText(test.route->direction, 0))
                                     : say("The current probe is {} away.", asLength(test.currentProbe)));
    if (test.method == TestMethod::Injection)
        content.paragraph(say(injectionAccount(test.injection)));
    std::vector<Row> rows(1);
    if (test.method == TestMethod::StarDelta) {
        rows = {{"R12, Ω", "R13, Ω", "R14, Ω", "R23, Ω", "R34, Ω", "R42, Ω"}, {}};
        std::ranges::transform(test.pairs, std::back_inserter(rows[1]), given);
    } else {
        for (const QString& heading : testHeadings(test, units))
            rows[0].emplace_back(heading.toStdString());
        for (const QStringList& cells : testCells(test, units))
            std::ranges::transform(cells.first(std::ssize(rows[0])), std::back_inserter(rows.emplace_back()),
                                   &QString::toStdString);
    }
    content.table(std::vector(rows[0].size(), 100 / static_cast<int>(rows[0].size())), rows);
}

} // namespace

void addRisks(Content& content, const Study& study) {
    content.chapter(say("Risk assessment"));
    content.paragraph(
        say("Following BS EN 50522 Annex NB, the risk to a person is the product of the fault rate, the "
            "probability of fibrillation and the share of the year for which the "
            "person is exposed. The probability of fibrillation is taken as 1 unless the designer gives one. "
            "A risk below one in a million per year is acceptable, and one above one in "
            "ten thousand is intolerable. Between these, it must be as low as reasonably practicable "
            "(ALARP). Accepting a risk does not change the verdict."));
    content.statedTable({18, 11, 10, 13, 14, 12, 11, 11}, hazardRows(study));
    content.bullets(personSentences(study));
    for (const auto& [title, chart] : riskCharts(study))
        addChart(content, title + ".", chart);
    for (std::size_t i = 0; i < study.risks.size(); ++i) {
        content.subheading(hazardName(study.design, i));
        content.bullets(hazardAccount(study, i));
    }
}

void addEarthTests(Content& content, const Study& study) {
    content.chapter(say("Commissioning measurements"));
    content.paragraph(say(sentences(
        {rulesOf(study.design).has(Provision::DocumentationAnnexes)
             ? phrase("The tests are interpreted by the methods of BS EN 50522 Annexes H, L and NC.")
             : Message(),
         phrase("For each test, the first valid method listed gives the measured value, unless the "
                "engineer chose another. It agrees "
                "with the design if it is within {} of the calculated value in any season.",
                asPercent(designAgreement))})));
    content.statedTable({19, 13, 19, 13, 20, 16}, testRows(study));
    if (const auto trend = trendChart(study))
        addChart(content, trend->title + ".", trend->chart);
    for (std::size_t i = 0; i < study.tests.size(); ++i) {
        content.section(testName(study.design, i));
        addTestDetails(content, study.design.earthTests[i]);
        addTestReadings(content, study.design.earthTests[i], study.design.display.units);
        content.statedTable({22, 13, 9, 56}, findingRows(study.tests[i]));
        content.bullets(testAccount(study, i));
        for (const auto& [title, chart] : testCharts(study, i))
            addChart(content, title + ".", chart);
    }
}

} // namespace earthmat
