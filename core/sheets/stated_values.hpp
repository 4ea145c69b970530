#pragma once

#include "core/sheets/sheet_tables.hpp"

#include <map>

// What a sheet states once, in a title or a note, for all the readings of a table.

namespace earthmat {

struct Stated {
    /// As written.
    QString text;
    /// In metres or degrees. Nothing if it cannot be read, or if the sheet gives it in two ways.
    std::optional<double> value;
    /// Of a length; null if none is written.
    const SheetUnit* unit = nullptr;
};

// Each gives nothing if the sheet is silent. A length that is written without a unit is in `bare`, if there
// is one.

std::optional<Stated> statedProbeDepth(const SheetTable& table);
/// The whole of MN, even if the sheet gives half of it. A title among the readings does not count.
std::optional<Stated> statedMn(const SheetTable& table, const SheetUnit* bare);
/// What such titles say, by the index in `table.rows` from which each holds.
std::map<std::size_t, Stated> statedChangesOfMn(const SheetTable& table, const SheetUnit* bare);
std::optional<Stated> statedCurrentProbe(const SheetTable& table, const SheetUnit* bare);
/// Between the leads of an earth test.
std::optional<Stated> statedLeadAngle(const SheetTable& table);

// The same from one heading or one cell.
std::optional<Stated> mnIn(const QString& text, const SheetUnit* bare);
std::optional<Stated> leadAngleIn(const QString& text);
/// As `FieldDetails::date`.
std::string dateIn(const QString& text);

struct FieldDetails {
    /// As 2026-03-14. Empty if the day could be the month.
    std::string date;
    std::string instrument;
    std::string weather;
};

FieldDetails statedDetails(const SheetTable& table);

} // namespace earthmat
