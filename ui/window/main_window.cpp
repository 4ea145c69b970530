#include "ui/window/main_window.hpp"

#include "core/records/risks.hpp"
#include "core/standards/rules.hpp"
#include "core/wording/message.hpp"
#include "ui/assistant/assistant_panel.hpp"
#include "ui/charts/plot.hpp"
#include "ui/document/drawing_defaults.hpp"
#include "ui/network/network_view.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/checks_table.hpp"
#include "ui/panels/field.hpp"
#include "ui/panels/icons.hpp"
#include "ui/panels/metal_table_view.hpp"
#include "ui/panels/verdict_strip.hpp"
#include "ui/records/risk_view.hpp"
#include "ui/records/tests_view.hpp"
#include "ui/results/compare_view.hpp"
#include "ui/results/limits_panel.hpp"
#include "ui/results/profile_panel.hpp"
#include "ui/results/result_tables.hpp"
#include "ui/soil/soil_view.hpp"
#include "ui/view3d/relief_view.hpp"
#include "ui/welcome/start_page.hpp"
#include "ui/window/dialogs.hpp"
#include "ui/window/disk_notice.hpp"
#include "ui/window/export_commands.hpp"
#include "ui/window/inspector.hpp"
#include "ui/window/keyboard_handover.hpp"
#include "ui/window/menus.hpp"
#include "ui/window/report_preview.hpp"
#include "ui/window/status_line.hpp"

#include <QCloseEvent>
#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QPointer>
#include <QScreen>
#include <QSplitter>
#include <QTabWidget>
#include <QToolBar>
#include <QVBoxLayout>

namespace earthmat {

namespace {

/// Only the pane at `growing` takes up extra room.
QSplitter* split(Qt::Orientation orientation, const std::vector<std::pair<QWidget*, int>>& panes,
                 int growing) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto& [widget, size] : panes) {
        splitter->addWidget(widget);
        sizes << size;
    }
    splitter->setStretchFactor(growing, 1);
    splitter->setSizes(sizes);
    return splitter;
}

/// Empty for the plan, whose tools give their own prompts.
Message hintFor(View view) {
    switch (view) {
    case View::Plan:
        break;
    case View::Relief:
        return phrase("Drag to turn the view, right-drag to pan, and use the wheel to zoom.");
    case View::Soil:
        return phrase("Click a reading to leave it out. Drag a layer, or select a value's box to lock it, "
                      "and fit again.");
    case View::Compare:
        return phrase("The map shows how this design differs from the chosen alternative.");
    case View::Report:
        return phrase("Hold Ctrl and use the wheel to zoom. Print or export the report from the File menu.");
    case View::Risk:
        return phrase("Choose a hazard to edit it.");
    case View::Tests:
        return phrase("Choose a test to edit it.");
    case View::Network:
        return phrase(
            "Drag from a site to draw a line. Double-click a name, an impedance or a length to change it.");
    }
    return {};
}

QString askForSheet(QWidget* window, const QString& title) {
    return QFileDialog::getOpenFileName(
        window, title, lastFolder().path(),
        fileFilter(say("Field sheets"),
                   "*.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.xls *.ods *.CSV *.TXT *.XLSX *.XLS *.ODS") +
            ";;" + fileFilter(say("All files"), "*"));
}

} // namespace

