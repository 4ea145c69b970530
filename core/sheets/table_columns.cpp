#include "core/sheets/table_columns.hpp"

#include "core/base/text.hpp"
#include "core/sheets/sheet_wording.hpp"

#include <QRegularExpression>

namespace earthmat {

TableColumns::TableColumns(const SheetTable& table, const SheetOptions& options,
                           const std::vector<ColumnMeaning>& given, SheetReadings& out)
    : table_(table), options_(options), out_(out), doubtsBefore_(out.doubts.size()) {
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        std::vector<CellNumber>& numbers = numbers_.emplace_back();
        for (const SheetRow& row : table.rows)
            if (const auto number = scanNumber(row[i]))
                numbers.push_back(*number);
        settled_.push_back(i < given.size() && given[i].role != Role::Unknown);
        settings_.columns.push_back(settled_[i] ? given[i]
                                    : numbers.empty() && heading(i).role != Role::TraverseName
                                        ? ColumnMeaning{Role::Ignored}
                                        : ColumnMeaning{heading(i).role, heading(i).unit});
    }
    settings_.signs.assign(table.columns.size(), options.decimal.value_or(DecimalSign::Point));
}

bool TableColumns::counts(std::size_t column) const {
    const std::vector<CellNumber>& all = numbers_[column];
    return std::ranges::adjacent_find(all, [](const CellNumber& one, const CellNumber& next) {
               return next.withPoint != one.withPoint + 1;
           }) == all.end();
}

bool TableColumns::constant(std::size_t column) const {
    return std::ranges::adjacent_find(numbers_[column], std::not_equal_to(), &CellNumber::withPoint) ==
           numbers_[column].end();
}

TableColumns::Indices TableColumns::where(const std::function<bool(Role)>& test) const {
    Indices found;
    for (std::size_t i = 0; i < settings_.columns.size(); ++i)
        if (test(settings_.columns[i].role))
            found.push_back(i);
    return found;
}

TableColumns::Indices TableColumns::having(Role role) const {
    return where([role](Role other) { return other == role; });
}

Message TableColumns::named(const Indices& columns) const {
    constexpr std::size_t mostNamed = 40;
    std::vector<Message> names;
    for (std::size_t i = 0; i < std::min(columns.size(), mostNamed); ++i)
        names.push_back(verbatim(table_.nameOfColumn(columns[i])));
    if (columns.size() > mostNamed)
        names.push_back(phrase("{} more", columns.size() - mostNamed));
    return table_.sheetName.isEmpty() ? listed(names)
                                      : phrase("{} of worksheet “{}”", listed(names), table_.sheetName);
}

void TableColumns::ignore(std::size_t column) {
    if (!settled_[column])
        settings_.columns[column] = {Role::Ignored};
}

void TableColumns::ignore(std::size_t column, const Message& note) {
    if (settled_[column])
        return;
    ignore(column);
    explained_.insert(column);
    out_.addNote(note);
}

void TableColumns::ask(const Message& question, const char* flag, const char* otherFlag) {
    out_.doubts.push_back({say(question), flag, otherFlag, out_.tables.size()});
}

void TableColumns::askAbout(const Indices& columns, const Message& question, const char* flag) {
    ask(question, flag);
    std::ranges::copy_if(columns, std::inserter(open_, open_.end()),
                         [&](std::size_t i) { return !settled_[i]; });
}

// A geometric factor is also called a multiplier, but is never a power of ten all the way down.
void TableColumns::settleMultiplier() {
    static const QRegularExpression heading("multipl|scale|range|fa[ck]t[eo]|bereich");
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
        const QString words = folded(table_.columns[i].text);
        if (settled_[i] || !words.contains(heading) || (*this)[i].role == Role::GapFactor)
            continue;
        std::multiset<std::optional<double>> decades;
        for (const SheetRow& row : table_.rows)
            if (!row[i].text.isEmpty() && (scanNumber(row[i]) || decadeIn(row[i])))
                decades.insert(decadeIn(row[i]));
        if (decades.count(1.0) == decades.size() || decades.contains(std::nullopt))
            continue;
        if (words.contains("multipl") && having(Role::Resistance).size() == 1 &&
            having(Role::Resistance)[0] < i) {
            (*this)[i] = {Role::Multiplier};
            note(message("multiplier_applied", "Each resistance is multiplied by {}.", named({i})));
        } else {
            ask(phrase("it is not clear whether the readings must be multiplied by {}", named({i})));
        }
    }
}

