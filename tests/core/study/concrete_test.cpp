#include "core/assessment/standing.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/reinforcement.hpp"
#include "core/model/validation.hpp"
#include "tests/support/plant.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

Conductor barThrough(std::vector<Vec3> points, double diameter, const Concrete& concrete) {
    return {.points = std::move(points),
            .section = Round{diameter},
            .material = Material::Steel,
            .covering = Covering{concrete.resistivity, concrete.cover}};
}

/// Every bar of the slab, as a grid of its own.
Grid fullMeshOf(const Slab& slab) {
    const Ring outline = growSharply(areaWithin(slab.outline), -slab.concrete.cover).polygons.at(0).front();
    const Box box = boundsOf(outline);
    const auto bars = [&](double side) { return static_cast<int>(std::lround(side / slab.barSpacing)) + 1; };
    return {.outline = outline,
            .depth = slab.depth,
            .section = Round{slab.barDiameter},
            .material = Material::Steel,
            .count = {{bars(box.width()), bars(box.height())}},
            .covering = Covering{slab.concrete.resistivity, slab.concrete.cover}};
}

Design inSoil(const Soil& soil, const Design& metal) {
    Design design = smallMat();
    design.grids = {};
    design.soil = soil;
    design.criteria->metalImpedance = MetalImpedance::Never;
    return with(design, metal);
}

/// Per volt of EPR, over a raster of the ground.
double highestTouchShare(const Study& study, const Area& ground) {
    const Region region = Region::inside(ground);
    const Box box = ground.bounds();
    double highest = 0;
    for (int row = 0; 0.07 * row <= box.height(); ++row)
        for (int column = 0; 0.07 * column <= box.width(); ++column)
            if (const auto place = region.nearest(box.low + 0.07 * Vec2{1.0 * column, 1.0 * row}, 0.07))
                highest = std::max(highest, study.faults[0].field.touch(*place));
    return highest / study.faults[0].epr;
}

Design surfacedMat() {
    Design design = smallMat();
    design.surface = Surfacing{3000, 0.1};
    return design;
}

} // namespace

TEST(Slab, LeaksAndGradesAsItsFullMeshDoesWithFarFewerWires) {
    const Soil frozen{{{2000, 0.25}, {200}}};
    const Ring ell{{0, 0}, {6.1, 0}, {6.1, 2.5}, {2.5, 2.5}, {2.5, 4.9}, {0, 4.9}};
    const std::vector<std::tuple<Ring, double, Soil>> cases{
        {cornersOf({{}, {2.5, 2.5}}), 0.1, uniformSoil(100)},
        {cornersOf({{}, {8.1, 6.1}}), 0.1, uniformSoil(30)},
        {cornersOf({{}, {8.1, 6.1}}), 0.6, uniformSoil(1000)},
        {cornersOf({{}, {6.1, 1.3}}), 0.15, uniformSoil(300)},
        {cornersOf({{}, {6.1, 4.1}}), 0.1, frozen},
        {ell, 0.1, uniformSoil(100)}};
    for (const auto& [outline, depth, soil] : cases) {
        Slab slab = slabOver({});
        slab.outline = outline;
        slab.depth = depth;
        const Study few = runStudy(inSoil(soil, {.slabs = {slab}}));
        const Study full = runStudy(inSoil(soil, {.grids = {fullMeshOf(slab)}}));
        const Area concrete = areaWithin(outline);
        const Area floor = growSharply(concrete, -0.15);
        const double resistance = few.solution()->resistance() / full.solution()->resistance();
        const double beside =
            highestTouchShare(few, grow(concrete, 1)) / highestTouchShare(full, grow(concrete, 1));
        const double upon = highestTouchShare(few, floor) - highestTouchShare(full, floor);
        const double wires = 1.0 * static_cast<double>(few.response->network.branches.size()) /
                             static_cast<double>(full.response->network.branches.size());
        SCOPED_TRACE(testing::Message()
                     << "FIGURES " << resistance << " " << beside << " " << upon << " " << wires);
        EXPECT_NEAR(resistance, 1, 0.01);
        EXPECT_NEAR(beside, 1, 0.01);
        EXPECT_NEAR(upon, 0, 0.01);
        EXPECT_LT(wires, 0.2);
    }
}

