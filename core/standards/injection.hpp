#pragma once

#include "core/model/records.hpp"
#include "core/standards/test_finding.hpp"

// EN 50522's L.2.2 c), L.3 and L.4, and its Annex H.

namespace earthmat {

/// What the test current alone caused. Nothing if a reading is missing, or they contradict one another.
std::optional<double> correctedVoltage(const VoltageReading& volts, NoiseCorrection correction);

/// That voltage for each ampere into the earth.
std::optional<double> voltsPerAmpere(const Injection& test, const VoltageReading& volts);

/// What stands for the body in Annex H, in ohms.
inline constexpr double bodyResistor = 1000;

/// The resistance under the foot electrode, from a touch voltage with an open circuit and across that
/// resistor. Nothing if no current flowed.
std::optional<double> footResistanceOf(double open, double loaded);

/// Its resistance is the modulus of the impedance to earth.
TestFinding injectionOf(const Injection& test);

} // namespace earthmat
