#pragma once

#include "core/sheets/sheet.hpp"

namespace earthmat {

inline constexpr SizeLimit worksheetLimit{500, marked("worksheets")};

/// Gathers what a workbook of any kind says of its worksheets, in any order and within the limits. Rows and
/// columns count from 0. Each call may throw InputError, which names the worksheet.
class WorksheetBuilder {
public:
    /// The calls below are for the worksheet that was last begun.
    void begin(const QString& name);
    void addHiddenSheet(const QString& name);

    void put(std::size_t row, std::size_t column, Cell cell);
    /// A formula whose result may be only the zero or blank that some programs write in place of one. It is
    /// taken as unsaved unless another formula on the worksheet has a real result.
    void putDoubtful(std::size_t row, std::size_t column, Cell result, const QString& formula);
    void noteRealResult() { open_.calculated = true; }

    void hideRows(std::size_t first, std::size_t count);
    void hideColumns(std::size_t first, std::size_t count);
    void merge(const MergedCells& range);

    /// The hidden worksheets come last.
    std::vector<Sheet> finish();

private:
    /// Each a first index and a count.
    using Spans = std::vector<std::pair<std::size_t, std::size_t>>;

    struct Doubt {
        std::size_t row = 0;
        std::size_t column = 0;
        QString formula;
    };

    struct Open {
        std::size_t width = 0;
        Spans hiddenRows;
        Spans hiddenColumns;
        std::vector<Doubt> doubts;
        bool calculated = false;
    };

    void close();
    void check(const SizeLimit& limit, std::size_t count) const;

    SheetTally tally_;
    std::size_t ranges_ = 0;
    std::vector<Sheet> shown_;
    std::vector<Sheet> hidden_;
    Open open_;
};

/// A formula as a cell with no result.
Cell unsavedCell(const QString& formula);

[[noreturn]] void refuseDamagedWorkbook(const std::string& cause, const std::string& place = {});
[[noreturn]] void refuseLockedWorkbook();
[[noreturn]] void refuseOtherDocument();

} // namespace earthmat
