#include "core/editing/transform.hpp"
#include "core/exchange/drawing_units.hpp"
#include "core/exchange/dxf_export.hpp"
#include "core/exchange/dxf_import.hpp"
#include "core/geometry/network.hpp"
#include "core/io/files.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/drawings.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

using std::numbers::pi;

} // namespace

TEST(Dxf, ArcsBulgesAndLargeCirclesKeepTheirLengthAndSide) {
    const Design arc = importOf(dxf("0 ARC 10 0 20 0 40 10 50 270 51 90")).metal;
    EXPECT_THAT(conductorLength(arc), within(5e-4, 10 * pi));
    EXPECT_EQ(boundsOf(arc), (Box{{0, -10}, {10, 10}}));
    const Design mirrored = importOf(dxf("0 ARC 10 5 20 0 40 10 50 270 51 90 210 0 220 0 230 -1")).metal;
    EXPECT_EQ(boundsOf(mirrored), (Box{{-15, -10}, {-5, 10}}));

    // A half disc whose curve runs anticlockwise from (0, 0) to (20, 0), and so below them.
    for (const char* half : {"0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 20 20 0",
                             "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 20 20 0 0 SEQEND"}) {
        const Design metal = importOf(dxf(half)).metal;
        EXPECT_THAT(conductorLength(metal), within(5e-4, 20 + 10 * pi));
        EXPECT_EQ(boundsOf(metal), (Box{{0, -10}, {20, 0}}));
    }
    const Design quarter = importOf(dxf("0 LWPOLYLINE 10 0 20 10 42 -0.41421356237 10 10 20 0")).metal;
    for (const Vec2 point : planPoints(quarter.conductors[0]))
        EXPECT_NEAR(norm(point), 10, 1e-5);

    const Design circles =
        importOf(dxf("0 CIRCLE 10 0 20 0 40 6 0 CIRCLE 10 1 20 2 40 0.5 0 POINT 10 3 20 3")).metal;
    EXPECT_THAT(conductorLength(circles), within(5e-4, 12 * pi));
    ASSERT_EQ(circles.rods.size(), 2U);
    EXPECT_EQ(circles.rods[0].at, (Vec2{1, 2}));
}

TEST(Dxf, BlocksAreNestedScaledTurnedMirroredAndRepeated) {
    const QByteArray blocks =
        "0 BLOCK 2 Rod 0 CIRCLE 8 0 10 0 20 0 40 0.2 0 LINE 8 0 10 -0.2 20 0 11 0.2 21 0 0 TEXT 1 R 0 ENDBLK "
        "0 BLOCK 2 ARM 10 1 20 1 0 LINE 8 0 10 1 20 1 11 11 21 1 0 INSERT 8 0 2 ROD 10 11 20 1 0 ENDBLK";
    const ImportedMetal arm = importOf(dxf("0 INSERT 8 Earth 2 arm 10 100 20 50 41 -2 42 2 50 90", blocks));
    EXPECT_EQ(planPoints(arm.metal.conductors[0]), (std::vector<Vec2>{{100, 50}, {100, 30}}));
    ASSERT_EQ(arm.metal.rods.size(), 1U);
    EXPECT_EQ(arm.metal.rods[0].at, (Vec2{100, 30}));
    EXPECT_THAT(arm.notes, testing::ElementsAre("Rods from the block “ROD”: 1."));

    const Design array = importOf(dxf("0 INSERT 2 ROD 10 0 20 0 70 3 71 2 44 5 45 7", blocks)).metal;
    EXPECT_EQ(array.rods.size(), 6U);
    EXPECT_EQ(boundsOf(array), (Box{{0, 0}, {10, 7}}));
}

TEST(Dxf, SlipsAreMendedAndAllThatIsSkippedIsListed) {
    const ImportedMetal imported = importOf(
        dxf("0 LINE 8 E 10 0 20 0 11 10 21 0 0 LINE 8 e 10 10 20 0.01 11 0 21 0 "
            "0 LINE 8 E 10 5 20 0.03 11 5 21 8 0 LINE 8 E 10 3 20 3 11 3 21 3 "
            "0 CIRCLE 8 E 10 5 20 8 40 0.4 0 POINT 8 E 10 5 20 8 0 LINE 8 E 10 4.6 20 8 11 5.4 21 8 "
            "0 SPLINE 8 E 0 TEXT 8 E 1 x 0 LINE 8 E 67 1 10 0 20 0 11 900 21 0 0 INSERT 8 E 2 XREF"));
    EXPECT_DOUBLE_EQ(conductorLength(imported.metal), 18);
    EXPECT_EQ(imported.metal.rods.size(), 1U);
    EXPECT_THAT(imported.notes, testing::UnorderedElementsAre(
                                    HasSubstr("strokes of symbols: 2"), HasSubstr("duplicates: 2"),
                                    HasSubstr("50 mm: 1"), HasSubstr("SPLINE: 1"), HasSubstr("TEXT: 1"),
                                    HasSubstr("paper space: 1"), HasSubstr("“XREF”")));
}

