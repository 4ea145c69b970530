#include "ui/soil/soil_view.hpp"

#include "core/base/text.hpp"
#include "core/io/files.hpp"
#include "core/model/objects.hpp"
#include "core/model/ranges.hpp"
#include "core/soil/slips.hpp"
#include "core/soil/typical.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/panels/labels.hpp"
#include "ui/sheets/sheet_dialog.hpp"
#include "ui/soil/layer_chart.hpp"
#include "ui/soil/model_table.hpp"
#include "ui/soil/readings_panel.hpp"
#include "ui/soil/readings_table.hpp"
#include "ui/soil/sounding_charts.hpp"

#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSplitter>

namespace earthmat {

namespace {

QString rmsErrorText(double error) {
    return say("{} RMS error", asPercent(error, 1));
}

QString misfitText(const Survey& survey, const Soil& model, const std::optional<Appraisal>& appraisal) {
    const std::vector<Observation> used =
        observationsWithout(survey.traverses, appraisal ? appraisal->slips : ReadingPlaces());
    return used.empty() || model.layers.empty() ? QString() : rmsErrorText(rmsError(used, model));
}

} // namespace

SoilView::SoilView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), fit_(document),
      curve_(new SoundingChart(SoundingChart::Shows::Curve)),
      residuals_(new SoundingChart(SoundingChart::Shows::Residuals)), layers_(new LayerChart),
      readings_(new ReadingsPanel(document)), model_(new ModelTable(document)), remarks_(new QPlainTextEdit),
      layerCount_(new QComboBox), error_(boldLabel({})) {
    setFocusProxy(&readings_->table());
    remarks_->setObjectName("remarks");
    remarks_->setAccessibleName(say("Warnings about the soil model"));
    remarks_->setReadOnly(true);
    remarks_->setTabChangesFocus(true);

    auto* grid = new QGridLayout(charts_);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(0);
    grid->addWidget(curve_, 0, 0);
    grid->addWidget(residuals_, 1, 0);
    grid->addWidget(layers_, 0, 1, 2, 1);
    grid->setRowStretch(0, 2);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(0, 5);
    grid->setColumnStretch(1, 3);
    auto* tables = new QWidget;
    grid = new QGridLayout(tables);
    grid->setContentsMargins(0, 0, 6, 4);
    grid->setSpacing(4);
    grid->addWidget(readings_, 0, 0, 2, 1);
    grid->addWidget(model_, 0, 1);
    grid->addWidget(remarks_, 1, 1);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(0, 8);
    grid->setColumnStretch(1, 7);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(charts_);
    splitter->addWidget(tables);
    splitter->setSizes({360, 235});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(makeButtons());
    column->addWidget(splitter, 1);

    for (const SoundingChart* chart : {curve_, residuals_})
        connect(chart, &SoundingChart::readingClicked, this,
                [this](std::size_t traverse, std::size_t reading) {
                    const bool was = document_.design().survey.traverses[traverse].readings[reading].excluded;
                    readings_->showTraverse(traverse);
                    edit(was ? say("Use Reading") : say("Leave Out Reading"), [&](Design& design) {
                        design.survey.traverses[traverse].readings[reading].excluded = !was;
                    });
                });
    connect(layers_, &LayerChart::dragged, this, &SoilView::followDrag);
    connect(layers_, &LayerChart::dropped, this, [this](const Soil& model) {
        edit(say("Change Soil Model"), [&](Design& design) { design.survey.model = model; });
    });
    const ReadingsTable* table = &readings_->table();
    connect(table, &ReadingsTable::sheetPasted, this,
            [this](const QString& text) { importSheets([&] { return SheetSource{{sheetOfText(text)}}; }); });
    connect(table, &ReadingsTable::announced, this, &SoilView::announced);
    connect(table, &ReadingsTable::refused, this,
            [this](const QString& cause) { Q_EMIT failed(say("Nothing was pasted."), cause); });
    connect(model_, &ModelTable::announced, this, &SoilView::announced);
    connect(&fit_, &LiveFit::changed, this, &SoilView::refresh);
    connect(&document, &Document::designChanged, this, &SoilView::refresh);
}

QWidget* SoilView::makeButtons() {
    auto* bar = new QWidget;
    auto* line = new QHBoxLayout(bar);
    line->setContentsMargins(6, 2, 6, 4);
    const auto addButton = [&](const char* name, const QString& text, const QString& help,
                               const std::function<void()>& run) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(help);
        connect(button, &QPushButton::clicked, this, run);
        line->addWidget(button);
        return button;
    };
    addButton("openSheet", say("Open Sheet…"), say("Add readings from a workbook or a text file."),
              [this] { Q_EMIT sheetWanted(); });
    addButton("blankSheet", say("Blank Sheet"),
              say("Add a traverse with the Wenner spacings of EN 50522 Table NC.2."),
              [this] { addBlankSheet(); });
    line->addStretch(1);
    layerCount_->setObjectName("layerCount");
    layerCount_->setAccessibleName(say("Number of layers"));
    layerCount_->setToolTip(say("Automatic uses the fewest layers that the readings justify. Changing this "
                                "removes all locks and fits the model again."));
    layerCount_->addItem(say("Automatic"));
    layerCount_->addItem(say("Uniform"));
    for (std::size_t count = 2; count <= ranges::mostFittedLayers; ++count)
        layerCount_->addItem(say(counted(count, "{} layer", "{} layers")));
    connect(layerCount_, &QComboBox::activated, this, [this](int index) {
        if (document_.design().survey.locks != FitLocks{})
            Q_EMIT announced(
                say("The locks were removed because the number of layers changed. Undo restores them."));
        edit(say("Change Number of Layers"), [index](Design& design) {
            design.survey.layerCount = index == 0 ? std::nullopt : std::optional(index);
            design.survey.locks = {};
        });
        fit_.fit();
    });
    line->addWidget(layerCount_);
    fitButton_ = addButton("fitSoil", say("Fit"),
                           say("Fit the model to the readings in use. Locked values do not change."),
                           [this] { fit_.fit(); });
    error_->setObjectName("rmsError");
    error_->setMinimumWidth(error_->fontMetrics().horizontalAdvance(rmsErrorText(0.888)) + 12);
    error_->setAlignment(Qt::AlignCenter);
    line->addWidget(error_);
    useButton_ =
        addButton("useModel", say("Use This Model"), say("Use this soil model to solve the design."), [this] {
            edit(say("Use Soil Model"), [](Design& design) { design.soil = design.survey.model; });
        });
    return bar;
}

