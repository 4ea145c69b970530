#include "core/standards/fall_of_potential.hpp"

#include "core/base/isometry.hpp"
#include "core/base/text.hpp"

#include <map>
#include <numeric>

namespace earthmat {

namespace {

/// How much the curve changes between two shares of the current probe's distance, as a share of its middle
/// value.
std::optional<double> changeOver(const PotentialCurve& curve, double from, double to) {
    Box box;
    for (int i = 0; i <= 10; ++i) {
        const std::optional<double> ohms = curve.at(std::lerp(from, to, i / 10.0) * curve.currentProbe());
        if (!ohms || *ohms <= 0)
            return std::nullopt;
        box.add(Vec2{0, *ohms});
    }
    return box.height() / box.centre().y;
}

/// Says so if the current probe is nearer than EN 50522 L.2.2 a) allows.
std::optional<Message> nearnessOfProbe(const PotentialCurve& curve, double extent) {
    const double leastDistance = std::max(4 * extent, 40.0);
    if (curve.currentProbe() >= leastDistance)
        return std::nullopt;
    return message("probe_too_near", "The current probe is too near. Move it out to at least {}.",
                   asDistance(leastDistance).toDecimals(0));
}

/// For a hemisphere whose centre is `behind` the test point, with the current probe at 1.
double slopeFor(double behind) {
    const auto reading = [behind](double place) { return 1 / (1 - place) - 1 / (place + behind); };
    return (reading(0.6) - reading(0.4)) / (reading(0.4) - reading(0.2));
}

double trueDistance(double currentProbe, double behind) {
    return goldenShare * currentProbe - (1 - goldenShare) * behind;
}

std::optional<double> readingFor(const PotentialCurve& curve, double behind) {
    return curve.at(trueDistance(curve.currentProbe(), behind));
}

std::vector<double> centresUpTo(double farthest) {
    std::vector<double> centres;
    for (int i = -20; i <= 200; ++i)
        centres.push_back(farthest * i / 200);
    return centres;
}

/// The centre's distance, and the resistance.
std::optional<Vec2> crossingOf(const PotentialCurve& one, const PotentialCurve& other, double farthest) {
    std::optional<Vec3> last;
    for (const double centre : centresUpTo(farthest)) {
        const std::optional<double> first = readingFor(one, centre);
        const std::optional<double> second = readingFor(other, centre);
        if (!first || !second)
            continue;
        const Vec3 here{centre, *first, *first - *second};
        if (last && (last->z > 0) != (here.z > 0))
            return along(*last, here, last->z / (last->z - here.z)).plan();
        last = here;
    }
    return std::nullopt;
}

} // namespace

PotentialCurve::PotentialCurve(const EarthTest& test)
    : currentProbe_(test.currentProbe), leadAngle_(test.probesInLine() ? 0 : test.leadAngle) {
    std::map<double, std::vector<double>> byDistance;
    for (const EarthTestReading& reading : test.readings)
        if (reading.resistance)
            byDistance[reading.distance].push_back(*reading.resistance);
    for (const auto& [place, values] : byDistance)
        points_.push_back(
            {place, std::reduce(values.begin(), values.end()) / static_cast<double>(values.size())});
}

// A cubic through the four nearest, kept between the two on either side so that a bad reading cannot make it
// swing.
std::optional<double> PotentialCurve::at(double distance) const {
    // Enough for a probe that was put at a round figure.
    const double slack = 0.003 * currentProbe_;
    if (points_.empty() || distance < points_.front().x - slack || distance > points_.back().x + slack)
        return std::nullopt;
    const auto next = std::ranges::lower_bound(points_, distance, {}, &Vec2::x) - points_.begin();
    if (next == 0 || next == std::ssize(points_))
        return (next == 0 ? points_.front() : points_.back()).y;
    const auto last = std::min(std::max<std::ptrdiff_t>(next + 2, 4), std::ssize(points_));
    const auto first = std::max<std::ptrdiff_t>(last - 4, 0);
    double sum = 0;
    for (auto i = first; i < last; ++i) {
        double term = points_[i].y;
        for (auto j = first; j < last; ++j)
            term *= i == j ? 1 : (distance - points_[j].x) / (points_[i].x - points_[j].x);
        sum += term;
    }
    return std::clamp(sum, std::min(points_[next - 1].y, points_[next].y),
                      std::max(points_[next - 1].y, points_[next].y));
}

TestFinding plateauOf(const PotentialCurve& curve, double extent, Units units) {
    const WordingScope scope(units);
    TestFinding finding{.key = "plateau", .title = say("Plateau")};
    std::optional<double> flattest;
    for (int percent = 30; percent <= 60 && curve.points().size() >= 4; ++percent)
        if (const auto change = changeOver(curve, percent / 100.0, percent / 100.0 + 0.2);
            change && (!flattest || change < flattest)) {
            flattest = change;
            finding.resistance = curve.at((percent / 100.0 + 0.1) * curve.currentProbe());
        }
    if (!flattest)
        finding.explain(message(
            "too_few_readings",
            "This method needs at least four readings, spread over a fifth of the distance or more."));
    else if (const auto tooNear = nearnessOfProbe(curve, extent))
        finding.explain(*tooNear);
    else if (finding.valid = *flattest <= testAgreement; finding.valid)
        finding.explain(message("plateau_found", "The flattest fifth of the curve changes by {}.",
                                asPercent(*flattest, 1)));
    else
        finding.explain(message("no_plateau",
                                "The flattest fifth of the curve changes by {}, so there is no plateau. Move "
                                "the current probe farther out.",
                                asPercent(*flattest, 1)));
    return finding;
}

TestFinding sixtyTwoPerCentOf(const PotentialCurve& curve, double extent, Units units) {
    const WordingScope scope(units);
    TestFinding finding{"618", say("61.8 % rule"), curve.at(goldenShare * curve.currentProbe())};
    const std::optional<double> change = changeOver(curve, 0.52, 0.72);
    if (!finding.resistance || !change)
        finding.explain(
            message("too_few_readings",
                    "This method needs readings from 52 % to 72 % of the distance to the current probe."));
    else if (const auto tooNear = nearnessOfProbe(curve, extent))
        finding.explain(*tooNear);
    else if (finding.valid = *change <= 2 * testAgreement; finding.valid)
        finding.explain(message("curve_flat", "From 52 % to 72 % of the distance, the reading changes by {}.",
                                asPercent(*change, 1)));
    else
        finding.explain(
            message("curve_steep",
                    "From 52 % to 72 % of the distance, the reading changes by {}, which is more than 10 %.",
                    asPercent(*change, 1)));
    return finding;
}

std::optional<double> trueShareForSlope(double slope) {
    if (!(slope >= 0.4 && slope <= 1.59))
        return std::nullopt;
    double low = -0.15;
    double high = 10;
    for (int halving = 0; halving < 50; ++halving)
        (slopeFor((low + high) / 2) < slope ? low : high) = (low + high) / 2;
    return trueDistance(1, low);
}

TestFinding slopeMethodOf(const PotentialCurve& curve, Units units) {
    const WordingScope scope(units);
    TestFinding finding{.key = "slope", .title = say("Slope method")};
    finding.explain(
        message("too_few_readings",
                "This method needs readings from 20 % to 60 % of the distance to the current probe."));
    const double probe = curve.currentProbe();
    const std::array readings{curve.at(0.2 * probe), curve.at(0.4 * probe), curve.at(0.6 * probe)};
    if (!readings[0] || !readings[1] || !readings[2] || curve.points().size() < 3)
        return finding;
    const double slope = (*readings[2] - *readings[1]) / (*readings[1] - *readings[0]);
    const std::optional<double> share = *readings[1] > *readings[0] ? trueShareForSlope(slope) : std::nullopt;
    if (!share) {
        finding.explain(std::isfinite(slope) && *readings[1] > *readings[0]
                            ? message("slope_out_of_range",
                                      "The slope coefficient, {}, is outside 0.40 to 1.59. Move the current "
                                      "probe farther out.",
                                      fixedText(slope, 2))
                            : message("readings_not_rising",
                                      "The readings do not increase from 20 % to 40 % of the distance."));
        return finding;
    }
    finding.resistance = curve.at(*share * probe);
    finding.valid = finding.resistance.has_value();
    const Quantity place = asDistance(*share * probe).toDecimals(1);
    finding.explain(
        finding.valid
            ? message("slope_found",
                      "The slope coefficient, {}, puts the true reading at {}. Confirm it by a second test.",
                      fixedText(slope, 2), place)
            : message("slope_beyond_readings",
                      "The slope coefficient, {}, puts the true reading at {}, which is beyond the readings.",
                      fixedText(slope, 2), place));
    return finding;
}

// Far from the grid, a reading is R − k·(1/c + 1/p − 1/d), with the probes at c and p from the grid and d
// from each other. The readings give R and k by a straight line, whatever the soil's resistivity.
TestFinding angledLeadOf(const PotentialCurve& curve, double extent, Units units) {
    constexpr double mostCorrection = 0.1;
    constexpr double mostScatter = 0.02;
    const WordingScope scope(units);
    const double probe = curve.currentProbe();
    TestFinding finding{.key = "angled",
                        .title = say("Leads at {}°", plainText(std::abs(curve.leadAngle())))};
    std::vector<Vec2> line;
    std::vector<double> places;
    for (const Vec2 reading : curve.points())
        if (reading.x >= std::max(0.3 * probe, 2 * extent)) {
            const double apart = distance(reading.x * headingInDegrees(curve.leadAngle()), Vec2{probe, 0});
            line.push_back({1 / probe + 1 / reading.x - 1 / apart, reading.y});
            places.push_back(reading.x);
        }
    if (line.size() < 3 || places.back() < 1.5 * places.front()) {
        finding.explain(message("too_few_readings",
                                "This method needs three readings beyond {}, the last at least half as far "
                                "again as the first.",
                                asDistance(std::max(0.3 * probe, 2 * extent)).toDecimals(0)));
        // Even uncorrected it may count against the design.
        if (!curve.points().empty() && std::abs(curve.leadAngle()) >= 30)
            finding.resistance = curve.points().back().y;
        return finding;
    }
    const Vec2 mean = 1 / static_cast<double>(line.size()) * std::reduce(line.begin(), line.end(), Vec2{});
    Vec2 moments;
    for (const Vec2 point : line)
        moments = moments + (point.x - mean.x) * (point - mean);
    // Readings that fall with distance earn no reduction.
    const double slope = std::min(moments.y / moments.x, 0.0);
    const double resistance = mean.y - slope * mean.x;
    double scatter = 0;
    double correction = INFINITY;
    for (const Vec2 point : line) {
        scatter = std::max(scatter, std::abs(resistance + slope * point.x - point.y) / mean.y);
        correction = std::min(correction, std::abs(slope * point.x) / mean.y);
    }
    if (!(resistance > 0)) {
        finding.explain(message("readings_not_rising", "The readings do not increase with distance."));
        return finding;
    }
    finding.resistance = resistance;
    if (const auto tooNear = nearnessOfProbe(curve, extent))
        finding.explain(*tooNear);
    else if (scatter > mostScatter)
        finding.explain(
            message("shape_not_as_expected",
                    "The outer readings differ by {} from the curve that this angle gives, which is "
                    "more than 2 %.",
                    asPercent(scatter, 1)));
    else if (finding.valid = correction <= mostCorrection; finding.valid)
        finding.explain(
            message("angle_corrected",
                    "The 61.8 % rule does not hold at this angle. The best reading is corrected by "
                    "{} for the nearness of the probes.",
                    asPercent(correction, 1)));
    else
        finding.explain(
            message("correction_too_large",
                    "The best reading needs a correction of {}, which is more than 10 %. Move both "
                    "probes farther out.",
                    asPercent(correction, 1)));
    return finding;
}

double farthestCentreFor(const std::vector<PotentialCurve>& curves) {
    return std::ranges::min(curves, {}, &PotentialCurve::currentProbe).currentProbe();
}

std::vector<Vec2> centreCurve(const PotentialCurve& curve, double farthestCentre) {
    std::vector<Vec2> points;
    for (const double centre : centresUpTo(farthestCentre))
        if (const auto ohms = readingFor(curve, centre))
            points.push_back({centre, *ohms});
    return points;
}

TestFinding intersectionOf(const std::vector<PotentialCurve>& curves, Units units) {
    const WordingScope scope(units);
    TestFinding finding{.key = "intersecting", .title = say("Intersecting curves")};
    finding.explain(message("curves_do_not_cross", "The curves do not cross."));
    Box box;
    Vec2 sum;
    std::size_t crossings = 0;
    std::size_t pairs = 0;
    for (std::size_t i = 0; i < curves.size(); ++i)
        for (std::size_t j = 0; j < i; ++j, ++pairs)
            if (const auto crossing = crossingOf(curves[i], curves[j], farthestCentreFor(curves))) {
                box.add(*crossing);
                sum = sum + *crossing;
                ++crossings;
            }
    if (crossings == 0)
        return finding;
    const Vec2 middle = 1 / static_cast<double>(crossings) * sum;
    finding.resistance = middle.y;
    finding.valid = curves.size() >= 3 && crossings == pairs && box.height() <= testAgreement * middle.y;
    finding.explain(
        curves.size() < 3
            ? message("third_curve_needed", "Two curves cross. A third test is needed to check them.")
        : crossings < pairs ? message("curves_do_not_cross", "Some of the curves do not cross each other.")
                            : message("curves_cross",
                                      "The crossings of {} curves differ by {}, and put the electrical "
                                      "centre {} behind the test point.",
                                      curves.size(), asPercent(box.height() / middle.y, 1),
                                      asDistance(middle.x).toDecimals(0)));
    return finding;
}

} // namespace earthmat
