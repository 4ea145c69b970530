#pragma once

#include "core/model/records.hpp"
#include "core/sheets/table_reader.hpp"

namespace earthmat {

/// What holds for a whole table of earth tests, where no column gives it.
struct TestSetting {
    std::optional<double> currentProbe;
    std::optional<double> leadAngle;
    /// Readings at any other are left out.
    std::optional<double> frequency;
    /// By the user, so that nothing in the sheet overrules it.
    bool angleGiven = false;
};

struct TestTableReadings {
    /// The current probe of one is at zero if nothing gives its distance.
    std::vector<EarthTest> tests;
    std::vector<LeftOut> leftOut;
    std::vector<bool> rowsUsed;
    std::vector<bool> columnsUsed;
    /// As in `TableReadings`.
    std::vector<std::pair<QString, double>> ratioChecks;
    /// Where a row gives both a distance and its share: the current probe's distance that they make.
    std::vector<double> impliedProbes;
    /// All that the table names, and whether any distance was read at more than one.
    std::set<double> frequencies;
    bool repeatedAtFrequencies = false;
};

/// The columns must include a distance or a share.
TestTableReadings readTestTable(const SheetTable& table, const TableSettings& settings,
                                const TestSetting& setting);

} // namespace earthmat
