#pragma once

#include "core/io/delimited.hpp"
#include "core/model/design.hpp"

// An earth test's readings as the cells of a table. A star-delta test has none.

namespace earthmat {

/// Whether any of its touch voltages was read across 1 kΩ.
bool hasLoadedReadings(const EarthTest& test);

/// For its method. Each has a unit, if it is of a number. Those for readings across 1 kΩ are left out unless
/// the test has some, or they are asked for.
QStringList testHeadings(const EarthTest& test, Units units, bool withLoaded = false);
/// A row may have more cells than there are headings.
Cells testCells(const EarthTest& test, Units units);

/// The row after the last adds one. Throws InputError.
void setTestCell(EarthTest& test, std::size_t row, int column, const QString& typed, Units units);
void removeTestRows(EarthTest& test, std::size_t first, std::size_t count);

} // namespace earthmat
