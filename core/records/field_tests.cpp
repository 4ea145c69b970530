#include "core/records/field_tests.hpp"

#include "core/base/isometry.hpp"
#include "core/base/rounding.hpp"
#include "core/records/earth_wires.hpp"
#include "core/records/test_comparison.hpp"
#include "core/records/test_remarks.hpp"
#include "core/records/touch_readings.hpp"
#include "core/soil/green_function.hpp"
#include "core/standards/injection.hpp"
#include "core/standards/loop_tests.hpp"

namespace earthmat {

namespace {

/// The largest dimension of `main`.
double extentOf(const Network& network) {
    Box box;
    for (const Branch& branch : network.branches)
        if (branch.electrode == 0)
            box.add(Box::around(network.nodes[branch.from].plan(), network.nodes[branch.to].plan()));
    return box.empty() ? 0 : box.longerSide();
}

/// The planned place is right only if the soil's layers are as modelled, and then the whole curve has the
/// forecast's shape.
TestFinding plannedPlaceOf(const PotentialCurve& curve, const TestForecast& forecast, double designed) {
    constexpr double mostDeparture = 0.1;
    TestFinding finding{"forecast", say("At the planned position"), curve.at(forecast.trueDistance.value())};
    finding.explain(message("planned_beyond_readings", "The planned position is beyond the readings."));
    if (!finding.resistance)
        return finding;
    std::vector<double> departures;
    for (const Vec2 reading : curve.points())
        if (std::abs(reading.x / curve.currentProbe() - 0.55) < 0.26) {
            const auto next = std::ranges::lower_bound(forecast.curve, reading.x, {}, &Vec2::x);
            const double expected =
                std::lerp(next[-1].y, next->y, (reading.x - next[-1].x) / (next->x - next[-1].x));
            departures.push_back(
                std::abs(reading.y / std::max(*finding.resistance, 1e-9) - expected / designed));
        }
    if (departures.size() < 3) {
        finding.explain(message("too_few_readings", "This method needs three readings from 30 % to 80 % of "
                                                    "the distance, to check the shape of the curve."));
        return finding;
    }
    const double departure = std::ranges::max(departures);
    finding.valid = departure <= mostDeparture;
    finding.explain(
        finding.valid
            ? message(
                  "shape_as_forecast",
                  "The curve differs from the forecast shape by {}, which confirms the layering of the soil.",
                  asPercent(departure, 1))
            : message("shape_not_as_forecast",
                      "The curve differs from the forecast shape by {}, which is more than 10 %.",
                      asPercent(departure, 1)));
    return finding;
}

// By reciprocity the current probe lowers the grid by as much as the grid raises the ground there. That the
// grid in turn bends the probe's own field is left out: it falls with the cube of the distance. Whatever
// makes `impedance` less than the grid's resistance is taken to lead its share of the current far away.
TestForecast forecastFor(const Study& study, const LeadRoute& route, double currentProbe, double leadAngle,
                         Phasor impedance, const Monitor& monitor) {
    constexpr int steps = 200;
    const SeasonResult& modelled = study.seasons.front();
    const Solution& grid = *modelled.solution();
    const Network spike = buildNetwork(wiresOf(Rod{.top = 0, .length = 0.3}));
    const GreenFunction soil{Layers(modelled.soil)};
    const ConvergedSolution probe = converge(soil, spike, planGround(spike, {}).hazards(),
                                             levelOf(Accuracy::Draft).tolerances, monitor.quiet());
    const Vec2 direction = headingInDegrees(route.direction);
    const double mutual = grid.potential(route.start + currentProbe * direction);
    const Phasor rise = impedance * (1 - mutual / grid.resistance());
    const Phasor gridCurrent = (rise + mutual) / grid.resistance();
    const auto reading = [&](double distance) {
        const Vec2 place = distance * headingInDegrees(route.direction + leadAngle);
        const Phasor volts = rise - gridCurrent * grid.potential(route.start + place) +
                             probe.solution.potential(currentProbe * direction - place);
        return std::copysign(std::abs(volts), volts.real());
    };
    const double wanted = std::abs(impedance);
    TestForecast forecast{.ruleError = reading(goldenShare * currentProbe) / wanted - 1};
    for (int step = 2; step <= steps - 8; ++step) {
        const Vec2 point{currentProbe * step / steps, reading(currentProbe * step / steps)};
        if (!forecast.curve.empty() && forecast.curve.back().y < wanted && point.y >= wanted)
            forecast.trueDistance =
                std::lerp(forecast.curve.back().x, point.x,
                          (wanted - forecast.curve.back().y) / (point.y - forecast.curve.back().y));
        forecast.curve.push_back(point);
    }
    return forecast;
}

void readFall(const Study& study, const EarthTest& test, TestResult& result, const Monitor& monitor) {
    const Units units = study.design.display.units;
    const PotentialCurve curve(test);
    Phasor impedance;
    if (test.route && study.solution() != nullptr) {
        const SeasonResult& modelled = study.seasons.front();
        impedance = madeWithWires(test) ? impedanceWithWires(study, modelled, test)
                                        : modelled.solution()->resistance();
        result.forecast =
            forecastFor(study, *test.route, test.currentProbe, curve.leadAngle(), impedance, monitor);
    }
    if (curve.points().empty())
        return;
    if (result.forecast && result.forecast->trueDistance)
        result.findings.push_back(plannedPlaceOf(curve, *result.forecast, std::abs(impedance)));
    if (!test.probesInLine()) {
        result.findings.push_back(angledLeadOf(curve, extentOf(study.response->network), units));
        return;
    }
    result.findings.push_back(sixtyTwoPerCentOf(curve, extentOf(study.response->network), units));
    if (const std::vector<PotentialCurve> curves = curvesWith(study.design, test); curves.size() > 1)
        result.findings.push_back(intersectionOf(curves, units));
    result.findings.push_back(slopeMethodOf(curve, units));
    result.findings.push_back(plateauOf(curve, extentOf(study.response->network), units));
}

void readClamps(const EarthTest& test, TestResult& result) {
    std::vector<double> loops;
    for (const LoopReading& loop : test.loops)
        if (loop.resistance)
            loops.push_back(*loop.resistance);
    const bool whole = test.wholeSystem && loops.size() == test.loops.size();
    result.findings = {clampOnOf(loops, whole)};
    if (whole)
        result.electrodes = electrodeResistances(loops).value_or(std::vector<double>());
}

void readInjection(const Study& study, const EarthTest& test, TestResult& result) {
    result.findings = {injectionOf(test.injection)};
    if (study.faults.empty())
        return;
    const std::optional<double> ohms = result.findings[0].resistance;
    for (std::size_t i = 0; ohms && i < study.faults.size(); ++i)
        result.scaledRise =
            std::max(result.scaledRise.value_or(0), *ohms * scalingCurrent(study, test, i, *ohms));
    // The lower its resistance, the more of a fault's current the grid takes from the wires.
    const double modelled = study.seasons.front().solution()->resistance();
    readTouches(study, test, std::min(ohms.value_or(modelled), modelled), result);
}

} // namespace

TestForecast forecastTest(const Study& study, const LeadRoute& route, double currentProbe,
                          const Monitor& monitor) {
    return forecastFor(study, route, currentProbe, 0, study.seasons.front().solution()->resistance(),
                       monitor);
}

std::vector<PotentialCurve> curvesWith(const Design& design, const EarthTest& test) {
    std::vector<PotentialCurve> curves{PotentialCurve(test)};
    for (const EarthTest& other : design.earthTests)
        if (other.method == TestMethod::FallOfPotential && other.date == test.date && other.probesInLine() &&
            test.probesInLine() && madeWithWires(other) == madeWithWires(test) &&
            (!other.route || !test.route || distance(other.route->start, test.route->start) < 1) &&
            std::ranges::count(curves, other.currentProbe, &PotentialCurve::currentProbe) == 0 &&
            PotentialCurve(other).points().size() > 1 && curves.size() < 8)
            curves.emplace_back(other);
    return curves;
}

void addFieldTestResults(Study& study, const Monitor& monitor) {
    for (const EarthTest& test : study.design.earthTests) {
        monitor.checkpoint();
        TestResult result;
        if (test.method == TestMethod::FallOfPotential)
            readFall(study, test, result, monitor);
        else if (test.method == TestMethod::StarDelta)
            result.findings = {starDeltaOf(test.pairs)};
        else if (test.method == TestMethod::ClampOn)
            readClamps(test, result);
        else
            readInjection(study, test, result);
        compareWithDesign(study, test, result);
        study.tests.push_back(std::move(result));
    }
    remarkOnTests(study);
}

EarthTest newTest(TestMethod method, double currentProbe, Units units) {
    EarthTest test{.method = method};
    if (method != TestMethod::FallOfPotential)
        return test;
    const double unit = siteUnit(units).metres;
    test.currentProbe = toMicrometre(std::max(std::round(currentProbe / unit), 10.0) * unit);
    for (int tenth = 1; tenth < 10; ++tenth)
        test.readings.push_back({toMicrometre(test.currentProbe * tenth / 10)});
    return test;
}

Message unfinishedReading(const std::string& place) {
    return phrase("The touch voltage reading at “{}” cannot be assessed. Enter its X and Y, and every "
                  "voltage that the correction needs.",
                  place);
}

std::string unfinishedText(const std::string& place) {
    return say(unfinishedReading(place));
}

std::string testName(const Design& design, std::size_t index) {
    return design.earthTests.at(index).name.empty() ? say("Test {}", index + 1)
                                                    : Words(design.earthTests[index].name);
}

} // namespace earthmat
