#include "core/sheets/test_interpreter.hpp"

#include "core/base/rounding.hpp"
#include "core/base/text.hpp"
#include "core/sheets/stated_values.hpp"
#include "core/sheets/table_columns.hpp"
#include "core/sheets/table_rows.hpp"
#include "core/sheets/test_reader.hpp"
#include "core/standards/fall_of_potential.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

/// Tests that differ only in their dates, probes or leads are named by those, in a way that is easy to type.
void nameByLayout(std::vector<EarthTest>& tests) {
    const auto differ = [&](auto member) {
        return std::ranges::adjacent_find(tests, std::not_equal_to(), member) != tests.end();
    };
    const bool probes = differ(&EarthTest::currentProbe);
    const bool angles = differ(&EarthTest::leadAngle);
    const bool dates = differ(&EarthTest::date);
    for (EarthTest& test : tests)
        test.name = QString::fromStdString(
                        test.name + (dates ? " " + test.date : "") +
                        (probes ? " C = " + figureText(test.currentProbe) + " m" : "") + // not shown
                        (angles ? " " + figureText(test.leadAngle) + "°" : ""))
                        .trimmed()
                        .toStdString();
}

class TestInterpreter {
public:
    TestInterpreter(const SheetTable& table, const SheetOptions& options,
                    const std::vector<ColumnMeaning>& given, SheetReadings& out)
        : table_(table), options_(options), columns_(table, options, given, out), out_(out) {}

    std::vector<EarthTest> read() {
        columns_.settleMultiplier();
        takeBareColumns();
        settleByCells();
        dropWhatIsNotNeeded();
        if (const Indices unnamed = columns_.settleUnnamed(Role::Resistance); !unnamed.empty())
            columns_.askAbout(
                unnamed, phrase("{} could hold a resistance or something else", columns_.named(unnamed)));
        settleShares();
        assumeUnits();
        columns_.settleUnits();
        columns_.checkScale();
        const Indices open = columns_.settleDecimalSigns();
        TestTableReadings readings;
        if (!columns_.doubted() && hasReadings()) {
            settleDecimalSign(open);
            settleTwoDistances();
            settleLeadAngle();
        }
        if (!columns_.doubted()) {
            settleCurrentProbe();
            readings = readRows();
            checkCurrentProbe(readings);
            checkFrequencies(readings);
            checkRepeats(readings.tests);
            std::ranges::for_each(readings.tests, [&](const EarthTest& test) { checkShape(test); });
            columns_.checkResistances(readings.ratioChecks);
        }
        columns_.finish(readings.columnsUsed, readings.rowsUsed);
        std::ranges::move(readings.leftOut, std::back_inserter(out_.leftOut));
        nameByLayout(readings.tests);
        return readings.tests;
    }

private:
    using Indices = TableColumns::Indices;

    TestTableReadings readRows() const { return readTestTable(table_, columns_.settings(), setting_); }

    void takeBareColumns() {
        const Indices numeric = columns_.having(Role::Unknown);
        if (numeric.size() != 2 ||
            !std::ranges::all_of(table_.columns, &QString::isEmpty, &SheetTable::Column::text))
            return;
        columns_[numeric[0]].role = Role::Spacing;
        columns_[numeric[1]].role = Role::Resistance;
        columns_.note(message("columns_assumed", "There are no headings, so the first column is taken as "
                                                 "distance and the second as resistance in ohms."));
    }

