#include "core/model/validation.hpp"
#include "core/standards/conductor_sizing.hpp"
#include "tests/support/plant.hpp"
#include "tests/support/studies.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

using enum ConstructionRule;

Design enSite() {
    Design design = smallMat();
    design.criteria = Criteria{Standard::En50522};
    design.faults[0].current = 20;
    assignIds(design);
    return design;
}

/// Throws if the rule does not apply.
ConstructionFinding findingIn(const Design& design, ConstructionRule rule) {
    const std::vector<ConstructionFinding> findings = runStudy(design).construction;
    return findings.at(std::ranges::find(findings, rule, &ConstructionFinding::rule) - findings.begin());
}

Design buriedAt(Design design, double depth) {
    design.grids.edit([&](std::vector<Grid>& grids) { grids[0].depth = depth; });
    return design;
}

Design madeOf(Design design, Material material) {
    design.grids.edit([&](std::vector<Grid>& grids) {
        grids[0].material = material;
        grids[0].section = Round{0.01};
    });
    return design;
}

/// By formula D.1, for copper that starts at 20 °C.
double copperNeeded(double amperes, double seconds, double finalTemperature) {
    return amperes / 226 * std::sqrt(seconds / std::log((finalTemperature + 234.5) / 254.5));
}

} // namespace

TEST(ConstructionRules, ASoundGridBreaksNone) {
    const Study study = runStudy(enSite());
    EXPECT_GE(study.construction.size(), 3);
    EXPECT_TRUE(std::ranges::none_of(study.construction, &ConstructionFinding::isBroken));
}

TEST(ConstructionRules, AShallowGridIsAFindingThatOnlyAReasonWaives) {
    Design design = buriedAt(enSite(), 0.4);
    EXPECT_TRUE(findingIn(design, Depth).isOpen());
    EXPECT_EQ(findingIn(design, Depth).check.limit, 0.5);
    EXPECT_EQ(runStudy(design).verdict, Verdict::Pass);
    design.construction.waive(Depth, " ");
    EXPECT_TRUE(findingIn(design, Depth).isOpen());
    design.construction.waive(Depth, "Rock at 0.4 m");
    EXPECT_TRUE(findingIn(design, Depth).isBroken());
    EXPECT_FALSE(findingIn(design, Depth).isOpen());
    design.construction.waivers[0].reason.clear();
    EXPECT_THAT(refusal([&] { validate(design); }), HasSubstr("construction.waivers[0].reason"));
    EXPECT_FALSE(findingIn(buriedAt(smallMat(), 0.4), Depth).isBroken()) << "IEEE 80 starts at 0.3 m";
}

TEST(ConstructionRules, TheFrostIsAsGivenOrAsTheFrozenSeason) {
    Design design = enSite();
    EXPECT_EQ(findingIn(design, Frost).check.outcome(), Outcome::NotChecked);
    design.seasons = {{"dry", 2, 3}, {"winter", 0.76, 10}};
    EXPECT_EQ(findingIn(design, Frost).check.limit, 0.76);
    EXPECT_TRUE(findingIn(design, Frost).isOpen());
    design.construction.frostDepth = 0.45;
    EXPECT_FALSE(findingIn(design, Frost).isBroken());
}

TEST(ConstructionRules, RodSpacingAgreesWithTryingEveryPair) {
    Dice dice(3);
    for (int round = 0; round < 6; ++round) {
        Design design = enSite();
        design.faults.clear();
        design.soil = {};
        for (int i = 0; i < 12; ++i)
            design.rods.append(
                {.at = {dice.between(0, 20), dice.between(0, 20)}, .length = dice.between(1, 4)});
        double tightest = 1e9;
        for (const Rod& one : design.rods)
            for (const Rod& other : design.rods)
                if (&one != &other)
                    tightest =
                        std::min(tightest, distance(one.at, other.at) / std::min(one.length, other.length));
        const ConstructionFinding finding = findingIn(design, RodSpacing);
        EXPECT_NEAR(finding.check.value.value() / finding.check.limit.value(), tightest, 0.01);
    }
}

TEST(ConstructionRules, LongNarrowMeshesAreFoundButNotAPerimeterStrip) {
    Design design = enSite();
    design.grids = {};
    design.conductors = {conductorThrough({{0, 0}, {70, 0}, {70, 20}, {0, 20}, {0, 0}}),
                         conductorThrough({{0, 10}, {70, 10}})};
    EXPECT_EQ(findingIn(design, MeshLength).check.value, 70);
    EXPECT_EQ(findingIn(design, MeshProportions).check.value, 7);
    EXPECT_TRUE(findingIn(design, MeshProportions).isOpen());
    design.construction.meshRatio = 7;
    EXPECT_FALSE(findingIn(design, MeshProportions).isBroken());

    design = enSite();
    design.conductors = {conductorThrough({{-1, -1}, {21, -1}, {21, 21}, {-1, 21}, {-1, -1}}),
                         conductorThrough({{-1, 10}, {0, 10}}), conductorThrough({{20, 10}, {21, 10}})};
    EXPECT_EQ(findingIn(design, MeshLength).check.value, 10);
}

