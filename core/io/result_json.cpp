#include "core/io/result_json.hpp"

#include "core/assessment/construction_rules.hpp"
#include "core/assessment/lv_separation.hpp"
#include "core/io/check_id_json.hpp"
#include "core/io/design_json.hpp"
#include "core/io/json_output.hpp"
#include "core/io/network_results_json.hpp"
#include "core/io/record_results_json.hpp"
#include "core/io/soil_json.hpp"
#include "core/model/stages.hpp"
#include "core/results/equipment_figures.hpp"
#include "core/results/impedance_texts.hpp"
#include "core/results/summary.hpp"
#include "core/standards/suitability.hpp"
#include "core/study/study.hpp"

namespace earthmat {

namespace {

/// One for each sentence. A sentence that a program has added has none.
Json idsOf(const std::vector<Message>& messages, std::size_t count) {
    Json ids = Json::array();
    for (std::size_t i = 0; i < count; ++i)
        ids.push_back(i < messages.size() ? Json(messages[i].id()) : Json());
    return ids;
}

void putFigures(Json& out, const Check& check) {
    if (check.at)
        out["at"] = toJson(*check.at);
    if (check.to)
        out["to"] = toJson(*check.to);
    if (check.faultAt)
        out["fault_at"] = toJson(*check.faultAt);
    out["limit"] = valueOrNull(check.limit);
    if (check.value)
        out["error_estimate"] = check.error;
}

Json writeWorst(const Check& check) {
    Json out{{"max", valueOrNull(check.value)}};
    putFigures(out, check);
    return out;
}

Json writeCheck(const Check& check) {
    Json out{{"key", check.key},         {"title", check.title}, {"verdict", outcomeText(check)},
             {"decides", check.decides}, {"unit", check.unit},   {"value", valueOrNull(check.value)}};
    putFigures(out, check);
    out["clause"] = check.clause;
    out["note"] = check.note;
    out["id"] = toJson(check.id);
    out["note_ids"] = idsOf(check.notes, check.notes.size());
    putIfSet(out, "zone", check.zone);
    putIfSet(out, "fence", check.fence);
    putUnless(out, "risk_accepted", check.riskAccepted, false);
    putUnless(out, "limit_is_least", check.limitIsLeast, false);
    return out;
}

Json writeFinding(const ConstructionFinding& finding) {
    Json out = writeCheck(finding.check);
    out.erase("id");
    out["verdict"] = outcomeText(finding);
    putUnless(out, "waiver", finding.waiver, std::string());
    return out;
}

Json writeZone(const HotZone& zone) {
    return {{"voltage", zone.voltage}, {"area", zone.area}, {"reach", zone.reach}};
}

void putEstimates(Json& out, const std::vector<Estimate>& estimates) {
    out["estimates"] = Json::object();
    for (const Estimate& estimate : estimates)
        out["estimates"][estimate.key] = estimate.value;
    out["formulas"] = jsonList(estimates, [](const Estimate& estimate) {
        return Json{{"key", estimate.key},
                    {"title", estimate.title},
                    {"unit", estimate.unit},
                    {"value", estimate.value},
                    {"solved", valueOrNull(estimate.solved)},
                    {"difference", valueOrNull(estimate.difference())},
                    {"valid", estimate.misfits.empty()},
                    {"misfits", estimate.misfits},
                    {"misfit_ids", idsOf(estimate.departures, estimate.misfits.size())},
                    {"suits", suitsElectrode(estimate)},
                    {"resistivity", valueOrNull(estimate.resistivity)},
                    {"resistivity_basis", estimate.resistivityBasis.text()},
                    {"working", estimate.working}};
    });
}

Json writeRoute(const DesignRoute& route) {
    return {{"taken", nameIn(routeNames, route.taken).key},
            {"summary", route.summary},
            {"summary_id", route.outcome.id()},
            {"steps", jsonList(route.steps, [](const RouteStep& step) {
                 return Json{{"key", step.key}, {"title", step.title},   {"clause", step.clause},
                             {"met", step.met}, {"detail", step.detail}, {"detail_id", step.reason.id()}};
             })}};
}

void putImpedance(Json& out, const SeasonResult& season, const FaultResult& fault) {
    const auto& figures = fault.withImpedance;
    out["impedance"] = figures ? std::abs(figures->impedance) : season.solution()->resistance();
    out["impedance_angle"] = figures ? degreesOf(figures->impedance) : 0.0;
    if (!figures)
        return;
    out["impedance_error_estimate"] = figures->error;
    out["inductive_share"] = figures->inductiveShare;
    out["at"] = toJson(figures->at);
    out["epr_at"] = toJson(figures->highestAt);
    out["places_tried"] = jsonList(figures->placesTried, [](Vec2 place) { return toJson(place); });
    if (figures->neutralAt)
        out["neutral_at"] = toJson(*figures->neutralAt);
    const Network& network = season.response->network;
    for (const Branch& branch : network.branches)
        if (network.origins[branch.origin].covering && branch.kind != MetalKind::Reinforcement &&
            branch.electrode < figures->coatingStresses.size())
            out["electrodes"][network.electrodes[branch.electrode]]["coating_stress"] =
                figures->coatingStresses[branch.electrode];
}

Json writeFault(const Study& study, const SeasonResult& season, const FaultResult& fault) {
    Json out{{"name", fault.name},
             {"verdict", keyOf(fault.verdict)},
             {"decrement_factor", fault.decrementFactor},
             {"fault_current", fault.faultCurrent()},
             {"split_factor", valueOrNull(overallSplitFactor(fault))},
             {"combined_impedance", std::abs(fault.combinedImpedance)},
             {"combined_impedance_angle", degreesOf(fault.combinedImpedance)},
             {"earth_current", fault.earthCurrent},
             {"grid_current", fault.gridCurrent},
             {"epr", fault.epr},
             {"touch", writeWorst(fault.touch)},
             {"step", writeWorst(fault.step)}};
    if (fault.touchOutside)
        out["touch_outside"] = writeWorst(*fault.touchOutside);
    out["probes"] = Json::object();
    for (std::size_t i = 0; i < fault.probePotentials.size(); ++i)
        out["probes"][study.design.probes[i].name]["potential"] = fault.probePotentials[i];
    for (std::size_t i = 0; i < fault.probeVoltages.size(); ++i) {
        const ProbeVoltages& probe = fault.probeVoltages[i];
        out["probes"][study.design.probes[i].name].update(
            {{"touch", probe.touch},
             {"touch_electrode", season.response->network.electrodes[probe.electrode]},
             {"touch_assessed", probe.withinReach},
             {"touch_limit", valueOrNull(probe.limits.touch)},
             {"step", valueOrNull(probe.step)},
             {"step_limit", valueOrNull(probe.limits.step)}});
    }
    for (std::size_t i = 0; i < fault.electrodePotentials.size(); ++i)
        out["electrodes"][study.response->network.electrodes[i]]["potential"] = fault.electrodePotentials[i];
    for (const auto& [item, worst] : equipmentFigures(study.design, {{&season, &fault}})) {
        const CheckKind kind = worst.check->id.kind;
        out["equipment"][item->name][kind == CheckKind::TouchDoor    ? "doors"
                                     : kind == CheckKind::StepOffMat ? "step_off_mat"
                                                                     : "touch"] = writeWorst(*worst.check);
    }
    putImpedance(out, season, fault);
    putNetworkResults(out, study.design.network, season, fault);
    out["contours"] = jsonList(fault.hotZones, writeZone);
    out["current_paths"] = jsonList(fault.currentPaths, [](const CurrentPath& path) {
        return Json{{"key", path.key},
                    {"title", path.title},
                    {"current", std::abs(path.current)},
                    {"angle", degreesOf(path.current)}};
    });
    if (fault.route)
        out["route"] = writeRoute(*fault.route);
    putIfSet(out, "hot_site", fault.hotSite);
    putIfSet(out, "earths_may_combine", fault.earthsMayCombine);
    if (fault.lowVoltageZone)
        out["lv_contour"] = writeZone(*fault.lowVoltageZone);
    putEstimates(out, fault.estimates);
    out["checks"] = jsonList(fault.checks, writeCheck);
    return out;
}

Json writeSeason(const Study& study, const SeasonResult& season) {
    return {{"name", season.season},
            {"verdict", keyOf(season.seasonVerdict())},
            {"layers", writeLayers(season.soil)},
            {"resistance", season.solution() != nullptr ? Json(season.solution()->resistance()) : Json()},
            {"faults", jsonList(season.faults,
                                [&](const FaultResult& fault) { return writeFault(study, season, fault); })}};
}

} // namespace

std::string writeResultJson(const Study& study) {
    const auto& solved = study.response->solved;
    const Network& network = study.response->network;
    Json out{
        {"format", "earthmat-result"},
        {"version", 1},
        {"title", study.design.title},
        {"fingerprint", fingerprintOf(study.asDrawn())},
        {"accuracy", levelOf(study.accuracy).name},
        {"verdict", keyOf(study.verdict)},
        {"missing", study.missing},
        {"missing_ids", idsOf(study.remarks.obstacles, study.missing.size())},
        {"conditions", study.conditions},
        {"condition_ids", idsOf(study.remarks.conditions, study.conditions.size())},
        {"warnings", study.warnings},
        {"warning_ids", idsOf(study.remarks.warnings, study.warnings.size())},
        {"metal_model", study.withImpedance ? "impedance" : "equipotential"},
        {"metal_model_reason", study.metalModel.text(wordingOf(study.design))},
        {"metal_model_id", study.metalModel.id()},
        {"resistance", solved ? Json(solved->solution.resistance()) : Json()},
        {"segments", solved ? segmentCountOf(study) : 0},
        {"error_estimate", solved ? Json(study.touchError) : Json()},
        {"step_error_estimate", solved ? Json(study.stepError) : Json()},
        {"resistance_error_estimate", solved ? Json(solved->resistanceError) : Json()},
        {"conductor_length", network.length(MetalKind::Conductor)},
        {"rod_length", network.length(MetalKind::Rod)},
        {"enclosed_area", study.response->ground.enclosed.size()},
        {"governing_fault", study.faults.empty() ? Json() : Json(study.governing)},
        {"faults",
         jsonList(study.faults, [&](const FaultResult& fault) { return writeFault(study, study, fault); })},
    };
    if (hasStages(study.asDrawn()))
        out["stage"] = nameIn(stageNames, study.design.stage).key;
    putIfAny(out, "loose_metal", study.response->loose, [&](const LoosePiece& piece) {
        return Json{{"electrode", network.electrodes[piece.electrode]}, {"at", toJson(piece.at)}};
    });
    putEstimates(out, study.estimates);
    if (const std::optional<LvSeparation> separation = lvSeparationOf(study))
        out["lv_separation"] = separation->distance;
    out["construction"] = jsonList(study.construction, writeFinding);
    putRecordResults(study, out);
    if (study.seasons.size() > 1) {
        out["season"] = study.season;
        out["seasons"] =
            jsonList(study.seasons, [&](const SeasonResult& season) { return writeSeason(study, season); });
    }
    return out.dump(2) + "\n";
}

} // namespace earthmat
