#include "core/sheets/test_reader.hpp"

#include "core/base/rounding.hpp"
#include "core/base/text.hpp"
#include "core/sheets/stated_values.hpp"
#include "core/sheets/table_rows.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

/// By the name of the run and the distance, over all the series of a table.
using FrequenciesRead = std::map<std::pair<QString, double>, std::set<double>>;

class TestSeriesReader {
public:
    TestSeriesReader(const SheetTable& table, const TableSettings& settings, const Series& series,
                     const TestSetting& setting, TestTableReadings& out)
        : table_(table), series_(series), out_(out), wanted_(setting.frequency), setting_(setting),
          byShare_(settings.columns[series.spacing].role == Role::Share) {
        setting_.frequency = table.columns[series.measured()].heading.frequency;
        if (const auto stated =
                setting.angleGiven ? std::nullopt : leadAngleIn(table.columns[series.measured()].text))
            setting_.leadAngle = stated->value;
        usualAngle_ = setting_.leadAngle;
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            // not shown
            static const QRegularExpression date("^(test )?(date|datum|fecha|data)$");
            static const QRegularExpression phase("phase|phi|φ|angle|temp");
            const Role role = settings.columns[column].role;
            const QString& words = table.columns[column].heading.words;
            if (words.contains(date))
                dates_ = column;
            else if ((role == Role::Ignored || role == Role::TraverseName) && !words.contains(phase) &&
                     !setting.angleGiven && !series.columnOf(Role::LeadAngle))
                remarks_.push_back(column);
        }
    }

    RunLabeller runs;

    /// Gives the reason if the row has no reading.
    std::optional<LeftOut> read(const TableRow& row, FrequenciesRead& frequencies) {
        try {
            // Each of these is often written only where it changes.
            follow(row, Role::CurrentProbe, ranges::leadLength, setting_.currentProbe);
            follow(row, Role::LeadAngle, ranges::angle, setting_.leadAngle);
            follow(row, Role::Frequency, ranges::testFrequency, setting_.frequency);
            const EarthTestReading reading{distanceIn(row), ohmsIn(row)};
            const Series::Column names = series_.columnOf(Role::TraverseName);
            const QString label =
                runs.labelOf(reading.distance, names ? std::optional(row.text(names)) : std::nullopt);
            if (const std::optional<double> hertz = setting_.frequency) {
                out_.frequencies.insert(*hertz);
                frequencies[{label, reading.distance}].insert(*hertz);
                if (wanted_ && std::abs(*hertz - *wanted_) > 1e-3 * *wanted_)
                    throw UnreadableRow(message("other_frequency",
                                                "its reading at {} Hz is at another frequency",
                                                plainText(*hertz)));
            }
            followWords(row, label);
            add(label, reading);
            return std::nullopt;
        } catch (const UnreadableRow& error) {
            return error.at(row.place());
        }
    }

