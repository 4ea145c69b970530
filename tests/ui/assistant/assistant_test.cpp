#include "tests/support/studies.hpp"
#include "tests/support/window_driver.hpp"

#include <QAction>
#include <QTest>
#include <QTreeWidget>

namespace earthmat::test {

using Assistant = WindowTest;

TEST_F(Assistant, ARemedyIsPreviewedByPointingAndAppliedAsOneUndoStep) {
    begin(loadedTo(smallMat(), 1.1));
    const Design before = design();
    press(Qt::Key_F6);
    settle();
    EXPECT_THAT(textOf("headroom"), HasSubstr("passes up to"));
    auto& table = dynamic_cast<QTreeWidget&>(widget("remedies"));
    const QPoint first = table.visualItemRect(table.topLevelItem(0)).center();
    QTest::mouseMove(window.windowHandle(), table.viewport()->mapTo(&window, first));
    settle();
    EXPECT_EQ(verdict(), "DRAFT");
    EXPECT_TRUE(design() == before);
    moveTo({5, 5});
    settle();
    EXPECT_EQ(verdict(), "✘ FAIL");

    click(*table.viewport(), first);
    QTest::qWait(20);
    settle();
    EXPECT_THAT(verdict(), HasSubstr("PASS"));
    EXPECT_THAT(rowsOf("remedies"), HasSubstr("needs no remedy"));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(design() == before);
}

TEST_F(Assistant, AChangeOfPriceSortsTheRemediesWithoutASearch) {
    Design start = loadedTo(smallMat(), 1.1);
    start.prices = {.conductor = 1, .rod = 100};
    begin(start);
    press(Qt::Key_F6);
    settle();
    const auto& table = dynamic_cast<QTreeWidget&>(widget("remedies"));
    EXPECT_THAT(table.topLevelItem(0)->text(1).toStdString(), Not(HasSubstr("Drive")));
    fill("price.conductor", "5000");
    EXPECT_THAT(table.topLevelItem(0)->text(1).toStdString(), HasSubstr("Drive"));
    EXPECT_FALSE(shows("stopRemedies"));
    click(*table.viewport(), table.visualItemRect(table.topLevelItem(0)).center());
    QTest::qWait(20);
    EXPECT_FALSE(design().rods.empty());
    EXPECT_EQ(design().prices.conductor, 5000);
}

TEST_F(Assistant, TheSearchForRemediesShowsThemAsTheyComeAndCanBeCancelled) {
    Design start = smallMat();
    start.grids = {rectangle(120, 120, 10)};
    begin(loadedTo(start, 3));
    press(Qt::Key_F6);
    ASSERT_TRUE(
        QTest::qWaitFor([&] { return rowsOf("remedies").find("Checking") != std::string::npos; }, 20000));
    clickButton("stopRemedies");
    settle();
    EXPECT_THAT(textOf("headroom"), HasSubstr("cancelled"));
    EXPECT_THAT(rowsOf("remedies"), Not(HasSubstr("Checking")));
}

TEST_F(Assistant, ARouteIsDrawnAndAnAimChosenAndACounterpoiseOffered) {
    begin(smallMat());
    window.findChild<QAction*>("route")->trigger();
    window.plan().setFocus();
    for (const char* point : {"20, 10", "90, 10"}) {
        type(point);
        press(Qt::Key_Return);
    }
    press(Qt::Key_Return);
    press(Qt::Key_Escape);
    ASSERT_EQ(design().routes.size(), 1);
    press(Qt::Key_F6);
    fill("targetResistance", "2");
    clickButton("practice");
    click(widget("search.rod_spacing"), {8, widget("search.rod_spacing").height() / 2});
    EXPECT_THAT(design().search.relaxed, testing::ElementsAre(Practice::RodSpacing));
    settle();
    EXPECT_THAT(rowsOf("remedies"), HasSubstr("of counterpoise along"));
}

TEST_F(Assistant, ASweepIsChartedAndKeptAsOneUndoStep) {
    begin(loadedTo(smallMat(), 0.9));
    press(Qt::Key_F7, Qt::ShiftModifier);
    settle();
    choose("sweepInput", "Rod length");
    EXPECT_THAT(textOf("sweepNote"), HasSubstr("no new rod"));
    choose("sweepInput", "Clearance time");
    fill("sweepTo", "soon");
    EXPECT_THAT(textOf("sweepNote"), HasSubstr("cannot be used"));
    fill("sweepTo", "850 ms");
    settle();
    EXPECT_THAT(textOf("sweepNote"), HasSubstr("passes at 0.250 s to 0.550 s"));
    choose("sweepResult", "Governing check");
    clickButton("keepSweep");
    EXPECT_THAT(design().sweeps, testing::ElementsAre(Sweep{SweptInput::Duration, 0.25, 0.85, 7, "use"}));
    EXPECT_TRUE(shows("sweepChart"));
    window.plan().setFocus();
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_THAT(design().sweeps, IsEmpty());
    fill("margin", "5");
    EXPECT_FALSE(shows("sweepChart"));
}

TEST_F(Assistant, AnOptimisedLayoutIsPickedConfirmedAndUsed) {
    begin(loadedTo(smallMat(), 1.25));
    openPage(Page::Assistant);
    fill("margin", "5");
    const Design before = design();
    press(Qt::Key_F7);
    settle();
    EXPECT_THAT(textOf("optimiseNote"), HasSubstr("passes at fine accuracy"));
    const double cheapest = window.live().draft()->response->network.length();
    widget("costChart").setFocus();
    press(Qt::Key_Right);
    settle();
    clickButton("useLayout");
    settle();
    EXPECT_GT(window.live().current()->response->network.length(), cheapest);
    EXPECT_LE(window.live().shownFault()->tightest().utilisation(), 0.95);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(design() == before);
}

TEST_F(Assistant, AnEditEndsTheSearchAndForgetsItsLayouts) {
    begin(loadedTo(smallMat(), 1.25));
    press(Qt::Key_F7);
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("costChart"); }, 20000));
    fill("largestMesh", "6");
    settle();
    EXPECT_FALSE(shows("costChart"));
    EXPECT_FALSE(widget("useLayout").isEnabled());
    EXPECT_EQ(verdict(), "✘ FAIL");
}

TEST_F(Assistant, TheSpreadOverSoilsIsShown) {
    Design start = smallMat();
    start.survey = surveyOf(start.soil, 0.05);
    begin(start);
    press(Qt::Key_F6, Qt::ShiftModifier);
    settle();
    EXPECT_THAT(textOf("confidence"), HasSubstr("passes in 40 of 40"));
    EXPECT_TRUE(shows("confidenceChart"));
}

} // namespace earthmat::test
