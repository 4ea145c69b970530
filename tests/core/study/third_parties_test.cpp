#include "core/assessment/lv_separation.hpp"
#include "core/geometry/path.hpp"
#include "tests/support/plant.hpp"
#include "tests/support/studies.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

/// A 4 m square about the origin, which from afar is a point source.
Design smallSource(Standard standard, double current) {
    Design design{.soil = uniformSoil(100),
                  .conductors = {conductorThrough({{-2, -2}, {2, -2}, {2, 2}, {-2, 2}, {-2, -2}})},
                  .faults = {{.name = "f", .current = current, .duration = 1}},
                  .criteria = Criteria{.standard = standard,
                                       .metalImpedance = MetalImpedance::Never,
                                       .footwear = FootwearWorn{}}};
    assignIds(design);
    return design;
}

double ofPointSource(double current, double distance) {
    return 100 * current / (2 * std::numbers::pi * distance);
}

Design beside(const Design& design, const ThirdParty& party) {
    return with(design, {.thirdParties = {party}});
}

} // namespace

TEST(ThirdParties, TakeTheHighestPotentialOfAPlaceARouteOrAnOutline) {
    const Design design = smallSource(Standard::Uk, 1000);
    const auto checked = [&](const Path& points) {
        return checkOf(runStudy(beside(design, {.name = "x", .points = points})), "third_party");
    };
    EXPECT_THAT(checked({{0, 30}}).value.value(), within(0.01, ofPointSource(1000, 30)));
    const Check route = checked({{-900, 30}, {700, 30}});
    EXPECT_THAT(route.value.value(), within(0.01, ofPointSource(1000, 30)));
    EXPECT_LT(distance(route.at.value(), {0, 30}), 0.5);
    EXPECT_THAT(checked(closedPath(cornersOf({{40, -9}, {60, 9}}))).value.value(),
                within(0.01, ofPointSource(1000, 40)));
    EXPECT_GT(checked(closedPath(cornersOf({{-50, -50}, {50, 50}}))).value,
              0.6 * runStudy(design).faults[0].epr);
}

TEST(ThirdParties, ARouteMissesNoPeakThatCloseProbesFind) {
    Dice dice(7);
    ResponseCache cache;
    for (int round = 0; round < 10; ++round) {
        const Vec2 from{dice.between(-60, -5), dice.between(-30, 50)};
        const Vec2 to{dice.between(25, 80), dice.between(-30, 50)};
        const Study study =
            runStudy(beside(smallMat(), {.name = "x", .points = {from, to}}), Accuracy::Normal, {}, &cache);
        double highest = 0;
        for (int i = 0; i <= 3000; ++i)
            highest = std::max(highest, study.faults[0].field.surfacePotential(along(from, to, i / 3000.0)));
        const Check& check = checkOf(study, "third_party");
        EXPECT_GE(check.value.value() * (1 + check.error), highest);
    }
}

TEST(ThirdParties, EachKindHasItsLimit) {
    // On this grid the touch voltage is under half the EPR, so F keeps its value of 2.
    const auto limitOf = [](Standard standard, ThirdPartyKind kind) {
        Design design = smallSource(standard, 100);
        design.conductors = {};
        design.grids = {rectangle(20, 20, 5)};
        return checkOf(runStudy(beside(design, {.name = "x", .kind = kind, .points = {{0, 50}}})),
                       "third_party")
            .limit.value();
    };
    EXPECT_EQ(limitOf(Standard::Uk, ThirdPartyKind::House), 466);
    EXPECT_EQ(limitOf(Standard::Uk, ThirdPartyKind::Telecom), 430);
    EXPECT_NEAR(limitOf(Standard::Uk, ThirdPartyKind::Pipeline), 233, 0.6);
    EXPECT_EQ(limitOf(Standard::En50522, ThirdPartyKind::LvEarth), 2 * 117);
    EXPECT_EQ(limitOf(Standard::En50522Of2022, ThirdPartyKind::LvEarth), 2 * 115);
    EXPECT_THAT(limitOf(Standard::Ieee80, ThirdPartyKind::House), within(1e-9, (1000 + 150) * 0.116));
}

