#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace earthmat {

/// The values that an input may take. Files and forms are held to the same ranges.
struct Range {
    double lowest = 0;
    double highest = 0;
    std::string_view unit;

    bool holds(double value) const { return value >= lowest && value <= highest; }
    /// Why `value` is not allowed, if it is not.
    std::optional<std::string> objection(double value) const;
};

namespace ranges {

inline constexpr Range coordinate{-1e8, 1e8, "m"};
inline constexpr Range depth{0, 1000, "m"};
inline constexpr Range rodLength{0.001, 1000, "m"};
inline constexpr Range diameter{0.001, 2, "m"};
inline constexpr Range stripWidth{0.002, 2, "m"};
inline constexpr Range stripThickness{0.0001, 0.5, "m"};
/// Zero is solid metal.
inline constexpr Range wall{0, 1, "m"};
inline constexpr Range permeability{1, 10000, ""};
inline constexpr Range coveringResistivity{0.001, 1e15, "Ω·m"};
inline constexpr Range coveringThickness{0.0001, 1, "m"};
inline constexpr Range bondHeight{0.1, 50, "m"};
inline constexpr Range spacing{0.05, 1e5, "m"};
inline constexpr Range gridCount{2, 2000, ""};
inline constexpr Range edgeRatio{0.05, 1, ""};
inline constexpr Range angle{-360, 360, "°"};
inline constexpr Range radius{0.1, 1e4, "m"};
inline constexpr Range plateSide{0.2, 20, "m"};
inline constexpr Range postSpacing{0.5, 1000, "m"};
inline constexpr Range postDepth{0.1, 20, "m"};
inline constexpr Range gateWidth{0.5, 50, "m"};
inline constexpr Range bondInterval{1, 1000, "m"};
inline constexpr Range leads{1, 2, ""};
inline constexpr Range standingWidth{0.3, 20, "m"};
inline constexpr Range standingDepth{0, 10, "m"};
inline constexpr Range slabDepth{0.05, 20, "m"};
inline constexpr Range barSpacing{0.05, 2, "m"};
inline constexpr Range barDiameter{0.004, 0.06, "m"};
inline constexpr Range bars{1, 100, ""};
inline constexpr Range concreteResistivity{10, 1e6, "Ω·m"};
inline constexpr Range concreteCover{0.01, 0.3, "m"};
inline constexpr Range pileDiameter{0.1, 2, "m"};
inline constexpr Range pileLength{0.3, 100, "m"};
inline constexpr Range pilePitch{1, 200, "m"};
inline constexpr Range beamSide{0.03, 1, "m"};
inline constexpr Range beamThickness{0.001, 0.05, "m"};
inline constexpr Range offset{0.05, 1000, "m"};
inline constexpr Range backgroundScale{1e-9, 1e6, ""};
inline constexpr Range opacity{0.05, 1, ""};
inline constexpr Range resistivity{0.01, 1e6, "Ω·m"};
inline constexpr Range layerThickness{0.01, 1e4, "m"};
inline constexpr Range seasonFactor{0.001, 1e4, ""};
inline constexpr Range probeSpacing{0.01, 1e4, "m"};
inline constexpr Range halfMn{0.001, 1e4, "m"};
inline constexpr Range probeDepth{0, 10, "m"};
/// In volts, amperes or ohms.
inline constexpr Range meterReading{1e-9, 1e8, ""};
inline constexpr Range surfaceResistivity{1, 1e8, "Ω·m"};
inline constexpr Range surfaceThickness{0.001, 2, "m"};
inline constexpr Range margin{0, 1000, "m"};
inline constexpr Range reach{0, 100, "m"};
inline constexpr Range frequency{1, 1000, "Hz"};
inline constexpr Range current{0.001, 1e6, "A"};
inline constexpr Range partCurrent{0, 1e6, "A"};
inline constexpr Range wireResistance{0, 0.1, "Ω/m"};
inline constexpr Range gmr{1e-9, 0.5, "m"};
inline constexpr Range phaseDistance{0.001, 100, "m"};
inline constexpr Range span{1, 1e4, "m"};
inline constexpr Range feedLength{1, 1e6, "m"};
inline constexpr Range lineDistance{0, 1e8, "m"};
/// That of a steel wire is tiny, because it stands for the wire's internal reactance.
inline constexpr Range wireGmr{1e-30, 0.5, "m"};
inline constexpr Range crossOffset{-300, 300, "m"};
inline constexpr Range screenArea{1, 20000, "mm²"};
inline constexpr Range cableDiameter{0.005, 0.5, "m"};
inline constexpr Range cableSpacing{0.005, 20, "m"};
inline constexpr Range cableDepth{0.3, 50, "m"};
inline constexpr Range screenTemperature{0, 250, "°C"};
inline constexpr Range resistanceFactor{1, 100, ""};
inline constexpr Range systemVoltage{1000, 2e6, "V"};
/// Zero is not known.
inline constexpr Range ratedVoltage{0, 2e6, "V"};
inline constexpr Range sourceImpedance{0, 1e5, "Ω"};
inline constexpr Range reclosures{0, 10, ""};
inline constexpr Range initialTemperature{-60, 150, "°C"};
inline constexpr Range finalTemperature{30, 1600, "°C"};
inline constexpr Range conductorShare{0.25, 1, ""};
inline constexpr Range lvFactor{1, 5, ""};
inline constexpr Range splitFactor{0.0001, 1, ""};
inline constexpr Range growthFactor{1, 10, ""};
inline constexpr Range xOverR{0, 1000, ""};
inline constexpr Range duration{0.001, 1e5, "s"};
inline constexpr Range share{0, 1, ""};
inline constexpr Range phaseAngle{-90, 90, "°"};
inline constexpr Range impedance{1e-4, 1e6, "Ω"};
inline constexpr Range count{1, 1000, ""};
inline constexpr Range additionalResistance{0, 1e6, "Ω"};
inline constexpr Range voltage{0.001, 1e7, "V"};
inline constexpr Range shoeResistance{0, 1e5, "Ω"};
inline constexpr Range ruleDepth{0, 10, "m"};
inline constexpr Range meshRatio{1, 100, ""};
inline constexpr Range corrosionAllowance{0, 0.9, ""};
inline constexpr Range price{0, 1e9, ""};
inline constexpr Range searchMargin{0, 0.9, ""};
inline constexpr Range largestMesh{1.5, 1e4, "m"};
inline constexpr Range longestRod{1, 200, "m"};
inline constexpr Range equipmentReach{0.5, 100, "m"};
inline constexpr Range gridDepth{0.1, 10, "m"};
inline constexpr Range sweptValue{0, 1e8, ""};
inline constexpr Range sweepPoints{2, 50, ""};
inline constexpr Range faultRate{0, 1e4, ""};
inline constexpr Range exposure{0, 31536000, "s"};
inline constexpr Range towers{1, 1e8, ""};
inline constexpr Range minutesADay{0, 1440, "min"};
inline constexpr Range daysAYear{0, 365, ""};
inline constexpr Range bodyResistance{100, 1e5, "Ω"};
inline constexpr Range leadLength{1, 1e5, "m"};
inline constexpr Range leadAngle{-180, 180, "°"};
inline constexpr Range testFrequency{0, 1e6, "Hz"};
inline constexpr Range probeDistance{0, 1e5, "m"};
inline constexpr Range testResistance{0, 1e6, "Ω"};
inline constexpr Range testVoltage{0, 1e6, "V"};
inline constexpr Range amount{0, 1e12, ""};

inline constexpr std::size_t mostLayers = 10;
inline constexpr std::size_t mostFittedLayers = 5;
inline constexpr std::size_t mostAlternatives = 50;
inline constexpr std::size_t mostRecords = 500;
inline constexpr std::size_t mostContours = 20;
inline constexpr std::size_t mostLimitTables = 30;
inline constexpr std::size_t mostLimitRows = 200;
inline constexpr std::size_t mostSeasons = 8;
inline constexpr std::size_t mostReadings = 5000;
inline constexpr std::size_t mostTraverses = 200;
inline constexpr std::size_t mostLines = 100;
inline constexpr std::size_t mostSections = 500;
inline constexpr std::size_t mostSpans = 10000;
inline constexpr std::size_t mostBareSpans = 200;
inline constexpr std::size_t mostWires = 50;
inline constexpr std::size_t mostCableLayers = 6;
inline constexpr std::size_t mostLineTypes = 1000;
inline constexpr std::size_t mostNetworkInfeeds = 50;
inline constexpr double mostGridLines = 2000;
inline constexpr double mostPosts = 20000;
/// In the rectangle around one set of rows.
inline constexpr double mostPiles = 100000;
/// The longest side, in metres, of the rectangle around all metal.
inline constexpr double largestSite = 1e5;

} // namespace ranges

} // namespace earthmat
