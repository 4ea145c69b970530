#include "core/soil/ideal_electrode.hpp"
#include "core/standards/rules.hpp"
#include "core/standards/suitability.hpp"
#include "tests/support/formula_sweep.hpp"
#include "tests/support/studies.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

EquivalentResistivities equivalentsIn(const Soil& soil, const IdealElectrode& electrode) {
    return equivalentResistivities(GreenFunction(Layers(soil)), electrode);
}

std::vector<std::string> suitedKeys(const Study& study) {
    std::vector<std::string> keys;
    for (const auto* estimates : {&study.estimates, &study.faults.at(0).estimates})
        for (const Estimate& estimate : *estimates)
            if (suitsElectrode(estimate))
                keys.push_back(estimate.key);
    return keys;
}

const Estimate& formulaOf(const std::vector<Estimate>& estimates, const std::string& key) {
    return estimates.at(std::ranges::find(estimates, key, &Estimate::key) - estimates.begin());
}

} // namespace

// The mean potential of an evenly leaking rod that ends in the upper of two layers, summed over its images.
TEST(EquivalentSoil, ARodInTheUpperLayerFollowsTheImageSeries) {
    constexpr double length = 2;
    constexpr double thickness = 3;
    constexpr double radius = 0.008;
    for (const double lower : {10.0, 1000.0}) {
        const double k = (lower - 100) / (lower + 100);
        const auto integral = [](double u) { return u * std::log(u); };
        double images = 0;
        for (int n = 1; n < 200; ++n) {
            const double apart = 2 * n * thickness;
            images += std::pow(k, n) / (2 * length) *
                      (integral(apart + 2 * length) - 2 * integral(apart) + integral(apart - 2 * length));
        }
        EXPECT_THAT(
            equivalentsIn({{{100, thickness}, {lower}}}, {.rods = {{0, 1, {0, length}, radius}}}).resistance,
            within(0.001, 100 * (1 + images / (std::log(4 * length / radius) - 1))));
    }
}

// In two layers, each image of a ring at the surface adds a complete elliptic integral to its potential.
TEST(EquivalentSoil, ARingFollowsItsImages) {
    constexpr double radius = 10;
    constexpr double depth = 0.5;
    constexpr double wire = 0.005;
    const auto nearness = [&](double apart) {
        const double across = std::hypot(2 * radius, apart);
        return std::comp_ellint_1(2 * radius / across) / across;
    };
    for (const double lower : {10.0, 1000.0}) {
        const double k = (lower - 100) / (lower + 100);
        const double own = nearness(wire) + nearness(2 * depth);
        double images = 0;
        for (int n = 1; n < 200; ++n)
            images += std::pow(k, n) *
                      (2 * nearness(4.0 * n) + nearness(4.0 * n - 2 * depth) + nearness(4.0 * n + 2 * depth));
        EXPECT_THAT(equivalentsIn({{{100, 2}, {lower}}}, {radius, 1, depth, wire}).resistance,
                    within(0.005, 100 * (1 + images / own)));
    }
}

TEST(EquivalentSoil, TouchAndStepFeelTheTopLayerMoreThanResistanceDoes) {
    const IdealElectrode grid{100, 20, 0.5, 0.005};
    const EquivalentResistivities wide = equivalentsIn({{{300, 3}, {30}}}, grid);
    EXPECT_GT(wide.mesh, 2 * wide.resistance);
    const EquivalentResistivities deep = equivalentsIn({{{300, 1e4}, {30}}}, grid);
    for (const double resistivity : {deep.resistance, deep.mesh, deep.edge, deep.step})
        EXPECT_THAT(resistivity, within(0.01, 300));
}

TEST(EquivalentSoil, DoesNotFollowTheSolver) {
    Design design = smallMat();
    design.soil = {{{200, 2}, {40}}};
    const Study bare = runStudy(design, Accuracy::Draft);
    design.grids.edit([](auto& grids) { grids[0].covering = Covering{2000, 0.05}; });
    const Study covered = runStudy(design, Accuracy::Draft);
    EXPECT_GT(covered.solution()->resistance(), 1.5 * bare.solution()->resistance());
    EXPECT_THAT(formulaOf(covered.estimates, "sverak").value,
                within(1e-9, formulaOf(bare.estimates, "sverak").value));
}

TEST(EquivalentSoil, IsStatedWithEachFormula) {
    Design design = smallMat();
    EXPECT_EQ(runStudy(design, Accuracy::Draft).estimates[0].resistivityBasis.text(),
              "The soil is uniform, at 100 Ω·m.");
    design.soil = {{{200, 2}, {40}}};
    const Study study = runStudy(design, Accuracy::Draft);
    const Estimate& mesh = formulaOf(study.estimates, "en_mesh");
    EXPECT_THAT(mesh.value, within(1e-9, mesh.resistivity.value() / (4 * std::sqrt(400 / std::numbers::pi))));
    EXPECT_THAT(mesh.resistivityBasis.text(),
                AllOf(HasSubstr(resistivityText(mesh)), HasSubstr("a round grid 22.6 m across")));
    EXPECT_EQ(formulaOf(study.faults[0].estimates, "ieee80_mesh").resistivityBasis.id(), "same_mesh_voltage");
}

TEST(AnalyticalCheck, NoFormulaIsFarOffWithinItsRange) {
    int compared = 0;
    for (unsigned seed = 0; seed < 160; ++seed) {
        const Study study = runStudy(sweptDesign(seed), Accuracy::Draft);
        for (const auto* estimates : {&study.estimates, &study.faults[0].estimates})
            for (const Estimate& estimate : *estimates)
                if (estimate.misfits.empty() && estimate.difference()) {
                    ++compared;
                    EXPECT_LT(std::abs(*estimate.difference()), estimate.unit == "Ω" ? 0.3 : 0.6)
                        << estimate.key << ", seed " << seed;
                }
    }
    EXPECT_GT(compared, 150);
}

TEST(AnalyticalCheck, SchwarzIsNotShownWhenItsMutualTermIsOverTheRodsOwn) {
    GridFigures figures{100, 9, 12, {3, 3}, 4.24, 12, 0.5, 0.01, {}, {{{0, 0}, {3, 3}}, 3, 0.016, 100}};
    EXPECT_TRUE(suitsElectrode(schwarz(figures)));
    figures.resistivity = 10;
    EXPECT_THAT(idsOf(schwarz(figures).departures), Contains("mutual_over_own"));
    EXPECT_FALSE(isShown(schwarz(figures), smallMat()));
}

TEST(AnalyticalCheck, OnlyTheFormulasThatSuitTheElectrodeAreShown) {
    Design design = smallMat();
    design.grids = {rectangle(20, 20, 20)};
    const Study ring = runStudy(design, Accuracy::Draft);
    EXPECT_THAT(suitedKeys(ring), testing::UnorderedElementsAre("schwarz", "s34_resistance", "en_ring"));
    // Scripts still get the others.
    EXPECT_FALSE(isShown(formulaOf(ring.estimates, "sverak"), design));
    design.pileRows = {{.id = "rows", .outline = {{20, 0}, {70, 0}, {70, 30}, {20, 30}}}};
    EXPECT_THAT(suitedKeys(runStudy(design, Accuracy::Draft)), IsEmpty());
}

} // namespace earthmat::test
