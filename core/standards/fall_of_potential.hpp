#pragma once

#include "core/base/units.hpp"
#include "core/model/records.hpp"
#include "core/standards/test_finding.hpp"

// BS EN 50522's NC.5.1 to NC.5.3.

namespace earthmat {

/// The readings of one test against distance.
class PotentialCurve {
public:
    explicit PotentialCurve(const EarthTest& test);

    double currentProbe() const { return currentProbe_; }
    /// In degrees; zero if the probes are in line.
    double leadAngle() const { return leadAngle_; }
    /// By distance, with repeated readings averaged.
    const std::vector<Vec2>& points() const { return points_; }
    /// Nothing outside the readings.
    std::optional<double> at(double distance) const;

private:
    double currentProbe_;
    double leadAngle_;
    std::vector<Vec2> points_;
};

struct FallMethod {
    /// That of its finding.
    std::string_view key;
    /// It is `marked`.
    std::string_view title;
};

/// The ways to read a curve, the most trusted first.
inline constexpr std::array<FallMethod, 5> fallMethods{{{"forecast", marked("At the planned position")},
                                                        {"618", marked("61.8 % rule")},
                                                        {"intersecting", marked("Intersecting curves")},
                                                        {"slope", marked("Slope method")},
                                                        {"plateau", marked("Plateau")}}};

inline constexpr double goldenShare = 0.618;

// For these two, `extent` is the grid's largest dimension, or zero if it is not known.
TestFinding plateauOf(const PotentialCurve& curve, double extent = 0, Units units = Units::Metric);
TestFinding sixtyTwoPerCentOf(const PotentialCurve& curve, double extent, Units units);

/// Tagg's table: where the true resistance is read, as a share of the current probe's distance. Nothing
/// outside it.
std::optional<double> trueShareForSlope(double slope);
TestFinding slopeMethodOf(const PotentialCurve& curve, Units units);

/// For a potential lead that is not along the current lead, where none of the rules above holds. It adds back
/// what the two probes' nearness to the grid and to each other takes from the readings.
TestFinding angledLeadOf(const PotentialCurve& curve, double extent, Units units);

/// What the 61.8 % rule reads for each supposed distance of the electrical centre behind the test point.
std::vector<Vec2> centreCurve(const PotentialCurve& curve, double farthestCentre);
TestFinding intersectionOf(const std::vector<PotentialCurve>& curves, Units units);
/// How far back that method looks for the centre.
double farthestCentreFor(const std::vector<PotentialCurve>& curves);

} // namespace earthmat
