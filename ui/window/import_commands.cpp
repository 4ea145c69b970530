#include "ui/window/import_commands.hpp"

#include "core/exchange/exchange.hpp"
#include "core/io/files.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/paint/scenery.hpp"
#include "ui/window/dialogs.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/import_dialog.hpp"

#include <QFileDialog>

namespace earthmat {

void ImportCommands::importDrawing() {
    const QString path = QFileDialog::getOpenFileName(window_, say("Import Drawing"), lastFolder().path(),
                                                      qt(say("Drawings")) + " (*.dxf *.DXF *.dwg *.DWG)");
    if (!path.isEmpty())
        importDrawing(path);
}

void ImportCommands::importDrawing(const QString& path, bool asNew) {
    try {
        const DxfFile file = loadDxf(path);
        const auto dialog = namingFile(path, [&] {
            return std::make_unique<ImportDialog>(file, document_.design().display.units, window_);
        });
        if (!asNew && !boundsOf(metalOf(document_.design())).empty())
            dialog->offerReplacing();
        if (dialog->exec() != QDialog::Accepted)
            return;
        if (asNew)
            document_.startNew();
        const auto cause = document_.edit(say("Import Drawing"), [&](Design& design) {
            if (dialog->replaces())
                removeObjects(design, replacedByDrawing(design));
            addObjects(design, dialog->metal());
            if (!dialog->background().empty())
                design.backgrounds.push_back(
                    drawingBackground(QFileInfo(path).fileName().toStdString(), dialog->background()));
        });
        if (cause)
            throw InputError(say("It cannot be added to what is already in the design: {}.", *cause));
        Q_EMIT drawingImported(!boundsOf(dialog->metal()).empty());
    } catch (const InputError& error) {
        showError(window_, say("The drawing could not be imported."), qt(error.what()));
    }
}

void ImportCommands::importPicture() {
    const QString path =
        QFileDialog::getOpenFileName(window_, say("Import Site Picture"), lastFolder().path(),
                                     qt(say("Pictures")) + " (*.png *.jpg *.jpeg *.PNG *.JPG *.JPEG)");
    if (!path.isEmpty())
        importPicture(path);
}

void ImportCommands::importPicture(const QString& path) {
    try {
        const QByteArray bytes = namingFile(path, [&] { return readFile(path); });
        const QSize size = namingFile(path, [&] { return decodePicture(bytes).size(); });
        Background picture = pictureBackground(QFileInfo(path).fileName().toStdString(), bytes.toStdString(),
                                               bytes.startsWith("\x89PNG") ? ".png" : ".jpg");
        // Only a start, over what is drawn; its true scale is asked for next.
        const Box drawn = boundsOf(document_.design());
        picture.origin = drawn.empty() ? Vec2{} : drawn.low;
        picture.scale = std::max(drawn.longerSide(), 100.0) / std::max(size.width(), size.height());
        if (const auto cause = document_.edit(say("Import Picture"),
                                              [&](Design& design) { design.backgrounds.push_back(picture); }))
            throw InputError(cause->toStdString());
        Q_EMIT pictureImported();
    } catch (const InputError& error) {
        showError(window_, say("The picture could not be imported."), qt(error.what()));
    }
}

} // namespace earthmat
