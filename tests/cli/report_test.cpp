#include "core/base/text.hpp"
#include "core/io/archive.hpp"
#include "core/io/files.hpp"
#include "core/results/comparison.hpp"
#include "core/results/mistakes.hpp"
#include "tests/support/studies.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace earthmat::test {

namespace {

class Reports : public testing::Test {
protected:
    Finished report(const Design& design, const QString& name = "r.pdf", const QStringList& flags = {}) {
        saveProject({design}, folder.filePath("d.earthmat"));
        return runCli(
            QStringList{"report", folder.filePath("d.earthmat"), "--json", "-o", folder.filePath(name)} +
            flags);
    }

    /// Each ends with its foot.
    QStringList pages() {
        static const QRegularExpression foot(R"(Page \d+ of \d+)");
        return QString::fromStdString(pdfText(folder.filePath("r.pdf")))
            .trimmed()
            .split(foot, Qt::SkipEmptyParts);
    }

    /// The markup of the editable copy's body, in which no line is wrapped.
    std::string odtBody(const Design& design) {
        report(design, "r.odt");
        return *unpackZip(readFile(folder.filePath("r.odt"))).at("content.xml");
    }

    /// In points, as the PDF states it.
    std::string paperOf() {
        return QRegularExpression(R"(MediaBox \[0 0 (\d+)\S* (\d+))")
            .match(QString::fromLatin1(readFile(folder.filePath("r.pdf"))))
            .capturedTexts()
            .mid(1)
            .join('x')
            .toStdString();
    }

    QTemporaryDir folder;
};

class ReportOf : public Reports, public testing::WithParamInterface<std::tuple<Standard, bool>> {};

} // namespace

TEST_P(ReportOf, HoldsTheStudysOwnFigures) {
    const auto [standard, passes] = GetParam();
    Design design = smallMat();
    design.criteria->standard = standard;
    design.rods = {{.material = Material::CladSteel20}};
    design.report.otherStandards = true;
    const Finished finished = report(loadedTo(design, passes ? 0.8 : 1.5));
    ASSERT_EQ(finished.status, passes ? 0 : 1) << finished.errors;
    const QJsonObject result = QJsonDocument::fromJson(finished.output.c_str()).object();
    const QJsonValue fault = result["faults"][0];
    const QStringList all = pages();
    for (const QString& page : all)
        EXPECT_THAT(page.toStdString(),
                    AllOf(HasSubstr(passes ? "PASS" : "FAIL"), Not(HasSubstr(passes ? "FAIL" : "PASS")),
                          HasSubstr(result["fingerprint"].toString().toStdString())));
    EXPECT_THAT(all[2].toStdString(),
                AllOf(HasSubstr("1 Summary"), HasSubstr(asResistance(result["resistance"].toDouble()).text()),
                      HasSubstr(voltsText(fault["epr"].toDouble())),
                      HasSubstr(voltsText(fault["touch"]["max"].toDouble())),
                      HasSubstr(voltsText(fault["touch"]["limit"].toDouble()))));
    EXPECT_THAT(all[3].toStdString(), HasSubstr("2 Basis of design"));
    const std::string text = all.join(' ').toStdString();
    for (const auto& check : fault["checks"].toArray())
        if (const QJsonValue value = check.toObject().value("value"); value.isDouble()) {
            EXPECT_THAT(text, HasSubstr(roundedText(value.toDouble(), 3)));
        }
    EXPECT_THAT(text, HasSubstr(valueText({.unit = "Ω", .value = result["estimates"]["sverak"].toDouble()})));
}

INSTANTIATE_TEST_SUITE_P(Each, ReportOf,
                         testing::Combine(testing::Values(Standard::Ieee80, Standard::Ieee80Of1986,
                                                          Standard::En50522, Standard::Uk),
                                          testing::Bool()));