bool SoilView::edit(const QString& name, const Document::Change& change) {
    const auto cause = document_.edit(name, change);
    if (cause)
        Q_EMIT announced(say("Not changed: {}.", *cause));
    return !cause;
}

void SoilView::importSheet(const QString& path) {
    importSheets([&] {
        return namingFile(path, [&] {
            const QByteArray bytes = readFile(path);
            return SheetSource{readSheets(bytes), bytes};
        });
    });
}

void SoilView::importSheets(const std::function<SheetSource()>& read) {
    try {
        SheetSource source = read();
        source.units = document_.design().display.units;
        SheetDialog dialog(source, window());
        if (dialog.exec() != QDialog::Accepted)
            return;
        const std::size_t first = document_.design().survey.traverses.size();
        const auto cause = document_.edit(say("Import Readings"), [&](Design& design) {
            std::ranges::copy(dialog.readings().traverses, std::back_inserter(design.survey.traverses));
            nameTraverses(design.survey.traverses);
        });
        if (cause)
            throw InputError(cause->toStdString());
        readings_->showTraverse(first);
        if (document_.design().survey.model.layers.empty())
            fit_.fit();
    } catch (const InputError& error) {
        Q_EMIT failed(say("The readings could not be imported."), qt(error.what()));
    }
}

void SoilView::addBlankSheet() {
    edit(say("Add Traverse"), [](Design& design) {
        const bool feet = design.display.units == Units::Us;
        Traverse& traverse = design.survey.traverses.emplace_back();
        for (const double spacing : feet ? recommendedSpacingsInFeet : recommendedSpacings)
            traverse.readings.push_back({feet ? toMicrometre(spacing * metresPerFoot) : spacing});
        nameTraverses(design.survey.traverses);
    });
    readings_->showTraverse(document_.design().survey.traverses.size());
    ReadingsTable& table = readings_->table();
    table.setFocus();
    table.setCurrentIndex(table.model()->index(0, ReadingsTable::Resistance));
}

void SoilView::followDrag(const Soil& model) {
    curve_->showModel(model);
    residuals_->showModel(model);
    model_->showModel(model, std::nullopt);
    error_->setText(misfitText(document_.design().survey, model, fit_.appraisal()));
}

void SoilView::showEvent(QShowEvent*) {
    refresh();
}

void SoilView::changeEvent(QEvent* event) {
    if (event->type() != QEvent::PaletteChange)
        return;
    charted_.reset();
    refresh();
}

void SoilView::refresh() {
    if (!isVisible())
        return;
    const Design& design = document_.design();
    const Survey& survey = design.survey;
    for (SoundingChart* chart : {curve_, residuals_})
        chart->showSurvey(survey, fit_.appraisal().value_or(Appraisal{}).outliers, design.display.units);
    if (const std::tuple now(survey, design.soil, design.display.units); std::exchange(charted_, now) != now)
        layers_->showDesign(design);
    model_->showModel(survey.model, fit_.appraisal());
    model_->setFixedHeight((std::max(model_->rowCount(), 2) + 1) * (fontMetrics().height() + 6) + 8);
    layerCount_->setCurrentIndex(survey.layerCount.value_or(0));
    error_->setText(fit_.fitting() ? qt(say("Fitting…"))
                                   : misfitText(survey, survey.model, fit_.appraisal()));
    fitButton_->setEnabled(!observationsOf(survey.traverses).empty());
    const bool inUse = !survey.model.layers.empty() && design.soil == survey.model;
    useButton_->setEnabled(!survey.model.layers.empty() && !inUse && !fit_.fitting());
    useButton_->setText(inUse ? say("✔ Model in Use") : say("Use This Model"));
    showRemarks();
}

void SoilView::showRemarks() {
    const Design& design = document_.design();
    QStringList lines(fit_.obstacle().isEmpty() ? 0 : 1, "⚠ " + fit_.obstacle());
    // The appraisal may say the same.
    const Appraisal appraisal = fit_.appraisal().value_or(Appraisal{});
    if (const auto mismatch = soilMismatch(design);
        mismatch && std::ranges::count(appraisal.warnings, mismatch->text) == 0 &&
        (appraisal.slips.empty() || mismatch->message.id() != "soil_ignores_readings"))
        lines << "⚠ " + qt(mismatch->text);
    for (const std::string& warning : appraisal.warnings)
        lines << "⚠ " + qt(warning);
    if (const auto warning = shortSpacingWarning(design))
        lines << "⚠ " + qt(*warning);
    remarks_->setPlainText(lines.join('\n'));
    remarks_->setPlaceholderText(
        observationsOf(design.survey.traverses, true).empty()
            ? say("Open a field sheet, paste one into the table, or type the readings.")
        : design.survey.model.layers.empty() ? say("Press Fit to fit a soil model to the readings.")
        : fit_.appraisal()                   ? say("No warnings.")
                                             : Words());
}

} // namespace earthmat