    /// "60 %" is a share and "50 Hz" a frequency, though the heading may say only "Distance" or "Mode".
    void settleByCells() {
        // An X after the resistance is the reactance, if another column has the distances.
        const Indices resistances = columns_.having(Role::Resistance);
        for (const std::size_t i : columns_.having(Role::Spacing))
            if (!columns_.settled(i) && columns_.heading(i).words == "x" && columns_[i].unit == nullptr &&
                columns_.where(locatesReading).size() > 1 && !resistances.empty() && resistances[0] < i)
                columns_[i] = {Role::Reactance, columns_[resistances[0]].unit};
        for (const std::size_t i : columns_.where([](Role role) {
                 return role == Role::Spacing || role == Role::Unknown || role == Role::Ignored;
             })) {
            const SheetUnit* unit =
                columns_.numbers(i).empty() ? nullptr : readUnit(columns_.numbers(i)[0].unit);
            if (unit != nullptr && !columns_.settled(i) &&
                (unit->role == Role::Frequency ||
                 (unit->role == Role::Share && columns_[i].role == Role::Spacing)))
                columns_[i] = {unit->role, unit};
        }
    }

    void dropWhatIsNotNeeded() {
        // not shown
        static const QRegularExpression impedance(R"(imped|^\|?z)");
        columns_.dropRepeats();
        // Beside the impedance, a resistance and a reactance are only its parts.
        const Indices readings = columns_.having(Role::Resistance);
        const auto whole = [&](std::size_t i) { return columns_.heading(i).words.contains(impedance); };
        if (std::ranges::any_of(readings, whole))
            for (const std::size_t i : columns_.where(
                     [](Role role) { return role == Role::Resistance || role == Role::Reactance; }))
                if (!whole(i))
                    columns_.ignore(i);
        columns_.dropUncheckableRatio();
        // What the user gives holds for every row.
        for (const auto& [role, given] :
             {std::pair(Role::CurrentProbe, options_.currentProbe), {Role::LeadAngle, options_.leadAngle}})
            for (const std::size_t i : given ? columns_.having(role) : Indices())
                if (role == Role::LeadAngle || columns_.constant(i))
                    columns_.ignore(i);
    }

    /// A spreadsheet saves 61.8 % as 0.618, under a heading that still says %.
    void settleShares() {
        for (const std::size_t i :
             columns_.where([](Role role) { return role == Role::Share || role == Role::Spacing; })) {
            const bool fractions = std::ranges::all_of(columns_.numbers(i), [](const CellNumber& number) {
                return number.unit.isEmpty() && std::min(number.withPoint, number.withComma) <= 1;
            });
            if (!columns_.settled(i) &&
                (columns_[i].role == Role::Share || (fractions && columns_.lacksUnit(i))))
                columns_[i] = {Role::Share, &unitsFor(Role::Share)[fractions ? 1 : 0]};
        }
    }

    void assumeUnits() {
        const Indices lengths = columns_.where(isLength);
        std::vector<Message> assumed;
        if (!lengths.empty() &&
            std::ranges::all_of(lengths, [&](std::size_t i) { return columns_.lacksUnit(i); })) {
            const std::optional<Stated> probe = statedCurrentProbe(table_, nullptr);
            const SheetUnit* unit = probe && probe->unit != nullptr       ? probe->unit
                                    : options_.usualLengthUnit != nullptr ? options_.usualLengthUnit
                                                                          : unitsFor(Role::Spacing).data();
            for (const std::size_t i : lengths)
                columns_[i].unit = unit;
            assumed.push_back(
                message("unit_assumed", "The distances have no unit, so {} is assumed.", unit->symbol));
        }
        for (const std::size_t i : columns_.having(Role::Resistance))
            if (columns_.lacksUnit(i)) {
                columns_[i].unit = unitsFor(Role::Resistance).data();
                assumed.push_back(message("unit_assumed", "No unit is given for {}, so {} is assumed.",
                                          columns_.named({i}), columns_[i].unit->symbol));
            }
        if (!assumed.empty())
            columns_.note(sentences(assumed));
    }

    bool hasReadings() {
        if (columns_.where(locatesReading).empty())
            columns_.ask(phrase("no heading says which column holds the distance to the potential probe"));
        else if (!columns_.hasRaw())
            columns_.ask(phrase("no column holds a resistance, an impedance, or a voltage and a current"));
        return !columns_.doubted();
    }