TEST(Dxf, WhatTheCadProgramHidesIsNotMetal) {
    const DxfFile file =
        dxf("0 LINE 8 E 10 0 20 0 11 10 21 0 0 LINE 8 E 60 1 10 0 20 5 11 10 21 5 0 INSERT 8 Old 2 B",
            "0 BLOCK 2 B 0 LINE 8 E 10 0 20 9 11 10 21 9 0 ENDBLK",
            "0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 OLD 70 1");
    const ImportedMetal imported = importOf(file);
    EXPECT_EQ(conductorLength(imported.metal), 10);
    EXPECT_THAT(imported.notes,
                testing::UnorderedElementsAre(HasSubstr("invisible: 1"), HasSubstr("frozen layer “Old”: 1")));
}

TEST(Dxf, RodsAreFoundHoweverTheyAreDrawn) {
    // A filled dot with a line trimmed at its edge, a vertical line, and a short tail in a block that is no
    // rod.
    const Design metal =
        importOf(dxf("0 LWPOLYLINE 70 1 10 -0.5 20 0 42 1 10 0.5 20 0 42 1 0 LINE 10 0.5 20 0 11 10 21 0 0 "
                     "LINE 10 10 20 0 30 0 11 10 21 0 31 -3 0 INSERT 2 TAIL 10 5 20 0",
                     "0 BLOCK 2 TAIL 0 LINE 10 0 20 0 11 0 21 1.5 0 ENDBLK"))
            .metal;
    ASSERT_EQ(metal.rods.size(), 2U);
    EXPECT_EQ(metal.rods[0].at, Vec2{});
    EXPECT_EQ(metal.rods[1].at, (Vec2{10, 0}));
    EXPECT_EQ(conductorLength(metal), 11.5);
}

TEST(Dxf, NamesAreReadInTheDrawingsCodePage) {
    EXPECT_EQ(layersOf(flattenDxf(dxf("0 POINT 8 \xc7\xe5\xec\xeb\xff", {}, "9 $DWGCODEPAGE 3 ANSI_1251"), 1))
                  .at(0)
                  .name,
              "Земля");
}

TEST(Dxf, AFlattenedExportKeepsItsDepths) {
    const ImportedMetal back =
        importOf(parseDxf(QByteArray::fromStdString(writeDxf(smallMat())).replace("\n-0.5\r", "\n0\r")));
    EXPECT_EQ(back.metal.conductors[0].points[0].z, 0.5);
    EXPECT_THAT(back.notes, testing::ElementsAre(HasSubstr("height in the drawing was not used: 6")));
}

TEST(Dxf, ANoteOfTheOtherSystemOfUnitsIsDoubted) {
    const auto doubt = [](const QByteArray& note) {
        const QByteArray file =
            "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n6\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n0\nTEXT\n1\n";
        return doubtAboutUnit(parseDxf(file + note + "\n0\nENDSEC\n0\nEOF"), {{0, 0}, {70, 70}}).value_or("");
    };
    EXPECT_THAT(doubt("ALL DIMENSIONS IN FEET"), HasSubstr("DIMENSIONS IN FEET"));
    EXPECT_EQ(doubt("All dimensions are in millimetres"), "");
}

TEST(Dxf, AnUnlikelySizeOrNoUnitIsDoubted) {
    const auto doubt = [](const char* code, double metres) {
        return doubtAboutUnit(dxf({}, {}, QByteArray("9 $INSUNITS 70 ") + code), {{0, 0}, {metres, 1e-3}})
            .value_or("");
    };
    EXPECT_EQ(doubt("4", 70), "");
    EXPECT_THAT(doubt("0", 70), HasSubstr("does not say"));
    EXPECT_THAT(doubt("4", 0.07), HasSubstr("millimetres"));
    EXPECT_THAT(doubt("1", 1778), HasSubstr("1,778"));
    EXPECT_THAT(doubt("1", 254), HasSubstr("inches"));
}

