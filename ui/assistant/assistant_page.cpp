#include "ui/assistant/assistant_page.hpp"

#include "core/wording/message.hpp"
#include "ui/panels/labels.hpp"

#include <QProgressBar>

namespace earthmat {

AssistantPage::AssistantPage(Document& document, const char* noteName)
    : document_(document), note_(plainLabel({})), progress_(new QProgressBar(this)) {
    note_->setObjectName(noteName);
    note_->setWordWrap(true);
    note_->setAlignment(Qt::AlignTop);
    progress_->setTextVisible(false);
    progress_->setFixedHeight(5);
    progress_->hide();
    connect(&worker_, &Worker::progressed, this,
            [this](double share) { progress_->setValue(static_cast<int>(100 * share)); });
    resting_.setSingleShot(true);
    resting_.setInterval(300);
    connect(&resting_, &QTimer::timeout, this, [this] {
        fresh_ = true;
        workOut();
    });
    connect(&document, &Document::designChanged, this, [this] {
        if (stillHolds())
            return;
        worker_.cancel();
        fresh_ = false;
        forget();
        if (isVisible())
            resting_.start();
    });
    connect(&worker_, &Worker::failed, this, [this](const QString& cause) {
        forget();
        progress_->hide();
        note_->setText(say("The assistant could not finish: {}.", cause));
    });
}

void AssistantPage::adopt(const QString& name, const Design& design) {
    Q_EMIT previewed(std::nullopt);
    if (const auto cause = document_.edit(name, [adopted = design](Design& present) { present = adopted; }))
        note_->setText(say("The design was not changed: {}.", *cause));
    document_.select({});
}

void AssistantPage::showEvent(QShowEvent*) {
    if (!fresh_)
        resting_.start();
}

void AssistantPage::hideEvent(QHideEvent*) {
    resting_.stop();
    Q_EMIT previewed(std::nullopt);
}

} // namespace earthmat
