#include "core/sheets/cell_format.hpp"

#include <QRegularExpression>

#include <cmath>

// NO-TRANSLATION: it has only the codes of formats.

namespace earthmat {

namespace {

constexpr SizeLimit formatLengthLimit{1000, marked("letters in a number format")};

using FormatSection = CellFormat::Section;

/// Quoted text, a bracket, an escaped letter, padding, a keyword, a run of digits, or any one letter.
QStringList formatTokens(const QString& code) {
    static const QRegularExpression token(
        R"("[^"]*"?|\[[^\]]*\]?|[\\_*].|General|AM/PM|[.,]?[0#?][0#?.,]*(?:E[-+][0#]+|/[\d#?]+)?|.)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    QStringList tokens;
    for (const QRegularExpressionMatch& match : token.globalMatch(code))
        tokens << match.captured();
    return tokens;
}

/// Returns the text that it shows: that of `[$Ω-409]`, but none for a colour or a condition.
QString readFormatBracket(const QString& token, FormatSection& section) {
    static const QRegularExpression condition(R"(^\[([<>=]{1,2})([^\]]+))");
    static const QRegularExpression symbol(R"(^\[\$([^\]]*?)(?:-[\da-fA-F]+|-x-\w+|-[a-z]{2}-[A-Z]{2})?\])");
    static const QRegularExpression elapsed(R"(^\[[hHmMsS]+\])");
    if (const auto parts = condition.match(token); parts.hasMatch()) {
        section.comparison = parts.captured(1);
        section.bound = parts.captured(2).toDouble();
    }
    section.showsTime = section.showsTime || token.contains(elapsed);
    return symbol.match(token).captured(1);
}

FormatSection formatSectionOf(const QStringList& tokens) {
    static const QRegularExpression digits(R"(^(?:[.,]?[0#?]|General))",
                                           QRegularExpression::CaseInsensitiveOption);
    FormatSection section;
    QString bareLetters;
    for (const QString& token : tokens) {
        QString& literal = section.showsNumber || section.showsText ? section.after : section.before;
        if (token.startsWith('"')) {
            literal += QString(token).remove('"');
        } else if (token.startsWith('[')) {
            literal += readFormatBracket(token, section);
        } else if (token.startsWith('\\')) {
            literal += token.mid(1);
        } else if (token == "@") {
            section.showsText = true;
        } else if (token.contains(digits)) {
            // The digits in "ss.00" are a fraction of a second.
            section.showsNumber = section.showsNumber || !bareLetters.endsWith('s');
            section.after.clear();
            // Each comma after the last digit shows the number in thousands.
            for (qsizetype end = token.size(); token[end - 1] == ','; --end)
                section.scale /= 1000;
        } else if (!token.startsWith('_') && !token.startsWith('*')) {
            literal += token;
            bareLetters += token.toLower();
            section.scale *= token == "%" ? 100 : 1;
        }
    }
    // Beside digits, letters are a unit that was written without its quotes.
    const auto has = [&](char letter) {
        return !section.showsNumber && !section.showsText && bareLetters.contains(letter);
    };
    section.showsTime = section.showsTime || has('h') || has('s');
    section.showsDate = has('y') || has('d') || (has('m') && !section.showsTime);
    return section;
}

/// Less the signs and brackets that only dress a number.
QString undressedLiteral(const QString& literal) {
    static const QRegularExpression dressing(R"(^[-+−=:)\s]+|[-+−=:(\s]+$)");
    static const QRegularExpression bracketed(R"(^[(\[](.*)[)\]]$|^\(([^)]*)$|^([^(]*)\)$)");
    return literal.simplified().remove(dressing).replace(bracketed, R"(\1\2\3)").trimmed();
}

QString unitShownBy(const FormatSection& section) {
    const QString after = undressedLiteral(section.after);
    return after.isEmpty() ? undressedLiteral(section.before) : after;
}

bool meetsCondition(const FormatSection& section, double value) {
    return section.comparison.contains(value < section.bound ? '<' : value > section.bound ? '>' : '=');
}

QString isoTextOf(double days, const FormatSection& section, QDate dayZero) {
    constexpr double secondsInDay = 86400;
    // Within the years that ISO text can hold.
    if (!(std::abs(days) < 6e5) || dayZero.year() < 1800 || dayZero.year() > 2000)
        return "########";
    const double seconds = std::round(days * secondsInDay);
    const double day = std::floor(seconds / secondsInDay);
    QStringList parts;
    // Excel counts a 29 February in 1900.
    if (section.showsDate)
        parts << dayZero.addDays(static_cast<qint64>(day) + (dayZero == dayZeroOf(false) && day < 60 ? 1 : 0))
                     .toString(Qt::ISODate);
    if (section.showsTime)
        parts << QTime(0, 0).addSecs(static_cast<int>(seconds - day * secondsInDay)).toString(Qt::ISODate);
    return parts.join(' ');
}

} // namespace

QDate dayZeroOf(bool from1904) {
    return from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
}

CellFormat::CellFormat(const QString& code) {
    formatLengthLimit.check(code.size());
    std::vector<QStringList> parts(1);
    for (const QString& token : formatTokens(code))
        if (token == ";")
            parts.emplace_back();
        else
            parts.back() << token;
    constexpr std::size_t mostSections = 4;
    for (std::size_t i = 0; i < std::min(parts.size(), mostSections); ++i)
        sections_.push_back(formatSectionOf(parts[i]));
}

CellFormat CellFormat::builtIn(unsigned id) {
    // ECMA-376 Part 1, 18.8.30, with its East Asian and Thai formats.
    const auto among = [id](unsigned first, unsigned last) { return id >= first && id <= last; };
    if (among(9, 10) || among(67, 68))
        return CellFormat("0%");
    if (among(18, 21) || among(32, 33) || among(45, 47) || among(75, 76) || among(78, 80))
        return CellFormat("h:mm");
    if (id == 22 || id == 77)
        return CellFormat("d h:mm");
    if (among(14, 17) || among(27, 36) || among(50, 58) || among(71, 81))
        return CellFormat("d");
    return {};
}

const CellFormat::Section* CellFormat::sectionFor(double value) const {
    std::size_t count = std::min<std::size_t>(sections_.size(), 3);
    if (count > 1 && sections_[count - 1].showsText)
        --count;
    for (std::size_t i = 0; i < count; ++i) {
        // With no conditions, they are for positive numbers, negative numbers and zero.
        const bool byPlace = i + 1 == count || (i == 0 ? value > 0 || (value == 0 && count == 2) : value < 0);
        if (sections_[i].comparison.isEmpty() ? byPlace : meetsCondition(sections_[i], value))
            return &sections_[i];
    }
    return nullptr;
}

Cell CellFormat::cellOf(double value, QDate dayZero) const {
    const Section* section = sectionFor(value);
    if (section != nullptr && (section->showsDate || section->showsTime))
        return {isoTextOf(value, *section, dayZero)};
    const QString unit = section != nullptr ? unitShownBy(*section) : QString();
    // A word such as "open", shown in place of the number.
    if (section != nullptr && !section->showsNumber && !section->showsText && !unit.isEmpty())
        return {unit};
    const double shown = value * (section != nullptr ? section->scale : 1);
    return std::isfinite(shown) ? Cell{QString::number(shown, 'g', 10), shown, unit} : Cell{"#NUM!"};
}

Cell CellFormat::cellOf(const QString& text) const {
    const bool applies = !sections_.empty() && sections_.back().showsText;
    return {text, {}, applies ? unitShownBy(sections_.back()) : QString()};
}

} // namespace earthmat
