#include "core/assessment/cases.hpp"
#include "core/assessment/metal_drop.hpp"
#include "core/io/design_json.hpp"
#include "core/model/catalogue.hpp"
#include "core/results/comparison.hpp"
#include "core/results/surface_map.hpp"
#include "tests/support/studies.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

/// At 0.5 s, when Table NA.1 gives 650 V on chippings and 135 V to bare feet.
Design ukMat() {
    Design design = smallMat();
    design.criteria = {.standard = Standard::Uk, .additionalResistance = 2500};
    return design;
}

double limitOf(const Design& design, const std::string& key) {
    return checkOf(runStudy(design, Accuracy::Draft), key).limit.value();
}

Design ofCopper(Design design, double area) {
    design.grids.edit([&](auto& grids) {
        grids[0].section = Round{diameterOfArea(area)};
        grids[0].material = Material::Copper;
    });
    return design;
}

} // namespace

TEST(Credit, EndsAtTheSurfacingAndAtTheFence) {
    Design design = ukMat();
    EXPECT_NEAR(limitOf(design, "touch_bare"), 650, 0.5);
    design.surface = Surfacing{2500, 0.1, 0};
    EXPECT_NEAR(limitOf(design, "touch_surfaced"), 650, 0.5);
    EXPECT_NEAR(limitOf(design, "touch_bare"), 135, 0.5);
    design.fences = {fenceAround({{-3, -3}, {23, 23}}, "fence")};
    for (const auto& surface : {std::optional<Surfacing>(), std::optional(Surfacing{2500, 0.1, 10})}) {
        design.surface = surface;
        EXPECT_NEAR(limitOf(design, "touch_fence_inside_surfaced"), 650, 0.5);
        EXPECT_NEAR(limitOf(design, "touch_fence_bare"), 135, 0.5);
        EXPECT_THAT(limitOf(design, "step_bare"), within(0.002, 2959));
    }
    design.fences.edit([](auto& fences) { fences[0].points.pop_back(); });
    const Study open = runStudy(design, Accuracy::Draft);
    EXPECT_EQ(std::ranges::count_if(open.faults[0].checks,
                                    [](const Check& check) { return check.fence && check.limit > 136; }),
              0);
}

TEST(Credit, ANeighboursFenceDoesNotExtendIt) {
    Design design = ukMat();
    design.fences = {fenceAround({{-1, -1}, {21, 21}}), fenceAround({{-30, -30}, {50, 50}}, "farm")};
    design.fences.edit([](auto& fences) {
        fences[1].name = "farm";
        fences[1].postSpacing = 20;
    });
    const Study study = runStudy(design, Accuracy::Draft);
    EXPECT_EQ(std::ranges::count(study.faults[0].checks, "touch_fence_surfaced", &Check::key), 0);
    EXPECT_EQ(std::ranges::count(study.faults[0].checks, "touch_fence_inside_surfaced", &Check::key), 1);
}

TEST(Credit, MoreThanTheSurfacingCanGiveIsACondition) {
    Design design = ukMat();
    design.surface = {150, 0.005};
    EXPECT_THAT(runStudy(design).conditions, Contains(HasSubstr("must add the 2,500 Ω that is claimed")));
}

TEST(Transfer, ASeparateFenceUnder2mFromTheMatKeepsPlantAway) {
    for (const double gap : {1.0, 2.0}) {
        Design design = risingTo(ukMat(), 1900);
        design.fences = {fenceAround(Box{{0, 0}, {20, 20}}.grown(gap), "fence")};
        EXPECT_THAT(runStudy(design).conditions, Contains(HasSubstr("within 2 m")).Times(gap < 2 ? 1 : 0));
    }
}

