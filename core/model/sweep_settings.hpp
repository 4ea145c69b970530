#pragma once

#include "core/model/ranges.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <string>

namespace earthmat {

enum class SweptInput {
    Spacing,
    Depth,
    ConductorSize,
    RodLength,
    RodCount,
    Current,
    Duration,
    SplitFactor,
    SurfaceThickness,
    SurfaceResistivity,
    TopResistivity,
    SeasonDepth
};

struct SweptInputFacts {
    SweptInput value;
    std::string_view key;
    /// It is `marked`.
    std::string_view title;
    Range range;
};

inline constexpr auto sweptInputs = std::to_array<SweptInputFacts>({
    {SweptInput::Spacing, "spacing", marked("Conductor spacing"), ranges::largestMesh},
    {SweptInput::Depth, "depth", marked("Depth of the grid"), ranges::gridDepth},
    {SweptInput::ConductorSize, "conductor_size", marked("Conductor size"), ranges::screenArea},
    {SweptInput::RodLength, "rod_length", marked("Rod length"), ranges::longestRod},
    {SweptInput::RodCount, "rods", marked("Rods around the perimeter"), {0, 1000, ""}},
    {SweptInput::Current, "current", marked("Fault current"), ranges::current},
    {SweptInput::Duration, "duration", marked("Clearance time"), ranges::duration},
    {SweptInput::SplitFactor, "split_factor", marked("Split factor"), ranges::splitFactor},
    {SweptInput::SurfaceThickness, "surface_thickness", marked("Thickness of the surface layer"),
     ranges::surfaceThickness},
    {SweptInput::SurfaceResistivity, "surface_resistivity", marked("Resistivity of the surface layer"),
     ranges::surfaceResistivity},
    {SweptInput::TopResistivity, "top_resistivity", marked("Resistivity of the top layer"),
     ranges::resistivity},
    {SweptInput::SeasonDepth, "season_depth", marked("Depth of a season"), ranges::layerThickness},
});

inline const SweptInputFacts& factsOf(SweptInput input) {
    return sweptInputs.at(static_cast<std::size_t>(input));
}

/// One result against one input, which goes in even steps.
struct Sweep {
    SweptInput input = SweptInput::Spacing;
    /// In the unit of the input's range.
    double from = 0;
    double to = 0;
    int points = 9;
    /// The key of a `SweptResult`.
    std::string result = "touch";
    /// The name of the fault or the season whose input it is. Empty for all of them.
    std::string subject;
    bool operator==(const Sweep&) const = default;
};

/// Throws InputError if an end is outside the range of its input, or the two are not in order.
void checkSweep(const Sweep& sweep, const std::string& place);

} // namespace earthmat