TEST(Dxf, EveryUnitOfTheHeaderIsAsLongAsItsDefinition) {
    // ezdxf has the names for all the codes, and SciPy the lengths.
    const Finished lengths = runPython(
        "from ezdxf.enums import InsertUnits\n"
        "from scipy.constants import *\n"
        "size = dict(Inches=inch, Feet=foot, Miles=mile, Millimeters=milli, Centimeters=centi, Meters=1,\n"
        "  Kilometers=kilo, Microinches=micro * inch, Mils=mil, Yards=yard, Angstroms=angstrom,\n"
        "  Nanometers=nano, Microns=micron, Decimeters=deci, Decameters=deka, Hectometers=hecto,\n"
        "  Gigameters=giga, AstronomicalUnits=au, Lightyears=light_year, Parsecs=parsec,\n"
        "  USSurveyFeet=survey_foot, USSurveyInch=survey_foot / 12, USSurveyYard=3 * survey_foot,\n"
        "  USSurveyMile=survey_mile)\n"
        "for unit in list(InsertUnits)[1:]: print(unit.value, size[unit.name])\n",
        {});
    const QList<QByteArray> lines = QByteArray::fromStdString(lengths.output).trimmed().split('\n');
    ASSERT_EQ(lines.size(), 24) << lengths.errors;
    for (const QByteArray& line : lines) {
        const DrawingUnit* unit = statedUnit(dxf({}, {}, "9 $INSUNITS 70 " + line.split(' ')[0]));
        ASSERT_NE(unit, nullptr) << line.data();
        EXPECT_THAT(unit->metres, within(1e-9, line.split(' ')[1].toDouble())) << unit->key;
    }
}

TEST(Dxf, DataThatNoEntityCanHoldIsRefusedRatherThanCut) {
    Design design = smallMat();
    Rod rod;
    rod.name = std::string(20000, 'x');
    design.rods.append(rod);
    EXPECT_THAT(refusal([&] { writeDxf(design); }), HasSubstr("shorten its name"));
}

TEST(Dxf, BadFilesAreExplained) {
    EXPECT_THAT(refusal([] { parseDxf("AC1032"); }), HasSubstr("Save As"));
    EXPECT_THAT(refusal([] { parseDxf("{\"format\": 1}"); }), HasSubstr("line 1: expected a DXF group code"));
    EXPECT_THAT(refusal([] { importOf(dxf("0 LINE 10 1,5")); }),
                HasSubstr("line 20: expected a number, but found “1,5”"));
    EXPECT_THAT(refusal([] { importOf(dxf("0 INSERT 2 A", "0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK")); }),
                HasSubstr("limit of 32"));
    const QByteArray whole = readFile(sourcePath("tests/data/drawings/site-mm.dxf"));
    EXPECT_THAT(refusal([&] { parseDxf(whole.left(whole.lastIndexOf("LINE"))); }), HasSubstr("cut short"));
}

TEST(Dxf, AnExportReadsBackToTheSameElectrodes) {
    for (unsigned seed = 1; seed <= 30; ++seed) {
        Design design = randomDesign(seed);
        design.conductors.append({.points = {{0, 0, 1}, {0, 0, 9}},
                                  .section = Strip{},
                                  .electrode = " Zaun ^ \\U+0041 100%% 变电站\nof the north yard 𝛀𝛀𝛀𝛀𝛀𝛀 "});
        moveObjects(design, allIds(design), {512345.678, 5812345.678});
        design.display.units = seed % 2 == 0 ? Units::Metric : Units::Us;
        const DxfFile file = parseDxf(QByteArray::fromStdString(writeDxf(design)));
        EXPECT_EQ(statedUnit(file)->metres, seed % 2 == 0 ? 1 : 0.3048);
        const ImportedMetal back = importOf(file);
        EXPECT_EQ(doubtAboutUnit(file, boundsOf(back.metal)), std::nullopt);
        EXPECT_THAT(back.notes, IsEmpty());

        const std::vector<Wire> before = wiresOf(design);
        const std::vector<Wire> after = wiresOf(back.metal);
        ASSERT_EQ(after.size(), before.size());
        for (std::size_t i = 0; i < before.size(); ++i) {
            EXPECT_LT(distance(after[i].a, before[i].a) + distance(after[i].b, before[i].b), 3e-6);
            EXPECT_EQ(std::tie(after[i].radius, after[i].kind, after[i].electrode),
                      std::tie(before[i].radius, before[i].kind, before[i].electrode));
        }
    }
}

TEST(Dxf, AnExportInAnyUnitReadsBackToTheSameMetresEvenWithoutItsHeader) {
    Design design = smallMat();
    design.display.units = Units::Us;
    moveObjects(design, allIds(design), {512345.678, 5812345.678});
    const Box before = boundsOf(design);
    for (const DrawingUnit& unit : drawingUnits) {
        QByteArray text = QByteArray::fromStdString(writeDxf(design, unit));
        EXPECT_EQ(parseDxf(text).unitsCode, unit.code);
        for (const DxfFile& file :
             {parseDxf(text), parseDxf(QByteArray(text).replace("$INSUNITS", "$LUNITS"))}) {
            EXPECT_EQ(statedUnit(file), &unit);
            const Box after = boundsOf(importOf(file).metal);
            EXPECT_LT(distance(after.low, before.low) + distance(after.high, before.high), 3e-6) << unit.key;
        }
    }
}

