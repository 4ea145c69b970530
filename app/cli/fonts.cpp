#include "app/cli/fonts.hpp"

#include "app/cli/console.hpp"

namespace earthmat::cli {

std::unique_ptr<QGuiApplication> startFonts() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt remarks on a missing desktop session, which a page does not need.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("QStandardPaths")) // not shown
            printWarning(message.toStdString());
    });
    static std::string name = "earthmat-cli";
    static std::array<char*, 2> words{name.data(), nullptr};
    static int wordCount = 1;
    return std::make_unique<QGuiApplication>(wordCount, words.data());
}

} // namespace earthmat::cli
