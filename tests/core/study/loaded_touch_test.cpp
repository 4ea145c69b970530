#include "core/io/result_json.hpp"
#include "core/io/test_table.hpp"
#include "core/records/record_texts.hpp"
#include "tests/support/studies.hpp"

#include <nlohmann/json.hpp>

// Touch voltages read across 1 kΩ, as EN 50522 Annex H has them.

namespace earthmat::test {

using testing::ElementsAre;

namespace {

/// The test current is the fault's 100 A, so each reading scales to itself.
EarthTest touchRead(std::optional<double> open, std::optional<double> loaded, const char* date = "") {
    return {.method = TestMethod::Injection,
            .date = date,
            .injection = {.current = 100, .touches = {{"gate", Vec2{5, 5}, {open}, {loaded}}}}};
}

Study touchStudy(const Criteria& criteria, const std::vector<EarthTest>& tests,
                 const std::optional<Surfacing>& surface = {}) {
    Design design = smallMat();
    design.criteria = criteria;
    design.surface = surface;
    design.earthTests = tests;
    return runStudy(design);
}

const Criteria& ieee70() {
    static const Criteria criteria{.bodyKg = 70};
    return criteria;
}

} // namespace

TEST(RepeatedTouch, ClearsAReadingOnlyAtItsOwnPlaceAndNotWithZero) {
    const EarthTest bad = touchRead(900, {}, "2025-01-01");
    EarthTest later = touchRead(50, {}, "2026-01-01");
    EXPECT_EQ(touchStudy(ieee70(), {bad, later}).verdict, Verdict::Pass);
    later.injection.touches[0].at = Vec2{15, 5};
    EXPECT_EQ(touchStudy(ieee70(), {bad, later}).verdict, Verdict::Incomplete);
    EXPECT_EQ(touchStudy(ieee70(), {bad, touchRead(0, {}, "2026-01-01")}).verdict, Verdict::Incomplete);
    EXPECT_EQ(touchStudy(ieee70(), {touchRead(50, 0)}).verdict, Verdict::Incomplete);
}

TEST(HighReading, IsNotSilencedByInterference) {
    EarthTest test{.method = TestMethod::Injection, .injection = {.current = 100, .rise = {3000, {}, 200}}};
    const Study study = touchStudy(ieee70(), {test});
    EXPECT_FALSE(study.tests[0].measured);
    EXPECT_THAT(idsOf(study.remarks.obstacles), Contains("invalid_test_higher"));
}

TEST(HighReading, WithholdsThePassFromASiteThatItWouldMakeHot) {
    Design design = smallMat();
    design.criteria = Criteria{.standard = Standard::Uk, .footwear = FootwearWorn{}};
    design = risingTo(design, 410);
    for (const double rise : {420, 450}) {
        design.earthTests = {{.method = TestMethod::Injection,
                              .injection = {.current = design.faults[0].current, .rise = {rise}}}};
        EXPECT_EQ(runStudy(design).verdict, rise < 430 ? Verdict::Pass : Verdict::Incomplete);
    }
}

TEST(LoadedTouch, IsHeldToTheLimitOfTheBodyAlone) {
    // Table B.3 at 0.5 s; U0 of the UK's table; and IEEE 80's 1,000 Ω × 0.157/√t.
    for (const auto& [criteria, limit] : {std::pair(Criteria{.standard = Standard::En50522}, 220.0),
                                          {Criteria{.standard = Standard::Uk}, 135.0},
                                          {ieee70(), 157 / std::sqrt(0.5)}}) {
        const Study study = touchStudy(criteria, {touchRead(50, 40)});
        const MeasuredTouch& touch = study.tests[0].touches.at(0);
        EXPECT_THAT(touch.bodyLimit.value(), within(1e-9, limit));
        EXPECT_THAT(touch.acrossBody.value(), within(1e-9, 40));
        EXPECT_THAT(touch.footResistance.value(), within(1e-9, 250));
        EXPECT_EQ(study.verdict, Verdict::Pass);
    }
}

TEST(LoadedTouch, ShowsUpASurfaceLayerThatNoLongerInsulates) {
    const Surfacing stone{3000, 0.1};
    ASSERT_EQ(touchStudy(ieee70(), {touchRead(500, std::nullopt)}, stone).verdict, Verdict::Pass);
    EXPECT_EQ(touchStudy(ieee70(), {touchRead(500, 120)}, stone).verdict, Verdict::Pass);

    const EarthTest fouled = touchRead(500, 400, "2025-01-01");
    const Study study = touchStudy(ieee70(), {fouled}, stone);
    EXPECT_THAT(idsOf(study.remarks.obstacles), ElementsAre("loaded_touch_over_limit"));
    EXPECT_EQ(testTable(study).at(1).back(), "✘ touch voltage over limit");
    const nlohmann::json written = nlohmann::json::parse(writeResultJson(study));
    EXPECT_THAT(written["earth_tests"][0]["touches"][0]["across_1_kohm"]["foot_resistance"].get<double>(),
                within(1e-9, 250));

    EXPECT_EQ(touchStudy(ieee70(), {fouled, touchRead(500, std::nullopt, "2026-01-01")}, stone).verdict,
              Verdict::Incomplete);
    EXPECT_EQ(touchStudy(ieee70(), {fouled, touchRead(500, 120, "2026-01-01")}, stone).verdict,
              Verdict::Pass);
}

// At 0.5 s the UK allows 578 V in shoes on soil, with 150 Ω under the feet, and 753 V on 150 mm of stone.
TEST(LoadedTouch, CountsShoesButOnlyTheGroundThatWasMeasured) {
    const Criteria shod{.standard = Standard::Uk, .footwear = FootwearWorn{}};
    const Surfacing stone{3000, 0.15};
    const Study within578 = touchStudy(shod, {touchRead(570, 570 / 1.15)}, stone);
    ASSERT_THAT(within578.tests[0].touches.at(0).limit.value(), within(0.001, 753));
    EXPECT_THAT(within578.tests[0].touches[0].bodyLimit.value(), within(0.001, 578 / 1.15));
    EXPECT_EQ(within578.verdict, Verdict::Pass);
    EXPECT_EQ(touchStudy(shod, {touchRead(590, 590 / 1.15)}, stone).verdict, Verdict::Incomplete);
    EXPECT_EQ(touchStudy(shod, {touchRead(740, 740 / 2.0)}, stone).verdict, Verdict::Pass);
}

TEST(LoadedTouch, IsNotHeldToACompanysTableOfProspectiveVoltages) {
    Criteria criteria{.standard = Standard::En50522};
    criteria.limitTables = {{.name = "Ours", .source = "Rule 1", .rows = {{1, 900}}}};
    const Study study = touchStudy(criteria, {touchRead(500, 400)});
    EXPECT_THAT(study.tests[0].touches.at(0).limit.value(), within(1e-9, 900));
    EXPECT_THAT(idsOf(study.remarks.obstacles), ElementsAre("loaded_touch_over_limit"));
}

TEST(LoadedTouch, OnDryGroundDoesNotExcuseTheOpenCircuitReading) {
    for (const double loaded : {20.0, 0.01}) {
        const Study study = touchStudy(ieee70(), {touchRead(400, loaded)});
        EXPECT_THAT(idsOf(study.remarks.obstacles), ElementsAre("measured_touch_over_limit"));
        EXPECT_THAT(testSentences(study, 0), Contains(HasSubstr("may have been dry")));
    }
}

TEST(LoadedTouch, AloneOrHigherOrHalfReadWithholdsThePass) {
    EXPECT_THAT(touchStudy(ieee70(), {touchRead(std::nullopt, 20)}).missing,
                ElementsAre(HasSubstr("Enter the open-circuit reading too")));
    EXPECT_THAT(touchStudy(ieee70(), {touchRead(20, 60)}).missing,
                ElementsAre(HasSubstr("higher across 1 kΩ")));
    EarthTest half = touchRead(30, 20);
    half.injection.correction = NoiseCorrection::Beat;
    half.injection.touches[0].volts = {30, 28, 1};
    EXPECT_THAT(touchStudy(ieee70(), {half}).missing, ElementsAre(HasSubstr("cannot be assessed")));
    // Nor does one alone clear an earlier failure.
    EXPECT_THAT(idsOf(touchStudy(ieee70(), {touchRead(400, std::nullopt, "2025-01-01"),
                                            touchRead(std::nullopt, 20, "2026-01-01")})
                          .remarks.obstacles),
                Contains("measured_touch_over_limit"));
}

TEST(LoadedTouch, HasColumnsOnlyOnceItIsUsed) {
    EarthTest test = touchRead(30, std::nullopt);
    EXPECT_EQ(testHeadings(test, Units::Metric).size(), 4);
    setTestCell(test, 0, 4, "25", Units::Metric);
    EXPECT_EQ(test.injection.touches[0].loaded.first, 25);
    EXPECT_EQ(testHeadings(test, Units::Metric).size(), 5);
    test.injection.correction = NoiseCorrection::Beat;
    setTestCell(test, 0, 4, "28", Units::Metric);
    setTestCell(test, 0, 8, "1", Units::Metric);
    EXPECT_EQ(testHeadings(test, Units::Metric).size(), 9);
    EXPECT_EQ(testCells(test, Units::Metric).at(0).mid(3).join('|').toStdString(), "30|28||25||1");
}

} // namespace earthmat::test
