#include "core/model/validation.hpp"

#include "core/model/checking.hpp"
#include "core/model/range_checks.hpp"
#include "core/model/sizes.hpp"

namespace earthmat {

namespace {

using checking::checkEach;

// Each was valid as a design when it was kept or read, and cannot change.
void checkAlternatives(const std::vector<Alternative>& alternatives) {
    std::set<std::string> names;
    checkEach(alternatives, "alternatives", [&](const Alternative& alternative, const std::string& place) {
        if (alternative.name.empty() || !names.insert(alternative.name).second)
            throw InputError(place + ".name", say("each alternative needs a name of its own"));
    });
}

} // namespace

void checkSweep(const Sweep& sweep, const std::string& place) {
    for (const auto& [key, value] : {std::pair("from", sweep.from), std::pair("to", sweep.to)})
        if (const std::optional<std::string> objection = factsOf(sweep.input).range.objection(value))
            throw InputError(place.empty() ? key : place + "." + key, *objection);
    if (sweep.to <= sweep.from)
        throw InputError(place, say("a sweep must end at a higher value than it starts from"));
}

void validate(const Design& design) {
    checkSizes(design);
    checking::checkRanges(design, checking::Part::Whole);
    checking::checkSoilRules(design);
    checking::checkLayoutRules(design);
    checking::checkFaultRules(design);
    checking::checkCriteriaRules(design);
    checking::checkRecordRules(design);
    checkAlternatives(design.alternatives);
    checkEach(design.sweeps, "sweeps", checkSweep);
}

bool isValid(const Design& design) {
    try {
        validate(design);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

void checking::checkSoil(const Design& design) {
    checkRanges(design, Part::Soil);
    checkSoilRules(design);
}

void checking::checkRecords(const Design& design) {
    checkRanges(design, Part::Records);
    checkRecordRules(design);
}

void checking::checkFaults(const Design& design) {
    checkRanges(design, Part::Faults);
    checkFaultRules(design);
}

void checking::checkLayout(const Design& design) {
    checkRanges(design, Part::Layout);
    checkLayoutRules(design);
}

} // namespace earthmat
