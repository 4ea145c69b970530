#include "core/model/checking.hpp"

namespace earthmat::checking {

namespace {

void checkLimitTables(const std::vector<LimitTable>& tables) {
    std::set<std::string> names;
    checkEach(tables, "criteria.limit_tables", [&](const LimitTable& table, const std::string& place) {
        if (table.name.empty() || !names.insert(table.name).second)
            throw InputError(place + ".name", say("each table of limits needs a name of its own"));
        for (std::size_t i = 1; i < table.rows.size(); ++i) {
            const LimitRow& shorter = table.rows[i - 1];
            const LimitRow& row = table.rows[i];
            const std::string rowPlace = place + ".rows[" + std::to_string(i) + "]";
            if (row.duration <= shorter.duration)
                throw InputError(rowPlace, say("the times must rise, but {} follows {}",
                                               asDuration(row.duration), asDuration(shorter.duration)));
            if (row.voltage > shorter.voltage)
                throw InputError(
                    rowPlace, say("a longer shock cannot have a higher limit, but {} at {} follows {} at {}",
                                  asVoltage(row.voltage).asGiven(), asDuration(row.duration),
                                  asVoltage(shorter.voltage).asGiven(), asDuration(shorter.duration)));
        }
    });
}

void checkCriteria(const Criteria& criteria) {
    const HeatingRules& heating = criteria.heating;
    if (heating.finalTemperature && *heating.finalTemperature <= heating.initialTemperature.value_or(40))
        throw InputError("criteria.final_temperature",
                         say("the final temperature must be above the initial temperature"));
    if (criteria.lowVoltage.electrode == mainElectrode)
        throw InputError("criteria.lv_electrode", say("the LV electrode must be a separate one; leave it out "
                                                      "if the HV and LV earths are combined"));
    checkLimitTables(criteria.limitTables);
}

void checkConstruction(const Construction& construction) {
    std::set<ConstructionRule> rules;
    checkEach(construction.waivers, "construction.waivers",
              [&](const Waiver& waiver, const std::string& place) {
                  if (!rules.insert(waiver.rule).second)
                      throw InputError(place + ".rule", say("this rule is waived twice"));
                  if (construction.waiverOf(waiver.rule).empty())
                      throw InputError(place + ".reason", say("a waiver needs a reason"));
              });
    std::set<ChecklistItem> items;
    checkEach(construction.checklist, "construction.checklist",
              [&](const ChecklistEntry& entry, const std::string& place) {
                  if (!items.insert(entry.item).second)
                      throw InputError(place + ".item", say("this item is listed twice"));
              });
}

} // namespace

void checkCriteriaRules(const Design& design) {
    if (design.criteria)
        checkCriteria(*design.criteria);
    checkConstruction(design.construction);
}

} // namespace earthmat::checking
