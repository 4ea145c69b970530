#include "core/geometry/grid_lines.hpp"
#include "tests/support/editor_driver.hpp"

namespace earthmat::test {

using Draw = EditorTest;
using testing::ElementsAre;

TEST_F(Draw, APolygonGridFollowsItsFirstSideAndACrossedOutlineCanBePutRight) {
    clickTool("polygonGrid");
    choose("meshes", "By number");
    fill("countX", "5");
    clickAll({{10, 10}, {50, 40}, {0, 60}, {60, 0}});
    press(Qt::Key_Return);
    EXPECT_TRUE(design().grids.empty());
    press(Qt::Key_Backspace);
    clickAt({10, 10});
    ASSERT_EQ(design().grids.size(), 1U);
    EXPECT_EQ(design().grids[0].outline, (Path{{10, 10}, {50, 40}, {0, 60}}));
    EXPECT_NEAR(design().grids[0].angle, 36.8699, 1e-3);
    EXPECT_EQ(countOf(design().grids[0])[0], 5);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(Draw, TypedCoordinatesAndLengthsNeedNoClick) {
    press(Qt::Key_G);
    enter({"-5, 2.5", "@70,12 ft"});
    EXPECT_EQ(boundsOf(design()), (Box{{-5, 2.5}, {65, 6.1576}}));
    press(Qt::Key_C);
    enter({"0,40"});
    moveTo({0, 70});
    enter({"12,5 m;"});
    EXPECT_THAT(textOf("meaning"), HasSubstr("is not a length"));
    press(Qt::Key_Escape);
    enter({"12.5", "10<0", "5"});
    press(Qt::Key_Return);
    EXPECT_EQ(planPoints(design().conductors[0]), (Path{{0, 40}, {0, 52.5}, {10, 52.5}, {15, 52.5}}));
}

TEST_F(Draw, ThePointerSnapsToMiddlesPerpendicularsAndCentres) {
    lay({.conductors = {conductorThrough({{0.3, 0.3}, {41, 41}})},
         .rings = {{.at = {70.3, 30.3}, .radius = 9}}});
    press(Qt::Key_C);
    clickAll({{21, 20}, {70, 30}, {60, 0}, {30.4, 29.5}});
    press(Qt::Key_Return);
    EXPECT_EQ(planPoints(design().conductors[1]), (Path{{20.65, 20.65}, {70.3, 30.3}, {60, 0}, {30, 30}}));
    press(Qt::Key_F3);
    press(Qt::Key_R);
    clickAt({41.4, 41.4});
    EXPECT_GT(distance(design().rods[0].at, {41, 41}), 0.2);
}

TEST_F(Draw, TheOrthogonalLockIsByF8OrShift) {
    press(Qt::Key_C);
    clickAt({0, 0});
    clickAt({30, 4}, Qt::ShiftModifier);
    press(Qt::Key_F8);
    clickAt({35, 20});
    clickAt({50, 25}, Qt::ShiftModifier);
    press(Qt::Key_Return);
    EXPECT_EQ(planPoints(design().conductors[0]), (Path{{0, 0}, {30, 0}, {30, 20}, {50, 25}}));
}

TEST_F(Draw, RingsRakedRadialsPlatesAndWells) {
    clickTool("ring");
    clickAt({20, 20});
    enter({"7.5"});
    EXPECT_EQ(design().rings[0].radius, 7.5);
    clickTool("radials");
    fill("radials", "3");
    fill("endDepth", "4");
    drag({20, 20}, {20, 50});
    ASSERT_EQ(design().conductors.size(), 3U);
    EXPECT_THAT(design().conductors[0].points, ElementsAre(Vec3{20, 20, 0.5}, Vec3{20, 50, 4}));
    EXPECT_NEAR(design().conductors[1].points[1].y, 5, 1e-6);
    clickTool("plate");
    choose("upright", "Upright");
    clickAt({20, 50});
    EXPECT_TRUE(design().plates[0].upright);
    window.plan().setFocus();
    press(Qt::Key_W);
    fill("length", "45");
    clickAt({80, 10});
    EXPECT_TRUE(design().rods[0].well && design().rods[0].length == 45);
    EXPECT_EQ(undoSteps(), 4);
}

TEST_F(Draw, RodsGoAlongAPathAndAroundAnOutlineAndAGradingRingOutsideIt) {
    Grid grid = rectangle(40, 20, 10);
    grid.depth = 0.8;
    lay({.grids = {grid}});
    clickTool("rodsAlong");
    drag({0, 60}, {25, 60});
    EXPECT_EQ(design().rods.size(), 4U);
    clickTool("rodsAround");
    choose("rule", "At corners only");
    clickAt({15, 10});
    ASSERT_EQ(design().rods.size(), 8U);
    EXPECT_EQ(design().rods[7].top, 0.8);
    clickTool("gradingRing");
    fill("distance", "1,5");
    fill("depth", "1");
    clickAt({15, 0});
    EXPECT_EQ(boundsOf(planPoints(design().conductors[0])), (Box{{-1.5, -1.5}, {41.5, 21.5}}));
    EXPECT_EQ(design().conductors[0].points[2].z, 1);
    EXPECT_EQ(undoSteps(), 3);
}

TEST_F(Draw, AFenceWithAGateAndAZoneThatFollowsIt) {
    clickTool("fence");
    choose("earthing", "Separate");
    choose("grading", "Outside the fence");
    clickAll({{0, 0}, {60, 0}, {60, 40}, {0, 40}, {0, 0}});
    clickTool("gate");
    choose("gate0.opens", "Outward");
    clickAt({20, 0});
    const Fence fence = design().fences[0];
    EXPECT_TRUE(fence.name == "Fence 1" && fence.electrode == "fence" && fence.grading &&
                isClosed(fence.points));
    ASSERT_EQ(fence.gates.size(), 1U);
    EXPECT_TRUE(fence.gates[0].opens == GateSwing::Outward && distance(fence.gates[0].at, {20, 0}) < 1.1);

    clickTool("zone");
    choose("access", "Public");
    choose("ground", "Surface layer");
    fill("thickness", "4 in");
    doubleClickAt({60, 10});
    ASSERT_EQ(design().zones.size(), 1U);
    EXPECT_EQ(design().zones[0].outline.size(), 4U);
    EXPECT_TRUE(design().zones[0].access == Access::Public && design().zones[0].surface->thickness == 0.1016);

    clickTool("select");
    clickAt({40, 41});
    choose("colour", "Green");
    clickButton("gate0.remove");
    EXPECT_EQ(design().display.colours.at("fence"), "#11843b");
    EXPECT_THAT(design().fences[0].gates, IsEmpty());
}

TEST_F(Draw, ProbesProfileLinesNotesAndDimensions) {
    clickTool("probe");
    clickAll({{5, 5}, {15, 5}});
    EXPECT_EQ(design().probes[1].name, "Probe 2");
    clickTool("profile");
    clickAll({{0, 30}, {50, 35}});
    EXPECT_EQ(design().profiles[0].to, (Vec2{50, 35}));
    clickTool("note");
    clickAt({60, 60});
    enter({"bond <b>here"});
    EXPECT_EQ(design().notes[0].text, "bond <b>here");
    clickAt({60, 70});
    press(Qt::Key_Escape);
    clickTool("dimension");
    clickAll({{0, 50}, {30, 50}, {10, 56}});
    EXPECT_EQ(design().dimensions[0].offset, 6);
    EXPECT_EQ(undoSteps(), 5);
}

TEST_F(Draw, ARefusedValueHoldsBackTheClickAndAnElectrodeEndsWithItsProject) {
    clickTool("rod");
    fill("electrode", "lv");
    fill("length", "6 mx");
    clickAt({10, 10});
    EXPECT_TRUE(design().rods.empty());
    window.document().startNew();
    clickTool("rod");
    clickAt({10, 10});
    EXPECT_EQ(design().rods.items().at(0).electrode, "main");
}

TEST_F(Draw, MeasuringGivesLengthsAndAreasAndChangesNothing) {
    clickTool("measure");
    clickAll({{0, 0}, {30, 40}});
    EXPECT_THAT(textOf("prompt"), HasSubstr("Length 50.00 m, Δx 30.00 m, Δy 40.00 m"));
    clickAll({{30, 0}, {0, 0}});
    EXPECT_THAT(textOf("prompt"), HasSubstr("Area 600 m², perimeter 120.00 m"));
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Draw, InUsUnitsEverythingIsInFeetAndInches) {
    openPage(Page::Project);
    choose("units", "US: ft, in, kcmil");
    clickTool("grid");
    EXPECT_EQ(textOf("spacingX"), "20");
    fill("diameter", "2/0");
    EXPECT_EQ(textOf("diameter"), "0.365");
    clickAt({0.1, 0.1});
    enter({"@200,100"});
    EXPECT_EQ(boundsOf(design()), (Box{{0, 0}, {60.96, 30.48}}));
    moveTo({60.96, 30.48});
    EXPECT_THAT(textOf("reading"), AllOf(HasSubstr(" ft"), testing::ContainsRegex("x (199|200)\\.")));
    clickTool("select");
    EXPECT_EQ(textOf("width"), "200");
    fill("depth", "60 cm");
    EXPECT_EQ(design().grids[0].depth, 0.6);
    openPage(Page::Project);
    choose("units", "Metric: m, mm, mm²");
}

TEST_F(Draw, AnOwnSizeIsOfferedAndKeptForNewProjects) {
    openPage(Page::Catalogue);
    clickButton("addStock");
    fill("stock0.name", "Utility 10");
    fill("stock0.diameter", "10,5");
    clickButton("keepCatalogue");
    clickTool("conductor");
    choose("size", "Utility 10");
    drag({0, 0}, {20, 0});
    EXPECT_TRUE(design().conductors[0].section == Section(Round{0.0105}) &&
                design().conductors[0].material == Material::Copper);
    window.document().startNew();
    EXPECT_EQ(design().catalogue.at(0).name, "Utility 10");
    openPage(Page::Catalogue);
    clickButton("stock0.remove");
    clickButton("keepCatalogue");
}

TEST_F(Draw, MistakesAreMarkedUntilTheyAreMended) {
    lay({.grids = {rectangle(40, 20, 10)}});
    const auto pennantAt = [&](Vec2 place) {
        settle();
        return window.grab().toImage().pixelColor(pixelOf(place) + QPoint(4, -17)) ==
               verdictColour(Verdict::Incomplete);
    };
    press(Qt::Key_R);
    clickAt({60, 40});
    EXPECT_TRUE(pennantAt({60, 40}));
    press(Qt::Key_C);
    drag({60, 40}, {40, 20});
    EXPECT_FALSE(pennantAt({60, 40}));
    EXPECT_THAT(window.plan().mistakes().mistakes(), IsEmpty());
}

} // namespace earthmat::test
