#pragma once

#include "app/cli/commands.hpp"
#include "core/model/criteria.hpp"

// The commands that look something up in a standard, and need no design.

namespace earthmat::cli {

struct LimitsFlags {
    Standard standard = Standard::Ieee80;
    double duration = 0;
    std::optional<int> bodyKg;
    std::optional<double> soil;
    std::optional<double> surface;
    std::optional<double> surfaceThickness;
    std::optional<double> additional;
    std::optional<CreditMethod> method;
    std::optional<Footwear> footwear;
    bool dryConcrete = false;
    /// Of what is printed. The flags are always metric.
    Units units = Units::Metric;
};

struct SizeFlags {
    Standard standard = Standard::Ieee80;
    std::string material;
    double current = 0;
    double duration = 0;
    std::optional<double> initialTemperature;
    std::optional<double> finalTemperature;
    std::optional<Joint> joints;
    /// Of what is printed. The flags are always metric.
    Units units = Units::Metric;
};

int limits(const Arguments& arguments, const LimitsFlags& flags);
int size(const Arguments& arguments, const SizeFlags& flags);

} // namespace earthmat::cli
