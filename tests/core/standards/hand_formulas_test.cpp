#include "core/standards/conductor_sizing.hpp"
#include "core/standards/earth_current.hpp"
#include "tests/support/studies.hpp"

#include <sstream>

// The expected figures are those printed in ENA S34's examples, and IEEE 80's Annex B.

namespace earthmat::test {

namespace {

RodFigures rodsInLine(int count, double length, double spacing, double resistivity) {
    RodFigures rods{{}, length, 0.0142, resistivity};
    for (int i = 0; i < count; ++i)
        rods.places.push_back({spacing * i, 0});
    return rods;
}

/// Each row is a resistivity, and then the ohms of one to ten rods as printed. Returns the entries that are
/// off by more than their last digit allows.
std::vector<std::string> misfitsOf(const std::vector<std::string>& table, double length) {
    std::vector<std::string> misfits;
    for (const std::string& line : table) {
        std::istringstream row(line);
        double resistivity = 0;
        row >> resistivity;
        for (int count = 1; count <= 10; ++count) {
            std::string printed;
            row >> printed;
            const RodFigures rods = rodsInLine(count, length, 1.5 * length, resistivity);
            const double ohms = (count == 1 ? s34Rod(rods) : s34RodGroup(rods)).value;
            const std::size_t point = printed.find('.');
            const double lastDigit =
                point == std::string::npos ? 1 : std::pow(0.1, printed.size() - point - 1);
            if (std::abs(ohms - std::stod(printed)) > lastDigit / 2 + 0.005 * ohms)
                misfits.push_back(std::to_string(static_cast<int>(resistivity)) + " Ω·m, " +
                                  std::to_string(count) + " rods");
        }
    }
    return misfits;
}

double estimateOf(const Study& study, const std::string& key) {
    for (const auto* estimates : {&study.estimates, &study.faults.at(0).estimates})
        if (const auto found = std::ranges::find(*estimates, key, &Estimate::key); found != estimates->end())
            return found->value;
    return std::nan("");
}

} // namespace

TEST(RodTables, LongRods) {
    // The one misfit is printed as 10, where the row for 250 Ω·m has 22 and that for 1,000 Ω·m has 90.
    EXPECT_THAT(
        misfitsOf({"10 4 2.3 1.6 1.3 1.0 0.90 0.79 0.70 0.63 0.58", "20 8 5 3 3 2 1.8 1.57 1.4 1.27 1.16",
                   "30 12 7 5 4 3 3 2 2 1.9 1.7", "40 16 9 6 5 4 4 3 3 3 2", "50 21 11 8 6 5 4 4 4 3 3",
                   "60 25 14 10 8 6 5 5 4 4 3", "70 29 16 11 9 7 6 6 5 4 4", "80 33 18 13 10 8 7 6 6 5 5",
                   "90 37 21 15 11 9 8 7 6 6 5", "100 41 23 16 13 10 9 8 7 6 6",
                   "125 51 28 20 16 13 10 10 9 8 7", "150 62 34 24 19 16 13 12 11 10 9",
                   "200 82 46 32 25 21 18 16 14 13 12", "250 103 57 40 32 26 22 20 18 16 15",
                   "300 124 68 49 38 31 27 24 21 19 17", "500 206 114 81 63 52 45 39 35 32 29",
                   "1000 412 228 162 127 105 90 79 70 63 58", "2000 823 456 323 253 210 180 157 140 127 116"},
                  2.4),
        testing::ElementsAre("125 Ω·m, 6 rods"));
}

TEST(RodTables, ShortRods) {
    EXPECT_THAT(
        misfitsOf({"10 7 4 3 2 1.9 1.64 1.44 1.29 1.17 1.07", "20 15 8 6 5 4 3 3 3 2 2",
                   "30 22 12 9 7 6 5 4 4 4 3", "40 29 16 12 9 8 7 6 5 5 4", "50 37 20 15 12 10 8 7 6 6 5",
                   "60 44 25 18 14 11 10 9 8 7 6", "70 51 29 20 16 13 11 10 9 8 7",
                   "80 59 33 23 18 15 13 12 10 9 9", "90 66 37 26 21 17 15 13 12 11 10",
                   "100 73 41 29 23 19 16 14 13 12 11", "125 91 51 37 29 24 21 18 16 15 13",
                   "150 110 61 44 35 29 25 22 19 18 16", "200 146 82 59 46 38 33 29 26 23 21",
                   "250 183 102 73 58 48 41 36 32 29 27", "300 219 123 88 69 57 49 43 39 35 32",
                   "500 366 205 146 115 96 82 72 64 58 53", "1000 732 410 293 230 191 164 144 129 117 107",
                   "2000 1463 820 586 461 382 328 289 258 233 214"},
                  1.2),
        IsEmpty());
}

TEST(S34, Example1a) {
    const RodFigures rods{{{0, 0}, {2.5, 0}, {2.5, 2.5}, {0, 2.5}}, 3, 0.02, 50};
    EXPECT_THAT(s34Rod(rods).value, within(0.001, 16.15));
    const double resistance = s34RodGroup(rods, 2.6).value;
    // The example rounds rh/a up from 0.197 to 0.198.
    EXPECT_THAT(resistance, within(0.003, 6.12));
    EXPECT_THAT(s34RodGroup(rods).working.back(), HasSubstr("2.707"));
    EXPECT_THAT(resistance * earthCurrent({.current = 2700, .splitFactor = 0.035}, {}), within(0.003, 578));
    EXPECT_THAT(earthImpedance(4, {{"", 4}}) * earthCurrent({.current = 2700, .splitFactor = 0.075}, {}),
                within(0.003, 404));
}

TEST(S34, Example1b) {
    const double plate = s34Plate(50, 0.92 * 0.92, 1).value;
    EXPECT_THAT(plate, within(0.003, 14.1));
    const Design design{.parallelPaths = {{"11 kV", 0.4, 0, 2}, {"LV", 0.9, 0, 3}, {"conductor", 15}}};
    EXPECT_NEAR(earthImpedance(plate, design.parallelPaths), 0.12, 0.005);
    // The example rounds the resistance up by 1.7 % before it divides the current.
    const std::vector<CurrentPath> paths = currentPaths(design, {.current = 2700}, plate);
    for (const auto& [index, amperes] : {std::pair(2, 23), {3, 2 * 810}, {4, 3 * 360}, {5, 22}})
        EXPECT_THAT(std::abs(paths.at(index).current), within(0.04, amperes));
    EXPECT_NEAR(surfaceDensityLimit(50, 3) * perimeterOf(Strip{0.0315, 0.004}), 44, 0.5);
    EXPECT_NEAR(surfaceDensityLimit(50, 3) * 2 * 0.915 * 0.915, 1038, 1);
}

TEST(S34, Example2) {
    const Study study = runStudy(example("s34-example-2"));
    EXPECT_THAT(estimateOf(study, "s34_resistance"), within(0.002, 0.253));
    GridFigures mat{20, 3000, 220, {60, 50}, 0, 220, 0.5, 0, 0.025, {{}, 6, 0.02, 20}};
    for (const Rod& rod : study.design.rods)
        mat.rods.places.push_back(rod.at);
    EXPECT_THAT(s34RodGroup(mat.rods, 6.6).value, within(0.003, 0.259));
    EXPECT_THAT(s34GridWithRods(mat, 6.6).value, within(0.003, 0.173));
    EXPECT_THAT(2550 * estimateOf(study, "s34_grid_with_rods"), within(0.01, 441));
    EXPECT_EQ(study.faults[0].hotSite, true);
}

TEST(S34, Example3) {
    const Study study = runStudy(example("s34-example-3"));
    const FaultResult& fault = study.faults[0];
    EXPECT_NEAR(estimateOf(study, "s34_resistance"), 0.28, 0.005);
    EXPECT_NEAR(estimateOf(study, "s34_rod_group"), 1.1, 0.05);
    EXPECT_THAT(fault.earthCurrent, within(0.001, 20800));
    EXPECT_THAT(earthImpedance(0.28, study.design.parallelPaths), within(0.001, 0.1434));
    EXPECT_THAT(fault.epr, within(0.005, 2933));
    EXPECT_THAT(estimateOf(study, "s34_touch") * 10475 / fault.gridCurrent, within(0.005, 463));
    EXPECT_THAT(estimateOf(study, "s34_fence_touch") * 10475 / fault.gridCurrent, within(0.005, 120));
    EXPECT_NEAR(checkOf(study, "surface_density").limit.value() * perimeterOf(Strip{0.05, 0.004}), 82.0,
                0.05);
    EXPECT_NEAR(checkOf(study, "surface_density").limit.value() * perimeterOf(Round{0.016}), 38.2, 0.05);
    EXPECT_EQ(checkOf(study, "hot_site").limit, 650);
}

TEST(S34, Example4aAndItsOptions) {
    Design design = example("s34-example-4a");
    const Study study = runStudy(design);
    EXPECT_THAT(estimateOf(study, "s34_resistance"), within(0.002, 0.679));
    EXPECT_THAT(estimateOf(study, "s34_touch"), within(0.005, 2813));
    EXPECT_THAT(estimateOf(study, "s34_fence_touch"), within(0.005, 732));
    EXPECT_THAT(estimateOf(study, "s34_length_needed"), within(0.005, 800 * 2813.0 / 1773));
    EXPECT_THAT(std::ranges::find(study.faults[0].estimates, "s34_touch", &Estimate::key)->solved.value(),
                within(0.01, 3798));

    for (const auto& [length, edge, fence] : {std::tuple(5.0, 2550, 664), {10.0, 2235, 582}}) {
        design.rods = {};
        for (const double step : {0, 20, 40, 60})
            for (const Vec2 at : {Vec2{step, 0}, {80, step}, {80 - step, 80}, {0, 80 - step}})
                design.rods.edit(
                    [&, rodLength = length](auto& rods) { rods.push_back({.at = at, .length = rodLength}); });
        const Study rodded = runStudy(design, Accuracy::Draft);
        // These two are printed on the scale of an earlier draft, in which the mat alone gave 2,991 V.
        EXPECT_THAT(estimateOf(rodded, "s34_touch") * 2991 / 2813, within(0.005, edge));
        EXPECT_THAT(estimateOf(rodded, "s34_fence_touch") * 2991 / 2813, within(0.006, fence));
    }
    design.rods = {};
    design.grids.edit([](auto& grids) { grids[0].spacing = {10, 10}; });
    EXPECT_THAT(estimateOf(runStudy(design, Accuracy::Draft), "s34_touch"), within(0.005, 2301));
}

TEST(S34, Example4b) {
    const Study study = runStudy(example("s34-example-4b"));
    EXPECT_THAT(estimateOf(study, "s34_graded_fence_touch"), within(0.005, 1256));
    EXPECT_THAT(estimateOf(study, "s34_resistance"), within(0.002, 0.599));
}

TEST(HandFormulas, AnnexJ) {
    const GridFigures mat{
        .resistivity = 100, .area = 400, .sides = {1, 1}, .conductorLength = 50, .diameter = 0.015};
    EXPECT_THAT(enMesh(mat).value, within(1e-3, 2.216));
    EXPECT_THAT(enStrip(mat).value, within(1e-3, 5.605));
    EXPECT_THAT(enRing(mat).value, within(1e-3, 5.605));
    EXPECT_THAT(enRod({{{0, 0}}, 3, 0.02, 100}).value, within(1e-3, 33.94));
}

TEST(HandFormulas, ComeNearTheSolverWithinTheirRangeHoweverTheMatIsDrawn) {
    for (unsigned seed = 0; seed < 4; ++seed) {
        Dice dice(seed);
        Design design = smallMat();
        const double spacing = dice.between(4, 8);
        design.grids = {rectangle(spacing * static_cast<double>(4 + dice.below(4)), spacing * 4, spacing)};
        design.rods = {{.at = {0, 0}}, {.at = {0, spacing * 4}}};
        const Study study = runStudy(design, Accuracy::Draft);
        const Study loose = runStudy(exploded(design), Accuracy::Draft);
        for (const char* key : {"laurent", "sverak", "schwarz", "s34_grid_with_rods"}) {
            EXPECT_THAT(estimateOf(study, key), within(0.16, study.solution()->resistance())) << key << seed;
            EXPECT_THAT(estimateOf(loose, key), within(1e-9, estimateOf(study, key)));
        }
    }
}

TEST(HandFormulas, SayHowADesignIsOutOfRange) {
    const auto misfits = [](const Design& design) {
        return runStudy(design, Accuracy::Draft).faults[0].estimates.front().misfits;
    };
    Design design = smallMat();
    EXPECT_THAT(misfits(design), IsEmpty());
    design.soil = {{{100, 2}, {30}}};
    design.grids.edit([](auto& grids) { grids[0].depth = 0.2; });
    EXPECT_THAT(misfits(design), testing::ElementsAre("the depth is 0.2 m, under 0.25 m"));
}

} // namespace earthmat::test
