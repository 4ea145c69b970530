#pragma once

#include "core/study/study.hpp"

namespace earthmat {

/// The design solved in one of the soils that fit the readings.
struct SoilOutcome {
    Soil soil;
    /// The highest in any season.
    double resistance = 0;
    /// The tightest in any fault and season.
    Check touch;
    /// The highest share of a limit.
    double use = 0;
    bool passes = false;
};

struct ValueSpread {
    double lowest = 0;
    double median = 0;
    double highest = 0;
};

/// How much of a verdict rests on the soil being just as it was fitted.
struct Confidence {
    /// Empty if there is an obstacle.
    std::vector<SoilOutcome> outcomes;
    std::string obstacle;
    /// The design in its own soil.
    SoilOutcome own;
    ValueSpread resistance;
    ValueSpread touch;
    std::size_t passing = 0;
    /// The Wenner spacing whose reading would tell most about the tightest check, unless none tells much; and
    /// the share of that check's spread that it would take away.
    std::optional<double> nextSpacing;
    double narrowing = 0;

    std::vector<std::string> sentences(Units units) const;
};

/// How many of the soils that fit the readings are tried, unless the site is large and none is asked for.
inline constexpr std::size_t soilsSampled = 40;

/// For a design whose readings give no sample of soils.
Message whyNoOtherSoils(const Design& design);

/// A cache that has been used for the design saves solving it again.
Confidence findConfidence(const Design& design, const Monitor& monitor = {}, ResponseCache* cache = nullptr);

} // namespace earthmat
