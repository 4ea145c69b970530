#pragma once

#include "core/sheets/sheet_readings.hpp"

namespace CLI {
class App;
}

namespace earthmat::cli {

/// How to read a field sheet, as typed; each is empty if it was not given. Lengths are in metres.
struct SheetFlags {
    std::string encoding;
    std::string columns;
    std::string lengthUnit;
    std::string decimal;
    std::vector<std::string> traverses;

    std::string resistivityUnit;
    std::string quantity;
    std::optional<double> probeDepth;
    std::optional<double> mn;
    std::optional<double> electrodeSpacing;

    std::optional<double> currentProbe;
    std::optional<double> leadAngle;
    std::optional<double> frequency;
};

void addSheetOptions(CLI::App& command, std::string& path, SheetFlags& flags, SheetKind kind);

/// With only the traverses or tests that the flags name. It prints what was left out or assumed, and throws
/// InputError with the flag to give if anything is in doubt.
SheetReadings readFieldSheet(const QString& path, const SheetFlags& flags, SheetKind kind);

} // namespace earthmat::cli