MainWindow::MainWindow()
    : plan_(new PlanView(document_, defaults_, toolOptions_, live_)), soil_(new SoilView(document_)),
      relief_(new ReliefView(live_)), compare_(new CompareView(document_, live_)),
      profile_(new ProfilePanel(document_, live_)), preview_(new ReportPreview(document_, live_)),
      assistant_(new AssistantPanel(document_)), risks_(new RiskView(live_, hazardCursor_)),
      tests_(new TestsView(document_, live_, testCursor_)),
      network_(new NetworkView(document_, live_, networkCursor_, faultCursor_)), views_(new QStackedWidget),
      exports_(std::make_unique<ExportCommands>(document_, live_, this)), start_(new StartPage),
      pages_(new QStackedWidget) {
    defaults_.replace({drawingDefaults()}, {});
    followDisplay();
    auto* navigator = new Navigator(document_);
    auto* status = new StatusLine(document_, *plan_, live_);
    inspector_ = new Inspector(*this, defaults_, *navigator);
    const int line = fontMetrics().height();
    inspector_->setMinimumWidth(18 * line);

    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(new VerdictStrip(live_));
    column->addWidget(new DiskNotice(document_, files_));
    auto* palette = new QToolBar(say("Drawing Tools"));
    palette->setOrientation(Qt::Vertical);
    auto* workArea = new QWidget;
    auto* row = new QHBoxLayout(workArea);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(palette);
    row->addWidget(split(Qt::Vertical, {{plan_, 400}, {makeTables(*status), 11 * line}}, 0), 1);
    views_->addWidget(workArea);
    views_->addWidget(relief_);
    views_->addWidget(soil_);
    views_->addWidget(compare_);
    views_->addWidget(preview_);
    views_->addWidget(risks_);
    views_->addWidget(tests_);
    views_->addWidget(network_);
    column->addWidget(
        split(Qt::Horizontal, {{navigator, 12 * line}, {views_, 400}, {inspector_, 20 * line}}, 1), 1);
    pages_->addWidget(centre);
    pages_->addWidget(start_);
    setCentralWidget(pages_);
    setStatusBar(status);
    addMenusAndToolbar(*this, *palette);

    connect(&document_, &Document::designChanged, this, &MainWindow::followDisplay);
    connect(&document_, &Document::replaced, this,
            [this] { std::ignore = defaults_.edit({}, forgetProject); });
    new KeyboardHandover(*plan_);
    plan_->setReadiness([this] {
        auto* field = dynamic_cast<Field*>(focusWidget());
        return field == nullptr || field->commitTyped();
    });
    connect(&imports_, &ImportCommands::drawingImported, plan_,
            [this](bool withMetal) { withMetal ? plan_->zoomToFit() : plan_->zoomToBackgrounds(); });
    connectViews(*navigator, *status);
    connectRecords(*status);
    connectNetwork(*navigator, *status);
    connectStartPage();
    connect(&files_.autosave(), &Autosave::failed, status,
            [status](const QString& cause) { status->announce(say("Autosave failed. {}", cause)); });
    connect(&reports_, &ReportCommands::announced, status, &StatusLine::announce);
    connect(&document_, &Document::fileStateChanged, this, &MainWindow::showFileState);
    showFileState();
    setWindowIcon(icon("earthmat"));
    resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    plan_->setFocus();
}

// The panels refer to members of this class, which would otherwise be destroyed before them.
MainWindow::~MainWindow() {
    assistant_->disconnect();
    delete statusBar();
    delete takeCentralWidget();
}

void MainWindow::connectViews(Navigator& navigator, StatusLine& status) {
    connect(plan_, &PlanView::toolChanged, this, [this] {
        if (plan_->toolKind() != ToolKind::Select)
            showView(View::Plan);
    });
    connect(&document_, &Document::selectionChanged, this, [this] {
        if (!document_.selection().empty() && views_->currentWidget() != compare_)
            showView(View::Plan);
    });
    connect(&navigator, &Navigator::pageChosen, this, [this](Page page) {
        if (page == Page::Layout || page == Page::Backgrounds)
            showView(View::Plan);
        if (page == Page::Report)
            showView(View::Report);
        if (page == Page::Risk || page == Page::Tests)
            showView(page == Page::Risk ? View::Risk : View::Tests);
        if (page == Page::Assistant) {
            showView(View::Plan);
            tables_->setCurrentWidget(assistant_);
        }
    });
    connect(assistant_, &AssistantPanel::previewed, plan_, &PlanView::preview);
    connect(plan_, &PlanView::tried, &live_, &LiveStudy::tryOut);
    // Or moving it might let another fault govern, and take its mark away.
    connect(&plan_->faults(), &FaultLayer::taken, this, [this](std::size_t fault) {
        if (document_.design().faults.size() > 1 && live_.chosenFault() != fault)
            live_.chooseFault(fault);
        faultCursor_.moveTo(fault);
    });
    connect(soil_, &SoilView::sheetWanted, this, &MainWindow::importReadings);
    connect(soil_, &SoilView::announced, &status, &StatusLine::announce);
    connect(soil_, &SoilView::failed, this,
            [this](const QString& what, const QString& cause) { showError(this, what, cause); });
    connect(compare_, &CompareView::announced, &status, &StatusLine::announce);
    connect(exports_.get(), &ExportCommands::announced, &status, &StatusLine::announce);
    connect(&relief_->canvas(), &ReliefCanvas::hovered, &status, &StatusLine::pointAt);
    connect(profile_, &ProfilePanel::lineChosen, this, [this] { showProfile(); });
    connect(profile_, &ProfilePanel::cursorMoved, &plan_->results(), &ResultLayer::setCursor);
    connect(plan_, &PlanView::hovered, this, [this](std::optional<Vec2> place) {
        profile_->pointAt(place, 2 * pickPixels / plan_->view().pixelsPerMetre);
    });
    connect(views_, &QStackedWidget::currentChanged, &status,
            [&status](int view) { status.setHint(hintFor(static_cast<View>(view))); });
}

