#pragma once

#include "core/assistant/sweep.hpp"
#include "ui/paint/paper_chart.hpp"

namespace earthmat {

/// The sweep must have its charted result. Each point is marked with the verdict of the whole design there.
PaperChart sweepChart(const SweepResult& swept);

/// A title with the unit that the figure is shown in.
std::string headingOf(const Message& title, const Quantity& figure);

} // namespace earthmat
