#pragma once

#include "core/sheets/sheet_tables.hpp"

// Finds the tables that run down one worksheet. `across` says that it has been turned.

namespace earthmat {

inline constexpr SizeLimit tableLimit{1000, marked("tables")};

/// Those under headings that are understood.
std::vector<SheetTable> tablesUnderHeadings(const Sheet& sheet, bool across, SheetKind kind);

/// From the first row of numbers, with whatever stands over it as headings.
std::optional<SheetTable> bareTable(const Sheet& sheet, bool across, SheetKind kind);

int numbersIn(const SheetRow& row);

} // namespace earthmat