TEST(Conductors, ALongerOrUnderstatedFaultIsNeverLetOff) {
    Design design = ofCopper(ukMat(), 35);
    design.faults[0] = {.current = 20000, .splitFactor = 0.001, .backupDuration = 6, .heatingCurrent = 100};
    EXPECT_EQ(runStudy(design).verdict, Verdict::Fail);
    design.faults[0] = {.current = 1, .duration = 3600, .backupDuration = 1, .neutral = Neutral::Isolated};
    EXPECT_NEAR(limitOf(design, "surface_density"), 12.66, 0.01);
    design = smallMat();
    design.faults[0] = {.current = 40000, .splitFactor = 0.001, .duration = 1};
    design.grids.edit([](auto& grids) { grids[0].material = Material::NotGiven; });
    EXPECT_EQ(runStudy(design).verdict, Verdict::Fail);
}

TEST(Credit, AZoneHasItsOwn) {
    Design design = ukMat();
    design.surface.emplace();
    const auto inZone = [&](Access access, std::optional<Cover> cover, std::optional<double> ohms = {}) {
        design.zones = {{.name = "zone",
                         .outline = {{1, 1}, {8, 1}, {8, 8}},
                         .access = access,
                         .surface = cover,
                         .additionalResistance = ohms}};
        return limitOf(design, "touch_zone");
    };
    EXPECT_NEAR(inZone(Access::Staff, Cover{}), 650, 0.5);
    EXPECT_NEAR(inZone(Access::Staff, Cover{100, 0.2}), 135, 0.5);
    EXPECT_NEAR(inZone(Access::Public, Cover{}), 135, 0.5);
    EXPECT_NEAR(inZone(Access::Public, {}, 2150), 578, 0.5);
}

TEST(Credit, NoneFromHandToHandAndNoStepLimitInEn50522) {
    Design design = ukMat();
    design.rods = {{.at = {20, 10}, .top = 0}};
    design.fences = {fenceAround({{-3, -3}, {21.9, 23}}, "fence")};
    EXPECT_NEAR(limitOf(design, "hand_to_hand"), 368, 0.5);
    design.criteria->standard = Standard::En50522;
    const Study study = runStudy(design);
    EXPECT_EQ(study.faults[0].step.limit, std::nullopt);
    EXPECT_GT(study.faults[0].step.value, 0);
    EXPECT_EQ(study.verdict, Verdict::Pass);
}

TEST(Conductors, HeatingIsByTheWholeCurrentOnTheBackupTime) {
    Design design = ofCopper(smallMat(), 70);
    design.criteria->heating.joints = Joint::Welded;
    design.faults[0] = {
        .name = "f", .current = 20000, .splitFactor = 0.005, .duration = 0.1, .backupDuration = 1};
    const Study study = runStudy(design);
    EXPECT_THAT(checkOf(study, "conductor_heating").limit.value(), within(0.002, 71.03));
    EXPECT_EQ(study.verdict, Verdict::Fail);
    EXPECT_THAT(verdictReason(study), HasSubstr("70.0 mm² < 71.0 mm²"));
    design.criteria->heating.conductorShare = 0.6;
    EXPECT_EQ(runStudy(design).verdict, Verdict::Pass);
}

TEST(Conductors, ARodCarriesWhatItLeaksUnlessItJoinsTwoLevels) {
    Design design = smallMat();
    design.grids = {};
    design.criteria->heating.joints = Joint::Welded;
    design.faults[0] = {.current = 20000, .splitFactor = 0.0001, .duration = 1};
    design.rods = {{.at = {0, 0}, .material = Material::Copper},
                   {.at = {50, 0}, .material = Material::Copper}};
    EXPECT_THAT(limitOf(design, "conductor_heating"), within(0.002, 71.03 / 2));
    design.conductors = {conductorThrough({{0, 0}, {5, 0}}, 0.5), conductorThrough({{0, 0}, {5, 0}}, 2)};
    EXPECT_THAT(limitOf(design, "conductor_heating"), within(0.002, 71.03));
}

