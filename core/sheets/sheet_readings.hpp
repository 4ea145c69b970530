#pragma once

#include "core/model/records.hpp"
#include "core/sheets/table_reader.hpp"

#include <map>

namespace earthmat {

/// What the user has settled. All else is worked out from the sheet.
struct SheetOptions {
    /// By table, from its first column. An Unknown role leaves a column to be worked out.
    std::map<std::size_t, std::vector<ColumnMeaning>> columns;
    /// For columns that do not name their unit.
    const SheetUnit* lengthUnit = nullptr;
    const SheetUnit* resistivityUnit = nullptr;
    /// Resistance or Resistivity: what unnamed columns hold, or which to go by where there are both.
    std::optional<Role> quantity;
    std::optional<DecimalSign> decimal;
    std::optional<double> probeDepth;
    /// The whole distance between the potential probes, in metres, where no column gives it.
    std::optional<double> mn;
    /// In metres, where the probes are given by their numbers along a cable.
    std::optional<double> electrodeSpacing;

    // For an earth test.
    std::optional<double> currentProbe;
    std::optional<double> leadAngle;
    /// The one to read, where there are readings at several.
    std::optional<double> frequency;
    /// For distances whose unit is given nowhere. Null for metres.
    const SheetUnit* usualLengthUnit = nullptr;
};

/// Something that could be read in more than one way.
struct Doubt {
    QString question;
    /// The command line's flag that settles it.
    QString flag;
    /// One that may settle it more simply.
    QString otherFlag;
    /// The index of the table that it is about.
    std::size_t table = 0;
};

struct SheetReadings {
    /// Each has a name of its own.
    std::vector<Traverse> traverses;
    std::vector<LeftOut> leftOut;
    /// What was assumed, and what should be checked.
    QStringList notes;
    /// While there is one, the readings must not be used.
    std::vector<Doubt> doubts;

    /// How each table was understood.
    struct Understanding {
        std::vector<ColumnMeaning> columns;
        std::vector<bool> rowsUsed;
    };
    std::vector<Understanding> tables;

    /// The id of the message of each of `notes`.
    std::vector<std::string_view> noteIds;
    /// The same as `notes`, as data.
    std::vector<Message> noteMessages;

    /// In place of `traverses`, from a sheet of earth tests. Each has a name of its own if there are several.
    std::vector<EarthTest> tests;

    std::size_t count() const;
    /// Unless it is there already.
    void addNote(const Message& note);
};

SheetReadings readTables(const std::vector<SheetTable>& tables, const SheetOptions& options,
                         SheetKind kind = SheetKind::Sounding);

/// The tables of `findTables`, with each worksheet that has none added to `leftOut`. Throws InputError if
/// there is no table.
std::vector<SheetTable> findReadingTables(const std::vector<Sheet>& sheets, std::vector<LeftOut>& leftOut,
                                          SheetKind kind = SheetKind::Sounding);

/// Each row that was left out, and then each note.
std::vector<Message> remarksOn(const SheetReadings& readings);

/// Renames those that have no name, or that of an earlier one.
void nameTraverses(std::vector<Traverse>& traverses);

} // namespace earthmat