TEST_F(Reports, TheContentsPointAtTheRightPagesAndTablesRepeatTheirHeadings) {
    Design design = smallMat();
    design.survey = surveyOf(design.soil);
    design.survey.traverses.resize(7, design.survey.traverses[0]);
    for (std::size_t i = 0; i < design.survey.traverses.size(); ++i)
        design.survey.traverses[i].name = "Line" + std::to_string(i);
    design.report.remarks = std::string(9000, 'x') + " end";
    report(design);
    const QStringList all = pages();
    int entries = 0;
    for (auto found = QRegularExpression(R"((\d(?:\.\d+)? [A-Z][a-z' ]+) (\d+)(?= ))").globalMatch(all[1]);
         found.hasNext(); ++entries) {
        const QRegularExpressionMatch entry = found.next();
        EXPECT_TRUE(all.value(entry.captured(2).toInt() - 1).contains(entry.captured(1)))
            << entry.captured().toStdString();
    }
    EXPECT_GT(entries, 15);
    EXPECT_GE(all.filter(" used ").filter("Line").size(), 3);
    for (const QString& page : all.filter(QRegularExpression(R"(Line\d a = )")))
        EXPECT_THAT(page.toStdString(), HasSubstr("Traverse Spacing"));
    EXPECT_GE(all.join(' ').count('x'), 9000);
}

TEST_F(Reports, PaperAndSectionsAreAsChosen) {
    Design design = everyObject();
    design.survey = {}; // or most of the time would go on solving in other soils
    report(design);
    EXPECT_EQ(paperOf(), "612x792");
    EXPECT_THAT(pages()[0].toStdString(),
                AllOf(HasSubstr("Grid <Co>"), HasSubstr("R&D"), HasSubstr("2026-01-05 First issue"),
                      HasSubstr("Approved Asset owner")));
    EXPECT_THAT(pages().join(' ').toStdString(),
                AllOf(Not(HasSubstr("Sverak")), HasSubstr("1 in = "), HasSubstr("这里")));
    report(smallMat(), "r.pdf", {"--paper", "a4"});
    EXPECT_EQ(paperOf(), "595x842");
}

TEST_F(Reports, TheConstructionSheetSetsOutEveryRodAndWarnsOfAFailure) {
    Design design = loadedTo(smallMat(), 3);
    for (int i = 0; i < 60; ++i)
        design.rods.append({.at = {-5.0 - i, 3.25}, .length = 1});
    report(design, "r.pdf", {"--sheet", "a3"});
    EXPECT_EQ(paperOf(), "1191x842");
    EXPECT_THAT(pages().join(' ').toStdString(),
                AllOf(HasSubstr("R60 A -64.00 3.25"), HasSubstr("NOT FOR CONSTRUCTION"), HasSubstr("2 of 2"),
                      HasSubstr("on A3")));
    EXPECT_EQ(report({}, "r.pdf", {"--sheet", "a1"}).status, 2);
}

TEST_F(Reports, TheEditableCopyAndTheBillKeepAUsersText) {
    Design design = everyObject();
    design.survey = {};
    design.catalogue[0].name = "=cmd\x01<b>";
    report(design, "r.odt");
    const QByteArray odt = readFile(folder.filePath("r.odt"));
    EXPECT_EQ(odt.mid(30, 47), "mimetypeapplication/vnd.oasis.opendocument.text");
    QString text;
    for (const auto& [name, bytes] : unpackZip(odt)) {
        QXmlStreamReader xml(QByteArray::fromStdString(name.ends_with(".xml") ? *bytes : "<none/>"));
        while (!xml.atEnd())
            text += xml.readNext() == QXmlStreamReader::Characters ? xml.text().toString() : QString();
        EXPECT_FALSE(xml.hasError()) << name;
    }
    EXPECT_THAT(text.toStdString(),
                AllOf(HasSubstr("“<b>Path</b>”"), HasSubstr("=cmd <b>"), HasSubstr("Bill of materials")));
    report(design, "r.csv");
    EXPECT_THAT(readFile(folder.filePath("r.csv")).toStdString(),
                AllOf(HasSubstr("quantity,unit,mass_lb"), HasSubstr("'=cmd")));
}

TEST_F(Reports, TheSheetSaysWhatIsUnconnected) {
    Design design = smallMat();
    design.rods = {Rod{.at = {25, 3}, .material = Material::Copper}};
    ASSERT_EQ(report(design, "r.pdf", {"--sheet", "a3"}).status, 0);
    EXPECT_THAT(pdfText(folder.filePath("r.pdf")),
                AllOf(HasSubstr("Unconnected parts"), HasSubstr("(25.00, 3.00)"),
                      HasSubstr(mistakesOf(design, *runStudy(design).response).at(0).label)));
}

TEST_F(Reports, AlternativesAreSolvedOnThePresentBasisOrSayHowTheirsDiffers) {
    Design design = smallMat();
    design.alternatives = {alternativeOf(design, "Stale"), alternativeOf(design, "Today")};
    design.alternatives[1].varies = {BasisPart::Faults};
    design.faults[0].current = 900;
    ASSERT_EQ(report(design).status, 1);
    EXPECT_THAT(pdfText(folder.filePath("r.pdf")), AllOf(HasSubstr("Stale FAIL"), HasSubstr("Today PASS"),
                                                         HasSubstr("“Today” keeps its own faults: 100 A")));
}

