#include "core/geometry/network.hpp"
#include "core/io/files.hpp"
#include "core/io/project_file.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace earthmat::test {

namespace {

class Convert : public testing::Test {
protected:
    QTemporaryDir folder;
    QString site = sourcePath("tests/data/drawings/site-mm.dxf");
    QString everyKey = sourcePath("tests/data/every-key.json");
    QString out = folder.filePath("out.json");
};

} // namespace

TEST_F(Convert, WhatIsAmbiguousIsRefusedWithTheFlagThatSettlesIt) {
    const Finished noLayer = runCli({"convert", site, out});
    EXPECT_EQ(noLayer.status, 2);
    EXPECT_THAT(noLayer.errors, AllOf(HasSubstr("--layer"), HasSubstr("“CIVIL”, “EARTH”")));

    const QString inches = folder.filePath("inches.dxf");
    writeFileAtomically(
        inches,
        QString(readFile(site)).replace(QRegularExpression(R"((\$INSUNITS\s+70\s+)4)"), "\\1 1").toUtf8());
    const Finished doubted = runCli({"convert", inches, out, "--layer", "earth"});
    EXPECT_EQ(doubted.status, 2);
    EXPECT_THAT(doubted.errors, AllOf(HasSubstr("inches"), HasSubstr("--units")));
    EXPECT_FALSE(QFile::exists(out));

    const Finished settled =
        runCli({"convert", "--layer", "earth", inches, out, "--units", "mm", "--depth", "0.6"});
    EXPECT_EQ(settled.status, 0);
    EXPECT_THAT(settled.output, HasSubstr("and 4 rods"));
    EXPECT_THAT(settled.errors, AllOf(HasSubstr("No --rod-length is given"), Not(HasSubstr("--depth"))));
}

TEST_F(Convert, IntoTakesAllButTheMetal) {
    ASSERT_EQ(runCli({"convert", site, out, "--layer", "EARTH", "--into", everyKey}).status, 0);
    Design converted = loadProject(out).project.design;
    EXPECT_TRUE(converted.grids.empty());
    EXPECT_EQ(converted.rods.size(), 4U);
    const Design donor = loadProject(everyKey).project.design;
    converted.grids = donor.grids;
    converted.conductors = donor.conductors;
    converted.rods = donor.rods;
    ASSERT_FALSE(donor.bonded.empty());
    EXPECT_TRUE(converted.bonded.empty());
    converted.bonded = donor.bonded;
    EXPECT_TRUE(converted == donor);
}

TEST_F(Convert, AnExportPassesEzdxfsAuditAndHoldsItsTextAsTyped) {
    const QString drawing = folder.filePath("out.dxf");
    ASSERT_EQ(runCli({"convert", everyKey, drawing}).status, 0);
    const Finished audit = runPython("import sys\n"
                                     "from ezdxf import recover\n"
                                     "doc, auditor = recover.readfile(sys.argv[1])\n"
                                     "print(len(auditor.errors), 'errors', len(auditor.fixes), 'fixes')\n"
                                     "sys.stdout.reconfigure(encoding='utf-8')\n"
                                     "print([layer.dxf.name for layer in doc.layers])\n"
                                     "print([text.dxf.text for text in doc.modelspace().query('TEXT')])\n",
                                     {drawing});
    EXPECT_THAT(audit.output, AllOf(testing::StartsWith("0 errors 0 fixes"), HasSubstr("'EARTH-RODS'"),
                                    HasSubstr("Süd <b>132 kV</b> & 变电站"),
                                    HasSubstr("electrode <i>fence</i>, 50 × 4 mm strip, 0.5 to 0.8 m deep")))
        << audit.errors;
}

TEST_F(Convert, AnExportOfEveryObjectPassesEzdxfsAudit) {
    const QString drawing = folder.filePath("out.dxf");
    ASSERT_EQ(runCli({"convert", sourcePath("tests/data/every-object.json"), drawing}).status, 0);
    const Finished audit = runPython(
        "import sys\n"
        "from ezdxf import recover\n"
        "doc, auditor = recover.readfile(sys.argv[1])\n"
        "print(len(auditor.errors) + len(auditor.fixes), [layer.dxf.name for layer in doc.layers])\n",
        {drawing});
    EXPECT_THAT(audit.output, AllOf(testing::StartsWith("0 "), HasSubstr("'EARTH1-FENCE-FENCES'"),
                                    HasSubstr("'EARTH-ZONES'")))
        << audit.errors;
}

