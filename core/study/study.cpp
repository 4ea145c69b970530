#include "core/study/study.hpp"

#include "core/model/validation.hpp"
#include "core/study/assessment.hpp"
#include "core/study/remarks.hpp"

#include <fmt/core.h>

namespace earthmat {

namespace {

const Check& tightestCheck(const FaultResult& fault) {
    return fault.tightestStep.utilisation() > fault.tightestTouch.utilisation() ? fault.tightestStep
                                                                                : fault.tightestTouch;
}

void assess(Study& study) {
    const Response& response = *study.response;
    const auto errorOf = [&](Concern concern) {
        return response.solved->worstCases[worstExposure(response, concern).value()]->error;
    };
    study.touchError = errorOf(Concern::Touch);
    study.stepError = errorOf(Concern::Step);
    for (const Fault& fault : study.design.faults)
        study.faults.push_back(assessFault(study.design, fault, response));
    const auto worst = std::ranges::max_element(study.faults, {}, [](const FaultResult& fault) {
        return std::pair(tightestCheck(fault).utilisation(), fault.epr);
    });
    study.governing = worst - study.faults.begin();
}

} // namespace

Study runStudy(const Design& design, Accuracy accuracy, const Monitor& monitor, ResponseCache* cache) {
    validate(design);
    ResponseCache once;
    Study study{design, accuracy, (cache != nullptr ? *cache : once).respond(design, accuracy, monitor)};
    if (study.response->solved)
        assess(study);
    study.missing = findMissing(study);
    study.conditions = findConditions(study);
    study.warnings = findWarnings(study);

    const Verdict atBest = study.missing.empty() ? Verdict::Pass : Verdict::Incomplete;
    study.verdict = atBest;
    for (FaultResult& fault : study.faults) {
        fault.verdict = std::max(fault.verdict, atBest);
        study.verdict = std::max(study.verdict, fault.verdict);
    }
    monitor.report(1);
    return study;
}

std::string verdictReason(const Study& study) {
    if (study.verdict == Verdict::Incomplete)
        return study.missing.front();
    if (study.verdict == Verdict::Pass)
        return study.conditions.empty() ? "Touch and step voltages are within their limits."
                                        : "Touch and step voltages are within their limits, on a condition.";
    const FaultResult& fault = *study.governingFault();
    const Check& check = tightestCheck(fault);
    return fmt::format("{}: {} in fault “{}”.", check.title, figuresText(check), fault.name);
}

} // namespace earthmat
