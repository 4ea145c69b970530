#pragma once

#include "core/standards/limits.hpp"

// Reading a company's own tables of limits.

namespace earthmat {

/// In volts. The table must have rows, and is held beyond both its ends.
double limitIn(const LimitTable& table, double duration);

bool holdsFor(const LimitTable& table, const Standing& standing);

/// The one with the lowest limit, among those that have rows and hold for this person. Null if none does.
const LimitTable* tableFor(const Criteria& criteria, LimitedVoltage voltage, const Standing& standing,
                           double duration);

/// "233 V, from the table “Utility rule”".
Message tableWorking(const LimitTable& table, double duration);

/// "Touch voltage, for staff, on a surface layer".
Message scopeOf(const LimitTable& table);

} // namespace earthmat
