#include "ui/report/report.hpp"
#include "app/cli/console.hpp"
#include "core/base/input_error.hpp"

#include <QGuiApplication>
#include <fmt/core.h>

namespace earthmat::cli {

int report(const Arguments& arguments) {
    const QString output = QString::fromStdString(arguments.output);
    if (!output.endsWith(".pdf", Qt::CaseInsensitive))
        throw InputError(arguments.output, "the report's name must end in .pdf");
    const Study study = studyDesign(arguments);

    // Fonts need a GUI application, though not a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt remarks on a missing desktop session, which a report does not need.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("QStandardPaths"))
            printWarning(message.toStdString());
    });
    std::string name = "earthmat-cli";
    std::array<char*, 2> words{name.data(), nullptr};
    int wordCount = 1;
    const QGuiApplication application(wordCount, words.data());
    saveReportPdf(prepareReport(study), output);

    const int status = printStudy(study, arguments.json);
    if (!arguments.json)
        fmt::print("Wrote {}\n", arguments.output);
    return status;
}

} // namespace earthmat::cli
