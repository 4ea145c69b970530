#include "core/sheets/table_reader.hpp"

#include "core/base/rounding.hpp"
#include "core/base/text.hpp"
#include "core/sheets/sheet_wording.hpp"
#include "core/sheets/table_rows.hpp"
#include "core/soil/sounding.hpp"

namespace earthmat {

namespace {

/// Positions may be coordinates of a map.
constexpr Range placeOnLine{-1e7, 1e7, "m"};

Message noSpacing() {
    return message("no_spacing", "it has no spacing");
}

/// What a measurement gives as a resistivity. The sheet may or may not have allowed for the probes' depth.
struct Expected {
    double lowest = INFINITY;
    double highest = 0;

    void add(SoilReading reading) {
        highest = std::max(highest, apparentResistivity(reading).value());
        reading.probeDepth = 0;
        lowest = std::min(lowest, apparentResistivity(reading).value());
    }

    /// One if it is among them, or nearly so.
    double ratioOf(double written) const {
        return written > lowest / roundingInSheets && written < highest * roundingInSheets
                   ? 1
                   : 2 * written / (lowest + highest);
    }
};

/// By the column of resistivities that they are to be held against.
using Expectations = std::map<std::size_t, Expected>;

class SeriesReader {
public:
    SeriesReader(const SheetTable& table, const TableSettings& settings, const Series& series,
                 TableReadings& out)
        : table_(table), settings_(settings), series_(series), out_(out),
          halfMn_(settings.halfMnOf.contains(series.measured()) ? settings.halfMnOf.at(series.measured())
                                                                : settings.halfMn),
          probeDepth_(settings.probeDepth) {}

    RunLabeller runs;

    void changeMn(double halfMn) { halfMn_ = halfMn; }

    /// Gives the reason if the row has no reading.
    std::optional<LeftOut> read(const TableRow& row, Expectations& expected) {
        try {
            SoilReading reading = layoutIn(row);
            measure(row, reading, expected);
            add(row, reading);
            out_.geometricFactors.emplace(
                row.index(), geometricFactor({.spacing = reading.spacing, .halfMn = reading.halfMn}));
            return std::nullopt;
        } catch (const UnreadableRow& error) {
            return error.at(row.place());
        }
    }

private:
    Role leading() const { return settings_.columns[series_.spacing].role; }

    void measure(const TableRow& row, SoilReading& reading, Expectations& expected) {
        reading.resistance = row.resistance(series_, ranges::meterReading);
        if (!reading.resistance) {
            reading.voltage = row.value(series_.voltage, ranges::meterReading);
            reading.current = row.value(series_.current, ranges::meterReading);
        }
        const auto measured = apparentResistivity(reading);
        if (!measured) {
            reading.voltage = reading.current = std::nullopt;
            reading.resistivity = row.value(series_.resistivity, ranges::resistivity);
            if (!reading.resistivity)
                throw UnreadableRow(message("no_measurement", "there is nothing in {}",
                                            table_.nameOfColumn(series_.measured())));
            return;
        }
        if (ranges::resistivity.objection(*measured))
            throw UnreadableRow(message("resistivity_out_of_range",
                                        "its apparent resistivity would be outside the plausible range"));
        if (const auto ratio = row.resistanceOverRatio(series_))
            out_.ratioChecks.emplace_back(row.place(), *ratio);
        if (series_.resistivity)
            expected[*series_.resistivity].add(reading);
        for (const std::size_t column : series_.sharedResistivities)
            expected[column].add(reading);
    }

    Spread spreadByPlaces(const TableRow& row) {
        const std::array places{row.value(series_.spacing, placeOnLine),
                                row.value(series_.columnOf(Role::PlaceB), placeOnLine),
                                row.value(series_.columnOf(Role::PlaceM), placeOnLine),
                                row.value(series_.columnOf(Role::PlaceN), placeOnLine)};
        if (std::ranges::count(places, std::optional<double>()) > 0)
            throw UnreadableRow(message("no_spacing", "it lacks the position of a probe"));
        const auto at = [&](std::size_t probe) { return settings_.placeStep * places.at(probe).value(); };
        // As distances out from the middle, without signs.
        if (at(0) == at(1) && at(2) == at(3))
            return {toMicrometre(std::abs(at(0))), toMicrometre(std::abs(at(2)))};
        // By reciprocity it does not matter which pair carried the current.
        const auto [inner, outer] = std::minmax({std::abs(at(1) - at(0)) / 2, std::abs(at(3) - at(2)) / 2});
        centre_ = (at(0) + at(1)) / 2;
        if (std::abs(*centre_ - (at(2) + at(3)) / 2) > 0.02 * (outer - inner) || inner == 0)
            throw UnreadableRow(
                message("not_symmetric", "its probes are not in a Wenner or Schlumberger array"));
        return {toMicrometre(outer), toMicrometre(inner)};
    }

