#pragma once

#include "core/model/design.hpp"

namespace earthmat {

/// What a piece of metal counts as in the bill of lengths.
enum class MetalKind { Conductor, Rod };

/// One straight piece of metal, as drawn.
struct Wire {
    Vec3 a;
    Vec3 b;
    double radius = 0;
    MetalKind kind = MetalKind::Conductor;
    std::string electrode;
    bool operator==(const Wire&) const = default;
};

/// The radius of the round wire that leaks as this section does.
double equivalentRadius(const Section& section);

std::vector<Wire> wiresOf(const Grid& grid);
std::vector<Wire> wiresOf(const Conductor& conductor);
std::vector<Wire> wiresOf(const Rod& rod);
std::vector<Wire> wiresOf(const Design& design);

} // namespace earthmat
