#include "ui/welcome/start_page.hpp"

#include "core/wording/message.hpp"
#include "ui/document/first_design.hpp"
#include "ui/document/kept_settings.hpp"
#include "ui/panels/field.hpp"
#include "ui/panels/icons.hpp"
#include "ui/panels/labels.hpp"
#include "ui/welcome/first_design_form.hpp"

#include <QDir>
#include <QKeyEvent>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace earthmat {

namespace {

constexpr std::size_t mostAbandonedShown = 3;

template <class Run>
QPushButton* startButton(const char* name, const QString& text, const QString& help, Run run) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(help);
    button->setAutoDefault(true); // so that Enter presses it
    QObject::connect(button, &QPushButton::clicked, button, run);
    return button;
}

/// A framed column under a heading.
QFrame* card(const QString& title) {
    auto* frame = new QFrame;
    frame->setFrameShape(QFrame::StyledPanel);
    frame->setBackgroundRole(QPalette::Base);
    frame->setAutoFillBackground(true);
    auto* column = new QVBoxLayout(frame);
    column->setContentsMargins(14, 12, 14, 14);
    column->addWidget(boldLabel(title, 1.2));
    return frame;
}

void fillOffers(QListWidget& list, const std::vector<Offer>& offers) {
    list.clear();
    for (const Offer& offer : offers) {
        auto* item = new QListWidgetItem(offer.name, &list);
        item->setData(Qt::UserRole, offer.path);
        if (!offer.path.startsWith(':'))
            item->setToolTip(plainToolTip(QDir::toNativeSeparators(offer.path)));
    }
    if (offers.empty())
        (new QListWidgetItem(say("None yet"), &list))->setFlags(Qt::NoItemFlags);
}

/// Gives `show` the text in the wording of the design that is being started, now and as its units change.
void keepWorded(Document& draft, QWidget* owner, const Message& text,
                const std::function<void(const QString&)>& show) {
    draft.keepWorded(owner, [&draft, text, show] { show(qt(text.text(wordingOf(draft.design())))); });
}

QLayout* masthead(Document& draft) {
    auto* logo = new QLabel;
    logo->setPixmap(icon("earthmat").pixmap(56));
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(boldLabel("Earthmat", 2));
    QLabel* purpose = plainLabel({});
    purpose->setObjectName("purpose");
    keepWorded(draft, purpose, phrase("Substation earthing design to IEEE 80, EN 50522 and UK practice"),
               [purpose](const QString& text) { purpose->setText(text); });
    words->addWidget(purpose);
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addWidget(logo);
    row->addLayout(words, 1);
    return row;
}

} // namespace

StartPage::StartPage(QWidget* parent)
    : QWidget(parent), recent_(new QListWidget), examples_(new QListWidget), abandoned_(new QVBoxLayout) {
    setObjectName("startPage");
    draft_.replace({firstDesign(keptUnits())}, {});
    recent_->setObjectName("recentFiles");
    examples_->setObjectName("examples");

    const int line = fontMetrics().height();
    auto* cards = new QHBoxLayout;
    cards->setSpacing(line);
    cards->addWidget(makeNewColumn(), 6);
    cards->addWidget(makeOpenColumn(say("Recent"), *recent_,
                                    startButton("openOther", say("Open…"),
                                                say("Opens a project, a GRID case or a drawing."),
                                                [this] { Q_EMIT openWanted({}); })),
                     4);
    cards->addWidget(
        makeOpenColumn(say("Examples"), *examples_,
                       startButton("tutorial", say("Ten-Minute Tutorial"), say("Opens the manual."),
                                   [this] { Q_EMIT tutorialWanted(); })),
        7);
    auto* page = new QWidget;
    page->setMaximumWidth(76 * line);
    auto* column = new QVBoxLayout(page);
    column->setSpacing(line);
    column->addStretch(1);
    column->addLayout(masthead(draft_));
    column->addLayout(abandoned_);
    column->addLayout(cards);
    column->addStretch(2);
    (new QHBoxLayout(this))->addWidget(page);
}

