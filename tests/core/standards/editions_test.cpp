#include "core/model/validation.hpp"
#include "core/standards/own_limits.hpp"
#include "core/standards/rules.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/expect.hpp"

namespace earthmat::test {

namespace {

struct RowOf4124 {
    double seconds;
    double milliamperes;
    double bareFeet;
    double shoes;
    double thinChippings;
    double thickChippings;
    double handToHand;
};

/// ENA TS 41-24 Issue 2, read second-hand.
constexpr std::array<RowOf4124, 20> tableOf4124{
    {{0.1, 774.6, 521, 2070, 2341, 2728, 1114}, {0.15, 672.8, 462, 1808, 2043, 2379, 968},
     {0.2, 581.3, 407, 1570, 1773, 2064, 836},  {0.3, 432.9, 313, 1179, 1331, 1548, 639},
     {0.4, 303.1, 231, 837, 944, 1095, 484},    {0.5, 205.8, 166, 578, 650, 753, 368},
     {0.6, 146.0, 128, 420, 471, 544, 276},     {0.7, 113.0, 106, 332, 371, 428, 221},
     {0.8, 94.3, 92, 281, 314, 361, 191},       {0.9, 82.9, 84, 250, 279, 321, 172},
     {1, 76.6, 80, 233, 259, 298, 161},         {1.1, 71.4, 76, 219, 244, 280, 152},
     {1.2, 67.8, 73, 209, 232, 266, 146},       {1.3, 64.6, 71, 200, 223, 255, 141},
     {1.4, 62.1, 69, 193, 215, 246, 137},       {1.5, 60.3, 67, 188, 209, 239, 134},
     {2, 55.0, 63, 173, 192, 220, 125},         {3, 51.2, 60, 162, 180, 205, 119},
     {5, 49.1, 58, 156, 173, 198, 115},         {10, 48.1, 57, 153, 170, 194, 114}}};

Standing onUkGround(Footwear footwear, const Underfeet& under) {
    const Rules& rules = rulesOf(Standard::Uk);
    return {.additionalResistance = (footwear == Footwear::Shoes ? rules.shoeResistance() : 0) +
                                    rules.groundCredit(under, footwear).ohms};
}

} // namespace

TEST(UkTable, EveryEntryFollowsFromFootwearAndSurface) {
    const Criteria uk{Standard::Uk};
    for (const RowOf4124& row : tableOf4124) {
        SCOPED_TRACE(row.seconds);
        const auto expect = [&](Footwear footwear, const Underfeet& under, double ohms, double volts) {
            const Standing standing = onUkGround(footwear, under);
            // The table is in whole volts.
            EXPECT_NEAR(touchLimit(uk, standing, row.seconds), volts, std::max(0.003 * volts, 0.6));
            EXPECT_THAT(stepLimit(uk, standing, standing, row.seconds).value(),
                        within(0.003, row.milliamperes / 40 * (575 + 4 * ohms)));
        };
        expect(Footwear::BareFeet, {{100, 1}}, 150, row.bareFeet);
        expect(Footwear::Shoes, {{100, 1}}, 2150, row.shoes);
        expect(Footwear::Shoes, {{3000, 0.6}, 0.075}, 2500, row.thinChippings);
        expect(Footwear::Shoes, {{3000, 0.8}, 0.15}, 3000, row.thickChippings);
        expect(Footwear::Shoes, {.dryConcrete = true}, 3000, row.thickChippings);
        EXPECT_EQ(handToHandLimit(uk, {}, row.seconds), row.handToHand);
        EXPECT_THAT(1000 * uk::bodyCurrent(row.seconds), within(0.003, row.milliamperes));
    }
}

TEST(UkTable, ALayerEarnsARowOnlyIfThickAndResistiveEnough) {
    const auto ohms = [](Footwear footwear, const Underfeet& under) {
        return onUkGround(footwear, under).additionalResistance;
    };
    EXPECT_EQ(ohms(Footwear::Shoes, {{3000, 0.6}, 0.074}), 2150);
    EXPECT_EQ(ohms(Footwear::Shoes, {{3000, 0.8}, 0.149}), 2500);
    EXPECT_EQ(ohms(Footwear::Shoes, {{100, 1}, 0.3}), 2150);
    EXPECT_EQ(ohms(Footwear::Shoes, {{1e4, 1}}), 2150);
    EXPECT_EQ(ohms(Footwear::BareFeet, {{3000, 0.8}, 0.15}), 150);
}

// Table B.4 and formula A.3, read second-hand.
TEST(En50522Of2022, GivesItsTableAndAddsBodyCurrentTimesResistance) {
    const Criteria criteria{Standard::En50522Of2022};
    const std::array<std::array<double, 3>, 8> table{{{0.05, 725, 0.9},
                                                      {0.1, 655, 0.8},
                                                      {0.2, 525, 0.6},
                                                      {0.5, 225, 0.2},
                                                      {1, 115, 0.08},
                                                      {2, 95, 0.06},
                                                      {5, 85, 0.051},
                                                      {10, 85, 0.05}}};
    for (const auto [seconds, volts, amperes] : table) {
        EXPECT_DOUBLE_EQ(touchLimit(criteria, {}, seconds), volts);
        EXPECT_DOUBLE_EQ(handToHandLimit(criteria, {.additionalResistance = 1000}, seconds), volts);
        EXPECT_DOUBLE_EQ(touchLimit(criteria, {.additionalResistance = 4750}, seconds),
                         volts + 4750 * amperes);
        EXPECT_DOUBLE_EQ(stepLimit(criteria, {}, {}, seconds).value(), 775 * amperes / 0.04);
    }
    EXPECT_EQ(rulesOf(criteria).lowVoltage()->touchBasis({.duration = 0.2}), 525);
}

TEST(Editions, NoLimitRisesWithTheDurationAndEachSaysWhereItWasRead) {
    Dice dice(20);
    for (const Named<Standard>& name : standardNames) {
        const Criteria criteria{name.value};
        const Standing standing{{100, 1}, 50, dice.between(0, 5000)};
        for (int i = 0; i < 300; ++i) {
            const double time = dice.decades(0.03, 20);
            EXPECT_LE(touchLimit(criteria, standing, 1.1 * time),
                      (1 + 1e-9) * touchLimit(criteria, standing, time))
                << name.key << time;
            EXPECT_LE(handToHandLimit(criteria, {}, 1.1 * time),
                      (1 + 1e-9) * handToHandLimit(criteria, {}, time))
                << name.key << time;
        }
        EXPECT_EQ(say(rulesOf(criteria).provenance()).find("second-hand") == std::string::npos,
                  name.value == Standard::En50522);
    }
}

TEST(OwnLimits, AreReadInStepsUnlessInterpolationIsChosen) {
    LimitTable table{.name = "Rule", .rows = {{0.1, 1000}, {0.4, 250}}};
    EXPECT_EQ(limitIn(table, 0.01), 1000);
    EXPECT_EQ(limitIn(table, 0.1), 1000);
    EXPECT_EQ(limitIn(table, 0.2), 250);
    table.between = BetweenRows::Logarithmic;
    EXPECT_THAT(limitIn(table, 0.2), within(1e-9, 500));
    EXPECT_EQ(limitIn(table, 0.01), 1000);
}

TEST(OwnLimits, TheLowestThatAppliesHoldsAndTheStandardHoldsElsewhere) {
    Criteria criteria{Standard::En50522};
    criteria.limitTables = {{.name = "Staff", .people = LimitedPeople::Staff, .rows = {{1, 400}}},
                            {.name = "Soil",
                             .people = LimitedPeople::Staff,
                             .ground = LimitedGround::Unsurfaced,
                             .rows = {{1, 300}}},
                            {.name = "Step",
                             .voltage = LimitedVoltage::Step,
                             .people = LimitedPeople::Staff,
                             .rows = {{1, 9000}}}};
    const Standing staff{.isPublic = false};
    EXPECT_EQ(touchLimit(criteria, {.isPublic = false, .onSurfaceLayer = true}, 1), 400);
    EXPECT_EQ(touchLimit(criteria, staff, 1), 300);
    EXPECT_EQ(touchClause(criteria, staff, 1), "Soil");
    EXPECT_EQ(touchLimit(criteria, {}, 1), 117);
    EXPECT_EQ(handToHandLimit(criteria, staff, 1), 117);
    EXPECT_EQ(stepLimit(criteria, staff, {}, 1), 9000);
    EXPECT_EQ(stepLimit(criteria, {}, {}, 1), 9000) << "the public never get more than staff";
    criteria.standard = Standard::En50522Of2022;
    EXPECT_EQ(stepLimit(criteria, staff, staff, 1), 9000);
    EXPECT_DOUBLE_EQ(stepLimit(criteria, staff, {}, 1).value(), 775 * 0.08 / 0.04);
}

TEST(OwnLimits, ATableOutOfOrderIsRefusedAtItsRow) {
    const auto refused = [](const std::vector<LimitTable>& tables) {
        return refusal([&] { validate({.criteria = Criteria{.limitTables = tables}}); });
    };
    EXPECT_THAT(refused({{.name = "a", .rows = {{1, 100}, {1, 90}}}}),
                AllOf(HasSubstr("limit_tables[0].rows[1]"), HasSubstr("must rise")));
    EXPECT_THAT(refused({{.name = "a", .rows = {{0.5, 233}, {1, 2330}}}}), HasSubstr("a longer shock"));
    EXPECT_THAT(refused({{.name = "a"}, {.name = "a"}}), HasSubstr("a name of its own"));
}

} // namespace earthmat::test
