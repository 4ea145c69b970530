#include "core/standards/rules.hpp"

#include "core/standards/suitability.hpp"

namespace earthmat {

namespace {

template <std::size_t... Index>
auto allRules(std::index_sequence<Index...>) {
    return std::array{&rulesFor<standardNames[Index].value>()...};
}

} // namespace

const Rules& rulesOf(Standard standard) {
    static const auto rules = allRules(std::make_index_sequence<standardNames.size()>());
    return *rules.at(static_cast<std::size_t>(standard));
}

const Rules& rulesOf(const Design& design) {
    return rulesOf(design.criteria ? design.criteria->standard : Criteria{}.standard);
}

double touchReachOf(const Criteria& criteria) {
    return criteria.reach.value_or(rulesOf(criteria).usualReach());
}

double creditOf(const Criteria& criteria) {
    return rulesOf(criteria).creditsResistance() && !criteria.footwear
               ? criteria.additionalResistance.value_or(0)
               : 0;
}

const FootwearWorn* footwearOf(const Design& design) {
    return design.criteria && design.criteria->footwear && rulesOf(design).creditsResistance()
               ? &*design.criteria->footwear
               : nullptr;
}

Check newCheck(const Design& design, CheckId id, Message name) {
    const Ruling ruling = rulesOf(design).ruling(id.kind);
    const std::string_view unit = factsOf(id.kind).unit;
    return {.clause = std::string(design.criteria ? ruling.clause : ""),
            .unit = std::string(unit),
            .decides = ruling.role == CheckRole::Decides,
            .id = std::move(id),
            .name = std::move(name),
            .borrowed = ruling.role == CheckRole::Borrowed};
}

bool isShown(const Check& check, const Design& design) {
    return !check.borrowed || design.report.otherStandards;
}

bool isShown(const Estimate& estimate, const Design& design) {
    return suitsElectrode(estimate) &&
           (!design.criteria || design.report.otherStandards || rulesOf(design).owns(estimate.source));
}

} // namespace earthmat
