#include "ui/records/test_readings_table.hpp"

#include "core/io/files.hpp"
#include "core/io/test_table.hpp"
#include "core/io/typed_text.hpp"
#include "core/sheets/cell_numbers.hpp"
#include "core/sheets/test_sheet.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"

#include <QFileInfo>
#include <QHeaderView>
#include <QInputDialog>
#include <QKeyEvent>
#include <QMessageBox>

namespace earthmat {

namespace {

constexpr int mostTestColumns = 9;

bool isUnread(const EarthTest& test) {
    return test.method == TestMethod::FallOfPotential &&
           std::ranges::none_of(
               test.readings, [](const EarthTestReading& reading) { return reading.resistance.has_value(); });
}

QString remarksOf(const TestSheet& sheet) {
    constexpr std::size_t mostShown = 15;
    QStringList lines;
    for (std::size_t i = 0; i < std::min(sheet.remarks.size(), mostShown); ++i)
        lines << qt(sheet.remarks[i]);
    if (sheet.remarks.size() > mostShown)
        lines << qt(say("And {} more.", sheet.remarks.size() - mostShown));
    return lines.join('\n');
}

} // namespace

class TestReadingsTable::Model : public SpreadsheetModel {
public:
    explicit Model(TestReadingsTable& view) : SpreadsheetModel(&view), view_(view) { show({}, {}); }

    void show(const Cells& cells, QStringList headings) {
        headings.resize(mostTestColumns);
        reshape(cells.size(), headings, [&] { cells_ = cells; });
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (isBlank(index.row()) || (role != Qt::DisplayRole && role != Qt::EditRole))
            return {};
        return cells_[index.row()].value(index.column());
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return SpreadsheetModel::flags(index) | Qt::ItemIsEditable;
    }

    bool setData(const QModelIndex& index, const QVariant& value, int) override {
        if (value.toString() == data(index, Qt::EditRole).toString())
            return false;
        return view_.change(say("Change Test Reading"), [&](EarthTest& test) {
            setTestCell(test, index.row(), index.column(), value.toString(),
                        view_.document_.design().display.units);
        });
    }

private:
    TestReadingsTable& view_;
    Cells cells_;
};

TestReadingsTable::TestReadingsTable(Document& document, const RecordCursor& cursor)
    : SpreadsheetView(nullptr), document_(document), cursor_(cursor), model_(new Model(*this)) {
    setObjectName("testReadings");
    setAccessibleName(say("Readings of the test"));
    setToolTip(say("Type in the table, or paste from a spreadsheet. Delete removes the selected rows."));
    setModel(model_);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    connect(&document, &Document::designChanged, this, &TestReadingsTable::refresh);
    connect(&cursor, &RecordCursor::moved, this, &TestReadingsTable::refresh);
    refresh();
}

void TestReadingsTable::offerLoadedColumns(bool offered) {
    loadedOffered_ = offered;
    refresh();
}

void TestReadingsTable::refresh() {
    const Design& design = document_.design();
    const std::optional<std::size_t> index = cursor_.index();
    const EarthTest test = index ? design.earthTests[*index] : EarthTest{.method = TestMethod::StarDelta};
    const QStringList headings = testHeadings(test, design.display.units, loadedOffered_);
    model_->show(testCells(test, design.display.units), headings);
    for (int column = 0; column < mostTestColumns; ++column)
        setColumnHidden(column, column >= headings.size());
    // The columns share the width equally, so the widest heading sets them all.
    const int line = fontMetrics().height();
    int widest = 5 * line;
    for (int column = 0; column < headings.size(); ++column)
        widest = std::max(widest, horizontalHeader()->sectionSizeHint(column));
    setFixedWidth(headings.size() == 2
                      ? 15 * line
                      : std::min(3 * line + widest * static_cast<int>(headings.size()), 38 * line));
    setHidden(test.method == TestMethod::StarDelta);
}

bool TestReadingsTable::change(const QString& name, const std::function<void(EarthTest&)>& edit,
                               bool loudly) {
    const auto cause =
        document_.edit(name, [&](Design& design) { edit(design.earthTests.at(cursor_.index().value())); });
    if (cause && loudly)
        Q_EMIT refused(*cause);
    else if (cause)
        Q_EMIT announced(say("Not changed: {}.", *cause));
    return !cause;
}

void TestReadingsTable::paste(const QString& text, const QModelIndex& at) {
    const Units units = document_.design().display.units;
    const Cells cells = splitDelimited(text.trimmed(), '\t');
    const auto pasteInto = [&](EarthTest& test) {
        // With headings it is a sheet, whose own units and order of columns hold.
        if (test.method == TestMethod::FallOfPotential && !cells.empty() && !cells[0].empty() &&
            !scanNumber({cells[0][0]})) {
            const TestSheet sheet = readTestSheet({sheetOfText(text)}, siteUnit(units));
            test.currentProbe = sheet.currentProbe.value_or(test.currentProbe);
            test.readings = sheet.readings;
            Q_EMIT announced(remarksOf(sheet).replace('\n', ' '));
            return;
        }
        const QStringList headings = testHeadings(test, units, loadedOffered_);
        for (std::size_t row = at.row(); const QStringList& line : cells) {
            if (line == headings)
                continue;
            if (at.column() + line.size() > headings.size())
                throw InputError(say("the pasted text has more columns than the table"));
            for (int i = 0; i < line.size(); ++i)
                namingFile(qt(say("row {}", row + 1)),
                           [&] { setTestCell(test, row, at.column() + i, line[i], units); });
            ++row;
        }
    };
    change(say("Paste Test Readings"), pasteInto, true);
}

void TestReadingsTable::importSheet(const QString& path) {
    const Design& present = document_.design();
    const LengthUnit unit = siteUnit(present.display.units);
    const std::optional<std::size_t> index = cursor_.index();
    const bool intoPresent = index && isUnread(present.earthTests[*index]);
    try {
        TestSheet sheet = namingFile(path, [&] { return readTestSheet(readSheets(readFile(path)), unit); });
        if (!sheet.currentProbe) {
            bool given = false;
            const QString typed = QInputDialog::getText(
                window(), say("Import Test Readings"),
                say("How far away was the current probe, in {}?", unit.symbol), QLineEdit::Normal,
                intoPresent ? qt(unit.plain(present.earthTests[*index].currentProbe)) : "", &given);
            if (!given)
                return;
            sheet.currentProbe = parseLength(typed, unit);
        }
        const auto cause = document_.edit(say("Import Test Readings"), [&](Design& design) {
            EarthTest& test = intoPresent ? design.earthTests[*index] : design.earthTests.emplace_back();
            test.name = test.name.empty() ? QFileInfo(path).completeBaseName().toStdString() : test.name;
            test.currentProbe = *sheet.currentProbe;
            test.readings = sheet.readings;
        });
        if (cause)
            Q_EMIT refused(*cause);
        else if (!sheet.remarks.empty())
            QMessageBox::information(window(), "Earthmat",
                                     qt(say(counted(sheet.readings.size(), "{} reading was imported.",
                                                    "{} readings were imported."))) +
                                         "\n\n" + remarksOf(sheet));
    } catch (const InputError& error) {
        Q_EMIT refused(qt(error.what()));
    }
}

bool TestReadingsTable::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Delete))
        event->accept();
    return SpreadsheetView::event(event);
}

void TestReadingsTable::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Delete))
        return SpreadsheetView::keyPressEvent(event);
    if (const QRect block = selectedBlock(); !block.isEmpty())
        change(say("Delete Test Readings"),
               [&](EarthTest& test) { removeTestRows(test, block.top(), block.height()); });
}

} // namespace earthmat