    /// A rod in rock may read thousands of ohms and a large grid thousandths, so plausibility settles little.
    void settleDecimalSign(const Indices& open) {
        for (const std::size_t i : open) {
            const bool commas = std::ranges::any_of(columns_.numbers(i), [](const CellNumber& number) {
                return number.withComma < number.withPoint;
            });
            if (commas || (!table_.byCommas && columns_[i].unit->size < 0.1))
                return columns_.askDecimalSign(i);
        }
    }

    std::vector<double> valuesIn(std::size_t column) const {
        std::vector<double> values;
        for (std::size_t row = 0; row < table_.rows.size(); ++row)
            if (const auto value =
                    TableRow(table_, columns_.settings(), row).valueIfAny(column, ranges::probeDistance))
                values.push_back(*value);
        return values;
    }

    /// Side by side, they are one distance in two units, or those of the two probes.
    void settleTwoDistances() {
        const Indices used =
            columns_.where([](Role role) { return role == Role::Spacing || isMeasurement(role); });
        for (std::size_t k = 1, first = 0; k < used.size(); ++k) {
            first = columns_[used[k - 1]].role == Role::Ignored ? first : k - 1;
            const Indices pair{used[first], used[k]};
            if (columns_[pair[0]].role != Role::Spacing || columns_[pair[1]].role != Role::Spacing)
                continue;
            const auto alike = [](double a, double b) { return std::abs(a - b) <= 0.03 * a; };
            const std::size_t fixed = columns_.constant(pair[0]) ? 0 : 1;
            const std::vector<double> steady = valuesIn(pair[fixed]);
            const std::vector<double> moving = valuesIn(pair[1 - fixed]);
            if (!columns_.settled(pair[1]) && std::ranges::equal(steady, moving, alike)) {
                columns_.ignore(pair[1]);
            } else if (!columns_.settled(pair[fixed]) && columns_.constant(pair[fixed]) &&
                       !columns_.has(Role::CurrentProbe) && !steady.empty() && !moving.empty() &&
                       std::ranges::max(moving) <= steady.front()) {
                columns_[pair[fixed]].role = Role::CurrentProbe;
                columns_.note(message(
                    "current_probe_column",
                    "The distance in {} does not change, so it is taken as that of the current probe.",
                    columns_.named({pair[fixed]})));
            } else {
                columns_.askAbout(
                    pair, phrase("it is not clear which of {} holds the distance to the potential probe",
                                 columns_.named(pair)));
            }
        }
    }

    void settleLeadAngle() {
        // not shown
        static const QRegularExpression ofLeads("lead|probe|between|electrode|sonde|leitung");
        constexpr double mostPhaseAngle = 20;
        for (const std::size_t i : columns_.having(Role::LeadAngle)) {
            const auto wide = [](const CellNumber& number) {
                return std::abs(number.withPoint) >= mostPhaseAngle &&
                       std::remainder(number.withPoint, 5) == 0;
            };
            if (columns_.settled(i) || columns_.heading(i).words.contains(ofLeads))
                continue;
            if (std::ranges::count_if(columns_.numbers(i), wide) > std::ssize(columns_.numbers(i)) / 3)
                columns_.askAbout({i}, phrase("{} could hold the phase angle or the angle between the leads",
                                              columns_.named({i})));
            else
                columns_.ignore(i);
        }
        setting_.leadAngle = options_.leadAngle;
        setting_.angleGiven = options_.leadAngle.has_value();
        const std::optional<Stated> stated =
            options_.leadAngle || columns_.has(Role::LeadAngle) ? std::nullopt : statedLeadAngle(table_);
        if (!stated)
            return;
        setting_.leadAngle = stated->value;
        if (!stated->value)
            columns_.ask(phrase("the angle between the two leads is not clear from “{}”", stated->text),
                         "--lead-angle");
        else if (!EarthTest{.leadAngle = *stated->value}.probesInLine())
            columns_.note(message("lead_angle_from_title", "The angle between the leads is taken from “{}”.",
                                  stated->text));
    }

