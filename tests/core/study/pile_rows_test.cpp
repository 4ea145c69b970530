#include "core/editing/transform.hpp"
#include "core/geometry/bonding.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/model/validation.hpp"
#include "core/standards/metals.hpp"
#include "tests/support/plant.hpp"

#include <Eigen/Dense>

namespace earthmat::test {

namespace {

/// Three rows of four piles, 4 m east of the small mat.
PileRows threeRows() {
    return {.name = "Array",
            .outline = cornersOf({{24, 1}, {36, 19}}),
            .pitch = {6, 6},
            .material = Material::Copper};
}

/// The radius of the cylinder that has the same capacitance as these thin plates, by boundary elements.
double capacityRadiusOf(const std::vector<PlanLine>& plates) {
    constexpr int pieces = 60;
    std::vector<PlanLine> elements;
    for (const auto& [a, b] : plates)
        for (int i = 0; i < pieces; ++i)
            elements.push_back({along(a, b, 1.0 * i / pieces), along(a, b, (i + 1.0) / pieces)});
    const Eigen::Index count = std::ssize(elements);
    Eigen::MatrixXd logs(count, count);
    for (Eigen::Index i = 0; i < count; ++i)
        for (Eigen::Index j = 0; j < count; ++j)
            logs(i, j) = i == j ? std::log(distance(elements[i].a, elements[i].b) / 2) - 1
                                : std::log(distance(along(elements[i].a, elements[i].b, 0.5),
                                                    along(elements[j].a, elements[j].b, 0.5)));
    return std::exp(1 / logs.partialPivLu().solve(Eigen::VectorXd::Ones(count)).sum());
}

} // namespace

TEST(PileRows, SolveAsTheSamePilesAndBondsDrawnOneByOne) {
    Design design = with(smallMat(), {.pileRows = {threeRows()}});
    design.faults[0].at = Vec2{36, 19};
    Design drawn = design;
    drawn.pileRows = {};
    const RowMember steel;
    for (const double x : {24, 30, 36}) {
        for (const double y : {1, 7, 13, 19})
            drawn.rods.append(
                {.at = {x, y}, .top = 0, .length = 2, .section = steel.section, .material = steel.material});
        drawn.bonds.append({.points = {{x, 1}, {x, 19}},
                            .height = 1.5,
                            .section = steel.section,
                            .material = steel.material});
    }
    drawn.bonds.append({.points = {{24, 1}, {30, 1}, {36, 1}}, .height = 1.5, .material = Material::Copper});
    const std::vector<EarthLead> ties = earthLeadsOf(design);
    ASSERT_EQ(ties.size(), 2U);
    for (const EarthLead& tie : ties)
        drawn.conductors.append(conductorThrough({tie.from(), tie.conductor.points.back().plan()}));
    drawn.zones = {{.name = "Modules",
                    .outline = grow(areaWithin(threeRows().outline), 1.2 + 1).polygons[0][0],
                    .touch = ZoneTouch::Add}};
    const Study one = runStudy(design);
    const Study other = runStudy(drawn);
    EXPECT_THAT(one.faults[0].epr, within(0.002, other.faults[0].epr));
    EXPECT_THAT(one.faults[0].touch.value.value(), within(0.005, other.faults[0].touch.value.value()));
    EXPECT_GT(one.faults[0].touch.at.value().x, 36 + 1.2) << "the modules can be touched";
    EXPECT_DOUBLE_EQ(billed(one, "Jumper", "m"), 12);
    EXPECT_EQ(billed(one, "Rod", "") + billed(one, "Bond", "m"), 0);
}

TEST(PileRows, EachRowMayHaveItsOwnTie) {
    PileRows rows = threeRows();
    rows.earthing = RowEarthing::EachRow;
    const Design design =
        with(smallMat(), {.conductors = {conductorThrough({{20, 10}, {37, 10}})}, .pileRows = {rows}});
    const Study study = runStudy(design);
    EXPECT_DOUBLE_EQ(billed(study, "Tie", "m"), 3 * 3);
    EXPECT_EQ(billed(study, "Jumper", ""), 0);
    EXPECT_EQ(study.response->pieces.size(), 1U);
}

TEST(PileRows, FillAnyOutlineAtAnyAngleAsOneConnectedPiece) {
    for (unsigned seed = 1; seed <= 15; ++seed) {
        Dice dice(seed);
        PileRows rows = threeRows();
        const double notch = dice.between(25, 45);
        rows.outline = {{30, 0},      {130, 0},    {130, 80}, {100, 80},
                        {100, notch}, {60, notch}, {60, 80},  {30, 80}};
        rows.angle = dice.between(-90, 90);
        rows.pitch = {dice.between(4, 7), dice.between(4, 7)};
        const Region inside = Region::inside(areaWithin(rows.outline));
        double piles = 0;
        for (const Path& row : rowsOf(rows))
            for (const Vec2 pile : row) {
                EXPECT_TRUE(inside.nearest(pile, 0.01)) << seed;
                ++piles;
            }
        EXPECT_THAT(piles * rows.pitch.x * rows.pitch.y, within(0.2, inside.area().size())) << seed;
        EXPECT_EQ(piecesOf(bondedNetworkOf(with(smallMat(), {.pileRows = {rows}}))).size(), 1U) << seed;
    }
}

TEST(PileRows, AnHPileLeaksALittleLessThanItsTrueShapeAndHasItsSteel) {
    for (const auto& [depth, flange] : {std::pair(0.15, 0.1), {0.2, 0.1}, {0.2, 0.2}, {0.3, 0.1}}) {
        PileRows rows = threeRows();
        rows.hSection = HSection{depth, flange, 0.005};
        const double exact = capacityRadiusOf({{{-flange / 2, 0}, {flange / 2, 0}},
                                               {{-flange / 2, depth}, {flange / 2, depth}},
                                               {{0, 0}, {0, depth}}});
        const double share = equivalentRadius(pileSectionOf(rows)) / exact;
        EXPECT_LT(share, 1);
        EXPECT_GT(share, 0.8);
        EXPECT_THAT(crossSectionOf(pileSectionOf(rows)), within(1e-9, 5 * 1e3 * (2 * flange + depth - 0.01)));
    }
}

TEST(PileRows, WithNoPileOrFarTooManyGiveNoPass) {
    PileRows rows = threeRows();
    rows.outline = {{24, 0}, {29, 0}, {29, 1}, {25, 1}, {25, 5}, {24, 5}};
    EXPECT_THAT(idsOf(runStudy(with(smallMat(), {.pileRows = {rows}})).remarks.obstacles),
                Contains("no_piles_in_rows"));
    rows.outline = cornersOf({{24, 0}, {9000, 9000}});
    EXPECT_THAT(refusal([&] { validate(with(smallMat(), {.pileRows = {rows}})); }),
                HasSubstr("pile_rows[0].pitch"));
}

} // namespace earthmat::test
