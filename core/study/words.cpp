#include "core/study/words.hpp"

namespace earthmat {

void putIntoWords(DesignRoute& route) {
    route.summary = say(route.outcome);
    for (RouteStep& step : route.steps) {
        step.title = say(step.name);
        step.detail = say(step.reason);
    }
}

void putIntoWords(FaultResult& fault) {
    for (Check& check : fault.checks)
        putIntoWords(check);
    for (Check* copy : {&fault.touch, &fault.step, &fault.tightestTouch, &fault.tightestStep})
        putIntoWords(*copy);
    if (fault.touchOutside)
        putIntoWords(*fault.touchOutside);
    if (fault.dropObjection)
        fault.doubt = say(*fault.dropObjection);
    if (fault.route)
        putIntoWords(*fault.route);
}

void putIntoWords(SeasonResult& season) {
    for (FaultResult& fault : season.faults)
        putIntoWords(fault);
}

void putIntoWords(Study& study) {
    putIntoWords(static_cast<SeasonResult&>(study));
    for (SeasonResult& season : study.seasons)
        putIntoWords(season);
    for (PieceTrial& trial : study.trials)
        putIntoWords(trial.result);
    for (ConstructionFinding& finding : study.construction) {
        putIntoWords(finding.check);
        finding.check.key = nameIn(constructionRuleNames, finding.rule).key;
    }
    study.missing = say(study.remarks.obstacles);
    study.conditions = say(study.remarks.conditions);
    study.warnings = say(study.remarks.warnings);
}

} // namespace earthmat