TEST(ConstructionRules, OneRiserOrTwoOnOneSpurAreOneConnection) {
    Equipment item = itemOver({{3, 3}, {6, 6}});
    EXPECT_EQ(findingIn(with(enSite(), {.equipment = {item}}), TwoConnections).check.value, 2);
    item.risers = 1;
    EXPECT_TRUE(findingIn(with(enSite(), {.equipment = {item}}), TwoConnections).isOpen());
    const ConstructionFinding onSpur =
        findingIn(with(enSite(), {.conductors = {conductorThrough({{20, 10}, {60, 10}})},
                                  .equipment = {itemOver({{52, 11}, {56, 14}}, "Mast")}}),
                  TwoConnections);
    EXPECT_EQ(onSpur.check.value, 1);
    EXPECT_THAT(onSpur.check.note, HasSubstr("“Mast”"));
}

TEST(ConstructionRules, EarthingConductorsHaveTheLeastSizesOfTheirMetals) {
    Equipment item = itemOver({{3, 3}, {6, 6}});
    item.section = Round{0.006};
    for (const auto& [material, least] : {std::pair(Material::Copper, 16),
                                          {Material::Aluminium, 35},
                                          {Material::GalvanisedSteel, 50},
                                          {Material::NotGiven, 50}}) {
        item.material = material;
        const ConstructionFinding finding =
            findingIn(with(enSite(), {.equipment = {item}}), EarthingConductors);
        EXPECT_EQ(finding.check.limit, least);
        EXPECT_EQ(finding.isOpen(), least > 28.3);
    }
}

TEST(ConstructionRules, CoatedCopperIsRatedAt150DegreesUnlessThatIsWaived) {
    for (const Material material : {Material::TinnedCopper, Material::LeadSheathedCopper}) {
        Design design = madeOf(enSite(), material);
        design.faults = {{.name = "f", .current = 13000, .splitFactor = 0.001, .duration = 1}};
        EXPECT_THAT(checkOf(runStudy(design), "conductor_heating").limit.value(),
                    within(1e-6, copperNeeded(13000, 1, 150)));
        EXPECT_EQ(runStudy(design).verdict, Verdict::Fail);
        design.construction.waive(CoatedCopper, "The maker's data sheet allows it");
        const Study waived = runStudy(design);
        EXPECT_THAT(checkOf(waived, "conductor_heating").limit.value(),
                    within(1e-6, copperNeeded(13000, 1, 300)));
        EXPECT_THAT(findingIn(design, CoatedCopper).check.limit.value(),
                    within(1e-6, copperNeeded(13000, 1, 150)));
        EXPECT_THAT(idsOf(waived.remarks.conditions), Contains("coated_copper_waived"));
    }
}

TEST(ConstructionRules, CorrodedMetalMustStillCarryTheFault) {
    Design design = madeOf(enSite(), Material::Copper);
    design.faults = {{.name = "f", .current = 13000, .splitFactor = 0.001, .duration = 1}};
    EXPECT_EQ(findingIn(design, Corrosion).check.outcome(), Outcome::NotChecked);
    design.construction.corrosionAllowance = 0.2;
    const ConstructionFinding finding = findingIn(design, Corrosion);
    EXPECT_THAT(finding.check.value.value(), within(1e-6, 0.8 * 25 * std::numbers::pi));
    EXPECT_THAT(finding.check.limit.value(), within(1e-6, copperNeeded(13000, 1, 300)));
    EXPECT_TRUE(finding.isOpen());
}

TEST(ConstructionRules, TheSitesEarthMayKeepTheProtectionFromOperating) {
    Design design = enSite();
    design.soil = uniformSoil(2000);
    design.faults = {{.name = "f",
                      .current = 1000,
                      .growthFactor = 1.5,
                      .xOverR = 10,
                      .duration = 1,
                      .systemVoltage = 11000}};
    EXPECT_EQ(findingIn(design, Protection).check.outcome(), Outcome::NotChecked);
    design.faults[0].protectionCurrent = 200;
    const double phase = 11000 / std::numbers::sqrt3;
    const double earth = runStudy(design).solution()->resistance();
    EXPECT_THAT(findingIn(design, Protection).check.value.value(),
                within(0.01, phase / (phase / 1000 + earth)));
    EXPECT_TRUE(findingIn(design, Protection).isOpen());
    EXPECT_THAT(idsOf(runStudy(design).remarks.conditions), Contains("protection_must_operate"));
    design.faults[0].protectionCurrent = 50;
    EXPECT_EQ(findingIn(design, Protection).check.outcome(), Outcome::Pass);
    design.faults.push_back({.name = "other", .current = 100});
    EXPECT_EQ(findingIn(design, Protection).check.outcome(), Outcome::NotChecked);
}

} // namespace earthmat::test
