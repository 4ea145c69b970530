#include "ui/records/test_readings_table.hpp"

#include "core/io/files.hpp"
#include "core/io/test_table.hpp"
#include "core/io/typed_text.hpp"
#include "core/sheets/cell_numbers.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"
#include "ui/sheets/sheet_dialog.hpp"

#include <QFileInfo>
#include <QHeaderView>
#include <QKeyEvent>

namespace earthmat {

namespace {

constexpr int mostTestColumns = 9;

bool isUnread(const EarthTest& test) {
    return test.method == TestMethod::FallOfPotential &&
           std::ranges::none_of(
               test.readings, [](const EarthTestReading& reading) { return reading.resistance.has_value(); });
}

/// What a sheet does not say stays as it was.
void takeReadings(EarthTest& test, const EarthTest& read) {
    test.currentProbe = read.currentProbe;
    test.leadAngle = read.leadAngle;
    test.readings = read.readings;
    for (const auto detail : {&EarthTest::date, &EarthTest::instrument, &EarthTest::weather})
        if (!(read.*detail).empty())
            test.*detail = read.*detail;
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
    // With headings it is a sheet, whose own units and order of columns hold.
    if (document_.design().earthTests.at(cursor_.index().value()).method == TestMethod::FallOfPotential &&
        !cells.empty() && !cells[0].empty() && !scanNumber({cells[0][0]}))
        return importTests([&] { return SheetSource{{sheetOfText(text)}}; }, {}, cursor_.index());
    const auto pasteInto = [&](EarthTest& test) {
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
    const std::optional<std::size_t> index = cursor_.index();
    const auto read = [&] {
        return namingFile(path, [&] {
            const QByteArray bytes = readFile(path);
            return SheetSource{readSheets(bytes), bytes};
        });
    };
    importTests(read, QFileInfo(path).completeBaseName(),
                index && isUnread(document_.design().earthTests[*index]) ? index : std::nullopt);
}

void TestReadingsTable::importTests(const std::function<SheetSource()>& read, const QString& name,
                                    std::optional<std::size_t> into) {
    try {
        SheetSource source = read();
        source.kind = SheetKind::EarthTest;
        source.units = document_.design().display.units;
        SheetDialog dialog(source, window());
        if (into)
            dialog.offerLayoutOf(document_.design().earthTests[*into]);
        if (dialog.exec() != QDialog::Accepted)
            return;
        const auto cause = document_.edit(say("Import Test Readings"), [&](Design& design) {
            for (const EarthTest& found : dialog.readings().tests) {
                EarthTest& test = into ? design.earthTests.at(*into) : design.earthTests.emplace_back();
                into.reset();
                if (test.name.empty())
                    test.name = (name + ' ' + qt(found.name)).trimmed().toStdString();
                takeReadings(test, found);
            }
        });
        if (cause)
            Q_EMIT refused(*cause);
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
