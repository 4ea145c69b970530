#include "core/assistant/fault_changes.hpp"

namespace earthmat {

Fault withCurrent(Fault fault, double current) {
    const double factor = current / fault.nominalCurrent();
    fault.current *= factor;
    for (Infeed& feed : fault.feeds)
        feed.current *= factor;
    for (NetworkInfeed& infeed : fault.infeeds) {
        infeed.current *= factor;
        for (std::optional<SeriesImpedance>* impedance : {&infeed.z1, &infeed.z0})
            if (*impedance)
                *impedance = {(*impedance)->resistance / factor, (*impedance)->reactance / factor};
    }
    for (std::optional<double>* part :
         {&fault.neutralCurrent, &fault.residualCurrent, &fault.coilCurrent, &fault.heatingCurrent})
        if (*part)
            **part *= factor;
    return fault;
}

Fault withDuration(Fault fault, double duration) {
    if (fault.shockDuration)
        *fault.shockDuration *= duration / fault.duration;
    if (fault.reclosureDuration)
        *fault.reclosureDuration *= duration / fault.duration;
    if (fault.backupDuration && duration > fault.duration)
        fault.backupDuration = std::max(*fault.backupDuration, duration);
    fault.duration = duration;
    return fault;
}

std::vector<Fault> faultAlone(const Fault& fault, const Design& design) {
    constexpr double trifling = 10;
    for (const Fault& other : design.faults)
        if ((fault.usesNetwork() || other.usesNetwork()) &&
            (fault.isOnSite() ? fault.hasSiteNeutral() && other.drawsNeutralThroughSoil() : other.isOnSite()))
            return {fault, withCurrent(other, trifling)};
    return {fault};
}

} // namespace earthmat