TEST(Conductors, WhatCannotBeSizedIsSaid) {
    Design design = ofCopper(ukMat(), 70);
    design.faults[0].backupDuration = 6;
    EXPECT_THAT(runStudy(design).conditions,
                Contains(AllOf(HasSubstr("not checked"), HasSubstr("Figure D.2"))));
    design.faults[0].backupDuration = 1;
    design.faults[0].neutral = Neutral::Isolated;
    EXPECT_THAT(runStudy(design).conditions, Contains(HasSubstr("double earth fault")));
    EXPECT_THAT(verdictReason(runStudy(ofCopper(ukMat(), 16))), HasSubstr("16.0 mm² < 25.0 mm²"));
}

TEST(Conductors, TheSurfaceDensityOfARodIsItsCurrentOverItsSurface) {
    Design design = ukMat();
    design.grids = {};
    design.rods = {{.length = 3}};
    const Check check = checkOf(runStudy(design), "surface_density");
    EXPECT_THAT(check.value.value(), within(1e-6, 100 / (std::numbers::pi * 0.016 * 3)));
    EXPECT_TRUE(check.decides);
    design.rods = {};
    design.plates = {{.size = {1, 1}}};
    EXPECT_THAT(checkOf(runStudy(design), "surface_density").value.value(), within(1e-6, 50));
}

TEST(Transfer, AHotSiteAndSeparateEarthsAreConditionsNotFailures) {
    Design design = ukMat();
    design.criteria->additionalResistance = 2150;
    design.faults[0].xOverR = 5;
    const Study cold = runStudy(risingTo(design, 425));
    EXPECT_EQ(cold.faults[0].hotSite, false);
    EXPECT_EQ(cold.faults[0].earthsMayCombine, true);
    EXPECT_THAT(cold.conditions, IsEmpty());

    design = risingTo(design, 1200);
    const Study hot = runStudy(design);
    EXPECT_EQ(hot.verdict, Verdict::Pass);
    EXPECT_THAT(hot.conditions,
                testing::ElementsAre(HasSubstr("The site is hot"), HasSubstr("clears the 466 V contour")));
    const Vec2 onContour = hot.faults[0].lowVoltageZone.value().outlines.at(0).front();
    EXPECT_THAT(hot.faults[0].gridCurrent * hot.solution()->potential(onContour), within(0.01, 466));

    design.criteria->lowVoltage.electrode = "lv";
    for (const double outward : {0.9, 1.1}) {
        design.rods = {{.at = along({10, 10}, onContour, outward), .length = 2.5, .electrode = "lv"}};
        EXPECT_EQ(runStudy(design).verdict, outward < 1 ? Verdict::Fail : Verdict::Pass);
    }
}

TEST(Transfer, AFarPipePicksUpThePotentialOfAPointSource) {
    Design design = risingTo(ukMat(), 1400);
    design.conductors = {{.points = {{70, 9, 1}, {70, 11, 1}}, .electrode = "pipe"}};
    const Study study = runStudy(design);
    EXPECT_THAT(checkOf(study, "transferred_potential").value.value(),
                within(0.02, 100 * study.faults[0].gridCurrent / (2 * std::numbers::pi * 60)));
    EXPECT_THAT(study.conditions, Contains(HasSubstr("insulating joints")));
}

// A line that leaks evenly and is fed at one end adds a third of its own impedance.
TEST(Equipotential, TheDropAlongOneLongConductor) {
    Design design = smallMat();
    design.grids = {};
    design.conductors = {conductorThrough({{0, 0}, {600, 0}})};
    const Study study = runStudy(design);
    const Phasor perMetre(1.7241e-8 / (std::numbers::pi * 25e-6), 100 * std::numbers::pi * 2e-6);
    const Phasor drop = metalDropOf(*study.response, metalSizesOf(design), 50).impedance;
    EXPECT_LT(std::abs(drop / (200.0 * perMetre) - 1.0), 0.03);
}

