#include "core/exchange/dxf_splines.hpp"

#include "core/base/closest.hpp"
#include "core/exchange/dxf_curves.hpp"

namespace earthmat {

namespace {

constexpr double highestSplineDegree = 11;

std::vector<double> numbersOf(const DxfEntity& entity, int code) {
    std::vector<double> numbers;
    for (const DxfGroup& group : entity.groups)
        if (group.code == code)
            numbers.push_back(group.number());
    return numbers;
}

/// Gathers the chords of a curve, span by span.
class SplineChords {
public:
    /// The curve lies around these points.
    explicit SplineChords(const std::vector<Vec3>& frame) {
        for (const Vec3 point : frame)
            tolerance_ = std::max(tolerance_, distance(point, frame.front()) / 5000);
    }

    /// The span is the curve from 0 to 1.
    template <class Curve>
    void addSpan(const Curve& curve) {
        if (points_.empty())
            points_.push_back(curve(0));
        if (!drawnPointLimit.passedBy(points_.size()))
            addPart(curve, 0, 1);
    }

    std::vector<Vec3> points() const {
        const bool finite =
            std::ranges::all_of(points_, [](Vec3 point) { return std::isfinite(norm(point)); });
        return finite ? points_ : std::vector<Vec3>();
    }

private:
    template <class Curve>
    void addPart(const Curve& curve, double from, double to) {
        constexpr double riseOfFiveDegrees = 0.011;
        constexpr double shortestPart = 1.0 / 256;
        const Vec3 start = points_.back();
        const Vec3 end = curve(to);
        // The least keeps a cusp from being cut ever finer.
        const double allowed =
            std::max(tolerance_ / 100, std::min(riseOfFiveDegrees * distance(start, end), tolerance_));
        const auto strays = [&](double part) {
            return distanceToLine(curve(std::lerp(from, to, part)), start, end) > allowed;
        };
        if (to - from <= shortestPart || std::ranges::none_of(std::array{0.5, 0.25, 0.75}, strays))
            return points_.push_back(end);
        addPart(curve, from, (from + to) / 2);
        addPart(curve, (from + to) / 2, to);
    }

    double tolerance_ = 0;
    std::vector<Vec3> points_;
};

std::vector<Vec3> controlledSpline(const DxfEntity& entity) {
    const std::vector<Vec3> controls = pointsWithCode(entity.groups, 10);
    const double stated = entity.number(71, 3);
    if (stated < 1 || stated > highestSplineDegree || stated >= static_cast<double>(controls.size()))
        return {};
    const auto order = static_cast<std::size_t>(stated) + 1;
    std::vector<double> knots = numbersOf(entity, 40);
    if (knots.empty()) // even ones, with which it ends at its first and last points
        for (std::size_t i = 0; i < controls.size() + order; ++i)
            knots.push_back(static_cast<double>(std::clamp(i, order - 1, controls.size())));
    std::vector<double> weights = numbersOf(entity, 41);
    if (weights.empty())
        weights.resize(controls.size(), 1);
    if (knots.size() != controls.size() + order || !std::ranges::is_sorted(knots) ||
        weights.size() != controls.size() || std::ranges::min(weights) <= 0)
        return {};

    SplineChords chords(controls);
    std::vector<Vec3> blend(order);
    std::vector<double> share(order);
    for (std::size_t first = 0; first + order <= controls.size(); ++first) {
        const double start = knots[first + order - 1];
        const double end = knots[first + order];
        // De Boor's rule, on the weighted points and on their weights.
        const auto curve = [&](double part) {
            for (std::size_t j = 0; j < order; ++j) {
                share[j] = weights[first + j];
                blend[j] = share[j] * controls[first + j];
            }
            for (std::size_t level = 1; level < order; ++level)
                for (std::size_t j = order - 1; j >= level; --j) {
                    const double low = knots[first + j];
                    const double mix =
                        (std::lerp(start, end, part) - low) / (knots[first + j + order - level] - low);
                    blend[j] = along(blend[j - 1], blend[j], mix);
                    share[j] = std::lerp(share[j - 1], share[j], mix);
                }
            return (1 / share.back()) * blend.back();
        };
        // Where a knot is repeated so often, the curve may jump, and the gap is no conductor.
        if (first > 0 && knots[first] == start && knots.front() < start && end > start &&
            controls[first - 1] != controls[first])
            return {};
        if (end > start)
            chords.addSpan(curve);
    }
    return chords.points();
}

/// The slopes at the points of a cubic through them, with the length of its chords as its parameter. An end
/// with no tangent has no curvature. A closed curve repeats its first point.
std::vector<Vec3> fittedSlopes(const std::vector<Vec3>& points, bool closed, Vec3 startTangent,
                               Vec3 endTangent) {
    const std::size_t last = points.size() - 1;
    std::vector<Vec3> slopes(points.size());
    const auto chord = [&](std::size_t i) { return points[i + 1] - points[i]; };
    const auto between = [&](std::size_t before, std::size_t after) {
        const double mix = norm(chord(before)) / (norm(chord(before)) + norm(chord(after)));
        return 0.5 * along(3 * unit(chord(before)) - slopes[before],
                           3 * unit(chord(after)) - slopes[after + 1], mix);
    };
    const auto atEnd = [&](Vec3 tangent, std::size_t side, std::size_t neighbour) {
        return norm(tangent) > 0 ? unit(tangent) : 0.5 * (3 * unit(chord(side)) - slopes[neighbour]);
    };
    // Each sweep at least halves the error.
    for (int sweep = 0; sweep < 50; ++sweep) {
        slopes[0] = closed ? between(last - 1, 0) : atEnd(startTangent, 0, 1);
        slopes[last] = closed ? slopes[0] : atEnd(endTangent, last - 1, last - 1);
        for (std::size_t i = 1; i < last; ++i)
            slopes[i] = between(i - 1, i);
    }
    return slopes;
}

std::vector<Vec3> fittedSpline(const DxfEntity& entity) {
    std::vector<Vec3> points = pointsWithCode(entity.groups, 11);
    const bool closed = entity.hasFlag(1) && points.size() > 2;
    if (closed)
        points.push_back(points.front());
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < 2)
        return {};
    const std::vector<Vec3> slopes = fittedSlopes(points, closed, entity.point(12), entity.point(13));
    SplineChords chords(points);
    for (std::size_t i = 0; i + 1 < points.size(); ++i)
        chords.addSpan([&](double t) {
            const Vec3 chord = points[i + 1] - points[i];
            const Vec3 bow = along(norm(chord) * slopes[i] - chord, chord - norm(chord) * slopes[i + 1], t);
            return points[i] + t * chord + t * (1 - t) * bow;
        });
    return chords.points();
}

} // namespace

std::vector<Vec3> splinePoints(const DxfEntity& entity) {
    std::vector<Vec3> points = controlledSpline(entity);
    return points.empty() ? fittedSpline(entity) : points;
}

} // namespace earthmat
