#include "tests/support/expect.hpp"
#include "tests/support/sheets.hpp"

namespace earthmat::test {

namespace {

SheetReadings testsIn(const QString& text, const SheetOptions& options = {}) {
    return readingsIn(text, options, SheetKind::EarthTest);
}

/// Of 1.5, 2 and 2.5 Ω at 20, 50 and 80 m, with the current probe at 100 m.
void expectTheTest(const QString& text, const SheetOptions& options = {}, double leadAngle = 0) {
    SCOPED_TRACE(text.toStdString());
    const SheetReadings sheet = testsIn(text, options);
    ASSERT_EQ(questionOf(sheet), "none");
    ASSERT_EQ(sheet.tests.size(), 1U);
    const EarthTest& test = sheet.tests[0];
    EXPECT_THAT(test.currentProbe, within(1e-3, 100));
    EXPECT_EQ(test.leadAngle, leadAngle);
    ASSERT_EQ(test.readings.size(), 3U);
    for (std::size_t i = 0; i < 3; ++i) {
        EXPECT_THAT(test.readings[i].distance, within(1e-3, 20 + 30 * static_cast<double>(i)));
        EXPECT_THAT(test.readings[i].resistance.value(), within(1e-3, 1.5 + 0.5 * static_cast<double>(i)));
    }
}

const QString plainReadings = "\nDistance (m),R (ohm)\n20,1.5\n50,2\n80,2.5";

} // namespace

TEST(EarthTestSheets, TheProbesMayBeGivenInAnyWay) {
    for (const QString sheet :
         {"C distance (m),P distance (m),R (ohm)\n100,20,1.5\n100,50,2\n100,80,2.5",
          "P2 (m),C2 (m),R (ohm)\n20,100,1.5\n50,,2\n80,,2.5",
          "P (m),C (m),R (ohm)\n20,100,1.5\n50,100,2\n80,100,2.5",
          "Distance 1 (m),Distance 2 (m),R (ohm)\n100,20,1.5\n100,50,2\n100,80,2.5",
          "C = 100 m\nPosition (%),R (ohm)\n20,1.5\n50,2\n80,2.5",
          "Fence 10 m away; current spike at 328 ft\nDistance,R (ohm)\n20%,1.5\n50%,2\n80%,2.5",
          "P/C,R (ohm)\n0.2,1.5\n0.5,2\n0.8,2.5\nCurrent probe (m),100",
          "%,Distance (m),R (ohm),Change (%)\n20,20,1.5,\n50,50,2,33\n80,80,2.5,25",
          "Current probe 100 m\nDistance (m),Distance (ft),R (ohm)\n20,65.6,1.5\n50,164,2\n80,262,2.5",
          "Current probe at 100 m\nDistance (m),20,50,80\nR (ohm),1.5,2,2.5"}) {
        expectTheTest(sheet);
        expectTheTest(sheet.toUpper());
        expectTheTest(QString(sheet).replace(',', '\t'));
    }
}

TEST(EarthTestSheets, AnImpedanceOrAPhasorIsReadAsItsMagnitude) {
    for (const char* sheet :
         {"Distance (m),Z (Ω),Phase (°)\n20,1.5,5\n50,2,6\n80,2.5,6",
          "Distance (m),R (ohm),X (ohm)\n20,1.2,0.9\n50,1.6,1.2\n80,2,1.5",
          "Distance (m),R (ohm),X (ohm),|Z| (ohm)\n20,1.2,0.9,1.5\n50,1.6,1.2,2\n80,2,1.5,2.5",
          "Distance (m),Impedance (ohm)\n20,1.2+j0.9\n50,1.6 + 1.2i\n80,2-j1.5",
          "Distance (m),Z\n20,1.5∠37° Ω\n50,2 Ω ∠ 37°\n80,2500 mΩ 37.0°",
          "Dist.,I,U\n20 m,200 mA 0.0°,300 mV 3.0°\n50 m,200 mA 0.0°,400 mV -3.0°\n80 m,0.2 A 0°,0.5 V 3°",
          "Distance (m),R (ohm),Probe resistance (kΩ),Rp (ohm)\n20,1.5,1,300\n50,2,1,250\n80,2.5,1,400"})
        expectTheTest(sheet, {.currentProbe = 100});
}

TEST(EarthTestSheets, ReadingsAtTwoFrequenciesAreNeverAveraged) {
    for (const char* sheet :
         {"Distance (m),f (Hz),Z (ohm)\n20,50,1.5\n20,250,3\n50,50,2\n50,250,4\n80,50,2.5\n80,250,5",
          "Distance (m),Mode,Z (ohm)\n20,250 Hz,3\n50,,4\n80,,5\n20,50 Hz,1.5\n50,,2\n80,,2.5",
          "Distance (m),Z at 250 Hz (ohm),Z at 50 Hz (ohm)\n20,3,1.5\n50,4,2\n80,5,2.5"}) {
        EXPECT_THAT(questionOf(testsIn(sheet, {.currentProbe = 100})),
                    AllOf(HasSubstr("50 Hz and 250 Hz"), HasSubstr("--frequency")))
            << sheet;
        EXPECT_THAT(questionOf(testsIn(sheet, {.currentProbe = 100, .frequency = 60})),
                    HasSubstr("--frequency"));
        expectTheTest(sheet, {.currentProbe = 100, .frequency = 50});
    }
    EXPECT_THAT(questionOf(testsIn(plainReadings + "\n20,3\n50,4\n80,5", {.currentProbe = 100})),
                HasSubstr("different tests or frequencies"));
}

TEST(EarthTestSheets, SeveralTestsStayApart) {
    for (const QString& sheet :
         {QString(
              "C (m),P (m),R (ohm)\n100,20,1.5\n100,50,2\n100,80,2.5\n200,40,1.8\n200,100,2\n200,160,2.2"),
          QString("C (m),P (m),R (ohm),C (m),P (m),R "
                  "(ohm)\n100,20,1.5,200,40,1.8\n100,50,2,200,100,2\n100,80,2.5,200,160,2.2"),
          QString("C2 at 100 m" + plainReadings + "\n\nC2 at 200 m" + plainReadings),
          QString("Distance (m),R (ohm)\nC2 at 100 m\n20,1.5\n50,2\n80,2.5\nC2 at 200 "
                  "m\n40,1.8\n100,2\n160,2.2")}) {
        const SheetReadings read = testsIn(sheet);
        ASSERT_EQ(questionOf(read), "none") << sheet.toStdString();
        ASSERT_EQ(read.tests.size(), 2U) << sheet.toStdString();
        EXPECT_EQ(read.tests[0].currentProbe, 100);
        EXPECT_EQ(read.tests[1].currentProbe, 200);
        EXPECT_NE(read.tests[0].name, read.tests[1].name);
    }
}

TEST(EarthTestSheets, TheAngleBetweenTheLeadsIsFoundAndOtherAnglesAreNotTakenForIt) {
    for (const char* title :
         {"Potential lead at 90 degrees to the current lead", "90° method", "Leads at right angles",
          "P2 perpendicular to C2", "Lead angle (deg),90", "Sonde 90 Grad", "ANGLE BETWEEN LEADS: 90"})
        expectTheTest(title + plainReadings, {.currentProbe = 100}, 90);
    expectTheTest("Probes in opposite directions" + plainReadings, {.currentProbe = 100}, 180);
    expectTheTest("Distance (m),R (ohm),Lead angle\n20,1.5,90\n50,2,\n80,2.5,", {.currentProbe = 100}, 90);
    for (const char* title :
         {"Test at 20 °C", "Leads at 90° to the fence", "Traverse bearing 270°", "Test site 51° 30' N",
          "Route perpendicular to the overhead line", "Lead angle 0°"})
        expectTheTest(title + plainReadings, {.currentProbe = 100});
    const SheetReadings both =
        testsIn("Distance (m),R (ohm)\nIn line\n20,1.5\n50,2\n80,2.5\nAt 90°\n20,1.4\n50,1.8\n80,1.9",
                {.currentProbe = 100});
    EXPECT_EQ(both.tests.at(0).leadAngle, 0);
    EXPECT_EQ(both.tests.at(1).leadAngle, 90);
    expectTheTest("90° method" + plainReadings, {.currentProbe = 100, .leadAngle = 0});
    EXPECT_THAT(questionOf(testsIn("C bearing 10°; P bearing 100°" + plainReadings, {.currentProbe = 100})),
                HasSubstr("--lead-angle"));
    EXPECT_THAT(questionOf(testsIn("Distance (m),R (ohm),Angle\n20,1.5,90\n50,2,90\n80,2.5,90",
                                   {.currentProbe = 100})),
                HasSubstr("phase angle or"));
}

TEST(EarthTestSheets, WhatCannotBeSettledIsAskedAndEachRowLeftOutIsNamed) {
    EXPECT_THAT(questionOf(testsIn(plainReadings)), HasSubstr("--current-probe"));
    EXPECT_THAT(questionOf(testsIn("Current probe at 100 m and 150 m" + plainReadings)),
                HasSubstr("--current-probe"));
    EXPECT_THAT(questionOf(testsIn(plainReadings, {.currentProbe = 15})),
                HasSubstr("beyond the current probe"));
    EXPECT_THAT(
        questionOf(testsIn("Current probe 100 ft\n%,Distance (m),R (ohm)\n20,20,1.5\n50,50,2\n80,80,2.5")),
        HasSubstr("and not at 30"));
    EXPECT_THAT(
        questionOf(testsIn("Distance (m);R (ohm)\n20;1,500\n50;2,000\n80;2,500", {.currentProbe = 100})),
        HasSubstr("--decimal"));
    expectTheTest("Distance (m);R (ohm)\n20;1,500\n50;2,000\n80;2,500",
                  {.decimal = DecimalSign::Comma, .currentProbe = 100});
    expectTheTest("x,y\n20,1.5\n50,2\n80,2.5",
                  {.columns = {{0, parseColumnList("p,r", SheetKind::EarthTest)}}, .currentProbe = 100});
    EXPECT_THAT(testsIn("Wenner survey" + plainReadings, {.currentProbe = 100}).tests, IsEmpty());

    const QString ends =
        "No.,Distance (m),R (ohm)\n1,about 5,1\n2,0,0\n3,20,1.5\n4,50,2\n5,60,open\n6,80,2.5\n7,100,850";
    expectTheTest(ends, {.currentProbe = 100});
    EXPECT_THAT(saidOf(testsIn(ends, {.currentProbe = 100})),
                AllOf(HasSubstr("row 2"), HasSubstr("row 3"), HasSubstr("row 6"), HasSubstr("row 8"),
                      HasSubstr("column A")));
}

TEST(EarthTestSheets, AnAngleMayStandInAHeadingANameOrARemark) {
    for (const char* sheet :
         {"P (m),R at 90° (ohm)\n20,1.5\n50,2\n80,2.5", "Traverse,P (m),R (ohm)\n90°,20,1.5\n,50,2\n,80,2.5",
          "P (m),R (ohm),Remarks\n20,1.5,perpendicular\n50,2,\n80,2.5,",
          "Piquet S perpendiculaire\nP (m),R (ohm)\n20,1.5\n50,2\n80,2.5"})
        expectTheTest(sheet, {.currentProbe = 100}, 90);
    expectTheTest("Test opposite the gate" + plainReadings, {.currentProbe = 100});
}

// Around a hemisphere of 2 Ω in 100 Ω·m.
TEST(EarthTestSheets, ACurveThatCannotBeOfProbesInLineIsAskedAboutThoughNoWordSaysSo) {
    for (const double cosine : {1.0, 0.0, -1.0}) {
        QString sheet = "C = 100 m\nP (m),R (ohm)";
        for (int place = 10; place < 100; place += 10)
            sheet += QString("\n%1,%2").arg(place).arg(
                2 -
                15.915 * (0.01 + 1.0 / place - 1 / std::sqrt(1e4 + place * place - 200 * place * cosine)));
        EXPECT_THAT(questionOf(testsIn(sheet)), HasSubstr(cosine == 1 ? "none" : "--lead-angle"));
        EXPECT_EQ(questionOf(testsIn(sheet, {.leadAngle = 0})), "none");
    }
}

TEST(EarthTestSheets, TestsOnTwoDatesStayApart) {
    const SheetReadings read = testsIn("Date,P (m),R (ohm)\n2025-03-01,20,1.5\n,50,2\n,80,2.5\n2026-03-01 "
                                       "10:05,20,1.6\n2026-03-01 10:15,50,2.1\n,80,2.6",
                                       {.currentProbe = 100});
    ASSERT_EQ(read.tests.size(), 2U);
    EXPECT_EQ(read.tests[1].date, "2026-03-01");
    EXPECT_EQ(read.tests[1].readings.size(), 3U);
    expectTheTest("P (m),R (mΩ),X\n20,1200,900\n50,1600,1200\n80,2000,1500", {.currentProbe = 100});
}

} // namespace earthmat::test
