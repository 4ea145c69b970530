#pragma once

#include "app/cli/commands.hpp"

#include <optional>
#include <vector>

namespace earthmat::cli {

inline constexpr std::string_view hotZoneExport = "hot-zone";

struct ExportFlags {
    /// A key of `resultExportNames`, or `hotZoneExport`.
    std::string what;
    /// Empty for the governing one.
    std::string fault;
    std::string season;
    std::optional<double> cell;
    /// For contours, the key of one of `drawingUnits`; empty for metres.
    std::string units;
    /// For the hot zone, in place of those of the design's georeference. The origin is empty or two numbers.
    std::string system;
    std::vector<double> origin;
    std::optional<double> angle;
};

int exportData(const Arguments& arguments, const ExportFlags& flags);

} // namespace earthmat::cli
