#include "core/io/record_results_json.hpp"

namespace earthmat {

namespace {

Json riskResultJson(const Risk& risk, const RiskResult& result) {
    Json out{{"name", risk.name},
             {"fault_rate", result.faultRate},
             {"exposure_probability", result.exposure},
             {"individual_risk", result.individualRisk},
             {"band", nameIn(riskBandNames, result.band).key},
             {"justifiable_spend", valueOrNull(result.justifiableSpend)},
             {"accepted", result.status == RiskStatus::Accepted}};
    if (result.status == RiskStatus::Accepted) {
        putUnless(out, "accepted_by", risk.acceptedBy, {});
        putUnless(out, "accepted_on", risk.acceptedOn, {});
    }
    if (const auto& shock = result.shock)
        out["shock"] = {{"voltage", shock->voltage},
                        {"duration", shock->duration},
                        {"body_current", shock->current.amperes},
                        {"equivalent_current", shock->current.equivalent},
                        {"tolerable_current", shock->tolerable}};
    return out;
}

Json findingJson(const TestFinding& finding) {
    return {{"key", finding.key},
            {"resistance", valueOrNull(finding.resistance)},
            {"valid", finding.valid},
            {"note", finding.note},
            {"note_id", finding.reason.id()}};
}

Json measuredTouchJson(const MeasuredTouch& touch) {
    Json out{{"name", touch.name},
             {"measured", touch.measured},
             {"designed", touch.designed},
             {"limit", valueOrNull(touch.limit)},
             {"agrees", touch.agrees}};
    if (touch.acrossBody)
        out["across_1_kohm"] = {{"measured", *touch.acrossBody},
                                {"limit", valueOrNull(touch.bodyLimit)},
                                {"foot_resistance", valueOrNull(touch.footResistance)}};
    return out;
}

Json testResultJson(const EarthTest& test, const TestResult& result) {
    Json out{{"name", test.name},
             {"date", test.date},
             {"method", nameIn(testMethodNames, test.method).key},
             {"measured", valueOrNull(result.measured)},
             {"designed", valueOrNull(result.designed)},
             {"agreement", nameIn(agreementNames, result.agreement).key},
             {"wires_connected", valueOrNull(test.wiresConnected)},
             {"combined", result.combined},
             {"result_from", result.used ? Json(result.findings[*result.used].key) : Json()}};
    putUnless(out, "instrument", test.instrument, {});
    putUnless(out, "weather", test.weather, {});
    if (test.method == TestMethod::FallOfPotential)
        out["resistance_618"] = out["resistance_slope"] = nullptr;
    for (const TestFinding& finding : result.findings)
        out["resistance_" + finding.key] = valueOrNull(finding.resistance);
    out["findings"] = jsonList(result.findings, findingJson);
    if (const auto& forecast = result.forecast)
        out["forecast"] = {{"potential_probe", valueOrNull(forecast->trueDistance)},
                           {"error_618", forecast->ruleError},
                           {"curve", jsonList(forecast->curve, toJson)}};
    putUnless(out, "electrodes", result.electrodes, {});
    putUnless(out, "unfinished", result.unfinished, {});
    putIfSet(out, "scaled_rise", result.scaledRise);
    putIfAny(out, "touches", result.touches, measuredTouchJson);
    return out;
}

} // namespace

void putRecordResults(const Study& study, Json& out) {
    out["risks"] = Json::array();
    for (std::size_t i = 0; i < study.risks.size(); ++i)
        out["risks"].push_back(riskResultJson(study.design.risks[i], study.risks[i]));
    out["people_at_risk"] = jsonList(study.people, [](const PersonRisk& person) {
        return Json{{"name", person.name},
                    {"hazards", person.hazards},
                    {"individual_risk", person.individualRisk},
                    {"band", nameIn(riskBandNames, person.band).key}};
    });
    out["earth_tests"] = Json::array();
    for (std::size_t i = 0; i < study.tests.size(); ++i)
        out["earth_tests"].push_back(testResultJson(study.design.earthTests[i], study.tests[i]));
}

std::string writeEarthTestJson(const EarthTest& test, const std::vector<TestFinding>& findings,
                               const std::vector<std::string>& warnings,
                               const std::vector<Message>& warningMessages) {
    const auto readingJson = [](const EarthTestReading& reading) {
        return Json::array({reading.distance, valueOrNull(reading.resistance)});
    };
    const Json out{
        {"format", "earthmat-earth-test"},
        {"version", 1},
        {"current_probe", test.currentProbe},
        {"lead_angle", test.leadAngle},
        {"readings", jsonList(test.readings, readingJson)},
        {"findings", jsonList(findings, findingJson)},
        {"warnings", warnings},
        {"warning_ids", jsonList(warningMessages, [](const Message& warning) { return warning.id(); })}};
    return out.dump(2) + "\n";
}

} // namespace earthmat
