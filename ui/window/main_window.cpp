#include "ui/window/main_window.hpp"

#include "ui/document/drawing_defaults.hpp"
#include "ui/panels/checks_table.hpp"
#include "ui/panels/field.hpp"
#include "ui/panels/verdict_strip.hpp"

#include "ui/window/icons.hpp"
#include "ui/window/inspector.hpp"
#include "ui/window/menus.hpp"
#include "ui/window/status_line.hpp"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMessageBox>
#include <QScreen>
#include <QSplitter>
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

} // namespace

MainWindow::MainWindow() : plan_(new PlanView(document_, defaults_, live_)) {
    defaults_.replace({drawingDefaults()}, {});
    auto* navigator = new Navigator(document_);
    auto* checks = new ChecksTable(live_);
    inspector_ = new Inspector(document_, defaults_, *navigator, *plan_);
    const int line = fontMetrics().height();
    inspector_->setMinimumWidth(18 * line);

    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(new VerdictStrip(live_));
    QSplitter* planAndChecks = split(Qt::Vertical, {{plan_, 400}, {checks, 10 * line}}, 0);
    column->addWidget(
        split(Qt::Horizontal, {{navigator, 11 * line}, {planAndChecks, 400}, {inspector_, 19 * line}}, 1), 1);
    setCentralWidget(centre);
    auto* status = new StatusLine(*plan_, live_);
    setStatusBar(status);
    addMenusAndToolbar(*this);

    connect(checks, &ChecksTable::checkChosen, plan_, &PlanView::goTo);
    connect(&files_, &FileCommands::drawingImported, plan_, &PlanView::zoomToFit);
    connect(&reports_, &ReportCommands::announced, status, &StatusLine::announce);
    connect(&document_, &Document::fileStateChanged, this, &MainWindow::showFileState);
    showFileState();
    setWindowIcon(icon("earthmat"));
    resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    plan_->setFocus();
}

// The panels refer to members of this class, which would otherwise be destroyed before them.
MainWindow::~MainWindow() {
    delete statusBar();
    delete takeCentralWidget();
}

bool MainWindow::commitPendingEdit() {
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
    return live_.solving() || plan_->results().sampling() || reports_.busy();
}

void MainWindow::showFileState() {
    setWindowTitle((document_.path().isEmpty() ? "Untitled" : QFileInfo(document_.path()).fileName()) +
                   "[*] – Earthmat");
    setWindowModified(document_.modified());
}

void MainWindow::closeEvent(QCloseEvent* event) {

    const bool mayStopReport =
        !reports_.busy() ||
        QMessageBox::question(this, "Earthmat", "A report is still being made. Close without it?") ==
            QMessageBox::Yes;
    event->setAccepted(mayStopReport && files_.mayDiscard());
}

} // namespace earthmat