    void settleCurrentProbe() {
        const Indices distances = columns_.having(Role::Spacing);
        const std::optional<Stated> stated =
            statedCurrentProbe(table_, distances.empty() ? nullptr : columns_[distances[0]].unit);
        const bool readable = stated && stated->value && !ranges::leadLength.objection(*stated->value);
        setting_.frequency = options_.frequency;
        setting_.currentProbe = options_.currentProbe ? options_.currentProbe
                                : readable            ? stated->value
                                                      : std::nullopt;
        if (options_.currentProbe && readable && std::abs(*stated->value / *options_.currentProbe - 1) > 0.01)
            columns_.note(
                message("current_probe_overruled",
                        "The current probe is taken to be at {}, as entered, though the sheet says “{}”.",
                        asLength(*options_.currentProbe), stated->text));
        if (readable && !options_.currentProbe && !columns_.has(Role::CurrentProbe))
            columns_.note(message("current_probe_from_title",
                                  "The current probe is taken to be at {}, from “{}”.",
                                  asLength(*stated->value), stated->text));
        if (stated && !setting_.currentProbe && !columns_.has(Role::CurrentProbe))
            return columns_.ask(
                phrase("the distance to the current probe is not clear from “{}”", stated->text),
                "--current-probe");
        // A distance beside its share tells where the current probe was.
        const std::vector<double> implied =
            columns_.has(Role::Share) ? readRows().impliedProbes : std::vector<double>();
        if (implied.size() < 2 || columns_.has(Role::CurrentProbe))
            return;
        const auto [least, most] = std::ranges::minmax(implied);
        const double probe = toFigures(implied.back(), 4);
        if (most > 1.05 * least || ranges::leadLength.objection(probe))
            std::ranges::for_each(columns_.having(Role::Share), [&](std::size_t i) { columns_.ignore(i); });
        else if (!setting_.currentProbe)
            setting_.currentProbe = probe;
        else if (std::abs(probe / *setting_.currentProbe - 1) > 0.05)
            columns_.ask(phrase("the shares in {} put the current probe at {}, and not at {}",
                                columns_.named(columns_.having(Role::Share)), asLength(probe),
                                asLength(*setting_.currentProbe)),
                         "--current-probe", "--columns");
    }

    void checkCurrentProbe(TestTableReadings& readings) {
        std::vector<EarthTest>& tests = readings.tests;
        const auto beyond = std::ranges::count(readings.leftOut, "beyond_current_probe", &LeftOut::id);
        if (columns_.doubted())
            return;
        if (std::ranges::count(tests, 0.0, &EarthTest::currentProbe) > 0)
            columns_.ask(phrase("the sheet does not give the distance to the current probe"),
                         "--current-probe");
        else if (beyond > 2 && 4 * beyond > std::ssize(table_.rows))
            columns_.ask(phrase("many of the readings are beyond the current probe, so its distance or a "
                                "unit must be wrong"),
                         "--current-probe", "--length-unit");
        else if (tests.size() > 2 && columns_.has(Role::CurrentProbe) &&
                 std::ranges::all_of(tests, [](const EarthTest& test) { return test.readings.size() == 1; }))
            columns_.askAbout(columns_.having(Role::CurrentProbe),
                              phrase("{} changes with every reading, but a test needs several readings with "
                                     "the current probe in one place",
                                     columns_.named(columns_.having(Role::CurrentProbe))));
        // Among several positions of the current probe, the user's picks one.
        const auto other = [&](const EarthTest& test) {
            return std::abs(test.currentProbe / options_.currentProbe.value() - 1) > 0.01;
        };
        if (columns_.doubted() || !options_.currentProbe || std::ranges::none_of(tests, other))
            return;
        if (std::ranges::all_of(tests, other))
            return columns_.ask(phrase("no reading in {} has the current probe at {}",
                                       columns_.named(columns_.having(Role::CurrentProbe)),
                                       asLength(*options_.currentProbe)),
                                "--current-probe");
        std::erase_if(tests, other);
        columns_.note(message("other_current_probes",
                              "The readings with the current probe anywhere but at {} are left out.",
                              asLength(*options_.currentProbe)));
    }

