#include "core/io/result_json.hpp"
#include "core/records/field_tests.hpp"
#include "core/records/record_texts.hpp"
#include "tests/support/power_networks.hpp"

#include <nlohmann/json.hpp>

// Tests of a live site, and the choice of the method that gives a test's result.

namespace earthmat::test {

using testing::ElementsAre;

namespace {

/// With three probes of 100 Ω, far apart.
EarthTest starDeltaReading(double ohms, std::optional<bool> wiresConnected, const char* date = "") {
    return {.method = TestMethod::StarDelta,
            .date = date,
            .pairs = {100 + ohms, 100 + ohms, 100 + ohms, 200, 200, 200},
            .wiresConnected = wiresConnected};
}

double smallMatOhms() {
    return runStudy(smallMat()).solution()->resistance();
}

/// Towers that leave the grid 40 % of the current, with touch at this share of its limit.
Design withTowers(double share) {
    Design design = smallMat();
    design.parallelPaths = {{"Towers", smallMatOhms() / 1.5}};
    return loadedTo(design, share);
}

Study studyWith(Design design, const std::vector<EarthTest>& tests) {
    design.earthTests = tests;
    return runStudy(design);
}

/// The curve of a hemisphere of this resistance in 100 Ω·m, whose centre is `behind` the test point.
EarthTest hemisphereCurve(double ohms, double behind, double currentProbe) {
    EarthTest test{currentProbe};
    for (int tenth = 1; tenth < 10; ++tenth) {
        const double at = currentProbe * tenth / 10;
        test.readings.push_back(
            {at, ohms + 100 / (2 * std::numbers::pi) *
                            (1 / (currentProbe - at) - 1 / (at + behind) - 1 / (currentProbe + behind))});
    }
    return test;
}

} // namespace

TEST(EarthWires, ALiveSiteIsComparedWithItsCombinedImpedance) {
    const Design design = withTowers(0.9);
    const double grid = smallMatOhms();
    const Study right = studyWith(design, {starDeltaReading(0.4 * grid, true)});
    EXPECT_TRUE(right.tests[0].combined);
    EXPECT_THAT(right.tests[0].designed.value(), within(1e-9, 0.4 * grid));
    EXPECT_EQ(right.tests[0].agreement, Agreement::Agrees);
    EXPECT_EQ(right.verdict, Verdict::Pass);

    const Study high = studyWith(design, {starDeltaReading(grid, true)});
    EXPECT_EQ(high.tests[0].agreement, Agreement::Higher);
    EXPECT_EQ(high.verdict, Verdict::Incomplete);
    EXPECT_THAT(high.missing, ElementsAre(HasSubstr("combined impedance")));

    const Study alone = studyWith(design, {starDeltaReading(grid, false)});
    EXPECT_FALSE(alone.tests[0].combined);
    EXPECT_EQ(alone.tests[0].agreement, Agreement::Agrees);
    EXPECT_EQ(alone.verdict, Verdict::Pass);
}

TEST(EarthWires, NotSayingIsNeverBetterThanSayingTheyWereConnected) {
    Design split = smallMat();
    split.faults[0].splitFactor = 0.4;
    Design bonded = smallMat();
    bonded.faults[0].feeds = {{"Cable", 100, 1, 0, Screening{{0.0003, 0.03}, 0.03, BondedRun{}}}};
    const double grid = smallMatOhms();
    for (const Design& start : {withTowers(0.9), loadedTo(split, 0.9), bonded, suppliedBy(towerLine(9000))}) {
        Design design = start;
        const double growth = 0.9 / runStudy(design).faults[0].touch.utilisation().value();
        for (Infeed& feed : design.faults[0].feeds)
            feed.current *= growth;
        for (NetworkInfeed& infeed : design.faults[0].infeeds)
            infeed = {infeed.source, 1000 * growth};
        ASSERT_EQ(runStudy(design).verdict, Verdict::Pass);
        EXPECT_EQ(studyWith(design, {starDeltaReading(grid, true)}).verdict, Verdict::Incomplete);
        const Study unsaid = studyWith(design, {starDeltaReading(grid, std::nullopt)});
        EXPECT_EQ(unsaid.tests[0].agreement, Agreement::Unknown);
        EXPECT_THAT(idsOf(unsaid.remarks.obstacles), ElementsAre("test_wires_not_stated"));
        EXPECT_EQ(testTable(unsaid).at(1).back(), "⚠ in doubt");
    }
}

TEST(EarthWires, NotSayingIsAConditionWhereThereIsMarginAndNothingWhereThereAreNoWires) {
    const EarthTest unsaid = starDeltaReading(smallMatOhms(), std::nullopt);
    const Study roomy = studyWith(withTowers(0.2), {unsaid});
    EXPECT_EQ(roomy.verdict, Verdict::Pass);
    EXPECT_THAT(idsOf(roomy.remarks.conditions), Contains("test_wires_not_stated"));

    const Design plain = loadedTo(smallMat(), 0.9);
    const Study simple = studyWith(plain, {unsaid});
    EXPECT_EQ(simple.tests[0].agreement, Agreement::Agrees);
    EXPECT_EQ(simple.conditions, runStudy(plain).conditions);
    EXPECT_THAT(testSentences(simple, 0), IsEmpty());
}

TEST(EarthWires, ABondedRunIsInParallelWithTheGrid) {
    Design design = smallMat();
    design.faults[0].feeds = {{"Cable", 100, 1, 0, Screening{{0.0003, 0.03}, 0.03, BondedRun{1000, 1}}}};
    const std::complex<double> run = 1000.0 * (0.0003 + carson(0.03)) + 1.0;
    EXPECT_THAT(studyWith(design, {starDeltaReading(1, true)}).tests[0].designed.value(),
                within(1e-6, std::abs(1.0 / (1 / smallMatOhms() + 1.0 / run))));
}

TEST(EarthWires, ALaterTestOfTheGridAloneDoesNotClearTheWires) {
    const Design design = withTowers(0.9);
    const double grid = smallMatOhms();
    for (const std::optional<bool> said : {std::optional(true), std::optional<bool>()}) {
        const EarthTest high = starDeltaReading(grid, said, "2025-01-01");
        EXPECT_EQ(studyWith(design, {high, starDeltaReading(grid, false, "2026-01-01")}).verdict,
                  Verdict::Incomplete);
        EXPECT_EQ(studyWith(design, {high, starDeltaReading(0.4 * grid, true, "2026-01-01")}).verdict,
                  Verdict::Pass);
    }
}

// A site that is just as designed must scale back to the design's own figures, however it was tested.
TEST(EarthWires, InjectedReadingsAreScaledByTheCurrentThatTheTestShares) {
    Design split = smallMat();
    split.faults[0].splitFactor = 0.4;
    const double grid = smallMatOhms();
    for (const Design& design : {withTowers(0.9), split})
        for (const bool connected : {true, false}) {
            const FaultResult fault = runStudy(design).faults[0];
            const double inGrid = connected ? 0.4 * 50 : 50;
            const double touch = fault.touch.value.value() * inGrid / fault.gridCurrent;
            const TestResult result =
                studyWith(design, {{.method = TestMethod::Injection,
                                    .injection = {.current = 50,
                                                  .rise = {inGrid * grid},
                                                  .touches = {{"corner", fault.touch.at, {touch}}}},
                                    .wiresConnected = connected}})
                    .tests[0];
            EXPECT_EQ(result.agreement, Agreement::Agrees);
            EXPECT_THAT(result.scaledRise.value(), within(1e-9, fault.epr));
            EXPECT_THAT(result.touches.at(0).measured, within(1e-9, fault.touch.value.value()));
        }
}

TEST(EarthWires, ASplitFactorThatTheTestLineShowsToBeInductionDividesNothing) {
    Design design = smallMat();
    design.faults[0].splitFactor = 0.7;
    const double grid = smallMatOhms();
    const Study study = studyWith(design, {{.method = TestMethod::Injection,
                                            .injection = {50, 0.7, NoiseCorrection::None, {35 * grid}}}});
    EXPECT_THAT(study.tests[0].designed.value(), within(1e-9, grid));
    EXPECT_THAT(study.tests[0].scaledRise.value(), within(1e-9, 70 * grid));
}

// Far from a rod its field is a point's. If it takes the share k of the current, the true reading is where
// 1/(c − x) = k/x + k/c, which for k = 0.5 is at (√2 − 1)·c.
TEST(EarthWires, MoveThePlannedPositionTowardTheGrid) {
    Design design{.soil = uniformSoil(100), .rods = {{}}};
    const double rod = runStudy(design).solution()->resistance();
    design.parallelPaths = {{"Sheath", rod}};
    EarthTest test{.currentProbe = 400, .route = LeadRoute{}, .wiresConnected = true};
    for (int tenth = 1; tenth < 10; ++tenth) {
        const double at = 40.0 * tenth;
        test.readings.push_back(
            {at, rod / 2 + 100 / (2 * std::numbers::pi) * (1 / (400 - at) - 0.5 / at - 0.5 / 400)});
    }
    const TestResult result = studyWith(design, {test}).tests[0];
    EXPECT_NEAR(result.forecast.value().trueDistance.value(), 400 * (std::sqrt(2) - 1), 0.5);
    EXPECT_EQ(result.findings.at(result.used.value()).key, "forecast");
    EXPECT_THAT(result.measured.value(), within(1e-4, rod / 2));

    // The position rests on the sheath, but must not hide that the sheath is broken.
    test.readings = hemisphereCurve(rod, 0, 400).readings;
    EXPECT_EQ(studyWith(design, {test}).tests[0].agreement, Agreement::Higher);
}

TEST(EarthWires, CurvesWithAndWithoutThemAreNotIntersected) {
    Design design;
    design.earthTests = {hemisphereCurve(2, 10, 60), hemisphereCurve(2, 10, 90), hemisphereCurve(1, 10, 120)};
    design.earthTests[2].wiresConnected = true;
    EXPECT_EQ(curvesWith(design, design.earthTests[0]).size(), 2);
}

TEST(ChosenMethod, GivesTheResultAndIsNamed) {
    const double grid = smallMatOhms();
    EarthTest test = hemisphereCurve(grid, 10, 200);
    test.resultFrom = "slope";
    test.instrument = "Tester 7";
    const Study study = studyWith(smallMat(), {test});
    EXPECT_THAT(study.tests[0].measured.value(), within(0.002, grid));
    EXPECT_EQ(study.tests[0].agreement, Agreement::Agrees);
    EXPECT_EQ(study.warnings, runStudy(smallMat()).warnings);
    EXPECT_THAT(testSentences(study, 0), Contains(HasSubstr("“Slope method”, which the engineer chose")));
    const nlohmann::json written = nlohmann::json::parse(writeResultJson(study))["earth_tests"][0];
    EXPECT_EQ(written["result_from"], "slope");
    EXPECT_EQ(written["instrument"], "Tester 7");
    EXPECT_EQ(written["combined"], false);
    EXPECT_TRUE(written["wires_connected"].is_null());
}

TEST(ChosenMethod, ThatGivesNoFigureLeavesTheFirstValidOneToSpeak) {
    const Design design = loadedTo(smallMat(), 0.9);
    EarthTest test = hemisphereCurve(2 * smallMatOhms(), 10, 200);
    // There is no route, there is no second curve, and there is no such method.
    for (const char* key : {"forecast", "intersecting", "slop"}) {
        test.resultFrom = key;
        const Study study = studyWith(design, {test});
        EXPECT_EQ(study.tests[0].findings.at(study.tests[0].used.value()).key, "618");
        EXPECT_EQ(study.verdict, Verdict::Incomplete);
        EXPECT_THAT(idsOf(study.remarks.warnings), Contains("chosen_method_gives_nothing"));
    }
}

TEST(ChosenMethod, ThatReadsLowerCannotLiftAnObstacle) {
    const double grid = smallMatOhms();
    // Two plateaus: the flatter is at the design's figure, and the other, around 61.8 %, is 30 % higher.
    EarthTest test{200};
    for (int percent = 30; percent <= 75; percent += 2)
        test.readings.push_back({2.0 * percent, grid * (percent <= 50 ? 1 : 1.24 + 0.001 * percent)});
    test.resultFrom = "plateau";
    const Study study = studyWith(loadedTo(smallMat(), 0.9), {test});
    EXPECT_THAT(study.tests[0].measured.value(), within(1e-9, grid));
    EXPECT_EQ(study.tests[0].agreement, Agreement::Unknown);
    EXPECT_THAT(study.missing, ElementsAre(HasSubstr("by the method “61.8 % rule”")));
    EXPECT_THAT(idsOf(study.remarks.warnings), Contains("chosen_method_reads_lower"));
}

TEST(ChosenMethod, ThatIsNotValidConfirmsNothingAndClearsNoEarlierTest) {
    const Design design = loadedTo(smallMat(), 0.9);
    const double grid = smallMatOhms();
    // The current probe is far too near a grid of 20 m.
    EarthTest near{.currentProbe = 30,
                   .readings = {{15, grid}, {18, grid}, {21, grid}, {24, grid}},
                   .date = "2026-01-01",
                   .resultFrom = "618"};
    const Study study = studyWith(design, {near, starDeltaReading(2 * grid, std::nullopt, "2025-01-01")});
    EXPECT_THAT(study.tests[0].measured.value(), within(1e-9, grid));
    EXPECT_EQ(study.tests[0].agreement, Agreement::Unknown);
    EXPECT_THAT(testTable(study).at(1), Contains(HasSubstr("not valid")));
    EXPECT_THAT(idsOf(study.remarks.warnings), Contains("chosen_method_not_valid"));
    EXPECT_EQ(study.verdict, Verdict::Incomplete);

    for (EarthTestReading& reading : near.readings)
        reading.resistance = 2 * grid;
    EXPECT_EQ(studyWith(design, {near}).verdict, Verdict::Incomplete);
}

} // namespace earthmat::test
