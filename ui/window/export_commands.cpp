#include "ui/window/export_commands.hpp"

#include "core/exchange/exchange.hpp"
#include "core/exchange/map_files.hpp"
#include "core/io/files.hpp"
#include "core/io/xml_text.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/window/dialogs.hpp"
#include "ui/window/file_commands.hpp"

#include <QBuffer>
#include <QInputDialog>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <QWidget>

namespace earthmat {

namespace {

int captionHeight(const QWidget& picture) {
    return picture.fontMetrics().height() + 10;
}

QSize sizeWithCaption(const QWidget& picture) {
    return picture.size() + QSize(0, captionHeight(picture));
}

/// The caption keeps a picture of a mild case from being taken for the worst.
void paintWithCaption(QPaintDevice& device, QWidget& picture, const QString& caption) {
    QPainter painter(&device);
    const QRect band(0, picture.height(), picture.width(), captionHeight(picture));
    painter.fillRect(band, picture.palette().window());
    painter.setFont(picture.font());
    painter.setPen(picture.palette().windowText().color());
    painter.drawText(band.adjusted(8, 0, -8, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                     picture.fontMetrics().elidedText(caption, Qt::ElideLeft, band.width() - 16));
    picture.render(&painter);
}

QByteArray pngOf(QWidget& picture, const QString& caption) {
    constexpr int fineness = 3;
    QImage image(fineness * sizeWithCaption(picture), QImage::Format_RGB32);
    image.setDevicePixelRatio(fineness);
    paintWithCaption(image, picture, caption);
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

QByteArray svgOf(QWidget& picture, const QString& caption) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(sizeWithCaption(picture));
    generator.setViewBox(QRect({}, sizeWithCaption(picture)));
    generator.setResolution(picture.logicalDpiX());
    generator.setTitle(picture.accessibleName().remove('&').remove('<').remove('>'));
    paintWithCaption(generator, picture, caption);
    // Qt copies a name's control characters into the file.
    return fitForXml(QString::fromUtf8(buffer.data())).toUtf8();
}

} // namespace

ExportCommands::ExportCommands(const Document& document, const LiveStudy& live, QWidget* window)
    : document_(document), live_(live), window_(window) {
    connect(&worker_, &Worker::failed, this,
            [this](const QString& cause) { showError(window_, say("Nothing was exported."), cause); });
}

void ExportCommands::exportPicture(QWidget& picture, bool ofShownCase) {
    if (live_.solving())
        return showError(window_, say("Nothing was exported."), say("The design is still being solved."));
    const QString path =
        askWhereToSave(window_, say("Export Picture"), suggestedPath(document_, ".png"),
                       {fileFilter(say("PNG pictures"), "*.png"), fileFilter(say("SVG drawings"), "*.svg")});
    if (path.isEmpty())
        return;
    QStringList parts{qt(document_.design().title), picture.accessibleDescription()};
    if (const auto study = live_.current(); ofShownCase && study && live_.shownFault() != nullptr)
        parts << qt(caseText(*study, *study, *live_.shownFault()))
              << qt(say("verdict for all cases: {}", fromMarked(headlineOf(study->verdict))));
    parts.removeAll(QString());
    const QString caption = parts.join("  ·  ");
    try {
        writeFileAtomically(path, path.endsWith(".svg", Qt::CaseInsensitive) ? svgOf(picture, caption)
                                                                             : pngOf(picture, caption));
        Q_EMIT announced(say("Wrote {}", QDir::toNativeSeparators(path)));
    } catch (const InputError& error) {
        showError(window_, say("Nothing was exported."), qt(error.what()));
    }
}

void ExportCommands::exportData(ResultExport what) {
    const std::shared_ptr<const Study> study = live_.current();
    const FaultResult* fault = live_.shownFault();
    if (!study || fault == nullptr || busy())
        return showError(window_, say("Nothing was exported."),
                         busy() ? say("The last export is still being written.")
                                : say("The design as it now stands has no results yet."));
    const std::optional<DrawingUnit> unit =
        what == ResultExport::Contours ? askForUnit({"m", "ft", "us-ft"}) : drawingUnitOf(Units::Metric);
    if (!unit)
        return;
    const Named<ResultExport>& name = nameIn(resultExportNames, what);
    const QString ending = qt(fileEndingOf(what));
    QString shownCase = qt(fault->name + (study->seasons.size() > 1 ? " " + study->season : ""));
    shownCase.replace(QRegularExpression(R"([^\p{L}\p{N}]+)"), "-");
    const QString path =
        askWhereToSave(window_, say("Export Results"),
                       suggestedPath(document_, "-" + shownCase + "-" + qt(name.key) + ending),
                       {fileFilter(qt(sayMarked(name.title)).section(" (*", 0, 0), "*" + ending)});
    if (!path.isEmpty())
        worker_.start(
            [this, study, fault, what, path, drawnIn = *unit](const Monitor& monitor) -> Worker::Delivery {
                writeFileAtomically(
                    path, QByteArray::fromStdString(what == ResultExport::Contours
                                                        ? exportContours(*study, *fault, drawnIn, {}, monitor)
                                                        : exportResult(*study, *fault, what, {}, monitor)));
                return [this, done = say("Wrote {} for {}", QDir::toNativeSeparators(path),
                                         caseOf(*study, *study, *fault))] { Q_EMIT announced(done); };
            });
}

void ExportCommands::exportHotZone() {
    const std::shared_ptr<const Study> study = live_.current();
    if (!study || study->faults.empty())
        return showError(window_, say("Nothing was exported."),
                         say("The design as it now stands has no results yet."));
    try {
        const HotZoneMap map = hotZoneMapOf(*study, casesOf(*study), SiteOnMap(study->asDrawn()));
        QStringList filters;
        for (const Named<MapFormat>& format : mapFormatNames)
            filters << fileFilter(qt(sayMarked(format.title)), "*" + qt(format.key));
        const QString path = askWhereToSave(window_, say("Export Hot Zone"),
                                            suggestedPath(document_, "-hot-zone.kml"), filters);
        if (path.isEmpty())
            return;
        const MapFormat format = mapFormatOf(path);
        writeFileAtomically(path, QByteArray::fromStdString(mapText(map, format)));
        Q_EMIT announced(say("Wrote {}. {}", QDir::toNativeSeparators(path),
                             format == MapFormat::Dxf ? map.notes.front() : map.accuracy));
    } catch (const InputError& error) {
        showError(window_, say("Nothing was exported."), qt(error.what()));
    }
}

void ExportCommands::exportDrawing() {
    const std::optional<DrawingUnit> unit = askForUnit({"ft", "us-ft"});
    if (!unit)
        return;
    const QString path = askWhereToSave(window_, say("Export Drawing"), suggestedPath(document_, ".dxf"),
                                        {fileFilter(say("DXF drawings"), "*.dxf")});
    if (path.isEmpty())
        return;
    try {
        saveDxf(document_.design(), path, *unit);
        Q_EMIT announced(say("Wrote {}", QDir::toNativeSeparators(path)));
    } catch (const InputError& error) {
        showError(window_, say("The drawing was not saved. Any earlier file is unchanged."),
                  qt(error.what()));
    }
}

std::optional<DrawingUnit> ExportCommands::askForUnit(const std::vector<std::string_view>& keys) const {
    if (document_.design().display.units != Units::Us)
        return drawingUnitOf(Units::Metric);
    QStringList names;
    for (const std::string_view key : keys)
        names.append(qt(sayMarked(drawingUnitOf(key).name)));
    bool given = false;
    const QString chosen = QInputDialog::getItem(
        window_, say("Drawing Unit"), say("Write the drawing's coordinates in:"), names, 0, false, &given);
    return given ? std::optional(drawingUnitOf(keys.at(names.indexOf(chosen)))) : std::nullopt;
}

} // namespace earthmat
