#include "ui/records/tests_view.hpp"

#include "core/io/test_table.hpp"
#include "core/standards/rules.hpp"
#include "core/wording/message.hpp"

#include <QCheckBox>
#include <QVBoxLayout>

namespace earthmat {

TestsView::TestsView(Document& document, const LiveStudy& live, RecordCursor& cursor)
    : RecordsView(live, cursor, "tests"), readings_(new TestReadingsTable(document, cursor)) {
    auto* loaded = new QCheckBox(say("Readings across 1 kΩ"));
    loaded->setObjectName("loadedReadings");
    loaded->setToolTip(
        say("Adds columns for touch voltages read across a resistor that stands for the body, to "
            "EN 50522 Annex H."));
    auto* beside = new QWidget;
    auto* column = new QVBoxLayout(beside);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(readings_);
    column->addWidget(loaded, 0, Qt::AlignLeft);
    addBeside(beside);
    // Columns that are in use cannot be hidden, and so need no switch.
    const auto showSwitch = [&document, &cursor, loaded] {
        const std::optional<std::size_t> index = cursor.index();
        const EarthTest* test = index ? &document.design().earthTests[*index] : nullptr;
        loaded->setVisible(test != nullptr && test->method == TestMethod::Injection &&
                           !hasLoadedReadings(*test));
    };
    connect(loaded, &QCheckBox::toggled, readings_, &TestReadingsTable::offerLoadedColumns);
    connect(&document, &Document::designChanged, this, showSwitch);
    connect(&cursor, &RecordCursor::moved, this, showSwitch);
    showSwitch();
}

RecordsView::Shown TestsView::describe(const Study& study, std::size_t index) const {
    if (index >= study.tests.size())
        return {testRows(study),
                {},
                {rulesOf(study.design).has(Provision::DocumentationAnnexes)
                     ? say("Plan a test of the installed earth grid here, or interpret its readings, to BS "
                           "EN 50522 Annexes L and NC. Add a test in the form.")
                     : say("Plan a test of the installed earth grid here, or interpret its readings. Add a "
                           "test in the form.")}};
    Shown shown{testRows(study), testCharts(study, index), testAccount(study, index)};
    if (const auto trend = trendChart(study))
        shown.charts.push_back(*trend);
    const StatedTable findings = findingRows(study.tests[index]);
    for (std::size_t row = 1; row < findings.size(); ++row) {
        const std::vector<StatedText>& cells = findings[row];
        const TestFinding& finding = study.tests[index].findings[row - 1];
        shown.sentences.emplace_back(
            !finding.resistance ? say("{}: {}", cells[0].text, cells[3].text)
            : finding.valid     ? say("{}: {}, valid. {}", cells[0].text, cells[1].text, cells[3].text)
                                : say("{}: {}, not valid. {}", cells[0].text, cells[1].text, cells[3].text),
            cells[2].status);
    }
    if (shown.sentences.empty())
        shown.sentences.emplace_back(say("Type, paste or import the readings. If the lead route is known, "
                                         "the chart shows the curve that they should follow."));
    return shown;
}

} // namespace earthmat
