#pragma once

#include <QString>

namespace earthmat {

/// Reads a typed number, with a decimal point or comma, and perhaps followed by `unit`.
/// Throws InputError if it is not one, or if it could be read in two ways.
double parseNumber(const QString& typed, const QString& unit);

} // namespace earthmat
