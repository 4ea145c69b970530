#include "core/geometry/path.hpp"
#include "tests/support/drawings.hpp"
#include "tests/support/expect.hpp"

#include <fmt/core.h>

#include <random>

namespace earthmat::test {

namespace {

const char* const sameAxes = "40 1 40 0 40 0 40 0 40 0 40 1 40 0 40 0 40 0 40 0 40 1 40 0 ";
const char* const clippedUse = " 102 {ACAD_XDICTIONARY 360 A1 102 } ";

/// The objects that clip an insertion whose dictionary is `name` and 1.
QByteArray clipObjects(const std::string& filter,
                       const std::string& matrices = std::string(sameAxes) + sameAxes, char name = 'A') {
    return QByteArray::fromStdString(
        fmt::format(" 0 DICTIONARY 5 {0}1 3 ACAD_FILTER 360 {0}2 0 DICTIONARY 5 {0}2 3 SPATIAL 360 {0}3 "
                    "0 SPATIAL_FILTER 5 {0}3 {1} {2}",
                    name, filter, matrices));
}

DxfFile withClip(const QByteArray& insert, const QByteArray& blocks, const QByteArray& objects) {
    return dxf(insert + clippedUse + "0 ENDSEC 0 SECTION 2 OBJECTS " + objects, blocks);
}

/// Eleven lines each way, 10 apart, and a rod at two corners.
QByteArray blockOfGrid() {
    std::string block = "0 BLOCK 2 GRID 0 POINT 10 0 20 0 0 CIRCLE 10 100 20 100 40 0.3 ";
    for (int at = 0; at <= 100; at += 10)
        block += fmt::format("0 LINE 10 {0} 20 0 11 {0} 21 100 0 LINE 10 0 20 {0} 11 100 21 {0} ", at);
    return QByteArray::fromStdString(block + "0 ENDBLK ");
}

ImportedMetal clippedGrid(const QByteArray& objects, const QByteArray& placing = {}) {
    return importOf(withClip("0 INSERT 2 GRID " + placing, blockOfGrid(), objects));
}

double lengthDrawn(const Drawing& drawing) {
    double length = 0;
    for (const DrawnItem& item : drawing.items)
        length += lengthOf(planPoints(item));
    return length;
}

} // namespace

TEST(DxfClip, OnlyWhatShowsIsImportedAndTheRestIsCounted) {
    const ImportedMetal corner = clippedGrid(clipObjects("10 -1 20 -1 10 31 20 31 71 1"));
    EXPECT_NEAR(conductorLength(corner.metal), 8 * 31, 1e-6);
    EXPECT_EQ(corner.metal.rods.size(), 1U);
    EXPECT_THAT(corner.notes, testing::UnorderedElementsAre(HasSubstr("hides: 15"), HasSubstr("block: 8")));

    // Two sides of this triangle lie along conductors, which show.
    EXPECT_NEAR(conductorLength(clippedGrid(clipObjects("10 0 20 0 10 30 20 0 10 0 20 30")).metal),
                2 * (30 + 20 + 10), 1e-6);
    EXPECT_EQ(conductorLength(clippedGrid(clipObjects("10 -1 20 -1 10 31 20 31 71 0")).metal), 2200);
}

TEST(DxfClip, WhatIsLeftOfAGridIsNoSymbolHoweverSmall) {
    const Design left = clippedGrid(clipObjects("10 9.5 20 9.5 10 10.5 20 10.5")).metal;
    EXPECT_TRUE(left.rods.empty());
    EXPECT_NEAR(conductorLength(left), 2, 1e-6);
}

TEST(DxfClip, AnInvertedClipHidesItsInside) {
    const std::string hole = "10 15 20 15 10 45 20 15 10 45 20 45 10 15 20 45 ";
    // It stops short of the block, as when that has grown since.
    const std::string around = hole + "10 15 20 15 10 5 20 5 10 5 20 55 10 55 20 55 10 55 20 5 10 5 20 5 ";
    const auto inverted = [&](const std::string& boundary) {
        return clipObjects("102 {ACAD_XDICTIONARY 360 B1 102 } " + boundary) +
               QByteArray::fromStdString("0 DICTIONARY 5 B1 3 ACAD_XREC_ROUNDTRIP 360 B2 0 XRECORD 5 B2 "
                                         "102 ACAD_INVERTEDCLIP_ROUNDTRIP " +
                                         hole + "102 ACAD_INVERTEDCLIP_ROUNDTRIP_COMPARE " + around);
    };
    const Design holed = clippedGrid(inverted(around)).metal;
    EXPECT_NEAR(conductorLength(holed), 2200 - 6 * 30, 1e-6);
    EXPECT_EQ(holed.rods.size(), 2U);

    for (const QByteArray& damaged : {inverted("10 0 20 0 10 9 20 9"), clipObjects("10 0 20 0 10 9 20 9", ""),
                                      clipObjects("10 0 20 0")}) {
        const Drawing drawing = flattenDxf(withClip("0 INSERT 8 E 2 GRID", blockOfGrid(), damaged), 1);
        EXPECT_THAT(refusal([&] { importMetal(drawing, {"e"}, {}); }), HasSubstr("cannot be read: 1"));
    }
}

TEST(DxfClip, NestedClipsBothHoldAndEachCopyOfAnArrayIsClipped) {
    const DxfFile nested = withClip(
        "0 INSERT 2 SITE",
        blockOfGrid() + "0 BLOCK 2 SITE 0 INSERT 2 GRID 10 100 102 {ACAD_XDICTIONARY 360 c1 102 } 0 ENDBLK",
        clipObjects("10 115 20 -9 10 300 20 300") +
            clipObjects("10 -1 20 -1 10 31 20 31", std::string(sameAxes) + sameAxes, 'C'));
    EXPECT_NEAR(conductorLength(importOf(nested).metal), 2 * 31 + 4 * 16, 1e-6);

    const ImportedMetal array = clippedGrid(clipObjects("10 -1 20 -1 10 31 20 31"), "70 3 44 200");
    EXPECT_NEAR(conductorLength(array.metal), 3 * 248, 1e-6);
    EXPECT_THAT(array.notes, Contains(HasSubstr("clipped array")));
}

TEST(DxfClip, FrontAndBackPlanesHideWhatIsBeyondThem) {
    const DxfFile file = withClip("0 INSERT 2 B", "0 BLOCK 2 B 0 LINE 30 -10 11 20 31 10 0 ENDBLK",
                                  clipObjects("10 -99 20 -99 10 99 20 99 72 1 40 2 73 1 41 -5"));
    EXPECT_EQ(boundsOf(importOf(file).metal), (Box{{5, 0}, {12, 0}}));
}

TEST(DxfClip, ABackgroundLosesItsHiddenTextAndHatching) {
    const Drawing scenery =
        flattenScenery(withClip("0 INSERT 2 B 10 50",
                                "0 BLOCK 2 B 0 TEXT 10 1 20 1 40 1 1 in 0 TEXT 10 8 20 8 40 1 1 out "
                                "0 SOLID 10 0 20 0 11 10 21 0 12 0 22 10 13 10 23 10 0 ENDBLK",
                                clipObjects("10 -1 20 -1 10 4 20 5")),
                       1);
    ASSERT_EQ(scenery.texts.at("0").size(), 1U);
    EXPECT_EQ(scenery.texts.at("0")[0].text, "in");
    EXPECT_EQ(boundsOf(scenery.hatches.at("0").at(0).loops.at(0)), (Box{{50, 0}, {54, 5}}));
}

TEST(DxfClip, ASlopingConductorOfOursCannotBeCut) {
    const auto cut = [](const QByteArray& depths) {
        return importOf(
            withClip("0 INSERT 2 B",
                     "0 BLOCK 2 B 0 LINE 11 20 1001 EARTHMAT 1000 diameter=0.01 1000 material=copper "
                     "1000 electrode=main 1000 depths=" +
                         depths + " 0 ENDBLK",
                     clipObjects("10 -1 20 -1 10 5 20 1")));
    };
    EXPECT_EQ(conductorLength(cut("1;").metal), 5);
    EXPECT_THAT(refusal([&] { cut("1;9;"); }), HasSubstr("remove the clip"));
}

// The boundary is a square as drawn when the block was clipped, and the block has since been put elsewhere.
TEST(DxfClip, ItGoesWithItsBlockWhereverThatIsPut) {
    for (unsigned seed = 1; seed <= 40; ++seed) {
        std::mt19937 random(seed);
        const auto pick = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        const Vec2 low{pick(1, 9), pick(1, 9)};
        const Vec2 high{pick(41, 49), pick(21, 29)};
        const Vec2 scale{(seed % 2 == 0 ? -1 : 1) * pick(0.5, 3), pick(0.5, 3)};
        // The block was at `then`, twice its size and turned; and the boundary's own axes were turned with
        // it.
        const Vec2 then{pick(-500, 500), pick(-500, 500)};
        const Vec2 way = heading(pick(0, 6));
        const auto matrix = [&](double size, Vec2 shift) {
            return fmt::format("40 {0} 40 {1} 40 0 40 {2} 40 {3} 40 {0} 40 0 40 {4} 40 0 40 0 40 1 40 0 ",
                               size * way.x, size * way.y, shift.x, -size * way.y, shift.y);
        };
        const Vec2 turnedThen{dot(then, way), cross(way, then)};
        const Vec2 first = turnedThen + 2 * low;
        const Vec2 second = turnedThen + 2 * high;
        const QByteArray objects =
            clipObjects(fmt::format("10 {} 20 {} 10 {} 20 {}", first.x, first.y, second.x, second.y),
                        matrix(0.5, -0.5 * turnedThen) + matrix(1, {}));
        const std::string insert =
            fmt::format("0 INSERT 2 GRID 10 {} 20 5812345 41 {} 42 {} 50 {} 230 {}", pick(0, 5e5), scale.x,
                        scale.y, pick(0, 360), seed % 3 == 0 ? -1 : 1);
        const QByteArray block = blockOfGrid().replace("2 GRID", "2 GRID 10 7 20 -3");
        EXPECT_NEAR(lengthDrawn(flattenDxf(withClip(QByteArray::fromStdString(insert), block, objects), 1)),
                    2 * (high.x - low.x) * std::abs(scale.x) + 4 * (high.y - low.y) * scale.y, 1e-5)
            << seed;
    }
}

} // namespace earthmat::test
