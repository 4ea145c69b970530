#pragma once

#include "core/sheets/column_meaning.hpp"

#include <optional>
#include <vector>

namespace earthmat {

struct Heading {
    /// Unknown if its words are not understood, and Ignored if they name something of no use.
    Role role = Role::Unknown;
    const SheetUnit* unit = nullptr;
    /// A unit that it gives but that is not understood, or does not suit it.
    QString strangeUnit;
    /// It says only "depth", which on a Wenner sheet is often the depth looked at and not the probes'.
    bool bareDepth = false;
    /// An average of other columns.
    bool summary = false;
    /// The uncertainty of another column.
    bool uncertainty = false;
    /// In lower case, without the unit or punctuation.
    QString words;
    /// As in "Z at 50 Hz".
    std::optional<double> frequency;
    /// Worked out from another column: by a model, or with a correction.
    bool derived = false;
};

/// In English, German, French, Spanish, Portuguese, Italian, Dutch, Polish, Czech or the Scandinavian
/// languages.
Heading readHeading(const QString& text, SheetKind kind = SheetKind::Sounding);

/// Some headings of a sounding mean what they do only beside others: A, B, M and N are the probes, but A, B
/// and C are traverses.
void settleByNeighbours(std::vector<Heading>& headings);

/// Whether a cell labels a row of totals or averages.
bool isSummaryLabel(const QString& text);

} // namespace earthmat
