#pragma once

#include "core/sheets/sheet_readings.hpp"

#include <functional>

namespace earthmat {

/// What is known so far of one table's columns, with the steps that settle them in a sheet of any kind. Notes
/// and doubts go to the `SheetReadings`.
class TableColumns {
public:
    using Indices = std::vector<std::size_t>;

    TableColumns(const SheetTable& table, const SheetOptions& options,
                 const std::vector<ColumnMeaning>& given, SheetReadings& out);

    const SheetTable& table() const { return table_; }
    const SheetOptions& options() const { return options_; }
    TableSettings& settings() { return settings_; }
    const TableSettings& settings() const { return settings_; }

    ColumnMeaning& operator[](std::size_t column) { return settings_.columns[column]; }
    const ColumnMeaning& operator[](std::size_t column) const { return settings_.columns[column]; }
    const Heading& heading(std::size_t column) const { return table_.columns[column].heading; }
    /// Whether the user gave its meaning.
    bool settled(std::size_t column) const { return settled_[column]; }
    const std::vector<CellNumber>& numbers(std::size_t column) const { return numbers_[column]; }
    /// Whether its numbers go up by one from each row to the next.
    bool counts(std::size_t column) const;
    bool constant(std::size_t column) const;

    Indices where(const std::function<bool(Role)>& test) const;
    Indices having(Role role) const;
    bool has(Role role) const { return !having(role).empty(); }
    bool hasRaw() const { return has(Role::Resistance) || (has(Role::Voltage) && has(Role::Current)); }
    Message named(const Indices& columns) const;

    /// Unless the user gave its meaning.
    void ignore(std::size_t column);
    /// The same, with a note that says why.
    void ignore(std::size_t column, const Message& note);
    void note(const Message& note) { out_.addNote(note); }
    void ask(const Message& question, const char* flag = "--columns", const char* otherFlag = "");
    /// The same, leaving these columns for the user to choose.
    void askAbout(const Indices& columns, const Message& question, const char* flag = "--columns");
    bool doubted() const { return out_.doubts.size() > doubtsBefore_; }

    /// Some meters give a dial reading and a decade.
    void settleMultiplier();
    /// Leaves out averages of other columns, and the same measurement in a second unit.
    void dropRepeats();
    /// Without their units, a voltage and a current cannot check the resistance that is worked out from them.
    void dropUncheckableRatio();
    /// Columns of numbers under names such as "North" are the readings if no heading says that others are.
    /// Gives those whose quantity nothing tells, which it takes as `guess`.
    Indices settleUnnamed(Role guess);
    /// Whether neither its heading, its cells, the text around it nor the user gives its unit.
    bool lacksUnit(std::size_t column);
    void settleUnits();
    /// Asks if a title or a column of remarks would scale the readings.
    void checkScale();
    /// By what its own column shows, or else the others. Gives the columns that are still in doubt.
    Indices settleDecimalSigns();
    void askDecimalSign(std::size_t column);

    /// Asks if most of these ratios are off, and otherwise notes those that are.
    void checkResistances(const std::vector<std::pair<QString, double>>& overVoltsPerAmpere);
    /// Names every column of numbers that was not read, and records how the table was understood.
    void finish(const std::vector<bool>& columnsUsed, const std::vector<bool>& rowsUsed);

private:
    const std::set<const SheetUnit*>& unitsAround(Role role);
    const SheetUnit* writtenUnit(std::size_t column) const;
    const SheetUnit* assumedUnit(std::size_t column, const std::vector<ColumnMeaning>& stated);

    const SheetTable& table_;
    const SheetOptions& options_;
    SheetReadings& out_;
    std::size_t doubtsBefore_;
    TableSettings settings_;
    std::vector<bool> settled_;
    std::vector<std::vector<CellNumber>> numbers_;
    /// Those that a note already names as not used, and those that the user must choose.
    std::set<std::size_t> explained_;
    std::set<std::size_t> open_;
    std::map<Role, std::set<const SheetUnit*>> unitsAround_;
};

/// The places whose ratio is more than 5 % from one, and the median of their ratios.
struct Mismatch {
    QStringList places;
    double factor = 1;
    /// Of at least half of those that were checked, so that it is no slip.
    bool general = false;
};

Mismatch mismatchIn(const std::vector<std::pair<QString, double>>& ratios);

} // namespace earthmat
