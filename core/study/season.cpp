#include "core/study/season.hpp"

#include "core/assessment/conductor_checks.hpp"
#include "core/assessment/drop_check.hpp"
#include "core/assessment/metal_checks.hpp"
#include "core/assessment/metal_model.hpp"
#include "core/assessment/transfer_checks.hpp"
#include "core/assessment/voltage_checks.hpp"
#include "core/model/ranges.hpp"
#include "core/results/estimates.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

NetworkFigures figuresOf(const EarthCircuit& circuit) {
    NetworkFigures figures{circuit.wholeImpedance()};
    for (const SiteEarth& earth : circuit.design().network.earths)
        figures.transfers.push_back(circuit.transferFrom(earth.name));
    return figures;
}

/// A fault of the network as the site's conductors feel it, which for one far away is little.
Fault asCarried(Fault fault, const FaultResult& result) {
    if (result.network) {
        fault.infeeds.clear();
        fault.current = std::max(result.network->heatingCurrent, ranges::current.lowest);
    }
    return fault;
}

} // namespace

SeasonResult assessInSeason(const std::string& name, const Message& title, const Design& design,
                            std::shared_ptr<const Response> solvedResponse, const Monitor& monitor,
                            Accuracy accuracy, const FaultSolver& withImpedance) {
    SeasonResult season{
        .season = name, .soil = design.soil, .response = std::move(solvedResponse), .title = title};
    const Response& response = *season.response;
    if (!response.solved)
        return season;

    const auto errorOf = [&](Concern concern) {
        return response.solved->worstCases[worstExposure(response, concern).value()]->error;
    };
    season.touchError = errorOf(Concern::Touch);
    season.stepError = errorOf(Concern::Step);
    const Estimator estimator(design, response);
    season.estimates = estimator.resistances();
    std::optional<EarthCircuit> circuit;
    if (!design.network.empty() || std::ranges::any_of(design.faults, &Fault::usesNetwork))
        season.networkFigures = figuresOf(
            circuit.emplace(design, DrawnGrid{*response.tables, response.solved->solution}, monitor.quiet()));
    if (design.faults.empty())
        return season;

    const std::vector<MetalSize> sizes = metalSizesOf(design);
    monitor.checkpoint();
    const MetalDrops drops = metalDropsOf(response, design.fences, design.frequency);
    const SuspectPlaces suspects =
        withImpedance ? suspectPlacesOf(design, response, drops, monitor) : SuspectPlaces{};
    std::optional<ConductorChecks> conductors;
    if (design.criteria)
        conductors.emplace(design, response, sizes);

    const auto solve = [&](const Fault& fault, const Monitor& part) {
        const auto network = fault.usesNetwork()
                                 ? std::make_unique<const NetworkFault>(circuit.value(), fault, part)
                                 : nullptr;
        if (!withImpedance) {
            FaultResult result = checkVoltages(design, fault, season.response, network.get());
            result.eprAtFault = std::abs(result.epr + result.field.dropAcross(drops.atCorner.impedance));
            if (conductors)
                std::ranges::move(
                    conductors->inFault(asCarried(fault, result), result.field,
                                        std::max(season.touchError, response.solved->resistanceError)),
                    std::back_inserter(result.checks));
            return result;
        }
        const ScaledFeed feed = network ? feedOf(fault, *network, suspects) : feedOf(design, fault, suspects);
        const auto solved = withImpedance(metalPropertiesOf(design, response.network), feed.feed, part);
        FaultResult result = checkVoltages(design, fault, response, feed, solved, network.get());
        if (conductors)
            std::ranges::move(conductors->inFault(asCarried(fault, result), result.fields(), solved->carried),
                              std::back_inserter(result.checks));
        addMetalChecks(design, response, result);
        return result;
    };

    for (const Fault& fault : design.faults) {
        const double share = 1 / static_cast<double>(design.faults.size());
        const double done = share * static_cast<double>(season.faults.size());
        FaultResult& result =
            season.faults.emplace_back(solve(downRisers(design, fault), monitor.part(done, done + share)));
        result.estimates = estimator.voltages(result);
        for (const double voltage : contourVoltages(design))
            result.hotZones.push_back(traceHotZone(response, result.fields(), voltage, monitor));
        if (design.criteria)
            addTransferChecks(design, fault, response, result, monitor);
        if (!withImpedance)
            addDropCheck(design, fault, drops, response, accuracy, result);
        if (design.criteria && rulesOf(design).has(Provision::DesignFlow))
            result.route = followDesignFlow(design, fault, result, response);
        std::ranges::stable_sort(result.checks, std::greater(), [](const Check& check) {
            return std::pair(check.failsDesign(), check.decides);
        });
        result.verdict = verdictOf(result);
    }
    season.governing = std::ranges::max_element(season.faults, {}, severityOf) - season.faults.begin();
    if (withImpedance) {
        season.touchError = season.governingFault()->touch.error;
        season.stepError = season.governingFault()->step.error;
    }
    return season;
}

} // namespace earthmat
