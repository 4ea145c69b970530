#include "core/io/files.hpp"
#include "core/soil/fit.hpp"
#include "tests/support/studies.hpp"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace earthmat::test {

namespace {

class AssistantCommands : public testing::Test {
protected:
    QString saved(const Design& design) {
        saveProject({design}, folder.filePath("in.json"));
        return folder.filePath("in.json");
    }
    static QJsonObject objectIn(const Finished& finished) {
        return QJsonDocument::fromJson(finished.output.c_str()).object();
    }

    QTemporaryDir folder;
    QString out = folder.filePath("out.json");
};

} // namespace

TEST_F(AssistantCommands, OptimiseBeatsTheStandardsCureAndTheReferenceSolverAgrees) {
    const Finished finished =
        runCli({"optimise", sourcePath("tests/data/cases/solver/ieee80-b1.json"), "-o", out, "--json"});
    ASSERT_EQ(finished.status, 0) << finished.errors;
    const QJsonObject result = objectIn(finished);
    EXPECT_LE(result["conductor_length"].toDouble() + result["rod_length"].toDouble(), 1200);

    Design design = loadProject(out).project.design;
    const Study whole = runStudy(design);
    EXPECT_EQ(whole.verdict, Verdict::Pass);
    EXPECT_THAT(whole.construction, testing::Each(testing::Property(&ConstructionFinding::isBroken, false)));
    // As the reference solver is.
    design.criteria->metalImpedance = MetalImpedance::Never;
    const Study study = runStudy(design);
    const Check& touch = study.faults[0].touch;
    design.probes = {{.name = "worst", .at = touch.at.value()}};
    const QJsonObject reference =
        objectIn(runPython(readFile(sourcePath("tests/data/reference_solver.py")), {saved(design), "1"}));
    const double volts =
        1908 * (reference["ohm"]["main"].toDouble() - reference["probes_ohm"]["worst"].toDouble());
    EXPECT_THAT(touch.value.value(), within(0.005, volts));
    EXPECT_LE(volts, touch.limit);
}

TEST_F(AssistantCommands, OptimiseWritesNothingIfNothingPasses) {
    Design design = smallMat();
    design.grids = {rectangle(6, 6, 3)};
    const Finished finished = runCli({"optimise", saved(design), "-o", out, "--target-resistance", "0.1"});
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.output, HasSubstr("against a target"));
    EXPECT_FALSE(QFileInfo::exists(out));
    EXPECT_THAT(runCli({"optimise", saved(design), "-o", out, "--largest-mesh", "0"}).errors,
                HasSubstr("--largest-mesh"));
    EXPECT_EQ(runCli({"optimise", saved(design), "-o", folder.filePath("out.txt")}).status, 2);
}

TEST_F(AssistantCommands, AdviseAndTheReportSayHowSureThePassIs) {
    Design design = smallMat();
    design.survey = surveyOf(design.soil, 0.1);
    design.survey.layerCount = 1;
    design.soil = fitSoil(design.survey);
    design = loadedTo(design, 0.99);
    const QJsonObject advice = objectIn(runCli({"advise", saved(design), "--json"}));
    const int passing = advice["confidence"]["passing"].toInt();
    EXPECT_THAT(passing, AllOf(testing::Gt(0), testing::Lt(40)));
    EXPECT_GE(advice["headroom"][0]["longest_duration"].toDouble(), 0.5);
    runCli({"report", saved(design), "-o", folder.filePath("r.pdf")});
    EXPECT_THAT(pdfText(folder.filePath("r.pdf")),
                AllOf(HasSubstr("The pass rests on the soil model. The design passes in " +
                                std::to_string(passing) + " of 40"),
                      HasSubstr("passes up to"),
                      HasSubstr("the design fails in " + std::to_string(40 - passing) + " of 40")));

    // Leaving the chapter out does not hide it from the cover of a project that requires every soil.
    design.search.inEverySoil = true;
    design.report.leftOut = {ReportSection::Confidence};
    runCli({"report", saved(design), "-o", folder.filePath("r.pdf")});
    const std::string text = pdfText(folder.filePath("r.pdf"));
    EXPECT_THAT(text.substr(0, text.find("Contents")),
                HasSubstr("The pass rests on the soil model: the design fails in"));
}

TEST_F(AssistantCommands, AdviseTakesAnAimAndNamesEachRemedyAsItIsFound) {
    const Finished finished = runCli({"advise", saved(smallMat()), "--target-resistance", "2.1", "--json"});
    EXPECT_EQ(finished.status, 0);
    EXPECT_THAT(finished.errors, HasSubstr("found: Drive"));
    EXPECT_TRUE(objectIn(finished)["remedies"][0]["serves"].toBool());
    EXPECT_THAT(runCli({"advise", saved(smallMat()), "--relax", "rod_spacing,rods"}).errors,
                HasSubstr("--relax"));
}

TEST_F(AssistantCommands, ASweepIsPrintedChartedAndKeptInTheReport) {
    Design design = smallMat();
    const QString chart = folder.filePath("chart.pdf");
    const QJsonObject swept =
        objectIn(runCli({"sweep", saved(design), "--vary", "current", "--from", "100", "--to", "0.3 kA",
                         "--points", "3", "--result", "epr", "-o", chart, "--json"}));
    EXPECT_EQ(swept["points"][2]["input"].toDouble(), 300);
    EXPECT_THAT(swept["points"][2]["results"]["epr"]["value"].toDouble(),
                within(1e-9, 3 * runStudy(design).faults[0].epr));
    EXPECT_THAT(pdfText(chart), AllOf(HasSubstr("Fault current, A"), HasSubstr("EPR, V")));
    EXPECT_THAT(runCli({"sweep", saved(design), "--vary", "spacing"}).output,
                HasSubstr("The present value is 10.0 m."));
    EXPECT_THAT(runCli({"sweep", saved(design), "--vary", "depth", "--result", "tuch"}).errors,
                HasSubstr("choose from “touch”"));
    EXPECT_THAT(runCli({"sweep", saved(design), "--vary", "rod_length"}).errors, HasSubstr("no new rod"));
    EXPECT_THAT(runCli({"sweep", saved(design), "--vary", "depth", "--to", "far"}).errors, HasSubstr("--to"));

    design.sweeps = {{SweptInput::Duration, 0.2, 1, 3, "use"}, {SweptInput::Current, 1, 2, 2, "use", "gone"}};
    EXPECT_THAT(runCli({"report", saved(design), "-o", chart}).errors,
                HasSubstr("is left out. The design has nothing named “gone”"));
    EXPECT_THAT(pdfText(chart), HasSubstr("Clearance time: Governing check"));
}

} // namespace earthmat::test
