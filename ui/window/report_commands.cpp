#include "ui/window/report_commands.hpp"

#include "ui/paint/qt_text.hpp"
#include "ui/report/report.hpp"
#include "ui/window/dialogs.hpp"
#include "ui/window/file_commands.hpp"

#include <QDir>
#include <QPrintDialog>
#include <QPrinter>

namespace earthmat {

ReportCommands::ReportCommands(const Document& document, const LiveStudy& live, QWidget* window)
    : document_(document), live_(live), window_(window) {
    connect(&worker_, &Worker::failed, this, &ReportCommands::fail);
    connect(&worker_, &Worker::progressed, this, [this](double fraction) {
        Q_EMIT announced(QString("Solving for the report: %1 %").arg(qRound(100 * fraction)));
    });
}

bool ReportCommands::ready() {

    if (busy())
        Q_EMIT announced("The last report is still being made.");
    return !busy();
}

void ReportCommands::exportPdf() {
    if (!ready())
        return;
    const QString path =
        askWhereToSave(window_, "Export Report", suggestedPath(document_, ".pdf"), {"PDF files (*.pdf)"});
    if (!path.isEmpty())
        prepare([path](const Report& report) { saveReportPdf(report, path); },
                "Wrote " + QDir::toNativeSeparators(path));
}

void ReportCommands::print() {
    if (!ready())
        return;
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setDocName(QFileInfo(suggestedPath(document_, ".pdf")).fileName());
    QPrintDialog dialog(printer.get(), window_);
    dialog.setOption(QPrintDialog::PrintPageRange, false);
    if (dialog.exec() == QDialog::Accepted)
        prepare([printer](const Report& report) { printReport(report, *printer); },
                "The report was printed.");
}

void ReportCommands::prepare(std::function<void(const Report&)> output, const QString& doneMessage) {
    Q_EMIT announced("Making the report…");
    worker_.start([this, output = std::move(output), doneMessage, revision = document_.revision(),
                   solved = live_.current(), design = document_.design(),
                   accuracy = live_.accuracy()](const Monitor& monitor) -> Worker::Delivery {
        const auto report = std::make_shared<Report>(
            prepareReport(solved ? *solved : runStudy(design, accuracy, monitor), monitor));
        return [this, output, doneMessage, revision, report] {
            try {
                output(*report);
                Q_EMIT announced(revision == document_.revision()
                                     ? doneMessage
                                     : "The design has changed since the report was asked for. " +
                                           doneMessage);
            } catch (const std::exception& error) {
                fail(qt(error.what()));
            }
        };
    });
}

void ReportCommands::fail(const QString& cause) {
    Q_EMIT announced({});
    showError(window_, "The report was not made.", cause);
}

} // namespace earthmat
