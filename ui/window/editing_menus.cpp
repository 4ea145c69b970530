#include "ui/window/editing_menus.hpp"

#include "core/assessment/loose_metal.hpp"
#include "core/editing/bonding.hpp"
#include "core/editing/reshape.hpp"
#include "core/wording/message.hpp"
#include "ui/editor/clipboard.hpp"
#include "ui/editor/plan_view.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/window/main_window.hpp"

#include <QActionGroup>
#include <QMenu>
#include <QToolBar>

namespace earthmat {

namespace {

class EditingMenus {
public:
    explicit EditingMenus(MenuBuilder& builder)
        : builder_(builder), document_(builder.window().document()), plan_(builder.window().plan()),
          tools_(new QActionGroup(&builder.window())) {
        tools_->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    }

    void addEditMenu() {
        Document& document = document_;
        PlanView& plan = plan_;
        builder_.startMenu(phrase("&Edit"));
        builder_.place(document.history().createUndoAction(&builder_.window(), say("&Undo")),
                       {"undo", phrase("Undo"), QKeySequence::Undo, Command::Icon});
        builder_
            .place(document.history().createRedoAction(&builder_.window(), say("&Redo")),
                   {"redo", phrase("Redo"), Qt::CTRL | Qt::Key_Y, Command::Icon})
            ->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
        builder_.menu().addSeparator();
        const auto copy = [&document] { copyToClipboard(document.design(), document.selection()); };
        addForSelection({"cut", phrase("Cu&t"), QKeySequence::Cut}, [copy, &document, &plan] {
            copy();
            plan.command(say("Cut"), [&](Design& design) { removeObjects(design, document.selection()); });
        });
        addForSelection({"copy", phrase("&Copy"), QKeySequence::Copy}, copy);
        addTool(ToolKind::Paste, Command::MenuOnly);
        QAction* remove = builder_.add({"delete", phrase("&Delete"), Qt::Key_Delete, Command::Icon},
                                       [&plan] { plan.deleteChosen(); });
        const auto enable = [remove, &document, &plan] {
            remove->setEnabled(!document.selection().empty() || plan.faults().picked());
        };
        QObject::connect(&document, &Document::selectionChanged, remove, enable);
        QObject::connect(&plan.faults(), &FaultLayer::changed, remove, enable);
        enable();
        builder_.menu().addSeparator();
        builder_.add({"selectAll", phrase("Select &All"), QKeySequence::SelectAll}, [&] {
            plan.setTool(ToolKind::Select);
            document.select(allIds(document.design()));
        });
        builder_.toolbar().addSeparator();
    }

    void addDrawMenu(QToolBar& palette) {
        QToolBar& top = builder_.toolbar();
        builder_.startMenu(phrase("&Draw"));
        builder_.use(palette);
        for (const ToolName& tool : toolNames) {
            if (tool.kind >= ToolKind::Measure)
                break;
            if (std::set{ToolKind::Grid, ToolKind::Rod, ToolKind::Fence, ToolKind::Probe, ToolKind::Fault}
                    .contains(tool.kind)) {
                builder_.menu().addSeparator();
                palette.addSeparator();
            }
            if (tool.kind >= ToolKind::Equipment && tool.kind <= ToolKind::PileRows) {
                if (tool.kind == ToolKind::Equipment)
                    addPlantMenu();
                continue;
            }
            const bool uncommon =
                std::set{ToolKind::Bond,         ToolKind::Pipe,        ToolKind::Well,       ToolKind::Panel,
                         ToolKind::ControlCable, ToolKind::SiteNeutral, ToolKind::ThirdParty, ToolKind::Route}
                    .contains(tool.kind);
            QAction* action = addTool(tool.kind, uncommon ? Command::MenuWithIcon : Command::Icon);
            if (tool.kind == ToolKind::SiteNeutral)
                showOnlyWithNeutralCurrent(action);
        }
        builder_.use(top);
        addTool(ToolKind::Measure);
        top.addSeparator();
    }

    void addModifyMenu() {
        builder_.startMenu(phrase("&Modify"));
        for (const ToolName& tool : toolNames)
            if (tool.kind >= ToolKind::Move && tool.kind <= ToolKind::Trim)
                addTool(tool.kind);
        addForSelection({"explode", phrase("E&xplode"), Qt::SHIFT | Qt::Key_X, Command::Icon,
                         phrase("Break the selected grids, rings and polylines into separate conductors.")},
                        [&document = document_, &plan = plan_] {
                            plan.command(say("Explode"), [&](Design& design) {
                                explodeObjects(design, document.selection());
                            });
                        });
        builder_.toolbar().addSeparator();
        addBondingCommands();

        ToolOptions& options = builder_.window().toolOptions();
        builder_.menu().addSeparator();
        builder_
            .addSwitch({"ortho", phrase("Ortho&gonal Lock"), Qt::Key_F8, Command::Icon,
                        phrase("Keep lines and moves parallel to the axes. Hold Shift for the opposite.")},
                       options.ortho, [&options](bool on) { options.ortho = on; })
            ->setIconVisibleInMenu(false);
        builder_
            .addSwitch({"snap", phrase("&Snap"), Qt::Key_F3, Command::Icon,
                        phrase("Snap to nearby points. Hold Ctrl to turn it off.")},
                       options.snapping, [&options](bool on) { options.snapping = on; })
            ->setIconVisibleInMenu(false);
        builder_.use(builder_.addSubmenu(builder_.menu(), phrase("S&nap To")));
        for (const Named<SnapKind>& name : snapNames)
            builder_.addSwitch({"snap." + qt(name.key), fromMarked(name.title)}, true,
                               [&options, kind = name.value](bool on) {
                                   options.snapsOff.erase(kind);
                                   if (!on)
                                       options.snapsOff.insert(kind);
                               });
        builder_.toolbar().addSeparator();
    }

private:
    QAction* addTool(ToolKind kind, Command::Place place = Command::Icon) {
        const ToolName& tool = nameOf(kind);
        QAction* action = builder_.addOption(
            *tools_,
            {tool.name, fromMarked(tool.text), QKeySequence(tool.shortcut), place, fromMarked(tool.help)},
            [&plan = plan_, kind] {
                plan.setFocus();
                plan.setTool(kind);
            });
        action->setCheckable(place != Command::MenuOnly);
        action->setChecked(plan_.toolKind() == kind);
        QObject::connect(&plan_, &PlanView::toolChanged, action,
                         [action, &plan = plan_, kind] { action->setChecked(plan.toolKind() == kind); });
        return action;
    }