TEST(ConcretePile, LeaksAsItsCageOfBarsDoes) {
    // With concrete like the soil, the bars can be drawn bare.
    ConcretePile pile{.name = "Pile", .concrete = {100, 0.05}};
    std::vector<Conductor> cage;
    const double circle = pile.diameter / 2 - pile.concrete.cover - pile.barDiameter / 2;
    for (int i = 0; i < pile.bars; ++i) {
        const Vec2 at = circle * headingInDegrees(60.0 * i);
        cage.push_back(
            barThrough({atDepth(at, pile.top), atDepth(at, pile.top + pile.length)}, pile.barDiameter, {}));
        cage.back().covering.reset();
    }
    const auto resistanceOf = [](const Design& metal) {
        return runStudy(inSoil(uniformSoil(100), metal)).solution()->resistance();
    };
    const double asSoil = resistanceOf({.piles = {pile}});
    EXPECT_THAT(asSoil, within(0.02, resistanceOf({.conductors = cage})));

    // A shell of other resistivity adds (ρc − ρ)·ln(outer/inner)/2πL, if it leaks evenly.
    pile.concrete.resistivity = 300;
    const double inner = std::pow(6 * 0.008 * std::pow(circle, 5), 1.0 / 6);
    EXPECT_THAT(resistanceOf({.piles = {pile}}) - asSoil,
                within(0.1, 200 * std::log(0.225 / inner) / (2 * std::numbers::pi * pile.length)));
}

TEST(ConcretePile, UnderABondedSlabJoinsItsSteelAndOtherwiseHasATie) {
    const ConcretePile pile{.name = "Pile", .at = {4.3, 4.6}, .material = Material::Copper};
    const Study alone = runStudy(with(smallMat(), {.piles = {pile}}));
    EXPECT_DOUBLE_EQ(billed(alone, "Tie", "m"), 4.3);
    const Study under = runStudy(with(smallMat(), {.slabs = {slabOver({{3, 3}, {6, 6}})}, .piles = {pile}}));
    EXPECT_EQ(billed(under, "Tie", ""), 2);
    for (const Study* study : {&alone, &under})
        EXPECT_EQ(study->response->pieces.size(), 1U);
}

TEST(Slab, ThatIsNotBondedFloatsEarnsNoTieAndMayNotTakeAnElectrodesName) {
    Slab slab = slabOver({{22, 4}, {28, 10}});
    const double bonded = runStudy(with(smallMat(), {.slabs = {slab}})).solution()->resistance();
    slab.bonded = false;
    const Study study = runStudy(with(smallMat(), {.slabs = {slab}}));
    EXPECT_GT(study.solution()->resistance(), 1.03 * bonded);
    EXPECT_EQ(study.response->network.electrodes, (std::vector<std::string>{"main", "Plinth"}));
    EXPECT_EQ(billed(study, "Tie", ""), 0);
    EXPECT_THAT(idsOf(study.remarks.conditions),
                AllOf(Contains("bars_apart"), Not(Contains("insulating_joints"))));
    slab.name = "main";
    EXPECT_THAT(refusal([&] { validate(with(smallMat(), {.slabs = {slab}})); }), HasSubstr("slabs[0].name"));
}

TEST(Slab, CannotBeBuriedAtTheSurfaceOrBondedToNothing) {
    Slab slab = slabOver({{3, 3}, {6, 6}});
    slab.electrode = "mian";
    EXPECT_THAT(idsOf(runStudy(with(smallMat(), {.slabs = {slab}})).remarks.obstacles),
                Contains("no_conductor_for_ties"));
    slab.buried = true;
    EXPECT_THAT(refusal([&] { validate(with(smallMat(), {.slabs = {slab}})); }),
                HasSubstr("slabs[0].buried"));
}

TEST(Slab, IsHeldToAnnexNAndNotToTheSizesForSoil) {
    Design design = with(smallMat(), {.slabs = {slabOver({{3, 3}, {6, 6}})}});
    design.criteria = Criteria{Standard::En50522};
    const auto withBars = [&](double diameter) {
        design.slabs.edit([&](std::vector<Slab>& slabs) { slabs[0].barDiameter = diameter; });
        return runStudy(design);
    };
    const Study eight = withBars(0.008);
    EXPECT_EQ(eight.verdict, Verdict::Pass);
    EXPECT_EQ(checkOf(eight, "bar_size").limit, 50);
    EXPECT_THAT(idsOf(eight.remarks.conditions),
                AllOf(Contains("connect_bars"), Not(Contains("bars_too_thin"))));
    EXPECT_THAT(idsOf(withBars(0.007).remarks.conditions), Contains("bars_too_thin"));
}

