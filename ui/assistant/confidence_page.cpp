#include "ui/assistant/confidence_page.hpp"

#include "core/wording/message.hpp"
#include "ui/charts/chart_view.hpp"
#include "ui/paint/confidence_chart.hpp"
#include "ui/paint/qt_text.hpp"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>

namespace earthmat {

ConfidencePage::ConfidencePage(Document& document)
    : AssistantPage(document, "confidence"),
      chart_(new ChartView("confidenceChart", say("Sensitivity to the soil model"))) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 4, 0, 0);
    auto* words = new QVBoxLayout;
    words->addWidget(&progress());
    words->addWidget(&note(), 1);
    row->addLayout(words, 1);
    row->addWidget(chart_, 2);
    ConfidencePage::forget();
}

void ConfidencePage::forget() {
    chart_->hide();
    note().setText(say("Solving the design in other soil models that fit the readings…"));
}

void ConfidencePage::workOut() {
    progress().setValue(0);
    progress().show();
    worker().start([this, design = document().design()](const Monitor& monitor) -> Worker::Delivery {
        return [this, confidence = findConfidence(design, monitor), units = design.display.units] {
            progress().hide();
            QStringList sentences;
            for (const std::string& sentence : confidence.sentences(units))
                sentences << qt(sentence);
            note().setText(sentences.join("\n\n"));
            chart_->setVisible(!confidence.outcomes.empty());
            if (!confidence.outcomes.empty())
                chart_->showChart(confidenceChart(confidence));
        };
    });
}

} // namespace earthmat
