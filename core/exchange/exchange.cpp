#include "core/exchange/exchange.hpp"

#include "core/exchange/dxf_export.hpp"
#include "core/exchange/grid_files.hpp"
#include "core/io/files.hpp"

namespace earthmat {

bool isDrawingPath(const QString& path) {
    return path.endsWith(".dxf", Qt::CaseInsensitive) || path.endsWith(".dwg", Qt::CaseInsensitive);
}

bool isGridCasePath(const QString& path) {
    return path.endsWith(".dim", Qt::CaseInsensitive);
}

DxfFile loadDxf(const QString& path) {
    return namingFile(path, [&] { return parseDxf(readFile(path)); });
}

void saveDxf(const Design& design, const QString& path) {
    if (!path.endsWith(".dxf", Qt::CaseInsensitive))
        throw InputError(path.toStdString(),
                         "a drawing's name must end in .dxf; a CAD program can save that as DWG");
    writeFileAtomically(path, QByteArray::fromStdString(writeDxf(design)));
}

LoadedProject loadAnyDesign(const QString& path) {
    if (isDrawingPath(path))
        throw InputError(path.toStdString(),
                         "this is a drawing, not a design; import it first, with earthmat-cli convert");
    return isGridCasePath(path) ? loadGridCase(path) : loadProject(path);
}

} // namespace earthmat
