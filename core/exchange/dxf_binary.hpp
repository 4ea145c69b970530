#pragma once

#include <QByteArray>

namespace earthmat {

bool isBinaryDxf(const QByteArray& bytes);

/// The same groups as an ASCII DXF, in the same encoding and less any chunks of raw data. Throws InputError
/// if the file is damaged.
QByteArray asciiOfBinaryDxf(const QByteArray& bytes);

} // namespace earthmat
