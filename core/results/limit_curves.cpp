#include "core/results/limit_curves.hpp"
#include "core/assessment/standing.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

std::vector<double> durationsFor(const Design& design) {
    double shortest = rulesOf(design).shockDurations().shortest;
    double longest = rulesOf(design).shockDurations().longest;
    for (const Fault& fault : design.faults) {
        shortest = std::min(shortest, 0.8 * fault.shockTime());
        longest = std::max(longest, 1.25 * fault.shockTime());
    }
    constexpr int intervals = 160;
    std::vector<double> durations;
    for (int i = 0; i <= intervals; ++i)
        durations.push_back(shortest * std::pow(longest / shortest, static_cast<double>(i) / intervals));
    return durations;
}

/// The field is for one place of the fault, whereas a check is for its own worst.
double worstOfAllPlaces(const FaultResult& fault, const std::vector<GroundId>& ground, bool step) {
    double worst = 0;
    for (const Check& check : fault.checks) {
        const CheckKind kind = check.id.kind;
        const bool counts = step ? kind == CheckKind::Step
                                 : kind == CheckKind::Touch || kind == CheckKind::TouchOther ||
                                       check.id.isOfFence() || kind == CheckKind::TouchEquipment ||
                                       kind == CheckKind::TouchDoor;
        if (counts && check.faultAt && check.id.ground == ground)
            worst = std::max(worst, check.value.value_or(0));
    }
    return worst;
}

} // namespace

std::vector<LimitCurve> limitCurves(const Study& study, MapQuantity quantity) {
    const bool step = quantity == MapQuantity::Step;
    if (study.faults.empty() || !(step ? study.faults[0].step : study.faults[0].touch).limit)
        return {};
    Design design = study.design;
    design.soil = study.soil;
    std::vector<LimitCurve> curves;
    std::set<Footing> named;
    for (std::size_t i = 0; i < study.response->ground.exposures.size(); ++i) {
        const Exposure& exposure = study.response->ground.exposures[i];
        const auto& worst = study.response->solved->worstCases[i];
        if (!worst || (step ? exposure.concern != Concern::Step
                            : exposure.concern != Concern::Touch && exposure.concern != Concern::TouchOther))
            continue;
        const Standing one = standingOn(design, exposure.footing.one);
        const Standing other = standingOn(design, exposure.footing.other);
        std::vector<Vec2> limit;
        for (const double duration : durationsFor(design))
            limit.push_back({duration, step ? stepLimit(*design.criteria, one, other, duration).value()
                                            : touchLimit(*design.criteria, one, duration)});
        auto curve = std::ranges::find(curves, limit, &LimitCurve::limit);
        const std::string title = footingText(design, exposure.footing);
        if (curve == curves.end())
            curve = curves.insert(curve, {title, limit, std::vector<Vec2>(design.faults.size())});
        else if (exposure.footing.even() && !named.contains(exposure.footing))
            curve->title += "; " + title;
        named.insert(exposure.footing);
        for (std::size_t fault = 0; fault < design.faults.size(); ++fault)
            curve->design[fault] = {
                design.faults[fault].shockTime(),
                std::max({curve->design[fault].y,
                          study.faults[fault].field.worst(i).value_or(WorstCase{}).peak.voltage,
                          worstOfAllPlaces(study.faults[fault], groundOf(design, exposure.footing), step)})};
    }
    return curves;
}

} // namespace earthmat
