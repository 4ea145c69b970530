#include "ui/sheets/sheet_dialog.hpp"

#include "core/base/text.hpp"
#include "core/soil/sounding.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/plan_style.hpp"
#include "ui/panels/form.hpp"
#include "ui/panels/labels.hpp"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

namespace earthmat {

namespace {

/// For each column's meaning and its unit.
constexpr int choiceRows = 2;
constexpr std::size_t mostRowsShown = 300;
constexpr std::size_t mostColumnsShown = 60;

// not shown
constexpr std::array offeredEncodings{
    "UTF-8",        "UTF-16LE",     "UTF-16BE",     "Windows-1250", "Windows-1251", "Windows-1252",
    "Windows-1253", "Windows-1254", "Windows-1255", "Windows-1256", "Windows-1257", "Windows-1258",
    "Windows-874",  "ISO-8859-2",   "KOI8-R",       "IBM850",       "Macintosh",    "Shift_JIS",
    "GB18030",      "Big5",         "EUC-KR"};

QString summaryOf(const SheetReadings& readings) {
    Box ohms;
    for (const EarthTest& test : readings.tests)
        for (const EarthTestReading& reading : test.readings)
            ohms.add(Vec2{0, reading.resistance.value_or(0)});
    if (!ohms.empty())
        return say("{} in {}, from {} to {}", counted(readings.count(), "{} reading", "{} readings"),
                   counted(readings.tests.size(), "{} test", "{} tests"), asResistance(ohms.low.y),
                   asResistance(ohms.high.y));
    const std::vector<Observation> all = observationsOf(readings.traverses);
    if (all.empty())
        return say("No readings");
    const auto [low, high] = std::ranges::minmax(all, {}, &Observation::resistivity);
    return say("{} on {}, from {} to {}", counted(all.size(), "{} reading", "{} readings"),
               counted(readings.traverses.size(), "{} traverse", "{} traverses"),
               Quantity{low.resistivity, Measurand::Resistivity},
               Quantity{high.resistivity, Measurand::Resistivity});
}

} // namespace

SheetDialog::SheetDialog(const SheetSource& source, QWidget* parent)
    : QDialog(parent), bytes_(source.bytes), kind_(source.kind), table_(new QComboBox(this)),
      encoding_(new QComboBox(this)), cells_(new QTableWidget(this)),
      figures_(new SheetFigures(source.kind, source.units, [this] { refresh(); })), summary_(boldLabel({})),
      obstacle_(plainLabel({})), notes_(new QPlainTextEdit(this)) {
    setWindowTitle(say("Import Readings"));
    options_.usualLengthUnit = readUnit(qt(siteUnit(source.units).symbol));
    summary_->setObjectName("summary");
    obstacle_->setObjectName("obstacle");
    obstacle_->setWordWrap(true);
    obstacle_->setMargin(6);
    paintAsPlate(*obstacle_, verdictColour(Verdict::Incomplete));
    notes_->setObjectName("notes");
    notes_->setReadOnly(true);
    notes_->setTabChangesFocus(true);
    notes_->setFixedHeight(7 * fontMetrics().height());
    cells_->setEditTriggers(QTableWidget::NoEditTriggers);
    cells_->setTabKeyNavigation(false);
    cells_->setWordWrap(false);
    cells_->horizontalHeader()->setDefaultSectionSize(8 * fontMetrics().height());
    cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    encoding_->setObjectName("encoding");
    encoding_->setAccessibleName(say("Text encoding"));
    encoding_->setToolTip(say("Choose another encoding if the letters in the headings look wrong."));
    encoding_->addItem(say("Automatic"));
    for (const char* name : offeredEncodings)
        encoding_->addItem(name, name);

    auto* decimal = new QComboBox;
    decimal->setObjectName("decimal");
    decimal->addItems(QStringList(qt(say("Automatic"))) + titlesOf(decimalSignNames));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    importButton_ = buttons->addButton(say("Import"), QDialogButtonBox::AcceptRole);
    importButton_->setObjectName("import");

    auto* line = new QHBoxLayout;
    line->addWidget(plainLabel(say("Check what each column holds. Rows in grey are left out.")), 1);
    line->addWidget(table_);
    if (bytes_.isEmpty() || source.sheets.empty() || !source.sheets.front().name.isEmpty()) {
        encoding_->hide();
    } else {
        line->addWidget(plainLabel(say("Encoding")));
        line->addWidget(encoding_);
    }
    line->addWidget(plainLabel(say("Decimal sign")));
    line->addWidget(decimal);
    auto* column = new QVBoxLayout(this);
    column->addLayout(line);
    column->addWidget(cells_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{figures_, summary_, notes_, obstacle_, buttons})
        column->addWidget(widget);
    resize(920, 620);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(encoding_, &QComboBox::activated, this, &SheetDialog::chooseEncoding);
    connect(table_, &QComboBox::activated, this, &SheetDialog::showTable);
    connect(decimal, &QComboBox::activated, this, [this](int index) {
        options_.decimal = index == 0 ? std::nullopt : std::optional(decimalSignNames.at(index - 1).value);
        refresh();
    });
    showSheets(source.sheets);
}

void SheetDialog::showSheets(const std::vector<Sheet>& sheets) {
    std::vector<LeftOut> skipped;
    tables_ = findReadingTables(sheets, skipped, kind_);
    skipped_ = std::move(skipped);
    options_.columns.clear();
    table_->clear();
    for (const SheetTable& table : tables_)
        table_->addItem(say("The table from {}", table.rowName(table.firstRow)));
    table_->setVisible(tables_.size() > 1);
    showTable();
}

void SheetDialog::chooseEncoding(int index) {
    try {
        showSheets(readSheets(bytes_, encoding_->itemData(index).toString().toStdString()));
        encodingInUse_ = index;
    } catch (const InputError& error) {
        obstacle_->setText(
            say("The encoding was not changed to {}: {}.", encoding_->itemText(index), error.what()));
        obstacle_->show();
        encoding_->setCurrentIndex(encodingInUse_);
    }
}

std::size_t SheetDialog::shownTable() const {
    return table_->currentIndex();
}

void SheetDialog::addChoices(std::size_t column) {
    auto* role = new QComboBox;
    auto* unit = new QComboBox;
    role->setObjectName(QString("role%1").arg(column));
    unit->setObjectName(QString("unit%1").arg(column));
    role->setPlaceholderText(say("choose"));
    role->addItems(titlesOf(rolesOf(kind_)));
    cells_->setCellWidget(0, static_cast<int>(column), role);
    cells_->setCellWidget(1, static_cast<int>(column), unit);
    connect(role, &QComboBox::activated, this, [this, column](int index) {
        const Role chosen = rolesOf(kind_)[index].value;
        const std::span<const SheetUnit> units = unitsFor(chosen);
        const SheetUnit* written = tables_[shownTable()].columns[column].heading.unit;
        correct(column, {chosen, units.empty()                                          ? nullptr
                                 : written != nullptr && written->role == units[0].role ? written
                                                                                        : units.data()});
    });
    connect(unit, &QComboBox::activated, this, [this, column](int index) {
        const Role held = readings_.tables[shownTable()].columns[column].role;
        correct(column, {held, &unitsFor(held)[index]});
    });
}

void SheetDialog::showTable() {
    const SheetTable& table = tables_[shownTable()];
    const std::size_t rows = std::min(table.rows.size(), mostRowsShown);
    const std::size_t columns = std::min(table.columns.size(), mostColumnsShown);
    cells_->clear();
    cells_->setRowCount(choiceRows + static_cast<int>(rows));
    cells_->setColumnCount(static_cast<int>(columns));
    QStringList headings;
    QStringList places{say("Holds"), say("Unit")};
    for (std::size_t column = 0; column < columns; ++column) {
        // As the notes name it.
        headings << (table.across ? QString::number(column + 1) : columnName(column)) + '\n' +
                        table.columns[column].text;
        addChoices(column);
        for (std::size_t row = 0; row < rows; ++row)
            cells_->setItem(choiceRows + static_cast<int>(row), static_cast<int>(column),
                            new QTableWidgetItem(table.rows[row][column].text));
    }
    for (std::size_t row = table.firstRow; row < table.firstRow + rows; ++row)
        places << (table.across ? columnName(row) : QString::number(row + 1));
    cells_->setHorizontalHeaderLabels(headings);
    cells_->setVerticalHeaderLabels(places);
    for (int column = 0; column < cells_->columnCount(); ++column)
        cells_->setColumnWidth(column,
                               std::max(std::min(cells_->horizontalHeader()->sectionSizeHint(column), 300),
                                        cells_->cellWidget(0, column)->sizeHint().width() + 2));
    for (int row = 0; row < choiceRows; ++row)
        cells_->setRowHeight(row, table_->sizeHint().height() + 2);
    refresh();
}

void SheetDialog::correct(std::size_t column, ColumnMeaning meaning) {
    std::vector<ColumnMeaning>& given = options_.columns[shownTable()];
    given.resize(tables_[shownTable()].columns.size());
    // The columns that were understood stay so, or naming one of several traverses would drop the others.
    const SheetReadings::Understanding& before = readings_.tables[shownTable()];
    for (std::size_t other = 0; other < given.size(); ++other)
        if (before.columns[other].unit != nullptr)
            given[other] = before.columns[other];
    given[column] = meaning;
    refresh();
}

void SheetDialog::refresh() {
    const std::optional<QString> mistyped = figures_->applyTo(options_);
    readings_ = readTables(tables_, options_, kind_);
    figures_->follow(readings_);
    const std::span<const Named<Role>> roles = rolesOf(kind_);
    const SheetReadings::Understanding& understood = readings_.tables[shownTable()];
    for (int column = 0; column < cells_->columnCount(); ++column) {
        const ColumnMeaning& meaning = understood.columns[column];
        const auto role = std::ranges::find(roles, meaning.role, &Named<Role>::value);
        auto* unit = qobject_cast<QComboBox*>(cells_->cellWidget(1, column));
        qobject_cast<QComboBox*>(cells_->cellWidget(0, column))
            ->setCurrentIndex(role == roles.end() ? -1 : static_cast<int>(role - roles.begin()));
        unit->clear();
        for (const SheetUnit& offered : unitsFor(meaning.role))
            unit->addItem(qt(offered.symbol));
        unit->setPlaceholderText(unit->count() > 0 ? say("choose") : Words());
        unit->setEnabled(unit->count() > 0);
        unit->setCurrentIndex(
            meaning.unit != nullptr ? static_cast<int>(meaning.unit - unitsFor(meaning.role).data()) : -1);
        for (int row = choiceRows; row < cells_->rowCount(); ++row) {
            const bool used = meaning.role != Role::Ignored &&
                              (understood.rowsUsed.empty() || understood.rowsUsed[row - choiceRows]);
            cells_->item(row, column)->setForeground(used ? palette().text() : palette().placeholderText());
        }
    }
    showOutcome(mistyped);
}

void SheetDialog::showOutcome(const std::optional<QString>& mistyped) {
    QStringList lines = readings_.notes;
    for (const LeftOut& row : readings_.leftOut)
        lines << qt(sentenceOf(row));
    for (const LeftOut& worksheet : skipped_)
        lines << qt(sentenceOf(worksheet));
    notes_->setPlainText(lines.join('\n'));
    const bool clear = !mistyped && readings_.doubts.empty();
    summary_->setText(clear ? summaryOf(readings_) : QString());
    obstacle_->setVisible(!clear);
    notes_->setPlaceholderText(clear ? say("Nothing was assumed or left out.") : Words());
    if (mistyped) {
        obstacle_->setText(*mistyped);
    } else if (!clear) {
        const Doubt& doubt = readings_.doubts.front();
        obstacle_->setText(doubt.flag == "--decimal" ? say("Choose the decimal sign: {}.", doubt.question)
                           : figures_->settles(doubt)
                               ? say("Enter the figure under the table: {}.", doubt.question)
                               : say("Choose what the columns hold, and their units: {}.", doubt.question));
    }
    importButton_->setEnabled(clear && readings_.count() > 0);
}

void SheetDialog::offerLayoutOf(const EarthTest& planned) {
    figures_->offerLayoutOf(planned, readings_);
    refresh();
}

} // namespace earthmat
