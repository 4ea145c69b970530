// The part of `TableColumns` that finds each column's unit.

#include "core/sheets/sheet_wording.hpp"
#include "core/sheets/table_columns.hpp"

#include <QRegularExpression>

namespace earthmat {

// Kept, since it reads the whole table and each column asks.
const std::set<const SheetUnit*>& TableColumns::unitsAround(Role role) {
    if (!unitsAround_.contains(role))
        unitsAround_[role] = unitsNamedAround(table_, role);
    return unitsAround_[role];
}

const SheetUnit* TableColumns::writtenUnit(std::size_t column) const {
    const ColumnMeaning& meaning = (*this)[column];
    if (meaning.unit != nullptr)
        return meaning.unit;
    std::set<const SheetUnit*> inCells;
    bool bare = false;
    for (const CellNumber& number : numbers_[column])
        if (const SheetUnit* unit = readUnit(number.unit);
            unit != nullptr && unit->role == unitsFor(meaning.role)[0].role)
            inCells.insert(unit);
        else
            bare = bare || number.unit.isEmpty();
    // It is needed only for cells that have none of their own.
    if (inCells.size() == 1 || (!inCells.empty() && !bare))
        return *inCells.begin();
    return isLength(meaning.role)              ? options_.lengthUnit
           : meaning.role == Role::Resistivity ? options_.resistivityUnit
                                               : nullptr;
}

bool TableColumns::lacksUnit(std::size_t column) {
    const Role role = (*this)[column].role;
    return writtenUnit(column) == nullptr && heading(column).strangeUnit.isEmpty() &&
           unitsAround(role).empty() && unitsNamedIn(table_.sheetTitles, role).empty() &&
           std::ranges::all_of(numbers_[column], &QString::isEmpty, &CellNumber::unit);
}

void TableColumns::settleUnits() {
    Indices lacking;
    for (const std::size_t i : where([](Role role) { return !unitsFor(role).empty(); })) {
        ColumnMeaning& column = (*this)[i];
        column.unit = writtenUnit(i);
        const auto other = std::ranges::find_if(
            numbers_[i], [](const CellNumber& number) { return readUnit(number.unit) != nullptr; });
        const QString strange = other != numbers_[i].end() && heading(i).strangeUnit.isEmpty()
                                    ? other->unit
                                    : heading(i).strangeUnit;
        if (column.unit == nullptr && !strange.isEmpty())
            ask(phrase("the unit of {} is not clear from “{}”", named({i}), strange));
        else if (column.unit == nullptr)
            lacking.push_back(i);
        else if (const auto& around = unitsAround(column.role);
                 !settled_[i] && locatesReading(column.role) && column.unit == heading(i).unit &&
                 !around.empty() && !around.contains(column.unit))
            ask(phrase("{} is in {}, but a title or note mentions {}; give each traverse its own headings",
                       named({i}), column.unit->symbol, (*around.begin())->symbol));
    }
    std::ranges::stable_sort(lacking, {}, [&](std::size_t i) {
        return std::pair(!locatesReading((*this)[i].role), (*this)[i].role);
    });
    std::map<const SheetUnit*, Indices> assumed;
    const std::vector<ColumnMeaning> stated = settings_.columns;
    for (const std::size_t i : lacking)
        if (((*this)[i].unit = assumedUnit(i, stated)) != nullptr)
            assumed[(*this)[i].unit].push_back(i);
    for (const auto& [unit, which] : assumed)
        note(unitsAround(unit->role).contains(unit) ||
                     unitsNamedIn(table_.sheetTitles, unit->role).contains(unit)
                 ? message("unit_from_text",
                           "The unit of {} is taken as {}, from the sheet's title or notes.", named(which),
                           unit->symbol)
                 : message("unit_assumed", "No unit is given for {}, so {} is assumed.", named(which),
                           unit->symbol));
}

void TableColumns::checkScale() {
    // not shown
    static const QRegularExpression factor(R"((multipl|divid|scale factor)[^\d;]{0,30}(10+|0[.,]0*1)\b)");
    static const QRegularExpression ofRemarks("range|bereich|remark|comment|note|bemerk|observ|^$");
    Indices measured = where(isMeasurement);
    std::erase_if(measured, [&](std::size_t i) { return settled_[i] || (*this)[i].unit == nullptr; });
    if (const auto stated = factor.match(folded(linesAround(table_).join(" ; ")));
        stated.hasMatch() && !measured.empty() && !has(Role::Multiplier))
        return ask(
            phrase("it is not clear whether {} already allows for “{}”", named(measured), stated.captured()));
    for (const std::size_t beside : having(Role::Ignored)) {
        const bool remarks = heading(beside).words.contains(ofRemarks);
        for (const std::size_t i : remarks ? measured : Indices())
            for (const SheetRow& row : table_.rows) {
                const SheetUnit* unit = unitMentionedBy(row[beside]);
                const auto number = unit != nullptr ? scanNumber(row[i]) : std::nullopt;
                if (number && number->unit.isEmpty() && unit->role == (*this)[i].role &&
                    unit != (*this)[i].unit)
                    return ask(phrase("{} is in {}, but {} mentions {}; if that gives the unit of each "
                                      "reading, head it “Unit”",
                                      named({i}), (*this)[i].unit->symbol, named({beside}), unit->symbol));
            }
    }
    // Where spaces part the columns, they also split 2 861 in two.
    for (const std::size_t i : measured)
        if (const std::size_t next = i + 1;
            next < numbers_.size() && table_.columns[next].text.isEmpty() &&
            !table_.columns[i].text.isEmpty() && !table_.byCommas && (*this)[next].role == Role::Ignored &&
            !numbers_[next].empty() && std::ranges::all_of(table_.rows, [next](const SheetRow& row) {
                static const QRegularExpression group(R"(^(\d{3}([.,]\d+)?)?$)");
                return !row[next].number && row[next].text.contains(group);
            }))
            return ask(phrase("{} has no heading, so a space may have split the numbers of {} in two",
                              named({next}), named({i})));
}

/// Null, with a doubt, where more than one is likely.
const SheetUnit* TableColumns::assumedUnit(std::size_t column, const std::vector<ColumnMeaning>& stated) {
    const Role role = (*this)[column].role;
    const auto anyStated = [&](auto test) {
        return std::ranges::any_of(
            stated, [&](const ColumnMeaning& other) { return other.unit != nullptr && test(other); });
    };
    const auto doubt = [&](const char* flag) {
        ask(phrase("no unit is given for {}, and more than one is likely", named({column})), flag);
        return nullptr;
    };
    const SheetUnit* ofSpacing = nullptr;
    for (const std::size_t i : where([](Role other) { return isLength(other) && other != Role::ProbeDepth; }))
        ofSpacing = ofSpacing != nullptr ? ofSpacing : (*this)[i].unit;
    if (isLength(role) && ofSpacing != nullptr)
        return role == Role::ProbeDepth &&
                       std::ranges::any_of(
                           numbers_[column],
                           [&](const CellNumber& number) { return number.withPoint * ofSpacing->size > 1; })
                   ? doubt("--columns")
                   : ofSpacing;
    for (const auto& around : {unitsAround(role), unitsNamedIn(table_.sheetTitles, role)})
        if (!around.empty())
            return around.size() == 1 ? *around.begin() : doubt("--columns");
    // Those who give one length or a resistivity in US units seldom set out the probes in metres.
    if (isLength(role) && anyStated([](const ColumnMeaning& other) {
            return (other.role == Role::Resistivity && other.unit->size != 1) ||
                   (other.role == Role::ProbeDepth && !other.unit->symbol.ends_with('m'));
        }))
        return doubt("--length-unit");
    // Under a title in Ω·m, R1 and R2 may be the names of traverses.
    if (role == Role::Resistance && !has(Role::Resistivity) && !unitsAround(Role::Resistivity).empty())
        return doubt("--columns");
    if (role == Role::Resistivity && ofSpacing != nullptr && ofSpacing->size != 1 && !hasRaw())
        return doubt("--resistivity-unit");
    if ((role == Role::Voltage || role == Role::Current) && !has(Role::Resistance) &&
        anyStated([](const ColumnMeaning& other) {
            return other.role == Role::Voltage || other.role == Role::Current;
        }))
        return doubt("--columns");
    return unitsFor(role).data();
}

} // namespace earthmat