void TableColumns::dropRepeats() {
    for (const std::size_t i : where(isMeasurement))
        if (heading(i).derived && std::ranges::any_of(having((*this)[i].role), [&](std::size_t other) {
                return !heading(other).derived;
            }))
            ignore(i);
    // An average resistivity beside the resistances alone stays, to be checked against them.
    for (const std::size_t i : where(isMeasurement))
        if (const Role role = (*this)[i].role;
            heading(i).summary &&
            (having(role).size() > 1 || (has(Role::Unknown) && !(role == Role::Resistivity && hasRaw())) ||
             (role == Role::Resistance && has(Role::Voltage) && has(Role::Current))))
            ignore(i);
    const Indices used = where([](Role role) { return locatesReading(role) || isMeasurement(role); });
    for (std::size_t k = 1; k < used.size(); ++k) {
        const ColumnMeaning before = (*this)[used[k - 1]];
        const ColumnMeaning here = (*this)[used[k]];
        if (!isMeasurement(here.role) || before.role != here.role || before.unit == here.unit ||
            before.unit == nullptr || here.unit == nullptr ||
            heading(used[k - 1]).words != heading(used[k]).words)
            continue;
        // Unless the figures agree, it is either another traverse or a sign of a wrong unit.
        const std::vector<CellNumber>& first = numbers_[used[k - 1]];
        const std::vector<CellNumber>& second = numbers_[used[k]];
        const auto agree = [&](DecimalSign sign) {
            return !first.empty() && !second.empty() &&
                   std::abs(std::log(first[0].value(sign) * before.unit->size /
                                     (second[0].value(sign) * here.unit->size))) < 0.05;
        };
        if (agree(DecimalSign::Point) || agree(DecimalSign::Comma))
            ignore(used[k]);
        else if (!settled_[used[k]])
            askAbout({used[k - 1], used[k]},
                     phrase("{} seem to hold the same thing in two units, but their figures disagree",
                            named({used[k - 1], used[k]})));
    }
}

void TableColumns::dropUncheckableRatio() {
    const Indices ratio = where([](Role role) { return role == Role::Voltage || role == Role::Current; });
    if (has(Role::Resistance) && std::ranges::any_of(ratio, [&](std::size_t i) { return lacksUnit(i); }))
        for (const std::size_t i : ratio)
            ignore(i);
}

TableColumns::Indices TableColumns::settleUnnamed(Role guess) {
    Indices guessed;
    if (where(locatesReading).empty())
        return guessed;
    const bool needed = !hasRaw() && !has(Role::Resistivity);
    for (const std::size_t i : having(Role::Unknown)) {
        const Heading over = readHeading(table_.columns[i].over);
        const auto withUnit = std::ranges::find_if_not(numbers_[i], &QString::isEmpty, &CellNumber::unit);
        const SheetUnit* inCells = withUnit != numbers_[i].end() ? readUnit(withUnit->unit) : nullptr;
        if (counts(i) || heading(i).summary) {
            ignore(i);
        } else if (inCells != nullptr && isMeasurement(inCells->role) &&
                   (needed || inCells->role == Role::Resistivity)) {
            (*this)[i] = {inCells->role, inCells};
        } else if (!needed || (*this)[i].unit != nullptr) {
            ignore(i,
                   message("heading_not_recognised",
                           "The heading of {} was not recognised, so its figures are not used.", named({i})));
        } else if (options_.quantity) {
            (*this)[i].role = *options_.quantity;
        } else if ((over.role == Role::Resistance || over.role == guess) &&
                   (over.unit != nullptr || table_.columns[i].over != table_.columns[0].over)) {
            (*this)[i] = {over.role, over.unit};
        } else {
            (*this)[i].role = guess;
            guessed.push_back(i);
        }
    }
    return guessed;
}

