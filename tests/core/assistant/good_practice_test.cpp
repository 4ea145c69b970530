#include "core/assistant/grid_changes.hpp"
#include "core/assistant/optimiser.hpp"
#include "core/assistant/plan_moves.hpp"
#include "core/geometry/bonding.hpp"
#include "core/geometry/footprint.hpp"
#include "core/standards/metals.hpp"
#include "tests/support/studies.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

Ring boxRing(Vec2 low, Vec2 high) {
    return {low, {high.x, low.y}, high, {low.x, high.y}};
}

std::vector<Practice> rulesBrokenBy(const Design& design) {
    std::vector<Practice> rules;
    for (const Breach& breach : breachesOf(design, bondedNetworkOf(design)))
        rules.push_back(breach.rule);
    return rules;
}

/// An L with a building, a plinth, a small item and a drawn riser, in any direction.
Design yardWithPlant(Dice& dice) {
    Design design = smallMat();
    Grid grid = rectangle(1, 1, 10);
    grid.outline = {{0, 0}, {70, 0}, {70, 30}, {40, 30}, {40, 55}, {0, 55}};
    design.grids = {grid};
    const auto somewhere = [&](Vec2 near) { return near + Vec2{dice.between(0, 5), dice.between(0, 5)}; };
    const Vec2 building = somewhere({6, 6});
    const Vec2 item = somewhere({52, 10});
    const Vec2 plinth = somewhere({12, 36});
    const Vec2 riser = somewhere({28, 16});
    design.equipment = {
        {.name = "house", .outline = boxRing(building, building + Vec2{9, 6}), .building = true},
        {.name = "CB", .outline = boxRing(item, item + Vec2{1, 2})}};
    design.slabs = {{.name = "plinth", .outline = boxRing(plinth, plinth + Vec2{5, 4})}};
    Conductor upright = conductorThrough({riser, riser});
    upright.points.back().z = 0;
    design.conductors = {upright};
    assignIds(design);
    return design;
}

Design frozenMat() {
    Design design = smallMat();
    design.grids = {rectangle(12, 12, 6)};
    design.surface = Surfacing{3000, 0.1};
    design = loadedTo(design, 0.6);
    design.seasons = {{"frozen", 0.7, 100}};
    design.search.longestRod = 1.5;
    return design;
}

} // namespace

TEST(GoodPractice, EachRuleIsSeenToBeBrokenAndCanBeRelaxed) {
    const auto expectOnly = [](Design design, Practice rule) {
        EXPECT_THAT(rulesBrokenBy(design), testing::ElementsAre(rule));
        design.search.relaxed = {rule};
        EXPECT_THAT(rulesBrokenBy(design), IsEmpty());
    };
    EXPECT_THAT(rulesBrokenBy(smallMat()), IsEmpty());
    Design design = smallMat();
    design.grids = {rectangle(31, 20, 31)};
    expectOnly(design, Practice::MeshLength);
    design.grids = {rectangle(20, 6, 20)};
    expectOnly(design, Practice::MeshProportions);
    design.construction.waive(ConstructionRule::MeshProportions, "a narrow plot");
    EXPECT_THAT(rulesBrokenBy(design), IsEmpty());

    design = smallMat();
    design.rods = {{.at = {0, 0}, .length = 6}, {.at = {5, 0}, .length = 6}};
    expectOnly(design, Practice::RodSpacing);
    design = smallMat();
    design.equipment = {{.name = "T1", .outline = boxRing({4, 4}, {6, 6})}};
    expectOnly(design, Practice::EquipmentReach);
    design.equipment = {{.name = "T1", .outline = boxRing({9, 4}, {11, 6})}};
    expectOnly(design, Practice::Foundations);
    design.equipment = {{.name = "T1", .outline = boxRing({30, 11}, {32, 13})}};
    design.conductors = {conductorThrough({{20, 10}, {33, 10}})};
    expectOnly(design, Practice::SingleBreak);
}

