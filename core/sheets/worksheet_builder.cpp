#include "core/sheets/worksheet_builder.hpp"

#include <algorithm>

namespace earthmat {

namespace {

constexpr SizeLimit cellRangeLimit{200000,
                                   marked("merged ranges, hidden ranges and formulas with no result")};

Words placeOfWorksheet(const Sheet& sheet) {
    return say("the worksheet “{}”", sheet.name);
}

QString withoutControls(QString text) {
    for (QChar& letter : text)
        if (letter.unicode() < 0x20)
            letter = ' ';
    return text.simplified();
}

std::set<std::size_t> indicesBelow(std::size_t end, std::vector<std::pair<std::size_t, std::size_t>> spans) {
    std::ranges::sort(spans);
    std::set<std::size_t> indices;
    std::size_t next = 0;
    for (const auto& [first, count] : spans)
        for (next = std::max(next, first); next < end && next - first < count; ++next)
            indices.insert(next);
    return indices;
}

void clampMerges(Sheet& sheet, std::size_t width) {
    const std::size_t height = sheet.rows.size();
    for (MergedCells& range : sheet.merged) {
        range.rows = std::min(range.rows, height - std::min(height, range.row));
        range.columns = std::min(range.columns, width - std::min(width, range.column));
    }
    std::erase_if(sheet.merged, [](const MergedCells& range) { return range.rows * range.columns < 2; });
}

/// A workbook may keep the values that the cells had before they were merged, though it never shows them.
void blankCoveredCells(Sheet& sheet, std::size_t width) {
    const auto key = [](const MergedCells& range) {
        return std::tuple(range.row, range.column, range.rows, range.columns);
    };
    std::ranges::sort(sheet.merged, {}, key);
    const auto same = [&](const MergedCells& one, const MergedCells& other) {
        return key(one) == key(other);
    };
    sheet.merged.erase(std::unique(sheet.merged.begin(), sheet.merged.end(), same), sheet.merged.end());
    std::vector<bool> taken(sheet.rows.size() * width);
    for (const MergedCells& range : sheet.merged)
        for (std::size_t row = range.row; row < range.row + range.rows; ++row)
            for (std::size_t column = range.column; column < range.column + range.columns; ++column) {
                if (taken[row * width + column])
                    refuseDamagedWorkbook(
                        say("two merged ranges overlap at {}{}", columnName(column), row + 1),
                        placeOfWorksheet(sheet));
                taken[row * width + column] = true;
                if ((row != range.row || column != range.column) && column < sheet.rows[row].size())
                    sheet.rows[row][column] = {};
            }
}

} // namespace

void WorksheetBuilder::begin(const QString& name) {
    close();
    worksheetLimit.check(shown_.size() + hidden_.size() + 1);
    shown_.push_back({withoutControls(name)});
}

void WorksheetBuilder::addHiddenSheet(const QString& name) {
    worksheetLimit.check(shown_.size() + hidden_.size() + 1);
    hidden_.push_back({.name = withoutControls(name), .hidden = true});
}

void WorksheetBuilder::put(std::size_t row, std::size_t column, Cell cell) {
    Sheet& sheet = shown_.back();
    try {
        // Counted first, since even blank text takes time to read.
        tally_.addCell(cell.text);
        cell.text = withoutControls(cell.text);
        if (cell.text.isEmpty())
            return;
        open_.width = std::max(open_.width, column + 1);
        tally_.checkShape(std::max(sheet.rows.size(), row + 1), open_.width);
    } catch (const InputError& error) {
        throw InputError(placeOfWorksheet(sheet), error.what());
    }
    sheet.rows.resize(std::max(sheet.rows.size(), row + 1));
    SheetRow& cells = sheet.rows[row];
    cells.resize(std::max(cells.size(), column + 1));
    cells[column] = std::move(cell);
}

void WorksheetBuilder::putDoubtful(std::size_t row, std::size_t column, Cell result, const QString& formula) {
    put(row, column, std::move(result));
    if (open_.calculated)
        return;
    check(cellRangeLimit, ++ranges_);
    open_.doubts.push_back({row, column, formula});
}

void WorksheetBuilder::hideRows(std::size_t first, std::size_t count) {
    if (first >= sheetRowLimit.most)
        return;
    check(cellRangeLimit, ++ranges_);
    open_.hiddenRows.emplace_back(first, count);
}

void WorksheetBuilder::hideColumns(std::size_t first, std::size_t count) {
    if (first >= sheetColumnLimit.most)
        return;
    check(cellRangeLimit, ++ranges_);
    open_.hiddenColumns.emplace_back(first, count);
}

void WorksheetBuilder::merge(const MergedCells& range) {
    check(cellRangeLimit, ++ranges_);
    shown_.back().merged.push_back(range);
}

std::vector<Sheet> WorksheetBuilder::finish() {
    close();
    shown_.insert(shown_.end(), hidden_.begin(), hidden_.end());
    return std::move(shown_);
}

void WorksheetBuilder::check(const SizeLimit& limit, std::size_t count) const {
    if (limit.passedBy(count))
        limit.refuse(placeOfWorksheet(shown_.back()));
}

void WorksheetBuilder::close() {
    if (shown_.empty())
        return;
    if (!open_.calculated)
        for (const Doubt& doubt : open_.doubts)
            put(doubt.row, doubt.column, unsavedCell(doubt.formula));
    Sheet& sheet = shown_.back();
    clampMerges(sheet, open_.width);
    blankCoveredCells(sheet, open_.width);
    tally_.squareUp(sheet);
    const std::size_t width = sheet.rows.empty() ? 0 : sheet.rows.front().size();
    clampMerges(sheet, width);
    sheet.hiddenRows = indicesBelow(sheet.rows.size(), open_.hiddenRows);
    sheet.hiddenColumns = indicesBelow(width, open_.hiddenColumns);
    open_ = {};
}

Cell unsavedCell(const QString& formula) {
    return {.text = '=' + (formula.isEmpty() ? QString("…") : formula), .unsaved = true};
}

void refuseDamagedWorkbook(const std::string& cause, const std::string& place) {
    throw InputError(place, say("the workbook is damaged: {}", cause));
}

void refuseLockedWorkbook() {
    throw InputError(say("the workbook is protected by a password; save a copy without one"));
}

void refuseOtherDocument() {
    throw InputError(say("this is not an .xlsx, .xls or .ods workbook; save it as .xlsx or .csv"));
}

} // namespace earthmat
