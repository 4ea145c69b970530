#include "core/assistant/utilisation.hpp"

#include "core/results/surface_map.hpp"
#include "core/soil/profile.hpp"

namespace earthmat {

Design essentialsOf(Design design) {
    design.survey = {};
    design.probes = {};
    design.alternatives.clear();
    design.backgrounds.clear();
    design.risks.clear();
    design.earthTests.clear();
    design.sweeps.clear();
    if (design.criteria)
        design.criteria->contours.emplace();
    // Equipotential metal has no difference to measure.
    if (design.criteria && design.search.largestDifference)
        design.criteria->metalImpedance = MetalImpedance::Always;
    return design;
}

Design withoutAims(Design design) {
    design.search = {};
    return design;
}

Design inSeasonAlone(Design design, std::size_t season) {
    if (season > 0)
        design.soil = soilIn(design.soil, design.seasons.at(season - 1));
    design.seasons.clear();
    return design;
}

Design withInessentialsOf(const Design& whole, Design changed) {
    changed.survey = whole.survey;
    changed.probes = whole.probes;
    changed.alternatives = whole.alternatives;
    changed.backgrounds = whole.backgrounds;
    changed.risks = whole.risks;
    changed.earthTests = whole.earthTests;
    changed.sweeps = whole.sweeps;
    changed.search = whole.search;
    changed.criteria.value().contours = whole.criteria.value().contours;
    changed.criteria->metalImpedance = whole.criteria->metalImpedance;
    return changed;
}

Utilisation utilisationOf(const Study& study, bool withOutside) {
    const WordingScope scope(wordingOf(study.design));
    Utilisation utilisation;
    std::optional<std::string> doubt;
    std::optional<Case> tightest;
    for (const auto& [season, fault] : casesOf(study)) {
        doubt = doubt ? doubt : fault->doubt;
        for (Check check : fault->checks) {
            if (check.limitIsLeast && check.failsDesign())
                utilisation.undersized = check;
            if (study.accuracy == Accuracy::Draft)
                check.error = usualError;
            const bool counts = check.decides || (withOutside && check.id.kind == CheckKind::TouchOutside);
            if (!counts || check.limitIsLeast || check.utilisation() <= utilisation.use)
                continue;
            utilisation.use = *check.utilisation();
            utilisation.check = check;
            tightest = Case{season, fault};
        }
    }
    if (tightest)
        utilisation.text = say(evidenceOf(study, *tightest, utilisation.check));
    if (doubt && utilisation.use <= 1) {
        utilisation.use = 1 + 0.05 * utilisation.use;
        utilisation.text = *doubt;
    }
    return utilisation;
}

double highestResistance(const Study& study) {
    double highest = 0;
    for (const SeasonResult& season : study.seasons) {
        const double error = study.accuracy == Accuracy::Draft ? 0 : season.response->solved->resistanceError;
        highest = std::max(highest, season.solution()->resistance() * (1 + error));
    }
    return highest;
}

std::string obstacleTo(const Study& study) {
    const bool inDoubt =
        std::ranges::any_of(casesOf(study), [](const Case& one) { return one.fault->doubt.has_value(); });
    const std::size_t curable = (inDoubt ? 1 : 0) + (study.accuracy == Accuracy::Draft ? 1 : 0);
    return study.missing.size() > curable ? study.missing.front() : "";
}

ShareGauge::ShareGauge(const Study& study, bool forStep) : forStep_(forStep) {
    const Case tightest =
        tightestCase(study, forStep ? &FaultResult::tightestStep : &FaultResult::tightestTouch);
    study_ = inSeason(study, tightest.season - study.seasons.data());
    if (!study.withImpedance)
        faults_ = {*tightest.fault};
    else
        for (const FaultResult& fault : study_.faults)
            for (const FaultField& field : fault.fields())
                faults_.emplace_back(FaultResult{.limits = fault.limits, .field = field});
}

double ShareGauge::at(Vec2 place) const {
    double highest = 0;
    for (const FaultResult& fault : faults_)
        highest = std::max(
            highest, assessedShare(study_, fault, forStep_ ? MapQuantity::Step : MapQuantity::Touch, place));
    return highest;
}

std::vector<Vec2> placesAbove(const Study& study, double share, double spacing) {
    std::vector<Vec2> places;
    std::array<bool, 2> over{};
    for (const auto& [check, where] : worstChecks(study))
        if (check->decides && check->id.isVoltage() && check->at && check->utilisation() > share) {
            places.push_back(*check->at);
            places.push_back(check->to.value_or(*check->at));
            over.at(check->to ? 1 : 0) = true;
        }
    const Box ground = study.response->ground.assessed.bounds().grown(2);
    for (const bool forStep : {false, true}) {
        const ShareGauge gauge(study, forStep);
        for (int row = 0; over.at(forStep ? 1 : 0) && row * spacing < ground.height(); ++row)
            for (int column = 0; column * spacing < ground.width(); ++column)
                if (const Vec2 place = ground.low + spacing * Vec2{column + 0.5, row + 0.5};
                    gauge.at(place) > share)
                    places.push_back(place);
    }
    return places;
}

} // namespace earthmat
