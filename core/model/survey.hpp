#pragma once

#include "core/base/named.hpp"
#include "core/model/ground.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <set>
#include <string>

namespace earthmat {

enum class ProbeArray { Wenner, Schlumberger };

inline constexpr std::array<Named<ProbeArray>, 2> probeArrayNames{
    {{ProbeArray::Wenner, "wenner", marked("Wenner")},
     {ProbeArray::Schlumberger, "schlumberger", marked("Schlumberger")}}};

/// One setting of the probes, and what was read there: a resistivity, a resistance, a voltage and a current,
/// or nothing yet.
struct SoilReading {
    /// Wenner's a, or Schlumberger's AB/2.
    double spacing = 1;
    /// Schlumberger's MN/2.
    std::optional<double> halfMn;
    double probeDepth = 0;
    std::optional<double> voltage;
    std::optional<double> current;
    std::optional<double> resistance;
    std::optional<double> resistivity;
    /// Left out of the fit, but still shown and reported.
    bool excluded = false;
    bool operator==(const SoilReading&) const = default;
};

struct Traverse {
    std::string name;
    ProbeArray array = ProbeArray::Wenner;
    std::vector<SoilReading> readings;
    /// As 2026-03-14; or empty.
    std::string date;
    std::string instrument;
    std::string weather;
    bool operator==(const Traverse&) const = default;
};

/// The values that a fit must leave as they are, by layer from 0.
struct FitLocks {
    std::set<std::size_t> resistivities;
    /// The depths of these layers' bottoms, which is what a borehole gives.
    std::set<std::size_t> depths;

    bool empty() const { return resistivities.empty() && depths.empty(); }
    bool operator==(const FitLocks&) const = default;
};

/// The field readings, and the model being fitted to them. The study uses only the design's own soil.
struct Survey {
    std::vector<Traverse> traverses;
    /// Without layers until there is a fit.
    Soil model;
    FitLocks locks;
    /// Without one, the fewest that the readings justify.
    std::optional<int> layerCount;
    bool operator==(const Survey&) const = default;
};

} // namespace earthmat
