#include "ui/assistant/remedies_page.hpp"

#include "core/assistant/headroom.hpp"

#include "core/wording/message.hpp"
#include "ui/paint/plan_style.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/labels.hpp"

#include <QEvent>
#include <QHeaderView>
#include <QKeyEvent>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace earthmat {

RemediesPage::RemediesPage(Document& document)
    : AssistantPage(document, "headroom"), table_(new QTreeWidget), stop_(new QPushButton) {
    stop_->setObjectName("stopRemedies");
    table_->setObjectName("remedies");
    table_->setAccessibleName(say("Remedies"));
    table_->setRootIsDecorated(false);
    table_->setFrameShape(QFrame::NoFrame);
    table_->setAlternatingRowColors(true);
    table_->setMouseTracking(true);
    table_->header()->setSectionsMovable(false);
    table_->installEventFilter(this);
    table_->viewport()->installEventFilter(this);
    note().setMargin(4);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    auto* head = new QHBoxLayout;
    head->addWidget(&note(), 1);
    head->addWidget(stop_, 0, Qt::AlignTop);
    column->addLayout(head);
    column->addWidget(&progress());
    column->addWidget(table_, 1);
    setFocusProxy(table_);
    connect(stop_, &QPushButton::clicked, this, [this] { stage_ == Progress::Stopped ? workOut() : stop(); });
    connect(table_, &QTreeWidget::itemEntered, this, &RemediesPage::preview);
    connect(table_, &QTreeWidget::viewportEntered, this, [this] { preview(nullptr); });
    connect(table_, &QTreeWidget::currentItemChanged, this, &RemediesPage::preview);
    // Queued, since applying one empties the table that is still handling the click.
    connect(table_, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* row) {
        // The list may be in another order by then, and the design another.
        if (const Remedy* remedy = remedyIn(row))
            QTimer::singleShot(0, this, [this, design = remedy->design, search = searches_] {
                if (search == searches_)
                    adopt(say("Apply Remedy"), design);
            });
    });
    RemediesPage::forget();
}

RemediesPage::~RemediesPage() {
    worker().shutDown();
}

void RemediesPage::forget() {
    ++searches_;
    searched_.reset();
    stage_ = Progress::Waiting;
    note().setText(say("Solving the remedies…"));
    showRows({});
}

bool RemediesPage::stillHolds() {
    if (!searched_)
        return false;
    searched_->prices = document().design().prices;
    if (*searched_ != document().design())
        return false;
    showRows(found_);
    return true;
}

void RemediesPage::workOut() {
    forget();
    searched_ = document().design();
    stage_ = Progress::Remedies;
    progress().setValue(0);
    showState();
    const auto tell = [this, search = searches_](const RemedyList& found, Progress stage) {
        worker().send([this, search, found, stage] {
            if (search != searches_)
                return;
            stage_ = stage;
            if (stage == Progress::Headroom)
                note().setText(say("Finding how far the faults could go…"));
            showRows(found);
        });
    };
    worker().start([this, tell, design = *searched_](const Monitor& monitor) -> Worker::Delivery {
        tell(findRemedies(design, monitor.part(0, 0.8),
                          [&](const RemedyList& found) { tell(found, Progress::Remedies); }),
             Progress::Headroom);
        QStringList sentences;
        for (const Headroom& room : findHeadroom(design, monitor.part(0.8, 1)))
            sentences << qt(room.text());
        return [this, sentences] {
            constexpr qsizetype mostShown = 2;
            stage_ = Progress::Done;
            note().setText(sentences.empty() ? qt(say("The design cannot be assessed yet, so there are no "
                                                      "remedies. The Checks tab says what is missing."))
                           : sentences.size() <= mostShown
                               ? sentences.join(' ')
                               : qt(say("{} Point here for the other faults.", sentences.front())));
            note().setToolTip(sentences.size() > mostShown ? plainToolTip(sentences.join('\n')) : QString());
            if (sentences.empty())
                table_->clear();
            showState();
        };
    });
}

void RemediesPage::stop() {
    worker().cancel();
    ++searches_;
    stage_ = Progress::Stopped;
    note().setText(say("The search was cancelled. These are the remedies that it had solved in full."));
    std::erase_if(found_.remedies, [](const Remedy& remedy) { return remedy.provisional; });
    showRows(found_);
}

void RemediesPage::showState() {
    const bool working = stage_ == Progress::Remedies || stage_ == Progress::Headroom;
    stop_->setText(working ? say("Cancel") : say("Search Again"));
    stop_->setVisible(working || stage_ == Progress::Stopped);
    progress().setVisible(working);
}

