#include "ui/window/inspector.hpp"

#include "ui/panels/criteria_form.hpp"
#include "ui/panels/faults_form.hpp"
#include "ui/panels/objects_form.hpp"
#include "ui/panels/project_form.hpp"
#include "ui/panels/soil_form.hpp"

namespace earthmat {

Inspector::Inspector(Document& document, Document& defaults, Navigator& navigator, PlanView& plan,
                     QWidget* parent)
    : QStackedWidget(parent), defaults_(defaults), navigator_(navigator), plan_(plan),
      defaultsForm_(new ObjectsForm(defaults, nullptr)) {
    // In the order of Page.
    addWidget(new ProjectForm(document));
    addWidget(new SoilForm(document));
    addWidget(new ObjectsForm(document, &defaults));
    addWidget(new FaultsForm(document));
    addWidget(new CriteriaForm(document));
    addWidget(defaultsForm_);

    connect(&navigator, &Navigator::pageChosen, this, [this, &document](Page page) {
        // Nothing stays selected behind another form, where Delete would take it unseen.
        plan_.setTool(ToolKind::Select);
        if (page != Page::Layout)
            document.select({});
        showPage(page);
    });
    connect(&plan, &PlanView::toolChanged, this, [this] { showPage(Page::Layout); });
    const auto showSelection = [this, &document] {
        if (!document.selection().empty())
            showPage(Page::Layout);
    };
    connect(&plan, &PlanView::pressed, this, showSelection);
    connect(&document, &Document::selectionChanged, this, showSelection);
    connect(&document, &Document::replaced, this, [this] { showPage(Page::Soil); });
    showPage(Page::Soil);
}

void Inspector::showPage(Page page) {
    navigator_.showPage(page);
    const ToolKind tool = plan_.toolKind();
    if (page != Page::Layout || tool == ToolKind::Select) {
        setCurrentIndex(static_cast<int>(page));
        return;
    }
    const Design& defaults = defaults_.design();
    defaults_.select({tool == ToolKind::Grid  ? defaults.grids[0].id
                      : tool == ToolKind::Rod ? defaults.rods[0].id
                                              : defaults.conductors[0].id});
    setCurrentWidget(defaultsForm_);
}

} // namespace earthmat
