#include "core/records/test_comparison.hpp"

#include "core/records/earth_wires.hpp"
#include "core/standards/fall_of_potential.hpp"

namespace earthmat {

namespace {

const TestFinding* firstValidOf(const TestResult& result) {
    const auto valid = std::ranges::find(result.findings, true, &TestFinding::valid);
    return valid != result.findings.end() ? &*valid : nullptr;
}

/// Null also if it gives no figure.
const TestFinding* chosenOf(const EarthTest& test, const TestResult& result) {
    const auto chosen = std::ranges::find(result.findings, test.resultFrom, &TestFinding::key);
    return chosen != result.findings.end() && chosen->resistance ? &*chosen : nullptr;
}

Message chosenMethodName(const EarthTest& test) {
    const auto known = std::ranges::find(fallMethods, test.resultFrom, &FallMethod::key);
    return known != fallMethods.end() ? fromMarked(known->title) : verbatim(test.resultFrom);
}

} // namespace

std::vector<double> designedFor(const Study& study, const EarthTest& test, bool withWires) {
    std::vector<double> designed;
    designed.reserve(study.seasons.size());
    for (const SeasonResult& season : study.seasons)
        designed.push_back(withWires ? std::abs(impedanceWithWires(study, season, test))
                                     : season.solution()->resistance());
    return designed;
}

Agreement agreementOf(double measured, const std::vector<double>& designed) {
    return measured > (1 + designAgreement) * std::ranges::max(designed)   ? Agreement::Higher
           : measured < (1 - designAgreement) * std::ranges::min(designed) ? Agreement::Lower
                                                                           : Agreement::Agrees;
}

void compareWithDesign(const Study& study, const EarthTest& test, TestResult& result) {
    const TestFinding* chosen = chosenOf(test, result);
    if (const TestFinding* used = chosen != nullptr ? chosen : firstValidOf(result)) {
        result.used = used - result.findings.data();
        result.measured = used->resistance;
    }
    if (study.solution() == nullptr)
        return;
    result.combined = madeWithWires(test) && hasEarthWires(study.design);
    const std::vector<double> designed = designedFor(study, test, result.combined);
    result.designed = designed.front();
    if (!result.measured)
        return;
    result.agreement = agreementOf(*result.measured, designed);
    // Bad news stands even if it is in doubt, but good news does not.
    if (result.agreement != Agreement::Higher &&
        (!isMeasuredValidly(result) || doubtAboutWires(study, test, result) ||
         agreementOf(cautiousFinding(result)->resistance.value(), designed) == Agreement::Higher))
        result.agreement = Agreement::Unknown;
}

const TestFinding* cautiousFinding(const TestResult& result) {
    if (!result.used)
        return nullptr;
    const TestFinding* used = &result.findings[*result.used];
    const TestFinding* first = firstValidOf(result);
    return first != nullptr && first->resistance > used->resistance ? first : used;
}

bool isMeasuredValidly(const TestResult& result) {
    return result.used && result.findings[*result.used].valid;
}

std::optional<Message> doubtAboutChoice(const EarthTest& test, const TestResult& result) {
    if (test.resultFrom.empty() || !result.measured)
        return std::nullopt;
    const TestFinding* chosen = chosenOf(test, result);
    const TestFinding& cautious = *cautiousFinding(result);
    if (chosen == nullptr)
        return message("chosen_method_gives_nothing",
                       "The chosen method, “{}”, gives no figure, so “{}” gives the result.",
                       chosenMethodName(test), cautious.title);
    const Message invalid =
        chosen->valid ? Message()
                      : message("chosen_method_not_valid",
                                "The chosen method, “{}”, is not valid for these readings, so its result "
                                "does not confirm the design.",
                                chosen->title);
    if (*result.measured >= (1 - testAgreement) * cautious.resistance.value())
        return chosen->valid ? std::nullopt : std::optional(invalid);
    return sentences(
        {invalid, message("chosen_method_reads_lower",
                          "“{}” gives {}, but “{}” is valid and gives {}. The verdict goes by the higher "
                          "figure.",
                          chosen->title, asResistance(*result.measured), cautious.title,
                          asResistance(cautious.resistance.value()))});
}

bool leavesWiresUnsaid(const Design& design, const EarthTest& test) {
    return !test.wiresConnected && !madeWithWires(test) && hasEarthWires(design);
}

std::optional<Message> doubtAboutWires(const Study& study, const EarthTest& test, const TestResult& result) {
    if (!result.measured || !result.designed || !leavesWiresUnsaid(study.design, test))
        return std::nullopt;
    const double measured = cautiousFinding(result)->resistance.value();
    const std::vector<double> combined = designedFor(study, test, true);
    if (agreementOf(measured, combined) != Agreement::Higher)
        return std::nullopt;
    return message("test_wires_not_stated",
                   "State whether the earth wires and cable sheaths were connected. If they were, {} is too "
                   "high for the combined impedance of {}.",
                   asResistance(measured), asResistance(combined.front()));
}

Message splitFactorExplained(const Study& study, const EarthTest& test) {
    const std::optional<double> split = splitFactorForWires(study, test);
    return split
               ? phrase("The split factor of {} is taken to divide the test current as it does the fault "
                        "current. If it is due to induction, enter it as the reduction factor of an infeed.",
                        *split)
               : Message();
}

} // namespace earthmat
