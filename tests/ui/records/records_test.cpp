#include "core/io/files.hpp"
#include "tests/support/studies.hpp"
#include "tests/support/window_driver.hpp"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QPlainTextEdit>
#include <QTableView>
#include <QTest>
#include <QTimer>

namespace earthmat::test {

class Records : public WindowTest {
protected:
    /// Lets `answer` work the preview, and then presses Import.
    void importTestSheet(const QString& name, const std::function<void(QWidget&)>& answer) {
        withDialog([&] { clickButton("importTest"); },
                   [&](QWidget&) {
                       type(folder.filePath(name));
                       if (QWidget* suggestions = QApplication::activePopupWidget())
                           suggestions->close();
                       auto* poll = new QTimer(&window);
                       QObject::connect(poll, &QTimer::timeout, poll, [poll, answer] {
                           QWidget* preview = QApplication::activeModalWidget();
                           if (preview == nullptr || preview->findChild<QWidget*>("import") == nullptr)
                               return;
                           poll->stop();
                           ASSERT_TRUE(QTest::qWaitForWindowExposed(preview));
                           answer(*preview);
                           click(*preview->findChild<QWidget*>("import"));
                           if (preview->isVisible())
                               preview->close();
                       });
                       poll->start(20);
                       press(Qt::Key_Return);
                   });
    }

    std::string workingOf(const QString& view) {
        settle();
        return dynamic_cast<QPlainTextEdit&>(widget(view + "Working")).toPlainText().toStdString();
    }

