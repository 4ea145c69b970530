#include "core/standards/earth_current.hpp"

#include <complex>
#include <numbers>

namespace earthmat {

namespace {

std::complex<double> phasor(double magnitude, double degrees) {
    return std::polar(magnitude, degrees * std::numbers::pi / 180);
}

} // namespace

double decrementFactor(const Fault& fault, double frequency) {
    const double timeConstant = fault.xOverR.value_or(0) / (2 * std::numbers::pi * frequency);
    if (timeConstant == 0)
        return 1;
    return std::sqrt(1 + timeConstant / fault.duration * (1 - std::exp(-2 * fault.duration / timeConstant)));
}

double earthCurrent(const Fault& fault, double frequency) {
    std::complex<double> returning = fault.feeds.empty() ? fault.current * fault.splitFactor : 0;
    for (const Feed& feed : fault.feeds)
        returning += feed.current * phasor(feed.reductionFactor, feed.reductionAngle);
    return std::abs(returning) * fault.growthFactor * decrementFactor(fault, frequency);
}

double earthImpedance(double resistance, const std::vector<ParallelPath>& paths) {
    std::complex<double> admittance = 1 / resistance;
    for (const ParallelPath& path : paths)
        admittance += static_cast<double>(path.count) / phasor(path.impedance, path.angle);
    return 1 / std::abs(admittance);
}

} // namespace earthmat
