#include "core/sheets/column_meaning.hpp"

#include "core/base/input_error.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

constexpr std::array<SheetUnit, 27> sheetUnits{{
    {"m", "m", 1},
    {"cm", "cm", 0.01},
    {"mm", "mm", 0.001},
    {"ft", "ft", 0.3048},
    {"in", "in", 0.0254},
    {"yd", "yd", 0.9144},
    {"km", "km", 1000},
    {"ohm", "Ω", 1, Role::Resistance},
    {"mohm", "mΩ", 0.001, Role::Resistance},
    {"kohm", "kΩ", 1000, Role::Resistance},
    {"uohm", "µΩ", 1e-6, Role::Resistance},
    {"v", "V", 1, Role::Voltage},
    {"mv", "mV", 0.001, Role::Voltage},
    {"uv", "µV", 1e-6, Role::Voltage},
    {"a", "A", 1, Role::Current},
    {"ma", "mA", 0.001, Role::Current},
    {"ua", "µA", 1e-6, Role::Current},
    {"ka", "kA", 1000, Role::Current},
    {"ohm-m", "Ω·m", 1, Role::Resistivity},
    {"ohm-cm", "Ω·cm", 0.01, Role::Resistivity},
    {"ohm-ft", "Ω·ft", 0.3048, Role::Resistivity},
    {"kohm-m", "kΩ·m", 1000, Role::Resistivity},
    {"kohm-cm", "kΩ·cm", 10, Role::Resistivity},
    {"percent", "%", 0.01, Role::Share},
    {"fraction", "0–1", 1, Role::Share},
    {"hz", "Hz", 1, Role::Frequency},
    {"khz", "kHz", 1000, Role::Frequency},
}};

QString keyOf(std::string_view key) {
    return QString::fromLatin1(key.data(), static_cast<qsizetype>(key.size()));
}

} // namespace

QString folded(const QString& text) {
    static const QRegularExpression accents(R"(\p{Mn}|\p{Cf})");
    QString plain = text.normalized(QString::NormalizationForm_KD).remove(accents).toLower();
    for (const auto& [letter, spelt] : {std::pair("ω", "ohm"),
                                        {"ρ", "rho"},
                                        {"ϱ", "rho"},
                                        {"δ", "d"},
                                        {"∆", "d"},
                                        {"μ", "u"},
                                        {"ł", "l"},
                                        {"ø", "o"},
                                        {"ß", "ss"},
                                        {"⁄", "/"},
                                        {"′", "'"},
                                        {"’", "'"},
                                        {"”", "\""}})
        plain.replace(QString::fromUtf8(letter), spelt);
    return plain.simplified();
}

std::span<const SheetUnit> unitsFor(Role role) {
    const auto ofRole = [kind = isLength(role) ? Role::Spacing
                                : role == Role::Reactance
                                    ? Role::Resistance
                                    : role](const SheetUnit& unit) { return unit.role == kind; };
    const auto* first = std::ranges::find_if(sheetUnits, ofRole);
    return {first, std::find_if_not(first, sheetUnits.end(), ofRole)};
}

const SheetUnit* readUnit(const QString& text) {
    // A capital M before an ohm may be mega, which no soil tester reads; it is left for the user to settle.
    static const QRegularExpression mega("^[MМ] ?(Ω|Ω|[Oo]hm|Ом)");
    // not shown
    static const std::vector<std::pair<QRegularExpression, QString>> spellings = [] {
        std::vector<std::pair<QRegularExpression, QString>> list;
        // Ω comes as "?" from a code page that lacks it, and as "W" from a symbol font.
        for (const auto& [pattern, plain] : {std::pair(R"([\s.·⋅∙×*/_^-]|^in (?=\S)|^en (?=\S))", ""),
                                             {"milli|mili|^м(?=ом)", "m"},
                                             {"kilo|^к(?=ом)", "k"},
                                             {"centi|zenti", "c"},
                                             {"ohmi?os?|ohms|ом|\\?|^w|^om", "ohm"},
                                             {"met(er|re|ro|ri|r)[sn]?$|mtrs?$|м$", "m"},
                                             {"^(inch(es)?|\"|'')$", "in"},
                                             {"(^pi|feet|foot|pieds?|pies?|fuss|')$", "ft"},
                                             {"^(yards?|yds)$", "yd"},
                                             {"volts?$", "v"},
                                             {"amp(ere)?s?$", "a"},
                                             {"^%$", "percent"},
                                             {"^ohmxm$", "ohmm"}})
            list.emplace_back(QRegularExpression(QString::fromUtf8(pattern)), plain);
        return list;
    }();
    if (text.trimmed().contains(mega))
        return nullptr;
    QString name = folded(text);
    for (const auto& [pattern, plain] : spellings)
        name.replace(pattern, plain);
    const auto* found = std::ranges::find_if(
        sheetUnits, [&](const SheetUnit& unit) { return keyOf(unit.key).remove('-') == name; });
    return found != sheetUnits.end() ? found : nullptr;
}

std::vector<ColumnMeaning> parseColumnList(const QString& list, SheetKind kind) {
    const std::span<const Named<Role>> roles = rolesOf(kind);
    std::vector<ColumnMeaning> columns;
    for (const QString& entry : list.toLower().split(',')) {
        const QString roleKey = entry.section(':', 0, 0).trimmed();
        const auto role = std::ranges::find_if(roles, [&](const Named<Role>& name) {
            return keyOf(name.key) == (roleKey.isEmpty() ? "-" : roleKey);
        });
        QStringList known;
        if (role == roles.end()) {
            for (const Named<Role>& name : roles)
                known << keyOf(name.key);
            throw InputError(say("“{}” is not a kind of column; use one of {}", roleKey, known.join(", ")));
        }
        const std::span<const SheetUnit> units = unitsFor(role->value);
        const SheetUnit* unit = entry.contains(':') ? readUnit(entry.section(':', 1))
                                : units.empty()     ? nullptr
                                                    : units.data();
        for (const SheetUnit& allowed : units)
            known << keyOf(allowed.key);
        if (entry.contains(':') && (unit == nullptr || !known.contains(keyOf(unit->key))))
            throw InputError(say("the unit in “{}” is not known; use one of {}", entry, known.join(", ")));
        columns.push_back({role->value, unit});
    }
    return columns;
}

} // namespace earthmat
