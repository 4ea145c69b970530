#include "core/soil/sounding.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/sheets.hpp"

namespace earthmat::test {

namespace {

std::vector<double> resistancesIn(const SheetReadings& sheet) {
    std::vector<double> all;
    for (const Traverse& traverse : sheet.traverses)
        for (const SoilReading& reading : traverse.readings)
            all.push_back(reading.resistance.value_or(0));
    return sheet.doubts.empty() ? all : std::vector<double>();
}

const std::vector<double> oneTraverse{20, 12, 5};
const std::vector<double> twoTraverses{20, 12, 5, 24, 14, 6};

} // namespace

TEST(UntidySheets, TraversesMayBeNamedByAnyLetters) {
    for (const char* headings : {"Spacing (m),A (ohm),B (ohm)", "a (m),N (Ω),S (Ω)", "a (m),X (ohm),Y (ohm)",
                                 "a (m),A-A' (ohm),B-B' (ohm)", "Spacing (m),Resistance (ohm),\n,A,B",
                                 "Spacing (m),Resistance (ohm),\n,E,W", "Spacing (m),Resistance (ohm),\n,1,2",
                                 ",Resistance (ohm),\nSpacing (m),A,B", "a (m),NW-SE (ohm),SW-NE (ohm)"})
        EXPECT_EQ(resistancesIn(readingsIn(headings + QString("\n1,20,24\n2,12,14\n4,5,6"))), twoTraverses)
            << headings;
    const QString bare = "Spacing (m),A,B\n1,20,24\n2,12,14\n4,5,6";
    EXPECT_THAT(questionOf(readingsIn(bare)), HasSubstr("--quantity"));
    EXPECT_EQ(resistancesIn(readingsIn(bare, {.quantity = Role::Resistance})), twoTraverses);
}

TEST(UntidySheets, SpacingsMayRunAcrossUnderOneHeading) {
    for (const char* sheet :
         {"Line,Spacing (m),,\n,1,2,4\nNorth (ohm),20,12,5\nEast (ohm),24,14,6",
          "Site 7\n\n,,Probe spacing (m),\nLine,1,2,4\nR north (ohm),20,12,5\nR east (ohm),24,14,6",
          ",Resistance (ohm) at spacing (m),,\nLine,1,2,4\nNorth,20,12,5\nEast,24,14,6"})
        EXPECT_EQ(resistancesIn(readingsIn(sheet)), twoTraverses) << sheet;
    EXPECT_DOUBLE_EQ(readingsIn("All lengths in feet\nSpacing,10,20,40\nR (ohm),20,12,5")
                         .traverses.at(0)
                         .readings.at(0)
                         .spacing,
                     3.048);
    EXPECT_EQ(resistancesIn(
                  readingsIn("Line,a=1 m,a=2 m,a=4 m\nA,20,12,5\nB,24,14,6", {.quantity = Role::Resistance})),
              twoTraverses);
    EXPECT_THAT(questionOf(readingsIn("Schlumberger\nSpacing (m),1,2,4\nR (ohm),20,12,5")),
                HasSubstr("could be AB/2"));
}

TEST(UntidySheets, AnUncertaintyIsNamedAndIsNoTraverse) {
    for (const char* heading :
         {"± (ohm)", "+/- ohm", "Uncertainty (Ω)", "σ (Ω)", "SD (ohm)", "Std. dev. (ohm)", "ΔR (Ω)",
          "Fehler (Ohm)", "Incertidumbre (Ω)", "R error (ohm)", "Tolerance (%)"}) {
        const SheetReadings sheet =
            readingsIn(QString("a (m);R (ohm);%1\n1;20;0.4\n2;12;0.3\n4;5;0.1").arg(heading));
        EXPECT_EQ(resistancesIn(sheet), oneTraverse) << heading;
        EXPECT_THAT(saidOf(sheet), AllOf(HasSubstr("column C"), HasSubstr("uncertaint"))) << heading;
    }
    EXPECT_EQ(resistancesIn(readingsIn("a (m);R (ohm)\n1;20 ± 0.4\n2;12+/-0.3\n4;5 ±2 %")), oneTraverse);
}

TEST(UntidySheets, EveryColumnOfNumbersThatIsNotReadIsNamed) {
    const SheetReadings sheet =
        readingsIn("No.,a (m),K,R (ohm),Mean (ohm),Temp,Gain,R2 (ohm),Remarks\n"
                   "1,1,6.28,20,20,11,3,<1,dry\n2,2,12.6,12,12,11,7,<1,\n3,4,25.1,5,5,12,2,<1,");
    EXPECT_EQ(resistancesIn(sheet), oneTraverse);
    for (const char* column : {"A", "C", "E", "F", "G", "H"})
        EXPECT_THAT(saidOf(sheet), HasSubstr(std::string("column ") + column));
    for (const char* column : {"B", "D", "I"})
        EXPECT_THAT(saidOf(sheet), testing::Not(HasSubstr(std::string("column ") + column)));
}

TEST(UntidySheets, AWrittenResistivityIsCheckedHoweverManyColumnsThereAre) {
    // 2πaR with a in feet, for 20 and 24 Ω at 5 ft and so on.
    for (const char* sheet :
         {"a (m),R1 (ohm),R2 (ohm),Average resistivity (ohm m)\n5,20,24,210.7\n10,12,14,249\n20,5,6,210.7",
          "a (m),R1 (ohm),R2 (ohm),Mean R (ohm),rho (ohm "
          "m)\n5,20,24,22,210.7\n10,12,14,13,249\n20,5,6,5.5,210.7",
          "a (m),R (ohm),Mean rho (ohm m)\n5,20,191.5\n10,12,229.8\n20,5,191.5",
          "a (m),V (V),I (A),rho (ohm m)\n5,20,1,191.5\n10,12,1,229.8\n20,5,1,191.5",
          "a (m),R (ohm),Result\n5,20,191.5 Ωm\n10,12,229.8 Ωm\n20,5,191.5 Ωm",
          "a (m),R1 (ohm),rho1 (ohm m),R2 (ohm),rho2 (ohm "
          "m)\n5,20,628.3,24,229.8\n10,12,754,14,268.1\n20,5,628.3,6,229.8"}) {
        EXPECT_THAT(questionOf(readingsIn(sheet)), HasSubstr("really in feet")) << sheet;
        if (QString inFeet(sheet); !inFeet.contains("rho2")) {
            EXPECT_EQ(questionOf(readingsIn(inFeet.replace("a (m)", "a (ft)"))), "none") << sheet;
        }
    }
    EXPECT_THAT(questionOf(readingsIn("a (m),V (mV),I (A),R (ohm)\n1,20,1,20\n2,12,1,12\n4,5,1,5")),
                HasSubstr("1,000 times the voltage"));
    EXPECT_THAT(questionOf(readingsIn("a (m),rho (ohm m),rho (ohm cm)\n1,100,3048\n2,90,2743\n4,80,2438")),
                HasSubstr("disagree"));
}

TEST(UntidySheets, ASpoiltFirstRowIsNamedLikeAnyOther) {
    for (const char* first : {"about 0.5,40", ",40", "half,40", "#REF!,#REF!"}) {
        const SheetReadings sheet = readingsIn(QString("a (m),R (ohm)\n%1\n1,20\n2,12\n4,5").arg(first));
        EXPECT_EQ(resistancesIn(sheet), oneTraverse) << first;
        EXPECT_THAT(saidOf(sheet), HasSubstr("Left out row 2")) << first;
    }
}

TEST(UntidySheets, WhatAWorkbookHidesIsLeftOutAndNamed) {
    Sheet sheet = sheetOfText("a (ft),Old (ohm),R (ohm)\na (m),Old (ohm),R "
                              "(ohm)\n9,9,9\n9,9,9\n9,9,9\n9,9,9\n1,7,20\n2,7,12\n3,7,99\n4,7,5");
    sheet.hiddenRows = {0, 2, 3, 4, 5, 8};
    sheet.hiddenColumns = {1};
    const SheetReadings read = readingsIn({sheet, {.name = "Draft", .hidden = true}});
    EXPECT_EQ(resistancesIn(read), oneTraverse);
    EXPECT_EQ(read.traverses.at(0).readings.at(0).spacing, 1);
    EXPECT_THAT(saidOf(read),
                AllOf(HasSubstr("rows 1, 3–6 and 9"), HasSubstr("column B"), HasSubstr("“Draft” is hidden")));
    EXPECT_THAT(refusal([] { readingsIn(std::vector<Sheet>{{.name = "Draft", .hidden = true}}); }),
                HasSubstr("“Draft” is hidden"));
}

TEST(UntidySheets, AMergedCellServesEachOfItsRowsButMakesNoReadingTwice) {
    Sheet shared = sheetOfText("a (m),Line,R (ohm)\n1,N,20\n,E,24\n2,N,12\n,E,14\n4,N,5\n,E,6");
    shared.merged = {{1, 0, 2}, {3, 0, 2}, {5, 0, 2}};
    EXPECT_EQ(resistancesIn(readingsIn({shared})), twoTraverses);
    shared.hiddenRows = {1};
    EXPECT_EQ(resistancesIn(readingsIn({shared})), (std::vector<double>{24, 14, 6, 12, 5}));

    Sheet tall = sheetOfText("a (m),R (ohm)\n1,20\n,\n2,12\n,\n4,5");
    tall.merged = {{1, 0, 2}, {1, 1, 2}, {3, 0, 2}, {3, 1, 2}};
    EXPECT_EQ(resistancesIn(readingsIn({tall})), oneTraverse);
}

TEST(UntidySheets, ANumberFormatThatContradictsItsHeadingIsAskedAbout) {
    Sheet sheet = sheetOfText("a (m),R (ohm)\n1,20\n2,12\n4,5");
    for (std::size_t row = 1; row < sheet.rows.size(); ++row)
        sheet.rows[row][0] = {sheet.rows[row][0].text, sheet.rows[row][0].text.toDouble(), "ft"};
    EXPECT_THAT(questionOf(readingsIn({sheet})), HasSubstr("m / ft"));
    EXPECT_EQ(readingsIn({sheet}, {.columns = {{0, parseColumnList("a:m,r")}}})
                  .traverses.at(0)
                  .readings.at(0)
                  .spacing,
              1);
}

TEST(UntidySheets, TheDateInstrumentAndWeatherComeFromTheTitles) {
    const auto traverseUnder = [](const QString& titles) {
        return readingsIn(titles + "\na (m);R (ohm)\n1;20\n2;12\n4;5").traverses.at(0);
    };
    const Traverse described = traverseUnder(
        "Calibration date: 2025-01-05\nDate:;14/03/2026;Weather:;Dry, 8 °C\nInstrument;DET 2/3 no. 1234");
    EXPECT_EQ(described.date, "2026-03-14");
    EXPECT_EQ(described.weather, "Dry, 8 °C");
    EXPECT_EQ(described.instrument, "DET 2/3 no. 1234");
    for (const char* title :
         {"Datum: 14.03.2026", "Date 2026-03-14 10:30", "Test date: March 14th, 2026", "DATE: 3/14/2026"})
        EXPECT_EQ(traverseUnder(title).date, "2026-03-14") << title;
    EXPECT_EQ(traverseUnder("Date: 01/02/2026").date, "");
}

TEST(UntidySheets, WhateverWouldScaleTheReadingsOrChangeTheArrayIsAskedAbout) {
    for (const auto& [sheet, cause] : std::vector<std::pair<QString, const char*>>{
             {"a (m),R x 1000 (ohm)\n1,20\n2,12\n4,5", "x 1000"},
             {"a (m),Resistivity (ohm-cm) ×0.1\n1,20\n2,12\n4,5", "×0.1"},
             {"a (m),log10 rho (ohm m)\n1,2.1\n2,2.2\n4,2.5", "log10"},
             {"Multiply all readings by 10\na (m),R (ohm)\n1,20\n2,12\n4,5", "by 10"},
             {"a (m),R (ohm),Range\n1,20,20 Ω\n2,12,20 Ω\n4,500,2000 mΩ", "mentions mΩ"},
             {"a (m),R (ohm),Remarks\n1,20,spacings in feet\n2,12,\n4,5,", "mentions ft"},
             {"Array,a (m),R (ohm)\nDipole-dipole,1,20\n,2,12\n,4,5", "dipole-dipole"},
             {"Method,Spacing (m),R (ohm)\nSchlumberger,1,20\n,2,12\n,4,5", "could be AB/2"},
             {"Resistivity (ohm m)\na (m),R1,R2\n1,20,24\n2,12,14\n4,5,6", "no unit"},
             {"a (m),K,R (ohm)\n5,9.58,20\n10,19.15,12\n20,38.3,5", "really in feet"},
             {"Constant separation 5 m\nDistance (m),R (ohm)\n10,3\n20,4\n30,3", "profile at one spacing"},
             {"a (m) rho (ohm m)\n1 2 861\n2 2 334\n4 718", "split"}})
        EXPECT_THAT(questionOf(readingsIn(sheet)), HasSubstr(cause)) << sheet.toStdString();
    for (const char* sheet :
         {"a (m),Reading,Range\n1,20,20 Ω\n2,12,20 Ω\n4,5000,9999 mΩ",
          "a (m),R (ohm),R corrected to 15 °C (ohm),Spike R (ohm)\n1,20,22,900\n2,12,13,900\n4,5,6,900",
          "a (m);R (мОм)\n1;20000\n2;12000\n4;5000",
          "AB/2 (m)\tMN (m)\tR (ohm)\n2\t1\t20\n3\t〃\t12\n5\t〃\t5",
          "a (ft),K,R (ohm)\n5,957.5,20\n10,1915,12\n20,3830,5"})
        EXPECT_EQ(resistancesIn(readingsIn(sheet)), oneTraverse) << sheet;
    EXPECT_EQ(readingsIn("Resistance (ohm)\na (m),I,II,III,IV,V\n1,20,20,20,20,20\n2,9,9,9,9,9\n4,5,5,5,5,5")
                  .traverses.size(),
              5U);
}

TEST(UntidySheets, AHiddenRowStillChangesMnAndACoverSheetGivesTheUnit) {
    Sheet sheet = sheetOfText("AB/2 (m),MN (m),R (ohm)\n2,1,20\n5,,3\n5,4,14\n10,,3\n20,,1");
    sheet.hiddenRows = {3};
    EXPECT_EQ(readingsIn({sheet}).traverses.at(0).readings.at(2).halfMn, 2);
    const SheetReadings covered = readingsIn(
        {sheetOfText("Site 7\nAll spacings in feet"), sheetOfText("a,R (ohm)\n10,20\n20,12\n40,5")});
    EXPECT_DOUBLE_EQ(covered.traverses.at(0).readings.at(0).spacing, 3.048);
}

} // namespace earthmat::test
