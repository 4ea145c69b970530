#include "core/exchange/grid_files.hpp"
#include "core/io/files.hpp"
#include "tests/support/studies.hpp"

#include <QTemporaryDir>

namespace earthmat::test {

namespace {

class GridFiles : public testing::Test {
protected:
    void SetUp() override {
        write("yard.dim", "1 1 1  6.0E-01\r\n \r\n 0 0 10 0\r\n \r\n 0 0 0 8\r\n \r\n 10 0 2.4\r\n\x1a junk");
        write("YARD.CON", " 1.2E-02\n 4.5E+02\nB\n");
        write("Yard.Sol", "300\n0\n0\n2.5\n80\n1\nb\n");
        write("yard.CUR", "1.2\n5000\n0.7\n0.4\n0.8\nE\n");
    }

    void write(const QString& name, const QByteArray& text) const {
        writeFileAtomically(folder.filePath(name), text);
    }
    Design load() const { return loadGridCase(folder.filePath("yard.dim")).project.design; }

    QTemporaryDir folder;
};

} // namespace

TEST_F(GridFiles, ATwoLayerCaseWithARodReadsInAnyLetterCase) {
    const Design design = load();
    EXPECT_EQ(design.conductors[1].points, (std::vector<Vec3>{{0, 0, 0.6}, {0, 8, 0.6}}));
    EXPECT_TRUE(
        (design.rods[0] == Rod{"rod-1", {10, 0}, 0.6, 2.4, Round{0.012}, "main", Material::HardCopper}));
    EXPECT_TRUE((design.soil == Soil{{{300, 2.5}, {80}}}));
    EXPECT_FALSE(design.surface);
    Fault expected{"Earth fault", 5000, {}, 0.7, 1.2, 20, 0.4, 0.8};
    expected.heatingCurrent = design.faults[0].heatingCurrent;
    EXPECT_TRUE(design.faults[0] == expected);
    EXPECT_EQ(design.criteria->standard, Standard::Ieee80Of1986);
}

TEST_F(GridFiles, MistakesNameTheFileAndTheLine) {
    write("Yard.Sol", "300\n0\n0\n2.5\n80\n1\nC\n");
    EXPECT_THAT(refusal([&] { load(); }), HasSubstr("Yard.Sol: line 7: expected the soil model"));
    write("yard.dim", "1 0 0 0.6\n0 0 10 0\n0 0 0 8\n");
    EXPECT_THAT(refusal([&] { load(); }), HasSubstr("yard.dim: line 3: expected the end"));
    write("yard.dim", "1 1 0 0.6\n0 0 10 0\n");
    EXPECT_THAT(refusal([&] { load(); }), HasSubstr("ends before a conductor's start"));
    QFile::remove(folder.filePath("YARD.CON"));
    EXPECT_THAT(refusal([&] { load(); }), HasSubstr("yard.con is not in the same folder"));
}

// GRID asks for 11.9 mm² for each kA of grid current, and Example 1 has 2,025.8 A.
TEST(GridCase, Example1GetsTheThesissConductorCheck) {
    const LoadedProject loaded = loadGridCase(sourcePath("tests/data/grid-exe/EXAMPLE1.DIM"));
    EXPECT_EQ(loaded.project.design.criteria->heating.joints, Joint::Brazed);
    EXPECT_THAT(loaded.warnings, Contains(HasSubstr("24.1 mm²")));
    const Study study = runStudy(loaded.project.design, Accuracy::Draft);
    const Check& heating = checkOf(study, "conductor_heating");
    EXPECT_NEAR(heating.limit.value(), 24.1, 0.05);
    EXPECT_NEAR(heating.value.value(), 78.5, 0.05);
    EXPECT_TRUE(heating.decides);
}

TEST_F(GridFiles, EachJointTypeIsKept) {
    for (const auto& [text, joints] : {std::pair("0.012\n250\na\n", Joint::Bolted),
                                       {"0.012\n450\nB\n", Joint::Brazed},
                                       {"0.012\n0\nB\n", Joint::Brazed},
                                       {"0.012\n1084\nC\n", Joint::Welded}}) {
        write("YARD.CON", text);
        EXPECT_TRUE(load().criteria->heating == HeatingRules{joints}) << text;
    }
    write("YARD.CON", "0.012\n300\nB\n");
    EXPECT_EQ(load().criteria->heating.finalTemperature, 300);
}

TEST_F(GridFiles, ASmallSplitFactorDoesNotShrinkTheConductors) {
    write("YARD.CON", "0.006\n250\nA\n");
    write("yard.CUR", "1\n10000\n0.1\n1\n1\nD\n");
    const Study study = runStudy(load(), Accuracy::Draft);
    // GRID would accept 12.3 mm². By the thesis's Eq 28 and Table 3, with Df = 1.031:
    const double needed = 10.31 * std::sqrt(38.1 * 1.7774 / (3.422 * std::log(492.0 / 282)));
    EXPECT_THAT(checkOf(study, "conductor_heating").limit.value(), within(0.001, needed));
    EXPECT_TRUE(checkOf(study, "conductor_heating").failsDesign());
}

TEST_F(GridFiles, BadJointsNameTheFileAndTheLine) {
    for (const auto& [text, cause] :
         {std::pair("0\n450\nB\n", "YARD.CON: line 1: expected the conductors' diameter"),
          {"0.012\nhot\nB\n", "YARD.CON: line 2: expected the joints' highest temperature"},
          {"0.012\n450\nA\n", "YARD.CON: line 2: for joints of type A"},
          {"0.012\n-5\nC\n", "YARD.CON: line 2: for joints of type C"},
          {"0.012\n450\nD\n", "YARD.CON: line 3: expected the joint type, A, B or C, but found “D”"},
          {"0.012\n450\n", "YARD.CON: line 3: the file ends before the joint type"}}) {
        write("YARD.CON", text);
        EXPECT_THAT(refusal([&] { load(); }), HasSubstr(cause));
    }
}

} // namespace earthmat::test
