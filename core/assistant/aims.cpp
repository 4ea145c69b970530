#include "core/assistant/aims.hpp"

namespace earthmat {

namespace {

CheckKind kindAimedAtBy(Aim aim) {
    switch (aim) {
    case Aim::ColdSite:
        return CheckKind::HotSite;
    case Aim::CombinedEarths:
        return CheckKind::CombinedEarths;
    case Aim::ThirdParties:
        break;
    }
    return CheckKind::ThirdParty;
}

/// The worst of its kind that has a limit; nothing if there is none.
std::optional<WorstCheck> worstOfKind(const Study& study, CheckKind kind) {
    std::optional<WorstCheck> worst;
    for (const WorstCheck& one : worstChecks(study))
        if (one.check->id.kind == kind &&
            one.check->utilisation() > (worst ? worst->check->utilisation() : 0))
            worst = one;
    return worst;
}

} // namespace

bool isAimedAt(const Check& check, const SearchRules& rules) {
    if (check.id.kind == CheckKind::PotentialDifference)
        return rules.largestDifference.has_value();
    if (check.id.kind == CheckKind::TouchOutside)
        return rules.holdsOutside;
    return std::ranges::any_of(rules.aims, [&](Aim aim) { return check.id.kind == kindAimedAtBy(aim); });
}

std::vector<AimFigure> aimFiguresOf(const Study& study) {
    const WordingScope scope(wordingOf(study.design));
    const SearchRules& rules = study.design.search;
    std::vector<AimFigure> figures;
    for (const Case& one : casesOf(study))
        for (const Check& found : one.fault->checks) {
            if (!isAimedAt(found, rules))
                continue;
            Check check = found;
            if (check.id.kind == CheckKind::PotentialDifference)
                check.limit = rules.largestDifference;
            if (study.accuracy == Accuracy::Draft)
                check.error = usualError;
            if (const std::optional<double> share = check.utilisation())
                figures.push_back({*share, say(evidenceOf(study, one, check)), check});
        }
    if (const std::optional<double> target = rules.targetResistance)
        figures.push_back({highestResistance(study) / *target,
                           say("The earth resistance is {}, against a target of {}.",
                               asResistance(highestResistance(study)), asResistance(*target).asGiven())});
    std::ranges::stable_sort(figures, std::greater(), &AimFigure::share);
    std::set<CheckId> seen;
    std::erase_if(figures,
                  [&](const AimFigure& one) { return one.check && !seen.insert(one.check->id).second; });
    return figures;
}

std::string obstacleToAims(const Study& study) {
    const WordingScope scope(wordingOf(study.design));
    for (const Aim aim : study.design.search.aims)
        if (!worstOfKind(study, kindAimedAtBy(aim)))
            return say("The aim “{}” cannot be judged, because this design has no such check.",
                       titleIn(aimNames, aim));
    return {};
}

std::vector<std::string> aimsToOffer(const Study& study) {
    const WordingScope scope(wordingOf(study.design));
    std::vector<std::string> offers;
    for (const Named<Aim>& aim : aimNames)
        if (const std::optional<WorstCheck> worst = worstOfKind(study, kindAimedAtBy(aim.value));
            worst && worst->check->outcome() == Outcome::Fail && !worst->check->decides &&
            !study.design.search.aims.contains(aim.value))
            offers.push_back(say("{} For remedies, select the aim “{}” on the Assistant page.",
                                 evidenceOf(study, worst->where, *worst->check), fromMarked(aim.title)));
    return offers;
}

double excessOf(const Study& study) {
    const SearchRules& rules = study.design.search;
    const Utilisation utilisation = utilisationOf(study, rules.holdsOutside);
    double excess = utilisation.use / (1 - rules.margin);
    if (const std::vector<AimFigure> aims = aimFiguresOf(study); !aims.empty())
        excess = std::max(excess, aims.front().share);
    // So that it falls when either the voltages or the sizes come nearer to passing.
    return utilisation.undersized ? std::max(excess, 1.0) * (1 + *utilisation.undersized->utilisation())
                                  : excess;
}

} // namespace earthmat
