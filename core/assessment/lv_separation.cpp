#include "core/assessment/lv_separation.hpp"

#include "core/base/rounding.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

std::optional<LvSeparation> lvSeparationOf(const Study& study) {
    const LowVoltageRules* rules = rulesOf(study.design).lowVoltage();
    if (study.faults.empty() || rules == nullptr)
        return std::nullopt;
    const Case widest = worstCase(study, [](const FaultResult& fault) {
        return fault.lowVoltageZone ? fault.lowVoltageZone->reach : -1;
    });
    if (!widest.fault->lowVoltageZone)
        return std::nullopt;
    const double reach = widest.fault->lowVoltageZone->reach;
    if (const std::optional<double> least = rules->leastSeparation(); least && *least >= reach)
        return LvSeparation{*least};
    const double step = study.design.display.units == Units::Us ? metresPerFoot : 0.5;
    return LvSeparation{toMicrometre(std::max(std::ceil(reach / step), 1.0) * step), widest};
}

Message separationRule(const Study& study, const LvSeparation& separation) {
    const std::optional<Case>& one = separation.governing;
    return sentences(
        {phrase("Keep the LV electrode at least {} from the HV electrode.", asLength(separation.distance)),
         one ? phrase("That clears the {} contour for {}.",
                      asVoltage(one->fault->lowVoltageZone.value().voltage),
                      caseOf(study, *one->season, *one->fault))
             : Message()});
}

} // namespace earthmat
