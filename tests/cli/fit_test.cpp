#include "core/io/files.hpp"
#include "core/io/project_file.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace earthmat::test {

TEST(FitCommand, AnAmbiguousSheetIsRefusedWithTheFlagThatSettlesIt) {
    const QTemporaryDir folder;
    const QString sheet = folder.filePath("north.csv");
    writeFileAtomically(sheet, "a (m),North\n1,16\n2,8\n4,4\n8,0.5\nAverage,7\n");
    const Finished asked = runCli({"fit", sheet, "--json"});
    EXPECT_EQ(asked.status, 2);
    EXPECT_THAT(asked.errors,
                AllOf(HasSubstr("north.csv"), HasSubstr("column B “North”"), HasSubstr("--quantity")));
    EXPECT_THAT(asked.output, IsEmpty());

    const Finished settled = runCli({"fit", sheet, "--json", "--quantity", "resistance", "--exclude", "8"});
    const QJsonDocument result = QJsonDocument::fromJson(settled.output.c_str());
    EXPECT_EQ(result["readings"].toInt(), 3);
    EXPECT_THAT(result["layers"][0]["resistivity"].toDouble(), within(1e-3, 100.53));
    EXPECT_THAT(settled.errors, HasSubstr("Left out row 6"));
    EXPECT_THAT(runCli({"fit", sheet, "--columns", "a,r", "--layers", "3"}).errors,
                HasSubstr("3 layers need readings at 5 spacings"));
}

TEST(FitCommand, AGuessedEncodingIsNamedAndAFlagOverridesIt) {
    const QTemporaryDir folder;
    const QString sheet = folder.filePath("north.csv");
    writeFileAtomically(sheet, "Profil;a (m);R (ohm)\nP\xF3\xB3noc;1;16\n;2;8\n;4;4\n");
    const Finished guessed = runCli({"fit", sheet, "--json"});
    EXPECT_THAT(guessed.errors, HasSubstr("Windows-1252"));
    EXPECT_THAT(guessed.output, HasSubstr("encoding_guessed"));

    const Finished named = runCli({"fit", sheet, "--json", "--encoding", "windows-1250"});
    EXPECT_THAT(named.output, HasSubstr("Północ"));
    EXPECT_THAT(named.errors, testing::Not(HasSubstr("Windows")));
    for (const char* command : {"fit", "earth-test"}) {
        const Finished unknown = runCli({command, sheet, "--encoding", "polish"});
        EXPECT_EQ(unknown.status, 2);
        EXPECT_THAT(unknown.errors, HasSubstr("--encoding: “polish” is not a known text encoding"));
    }
}

TEST(FitCommand, ASheetInFeetIsAnsweredInUsUnits) {
    const QTemporaryDir folder;
    const QString sheet = folder.filePath("north.csv");
    writeFileAtomically(sheet, "a (ft),rho (ohm-cm)\n5,12500\n10,12500\n20,12500\n");
    EXPECT_THAT(runCli({"fit", sheet}).output, AllOf(HasSubstr("Ω·cm"), HasSubstr(" 125 "),
                                                     HasSubstr("12,500"), HasSubstr("Thickness, ft")));
    EXPECT_THAT(runCli({"fit", sheet, "--columns", "a:m,rho"}).output,
                AllOf(testing::Not(HasSubstr("Ω·cm")), HasSubstr("Thickness, m")));
}

TEST(FitCommand, TheReportListsTheReadingsThoseLeftOutAndTheSeasons) {
    const QTemporaryDir folder;
    Design design = smallMat();
    design.survey = surveyOf(design.soil);
    design.survey.traverses[0].name = "<i>North</i>";
    design.survey.traverses[0].readings[3].excluded = true;
    design.seasons = {{"frozen", 0.8, 2000, false}};
    saveProject({design}, folder.filePath("site.json"));
    runCli({"report", folder.filePath("site.json"), "-o", folder.filePath("site.pdf")});
    EXPECT_THAT(pdfText(folder.filePath("site.pdf")),
                AllOf(HasSubstr("<i>North</i>"), HasSubstr("14 readings used"), HasSubstr("left out: 1"),
                      HasSubstr("Governing case test, frozen"), HasSubstr("The top 0.8 m at 2,000")));
    const QJsonDocument result =
        QJsonDocument::fromJson(runCli({"solve", folder.filePath("site.json"), "--json"}).output.c_str());
    EXPECT_EQ(result["seasons"][1]["name"].toString().toStdString(), "frozen");
    EXPECT_GT(result["seasons"][1]["resistance"].toDouble(), result["seasons"][0]["resistance"].toDouble());
}

// A hemisphere of 2 Ω in 100 Ω·m, with the current probe 200 m out.
TEST(EarthTestCommand, ReadsASheetByEachMethod) {
    const QTemporaryDir folder;
    const QString sheet = folder.filePath("fall.csv");
    QString text = "Distance (m),Resistance (ohm)\n";
    for (const double at : {20, 40, 60, 80, 100, 120, 140, 160, 180})
        text += QString("%1,%2\n").arg(at).arg(2 + 15.915 * (1 / (200 - at) - 1 / at - 1.0 / 200));
    writeFileAtomically(sheet, text.toUtf8());
    EXPECT_THAT(runCli({"earth-test", sheet}).errors,
                AllOf(HasSubstr("fall.csv"), HasSubstr("--current-probe")));
    const Finished read = runCli({"earth-test", sheet, "--current-probe", "200", "--json"});
    EXPECT_EQ(read.status, 0);
    const QJsonDocument result = QJsonDocument::fromJson(read.output.c_str());
    for (const int method : {0, 1})
        EXPECT_THAT(result["findings"][method]["resistance"].toDouble(), within(0.002, 2));
}

TEST(EarthTestCommand, TakesTheFlagsOfASoundingAndNamesTheOneThatSettlesEachDoubt) {
    const QTemporaryDir folder;
    const QString sheet = folder.filePath("two.csv");
    writeFileAtomically(sheet,
                        "Distance;North (ohm);East (ohm)\n20;1,500;3,100\n40;1,900;3,900\n60;2,100;4,200\n");
    QStringList command{"earth-test", sheet, "--json", "--length-unit", "ft"};
    for (const auto& [flag, value] :
         {std::pair("--decimal", "comma"), {"--current-probe", "100 ft"}, {"--traverse", "East (ohm)"}}) {
        const Finished asked = runCli(command);
        EXPECT_EQ(asked.status, 2);
        EXPECT_THAT(asked.errors, HasSubstr(flag));
        command << flag << value;
    }
    const QJsonDocument result = QJsonDocument::fromJson(runCli(command).output.c_str());
    EXPECT_DOUBLE_EQ(result["current_probe"].toDouble(), 30.48);
    EXPECT_DOUBLE_EQ(result["readings"][2][0].toDouble(), 18.288);
    EXPECT_DOUBLE_EQ(result["readings"][2][1].toDouble(), 4.2);
}

} // namespace earthmat::test
