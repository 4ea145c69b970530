#pragma once

#include "core/model/design.hpp"

// What the user carries from one project to the next.

namespace earthmat {

std::vector<Stock> keptCatalogue();
void keepCatalogue(const std::vector<Stock>& catalogue);

Company keptCompany();
void keepCompany(const Company& company);

std::vector<LimitTable> keptLimitTables();
void keepLimitTables(const std::vector<LimitTable>& tables);

Units keptUnits();
void keepUnits(Units units);

} // namespace earthmat