TableColumns::Indices TableColumns::settleDecimalSigns() {
    std::vector<std::set<DecimalSign>> shown(table_.columns.size());
    std::set<DecimalSign> anywhere;
    const Indices used = where([](Role role) { return !unitsFor(role).empty(); });
    for (const std::size_t i : used)
        for (const CellNumber& number : numbers_[i])
            if (number.shows)
                anywhere.insert(*shown[i].insert(*number.shows).first);
    Indices open;
    for (const std::size_t i : options_.decimal ? Indices() : used) {
        const std::set<DecimalSign>& evidence = shown[i].empty() ? anywhere : shown[i];
        if (evidence.size() == 1)
            settings_.signs[i] = *evidence.begin();
        else if (std::ranges::any_of(numbers_[i], &CellNumber::ambiguous))
            open.push_back(i);
    }
    return open;
}

void TableColumns::askDecimalSign(std::size_t column) {
    const CellNumber example = *std::ranges::find_if(numbers_[column], &CellNumber::ambiguous);
    ask(phrase("a number in {} could be {} or {}", named({column}), plainText(example.withPoint),
               plainText(example.withComma)),
        "--decimal");
}

void TableColumns::checkResistances(const std::vector<std::pair<QString, double>>& overVoltsPerAmpere) {
    const Mismatch off = mismatchIn(overVoltsPerAmpere);
    if (off.general)
        ask(phrase(
            "the resistances in {} are about {} times the voltage over the current, so either a unit is "
            "wrong or one of the two must be left out",
            named(having(Role::Resistance)), Quantity{off.factor}));
    else if (!off.places.isEmpty())
        note(message("resistance_disagrees",
                     "The resistance written in {} does not match the voltage and current beside it. The "
                     "resistance is used.",
                     off.places.join(", ")));
}

void TableColumns::finish(const std::vector<bool>& columnsUsed, const std::vector<bool>& rowsUsed) {
    Indices uncertainties;
    Indices others;
    for (std::size_t i = 0; i < columnsUsed.size() && !doubted(); ++i) {
        // Figures that cannot be read, such as "<0.01", count too.
        const bool figures =
            !numbers_[i].empty() ||
            (isMeasurement(heading(i).role) &&
             std::ranges::any_of(table_.rows, [i](const SheetRow& row) { return !row[i].text.isEmpty(); }));
        if (columnsUsed[i] || !figures || explained_.contains(i))
            continue;
        (heading(i).uncertainty ? uncertainties : others).push_back(i);
        ignore(i);
    }
    if (!uncertainties.empty())
        note(message("uncertainty_not_used",
                     "The figures in {} are taken as uncertainties, and are left out.",
                     named(uncertainties)));
    if (!others.empty())
        note(message("columns_not_used", "The figures in {} are not used, and are left out.", named(others)));
    for (const std::size_t i : open_)
        (*this)[i] = {};
    out_.tables.push_back({settings_.columns, rowsUsed});
}

Mismatch mismatchIn(const std::vector<std::pair<QString, double>>& ratios) {
    Mismatch off;
    std::vector<double> factors;
    for (const auto& [place, ratio] : ratios)
        if (std::abs(std::log(ratio)) > std::log(roundingInSheets)) {
            off.places << place;
            factors.push_back(ratio);
        }
    off.places.removeDuplicates();
    std::ranges::sort(factors);
    off.factor = factors.empty() ? 1 : factors[factors.size() / 2];
    off.general = 2 * factors.size() >= ratios.size() && (factors.size() > 1 || ratios.size() == 1);
    return off;
}

} // namespace earthmat
