#include "core/assessment/standing.hpp"
#include "core/editing/fence_panels.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/model/validation.hpp"
#include "tests/support/plant.hpp"

namespace earthmat::test {

namespace {

/// 30 m square, with posts every 3 m, and 5 m outside the small mat.
Fence outerFence(const std::string& electrode = "main") {
    return fenceAround({{-5, -5}, {25, 25}}, electrode);
}

bool hasCheck(const Study& study, CheckKind kind) {
    return std::ranges::any_of(study.faults[0].checks,
                               [&](const Check& check) { return check.id.kind == kind; });
}

} // namespace

TEST(FenceBonds, EarthEachCornerAndGatePostAndLeaveNoLongerGapThanTheInterval) {
    for (unsigned seed = 1; seed <= 30; ++seed) {
        Dice dice(seed);
        Fence fence = fenceAround({{}, {dice.between(10, 90), dice.between(10, 90)}});
        fence.gates = {{.at = {dice.between(3, 7), 0}}};
        fence.bonds = FenceBonds{dice.between(4, 50)};
        const std::vector<Vec2> posts = earthedPostsOf(fence);
        const auto [a, b] = gateOpenings(fence)[0].between;
        for (const Vec2 wanted : {fence.points[0], fence.points[1], fence.points[2], fence.points[3], a, b})
            EXPECT_EQ(std::ranges::count_if(posts, [&](Vec2 post) { return distance(post, wanted) < 0.01; }),
                      1)
                << seed;
        for (const auto& [from, to] : linesOf(closedPath(posts)))
            EXPECT_LE(distance(from, to), fence.bonds->interval + 1e-6) << seed;
    }
}

TEST(FenceBonds, AsTiesConnectTheFenceAndAreBilled) {
    Fence fence = outerFence();
    EXPECT_THAT(idsOf(runStudy(with(smallMat(), {.fences = {fence}})).remarks.conditions),
                Contains("bond_fence"));
    fence.bonds = FenceBonds{15, Round{}, Material::Copper};
    const Study study = runStudy(with(smallMat(), {.fences = {fence}}));
    EXPECT_THAT(idsOf(study.remarks.conditions), Not(Contains("bond_fence")));
    EXPECT_NEAR(billed(study, "Tie", "m"), 4 * 5 + 4 * std::hypot(5, 5), 1e-6);
}

TEST(FenceBonds, AsTiesWithNothingToGoToWithholdThePass) {
    Fence fence = outerFence("fence");
    fence.bonds = FenceBonds{15, Round{}, Material::Copper};
    EXPECT_THAT(idsOf(runStudy(with(smallMat(), {.fences = {fence}})).remarks.obstacles),
                Contains("no_conductor_for_ties"));
}

TEST(FenceBonds, AsRodsEarthASeparateFenceAsDrawnRodsDo) {
    Fence fence = outerFence("fence");
    Design drawn = with(smallMat(), {.fences = {fence}});
    for (std::size_t corner = 0; corner < 4; ++corner)
        drawn.rods.append({.at = fence.points[corner], .electrode = "fence", .material = Material::Copper});
    fence.bonds = FenceBonds{50, Round{0.016}, Material::Copper, 3};
    const Study study = runStudy(with(smallMat(), {.fences = {fence}}));
    EXPECT_THAT(study.faults[0].electrodePotentials[1],
                within(1e-6, runStudy(drawn).faults[0].electrodePotentials[1]));
    EXPECT_EQ(billed(study, "Rod", ""), 4);
}

TEST(NonMetallicFence, EarthsNothingHasNoTouchVoltageAndIsACondition) {
    Fence fence = outerFence();
    fence.kind = FenceKind::NonMetallic;
    const Study study = runStudy(with(smallMat(), {.fences = {fence}}));
    EXPECT_DOUBLE_EQ(study.solution()->resistance(), runStudy(smallMat()).solution()->resistance());
    EXPECT_FALSE(hasCheck(study, CheckKind::TouchFenceOutside));
    EXPECT_THAT(idsOf(study.remarks.conditions),
                AllOf(Contains("fence_must_insulate"), Not(Contains("bond_fence"))));
    fence.grading = FenceGrading{};
    EXPECT_THAT(refusal([&] { validate(with(smallMat(), {.fences = {fence}})); }),
                HasSubstr("fences[0].kind"));
}

TEST(NonMetallicFence, StillEndsTheCreditForShoes) {
    Design design = smallMat();
    design.criteria = Criteria{.standard = Standard::Uk, .additionalResistance = 2150};
    Fence fence = outerFence();
    fence.kind = FenceKind::NonMetallic;
    const Study study = runStudy(with(design, {.fences = {fence}}));
    const GroundCover& cover = study.response->ground.cover;
    EXPECT_EQ(standingOn(study.design, cover.patchAt({24, 10})).additionalResistance, 2150);
    EXPECT_EQ(standingOn(study.design, cover.patchAt({26, 10})).additionalResistance, 0);
}

TEST(InsulatingPanel, OpensAClosedFenceAndASecondPartsItKeepingItsGatesAndItsOutside) {
    Fence fence = outerFence();
    std::ranges::reverse(fence.points);
    fence.gates = {{.at = {10, -5}, .opens = GateSwing::Outward},
                   {.at = {10, 25}, .opens = GateSwing::Outward}};
    Design design = with(smallMat(), {.fences = {fence}});
    design.criteria = Criteria{.standard = Standard::Uk, .additionalResistance = 2150};
    const ObjectId id = design.fences[0].id;
    EXPECT_THAT(refusal([&] { insertPanel(design, id, {12, -5}, 2.5); }), HasSubstr("overlap a gate"));
    insertPanel(design, id, {2, -5}, 2.5);
    EXPECT_THAT(idsOf(runStudy(design).remarks.warnings), Contains("panel_separates_nothing"));
    insertPanel(design, id, {18, -5}, 2.5);
    assignIds(design);
    ASSERT_EQ(design.fences.size(), 4U);
    const Fence& part = design.fences[2];
    EXPECT_EQ(part.electrode, "fence");
    EXPECT_DOUBLE_EQ(lengthOf(part.points), 16 - 2.5);
    EXPECT_DOUBLE_EQ(lengthOf(design.fences[0].points), 120 - 16 - 2.5);
    EXPECT_LT(boundsOf(gateOpenings(part).at(0).sweeps[0]).low.y, -6);
    EXPECT_GT(boundsOf(gateOpenings(design.fences[0]).at(0).sweeps[0]).high.y, 26);

    const Study study = runStudy(design);
    EXPECT_THAT(study.missing, IsEmpty());
    EXPECT_THAT(idsOf(study.remarks.warnings), Not(Contains("panel_separates_nothing")));
    EXPECT_FALSE(hasCheck(study, CheckKind::HandToHand));
    EXPECT_EQ(study.response->ground.cover.patchAt({24.5, 10}), surfacedPatch)
        << "the fences still close the site";
    EXPECT_EQ(study.response->ground.cover.patchAt({25.5, 10}), barePatch);
}

TEST(InsulatingPanel, ThatCanBeReachedAcrossHasAHandToHandCheck) {
    Fence fence = outerFence();
    fence.points = {{-5, -5}, {25, -5}};
    Design design = with(smallMat(), {.fences = {fence}});
    insertPanel(design, design.fences[0].id, {18, -5}, 1.5);
    EXPECT_TRUE(hasCheck(runStudy(design), CheckKind::HandToHand));
}

} // namespace earthmat::test
