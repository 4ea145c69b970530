#include "tests/support/editor_driver.hpp"
#include "tests/support/plant.hpp"
#include "tests/support/studies.hpp"

#include <QApplication>
#include <QClipboard>
#include <QPlainTextEdit>

namespace earthmat::test {

class Assessing : public EditorTest {
protected:
    void undoAll() {
        window.plan().setFocus();
        while (window.document().history().canUndo())
            press(Qt::Key_Z, Qt::ControlModifier);
    }

    void pasteInto(const QString& name, const QString& text) {
        QApplication::clipboard()->setText(text);
        click(widget(name));
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_V, Qt::ControlModifier);
        press(Qt::Key_Tab);
    }
};

TEST_F(Assessing, PeopleWearShoesUnlessTheCriteriaOrAZoneSayOtherwise) {
    const Design start =
        with(smallMat(), {.zones = {{.name = "Pool", .outline = cornersOf({{2, 2}, {8, 8}})}}});
    begin(start);
    openPage(Page::Criteria);
    choose("standard", "BS EN 50522 (UK)");
    settle();
    EXPECT_THAT(textOf("touch"), HasSubstr("578 V"));
    EXPECT_THAT(textOf("resistances"), HasSubstr("2,150 Ω for shoes on soil"));
    choose("publicFootwear", "Bare feet");
    settle();
    EXPECT_THAT(textOf("touch"), HasSubstr("166 V"));
    choose("publicFootwear", "Shoes");
    clickAt({5, 2});
    choose("footwear", "Bare feet");
    settle();
    EXPECT_THAT(textOf("touch"), HasSubstr("166 V"));
    undoAll();
    EXPECT_TRUE(design() == start);
}

TEST_F(Assessing, ATableOfLimitsIsPastedFromASpreadsheet) {
    begin(smallMat());
    openPage(Page::Criteria);
    clickButton("tables.more");
    clickButton("addTable");
    fill("table0.name", "<b>Rule 7");
    pasteInto("table0.rows", "Time\tVolts\n1\t30\n0.1 s\t0.4 kV\n500 ms 40 V\n");
    EXPECT_EQ(design().criteria->limitTables.at(0).rows,
              (std::vector<LimitRow>{{0.1, 400}, {0.5, 40}, {1, 30}}));
    settle();
    EXPECT_THAT(textOf("touch"), HasSubstr("> 40"));
    pasteInto("table0.rows", "0.1 400\n0.5");
    EXPECT_THAT(textOf("problem"), HasSubstr("line 2"));
    EXPECT_EQ(dynamic_cast<QPlainTextEdit&>(widget("table0.rows")).toPlainText(), "0.1 400\n0.5");
    EXPECT_GT(widget("problem").y(), widget("table0.rows").y());
    EXPECT_EQ(design().criteria->limitTables.at(0).rows.size(), 3);
    fill("table0.source", "Policy");
    clickButton("keepTables");
    const std::vector<LimitTable> kept = design().criteria->limitTables;
    expectKeptInAFile();
    begin(smallMat());
    openPage(Page::Criteria);
    if (!shows("takeTables"))
        clickButton("tables.more");
    clickButton("takeTables");
    EXPECT_EQ(design().criteria->limitTables, kept);
}

TEST_F(Assessing, AThirdPartyIsPlacedOrTracedAndThenChecked) {
    const Design start = loadedTo(smallMat(), 0.9);
    begin(start);
    window.plan().setFocus();
    press(Qt::Key_Z, Qt::ShiftModifier);
    enter({"22, 10"});
    press(Qt::Key_Return);
    enter({"-900, 400", "900, 400"});
    press(Qt::Key_Return);
    press(Qt::Key_Escape);
    ASSERT_EQ(design().thirdParties.size(), 2);
    EXPECT_EQ(design().thirdParties[0].points, (Path{{22, 10}}));
    EXPECT_EQ(design().thirdParties[1].points.size(), 2);
    settle();
    EXPECT_THAT(verdict(), HasSubstr("FAIL"));
    clickAt({22, 10});
    choose("kind", "Telecom plant");
    fill("mitigation", "fibre only");
    settle();
    EXPECT_THAT(verdict(), HasSubstr("PASS"));
    undoAll();
    EXPECT_TRUE(design() == start);
}

TEST_F(Assessing, ARuleIsWaivedAndTheChecklistTicked) {
    Design start = smallMat();
    start.criteria = Criteria{Standard::En50522};
    begin(start);
    openPage(Page::Construction);
    EXPECT_FALSE(shows("frost.waiver"));
    fill("frostDepth", "0.8");
    settle();
    EXPECT_THAT(textOf("frost.result"), HasSubstr("Not met"));
    pasteInto("frost.waiver", "The yard is heated");
    fill("corrosionAllowance", "15");
    settle();
    EXPECT_THAT(textOf("frost.result"), HasSubstr("Waived"));
    EXPECT_EQ(design().construction.corrosionAllowance, 0.15);
    clickButton("checklist.more");
    choose("backfill", "Confirmed");
    fill("backfill.note", "Drawing 12");
    EXPECT_EQ(design().construction.entryFor(ChecklistItem::Backfill),
              (ChecklistEntry{ChecklistItem::Backfill, ChecklistState::Confirmed, "Drawing 12"}));
    EXPECT_THAT(textOf("checklistCount"), HasSubstr("answered 1"));
    undoAll();
    EXPECT_TRUE(design() == start);
}

} // namespace earthmat::test
