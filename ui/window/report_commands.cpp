#include "ui/window/report_commands.hpp"

#include "core/io/files.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/report/typesetter.hpp"
#include "ui/window/dialogs.hpp"
#include "ui/window/file_commands.hpp"

#include <QDir>
#include <QPrintDialog>
#include <QPrinter>

namespace earthmat {

ReportCommands::ReportCommands(const Document& document, const LiveStudy& live, QWidget* window)
    : document_(document), window_(window), maker_(document, live) {
    connect(&maker_, &Worker::failed, this, &ReportCommands::fail);
    connect(&maker_, &Worker::progressed, this, [this](double fraction) {
        Q_EMIT announced(say("Solving for the report: {}", asPercent(fraction)));
    });
}

bool ReportCommands::ready() {
    if (busy())
        Q_EMIT announced(say("The last report is still being made."));
    return !busy();
}

void ReportCommands::exportPdf() {
    save(say("Export Report"), ".pdf", fileFilter(say("PDF files"), "*.pdf"));
}

void ReportCommands::exportEditable() {
    save(say("Export Editable Report"), ".odt", fileFilter(say("OpenDocument text"), "*.odt"));
}

void ReportCommands::exportBill() {
    save(say("Export Bill of Materials"), "-materials.csv", fileFilter(say("CSV files"), "*.csv"));
}

void ReportCommands::exportSheet(SheetSize size) {
    save(say("Export Construction Sheet"), "-sheet.pdf", fileFilter(say("PDF files"), "*.pdf"), size);
}

void ReportCommands::save(const QString& title, const char* ending, const QString& filter,
                          std::optional<SheetSize> sheet) {
    const QString path =
        ready() ? askWhereToSave(window_, title, suggestedPath(document_, ending), {filter}) : QString();
    if (!path.isEmpty())
        prepare([path, sheet](const std::shared_ptr<const Report>& report) {
            return (qt(say("Wrote {}", QDir::toNativeSeparators(path))) + "  " +
                    qt(saveReport(report, path, sheet)))
                .trimmed();
        });
}

void ReportCommands::print() {
    if (!ready())
        return;
    const QPageSize paper = pageSizeOf(document_.design().report.paper);
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setDocName(QFileInfo(suggestedPath(document_, ".pdf")).fileName());
    printer->setPageSize(paper);
    QPrintDialog dialog(printer.get(), window_);
    dialog.setOption(QPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString file =
        printer->outputFormat() == QPrinter::PdfFormat ? printer->outputFileName() : QString();
    if (!file.isEmpty() && !canSaveOrTell(window_, file))
        return;
    prepare([printer, paper, file](const std::shared_ptr<const Report>& report) {
        printer->setFullPage(true); // the pages have margins of their own
        const Pages pages = paginate(reportContent(report), paper);
        // QPrinter does not notice when writing to its file fails.
        if (!file.isEmpty()) {
            writeFileAtomically(file, pdfOf(pages, printer->pageLayout()));
            return qt(say("Wrote {}", QDir::toNativeSeparators(file)));
        }
        printPages(pages, *printer);
        if (printer->printerState() == QPrinter::Error || printer->printerState() == QPrinter::Aborted)
            throw InputError(printer->printerName().toStdString(),
                             say("the printer did not take the report"));
        // No more than this can be known.
        return qt(say("The report was sent to the printer “{}”.", printer->printerName()));
    });
}

void ReportCommands::prepare(std::function<QString(const std::shared_ptr<const Report>&)> output) {
    Q_EMIT announced(say("Making the report…"));
    maker_.make([this, output = std::move(output),
                 revision = document_.revision()](const std::shared_ptr<const Report>& report) {
        try {
            const QString done = output(report);
            Q_EMIT announced(
                revision == document_.revision()
                    ? done
                    : qt(say("The design has changed since the report was asked for. {}", done)));
        } catch (const std::exception& error) {
            fail(qt(error.what()));
        }
    });
}

void ReportCommands::fail(const QString& cause) {
    Q_EMIT announced({});
    showError(window_, say("The report was not made."), cause);
}

} // namespace earthmat
