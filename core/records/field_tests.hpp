#pragma once

#include "core/assessment/study_result.hpp"
#include "core/standards/fall_of_potential.hpp"

namespace earthmat {

/// For the grid alone. The study must have a solution.
TestForecast forecastTest(const Study& study, const LeadRoute& route, double currentProbe,
                          const Monitor& monitor = {});

/// The curves that intersect with a test's: those of every fall-of-potential test of its date, starting
/// place and state of the earth wires, one for each distance of the current probe.
std::vector<PotentialCurve> curvesWith(const Design& design, const EarthTest& test);

/// Fills in the study's tests, and what they mean for its verdict.
void addFieldTestResults(Study& study, const Monitor& monitor);

/// A new test. One by fall of potential has a blank reading at each tenth of the way.
EarthTest newTest(TestMethod method, double currentProbe, Units units);

/// Its own name, or else "Test 3".
std::string testName(const Design& design, std::size_t index);

/// Why the touch reading of this name is not used.
Message unfinishedReading(const std::string& place);
std::string unfinishedText(const std::string& place);

} // namespace earthmat
