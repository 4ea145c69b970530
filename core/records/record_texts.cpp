#include "core/records/record_texts.hpp"

#include "core/base/text.hpp"
#include "core/records/risks.hpp"

#include <fmt/core.h>

namespace earthmat {

namespace {

/// "1.27 × 10⁻⁵".
std::string chanceText(double chance) {
    if (chance == 0 || chance >= 0.001)
        return figureText(chance);
    const std::string text = fmt::format("{:.2e}", chance);
    std::string power = "⁻";
    for (const char digit : std::to_string(-std::stoi(text.substr(5))))
        power += std::array{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"}.at(digit - '0');
    return text.substr(0, 4) + " × 10" + power;
}

Status statusOf(RiskBand band) {
    return band == RiskBand::Acceptable ? Status::Good
           : band == RiskBand::Alarp    ? Status::Doubtful
                                        : Status::Bad;
}

Message shockSource(const Risk& risk, const RiskResult& result, const Shock& shock) {
    const Message path = titleIn(shockPathNames, risk.path);
    if (!risk.at)
        return result.check ? phrase("{}, as in “{}”", path, result.checkName) : path;
    if (risk.path == ShockPath::FootToFoot || risk.path == ShockPath::FromRemoteEarth)
        return phrase("{} at {}", path, *risk.at);
    return shock.touched.empty() ? phrase("{} at {}, if bonded metalwork were within reach", path, *risk.at)
                                 : phrase("{} at {}, touching “{}”", path, *risk.at, shock.touched);
}

Message shockDescribed(const Risk& risk, const RiskResult& result, const Shock& shock) {
    const auto milliamperes = [](double amperes) { return roundedText(1000 * amperes, 3) + " mA"; };
    const BodyCurrent& current = shock.current;
    const bool over = current.equivalent > shock.tolerable;
    return sentences(
        {phrase("{}: {} for {} drives {} through a body of {} and an additional {}.",
                shockSource(risk, result, shock), asVoltage(shock.voltage), asDuration(shock.duration),
                milliamperes(current.amperes), asResistance(current.bodyResistance).toDecimals(0),
                asResistance(risk.footwear).toDecimals(0)),
         current.equivalent < current.amperes
             ? phrase("That is as dangerous as {} from hand to feet.", milliamperes(current.equivalent))
             : Message(),
         over ? phrase("It is over the {} of EN 50522 Table B.1.", milliamperes(shock.tolerable))
              : phrase("It is within the {} of EN 50522 Table B.1.", milliamperes(shock.tolerable)),
         shock.overLimit && !over ? phrase("The check still fails, because its limit assumes a lower "
                                           "resistance of body and footwear.")
                                  : Message()});
}

Message spendDescribed(const Risk& risk, double spend, const std::string& currency) {
    return sentences(
        {phrase("With {} exposed for {} years, and {} for each fatality prevented, the risk justifies "
                "spending at least {}.",
                risk.people == 1 ? phrase("one person") : phrase("{} people", risk.people.value()),
                risk.years.value(), moneyText(risk.valueOfLife.value(), currency),
                moneyText(spend, currency)),
         !risk.remedyCost            ? Message()
         : *risk.remedyCost <= spend ? phrase("The remedy costs no more, so it should be carried out.")
                                     : phrase("The remedy costs more, but should still be carried out unless "
                                              "the cost is grossly disproportionate.")});
}

Message whyLapsed(const RiskResult& result) {
    return result.checkIsGone ? phrase("The risk is not accepted, because its check is no longer made.")
           : result.personBand != RiskBand::Intolerable
               ? phrase("The risk is not accepted, because the body current shows it to be intolerable.")
               : phrase("The risk is not accepted, because an intolerable risk cannot be justified.");
}

std::vector<std::string> withSigns(const std::vector<StatedText>& texts) {
    std::vector<std::string> plain;
    std::ranges::transform(texts, std::back_inserter(plain), &StatedText::withSign);
    return plain;
}

TextTable tableWithSigns(const StatedTable& rows) {
    TextTable plain;
    std::ranges::transform(rows, std::back_inserter(plain), withSigns);
    return plain;
}

} // namespace

std::string StatedText::withSign() const {
    return std::array{"", "✔ ", "⚠ ", "✘ "}.at(static_cast<std::size_t>(status)) + text;
}

StatedTable hazardRows(const Study& study) {
    const WordingScope scope(wordingOf(study.design));
    const auto money = [&](std::optional<double> amount) {
        return amount ? moneyText(*amount, study.design.prices.currency) : "–";
    };
    StatedTable rows{{say("Hazard"), say("Person"), say("Voltage"), say("Annual risk"), say("Risk band"),
                      say("Justified spend"), say("Remedy cost"), say("Status")}};
    for (std::size_t i = 0; i < study.risks.size(); ++i) {
        const Risk& risk = study.design.risks[i];
        const RiskResult& result = study.risks[i];
        const Message band = titleIn(riskBandNames, result.personBand);
        rows.push_back({hazardName(study.design, i),
                        risk.person,
                        result.shock ? asVoltage(result.shock->voltage).text() : "–",
                        chanceText(result.individualRisk),
                        {result.personBand != result.band ? say("{}, in total", band) : say(band),
                         statusOf(result.personBand)},
                        money(result.justifiableSpend),
                        money(risk.remedyCost),
                        {say(titleIn(riskStatusNames, result.status)),
                         result.status == RiskStatus::Lapsed ? Status::Bad : Status::Neutral}});
    }
    return rows;
}

std::vector<StatedText> hazardAccount(const Study& study, std::size_t index) {
    const WordingScope scope(wordingOf(study.design));
    const Risk& risk = study.design.risks.at(index);
    const RiskResult& result = study.risks.at(index);
    std::vector<StatedText> account;
    if (const auto& line = risk.line)
        account.emplace_back(say(
            "Fault rate: {} faults a year × {} relevant ÷ {} towers × {} affected × {} with people present.",
            line->faultsEachYear, line->relevantShare, line->towers, line->towersAffected,
            line->coincidence));
    if (const auto& daily = risk.daily)
        account.emplace_back(say("Exposure: {} min a day, on {} days a year, in contact for {} of that time.",
                                 daily->minutes, daily->days, asPercent(daily->inCircuit).asGiven()));
    if (result.shock)
        account.emplace_back(say(shockDescribed(risk, result, *result.shock)));
    account.emplace_back(say("Individual risk = faults a year ({}) × probability of fibrillation ({}) × "
                             "probability of exposure ({}) = {}, or {}.",
                             chanceText(result.faultRate), risk.fibrillation, chanceText(result.exposure),
                             chanceText(result.individualRisk), oddsOf(result.individualRisk)));
    if (const auto spend = result.justifiableSpend)
        account.emplace_back(say(spendDescribed(risk, *spend, study.design.prices.currency)));
    if (result.checkIsGone)
        account.emplace_back(
            say("The hazard follows the check “{}”, which is no longer made. Choose its voltage again.",
                risk.check),
            Status::Doubtful);
    if (result.status == RiskStatus::Accepted)
        account.emplace_back(
            say("The risk is accepted, which changes no verdict. The reason given is: {}", risk.acceptance));
    if (result.status == RiskStatus::Accepted)
        account.emplace_back(say(whoAccepted(risk)),
                             risk.acceptedBy.empty() ? Status::Doubtful : Status::Neutral);
    if (result.status == RiskStatus::Open && !(risk.acceptedBy.empty() && risk.acceptedOn.empty()))
        account.emplace_back(say("The risk is not accepted until a reason is given."), Status::Doubtful);
    if (result.status == RiskStatus::Lapsed)
        account.emplace_back(say("{} The reason given was: {}", whyLapsed(result), risk.acceptance),
                             Status::Bad);
    return account;
}

std::vector<std::string> personSentences(const Study& study) {
    const WordingScope scope(wordingOf(study.design));
    std::vector<std::string> texts;
    texts.reserve(study.people.size());
    for (const PersonRisk& person : study.people)
        texts.push_back(say("Total risk to “{}”, from {}: {} a year, or {}, which is {}.", person.name,
                            counted(person.hazards, "{} hazard", "{} hazards"),
                            chanceText(person.individualRisk), oddsOf(person.individualRisk),
                            titleIn(riskBandNames, person.band)));
    return texts;
}

TextTable hazardTable(const Study& study) {
    return tableWithSigns(hazardRows(study));
}

std::vector<std::string> hazardSentences(const Study& study, std::size_t index) {
    return withSigns(hazardAccount(study, index));
}

TextTable testTable(const Study& study) {
    return tableWithSigns(testRows(study));
}

TextTable findingTable(const TestResult& result) {
    return tableWithSigns(findingRows(result));
}

std::vector<std::string> testSentences(const Study& study, std::size_t index) {
    return withSigns(testAccount(study, index));
}

} // namespace earthmat
