#pragma once

#include "core/model/ranges.hpp"

#include <QString>

namespace earthmat {

/// Reads a typed number, with a decimal point or comma, and perhaps followed by `unit`.
/// Throws InputError if it is not one, or if it could be read in two ways.
double parseNumber(const QString& typed, const QString& unit);

/// How a number that is stored in SI units is shown and typed.
struct NumberFormat {
    Range range;
    /// Shown in millimetres, though stored in metres.
    bool millimetres = false;

    QString unit() const;
    QString text(double value) const;
    /// Throws InputError as `parseNumber` does, and for a number out of range.
    double parse(const QString& typed) const;
};

} // namespace earthmat
