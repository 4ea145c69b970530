#include "ui/window/menus.hpp"

#include "core/base/text.hpp"
#include "ui/editor/plan_view.hpp"
#include "ui/paint/qt_text.hpp"

#include "ui/window/icons.hpp"
#include "ui/window/main_window.hpp"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

namespace earthmat {

namespace {

struct Command {
    /// The action's object name, and its icon's if it is on the toolbar.
    QString name;
    QString text;
    QKeySequence shortcut;
    enum Place { MenuOnly, Icon, IconAndText } place = MenuOnly;
};

class MenuBuilder {
public:
    explicit MenuBuilder(MainWindow& window) : window_(window), toolbar_(*window.addToolBar("Tools")) {
        toolbar_.setMovable(false);
        toolbar_.setIconSize({20, 20});
        toolbar_.toggleViewAction()->setVisible(false);
    }

    void build() {
        addFileMenu();
        addEditMenu();
        addDrawMenu();
        addViewMenu();
        addStudyMenu();
        startMenu("&Help");
        add({"about", "&About Earthmat"}, [&window = window_] {
            QMessageBox::about(&window, "About Earthmat",
                               "Earthmat " + qt(programVersion()) +
                                   "\nSubstation earthing design.\n\n"
                                   "Free software under the GNU General Public License, version 3 or later, "
                                   "without any warranty.");
        });
    }

private:
    void startMenu(const QString& title) { menu_ = window_.menuBar()->addMenu(title); }

    QAction* place(QAction* action, const Command& command) {
        action->setObjectName(command.name);
        action->setShortcut(command.shortcut);
        menu_->addAction(action);
        if (command.place == Command::MenuOnly)
            return action;
        const QString label = QString(command.text).remove('&').remove("…");
        action->setIcon(icon(command.name));
        action->setIconVisibleInMenu(false);
        action->setToolTip(label + " (" + command.shortcut.toString(QKeySequence::NativeText) + ")");
        toolbar_.addAction(action);
        if (command.place == Command::IconAndText)
            qobject_cast<QToolButton*>(toolbar_.widgetForAction(action))
                ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        return action;
    }

    QAction* add(const Command& command, std::function<void()> run) {
        auto* action = new QAction(command.text, &window_);
        QObject::connect(action, &QAction::triggered, &window_, std::move(run));
        return place(action, command);
    }

    /// A command that writes the design out. It runs only once the design is as the user sees it.
    void addOutput(const Command& command, std::function<void()> run) {
        add(command, [&window = window_, run = std::move(run)] {
            if (window.commitPendingEdit())
                run();
        });
    }

    QAction* addOption(QActionGroup& group, const Command& command, std::function<void()> run) {
        QAction* action = group.addAction(add(command, std::move(run)));
        action->setCheckable(true);
        return action;
    }

