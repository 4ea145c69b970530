#include "core/base/text.hpp"
#include "ui/document/kept_settings.hpp"
#include "ui/panels/criteria_rows.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

std::string rowsTyped(const std::vector<LimitRow>& rows) {
    std::string text;
    for (const LimitRow& row : rows)
        text += (text.empty() ? "" : "\n") + plainText(row.duration) + " s\t" + plainText(row.voltage) +
                " V"; // not shown
    return text;
}

/// A time and a voltage on each line, as typed or as pasted from a spreadsheet with its headings.
std::vector<LimitRow> rowsFrom(const std::string& typed) {
    static const QRegularExpression pair(R"(^(\S.*?)(?:\s*[\t;]\s*|,?\s+(?=[\d.]))(\S.*)$)");
    static const QRegularExpression digit(R"(\d)");
    std::vector<LimitRow> rows;
    int number = 0;
    for (const QString& whole : qt(typed).split('\n')) {
        const QString line = whole.trimmed();
        if (++number == 1 ? !line.contains(digit) : line.isEmpty())
            continue;
        const QRegularExpressionMatch match = pair.match(line);
        try {
            if (!match.hasMatch())
                throw InputError(say("give a time and a voltage, with a space between them"));
            rows.push_back({NumberFormat{ranges::duration}.parse(match.captured(1)),
                            NumberFormat{ranges::voltage}.parse(match.captured(2))});
        } catch (const InputError& error) {
            throw InputError(say("line {} of the table, “{}”: {}", number, line, error.what()));
        }
    }
    std::ranges::stable_sort(rows, {}, &LimitRow::duration);
    return rows;
}

template <class Member>
auto ofTable(std::size_t index, Member member) {
    return [ index, member ](auto& design) -> auto& {
        return design.criteria.value().limitTables.at(index).*member;
    };
}

void addTableRows(Form& form, std::size_t index) {
    const LimitTable table = form.design().criteria.value().limitTables[index];
    const QString key = QString("table%1.").arg(index);
    form.addHeading(say("Table {}", index + 1), key + "remove", [index](Design& design) {
        std::vector<LimitTable>& tables = design.criteria.value().limitTables;
        tables.erase(tables.begin() + static_cast<std::ptrdiff_t>(index));
    });
    const auto addText = [&](const Caption& caption, std::string LimitTable::*member) {
        const auto locate = ofTable(index, member);
        form.addText(
            caption, [locate](const Design& design) { return locate(design); },
            [locate](Design& design, const std::string& text) { locate(design) = text; });
    };
    addText({key + "name", say("Name"), say("The checks cite the table by this name.")}, &LimitTable::name);
    addText({key + "source", say("Source"),
             say("The document, edition and clause. No pass is given without it."), say("needed")},
            &LimitTable::source);
    addChoiceAt(
        form,
        {key + "limits", say("Limits"), say("The table takes the place of the standard's limit for this.")},
        limitedVoltageNames, ofTable(index, &LimitTable::voltage));
    if (table.dependsOnPeople())
        addChoiceAt(
            form,
            {key + "for", say("For"), say("Staff are those inside a closed fence, or in a zone for staff.")},
            limitedPeopleNames, ofTable(index, &LimitTable::people));
    if (table.dependsOnGround())
        addChoiceAt(form,
                    {key + "on", say("On"),
                     say("The table is used as it stands. Nothing is added for footwear or ground.")},
                    limitedGroundNames, ofTable(index, &LimitTable::ground));
    addChoiceAt(form,
                {key + "between", say("Between rows"),
                 say("How a shock duration that the table does not list is read.")},
                betweenRowsNames, ofTable(index, &LimitTable::between));
    const auto rows = ofTable(index, &LimitTable::rows);
    form.addLongText(
        {key + "rows", say("Times and voltages"),
         say("A time in seconds and a voltage on each line. Two columns can be pasted from a spreadsheet."),
         say("A time and a voltage on each line, such as 0.5 s 200 V")},
        6, [rows](const Design& design) { return rowsTyped(rows(design)); },
        [rows](Design& design, const std::string& typed) { rows(design) = rowsFrom(typed); });
}

bool hasTableNamed(const std::vector<LimitTable>& tables, const std::string& name) {
    return std::ranges::count(tables, name, &LimitTable::name) > 0;
}

} // namespace

QString limitTablesShape(const Criteria& criteria) {
    QString shape;
    for (const LimitTable& table : criteria.limitTables)
        shape += qt(nameIn(limitedVoltageNames, table.voltage).key);
    return shape;
}

void addLimitTableRows(Form& form) {
    const std::size_t count = form.design().criteria.value().limitTables.size();
    if (!form.addFold(
            {"tables.more", say("Your own limits"),
             say("Tables of voltage against time, such as a utility's rule or a national deviation.")},
            count > 0))
        return;
    for (std::size_t i = 0; i < count; ++i)
        addTableRows(form, i);
    form.addButton(
        {"addTable", say("Add a Table of Limits"),
         say("Where it applies, it takes the place of the standard's limit. Where several apply, the lowest "
             "holds.")},
        [](Design& design) {
            std::vector<LimitTable>& tables = design.criteria.value().limitTables;
            std::size_t number = tables.size() + 1;
            while (hasTableNamed(tables, say("Table {}", number)))
                ++number;
            tables.push_back({.name = say("Table {}", number)});
        },
        QString("table%1.name").arg(count));
    if (count > 0)
        form.addCommand(
            {"keepTables", say("Keep for Other Designs"),
             say("Remembers these tables on this computer, so that another design can take them.")},
            [&form] { keepLimitTables(form.design().criteria.value().limitTables); });
    if (!keptLimitTables().empty())
        form.addButton({"takeTables", say("Add the Kept Tables"),
                        say("Adds each kept table whose name this design does not have.")},
                       [](Design& design) {
                           std::vector<LimitTable>& tables = design.criteria.value().limitTables;
                           for (const LimitTable& kept : keptLimitTables())
                               if (!hasTableNamed(tables, kept.name))
                                   tables.push_back(kept);
                       });
}

} // namespace earthmat