TEST_F(Reports, AUsReportHasUsTermsAndUnitsAndOnlyIeee80) {
    Design design = smallMat();
    design.display.units = Units::Us;
    design.frequency = 60;
    design.surface.emplace();
    design.parallelPaths = {{.chain = Chain{}}};
    const std::string text = odtBody(design);
    for (const char* words : {"Grounding design report",
                              "Ground potential rise (GPR)",
                              "Grid current (IG)",
                              "Split factor (Sf)",
                              "Tolerable voltages",
                              "Sverak",
                              "Ω·cm",
                              "0.5 s (30 cycles)",
                              "Ω/mile",
                              "kcmil",
                              "yd³",
                              "Weight, lb",
                              "3.3 ft",
                              "Cs = 0.",
                              "crushed rock",
                              "Split factor (Sf)",
                              " V (native soil)",
                              " V (surface material)",
                              "154 lb",
                              "∞"})
        EXPECT_THAT(text, HasSubstr(words));
    for (const char* words : {"EPR", "arthing", "S34", "EN 50522", "Annex", "mm²", "Ω/km"})
        EXPECT_THAT(text, Not(HasSubstr(words)));
    design.report.otherStandards = true;
    EXPECT_THAT(odtBody(design), HasSubstr("S34"));
}

TEST_F(Reports, AUkReportHasUkTermsAndNoIeeeFormula) {
    Design design = smallMat();
    design.criteria = Criteria{.standard = Standard::Uk};
    const std::string text = odtBody(design);
    for (const char* words : {"Earth potential rise (EPR)", "Ground return current", "Grid current",
                              "Split factor", "Permissible voltages", "S34", "Annex M"})
        EXPECT_THAT(text, HasSubstr(words));
    for (const char* words : {"GPR", "Sverak", "IEEE", "Ω·cm"})
        EXPECT_THAT(text, Not(HasSubstr(words)));
    design.report.otherStandards = true;
    EXPECT_THAT(odtBody(design), HasSubstr("Sverak"));
}

TEST_F(Reports, TheSummaryClassifiesTheSiteExplainsFindingsAndGivesAnOpenRisk) {
    Design design = smallMat();
    design.criteria = Criteria{.standard = Standard::Uk};
    design.risks = {Risk{.name = "Gate", .faultRate = 0.1, .exposure = 3000}};
    report(risingTo(design, 900));
    EXPECT_THAT(pages()[2].toStdString(),
                AllOf(HasSubstr("Site classification"), HasSubstr("HOT"), HasSubstr("cannot fail the design"),
                      HasSubstr("includes the estimated error"), HasSubstr("Highest risk not accepted"),
                      HasSubstr("(ALARP)")));
    EXPECT_THAT(pages()[3].toStdString(), HasSubstr("2 Basis of design"));
    EXPECT_THAT(odtBody(risingTo(design, 100)), AllOf(HasSubstr("COLD"), Not(HasSubstr("HOT"))));
}

TEST_F(Reports, ColourComesFromAResultAndNeverFromAUsersText) {
    Design design = smallMat();
    design.faults[0].name = "✔ mine";
    const QString text = QString::fromStdString(odtBody(design));
    EXPECT_TRUE(text.contains(QRegularExpression(R"("Ink\w+">✔ pass)")));
    EXPECT_TRUE(text.contains(">✔ mine"));
    EXPECT_FALSE(text.contains(QRegularExpression(R"("Ink\w+">✔ mine)")));
}

TEST_F(Reports, TheSummaryKeepsToOnePageHoweverManyChecksPass) {
    Design design = smallMat();
    design.criteria = Criteria{.standard = Standard::En50522};
    design.report.paper = Paper::Letter;
    for (int i = 0; i < 20; ++i)
        design.rods.append({.at = {static_cast<double>(i), 0},
                            .section = Round{0.016 + 0.001 * i},
                            .material = Material::Copper});
    report(design);
    EXPECT_THAT(pages()[2].toStdString(), HasSubstr("more checks pass"));
    EXPECT_THAT(pages()[3].toStdString(), HasSubstr("2 Basis of design"));
}

} // namespace earthmat::test
