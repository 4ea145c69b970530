#include "core/results/limit_workings.hpp"

#include "core/assessment/standing.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

LimitWorkings limitWorkings(const Study& study) {
    if (!study.design.criteria || study.faults.empty())
        return {};
    const Criteria& criteria = *study.design.criteria;
    const Rules& rules = rulesOf(criteria);
    Design design = study.design;
    design.soil = study.soil;
    LimitWorkings workings{sentences(
        {rules.limitsExplained(design),
         criteria.limitTables.empty()
             ? Message()
             : phrase("Where one of the design's own tables applies, it takes the place of these limits.")})};
    for (std::size_t i = 0; i < study.faults.size(); ++i)
        for (const auto& [footing, limits] : study.faults[i].limits) {
            if (!footing.even())
                continue;
            const Standing standing = standingOn(design, footing.one);
            const double duration = design.faults[i].shockTime();
            const bool derated = rules.footModel() == FootModel::Resistivity && standing.ground.derating != 1;
            workings.rows.push_back({study.faults[i].name, duration, footingName(design, footing),
                                     joined({touchExplained(criteria, standing, duration),
                                             touchLimit(criteria, standing, duration) !=
                                                     rules.touchLimit(criteria, standing, duration)
                                                 ? Message()
                                                 : resistanceWorking(design, footing.one)},
                                            "; "),
                                     limits.step ? stepExplained(criteria, standing, duration) : Message(),
                                     derated ? std::optional(standing.ground.derating) : std::nullopt});
        }
    return workings;
}

} // namespace earthmat
