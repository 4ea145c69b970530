
#include "core/model/checking.hpp"
#include "core/model/size_limit.hpp"

namespace earthmat::checking {

namespace {

void checkLayers(const Soil& soil, const std::string& list) {
    checkEach(soil.layers, list, [&](const SoilLayer& layer, const std::string& place) {
        const bool bottom = &layer == &soil.layers.back();
        if (bottom && layer.thickness)
            throw InputError(
                place + ".thickness",
                say("the bottom layer is infinitely deep; remove its thickness, or add a layer below it"));
        if (!bottom && !layer.thickness)
            throw InputError(place, say("\"{}\" is missing; only the bottom layer has none", "thickness"));
    });
}

void checkSeasons(const std::vector<Season>& seasons) {
    std::set<std::string> names{std::string(baseSeason)};
    checkEach(seasons, "soil.seasons", [&](const Season& season, const std::string& place) {
        if (season.name.empty() || !names.insert(season.name).second)
            throw InputError(place + ".name", say("each season needs a name of its own"));
    });
}

void checkReading(const SoilReading& reading, ProbeArray array, const std::string& place) {
    if (reading.halfMn.has_value() != (array == ProbeArray::Schlumberger))
        throw InputError(
            place,
            say("every Schlumberger reading needs \"{}\", and a Wenner reading must not have it", "half_mn"));
    if (reading.halfMn > 0.99 * reading.spacing)
        throw InputError(place, say("MN/2 must be less than AB/2"));
    if ((reading.voltage || reading.current ? 1 : 0) + (reading.resistance ? 1 : 0) +
            (reading.resistivity ? 1 : 0) >
        1)
        throw InputError(
            place,
            say("give a resistivity, a resistance, or a voltage and a current, but only one of those"));
}

void checkSurvey(const Survey& survey) {
    std::size_t count = 0;
    checkEach(survey.traverses, "survey.traverses", [&](const Traverse& traverse, const std::string& place) {
        count += traverse.readings.size();
        if (!traverse.date.empty() && !yearOf(traverse.date))
            throw InputError(place + ".date", say("it must be a date written as 2026-03-14"));
        checkEach(traverse.readings, place + ".readings",
                  [&](const SoilReading& reading, const std::string& at) {
                      checkReading(reading, traverse.array, at);
                  });
    });
    SizeLimit{ranges::mostReadings, marked("readings")}.check(count, "survey");
    checkLayers(survey.model, "survey.model");
    const std::size_t layers = survey.model.layers.size();
    if (std::ranges::any_of(survey.locks.resistivities, [&](std::size_t layer) { return layer >= layers; }) ||
        std::ranges::any_of(survey.locks.depths, [&](std::size_t layer) { return layer + 1 >= layers; }))
        throw InputError("survey.model", say("a value is locked in a layer that the model does not have"));
}

} // namespace

void checkSoilRules(const Design& design) {
    checkLayers(design.soil, "soil.layers");
    checkSeasons(design.seasons);
    checkSurvey(design.survey);
}

} // namespace earthmat::checking
