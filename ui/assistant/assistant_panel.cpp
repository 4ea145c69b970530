#include "ui/assistant/assistant_panel.hpp"

#include "core/wording/message.hpp"
#include "ui/assistant/confidence_page.hpp"
#include "ui/assistant/optimise_page.hpp"
#include "ui/assistant/remedies_page.hpp"
#include "ui/assistant/sweep_page.hpp"

namespace earthmat {

AssistantPanel::AssistantPanel(Document& document, QWidget* parent)
    : QTabWidget(parent),
      optimise_(new OptimisePage(document)), pages_{new RemediesPage(document), optimise_,
                                                    new ConfidencePage(document), new SweepPage(document)} {
    setObjectName("assistant");
    setDocumentMode(true);
    setTabPosition(South);
    const std::array titles{phrase("Remedies"), phrase("Optimise"), phrase("Sensitivity"), phrase("Sweep")};
    for (AssistantPage* page : pages_) {
        const int tab = addTab(page, QString());
        document.keepWorded(this, [this, tab, title = titles.at(static_cast<std::size_t>(tab))] {
            setTabText(tab, say(title));
        });
        connect(page, &AssistantPage::previewed, this, &AssistantPanel::previewed);
    }
}

void AssistantPanel::offer(Assistance page) {
    setCurrentIndex(static_cast<int>(page));
    currentWidget()->setFocus();
    if (page == Assistance::Optimise)
        optimise_->start();
}

bool AssistantPanel::busy() const {
    return std::ranges::any_of(pages_, &AssistantPage::busy);
}

} // namespace earthmat
