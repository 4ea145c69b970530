#pragma once

#include "core/sheets/sheet.hpp"

namespace earthmat {

class WorkbookParts;

/// An Office Open XML workbook, transitional or strict, with formulas as their last results. Throws
/// InputError.
std::vector<Sheet> readXlsx(const QByteArray& bytes);
std::vector<Sheet> readXlsxParts(WorkbookParts& parts);

} // namespace earthmat
