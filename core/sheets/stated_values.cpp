#include "core/sheets/stated_values.hpp"

#include "core/sheets/sheet_wording.hpp"
#include "core/sheets/table_finder.hpp"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

// NO-TRANSLATION: these are the words that are looked for in users' titles.

namespace earthmat {

namespace {

using Statements = std::vector<Stated>;

/// Without a value unless they all agree, as "100 m" and "328 ft" do.
std::optional<Stated> agreed(const Statements& all) {
    for (const Stated& other : all)
        if (const Stated& first = all.front();
            !other.value || !first.value ||
            std::abs(*other.value - *first.value) > 0.01 * std::abs(*first.value))
            return Stated{first.text == other.text ? first.text : first.text + " … " + other.text};
    return all.empty() ? std::nullopt : std::optional(all.front());
}

/// From the table's own text, or else from the top of its worksheet.
template <class Read>
std::optional<Stated> statedFor(const SheetTable& table, Read read) {
    for (const QStringList& lines : {linesAround(table), table.sheetTitles}) {
        Statements all;
        for (const QString& line : lines)
            read(folded(line), all);
        if (!all.empty())
            return agreed(all);
    }
    return std::nullopt;
}

/// Matches the words, a unit in brackets, the number, its unit, and any figure that follows on.
QRegularExpression lengthAfter(const QString& words) {
    return QRegularExpression(
        "(?<name>" + words +
        R"()(?: \((?:c2?|h|mn)\))?(?<between>[^\d;]{0,32}?)(?:[(\[](?<before>[a-z]+)[)\]])?[ :=]*)" +
        R"((?<number>\d+ ?(?:'|ft) ?-? ?\d+ ?(?:"|in\b)|\d(?:[\d.,]*\d)?)(?: ?(?<after>[a-z]+|["'%°]))?)" +
        R"((?<more>/\d| ?=|,? (?:and |or |then |to )?\d+(?![\d.,/-]* ?(?:°|deg|hz|[./-]\d+[./-])))?)");
}

void addLengths(const QRegularExpression& pattern, const QString& line, const SheetUnit* bare,
                Statements& all) {
    static const QRegularExpression half("[/:]|half");
    static const QRegularExpression otherThing(
        "resist|depth|deep|tiefe|angle|bearing|lead|potential|p2|date|\\bno\\b");
    for (const QRegularExpressionMatch& parts : pattern.globalMatch(line)) {
        const QString after = parts.captured("after");
        const auto number = scanNumber({parts.captured("number")});
        const SheetUnit* unit = readUnit(number && !number->unit.isEmpty() ? number->unit : after);
        unit = unit != nullptr ? unit : readUnit(parts.captured("before"));
        if (parts.captured("between").contains(otherThing) || after == "°" || after.startsWith("deg") ||
            (unit != nullptr && unit->role != Role::Spacing))
            continue;
        Stated& stated = all.emplace_back(Stated{parts.captured(), {}, unit});
        // A word that may be a unit which is not known, such as "chains".
        const bool strange = unit == nullptr && !after.isEmpty();
        unit = unit != nullptr ? unit : bare;
        if (number && unit != nullptr && !strange && !parts.hasCaptured("more") &&
            number->withPoint <= number->withComma)
            stated.value = number->withPoint * unit->size * (parts.captured("name").contains(half) ? 2 : 1);
    }
}

void addMn(const QString& line, const SheetUnit* bare, Statements& all) {
    // Not the MN of an address in Minnesota.
    static const QRegularExpression pattern = lengthAfter(
        R"(\bmn ?/ ?2\b|\bmn ?: ?2(?= ?=)|\bhalf (?:of )?mn\b|\b(?:mn|m-n|p1 ?-? ?p2)\b(?! ?/| \d{5}\b)|)"
        R"((?:potential|voltage|inner) (?:(?:probe|electrode|pin)s? )?(?:spacing|separation|distance))");
    // A line that names AB as well is of headings.
    static const QRegularExpression headings(R"(\bab ?/ ?2\b\D*\bmn|\bmn\D*\bab ?/ ?2\b)");
    if (!line.contains(headings) || line.contains('='))
        addLengths(pattern, line, bare, all);
}

/// The index of the row after the last that has two numbers.
std::size_t endOfReadings(const SheetTable& table) {
    std::size_t end = table.rows.size();
    while (end > 0 && numbersIn(table.rows[end - 1]) < 2)
        --end;
    return end;
}

void addLeadAngles(const QString& line, Statements& all) {
    static const QRegularExpression angle(
        R"((?<![\d.,])(?:(\d{1,3}(?:[.,]\d+)?) ?-?(?:°|o\b|\?|deg(?:rees?|res?)?\b\.?|grad(?:os?|i)?\b|graden\b))"
        R"((?! ?(?:[cfnsew]\b|\d+ ?'|cel|fahr))|(right[ -]angle[sd]?|ninety(?: degrees?)?|perpendic\w*|ort[h]?ogonal\w*|normal(?= to)|senkrecht|rechtwinklig\w*|angle droit|angulo re[c]?to|haaks|loodrecht|prostopad\w*|kolm[oay]\w*|vinkelr\w*))"
        R"(|(oppos(?:ite|e|ee|t[oa])\b(?: (?:direction|side)s?)?|opuest\w*|entgegengesetzt\w*|tegenover\w*|przeciwn\w*)|(?:angle|winkel)[^\d;]{0,30}?[:= ](\d{1,3})$))");
    static const QRegularExpression toOtherThing(
        R"(^ ?(to|from|with|of|zu[mr]?) (?!(the |der |dem )?(c\b|c2|p\b|p2|current|injection|potential|each|one an|other|hilfs|sonde|lead)))");
    static const QRegularExpression notOfLeads("temp|weather|wetter|phase|\\blat|\\blon|gps|slope of|wind");
    static const QRegularExpression bearing("bearing|azimut|compass|heading|direction:|richtung");
    static const QRegularExpression ofLeads(
        "lead|angle|winkel|probe|electrode|spike|sonde|method|test|traverse|p2");
    static const QRegularExpression ofProbesOrWay(
        R"(lead|probe|sonde|\b[pc]2?\b|sens|direc|direz|richt|kierun)");
    static const QRegularExpression betweenClauses("[;|]|, ");
    QStringList bearings;
    for (const QString& clause : line.split(betweenClauses, Qt::SkipEmptyParts))
        for (const QRegularExpressionMatch& parts : angle.globalMatch(clause)) {
            const double degrees =
                parts.hasCaptured(2) ? 90
                : parts.hasCaptured(3)
                    ? 180
                    : QString(parts.captured(1) + parts.captured(4)).replace(',', '.').toDouble();
            // "Opposite the gate" is a place.
            if (parts.hasCaptured(3) && !parts.captured(3).contains(' ') && !clause.contains(ofProbesOrWay))
                continue;
            if (clause.contains(notOfLeads) || clause.mid(parts.capturedEnd()).contains(toOtherThing))
                continue;
            if (clause.contains(bearing) && parts.hasCaptured(1) &&
                !clause.mid(parts.capturedEnd()).startsWith(" to "))
                bearings << parts.captured();
            else if (clause.contains(ofLeads) || degrees == 90 || degrees == 180)
                all.push_back({clause.trimmed().left(60), std::remainder(degrees, 360.0)});
        }
    static const QRegularExpression inLine(
        R"(\b(in[ -]?line|col+inear|same direction)\b(?! (with|as) (?!(the )?(c2?|current)\b)))");
    if (line.contains(inLine))
        all.push_back({line.left(60), 0});
    // Two bearings may be those of the two leads.
    if (bearings.removeDuplicates(); bearings.size() > 1)
        all.push_back({bearings.join(" … ")});
}

} // namespace

std::optional<Stated> statedProbeDepth(const SheetTable& table) {
    static const QRegularExpression pattern =
        lengthAfter("(?:probe|electrode|pin|rod|stake|spike)s? depth|einschlagtiefe|sondentiefe|"
                    "depth of (?:the )?(?:probe|electrode|pin|rod|stake|spike)s?");
    return statedFor(table,
                     [](const QString& line, Statements& all) { addLengths(pattern, line, nullptr, all); });
}

std::optional<Stated> statedMn(const SheetTable& table, const SheetUnit* bare) {
    SheetTable outside = table;
    outside.rows.erase(outside.rows.begin(),
                       outside.rows.begin() + static_cast<std::ptrdiff_t>(endOfReadings(table)));
    return statedFor(outside, [&](const QString& line, Statements& all) { addMn(line, bare, all); });
}

std::map<std::size_t, Stated> statedChangesOfMn(const SheetTable& table, const SheetUnit* bare) {
    std::map<std::size_t, Stated> changes;
    for (std::size_t row = 0, end = endOfReadings(table); row < end; ++row)
        if (const auto stated = mnIn(textOf(table.rows[row]), bare))
            changes[row] = *stated;
    return changes;
}

std::optional<Stated> statedCurrentProbe(const SheetTable& table, const SheetUnit* bare) {
    static const QRegularExpression pattern = lengthAfter(
        R"(current (?:probe|electrode|spike|stake|pin|rod|lead(?= length))|\b(?:c2|dc|ec)\b|(?<![°a-z])c(?= ?(?:[=:]|dist|probe|at\b|\(m|\(ft))|)"
        R"(hilfserder|auxiliary (?:electrode|earth|probe))");
    std::optional<Stated> stated =
        statedFor(table, [&](const QString& line, Statements& all) { addLengths(pattern, line, bare, all); });
    // "1.000 m" may be a thousand.
    if (stated && stated->text.contains(QRegularExpression(R"(\d\.\d{3}(?!\d))")) && stated->value < 10)
        stated->value.reset();
    return stated;
}

std::optional<Stated> statedLeadAngle(const SheetTable& table) {
    return statedFor(table, addLeadAngles);
}

std::optional<Stated> mnIn(const QString& text, const SheetUnit* bare) {
    Statements all;
    addMn(folded(text), bare, all);
    return agreed(all);
}

std::optional<Stated> leadAngleIn(const QString& text) {
    Statements all;
    addLeadAngles(folded(text), all);
    return agreed(all);
}

std::string dateIn(const QString& text) {
    static const QRegularExpression figures(R"(^(\d{1,4})([./-])(\d{1,2})\2(\d{1,4})\b)");
    static const QRegularExpression ordinal(R"((?<=\d)(st|nd|rd|th)\b|,)");
    QDate date;
    if (const auto parts = figures.match(text); parts.hasMatch()) {
        const int first = parts.captured(1).toInt();
        const int second = parts.captured(3).toInt();
        const int third = parts.captured(4).toInt();
        if (first > 1900)
            date = QDate(first, second, third);
        else if (third > 1900 && (parts.captured(2) == "." || first > 12 || first == second))
            date = QDate(third, second, first);
        else if (third > 1900 && second > 12)
            date = QDate(third, first, second);
    }
    const QString words = QString(text).remove(ordinal).replace('-', ' ').section(' ', 0, 2);
    for (const char* form : {"d MMMM yyyy", "d MMM yyyy", "MMMM d yyyy", "MMM d yyyy"})
        date = date.isValid() ? date : QLocale::c().toDate(words, form);
    return date.year() > 1900 && date.year() < 2200 ? date.toString(Qt::ISODate).toStdString()
                                                    : std::string();
}

FieldDetails statedDetails(const SheetTable& table) {
    constexpr qsizetype mostLetters = 120;
    static const QRegularExpression label(
        R"((?:^|[;,] ?|\b(?=\w+:)(?<!ion |due |of |cal ))(?:((?:test |survey |mess)?dat(?:e|um)(?: of (?:test|survey))?|fecha)|)"
        R"((instrument|tester|meter|messger[aä]t|appareil)|(weather|wetter|m[ée]t[ée]o))(?: ?[:=] ?| (?=\w)))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression next(R"([;,]? ?\b[^\s:]+:(?!\d\d\b).*$)");
    FieldDetails details;
    for (const QString& line : linesAround(table) + table.sheetTitles)
        for (const QRegularExpressionMatch& parts : label.globalMatch(line)) {
            const QString value = line.mid(parts.capturedEnd()).remove(next).trimmed().left(mostLetters);
            std::string& detail = parts.hasCaptured(1)   ? details.date
                                  : parts.hasCaptured(2) ? details.instrument
                                                         : details.weather;
            // "Meter reading" is a heading.
            if (detail.empty() && !value.startsWith("read", Qt::CaseInsensitive))
                detail = parts.hasCaptured(1) ? dateIn(value) : value.toStdString();
        }
    return details;
}

} // namespace earthmat
