#include "core/assessment/standing.hpp"
#include "core/io/design_json.hpp"
#include "core/model/stages.hpp"
#include "core/results/measures_relied_on.hpp"
#include "tests/support/plant.hpp"
#include "tests/support/studies.hpp"

namespace earthmat::test {

namespace {

/// Chippings to 1.5 m beyond the grid, and a bonded fence 4 m beyond it. The fault lasts 1 s.
Design shodSite(Standard standard = Standard::Uk) {
    Design design = smallMat();
    design.criteria = Criteria{.standard = standard, .footwear = FootwearWorn{}};
    design.faults[0].current = 20;
    design.faults[0].duration = 1;
    design.surface = Surfacing{3000, 0.15, 1.5};
    design.fences = {fenceAround({{-4, -4}, {24, 24}})};
    assignIds(design);
    return design;
}

double touchLimitAt(const Study& study, Vec2 at) {
    return study.faults[0].limitsOn(study.response->ground.cover.footingAt(at, at)).touch.value();
}

std::string reliedOn(const Design& design) {
    return say(sentences(measuresReliedOn(design)));
}

constexpr Vec2 onChippings{5, 5};
constexpr Vec2 insideFence{-3, 10};
constexpr Vec2 outsideFence{-5, 10};

} // namespace

TEST(Footwear, UkPeopleWearShoesOffTheChippingsAndOutsideTheFence) {
    const Study study = runStudy(shodSite());
    EXPECT_NEAR(touchLimitAt(study, onChippings), 298, 0.6);
    EXPECT_NEAR(touchLimitAt(study, insideFence), 233, 0.6);
    EXPECT_NEAR(checkOf(study, "touch_fence_bare").limit.value(), 233, 0.6);
    EXPECT_THAT(checkOf(study, "touch_fence_bare").title, HasSubstr("shoes on soil"));
    EXPECT_THAT(checkOf(study, "touch_surfaced").title, HasSubstr("shoes on 150 mm chippings"));
    EXPECT_THAT(idsOf(study.remarks.conditions), Not(Contains("resistance_not_earned")));
}

TEST(Footwear, StaffKeepTheirShoesInsideTheFenceWhenThePublicAreBarefoot) {
    Design design = shodSite();
    design.criteria->footwear->byPublic = Footwear::BareFeet;
    const Study study = runStudy(design);
    EXPECT_NEAR(touchLimitAt(study, onChippings), 298, 0.6);
    EXPECT_NEAR(checkOf(study, "touch_fence_inside_compound").limit.value(), 233, 0.6);
    EXPECT_NEAR(checkOf(study, "touch_fence_bare").limit.value(), 80, 0.6);
    std::set<std::string> titles;
    for (const Check& check : study.faults[0].checks)
        EXPECT_TRUE(titles.insert(check.title).second) << check.title;
}

TEST(Footwear, OpeningOrDeletingTheFenceLetsThePublicIn) {
    Design design = shodSite();
    design.criteria->footwear->byPublic = Footwear::BareFeet;
    design.fences.edit([](std::vector<Fence>& fences) { fences[0].points.pop_back(); });
    for (int round = 0; round < 2; ++round, design.fences = {}) {
        const Study study = runStudy(design);
        EXPECT_NEAR(touchLimitAt(study, onChippings), 80, 0.6);
        EXPECT_THAT(idsOf(study.remarks.warnings), Contains("no_compound"));
    }
}

TEST(Footwear, AZoneHasItsOwnFootwearAndFloor) {
    Design design = shodSite();
    design.zones = {{.name = "Garden",
                     .outline = cornersOf({{-15, 0}, {-4.2, 20}}),
                     .access = Access::Public,
                     .footwear = Footwear::BareFeet},
                    {.name = "Switchroom", .outline = cornersOf({{2, 2}, {8, 8}}), .dryConcrete = true},
                    {.name = "Road", .outline = cornersOf({{12, 2}, {18, 8}})}};
    const Study study = runStudy(design);
    EXPECT_NEAR(touchLimitAt(study, outsideFence), 80, 0.6);
    EXPECT_NEAR(touchLimitAt(study, {5, 5}), 298, 0.6);
    EXPECT_NEAR(touchLimitAt(study, {15, 5}), 233, 0.6);
    EXPECT_THAT(reliedOn(study.design), HasSubstr("“Switchroom”, the concrete floor stays dry"));
}

TEST(Footwear, ConcreteIsStoodOnByWhoeverMayBeThere) {
    Design design = with(shodSite(), {.slabs = {slabOver({{3, 3}, {7, 7}})}});
    design.criteria->footwear->byPublic = Footwear::BareFeet;
    EXPECT_NEAR(touchLimitAt(runStudy(design), {5, 5}), 233, 0.6);
    design.fences = {};
    EXPECT_NEAR(touchLimitAt(runStudy(design), {5, 5}), 80, 0.6);
}

// Curves 2 and 3 of Figure B.2, and IEEE 80's Cs for the layer.
TEST(Footwear, EnAddsOneAndAHalfTimesTheResistivityUnderfoot) {
    Design design = shodSite(Standard::En50522);
    design.soil = uniformSoil(500);
    EXPECT_EQ(standingOn(design, barePatch).additionalResistance, 1750);
    const double derating = 1 - 0.09 * (1 - 500.0 / 3000) / (2 * 0.15 + 0.09);
    EXPECT_NEAR(standingOn(design, surfacedPatch).additionalResistance, 1000 + 1.5 * derating * 3000, 1);
    EXPECT_EQ(standingFarAway(design).additionalResistance, 1000);
    design.criteria->footwear->byPublic = Footwear::BareFeet;
    EXPECT_EQ(standingOn(design, barePatch).additionalResistance, 750);
    design.surface = Surfacing{20, 0.3, 10};
    EXPECT_LT(standingOn(design, barePatch).additionalResistance, 100)
        << "the wet layer runs on past the fence";
}

TEST(Footwear, BetterShoesThanTheStandardsAreACondition) {
    Design design = shodSite();
    design.criteria->footwear->publicShoes = 250;
    EXPECT_EQ(standingOn(design, barePatch).additionalResistance, 400);
    EXPECT_THAT(idsOf(runStudy(design).remarks.conditions), Not(Contains("special_footwear")));
    design.criteria->footwear->staffShoes = 20000;
    EXPECT_THAT(idsOf(runStudy(design).remarks.conditions), Contains("special_footwear"));
}

TEST(Footwear, SurfacingThatEarnsNothingIsNotReliedOn) {
    Design design = shodSite();
    EXPECT_THAT(reliedOn(design),
                AllOf(HasSubstr("surface layer"), HasSubstr("shoes for staff and the public")));
    design.surface->thickness = 0.05;
    EXPECT_THAT(reliedOn(design), Not(HasSubstr("surface layer")));
    EXPECT_THAT(idsOf(runStudy(design).remarks.warnings), Contains("surface_layer_earns_nothing"));
    design.surface->thickness = 0.15;
    for (const double typed : {0, 2150, 3000}) {
        design.criteria = Criteria{.standard = Standard::Uk, .additionalResistance = typed};
        EXPECT_EQ(reliedOn(design).find("The surface layer") != std::string::npos, typed == 3000);
    }
    design.criteria = Criteria{};
    EXPECT_THAT(reliedOn(design), HasSubstr("surface layer"));
    design.surface->resistivity = 50;
    EXPECT_THAT(reliedOn(design), Not(HasSubstr("surface layer")));
}

TEST(Footwear, AVersion1FileKeepsItsLimits) {
    Design design = shodSite();
    design.criteria = Criteria{.standard = Standard::Uk, .additionalResistance = 2500};
    design.fences = {fenceAround({{-1, -1}, {21, 21}}, "fence")};
    std::string text = writeDesignJson(design);
    EXPECT_EQ(checkOf(runStudy(readDesignJson(text)), "hand_to_plant").limit, 161);
    text.replace(text.find(R"("version": 2)"), 12, R"("version": 1)");
    const Study old = runStudy(readDesignJson(text));
    EXPECT_EQ(checkOf(old, "hand_to_plant").limit, 68);
    EXPECT_EQ(touchLimitAt(old, outsideFence), 68);
    EXPECT_NEAR(touchLimitAt(old, onChippings), 259, 0.6);
}

TEST(Footwear, AFailureForWantOfShoesSaysSo) {
    Design design = smallMat();
    design.criteria = Criteria{Standard::Uk};
    EXPECT_THAT(idsOf(runStudy(loadedTo(design, 1.5)).remarks.warnings), Contains("taken_as_barefoot"));
    EXPECT_THAT(idsOf(runStudy(loadedTo(design, 9)).remarks.warnings), Not(Contains("taken_as_barefoot")));
}

TEST(OwnLimitsInAStudy, DecideTheVerdictAndNeverPassUnseen) {
    Design design = loadedTo(smallMat(), 1.2);
    const double touch = runStudy(design).faults[0].touch.value.value();
    design.criteria->limitTables = {
        {.name = "Rule 7", .source = "Policy, issue 3", .rows = {{1, 10 * touch}}}};
    Study study = runStudy(design);
    EXPECT_EQ(study.verdict, Verdict::Pass);
    EXPECT_EQ(study.faults[0].touch.clause, "Rule 7");
    EXPECT_THAT(idsOf(study.remarks.conditions), Contains("rests_on_own_limits"));

    const auto obstaclesWith = [&](const LimitTable& table) {
        design.criteria->limitTables = {table};
        return idsOf(runStudy(design).remarks.obstacles);
    };
    EXPECT_THAT(obstaclesWith({.name = "a", .rows = {{1, 10 * touch}}}), Contains("limit_table_unsourced"));
    EXPECT_THAT(obstaclesWith({.name = "a", .source = "b", .rows = {{0.2, 10 * touch}}}),
                Contains("limit_table_too_short"));
    EXPECT_THAT(obstaclesWith({.name = "a", .source = "b"}), Contains("limit_table_empty"));

    design = loadedTo(smallMat(), 0.5);
    design.criteria->limitTables = {{.name = "Strict", .source = "b", .rows = {{1, touch / 3}}}};
    EXPECT_EQ(runStudy(design).verdict, Verdict::Fail);
}

TEST(OwnLimitsInAStudy, AStrictTableIsNotLostWithTheFenceOrToADustingOfStone) {
    Design design = shodSite();
    design.criteria->limitTables = {
        {.name = "a", .source = "b", .people = LimitedPeople::Staff, .rows = {{1, 50}}}};
    EXPECT_EQ(touchLimitAt(runStudy(design), outsideFence), 50);
    design.fences = {};
    EXPECT_EQ(touchLimitAt(runStudy(design), onChippings), 50);
    design.criteria->limitTables[0].ground = LimitedGround::Unsurfaced;
    design.surface->thickness = 0.02;
    EXPECT_EQ(touchLimitAt(runStudy(design), onChippings), 50);
    design.criteria->limitTables[0].ground = LimitedGround::SurfaceLayer;
    EXPECT_THAT(idsOf(runStudy(design).remarks.conditions), Contains("limit_table_unused"));
    design.criteria->limitTables = {{.name = "a", .source = "b", .rows = {{100, 700}, {1000, 100}}}};
    EXPECT_THAT(idsOf(runStudy(design).remarks.obstacles), Contains("limit_table_starts_late"));
}

TEST(Footwear, ADryFloorCountsBeforeTheWorksOnlyIfItIsAlreadyLaid) {
    Design design = shodSite();
    design.stage = Stage::Today;
    for (const bool exists : {false, true}) {
        design.zones = {{.name = "Room",
                         .outline = cornersOf({{2, 2}, {8, 8}}),
                         .surfaceExists = exists,
                         .dryConcrete = true}};
        EXPECT_EQ(standingOn(atStage(design), firstZonePatch).additionalResistance, exists ? 3000 : 2150);
    }
}

TEST(OwnLimitsInAStudy, ATableForStaffEndsAtTheFence) {
    Design design = shodSite(Standard::Ieee80);
    design.criteria->limitTables = {
        {.name = "Staff", .source = "b", .people = LimitedPeople::Staff, .rows = {{1, 900}}}};
    const Study study = runStudy(design);
    EXPECT_EQ(touchLimitAt(study, onChippings), 900);
    EXPECT_EQ(touchLimitAt(study, insideFence), 900);
    EXPECT_THAT(touchLimitAt(study, outsideFence), within(1e-9, (1000 + 1.5 * 100) * 0.116));
}

} // namespace earthmat::test
