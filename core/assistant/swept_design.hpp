#pragma once

#include "core/model/design.hpp"

// What each input of a sweep does to a design.

namespace earthmat {

/// The names of the faults or the seasons whose input it may be. Empty for an input of the whole design.
std::vector<std::string> subjectsOf(const Design& design, SweptInput input);

/// Why the design has no such input; empty if it has.
Message obstacleToSweep(const Design& design, const Sweep& sweep);

/// The input as the design has it. That of several objects is their commonest, or their mean.
double presentValueOf(const Design& design, const Sweep& sweep);

/// From about half the present value to twice it, in round figures.
Sweep usualSweep(const Design& design, SweptInput input, const std::string& subject = {});

/// In even steps, and whole where they are counts.
std::vector<double> valuesOf(const Sweep& sweep);

Design sweptTo(const Design& design, const Sweep& sweep, double value);

/// A value of the input, for its unit and its text.
Quantity quantityOf(SweptInput input, double value);

} // namespace earthmat