void MainWindow::connectRecords(StatusLine& status) {
    for (const auto& [cursor, tool, view] : {std::tuple(&hazardCursor_, ToolKind::Hazard, View::Risk),
                                             {&testCursor_, ToolKind::LeadRoute, View::Tests}})
        connect(cursor, &RecordCursor::added, this, [this, adding = tool, shown = view] {
            // Later, since the tool is still at work.
            if (plan_->toolKind() == adding)
                QTimer::singleShot(0, this, [this, shown] { showView(shown); });
        });
    connect(&tests_->readings(), &SpreadsheetView::announced, &status, &StatusLine::announce);
    connect(&tests_->readings(), &SpreadsheetView::refused, this,
            [this](const QString& cause) { showError(this, say("No readings were added."), cause); });
}

QWidget& MainWindow::picture() {
    const std::array<QWidget*, 8> pictures{plan_,
                                           &relief_->canvas(),
                                           &soil_->charts(),
                                           &compare_->picture(),
                                           preview_->viewport(),
                                           &risks_->picture(),
                                           &tests_->picture(),
                                           &network_->picture()};
    return *pictures.at(views_->currentIndex());
}

QWidget& MainWindow::showProfile() {
    showView(View::Plan);
    tables_->setCurrentWidget(profile_);
    return profile_->chart();
}

void MainWindow::assist(Assistance page) {
    showView(View::Plan);
    tables_->setCurrentWidget(assistant_);
    inspector_->showPage(Page::Assistant);
    assistant_->offer(page);
}

int MainWindow::addTab(QWidget* page, const Message& title) {
    const int index = tables_->addTab(page, QString());
    document_.keepWorded(page, [this, index, title] { tables_->setTabText(index, say(title)); });
    return index;
}

QWidget* MainWindow::makeTables(StatusLine& status) {
    auto* tabs = tables_ = new QTabWidget;
    tabs->setObjectName("tables");
    tabs->setDocumentMode(true);
    auto* checks = new ChecksTable(live_);
    addTab(checks, phrase("Checks"));
    connect(checks, &ChecksTable::checkChosen, plan_, &PlanView::goTo);
    connect(checks, &ChecksTable::hazardWanted, this, [this](const Check& check) {
        plan_->command(say("Add Hazard"), [&](Design& design) { design.risks.push_back(hazardFor(check)); });
        showView(View::Risk);
    });
    addFaultsTab(status);
    const int equipment = addTab(makeEquipmentTable(live_, document_), phrase("Equipment"));
    addTab(assistant_, phrase("Assistant"));
    for (const Named<StockUse>& use : stockUseNames) {
        auto* table = new MetalTableView(document_, defaults_, use.value);
        tabs->setTabToolTip(
            addTab(table, fromMarked(use.title)),
            say("Type in the table, or paste from a spreadsheet. Paste into the last row to add rows."));
        connect(table, &MetalTableView::announced, &status, &StatusLine::announce);
        connect(table, &MetalTableView::refused, this,
                [this](const QString& cause) { showError(this, say("Nothing was pasted."), cause); });
    }
    addTab(profile_, phrase("Profile"));
    auto* limits = new LimitsPanel(live_);
    addTab(limits, phrase("Limits"));
    addTab(makeCurrentTable(live_), phrase("Current"));
    const int formulas = tabs->addTab(makeFormulasTable(live_), QString());
    const int route = addTab(makeRouteTable(live_), phrase("Design flow"));
    const auto followDesign = [this, tabs, formulas, route, equipment] {
        const Design& design = document_.design();
        tabs->setTabVisible(equipment, !design.equipment.empty());
        tabs->setTabText(formulas, say(rulesOf(design).formulasTitle()));
        tabs->setTabVisible(route, design.criteria && rulesOf(design).has(Provision::DesignFlow));
    };
    connect(&document_, &Document::designChanged, this, followDesign);
    followDesign();
    // A chart needs more height than a table does.
    connect(tabs, &QTabWidget::currentChanged, this, [this, tabs, limits] {
        const int wanted = 17 * fontMetrics().height();
        if (auto* splitter = qobject_cast<QSplitter*>(tabs->parentWidget());
            QList<QWidget*>{profile_, limits, assistant_}.contains(tabs->currentWidget()) &&
            tabs->height() < wanted)
            splitter->setSizes({splitter->height() - wanted, wanted});
    });
    return tabs;
}

