#pragma once

#include <optional>
#include <string>
#include <vector>

namespace earthmat {

/// A line or cable that feeds a fault, and the complex share of its current that returns through the earth.
struct Feed {
    std::string name;
    double current = 0;
    double reductionFactor = 1;
    double reductionAngle = 0;
    bool operator==(const Feed&) const = default;
};

struct Fault {
    std::string name;
    /// The symmetrical earth fault current. Not used when there are feeds.
    double current = 0;
    std::vector<Feed> feeds;
    double splitFactor = 1;
    double growthFactor = 1;
    std::optional<double> xOverR;
    double duration = 0.5;
    std::optional<double> shockDuration;
    std::optional<double> backupDuration;

    double shockTime() const { return shockDuration.value_or(duration); }
    bool operator==(const Fault&) const = default;
};

/// Tower chains or cable sheaths in parallel with the mat.
struct ParallelPath {
    std::string name;
    double impedance = 1;
    double angle = 0;
    int count = 1;
    bool operator==(const ParallelPath&) const = default;
};

} // namespace earthmat
