#pragma once

#include <optional>
#include <string>
#include <vector>

namespace earthmat {

/// A hazard that remains after design.
struct Risk {
    std::string name;
    /// Faults a year.
    double faultRate = 0;
    double fibrillation = 1;
    /// Seconds a year.
    double exposure = 0;
    std::optional<double> people;
    std::optional<double> years;
    std::optional<double> valueOfLife;
    bool operator==(const Risk&) const = default;
};

struct EarthTestReading {
    double distance = 0;
    double resistance = 0;
    bool operator==(const EarthTestReading&) const = default;
};

/// A fall-of-potential test of the built mat.
struct EarthTest {
    double currentProbe = 0;
    std::vector<EarthTestReading> readings;
    bool operator==(const EarthTest&) const = default;
};

} // namespace earthmat
