#include "ui/window/import_dialog.hpp"

#include "core/base/input_error.hpp"
#include "core/exchange/drawing_units.hpp"
#include "core/model/ranges.hpp"
#include "core/model/validation.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/field.hpp"
#include "ui/panels/labels.hpp"
#include "ui/panels/number_text.hpp"
#include "ui/window/import_preview.hpp"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace earthmat {

namespace {

struct SizeInput {
    const char* name;
    const char* label;
    double MetalSizes::*size;
    NumberFormat format;
};

constexpr std::array<SizeInput, 4> sizeInputs{{
    {"depth", "Depth", &MetalSizes::depth, {ranges::depth}},
    {"diameter", "Conductor diameter", &MetalSizes::diameter, {ranges::diameter, true}},
    {"rodLength", "Rod length", &MetalSizes::rodLength, {ranges::rodLength}},
    {"rodDiameter", "Rod diameter", &MetalSizes::rodDiameter, {ranges::diameter, true}},
}};

} // namespace

ImportDialog::ImportDialog(DxfFile file, QWidget* parent)
    : QDialog(parent), file_(std::move(file)), layers_(new QTreeWidget(this)), unit_(new QComboBox(this)),
      preview_(new ImportPreview(drawing_)), summary_(boldLabel({})), obstacle_(plainLabel({})),
      notes_(new QPlainTextEdit(this)) {
    setWindowTitle("Import Drawing");
    summary_->setObjectName("summary");
    obstacle_->setObjectName("obstacle");
    obstacle_->setWordWrap(true);
    obstacle_->setMargin(6);
    paintAsPlate(*obstacle_, verdictColour(Verdict::Incomplete));
    notes_->setReadOnly(true);
    notes_->setTabChangesFocus(true);
    notes_->setPlaceholderText("Nothing was mended or skipped.");
    notes_->setFixedHeight(5 * fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    importButton_ = buttons->addButton("Import", QDialogButtonBox::AcceptRole);
    importButton_->setObjectName("import");
    importButton_->setFocusPolicy(Qt::TabFocus); // so that a click finds a refused size still standing

    auto* grid = new QGridLayout(this);
    grid->addWidget(makeChoices(), 0, 0, 4, 1);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(summary_, 1, 1);
    grid->addWidget(notes_, 2, 1);
    grid->addWidget(obstacle_, 3, 1);
    grid->addWidget(buttons, 4, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    resize(920, 600);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(layers_, &QTreeWidget::itemChanged, this, &ImportDialog::refresh);
    connect(unit_, &QComboBox::activated, this, [this] {
        unitChosen_ = true;
        readDrawing();
    });
    readDrawing();
}

// A field commits on losing the focus, which happens as it is destroyed, after this class's members.
ImportDialog::~ImportDialog() {
    for (Field* field : sizeFields_)
        field->detach();
}

QWidget* ImportDialog::makeChoices() {
    layers_->setHeaderLabels({"Layer", "Lines", "Symbols"});
    layers_->setRootIsDecorated(false);
    layers_->header()->setStretchLastSection(false);
    layers_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    layers_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    unit_->setObjectName("unit");
    unit_->setPlaceholderText("choose");
    for (const DrawingUnit& unit : drawingUnits)
        unit_->addItem(qt(unit.name));
    const DrawingUnit* stated = statedUnit(file_);
    unit_->setCurrentIndex(stated != nullptr ? static_cast<int>(stated - drawingUnits.data()) : -1);

    auto* choices = new QWidget;
    choices->setFixedWidth(22 * fontMetrics().height());
    auto* rows = new QFormLayout(choices);
    rows->setContentsMargins(0, 0, 6, 0);
    QLabel* help = plainLabel("Tick the layers of metal. Lines become conductors, and points and small "
                              "circles or blocks become rods.");
    help->setWordWrap(true);
    rows->addRow(help);
    rows->addRow(layers_);
    rows->addRow("Drawn in", unit_);
    for (std::size_t i = 0; i < sizeInputs.size(); ++i) {
        const SizeInput& input = sizeInputs.at(i);
        Field* field = sizeFields_.at(i) =
            new Field(input.format.unit(), std::bind_front(&ImportDialog::setSize, this, i));
        field->setObjectName(input.name);
        field->showValue(input.format.text(sizes_.*input.size));
        rows->addRow(input.label, field);
    }
    return choices;
}

std::vector<std::string> ImportDialog::chosenLayers() const {
    std::vector<std::string> names;
    for (int row = 0; row < layers_->topLevelItemCount(); ++row)
        if (const QTreeWidgetItem* item = layers_->topLevelItem(row); item->checkState(0) == Qt::Checked)
            names.push_back(item->text(0).toStdString());
    return names;
}

// The unit decides what is a symbol, so the layers' counts follow it. It cannot make reading fail.
void ImportDialog::readDrawing() {
    drawing_ =
        flattenDxf(file_, unit_->currentIndex() >= 0 ? drawingUnits.at(unit_->currentIndex()).metres : 1);
    const std::vector<std::string> ticked =
        layers_->topLevelItemCount() == 0 ? evidentLayers(drawing_) : chosenLayers();
    {
        const QSignalBlocker quiet(layers_);
        layers_->clear();
        for (const DrawingLayer& layer : layersOf(drawing_)) {
            auto* item = new QTreeWidgetItem(
                layers_, {qt(layer.name), QString::number(layer.lines), QString::number(layer.symbols)});
            item->setCheckState(0, std::ranges::count(ticked, layer.name) > 0 ? Qt::Checked : Qt::Unchecked);
        }
    }
    refresh();
}

bool ImportDialog::setSize(std::size_t index, const QString& typed) {
    const SizeInput& input = sizeInputs.at(index);
    try {
        sizes_.*input.size = input.format.parse(typed);
    } catch (const InputError& error) {
        showObstacle(std::string(input.label) + " not changed: " + error.what());
        return false;
    }
    sizeFields_.at(index)->showValue(input.format.text(sizes_.*input.size));
    refresh();
    return true;
}

void ImportDialog::refresh() {
    std::string obstacle;
    imported_ = {};
    try {
        imported_ = importMetal(drawing_, chosenLayers(), sizes_);
        const Box box = boundsOf(imported_.metal);
        if (box.empty())
            obstacle = drawing_.items.empty() ? layerList(drawing_) : "Tick the layers that hold the metal";
        else if (const auto doubt = doubtAboutUnit(file_, box); doubt && !unitChosen_)
            obstacle = "Choose the unit: " + *doubt;
        else
            validate(imported_.metal);
    } catch (const InputError& error) {
        obstacle = std::string("Cannot import: ") + error.what();
    }

    preview_->showMetal(imported_.metal);
    summary_->setText(qt(metalSummary(imported_.metal)));
    notes_->clear();
    for (const std::string& note : imported_.notes)
        notes_->appendPlainText(qt(note));
    // Metal that Earthmat wrote has its own sizes.
    sizeFields_[0]->setEnabled(imported_.sizedConductors || imported_.sizedRods);
    sizeFields_[1]->setEnabled(imported_.sizedConductors);
    sizeFields_[2]->setEnabled(imported_.sizedRods);
    sizeFields_[3]->setEnabled(imported_.sizedRods);
    showObstacle(obstacle);
    importButton_->setEnabled(obstacle.empty());
}

void ImportDialog::showObstacle(const std::string& obstacle) {
    obstacle_->setText(qt(obstacle) + ".");
    obstacle_->setVisible(!obstacle.empty());
}

void ImportDialog::accept() {
    if (std::ranges::all_of(sizeFields_, &Field::commitTyped) && importButton_->isEnabled())
        QDialog::accept();
}

// Enter confirms a choice here; it must not import before the rest have been made.
void ImportDialog::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QDialog::keyPressEvent(event);
}

} // namespace earthmat
