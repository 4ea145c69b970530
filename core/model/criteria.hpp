#pragma once

#include "core/base/named.hpp"
#include "core/model/limit_tables.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace earthmat {

enum class Standard { Ieee80, Ieee80Of1986, En50522, Uk, En50522Of2022 };

/// Each has its `Rules` in core/standards, without which the program does not link.
inline constexpr auto standardNames = std::to_array<Named<Standard>>({
    {Standard::Ieee80, "ieee80", "IEEE 80-2013"},
    {Standard::Ieee80Of1986, "ieee80-1986", "IEEE 80-1986"},
    {Standard::En50522, "en50522", "EN 50522:2010"},
    {Standard::Uk, "uk", "BS EN 50522 (UK)"},
    {Standard::En50522Of2022, "en50522-2022", "EN 50522:2022"},
});

inline const Named<Standard>& nameOf(Standard standard) {
    return standardNames.at(static_cast<std::size_t>(standard));
}

/// Kept for programs that were written against version 1. Ask `rulesOf` instead.
inline bool isIeee80(Standard standard) {
    return standard == Standard::Ieee80 || standard == Standard::Ieee80Of1986;
}

/// EN 50522's two ways to credit an additional resistance, which differ by up to 7 %.
enum class CreditMethod { AnnexB, AnnexA };

inline constexpr std::array<Named<CreditMethod>, 2> creditMethodNames{
    {{CreditMethod::AnnexB, "b2", marked("B.2: U·(1 + RF/ZT)")},
     {CreditMethod::AnnexA, "annex-a", marked("Annex A: U + IB·RF")}}};

/// Those of EN 50522's measures M that a drawing cannot show.
enum class DeclaredMeasure { OuterWalls, InsulatingFence, Indoors, OperatingPlaces };

inline constexpr std::array<Named<DeclaredMeasure>, 4> declaredMeasureNames{
    {{DeclaredMeasure::OuterWalls, "M1", marked("M 1: outer walls")},
     {DeclaredMeasure::InsulatingFence, "M2.1", marked("M 2.1: insulating fence")},
     {DeclaredMeasure::Indoors, "M3", marked("M 3: indoor installation")},
     {DeclaredMeasure::OperatingPlaces, "M4.1", marked("M 4.1: operating places")}}};

enum class Joint { Bolted, Brazed, Welded };

inline constexpr std::array<Named<Joint>, 3> jointNames{
    {{Joint::Bolted, "bolted", marked("Bolted, 250 °C")},
     {Joint::Brazed, "brazed", marked("Brazed, 450 °C")},
     {Joint::Welded, "welded", marked("Welded, to melting")}}};

/// What the conductors' heating is judged by.
struct HeatingRules {
    Joint joints = Joint::Bolted;
    /// In °C. Without them, the standard's own.
    std::optional<double> initialTemperature;
    std::optional<double> finalTemperature;
    /// The most of the fault current that one buried conductor carries.
    double conductorShare = 1;
    /// In place of that share, each size is rated for the most that any piece of it is found to carry.
    bool byCarriedCurrent = false;
    bool operator==(const HeatingRules&) const = default;
};

enum class LvSystem { Tn, Tt };

inline constexpr std::array<Named<LvSystem>, 2> lvSystemNames{
    {{LvSystem::Tn, "tn", marked("TN, or IT with a PE")},
     {LvSystem::Tt, "tt", marked("TT, or IT without a PE")}}};

/// The low-voltage supply that leaves the site.
struct LowVoltage {
    LvSystem system = LvSystem::Tn;
    /// EN 50522 Table 2's F: 1 for a neutral earthed at one point only.
    double factor = 2;
    /// The drawn electrode that is its separate earth; empty if none is.
    std::string electrode;
    bool operator==(const LowVoltage&) const = default;
};

/// Whether the conductors are solved with their impedance, or each electrode as equipotential.
enum class MetalImpedance { Auto, Always, Never };

inline constexpr std::array<Named<MetalImpedance>, 3> metalImpedanceNames{
    {{MetalImpedance::Auto, "auto", marked("Where it matters")},
     {MetalImpedance::Always, "always", marked("Always")},
     {MetalImpedance::Never, "never", marked("Never")}}};

enum class Footwear { BareFeet, Shoes };

inline constexpr std::array<Named<Footwear>, 2> footwearNames{
    {{Footwear::BareFeet, "bare-feet", marked("Bare feet")}, {Footwear::Shoes, "shoes", marked("Shoes")}}};

/// What people wear. The additional resistance is worked out from it and from the ground that is drawn.
struct FootwearWorn {
    Footwear byStaff = Footwear::Shoes;
    Footwear byPublic = Footwear::Shoes;
    /// Of a pair of shoes in parallel, in ohms, where that is not the standard's.
    std::optional<double> staffShoes;
    std::optional<double> publicShoes;
    bool operator==(const FootwearWorn&) const = default;
};

/// How far a standing person reaches, in metres.
inline constexpr double armsReach = 1;

struct Criteria {
    Standard standard = Standard::Ieee80;
    int bodyKg = 50;
    std::optional<double> reach;
    std::optional<double> additionalResistance;
    /// Surface potentials, in volts, whose contours are wanted.
    std::optional<std::vector<double>> contours;
    CreditMethod creditMethod = CreditMethod::AnnexB;
    bool globalEarthingSystem = false;
    std::set<DeclaredMeasure> measures;
    HeatingRules heating;
    LowVoltage lowVoltage;
    MetalImpedance metalImpedance = MetalImpedance::Auto;
    /// In place of `additionalResistance`.
    std::optional<FootwearWorn> footwear;
    /// Hand-to-hand voltage is held to the bare touch limit, even under a standard that has a table for it.
    bool handsByTouchLimit = false;
    std::vector<LimitTable> limitTables;

    // Kept for programs that were written against version 1. Use `touchReachOf` and `creditOf` instead.
    double touchReach() const { return reach.value_or(isIeee80(standard) ? 0 : armsReach); }

    double credit() const { return isIeee80(standard) ? 0 : additionalResistance.value_or(0); }
    bool operator==(const Criteria&) const = default;
};

} // namespace earthmat
