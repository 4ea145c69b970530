#pragma once

#include "ui/panels/form.hpp"

// Parts of the criteria's form. Each `shape` is whatever decides which rows its part has.

namespace earthmat {

QString footwearShape(const Criteria& criteria);
/// Footwear, or else a typed additional resistance.
void addFootwearRows(Form& form);

QString limitTablesShape(const Criteria& criteria);
/// The company's own tables of limits.
void addLimitTableRows(Form& form);

} // namespace earthmat
