#include "app/language.hpp"
#include "core/base/input_error.hpp"
#include "core/base/text.hpp"
#include "core/io/destination.hpp"
#include "core/io/files.hpp"
#include "core/io/project_file.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/window/inspector.hpp"
#include "ui/window/main_window.hpp"

#include <QApplication>
#include <QBuffer>
#include <QCommandLineParser>
#include <QLibraryInfo>
#include <QTranslator>

#include <iostream>

namespace {

using namespace earthmat;

constexpr int exitBadInput = 2;
// not shown: these are keys, the same in every language
constexpr const char* viewKeys = "plan, soil, 3d, profile, compare, report, risk, tests, network";

/// Solves and saves a picture of the window. Returns 0, whatever the verdict.
int takeScreenshot(const QString& file, const QString& picture, const QString& view) {
    const std::map<QString, View> views{
        {"plan", View::Plan}, {"profile", View::Plan},    {"soil", View::Soil},
        {"3d", View::Relief}, {"compare", View::Compare}, {"report", View::Report},
        {"risk", View::Risk}, {"tests", View::Tests},     {"network", View::Network}};
    if (!views.contains(view))
        throw InputError("--view", say("choose one of {}", viewKeys));
    if (!picture.endsWith(".png", Qt::CaseInsensitive))
        throw InputError("--screenshot", say("the picture's name must end in .png"));
    checkCanSave(picture);
    MainWindow window;
    if (!file.isEmpty())
        window.document().replace(loadProject(file).project, file);
    window.inspector().showPage(Page::Faults);
    window.showView(views.at(view));
    window.resize(1366, 768);
    window.show();
    if (view == "profile")
        window.showProfile();
    while (window.busy())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QApplication::processEvents(); // lets the panels take their final sizes

    QBuffer png;
    window.grab().save(&png, "PNG");
    writeFileAtomically(picture, png.data());
    if (!window.live().current())
        throw InputError(file.toStdString(), window.live().obstacle().toStdString());
    return 0;
}

int run() {
    QCommandLineParser parser;
    parser.setApplicationDescription(say("Earthmat: substation earthing design."));
    parser.addPositionalArgument("FILE", say("A .earthmat or .json file to open."), "[FILE]");
    const QCommandLineOption help = parser.addHelpOption();
    const QCommandLineOption version = parser.addVersionOption();
    const QCommandLineOption screenshot("screenshot", say("Solve, save a picture of the window and quit."),
                                        "OUT.png");
    const QCommandLineOption view("view", say("What the picture shows: one of {}.", viewKeys), "VIEW",
                                  "plan");
    parser.addOptions({screenshot, view});
    if (!parser.parse(QApplication::arguments()))
        throw InputError(parser.errorText().toStdString());
    if (parser.isSet(help))
        parser.showHelp();
    if (parser.isSet(version))
        parser.showVersion();
    if (parser.positionalArguments().size() > 1)
        throw InputError(say("only one file can be opened at a time"));

    const QString file = parser.positionalArguments().value(0);
    if (parser.isSet(screenshot))
        return takeScreenshot(file, parser.value(screenshot), parser.value(view));
    MainWindow window;
    if (file.isEmpty())
        window.showStartPage();
    window.showOnScreen();
    if (!file.isEmpty())
        window.files().open(file);
    return QApplication::exec();
}

/// Whether the command only prints or saves something, and so can do without a display.
bool needsNoDisplay(int argc, char** argv) {
    return std::any_of(argv + 1, argv + argc, [](std::string_view word) {
        return word.starts_with("--screenshot") || word == "--help" || word == "-h" || word == "--version" ||
               word == "-v";
    });
}

} // namespace

int main(int argc, char** argv) {
    useUsersLanguage(argv[0]);
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    const auto names = {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"};
    if (std::ranges::all_of(names, qEnvironmentVariableIsEmpty)) {
        if (!needsNoDisplay(argc, argv)) {
            std::cerr << say("error: there is no display to open a window on; {} works without one",
                             "earthmat-cli")
                      << '\n';
            return exitBadInput;
        }
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
#endif
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Earthmat");
    QApplication::setApplicationName("Earthmat");
    QGuiApplication::setDesktopFileName("earthmat");
    QApplication::setApplicationVersion(qt(programVersion()));
    // For Qt's own dialogs and buttons.
    QTranslator translator;
    if (translator.load(QLocale(), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QApplication::installTranslator(&translator);
    try {
        return run();
    } catch (const std::exception& error) {
        std::cerr << say("error: {}", error.what()) << '\n';
        return exitBadInput;
    }
}
