#pragma once

#include <QString>

namespace earthmat {

/// For before the work that a file is to hold. Throws InputError naming the file if it could not be saved
/// now. Leaves the folder as it was.
void checkCanSave(const QString& path);

} // namespace earthmat
