#include "core/sheets/headings.hpp"

#include <QRegularExpression>

#include <map>

// NO-TRANSLATION: these are the words that are looked for in users' headings.

namespace earthmat {

namespace {

const char* const summaryWords =
    "(sub|grand "
    ")?totals?|totale|totaal|sum|summe|summa|suma|somme|somma|soma|gesamt|razem|"
    "celkem|averages?|avg|ave|mean|median|"
    "mittel(wert)?|durchschnitt|moyenne|moy|media|promedio|gemiddelde?|[sœ]rednia|"
    "prum[ei]r|medel(varde)?|gjennomsnitt|gennemsnit|"
    "min(imum)?|max(imum)?|std ?dev|count";

/// The first that matches a heading's words, without their unit, holds. Polish and Czech words also match as
/// they appear when Windows-1250 is read as Windows-1252.
const std::vector<std::pair<Role, QRegularExpression>>& patterns() {
    static const auto all = [] {
        const std::vector<std::pair<Role, const char*>> words{
            {Role::Centre,
             R"(^(x|x ?(c|mid|cent(er|re))|mid ?point|mid ?x|cent(er|re)|chainage|station|position)( (x|position|location))?$)"},
            {Role::GapFactor, R"(^(n|n (factor|value|level|spacing)|factor n|level)$)"},
            {Role::Ignored,
             R"(^(no|nr|n°|num|number|nummer|numero|#|id|index|pos|item|row|lp|k|kf|pn|pi|sp|y|z)$|\b(no|nr|number)$|remark|comment|\bnotes?\b|bemerk|observ|opmerk|uwagi|)"
             R"(\b(date|datum|fecha|time|zeit|heure|hora|error|err|dev|std|gps|lat|lon|range|easting|northing|rs|rh|rc|rp)\b|temp|factor|faktor|facteur|fattore|fator|multipl|)"
             R"(freq|operator|weather|latitud|longitude|moisture|humid|elevat|contact|(probe|stake|pin|spike) (resist|r$|res$)|noise|interfer|stray|storspan|model|calculated depth|investigation|%)"},
            {Role::Spacing, R"(^ab ?/ ?3$)"},
            {Role::HalfAb, R"(\bab ?[/ ] ?2\b|\bab2\b|1/2 ?ab|half ab|^(l ?/ ?2|oa|ao|1 5 ?a|3 ?a ?/ ?2)$)"},
            {Role::HalfMn, R"(\bmn ?[/ ] ?2\b|\bmn2\b|1/2 ?mn|half mn|^(om|mo|a ?/ ?2|0 5 ?a)$)"},
            {Role::Gap, R"(\bn ?[x·×] ?a\b|\bn a$|^(na|am)$|\bc1 ?p1\b)"},
            {Role::FullAb,
             R"(\bab\b|current (probe|electrode)s? (spac|sep|dist)|c1 ?c2|^3 ?a$|(total|overall|array|spread) (length|spread|spac|dist|sep)|(longitud|longueur|distancia) total|gesamt(lange|auslage))"},
            {Role::FullMn, R"(\bmn\b|(potential|voltage) (probe|electrode)s? (spac|sep|dist)|p1 ?p2)"},
            {Role::Resistivity,
             R"(^2 ?(pi|π) ?a ?r$|resistiv|resistiw|rezysty|rezistiv|^(app?(arent)? ?)?(rho|ro|\?|p) ?(a|s|e|app?)? ?\d*$|\brho|spez|specif|soortelijk|m[ei]rny|^app? res$|^apparent res$|удельн)"},
            {Role::Resistance,
             R"(resist|widerstand|weerstand|rezyst|opor|odpor|motstand|modstand|^(r|re|res|rw|[uv] ?/ ?i|d[uv] ?/ ?i) ?\d*$|^r\b|\br$|сопротивл)"},
            {Role::ProbeDepth,
             R"(depth|tiefe|profond|profund|diepte|g[l3£]eboko|hloubka|djup|dybde|embed|insertion|penetra|^b$)"},
            {Role::Spacing,
             R"(spac|separa|abstand|ecart|espac|distan|\bdist\b|\b(inner|outer|innen|aussen)\b|afstand|avstand|odleg|odstep|rozstaw|rozestup|vzdalenost|spaziatura|interasse|^a ?\d*$|^a\b|^(s|d|l)$|расстоян)"},
            {Role::Voltage,
             R"(volt|spannung|spanning|spenning|spaending|tension|tensao|napi|potential|potencial|^(delta ?|d ?|\? ?)?[uv]p? ?\d*$)"},
            {Role::Current, R"(current|strom|stroom|courant|corri?ente|intensi|pr[a1¥]d|proud|^i ?\d*$)"},
            {Role::TraverseName,
             R"(^(traverse|travers|line|linie|ligne|linea|linha|lijn|profile?|profil|perfil|profilo|sounding|sondage|sondeo|location|site|direction|richtung|trasse|messreihe|ves|sev)( (name|id))?$)"}};
        std::vector<std::pair<Role, QRegularExpression>> list;
        list.reserve(words.size());
        for (const auto& [role, pattern] : words)
            list.emplace_back(role, QRegularExpression(QString::fromUtf8(pattern)));
        return list;
    }();
    return all;
}

Role roleOf(const QString& words) {
    static const QRegularExpression traverseNumber(R"(^(traverse|line|profile?|sounding) (no|nr|number)$)");
    if (words.contains(traverseNumber))
        return Role::TraverseName;
    static const QRegularExpression halved(R"(\b(half|cent(er|re)|middle|mid ?point)\b|/ ?2$)");
    for (const auto& [role, pattern] : patterns())
        if (words.contains(pattern))
            return role == Role::FullAb && words.contains(halved)   ? Role::HalfAb
                   : role == Role::FullMn && words.contains(halved) ? Role::HalfMn
                                                                    : role;
    return Role::Unknown;
}

/// The words for a potential probe are those for a voltage, so a unit of length says more than they do.
Role roleInTest(const Heading& heading, bool percent) {
    static const QRegularExpression share(
        R"(percent|prozent|\bpct\b|\b(share|ratio|fraction)\b|^(d?p|x) ?/ ?(d?c|d)$)");
    static const QRegularExpression noShare("err|dev|change|diff|vari|moist|humid|slope|batter|noise");
    static const QRegularExpression frequency(R"(freq|^f$)");
    static const QRegularExpression angle(R"(angle|winkel|angulo|angolo|\bhoek\b|^(θ|theta)\b|^θ)");
    static const QRegularExpression phase("phase|phi|φ|fase");
    static const QRegularExpression currentProbe(
        R"(current (probe|electrode|spike|stake|pin|lead|rod)|\b(c|c2|dc|ec|h)\b|hilfserder|auxil)");
    static const QRegularExpression place(
        R"(position|(potential|voltage) (probe|electrode|spike|stake|pin|lead|rod)|^(p|p2|dp|ep|x|sonde)$)");
    static const QRegularExpression otherLength("depth|tiefe|elevat|height|easting|northing|offset|^[yz]$");
    static const QRegularExpression reactance(R"(reac?k?tan|imag|^(j ?x|x[elc]?|im z?)$)");
    static const QRegularExpression impedance(R"(imped|^\|?z[eg]?\|?( |\d*$))");
    const QString& words = heading.words;
    const Role byWords = roleOf(words);
    const Role byUnit = heading.unit != nullptr ? heading.unit->role : Role::Unknown;
    if (percent || words.contains(share))
        return words.contains(noShare) ? Role::Ignored : Role::Share;
    if (byUnit == Role::Frequency || (words.contains(frequency) && !isMeasurement(byUnit)))
        return Role::Frequency;
    if (words.contains(phase) && !isMeasurement(byUnit))
        return Role::Ignored;
    if (words.contains(angle) && !isMeasurement(byUnit))
        return words.contains(impedance) ? Role::Ignored : Role::LeadAngle;
    if (byUnit == Role::Spacing || (byUnit == Role::Unknown && !words.contains("resist") &&
                                    (byWords == Role::Spacing || words.contains(place) ||
                                     (words.contains(currentProbe) && byWords != Role::Resistance))))
        return words.contains(otherLength)    ? Role::Ignored
               : words.contains(currentProbe) ? Role::CurrentProbe
                                              : Role::Spacing;
    if (words.contains(reactance))
        return Role::Reactance;
    if (words.contains(impedance))
        return Role::Resistance;
    if (byWords == Role::Resistivity || byUnit == Role::Resistivity ||
        (words.contains("resist") && words.contains(place)))
        return Role::Ignored;
    return isMeasurement(byWords) || byWords == Role::TraverseName || byWords == Role::Ignored
               ? byWords
               : Role::Unknown;
}

bool namesUncertainty(const QString& text, const QString& words) {
    static const QRegularExpression sign(R"(±|\+ ?/? ?-|σ)");
    static const QRegularExpression word(
        R"(uncert|incert|unsicher|onzeker|niepewn|toleran|accura|precisi|genauig|fehler|erreur|abweich|deviat|desvi|ecart type|)"
        R"(varian|confiden|\b(error?e?|err|erro|sigma|sd|s d|se|std|stdev|stddev|dev|rms|ci)\b|^(d|delta|u) ?(r|rho ?a?|z)$)");
    // SE is also a direction, and a sondage électrique.
    static const QRegularExpression traverse(R"(\bnw ?/? ?se\b|\bse ?/? ?nw\b|^(r |rho )?se( \d+)?$)");
    return text.contains(sign) || (words.contains(word) && !words.contains(traverse));
}

/// Which probe's position a heading gives, if it is among headings for all four.
Role placeNamed(const QString& words) {
    static const QRegularExpression place(
        R"(^(?:(?:x|pos|position|electrode|elec|probe|pin)(?: of)? ?)?(a|b|m|n|c ?[12]|p ?[12]|spa ?[1-4])(?: ?(?:x|pos|position))?$)");
    static const std::map<QString, Role> probes{
        {"a", Role::PlaceA},    {"c1", Role::PlaceA},   {"spa1", Role::PlaceA}, {"b", Role::PlaceB},
        {"c2", Role::PlaceB},   {"spa2", Role::PlaceB}, {"m", Role::PlaceM},    {"p1", Role::PlaceM},
        {"spa3", Role::PlaceM}, {"n", Role::PlaceN},    {"p2", Role::PlaceN},   {"spa4", Role::PlaceN}};
    const auto found = probes.find(place.match(words).captured(1).remove(' '));
    return found != probes.end() ? found->second : Role::Unknown;
}

bool settlePlaces(std::vector<Heading>& headings) {
    // The last of each, since a column "a" or "n" may come before them.
    std::map<Role, Heading*> places;
    for (Heading& heading : headings)
        if (const Role role = placeNamed(heading.words);
            role != Role::Unknown && (heading.unit == nullptr || heading.unit->role == Role::Spacing) &&
            (!places.contains(role) || places.size() < 4))
            places[role] = &heading;
    if (places.size() < 4)
        return false;
    for (const auto& [role, heading] : places) {
        heading->role = role;
        // It did not suit what the heading first seemed to be.
        if (const SheetUnit* unit = readUnit(heading->strangeUnit);
            unit != nullptr && unit->role == Role::Spacing) {
            heading->unit = unit;
            heading->strangeUnit.clear();
        }
    }
    return true;
}

void settleLetters(std::vector<Heading>& headings) {
    static const QRegularExpression letter(R"(^([a-z]( ?\d{1,2})?|[ivx]{2,4})$)");
    static const QRegularExpression symbol(R"(^[uvirpkbnldsxz]( ?\d+)?$)");
    const auto spacing =
        std::ranges::find_if(headings, [](const Heading& one) { return isSpacing(one.role); });
    std::vector<Heading*> letters;
    for (auto other = spacing; other != headings.end(); ++other)
        if (other != spacing && other->unit == nullptr && other->words.contains(letter))
            letters.push_back(&*other);
        else if (isMeasurement(other->role))
            return;
    const auto has = [&](Role role) { return std::ranges::count(letters, role, &Heading::role) > 0; };
    const bool measures =
        has(Role::Resistance) || has(Role::Resistivity) || (has(Role::Voltage) && has(Role::Current));
    if (!measures ||
        !std::ranges::all_of(letters, [](const Heading* one) { return one->words.contains(symbol); }))
        for (Heading* one : letters)
            one->role = Role::Unknown;
}

QString wordsOf(const QString& text) {
    static const QRegularExpression punctuation(R"([_.:,;*"'()\[\]=-])");
    return folded(text).replace(punctuation, " ").simplified();
}

/// Takes the unit out of a heading: from brackets, or else from its last words.
QString takeUnit(QString text, Heading& heading) {
    static const QRegularExpression bracketed(R"([(\[{]([^()\[\]{}]*)[)\]}])");
    QString strange;
    // The last first, as in "Spacing (a) (m)".
    QList<QRegularExpressionMatch> brackets;
    for (const QRegularExpressionMatch& match : bracketed.globalMatch(text))
        brackets.prepend(match);
    for (const QRegularExpressionMatch& match : brackets) {
        const SheetUnit* unit = match.captured(1) == "a" ? nullptr : readUnit(match.captured(1));
        if (unit != nullptr && heading.unit == nullptr) {
            heading.unit = unit;
            text.remove(match.capturedStart(), match.capturedLength());
        } else if (strange.isEmpty() && match.captured(1).size() > 1 &&
                   (roleOf(wordsOf(match.captured(1))) == Role::Unknown || match.captured(1) == "mO")) {
            strange = match.captured(1);
        }
    }
    if (heading.unit != nullptr)
        return text;
    static const QRegularExpression gap(R"([\s,_/]+)");
    for (const QRegularExpressionMatch& match : gap.globalMatch(text)) {
        const QString rest = text.mid(match.capturedEnd());
        // A last "a" or "A" is more often the spacing's symbol or a traverse's letter than amperes.
        if (rest.toLower() != "a" || roleOf(wordsOf(text.left(match.capturedStart()))) == Role::Current)
            heading.unit = readUnit(rest);
        if (heading.unit != nullptr && rest.toLower() != "w")
            return text.left(match.capturedStart());
        heading.unit = nullptr;
    }
    heading.strangeUnit = strange;
    return strange.isEmpty() ? text : text.remove(strange);
}

} // namespace

Heading readHeading(const QString& text, SheetKind kind) {
    Heading heading;
    if (text.isEmpty() || text.size() > 80)
        return heading;
    static const QRegularExpression camelCase("(?<=[a-z]{2})(?=[A-Z])");
    static const QRegularExpression hertz(R"((?:\bat |@ ?)?(\d+(?:[.,]\d+)?) ?(k?)hz\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    QString plain = text.normalized(QString::NormalizationForm_KC);
    if (const auto stated = hertz.match(plain); stated.hasMatch()) {
        heading.frequency =
            stated.captured(1).replace(',', '.').toDouble() * (stated.capturedLength(2) > 0 ? 1000 : 1);
        plain.remove(hertz);
    }
    heading.words = wordsOf(takeUnit(plain.replace(camelCase, " "), heading));
    const QString& words = heading.words;
    if (roleOf(words) == Role::Unknown && heading.unit == nullptr && words.size() > 1)
        heading.unit = readUnit(text);
    heading.uncertainty =
        namesUncertainty(text, words) &&
        !(heading.unit != nullptr && heading.unit->role == Role::Spacing && roleOf(words) != Role::Ignored);
    const bool percent = text.contains('%');
    heading.role = heading.uncertainty            ? Role::Ignored
                   : kind == SheetKind::EarthTest ? roleInTest(heading, percent)
                   : percent || (heading.unit != nullptr && heading.unit->role > Role::Unknown)
                       ? Role::Ignored
                       : roleOf(words);
    // A unit in an odd place or form must not pass for none at all, which would be taken as SI.
    static const QRegularExpression unitWord(
        R"(\b(ft|feet|foot|cm|mm|km|yds?|yards?|inch(es)?|(k|m|kilo|milli|mega?) ?ohms?|ohms? ?\w+|mv|ma)\b|(?<= )[mk][^\x00-\x7f]$| [mk]u$)");
    if (const auto word = unitWord.match(words);
        heading.unit == nullptr && heading.strangeUnit.isEmpty() && word.hasMatch())
        heading.strangeUnit = word.captured();
    static const QRegularExpression summary(QString("\\b(%1)\\b").arg(summaryWords));
    static const QRegularExpression ofProbes("probe|electrod|elektrod|pin|rod|stake|spike|sond|einschlag|"
                                             "piquet|pica|haste|embed|insertion|penetra|^b$");
    static const QRegularExpression derived("calc|comput|model|fitted|synthet|theor|predict|correct|adjust|"
                                            "normali|smooth|berechn|korrig|corrig|correg");
    heading.summary = words.contains(summary);
    heading.derived = words.contains(derived);
    heading.bareDepth = heading.role == Role::ProbeDepth && !words.contains(ofProbes);
    // "R × 1000" may mean that the figures have been multiplied, or that they must be.
    static const QRegularExpression factor(
        R"((?:(?<![a-z])x|[×*/]) ?(?:10+|1[,. ]000|0[.,]0*1|10 ?\^? ?-?\d|1e-?\d)(?![\d.,]| ?(?:m|ft)\b)|thousands|\b(?:log|ln)(?: ?10)?\b|rho ?a? ?/ ?2 ?(?:pi|π))");
    if (const auto scaled = factor.match(folded(text));
        scaled.hasMatch() && heading.role != Role::Ignored && heading.role != Role::Share) {
        heading.role =
            heading.unit != nullptr && isMeasurement(heading.unit->role) ? heading.unit->role : heading.role;
        heading.unit = nullptr;
        heading.strangeUnit = scaled.captured();
    }
    if (heading.unit == nullptr)
        return heading;

    // The unit says more than the word: "R (Ω·m)" is a resistivity, and so are "Bodenwiderstand (Ωm)" and
    // "A (Ωm)".
    static const QRegularExpression name(R"(^[a-z]\d?( [a-z]\d?)?$)");
    const Role byUnit = heading.unit->role;
    const bool reading = byUnit == Role::Resistance || byUnit == Role::Resistivity;
    const bool lettered = kind == SheetKind::Sounding && reading && !heading.uncertainty &&
                          words.contains(name) && !isMeasurement(heading.role);
    if (heading.role == Role::Ignored && !lettered)
        return heading;
    const std::span<const SheetUnit> suited = unitsFor(heading.role);
    if (lettered || (heading.role == Role::Unknown && byUnit != Role::Spacing) ||
        (heading.role == Role::Resistance && byUnit == Role::Resistivity) ||
        (isLength(heading.role) && reading && kind == SheetKind::Sounding)) {
        heading.role = byUnit;
    } else if (heading.role != Role::Unknown && (suited.empty() || byUnit != suited.front().role)) {
        heading.strangeUnit = QString::fromStdString(std::string(heading.unit->symbol));
        heading.unit = nullptr;
    }
    return heading;
}

void settleByNeighbours(std::vector<Heading>& headings) {
    if (!settlePlaces(headings))
        settleLetters(headings);
}

bool isSummaryLabel(const QString& text) {
    static const QRegularExpression label(
        QString("^(overall |arithmetic )?(%1)( (of .*|values?|resist\\w*|rho\\w*|r|ohm.*))?$")
            .arg(summaryWords));
    return text.size() < 40 && wordsOf(text).contains(label);
}

} // namespace earthmat