void MainWindow::showView(View view) {
    leaveStartPage();
    if (views_->currentIndex() == static_cast<int>(view))
        return;
    if (view != View::Plan) { // Nothing stays selected out of sight, where Delete would take it.
        plan_->setTool(ToolKind::Select);
        document_.select({});
    }
    const std::map<View, Page> forms{{View::Soil, Page::Soil},
                                     {View::Report, Page::Report},
                                     {View::Risk, Page::Risk},
                                     {View::Tests, Page::Tests},
                                     {View::Network, Page::Network}};
    if (forms.contains(view))
        inspector_->showPage(forms.at(view));
    views_->setCurrentIndex(static_cast<int>(view));
    if (view == View::Plan)
        plan_->setFocus();
    else
        views_->currentWidget()->setFocus();
}

void MainWindow::importTest() {
    if (const QString path = askForSheet(this, say("Import Test Readings")); !path.isEmpty()) {
        showView(View::Tests);
        tests_->readings().importSheet(path);
    }
}

void MainWindow::importReadings() {
    const QString path = askForSheet(this, say("Import Soil Readings"));
    if (path.isEmpty())
        return;
    showView(View::Soil);
    soil_->importSheet(path);
}

void MainWindow::followDisplay() {
    const Design& design = document_.design();
    const Design& defaults = defaults_.design();
    if (design.display.units != defaults.display.units || design.catalogue != defaults.catalogue ||
        design.display.terminology != defaults.display.terminology)
        std::ignore = defaults_.edit({}, [&](Design& changed) {
            changed = defaultsFor(design, defaults);
            changed.display.terminology = design.display.terminology;
        });
}

bool MainWindow::commitPendingEdit() {
    // A cell of a table and a box of text commit as they lose the focus.
    if (const QPointer<QWidget> cell = focusWidget();
        cell != nullptr && (cell->inherits("QExpandingLineEdit") || cell->inherits("QPlainTextEdit"))) {
        cell->parentWidget()->setFocus();
        // Or the rest of the sentence would be taken for shortcuts.
        if (cell != nullptr && cell->inherits("QPlainTextEdit"))
            cell->setFocus();
    }
    auto* field = dynamic_cast<Field*>(focusWidget());
    const bool accepted = field == nullptr || field->commitTyped();
    plan_->finishGesture();
    return accepted;
}

void MainWindow::showOnScreen() {
    if (screen()->availableSize().height() < height() + 60)
        showMaximized();
    else
        show();
}

bool MainWindow::busy() const {
    return live_.solving() || plan_->busy() || soil_->busy() || relief_->busy() || compare_->busy() ||
           profile_->busy() || exports_->busy() || reports_.busy() || preview_->busy() || assistant_->busy();
}

void MainWindow::showFileState() {
    setWindowTitle(
        (document_.path().isEmpty() ? qt(say("Untitled")) : QFileInfo(document_.path()).fileName()) +
        "[*] – Earthmat");
    setWindowModified(document_.modified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    const bool mayStopReport =
        !reports_.busy() ||
        QMessageBox::question(this, "Earthmat", say("A report is still being made. Close without it?")) ==
            QMessageBox::Yes;
    event->setAccepted(mayStopReport && files_.mayClose());
}

} // namespace earthmat
