#pragma once

#include "core/model/design.hpp"
#include "ui/document/tool_options.hpp"

namespace earthmat {

/// A design of one object for each `ToolName::pattern`, whose properties the next ones drawn will take, in
/// values that are round in these units. Holding them as a design lets the properties form edit them as it
/// does any others.
Design drawingDefaults(Units units = Units::Metric);

/// Brings the defaults in line with a design's catalogue and units. Those that the user has set are kept.
Design defaultsFor(const Design& design, const Design& defaults);
/// The same for the tools' lengths.
void fitToUnits(ToolOptions& options, Units units);

/// Drops what belongs to one site, so that the last project's coated pipe does not become this one's
/// conductor.
void forgetProject(Design& defaults);

/// Whichever of two like lengths is round in these units, in metres.
double roundLength(Units units, double metres, double feet);

// What a user starts with on adding one, in sizes that are round in these units.

Round usualWire(Units units);
Strip usualStrip(Units units);
FenceGrading usualGrading(Units units);
FenceBonds usualFenceTies(Units units);
FenceBonds usualFenceRods(Units units);
HSection usualBeam(Units units);
FenceRail usualRail(Units units);
/// Chippings.
Surfacing usualSurfacing(Units units);

} // namespace earthmat
