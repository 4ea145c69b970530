#include "tests/support/studies.hpp"
#include "tests/support/window_driver.hpp"
#include "ui/charts/plot.hpp"

#include <QtCharts/QScatterSeries>

namespace earthmat::test {

using Standards = WindowTest;

TEST_F(Standards, OneSettingChoosesTheLimitsAndTheInputsShown) {
    begin(smallMat());
    openPage(Page::Criteria);
    EXPECT_FALSE(shows("additional"));
    choose("standard", "BS EN 50522 (UK)");
    EXPECT_FALSE(shows("body"));
    choose("resistanceFrom", "Entered directly");
    choose("footwear", "Shoes on 75 mm chippings");
    EXPECT_EQ(textOf("additional"), "2500");
    settle();
    EXPECT_THAT(textOf("touch"), HasSubstr("≤ 650 V"));
    openTab("Design flow");
    EXPECT_THAT(rowsOf("route"), HasSubstr("meets condition C2"));
    clickButton("global");
    settle();
    EXPECT_THAT(rowsOf("route"), HasSubstr("meets condition C1"));

    openTab("Limits");
    auto& chart = dynamic_cast<Plot&>(widget("limitsChart"));
    const QPointF point = chart.chart()->mapToPosition(chart.chart()->findChild<QScatterSeries*>()->at(0));
    EXPECT_THAT(chart.valueAt(point).x, within(0.01, 0.5));
    EXPECT_THAT(chart.valueAt(point).y, within(0.01, window.live().shownFault()->touch.value.value()));
    while (window.document().history().canUndo())
        press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(design() == smallMat());
}

TEST_F(Standards, FeedsAndChainsAreTypedInAndTheirCurrentsShown) {
    begin(smallMat());
    openPage(Page::Faults);
    clickButton("fault0.addFeed");
    fill("fault0.feed0.current", "26000");
    fill("fault0.feed0.factor", "0.692");
    fill("fault0.feed0.angle", "-1");
    clickButton("fault0.addFeed");
    fill("fault0.feed1.current", "4000");
    choose("fault0.feed1.source", "Line, ACSR 44/32 earth wire: 0.77");
    settle();
    EXPECT_EQ(textOf("fault0.earthCurrent"), "21.1 kA");
    EXPECT_NEAR(window.live().shownFault()->earthCurrent, 21072, 0.5);
    clickButton("addPath");
    choose("path0.source", "From span and footing");
    fill("path0.name", "<b>north");
    fill("path0.resistance", "0,15");
    EXPECT_DOUBLE_EQ(design().parallelPaths[0].chain.value().wire.resistance, 0.00015);
    settle();
    openTab("Current");
    EXPECT_THAT(rowsOf("currents"), AllOf(HasSubstr("<b>north"), HasSubstr("21.1 kA")));
}

TEST_F(Standards, AHandFormulaOpensToItsWorking) {
    begin(example("s34-example-4a"));
    openTab("Analytical check");
    auto& table = dynamic_cast<QTreeWidget&>(widget("formulas"));
    click(*table.viewport(), table.visualItemRect(table.topLevelItem(0)).center());
    EXPECT_TRUE(table.topLevelItem(0)->isExpanded());
    EXPECT_THAT(rowsOf("formulas"), HasSubstr("R = 100/(4 × 45.14) + 100/800 = 0.6789 Ω"));
}

// S34's Example 1a, whose first design may not be combined.
TEST_F(Standards, ACableFeedFollowsTheMatAndTheStripSaysWhetherEarthsMayCombine) {
    Design start{.soil = uniformSoil(50),
                 .grids = {rectangle(2.5, 2.5, 2.5)},
                 .faults = {{.name = "f", .current = 2700, .duration = 1}},
                 .criteria = Criteria{Standard::Uk}};
    begin(start);
    openPage(Page::Faults);
    clickButton("fault0.addFeed");
    choose("fault0.feed0.source", "Cable earthed at its two ends");
    fill("fault0.feed0.resistance", "0.261");
    settle();
    EXPECT_EQ(textOf("combining"), "keep apart");
    fill("fault0.feed0.length", "500");
    fill("fault0.feed0.current", "2.7 kA");
    settle();
    EXPECT_EQ(design().faults[0].feeds[0].current, 2700);
    EXPECT_EQ(textOf("combining"), "may combine");
}

} // namespace earthmat::test
