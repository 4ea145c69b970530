#include "core/records/earth_wires.hpp"

namespace earthmat {

namespace {

bool hasTypedSplit(const Fault& fault) {
    return fault.feeds.empty() && !fault.usesNetwork() && fault.splitFactor < 1;
}

// A typed factor may be due to induction, which a test does not see, or to conduction, which it does. It is
// taken as conduction, as IEEE 80 has it, except for what the test's own line shows to be induction. The
// other way round, a reading that is too high by that factor would agree.
double conductedSplit(const Fault& fault, const EarthTest& test) {
    const double induced = test.method == TestMethod::Injection ? test.injection.reductionFactor : 1;
    return hasTypedSplit(fault) ? std::min(1.0, fault.splitFactor / induced) : 1;
}

/// With the network, the parallel paths and the bonded runs.
Phasor impedanceAsModelled(const Design& design, const SeasonResult& season) {
    const EarthReturn earth = earthReturnOf(design);
    const Phasor admittance = season.networkFigures ? 1.0 / season.networkFigures->wholeImpedance
                                                    : 1 / season.solution()->resistance() +
                                                          admittanceOf(design.parallelPaths, earth);
    Phasor lowest = 1.0 / admittance;
    for (const Fault& fault : design.faults) {
        Phasor withRuns = admittance;
        for (const Infeed& feed : fault.feeds)
            withRuns += returnAdmittance(feed, earth);
        if (std::abs(1.0 / withRuns) < std::abs(lowest))
            lowest = 1.0 / withRuns;
    }
    return lowest;
}

/// Null unless its factor leaves the grid a smaller share of the current than the modelled paths do.
const Fault* faultWithLeastSplit(const Design& design, const SeasonResult& season, const EarthTest& test) {
    const Fault* least = nullptr;
    double share = std::abs(impedanceAsModelled(design, season)) / season.solution()->resistance();
    for (const Fault& fault : design.faults)
        if (const double split = conductedSplit(fault, test); split < std::min(share, 1.0)) {
            share = split;
            least = &fault;
        }
    return least;
}

} // namespace

bool madeWithWires(const EarthTest& test) {
    return test.wiresConnected.value_or(test.method == TestMethod::Injection);
}

bool hasEarthWires(const Design& design) {
    return !design.network.lines.empty() || !design.parallelPaths.empty() ||
           std::ranges::any_of(
               design.faults, [](const Fault& fault) { return hasBondedRun(fault) || hasTypedSplit(fault); });
}

Phasor impedanceWithWires(const Study& study, const SeasonResult& season, const EarthTest& test) {
    const Fault* split = faultWithLeastSplit(study.design, season, test);
    return split != nullptr ? conductedSplit(*split, test) * season.solution()->resistance()
                            : impedanceAsModelled(study.design, season);
}

std::optional<double> splitFactorForWires(const Study& study, const EarthTest& test) {
    const Fault* split = faultWithLeastSplit(study.design, study.seasons.front(), test);
    return split != nullptr ? std::optional(split->splitFactor) : std::nullopt;
}

double scalingCurrent(const Study& study, const EarthTest& test, std::size_t fault, double gridOhms) {
    const SeasonResult& modelled = study.seasons.front();
    const double resistance = modelled.solution()->resistance();
    // The current before any wire takes its share, and the admittance of those that do.
    double current = 0;
    Phasor wires;
    if (const auto& flow = modelled.faults[fault].network) {
        const Phasor whole = modelled.networkFigures.value().wholeImpedance;
        current = flow->equipotentialGridCurrent * resistance / std::abs(whole);
        wires = 1.0 / whole - 1 / resistance;
    } else {
        const EarthSource source = earthSourceOf(study.design, study.design.faults[fault]);
        current = std::abs(source.current);
        wires = source.admittance;
    }
    if (!madeWithWires(test))
        return current / std::abs(1.0 + wires * gridOhms);
    // The test's current was split too, so the factor must not count twice.
    return current / std::min(1.0, conductedSplit(study.design.faults[fault], test) *
                                       std::abs(1.0 + wires * resistance));
}

} // namespace earthmat
