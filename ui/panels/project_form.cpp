#include "ui/panels/project_form.hpp"

namespace earthmat {

ProjectForm::ProjectForm(Document& document, QWidget* parent) : Form(document, parent) {
    refresh();
}

QString ProjectForm::shape() const {
    return {};
}

void ProjectForm::build() {
    addTitle("Project");
    addText({"title", "Title", "Heads the report.", "Untitled design"}, &Design::title,
            [](Design& design, const std::string& title) { design.title = title; });
    addNumber(
        numberAt({"frequency", "Frequency", "The system frequency. With X/R it sets the decrement factor."},
                 ranges::frequency, std::mem_fn(&Design::frequency)));
}

} // namespace earthmat
