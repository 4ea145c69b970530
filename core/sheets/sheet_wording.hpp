#pragma once

#include "core/sheets/sheet_tables.hpp"

#include <set>

namespace earthmat {

// What the titles over a table and the notes in it say of its readings.

/// Each line of text that speaks of the table, as written.
QStringList linesAround(const SheetTable& table);

/// The different texts that stand in its rows of readings, folded.
QStringList remarksAmong(const SheetTable& table);

/// The unit that a cell is, or that it ends in, as a meter's range "200 mΩ" does. Null if there is none.
const SheetUnit* unitMentionedBy(const Cell& cell);

/// Its titles as one folded line. Those at the top of its worksheet count too, unless its own name an array.
QString titleWordsOf(const SheetTable& table);

/// The units of a role that they name, other than those of a stated figure such as "30 cm deep".
std::set<const SheetUnit*> unitsNamedAround(const SheetTable& table, Role role);
std::set<const SheetUnit*> unitsNamedIn(const QStringList& lines, Role role);

/// The name of an array that cannot be fitted, if the titles give one.
std::optional<QString> otherArrayNamed(const SheetTable& table);

/// Whether a title is that of something other than a sounding, such as an earth test or a fitted model.
bool titlesOtherData(const QString& title);
bool titlesSounding(const QString& title);

/// A meter's decade: 10 for "10", "×10" or "x 10". Nothing unless it is a power of ten.
std::optional<double> decadeIn(const Cell& cell);

} // namespace earthmat
