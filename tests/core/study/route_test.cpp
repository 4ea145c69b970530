#include "core/assessment/measures.hpp"
#include "tests/support/studies.hpp"

namespace earthmat::test {

namespace {

/// At 0.5 s, when the bare touch limit is 220 V.
Design enMat(double additional = 0) {
    Design design = smallMat();
    design.criteria = {.standard = Standard::En50522, .additionalResistance = additional};
    return design;
}

DesignRoute routeAt(const Design& design, double rise) {
    return runStudy(risingTo(design, rise)).faults[0].route.value();
}

} // namespace

TEST(Route, TheRiseChoosesBetweenC2MeasuresAndCalculation) {
    Design design = enMat(4000);
    EXPECT_EQ(routeAt(design, 435).taken, RouteKind::LowRise);
    EXPECT_EQ(routeAt(design, 445).taken, RouteKind::Calculation);
    design.criteria->measures = {DeclaredMeasure::InsulatingFence};
    EXPECT_EQ(routeAt(design, 445).taken, RouteKind::Measures);
    EXPECT_EQ(routeAt(design, 870).taken, RouteKind::Measures);
    EXPECT_EQ(routeAt(design, 890).taken, RouteKind::Calculation);
    EXPECT_EQ(runStudy(smallMat()).faults[0].route, std::nullopt);
}

TEST(Route, OnlyAClosedNonMetallicFenceIsABoundary) {
    Design design = enMat(4000);
    Fence fence = fenceAround({{-5, -5}, {25, 25}});
    fence.kind = FenceKind::NonMetallic;
    design.fences = {fence};
    EXPECT_EQ(routeAt(design, 445).taken, RouteKind::Measures);
    fence.points.resize(2);
    design.fences = {fence};
    EXPECT_EQ(routeAt(design, 445).taken, RouteKind::Calculation);
}

TEST(Route, AShortcutNeverOverridesAComputedFailure) {
    Design design = enMat();
    design.grids = {};
    design.rods = {{.length = 2}};
    for (const bool global : {false, true}) {
        design.criteria->globalEarthingSystem = global;
        const Study study = runStudy(risingTo(design, 430));
        EXPECT_EQ(study.verdict, Verdict::Fail);
        EXPECT_THAT(
            verdictReason(study),
            AllOf(HasSubstr("> 220 V"), HasSubstr(global ? "meets condition C1" : "meets condition C2")));
    }
}

TEST(Route, MeshesAreMeasuredAtAnyAngle) {
    const auto widest = [](const Grid& grid) {
        Design design = enMat();
        design.grids = {grid};
        return widestMesh(*runStudy(design, Accuracy::Draft).response).value();
    };
    Grid grid{.outline = {{0, 0}, {80, 60}, {68, 76}, {-12, 16}},
              .angle = std::atan2(3, 4) * 45 / std::atan(1),
              .count = {{3, 3}}};
    EXPECT_LT(distance(widest(grid), {10, 50}), 0.01);
    Design design = enMat(4000);
    design.criteria->measures = {DeclaredMeasure::OuterWalls, DeclaredMeasure::OperatingPlaces};
    design.grids = {rectangle(22, 22, 11)};
    EXPECT_EQ(routeAt(design, 600).taken, RouteKind::Calculation);
    design.faults[0].duration = 6;
    EXPECT_EQ(routeAt(design, 300).taken, RouteKind::Measures);
}

TEST(Route, AFenceNeedsGradingOrInsulationAndSoDoItsGates) {
    const auto taken = [](const Fence& fence, std::optional<Surfacing> surface = {}) {
        Design design = enMat(4000);
        design.fences = {fence};
        design.surface = surface;
        return routeAt(design, 600).taken;
    };
    Fence fence = fenceAround({{0, 0}, {20, 20}});
    EXPECT_EQ(taken(fence), RouteKind::Calculation);
    EXPECT_EQ(taken(fence, Surfacing{2500, 0.1, 1.3}), RouteKind::Measures);
    EXPECT_EQ(taken(fence, Surfacing{2500, 0.075, 1.3}), RouteKind::Calculation);
    EXPECT_EQ(taken(fence, Surfacing{2500, 0.1, 1}), RouteKind::Calculation);
    fence.gates = {{{10, 0}, 6, GateSwing::Outward}};
    EXPECT_EQ(taken(fence, Surfacing{2500, 0.1, 1.3}), RouteKind::Calculation);
    fence.grading = FenceGrading{};
    EXPECT_EQ(taken(fence), RouteKind::Measures);
    fence.grading->depth = 0.8;
    EXPECT_EQ(taken(fence), RouteKind::Calculation);
}

} // namespace earthmat::test
