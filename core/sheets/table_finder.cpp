#include "core/sheets/table_finder.hpp"

#include "core/sheets/sheet_wording.hpp"
#include "core/sheets/shown_sheet.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

bool hasLengthUnit(const Cell& cell) {
    const auto number = scanNumber(cell);
    const SheetUnit* unit = number ? readUnit(number->unit) : nullptr;
    return unit != nullptr && unit->role == Role::Spacing;
}

/// A column headed "Unit" gives the unit of each figure to its left, and so does a meter's range if the
/// heading gives none.
void takeUnitColumns(SheetTable& table) {
    static const QRegularExpression heading(
        "^(units?|einheit|unites?|unidad(es?)?|unita|eenheid|jednostka)$");
    static const QRegularExpression range("range|bereich");
    for (std::size_t column = 1; column < table.columns.size(); ++column) {
        const QString words = folded(table.columns[column].text);
        const bool ranges = words.contains(range) && table.columns[column - 1].heading.unit == nullptr;
        for (SheetRow& row : table.rows)
            if (words.contains(heading))
                row[column - 1].unit = row[column].text;
            else if (ranges && unitMentionedBy(row[column]) != nullptr)
                row[column - 1].unit =
                    QString::fromStdString(std::string(unitMentionedBy(row[column])->symbol));
    }
}

/// A number format is often left over from a template, so it cannot overrule a heading, nor a heading it.
void noteFormatsAgainstHeadings(SheetTable& table) {
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        Heading& heading = table.columns[column].heading;
        const auto differs = [&](const SheetRow& row) {
            return row[column].number && !row[column].unit.isEmpty() &&
                   readUnit(row[column].unit) != heading.unit;
        };
        const auto agrees = [&](const SheetRow& row) { return row[column].number && !differs(row); };
        const auto other = std::ranges::find_if(table.rows, differs);
        if (heading.unit == nullptr || other == table.rows.end() || std::ranges::any_of(table.rows, agrees))
            continue;
        heading.strangeUnit =
            QString::fromStdString(std::string(heading.unit->symbol)) + " / " + (*other)[column].unit;
        heading.unit = nullptr;
        for (SheetRow& row : table.rows)
            row[column].unit.clear();
    }
}

class TableFinder {
public:
    TableFinder(const Sheet& sheet, bool across, SheetKind kind)
        : sheet_(sheet), across_(across), kind_(kind), rowWords_(sheet.rows.size()) {
        for (const SheetRow& row : sheet.rows)
            numbers_.push_back(numbersIn(row));
    }

    std::vector<SheetTable> withHeadings() const {
        struct Start {
            std::size_t top, headings, data;
        };
        std::vector<Start> starts;
        for (std::size_t row = 0; row < sheet_.rows.size(); ++row) {
            const auto firstData = dataUnder(row);
            // One cell of text among the readings is a title, whatever its words.
            if (!firstData || (!starts.empty() && textCount(row) < 2))
                continue;
            // The rows of text just above belong to this table, and not to the end of the last.
            std::size_t top = starts.empty() ? 0 : row;
            while (!starts.empty() && top > starts.back().data && numbers_[top - 1] < 2)
                --top;
            starts.push_back({top, row, *firstData});
            tableLimit.check(starts.size());
            row = *firstData;
        }
        std::vector<SheetTable> tables;
        for (std::size_t i = 0; i < starts.size(); ++i)
            tables.push_back(tableAt(starts[i].top, starts[i].headings, starts[i].data,
                                     i + 1 < starts.size() ? starts[i + 1].top : sheet_.rows.size()));
        return tables;
    }

    std::optional<SheetTable> bare() const {
        const auto first = static_cast<std::size_t>(
            std::ranges::find_if(numbers_, [](int count) { return count > 1; }) - numbers_.begin());
        return first < numbers_.size()
                   ? std::optional(tableAt(0, first > 0 ? first - 1 : 0, first, numbers_.size()))
                   : std::nullopt;
    }

private:
    struct RowWords {
        bool namesSpacing = false;
        bool namesLength = false;
        bool onlyUnits = false;
        std::ptrdiff_t texts = 0;
        std::vector<Heading> headings;
    };

