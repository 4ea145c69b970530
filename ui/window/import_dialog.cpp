#include "ui/window/import_dialog.hpp"

#include "core/base/input_error.hpp"
#include "core/exchange/drawing_units.hpp"
#include "core/exchange/dxf_site.hpp"
#include "core/exchange/layer_notes.hpp"
#include "core/model/ranges.hpp"
#include "core/model/validation.hpp"
#include "core/wording/message.hpp"
#include "ui/document/drawing_defaults.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/field.hpp"
#include "ui/panels/labels.hpp"
#include "ui/window/import_layers.hpp"
#include "ui/window/import_preview.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace earthmat {

namespace {

/// Those of the drawing tools.
MetalSizes usualSizes(Units units) {
    const Design patterns = drawingDefaults(units);
    const Grid& grid = patterns.grids[0];
    const Rod& rod = patterns.rods[0];
    return {grid.depth,    std::get<Round>(grid.section).diameter,
            rod.length,    std::get<Round>(rod.section).diameter,
            grid.material, rod.material};
}

} // namespace

ImportDialog::ImportDialog(DxfFile file, Units units, QWidget* parent)
    : QDialog(parent), file_(std::move(file)), units_(units), sizes_(usualSizes(units)),
      layers_(new ImportLayers(this)), unit_(new QComboBox(this)), preview_(new ImportPreview(units)),
      summary_(boldLabel({})), obstacle_(plainLabel({})), notes_(new QPlainTextEdit(this)) {
    setWindowTitle(say("Import Drawing"));
    summary_->setObjectName("summary");
    obstacle_->setObjectName("obstacle");
    obstacle_->setWordWrap(true);
    obstacle_->setMargin(6);
    paintAsPlate(*obstacle_, verdictColour(Verdict::Incomplete));
    notes_->setReadOnly(true);
    notes_->setTabChangesFocus(true);
    notes_->setPlaceholderText(say("Nothing was corrected or skipped."));
    notes_->setFixedHeight(5 * fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    importButton_ = buttons->addButton(say("Import"), QDialogButtonBox::AcceptRole);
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
    resize(1160, 660);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(layers_, &ImportLayers::ticksChanged, this, &ImportDialog::refresh);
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
    unit_->setObjectName("unit");
    unit_->setPlaceholderText(say("choose"));
    for (const DrawingUnit& unit : drawingUnits)
        unit_->addItem(sayMarked(unit.name));
    const DrawingUnit* stated = statedUnit(file_);
    unit_->setCurrentIndex(stated != nullptr ? static_cast<int>(stated - drawingUnits.data()) : -1);

    auto* choices = new QWidget;
    choices->setFixedWidth(38 * fontMetrics().height());
    auto* rows = rows_ = new QFormLayout(choices);
    rows->setContentsMargins(0, 0, 6, 0);
    QLabel* help =
        plainLabel(say("On an earthing layer, lines become conductors, and points and small circles or "
                       "blocks become rods. Lines that meet become one fence, and closed outlines and "
                       "hatches become zones. A background layer is only drawn under the plan."));
    help->setWordWrap(true);
    rows->addRow(help);
    auto* filter = new QLineEdit;
    filter->setObjectName("filter");
    filter->setPlaceholderText(say("Find layers"));
    connect(filter, &QLineEdit::textChanged, layers_, &ImportLayers::filter);
    auto* line = new QHBoxLayout;
    line->addWidget(filter, 1);
    for (const bool on : {true, false}) {
        auto* button = new QToolButton;
        button->setText(on ? say("All as Background") : say("None"));
        connect(button, &QToolButton::clicked, this, [this, on] { layers_->tickBackground(on); });
        line->addWidget(button);
    }
    rows->addRow(line);
    rows->addRow(layers_);
    rows->addRow(say("Drawn in"), unit_);
    rows->addRow(say("Large circles"), circles_ = makeCirclesList());
    for (std::size_t i = 0; i < sizeInputs.size(); ++i) {
        const SizeInput& input = sizeInputs.at(i);
        Field* field = sizeFields_.at(i) =
            new Field(formatOf(input).unit(), std::bind_front(&ImportDialog::setSize, this, i));
        field->setObjectName(input.flag + 2);
        field->showValue(formatOf(input).text(sizes_.*input.size));
        rows->addRow(sayMarked(input.label), field);
    }
    rows->addRow(say("Conductor material"), material_ = makeMaterialList("material", &MetalSizes::material));
    rows->addRow(say("Rod material"),
                 rodMaterial_ = makeMaterialList("rod-material", &MetalSizes::rodMaterial));
    rows->addRow(say("Status"), makeStatusList());
    replace_ = new QCheckBox(say("Replace the design's earthing system"));
    rows->addRow(replace_);
    replace_->hide();
    return choices;
}

QComboBox* ImportDialog::makeMaterialList(const char* name, Material MetalSizes::*material) {
    auto* list = new QComboBox;
    list->setObjectName(name);
    list->setToolTip(say("The material is used for the thermal rating and minimum size checks, and for the "
                         "bill of materials."));
    for (const Named<Material>& choice : materialNames)
        list->addItem(sayMarked(choice.title));
    list->setCurrentIndex(static_cast<int>(&nameIn(materialNames, sizes_.*material) - materialNames.data()));
    connect(list, &QComboBox::activated, this, [this, material](int index) {
        sizes_.*material = materialNames.at(index).value;
        refresh();
    });
    return list;
}

QComboBox* ImportDialog::makeStatusList() {
    auto* list = new QComboBox;
    list->setObjectName("status");
    list->setToolTip(
        say("The status of the conductors, rods and fences that are imported. Only new metal is billed. "
            "Metal that Earthmat exported keeps its own."));
    for (const Named<WorkStatus>& choice : workStatusNames)
        list->addItem(sayMarked(choice.title));
    connect(list, &QComboBox::activated, this, [this](int index) {
        sizes_.status = workStatusNames.at(index).value;
        refresh();
    });
    return list;
}

QComboBox* ImportDialog::makeCirclesList() {
    auto* list = new QComboBox;
    list->setObjectName("large-circles");
    list->setPlaceholderText(say("choose"));
    for (const Named<LargeCircles>& choice : largeCircleNames)
        list->addItem(sayMarked(choice.title));
    connect(list, &QComboBox::activated, this, [this](int index) {
        sizes_.largeCircles = largeCircleNames.at(index).value;
        refresh();
    });
    return list;
}

// The unit decides what is a symbol, so the layers' counts follow it. It cannot make reading fail.
void ImportDialog::readDrawing() {
    const double scale = unit_->currentIndex() >= 0 ? drawingUnits.at(unit_->currentIndex()).metres : 1;
    drawing_ = flattenDxf(file_, scale);
    scenery_ = flattenScenery(file_, scale);
    layers_->showLayers(drawing_, scenery_);
    layers_->filter(findChild<QLineEdit*>("filter")->text());
    refresh();
}

bool ImportDialog::setSize(std::size_t index, const QString& typed) {
    const SizeInput& input = sizeInputs.at(index);
    try {
        sizes_.*input.size = formatOf(input).parse(typed);
    } catch (const InputError& error) {
        showObstacle(say("{} was not changed: {}", fromMarked(input.label), error.what()));
        return false;
    }
    sizeFields_.at(index)->showValue(formatOf(input).text(sizes_.*input.size));
    refresh();
    return true;
}

std::string ImportDialog::importTicked() {
    imported_ = importMetal(drawing_, layers_->ticked(ImportLayers::AsMetal), sizes_);
    Fence fence = drawingDefaults(units_).fences[0];
    fence.works.status = sizes_.status;
    importFences(imported_, drawing_, layers_->ticked(ImportLayers::AsFence), fence);
    importZones(imported_, scenery_, layers_->ticked(ImportLayers::AsZone));
    background_ = importScenery(scenery_, layers_->ticked(ImportLayers::AsBackground));
    const Box box = imported_.bounds().empty() ? background().bounds() : imported_.bounds();
    if (const auto doubt = box.empty() || unitChosen_ ? std::nullopt : doubtAboutUnit(file_, box))
        return say("Choose the unit, because {}", *doubt);
    if (boundsOf(imported_.metal).empty() && background().bounds().empty())
        return layers_->topLevelItemCount() == 0
                   ? layerList(drawing_)
                   : std::string(say("Select the layers that you want to import"));
    if (imported_.doubtAboutCircles && sizes_.largeCircles == LargeCircles::NotSaid)
        return say("Choose what the large circles are, because {}", *imported_.doubtAboutCircles);
    validate(imported_.metal);
    return {};
}

void ImportDialog::showNotes() {
    notes_->clear();
    const std::vector<std::string> metal = layers_->ticked(ImportLayers::AsMetal);
    for (const DrawingLayer& layer : layersOf(drawing_))
        if (layer.hasOwnData && drawing_.hides(layer.name) && std::ranges::count(metal, layer.name) == 0)
            notes_->appendPlainText(
                say("{} Its metal is left out unless you select it.", whyHidden(drawing_, layer.name)));
    for (const auto* notes : {&imported_.notes, &background_.notes})
        for (const std::string& note : *notes)
            notes_->appendPlainText(qt(note));
}

void ImportDialog::refresh() {
    std::string obstacle;
    imported_ = {};
    background_ = {};
    try {
        obstacle = importTicked();
    } catch (const InputError& error) {
        const bool noUnit = unit_->currentIndex() < 0;
        obstacle = noUnit ? say("Choose the unit, because {}", doubtAboutUnit(file_, {}).value())
                          : say("The drawing cannot be imported: {}", error.what());
    }

    preview_->showImport(isValid(imported_.metal) ? imported_.metal : Design{}, background());
    summary_->setText(qt(
        metalSummary(imported_.metal, units_) +
        (background().empty() ? "" : "\n" + say("Background: {}", sizeText(background().bounds(), units_)))));
    showNotes();
    rows_->setRowVisible(circles_, imported_.doubtAboutCircles.has_value());
    // Metal that Earthmat wrote has its own sizes.
    for (std::size_t i = 0; i < sizeInputs.size(); ++i)
        sizeFields_.at(i)->setEnabled(sizeInputs.at(i).usedBy(imported_));
    replace_->setEnabled(!layers_->ticked(ImportLayers::AsMetal).empty());
    material_->setEnabled(imported_.sizedConductors);
    rodMaterial_->setEnabled(imported_.sizedRods);
    showObstacle(obstacle);
    importButton_->setEnabled(obstacle.empty());
}

void ImportDialog::showObstacle(const std::string& obstacle) {
    obstacle_->setText(qt(obstacle) + ".");
    obstacle_->setVisible(!obstacle.empty());
}

void ImportDialog::offerReplacing() {
    replace_->show();
    replace_->setChecked(hasOwnData(file_));
}

bool ImportDialog::replaces() const {
    return replace_->isChecked() && !layers_->ticked(ImportLayers::AsMetal).empty();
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
