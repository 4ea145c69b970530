#include "core/solver/solution.hpp"

#include "core/solver/leakage.hpp"
#include "core/solver/metal_state.hpp"
#include "core/solver/surface_field.hpp"

#include <numbers>

namespace earthmat {

Solution::Solution(const GreenFunction& soil, Mesh mesh, std::size_t electrodeCount, const Monitor& monitor) {
    Leakage solved = solveLeakage(soil, mesh.segments, electrodeCount, monitor);
    *this = Solution(soil, std::move(mesh), std::move(solved));
}

Solution::Solution(const GreenFunction& soil, Mesh mesh, Leakage solved)
    : mesh_(std::make_shared<Mesh>(std::move(mesh))) {
    leakage_ = std::move(solved.currents);
    rises_ = std::move(solved.rises);
    resistance_ = rises_.front();
    field_ = std::make_shared<SurfaceField>(SurfaceSources(soil, mesh_->segments, leakage_));
}

Solution::Solution(const GreenFunction& soil, std::shared_ptr<const MetalState> metal)
    : mesh_(metal->circuit, &metal->circuit->mesh), metal_(std::move(metal)),
      resistance_(std::abs(metal_->rise)) {
    for (const Phasor current : metal_->leakage) {
        leakage_.push_back(current.real());
        quadrature_.push_back(current.imag());
    }
    for (const Segment& conductor : metal_->circuit->conductors) {
        rises_.resize(std::max(rises_.size(), conductor.electrode + 1));
        for (const std::size_t junction : {conductor.from, conductor.to})
            rises_[conductor.electrode] =
                std::max(rises_[conductor.electrode], std::abs(metal_->potentials[junction]));
    }
    SurfaceSources sources(soil, mesh_->segments, leakage_);
    quadratureField_ = std::make_shared<SurfaceField>(sources.leaking(quadrature_));
    field_ = std::make_shared<SurfaceField>(std::move(sources));
}

double Solution::potential(Vec2 at) const {
    return metal_ ? magnitudeOf(phasorAt(at)) : field_->potential(at);
}

Phasor Solution::phasorAt(Vec2 at) const {
    return {field_->potential(at), metal_ ? quadratureField_->potential(at) : 0};
}

double Solution::difference(Vec2 one, Vec2 other) const {
    return magnitudeOf(phasorAt(one) - phasorAt(other));
}

Phasor Solution::metalNear(Vec2 at, std::size_t electrode) const {
    if (!metal_)
        return rises_[electrode];
    std::vector<Handhold> holds;
    metal_->circuit->touchable.findNearest(at, electrode, holds);
    Phasor highest;
    for (const Handhold& hold : holds)
        if (const Phasor metal = metal_->potentialAlong(hold.conductor, hold.from);
            std::norm(metal) > std::norm(highest))
            highest = metal;
    return highest;
}

double Solution::touch(Vec2 at, std::size_t electrode) const {
    if (!metal_)
        return std::abs(rises_[electrode] - field_->potential(at));
    thread_local std::vector<Handhold> holds;
    metal_->circuit->touchable.findFrom(at, electrode, holds);
    const Phasor feet = phasorAt(at);
    double worst = 0;
    for (const Handhold& hold : holds)
        worst = std::max(worst, magnitudeOf(metal_->potentialAlong(hold.conductor, hold.from) - feet));
    return worst;
}

Solution::Step Solution::step(Vec2 at) const {
    constexpr std::size_t directions = 8;
    constexpr double turn = 2 * std::numbers::pi / directions;
    const Phasor here = phasorAt(at);
    Step largest{0, at};
    Phasor steepest = 1;
    const auto tryDirection = [&](double direction) {
        const Vec2 to = at + stride * heading(turn * direction);
        const Phasor rise = phasorAt(to) - here;
        if (const double voltage = magnitudeOf(rise); voltage >= largest.voltage) {
            largest = {voltage, to};
            steepest = rise;
        }
        return rise;
    };
    std::array<Phasor, directions> around{};
    for (std::size_t i = 0; i < directions; ++i)
        around[i] = tryDirection(static_cast<double>(i));
    // The part of each that is in phase with the largest.
    std::array<double, directions> rises{};
    std::ranges::transform(around, rises.begin(),
                           [&](Phasor rise) { return (rise * std::conj(steepest)).real(); });

    // Uphill and downhill, try the top of the parabola through the best direction and its neighbours.
    for (const auto* best : {std::ranges::min_element(rises), std::ranges::max_element(rises)}) {
        const auto i = static_cast<std::size_t>(best - rises.data());
        const double before = rises[(i + directions - 1) % directions];
        const double after = rises[(i + 1) % directions];
        if (const double bend = before - 2 * *best + after; bend != 0)
            tryDirection(static_cast<double>(i) + (before - after) / (2 * bend));
    }
    return largest;
}

} // namespace earthmat
