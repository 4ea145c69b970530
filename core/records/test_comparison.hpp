#pragma once

#include "core/assessment/study_result.hpp"

// Which figure a test gives, what it is compared with, and why that may be in doubt.

namespace earthmat {

/// From the result's findings, fills in its figure, the design's, and whether the two agree.
void compareWithDesign(const Study& study, const EarthTest& test, TestResult& result);

/// What the test should read in each season. The study must have a solution.
std::vector<double> designedFor(const Study& study, const EarthTest& test, bool withWires);
Agreement agreementOf(double measured, const std::vector<double>& designed);

/// The finding that the verdict goes by: the one used, or the first valid one if that is higher. Null if
/// there is no result.
const TestFinding* cautiousFinding(const TestResult& result);

/// Whether a valid method gives the result.
bool isMeasuredValidly(const TestResult& result);

/// Says so if the chosen method gives no figure, is not valid, or reads lower than the first valid one.
std::optional<Message> doubtAboutChoice(const EarthTest& test, const TestResult& result);

/// The test is compared with the grid alone only because it does not say, and the design has earth wires.
bool leavesWiresUnsaid(const Design& design, const EarthTest& test);

/// Says so if such a test would be too high, had they been connected.
std::optional<Message> doubtAboutWires(const Study& study, const EarthTest& test, const TestResult& result);

/// How a typed split factor enters the combined impedance. Empty if none does.
Message splitFactorExplained(const Study& study, const EarthTest& test);

} // namespace earthmat