// Measured here from the meshes themselves, with no allowance for a narrow strip.
TEST(GoodPractice, AnyPlanOfARectangleHasShortMeshesInProportion) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        Dice dice(seed);
        Design design = smallMat();
        design.grids = {rectangle(dice.between(8, 120), dice.between(8, 120), 200)};
        const GridSite site(design);
        GridPlan plan;
        for (const std::size_t axis : {0, 1}) {
            plan = withStrips(site, plan, axis, 1 + dice.below(9));
            for (double& width : plan.widths.at(axis))
                width = dice.decades(0.1, 1);
        }
        const Design laid = designOf(site, inProportion(site, plan));
        for (const Polygon& mesh : meshesOf(planLines(buildNetwork(wiresOf(laid)), 0)).polygons) {
            const Box box = Area{{mesh}}.bounds();
            EXPECT_LE(box.longerSide(), 30.001) << seed;
            EXPECT_LE(box.longerSide(), 3.005 * std::min(box.width(), box.height())) << seed;
        }
    }
}

TEST(GoodPractice, ConductorsGoAroundFoundationsPassEachItemAndRunThroughEachRiser) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        Dice dice(seed);
        const GridSite site(yardWithPlant(dice));
        const GridPlan plan =
            withStrips(site, withStrips(site, {}, 0, 3 + dice.below(5)), 1, 2 + dice.below(5));
        const Design laid = designOf(site, inProportion(site, plan));
        EXPECT_THAT(rulesBrokenBy(laid), testing::IsSubsetOf({Practice::MeshProportions})) << seed;
        EXPECT_THAT(loosePieces(bondedNetworkOf(laid)), IsEmpty()) << seed;
        const Area trenches =
            areaAround(planLines(buildNetwork(wiresOf(Design{.conductors = laid.conductors})), 0), 0.1);
        for (const Ring& foundation :
             {laid.equipment[0].outline, laid.equipment[1].outline, laid.slabs[0].outline})
            EXPECT_TRUE(intersect(trenches, areaWithin(foundation)).empty()) << seed;
    }
}

TEST(GoodPractice, TheOptimiserKeepsToItAndSaysWhereItCannot) {
    Design design = smallMat();
    design.grids = {rectangle(16, 12, 4)};
    design.soil = {{{300, 2}, {30}}};
    design = loadedTo(design, 4);
    const Candidate kept = optimise(design).best.value().candidate;
    EXPECT_THAT(runStudy(kept.design).construction,
                testing::Each(testing::Property(&ConstructionFinding::isBroken, false)));
    EXPECT_EQ(kept.caution(), "");

    // The outline stays, and here it runs under the plinth.
    design.slabs = {{.name = "plinth", .outline = boxRing({-1, -1}, {2, 2})}};
    assignIds(design);
    const GridSite site(design);
    ResponseCache cache;
    EXPECT_THAT(tryPlan(site, startingPlans(site).at(1), cache, {}).caution(),
                HasSubstr("under the foundation"));
}

TEST(GoodPractice, IsNamedWhereItAloneKeepsALayoutFromPassing) {
    Design design = smallMat();
    design.grids = {rectangle(3, 3, 3)};
    design.rods = {{.at = {0, 0}, .length = 7.5},
                   {.at = {3, 0}, .length = 7.5},
                   {.at = {3, 3}, .length = 7.5},
                   {.at = {0, 3}, .length = 7.5}};
    design = loadedTo(design, 0.97);
    design.search.targetResistance = 1.02 * runStudy(design).solution()->resistance();
    EXPECT_THAT(optimise(design).obstacle,
                AllOf(HasSubstr("passes as drawn"), HasSubstr("their length apart")));
    design.search.relaxed = {Practice::RodSpacing};
    EXPECT_TRUE(optimise(design).best);
}

