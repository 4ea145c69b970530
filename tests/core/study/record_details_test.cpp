#include "core/editing/alternatives.hpp"
#include "core/io/design_json.hpp"
#include "core/io/result_json.hpp"
#include "core/records/record_texts.hpp"
#include "core/records/risks.hpp"
#include "tests/support/studies.hpp"

#include <nlohmann/json.hpp>

namespace earthmat::test {

namespace {

BodyCurrent ukBodyCurrent(double volts, double duration, double footwear) {
    Design design = smallMat();
    design.criteria = Criteria{.standard = Standard::Uk};
    design.risks = {{.voltage = volts, .duration = duration, .footwear = footwear}};
    return runStudy(design).risks.at(0).shock.value().current;
}

} // namespace

// The annex reads the body's resistance at the voltage across it only in case study 4.
TEST(AnnexNbUnderUk, CaseStudy4IsReproduced) {
    const BodyCurrent current = ukBodyCurrent(590, 1, 250);
    EXPECT_NEAR(current.amperes, 0.76, 0.005);
    EXPECT_THAT(current.bodyResistance, within(0.005, 525));
}

// The annex takes 431 Ω, the figure for 700 V and more, but only 320 V is across the body. There the UK's
// table has 550 Ω and 581.3 mA.
TEST(AnnexNbUnderUk, CaseStudy1IsReproducedToTheOneFigurePrinted) {
    const BodyCurrent current = ukBodyCurrent(2150, 0.2, 3150);
    EXPECT_NEAR(current.amperes, 0.6, 0.05);
    EXPECT_THAT(current.bodyResistance, within(0.002, 550));
    EXPECT_THAT(current.amperes, within(0.001, 2150.0 / (550 + 3150)));
}

// The annex takes 487 Ω. With about 650 V across the body, the figure lies between that and 431 Ω.
TEST(AnnexNbUnderUk, CaseStudy5IsReproducedOnTheSafeSide) {
    const double amperes = ukBodyCurrent(5000, 0.2, 3000).amperes;
    EXPECT_GE(amperes, 5000.0 / (487 + 3000));
    EXPECT_LE(amperes, 5000.0 / (431 + 3000));
}

TEST(Acceptance, SaysWhoGaveItOrAsksForTheName) {
    Design design = loadedTo(smallMat(), 1.5);
    design.risks = {hazardFor(runStudy(design).faults[0].touch)};
    design.risks[0].acceptance = "The yard is locked.";
    const Study unnamed = runStudy(design);
    EXPECT_EQ(unnamed.risks[0].status, RiskStatus::Accepted);
    EXPECT_THAT(idsOf(unnamed.remarks.warnings), Contains("risk_accepted_by_nobody"));

    design.risks[0].acceptedBy = "the asset owner";
    design.risks[0].acceptedOn = "2026-03-14";
    const Study named = runStudy(design);
    EXPECT_EQ(named.verdict, Verdict::Fail);
    EXPECT_THAT(idsOf(named.remarks.warnings), Not(Contains("risk_accepted_by_nobody")));
    EXPECT_THAT(hazardSentences(named, 0), Contains("It was accepted by the asset owner on 2026-03-14."));
    EXPECT_EQ(nlohmann::json::parse(writeResultJson(named))["risks"][0]["accepted_by"], "the asset owner");

    design.risks[0].acceptance.clear();
    const Study reasonless = runStudy(design);
    EXPECT_EQ(reasonless.risks[0].status, RiskStatus::Open);
    EXPECT_THAT(hazardSentences(reasonless, 0), Contains(HasSubstr("not accepted until a reason is given")));
    EXPECT_FALSE(nlohmann::json::parse(writeResultJson(reasonless))["risks"][0].contains("accepted_by"));
}

TEST(RecordDetails, AreSavedAndTheirDatesAreChecked) {
    Design design = smallMat();
    design.survey = surveyOf(design.soil);
    design.survey.traverses[0].date = "2026-02-28";
    design.survey.traverses[0].instrument = "Tester 7";
    design.survey.traverses[0].weather = "Dry";
    design.risks = {{.acceptedBy = "the asset owner", .acceptedOn = "2026-03-14"}};
    design.earthTests = {{.method = TestMethod::Injection,
                          .injection = {.touches = {{"gate", Vec2{}, {2}, {1.5}}}},
                          .wiresConnected = false,
                          .instrument = "Tester 8",
                          .weather = "Wet"},
                         {.currentProbe = 100, .resultFrom = "slope"}};
    const Design read = readDesignJson(writeDesignJson(design));
    EXPECT_TRUE(read.survey == design.survey);
    EXPECT_TRUE(read.risks == design.risks);
    EXPECT_TRUE(read.earthTests == design.earthTests);

    design.risks[0].acceptedOn = "14/03/2026";
    EXPECT_THAT(refusal([&] { runStudy(design); }), HasSubstr("risks[0].accepted_on"));
    design.risks.clear();
    design.survey.traverses[0].date = "2026-02-29";
    EXPECT_THAT(refusal([&] { runStudy(design); }), HasSubstr("survey.traverses[0].date"));
}

TEST(RecordDetails, OfATraverseMakeNoAlternativeDifferAndSurviveASwitch) {
    Design design = smallMat();
    design.survey = surveyOf(design.soil);
    keepAlternative(design);
    design.survey.traverses[0].weather = "Dry";
    EXPECT_THAT(partsThatDiffer(design, design.alternatives[0]), IsEmpty());
    switchToAlternative(design, 0);
    EXPECT_EQ(design.alternatives.size(), 1);
    EXPECT_EQ(design.survey.traverses[0].weather, "Dry");
}

} // namespace earthmat::test
