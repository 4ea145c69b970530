#include "core/sheets/cell_numbers.hpp"

#include <QRegularExpression>

#include <cmath>

// NO-TRANSLATION: it has only patterns for numbers.

namespace earthmat {

namespace {

/// With `group` between its thousands and `decimal` before its fraction; not a number if it cannot be read
/// so.
double readAs(QString digits, QChar group, QChar decimal) {
    const QStringList halves = digits.split(decimal);
    if (halves.size() > 2 || (halves.size() == 2 && halves[1].contains(group)))
        return NAN;
    const QStringList groups = halves[0].split(group);
    for (qsizetype i = 0; i < groups.size() && groups.size() > 1; ++i) {
        const qsizetype size = groups[i].size();
        // India groups by twos above the thousands.
        if (i == 0 ? size < 1 || size > 3 || groups[0][0] == '0'
                   : size != 3 && (size != 2 || i + 1 == groups.size()))
            return NAN;
    }
    bool read = false;
    const double value = digits.remove(group).replace(decimal, '.').toDouble(&read);
    return read ? value : NAN;
}

std::optional<CellNumber> plainNumber(const QString& text, const QString& unit) {
    static const QRegularExpression form(
        R"(^(?:'|=")?([-+−]?) ?((?:\d{1,3}(?:[ '’]\d{3})+|\d*)[\d.,]*)(?:[eE]([-+]?\d{1,3}))? ?([^\d\s.,:;/#(+-][^\d]{0,11})?$)");
    static const QRegularExpression spacing("[ '’]");
    const auto parts = form.match(text);
    if (!parts.hasMatch())
        return std::nullopt;
    const QString digits = parts.captured(2).remove(spacing);
    // Beside an exponent or another grouping, a lone sign can only be the decimal one.
    const bool signIsDecimal = parts.hasCaptured(3) || digits != parts.captured(2);
    const double point = signIsDecimal && digits.contains(',') ? NAN : readAs(digits, ',', '.');
    const double comma = signIsDecimal && digits.contains('.') ? NAN : readAs(digits, '.', ',');
    const double scale = (parts.captured(1).isEmpty() || parts.captured(1) == "+" ? 1 : -1) *
                         std::pow(10.0, parts.captured(3).toInt());
    CellNumber number{scale * (std::isnan(point) ? comma : point),
                      scale * (std::isnan(comma) ? point : comma),
                      {},
                      parts.hasCaptured(4) ? parts.captured(4) : unit};
    if (std::isnan(point + comma))
        number.shows = std::isnan(comma) ? DecimalSign::Point : DecimalSign::Comma;
    return std::isfinite(number.withPoint + number.withComma) ? std::optional(number) : std::nullopt;
}

/// 2'6", 2 ft 6 in and 2'-6 1/2", in feet; and a fraction with its unit, as in 2 1/2 ft.
std::optional<CellNumber> tapeMeasure(const QString& text) {
    static const QRegularExpression feetAndInches(
        R"(^(\d+) ?(?:['’′]|ft\.?|feet|foot) ?-? ?(\d{1,2}(?:[.,]\d+)?)(?:[ -](\d+)[/⁄]([1-9]\d*))? ?(?:["”]|['’′]{2}|in\.?|ins|inch|inches)?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression fraction(
        R"(^(?:(\d+)[ -])?(\d+)[/⁄]([1-9]\d*) ?(['’′"”]{1,2}|ft|feet|foot|in|inch|inches)$)",
        QRegularExpression::CaseInsensitiveOption);
    if (const auto parts = feetAndInches.match(text); parts.hasMatch()) {
        const double inches =
            parts.captured(2).replace(',', '.').toDouble() +
            (parts.hasCaptured(3) ? parts.captured(3).toDouble() / parts.captured(4).toDouble() : 0);
        const double feet = parts.captured(1).toDouble() + inches / 12;
        return inches < 12 ? std::optional(CellNumber{feet, feet, {}, "ft"}) : std::nullopt;
    }
    const auto parts = fraction.match(text);
    if (!parts.hasMatch())
        return std::nullopt;
    const double value =
        parts.captured(1).toDouble() + parts.captured(2).toDouble() / parts.captured(3).toDouble();
    return CellNumber{value, value, {}, parts.captured(4)};
}

/// The magnitude of 1.2 + j0.06 Ω.
std::optional<CellNumber> complexNumber(const QString& text, const QString& unit) {
    static const QRegularExpression form(
        R"(^\(?([\d.,]+) ?[-+−] ?(?:[ij] ?([\d.,]+)|([\d.,]+) ?[ij])\)? ?(\D{0,8})$)");
    const auto parts = form.match(text);
    auto real = plainNumber(parts.captured(1) + parts.captured(4), unit);
    const auto imaginary = plainNumber(parts.captured(2) + parts.captured(3), {});
    if (!real || !imaginary)
        return std::nullopt;
    real->shows = real->shows ? real->shows : imaginary->shows;
    real->withPoint = std::hypot(real->withPoint, imaginary->withPoint);
    real->withComma = std::hypot(real->withComma, imaginary->withComma);
    return real;
}

/// The number before a phase angle or a tolerance: 1.213 Ω 3.0°, 1.213∠3° and 286 ± 5 Ω·m.
std::optional<CellNumber> qualifiedNumber(const QString& text, const QString& unit) {
    static const QRegularExpression form(
        R"(^(.*?\d[^\d∠<@/±(]*?) ?(?:(?:/_|[∠<@/(]|(?<=[^\d ] )) ?[-+−]?\d[\d.,]* ?(?:°|deg)\)?|[∠<] ?[-+−]?\d[\d.,]*|(?:±|\+/?-) ?\d[\d.,]*(?: ?%)?) ?(\D{0,8})$)");
    const auto parts = form.match(text);
    const auto number =
        plainNumber(parts.captured(1).trimmed(), parts.capturedLength(2) > 0 ? parts.captured(2) : unit);
    return parts.hasMatch() ? number : std::nullopt;
}

} // namespace

std::optional<CellNumber> scanNumber(const Cell& cell) {
    if (cell.number)
        return CellNumber{*cell.number, *cell.number, {}, cell.unit};
    if (cell.unsaved || cell.text.size() > 40 ||
        std::ranges::none_of(cell.text, [](QChar letter) { return letter.isNumber(); }))
        return std::nullopt;
    static const QRegularExpression symbol("^[aA] ?= ?");
    static const QRegularExpression vulgarFraction("(?<=\\d)(?=[¼-¾⅐-⅞])");
    const QString text =
        (cell.text.startsWith("=\"") && cell.text.endsWith('"') ? cell.text.chopped(1) : QString(cell.text))
            .replace(vulgarFraction, " ")
            .remove(symbol)
            .normalized(QString::NormalizationForm_KC);
    if (auto number = plainNumber(text, cell.unit))
        return number;
    if (auto number = tapeMeasure(text))
        return number;
    if (auto number = complexNumber(text, cell.unit))
        return number;
    return qualifiedNumber(text, cell.unit);
}

} // namespace earthmat
