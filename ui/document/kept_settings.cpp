#include "ui/document/kept_settings.hpp"

#include "core/base/input_error.hpp"
#include "core/io/design_json.hpp"

#include <QSettings>

namespace earthmat {

namespace {

constexpr const char* catalogueKey = "catalogue";
constexpr const char* usUnitsKey = "usUnits";

constexpr const char* companyKey = "company";
constexpr const char* limitTablesKey = "limitTables";

Design keptDesign(const char* key) {
    try {
        return readDesignJson(QSettings().value(key).toString().toStdString());
    } catch (const InputError&) {
        return {}; // none has been kept
    }
}

void keepDesign(const char* key, const Design& design) {
    QSettings().setValue(key, QString::fromStdString(writeDesignJson(design)));
}

} // namespace

Company keptCompany() {
    return keptDesign(companyKey).report.company;
}

void keepCompany(const Company& company) {
    keepDesign(companyKey, {.report = {.company = company}});
}

std::vector<Stock> keptCatalogue() {
    return keptDesign(catalogueKey).catalogue;
}

void keepCatalogue(const std::vector<Stock>& catalogue) {
    keepDesign(catalogueKey, {.catalogue = catalogue});
}

std::vector<LimitTable> keptLimitTables() {
    return keptDesign(limitTablesKey).criteria.value_or(Criteria{}).limitTables;
}

void keepLimitTables(const std::vector<LimitTable>& tables) {
    Design design;
    design.criteria.emplace().limitTables = tables;
    keepDesign(limitTablesKey, design);
}

Units keptUnits() {
    return QSettings().value(usUnitsKey).toBool() ? Units::Us : Units::Metric;
}

void keepUnits(Units units) {
    QSettings().setValue(usUnitsKey, units == Units::Us);
}

} // namespace earthmat
