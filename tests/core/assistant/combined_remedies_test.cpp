#include "core/assistant/confidence.hpp"
#include "core/assistant/governing_cases.hpp"
#include "core/assistant/headroom.hpp"
#include "core/assistant/many_cases.hpp"
#include "core/assistant/optimiser.hpp"
#include "core/assistant/remedies.hpp"
#include "core/soil/fit.hpp"
#include "tests/support/studies.hpp"

namespace earthmat::test {

namespace {

const Remedy& remedyKeyed(const RemedyList& found, const std::string& key) {
    return found.remedies.at(std::ranges::find(found.remedies, key, &Remedy::key) - found.remedies.begin());
}

/// It passes under the UK's rules, with this EPR.
Design ukMatRisingTo(double volts) {
    Design design = smallMat();
    design.criteria = Criteria{.standard = Standard::Uk, .footwear = FootwearWorn{}};
    design.faults[0].duration = 0.2;
    return risingTo(design, volts);
}

Design matOnUncertainSoil(double share) {
    Design design = smallMat();
    design.grids = {rectangle(10, 10, 5)};
    design.survey = surveyOf(design.soil, 0.15);
    design.survey.layerCount = 1;
    design.soil = fitSoil(design.survey);
    design = loadedTo(design, share);
    design.search.inEverySoil = true;
    return design;
}

} // namespace

TEST(MoreRemedies, AGridInTheFrostIsLoweredBelowIt) {
    Design design = smallMat();
    design.surface = Surfacing{3000, 0.1};
    design = loadedTo(design, 0.7);
    design.seasons = {{"frozen", 0.75, 10}};
    ASSERT_EQ(runStudy(design).verdict, Verdict::Fail);
    const Remedy lowered = remedyKeyed(findRemedies(design), "depth");
    EXPECT_EQ(lowered.title, "Lower the grid to 0.9 m, below the “frozen” soil");
    EXPECT_EQ(runStudy(lowered.design).verdict, Verdict::Pass);
    EXPECT_EQ(lowered.design.seasons, design.seasons);
}

TEST(MoreRemedies, RodsKeepTheirLengthApartAndOutOfFoundations) {
    Design design = loadedTo(smallMat(), 1.6);
    design.slabs = {
        {.name = "plinth", .outline = {{-1, -1}, {2, -1}, {2, 2}, {-1, 2}}, .depth = 0.2, .buried = true}};
    assignIds(design);
    const std::vector<Rod> rods = remedyKeyed(findRemedies(design), "perimeter_rods").design.rods.items();
    EXPECT_GT(rods.size(), 4);
    for (const Rod& rod : rods) {
        EXPECT_GT(norm(rod.at), 2);
        EXPECT_EQ(
            std::ranges::count_if(
                rods, [&](const Rod& other) { return distance(rod.at, other.at) < rod.length - 0.005; }),
            1);
    }
}

TEST(MoreRemedies, AreCombinedWhenNonePassesAlone) {
    Design design = smallMat();
    design.grids = {rectangle(12, 12, 6)};
    design.criteria = Criteria{.standard = Standard::En50522};
    design.surface = Surfacing{3000, 0.15};
    design.criteria->additionalResistance = 4000;
    design.search.targetResistance = 0.55 * runStudy(design).solution()->resistance();
    design.prices = {.conductor = 10, .trench = 20, .rod = 25, .backfill = 300};
    const RemedyList found = findRemedies(design);
    const Remedy& best = found.remedies.at(0);
    EXPECT_EQ(best.key, "combination");
    EXPECT_GT(best.parts.size(), 1);
    const Study study = runStudy(best.design);
    EXPECT_EQ(study.verdict, Verdict::Pass);
    EXPECT_LE(study.solution()->resistance(), design.search.targetResistance);
    for (const Remedy& remedy : found.remedies) {
        EXPECT_EQ(remedy.serves() && remedy.key != "combination", false) << remedy.title;
        EXPECT_TRUE(!remedy.serves() || remedy.cost >= best.cost) << remedy.title;
    }
}

TEST(MoreRemedies, AimAtAColdSiteOnlyWhenAskedTo) {
    Design design = ukMatRisingTo(520);
    EXPECT_THAT(findRemedies(design).remedies, IsEmpty());
    EXPECT_THAT(findRemedies(design).notes, Contains(HasSubstr("select the aim “A cold site”")));
    design.search.aims = {Aim::ColdSite};
    design.routes = {{.name = "lane", .points = {{20, 10}, {100, 10}}}};
    const RemedyList found = findRemedies(design);
    EXPECT_TRUE(remedyKeyed(found, "counterpoise").serves());
    for (const Remedy& remedy : found.remedies)
        EXPECT_EQ(runStudy(remedy.design).faults[0].hotSite, !remedy.serves()) << remedy.title;
}

TEST(MoreRemedies, ACounterpoiseStopsShortOfAKeepOutArea) {
    Design design = ukMatRisingTo(2000);
    design.search.aims = {Aim::ColdSite};
    design.routes = {{.name = "lane", .points = {{20, 10}, {100, 10}}}};
    design.zones = {{.name = "road", .outline = {{60, 0}, {70, 0}, {70, 20}, {60, 20}}, .keepOut = true}};
    EXPECT_THAT(GridSite(design).routes.at(0).points.back().x, AllOf(testing::Gt(59), testing::Lt(60)));
}

TEST(MoreRemedies, ARouteThatCannotBeUsedIsNamed) {
    Design design = ukMatRisingTo(520);
    design.search.aims = {Aim::ColdSite};
    design.slabs = {{.name = "plinth", .outline = {{15, 8}, {19.8, 8}, {19.8, 12}, {15, 12}}}};
    design.conductors = {conductorThrough({{10, -8}, {10, -30}})};
    design.conductors.edit([](auto& all) { all[0].electrode = "other"; });
    design.routes = {{.name = "beside the plinth", .points = {{20, 10}, {100, 10}}},
                     {.name = "far", .points = {{-30, 10}, {-100, 10}}},
                     {.name = "taken", .points = {{10, 0}, {10, -80}}}};
    const RemedyList found = findRemedies(design);
    EXPECT_THAT(remedyKeyed(found, "counterpoise").title, HasSubstr("beside the plinth"));
    EXPECT_THAT(found.notes,
                AllOf(Contains(HasSubstr("“far” is not used, because it starts 30.0 m from the grid")),
                      Contains(AllOf(HasSubstr("“taken”"), HasSubstr("overlap")))));
}

TEST(MoreRemedies, AimAtAThirdPartyThatHasProtection) {
    Design design = ukMatRisingTo(400);
    design.thirdParties = {{.name = "mast", .points = {{60, 10}}, .mitigation = "isolated"}};
    assignIds(design);
    const double volts = checkOf(runStudy(design), "third_party").value.value();
    design.thirdParties.edit([&](auto& parties) { parties[0].limit = 0.9 * volts; });
    design.routes = {{.name = "away", .points = {{0, 10}, {-80, 10}}}};
    design.search.aims = {Aim::ThirdParties};
    const Remedy best = findRemedies(design).remedies.at(0);
    EXPECT_TRUE(best.serves());
    EXPECT_LE(checkOf(runStudy(best.design), "third_party").value, 0.9 * volts);
}

TEST(MoreRemedies, AimAtThePotentialDifferenceAcrossTheGrid) {
    Design design = smallMat();
    design.faults[0].at = Vec2{0, 0};
    design.search.largestDifference = 0.85 * checkOf(runStudy(design), "potential_difference").value.value();
    const Remedy best = findRemedies(design).remedies.at(0);
    EXPECT_TRUE(best.serves());
    EXPECT_LE(checkOf(runStudy(best.design), "potential_difference").value, design.search.largestDifference);
    EXPECT_EQ(best.design.criteria, design.criteria);
}

TEST(MoreRemedies, AnAimThatCannotBeJudgedIsNeverTakenAsMet) {
    Design design = smallMat();
    design.search.aims = {Aim::ColdSite};
    EXPECT_THAT(findRemedies(design).notes, Contains(HasSubstr("cannot be judged")));
    EXPECT_THAT(optimise(design).obstacle, HasSubstr("cannot be judged"));
    design.search = {.inEverySoil = true};
    EXPECT_THAT(findRemedies(design).notes, Contains(HasSubstr("no field readings")));
    EXPECT_FALSE(optimise(design).best);
    EXPECT_FALSE(confirmLayout({.design = design}).meetsRules);
}

TEST(MoreRemedies, AreToldAsTheyAreFoundAndNoSketchIsCalledAPass) {
    std::vector<RemedyList> news;
    const RemedyList found =
        findRemedies(loadedTo(smallMat(), 1.25), {}, [&](const RemedyList& list) { news.push_back(list); });
    ASSERT_THAT(news.front().remedies, testing::SizeIs(1));
    EXPECT_TRUE(news.front().remedies[0].provisional);
    for (const RemedyList& list : news)
        for (const Remedy& remedy : list.remedies)
            EXPECT_EQ(remedy.provisional, remedy.verdict == Verdict::Incomplete);
    EXPECT_THAT(found.remedies,
                AllOf(Not(IsEmpty()), testing::Each(testing::Field(&Remedy::provisional, false))));
}

TEST(MoreRemedies, FollowAChangeOfPrice) {
    RemedyList found = findRemedies(loadedTo(smallMat(), 1.1));
    priceRemedies(found, {.conductor = 1, .rod = 100});
    EXPECT_EQ(found.remedies.at(0).added.rod, 0);
    EXPECT_DOUBLE_EQ(found.remedies[0].cost.value(),
                     found.remedies[0].added.conductor + found.remedies[0].added.heavierConductor);
    priceRemedies(found, {.conductor = 100, .rod = 1});
    EXPECT_GT(found.remedies[0].added.rod, 0);
    EXPECT_EQ(found.remedies[0].design.prices.rod, 1);
}

TEST(EverySoil, RemediesAndLayoutsPassInAllThatFitTheReadings) {
    const Design design = matOnUncertainSoil(0.99);
    ASSERT_EQ(runStudy(design).verdict, Verdict::Pass);
    ASSERT_LT(findConfidence(design).passing, soilsSampled);
    EXPECT_EQ(findConfidence(optimise(design).best.value().candidate.design).passing, soilsSampled);
    const Remedy best = findRemedies(design).remedies.at(0);
    EXPECT_EQ(findConfidence(best.design).passing, soilsSampled);
    EXPECT_EQ(best.design.soil, design.soil);
}

TEST(GoverningCases, AreFewAndOneThatWasLeftOutStillDecides) {
    Design design = loadedTo(smallMat(), 1.15);
    design.criteria->metalImpedance = MetalImpedance::Never;
    design.seasons = {{"damp", 0.2, 0.9}, {"frozen", 0.7, 3}, {"dry", 0.2, 1.5}};
    for (int i = 1; i < 6; ++i)
        design.faults.push_back(
            {.name = std::to_string(i), .current = design.faults[0].current / (1 + i), .backupDuration = 1});
    GoverningCases cases(design, {});
    EXPECT_EQ(cases.grounds(), 1);
    EXPECT_EQ(cases.faults(), 1);

    // Below the frost, that season is the mildest.
    Design lowered = design;
    lowered.grids.edit([](auto& grids) { grids[0].depth = 0.8; });
    const double whole = excessOf(runStudy(lowered));
    ASSERT_LT(excessOf(cases.sift(lowered, Accuracy::Normal, {})), whole);
    EXPECT_EQ(excessOf(cases.judge(lowered, {}).study), whole);
    EXPECT_EQ(excessOf(cases.sift(lowered, Accuracy::Normal, {})), whole);
}

TEST(GoverningCases, AStudyOfOnlyThoseNearALimitHasTheWholeVerdict) {
    Design design = smallMat();
    design.soil = uniformSoil(20);
    design.seasons = {{"wet", 1, 0.3}, {"damp", 0.2, 0.5}, {"dry", 0.7, 2}};
    design.faults.push_back({.name = "small", .current = 10, .backupDuration = 1});
    const double use = utilisationOf(runStudy(design)).use;
    std::set<std::size_t> seasonsSolved;
    for (const double share : {0.8, 0.98, 0.99, 0.995, 0.999, 1.002, 1.1, 1.4}) {
        design.faults[0].current = 100 * share / use;
        const Study deciding = decidingStudyOf(design, {}, nullptr);
        EXPECT_EQ(deciding.verdict, runStudy(design).verdict) << share;
        seasonsSolved.insert(deciding.seasons.size());
    }
    EXPECT_THAT(seasonsSolved, testing::ElementsAre(2, 4));
}

TEST(Headroom, HoldsInEverySeason) {
    Design design = smallMat();
    design.seasons = {{"wet", 1, 0.3}, {"frozen", 0.7, 10}, {"dry", 0.3, 3}};
    design.faults.push_back({.name = "slow", .current = 80, .duration = 1});
    for (const Headroom& room : findHeadroom(design)) {
        Design alone = design;
        std::erase_if(alone.faults, [&](const Fault& fault) { return fault.name != room.fault; });
        alone.faults[0].current = room.largestCurrent.value();
        EXPECT_EQ(runStudy(alone).verdict, Verdict::Pass);
        alone.faults[0].current *= 1.02;
        EXPECT_EQ(runStudy(alone).verdict, Verdict::Fail);
    }
}

} // namespace earthmat::test
