#include "core/sheets/sheet_readings.hpp"

#include "core/io/text_encoding.hpp"
#include "core/model/ranges.hpp"
#include "core/sheets/sheet_wording.hpp"
#include "core/sheets/shown_sheet.hpp"
#include "core/sheets/stated_values.hpp"
#include "core/sheets/table_interpreter.hpp"
#include "core/sheets/test_interpreter.hpp"
#include "core/soil/sounding.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

struct TablePlace {
    /// What tells its readings from those of the other tables.
    QString name;
    /// Its headings may only be repeated at the top of a page.
    bool mayContinue = false;
};

std::optional<Message> titledAsOtherData(const SheetTable& table, SheetKind kind) {
    const QString title = table.titles.empty() ? QString() : table.titles.back().second;
    if (kind == SheetKind::Sounding)
        return titlesOtherData(title) ? std::optional(notASounding(title.left(60))) : std::nullopt;
    return titlesSounding(title)
               ? std::optional(message("not_an_earth_test",
                                       "it is under the title “{}”, which is not an earth test",
                                       title.left(60)))
               : std::nullopt;
}

bool continues(const Traverse& before, const Traverse& next) {
    return before.array == next.array && before.readings.back().spacing < next.readings.front().spacing;
}

bool continues(const EarthTest& before, const EarthTest& next) {
    return before.currentProbe == next.currentProbe && before.leadAngle == next.leadAngle &&
           before.readings.back().distance < next.readings.front().distance;
}

/// For traverses or tests.
template <class Record>
void append(std::vector<Record> found, const SheetTable& table, const TablePlace& place,
            std::vector<Record>& all) {
    if (place.mayContinue && found.size() == 1 && !all.empty() && continues(all.back(), found.front())) {
        std::ranges::move(found.front().readings, std::back_inserter(all.back().readings));
        return;
    }
    const FieldDetails details = found.empty() ? FieldDetails() : statedDetails(table);
    for (Record& record : found) {
        record.name = (place.name + " " + QString::fromStdString(record.name)).trimmed().toStdString();
        record.date = record.date.empty() ? details.date : record.date;
        record.instrument = details.instrument;
        record.weather = details.weather;
        all.push_back(std::move(record));
    }
}

// The default name is saved in files and given to --traverse, so it is the same in every language.
template <class Record>
void nameEach(std::vector<Record>& records, const std::string& usual) {
    const QRegularExpression byDefault(QString::fromStdString("^" + usual + R"( \d+$)"));
    std::set<std::string> taken;
    for (Record& record : records) {
        if (taken.contains(record.name) && QString::fromStdString(record.name).contains(byDefault))
            record.name.clear();
        const std::string stem = record.name.empty() ? usual : record.name;
        for (std::size_t number = record.name.empty() ? taken.size() + 1 : 2;
             record.name.empty() || !taken.insert(record.name).second; ++number)
            record.name = stem + " " + std::to_string(number);
    }
}

} // namespace

std::size_t SheetReadings::count() const {
    std::size_t readings = observationsOf(traverses, true).size();
    for (const EarthTest& test : tests)
        readings += test.readings.size();
    return readings;
}

void SheetReadings::addNote(const Message& note) {
    if (const QString text = say(note); !notes.contains(text)) {
        notes << text;
        noteIds.push_back(note.id());
        noteMessages.push_back(note);
    }
}

std::vector<SheetTable> findReadingTables(const std::vector<Sheet>& sheets, std::vector<LeftOut>& leftOut,
                                          SheetKind kind) {
    QStringList skipped;
    std::vector<SheetTable> tables = findTables(sheets, skipped, kind);
    if (tables.empty()) {
        const Message none =
            kind == SheetKind::Sounding
                ? phrase("no readings were found: no row has both a spacing and a measurement")
                : phrase("no readings were found: no row has both a distance and a measurement");
        std::vector<Message> causes;
        for (const Sheet& sheet : sheets)
            std::ranges::move(cautionsAbout(sheet, sheets.size() > 1), std::back_inserter(causes));
        throw InputError(say(joined({none, causes.empty() ? Message() : sentences(causes)}, ". ")));
    }
    for (const QString& name : skipped)
        leftOut.push_back(leftOutFor(say("the worksheet “{}”", name),
                                     kind == SheetKind::Sounding
                                         ? message("worksheet_without_readings",
                                                   "it has no column of spacings with readings beside it")
                                         : message("worksheet_without_readings",
                                                   "it has no column of distances with readings beside it")));
    return tables;
}

std::vector<Message> remarksOn(const SheetReadings& readings) {
    std::vector<Message> remarks;
    for (const LeftOut& row : readings.leftOut)
        remarks.push_back(message(row.id, "Left out {}: {}.", row.place, row.reason));
    std::ranges::copy(readings.noteMessages, std::back_inserter(remarks));
    return remarks;
}

void nameTraverses(std::vector<Traverse>& traverses) {
    nameEach(traverses, "Traverse"); // not shown
}

SheetReadings readTables(const std::vector<SheetTable>& tables, const SheetOptions& options, SheetKind kind) {
    SheetReadings out;
    if (!tables.empty() && !tables[0].guessedEncoding.empty())
        out.addNote(guessedEncodingWarning(tables[0].guessedEncoding));
    for (std::size_t i = 0; i < tables.size(); ++i) {
        const SheetTable& table = tables[i];
        for (const Message& caution : table.cautions)
            out.addNote(caution);
        if (const auto reason = options.columns.contains(i) ? std::nullopt : titledAsOtherData(table, kind)) {
            out.tables.push_back({std::vector(table.columns.size(), ColumnMeaning{Role::Ignored}),
                                  std::vector<bool>(table.rows.size())});
            out.leftOut.push_back(
                leftOutFor(say("the table from {}", table.rowName(table.firstRow)), *reason));
            continue;
        }
        for (const auto& [row, text] : table.titles)
            out.leftOut.push_back(leftOutFor(
                table.rowName(row),
                message("above_headings", "it is above the headings, so it counts only as a title (“{}”)",
                        text.left(60))));
        const bool stacked = std::ranges::count(tables, table.sheetName, &SheetTable::sheetName) > 1;
        const TablePlace place{stacked && !table.titles.empty() ? table.titles.back().second.left(40)
                               : tables.size() > 1              ? table.sheetName
                                                                : QString(),
                               stacked && i > 0 && table.titles.empty()};
        const std::vector<ColumnMeaning> given =
            options.columns.contains(i) ? options.columns.at(i) : std::vector<ColumnMeaning>();
        if (kind == SheetKind::Sounding) {
            TableReadings readings = interpretTable(table, options, given, out);
            std::ranges::move(readings.leftOut, std::back_inserter(out.leftOut));
            append(std::move(readings.traverses), table, place, out.traverses);
        } else {
            append(interpretTestTable(table, options, given, out), table, place, out.tests);
        }
    }
    // A doubt and no error, since leaving columns out may settle it.
    if (out.count() > ranges::mostReadings ||
        out.traverses.size() + out.tests.size() > ranges::mostTraverses) {
        out.doubts.insert(out.doubts.begin(),
                          {say("there are more than the limit of {} readings or {} traverses",
                               ranges::mostReadings, ranges::mostTraverses),
                           "--columns"});
        out.traverses.clear();
        out.tests.clear();
    }
    nameTraverses(out.traverses);
    if (out.tests.size() > 1)
        nameEach(out.tests, "Test"); // not shown
    return out;
}

} // namespace earthmat
