#pragma once

#include "core/sheets/headings.hpp"
#include "core/sheets/sheet.hpp"

// A worksheet as its reader sees it, made ready for its tables to be found.

namespace earthmat {

/// With its hidden rows and columns blank.
Sheet withoutHiddenCells(Sheet sheet);

/// What that leaves out, and the formulas that have no value.
std::vector<Message> cautionsAbout(const Sheet& sheet, bool namingIt);

/// With a heading that stands over a row of spacings moved to the start of that row.
Sheet withSpacingsHeaded(Sheet sheet, SheetKind kind);

/// With rows for columns.
Sheet turned(Sheet sheet);

/// Copies each cell that is merged down several of these rows into the others, if they hold anything else.
void spreadMergedCells(std::vector<SheetRow>& rows, std::size_t firstRow,
                       const std::vector<MergedCells>& merged);

} // namespace earthmat
