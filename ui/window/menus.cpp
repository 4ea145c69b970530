#include "ui/window/menus.hpp"

#include "core/base/text.hpp"
#include "core/wording/message.hpp"
#include "ui/assistant/assistant_panel.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/window/editing_menus.hpp"
#include "ui/window/export_commands.hpp"
#include "ui/window/main_window.hpp"
#include "ui/window/view_menu.hpp"

#include <QActionGroup>
#include <QMenu>
#include <QMessageBox>
#include <QToolBar>

namespace earthmat {

namespace {

// In the order of ResultExport and of Accuracy.
constexpr std::array exportTitles{marked("Surface Voltages as CSV…"), marked("Profiles as CSV…"),
                                  marked("Leakage Currents as CSV…"), marked("Contours as DXF…"),
                                  marked("3D Field for VTK…")};
constexpr std::array accuracyTitles{marked("&Draft Accuracy"), marked("&Normal Accuracy"),
                                    marked("&Fine Accuracy")};
static_assert(exportTitles.size() == resultExportNames.size() &&
              accuracyTitles.size() == accuracyLevels.size());

void addFileMenu(MenuBuilder& builder) {
    MainWindow& window = builder.window();
    FileCommands& files = window.files();
    ImportCommands& imports = window.imports();
    ReportCommands& reports = window.reports();
    builder.startMenu(phrase("&File"));
    QMenu& menu = builder.menu();
    builder.add({"start", phrase("S&tart Page"), Qt::CTRL | Qt::SHIFT | Qt::Key_N},
                [&window] { window.showStartPage(); });
    builder.add({"new", phrase("&New"), QKeySequence::New, Command::Icon}, [&files] { files.startNew(); });
    builder.add({"open", phrase("&Open…"), QKeySequence::Open, Command::Icon}, [&files] { files.open(); });
    QMenu* recent = &builder.addSubmenu(menu, phrase("Open &Recent"));
    QObject::connect(recent, &QMenu::aboutToShow, recent,
                     [&files, recent] { files.fillRecentMenu(*recent); });
    files.fillExamplesMenu(builder.addSubmenu(menu, phrase("Open E&xample")));
    menu.addSeparator();
    builder.addOutput({"save", phrase("&Save"), QKeySequence::Save, Command::Icon},
                      [&files] { files.save(); });
    builder.addOutput({"saveAs", phrase("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                      [&files] { files.saveAs(); });
    builder.addOutput({"saveAsTemplate", phrase("Save as Template…")}, [&files] { files.saveAsTemplate(); });
    menu.addSeparator();
    builder.addOutput({"importReadings", phrase("Import Soi&l Readings…"), Qt::CTRL | Qt::Key_L},
                      [&window] { window.importReadings(); });
    builder.addOutput({"importDrawing", phrase("&Import DXF Drawing…"), Qt::CTRL | Qt::Key_I},
                      [&imports] { imports.importDrawing(); });
    builder.addOutput({"importPicture", phrase("Import Site Pi&cture…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I},
                      [&imports] { imports.importPicture(); });
    builder.addOutput({"exportDrawing", phrase("Export &DXF Drawing…")},
                      [&window] { window.exports().exportDrawing(); });
    builder.use(builder.addSubmenu(menu, phrase("Export Res&ults")));
    builder.addOutput(
        {"exportPicture", phrase("&Picture of This View…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P}, [&window] {
            window.exports().exportPicture(window.picture(),
                                           window.views().currentIndex() <= static_cast<int>(View::Relief));
        });
    builder.addOutput({"exportProfileChart", phrase("Picture of the Pro&file…")},
                      [&window] { window.exports().exportPicture(window.showProfile(), true); });
    builder.menu().addSeparator();
    for (const Named<ResultExport>& name : resultExportNames)
        builder.addOutput(
            {"export." + qt(name.key), fromMarked(exportTitles.at(static_cast<std::size_t>(name.value)))},
            [&window, what = name.value] { window.exports().exportData(what); });
    builder.addOutput({"exportHotZone", phrase("&Hot Zone for a Map…")},
                      [&window] { window.exports().exportHotZone(); });
    builder.use(menu);
    menu.addSeparator();
    builder.addOutput({"report", phrase("&Export Report as PDF…"), Qt::CTRL | Qt::Key_R, Command::Icon},
                      [&reports] { reports.exportPdf(); });
    builder.addOutput({"editableReport", phrase("Export Edita&ble Report…")},
                      [&reports] { reports.exportEditable(); });
    builder.addOutput({"bill", phrase("Export Bill of &Materials…")}, [&reports] { reports.exportBill(); });
    builder.use(builder.addSubmenu(menu, phrase("Export Construction S&heet")));
    for (const Named<SheetSize>& size : sheetSizeNames)
        builder.addOutput({"sheet." + qt(size.key), phrase("On {}…", fromMarked(size.title))},
                          [&reports, &size] { reports.exportSheet(size.value); });
    builder.use(menu);
    builder.addOutput({"print", phrase("&Print Report…"), QKeySequence::Print, Command::Icon},
                      [&reports] { reports.print(); });
    menu.addSeparator();
    builder.add({"quit", phrase("&Quit"), Qt::CTRL | Qt::Key_Q}, [&window] { window.close(); });
    builder.toolbar().addSeparator();
}

void addStudyMenu(MenuBuilder& builder) {
    LiveStudy& live = builder.window().live();
    builder.startMenu(phrase("&Study"));
    builder.add({"solve", phrase("&Solve"), Qt::Key_F5}, [&live] { live.solve(); });
    builder.add({"cancel", phrase("&Cancel Solve"), Qt::SHIFT | Qt::Key_F5}, [&live] { live.cancel(); });
    builder.menu().addSeparator();
    const auto addAssistance = [&builder](Assistance page, const Command& command) {
        builder.addOutput(command, [&window = builder.window(), page] { window.assist(page); });
    };
    addAssistance(Assistance::Remedies, {"findRemedies", phrase("Find &Remedies"), Qt::Key_F6});
    addAssistance(Assistance::Optimise, {"optimise", phrase("&Optimise"), Qt::Key_F7});
    addAssistance(Assistance::Confidence, {"howSure", phrase("Sens&itivity"), Qt::SHIFT | Qt::Key_F6});
    addAssistance(Assistance::Sweep, {"sweep", phrase("S&weep"), Qt::SHIFT | Qt::Key_F7});
    builder.menu().addSeparator();
    auto* levels = new QActionGroup(&builder.window());
    for (const AccuracyLevel& level : accuracyLevels) {

        builder
            .addOption(
                *levels,
                {qt(level.name), fromMarked(accuracyTitles.at(static_cast<std::size_t>(level.accuracy)))},
                [&live, &level] { live.setAccuracy(level.accuracy); })
            ->setChecked(live.accuracy() == level.accuracy);
    }
}

} // namespace

void addMenusAndToolbar(MainWindow& window, QToolBar& palette) {
    MenuBuilder builder(window);
    builder.use(*window.addToolBar(say("Tools")));
    addFileMenu(builder);
    addEditingMenus(builder, palette);
    addViewMenu(builder);
    addStudyMenu(builder);
    builder.startMenu(phrase("&Help"));
    builder.add({"manual", phrase("&Manual"), Qt::Key_F1}, [&window] { window.showManual(); });
    builder.add({"tutorial", phrase("&Tutorial")}, [&window] { window.showManual("tutorial"); });
    builder.add({"keys", phrase("&Keys")}, [&window] { window.showManual("workbench#keys"); });
    builder.menu().addSeparator();
    builder.add({"about", phrase("&About Earthmat")}, [&window] {
        QMessageBox::about(&window, say("About Earthmat"),
                           say("Earthmat {}\nSubstation earthing design.\n\nFree software under the GNU "
                               "General Public License, version 3 or later, without any warranty.",
                               programVersion()));
    });
}

} // namespace earthmat
