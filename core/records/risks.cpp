#include "core/records/risks.hpp"

#include "core/assessment/cases.hpp"
#include "core/base/rounding.hpp"
#include "core/base/text.hpp"
#include "core/model/version1_titles.hpp"
#include "core/results/surface_map.hpp"
#include "core/standards/en50522_limits.hpp"

namespace earthmat {

namespace {

Shock shockOf(const Study& study, const Risk& risk, double volts, double duration) {
    return {volts, duration, bodyCurrentOf(risk, volts, study.design.criteria.value_or(Criteria{}).standard),
            en50522::bodyCurrent(duration)};
}

/// The check of a voltage that a hazard follows; null if the study does not make it.
const Check* checkFollowedBy(const Risk& risk, const Study& study) {
    if (risk.check.empty())
        return nullptr;
    const CheckId* id = risk.followedCheck();
    for (const Case& one : casesOf(study))
        for (const Check& check : one.fault->checks)
            // Programs written for version 1 give only a title.
            if (check.id.isVoltage() && check.value &&
                (id != nullptr
                     ? check.id == *id
                     : say(check.name) == risk.check || version1Title(check.id, study.design) == risk.check))
                return &check;
    return nullptr;
}

std::optional<Shock> shockIn(const Risk& risk, const std::optional<CheckId>& followed, const Study& study,
                             const FaultResult& fault, double duration) {
    if (risk.at) {
        const Reading reading = readSurface(study, fault, *risk.at);
        Shock shock = shockOf(study, risk,
                              reading.of(risk.path == ShockPath::FootToFoot        ? MapQuantity::Step
                                         : risk.path == ShockPath::FromRemoteEarth ? MapQuantity::Potential
                                                                                   : MapQuantity::Touch),
                              duration);
        shock.touched =
            reading.touchAssessed ? study.response->network.electrodes[reading.touchElectrode] : "";
        return shock;
    }
    const auto check =
        std::ranges::find_if(fault.checks, [&](const Check& one) { return one.id == followed; });
    if (check == fault.checks.end() || !check->value)
        return std::nullopt;
    Shock shock = shockOf(study, risk, *check->value, duration);
    shock.overLimit = check->outcome() == Outcome::Fail;
    return shock;
}

std::optional<Shock> worstShock(const Risk& risk, const std::optional<CheckId>& followed,
                                const Study& study) {
    const std::vector<Fault>& faults = study.design.faults;
    if (risk.voltage)
        return shockOf(study, risk, *risk.voltage,
                       risk.duration.value_or(
                           faults.empty() ? 1 : std::ranges::max(faults, {}, &Fault::shockTime).shockTime()));
    std::optional<Shock> worst;
    for (std::size_t season = 0; season < study.seasons.size(); ++season) {
        const Study shown = inSeason(study, season);
        for (std::size_t i = 0; i < shown.faults.size(); ++i)
            if (const auto shock = shockIn(risk, followed, shown, shown.faults[i], faults[i].shockTime());
                shock && (!worst || shock->current.equivalent / shock->tolerable >
                                        worst->current.equivalent / worst->tolerable))
                worst = shock;
    }
    return worst;
}

void warnOfHazard(Study& study, std::size_t index) {
    const Risk& risk = study.design.risks[index];
    const RiskResult& result = study.risks[index];
    const std::string name = hazardName(study.design, index);
    if (result.checkIsGone)
        study.remarks.warnings.push_back(
            message("hazard_check_gone", "The hazard “{}” follows the check “{}”, which is no longer made.",
                    name, risk.check));
    if (result.status == RiskStatus::Accepted && risk.acceptedBy.empty())
        study.remarks.warnings.push_back(message(
            "risk_accepted_by_nobody", "Name the person who accepted the risk of the hazard “{}”.", name));
    if (result.leastRisk)
        study.remarks.warnings.push_back(
            sentences({message("fibrillation_too_low",
                               "The body current of the hazard “{}” is over Table B.1 of EN 50522, so the "
                               "probability of fibrillation is 0.05 or more, and not the {} given.",
                               name, risk.fibrillation),
                       *result.leastRisk > 0 ? phrase("The risk is then at least {} a year, which is {}.",
                                                      oddsOf(*result.leastRisk),
                                                      titleIn(riskBandNames, bandOf(*result.leastRisk)))
                                             : Message()}));
}

std::optional<double> leastRiskOf(Risk risk, const std::optional<Shock>& shock) {
    if (!shock || shock->current.equivalent <= shock->tolerable || risk.fibrillation >= fibrillationAtTable)
        return std::nullopt;
    risk.fibrillation = fibrillationAtTable;
    return individualRisk(risk);
}

void markAccepted(Study& study, const CheckId& id, const std::string& reason) {
    for (SeasonResult& season : study.seasons)
        for (FaultResult& fault : season.faults)
            for (Check& check : fault.checks)
                if (check.id == id) {
                    check.riskAccepted = true;
                    check.notes.push_back(message("risk_accepted", "Its risk is accepted: {}", reason));
                }
}

bool sameButForCase(std::string_view one, std::string_view other) {
    return std::ranges::equal(
        one, other, [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); });
}

/// Gives the person's place among the people.
std::size_t addToPerson(std::vector<PersonRisk>& people, const std::string& name, double chance) {
    auto person =
        std::ranges::find_if(people, [&](const PersonRisk& one) { return sameButForCase(one.name, name); });
    if (person == people.end())
        person = people.insert(person, {name});
    ++person->hazards;
    person->band = bandOf(person->individualRisk += chance);
    return person - people.begin();
}

void addIntolerable(Study& study) {
    for (std::size_t i = 0; i < study.risks.size(); ++i)
        if (study.risks[i].band == RiskBand::Intolerable)
            study.remarks.conditions.push_back(
                message("hazard_intolerable",
                        "The hazard “{}” must be reduced. Its risk of {} a year is intolerable.",
                        hazardName(study.design, i), oddsOf(study.risks[i].individualRisk)));
    for (const PersonRisk& person : study.people)
        if (person.hazards > 1 && person.band == RiskBand::Intolerable)
            study.remarks.conditions.push_back(
                message("person_intolerable",
                        "The hazards to “{}” must be reduced. Their total risk of {} a year is intolerable.",
                        person.name, oddsOf(person.individualRisk)));
}

} // namespace