    void addPlantMenu() {
        QMenu& draw = builder_.menu();
        builder_.use(builder_.addSubmenu(draw, phrase("E&quipment and Foundations")));
        for (const ToolName& tool : toolNames)
            if (tool.kind >= ToolKind::Equipment && tool.kind <= ToolKind::PileRows) {
                if (tool.kind == ToolKind::Slab)
                    builder_.menu().addSeparator();
                addTool(tool.kind, tool.kind == ToolKind::Equipment ? Command::Icon : Command::MenuWithIcon);
            }
        builder_.use(draw);
    }

    void showOnlyWithNeutralCurrent(QAction* action) {
        action->setVisible(false);
        QObject::connect(&document_, &Document::designChanged, action, [action, &document = document_] {
            action->setVisible(std::ranges::any_of(document.design().faults, &Fault::hasSiteNeutral));
        });
    }

    void addBondingCommands() {
        builder_.menu().addSeparator();
        builder_.add(
            {"declareBonded",
             phrase("Declare Unconnected Parts &Bonded"),
             {},
             Command::MenuOnly,
             phrase("State that the selected unconnected parts, or all of them if none is selected, are "
                    "bonded by connections that are not drawn. A pass is then conditional on that.")},
            [&document = document_, &plan = plan_] {
                plan.command(say("Declare Bonded"),
                             [&](Design& design) { declareBonded(design, document.selection()); });
            });
        QAction* withdraw = builder_.add(
            {"withdrawBonded",
             phrase("&Withdraw Bonding Declaration"),
             {},
             Command::MenuOnly,
             phrase("Treat all parts that are not joined in the drawing as unconnected again.")},
            [&plan = plan_] {
                plan.command(say("Withdraw Declaration"), [](Design& design) { design.bonded.clear(); });
            });
        withdraw->setEnabled(false);
        QObject::connect(&document_, &Document::designChanged, withdraw, [withdraw, &document = document_] {
            withdraw->setEnabled(!document.design().bonded.empty());
        });
    }

    void addForSelection(const Command& command, std::function<void()> run) {
        QAction* action = builder_.add(command, std::move(run));
        action->setEnabled(false);
        QObject::connect(&document_, &Document::selectionChanged, action, [action, &document = document_] {
            action->setEnabled(!document.selection().empty());
        });
    }

    MenuBuilder& builder_;
    Document& document_;
    PlanView& plan_;
    QActionGroup* tools_;
};

void addVertexCommands(QMenu& menu, MainWindow& window, Vec2 place) {
    const Design& design = window.document().design();
    const ObjectId id = *window.document().selection().begin();
    const double reach = pickPixels / window.plan().view().pixelsPerMetre;
    const Path path = pathOf(design, id);
    if (path.empty() || !hasFreeVertices(shapesOf(objectsOf(design, {id})).front().kind) ||
        distance(nearestOn(path, place).at, place) > reach)
        return;
    const bool atVertex =
        std::ranges::any_of(path, [&](Vec2 vertex) { return distance(vertex, place) <= reach; });
    const QString label = atVertex ? say("Remove &Vertex") : say("Add &Vertex");
    const QString name = QString(label).remove('&');
    menu.addAction(label, &window, [&window, name, atVertex, id, place] {
        window.plan().command(
            name, [&](Design& changed) { (atVertex ? removeVertex : insertVertex)(changed, id, place); });
    });
    menu.addSeparator();
}

void showContextMenu(MainWindow& window, QPoint onScreen, Vec2 place) {
    auto* menu = new QMenu(&window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const bool selecting = window.plan().toolKind() == ToolKind::Select;
    const std::size_t selected = selecting ? window.document().selection().size() : 0;
    if (selected == 1)
        addVertexCommands(*menu, window, place);
    const QStringList names =
        selected > 0 ? QStringList{"cut",    "copy",   "paste", "delete",  "-", "move",         "duplicate",
                                   "rotate", "mirror", "array", "explode", "-", "zoomSelection"}
        : window.plan().faults().picked() ? QStringList{"delete", "-", "undo", "redo"}
        : selecting ? QStringList{"undo", "redo", "-", "paste", "selectAll", "-", "measure", "fit"}
                    : QStringList{"select", "undo", "-", "ortho", "snap", "-", "fit"};
    for (const QString& name : names)
        if (name == "-")
            menu->addSeparator();
        else
            menu->addAction(window.findChild<QAction*>(name));
    menu->popup(onScreen);
}

} // namespace

void addEditingMenus(MenuBuilder& builder, QToolBar& palette) {
    EditingMenus menus(builder);
    menus.addEditMenu();
    menus.addDrawMenu(palette);
    menus.addModifyMenu();
    MainWindow& window = builder.window();
    QObject::connect(&window.plan(), &PlanView::menuWanted, &window,
                     [&window](QPoint onScreen, Vec2 place) { showContextMenu(window, onScreen, place); });
}

} // namespace earthmat