TEST_F(Convert, PlantStaysWhenItsDrawingIsReadBackIntoTheDesign) {
    const QString original = sourcePath("tests/data/every-plant.json");
    const QString drawing = folder.filePath("out.dxf");
    ASSERT_EQ(runCli({"convert", original, drawing}).status, 0);
    ASSERT_EQ(runCli({"convert", drawing, out, "--into", original}).status, 0);
    const Design before = loadProject(original).project.design;
    const Design after = loadProject(out).project.design;
    EXPECT_TRUE(after.equipment == before.equipment && after.slabs == before.slabs &&
                after.pileRows == before.pileRows);
    EXPECT_EQ(after.fences.size(), before.fences.size());
    // The grid and the fence's ties come back as conductors, and no riser does.
    EXPECT_THAT(buildNetwork(wiresOf(after)).length(MetalKind::Conductor), within(1e-6, 120 + 3 * 1));
}

TEST_F(Convert, ADrawingCanBeWrittenInSurveyFeet) {
    const QString drawing = folder.filePath("out.dxf");
    ASSERT_EQ(runCli({"convert", everyKey, drawing, "--units", "us-ft"}).status, 0);
    EXPECT_TRUE(QString(readFile(drawing)).contains(QRegularExpression(R"(\$INSUNITS\s+70\s+21\s)")));
    ASSERT_EQ(runCli({"convert", drawing, out}).status, 0);
    EXPECT_LT(
        distance(loadProject(out).project.design.rods[0].at, loadProject(everyKey).project.design.rods[0].at),
        1e-6);
    EXPECT_THAT(runCli({"convert", everyKey, out, "--units", "us-ft"}).errors,
                HasSubstr("only for reading or writing a DXF"));
}

TEST_F(Convert, AFenceAndZonesAreAddedToADesignThatKeepsItsGrid) {
    const QString yard = sourcePath("tests/data/drawings/yard-ft.dxf");
    const Design host = loadProject(everyKey).project.design;
    const Finished run =
        runCli({"convert", yard, out, "--into", everyKey, "--fence", "fence", "--zone", "GRAVEL"});
    ASSERT_EQ(run.status, 0) << run.errors;
    EXPECT_THAT(run.errors, AllOf(HasSubstr("bonded to “main”"), HasSubstr("bare ground")));
    const Design made = loadProject(out).project.design;
    EXPECT_TRUE(made.grids == host.grids);
    EXPECT_EQ(made.fences.size(), host.fences.size() + 1);
    EXPECT_EQ(made.zones.size(), host.zones.size() + 1);

    EXPECT_THAT(runCli({"convert", yard, out, "--layer", "FENCE", "--fence", "Fence"}).errors,
                HasSubstr("cannot be both"));
    EXPECT_THAT(runCli({"convert", yard, out, "--zone", "WATER"}).errors, HasSubstr("no closed outline"));
    EXPECT_THAT(runCli({"convert", everyKey, out, "--zone", "GRAVEL"}).errors, HasSubstr("only for reading"));
}

TEST_F(Convert, ALayerIsReadAsExistingMetal) {
    ASSERT_EQ(runCli({"convert", site, out, "--layer", "EARTH", "--status", "existing"}).status, 0);
    const Design made = loadProject(out).project.design;
    EXPECT_EQ(made.rods[0].works.status, WorkStatus::Existing);
    EXPECT_EQ(made.conductors[0].works.status, WorkStatus::Existing);
}

TEST_F(Convert, OtherLayersAreKeptAsABackgroundInAProjectOnly) {
    const QString project = folder.filePath("site.earthmat");
    ASSERT_EQ(runCli({"convert", site, project, "--layer", "EARTH", "--background", "*"}).status, 0);
    const LoadedProject loaded = loadProject(project);
    EXPECT_NE(loaded.project.design.backgrounds.at(0).content.bytes, nullptr);
    EXPECT_THAT(loaded.project.attachments, IsEmpty());
    EXPECT_THAT(runCli({"convert", project, out}).errors, HasSubstr("“site-mm.dxf” was left out"));
    EXPECT_THAT(loadProject(out).warnings, IsEmpty());
    EXPECT_THAT(runCli({"convert", site, project, "--layer", "EARTH", "--background", "ROADS"}).errors,
                HasSubstr("“ROADS”"));
}

} // namespace earthmat::test
