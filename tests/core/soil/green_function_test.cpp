#include "core/soil/green_function.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

using std::numbers::pi;

/// The classical series of images for a source in the upper of two layers.
double twoLayerSeries(double upper, double thickness, double lower, double r, double z, double source) {
    const double k = (lower - upper) / (lower + upper);
    const auto pair = [&](double shift) {
        return 1 / std::hypot(r, shift + z - source) + 1 / std::hypot(r, shift + z + source);
    };
    double sum = (z <= thickness ? 1 : 1 + k) * pair(0);
    double strength = k;
    for (int n = 1; std::abs(strength) > 1e-13; ++n, strength *= k)
        sum += strength * (z <= thickness ? pair(2 * n * thickness) + pair(-2 * n * thickness)
                                          : (1 + k) * pair(2 * n * thickness));
    return upper / (4 * pi) * sum;
}

GreenFunction tenLayers(Dice& dice) {
    Soil soil;
    for (int i = 0; i < 9; ++i)
        soil.layers.push_back({dice.decades(20, 2000), dice.decades(0.2, 5)});
    soil.layers.push_back({dice.decades(20, 2000)});
    return GreenFunction(Layers(soil));
}

} // namespace

TEST(GreenFunction, MatchesTheTwoLayerImageSeries) {
    Dice dice(1);
    for (int soil = 0; soil < 20; ++soil) {
        const double upper = dice.decades(10, 5000);
        const double lower = dice.decades(10, 5000);
        const double thickness = dice.decades(0.05, 20);
        const GreenFunction green(Layers({{{upper, thickness}, {lower}}}));
        for (int point = 0; point < 30; ++point) {
            const double r = dice.decades(0.005, 5000);
            const double z = dice.between(0, 3 * thickness);
            const double source = dice.between(0, thickness);
            EXPECT_THAT(green.potential(r, z, source),
                        within(1e-3, twoLayerSeries(upper, thickness, lower, r, z, source)))
                << upper << " over " << lower << " at " << r;
        }
    }
}

TEST(GreenFunction, PotentialAndCurrentAreContinuousAcrossEveryBoundary) {
    Dice dice(2);
    const GreenFunction green = tenLayers(dice);
    const Layers& layers = green.layers();
    for (std::size_t layer = 0; layer + 1 < layers.count(); ++layer)
        for (const double source : {0.1, 4.4, 30.0}) {
            constexpr double step = 0.002;
            const double z = layers.bottom(layer);
            const auto at = [&](double depth) { return green.potential(2, depth, source); };
            const double below = at(z + 1e-9);
            EXPECT_THAT(below, within(1e-4, at(z)));
            const double arriving = (at(z) - at(z - step)) / step / layers.resistivity(layer);
            const double leaving = (at(z + step) - below) / step / layers.resistivity(layer + 1);
            // Against the current density that a source 2 m away would give in uniform soil.
            EXPECT_NEAR(leaving, arriving, 0.005 / (4 * pi * 4)) << layer << " from " << source;
        }
}

TEST(GreenFunction, FarAwayOnlyTheBottomLayerCounts) {
    Dice dice(3);
    const GreenFunction green = tenLayers(dice);
    EXPECT_THAT(green.potential(1e5, 0, 3), within(1e-3, green.layers().resistivity(9) / (2 * pi * 1e5)));
}

TEST(GreenFunction, TenAlmostEqualLayersActAsTwo) {
    Soil soil;
    for (int i = 0; i < 10; ++i)
        soil.layers.push_back({(i < 4 ? 900 : 45) * (1 + 1e-9 * i), 0.5});
    soil.layers.back().thickness.reset();
    const GreenFunction green{Layers(soil)};
    ASSERT_EQ(green.layers().count(), 10U);
    Dice dice(4);
    for (int point = 0; point < 200; ++point) {
        const double r = dice.decades(0.01, 500);
        const double z = dice.between(0, 6);
        const double source = dice.between(0, 2);
        EXPECT_THAT(green.potential(r, z, source), within(1e-3, twoLayerSeries(900, 2, 45, r, z, source)));
    }
}

} // namespace earthmat::test