QWidget* StartPage::makeNewColumn() {
    QFrame* frame = card(say("New design"));
    form_ = new FirstDesignForm(draft_);
    form_->setMinimumHeight(25 * fontMetrics().height());
    frame->layout()->addWidget(form_);
    QPushButton* create =
        startButton("create", say("Create"), say("Draws this design and solves it."), [this] { start(); });
    create->setDefault(true);
    create->setFocusPolicy(Qt::TabFocus); // or a click would take back a refused value and go on without it
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(create, 1);
    buttons->addWidget(startButton("blank", say("Start Blank"),
                                   say("Opens an empty plan, to draw on or to import a drawing into."),
                                   [this] { startBlank(); }),
                       1);
    qobject_cast<QVBoxLayout*>(frame->layout())->addLayout(buttons);
    return frame;
}

QWidget* StartPage::makeOpenColumn(const QString& title, QListWidget& list, QWidget* button) {
    list.setFrameShape(QFrame::NoFrame);
    list.setAccessibleName(title);
    list.setSpacing(2);
    list.setWordWrap(true);
    list.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list.viewport()->setCursor(Qt::PointingHandCursor);
    const auto open = [this](const QListWidgetItem* item) {
        if (const QString path = item->data(Qt::UserRole).toString(); isVisible() && !path.isEmpty())
            Q_EMIT openWanted(path);
    };
    connect(&list, &QListWidget::itemClicked, this, open);
    connect(&list, &QListWidget::itemActivated, this, open);
    QFrame* frame = card(title);
    frame->layout()->addWidget(&list);
    frame->layout()->addWidget(button);
    return frame;
}

void StartPage::offer(const std::vector<Offer>& recent, const std::vector<Offer>& examples) {
    fillOffers(*recent_, recent);
    fillOffers(*examples_, examples);
    form_->findTemplates();
    listAbandonedWork();
    if (auto* first = findChild<QWidget*>("first.title"))
        first->setFocus();
}

void StartPage::listAbandonedWork() {
    while (const std::unique_ptr<QLayoutItem> item{abandoned_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    std::vector<AbandonedWork> works = Autosave::abandoned();
    works.resize(std::min(works.size(), mostAbandonedShown));
    for (const AbandonedWork& work : works) {
        QLabel* words = plainLabel(work.description());
        words->setObjectName("abandoned");
        words->setWordWrap(true);
        auto* bar = new QWidget;
        paintAsNotice(*bar);
        auto* row = new QHBoxLayout(bar);
        row->addWidget(words, 1);
        row->addWidget(startButton("recover", say("Recover"),
                                   say("Opens the unsaved changes. The file changes only when you save."),
                                   [this, work] { Q_EMIT recoveryWanted(work); }));
        row->addWidget(
            startButton("forget", say("Delete"), say("Deletes the unsaved changes."), [this, work] {
                if (QMessageBox::question(this, "Earthmat", say("Delete these unsaved changes for good?")) !=
                    QMessageBox::Yes)
                    return;
                Autosave::forget(work);
                listAbandonedWork();
            }));
        abandoned_->addWidget(bar);
    }
}

void StartPage::start() {
    if (auto* field = dynamic_cast<Field*>(focusWidget()); field != nullptr && !field->commitTyped())
        return;
    keepUnits(draft_.design().display.units);
    Q_EMIT started(draft_.design());
}

void StartPage::startBlank() {
    keepUnits(draft_.design().display.units);
    Design blank = blankDesign();
    blank.title = draft_.design().title;
    blank.criteria = draft_.design().criteria;
    if (blank.criteria)
        blank.criteria->lowVoltage.electrode.clear(); // it was a template's
    blank == blankDesign() ? Q_EMIT blankWanted() : Q_EMIT started(blank);
}

void StartPage::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        Q_EMIT dismissed();
    else
        QWidget::keyPressEvent(event);
}

} // namespace earthmat
