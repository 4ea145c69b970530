#include "core/standards/uk_limits.hpp"

#include "core/standards/interpolation.hpp"

namespace earthmat::uk {

namespace {

// The curve is S-shaped, and Table NA.1's six times alone would read up to 12 % high between them. At those
// times the figures follow from that table, and at the others from ENA TS 41-24 Issue 2, read second-hand.
using ByTime = std::array<double, 20>;
constexpr ByTime times{0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9,
                       1,   1.1,  1.2, 1.3, 1.4, 1.5, 2,   3,   5,   10};
constexpr ByTime milliamperes{774.4, 672.4, 581.3, 432.9, 303.1, 206.0, 146.0, 113.0, 94.3, 82.9,
                              76.6,  71.4,  67.8,  64.6,  62.1,  60.3,  55.0,  51.1,  49.1, 48.1};
/// Across the body alone: 41-24's limit for bare feet, less what the current drops in the 150 Ω under them.
constexpr ByTime bareVolts{405, 362,  320,  248.1, 185.5, 135, 106.1, 89.1, 77.9, 71.6,
                           68,  65.3, 62.8, 61.3,  59.7,  58,  54.8,  52,   50.6, 49.8};

/// Annex NB.2's body resistance from a hand to the feet at high voltage, and the voltage from which Table B.2
/// falls no further.
constexpr double leastBodyResistance = 431;
constexpr double highVoltage = 700;

/// From foot to foot: the share of the current that crosses the heart, and the body's resistance.
constexpr double heartFactor = 0.04;
constexpr double bodyResistance = 575;

} // namespace

double bodyCurrent(double duration) {
    return interpolatedLog(times, milliamperes, duration) / 1000;
}

double touchLimit(double duration, double additional) {
    return interpolatedLog(times, bareVolts, duration) + bodyCurrent(duration) * additional;
}

double handToHandLimit(double duration) {
    constexpr ByTime volts{1114, 968, 836, 639, 484, 368, 276, 221, 191, 172,
                           161,  152, 146, 141, 137, 134, 125, 119, 115, 114};
    return interpolatedLog(times, volts, duration);
}

double lowBodyResistance(double volts) {
    std::array<double, times.size() + 1> across{};
    std::array<double, times.size() + 1> ohms{};
    across.back() = highVoltage;
    ohms.back() = leastBodyResistance;
    for (std::size_t i = 0; i < times.size(); ++i) {
        across[times.size() - 1 - i] = bareVolts[i];
        ohms[times.size() - 1 - i] = 1000 * bareVolts[i] / milliamperes[i];
    }
    return interpolatedLog(across, ohms, volts);
}

double stepLimit(double duration, double additional) {
    // The feet are in series for a step, and in parallel for touch.
    return bodyCurrent(duration) / heartFactor * (bodyResistance + 4 * additional);
}

} // namespace earthmat::uk
