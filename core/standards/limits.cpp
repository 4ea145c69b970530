#include "core/standards/limits.hpp"

#include "core/standards/own_limits.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

/// Null where the standard's limit holds. Wherever the public may be, so may staff, so a table for staff can
/// lower the public's limit but never raise it.
const LimitTable* governingTable(const Criteria& criteria, LimitedVoltage voltage, const Standing& standing,
                                 double duration, std::optional<double> standard) {
    const LimitTable* own = tableFor(criteria, voltage, standing, duration);
    Standing asStaff = standing;
    asStaff.isPublic = false;
    const LimitTable* ofStaff = tableFor(criteria, voltage, asStaff, duration);
    const std::optional<double> limit = own != nullptr ? limitIn(*own, duration) : standard;
    return ofStaff != nullptr && (!limit || limitIn(*ofStaff, duration) < *limit) ? ofStaff : own;
}

const LimitTable* touchTable(const Criteria& criteria, const Standing& standing, double duration) {
    return criteria.limitTables.empty()
               ? nullptr
               : governingTable(criteria, LimitedVoltage::Touch, standing, duration,
                                rulesOf(criteria).touchLimit(criteria, standing, duration));
}

/// The standard's limit holds for a step with only one foot under a table, unless the table's is lower.
const LimitTable* stepTable(const Criteria& criteria, const Standing& one, const Standing& other,
                            double duration) {
    if (criteria.limitTables.empty())
        return nullptr;
    const std::optional<double> standard = rulesOf(criteria).stepLimit(one, other, duration);
    const LimitTable* first = governingTable(criteria, LimitedVoltage::Step, one, duration, standard);
    const LimitTable* second = governingTable(criteria, LimitedVoltage::Step, other, duration, standard);
    if (first != nullptr && second != nullptr)
        return limitIn(*first, duration) < limitIn(*second, duration) ? first : second;
    const LimitTable* only = first != nullptr ? first : second;
    return only != nullptr && (!standard || limitIn(*only, duration) < *standard) ? only : nullptr;
}

double standardHandToHand(const Criteria& criteria, int bodyKg, double duration) {
    const Rules& rules = rulesOf(criteria);
    return criteria.handsByTouchLimit ? rules.touchLimit(criteria, {.bodyKg = bodyKg}, duration)
                                      : rules.handToHandLimit(bodyKg, duration);
}

const LimitTable* handToHandTable(const Criteria& criteria, const Standing& standing, double duration) {
    return governingTable(criteria, LimitedVoltage::HandToHand, standing, duration,
                          standardHandToHand(criteria, standing.bodyKg, duration));
}

} // namespace

double touchLimit(const Criteria& criteria, const Standing& standing, double duration) {
    const LimitTable* table = touchTable(criteria, standing, duration);
    return table != nullptr ? limitIn(*table, duration)
                            : rulesOf(criteria).touchLimit(criteria, standing, duration);
}

std::optional<double> stepLimit(const Criteria& criteria, const Standing& one, const Standing& other,
                                double duration) {
    const LimitTable* table = stepTable(criteria, one, other, duration);
    return table != nullptr ? limitIn(*table, duration) : rulesOf(criteria).stepLimit(one, other, duration);
}

double handToHandLimit(const Criteria& criteria, const Standing& standing, double duration) {
    const LimitTable* table = handToHandTable(criteria, standing, duration);
    return table != nullptr ? limitIn(*table, duration)
                            : standardHandToHand(criteria, standing.bodyKg, duration);
}

Message bodyWeight(int kilograms) {
    return verbatim(Quantity{static_cast<double>(kilograms), Measurand::BodyWeight}.asGiven());
}

std::string_view touchClause(const Criteria& criteria, const Standing& standing) {
    return rulesOf(criteria).touchClause(criteria, standing);
}

std::string_view stepClause(const Criteria& criteria) {
    return rulesOf(criteria).ruling(CheckKind::Step).clause;
}

std::string_view touchClause(const Criteria& criteria, const Standing& standing, double duration) {
    const LimitTable* table = touchTable(criteria, standing, duration);
    return table != nullptr ? table->name : touchClause(criteria, standing);
}

std::string_view stepClause(const Criteria& criteria, const Standing& one, const Standing& other,
                            double duration) {
    const LimitTable* table = stepTable(criteria, one, other, duration);
    return table != nullptr ? table->name : stepClause(criteria);
}

std::string_view handToHandClause(const Criteria& criteria, const Standing& standing, double duration) {
    if (const LimitTable* table = handToHandTable(criteria, standing, duration))
        return table->name;
    return criteria.handsByTouchLimit ? touchClause(criteria, {}) : rulesOf(criteria).handToHandClause();
}

Message touchExplained(const Criteria& criteria, const Standing& standing, double duration) {
    const LimitTable* table = touchTable(criteria, standing, duration);
    return table != nullptr ? tableWorking(*table, duration)
                            : rulesOf(criteria).touchWorking(criteria, standing, duration);
}

Message stepExplained(const Criteria& criteria, const Standing& standing, double duration) {
    const LimitTable* table = stepTable(criteria, standing, standing, duration);
    return table != nullptr ? tableWorking(*table, duration)
                            : rulesOf(criteria).stepWorking(standing, duration);
}

std::string touchWorking(const Criteria& criteria, const Standing& standing, double duration) {
    return say(touchExplained(criteria, standing, duration));
}

std::string stepWorking(const Criteria& criteria, const Standing& standing, double duration) {
    return say(stepExplained(criteria, standing, duration));
}

std::optional<Message> durationRemark(Standard standard, double duration) {
    const DurationSpan span = rulesOf(standard).shockDurations();
    if (!span.binding || (duration >= span.shortest && duration <= span.longest))
        return std::nullopt;
    return message("shock_duration_out_of_range",
                   "A shock of {} is outside the range of {} to {} for which the limits of {} hold.",
                   asDuration(duration), span.shortest, asDuration(span.longest).alone(),
                   nameOf(standard).title);
}

std::optional<std::string> durationWarning(Standard standard, double duration) {
    const std::optional<Message> remark = durationRemark(standard, duration);
    return remark ? std::optional(remark->text()) : std::nullopt;
}

} // namespace earthmat
