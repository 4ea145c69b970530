#pragma once

#include "app/cli/commands.hpp"

#include <optional>
#include <vector>

namespace earthmat::cli {

/// The flags that say how to read a drawing.
struct DrawingFlags {
    std::vector<std::string> layers;
    /// The key of one of `drawingUnits`; empty to go by the drawing.
    std::string units;
    std::optional<double> depth;
    std::optional<double> diameter;
    std::optional<double> rodLength;
    std::optional<double> rodDiameter;
    bool operator==(const DrawingFlags&) const = default;
};

/// `into`, unless empty, names the design that gives everything but the metal.
int convert(const Arguments& arguments, const std::string& into, const DrawingFlags& drawing);

} // namespace earthmat::cli
