#include "core/standards/injection.hpp"

namespace earthmat {

std::optional<double> correctedVoltage(const VoltageReading& volts, NoiseCorrection correction) {
    if (correction == NoiseCorrection::None)
        return volts.first;
    if (!volts.first || !volts.second || !volts.disturbance)
        return std::nullopt;
    const auto [low, high] = std::minmax(*volts.first, *volts.second);
    const double disturbance = *volts.disturbance;
    if (correction == NoiseCorrection::Beat)
        return 2 * disturbance < high   ? (high + low) / 2
               : 2 * disturbance > high ? (high - low) / 2
                                        : high / 2;
    const double square = (high * high + low * low) / 2 - disturbance * disturbance;
    return square >= 0 ? std::optional(std::sqrt(square)) : std::nullopt;
}

std::optional<double> voltsPerAmpere(const Injection& test, const VoltageReading& volts) {
    const std::optional<double> corrected = correctedVoltage(volts, test.correction);
    return corrected ? std::optional(*corrected / (test.reductionFactor * test.current)) : std::nullopt;
}

std::optional<double> footResistanceOf(double open, double loaded) {
    if (loaded <= 1e-6 * open)
        return std::nullopt;
    return bodyResistor * std::max(open / loaded - 1, 0.0);
}

TestFinding injectionOf(const Injection& test) {
    TestFinding finding{"injection", say("Current injection"), voltsPerAmpere(test, test.rise)};
    const std::optional<double> rise = correctedVoltage(test.rise, test.correction);
    if (!rise) {
        finding.explain(
            message("epr_readings_incomplete",
                    "The EPR readings are incomplete, or are less than the interference voltage alone."));
        return finding;
    }
    // Uncorrected, the disturbance must be too small to matter; corrected, the test must still stand above
    // it.
    const double disturbance = test.rise.disturbance.value_or(0);
    finding.valid = *rise > disturbance / (test.correction == NoiseCorrection::None ? testAgreement : 1);
    finding.explain(
        sentences({!test.rise.disturbance
                       ? message("interference_not_measured", "The interference voltage was not measured.")
                   : finding.valid
                       ? message("above_interference", "The reading is well above the interference voltage.")
                       : message("lost_in_interference",
                                 "The reading is too small beside the interference voltage of {}.",
                                 asVoltage(disturbance)),
                   phrase("The EPR was {} for a ground return current of {}.", asVoltage(*rise),
                          asCurrent(test.reductionFactor * test.current))}));
    return finding;
}

} // namespace earthmat