    Spread spreadByDistances(const TableRow& row, double spacing) {
        if (leading() == Role::Spacing) {
            const auto factor = row.value(series_.columnOf(Role::GapFactor), {0.01, 1000, ""});
            if (!factor)
                throw UnreadableRow(message("no_spacing", "it has no factor n"));
            return {toMicrometre(spacing * (*factor + 0.5)), spacing / 2};
        }
        if (const Series::Column column = series_.columnOf(Role::Gap)) {
            const auto gap = row.value(column, ranges::probeSpacing);
            return {spacing, toMicrometre(spacing - gap.value_or(spacing))};
        }
        const Series::Column mn =
            series_.columnOf(Role::HalfMn) ? series_.columnOf(Role::HalfMn) : series_.columnOf(Role::FullMn);
        // MN is often written only where it changes.
        if (const auto written = row.value(mn, ranges::halfMn))
            halfMn_ = written;
        const bool given = mn || !settings_.halfMnOf.empty() || !settings_.halfMnFrom.empty();
        if (leading() == Role::Gap) {
            const double halfMn = halfMn_.value_or(given ? 0 : spacing / 2);
            return {toMicrometre(spacing + halfMn), halfMn};
        }
        out_.mnAssumed = out_.mnAssumed || (!given && !halfMn_ && !settings_.wenner);
        return {spacing,
                halfMn_.value_or(
                    given ? 0 : std::max(spacing / (settings_.wenner ? 3 : 100), ranges::halfMn.lowest))};
    }

    SoilReading layoutIn(const TableRow& row) {
        centre_ = row.valueIfAny(series_.columnOf(Role::Centre), placeOnLine);
        const auto spacing =
            leading() == Role::PlaceA ? 0.0 : row.value(series_.spacing, ranges::probeSpacing);
        if (!spacing)
            throw UnreadableRow(noSpacing());
        // So is the depth.
        probeDepth_ = row.value(series_.columnOf(Role::ProbeDepth), ranges::probeDepth).value_or(probeDepth_);
        if (leading() == Role::Spacing && !series_.columnOf(Role::GapFactor))
            return {.spacing = *spacing, .probeDepth = probeDepth_};
        const auto [halfAb, halfMn] =
            leading() == Role::PlaceA ? spreadByPlaces(row) : spreadByDistances(row, *spacing);
        if (ranges::halfMn.objection(halfMn))
            throw UnreadableRow(message("no_mn", "it has no potential probe spacing (MN)"));
        if (ranges::probeSpacing.objection(halfAb))
            throw UnreadableRow(message("out_of_range", "its spacing is outside the plausible range"));
        if (halfMn > 0.99 * halfAb)
            throw UnreadableRow(
                message("mn_too_wide",
                        "its potential probe spacing (MN) is not less than its current probe spacing (AB)"));
        return {.spacing = halfAb, .halfMn = halfMn, .probeDepth = probeDepth_};
    }

    void add(const TableRow& row, const SoilReading& reading) {
        const Series::Column names = series_.columnOf(Role::TraverseName);
        QString label = runs.labelOf(reading.spacing, names ? std::optional(row.text(names)) : std::nullopt);
        const double centre = std::round(100 * centre_.value_or(0)) / 100;
        if (settings_.byCentre && centre_)
            label += QString::fromStdString(" x = " + plainText(centre) + " m"); // not shown
        const auto [entry, isNew] = byLabel_.emplace(label, out_.traverses.size());
        if (isNew)
            out_.traverses.push_back({(series_.name + " " + label).simplified().toStdString(),
                                      reading.halfMn ? ProbeArray::Schlumberger : ProbeArray::Wenner});
        out_.traverses[entry->second].readings.push_back(reading);
        if (centre_)
            out_.centres[{entry->second, reading.spacing, reading.halfMn.value_or(0)}].insert(centre);
    }

