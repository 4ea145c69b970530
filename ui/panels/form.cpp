#include "ui/panels/form.hpp"

#include "core/base/input_error.hpp"
#include "ui/paint/plan_style.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/field.hpp"
#include "ui/panels/icons.hpp"
#include "ui/panels/labels.hpp"

#include <QAbstractItemView>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QScrollBar>
#include <QTimer>
#include <QToolButton>
#include <QWheelEvent>

namespace earthmat {

namespace {

constexpr int sideMargin = 12;

/// Scrolling through a form must not change the choices that pass under the pointer.
class Choice : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// Commits at a pause too, so that autosave sees what is written at length.
class LongText : public QPlainTextEdit {
public:
    LongText() {
        constexpr int pauseMs = 1000;
        pause_.setSingleShot(true);
        pause_.setInterval(pauseMs);
        connect(this, &QPlainTextEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
        connect(&pause_, &QTimer::timeout, this, &LongText::commitTyped);
    }

    /// False if the text is refused. It then stays in the box to be put right.
    std::function<bool()> commit;
    /// What the design held when it and the box last agreed.
    QString agreed;
    bool committing = false;

protected:
    void focusOutEvent(QFocusEvent* event) override {
        QPlainTextEdit::focusOutEvent(event);
        commitTyped();
    }

private:
    void commitTyped() {
        if (!document()->isModified())
            return;
        const QScopedValueRollback busy(committing, true);
        if (commit())
            document()->setModified(false);
    }

    QTimer pause_;
};

} // namespace

Form::Form(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), scroller_(new QScrollArea) {
    scroller_->setWidgetResizable(true);
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setFocusPolicy(Qt::NoFocus);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(scroller_, 1);
    connect(&document, &Document::designChanged, this, &Form::refresh);
    connect(&document, &Document::selectionChanged, this, &Form::refresh);
    connect(&document, &Document::designChanged, this, [this] { showProblem({}); });
}

void Form::refresh() {
    const Wording words = wording();
    const QString now = shape();
    const bool stale = now != builtShape_ || words.units != builtWording_.units ||
                       words.terminology != builtWording_.terminology;
    if (stale) {
        builtShape_ = now;
        builtWording_ = words;
        rebuild();
    }
    const WordingScope scope(words);
    for (const auto& refresher : refreshers_)
        refresher();
    // Tab may have led to it, and then what is typed next must replace its value.
    for (Field* field : fields_)
        if (stale && field->hasFocus())
            field->selectAll();
}

void Form::rebuild() {
    const QWidget* focused = QApplication::focusWidget();
    const bool hadFocus = isAncestorOf(focused);
    const QString focusedName = hadFocus ? focused->objectName() : QString();
    const int scrolledTo = scroller_->verticalScrollBar()->value();
    for (Field* field : std::exchange(fields_, {}))
        field->detach();
    refreshers_.clear();
    choices_.clear();
    problem_ = nullptr;
    // Or the focus would jump to some other part of the window.
    if (hadFocus)
        scroller_->setFocus();
    // Deleted later, since one of its own widgets may be what asked for this.
    if (QWidget* old = scroller_->takeWidget())
        old->deleteLater();

    auto* content = new QWidget;
    rows_ = new QFormLayout(content);
    rows_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    rows_->setRowWrapPolicy(QFormLayout::WrapLongRows);
    rows_->setContentsMargins(sideMargin, 10, sideMargin, 10);
    rows_->setVerticalSpacing(5);
    {
        const WordingScope scope(wording());
        build();
    }
    fitChoices();
    scroller_->setWidget(content);
    content->show();
    scroller_->verticalScrollBar()->setValue(scrolledTo);
    if (auto* successor = focusedName.isEmpty() ? nullptr : content->findChild<QWidget*>(focusedName))
        successor->setFocus();
}

void Form::resizeEvent(QResizeEvent*) {
    fitChoices();
}

void Form::fitChoices() {
    const int room = width() - 2 * sideMargin - scroller_->verticalScrollBar()->sizeHint().width();
    for (QComboBox* box : choices_)
        box->setMinimumWidth(std::max(std::min(box->sizeHint().width(), room), 1));
}

void Form::showProblem(const QString& text) {
    if (problem_ != nullptr)
        rows_->removeRow(std::exchange(problem_, nullptr));
    if (text.isEmpty())
        return;
    problem_ = plainLabel(say("Not changed: {}.", text));
    problem_->setObjectName("problem");
    problem_->setWordWrap(true);
    problem_->setMargin(6);
    paintAsPlate(*problem_, verdictColour(Verdict::Fail));
    rows_->insertRow(std::min(editedRow_ + 1, rows_->rowCount()), problem_);
    problem_->show();
}

bool Form::apply(const QString& name, const Document::Change& change) {
    const std::optional<QString> cause = document_.edit(name, change);
    refresh(); // an input may have changed, or need putting back, though the design did not
    showProblem(cause.value_or(QString()));
    return !cause;
}

void Form::describe(QWidget* widget, const Caption& caption) {
    widget->setObjectName(caption.name);
    widget->setAccessibleName(caption.label);
    widget->setToolTip(plainToolTip(caption.help));
}

Field* Form::keep(Field* field, const Caption& caption) {
    describe(field, caption);
    connect(field, &QLineEdit::textEdited, this, [this, row = rows_->rowCount()] {
        editedRow_ = row;
        showProblem({});
    });
    return fields_.emplace_back(field);
}

void Form::addTitle(const QString& text) {
    rows_->addRow(boldLabel(text, 1.2));
}

void Form::addHeading(const QString& text, const QString& removeName, const Document::Change& remove) {
    auto* line = new QHBoxLayout;
    line->setContentsMargins(0, 9, 0, 0);
    QLabel* heading = boldLabel(text);
    heading->setWordWrap(!remove);
    line->addWidget(heading, 1);
    if (remove) {
        auto* button = new QToolButton;
        button->setText(say("Remove"));
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::StrongFocus);
        const QString name = say("Remove {}", text);
        describe(button, {removeName, name, name});
        connect(button, &QToolButton::clicked, this, [this, name, remove] { apply(name, remove); });
        line->addWidget(button);
    }
    rows_->addRow(line);
}

void Form::addNote(const QString& text) {
    QLabel* note = plainLabel(text);
    note->setWordWrap(true);
    note->setForegroundRole(QPalette::PlaceholderText);
    rows_->addRow(note);
}

Field* Form::makeNumberField(const NumberInput& input, bool withUnit) {
    const NumberFormat format{input.range, input.measure, design().display.units};
    const auto commit = [this, input, format](const QString& typed) {
        std::optional<double> value;
        try {
            const WordingScope scope(wording());
            if (!typed.trimmed().isEmpty() || input.caption.whenBlank.isEmpty())
                value = format.parse(typed);
        } catch (const InputError& error) {
            showProblem(qt(error.what()));
            return false;
        }
        return apply(say("Change {}", input.caption.label),
                     [&](Design& design) { input.write(design, value); });
    };
    Field* field = keep(new Field(withUnit ? format.unit() : QString(), commit), input.caption);
    field->setPlaceholderText(input.caption.whenBlank.isEmpty() ? qt(say("mixed")) : input.caption.whenBlank);
    refreshers_.emplace_back([this, field, input, format] {
        const std::optional<double> value = input.read(design());
        field->showValue(value ? format.text(*value) : QString());
        const QString twin = value ? format.twin(*value) : QString();
        field->showTwin(twin);
        field->setToolTip(
            plainToolTip(twin.isEmpty() ? input.caption.help : twin + '\n' + input.caption.help));
    });
    return field;
}

void Form::addNumber(const NumberInput& input) {
    rows_->addRow(input.caption.label, makeNumberField(input));
}

void Form::addNumbers(const QString& label, const std::vector<NumberInput>& inputs, bool withUnits) {
    auto* line = new QHBoxLayout;
    line->setSpacing(4);
    for (const NumberInput& input : inputs)
        line->addWidget(makeNumberField(input, withUnits), 1);
    if (label.isEmpty())
        rows_->addRow(line);
    else
        rows_->addRow(label, line);
}

void Form::addText(const Caption& caption, std::function<std::string(const Design&)> read,
                   std::function<void(Design&, const std::string&)> write) {
    const auto commit = [this, caption, write = std::move(write)](const QString& typed) {
        return apply(say("Change {}", caption.label),
                     [&](Design& design) { write(design, typed.trimmed().toStdString()); });
    };
    Field* field = keep(new Field({}, commit), caption);
    field->setPlaceholderText(caption.whenBlank);
    refreshers_.emplace_back([this, field, read = std::move(read)] { field->showValue(qt(read(design()))); });
    rows_->addRow(caption.label, field);
}

void Form::addLongText(const Caption& caption, int lines, std::function<std::string(const Design&)> read,
                       std::function<void(Design&, const std::string&)> write) {
    auto* box = new LongText;
    describe(box, caption);
    box->setTabChangesFocus(true);
    box->setPlaceholderText(caption.whenBlank);
    box->setFixedHeight(lines * fontMetrics().lineSpacing() + 12);
    box->commit = [this, box, caption, read, write = std::move(write), row = rows_->rowCount()] {
        editedRow_ = row;
        const bool taken = apply(say("Change {}", caption.label), [&](Design& design) {
            write(design, box->toPlainText().trimmed().toStdString());
        });
        // The change may have removed what the box is for, and the box with it.
        if (taken && scroller_->isAncestorOf(box))
            box->agreed = qt(read(design()));
        return taken;
    };
    refreshers_.emplace_back([this, box, read = std::move(read)] {
        // Refused text stays only while its error is shown, or it would pass for the design's.
        const bool abandoned = box->document()->isModified() && !box->hasFocus() && problem_ == nullptr;
        if (const QString text = qt(read(design())); !box->committing && (text != box->agreed || abandoned))
            box->setPlainText(box->agreed = text);
    });
    rows_->addRow(box);
}

void Form::addChoice(const Caption& caption, const QStringList& choices,
                     std::function<int(const Design&)> read, std::function<void(Design&, int)> write) {
    auto* box = new Choice;
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    box->setPlaceholderText(caption.whenBlank);
    box->addItems(choices);
    choices_.push_back(box);
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 24); // the box itself may be too narrow
    describe(box, caption);
    refreshers_.emplace_back([this, box, read = std::move(read)] { box->setCurrentIndex(read(design())); });
    connect(box, &QComboBox::activated, this,
            [this, caption, row = rows_->rowCount(), write = std::move(write)](int index) {
                editedRow_ = row;
                apply(say("Change {}", caption.label), [&](Design& design) { write(design, index); });
            });
    rows_->addRow(caption.label, box);
}

