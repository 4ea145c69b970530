#pragma once

#include "core/io/project_file.hpp"

namespace earthmat {

/// Reads a case of the Pascal program GRID from its `.dim` file and the `.con`, `.sol` and `.cur` files
/// beside it, whose names may be in either letter case. Throws InputError naming the file, the line and the
/// cause.
LoadedProject loadGridCase(const QString& dimPath);

} // namespace earthmat
