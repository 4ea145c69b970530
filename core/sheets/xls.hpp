#pragma once

#include "core/sheets/sheet.hpp"

namespace earthmat {

/// A compound file, as Office wrote until 2003 and still writes for a password; or a bare stream of Excel's
/// records.
bool isXls(const QByteArray& bytes);

/// A workbook of Excel 5 to 2003, with formulas as their last results. Throws InputError.
std::vector<Sheet> readXls(const QByteArray& bytes);

} // namespace earthmat
