#include "core/sheets/table_rows.hpp"

#include "core/sheets/sheet_wording.hpp"

namespace earthmat {

std::optional<double> TableRow::value(Series::Column column, const Range& range) const {
    // Ditto marks stand only where a blank would mean the same.
    static const QStringList dittos{"\"", "''", "”", "〃"};
    if (text(column).isEmpty() || dittos.contains(text(column)))
        return std::nullopt;
    const Cell& cell = table_.rows[row_][column.value()];
    const ColumnMeaning& meaning = settings_.columns[*column];
    const auto named = [&] { return phrase("“{}” in {}", cell.text.left(40), table_.nameOfColumn(*column)); };
    const auto number = scanNumber(cell);
    const SheetUnit* unit = number && !number->unit.isEmpty() ? readUnit(number->unit) : meaning.unit;
    if (!number || (meaning.unit != nullptr && (unit == nullptr || unit->role != meaning.unit->role)))
        throw UnreadableRow(
            cell.unsaved
                ? message("formula_unsaved", "{} is a formula that was saved without its value", named())
            : cell.text.startsWith('#')
                ? message("spreadsheet_error", "{} is a spreadsheet error", named())
                : message("not_a_number", "{} is not a number in a known unit", named()));
    const double half = meaning.role == Role::FullAb || meaning.role == Role::FullMn ? 0.5 : 1;
    const double size = meaning.unit != nullptr ? unit->size : 1;
    // To twelve figures, which clears the noise of converting.
    const double value =
        QString::number(half * size * number->value(settings_.signs[*column]), 'g', 12).toDouble();
    if (range.objection(value))
        throw UnreadableRow(value <= 0
                                ? message("not_positive", "{} is not above zero", named())
                                : message("out_of_range", "{} is outside the plausible range", named()));
    return value;
}

std::optional<double> TableRow::valueIfAny(Series::Column column, const Range& range) const {
    try {
        return value(column, range);
    } catch (const UnreadableRow&) {
        return std::nullopt;
    }
}

std::optional<double> TableRow::resistance(const Series& series, const Range& range) const {
    const std::optional<double> dial = value(series.resistance, range);
    const Series::Column multiplier = series.columnOf(Role::Multiplier);
    if (!dial || !multiplier)
        return dial;
    const auto decade = decadeIn(table_.rows[row_][*multiplier]);
    if (!decade)
        throw UnreadableRow(message("bad_multiplier", "the multiplier in {} is not a power of ten",
                                    table_.nameOfColumn(*multiplier)));
    return *dial * *decade;
}

std::optional<double> TableRow::resistanceOverRatio(const Series& series) const {
    const auto volts = valueIfAny(series.voltage, ranges::meterReading);
    const auto amperes = valueIfAny(series.current, ranges::meterReading);
    const auto ohms = volts && amperes ? resistance(series, ranges::testResistance) : std::nullopt;
    return ohms > 0 ? std::optional(ohms.value() * amperes.value() / volts.value()) : std::nullopt;
}

std::optional<Message> reasonAgainst(const SheetTable& table, const SheetRow& row, QString& title) {
    QStringList texts;
    bool numbers = false;
    for (const Cell& cell : row) {
        if (cell.text.isEmpty())
            continue;
        texts << cell.text;
        const bool number = cell.unsaved || scanNumber(cell).has_value();
        numbers = numbers || number;
        // A remark such as "max" comes after the numbers, and a label before them.
        if (!numbers && isSummaryLabel(cell.text))
            return message("summary_row", "it is a row of totals or averages (“{}”)", cell.text);
    }
    if (!numbers && !texts.join("").contains('#')) {
        title = texts.join(' ').left(60);
        return texts.isEmpty() ? Message() : message("text_row", "it is only text (“{}”)", title);
    }
    if (texts.first().startsWith("# ") || texts.first().startsWith("//"))
        return message("comment_row", "it is a comment");
    const bool headed = std::ranges::any_of(
        table.columns, [](const SheetTable::Column& column) { return !column.text.isEmpty(); });
    for (std::size_t column = row.size();
         table.byCommas && headed && column-- > 0 && table.columns[column].text.isEmpty();)
        if (scanNumber(row[column]))
            return message(
                "split_number",
                "it has more numbers than there are headings, so a comma may have split a number in two");
    return std::nullopt;
}

bool isUnlabelledTotal(const SheetTable& table, const TableSettings& settings, const Series& series,
                       std::size_t row) {
    const auto sums = [&](std::size_t column) {
        const auto valueAt = [&](std::size_t i) {
            return scanNumber(table.rows[i][column]).value_or(CellNumber{}).value(settings.signs[column]);
        };
        double sum = 0;
        for (std::size_t i = 0; i < row; ++i)
            sum += valueAt(i);
        return sum > 0 && std::abs(valueAt(row) - sum) < 1e-3 * sum;
    };
    return row >= 3 && row + 4 > table.rows.size() && sums(series.spacing) && sums(series.measured());
}

void RunLabeller::interrupt(const QString& title) {
    interrupted_ = true;
    title_ = title.isEmpty() ? title_ : title;
}

QString RunLabeller::labelOf(double spacing, const std::optional<QString>& named) {
    const bool restarts = !named && interrupted_ && runs_ > 0 && spacing <= lastSpacing_ &&
                          (!title_.isEmpty() || spacing <= firstSpacing_);
    if (named && !named->isEmpty())
        label_ = *named;
    else if (restarts || (!named && runs_ == 0 && !title_.isEmpty()))
        label_ = title_.isEmpty() ? QString::number(runs_ + 1) : title_;
    if (restarts || runs_ == 0) {
        ++runs_;
        firstSpacing_ = spacing;
    }
    lastSpacing_ = spacing;
    interrupted_ = false;
    title_.clear();
    return label_;
}

} // namespace earthmat
