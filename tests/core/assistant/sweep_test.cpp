#include "core/assistant/sweep.hpp"
#include "tests/support/studies.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

double valueAt(const SweepPoint& point, const std::string& key) {
    const SweptResult* result = point.result(key);
    return result != nullptr ? result->value.value : NAN;
}

Design matWithEveryInput() {
    Design design = smallMat();
    design.rods = {{.at = {0, 0}}, {.at = {10, 10}}};
    design.surface = Surfacing{};
    design.seasons = {{"dry", 0.3, 3}};
    assignIds(design);
    return design;
}

} // namespace

// By IEEE 80 a voltage goes with the current, and its limit with 1/√t.
TEST(Sweeps, OfAFaultFollowTheFormulas) {
    const Design design = loadedTo(smallMat(), 0.8);
    const double current = design.faults[0].current;
    const SweepResult byCurrent = runSweep(design, {SweptInput::Current, current / 2, 2 * current, 4});
    for (const SweepPoint& point : byCurrent.points) {
        EXPECT_THAT(valueAt(point, "touch") / point.result("touch")->limit.value(),
                    within(1e-6, 0.8 * point.input / current));
        EXPECT_EQ(point.verdict, point.input < 1.25 * current ? Verdict::Pass : Verdict::Fail);
    }
    EXPECT_THAT(byCurrent.account().text(),
                HasSubstr("passes at " + asCurrent(current / 2).text() + " to " + asCurrent(current).text()));
    for (const SweepPoint& point : runSweep(design, {SweptInput::Duration, 0.2, 1, 3}).points)
        EXPECT_THAT(point.result("touch")->limit.value(),
                    within(1e-6, 1150 * 0.157 / std::sqrt(point.input)));
}

// Dwight's formula for a rod from the surface.
TEST(Sweeps, OfARodsLengthFollowItsFormula) {
    Design design = smallMat();
    design.grids = {};
    design.rods = {{.top = 0}};
    for (const SweepPoint& point : runSweep(design, {SweptInput::RodLength, 2, 8, 3}).points)
        EXPECT_THAT(valueAt(point, "resistance"), within(0.015, 100 / (2 * std::numbers::pi * point.input) *
                                                                    (std::log(4 * point.input / 0.008) - 1)));
}

TEST(Sweeps, OfTheSpacingGiveWhatThatGridDoes) {
    Design drawn = smallMat();
    drawn.grids = {rectangle(20, 20, 5)};
    const SweepPoint point = runSweep(exploded(smallMat()), {SweptInput::Spacing, 5, 20, 2}).points.at(0);
    EXPECT_THAT(valueAt(point, "touch"), within(0.002, runStudy(drawn).faults[0].touch.value.value()));
    EXPECT_THAT(valueAt(point, "cost"), within(1e-9, 200));
}

TEST(Sweeps, EachInputIsSetToWhatIsAskedAndLeavesNothingLoose) {
    const Design design = matWithEveryInput();
    for (const SweptInputFacts& facts : sweptInputs) {
        const Sweep sweep = usualSweep(design, facts.value);
        checkSweep(sweep, "");
        const double value = facts.value == SweptInput::Spacing ? 4 : sweep.to;
        const Design swept = sweptTo(design, sweep, value);
        EXPECT_THAT(presentValueOf(swept, sweep), within(0.03, value)) << facts.key;
        EXPECT_THAT(loosePieces(buildNetwork(wiresOf(swept))), IsEmpty()) << facts.key;
    }
}

TEST(Sweeps, SayWhatTheDesignLacks) {
    const auto obstacleOf = [](const Sweep& sweep) { return runSweep(smallMat(), sweep).account().text(); };
    EXPECT_THAT(obstacleOf({SweptInput::RodLength, 1, 2}), HasSubstr("no new rod"));
    EXPECT_THAT(obstacleOf({SweptInput::SurfaceThickness, 0.1, 0.2}), HasSubstr("no surface layer"));
    EXPECT_THAT(obstacleOf({.input = SweptInput::Current, .from = 1, .to = 2, .subject = "gone"}),
                HasSubstr("“gone”"));
    EXPECT_THAT(obstacleOf({SweptInput::Current, 1, 2, 2, "nonsense"}),
                HasSubstr("no result with the key “nonsense”"));
    EXPECT_THAT(refusal([] { runSweep(smallMat(), {SweptInput::SplitFactor, 0.5, 2}); }), HasSubstr("to"));
    EXPECT_THAT(refusal([] {
                    runSweep(smallMat(), {SweptInput::Current, 5, 2});
                }),
                HasSubstr("higher value"));
}

} // namespace earthmat::test