    void addFileMenu() {
        FileCommands& files = window_.files();
        ReportCommands& reports = window_.reports();
        startMenu("&File");
        add({"new", "&New", QKeySequence::New, Command::Icon}, [&files] { files.startNew(); });
        add({"open", "&Open…", QKeySequence::Open, Command::Icon}, [&files] { files.open(); });
        QMenu* recent = menu_->addMenu("Open &Recent");
        QObject::connect(recent, &QMenu::aboutToShow, recent,
                         [&files, recent] { files.fillRecentMenu(*recent); });
        files.fillExamplesMenu(*menu_->addMenu("Open E&xample"));
        menu_->addSeparator();
        addOutput({"save", "&Save", QKeySequence::Save, Command::Icon}, [&files] { files.save(); });
        addOutput({"saveAs", "Save &As…", Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [&files] { files.saveAs(); });
        menu_->addSeparator();
        add({"importDrawing", "&Import DXF Drawing…", Qt::CTRL | Qt::Key_I},
            [&files] { files.importDrawing(); });
        addOutput({"exportDrawing", "Export &DXF Drawing…"}, [&files] { files.exportDrawing(); });
        menu_->addSeparator();
        addOutput({"report", "&Export Report as PDF…", Qt::CTRL | Qt::Key_R, Command::Icon},
                  [&reports] { reports.exportPdf(); });
        addOutput({"print", "&Print Report…", QKeySequence::Print, Command::Icon},
                  [&reports] { reports.print(); });
        menu_->addSeparator();
        add({"quit", "&Quit", Qt::CTRL | Qt::Key_Q}, [&window = window_] { window.close(); });
        toolbar_.addSeparator();
    }

    void addEditMenu() {
        Document& document = window_.document();
        PlanView& plan = window_.plan();
        startMenu("&Edit");
        place(document.history().createUndoAction(&window_, "&Undo"),
              {"undo", "Undo", QKeySequence::Undo, Command::Icon});
        place(document.history().createRedoAction(&window_, "&Redo"),
              {"redo", "Redo", Qt::CTRL | Qt::Key_Y, Command::Icon})
            ->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
        menu_->addSeparator();
        add({"selectAll", "Select &All", QKeySequence::SelectAll}, [&document, &plan] {
            plan.setTool(ToolKind::Select);
            document.select(allIds(document.design()));
        });
        QAction* remove =
            add({"delete", "&Delete", Qt::Key_Delete, Command::Icon}, [&plan] { plan.deleteSelection(); });
        remove->setEnabled(false);
        QObject::connect(&document, &Document::selectionChanged, remove,
                         [remove, &document] { remove->setEnabled(!document.selection().empty()); });
        toolbar_.addSeparator();
    }

    void addDrawMenu() {
        PlanView& plan = window_.plan();
        startMenu("&Draw");
        auto* tools = new QActionGroup(&window_);
        const auto addTool = [&](ToolKind kind, const char* name, const char* text, Qt::Key key) {
            QAction* action = addOption(*tools, {name, text, key, Command::IconAndText}, [&plan, kind] {
                plan.setFocus();
                plan.setTool(kind);
            });
            action->setChecked(plan.toolKind() == kind);
            QObject::connect(&plan, &PlanView::toolChanged, action,
                             [action, &plan, kind] { action->setChecked(plan.toolKind() == kind); });
        };
        addTool(ToolKind::Select, "select", "&Select", Qt::Key_V);
        addTool(ToolKind::Grid, "grid", "&Grid", Qt::Key_G);
        addTool(ToolKind::Conductor, "conductor", "&Conductor", Qt::Key_C);
        addTool(ToolKind::Rod, "rod", "&Rod", Qt::Key_R);
        toolbar_.addSeparator();
    }

    void addViewMenu() {
        PlanView& plan = window_.plan();
        startMenu("&View");
        auto* maps = new QActionGroup(&window_);
        const auto addMap = [&](std::optional<MapQuantity> quantity, const Command& command) {
            ResultLayer& results = plan.results();
            QAction* action =
                addOption(*maps, command, [&results, quantity] { results.setQuantity(quantity); });
            action->setChecked(results.quantity() == quantity);
            QObject::connect(&results, &ResultLayer::changed, action, [action, &results, quantity] {
                action->setChecked(results.quantity() == quantity);
            });
        };
        addMap(MapQuantity::Touch, {"touch", "&Touch Map", Qt::Key_T, Command::IconAndText});
        addMap(MapQuantity::Step, {"step", "&Step Map", Qt::Key_S, Command::IconAndText});
        addMap(std::nullopt, {"noMap", "&No Map", Qt::Key_N});
        menu_->addSeparator();
        toolbar_.addSeparator();
        add({"fit", "Zoom to &Fit", Qt::Key_F, Command::Icon}, [&plan] { plan.zoomToFit(); });
        add({"zoomIn", "Zoom &In"}, [&plan] {
            plan.zoomBy(1.5);
        })->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
        add({"zoomOut", "Zoom &Out", Qt::Key_Minus}, [&plan] { plan.zoomBy(1 / 1.5); });
    }

    void addStudyMenu() {
        LiveStudy& live = window_.live();
        startMenu("&Study");
        add({"solve", "&Solve", Qt::Key_F5}, [&live] { live.solve(); });
        add({"cancel", "&Cancel Solve", Qt::SHIFT | Qt::Key_F5}, [&live] { live.cancel(); });
        menu_->addSeparator();
        auto* levels = new QActionGroup(&window_);
        for (const AccuracyLevel& level : accuracyLevels) {
            const QString name = qt(level.name);
            addOption(*levels, {name, "&" + name.left(1).toUpper() + name.mid(1) + " Accuracy"},
                      [&live, &level] { live.setAccuracy(level.accuracy); })
                ->setChecked(live.accuracy() == level.accuracy);
        }
    }

    MainWindow& window_;
    QToolBar& toolbar_;
    QMenu* menu_ = nullptr;
};

} // namespace

void addMenusAndToolbar(MainWindow& window) {
    MenuBuilder(window).build();
}

} // namespace earthmat
