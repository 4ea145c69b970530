#pragma once

#include "core/base/vec.hpp"

#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace earthmat {

/// Names one drawn object within a design.
using ObjectId = std::string;

/// The electrode that takes the fault current. Metal with any other name floats.
inline constexpr std::string_view mainElectrode = "main";

struct Round {
    double diameter = 0.01;
    bool operator==(const Round&) const = default;
};

struct Strip {
    double width = 0.05;
    double thickness = 0.004;
    bool operator==(const Strip&) const = default;
};

using Section = std::variant<Round, Strip>;

/// A mesh of conductors: its outline, and inner conductors `spacing` apart from its lowest x and y.
struct Grid {
    ObjectId id;
    std::vector<Vec2> outline;
    Vec2 spacing{7, 7};
    double depth = 0.5;
    Section section = Round{};
    std::string electrode{mainElectrode};
    bool operator==(const Grid&) const = default;
};

/// A run of conductor with a depth at each vertex.
struct Conductor {
    ObjectId id;
    std::vector<Vec3> points;
    Section section = Round{};
    std::string electrode{mainElectrode};
    bool operator==(const Conductor&) const = default;
};

/// A vertical rod that reaches from the depth `top` to `top + length`.
struct Rod {
    ObjectId id;
    Vec2 at;
    double top = 0.5;
    double length = 3;
    Section section = Round{0.016};
    std::string electrode{mainElectrode};
    bool operator==(const Rod&) const = default;
};

/// A named place whose surface potential is reported.
struct Probe {
    ObjectId id;
    std::string name;
    Vec2 at;
    bool operator==(const Probe&) const = default;
};

} // namespace earthmat
