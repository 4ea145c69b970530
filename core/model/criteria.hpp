#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

namespace earthmat {

enum class Standard { Ieee80, Ieee80Of1986, En50522, Uk };

struct StandardName {
    Standard standard;
    /// As written in files.
    std::string_view key;
    std::string_view title;
};

inline constexpr std::array<StandardName, 4> standardNames{{
    {Standard::Ieee80, "ieee80", "IEEE 80-2013"},
    {Standard::Ieee80Of1986, "ieee80-1986", "IEEE 80-1986"},
    {Standard::En50522, "en50522", "EN 50522"},
    {Standard::Uk, "uk", "BS EN 50522 (UK)"},
}};

inline const StandardName& nameOf(Standard standard) {
    return standardNames.at(static_cast<std::size_t>(standard));
}

inline bool isIeee80(Standard standard) {
    return standard == Standard::Ieee80 || standard == Standard::Ieee80Of1986;
}

/// How far a standing person reaches, in metres.
inline constexpr double armsReach = 1;

struct Criteria {
    Standard standard = Standard::Ieee80;
    int bodyKg = 50;
    std::optional<double> reach;
    std::optional<double> additionalResistance;
    /// Surface potentials, in volts, whose contours are wanted.
    std::optional<std::vector<double>> contours;

    /// How far beyond the enclosed area touch is assessed.
    double touchReach() const { return reach.value_or(isIeee80(standard) ? 0 : armsReach); }
    bool operator==(const Criteria&) const = default;
};

} // namespace earthmat
