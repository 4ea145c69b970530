#pragma once

#include "app/cli/commands.hpp"
#include "core/exchange/dxf_import.hpp"
#include "core/model/works.hpp"

#include <array>
#include <optional>
#include <vector>

namespace earthmat::cli {

/// The flags that say how to read a drawing.
struct DrawingFlags {
    std::vector<std::string> layers;
    /// The key of one of `drawingUnits`; empty to go by the drawing. If no drawing is read, it is the unit of
    /// the one that is written.
    std::string units;
    /// In the order of `sizeInputs`.
    std::array<std::optional<double>, 4> sizes;
    /// Layers to keep as a background; "*" for all that are shown and are not metal.
    std::vector<std::string> background;
    /// Layers that become fences, and zones.
    std::vector<std::string> fences;
    std::vector<std::string> zones;
    /// Of the metal that does not carry its own.
    WorkStatus status = WorkStatus::New;
    LargeCircles largeCircles = LargeCircles::NotSaid;
    bool operator==(const DrawingFlags&) const = default;
};

/// `into`, unless empty, names the design that gives everything but the metal.
int convert(const Arguments& arguments, const std::string& into, const DrawingFlags& drawing);

} // namespace earthmat::cli
