#include "core/io/destination.hpp"

#include "core/base/input_error.hpp"
#include "core/wording/message.hpp"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace earthmat {

void checkCanSave(const QString& path) {
    if (!QFileInfo(path).dir().exists())
        throw InputError(path.toStdString(), say("cannot be saved: there is no such folder"));
    // Never committed, so a file of that name is not touched.
    if (QSaveFile trial(path); !trial.open(QIODevice::WriteOnly))
        throw InputError(path.toStdString(), say("cannot be saved: {}", trial.errorString()));
}

} // namespace earthmat
