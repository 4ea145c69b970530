#pragma once

#include "core/sheets/sheet_tables.hpp"

#include <map>

namespace earthmat {

/// The columns of a table that make one traverse, or one earth test.
struct Series {
    using Column = std::optional<std::size_t>;

    QString name;
    /// The column that says where each reading was taken.
    std::size_t spacing = 0;
    Column resistance, voltage, current, resistivity;
    /// Those that it may share with others, such as MN or the probe depth.
    std::map<Role, std::size_t> companions;
    /// Resistivities that were written for several series together, such as their average.
    std::vector<std::size_t> sharedResistivities;

    std::size_t measured() const { return resistance.value_or(voltage.value_or(resistivity.value_or(0))); }
    Column columnOf(Role role) const {
        return companions.contains(role) ? Column(companions.at(role)) : Column();
    }
};

/// The columns must include one that locates the readings.
std::vector<Series> seriesOf(const SheetTable& table, const std::vector<ColumnMeaning>& columns);

/// For each column, whether any of them reads it.
std::vector<bool> columnsUsedBy(const std::vector<Series>& series, std::size_t columns);

} // namespace earthmat
