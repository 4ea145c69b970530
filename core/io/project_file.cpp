#include "core/io/project_file.hpp"

#include "core/base/input_error.hpp"
#include "core/io/archive.hpp"
#include "core/io/design_json.hpp"
#include "core/io/files.hpp"
#include "core/model/validation.hpp"

namespace earthmat {

namespace {

constexpr const char* designEntry = "design.json";

} // namespace

bool isProjectPath(const QString& path) {
    return path.endsWith(".earthmat", Qt::CaseInsensitive);
}

bool isBareDesignPath(const QString& path) {
    return path.endsWith(".json", Qt::CaseInsensitive);
}

LoadedProject loadProject(const QString& path) {
    std::string place = path.toStdString();
    try {
        LoadedProject loaded;
        QByteArray bytes = readFile(path);
        if (isZip(bytes)) {
            loaded.project.attachments = unpackZip(bytes);
            const auto entry = loaded.project.attachments.extract(designEntry);
            if (!entry)
                throw InputError(std::string("the zip has no ") + designEntry + " at its top level");
            bytes = QByteArray::fromStdString(*entry.mapped());
            place += std::string(": ") + designEntry;
        }
        if (bytes.trimmed().isEmpty())
            throw InputError("the file is empty");
        loaded.project.design = readDesignJson(decodeText(bytes, loaded.warnings));
        return loaded;
    } catch (const InputError& error) {
        throw InputError(place, error.what());
    }
}

void saveProject(const Project& project, const QString& path) {
    if (!isProjectPath(path) && !isBareDesignPath(path))
        throw InputError(path.toStdString(), "the name must end in .earthmat or .json");
    validate(project.design); // never write what could not be opened again
    const auto json = std::make_shared<const std::string>(writeDesignJson(project.design));
    Attachments files = project.attachments;
    files[designEntry] = json;
    writeFileAtomically(path, isProjectPath(path) ? packZip(files) : QByteArray::fromStdString(*json));
}

} // namespace earthmat
