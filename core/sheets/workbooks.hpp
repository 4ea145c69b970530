#pragma once

#include "core/sheets/sheet.hpp"

namespace earthmat {

/// The worksheets of an .xlsx, .xls or .ods workbook, told apart by content. Nothing if the file is plain
/// text. Throws InputError with the cause for a workbook that cannot be read.
std::optional<std::vector<Sheet>> readWorkbook(const QByteArray& bytes);

/// Throws InputError for HTML or XML, which some programs save under the name of a workbook.
void refuseMarkup(const QString& text);

} // namespace earthmat
