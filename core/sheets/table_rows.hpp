#pragma once

#include "core/base/input_error.hpp"
#include "core/model/ranges.hpp"
#include "core/sheets/table_reader.hpp"
#include "core/sheets/table_series.hpp"

// Reading the rows of a table whose columns are settled, for soundings and earth tests alike.

namespace earthmat {

/// Why a row has no reading.
class UnreadableRow : public InputError {
public:
    explicit UnreadableRow(const Message& reason) : InputError(say(reason)), id_(reason.id()) {}

    LeftOut at(const QString& place) const { return {place, QString::fromStdString(what()), id_}; }

private:
    std::string_view id_;
};

class TableRow {
public:
    TableRow(const SheetTable& table, const TableSettings& settings, std::size_t row)
        : table_(table), settings_(settings), row_(row) {}

    std::size_t index() const { return row_; }
    QString place() const { return table_.rowName(table_.firstRow + row_); }
    QString text(Series::Column column) const { return column ? table_.rows[row_][*column].text : QString(); }

    /// In SI units; nothing for an empty cell. Throws UnreadableRow.
    std::optional<double> value(Series::Column column, const Range& range) const;
    /// The same, but nothing for a cell that cannot be read.
    std::optional<double> valueIfAny(Series::Column column, const Range& range) const;

    /// What the meter read, times any multiplier. Throws UnreadableRow.
    std::optional<double> resistance(const Series& series, const Range& range) const;
    /// The resistance that is written, over the voltage over the current, if the row has all three.
    std::optional<double> resistanceOverRatio(const Series& series) const;

private:
    const SheetTable& table_;
    const TableSettings& settings_;
    std::size_t row_;
};

/// Why the row is no reading in any column, if it is not: an empty message for an empty row. A row of text
/// gives its `title`.
std::optional<Message> reasonAgainst(const SheetTable& table, const SheetRow& row, QString& title);

/// Whether it is one of the last rows, and holds the sums of those above it.
bool isUnlabelledTotal(const SheetTable& table, const TableSettings& settings, const Series& series,
                       std::size_t row);

/// Gives each reading of a series the name of its traverse or test: from a column of names, or from the title
/// or the gap at which the distances start again.
class RunLabeller {
public:
    /// At a row without a reading.
    void interrupt(const QString& title);
    /// `named` is the row's own name for it, if the table has such a column.
    QString labelOf(double spacing, const std::optional<QString>& named);

private:
    QString label_;
    QString title_;
    std::size_t runs_ = 0;
    bool interrupted_ = false;
    double firstSpacing_ = 0;
    double lastSpacing_ = 0;
};

} // namespace earthmat
