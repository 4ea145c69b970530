#pragma once

#include "core/model/size_limit.hpp"

#include <QByteArray>
#include <QStringList>

#include <optional>
#include <set>
#include <vector>

namespace earthmat {

struct Cell {
    QString text;
    /// Set where the file holds a number as such, so that its text need not be interpreted.
    std::optional<double> number;
    /// From a column of units beside it, or the text that its number format adds, such as "ft" or "%".
    QString unit;
    /// A formula whose result the workbook does not hold. Its text is then the formula, from the "=".
    bool unsaved = false;
};

using SheetRow = std::vector<Cell>;

/// Cells that a workbook shows as one. Only the first of them holds the value.
struct MergedCells {
    std::size_t row = 0;
    std::size_t column = 0;
    std::size_t rows = 1;
    std::size_t columns = 1;
};

/// One worksheet, or a text file. Its rows are all as long, and are numbered as its own program numbers them.
struct Sheet {
    QString name;
    std::vector<SheetRow> rows;
    /// Split at commas, so that a decimal comma may have been taken for one.
    bool byCommas = false;
    /// Of a text file that is not Unicode, unless the user named its encoding.
    std::string guessedEncoding;
    /// A hidden worksheet comes after the others, with its name and no rows.
    bool hidden = false;
    /// Counted from 0, and all within `rows`, where their cells still are.
    std::set<std::size_t> hiddenRows;
    std::set<std::size_t> hiddenColumns;
    std::vector<MergedCells> merged;
};

inline constexpr SizeLimit sheetRowLimit{20000, marked("rows")};
inline constexpr SizeLimit sheetColumnLimit{1000, marked("columns")};

/// What the worksheets of one file hold together. Each call throws InputError past a limit.
class SheetTally {
public:
    void addCell(const QString& text);
    /// Makes the rows all as long, and counts the empty cells too.
    void squareUp(Sheet& sheet);
    /// Before room is made for a worksheet of this size.
    void checkShape(std::size_t rows, std::size_t columns) const;

private:
    std::size_t cells_ = 0;
    std::size_t filled_ = 0;
    std::size_t letters_ = 0;
};

/// Finds what parts its cells: tabs, semicolons, commas, bars or spaces.
Sheet sheetOfText(const QString& whole);

/// Text or a workbook, whichever the content is. Throws InputError; the caller names the file.
std::vector<Sheet> readSheets(const QByteArray& bytes);
/// The same, with text in the encoding of this name. It is detected if the name is empty.
std::vector<Sheet> readSheets(const QByteArray& bytes, const std::string& encoding);

/// Its cells, with spaces between.
QString textOf(const SheetRow& row);

/// "A", "B", … "AA".
QString columnName(std::size_t column);

} // namespace earthmat
