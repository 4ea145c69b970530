#pragma once

#include "core/sheets/table_columns.hpp"

namespace earthmat {

/// A sounding may give several distances for each reading: inner and outer, the total and a, n·a and L, or
/// one spacing in two units. This works out which is which from their headings, their figures and any written
/// resistivity, and asks if more than one answer is left. Units and decimal signs must be settled.
void settleDistances(TableColumns& columns, bool titledSchlumberger);

} // namespace earthmat
