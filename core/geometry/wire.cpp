#include "core/geometry/wire.hpp"

#include "core/model/objects.hpp"

#include <numbers>

namespace earthmat {

namespace {

/// Calls `emit` with the ends of each stretch of the lines x = constant that lies inside the outline.
template <class Emit>
void forEachInnerLine(const std::vector<Vec2>& outline, double spacing, Emit emit) {
    const Box box = boundsOf(outline);
    std::vector<double> crossings;
    for (int line = 1; line * spacing < box.width() - 1e-6; ++line) {
        const double x = box.low.x + line * spacing;
        crossings.clear();
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Vec2 a = outline[i];
            const Vec2 b = outline[(i + 1) % outline.size()];
            if ((a.x <= x) != (b.x <= x))
                crossings.push_back(a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x));
        }
        std::ranges::sort(crossings);
        for (std::size_t i = 0; i + 1 < crossings.size(); i += 2)
            emit(Vec2{x, crossings[i]}, Vec2{x, crossings[i + 1]});
    }
}

Vec2 transposed(Vec2 point) {
    return {point.y, point.x};
}

} // namespace

double equivalentRadius(const Section& section) {
    if (const auto* round = std::get_if<Round>(&section))
        return round->diameter / 2;
    using std::numbers::pi;
    const auto& strip = std::get<Strip>(section);
    const double wide = std::max(strip.width, strip.thickness);
    const double thin = std::min(strip.width, strip.thickness);
    return wide / 4 * (1 + thin / (pi * wide) * (1 + std::log(4 * pi * wide / thin)));
}

std::vector<Wire> wiresOf(const Grid& grid) {
    std::vector<Wire> wires;
    const double radius = equivalentRadius(grid.section);
    const auto add = [&](Vec2 a, Vec2 b) {
        wires.push_back(
            {atDepth(a, grid.depth), atDepth(b, grid.depth), radius, MetalKind::Conductor, grid.electrode});
    };
    std::vector<Vec2> mirrored;
    for (std::size_t i = 0; i < grid.outline.size(); ++i) {
        add(grid.outline[i], grid.outline[(i + 1) % grid.outline.size()]);
        mirrored.push_back(transposed(grid.outline[i]));
    }
    forEachInnerLine(grid.outline, grid.spacing.x, add);
    forEachInnerLine(mirrored, grid.spacing.y, [&](Vec2 a, Vec2 b) { add(transposed(a), transposed(b)); });
    return wires;
}

std::vector<Wire> wiresOf(const Conductor& conductor) {
    std::vector<Wire> wires;
    for (std::size_t i = 1; i < conductor.points.size(); ++i)
        wires.push_back({conductor.points[i - 1], conductor.points[i], equivalentRadius(conductor.section),
                         MetalKind::Conductor, conductor.electrode});
    return wires;
}

std::vector<Wire> wiresOf(const Rod& rod) {
    return {{atDepth(rod.at, rod.top), atDepth(rod.at, rod.top + rod.length), equivalentRadius(rod.section),
             MetalKind::Rod, rod.electrode}};
}

std::vector<Wire> wiresOf(const Design& design) {
    std::vector<Wire> all;
    forEachObject(design, [&](const auto& object) {
        if constexpr (requires { object.section; })
            std::ranges::move(wiresOf(object), std::back_inserter(all));
    });
    return all;
}

} // namespace earthmat
