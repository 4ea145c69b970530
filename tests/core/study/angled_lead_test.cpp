#include "core/base/isometry.hpp"
#include "core/records/field_tests.hpp"
#include "core/standards/fall_of_potential.hpp"
#include "tests/support/studies.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

/// Around a hemisphere of 2 Ω in soil of 100 Ω·m.
EarthTest hemisphereTest(double currentProbe, double leadAngle) {
    EarthTest test{.currentProbe = currentProbe, .leadAngle = leadAngle};
    for (int tenth = 2; tenth <= 12; ++tenth) {
        const double place = currentProbe * tenth / 10;
        const double apart = distance(place * headingInDegrees(leadAngle), Vec2{currentProbe, 0});
        test.readings.push_back(
            {place, 2 - 50 / std::numbers::pi * (1 / currentProbe + 1 / place - 1 / apart)});
    }
    return test;
}

} // namespace

TEST(AngledLeads, GiveAHemispheresResistanceAtAnyAngle) {
    for (const double angle : {30, 45, 90, -90, 135, 180}) {
        const TestFinding finding =
            angledLeadOf(PotentialCurve(hemisphereTest(200, angle)), 0, Units::Metric);
        EXPECT_THAT(finding.resistance.value(), within(1e-9, 2)) << angle;
        EXPECT_TRUE(finding.valid) << finding.note;
    }
    EXPECT_THAT(angledLeadOf(PotentialCurve(hemisphereTest(45, 180)), 0, Units::Metric).note,
                HasSubstr("more than 10 %"));
    EarthTest rough = hemisphereTest(200, 90);
    *rough.readings[5].resistance *= 1.06;
    EXPECT_FALSE(angledLeadOf(PotentialCurve(rough), 0, Units::Metric).valid);
}

// These are the accuracies that docs/tests-on-site.md states.
TEST(AngledLeads, RecoverTheSolversResistanceAndNoRuleForProbesInLineIsApplied) {
    const Soil overRock{{{50, 10}, {500}}};
    for (const Soil& soil : {uniformSoil(100), Soil{{{400, 5}, {60}}}, overRock})
        for (const double angle : {90, 180}) {
            Design design{.soil = soil, .grids = {rectangle(40, 30, 10)}};
            design.earthTests = {{.currentProbe = 400, .route = LeadRoute{{40, 30}, 0}, .leadAngle = angle}};
            const Study planned = runStudy(design);
            const std::vector<Vec2>& curve = planned.tests.at(0).forecast.value().curve;
            for (std::size_t i = 18; i < curve.size(); i += 20)
                design.earthTests[0].readings.push_back({curve[i].x, curve[i].y});
            const TestResult result = runStudy(design).tests.at(0);
            ASSERT_EQ(result.findings.size(), 1U);
            EXPECT_EQ(result.findings[0].valid, soil != overRock) << result.findings[0].note;
            EXPECT_THAT(result.findings[0].resistance.value(),
                        within(soil == overRock ? 0.05 : 0.02, planned.solution()->resistance()))
                << angle;
            EXPECT_LT(curve.back().y, planned.solution()->resistance());
        }
}

} // namespace earthmat::test