TEST(Dxf, ItsTextIsInTheWordsAndUnitsOfTheDesign) {
    Design design = everyObject();
    design.display.units = Units::Us;
    EXPECT_THAT(writeDxf(design, drawingUnitOf("us-ft")),
                AllOf(HasSubstr("Drawn in US survey feet"), HasSubstr("bonded to the ground grid"),
                      HasSubstr(" ft deep"), Not(HasSubstr(" m deep"))));
}

TEST(Dxf, EveryKindOfMetalReadsBackAndNothingElseDoes) {
    const Design design = everyObject();
    const ImportedMetal back = importOf(parseDxf(QByteArray::fromStdString(writeDxf(design))));
    EXPECT_THAT(back.notes, IsEmpty());
    const Network before = buildNetwork(wiresOf(design));
    const Network after = buildNetwork(wiresOf(back.metal));
    EXPECT_EQ(after.electrodes, before.electrodes);
    for (const MetalKind kind : {MetalKind::Conductor, MetalKind::Rod, MetalKind::Post, MetalKind::Plate})
        EXPECT_NEAR(after.length(kind), before.length(kind), 1e-3);
    Plate plate = back.metal.plates[0];
    plate.id = design.plates[0].id;
    EXPECT_TRUE(plate == design.plates[0]);
    EXPECT_TRUE(back.metal.fences[0].name == "=Outer" &&
                back.metal.fences[0].gates == design.fences[0].gates);
    EXPECT_TRUE(back.metal.rods[0].well && back.metal.conductors[0].material == Material::Copper);
}

TEST(Dxf, WhatIsAddedOnOurLayersJoinsTheirElectrodeOrFence) {
    QByteArray text = QByteArray::fromStdString(writeDxf(everyObject()));
    text.insert(text.lastIndexOf("ENDSEC"), QByteArray("LINE 8 EARTH1-FENCE-FENCES 10 34 20 9 11 70 21 9 0 "
                                                       "LINE 8 EARTH2-LV-CONDUCTORS 10 80 20 0 11 90 21 0 0 ")
                                                .replace(' ', '\n'));
    const Design back = importOf(parseDxf(text)).metal;
    ASSERT_EQ(back.fences.size(), 2U);
    EXPECT_EQ(back.fences[1].electrode, "fence");
    EXPECT_EQ(back.conductors.items().back().electrode, "lv");
}

TEST(Dxf, ABackgroundKeepsTextCurvesAndSmallBlocksAsTheyLook) {
    const DxfFile file = dxf(
        "0 INSERT 2 TAG 10 100 20 0 41 2 42 2 50 90 0 MTEXT 10 0 20 0 40 1 71 7 1 {\\fArial;one}\\Ptwo%%d "
        "0 ELLIPSE 10 0 20 0 11 4 21 0 40 0.5 0 HATCH "
        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 1 20 2 10 2 20 0",
        "0 BLOCK 2 TAG 0 CIRCLE 10 0 20 0 40 0.1 0 TEXT 10 1 20 0 40 0.5 1 T1 0 ENDBLK");
    const ImportedScenery scenery = importScenery(flattenScenery(file, 1), {"0"});
    const Linework linework = readLinework(*drawingBackground("", scenery.linework).content.bytes);
    ASSERT_EQ(linework.lines.size(), 3U);
    EXPECT_EQ(boundsOf(linework.lines[0]), (Box{{99.8, -0.2}, {100.2, 0.2}}));
    EXPECT_EQ(boundsOf(linework.lines[1]), (Box{{-4, -2}, {4, 2}}));
    EXPECT_EQ(boundsOf(linework.lines[2]),
              (Box{{0, 0}, {2, 1}})); // a parabola rises half way to its control point
    ASSERT_EQ(linework.texts.size(), 3U);
    const Lettering& tag = linework.texts[0];
    EXPECT_TRUE(tag.text == "T1" && tag.at == (Vec2{100, 2}) && tag.height == 1 && tag.angle == 90);
    EXPECT_TRUE(linework.texts[1].text == "one" && linework.texts[2].text == "two°" &&
                linework.texts[2].at == Vec2{});
    EXPECT_THAT(scenery.notes, Contains(HasSubstr("HATCH: 1")));
}

} // namespace earthmat::test