void RemediesPage::addRow(const Remedy& remedy) {
    const Design& design = document().design();
    const QString added = qt(quantitiesText(remedy.added, design.display.units));
    const QString result = remedy.provisional ? qt(say("Checking…"))
                           : remedy.verdict == Verdict::Pass && !remedy.serves()
                               ? verdictSign(Verdict::Fail) + " " + qt(say("Falls short"))
                               : verdictSign(remedy.verdict) + " " +
                                     qt(sayMarked(headlineOf(remedy.verdict))) +
                                     (remedy.conditional ? " *" : "");
    const QString about = remedy.provisional ? "≈ " : "";
    auto* row = new QTreeWidgetItem(
        table_,
        {result, qt(remedy.title).replace(" + ", remedy.parts.size() > 1 ? "\n+ " : " + "),
         about + qt(figuresText(remedy.touch)), about + qt(figuresText(remedy.step)),
         about + qt(asVoltage(remedy.rise).text()),
         remedy.cost ? qt(costText(*remedy.cost, design)) + (remedy.unpriced.empty() ? "" : " +") : "–",
         added});
    if (!remedy.provisional)
        row->setForeground(
            0, PlanStyle(palette(), font()).checkColour({.value = remedy.serves() ? 0 : 2, .limit = 1}));
    QString help = say("{}. This adds {}.", remedy.title, added);
    for (const std::string& remark : remedy.remarks)
        help += " " + qt(remark);
    // Only at the ends, or it would hide the list from whoever runs down the names to compare them.
    for (const int column : {0, table_->columnCount() - 1})
        row->setToolTip(column, plainToolTip(help));
}

void RemediesPage::showRows(RemedyList found) {
    const Design& design = document().design();
    // The list is built again while it is being read, so the reader's place in it is kept.
    const Remedy* current = remedyIn(table_->currentItem());
    const std::vector<std::string> chosen = current != nullptr ? current->parts : std::vector<std::string>();
    const int scrolled = table_->verticalScrollBar()->value();
    const QSignalBlocker quiet(table_);
    priceRemedies(found, design.prices);
    found_ = std::move(found);
    table_->clear();
    // Without prices, a remedy's cost is its length of conductor and rod.
    table_->setHeaderLabels({say("Result"), say("Remedy"), say("Touch"), say("Step"), say("EPR"),
                             design.prices.given() ? say("Cost") : say("Electrode added"),
                             say("Quantities")});
    for (const Remedy& remedy : found_.remedies) {
        addRow(remedy);
        if (remedy.parts == chosen && table_->currentItem() == nullptr)
            table_->setCurrentItem(table_->topLevelItem(table_->topLevelItemCount() - 1));
    }
    constexpr int titleColumn = 1;
    // The names give way, so that the cost stays in sight.
    int room = table_->width() - table_->verticalScrollBar()->sizeHint().width();
    for (int column = 0; column + 1 < table_->columnCount(); ++column) {
        table_->resizeColumnToContents(column);
        table_->setColumnWidth(column, table_->columnWidth(column) + 6);
        room -= column == titleColumn ? 0 : table_->columnWidth(column);
    }
    table_->setColumnWidth(titleColumn, std::min(table_->columnWidth(titleColumn), std::max(room, 260)));
    const auto remark = [this](const QString& text) {
        auto* row = new QTreeWidgetItem(table_, {text});
        row->setFirstColumnSpanned(true);
        row->setForeground(0, palette().placeholderText());
    };
    for (const std::string& title : found_.useless)
        remark(say("Tried, with no improvement: {}", title));
    for (const std::string& note : found_.notes)
        remark(QString::fromStdString(note));
    if (!found_.remedies.empty())
        remark(say("Point at a remedy to see it on the plan. Click it, or press Enter, to apply it."));
    else if (stage_ == Progress::Headroom || stage_ == Progress::Done)
        remark(
            found_.needed
                ? say("None of the remedies improves this design.")
                : say("The design passes, so it needs no remedy. The next tab looks for a cheaper layout."));
    table_->verticalScrollBar()->setValue(scrolled);
    showState();
}

const Remedy* RemediesPage::remedyIn(const QTreeWidgetItem* row) const {
    for (int i = 0; i < std::ssize(found_.remedies); ++i)
        if (table_->topLevelItem(i) == row)
            return &found_.remedies[i];
    return nullptr;
}

void RemediesPage::preview(const QTreeWidgetItem* row) {
    const Remedy* remedy = remedyIn(row);
    Q_EMIT previewed(remedy != nullptr ? std::optional(remedy->design) : std::nullopt);
}

void RemediesPage::apply(const QTreeWidgetItem* row) {
    if (const Remedy* remedy = remedyIn(row))
        adopt(say("Apply Remedy"), remedy->design);
}

bool RemediesPage::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut)
        preview(nullptr);
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    apply(table_->currentItem());
    return true;
}

} // namespace earthmat
