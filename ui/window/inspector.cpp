#include "ui/window/inspector.hpp"

#include "ui/editor/plan_view.hpp"
#include "ui/network/network_form.hpp"
#include "ui/panels/assistant_form.hpp"
#include "ui/panels/backgrounds_form.hpp"
#include "ui/panels/catalogue_form.hpp"
#include "ui/panels/construction_form.hpp"
#include "ui/panels/criteria_form.hpp"
#include "ui/panels/faults_form.hpp"
#include "ui/panels/objects_form.hpp"
#include "ui/panels/project_form.hpp"
#include "ui/panels/report_form.hpp"
#include "ui/panels/soil_form.hpp"
#include "ui/panels/tool_form.hpp"
#include "ui/records/hazard_form.hpp"
#include "ui/records/test_form.hpp"
#include "ui/window/library_commands.hpp"
#include "ui/window/main_window.hpp"
#include "ui/window/subject_bar.hpp"

#include <QStackedWidget>
#include <QVBoxLayout>

namespace earthmat {

Inspector::Inspector(MainWindow& window, Document& defaults, Navigator& navigator)
    : navigator_(navigator), plan_(window.plan()), subject_(new SubjectBar(window.document(), plan_)),
      forms_(new QStackedWidget),
      toolForm_(new ToolForm(defaults, window.toolOptions(), [this] { plan_.restartTool(); })) {
    Document& document = window.document();
    addForms(window, defaults);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(subject_);
    column->addWidget(forms_, 1);

    connect(&navigator, &Navigator::pageChosen, this, [this, &document](Page page) {
        // Nothing stays selected behind another form, where Delete would take it unseen.
        plan_.setTool(ToolKind::Select);
        if (page != Page::Layout)
            document.select({});
        showPage(page);
    });
    connect(&plan_, &PlanView::toolChanged, this, [this, &document] {
        if (plan_.toolKind() == ToolKind::Fault || plan_.toolKind() == ToolKind::SiteNeutral) {
            document.select({});
            showPage(Page::Faults);
        } else if (plan_.toolKind() != ToolKind::Select || page() == Page::Layout) {
            showPage(Page::Layout);
        }
    });
    connect(&window.live(), &LiveStudy::changed, this, [this, &live = window.live()] {
        if (const auto& study = live.latest(); !study || !live.draft())
            navigator_.showRulesNotMet(
                study ? std::ranges::count_if(study->construction, &ConstructionFinding::isOpen) : 0);
    });
    connect(&plan_.faults(), &FaultLayer::taken, this, [this] { showPage(Page::Faults); });
    const auto showSelection = [this, &document] {
        if (!document.selection().empty() || (subject_->applies() && page() == Page::Layout))
            showPage(Page::Layout);
    };
    connect(&plan_, &PlanView::pressed, this, showSelection);
    connect(&document, &Document::selectionChanged, this, showSelection);
    connect(&document, &Document::replaced, this, [this] { showPage(Page::Soil); });
    connect(&window.imports(), &ImportCommands::pictureImported, this, [this, &window] {
        plan_.zoomToBackgrounds();
        fitBackground(window, window.document().design().backgrounds.size() - 1);
    });
    showPage(Page::Soil);
}

void Inspector::addForms(MainWindow& window, Document& defaults) {
    Document& document = window.document();
    // In the order of Page.
    forms_->addWidget(new ProjectForm(document));
    forms_->addWidget(new SoilForm(document, [&window] { window.showView(View::Soil); }));
    forms_->addWidget(new ObjectsForm(document, defaults));
    forms_->addWidget(
        new NetworkForm(document, window.networkCursor(),
                        {[&window] { importLineLibrary(window.document(), &window); },
                         [&window] { exportLineLibrary(window.document(), &window); },
                         [&window](std::size_t line) {
                             window.showView(View::Plan);
                             window.plan().faults().pick(FaultHandle{line, FaultPoint::Landing});
                         },
                         [this, &window] {
                             window.live().chooseFault(window.faultCursor().index());
                             showPage(Page::Faults);
                         }}));
    forms_->addWidget(new FaultsForm(document, window.live(), window.faultCursor(),
                                     [&window](std::size_t fault, ToolKind tool) {
                                         if (window.document().design().faults.size() > 1)
                                             window.live().chooseFault(fault);
                                         window.plan().setTool(tool);
                                         window.plan().setFocus();
                                     }));
    forms_->addWidget(new CriteriaForm(document));
    forms_->addWidget(new ConstructionForm(document, window.live()));
    forms_->addWidget(new AssistantForm(document));
    forms_->addWidget(new HazardForm(document, window.live(), window.hazardCursor(),
                                     [this] { plan_.setTool(ToolKind::Hazard); }));
    forms_->addWidget(
        new TestForm(document, window.testCursor(),
                     {[this] { plan_.setTool(ToolKind::LeadRoute); }, [&window] { window.importTest(); }}));
    forms_->addWidget(new BackgroundsForm(
        document,
        {[&window] { window.imports().importDrawing(); }, [&window] { window.imports().importPicture(); },
         [this, &window](std::size_t index) { fitBackground(window, index); }}));
    forms_->addWidget(new CatalogueForm(document));
    forms_->addWidget(new ReportForm(document));
    forms_->addWidget(toolForm_);
}

void Inspector::fitBackground(MainWindow& window, std::size_t background) {
    window.toolOptions().background = background;
    plan_.setFocus();
    plan_.setTool(ToolKind::FitBackground);
}

void Inspector::showPage(Page page) {
    navigator_.showPage(page);
    subject_->setVisible(page == Page::Layout && subject_->applies());
    if (page != Page::Layout || plan_.toolKind() == ToolKind::Select || subject_->editsLast()) {
        forms_->setCurrentIndex(static_cast<int>(page));
        return;
    }
    toolForm_->showTool(plan_.toolKind());
    forms_->setCurrentWidget(toolForm_);
}

QWidget* Inspector::currentWidget() const {
    return forms_->currentWidget();
}

Page Inspector::page() const {
    return forms_->currentWidget() == toolForm_ ? Page::Layout : static_cast<Page>(forms_->currentIndex());
}

} // namespace earthmat
