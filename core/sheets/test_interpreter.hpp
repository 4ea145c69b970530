#pragma once

#include "core/sheets/sheet_readings.hpp"

namespace earthmat {

/// As `interpretTable`, for a table of fall-of-potential readings. The rows that it leaves out go to `out`
/// too.
std::vector<EarthTest> interpretTestTable(const SheetTable& table, const SheetOptions& options,
                                          const std::vector<ColumnMeaning>& given, SheetReadings& out);

} // namespace earthmat
