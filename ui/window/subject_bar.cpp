#include "ui/window/subject_bar.hpp"

#include "core/wording/message.hpp"
#include "ui/editor/plan_view.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/labels.hpp"

#include <QGridLayout>
#include <QToolButton>

namespace earthmat {

SubjectBar::SubjectBar(Document& document, PlanView& plan)
    : document_(document), plan_(plan),
      nextButton_(addChoice("editNext", say("Next"), say("Set what the tool will draw next."))),
      lastButton_(addChoice("editLast", say("Last Drawn"), say("Change what you drew last with this tool."))),
      note_(plainLabel({})) {
    note_->setObjectName("subject");
    note_->setWordWrap(true);
    note_->setMargin(4);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 8, 12, 0);
    grid->setSpacing(3);
    grid->addWidget(nextButton_, 0, 0);
    grid->addWidget(lastButton_, 0, 1);
    grid->addWidget(note_, 1, 0, 1, 2);

    for (QToolButton* button : {nextButton_, lastButton_})
        connect(button, &QToolButton::clicked, this, [this, button] {
            document_.select(button == lastButton_ ? last_ : ObjectIds{});
            refresh();
        });
    connect(&plan, &PlanView::toolChanged, this, [this] {
        last_.clear();
        if (applies())
            document_.select({});
        refresh();
    });
    connect(&plan, &PlanView::gestureBegun, this, [this] {
        if (applies())
            document_.select({});
    });
    connect(&document, &Document::selectionChanged, this, &SubjectBar::refresh);
    // What was drawn may have been undone, deleted or locked.
    connect(&document, &Document::designChanged, this, [this] {
        if (last_.empty())
            return;
        ObjectIds left;
        forEachObject(document_.design(), [&]<class Object>(const Object& object) {
            if (last_.contains(object.id) &&
                document_.design().display.selectable(kindOf<Object>(), object.layer))
                left.insert(object.id);
        });
        last_ = std::move(left);
        refresh();
    });
    refresh();
}

QToolButton* SubjectBar::addChoice(const char* name, const QString& text, const QString& help) {
    auto* button = new QToolButton(this);
    button->setObjectName(name);
    button->setText(text);
    button->setToolTip(plainToolTip(help));
    button->setCheckable(true);
    button->setFocusPolicy(Qt::StrongFocus); // so that a value being typed goes to the form that it is in
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return button;
}

bool SubjectBar::applies() const {
    return drawsObjects(plan_.toolKind());
}

bool SubjectBar::editsLast() const {
    return applies() && !document_.selection().empty();
}

void SubjectBar::refresh() {
    const bool last = editsLast();
    if (last)
        last_ = document_.selection();
    nextButton_->setChecked(!last);
    lastButton_->setChecked(last);
    lastButton_->setEnabled(!last_.empty());
    note_->setText(last ? say("Changes apply to what is highlighted.")
                        : say("Changes apply to what you draw next."));
    // The plan's own colour for what is selected.
    paintAsPlate(*note_, last ? PlanStyle(false, font()).accent : PlanStyle(false, font()).faintInk);
}

} // namespace earthmat
