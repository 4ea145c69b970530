#include "core/results/live_metal.hpp"

#include "core/base/closest.hpp"

namespace earthmat {

namespace {

/// The ground that is already near an arrow, in cells.
class ArrowRoom {
public:
    ArrowRoom(const Box& ground, double spacing)
        : ground_(ground), cell_(spacing / margin),
          columns_(cellOf(ground.high.x - ground.low.x) + margin + 1),
          taken_(columns_ * (cellOf(ground.high.y - ground.low.y) + margin + 1)) {}

    /// A long piece has several, of which only those near the ground in view are tried.
    void placeAlong(const LiveConductor& conductor, std::vector<CurrentArrow>& arrows) {
        const Vec2 from = conductor.from.plan();
        const Vec2 to = conductor.to.plan();
        if (!Box::around(from, to).meets(ground_))
            return;
        const double length = distance(from, to);
        const double count = std::max(1.0, std::floor(length / (1.5 * margin * cell_)));
        const double nearest = count * closestFraction(ground_.centre(), from, to);
        const double inView = count * distance(ground_.low, ground_.high) / length;
        const auto end = static_cast<long>(std::min(count, std::ceil(nearest + inView)));
        for (auto i = static_cast<long>(std::max(0.0, nearest - inView)); i < end; ++i)
            if (const Vec3 at = along(conductor.from, conductor.to, (static_cast<double>(i) + 0.5) / count);
                take(at.plan()))
                arrows.push_back({at, unit(to - from)});
    }

private:
    /// False if the place is outside, or too near to one that was taken before.
    bool take(Vec2 at) {
        if (!ground_.contains(at))
            return false;
        const std::size_t column = cellOf(at.x - ground_.low.x);
        const std::size_t row = cellOf(at.y - ground_.low.y);
        if (taken_[row * columns_ + column])
            return false;
        for (std::size_t y = row + 1 - margin; y < row + margin; ++y)
            for (std::size_t x = column + 1 - margin; x < column + margin; ++x)
                taken_[y * columns_ + x] = true;
        return true;
    }

    static constexpr std::size_t margin = 4;

    std::size_t cellOf(double offset) const { return static_cast<std::size_t>(offset / cell_) + margin; }

    Box ground_;
    double cell_;
    std::size_t columns_;
    std::vector<bool> taken_;
};

} // namespace

ConductorReading readAlong(const LiveConductor& conductor, double fraction) {
    return {std::lerp(conductor.fromPotential, conductor.toPotential, fraction), conductor.current,
            conductor.kind};
}

Message readingOf(const ConductorReading& reading) {
    const Quantity volts = asVoltage(reading.potential);
    // A small part of an ampere is only what the solution leaves over.
    const Quantity amperes =
        reading.current < 1 ? asCurrent(reading.current).toDecimals(1) : asCurrent(reading.current);
    switch (reading.kind) {
    case MetalKind::Plate:
        return phrase("plate {}, {}", volts, amperes);
    case MetalKind::Rod:
        return phrase("rod {}, {}", volts, amperes);
    case MetalKind::Post:
    case MetalKind::FenceRail:
        return phrase("fence {}, {}", volts, amperes);
    case MetalKind::Bond:
        return phrase("bond {}, {}", volts, amperes);
    case MetalKind::Reinforcement:
        return phrase("reinforcement {}, {}", volts, amperes);
    case MetalKind::Pile:
        return phrase("pile {}, {}", volts, amperes);
    case MetalKind::Riser:
        return phrase("riser {}, {}", volts, amperes);
    case MetalKind::Frame:
        return phrase("equipment {}", volts);
    case MetalKind::Tie:
    case MetalKind::Conductor:
    case MetalKind::Insulated:
        break;
    }
    return phrase("conductor {}, {}", volts, amperes);
}

LiveMetal::LiveMetal(std::vector<LiveConductor> conductors) : conductors_(std::move(conductors)) {
    std::ranges::stable_sort(conductors_, std::greater(), &LiveConductor::current);
}

std::pair<double, double> LiveMetal::potentialRange() const {
    double lowest = std::numeric_limits<double>::infinity();
    double highest = 0;
    for (const LiveConductor& conductor : conductors_)
        if (conductor.electrode == 0) {
            lowest = std::min({lowest, conductor.fromPotential, conductor.toPotential});
            highest = std::max({highest, conductor.fromPotential, conductor.toPotential});
        }
    return {std::min(lowest, highest), highest};
}

std::optional<ConductorReading> LiveMetal::readNear(Vec2 at, double reach) const {
    std::optional<ConductorReading> reading;
    for (const LiveConductor& conductor : conductors_) {
        const double fraction = closestFraction(at, conductor.from.plan(), conductor.to.plan());
        if (const double away = distance(at, along(conductor.from, conductor.to, fraction).plan());
            away <= reach) {
            reading = readAlong(conductor, fraction);
            reach = away - 1e-6;
        }
    }
    return reading;
}

std::vector<CurrentArrow> LiveMetal::arrowsIn(const Box& ground, double spacing) const {
    std::vector<CurrentArrow> arrows;
    if (ground.empty() || spacing <= 0)
        return arrows;
    ArrowRoom room(ground, spacing);
    // The longer pieces go first, since the short ones lie at junctions, where an arrow is hard to read.
    double longest = std::numeric_limits<double>::infinity();
    for (const double shortest : {0.25 * spacing, 0.1 * spacing, 0.0}) {
        for (const LiveConductor& conductor : conductors_)
            if (const double length = distance(conductor.from.plan(), conductor.to.plan());
                conductor.current > faintCurrent() && length >= std::max(shortest, weldDistance) &&
                length < longest)
                room.placeAlong(conductor, arrows);
        longest = shortest;
    }
    return arrows;
}

} // namespace earthmat
