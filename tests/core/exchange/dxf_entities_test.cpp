#include "core/exchange/dxf_site.hpp"
#include "core/exchange/dxf_text.hpp"
#include "core/exchange/exchange.hpp"
#include "core/geometry/path.hpp"
#include "core/io/files.hpp"
#include "core/model/validation.hpp"
#include "tests/support/drawings.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

#include <numbers>

namespace earthmat::test {

namespace {

DxfFile caseDrawing(const QString& name) {
    return loadDxf(sourcePath("tests/data/cases/files/" + name + ".dxf"));
}

QByteArray layerTable(const QByteArray& layers) {
    return "0 ENDSEC 0 SECTION 2 TABLES " + layers;
}

} // namespace

TEST(DxfEntities, CurvesLieWhereEzdxfPutsThemInAsciiAndInBinary) {
    const QTemporaryDir folder;
    constexpr int count = 30;
    const Finished drawn = runPython(readFile(sourcePath("tests/data/reference_drawings.py")),
                                     {folder.path(), QString::number(count)});
    const QJsonArray curves = QJsonDocument::fromJson(drawn.output.c_str()).array();
    ASSERT_EQ(curves.size(), count) << drawn.errors;
    for (int seed = 0; seed < count; ++seed) {
        SCOPED_TRACE(seed);
        Path expected;
        for (const auto& point : curves[seed].toArray())
            expected.push_back({point.toArray()[0].toDouble(), point.toArray()[1].toDouble()});
        const auto read = [&](const char* ending) {
            return flattenDxf(loadDxf(folder.filePath(QString::number(seed) + ending)), 1).items.at(0);
        };
        const Path path = planPoints(read(".dxf"));
        EXPECT_EQ(planPoints(read("-binary.dxf")), path);
        EXPECT_THAT(lengthOf(path), within(1e-3, lengthOf(expected)));
        EXPECT_LT(path.size(), 250U);
        double farthest = 0;
        for (const Vec2 point : expected)
            farthest = std::max(farthest, distance(nearestOn(path, point).at, point));
        EXPECT_LT(farthest, 0.04);
    }

    const QByteArray binary = readFile(folder.filePath("0-binary.dxf"));
    for (qsizetype size = 22; size < binary.size(); size += 97)
        EXPECT_THAT(refusal([&] { parseDxf(binary.left(size)); }), HasSubstr("cut short")) << size;
    EXPECT_THAT(refusal([&] { parseDxf(QByteArray(binary).replace("\r\n", "\n")); }), HasSubstr("damaged"));
}

TEST(DxfEntities, AWeightedSplineCanBeAnExactArc) {
    const Drawing drawing =
        flattenDxf(dxf("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 "
                       "10 10 20 0 10 10 20 10 10 0 20 10"),
                   1);
    EXPECT_GT(drawing.items.at(0).points.size(), 90U / 5);
    for (const Vec3 point : drawing.items.at(0).points)
        EXPECT_NEAR(norm(point), 10, 1e-12);
}

TEST(DxfEntities, ADamagedSplineIsNamedAndNotGuessedAt) {
    const QByteArray controls = " 10 0 20 0 10 9 20 0 10 9 20 9 10 0 20 9";
    EXPECT_EQ(conductorLength(importOf(dxf("0 SPLINE 71 1" + controls)).metal), 27);
    for (const char* fault : {"71 4", "71 1 40 0 40 1", "71 1 40 0 40 0 40 2 40 1 40 3 40 3",
                              "71 1 41 1 41 0 41 1 41 1", "71 1 40 0 40 0 40 1 40 1 40 2 40 2"})
        EXPECT_THAT(importOf(dxf("0 POINT 0 SPLINE " + (fault + controls))).notes,
                    testing::ElementsAre(HasSubstr("damaged entities of the kind SPLINE: 1")))
            << fault;
}

TEST(DxfEntities, AnArcOfNoSpanIsLeftOutAndOneOfAFullTurnIsACircle) {
    for (const char* arc : {"ARC 40 9 50 90 51 90", "ARC 40 9 50 90 51 89.9999999", "ARC 40 9 50 360 51 0",
                            "ARC 40 9", "ELLIPSE 11 9 40 0.5 41 1 42 1"})
        EXPECT_THAT(importOf(dxf(QByteArray("0 POINT 0 ") + arc)).notes,
                    testing::ElementsAre(HasSubstr("end where they start: 1")))
            << arc;
    for (const char* ring :
         {"ARC 40 9 50 0 51 360", "ARC 40 9 50 -180 51 180", "ELLIPSE 11 9 40 1 42 6.28319"})
        EXPECT_THAT(conductorLength(importOf(dxf(QByteArray("0 ") + ring)).metal),
                    within(5e-4, 18 * std::numbers::pi))
            << ring;
    EXPECT_EQ(importOf(dxf("0 ARC 40 0.3 51 360 0 ELLIPSE 10 9 11 0.3 40 1")).metal.rods.size(), 2U);
}

TEST(DxfEntities, ATiltedPolylineOrHatchIsMovedByItsElevation) {
    // Its normal is −y, and its plane is −10 along that.
    const Design metal = importOf(caseDrawing("polyline-elevation")).metal;
    EXPECT_EQ(planPoints(metal.conductors[1]), (Path{{0, 10}, {10, 10}}));

    const Design upright =
        importOf(dxf("0 LWPOLYLINE 38 -10 10 0 20 0 10 0 20 3 10 8 20 3 220 -1 230 0")).metal;
    EXPECT_EQ(planPoints(upright.conductors[0]), (Path{{0, 10}, {8, 10}}));
    EXPECT_TRUE(isValid(upright));

    const Drawing hatched = flattenScenery(
        dxf("0 HATCH 10 0 20 0 30 10 220 -0.6 230 0.8 70 1 92 2 10 0 20 0 10 5 20 0 10 5 20 5 75 0"), 1);
    const Box box = boundsOf(hatched.hatches.at("0").at(0).loops.at(0));
    EXPECT_LT(distance(box.low, Vec2{0, -6}) + distance(box.high, Vec2{5, -2}), 1e-9);
}

TEST(DxfEntities, ALayerThatIsOffIsReadOnlyByNameAndWithAWarning) {
    const Drawing drawing = flattenDxf(caseDrawing("layer-off"), 1);
    EXPECT_THAT(importMetal(drawing, {"EARTH"}, {}).notes, IsEmpty());
    EXPECT_THAT(importMetal(drawing, {"old"}, {}).notes,
                testing::ElementsAre(HasSubstr("“OLD” is switched off")));
    for (const char* state : {"62 -3", "70 1"})
        EXPECT_THAT(evidentLayers(flattenDxf(
                        dxf("0 LINE 8 E 11 9", {}, layerTable(QByteArray("0 LAYER 2 e ") + state)), 1)),
                    IsEmpty());
}

TEST(DxfEntities, ALayerThatIsOffHidesOnlyItsOwnPartsOfABlock) {
    const Drawing drawing = flattenDxf(dxf("0 INSERT 8 OFF 2 BAY 0 INSERT 8 E 2 GHOST 10 30",
                                           "0 BLOCK 2 BAY 0 LINE 8 E 11 10 0 LINE 8 0 21 10 0 ENDBLK 0 BLOCK "
                                           "2 GHOST 0 CIRCLE 8 OFF 40 0.3 0 ENDBLK",
                                           layerTable("0 LAYER 2 OFF 62 -7")),
                                       1);
    const ImportedMetal imported = importMetal(drawing, {"E"}, {});
    EXPECT_EQ(conductorLength(imported.metal), 10);
    EXPECT_TRUE(imported.metal.rods.empty());
    EXPECT_THAT(imported.notes, testing::ElementsAre(HasSubstr("layer “OFF”: 1")));
}

TEST(DxfEntities, WhateverIsOnAChosenLayerAndUnusedIsCounted) {
    QByteArray entities = "0 LWPOLYLINE 8 E 70 1 10 0 20 0 10 9 20 0 10 9 20 9 0 POLYLINE 8 E 70 64 0 INSERT "
                          "8 E 2 BAY 0 INSERT 8 S 2 ROD ";
    const std::array kinds{"3DFACE", "REGION", "ACAD_PROXY_ENTITY", "MLINE", "HELIX", "XLINE", "IMAGE"};
    for (const char* kind : kinds)
        entities += (QByteArray("0 ") + kind + " 8 E ").repeated(2);
    const DxfFile file =
        dxf(entities + "0 TEXT 8 E 40 1 1 x 0 HATCH 8 EMPTY",
            "0 BLOCK 2 BAY 0 LINE 8 STEEL 11 20 0 ENDBLK 0 BLOCK 2 ROD 0 CIRCLE 8 E 40 0.2 0 ENDBLK "
            "0 BLOCK 2 *Paper_Space0 0 LINE 8 E 11 400 0 ENDBLK");
    const Drawing drawing = flattenDxf(file, 1);
    ImportedMetal fences;
    importFences(fences, drawing, {"E"}, {});
    ImportedMetal zones;
    importZones(zones, flattenScenery(file, 1), {"E"});
    const ImportedMetal metal = importMetal(drawing, {"E"}, {});
    for (const auto& notes : {metal.notes, fences.notes, zones.notes}) {
        for (const std::string kind : kinds)
            EXPECT_THAT(notes, Contains(HasSubstr(kind + ": 2")));
        for (const char* other : {"meshes of the kind POLYLINE: 1", "paper space: 1", "layer “STEEL”: 1"})
            EXPECT_THAT(notes, Contains(HasSubstr(other)));
    }
    EXPECT_THAT(metal.notes, Contains(HasSubstr("layer “S”: 1")));
    EXPECT_THAT(zones.notes, Contains(HasSubstr("lines of text on the layer “E”, which make no zone: 1")));
    EXPECT_THAT(importMetal(drawing, {"E", "STEEL", "S"}, {}).notes,
                Not(Contains(HasSubstr("parts of blocks"))));
    EXPECT_THAT(refusal([&] { importMetal(drawing, {"empty"}, {}); }), HasSubstr("HATCH: 1"));
}

TEST(DxfEntities, EqualLargeCirclesOnConductorsAreAskedAbout) {
    const QByteArray line = "0 LINE 11 40 ";
    const QByteArray pair = "0 CIRCLE 40 1.5 0 CIRCLE 10 40 40 1.5 ";
    EXPECT_THAT(importOf(dxf(line + pair)).doubtAboutCircles.value_or(""),
                HasSubstr("2 circles, 3.00 m or more across"));
    const Design rods =
        importOf(dxf(line + pair + "0 CIRCLE 10 20 20 30 40 6"), {.largeCircles = LargeCircles::Rods}).metal;
    EXPECT_EQ(rods.rods.size(), 2U);
    EXPECT_THAT(conductorLength(rods), within(5e-4, 40 + 12 * std::numbers::pi));
    EXPECT_THAT(conductorLength(importOf(dxf(line + pair), {.largeCircles = LargeCircles::Rings}).metal),
                within(5e-4, 40 + 6 * std::numbers::pi));

    // In blocks, with the lines trimmed at their edges.
    const ImportedMetal trimmed =
        importOf(dxf("0 INSERT 2 R 70 2 44 40 0 LINE 10 1.5 11 38.5 0 LINE 20 1.5 21 20",
                     "0 BLOCK 2 R 0 CIRCLE 40 1.5 0 ENDBLK"),
                 {.largeCircles = LargeCircles::Rods});
    EXPECT_EQ(trimmed.metal.rods.size(), 2U);
    EXPECT_EQ(conductorLength(trimmed.metal), 60);

    for (const char* plain :
         {"0 CIRCLE 40 1 0 CIRCLE 10 40 40 1", "0 CIRCLE 40 1.5 0 CIRCLE 10 40 40 2",
          "0 CIRCLE 40 1.5 0 CIRCLE 40 1.5", "0 CIRCLE 20 1.5 40 1.5 0 CIRCLE 10 40 20 1.5 40 1.5"})
        EXPECT_EQ(importOf(dxf(line + plain)).doubtAboutCircles, std::nullopt) << plain;
}

TEST(DxfEntities, GroupsOfAnEmbeddedObjectAreNotTheEntitysOwn) {
    const Lettering room = flattenScenery(caseDrawing("mtext-embedded"), 1).texts.at("SITE").at(0);
    EXPECT_TRUE(room.text == "CONTROL ROOM" && room.at == (Vec2{5, 15}) && room.height == 1);
    EXPECT_EQ(room.angle, 0);

    // The embedded flags would hide the attribute, and its plane is not that of its paragraphs.
    const Drawing labelled = flattenScenery(
        dxf("0 INSERT 2 B 0 ATTRIB 2 TAG 1 short 230 -1 101 Embedded 70 1 10 3 20 4 40 2 71 7 1 whole",
            "0 BLOCK 2 B 0 LINE 11 9 0 ENDBLK"),
        1);
    const Lettering& label = labelled.texts.at("0").at(0);
    EXPECT_TRUE(label.text == "whole" && label.at == (Vec2{3, 4}) && label.height == 2);
}

TEST(DxfEntities, TheCodesInTextAreDecoded) {
    const std::vector<Lettering> lines = flattenScenery(caseDrawing("mtext-codes"), 1).texts.at("SITE");
    ASSERT_EQ(lines.size(), 2U);
    EXPECT_EQ(lines[0].text, "Red");
    EXPECT_EQ(lines[1].text, "next tab {x} 地");

    for (const auto& [raw, shown] : std::vector<std::pair<std::string, std::string>>{
             {R"(C:\\Plans\\fence;)", R"(C:\Plans\fence;)"},
             {R"({\H2.5x;\W0.8;\Q15;\T1.1;\A1;\C3;\pxi-3,l4;\FISO|c0;\Lbig\l}\~\Kold\k)", "big old"},
             {R"(\H2Earth\Xbar^Jend)", "Earth\nbar\nend"},
             {R"(1\S1/2; in, 95 mm\S2^ ; \S+1^ -2; \Sa\/b#c;)", "1 1/2 in, 95 mm2 +1/-2 a/b/c"},
             {"%%c12 %%P1%%D %%uto%%u 5%%% %%065 2^ 3", "Ø12 ±1° to 5% A 2^3"},
             {R"(\U+005CP \U+0025\U+0025d \U+D835\U+DEC0)", R"(\P %%d 𝛀)"},
             {R"(\M+1926E\M+2A661\M+3B0A1\M+4FFFF)", "地地가\uFFFD"}})
        EXPECT_EQ(shownDxfText(raw, true), shown);
    EXPECT_EQ(shownDxfText(R"({a}\Pb%%d)", false), R"({a}\Pb°)");

    const DxfFile chunks =
        parseDxf("0\nSECTION\n2\nENTITIES\n0\nMTEXT\n40\n1\n3\none \n3\n\\U+0\n3\n3A9\n1\n two\n0\nENDSEC\n");
    EXPECT_EQ(flattenScenery(chunks, 1).texts.at("0").at(0).text, "one Ω two");
}

} // namespace earthmat::test