void Form::addSwitch(const Caption& caption, std::function<bool(const Design&)> read,
                     std::function<void(Design&, bool)> write) {
    auto* box = new QCheckBox(caption.label);
    box->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    describe(box, caption);
    refreshers_.emplace_back([this, box, read = std::move(read)] { box->setChecked(read(design())); });
    connect(box, &QCheckBox::clicked, this, [this, caption, write = std::move(write)](bool on) {
        apply(say("Change {}", caption.label), [&](Design& design) { write(design, on); });
    });
    rows_->addRow(box);
}

void Form::addReadout(const Caption& caption, std::function<QString(const Design&)> read) {
    QLabel* label = plainLabel({});
    describe(label, caption);
    refreshers_.emplace_back([this, label, read = std::move(read)] { label->setText(read(design())); });
    // With no label it is a passage, across the form.
    label->setWordWrap(caption.label.isEmpty());
    caption.label.isEmpty() ? rows_->addRow(label) : rows_->addRow(caption.label, label);
}

void Form::addButton(const Caption& caption, const Document::Change& change, const QString& next) {
    addCommand(caption, [this, caption, change, next, row = rows_->rowCount()] {
        editedRow_ = row;
        apply(caption.label, change);
        // A new item's values are only a start, so the first is offered for typing over.
        if (auto* field = next.isEmpty() ? nullptr : scroller_->widget()->findChild<QLineEdit*>(next)) {
            field->setFocus(Qt::TabFocusReason);
            scroller_->ensureWidgetVisible(field);
        }
    });
}

void Form::addCommand(const Caption& caption, std::function<void()> run) {
    auto* button = new QPushButton(caption.label);
    describe(button, caption);
    connect(button, &QPushButton::clicked, this, std::move(run));
    rows_->addRow(button);
}

bool Form::addFold(const Caption& caption, bool inUse) {
    const bool open = unfolded_.contains(caption.name);
    if (inUse && !open)
        return true;
    auto* button = new QToolButton;
    button->setText(caption.label);
    button->setIcon(icon(open ? "unfolded" : "folded"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::StrongFocus);
    describe(button, caption);
    connect(button, &QToolButton::clicked, this, [this, name = caption.name] {
        if (unfolded_.erase(name) == 0)
            unfolded_.insert(name);
        builtShape_.reset();
        refresh();
    });
    rows_->addRow(button);
    return open;
}

} // namespace earthmat
