#include "core/sheets/shown_sheet.hpp"

#include "core/sheets/cell_numbers.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

bool holdsAnything(const SheetRow& row) {
    return std::ranges::any_of(row, [](const Cell& cell) { return !cell.text.isEmpty(); });
}

/// "3, 7–9 and 12".
template <class Name>
Message runsOf(const std::vector<std::size_t>& places, Name name) {
    std::vector<Message> runs;
    for (std::size_t from = 0, to = 0; from < places.size(); from = ++to) {
        while (to + 1 < places.size() && places[to + 1] == places[to] + 1)
            ++to;
        runs.push_back(
            verbatim(from == to ? name(places[from]) : name(places[from]) + "–" + name(places[to])));
    }
    return listed(runs);
}

/// The first of three or more numbers that rise along the row and pass this column.
std::optional<std::size_t> startOfSpacings(const SheetRow& row, std::size_t column) {
    const auto valueAt = [&](std::size_t at) {
        const auto number = at < row.size() ? scanNumber(row[at]) : std::nullopt;
        return number ? std::min(number->withPoint, number->withComma) : NAN;
    };
    std::size_t first = column;
    while (first > 0 && !std::isnan(valueAt(first - 1)))
        --first;
    return first > 0 && valueAt(first) < valueAt(first + 1) && valueAt(first + 1) < valueAt(first + 2) &&
                   !std::isnan(valueAt(column))
               ? std::optional(first)
               : std::nullopt;
}

void lowerHeadingOfSpacings(Sheet& sheet, std::size_t row, std::size_t column, SheetKind kind) {
    static const QRegularExpression between(" (?:at|for|by|vs\\.?|bei) ", // not shown
                                            QRegularExpression::CaseInsensitiveOption);
    SheetRow& cells = sheet.rows[row];
    const QStringList parts = cells[column].text.split(between);
    if (scanNumber(cells[column]) || !locatesReading(readHeading(parts.last(), kind).role))
        return;
    const auto first = startOfSpacings(sheet.rows[row + 1], column);
    for (std::size_t other = first.value_or(0); first && other < *first + 3; ++other)
        if (other != column && !cells[other].text.isEmpty())
            return;
    if (!first)
        return;
    sheet.rows[row + 1][*first - 1] = {parts.last()};
    cells[column] = {};
    // As in "Resistance (Ω) at spacing (m)", which also says what the rows below hold.
    for (std::size_t below = row + 2; parts.size() > 1 && below < sheet.rows.size(); ++below)
        if (scanNumber(sheet.rows[below][*first])) {
            Cell& label = sheet.rows[below][*first - 1];
            label = {(parts.first() + ' ' + label.text).trimmed()};
        }
}

} // namespace

Sheet withoutHiddenCells(Sheet sheet) {
    // A merged cell still shows if any part of it does.
    for (MergedCells& cells : sheet.merged) {
        Cell value = std::exchange(sheet.rows[cells.row][cells.column], {});
        for (; cells.rows > 1 && sheet.hiddenRows.contains(cells.row); --cells.rows)
            ++cells.row;
        for (; cells.columns > 1 && sheet.hiddenColumns.contains(cells.column); --cells.columns)
            ++cells.column;
        sheet.rows[cells.row][cells.column] = std::move(value);
    }
    for (const std::size_t row : sheet.hiddenRows)
        std::ranges::fill(sheet.rows[row], Cell{});
    for (SheetRow& row : sheet.rows)
        for (const std::size_t column : sheet.hiddenColumns)
            row[column] = {};
    return sheet;
}

std::vector<Message> cautionsAbout(const Sheet& sheet, bool namingIt) {
    if (sheet.hidden)
        return {message("hidden_worksheet", "The worksheet “{}” is hidden, so it is left out.", sheet.name)};
    std::vector<Message> cautions;
    const auto placed = [&](const Message& place) {
        return namingIt ? phrase("{} of worksheet “{}”", place, sheet.name) : place;
    };
    std::vector<std::size_t> rows;
    std::ranges::copy_if(sheet.hiddenRows, std::back_inserter(rows),
                         [&](std::size_t row) { return holdsAnything(sheet.rows[row]); });
    if (const Message runs = runsOf(rows, [](std::size_t row) { return QString::number(row + 1); });
        !rows.empty())
        cautions.push_back(
            message("hidden_rows", "What is hidden in {} is left out. Unhide it if it should be used.",
                    placed(rows.size() == 1 ? phrase("row {}", runs) : phrase("rows {}", runs))));
    std::vector<std::size_t> columns;
    std::ranges::copy_if(sheet.hiddenColumns, std::back_inserter(columns), [&](std::size_t column) {
        return std::ranges::any_of(sheet.rows,
                                   [&](const SheetRow& row) { return !row[column].text.isEmpty(); });
    });
    if (const Message runs = runsOf(columns, columnName); !columns.empty())
        cautions.push_back(
            message("hidden_columns", "What is hidden in {} is left out. Unhide it if it should be used.",
                    placed(columns.size() == 1 ? phrase("column {}", runs) : phrase("columns {}", runs))));
    std::set<std::size_t> unsaved;
    for (const SheetRow& row : sheet.rows)
        for (std::size_t column = 0; column < row.size(); ++column)
            if (row[column].unsaved)
                unsaved.insert(column);
    if (const Message runs = runsOf({unsaved.begin(), unsaved.end()}, columnName); !unsaved.empty())
        cautions.push_back(
            message("formulas_unsaved",
                    "The formulas in {} were saved without their values, so they cannot be read. Open the "
                    "workbook in a spreadsheet program, and save it again.",
                    placed(unsaved.size() == 1 ? phrase("column {}", runs) : phrase("columns {}", runs))));
    return cautions;
}

Sheet withSpacingsHeaded(Sheet sheet, SheetKind kind) {
    for (std::size_t row = 0; row + 2 < sheet.rows.size(); ++row)
        for (std::size_t column = 1; column < sheet.rows[row].size(); ++column)
            if (!sheet.rows[row][column].text.isEmpty())
                lowerHeadingOfSpacings(sheet, row, column, kind);
    return sheet;
}

Sheet turned(Sheet sheet) {
    const std::size_t width = sheet.rows.empty() ? 0 : sheet.rows[0].size();
    Sheet across{sheet.name, std::vector(width, SheetRow(sheet.rows.size()))};
    for (std::size_t row = 0; row < sheet.rows.size(); ++row)
        for (std::size_t column = 0; column < width; ++column)
            across.rows[column][row] = std::move(sheet.rows[row][column]);
    across.hiddenRows = sheet.hiddenColumns;
    for (const MergedCells& cells : sheet.merged)
        across.merged.push_back({cells.column, cells.row, cells.columns, cells.rows});
    return across;
}

void spreadMergedCells(std::vector<SheetRow>& rows, std::size_t firstRow,
                       const std::vector<MergedCells>& merged) {
    // A reading that is merged down two rows as a whole is still one reading.
    std::vector<bool> filled(rows.size());
    std::transform(rows.begin(), rows.end(), filled.begin(), holdsAnything);
    for (const MergedCells& cells : merged) {
        const std::size_t top = cells.row - firstRow;
        for (std::size_t row = top + 1; top < rows.size() && row < std::min(top + cells.rows, rows.size());
             ++row)
            if (filled[row])
                rows[row][cells.column] = rows[top][cells.column];
    }
}

} // namespace earthmat
