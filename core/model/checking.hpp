#pragma once

#include "core/base/input_error.hpp"
#include "core/model/design.hpp"
#include "core/model/ranges.hpp"

#include <fmt/core.h>

// What the parts of validation share.

namespace earthmat::checking {

inline void require(const Range& range, std::optional<double> value, const std::string& place,
                    const char* key) {
    if (!value)
        return;
    if (const auto objection = range.objection(*value))
        throw InputError(place + key, *objection);
}

template <class List, class Check>
void checkEach(const List& list, const std::string& place, Check check) {
    for (std::size_t i = 0; i < list.size(); ++i)
        check(list[i], fmt::format("{}[{}]", place, i));
}

// The rules that relate one value to another. Each takes the values to be within their ranges.

/// The layers, the seasons and the survey.
void checkSoilRules(const Design& design);
/// The hazards and the tests.
void checkRecordRules(const Design& design);
void checkFaultRules(const Design& design);
void checkCriteriaRules(const Design& design);
/// The sites and lines, the faults that run through them, and the design's own library.
void checkNetworkRules(const Design& design);
/// `place` goes before the name of each of its lists.
void checkLineLibrary(const LineLibrary& library, const std::string& place);
/// The drawn objects, the catalogue and the colours.
void checkLayoutRules(const Design& design);

// Kept for programs that were written against version 1. Each checks a part's ranges and then its rules.

void checkSoil(const Design& design);
void checkRecords(const Design& design);
void checkFaults(const Design& design);
void checkLayout(const Design& design);

} // namespace earthmat::checking