    void checkFrequencies(const TestTableReadings& readings) {
        std::vector<Message> named;
        for (const double hertz : readings.frequencies)
            named.push_back(verbatim(plainText(hertz) + " Hz")); // not shown
        if (options_.frequency ? readings.tests.empty() && !named.empty() : readings.repeatedAtFrequencies)
            columns_.ask(
                phrase("the readings are at {}, and those of only one frequency make a test", listed(named)),
                "--frequency");
        else if (!options_.frequency && named.size() > 1)
            columns_.note(message("frequencies_mixed",
                                  "The readings were taken at different frequencies, {}, and are all used.",
                                  listed(named)));
    }

    /// They will be averaged, which would hide two tests that are written as one.
    void checkRepeats(const std::vector<EarthTest>& tests) {
        for (const EarthTest& test : columns_.doubted() ? std::vector<EarthTest>() : tests) {
            std::map<double, Box> byDistance;
            for (const EarthTestReading& reading : test.readings)
                byDistance[reading.distance].add(Vec2{0, reading.resistance.value()});
            std::vector<Message> places;
            for (const auto& [distance, ohms] : byDistance)
                if (ohms.height() > 0.1 * ohms.centre().y)
                    places.push_back(verbatim(asLength(distance)));
            if (places.size() > 2 && 2 * places.size() > byDistance.size())
                columns_.ask(phrase(
                    "most distances are read more than once, and the readings differ by over 10 %, so they "
                    "seem to be of different tests or frequencies; add a column that tells them apart"));
            else if (!places.empty())
                columns_.note(
                    message("repeats_differ",
                            "The readings at {} are repeated, and differ by over 10 %. Their mean is used.",
                            listed(places)));
        }
    }

    /// What a curve shows by itself, whatever the sheet says or leaves unsaid.
    void checkShape(const EarthTest& test) {
        if (columns_.doubted())
            return;
        const PotentialCurve curve(test);
        const std::vector<Vec2>& points = curve.points();
        for (std::size_t i = 1; i + 1 < points.size(); ++i)
            if (points[i].y > 2 * std::max(points[i - 1].y, points[i + 1].y) ||
                2 * points[i].y < std::min(points[i - 1].y, points[i + 1].y))
                columns_.note(message("test_slip",
                                      "The reading at {} is far from those on either side of it. Check it.",
                                      asLength(points[i].x)));
        if (!test.probesInLine())
            return columns_.note(message(
                "leads_at_angle",
                "The potential lead is at {}° to the current lead, so the 61.8 % rule does not apply.",
                std::abs(test.leadAngle)));
        // In line, the curve is 1.75 times as steep from 60 % to 80 % of the way as from 40 % to 60 %. At a
        // right angle it is a third as steep.
        const double end = std::min(points.back().x / test.currentProbe, 0.8);
        const auto first = curve.at(0.4 * test.currentProbe);
        const auto middle = curve.at(0.6 * test.currentProbe);
        const auto last = curve.at(end * test.currentProbe);
        if (!options_.leadAngle && end >= 0.75 && points.size() > 4 && first && middle && last &&
            *middle > 1.015 * *first && *last > *middle &&
            (*last - *middle) / (end - 0.6) < 0.7 * (*middle - *first) / 0.2)
            columns_.ask(
                phrase(
                    "the curve flattens toward the current probe, where it should steepen, so the leads may "
                    "have been at an angle such as 90°, and not in line at 0°"),
                "--lead-angle");
    }

    const SheetTable& table_;
    const SheetOptions& options_;
    TableColumns columns_;
    SheetReadings& out_;
    TestSetting setting_;
};

} // namespace

std::vector<EarthTest> interpretTestTable(const SheetTable& table, const SheetOptions& options,
                                          const std::vector<ColumnMeaning>& given, SheetReadings& out) {
    return TestInterpreter(table, options, given, out).read();
}

} // namespace earthmat
