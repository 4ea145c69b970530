#include "core/io/files.hpp"
#include "core/records/field_tests.hpp"
#include "core/records/risks.hpp"
#include "tests/support/studies.hpp"
#include "tests/support/window_driver.hpp"
#include "ui/paint/record_marks.hpp"
#include "ui/report/plan_figure.hpp"

#include <QApplication>
#include <QClipboard>
#include <QPlainTextEdit>
#include <QTableView>
#include <QTest>
#include <QTimer>

namespace earthmat::test {

class FieldRecords : public WindowTest {
protected:
    std::string workingOf(const QString& view) {
        settle();
        return dynamic_cast<QPlainTextEdit&>(widget(view + "Working")).toPlainText().toStdString();
    }

    QTableView& readings() { return dynamic_cast<QTableView&>(widget("testReadings")); }

    void clickCell(int row, int column) {
        QTest::qWait(20); // the table may just have changed its width
        click(*readings().viewport(), readings().visualRect(readings().model()->index(row, column)).center());
    }

    std::string reportText() {
        settle();
        chooseFile(Qt::Key_R, folder.filePath("r.pdf"));
        settle();
        return pdfText(folder.filePath("r.pdf"));
    }

    /// From the Traverse menu, whose first item it is.
    void showTraverseDetails() {
        QTimer::singleShot(200, [] {
            QWidget* menu = QApplication::activePopupWidget();
            ASSERT_NE(menu, nullptr);
            QTest::keyClick(menu, Qt::Key_D);
        });
        clickButton("traverseMenu");
        ASSERT_TRUE(QTest::qWaitFor([&] { return shows("traverseDate"); }, 5000));
    }
};

TEST_F(FieldRecords, ATestOfALiveSiteIsMarkedAndItsMethodChosen) {
    Design start = smallMat();
    const double grid = runStudy(start).solution()->resistance();
    start.parallelPaths = {{"Towers", grid / 1.5}};
    start = loadedTo(start, 0.9);
    start.earthTests = {newTest(TestMethod::FallOfPotential, 200, Units::Metric)};
    for (EarthTestReading& reading : start.earthTests[0].readings)
        reading.resistance = grid * (0.97 + reading.distance / 4000);
    begin(start);
    openPage(Page::Tests);
    EXPECT_THAT(workingOf("tests"), HasSubstr("State whether the earth wires"));
    EXPECT_THAT(verdict(), HasSubstr("INCOMPLETE"));

    choose("wiresConnected", "Connected");
    settle();
    EXPECT_THAT(rowsOf("testsRegister"), AllOf(HasSubstr("combined"), HasSubstr("higher")));
    choose("wiresConnected", "Disconnected");
    choose("resultFrom", "Plateau");
    EXPECT_THAT(workingOf("tests"), HasSubstr("“Plateau”, which the engineer chose"));
    EXPECT_THAT(verdict(), HasSubstr("PASS"));

    EXPECT_FALSE(shows("test.instrument"));
    clickButton("test.details");
    fill("test.instrument", "Tester <b>7</b>");
    fill("test.weather", "After rain");
    EXPECT_THAT(reportText(),
                AllOf(HasSubstr("Instrument Tester <b>7</b>"), HasSubstr("Weather After rain"),
                      HasSubstr("cable sheaths Disconnected"), HasSubstr("the engineer chose")));
    for (int step = 0; step < 5; ++step)
        clickTool("undo");
    EXPECT_TRUE(design().earthTests == start.earthTests);
}

TEST_F(FieldRecords, AReadingAcrossTheResistorIsTypedAndPasted) {
    Design start = smallMat();
    start.surface = Surfacing{3000, 0.1};
    start.earthTests = {{.method = TestMethod::Injection,
                         .injection = {.current = 100, .touches = {{"gate", Vec2{5, 5}, {500}}}}}};
    begin(start);
    openPage(Page::Tests);
    EXPECT_FALSE(shows("wiresConnected"));
    EXPECT_TRUE(readings().isColumnHidden(4));
    clickButton("loadedReadings");
    clickCell(0, 4);
    type("400");
    press(Qt::Key_Return);
    EXPECT_THAT(workingOf("tests"), HasSubstr("250 Ω under the feet"));
    EXPECT_THAT(verdict(), HasSubstr("INCOMPLETE"));
    EXPECT_THAT(reportText(), HasSubstr("Across 1 kΩ, the touch voltage at “gate” scales to 400 V"));

    // Whole rows are copied with their headings, and must come back.
    const std::vector<EarthTest> typed = design().earthTests;
    clickCell(0, 0);
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_C, Qt::ControlModifier);
    clickTool("undo");
    EXPECT_TRUE(design().earthTests == start.earthTests);
    clickCell(0, 1);
    press(Qt::Key_Left);
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_TRUE(design().earthTests == typed);
}

