#include "core/sheets/sheet_tables.hpp"

#include "core/sheets/shown_sheet.hpp"
#include "core/sheets/table_finder.hpp"

namespace earthmat {

namespace {

/// Each later table reads them again.
constexpr qsizetype mostSheetTitles = 30;

/// How many numbers stand under the tables' headings for the spacing.
int spacingsIn(const std::vector<SheetTable>& tables) {
    int count = 0;
    for (const SheetTable& table : tables)
        for (const SheetRow& row : table.rows) {
            int spacings = 0;
            for (std::size_t column = 0; column < table.columns.size(); ++column)
                spacings +=
                    locatesReading(table.columns[column].heading.role) && scanNumber(row[column]) ? 1 : 0;
            count += spacings > 0 && numbersIn(row) > 1 ? spacings : 0;
        }
    return count;
}

/// Turning a sheet makes columns of its titles, where they would go unread.
void addNotesBeside(SheetTable& table, const Sheet& sheet) {
    for (const SheetRow& row : sheet.rows)
        if (const QString text = textOf(row); table.across && !text.isEmpty() && numbersIn(row) < 2)
            table.notes << text;
}

/// What is written only where it changes still holds below a row that is hidden.
void carryPastHiddenRows(SheetTable& table, const Sheet& whole) {
    constexpr std::array carried{Role::HalfMn,       Role::FullMn,    Role::ProbeDepth, Role::TraverseName,
                                 Role::CurrentProbe, Role::LeadAngle, Role::Frequency};
    const std::set<std::size_t>& hidden = table.across ? whole.hiddenColumns : whole.hiddenRows;
    for (std::size_t column = 0; column < table.columns.size() && !hidden.empty(); ++column) {
        if (std::ranges::count(carried, table.columns[column].heading.role) == 0)
            continue;
        std::size_t row = table.firstRow;
        while (hidden.contains(row - 1))
            --row;
        for (Cell last; row < table.firstRow + table.rows.size(); ++row)
            if (const Cell& cell = table.across ? whole.rows[column][row] : whole.rows[row][column];
                hidden.contains(row))
                last = cell.text.isEmpty() ? last : cell;
            else if (Cell& shown = table.rows[row - table.firstRow][column]; shown.text.isEmpty())
                shown = std::exchange(last, {});
            else
                last = {};
    }
}

/// A title among the readings of earth tests may move a probe or a lead for those after it. So where the
/// distances start again under a title, another table starts.
void splitAtTitles(SheetTable table, std::vector<SheetTable>& tables) {
    const auto distances = std::ranges::find_if(
        table.columns, [](const SheetTable::Column& column) { return locatesReading(column.heading.role); });
    const auto column = static_cast<std::size_t>(distances - table.columns.begin());
    std::vector<SheetRow> rows = std::exchange(table.rows, {});
    const std::size_t firstRow = table.firstRow;
    std::vector<std::pair<std::size_t, QString>> titles;
    double last = 0;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const auto distance = column < table.columns.size() ? scanNumber(rows[row][column]) : std::nullopt;
        if (!distance || numbersIn(rows[row]) < 2) {
            if (const QString text = textOf(rows[row]); !text.isEmpty() && last > 0)
                titles.emplace_back(firstRow + row, text);
        } else {
            if (!titles.empty() && distance->withPoint <= last) {
                tableLimit.check(tables.size() + 1);
                table.rows.resize(titles.front().first - table.firstRow);
                tables.push_back(table);
                table.rows.clear();
                table.firstRow = firstRow + row;
                table.titles = titles;
            }
            titles.clear();
            last = distance->withPoint;
        }
        table.rows.push_back(std::move(rows[row]));
    }
    tables.push_back(std::move(table));
}

/// Those under headings, running down or across, whichever finds more readings.
std::vector<SheetTable> headedTables(const Sheet& sheet, const Sheet& across, SheetKind kind) {
    std::vector<SheetTable> tables = tablesUnderHeadings(sheet, false, kind);
    if (std::vector<SheetTable> other = tablesUnderHeadings(across, true, kind);
        spacingsIn(other) > spacingsIn(tables))
        tables = std::move(other);
    if (spacingsIn(tables) == 0)
        return {};
    if (kind == SheetKind::EarthTest)
        for (SheetTable& table : std::exchange(tables, {}))
            splitAtTitles(std::move(table), tables);
    for (SheetTable& table : tables) {
        addNotesBeside(table, sheet);
        for (const auto& [row, title] : tables.front().titles)
            if (&table != &tables.front() && table.sheetTitles.size() < mostSheetTitles)
                table.sheetTitles << title;
    }
    return tables;
}

} // namespace

QString SheetTable::rowName(std::size_t sheetRow) const {
    const Message place = across ? phrase("column {}", columnName(sheetRow)) : phrase("row {}", sheetRow + 1);
    return sheetName.isEmpty() ? say(place) : say("{} of worksheet “{}”", place, sheetName);
}

QString SheetTable::nameOfColumn(std::size_t column) const {
    const Message place = across ? phrase("row {}", column + 1) : phrase("column {}", columnName(column));
    return columns[column].text.isEmpty() ? say(place) : say("{} “{}”", place, columns[column].text);
}

std::vector<SheetTable> findTables(const std::vector<Sheet>& sheets, QStringList& skipped, SheetKind kind) {
    const bool alone = std::ranges::count(sheets, false, &Sheet::hidden) == 1;
    std::vector<SheetTable> all;
    std::vector<SheetTable> bare;
    std::vector<Message> cautions;
    // A worksheet without readings may be the cover of the others.
    QStringList cover;
    for (const Sheet& whole : sheets) {
        std::ranges::move(cautionsAbout(whole, !alone), std::back_inserter(cautions));
        const Sheet sheet = withSpacingsHeaded(withoutHiddenCells(whole), kind);
        const Sheet across = turned(sheet);
        std::vector<SheetTable> tables = headedTables(sheet, across, kind);
        for (SheetTable& table : tables)
            carryPastHiddenRows(table, whole);
        if (tables.empty() && !sheet.rows.empty())
            skipped << sheet.name;
        for (const SheetRow& row : tables.empty() ? sheet.rows : std::vector<SheetRow>())
            if (const QString text = textOf(row);
                !text.isEmpty() && numbersIn(row) < 2 && cover.size() < mostSheetTitles)
                cover << text;
        std::ranges::move(tables, std::back_inserter(all));
        const bool wide = sheet.rows.size() < 4 && across.rows.size() > 4;
        if (const auto table =
                all.empty() && bare.empty() ? bareTable(wide ? across : sheet, wide, kind) : std::nullopt)
            addNotesBeside(bare.emplace_back(*table), sheet);
    }
    if (all.empty() && !bare.empty()) {
        skipped.removeOne(bare[0].sheetName);
        all = bare;
        cover.clear();
    }
    tableLimit.check(all.size());
    for (SheetTable& table : all) {
        table.sheetTitles << cover;
        if (alone) {
            table.sheetName.clear();
            table.guessedEncoding = sheets[0].guessedEncoding;
        }
        if (sheetColumnLimit.passedBy(table.columns.size()))
            SizeLimit{sheetColumnLimit.most, marked("rows in a table that runs across")}.refuse(
                table.rowName(table.firstRow).toStdString());
    }
    if (!all.empty())
        all.front().cautions = std::move(cautions);
    return all;
}

} // namespace earthmat
