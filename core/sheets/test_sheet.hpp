#pragma once

#include "core/base/units.hpp"
#include "core/model/records.hpp"
#include "core/sheets/sheet.hpp"

namespace earthmat {

/// A fall-of-potential test as it was written down.
struct TestSheet {
    std::vector<EarthTestReading> readings;
    /// If a title row or a column gives it.
    std::optional<double> currentProbe;
    /// What was assumed, and each row that was left out.
    std::vector<std::string> remarks;
    /// The same as `remarks`, as data.
    std::vector<Message> remarkMessages;
    /// As in `EarthTest`.
    double leadAngle = 0;
};

/// `readTables` for a program that cannot ask: the sheet's one test. Distances whose unit is given nowhere
/// are in `unit`. Throws InputError if there is none or several, or if it can be read in two ways.
TestSheet readTestSheet(const std::vector<Sheet>& sheets, LengthUnit unit);

} // namespace earthmat
