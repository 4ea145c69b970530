#pragma once

#include "core/base/named.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <set>

namespace earthmat {

enum class SnapKind { End, Centre, Crossing, Middle, Perpendicular, OnLine, Grid, None };

inline constexpr std::array<Named<SnapKind>, 7> snapNames{
    {{SnapKind::End, "end", marked("End")},
     {SnapKind::Centre, "centre", marked("Centre")},
     {SnapKind::Crossing, "crossing", marked("Crossing")},
     {SnapKind::Middle, "middle", marked("Middle")},
     {SnapKind::Perpendicular, "perpendicular", marked("Perpendicular")},
     {SnapKind::OnLine, "line", marked("On line")},
     {SnapKind::Grid, "grid", marked("Grid")}}};

enum class RodRule { Spacing, Count, Corners };

inline constexpr std::array<Named<RodRule>, 3> rodRuleNames{
    {{RodRule::Spacing, "spacing", marked("By spacing")},
     {RodRule::Count, "count", marked("By number")},
     {RodRule::Corners, "corners", marked("At corners only")}}};

/// How the tools are set. None of it belongs to the design. Lengths are in metres.
struct ToolOptions {
    bool snapping = true;
    std::set<SnapKind> snapsOff;
    bool ortho = false;

    int radials = 4;
    /// EN 50522 M 2.4 asks for this separation.
    double panelWidth = 2.5;
    double gradingOffset = 1;
    RodRule rodRule = RodRule::Spacing;
    double rodSpacing = 10;
    int rodCount = 4;

    bool mirrorKeepsOriginal = true;
    bool polarArray = false;
    int arrayColumns = 3;
    int arrayRows = 1;
    double arrayAngle = 0;
    int arrayCount = 6;
    double offset = 1;

    /// Which of the design's backgrounds is being fitted.
    std::size_t background = 0;
    /// Those in which the lengths that the user has not set are round.
    Units units = Units::Metric;
};

} // namespace earthmat