    const SheetTable& table_;
    const TableSettings& settings_;
    const Series& series_;
    TableReadings& out_;
    std::optional<double> halfMn_;
    double probeDepth_;
    std::optional<double> centre_;
    std::map<QString, std::size_t> byLabel_;
};

/// Whether a row of text starts something else, such as the contractor's model under the readings.
bool startsOtherData(const SheetRow& row, const Series& series) {
    const QString& overSpacing = row[series.spacing].text;
    const Role role = readHeading(overSpacing).role;
    return titlesOtherData(textOf(row)) || (!overSpacing.isEmpty() && !locatesReading(role) &&
                                            isMeasurement(readHeading(row[series.measured()].text).role));
}

/// A sheet that gives positions or gaps does not say which array they make.
void showAsWennerIfSo(Traverse& traverse) {
    if (!std::ranges::all_of(traverse.readings, [](const SoilReading& reading) {
            return reading.halfMn && std::abs(reading.spacing / *reading.halfMn - 3) < 1e-3;
        }))
        return;
    traverse.array = ProbeArray::Wenner;
    for (SoilReading& reading : traverse.readings)
        reading.spacing = 2 * std::exchange(reading.halfMn, std::nullopt).value();
}

} // namespace

TableReadings readTable(const SheetTable& table, const TableSettings& settings) {
    const std::vector<Series> series = seriesOf(table, settings.columns);
    TableReadings out{.rowsUsed = std::vector<bool>(table.rows.size()),
                      .columnsUsed = columnsUsedBy(series, table.columns.size())};
    std::vector<SeriesReader> readers;
    readers.reserve(series.size());
    for (const Series& one : series)
        readers.emplace_back(table, settings, one, out);
    QString otherData;
    std::size_t readings = 0;
    for (std::size_t index = 0; index < table.rows.size() && readings <= ranges::mostReadings; ++index) {
        QString title;
        auto reason = reasonAgainst(table, table.rows[index], title);
        if (otherData.isEmpty() && !title.isEmpty() && !series.empty() &&
            startsOtherData(table.rows[index], series[0]))
            otherData = title;
        if (!reason && !otherData.isEmpty())
            reason = notASounding(otherData);
        if (!reason && !series.empty() && isUnlabelledTotal(table, settings, series[0], index))
            reason = message("summary_row", "it holds the sums of the rows above");
        const TableRow row(table, settings, index);
        std::vector<LeftOut> reasons;
        if (reason && !reason->empty())
            reasons.push_back(leftOutFor(row.place(), *reason));
        Expectations expected;
        for (std::size_t i = 0; i < readers.size(); ++i) {
            if (settings.halfMnFrom.contains(index))
                readers[i].changeMn(settings.halfMnFrom.at(index));
            if (reason) {
                // A change of MN starts no traverse, though the last spacing is often read again.
                if (!settings.halfMnFrom.contains(index))
                    readers[i].runs.interrupt(title);
            } else if (const auto cause = readers[i].read(row, expected); !cause) {
                out.rowsUsed[index] = true;
                ++readings;
            } else if (std::ranges::count(reasons, cause->reason, &LeftOut::reason) == 0 &&
                       (readers.size() == 1 || !row.text(series[i].spacing).isEmpty() ||
                        !row.text(series[i].measured()).isEmpty())) {
                reasons.push_back(*cause);
            }
        }
        for (const auto& [column, range] : expected)
            if (const auto written = row.valueIfAny(column, {1e-12, 1e12, ""}))
                out.crossChecks.emplace_back(row.place(), range.ratioOf(*written));
        if (!reason && reasons.empty() && !out.rowsUsed[index])
            reasons.push_back(leftOutFor(row.place(), noSpacing()));
        std::ranges::move(reasons, std::back_inserter(out.leftOut));
    }
    if (std::ranges::any_of(settings.columns, [](const ColumnMeaning& column) {
            return column.role == Role::PlaceA || column.role == Role::Gap || column.role == Role::GapFactor;
        }))
        std::ranges::for_each(out.traverses, showAsWennerIfSo);
    return out;
}

} // namespace earthmat
