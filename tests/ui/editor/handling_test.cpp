#include "core/geometry/network.hpp"
#include "core/io/design_json.hpp"
#include "tests/support/editor_driver.hpp"
#include "ui/panels/metal_table_view.hpp"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QTabBar>

namespace earthmat::test {

namespace {

class Handle : public EditorTest {
protected:
    void layARod() {
        lay({.rods = {{.at = {20, 10}}}});
        clickAt({20, 10});
    }

    Path rodPlaces() {
        Path places;
        for (const Rod& rod : design().rods)
            places.push_back(rod.at);
        return places;
    }

    void chooseFromContextMenu(Vec2 place, const QString& text) {
        moveTo(place);
        QTest::mouseClick(window.windowHandle(), Qt::RightButton, {}, pixelOf(place));
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_NE(menu, nullptr);
        for (QAction* action : menu->actions())
            if (action->text().remove('&') == text)
                return QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        FAIL() << "the menu lacks " << text.toStdString();
    }
};

} // namespace

TEST_F(Handle, ALeftwardBoxTakesWhatItTouches) {
    lay({.grids = {rectangle(40, 20, 10)}, .rods = {{.at = {50, 10}}}});
    drag({35, 25}, {60, 5});
    EXPECT_EQ(selection(), ObjectIds{"rod-1"});
    drag({60, 25}, {35, 5});
    EXPECT_EQ(selection(), (ObjectIds{"grid-1", "rod-1"}));
}

TEST_F(Handle, VerticesAndSidesAreDraggedAddedAndRemoved) {
    lay({.grids = {rectangle(40, 20, 10)}});
    clickAt({5, 0});
    drag({40, 10}, {55, 14});
    drag({0, 20}, {5, 40});
    doubleClickAt({15, 0});
    EXPECT_EQ(design().grids[0].outline, (Path{{0, 0}, {15, 0}, {55, 0}, {55, 20}, {5, 40}}));
    chooseFromContextMenu({55, 0}, "Remove Vertex");
    EXPECT_EQ(design().grids[0].outline, (Path{{0, 0}, {15, 0}, {55, 20}, {5, 40}}));
    EXPECT_EQ(undoSteps(), 4);
}

TEST_F(Handle, MoveSelectsFirstIfItMustAndTakesATypedShift) {
    lay({.rods = {{.at = {20, 10}}}});
    clickTool("move");
    clickAt({20, 10});
    press(Qt::Key_Return);
    clickAll({{0, 0}, {5, 30}});
    EXPECT_EQ(window.plan().toolKind(), ToolKind::Select);
    press(Qt::Key_M, Qt::ShiftModifier);
    enter({"@0.25,-1"});
    EXPECT_EQ(rodPlaces(), (Path{{25.25, 39}}));
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(Handle, RotateTakesATypedAngleOrTwoDirections) {
    layARod();
    clickTool("rotate");
    clickAt({40, 10});
    enter({"-90"});
    EXPECT_EQ(rodPlaces(), (Path{{40, 30}}));
    clickTool("rotate");
    clickAll({{40, 10}, {40, 50}, {70, 10}});
    EXPECT_EQ(rodPlaces(), (Path{{60, 10}}));
}

TEST_F(Handle, MirrorKeepsOrReplacesAndDuplicateGoesOn) {
    layARod();
    clickTool("mirror");
    clickAll({{30, 0}, {30, 40}});
    clickTool("mirror");
    choose("original", "Is replaced");
    clickAll({{0, 30}, {50, 30}});
    clickTool("duplicate");
    clickAll({{40, 50}, {60, 50}, {80, 55}});
    press(Qt::Key_Return);
    EXPECT_EQ(rodPlaces(), (Path{{20, 10}, {40, 50}, {60, 50}, {80, 55}}));
    EXPECT_EQ(undoSteps(), 4);
}

TEST_F(Handle, ArraysAreInRowsOrAroundAPoint) {
    layARod();
    clickTool("array");
    fill("columns", "2");
    fill("rows", "2");
    clickAll({{20, 10}, {30, 15}});
    EXPECT_EQ(rodPlaces(), (Path{{20, 10}, {30, 10}, {20, 15}, {30, 15}}));
    press(Qt::Key_Z, Qt::ControlModifier);
    clickTool("array");
    choose("pattern", "Around a point");
    fill("count", "4");
    clickAt({20, 30});
    EXPECT_EQ(rodPlaces(), (Path{{20, 10}, {40, 30}, {20, 50}, {0, 30}}));
}

TEST_F(Handle, OffsetTrimAndExplode) {
    lay({.grids = {rectangle(40, 20, 10)}, .conductors = {conductorThrough({{0, 50}, {40, 50}})}});
    const auto length = [&] { return buildNetwork(wiresOf(design())).length(); };
    clickTool("offset");
    clickAt({10, 50});
    enter({"4"});
    clickAt({10, 70});
    EXPECT_EQ(planPoints(design().conductors[1]), (Path{{0, 54}, {40, 54}}));
    clickTool("trim");
    clickAt({15, 10});
    EXPECT_NEAR(length(), 220 + 80 - 10, 1e-6);
    EXPECT_TRUE(design().grids.empty());
    press(Qt::Key_Z, Qt::ControlModifier);
    clickTool("select");
    chooseFromContextMenu({15, 10}, "Explode");
    EXPECT_EQ(selection().size(), 8U);
    EXPECT_NEAR(length(), 300, 1e-6);
}

TEST_F(Handle, WhatIsCopiedPastesAtAClickOrInPlaceInAnotherDesign) {
    lay({.rods = {{.at = {20, 10}, .length = 9}}, .probes = {{{}, "gate", {30, 15}}}});
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_C, Qt::ControlModifier);
    press(Qt::Key_V, Qt::ControlModifier);
    clickAt({50, 50});
    EXPECT_EQ(design().probes[1].at, (Vec2{60, 55}));
    EXPECT_EQ(design().probes[1].name, "gate 2");
    press(Qt::Key_X, Qt::ControlModifier);
    EXPECT_EQ(design().rods.size(), 1U);
    window.document().startNew();
    press(Qt::Key_V, Qt::ControlModifier);
    press(Qt::Key_Return);
    EXPECT_TRUE((design().rods[0] == Rod{.id = "rod-1", .at = {50, 50}, .length = 9}));
}

TEST_F(Handle, ALockedKindIsSnappedToButNotSelectedAndAHiddenOneIsStillSolved) {
    begin(smallMat());
    auto* navigator = window.findChild<Navigator*>();
    const QRect row = navigator->visualItemRect(navigator->findItems("Grids", Qt::MatchRecursive).at(0));
    click(*navigator->viewport(), {row.right() - row.height() / 2, row.center().y()});
    clickAt({5, 0});
    press(Qt::Key_A, Qt::ControlModifier);
    EXPECT_THAT(selection(), IsEmpty());
    press(Qt::Key_R);
    clickAt({10.2, 9.8});
    EXPECT_EQ(rodPlaces(), (Path{{10, 10}}));
    click(*navigator->viewport(), {row.right() - 3 * row.height() / 2, row.center().y()});
    EXPECT_EQ(design().display.hidden, std::set{Kind::Grid});
    settle();
    EXPECT_EQ(window.live().current()->response->network.length(MetalKind::Conductor), 120);
    press(Qt::Key_G);
    drag({2, 2}, {8, 8});
    EXPECT_THAT(design().display.hidden, IsEmpty());
}

TEST_F(Handle, TheTableTakesAPasteAsOneStepAndIsTypedInto) {
    openTab("Rods");
    auto& table = dynamic_cast<MetalTableView&>(widget("rodsTable"));
    const auto clickCell = [&](int row, int column) {
        click(*table.viewport(), table.visualRect(table.model()->index(row, column)).center());
    };
    clickCell(0, 0);
    QApplication::clipboard()->setText("X\tY\tLength (ft)\n0\t0\t10\n7,5\t0\t20\n");
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(rodPlaces(), (Path{{0, 0}, {7.5, 0}}));
    EXPECT_EQ(undoSteps(), 1);
    clickCell(1, 6);
    EXPECT_EQ(selection(), ObjectIds{"rod-2"});
    enter({"grc"});
    ASSERT_TRUE(QTest::qWaitFor([&] { return design().rods[1].electrode == "grc"; }));
    clickCell(0, 0);
    QApplication::clipboard()->setText("1\t1\nTotal\t2\n");
    withDialog([] { press(Qt::Key_V, Qt::ControlModifier); },
               [](QWidget& dialog) {
                   EXPECT_THAT(dialog.property("text").toString().toStdString(),
                               HasSubstr("pasted row 2, X"));
                   press(Qt::Key_Return);
               });
    EXPECT_EQ(rodPlaces(), (Path{{0, 0}, {7.5, 0}}));
}

TEST_F(Handle, RandomEditsAllUndoneGiveBackTheStartAndRedoneTheEnd) {
    Design start = everyObject();
    start.display = {};
    start.soil = {};
    for (unsigned seed = 1; seed <= 3; ++seed) {
        Dice dice(seed);
        begin(start);
        const auto place = [&] { return Vec2{dice.between(-8, 45), dice.between(-8, 25)}; };
        for (int turn = 0; turn < 70; ++turn) {
            if (dice.chance(0.4)) {
                press(Qt::Key_V);
                drag(place(), place());
                if (selection().size() > 20 || dice.chance(0.2))
                    press(Qt::Key_Delete);
                // With nothing selected, the arrow would pan the site out of view.
                if (!selection().empty())
                    press(std::array{Qt::Key_Up, Qt::Key_C, Qt::Key_X}.at(dice.below(3)),
                          Qt::ControlModifier);
            }
            const ToolName& tool =
                toolNames.at(dice.below(static_cast<std::size_t>(ToolKind::FitBackground)));
            if (const QKeySequence key(tool.shortcut); key.isEmpty())
                window.findChild<QAction*>(tool.name)->trigger();
            else
                press(key[0].key(), key[0].keyboardModifiers());
            for (std::size_t clicks = 1 + dice.below(4); clicks > 0; --clicks) {
                clickAt(place());
                window.plan().repaint();
            }
            press(Qt::Key_Return);
            press(Qt::Key_Escape);
            press(Qt::Key_Escape);
        }
        const Design end = design();
        EXPECT_GT(undoSteps(), 30);
        EXPECT_TRUE(readDesignJson(writeDesignJson(end)) == end) << seed;
        for (int step = undoSteps(); step > 0; --step)
            press(Qt::Key_Z, Qt::ControlModifier);
        EXPECT_TRUE(design() == start) << seed;
        for (int step = undoSteps(); step > 0; --step)
            press(Qt::Key_Y, Qt::ControlModifier);
        EXPECT_TRUE(design() == end) << seed;
    }
}

} // namespace earthmat::test