private:
    void follow(const TableRow& row, Role role, const Range& range, std::optional<double>& value) const {
        if (const auto written = row.value(series_.columnOf(role), range))
            value = written;
    }

    /// A name or a remark may give the lead's angle, until the next name; and a date starts another test.
    void followWords(const TableRow& row, const QString& label) {
        if (std::exchange(label_, label) != label && !remarks_.empty())
            setting_.leadAngle = usualAngle_;
        for (const std::size_t column : remarks_)
            if (const auto stated = row.text(column).isEmpty() ? std::nullopt : leadAngleIn(row.text(column));
                stated && stated->value)
                setting_.leadAngle = stated->value;
        static const QRegularExpression time(R"([ T]+\d{1,2}:\d\d.*$)");
        if (const QString day = row.text(dates_).remove(time); !day.isEmpty())
            day_ = day;
    }

    double distanceIn(const TableRow& row) {
        constexpr Range shares{0, 100, ""};
        const auto written = row.value(series_.spacing, byShare_ ? shares : ranges::probeDistance);
        if (!written)
            throw UnreadableRow(message("no_distance", "it has no distance"));
        if (const auto share = row.valueIfAny(series_.columnOf(Role::Share), shares);
            share > 0 && written > 0)
            out_.impliedProbes.push_back(*written / share.value());
        return toMicrometre(*written * (byShare_ ? setting_.currentProbe.value_or(1) : 1));
    }

    double ohmsIn(const TableRow& row) {
        std::optional<double> ohms = row.resistance(series_, ranges::testResistance);
        const auto reactance = row.value(series_.columnOf(Role::Reactance), {-1e6, 1e6, "Ω"});
        if (ohms && reactance)
            ohms = std::hypot(*ohms, *reactance);
        else if (const auto ratio = row.resistanceOverRatio(series_))
            out_.ratioChecks.emplace_back(row.place(), *ratio);
        if (!ohms) {
            const auto volts = row.value(series_.voltage, ranges::testVoltage);
            const auto amperes = row.value(series_.current, ranges::meterReading);
            if (!volts || !amperes)
                throw UnreadableRow(message("no_measurement", "there is nothing in {}",
                                            table_.nameOfColumn(series_.measured())));
            ohms = *volts / *amperes;
        }
        if (ranges::testResistance.objection(*ohms))
            throw UnreadableRow(message("out_of_range", "its reading is outside the plausible range"));
        return *ohms;
    }

    void add(const QString& label, const EarthTestReading& reading) {
        const EarthTest layout{.currentProbe = toMicrometre(setting_.currentProbe.value_or(0)),
                               .name = (series_.name + " " + label).simplified().toStdString(),
                               .date = dateIn(day_),
                               .leadAngle = std::remainder(setting_.leadAngle.value_or(0), 360.0)};
        if (reading.distance == 0)
            throw UnreadableRow(message("at_the_grid", "its potential probe is at the grid itself"));
        if (layout.probesInLine() && layout.currentProbe > 0 && reading.distance >= layout.currentProbe)
            throw UnreadableRow(
                message("beyond_current_probe", "its potential probe is at or beyond the current probe"));
        const auto [entry, isNew] = tests_.emplace(
            std::tuple(label + day_, layout.currentProbe, layout.leadAngle), out_.tests.size());
        if (isNew)
            out_.tests.push_back(layout);
        out_.tests[entry->second].readings.push_back(reading);
    }

    const SheetTable& table_;
    const Series& series_;
    TestTableReadings& out_;
    std::optional<double> wanted_;
    /// That of the row in hand.
    TestSetting setting_;
    bool byShare_;
    std::optional<double> usualAngle_;
    std::vector<std::size_t> remarks_;
    Series::Column dates_;
    QString label_;
    QString day_;
    std::map<std::tuple<QString, double, double>, std::size_t> tests_;
};

} // namespace

TestTableReadings readTestTable(const SheetTable& table, const TableSettings& settings,
                                const TestSetting& setting) {
    const std::vector<Series> series = seriesOf(table, settings.columns);
    TestTableReadings out{.rowsUsed = std::vector<bool>(table.rows.size()),
                          .columnsUsed = columnsUsedBy(series, table.columns.size())};
    std::vector<TestSeriesReader> readers;
    readers.reserve(series.size());
    for (const Series& one : series)
        readers.emplace_back(table, settings, one, setting, out);
    FrequenciesRead frequencies;
    std::size_t readings = 0;
    for (std::size_t index = 0; index < table.rows.size() && readings <= ranges::mostReadings; ++index) {
        QString title;
        auto reason = reasonAgainst(table, table.rows[index], title);
        if (!reason && !series.empty() && isUnlabelledTotal(table, settings, series[0], index))
            reason = message("summary_row", "it holds the sums of the rows above");
        const TableRow row(table, settings, index);
        std::vector<LeftOut> reasons;
        if (reason && !reason->empty())
            reasons.push_back(leftOutFor(row.place(), *reason));
        for (TestSeriesReader& reader : readers) {
            if (reason) {
                reader.runs.interrupt(title);
            } else if (const auto cause = reader.read(row, frequencies); !cause) {
                out.rowsUsed[index] = true;
                ++readings;
            } else if (std::ranges::count(reasons, cause->reason, &LeftOut::reason) == 0) {
                reasons.push_back(*cause);
            }
        }
        std::ranges::move(reasons, std::back_inserter(out.leftOut));
    }
    out.repeatedAtFrequencies =
        std::ranges::any_of(frequencies, [](const auto& entry) { return entry.second.size() > 1; });
    return out;
}

} // namespace earthmat
