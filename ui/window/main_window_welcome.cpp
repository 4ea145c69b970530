// The main window's part in the start page and the manual.

#include "ui/editor/plan_view.hpp"
#include "ui/panels/navigator.hpp"
#include "ui/welcome/manual_window.hpp"
#include "ui/welcome/start_page.hpp"
#include "ui/window/inspector.hpp"
#include "ui/window/main_window.hpp"

#include <QStatusBar>
#include <QToolBar>

namespace earthmat {

namespace {

void showBars(QMainWindow& window, bool shown) {
    window.statusBar()->setVisible(shown);
    for (QToolBar* bar : window.findChildren<QToolBar*>(Qt::FindDirectChildrenOnly))
        bar->setVisible(shown);
}

} // namespace

void MainWindow::connectStartPage() {
    connect(start_, &StartPage::started, this, [this](const Design& design) { files_.start(design); });
    connect(start_, &StartPage::blankWanted, this, [this] { files_.startNew(); });
    connect(start_, &StartPage::openWanted, this,
            [this](const QString& path) { path.isEmpty() ? files_.open() : files_.open(path); });
    connect(start_, &StartPage::recoveryWanted, this,
            [this](const AbandonedWork& work) { files_.recover(work); });
    connect(start_, &StartPage::tutorialWanted, this, [this] { showManual("tutorial"); });
    connect(start_, &StartPage::dismissed, this, &MainWindow::leaveStartPage);
    // The menus still work, and nothing may change out of sight.
    connect(&document_, &Document::designChanged, this, &MainWindow::leaveStartPage);
}

void MainWindow::showStartPage() {
    plan_->setTool(ToolKind::Select);
    document_.select({});
    std::vector<Offer> recent;
    for (const QString& path : recentFiles())
        recent.push_back({QFileInfo(path).fileName(), path});
    std::vector<Offer> examples;
    for (const auto& [title, path] : exampleDesigns())
        examples.push_back({title, path});
    showBars(*this, false);
    pages_->setCurrentWidget(start_);
    start_->offer(recent, examples);
}

void MainWindow::leaveStartPage() {
    if (pages_->currentWidget() != start_)
        return;
    pages_->setCurrentIndex(0);
    showBars(*this, true);
    views_->currentIndex() == static_cast<int>(View::Plan) ? plan_->setFocus()
                                                           : views_->currentWidget()->setFocus();
}

void MainWindow::showManual(const QString& page) {
    const std::array ofView{"workbench", "results#3d", "soil",          "results#comparing-alternatives",
                            "report",    "risk",       "tests-on-site", "network"};
    const std::map<Page, const char*> ofForm{
        {Page::Layout, "layout"},       {Page::Faults, "faults"},
        {Page::Criteria, "standards"},  {Page::Construction, "construction"},
        {Page::Assistant, "assistant"}, {Page::Backgrounds, "drawings"}};
    QString fitting = ofView.at(views_->currentIndex());
    if (pages_->currentWidget() == start_)
        fitting = "tutorial";
    else if (views_->currentIndex() == static_cast<int>(View::Plan) && ofForm.contains(inspector_->page()))
        fitting = ofForm.at(inspector_->page());
    if (manual_ == nullptr)
        manual_ = new ManualWindow(this);
    manual_->open(page.isEmpty() ? fitting : page);
}

} // namespace earthmat
