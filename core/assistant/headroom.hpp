#pragma once

#include "core/study/study.hpp"

namespace earthmat {

/// How far one fault could go, all else as it is, and still pass every check in every season.
struct Headroom {
    std::string fault;
    /// The fault's own current, or the sum of its infeeds'.
    double presentCurrent = 0;
    double presentDuration = 0;
    /// Nothing where no value passes.
    std::optional<double> largestCurrent;
    std::optional<double> longestDuration;
    /// It passes at the longest time that the standard's limits cover.
    bool anyDuration = false;
    /// Some of its infeeds are sources, so that its currents are those with perfect earths.
    bool fromSources = false;

    /// In the wording that is in force.
    std::string text() const;
};

/// For each fault; empty if the design cannot be assessed. Each figure is rounded down, and was solved.
/// A cache that has been used for the design saves solving it again.
std::vector<Headroom> findHeadroom(const Design& design, const Monitor& monitor = {},
                                   ResponseCache* cache = nullptr);

} // namespace earthmat
