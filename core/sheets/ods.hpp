#pragma once

#include "core/sheets/sheet.hpp"

namespace earthmat {

class WorkbookParts;

/// An OpenDocument spreadsheet, with formulas as their last results. Throws InputError.
std::vector<Sheet> readOdsParts(WorkbookParts& parts);

} // namespace earthmat