TEST_F(FieldRecords, WhoAcceptedARiskIsPrintedAndItsDateIsChecked) {
    begin(loadedTo(smallMat(), 1.5));
    openPage(Page::Risk);
    clickButton("hazardFromCheck");
    click(widget("acceptance"));
    type("Locked");
    press(Qt::Key_Tab);
    EXPECT_THAT(workingOf("risk"), HasSubstr("Nobody is named"));
    fill("acceptedBy", "the asset owner");
    fill("acceptedOn", "14/03/2026");
    EXPECT_THAT(design().risks.at(0).acceptedOn, IsEmpty());
    fill("acceptedOn", "2026-03-14");
    EXPECT_THAT(reportText(),
                HasSubstr("It was accepted by the asset owner on 2026-03-14. The reason given is: Locked"));
}

TEST_F(FieldRecords, ATraversesDetailsSurviveAFitAnEditAndAnImport) {
    Design start = smallMat();
    start.survey = surveyOf(start.soil);
    begin(start);
    clickTool("soilView");
    EXPECT_FALSE(shows("traverseDate"));
    showTraverseDetails();
    fill("traverseDate", "March");
    EXPECT_THAT(design().survey.traverses[0].date, IsEmpty());
    fill("traverseDate", "2026-03-14");
    fill("traverseInstrument", "Tester 7");
    fill("traverseWeather", "Frozen");
    fill("traverseName", "North");
    clickButton("fitSoil");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !design().survey.model.layers.empty(); }, 60000));

    QGuiApplication::clipboard()->setText("a (m)\tR (ohm)\n1\t16\n2\t8\n4\t4\n8\t2\n");
    click(*dynamic_cast<QTableView&>(widget("readingsTable")).viewport());
    withDialog([&] { press(Qt::Key_V, Qt::ControlModifier); },
               [&](QWidget& preview) { click(*preview.findChild<QWidget*>("import")); });
    ASSERT_EQ(design().survey.traverses.size(), 2);
    EXPECT_THAT(textOf("traverseWeather"), IsEmpty());
    EXPECT_THAT(reportText(), HasSubstr("North 2026-03-14 Tester 7 Frozen"));
}

TEST_F(FieldRecords, HazardsAndLeadRoutesAreOnThePlansWithoutShrinkingThem) {
    Design start = loadedTo(smallMat(), 1.5);
    const Study plain = runStudy(start);
    const Check touch = plain.faults[0].touch;
    start.risks = {
        hazardFor(touch), {.name = "Lamp post", .at = Vec2{-300, 10}}, {.name = "Typed", .voltage = 100}};
    start.earthTests = {{.currentProbe = 500, .name = "East", .route = LeadRoute{{20, 10}, 0}}};
    Study study = runStudy(start);
    const RecordMarks marks = recordMarksOf(study);
    ASSERT_EQ(marks.hazards.size(), 2);
    EXPECT_EQ(marks.hazards[0].at, touch.at);
    EXPECT_NEAR(distance(marks.routes.at(0).currentProbe, {520, 10}), 0, 1e-9);
    EXPECT_DOUBLE_EQ(figureGround(study).longerSide(), figureGround(plain).longerSide());
    study.design.report.leftOut = {ReportSection::Tests};
    EXPECT_THAT(recordMarksOf(study).routes, IsEmpty());

    begin(start);
    EXPECT_THAT(reportText(), AllOf(HasSubstr("East: current probe at 500 m"), HasSubstr("Lead route"),
                                    HasSubstr("Lamp post, off the plan")));
}

} // namespace earthmat::test
