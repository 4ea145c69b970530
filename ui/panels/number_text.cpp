#include "ui/panels/number_text.hpp"

#include "core/base/input_error.hpp"
#include "core/base/text.hpp"
#include "ui/paint/qt_text.hpp"

#include <QRegularExpression>

#include <cmath>

namespace earthmat {

double parseNumber(const QString& typed, const QString& unit) {
    QString text = typed.trimmed();
    if (!unit.isEmpty() && text.endsWith(unit))
        text = text.chopped(unit.size()).trimmed();
    text.replace(QChar(0x2212), '-'); // the minus sign, as pasted from a document

    static const QRegularExpression thousandsOrDecimals(R"(^[+-]?[1-9]\d{0,2},\d{3}$)");
    if (thousandsOrDecimals.match(text).hasMatch())
        throw InputError(QString("“%1” could be %2 or %3; type one of those")
                             .arg(typed, QString(text).remove(','), QString(text).replace(',', '.'))
                             .toStdString());
    bool read = false;
    const double value = text.replace(',', '.').toDouble(&read);
    if (!read || !std::isfinite(value))
        throw InputError(
            QString("“%1” is not a number%2").arg(typed, unit.isEmpty() ? "" : " in " + unit).toStdString());
    return value;
}

QString NumberFormat::unit() const {
    return millimetres ? "mm" : qt(range.unit);
}

QString NumberFormat::text(double value) const {
    return qt(plainText(millimetres ? 1000 * value : value));
}

double NumberFormat::parse(const QString& typed) const {
    const double number = parseNumber(typed, unit());
    const Range shown = millimetres ? Range{1000 * range.lowest, 1000 * range.highest, "mm"} : range;
    if (const auto objection = shown.objection(number))
        throw InputError("it " + *objection);
    return millimetres ? number / 1000 : number;
}

} // namespace earthmat
