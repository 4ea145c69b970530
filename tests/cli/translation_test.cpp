#include "core/io/files.hpp"
#include "core/io/project_file.hpp"
#include "tests/support/pseudo_language.hpp"
#include "tests/support/real_metal.hpp"
#include "tests/support/studies.hpp"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace earthmat::test {

namespace {

class Translated : public testing::Test {
protected:
    QString saved(const Design& design) const {
        saveProject({design}, folder.filePath("1.json"));
        return folder.filePath("1.json");
    }

    /// In all that a command prints, less the paths and flags, which are as the user types them.
    std::vector<std::string> englishFrom(const QStringList& words, int worstStatus = 1) const {
        const Finished finished = runCli(words);
        EXPECT_THAT(finished.status, AllOf(testing::Ge(0), testing::Le(worstStatus))) << finished.errors;
        QString text = QString::fromStdString(finished.output + finished.errors);
        EXPECT_FALSE(text.isEmpty());
        text.remove(QRegularExpression(QRegularExpression::escape(folder.path()) + R"(\S*|--[a-z-]+)"));
        return englishIn(text.toStdString());
    }

    void expectNoEnglishUnder(Standard standard, Units units, Design design) const {
        design.criteria.value().standard = standard;
        design.display.units = units;
        design.report.leftOut.clear();
        EXPECT_THAT(englishFrom({"solve", saved(design)}), IsEmpty());
        const QString pdf = folder.filePath("1.pdf");
        for (const QStringList& sheet : {QStringList(), QStringList{"--sheet", "a1"}}) {
            EXPECT_THAT(englishFrom(QStringList{"report", saved(design), "-o", pdf} + sheet), IsEmpty());
            const std::string text = pdfText(pdf);
            EXPECT_THAT(text, Not(IsEmpty()));
            // The report names this command.
            EXPECT_THAT(englishIn(QString::fromStdString(text)
                                      .remove(QRegularExpression(R"(earthmat-\s?cli\s+solve)"))
                                      .toStdString()),
                        IsEmpty())
                << text;
        }
    }

    QTemporaryDir folder;
    PseudoLanguage language;
};

} // namespace

TEST_F(Translated, TheLanguageHidesOnlyWhatIsMarked) {
    EXPECT_THAT(englishIn(say("Wrote {}", "this")), testing::ElementsAre("this"));
    EXPECT_THAT(englishIn("70 mm² of copper, IEEE 80, touch_bare"), testing::ElementsAre("copper", "of"));
}

TEST_F(Translated, AStudyItsReportAndItsSheetUnderIeee80) {
    expectNoEnglishUnder(Standard::Ieee80, Units::Us, madeEquipotential(everyObjectInCyrillic()));
}

TEST_F(Translated, AStudyItsReportAndItsSheetUnderTheUksRules) {
    Design design = everyObjectInCyrillic();
    design.survey = {}; // or most of the time would go on solving with impedance in other soils
    expectNoEnglishUnder(Standard::Uk, Units::Metric, design);
}

TEST_F(Translated, ANetwork) {
    expectNoEnglishUnder(Standard::Uk, Units::Us, designInCyrillic("every-line.json"));
}

TEST_F(Translated, FootwearThirdPartiesAndTheRulesOfConstruction) {
    Design design = designInCyrillic("every-assessment.json");
    design.georeference.reset(); // its system's name comes from PROJ, in English
    expectNoEnglishUnder(Standard::En50522Of2022, Units::Metric, design);
}

TEST_F(Translated, TheAssistant) {
    Design design = smallMat();
    design.title = "Юг";
    design.faults[0].name = "Шины";
    design.soil = {{{400, 9}, {40}}};
    design.survey = surveyOf(design.soil, 0.03);
    design.survey.traverses[0].name = "Север";
    design.fences = {fenceAround({{-2.5, -2.5}, {22.5, 22.5}})};
    design.fences.edit([](std::vector<Fence>& fences) { fences[0].name = "Ограда"; });
    design.conductors = {conductorThrough({{0, 0}, {-2.5, -2.5}})};
    for (const Standard standard : {Standard::Ieee80, Standard::Uk}) {
        design.criteria.value().standard = standard;
        EXPECT_THAT(englishFrom({"advise", saved(loadedTo(design, 1.1))}), IsEmpty());
    }

    design.fences = {};
    design.conductors = {};
    design.grids = {rectangle(6, 6, 3)};
    const QStringList optimise{"optimise", saved(loadedTo(design, 0.5)), "-o", folder.filePath("2.json")};
    EXPECT_THAT(englishFrom(optimise), IsEmpty());
    EXPECT_THAT(englishFrom(optimise + QStringList{"--target-resistance", "0.1"}), IsEmpty());
}

TEST_F(Translated, TheCommandsThatNeedNoDesign) {
    for (const QString line :
         {"limits --standard ieee80 --duration 5 --additional 1000",
          "limits --standard uk --duration 0.5 --additional 2150 --units us",
          "limits --standard en50522 --duration 0.5",
          "size --standard ieee80 --material copper --current 9000 --duration 1 --units us",
          "size --standard uk --material steel --current 500 --duration 6"})
        EXPECT_THAT(englishFrom(line.split(' ')), IsEmpty()) << line.toStdString();
    const QString sheet = folder.filePath("1.csv");
    writeFileAtomically(sheet,
                        "a (m),R (ohm)\n1,67.0\n2,25.6\n4,10.27\n8,2.87\n16,1.225\n24,0.831\n36,0.584\n");
    EXPECT_THAT(englishFrom({"fit", sheet}), IsEmpty());
}

TEST_F(Translated, Errors) {
    EXPECT_THAT(englishFrom({"solve", folder.path()}, 2), IsEmpty());
    EXPECT_THAT(englishFrom({"limits", "--standard", "uk", "--duration", "0"}, 2), IsEmpty());
}

TEST_F(Translated, Help) {
    const QString commands =
        "solve report export optimise advise sweep fit earth-test limits size convert library schema";
    // What the user types, and CLI11's names for the kinds of value.
    const QRegularExpression typed(
        R"(earthmat-cli|--[a-z-]+|\{\S*\}|\b(TEXT|INT|FLOAT|DESIGN|SHEET|FILE|IN|OUT)\b|)"
        R"(\b(touch|step|use|resistance|epr|grid_current|hot_zone|cost)\b|)"
        R"(\b(normal|new|copper|galvanised-steel|bolted|windows|)" +
        QString(commands).replace(' ', '|') + R"()\b)");
    for (const QString& command : commands.split(' ') + QStringList{""}) {
        const Finished finished = runCli((command + " --help").split(' ', Qt::SkipEmptyParts));
        EXPECT_EQ(finished.status, 0);
        EXPECT_THAT(englishIn(QString::fromStdString(finished.output).remove(typed).toStdString()), IsEmpty())
            << finished.output;
    }
}

} // namespace earthmat::test
