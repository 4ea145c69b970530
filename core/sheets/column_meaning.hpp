#pragma once

#include "core/base/named.hpp"
#include "core/wording/message.hpp"

#include <QString>

#include <array>
#include <span>

namespace earthmat {

enum class SheetKind { Sounding, EarthTest };

/// What a column of a field sheet holds. In an earth test, Spacing is the distance to the potential probe.
enum class Role {
    Ignored,
    Spacing,
    HalfAb,
    FullAb,
    HalfMn,
    FullMn,
    ProbeDepth,
    Resistance,
    Voltage,
    Current,
    Resistivity,
    TraverseName,
    Multiplier,
    Unknown,
    /// From a current probe to the nearer potential probe: AM, or n·a.
    Gap,
    /// The n of n·a, where a is MN.
    GapFactor,
    /// Each probe's position along the line.
    PlaceA,
    PlaceB,
    PlaceM,
    PlaceN,
    /// That of the array's middle.
    Centre,
    CurrentProbe,
    /// The potential probe's distance as a share of the current probe's.
    Share,
    Reactance,
    Frequency,
    LeadAngle
};

/// Those of a sounding.
inline constexpr std::array<Named<Role>, 20> roleNames{{
    {Role::Ignored, "-", marked("Not used")},
    {Role::Spacing, "a", marked("Spacing a")},
    {Role::HalfAb, "ab/2", marked("AB/2")},
    {Role::FullAb, "ab", marked("AB")},
    {Role::HalfMn, "mn/2", marked("MN/2")},
    {Role::FullMn, "mn", marked("MN")},
    {Role::ProbeDepth, "depth", marked("Probe depth")},
    {Role::Resistance, "r", marked("Resistance")},
    {Role::Voltage, "v", marked("Voltage")},
    {Role::Current, "i", marked("Current")},
    {Role::Resistivity, "rho", marked("Resistivity")},
    {Role::TraverseName, "traverse", marked("Traverse")},
    {Role::Multiplier, "times", marked("Meter multiplier")},
    {Role::Gap, "am", marked("AM, or n·a")},
    {Role::GapFactor, "n", marked("Factor n")},
    {Role::PlaceA, "xa", marked("Position of A")},
    {Role::PlaceB, "xb", marked("Position of B")},
    {Role::PlaceM, "xm", marked("Position of M")},
    {Role::PlaceN, "xn", marked("Position of N")},
    {Role::Centre, "centre", marked("Middle of array")},
}};

inline constexpr std::array<Named<Role>, 12> testRoleNames{{
    {Role::Ignored, "-", marked("Not used")},
    {Role::Spacing, "p", marked("Potential probe")},
    {Role::Share, "share", marked("Share of distance")},
    {Role::CurrentProbe, "c", marked("Current probe")},
    {Role::Resistance, "r", marked("Reading, R or Z")},
    {Role::Reactance, "x", marked("Reactance")},
    {Role::Voltage, "v", marked("Voltage")},
    {Role::Current, "i", marked("Current")},
    {Role::Frequency, "f", marked("Frequency")},
    {Role::LeadAngle, "angle", marked("Lead angle")},
    {Role::TraverseName, "traverse", marked("Name of test")},
    {Role::Multiplier, "times", marked("Meter multiplier")},
}};

inline std::span<const Named<Role>> rolesOf(SheetKind kind) {
    return kind == SheetKind::Sounding ? std::span<const Named<Role>>(roleNames) : testRoleNames;
}

inline bool isSpacing(Role role) {
    return role >= Role::Spacing && role <= Role::FullAb;
}
/// Between two probes of a sounding, or from its middle to one.
inline bool isProbeDistance(Role role) {
    return (role >= Role::Spacing && role <= Role::FullMn) || role == Role::Gap;
}
inline bool isPlace(Role role) {
    return role >= Role::PlaceA && role <= Role::PlaceN;
}
/// A table needs one of these, to say where each reading was taken.
inline bool locatesReading(Role role) {
    return isSpacing(role) || role == Role::Gap || role == Role::PlaceA || role == Role::Share;
}
inline bool isLength(Role role) {
    return isProbeDistance(role) || role == Role::ProbeDepth ||
           (role >= Role::PlaceA && role <= Role::CurrentProbe);
}
inline bool isMeasurement(Role role) {
    return role >= Role::Resistance && role <= Role::Resistivity;
}

struct SheetUnit {
    /// For the command line.
    std::string_view key;
    std::string_view symbol;
    /// In SI units.
    double size = 1;
    /// Spacing stands for every length.
    Role role = Role::Spacing;
};

/// Those that a role can be in, the SI one first.
std::span<const SheetUnit> unitsFor(Role role);

/// As people write it, in any of the languages of `readHeading`; null if it is not a unit.
const SheetUnit* readUnit(const QString& text);

struct ColumnMeaning {
    Role role = Role::Unknown;
    /// Null if it is not known.
    const SheetUnit* unit = nullptr;
    bool operator==(const ColumnMeaning&) const = default;
};

/// From a list such as "-,a:ft,r:ohm". Throws InputError.
std::vector<ColumnMeaning> parseColumnList(const QString& list, SheetKind kind = SheetKind::Sounding);

/// In lower case without accents, and with Greek letters spelt out.
QString folded(const QString& text);

} // namespace earthmat