void addRiskResults(Study& study) {
    for (const Risk& risk : study.design.risks) {
        const double chance = individualRisk(risk);
        RiskResult result{faultRateOf(risk), exposureOf(risk), chance, bandOf(chance),
                          justifiableSpend(risk)};
        if (const Check* followed = checkFollowedBy(risk, study)) {
            result.check = followed->id;
            result.checkName = followed->name;
        }
        result.shock = worstShock(risk, result.check, study);
        study.risks.push_back(std::move(result));
        if (!risk.person.empty())
            study.risks.back().person = addToPerson(study.people, risk.person, chance);
    }
    for (std::size_t i = 0; i < study.risks.size(); ++i) {
        const Risk& risk = study.design.risks[i];
        RiskResult& result = study.risks[i];
        result.personBand = result.person ? study.people[*result.person].band : result.band;
        result.checkIsGone = !risk.check.empty() && !result.shock && !study.faults.empty();
        result.leastRisk = leastRiskOf(risk, result.shock);
        if (!risk.acceptance.empty())
            result.status = result.checkIsGone || result.personBand == RiskBand::Intolerable ||
                                    result.leastRisk > highestTolerableRisk
                                ? RiskStatus::Lapsed
                                : RiskStatus::Accepted;
        if (result.status == RiskStatus::Accepted && result.check)
            markAccepted(study, *result.check, risk.acceptance);
        warnOfHazard(study, i);
    }
    addIntolerable(study);
}

Risk newHazard(const Design& design) {
    return {.name = say("Hazard {}", design.risks.size() + 1), .faultRate = 0.2, .daily = DailyExposure{}};
}

Risk hazardFor(const Check& check) {
    Risk risk = newHazard({});
    risk.name = check.title;
    risk.follow(check.id, check.title);
    risk.path = check.id.family() == CheckFamily::Step         ? ShockPath::FootToFoot
                : check.id.family() == CheckFamily::HandToHand ? ShockPath::HandToHand
                                                               : ShockPath::HandToFeet;
    return risk;
}

std::string hazardName(const Design& design, std::size_t index) {
    return design.risks.at(index).name.empty() ? say("Hazard {}", index + 1)
                                               : Words(design.risks[index].name);
}

Message whoAccepted(const Risk& risk) {
    if (risk.acceptedBy.empty())
        return risk.acceptedOn.empty()
                   ? phrase("Nobody is named as having accepted it.")
                   : phrase("It was accepted on {}, but nobody is named.", risk.acceptedOn);
    return risk.acceptedOn.empty() ? phrase("It was accepted by {}.", risk.acceptedBy)
                                   : phrase("It was accepted by {} on {}.", risk.acceptedBy, risk.acceptedOn);
}

Message oddsOf(double risk) {
    return risk < 1e-15 ? phrase("none")
                        : phrase("1 in {}", fixedText(toFigures(1 / risk, 3), risk > 0.1 ? 1 : 0));
}

std::string oddsText(double risk) {
    return say(oddsOf(risk));
}

} // namespace earthmat
