#include "core/soil/sounding.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/sheets.hpp"

#include <numbers>

namespace earthmat::test {

namespace {

/// A column's heading, and its figure as so much of AB/2, so much of MN/2 and a constant.
struct DistanceColumn {
    const char* heading;
    double ofHalfAb = 0;
    double ofHalfMn = 0;
    double plus = 0;
};

const std::vector<Spread> wennerSpreads{Spread::wenner(1), Spread::wenner(2.5), Spread::wenner(6),
                                        Spread::wenner(20)};
const std::vector<Spread> fixedMnSpreads{{2, 0.5}, {3.5, 0.5}, {8, 0.5}, {25, 0.5}};

/// Over soil of 100 Ω·m, by ρa = π(L² − l²)R / 2l.
QString sheetWith(const std::vector<DistanceColumn>& columns, const std::vector<Spread>& spreads,
                  const QString& title = {}, bool withResistivity = false) {
    QString text = title + '\n';
    for (const DistanceColumn& column : columns)
        text += QString(column.heading) + ',';
    text += withResistivity ? "R (ohm),rho (ohm m)\n" : "R (ohm)\n";
    for (const auto [outer, inner] : spreads) {
        for (const DistanceColumn& column : columns)
            text += QString::number(column.ofHalfAb * outer + column.ofHalfMn * inner + column.plus) + ',';
        text += QString::number(200 * inner / (std::numbers::pi * (outer * outer - inner * inner)));
        text += withResistivity ? ",100\n" : "\n";
    }
    return text;
}

void expectSpreads(const QString& text, const std::vector<Spread>& spreads,
                   const SheetOptions& options = {}) {
    SCOPED_TRACE(text.toStdString());
    const SheetReadings sheet = readingsIn(text, options);
    ASSERT_EQ(questionOf(sheet), "none");
    const std::vector<Observation> all = observationsOf(sheet.traverses);
    ASSERT_EQ(all.size(), spreads.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        EXPECT_THAT(all[i].spread.halfAb, within(1e-3, spreads[i].halfAb));
        EXPECT_THAT(all[i].spread.halfMn, within(1e-3, spreads[i].halfMn));
        EXPECT_THAT(all[i].resistivity, within(2e-3, 100));
    }
}

using DistanceColumns = std::vector<DistanceColumn>;

} // namespace

TEST(ProbeLayouts, SeveralDistancesGiveOneWennerArrayInAnyOrderAndLetterCase) {
    for (DistanceColumns columns : std::vector<DistanceColumns>{
             {{"Outer spacing (m)", 2}, {"Inner spacing (m)", 0, 2}},
             {{"Total length (m)", 2}, {"a (m)", 0, 2}},
             {{"Total spread (m)", 2}, {"Probe spacing (m)", 0, 2}},
             {{"Distance (m)", 2}, {"a (m)", 0, 2}},
             {{"Inner probes from centre (m)", 0, 1}, {"Outer probes from centre (m)", 1}},
             {{"Spacing (m)", 0, 2}, {"Inner (m)", 0, 1}, {"Outer (m)", 1}},
             {{"a (m)", 0, 2}, {"a/2 (m)", 0, 1}, {"1.5a (m)", 1}},
             {{"Spacing (m)", 0, 2}, {"Spacing (ft)", 0, 2 / 0.3048}},
             {{"Spacing (m)", 0, 2}, {"MN (m)", 0, 2}},
             {{"Current electrode distance from centre (m)", 1},
              {"Potential electrode distance from centre (m)", 0, 1}}})
        for (int turn = 0; turn < 2; ++turn, std::ranges::reverse(columns)) {
            expectSpreads(sheetWith(columns, wennerSpreads), wennerSpreads);
            expectSpreads(sheetWith(columns, wennerSpreads, "Site 4, line 2").toUpper(), wennerSpreads);
        }
}

TEST(ProbeLayouts, SeveralDistancesGiveOneSchlumbergerArray) {
    for (const DistanceColumns& columns :
         std::vector<DistanceColumns>{{{"n x a (m)", 1, -1}, {"Separación L (m)", 1}},
                                      {{"AM (m)", 1, -1}, {"MN (m)", 0, 2}},
                                      {{"Total length (m)", 2}, {"Inner spacing (m)", 0, 2}},
                                      {{"AB/2 (m)", 1}, {"AB (m)", 2}, {"MN (m)", 0, 2}}})
        expectSpreads(sheetWith(columns, fixedMnSpreads), fixedMnSpreads);
    expectSpreads(sheetWith({{"a (m)", 0, 2}, {"n", 1, 0, -0.5}}, fixedMnSpreads, "Wenner-Schlumberger"),
                  fixedMnSpreads);
}

TEST(ProbeLayouts, DistancesThatCouldBeReadInTwoWaysAreAskedAboutUnlessAResistivityTells) {
    for (const auto& [columns, spreads] : std::vector<std::pair<DistanceColumns, std::vector<Spread>>>{
             {{{"Inner (m)", 0, 1}, {"Outer (m)", 1}}, wennerSpreads},
             {{{"Distance 1 (m)", 2}, {"Distance 2 (m)", 0, 2}}, wennerSpreads},
             {{{"Outer spacing (m)", 1, -1}, {"Inner spacing (m)", 0, 2}}, fixedMnSpreads},
             {{{"a (m)", 0, 2}, {"n", 1, 0, -0.5}}, fixedMnSpreads}}) {
        EXPECT_THAT(questionOf(readingsIn(sheetWith(columns, spreads))), HasSubstr("--columns"))
            << columns[0].heading;
        expectSpreads(sheetWith(columns, spreads, {}, true), spreads);
    }
    for (const DistanceColumns& columns :
         std::vector<DistanceColumns>{{{"Outer spacing (m)", 2}},
                                      {{"L (m)", 1}},
                                      {{"Distance from fence (m)", 0, 0, 50}, {"Spacing (m)", 0, 2}},
                                      {{"Spacing (m)", 0, 2}, {"Spacing (ft)", 0, 4.5}}})
        EXPECT_THAT(questionOf(readingsIn(sheetWith(columns, wennerSpreads))), HasSubstr("--columns"))
            << columns[0].heading;
    expectSpreads(sheetWith({{"Inner (m)", 0, 1}, {"Outer (m)", 1}}, wennerSpreads), wennerSpreads,
                  {.columns = {{0, parseColumnList("mn/2,ab/2,r")}}});
}

TEST(ProbeLayouts, PositionsGiveTheArrayWhereverItsMiddleIs) {
    Dice dice(3);
    for (const auto& names : {std::array{"A(x)", "B(x)", "M(x)", "N(x)"},
                              {"C1 (m)", "C2 (m)", "P1 (m)", "P2 (m)"},
                              {"xA", "xB", "xM", "xN"},
                              {"Spa.1", "Spa.2", "Spa.3", "Spa.4"},
                              {"Position M (m)", "Position N (m)", "Position A (m)", "Position B (m)"}})
        for (const std::vector<Spread>& spreads : {wennerSpreads, fixedMnSpreads}) {
            const double middle = std::round(dice.between(-100, 500)) + 0.25;
            expectSpreads(sheetWith({{names[0], -1, 0, middle},
                                     {names[2], 0, -1, middle},
                                     {names[3], 0, 1, middle},
                                     {names[1], 1, 0, middle}},
                                    spreads),
                          spreads);
        }
    // With one end fixed the middle moves, but no setting is repeated.
    const QString fixedEnd =
        sheetWith({{"C1 (m)"}, {"P1 (m)", 0, 2}, {"P2 (m)", 0, 4}, {"C2 (m)", 0, 6}}, wennerSpreads);
    expectSpreads(fixedEnd, wennerSpreads);
    EXPECT_EQ(saidOf(readingsIn(fixedEnd)), "");
    EXPECT_EQ(readingsIn(fixedEnd).traverses.at(0).array, ProbeArray::Wenner);
    EXPECT_THAT(
        questionOf(readingsIn("A (m),B (m),M (m),N (m),R (ohm)\n0,1,2,3,5\n0,1,3,4,1.3\n0,1,4,5,0.5")),
        HasSubstr("not those of a Wenner or Schlumberger array"));
    EXPECT_THAT(questionOf(readingsIn("A,B,M,N,R (ohm)\n1,4,2,3,5\n1,7,3,5,2\n1,10,4,7,1")),
                HasSubstr("only their numbers"));
}

TEST(ProbeLayouts, AConstantMnComesFromATitleOrFromTheUser) {
    const DistanceColumns alone{{"AB/2 (m)", 1}};
    for (const char* title : {"MN = 1 m", "Schlumberger; MN/2: 0.5 m", "Potential electrode spacing (cm),100",
                              "St Paul MN 55101\nmn=1.0m", "MN = 3.281 ft"})
        expectSpreads(sheetWith(alone, fixedMnSpreads, title), fixedMnSpreads);
    expectSpreads(sheetWith(alone, fixedMnSpreads) + "MN (m),1", fixedMnSpreads);
    expectSpreads(sheetWith(alone, fixedMnSpreads, "MN = 4 m"), fixedMnSpreads, {.mn = 1});
    // A row of text may change it, and the last spacing is then read again.
    const std::vector<Spread> widened{{2, 0.5}, {5, 0.5}, {5, 2}, {20, 2}};
    QStringList rows = sheetWith(alone, widened, "MN = 1 m").split('\n');
    rows.insert(4, "MN = 4 m");
    expectSpreads(rows.join('\n'), widened);
    EXPECT_EQ(readingsIn(rows.join('\n')).traverses.size(), 1U);
    for (const char* title :
         {"", "MN = 1 m; later MN = 5 m", "MN = 1 then 5 m", "MN = 1 chain", "MN = 1,5 m"})
        EXPECT_THAT(questionOf(readingsIn(sheetWith(alone, fixedMnSpreads, title))), HasSubstr("--mn"))
            << title;
    EXPECT_THAT(questionOf(readingsIn(sheetWith({{"Spacing (m)", 1}}, fixedMnSpreads, "MN = 1 m"))),
                HasSubstr("could be AB/2"));
}

TEST(ProbeLayouts, AProfileIsSaidToBeOneAndEachPlaceIsATraverse) {
    const SheetReadings stations =
        readingsIn("Station (m),a (m),rho (ohm m)\n0,1,100\n0,2,90\n0,4,80\n50,1,300\n50,2,280\n50,4,250");
    EXPECT_THAT(saidOf(stations), HasSubstr("2D profile"));
    ASSERT_EQ(stations.traverses.size(), 2U);
    EXPECT_EQ(stations.traverses[1].name, "x = 50 m");
    const SheetReadings rolled =
        readingsIn("A (m),M (m),N (m),B (m),R (ohm)\n0,1,2,3,16\n1,2,3,4,17\n2,3,4,5,19\n0,2,4,6,8");
    EXPECT_THAT(saidOf(rolled), HasSubstr("2D profile"));
    EXPECT_EQ(rolled.traverses.size(), 1U);
}

TEST(ProbeLayouts, FeetAndInchesAreReadHoweverTheyAreWritten) {
    for (const char* written : {"2'6\"", "2' 6\"", "2'-6\"", "2 ft 6 in", "2′6″", "2’6”", "2'6''", "30\"",
                                "2 1/2 ft", "2½'", "2.5'", "2FT 6IN"}) {
        const SheetReadings sheet =
            readingsIn(QString("Spacing\tR (ohm)\n%1\t20\n5'\t10\n10' 1 1/2\"\t5").arg(written));
        ASSERT_EQ(sheet.count(), 3U) << written << questionOf(sheet);
        EXPECT_DOUBLE_EQ(sheet.traverses[0].readings[0].spacing, 0.762) << written;
        EXPECT_DOUBLE_EQ(sheet.traverses[0].readings[2].spacing, 3.0861);
    }
    EXPECT_THAT(saidOf(readingsIn("Spacing\tR (ohm)\n2'16\"\t20\n5'\t10\n10'\t5")),
                HasSubstr("Left out row 2"));
}

TEST(ProbeLayouts, NumberedElectrodesTakeTheirSpacingFromTheUser) {
    expectSpreads(sheetWith({{"C1", -2, 0, 100}, {"C2", 2, 0, 100}, {"P1", 0, -2, 100}, {"P2", 0, 2, 100}},
                            fixedMnSpreads),
                  fixedMnSpreads, {.electrodeSpacing = 0.5});
    expectSpreads(
        sheetWith({{"C1 (m)", 1}, {"P1 (m)", 0, 1}, {"P2 (m)", 0, 1}, {"C2 (m)", 1}}, wennerSpreads),
        wennerSpreads);
    expectSpreads(sheetWith({{"3a (m)", 2}}, wennerSpreads), wennerSpreads);
}

TEST(ProbeLayouts, EachColumnOfReadingsMayHaveItsOwnMn) {
    expectSpreads("AB/2 (m),R (ohm) MN=1 m,R (ohm) MN=4 m\n2,8.4883,\n5,1.2861,6.063\n20,,0.32152",
                  {{2, 0.5}, {5, 0.5}, {5, 2}, {20, 2}});
    for (const char* title : {"Half MN = 0.5 m", "MN : 2 = 0.5 m"})
        expectSpreads(sheetWith({{"AB/2 (m)", 1}}, fixedMnSpreads, title), fixedMnSpreads);
    EXPECT_THAT(questionOf(readingsIn(sheetWith({{"AB/2 (m)", 1}}, fixedMnSpreads, "MN/2 = 1/2 m"))),
                HasSubstr("--mn"));
}

} // namespace earthmat::test
