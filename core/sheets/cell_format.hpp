#pragma once

#include "core/sheets/sheet.hpp"

#include <QDate>

namespace earthmat {

inline constexpr SizeLimit cellStyleLimit{100000, marked("styles")};

/// The day that a workbook numbers 0.
QDate dayZeroOf(bool from1904);

/// What an Excel number format, such as `0.0 "ft"`, does to the meaning of a cell. Its rounding is ignored.
class CellFormat {
public:
    CellFormat() = default;
    explicit CellFormat(const QString& code);

    /// One that a workbook names only by its number.
    static CellFormat builtIn(unsigned id);

    /// The number at the scale shown, with the unit shown; or a date as ISO text.
    Cell cellOf(double value, QDate dayZero) const;
    Cell cellOf(const QString& text) const;

    /// One of the parts between semicolons.
    struct Section {
        /// Empty, or a comparison such as "<=" with `bound`.
        QString comparison;
        double bound = 0;
        /// The literal text on each side of the digits.
        QString before;
        QString after;
        double scale = 1;
        bool showsNumber = false;
        bool showsText = false;
        bool showsDate = false;
        bool showsTime = false;
    };

private:
    const Section* sectionFor(double value) const;

    std::vector<Section> sections_;
};

} // namespace earthmat
