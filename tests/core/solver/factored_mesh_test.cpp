#include "core/solver/factored_mesh.hpp"
#include "core/solver/pass.hpp"
#include "tests/support/studies.hpp"

namespace earthmat::test {

namespace {

std::vector<Segment> segmentsIn(const Design& design) {
    const Mesh mesh = firstMesh(buildNetwork(wiresOf(design)), Layers(design.soil));
    return refine(mesh, std::vector(mesh.segments.size(), true)).segments;
}

} // namespace

TEST(FactoredMesh, AnUpdateGivesWhatAFreshSolveDoes) {
    for (unsigned seed = 0; seed < 8; ++seed) {
        Dice dice(seed);
        Design before = smallMat();
        before.soil = {{{dice.decades(30, 3000), 2}, {100}}};
        before.grids = {rectangle(40, 40, 5)};
        before.rods = {{.at = {0, 0}}, {.at = {20, 40}}, {.at = {50, 10}, .electrode = "other"}};
        Design after = before;
        after.rods.edit([&](std::vector<Rod>& rods) {
            rods.erase(rods.begin() + static_cast<std::ptrdiff_t>(dice.below(2)));
            rods.push_back({.at = {40, dice.between(1, 39)}, .length = 6});
            rods.front().covering = Covering{};
        });
        after.conductors = {conductorThrough({{0, dice.between(1, 4)}, {10, 2}})};

        const auto soil = std::make_shared<const GreenFunction>(Layers(before.soil));
        const auto factored = FactoredMesh::of(soil, segmentsIn(before));
        for (const Design& design : {before, after}) {
            const std::vector<Segment> segments = segmentsIn(design);
            EXPECT_TRUE(factored->serves(*soil, segments));
            EXPECT_EQ(factored->differences(segments) > 0, design == after);
            const Leakage updated = factored->solve(segments, 2);
            const Leakage fresh = solveDirectly(*soil, segments, 2);
            for (const std::size_t electrode : {0, 1})
                EXPECT_THAT(updated.rises.at(electrode), within(1e-5, fresh.rises.at(electrode))) << seed;
            EXPECT_THAT(updated.currents, testing::Pointwise(testing::DoubleNear(1e-6), fresh.currents))
                << seed;
        }
    }
}

TEST(FactoredMesh, ServesNoOtherSoilAndNoMeshThatIsMostlyNew) {
    Design design = smallMat();
    const auto soil = std::make_shared<const GreenFunction>(Layers(design.soil));
    const auto factored = FactoredMesh::of(soil, segmentsIn(design));
    EXPECT_FALSE(factored->serves(GreenFunction(Layers(uniformSoil(50))), segmentsIn(design)));
    design.grids = {rectangle(21, 21, 7)};
    EXPECT_FALSE(factored->serves(*soil, segmentsIn(design)));
}

} // namespace earthmat::test