TEST(Equipotential, ALargeOrResistiveMatCannotPass) {
    Design design = smallMat();
    design.criteria->metalImpedance = MetalImpedance::Never;
    design.soil = uniformSoil(5);
    design.grids = {rectangle(300, 300, 50)};
    EXPECT_THAT(verdictReason(runStudy(design)),
                AllOf(HasSubstr("cannot be treated as equipotential"), HasSubstr("% of the EPR")));

    design = ofCopper(smallMat(), 70);
    design.criteria->heating.joints = Joint::Welded;
    design.soil = uniformSoil(40);
    design.criteria->metalImpedance = MetalImpedance::Never;
    EXPECT_EQ(runStudy(loadedTo(design, 0.97)).verdict, Verdict::Pass);
    design.grids.edit([](auto& grids) { grids[0].material = Material::StainlessSteel; });
    const Study steel = runStudy(loadedTo(design, 0.97));
    EXPECT_EQ(steel.verdict, Verdict::Incomplete);
    EXPECT_THAT(verdictReason(steel), HasSubstr("could bring “Touch voltage"));
    EXPECT_EQ(runStudy(loadedTo(design, 0.3)).verdict, Verdict::Pass);
}

TEST(Cases, WhatIsWorseInAnotherFaultIsSaid) {
    Design design = risingTo(ukMat(), 900);
    design.faults[0].duration = 3;
    design.faults.push_back({.name = "fast", .current = 3 * design.faults[0].current, .duration = 0.1});
    const Study study = runStudy(design);
    ASSERT_EQ(study.governing, 0U);
    EXPECT_THAT(worseElsewhere(study, study.faults[0]),
                Contains(AllOf(HasSubstr("430 V contour"), HasSubstr("“fast”"))));
    EXPECT_THAT(worseElsewhere(study, study.faults[1]), testing::ElementsAre(HasSubstr("Touch")));
    EXPECT_THAT(comparedFigures(study, Units::Metric), Contains("2,700 V"));
}

TEST(Cases, AMapShowsAFailingStepAtBothFeet) {
    Design design = smallMat();
    design.surface = Surfacing{1e5, 0.15, 0};
    design.faults[0].current = 3000;
    const Study study = runStudy(design);
    const Check& step = checkOf(study, "step_bare");
    ASSERT_GT(step.utilisation(), 1.1);
    for (const Vec2 foot : {along(*step.at, *step.to, 0.01), *step.to}) {
        const Reading reading = readSurface(study, study.faults[0], foot);
        EXPECT_GT(reading.step, reading.stepLimit.value());
    }
}

TEST(Basis, EveryKeyIsKeptAndContradictionsAreRefused) {
    const auto read = [](const std::string& keys) {
        return readDesignJson(R"({"format": "earthmat-design", "version": 1, )" + keys + "}");
    };
    const Design design = everyObject();
    ASSERT_EQ(design.faults.back().coilCurrent, 80);
    ASSERT_EQ(design.criteria.value().measures.size(), 2U);
    EXPECT_TRUE(readDesignJson(writeDesignJson(design)) == design);
    for (
        const auto& [keys, words] : std::vector<std::pair<std::string, std::string>>{
            {R"("faults": [{"current": 9, "duration": 1, "coil_current": 5}])", "faults[0].coil_current"},
            {R"("faults": [{"current": 9, "duration": 1, "neutral_current": 9}])", "less than the whole"},
            {R"("faults": [{"duration": 1, "feeds": [{"current": 9, "reduction_factor": 1, "earth_wire": {}}]}])",
             "not both"},
            {R"("parallel_paths": [{"impedance": 1, "chain": {}}])", "not both"},
            {R"("criteria": {"standard": "uk", "measures": ["M4.2"]})", "criteria.measures[0]"},
            {R"("criteria": {"standard": "uk", "final_temperature": 35})", "above the initial"}})
        EXPECT_THAT(refusal([&, text = keys] { read(text); }), HasSubstr(words));
}

} // namespace earthmat::test
