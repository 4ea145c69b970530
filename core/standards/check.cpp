#include "core/standards/check.hpp"

#include "core/base/text.hpp"

namespace earthmat {

namespace {

/// No earthing system rises so far, so the exact figure would only distract.
constexpr double highestLimitShown = 25000;

std::string_view groundSuffix(const CheckId& id) {
    if (id.ground.empty())
        return {};
    if (id.standsOn(GroundKind::Zone))
        return id.ground.size() == 1 ? "_zone" : "_zone_edge";
    if (id.standsOn(GroundKind::Compound))
        return id.ground.size() == 1 ? "_compound" : "_compound_edge";
    return id.ground.size() > 1 ? "_edge" : id.standsOn(GroundKind::Bare) ? "_bare" : "_surfaced";
}

} // namespace

void putIntoWords(Check& check) {
    if (!check.name.empty()) {
        const CheckKindFacts& facts = factsOf(check.id.kind);
        check.key =
            std::string(facts.resultKey.empty() ? facts.key : facts.resultKey).append(groundSuffix(check.id));
        check.title = say(check.name);
    }
    if (!check.notes.empty())
        check.note = say(sentences(check.notes));
}

std::string_view keyOf(Verdict verdict) {
    return verdict == Verdict::Pass ? "pass" : verdict == Verdict::Fail ? "fail" : "incomplete";
}

std::string_view headlineOf(Verdict verdict) {
    return verdict == Verdict::Pass   ? marked("PASS")
           : verdict == Verdict::Fail ? marked("FAIL")
                                      : marked("INCOMPLETE");
}

std::string_view outcomeText(const Check& check) {
    if (check.outcome() == Outcome::NotChecked)
        return check.value ? marked("no limit") : marked("not checked");
    if (check.outcome() == Outcome::Pass)
        return check.decides ? marked("pass") : marked("within limit");
    return check.decides ? marked("fail") : marked("over limit");
}

std::string errorText(const Check& check) {
    return check.value && check.error > 0 ? "± " + errorText(check.error) : "";
}

Message figuresOf(const Check& check) {
    if (!check.value)
        return {};
    const Quantity value = quantityIn(*check.value, check.unit);
    if (!check.limit)
        return verbatim(value);
    const Quantity limit = quantityIn(*check.limit, check.unit);
    const auto compared = [](const Argument& left, const char* sign, const Argument& right) {
        return joined({verbatim(left), verbatim(right)}, sign);
    };

    if (check.outcome() == Outcome::Pass)
        return value.measurand == Measurand::Voltage && limit.value > highestLimitShown &&
                       value.value < highestLimitShown / 2
                   ? phrase("{} (limit {})", value, limitOf(limit.value))
                   : compared(value, check.limitIsLeast ? " ≥ " : " ≤ ", limit);
    // Where the error decides it, or rounding would hide the excess, the bare figures would look like a pass.
    if (!check.limitIsLeast && value.value <= limit.value)
        return compared(compared(value, " + ", errorText(check.error)), " > ", limit);
    const double apart = std::abs(value.value / limit.value - 1);
    const int figures = apart > 0.01 ? 3 : apart > 0.001 ? 4 : 6;
    return compared(value.toFigures(figures), check.limitIsLeast ? " < " : " > ", limit.toFigures(figures));
}

std::string figuresText(const Check& check) {
    return say(figuresOf(check));
}

Message limitOf(double volts) {
    return volts > highestLimitShown ? phrase("over {}", asVoltage(highestLimitShown).toFigures(2))
                                     : verbatim(asVoltage(volts));
}

} // namespace earthmat
