#include "core/assistant/remedies.hpp"
#include "core/base/closest.hpp"
#include "core/editing/transform.hpp"
#include "core/exchange/dxf_export.hpp"
#include "core/geometry/bonding.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/io/design_json.hpp"
#include "core/io/result_json.hpp"
#include "core/model/stages.hpp"
#include "core/results/equipment_figures.hpp"
#include "core/results/setting_out.hpp"
#include "tests/support/plant.hpp"

namespace earthmat::test {

namespace {

/// In the first mesh of the small mat, 2 m from its west side and 3 m from its south.
Design matWithItem() {
    return with(smallMat(), {.equipment = {itemOver({{2, 3}, {6, 6}})}});
}

template <class Change>
Design withItemChanged(Design design, Change change) {
    design.equipment.edit([&](std::vector<Equipment>& items) { change(items.front()); });
    return design;
}

/// By trying every 5 cm of the ground.
double highestTouchOver(const Study& study, const Area& ground) {
    const Region region = Region::inside(ground);
    const Box box = ground.bounds();
    double highest = 0;
    for (int row = 0; 0.05 * row <= box.height(); ++row)
        for (int column = 0; 0.05 * column <= box.width(); ++column)
            if (const auto place = region.nearest(box.low + 0.05 * Vec2{1.0 * column, 1.0 * row}, 0.05))
                highest = std::max(highest, study.faults[0].field.touch(*place));
    return highest;
}

} // namespace

TEST(Risers, GoToTheNearestConductorAndFromTheFarSideToAnother) {
    const std::vector<EarthLead> risers = earthLeadsOf(matWithItem());
    ASSERT_EQ(risers.size(), 2U);
    // The longer is first. Each also rises 0.5 m to the surface and 0.5 m to its terminal.
    EXPECT_DOUBLE_EQ(risers[0].length(), 3 + 1);
    EXPECT_EQ(risers[0].conductor.points.back().y, 0);
    EXPECT_DOUBLE_EQ(risers[1].length(), 2 + 1);
    EXPECT_EQ(risers[1].conductor.points.back().x, 0);
    EXPECT_GT(distance(risers[0].from(), risers[1].from()), 2.5);
}

TEST(Risers, FollowTheGridAndPassOverWhatIsNoEarthingConductor) {
    Design design = withItemChanged(matWithItem(), [](Equipment& item) { item.risers = 1; });
    const Conductor near = conductorThrough({{1.5, 1}, {1.5, 9}});
    std::vector<Conductor> unfit(5, near);
    unfit[0].use = ConductorUse::Pipe;
    unfit[1].works.owner = "Neighbour";
    unfit[2].insulated = true;
    unfit[3].covering = Covering{1e6, 0.003};
    unfit[4].electrode = "LV";
    for (const Conductor& conductor : unfit)
        EXPECT_DOUBLE_EQ(earthLeadsOf(with(design, {.conductors = {conductor}})).at(0).length(), 2 + 1);
    EXPECT_DOUBLE_EQ(earthLeadsOf(with(design, {.conductors = {near}})).at(0).length(), 0.5 + 1);
}

TEST(Risers, AreTheShortestWayAndJoinTheGridWhereverTheItemStands) {
    for (unsigned seed = 1; seed <= 40; ++seed) {
        Dice dice(seed);
        const Vec2 corner{dice.between(-6, 22), dice.between(-6, 22)};
        Design design = with(
            smallMat(),
            {.equipment = {itemOver({corner, corner + Vec2{dice.between(0.3, 6), dice.between(0.3, 6)}})}});
        transformObjects(design, {design.equipment[0].id}, Isometry::turn(corner, dice.between(0, 90)));
        double least = 1e9;
        for (const Wire& wire : wiresOf(design.grids[0]))
            for (const auto& [a, b] : linesOf(closedPath(design.equipment[0].outline)))
                least = std::min(least, closestApproach(a, b, wire.a.plan(), wire.b.plan()).distance);
        const std::vector<EarthLead> risers = earthLeadsOf(design);
        ASSERT_EQ(risers.size(), 2U) << seed;
        EXPECT_NEAR(risers[1].length() - 1, least, 0.002) << seed;
        EXPECT_EQ(piecesOf(bondedNetworkOf(design)).size(), 1U) << seed;
    }
}

TEST(Risers, AreSizedForTheWholeCurrentWhateverTheGridsShare) {
    Design design = matWithItem();
    design.criteria->heating.conductorShare = 0.5;
    design.faults[0].current = 5000;
    for (const bool byCarried : {false, true}) {
        design.criteria->heating.byCarriedCurrent = byCarried;
        design.faults[0].at = byCarried ? std::optional(Vec2{20, 20}) : std::nullopt;
        Design whole = smallMat();
        whole.faults[0].current = 5000;
        const double needed = checkOf(runStudy(whole), "conductor_heating").limit.value();
        const Study study = runStudy(design);
        const auto& checks = study.faults[0].checks;
        const auto riser = std::ranges::find(
            checks, CheckId{CheckKind::ThermalRating, {design.equipment[0].id}}, &Check::id);
        ASSERT_NE(riser, checks.end());
        EXPECT_DOUBLE_EQ(riser->limit.value(), needed);
    }
}

TEST(Risers, ThatAreTooThinFailAndTheAssistantEnlargesThem) {
    Design design = withItemChanged(matWithItem(), [](Equipment& item) { item.section = Round{0.001}; });
    design.faults[0].current = 250;
    design.faults[0].backupDuration = 3;
    design = with(design, {.slabs = {slabOver({{13, 13}, {15, 15}})}});
    ASSERT_EQ(runStudy(design).verdict, Verdict::Fail);
    const Remedy remedy = findRemedies(design).remedies.at(0);
    EXPECT_EQ(remedy.verdict, Verdict::Pass);
    EXPECT_GT(std::get<Round>(remedy.design.equipment[0].section).diameter, 0.001);
    EXPECT_TRUE(remedy.design.zones.empty()) << "the study's floors must not be left in the design";
}

TEST(Risers, WithNothingToGoToWithholdThePass) {
    const Study study =
        runStudy(withItemChanged(matWithItem(), [](Equipment& item) { item.electrode = "mian"; }));
    EXPECT_EQ(study.verdict, Verdict::Incomplete);
    EXPECT_THAT(study.missing, Contains(AllOf(HasSubstr("“T1”"), HasSubstr("“mian”"))));
}

TEST(Risers, ToALooseRodMakeThatRodPassAlone) {
    Design design = with(smallMat(), {.rods = {Rod{.at = {4, 2.5}, .material = Material::Copper}}});
    EXPECT_EQ(runStudy(design).verdict, Verdict::Pass);
    Equipment item = itemOver({{3, 3}, {5, 5}});
    item.risers = 1;
    const Study study = runStudy(with(design, {.equipment = {item}}));
    EXPECT_EQ(study.verdict, Verdict::Incomplete);
    EXPECT_THAT(idsOf(study.remarks.obstacles), Contains("unconnected_part_fails"));
}

TEST(Risers, OntoASpurHaveTheSpurSizedForTheWholeCurrent) {
    Design design = smallMat();
    design.criteria->heating.conductorShare = 0.5;
    const auto sizeNeededWith = [&](const std::vector<Vec2>& way, const Box& item) {
        Conductor conductor = conductorThrough(way);
        conductor.section = Round{0.008};
        const Study study =
            runStudy(with(design, {.conductors = {conductor}, .equipment = {itemOver(item)}}));
        const auto& checks = study.faults[0].checks;
        const CheckId id{CheckKind::ThermalRating, {study.design.conductors[0].id}};
        return std::ranges::find(checks, id, &Check::id)->limit.value() /
               checkOf(runStudy(smallMat()), "conductor_heating").limit.value();
    };
    const Box outside{{27, 9}, {28, 11}};
    EXPECT_DOUBLE_EQ(sizeNeededWith({{20, 10}, {27.5, 10}}, outside), 1);
    EXPECT_DOUBLE_EQ(
        sizeNeededWith({{20, 10}, {26, 10}, {26, 8}, {29, 8}, {29, 12}, {26, 12}, {26, 10}}, outside), 1)
        << "a ring that hangs on one conductor";
    EXPECT_DOUBLE_EQ(sizeNeededWith({{20, 8}, {26, 8}, {26, 12}, {20, 12}}, outside), 0.5);
    EXPECT_DOUBLE_EQ(sizeNeededWith({{20, 10}, {27.5, 10}}, {{2, 3}, {6, 6}}), 0.5)
        << "nothing is on that spur";
}

TEST(Risers, OfOldEquipmentAreBilledOnlyWhenTheirConductorIsTakenOut) {
    Design design = withItemChanged(matWithItem(), [](Equipment& item) {
        item.risers = 1;
        item.works.status = WorkStatus::Existing;
    });
    design.grids.edit([](std::vector<Grid>& grids) { grids[0].works.status = WorkStatus::Existing; });
    Conductor near = conductorThrough({{1.5, 0}, {1.5, 10}});
    EXPECT_THAT(newLeadsOf(with(design, {.conductors = {near}})), IsEmpty());
    EXPECT_DOUBLE_EQ(drawnLeadsOf(with(design, {.conductors = {near}})).at(0).length(), 2 + 1);
    near.works.status = WorkStatus::ToBeRemoved;
    EXPECT_DOUBLE_EQ(billed(runStudy(with(design, {.conductors = {near}})), "Riser", "m"), 2 + 1);
}

TEST(Risers, AreBilledSetOutAndExportedApartFromTheGrid) {
    const Study study = runStudy(matWithItem());
    EXPECT_DOUBLE_EQ(billed(study, "Conductor", "m"), 120);
    EXPECT_DOUBLE_EQ(billed(study, "Riser", "m"), 7);
    EXPECT_EQ(billed(study, "Riser", ""), 2);
    EXPECT_EQ(billed(study, "Joint", ""), billed(runStudy(smallMat()), "Joint", "") + 2);
    EXPECT_EQ(settingOutOf(study.design).runs.size(), settingOutOf(smallMat()).runs.size() + 2);
    EXPECT_THAT(writeDxf(study.design), AllOf(HasSubstr("EARTH-RISERS"), HasSubstr("EARTH-EQUIPMENT")));
}

TEST(Equipment, HasTheHighestTouchVoltageWithinReachOfIt) {
    const Study study = runStudy(matWithItem());
    const std::vector<EquipmentFigure> figures = equipmentFigures(study.design, casesOf(study));
    ASSERT_EQ(figures.size(), 1U);
    EXPECT_THAT(
        figures[0].worst.check->value.value(),
        within(0.005, highestTouchOver(study, grow(areaWithin(study.design.equipment[0].outline), 1))));
    EXPECT_THAT(writeResultJson(study), HasSubstr("\"equipment\": {\n        \"T1\""));
}

TEST(Equipment, OutsideTheGridFailsAndNoZoneCanTakeItsGroundAway) {
    const Design passing = loadedTo(smallMat(), 0.9);
    ASSERT_EQ(runStudy(passing).verdict, Verdict::Pass);
    Design design = with(passing, {.equipment = {itemOver({{25, 9}, {27, 11}})}});
    design.zones = {
        {.name = "Nothing here", .outline = cornersOf({{21, 0}, {40, 20}}), .touch = ZoneTouch::Remove}};
    const Study study = runStudy(design);
    EXPECT_EQ(study.verdict, Verdict::Fail);
    EXPECT_EQ(study.faults[0].tightestTouch.id.kind, CheckKind::TouchEquipment);
}

TEST(Equipment, WithNothingToTouchIsAssessedAtItsOpenDoorAndOnACondition) {
    Equipment house = itemOver({{15, 8}, {19.5, 12}}, "House");
    house.insulated = true;
    const Design shut = with(smallMat(), {.equipment = {house}});
    const Study walled = runStudy(shut);
    EXPECT_THAT(equipmentFigures(walled.design, casesOf(walled)), IsEmpty());
    EXPECT_THAT(idsOf(walled.remarks.conditions), Contains("no_bare_metal"));

    const Study study = runStudy(withItemChanged(shut, [](Equipment& item) {
        item.places = {{StandingKind::Door, {19.5, 10}, 1, 0.9}};
    }));
    const Check& door = checkOf(study, "touch_door_bare");
    EXPECT_GT(door.at.value().x, 19.5 + 0.9 + 0.9) << "at arm's length from the open leaf";
    EXPECT_TRUE(door.decides);
}

TEST(Equipment, NearASeparateFenceHasAHandToHandCheck) {
    const Design design = with(smallMat(), {.fences = {fenceAround({{-4, -4}, {24, 24}}, "fence")}});
    const auto isChecked = [&](double east) {
        const Study study = runStudy(with(design, {.equipment = {itemOver({{19, 9}, {east, 11}})}}));
        return std::ranges::count(study.faults[0].checks, "hand_to_hand", &Check::key) > 0;
    };
    EXPECT_TRUE(isChecked(22.1));
    EXPECT_FALSE(isChecked(21.9));
}

TEST(OperatorMat, HasTheStepOffItCheckedWithOneFootOnMetal) {
    const Design design = withItemChanged(matWithItem(), [](Equipment& item) {
        item.places = {{StandingKind::OperatorMat, {6, 4.5}, 1.2, 1}};
    });
    const Study study = runStudy(design);
    const Check& step = checkOf(study, "step_off_mat_bare");
    const Area mat = areaWithin(cornersOf({{6, 3.9}, {7, 5.1}}));
    EXPECT_THAT(step.value.value(), within(0.005, highestTouchOver(study, subtract(grow(mat, 1), mat))));
    // IEEE 80's step limit for 70 kg, with 3ρ for one foot only.
    EXPECT_THAT(step.limit.value(), within(1e-9, (1000 + 3 * 100) * 0.157 / std::sqrt(0.5)));
    EXPECT_THAT(study.solution()->resistance(),
                within(0.002, runStudy(matWithItem()).solution()->resistance()))
        << "a mat earns nothing as an electrode";
    EXPECT_THAT(idsOf(study.remarks.conditions), AllOf(Contains("bond_mats"), Not(Contains("zone_barred"))));
}

TEST(OperatorMat, WithinReachOfASeparateFenceIsCheckedAsAHandOnTheMetal) {
    Equipment item = itemOver({{19, 9}, {21, 11}});
    item.places = {{StandingKind::OperatorMat, {21, 10}, 1.2, 2.2}};
    const Study study = runStudy(
        with(smallMat(), {.fences = {fenceAround({{-4, -4}, {24, 24}}, "fence")}, .equipment = {item}}));
    const FaultResult& fault = study.faults[0];
    EXPECT_THAT(checkOf(study, "hand_to_hand").value.value(),
                within(1e-6, fault.epr - fault.electrodePotentials[1]));
}

TEST(FaultOnEquipment, GoesDownItsRiserRaisesTheWholeFrameAndMovesWithIt) {
    // A thin steel riser 8 m long, from the corner of an item that lies along another conductor.
    Equipment item = itemOver({{28, 0}, {30, 2}});
    item.risers = 1;
    item.section = Round{0.004};
    item.material = Material::StainlessSteel;
    Design design = with(smallMat(), {.equipment = {item}});
    design.faults[0].at = Vec2{29, 1};
    const Study onItem = runStudy(design);
    EXPECT_LT(distance(onItem.faults[0].withImpedance->at, {28, 0}), 0.01);
    Design elsewhere = design;
    elsewhere.faults[0].at = Vec2{20, 0};
    // 8 m of 12.57 mm² at IEEE 80's 72 µΩ·cm, less what leaks on the way.
    const double drop = 100 * 8 * 72e-8 / 12.57e-6;
    const double more = checkOf(onItem, "touch_equipment_bare").value.value() -
                        checkOf(runStudy(elsewhere), "touch_equipment_bare").value.value();
    EXPECT_GT(more, 0.7 * drop);
    EXPECT_LT(more, drop);

    Design anywhere = design;
    anywhere.faults[0].at.reset();
    anywhere.criteria->metalImpedance = MetalImpedance::Always;
    EXPECT_THAT(checkOf(runStudy(anywhere), "touch_equipment_bare").value.value(),
                within(0.01, checkOf(onItem, "touch_equipment_bare").value.value()));

    moveObjects(design, {design.equipment[0].id}, {0, 5});
    EXPECT_EQ(design.faults[0].at, (Vec2{29, 6}));
}

TEST(Plant, IsSavedWholeAndTheStudyLeavesTheDrawingAsItWas) {
    const Design design = everyPlant();
    EXPECT_TRUE(readDesignJson(writeDesignJson(design)) == design);
    const Study study = runStudy(design);
    EXPECT_TRUE(study.asDrawn() == design);
    EXPECT_TRUE(withoutFloors(study.design) == design);
    EXPECT_THAT(study.response->loose, IsEmpty());
    EXPECT_THAT(study.missing, IsEmpty());
}

TEST(Plant, GivesTheSameFiguresWhenTheSiteIsMovedAndTurned) {
    Design design = everyPlant();
    design.faults[0].at.reset();
    design.pileRows = {};
    const Study before = runStudy(design);
    transformObjects(design, allIds(design), Isometry::turn({-400000, 250000}, 33));
    const Study after = runStudy(design);
    EXPECT_THAT(after.solution()->resistance(), within(0.005, before.solution()->resistance()));
    EXPECT_THAT(after.faults[0].touch.value.value(), within(0.02, before.faults[0].touch.value.value()));
}

TEST(Jobs, TheExpansionsBillHasOnlyItsNewConductorAndRodsWithTheirRisers) {
    const Design design = example("job-us-expansion");
    const Network network = buildNetwork(wiresOf(design));
    std::map<std::pair<std::string, std::string>, double> sums;
    for (const BillItem& item : billOfMaterials(design, network, surfacingOf(network, design.surface)))
        if (item.group != "Joint" && item.group != "Surfacing")
            sums[{item.group, item.unit}] += item.quantity;
    EXPECT_EQ(sums.size(), 4U);
    EXPECT_NEAR((sums[{"Conductor", "ft"}]), 1621, 0.5);
    EXPECT_EQ((sums[{"Rod", ""}]), 14);
    EXPECT_EQ((sums[{"Riser", ""}]), 4);
}

TEST(Jobs, AreEachAllConnectedWithNoMetalInContact) {
    for (const char* name :
         {"us-substation", "us-expansion", "uk-132-kv", "uk-unit-substation", "solar-farm"}) {
        const Design design = example(QString("job-") + name);
        const Network network = bondedNetworkOf(design);
        EXPECT_THAT(loosePieces(network, design.fences), IsEmpty()) << name;
        EXPECT_THAT(findContacts(network, design.fences), IsEmpty()) << name;
        EXPECT_TRUE(design.plates.empty()) << name;
    }
    EXPECT_EQ(runStudy(example("job-uk-unit-substation")).verdict, Verdict::Pass);
}

} // namespace earthmat::test