    /// Kept, since each column asks it of the whole row.
    const RowWords& wordsIn(std::size_t row) const {
        if (!rowWords_[row]) {
            RowWords& words =
                rowWords_[row].emplace(RowWords{.onlyUnits = onlyUnits(row), .texts = textCount(row)});
            for (const Cell& cell : sheet_.rows[row])
                words.headings.push_back(scanNumber(cell) ? Heading() : readHeading(cell.text, kind_));
            if (kind_ == SheetKind::Sounding)
                settleByNeighbours(words.headings);
            for (std::size_t column = 0; column < words.headings.size(); ++column) {
                const Role role = words.headings[column].role;
                words.namesSpacing = words.namesSpacing || locatesReading(role);
                // A capital letter alone may be a traverse.
                const QString& text = sheet_.rows[row][column].text;
                words.namesLength =
                    words.namesLength || (isLength(role) && !(text.size() == 1 && text.isUpper()));
            }
        }
        return *rowWords_[row];
    }

    /// If the row has a heading for the spacing with numbers soon under it, the row where those start.
    std::optional<std::size_t> dataUnder(std::size_t row) const {
        constexpr std::size_t mostRowsBetween = 4;
        const SheetRow& cells = sheet_.rows[row];
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (cells[column].text.isEmpty() || scanNumber(cells[column]) ||
                !(locatesReading(wordsIn(row).headings[column].role) || lengthsUnder(row, column)))
                continue;
            std::optional<std::size_t> first;
            for (std::size_t below = row + 1, between = 0;
                 below < sheet_.rows.size() && between < mostRowsBetween; ++below) {
                if (sheet_.hiddenRows.contains(below))
                    continue;
                const Cell& cell = sheet_.rows[below][column];
                if (scanNumber(cell) && (numbers_[row] < 2 || numbers_[below] > numbers_[row]))
                    return first.value_or(below);
                // A title may mention the spacing too, but then the real heading is under it.
                if (const RowWords& under = wordsIn(below);
                    !under.onlyUnits && under.namesSpacing && under.texts >= wordsIn(row).texts &&
                    !(cell.text.isEmpty() && onlyLetters(below)) && numbers_[below] == 0)
                    break;
                if (!first && followsHeadings(below, row, column))
                    first = below;
                ++between;
            }
        }
        return std::nullopt;
    }

    /// Whether a row under the headings is a title, or was meant as a reading though it has no spacing that
    /// can be read. Otherwise it is part of the headings, as 1, 2 and 3 are under a merged "Resistance".
    bool followsHeadings(std::size_t row, std::size_t headingRow, std::size_t spacingColumn) const {
        const SheetRow& cells = sheet_.rows[row];
        const QString& spacing = cells[spacingColumn].text;
        const RowWords& words = wordsIn(row);
        const bool title = words.texts == 1 && !cells[0].text.isEmpty() && !isUnit(cells[0].text) &&
                           wordsIn(headingRow).headings[0].unit != nullptr;
        if (!locatesReading(words.headings[spacingColumn].role) &&
            (title || spacing.startsWith('#') ||
             std::ranges::any_of(spacing, [](QChar letter) { return letter.isDigit(); })))
            return true;
        for (std::size_t column = 0; column < cells.size(); ++column)
            if (scanNumber(cells[column]) && sheet_.rows[headingRow][column].text.isEmpty())
                return false;
        return numbers_[row] > 0;
    }

    /// As in "Location, 1 m, 2 m, 4 m", once it is turned: rising lengths with no heading of their own.
    bool lengthsUnder(std::size_t row, std::size_t column) const {
        double last = 0;
        for (std::size_t below = row + 1; below <= row + 3; ++below) {
            if (below >= sheet_.rows.size() || !hasLengthUnit(sheet_.rows[below][column]))
                return false;
            if (const double length = scanNumber(sheet_.rows[below][column])->withPoint;
                std::exchange(last, length) >= length)
                return false;
        }
        return !wordsIn(row).namesLength;
    }

    /// As the names of traverses A, B and C.
    bool onlyLetters(std::size_t row) const {
        return std::ranges::all_of(sheet_.rows[row], [](const Cell& cell) { return cell.text.size() <= 2; });
    }

    bool onlyUnits(std::size_t row) const {
        return textCount(row) > 1 && std::ranges::all_of(sheet_.rows[row], [](const Cell& cell) {
                   return cell.text.isEmpty() || isUnit(cell.text);
               });
    }

    std::ptrdiff_t textCount(std::size_t row) const {
        return std::ranges::count_if(sheet_.rows[row], [](const Cell& cell) { return !cell.text.isEmpty(); });
    }

    static bool isUnit(QString text) {
        static const QRegularExpression brackets(R"([()\[\]])");
        text = text.normalized(QString::NormalizationForm_KC);
        static const QRegularExpression rule("^[-=_:+ ]+$");
        return text.contains(rule) || readUnit(text.remove(brackets)) != nullptr;
    }

    SheetTable tableAt(std::size_t top, std::size_t headingRow, std::size_t firstData,
                       std::size_t end) const {
        SheetTable table{sheet_.name,
                         across_,
                         sheet_.byCommas,
                         firstData,
                         {sheet_.rows.begin() + static_cast<std::ptrdiff_t>(firstData),
                          sheet_.rows.begin() + static_cast<std::ptrdiff_t>(end)}};
        for (std::size_t row = top; row < headingRow; ++row)
            if (const QString text = textOf(sheet_.rows[row]); !text.isEmpty())
                table.titles.emplace_back(row, text);
        QString over;
        QString spanning;
        std::vector<Heading> headings;
        for (std::size_t column = 0; column < sheet_.rows[firstData].size(); ++column) {
            const QString upper = headingRow < firstData ? sheet_.rows[headingRow][column].text : QString();
            const QString lower = wordsUnder(headingRow, firstData, column);
            if (headingRow > top && !sheet_.rows[headingRow - 1][column].text.isEmpty())
                over = sheet_.rows[headingRow - 1][column].text;
            // A merged heading has its text in its first column only.
            spanning = upper.isEmpty() && !lower.isEmpty() ? spanning : upper;
            table.columns.push_back({(spanning + lower).trimmed(), {}, over});
            headings.push_back(lengthsUnder(headingRow, column) ? Heading{Role::Spacing}
                                                                : headingOf(spanning, lower));
        }
        // A footnote under readings that run across would pass for a heading.
        for (std::size_t column = 0; across_ && column < headings.size(); ++column)
            if (std::ranges::all_of(table.rows,
                                    [column](const SheetRow& row) { return row[column].text.isEmpty(); }))
                headings[column] = {};
        if (kind_ == SheetKind::Sounding)
            settleByNeighbours(headings);
        for (std::size_t column = 0; column < headings.size(); ++column)
            table.columns[column].heading = headings[column];
        spreadMergedCells(table.rows, firstData, sheet_.merged);
        noteFormatsAgainstHeadings(table);
        takeUnitColumns(table);
        return table;
    }

    /// The rest of a heading, between its first row and the readings, with any unit in brackets.
    QString wordsUnder(std::size_t headingRow, std::size_t firstData, std::size_t column) const {
        const std::span<const SheetUnit> suited = unitsFor(wordsIn(headingRow).headings[column].role);
        QString lower;
        for (std::size_t row = headingRow + 1; row < firstData; ++row) {
            const QString& more = sheet_.rows[row][column].text;
            if (more.isEmpty() || (QString("-=_:+").contains(more[0]) && isUnit(more)))
                continue;
            if (const SheetUnit* above = wordsIn(headingRow).headings[column].unit;
                above != nullptr && wordsIn(row).onlyUnits && above == readHeading("(" + more + ")").unit)
                continue;
            // A lone A or W among words may be a traverse, and not amperes or ohms.
            const SheetUnit* unit = readUnit(more);
            const bool letter =
                more.size() == 1 && more[0].isUpper() && more[0].unicode() < 128 && !wordsIn(row).onlyUnits &&
                (more == "W" || suited.empty() || unit == nullptr || unit->role != suited.front().role);
            lower += isUnit(more) && !letter && !more.startsWith('(') && !more.startsWith('[')
                         ? " (" + more + ")"
                         : " " + more;
        }
        return lower;
    }

    Heading headingOf(const QString& upper, const QString& lower) const {
        const Heading whole = readHeading((upper + lower).trimmed(), kind_);
        const Heading above = readHeading(upper, kind_);
        Heading below = readHeading(lower.trimmed(), kind_);
        if (whole.uncertainty || below.uncertainty)
            return whole.uncertainty ? whole : below;
        if (below.role != Role::Unknown && below.role != whole.role && below.unit != nullptr)
            return below;
        // A traverse's letter under the quantity must not be read as part of it.
        return isMeasurement(above.role) && lower.trimmed().size() == 1 ? above : whole;
    }

    const Sheet& sheet_;
    bool across_;
    SheetKind kind_;
    std::vector<int> numbers_;
    mutable std::vector<std::optional<RowWords>> rowWords_;
};

} // namespace

std::vector<SheetTable> tablesUnderHeadings(const Sheet& sheet, bool across, SheetKind kind) {
    return TableFinder(sheet, across, kind).withHeadings();
}

std::optional<SheetTable> bareTable(const Sheet& sheet, bool across, SheetKind kind) {
    return TableFinder(sheet, across, kind).bare();
}

int numbersIn(const SheetRow& row) {
    return static_cast<int>(std::ranges::count_if(
        row, [](const Cell& cell) { return !cell.text.isEmpty() && scanNumber(cell); }));
}

} // namespace earthmat
