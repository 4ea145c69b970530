#include "core/geometry/earth_leads.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/io/files.hpp"
#include "tests/support/editor_driver.hpp"
#include "tests/support/plant.hpp"

#include <QMenu>
#include <QMenuBar>

namespace earthmat::test {

namespace {

class PlantWindow : public EditorTest {
protected:
    /// Goes through the Draw menu by the arrow keys, and through its submenu if the tool is there.
    void drawWith(const QString& tool) {
        auto* action = window.findChild<QAction*>(tool);
        QMenu* menu = window.menuBar()->actions().at(2)->menu();
        const auto goTo = [&](const QAction* wanted) {
            for (int step = 0; step < 40 && menu->activeAction() != wanted; ++step)
                QTest::keyClick(menu, Qt::Key_Down);
        };
        press(Qt::Key_D, Qt::AltModifier);
        for (const QAction* entry : menu->actions())
            if (entry->menu() != nullptr && entry->menu()->actions().contains(action)) {
                goTo(entry);
                QTest::keyClick(menu, Qt::Key_Right);
                menu = entry->menu();
            }
        goTo(action);
        QTest::keyClick(menu, Qt::Key_Return);
        ASSERT_TRUE(action->isChecked());
    }

    bool hasEquipmentTab() {
        const auto& tabs = dynamic_cast<QTabWidget&>(widget("tables"));
        return tabs.isTabVisible(tabs.indexOf(window.findChild<QWidget*>("equipmentTable")));
    }
};

} // namespace

TEST_F(PlantWindow, EquipmentIsDrawnTaggedTabledAndPrintedAndItsRiserFollowsTheGrid) {
    begin(smallMat());
    EXPECT_FALSE(hasEquipmentTab());
    press(Qt::Key_J);
    enter({"2,3", "@4,3", ""});
    ASSERT_EQ(design().equipment.size(), 1U);
    EXPECT_EQ(design().equipment[0].outline, cornersOf({{2, 3}, {6, 6}}));
    fill("name", "GT <1>");
    choose("risers", "One");
    EXPECT_THAT(textOf("leadLength"), HasSubstr("3.0 m"));
    clickButton("addPlinth");
    EXPECT_EQ(design().slabs.items().at(0).name, "GT <1> slab");

    window.plan().setFocus();
    press(Qt::Key_C);
    enter({"1.5,0", "1.5,10", ""});
    press(Qt::Key_V);
    clickAt({4, 4.5});
    EXPECT_EQ(selection(), ObjectIds{design().equipment[0].id});
    EXPECT_THAT(textOf("leadLength"), HasSubstr("1.5 m"));
    clickButton("addPlinth");
    EXPECT_THAT(textOf("problem"), HasSubstr("under it already"));
    settle();
    openTab("Equipment");
    EXPECT_THAT(rowsOf("equipmentTable"), AllOf(HasSubstr("GT <1>"), HasSubstr("pass")));
    chooseFile(Qt::Key_R, folder.filePath("plant.pdf"));
    settle();
    EXPECT_THAT(pdfText(folder.filePath("plant.pdf")),
                AllOf(HasSubstr("Touch voltage at each item of equipment"),
                      HasSubstr("Schedule of equipment"), HasSubstr("Schedule of reinforced concrete"),
                      HasSubstr("GT <1>"), HasSubstr("Connections to equipment"),
                      Not(HasSubstr("concrete · Staff"))));
    expectKeptInAFile();
}

TEST_F(PlantWindow, ABuildingGetsADoorAndAMatAndEachStepIsUndone) {
    begin(smallMat());
    press(Qt::Key_J, Qt::ShiftModifier);
    drag({12, 12}, {18, 16});
    ASSERT_EQ(design().equipment.size(), 1U);
    EXPECT_TRUE(design().equipment[0].building);
    drawWith("door");
    clickAt({3, 3});
    EXPECT_THAT(design().equipment[0].places, IsEmpty());
    clickAt({15, 12});
    drawWith("operatorMat");
    clickAt({12, 14});
    const std::vector<StandingPlace> places = design().equipment[0].places;
    ASSERT_EQ(places.size(), 2U);
    EXPECT_EQ(std::pair(places[0].kind, places[1].kind),
              std::pair(StandingKind::Door, StandingKind::OperatorMat));
    EXPECT_LT(distance(places[0].at, {15, 12}), 0.3);
    settle();
    openTab("Equipment");
    EXPECT_THAT(rowsOf("equipmentTable"),
                AllOf(HasSubstr("Building, doors"), HasSubstr("Building, step off the operator mat")));
    window.plan().setFocus();
    for (int step = 0; step < 3; ++step)
        press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(design() == smallMat());
}

TEST_F(PlantWindow, BlocksOfTheBackgroundBecomeEquipmentWithTheirTags) {
    const QString path = folder.filePath("civil.dxf");
    QByteArray text =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 CB 10 0 20 0 "
        "0 LWPOLYLINE 8 0 70 1 10 -2 20 -1 10 2 20 -1 10 2 20 1 10 -2 20 1 0 ENDBLK 0 ENDSEC "
        "0 SECTION 2 ENTITIES 0 LINE 8 ROAD 10 0 20 0 11 50 21 30 ";
    for (const char* x : {"10", "20", "30"})
        text +=
            QByteArray("0 INSERT 8 PLANT 66 1 2 CB 10 @ 20 25 0 ATTRIB 8 0 10 @ 20 27 40 1 1 Acme 2 MAKER "
                       "0 ATTRIB 8 0 10 @ 20 28 40 1 1 Q@ 2 TAG 0 SEQEND ")
                .replace("@", x);
    writeFileAtomically(path, text.append("0 ENDSEC 0 EOF").replace(' ', '\n'));
    withDialog([&] { window.imports().importDrawing(path); },
               [](QWidget& dialog) { click(*dialog.findChild<QWidget*>("import")); });
    settle();
    drawWith("equipmentFromBlock");
    clickAt({20, 25});
    ASSERT_EQ(design().equipment.size(), 1U);
    EXPECT_EQ(design().equipment[0].name, "Q20");
    EXPECT_EQ(boundsOf(design().equipment[0].outline).high, (Vec2{22, 26}));
    clickAt({10, 25}, Qt::ShiftModifier);
    ASSERT_EQ(design().equipment.size(), 3U);
    EXPECT_EQ(design().equipment[2].name, "Q30");
}

TEST_F(PlantWindow, ASlabAndAPileAreDrawnAndTheSlabIsUnbonded) {
    begin(smallMat());
    press(Qt::Key_N, Qt::ShiftModifier);
    enter({"3,3", "7,3", "7,6", "3,7", ""});
    ASSERT_EQ(design().slabs.size(), 1U);
    EXPECT_EQ(design().slabs[0].outline.size(), 4U);
    fill("barSpacing", "300");
    EXPECT_TRUE(shows("ties"));
    choose("bonded", "Not bonded");
    EXPECT_FALSE(shows("ties"));
    EXPECT_DOUBLE_EQ(design().slabs[0].barSpacing, 0.3);
    drawWith("pile");
    clickAt({15, 15});
    fill("length", "12");
    EXPECT_EQ(design().piles.items().at(0).length, 12);
    settle();
    EXPECT_EQ(window.live().current()->response->network.electrodes.size(), 2U);
    EXPECT_EQ(earthLeadsOf(design()).size(), 1U);
    expectKeptInAFile();
}

TEST_F(PlantWindow, RowsOfPilesFillAnOutlineAsOneObject) {
    begin(smallMat());
    drawWith("pileRows");
    enter({"24,0", "36,15", ""});
    EXPECT_THAT(textOf("pileCount"), HasSubstr("9 piles in 3 rows"));
    fill("rowPitch", "4");
    EXPECT_THAT(textOf("pileCount"), HasSubstr("12 piles in 4 rows"));
    choose("pileShape", "Round");
    EXPECT_FALSE(design().pileRows[0].hSection);
    settle();
    EXPECT_EQ(window.live().current()->response->pieces.size(), 1U);
    expectKeptInAFile();
}

TEST_F(PlantWindow, AFenceIsTiedAtIntervalsPartedByAPanelAndMadeOfTimber) {
    begin(smallMat());
    press(Qt::Key_E);
    enter({"1,1", "19,1", ""});
    choose("bonds", "By ties");
    fill("bonds.interval", "6");
    EXPECT_EQ(earthLeadsOf(design()).size(), 4U);
    drawWith("panel");
    clickAt({14, 1});
    ASSERT_EQ(design().fences.size(), 3U);
    EXPECT_EQ(design().fences[1].electrode, "fence");
    EXPECT_EQ(design().fences[2].kind, FenceKind::InsulatingPanel);
    press(Qt::Key_V);
    clickAt({5.5, 1});
    choose("fenceKind", "Non-metallic");
    EXPECT_FALSE(shows("postSpacing"));
    EXPECT_THAT(earthLeadsOf(design()), IsEmpty());
    expectKeptInAFile();
}

} // namespace earthmat::test