TEST(MoreToVary, ALoweredGridKeepsItsJointsToWhatStays) {
    Design design = smallMat();
    design.conductors = {conductorThrough({{20, 10}, {30, 10}})};
    design.conductors.edit([](auto& all) { all[0].works.status = WorkStatus::Existing; });
    design.rods = {{.at = {0, 0}}, {.at = {20, 20}, .locked = true}};
    assignIds(design);
    for (const double depth : {1.0, 0.3}) {
        const Design moved = withGridAt(GridSite(design), design, depth);
        EXPECT_EQ(moved.grids[0].depth, depth);
        EXPECT_EQ(moved.rods[0].top, depth);
        EXPECT_EQ(moved.rods[1], design.rods[1]);
        EXPECT_EQ(moved.conductors[0], design.conductors[0]);
        EXPECT_THAT(loosePieces(buildNetwork(wiresOf(moved))), IsEmpty()) << depth;
    }
}

TEST(MoreToVary, TheOptimiserGoesBelowTheFrostOnlyWithLeave) {
    Design design = frozenMat();
    design.search.varies = {Freedom::Depth};
    const Candidate deep = optimise(design).best.value().candidate;
    EXPECT_GT(GridSite(deep.design).depth(), 0.7);
    EXPECT_THAT(deep.account({}), HasSubstr("a depth of"));
    EXPECT_EQ(runStudy(deep.design).verdict, Verdict::Pass);

    design.search.varies.clear();
    EXPECT_THAT(variantsOf(GridSite(design), {}), IsEmpty());
    design.search.varies = {Freedom::Depth};
    design.search.deepest = 0.6;
    EXPECT_THAT(depthsToTry(GridSite(design)), testing::Each(testing::Le(0.6)));
    design.prices = {.conductor = 1, .rod = 1};
    EXPECT_THAT(refusal([&] { optimise(design); }), HasSubstr("has no price"));
}

TEST(MoreToVary, EachThingThatMayVaryIsTriedAndCosted) {
    Design design = smallMat();
    design.search.varies = {Freedom::Depth, Freedom::ConductorSize, Freedom::Backfill, Freedom::Surfacing,
                            Freedom::Perimeter};
    design.routes = {{.name = "lane", .points = {{60, 10}, {15, 10}}}};
    design.prices = {.conductor = 10, .trench = 20, .rod = 5, .surfacing = 50, .backfill = 400};
    assignIds(design);
    const GridSite site(design);
    const GridPlan plain{.rods = {{0, 0}}};
    std::map<std::string, double> extras;
    ResponseCache cache;
    const double cost = tryPlan(site, plain, cache, {}).cost;
    for (const GridPlan& plan : variantsOf(site, plain)) {
        const Trial trial = tryPlan(site, plan, cache, {});
        extras[trial.changes.at(0).text()] = trial.cost - cost;
        if (plan.section) {
            EXPECT_NEAR(trial.cost - cost,
                        80 * 10 * (crossSectionOf(*plan.section) / crossSectionOf(site.wire.section) - 1),
                        0.01);
        }
    }
    EXPECT_NEAR(extras.at("a depth of 0.8 m"), 80 * 20 * (0.8 / 0.5 - 1), 0.01);
    EXPECT_NEAR(extras.at("rods in bentonite"), 400 * 3 * std::numbers::pi * (0.078 * 0.078 - 0.008 * 0.008),
                0.01);
    EXPECT_THAT(extras.at("100 mm of surface layer"),
                within(0.001, 50 * 0.1 * (400 + 80 * 1.5 + std::numbers::pi * 1.5 * 1.5)));
    EXPECT_NEAR(extras.at("1 grading ring"), 30 * (88 + 4 * std::numbers::sqrt2), 0.01);
    EXPECT_NEAR(extras.at("40 m of counterpoise along “lane”"), 30 * 40, 0.01);
}

TEST(MoreToVary, RodsOfTwoLengthsKeepTheirDistances) {
    const GridSite site(smallMat());
    const Design laid = designOf(
        site, {.rods = {{0, 0}, {3, 0}, {4, 0}, {7, 0}}, .rodLength = 3, .longRods = {{0, 0}, {7, 0}}});
    ASSERT_EQ(laid.rods.size(), 3);
    EXPECT_EQ(laid.rods[2].at, (Vec2{7.5, 0}));
    EXPECT_EQ(laid.rods[0].length, 7.5);
    EXPECT_EQ(laid.rods[1].length, 3);
}

} // namespace earthmat::test
