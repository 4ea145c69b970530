#pragma once

#include "core/sheets/sheet_readings.hpp"

namespace earthmat::test {

inline SheetReadings readingsIn(const std::vector<Sheet>& sheets, const SheetOptions& options = {},
                                SheetKind kind = SheetKind::Sounding) {
    std::vector<LeftOut> skipped;
    return readTables(findReadingTables(sheets, skipped, kind), options, kind);
}

inline SheetReadings readingsIn(const QString& text, const SheetOptions& options = {},
                                SheetKind kind = SheetKind::Sounding) {
    return readingsIn({sheetOfText(text)}, options, kind);
}

/// The first question with its flags, or "none".
inline std::string questionOf(const SheetReadings& sheet) {
    return sheet.doubts.empty() ? "none"
                                : QString(sheet.doubts[0].question + ' ' + sheet.doubts[0].flag + ' ' +
                                          sheet.doubts[0].otherFlag)
                                      .toStdString();
}

/// All that it leaves out or notes.
inline std::string saidOf(const SheetReadings& sheet) {
    return say(sentences(remarksOn(sheet)));
}

} // namespace earthmat::test