TEST(ThirdParties, OneOverItsLimitFailsTheDesignAndNoEntryPassesItUnseen) {
    const Design site = loadedTo(smallMat(), 0.9);
    ThirdParty house{.name = "Mill House", .points = {{22, 10}}};
    ASSERT_EQ(runStudy(site).verdict, Verdict::Pass);
    EXPECT_EQ(runStudy(beside(site, house)).verdict, Verdict::Fail);
    for (const char* blank : {"  ", "None", "n/a", "-"}) {
        house.mitigation = blank;
        EXPECT_EQ(runStudy(beside(site, house)).verdict, Verdict::Fail) << blank;
    }

    const auto passesOn = [](const Design& design, const char* condition) {
        const Study study = runStudy(design);
        EXPECT_EQ(study.verdict, Verdict::Pass);
        EXPECT_THAT(idsOf(study.remarks.conditions), Contains(condition));
    };
    house.mitigation = "isolating transformer";
    passesOn(beside(site, house), "third_party_mitigated");
    house.mitigation.clear();
    Design byTable = beside(site, house);
    byTable.criteria->limitTables = {
        {.name = "a", .source = "b", .voltage = LimitedVoltage::House, .rows = {{1, 9000}}}};
    passesOn(byTable, "third_party_limit_raised");
    house.limit = 9000;
    passesOn(beside(site, house), "third_party_limit_raised");
}

TEST(ThirdParties, ACompanysTouchTableMayLowerAPipelinesLimitButNotRaiseIt) {
    Design design = beside(smallSource(Standard::Uk, 100),
                           {.name = "x", .kind = ThirdPartyKind::Pipeline, .points = {{0, 30}}});
    for (const auto& [inTable, expected] : {std::pair(100.0, 100.0), {900.0, 233.0}}) {
        design.criteria->limitTables = {{.name = "a", .source = "b", .rows = {{1, inTable}}}};
        EXPECT_NEAR(checkOf(runStudy(design), "third_party").limit.value(), expected, 0.6);
    }
}

TEST(ThirdParties, APipelineThroughAGardenIsTouchedInBareFeet) {
    Design design = beside(smallSource(Standard::Uk, 100),
                           {.name = "x", .kind = ThirdPartyKind::Pipeline, .points = {{-50, 30}, {50, 30}}});
    design.zones = {
        {.name = "Garden", .outline = cornersOf({{0, 20}, {9, 40}}), .footwear = Footwear::BareFeet}};
    EXPECT_NEAR(checkOf(runStudy(design), "third_party").limit.value(), 80, 0.6);
}

TEST(ThirdParties, AStrictTableAlsoBindsATypedLimitAndTheSitesOwnLvEarth) {
    Design design = beside(smallSource(Standard::Uk, 20),
                           {.name = "x", .kind = ThirdPartyKind::LvEarth, .points = {{0, 10}}, .limit = 200});
    design.criteria->limitTables = {
        {.name = "a", .source = "b", .voltage = LimitedVoltage::LvEarth, .rows = {{1, 20}}}};
    const Study study = runStudy(design);
    EXPECT_THAT(idsOf(study.remarks.conditions), Contains("third_party_limit_raised"));
    EXPECT_EQ(checkOf(study, "lv_combined").limit, 20);
}

TEST(LvSeparation, IsOneDistanceThatClearsTheWidestContour) {
    Design design = smallSource(Standard::Uk, 500);
    design.criteria->lowVoltage.factor = 1;
    design.faults.push_back({.name = "larger", .current = 1000, .duration = 1});
    const Study study = runStudy(design);
    const double radius = ofPointSource(1000, 233);
    const double given = lvSeparationOf(study).value().distance;
    EXPECT_GE(given, radius - 2);
    EXPECT_LE(given, radius - 2 + 1);
    EXPECT_THAT(study.conditions,
                Contains(HasSubstr("at least " + asLength(given).text() + " from the HV electrode")));
    EXPECT_EQ(lvSeparationOf(runStudy(risingTo(smallSource(Standard::Uk, 1), 500))).value().distance, 3);
    EXPECT_FALSE(lvSeparationOf(runStudy(smallSource(Standard::Uk, 10))));
}

TEST(Probes, GiveTouchAndStepAsWellAsPotential) {
    Design design = smallSource(Standard::Uk, 1000);
    design.probes = {{.name = "far", .at = {30, 0}}, {.name = "middle", .at = {0, 0}}};
    const Study study = runStudy(design);
    const FaultResult& fault = study.faults[0];
    EXPECT_THAT(fault.probeVoltages[0].touch, within(0.002, fault.epr - ofPointSource(1000, 30)));
    EXPECT_THAT(fault.probeVoltages[0].step.value(),
                within(0.02, ofPointSource(1000, 29) - ofPointSource(1000, 30)));
    EXPECT_FALSE(fault.probeVoltages[0].withinReach);
    EXPECT_TRUE(fault.probeVoltages[1].withinReach);
    EXPECT_NEAR(fault.probeVoltages[1].limits.touch.value(), 233, 0.6);
}

} // namespace earthmat::test