TEST(Slab, ThatTakesAllTheCurrentFailsOnTheHeatingOfItsBars) {
    Design design = inSoil(uniformSoil(1), {.slabs = {slabOver({{}, {6, 6}})}});
    design.faults[0].current = 20000;
    const Study study = runStudy(design);
    EXPECT_THAT(study.faults[0].checks, Contains(testing::Truly([](const Check& check) {
                    return check.failsDesign() && check.title.find("reinforcing bars") != std::string::npos;
                })));
}

TEST(Floors, DoNotGetTheSurfaceLayersLimitOrItsStone) {
    Equipment house = itemOver({{2, 2}, {8, 8}}, "House");
    house.building = true;
    const Design onStone = loadedTo(surfacedMat(), 0.9);
    const Study study = runStudy(with(onStone, {.equipment = {house}}));
    EXPECT_EQ(study.verdict, Verdict::Fail);
    EXPECT_THAT(checkOf(study, "touch_equipment_zone").limit.value(),
                within(1e-9, (1000 + 1.5 * 30) * 0.157 / std::sqrt(0.5)));
    EXPECT_NEAR(billed(study, "Surfacing", "m²"), billed(runStudy(onStone), "Surfacing", "m²") - 36, 0.5);
}

TEST(Floors, YieldOnlyToAZoneThatGivesThemASurface) {
    const Design design = with(surfacedMat(), {.slabs = {slabOver({{3, 3}, {6, 6}})}});
    const auto limitInMiddle = [&](const Zone& zone) {
        const Study study = runStudy(with(design, {.zones = {zone}}));
        return study.faults[0].limitsOn(study.response->ground.cover.footingAt({4, 4}, {4, 4})).touch.value();
    };
    const double onConcrete = (1000 + 1.5 * 30) * 0.157 / std::sqrt(0.5);
    Zone zone{
        .name = "Zone", .outline = cornersOf({{3, 3}, {6, 6}}), .keepOut = true, .keepsSiteSurface = true};
    EXPECT_THAT(limitInMiddle(zone), within(1e-9, onConcrete));
    zone.keepsSiteSurface = false;
    zone.surface = Cover{10000, 0.05};
    EXPECT_GT(limitInMiddle(zone), 3 * onConcrete);
    zone.outline = cornersOf({{1, 1}, {9, 9}});
    EXPECT_THAT(limitInMiddle(zone), within(1e-9, onConcrete)) << "asphalt around a plinth is not on it";
    zone.access = Access::Public;
    EXPECT_THAT(limitInMiddle(zone), within(1e-9, onConcrete * 0.116 / 0.157));
}

TEST(Floors, CreditShoesAtMostAndNothingOutsideTheFence) {
    Design design = surfacedMat();
    design.criteria = Criteria{.standard = Standard::Uk, .additionalResistance = 3000};
    design = with(design, {.fences = {fenceAround({{1, 1}, {19, 19}})},
                           .slabs = {slabOver({{3, 3}, {6, 6}}, "In"), slabOver({{24, 3}, {27, 6}}, "Out")}});
    const Study study = runStudy(design);
    const auto creditAt = [&](Vec2 place) {
        return standingOn(study.design, study.response->ground.cover.patchAt(place)).additionalResistance;
    };
    EXPECT_EQ(creditAt({8, 8}), 3000);
    EXPECT_EQ(creditAt({4, 4}), 2150);
    EXPECT_EQ(creditAt({25, 4}), 0);
}

TEST(Floors, ThatAreNotAssessedForTouchAreForStep) {
    Slab slab = slabOver({{21, 4}, {27, 10}});
    slab.bonded = false;
    EXPECT_GT(checkOf(runStudy(with(smallMat(), {.slabs = {slab}})), "step_zone").value, 0);
}

} // namespace earthmat::test
