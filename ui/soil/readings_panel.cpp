#include "ui/soil/readings_panel.hpp"

#include "core/base/rounding.hpp"
#include "core/sheets/sheet_readings.hpp"
#include "core/wording/message.hpp"
#include "ui/panels/field.hpp"
#include "ui/panels/form.hpp"
#include "ui/soil/readings_table.hpp"

#include <QComboBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace earthmat {

namespace {

/// The first column keeps its figures, since it is their meaning that was wrong.
void setArray(Traverse& traverse, ProbeArray array) {
    if (std::exchange(traverse.array, array) != array)
        for (SoilReading& reading : traverse.readings)
            reading.halfMn =
                array == ProbeArray::Wenner ? std::nullopt : std::optional(toMicrometre(reading.spacing / 5));
}

void setExcluded(Traverse& traverse, bool excluded) {
    for (SoilReading& reading : traverse.readings)
        reading.excluded = excluded;
}

} // namespace

ReadingsPanel::ReadingsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), traverses_(new QComboBox), array_(new QComboBox),
      controls_(new QWidget), table_(new ReadingsTable(document)) {
    name_ = new Field({}, [this](const QString& typed) {
        editShown(say("Rename Traverse"), [&](std::vector<Traverse>& all, Traverse& one) {
            one.name = typed.trimmed().toStdString();
            nameTraverses(all);
        });
        return true;
    });
    traverses_->setObjectName("traverse");
    traverses_->setAccessibleName(say("Traverse shown"));
    traverses_->setToolTip(say("Choose the traverse to show in the table."));
    traverses_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    name_->setObjectName("traverseName");
    name_->setAccessibleName(say("Name of the traverse"));
    name_->setToolTip(say("Type here to rename the traverse."));
    array_->setObjectName("array");
    array_->setAccessibleName(say("Array"));
    array_->setToolTip(say("How the four probes were laid out."));
    array_->addItems(titlesOf(probeArrayNames));
    auto* more = new QToolButton;
    more->setObjectName("traverseMenu");
    more->setText(qt(say("Traverse")) + "  "); // room for the arrow
    more->setPopupMode(QToolButton::InstantPopup);
    more->setMenu(new QMenu(more));
    const auto addChange = [&](const QString& name,
                               const std::function<void(std::vector<Traverse>&, Traverse&)>& change) {
        more->menu()->addAction(name, this,
                                [this, name, change] { editShown(QString(name).remove('&'), change); });
    };
    showDetails_ = more->menu()->addAction(say("&Date, Instrument and Weather"));
    showDetails_->setCheckable(true);
    more->menu()->addSeparator();
    addChange(say("Use &Only This Traverse"), [](std::vector<Traverse>& all, Traverse& one) {
        for (Traverse& other : all)
            setExcluded(other, &other != &one);
    });
    addChange(say("&Leave Out Its Readings"),
              [](std::vector<Traverse>&, Traverse& one) { setExcluded(one, true); });
    addChange(say("&Use All Its Readings"),
              [](std::vector<Traverse>&, Traverse& one) { setExcluded(one, false); });
    addChange(say("&Remove Traverse"), [](std::vector<Traverse>& all, Traverse& one) {
        all.erase(all.begin() + (&one - all.data()));
    });

    auto* line = new QHBoxLayout(controls_);
    line->setContentsMargins(0, 0, 0, 0);
    line->addWidget(traverses_, 3);
    line->addWidget(name_, 3);
    line->addWidget(array_);
    line->addWidget(more);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 3, 4);
    column->setSpacing(4);
    column->addWidget(controls_);
    details_ = makeDetails();
    column->addWidget(details_);
    column->addWidget(table_);

    connect(showDetails_, &QAction::triggered, this, [this](bool shown) {
        refresh();
        if (shown)
            detailFields_.front().first->setFocus();
    });
    connect(traverses_, &QComboBox::activated, this, &ReadingsPanel::showTraverse);
    connect(array_, &QComboBox::activated, this, [this](int index) {
        editShown(say("Change Array"), [index](std::vector<Traverse>&, Traverse& one) {
            setArray(one, probeArrayNames.at(index).value);
        });
    });
    connect(&document, &Document::designChanged, this, &ReadingsPanel::refresh);
    refresh();
}

QWidget* ReadingsPanel::makeDetails() {
    auto* row = new QWidget;
    auto* line = new QHBoxLayout(row);
    line->setContentsMargins(0, 0, 0, 0);
    const auto addField = [&](const Caption& caption, std::string Traverse::*member, int stretch) {
        auto* field = new Field({}, [this, member, label = caption.label](const QString& typed) {
            return editShown(say("Change {}", label), [&](std::vector<Traverse>&, Traverse& one) {
                one.*member = typed.trimmed().toStdString();
            });
        });
        field->setObjectName(caption.name);
        field->setAccessibleName(caption.label);
        field->setToolTip(caption.help);
        field->setPlaceholderText(caption.whenBlank.isEmpty() ? caption.label : caption.whenBlank);
        line->addWidget(field, stretch);
        detailFields_.emplace_back(field, member);
    };
    addField(
        {"traverseDate", say("Date"), say("The date on which the traverse was measured."), say("yyyy-mm-dd")},
        &Traverse::date, 2);
    addField(
        {"traverseInstrument", say("Instrument"), say("The tester's type, serial number and calibration.")},
        &Traverse::instrument, 3);
    addField({"traverseWeather", say("Weather"),
              say("The weather and the state of the ground, such as wet or frozen.")},
             &Traverse::weather, 3);
    return row;
}

void ReadingsPanel::showTraverse(std::size_t traverse) {
    shown_ = traverse;
    refresh();
}

bool ReadingsPanel::editShown(const QString& name,
                              const std::function<void(std::vector<Traverse>&, Traverse&)>& change) {
    const auto cause = document_.edit(name, [&](Design& design) {
        if (std::vector<Traverse>& all = design.survey.traverses; shown_ < all.size())
            change(all, all[shown_]);
    });
    if (cause)
        Q_EMIT table_->announced(say("Not changed: {}.", *cause));
    refresh();
    return !cause;
}

void ReadingsPanel::refresh() {
    const std::vector<Traverse>& all = document_.design().survey.traverses;
    shown_ = std::min(shown_, std::max<std::size_t>(all.size(), 1) - 1);
    controls_->setEnabled(!all.empty());
    traverses_->clear();
    for (const Traverse& traverse : all)
        traverses_->addItem(QString("%1/%2 ").arg(traverses_->count() + 1).arg(all.size()) +
                            qt(traverse.name));
    traverses_->setCurrentIndex(static_cast<int>(shown_));
    name_->showValue(all.empty() ? QString() : qt(all[shown_].name));
    array_->setCurrentIndex(all.empty() ? 0 : static_cast<int>(all[shown_].array));
    bool described = false;
    for (const auto& [field, member] : detailFields_) {
        field->showValue(all.empty() ? QString() : qt(all[shown_].*member));
        described = described || std::ranges::any_of(all, [text = member](const Traverse& one) {
                        return !(one.*text).empty();
                    });
    }
    showDetails_->setVisible(!described);
    details_->setVisible(!all.empty() && (described || showDetails_->isChecked()));
    table_->showTraverse(shown_);
}

} // namespace earthmat
