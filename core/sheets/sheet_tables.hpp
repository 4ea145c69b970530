#pragma once

#include "core/sheets/cell_numbers.hpp"
#include "core/sheets/headings.hpp"

namespace earthmat {

/// One block of a sheet: perhaps some title rows, then its headings, then its readings. Readings that ran
/// across the sheet have been turned to run down.
struct SheetTable {
    QString sheetName;
    bool across = false;
    bool byCommas = false;
    /// The sheet's own index of the first of `rows`, which come after the headings.
    std::size_t firstRow = 0;
    std::vector<SheetRow> rows;
    /// The text above the headings, a line for each row that has any, by its index in the sheet.
    std::vector<std::pair<std::size_t, QString>> titles;

    struct Column {
        /// As written, and as understood.
        QString text;
        Heading heading;
        /// What stands over its heading, or over the nearest one to the left that has anything.
        QString over;
    };
    std::vector<Column> columns;
    /// As in its `Sheet`.
    std::string guessedEncoding;
    /// Text that speaks of the table from outside it, where its readings ran across.
    QStringList notes;
    /// The titles of the first table on its worksheet, if it is a later one; and the text of worksheets
    /// without readings.
    QStringList sheetTitles;
    /// What could not be read from the file. The first table has them all.
    std::vector<Message> cautions;

    /// "row 7", or "column G" if it ran across; with the worksheet's name if it has one.
    QString rowName(std::size_t sheetRow) const;
    QString nameOfColumn(std::size_t column) const;
};

/// Every table under headings that are understood; or if there is none, each block of numbers without
/// headings. Worksheets without readings are named in `skipped`.
std::vector<SheetTable> findTables(const std::vector<Sheet>& sheets, QStringList& skipped,
                                   SheetKind kind = SheetKind::Sounding);

} // namespace earthmat
