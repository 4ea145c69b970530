#include "core/soil/appraisal.hpp"
#include "core/soil/equivalents.hpp"
#include "core/soil/fit.hpp"
#include "core/soil/slips.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"

namespace earthmat::test {

namespace {

Traverse traverseOver(const Soil& soil, const std::vector<Spread>& spreads, double scatter, Dice& dice) {
    Traverse traverse{"North", ProbeArray::Schlumberger};
    const std::vector<double> values = SoundingCurve(spreads)(soil);
    for (std::size_t i = 0; i < spreads.size(); ++i)
        traverse.readings.push_back({.spacing = spreads[i].halfAb,
                                     .halfMn = spreads[i].halfMn,
                                     .resistivity = values[i] * (1 + dice.between(-scatter, scatter))});
    return traverse;
}

std::vector<Spread> wennerAt(const std::vector<double>& spacings) {
    std::vector<Spread> spreads(spacings.size());
    std::ranges::transform(spacings, spreads.begin(), Spread::wenner);
    return spreads;
}

const std::vector<Spread> elevenSpreads = wennerAt({1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32});
const std::vector<Spread> sixSpreads = wennerAt({1, 2, 4, 8, 16, 32});

std::string warningsOn(Survey survey) {
    survey.model = fitSoil(survey);
    return say(sentences(appraise(survey).warningMessages));
}

} // namespace

TEST(SlippedReadings, OneReadingTenTimesTooLowAnywhereLeavesTheFitAsItWas) {
    Dice dice(1);
    for (const Soil& soil : {Soil{{{300, 2.5}, {60}}}, Soil{{{50, 3}, {400}}}})
        for (const std::vector<Spread>& spreads : {elevenSpreads, sixSpreads})
            for (std::size_t at = 0; at < spreads.size(); ++at) {
                Survey survey{.traverses = {traverseOver(soil, spreads, 0.01, dice)}, .layerCount = 2};
                *survey.traverses[0].readings[at].resistivity /= 10;
                EXPECT_EQ(findSlips(survey.traverses), (ReadingPlaces{{0, at}}))
                    << spreads.size() << " " << at;
                const Soil found = fitSoil(survey);
                for (std::size_t layer = 0; layer < 2; ++layer)
                    EXPECT_THAT(found.layers[layer].resistivity, within(0.15, soil.layers[layer].resistivity))
                        << at;
            }
}

TEST(SlippedReadings, NoTrueReadingOfAnyLayeredSoilIsSetAside) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        Dice dice(seed);
        Soil soil;
        for (std::size_t layers = 2 + seed % 3; soil.layers.size() < layers;)
            soil.layers.push_back({dice.decades(10, 5000), dice.decades(0.3, 12)});
        soil.layers.back().thickness.reset();
        EXPECT_THAT(findSlips({traverseOver(soil, seed % 2 == 0 ? sixSpreads : elevenSpreads, 0.1, dice)}),
                    IsEmpty())
            << seed;
    }
}

TEST(SlippedReadings, AreSaidAndPutAConditionOnAPassUntilTheyAreLeftOut) {
    Design design = smallMat();
    design.survey = surveyOf({{{400, 2}, {60}}}, 0.02);
    // Too high by itself, it hardly shows in the rms error.
    for (const double slip : {0.1, 10.0}) {
        Design slipped = design;
        SoilReading& reading = slipped.survey.traverses[0].readings[6];
        *reading.resistivity *= slip;
        slipped.soil = slipped.survey.model = fitSoil(slipped.survey);
        const Appraisal appraisal = appraise(slipped.survey);
        EXPECT_THAT(appraisal.warnings, Contains(AllOf(HasSubstr("times too"), HasSubstr("sets it aside"))));
        EXPECT_EQ(appraisal.readings, 14U);
        EXPECT_LT(appraisal.rmsError, 0.02);
        EXPECT_TRUE(soilMismatch(slipped).value().serious);
        reading.excluded = true;
        EXPECT_FALSE(soilMismatch(slipped));
    }
}

TEST(SlippedReadings, AWholeTraverseThatDiffersIsKeptAndAShortOneIsHeldAgainstTheOthers) {
    Dice dice(2);
    std::vector<Traverse> traverses;
    for (const double ohmMetres : {100, 110, 90, 105, 900})
        traverses.push_back(traverseOver(uniformSoil(ohmMetres), wennerAt({1, 3, 9, 27}), 0.03, dice));
    EXPECT_THAT(findSlips(traverses), IsEmpty());
    *traverses[2].readings[3].resistivity /= 10;
    EXPECT_EQ(findSlips(traverses), (ReadingPlaces{{2, 3}}));
}

TEST(DoubtfulReadings, AJumpWhereMnChangesIsNamedAndATrueChangeIsNot) {
    Dice dice(4);
    for (const double restart : {12.0, 14.0}) {
        const std::vector<Spread> spreads{{2, 0.5},     {3, 0.5}, {5, 0.5}, {8, 0.5}, {12, 0.5},
                                          {restart, 5}, {20, 5},  {30, 5},  {45, 5},  {70, 5}};
        Survey survey{.traverses = {traverseOver({{{500, 4}, {30}}}, spreads, 0.02, dice)}, .layerCount = 2};
        EXPECT_THAT(warningsOn(survey), testing::Not(HasSubstr("MN")));
        for (std::size_t i = 5; i < spreads.size(); ++i)
            *survey.traverses[0].readings[i].resistivity *= 2;
        EXPECT_THAT(warningsOn(survey), HasSubstr("jumps where MN changes")) << restart;
    }
}

TEST(SlippedReadings, AFirstReadingTooHighNeverRaisesTheLimitsUnguarded) {
    Dice dice(5);
    for (const Soil& soil :
         {Soil{{{300, 2}, {60}}}, Soil{{{50, 3}, {400}}}, Soil{{{400, 2}, {40, 6}, {800}}}})
        for (const std::vector<Spread>& spreads : {elevenSpreads, sixSpreads}) {
            Design design = smallMat();
            design.survey.traverses = {traverseOver(soil, spreads, 0.02, dice)};
            *design.survey.traverses[0].readings[0].resistivity *= 10;
            design.soil = design.survey.model = fitSoil(design.survey);
            EXPECT_TRUE(soilMismatch(design).value_or(SoilMismatch{}).serious)
                << design.soil.layers[0].resistivity;
        }
}

TEST(SlippedReadings, DoNotWidenTheSoilsThatFitTheSurvey) {
    Survey survey = surveyOf({{{400, 2}, {60}}}, 0.02);
    *survey.traverses[0].readings[6].resistivity /= 10;
    for (const Soil& soil : equivalentSoils(survey, {{{400, 2}, {60}}}, 10).soils)
        EXPECT_THAT(soil.layers[1].resistivity, within(0.05, 60));
}

} // namespace earthmat::test
