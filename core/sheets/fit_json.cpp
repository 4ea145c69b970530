#include "core/sheets/fit_json.hpp"

#include "core/io/soil_json.hpp"
#include "core/soil/sounding.hpp"

namespace earthmat {

std::string writeFitJson(const Survey& survey, const Appraisal& appraisal, const SheetReadings& sheet) {
    const auto writeRange = [](const std::optional<Interval>& range) {
        return !range ? Json()
                      : Json::array({range->openBelow ? Json() : Json(range->low),
                                     range->openAbove ? Json() : Json(range->high)});
    };
    const std::vector<Observation> observations = observationsOf(survey.traverses, true);
    const std::vector<double> model = SoundingCurve(spreadsOf(observations))(survey.model);
    const auto writePoint = [&](const Observation& one) {
        return Json{{"traverse", survey.traverses[one.traverse].name},
                    {"half_ab", one.spread.halfAb},
                    {"half_mn", one.spread.halfMn},
                    {"resistivity", one.resistivity},
                    {"model", model[&one - observations.data()]},
                    {"excluded", one.excluded},
                    {"set_aside", appraisal.slips.contains({one.traverse, one.reading})},
                    {"outlier", appraisal.outliers.contains({one.traverse, one.reading})}};
    };
    std::vector<std::string> warnings = appraisal.warnings;
    for (const QString& note : sheet.notes)
        warnings.push_back(note.toStdString());
    std::vector<std::string_view> warningIds(appraisal.warningMessages.size());
    std::ranges::transform(appraisal.warningMessages, warningIds.begin(), &Message::id);
    warningIds.insert(warningIds.end(), sheet.noteIds.begin(), sheet.noteIds.end());
    const Json out{{"format", "earthmat-fit"},
                   {"version", 1},
                   {"layers", writeLayers(survey.model)},
                   {"readings", appraisal.readings},
                   {"rms_error", appraisal.rmsError},
                   {"resistivity_ranges", jsonList(appraisal.resistivities, writeRange)},
                   {"depth_ranges", jsonList(appraisal.depths, writeRange)},
                   {"warnings", warnings},
                   {"warning_ids", warningIds},
                   {"left_out", jsonList(sheet.leftOut,
                                         [](const LeftOut& row) {
                                             return Json{{"place", row.place.toStdString()},
                                                         {"reason", row.reason.toStdString()},
                                                         {"reason_id", row.id}};
                                         })},
                   {"points", jsonList(observations, writePoint)}};
    return out.dump(2) + "\n";
}

} // namespace earthmat
