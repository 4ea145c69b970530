#include "core/results/probe_voltages.hpp"

#include "core/results/surface_map.hpp"

namespace earthmat {

void addProbeVoltages(Study& study, const Monitor& monitor) {
    for (std::size_t season = 0; season < study.seasons.size() && !study.design.probes.empty(); ++season) {
        const Study shown = inSeason(study, season);
        for (FaultResult& fault : study.seasons[season].faults) {
            fault.probeVoltages.resize(study.design.probes.size());
            for (const FaultField& field : fault.fields()) {
                const FaultResult placed{.limits = fault.limits, .field = field};
                for (std::size_t i = 0; i < fault.probeVoltages.size(); ++i) {
                    monitor.checkpoint();
                    const Reading reading = readSurface(shown, placed, study.design.probes[i].at);
                    ProbeVoltages& worst = fault.probeVoltages[i];
                    if (reading.touch >= worst.touch)
                        std::tie(worst.touch, worst.electrode, worst.withinReach, worst.limits.touch) =
                            std::tuple(reading.touch, reading.touchElectrode, reading.touchAssessed,
                                       reading.touchLimit);
                    if (reading.step > worst.step)
                        std::tie(worst.step, worst.limits.step) = std::pair(reading.step, reading.stepLimit);
                }
            }
        }
    }
}

Message touchAtProbe(const ProbeVoltages& probe) {
    const Message figures = figuresOf({.unit = "V", .value = probe.touch, .limit = probe.limits.touch});
    return probe.withinReach ? figures : phrase("({})", figures);
}

Message stepAtProbe(const ProbeVoltages& probe) {
    return figuresOf({.unit = "V", .value = probe.step, .limit = probe.limits.step});
}

} // namespace earthmat