    void clickCell(int row, int column) {
        auto& table = dynamic_cast<QTableView&>(widget("testReadings"));
        click(*table.viewport(), table.visualRect(table.model()->index(row, column)).center());
    }
};

TEST_F(Records, AFailingCheckIsAssessedAndAcceptedAndStillFails) {
    begin(loadedTo(smallMat(), 1.5));
    openPage(Page::Risk);
    clickButton("hazardFromCheck");
    fill("faultRate", "0.3");
    EXPECT_THAT(workingOf("risk"),
                AllOf(HasSubstr("It is over the 200 mA of EN 50522 Table B.1"), HasSubstr("1 in 17,500")));
    click(widget("acceptance"));
    type("Locked");
    press(Qt::Key_Tab);
    settle();
    EXPECT_THAT(rowsOf("riskRegister"), AllOf(HasSubstr("ALARP"), HasSubstr("accepted")));
    EXPECT_EQ(verdict(), "✘ FAIL");
    chooseFile(Qt::Key_R, folder.filePath("r.pdf"));
    settle();
    EXPECT_THAT(pdfText(folder.filePath("r.pdf")),
                AllOf(HasSubstr("Risks accepted"), HasSubstr("Locked"), HasSubstr("FAIL")));
    for (int step = 0; step < 3; ++step)
        clickTool("undo");
    EXPECT_THAT(design().risks, IsEmpty());
}

TEST_F(Records, AnAcceptedHazardFollowsItsCheckWhenTheAdditionalResistanceChanges) {
    Design start = smallMat();
    start.criteria = Criteria{.standard = Standard::En50522, .additionalResistance = 1000};
    start.faults[0].current = 5000;
    begin(start);
    const std::vector<Check> checks = window.live().current()->faults.at(0).checks;
    const auto credited =
        std::ranges::find_if(checks, [](const Check& check) { return check.id.kind == CheckKind::Touch; });
    ASSERT_NE(credited, checks.end());

    openPage(Page::Risk);
    clickButton("addHazard");
    settle();
    choose("voltageFrom", QString::fromStdString(credited->title));
    fill("faultRate", "0.001");
    click(widget("acceptance"));
    type("Locked");
    press(Qt::Key_Tab);
    settle();
    ASSERT_EQ(window.live().current()->risks.at(0).status, RiskStatus::Accepted);

    openPage(Page::Criteria);
    fill("additional", "1100");
    settle();
    const std::shared_ptr<const Study> study = window.live().current();
    ASSERT_EQ(study->design.criteria.value().additionalResistance, 1100);
    EXPECT_TRUE(study->risks.at(0).check == credited->id);
    EXPECT_EQ(study->risks[0].status, RiskStatus::Accepted);
    const std::vector<Check>& now = study->faults.at(0).checks;
    const Check& followed = now.at(std::ranges::find(now, credited->id, &Check::id) - now.begin());
    EXPECT_GT(followed.limit, credited->limit);
    EXPECT_TRUE(followed.riskAccepted);

    openPage(Page::Risk);
    EXPECT_EQ(dynamic_cast<QComboBox&>(widget("voltageFrom")).currentText().toStdString(), followed.title);
    EXPECT_THAT(rowsOf("riskRegister"), HasSubstr("accepted"));
}

TEST_F(Records, AHazardIsStartedAtAPlaceOnThePlan) {
    begin(smallMat());
    openPage(Page::Risk);
    clickButton("hazardAtPlace");
    clickAt({5, 5});
    QTest::qWait(20);
    EXPECT_THAT(workingOf("risk"), HasSubstr("at (5.00, 5.00)"));
    EXPECT_TRUE(shows("hazard.x"));
}

TEST_F(Records, ATestIsPlannedOnThePlanAndItsReadingsTypedAndPasted) {
    begin(smallMat());
    openPage(Page::Tests);
    clickButton("drawRoute");
    clickAt({20, 10});
    type("@200, 0");
    press(Qt::Key_Return);
    QTest::qWait(20);
    ASSERT_EQ(design().earthTests.at(0).currentProbe, 200);
    EXPECT_THAT(workingOf("tests"), HasSubstr("put the potential probe at"));
    clickCell(0, 1);
    type("4,1");
    press(Qt::Key_Return);
    QGuiApplication::clipboard()->setText("4.5\n4.6\n4.7\n4.75\n4.8\n4.9\n5.1\n");
    clickCell(1, 1);
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(design().earthTests[0].readings[0].resistance, 4.1);
    EXPECT_THAT(workingOf("tests"), HasSubstr("Slope method"));
    EXPECT_THAT(rowsOf("testsRegister"), HasSubstr("higher"));
}

TEST_F(Records, ASheetIsImportedAsOneUndoStep) {
    begin(smallMat());
    writeFileAtomically(folder.filePath("east.csv"),
                        "Current probe: 100 m\nDistance (m);R (ohm)\n20;1,9\n40;2,2\n60;2,45\n");
    openPage(Page::Tests);
    importTestSheet("east.csv", [](QWidget&) {});
    EXPECT_THAT(workingOf("tests"), HasSubstr("The slope coefficient, 0.83,"));
    clickTool("undo");
    EXPECT_THAT(design().earthTests, IsEmpty());
}

TEST_F(Records, ThePreviewOfATestAsksForWhatItsSheetLeavesOpen) {
    begin(smallMat());
    writeFileAtomically(folder.filePath("west.csv"),
                        "Date: 14.03.2026\nLeads at right angles\n%,Z 50 Hz (ohm),Z 250 Hz "
                        "(ohm)\n40,1.8,3\n60,1.9,3.1\n80,1.95,3.2\n");
    openPage(Page::Tests);
    importTestSheet("west.csv", [](QWidget& preview) {
        for (const auto& [field, text] : {std::pair("current-probe", "400"), {"frequency", "50"}}) {
            EXPECT_FALSE(preview.findChild<QWidget*>("import")->isEnabled()) << field;
            click(*preview.findChild<QWidget*>(field));
            type(text);
        }
    });
    const EarthTest test = design().earthTests.at(0);
    EXPECT_TRUE((test.readings == std::vector<EarthTestReading>{{160, 1.8}, {240, 1.9}, {320, 1.95}}));
    EXPECT_EQ(test.date, "2026-03-14");
    EXPECT_THAT(workingOf("tests"), AllOf(HasSubstr("Leads at 90°"), testing::Not(HasSubstr("Slope"))));
    fill("leadAngle", "0");
    EXPECT_THAT(workingOf("tests"), HasSubstr("Slope"));
}

} // namespace earthmat::test
