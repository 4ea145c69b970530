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

void validate(const Design& design) {
    checkSizes(design);
    checking::checkRanges(design, checking::Part::Whole);
    checking::checkSoilRules(design);
    checking::checkLayoutRules(design);
    checking::checkFaultRules(design);
    checking::checkCriteriaRules(design);
    checking::checkRecordRules(design);
    checkAlternatives(design.alternatives);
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
