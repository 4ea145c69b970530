#pragma once

#include "core/model/survey.hpp"
#include "core/sheets/sheet_tables.hpp"

#include <map>

namespace earthmat {

struct LeftOut {
    QString place;
    QString reason;
    /// Of the reason's message.
    std::string_view id;
};

inline LeftOut leftOutFor(const QString& place, const Message& reason) {
    return {place, say(reason), reason.id()};
}

/// "Left out row 7: it has no spacing."
inline Words sentenceOf(const LeftOut& row) {
    return say("Left out {}: {}.", row.place, row.reason);
}

/// Why what stands under this title is left out.
inline Message notASounding(const QString& title) {
    return message("not_a_sounding", "it is under the title “{}”, which is not a soil resistivity survey",
                   title);
}

/// A figure that a sheet has worked out may differ from ours by this factor.
inline constexpr double roundingInSheets = 1.05;

/// The readings of one table, with its columns' meanings given.
struct TableReadings {
    std::vector<Traverse> traverses;
    std::vector<LeftOut> leftOut;
    /// For each of the table's rows, whether it gave any reading.
    std::vector<bool> rowsUsed;
    /// Where a row has a measurement and a resistivity too: its place, and the one over the other's
    /// equivalent.
    std::vector<std::pair<QString, double>> crossChecks;
    /// The sheet gives AB/2 alone, so the inner probes were taken as very close together.
    bool mnAssumed = false;
    /// For each of the table's columns, whether it is read.
    std::vector<bool> columnsUsed;
    /// Where a row has a resistance, a voltage and a current: its place, and the first over their ratio.
    std::vector<std::pair<QString, double>> ratioChecks;
    /// By row: apparent resistivity over resistance, for the first traverse, with the probes at the surface.
    std::map<std::size_t, double> geometricFactors;
    /// Where the array's middle was, in metres along the line, for each of its settings in each traverse.
    std::map<std::tuple<std::size_t, double, double>, std::set<double>> centres;
};

struct TableSettings {
    /// Each has a unit if its role takes one.
    std::vector<ColumnMeaning> columns;
    /// For each column, how to read a number such as 1,234.
    std::vector<DecimalSign> signs;
    /// Where no column gives it.
    double probeDepth = 0;
    /// The sheet says that its array is Wenner's.
    bool wenner = false;
    /// Where no column gives it.
    std::optional<double> halfMn;
    /// The same, from each of these rows on.
    std::map<std::size_t, double> halfMnFrom;
    /// The same, for the measurements in each of these columns.
    std::map<std::size_t, double> halfMnOf;
    /// What a step of one in a position is, in that column's unit.
    double placeStep = 1;
    /// The readings about each middle make a traverse.
    bool byCentre = false;
};

/// The columns must include a spacing.
TableReadings readTable(const SheetTable& table, const TableSettings& settings);

} // namespace earthmat
