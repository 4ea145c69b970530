#pragma once

#include "core/base/named.hpp"
#include "core/sheets/sheet.hpp"
#include "core/wording/message.hpp"

#include <array>

namespace earthmat {

enum class DecimalSign { Point, Comma };

inline constexpr std::array<Named<DecimalSign>, 2> decimalSignNames{
    {{DecimalSign::Point, "point", marked("Point: 1,234.5")},
     {DecimalSign::Comma, "comma", marked("Comma: 1.234,5")}}};

/// What a cell's number is under each decimal sign. The two differ only for one such as 1,234 or 1.234.
struct CellNumber {
    double withPoint = 0;
    double withComma = 0;
    /// The sign that it shows the sheet to use, if it does.
    std::optional<DecimalSign> shows;
    /// What follows the number.
    QString unit;

    bool ambiguous() const { return withPoint != withComma; }
    double value(DecimalSign sign) const { return sign == DecimalSign::Point ? withPoint : withComma; }
};

/// Nothing unless the cell is a number, perhaps with a short unit after it. Feet and inches come as feet, a
/// phasor as its magnitude, and a tolerance is dropped.
std::optional<CellNumber> scanNumber(const Cell& cell);

} // namespace earthmat
