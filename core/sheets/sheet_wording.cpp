#include "core/sheets/sheet_wording.hpp"

#include "core/sheets/table_finder.hpp"

#include <QRegularExpression>

#include <cmath>

// NO-TRANSLATION: these are the words that are looked for in users' titles.

namespace earthmat {

QStringList linesAround(const SheetTable& table) {
    QStringList lines;
    for (const auto& title : table.titles)
        lines << title.second;
    lines << table.notes;
    const auto isNumber = [](const Cell& cell) { return scanNumber(cell).has_value(); };
    for (std::size_t column = 0; column < table.columns.size() && !table.across; ++column)
        if (const SheetTable::Column& heading = table.columns[column];
            (heading.text.contains('=') || heading.text.contains(':')) &&
            !isMeasurement(heading.heading.role))
            lines << table.columns[column].text;
    for (const SheetRow& row : table.rows) {
        const auto first = std::ranges::find_if(row, [](const Cell& cell) { return !cell.text.isEmpty(); });
        if (first != row.end() && !isNumber(*first) && numbersIn(row) < 2)
            lines << textOf(row);
    }
    return lines;
}

QStringList remarksAmong(const SheetTable& table) {
    std::set<QString> remarks;
    for (const SheetRow& row : table.rows)
        for (const Cell& cell : numbersIn(row) > 1 ? row : SheetRow())
            if (!cell.text.isEmpty() && !scanNumber(cell))
                remarks.insert(folded(cell.text));
    return {remarks.begin(), remarks.end()};
}

const SheetUnit* unitMentionedBy(const Cell& cell) {
    const auto number = scanNumber(cell);
    const QString& text = number ? number->unit : cell.text;
    // A lone letter is more often a name or a direction.
    return text.size() > 1 || (text.size() == 1 && text[0].unicode() > 127) ? readUnit(text) : nullptr;
}

std::set<const SheetUnit*> unitsNamedAround(const SheetTable& table, Role role) {
    static const QRegularExpression ofUnits(R"(\b(in|units?:?) (f|m|c|y|in|k?ohm))");
    return unitsNamedIn(linesAround(table) + remarksAmong(table).filter(ofUnits), role);
}

std::set<const SheetUnit*> unitsNamedIn(const QStringList& lines, Role role) {
    static const QRegularExpression unitWord(
        R"((\d ?)?(?<![a-z])((?:k|kilo|m|milli)?[ -]?ohms?(?:[ .·⋅*x-]{0,3}(?:cm|centimet\w+|ft|feet|foot|m|met(?:er|re)s?)\b)?|)"
        R"(feet|ft|cm|centimet\w+|inches|yards|met(?:er|re)s)\b(?![)\]][ :=]*\d))");
    static const QRegularExpression ofOtherThings("depth|deep|tiefe|elevation|altitude|height");
    static const QRegularExpression betweenClauses("[;,]");
    static const QRegularExpression imperial(
        R"(\bunits?\W+(are )?(imperial|us|english)\b|\b(imperial|customary) units)");
    std::set<const SheetUnit*> named;
    if (isLength(role) && folded(lines.join(" ; ")).contains(imperial))
        named.insert(readUnit("ft"));
    for (const QString& line : lines)
        for (const QString& clause : folded(line).split(betweenClauses, Qt::SkipEmptyParts))
            for (const QRegularExpressionMatch& match : unitWord.globalMatch(clause)) {
                const SheetUnit* unit = readUnit(match.captured(2));
                if (unit != nullptr && !match.hasCaptured(1) && unit->role == unitsFor(role)[0].role &&
                    !(isLength(role) && clause.contains(ofOtherThings) && !clause.contains("spac")))
                    named.insert(unit);
            }
    return named;
}

QString titleWordsOf(const SheetTable& table) {
    static const QRegularExpression anArray("wenner|schlumberger|pol[eo]");
    QString titles = folded(table.notes.join(" ; "));
    for (const auto& title : table.titles)
        titles += " ; " + folded(title.second);
    return titles.contains(anArray) ? titles : titles + " ; " + folded(table.sheetTitles.join(" ; "));
}

std::optional<QString> otherArrayNamed(const SheetTable& table) {
    static const QRegularExpression other(
        R"(\b((di)?pol[eo]?[ –-]+(di)?pol[eo]?|(gradient|square|lee) array|driven rod method)\b)");
    const auto match = other.match(titleWordsOf(table) + " ; " + remarksAmong(table).join(" ; "));
    return match.hasMatch() ? std::optional(match.captured()) : std::nullopt;
}

bool titlesOtherData(const QString& title) {
    static const QRegularExpression other(
        R"(fall[ -]of[ -]potential|slope (method|test)|(3|three)[ -](point|pole)|interpreted|inversion|)"
        R"((layered|soil|fitted) model)");
    static const QRegularExpression sounding("wenner|schlumberger|resistivity (test|survey|reading|meas)");
    return folded(title).contains(other) && !folded(title).contains(sounding);
}

bool titlesSounding(const QString& title) {
    static const QRegularExpression sounding("wenner|schlumberger|resistivity (test|survey|reading|meas)");
    static const QRegularExpression test(
        R"(fall[ -]of[ -]potential|slope|(3|three)[ -](point|pole)|current probe)");
    return folded(title).contains(sounding) && !folded(title).contains(test);
}

std::optional<double> decadeIn(const Cell& cell) {
    static const QRegularExpression times("^[x×X*] ?| ?[x×X]$");
    const auto number = scanNumber({QString(cell.text).remove(times), cell.number});
    if (!number || number->ambiguous() || number->withPoint <= 0)
        return std::nullopt;
    const double power = std::log10(number->withPoint);
    return std::abs(power - std::round(power)) < 1e-9 ? std::optional(number->withPoint) : std::nullopt;
}

} // namespace earthmat
