#include "core/standards/own_limits.hpp"

#include "core/standards/interpolation.hpp"

namespace earthmat {

bool holdsFor(const LimitTable& table, const Standing& standing) {
    const LimitedPeople people = standing.isPublic ? LimitedPeople::Public : LimitedPeople::Staff;
    const LimitedGround ground =
        standing.onSurfaceLayer ? LimitedGround::SurfaceLayer : LimitedGround::Unsurfaced;
    return (!table.dependsOnPeople() || table.people == LimitedPeople::Everyone || table.people == people) &&
           (!table.dependsOnGround() || table.ground == LimitedGround::Any || table.ground == ground);
}

double limitIn(const LimitTable& table, double duration) {
    // The sum of a fault's shots may pass a row's time by a rounding.
    const auto longer = std::ranges::lower_bound(table.rows, duration * (1 - 1e-9), {}, &LimitRow::duration);
    if (longer == table.rows.end())
        return table.rows.back().voltage;
    if (longer == table.rows.begin() || table.between == BetweenRows::NextLonger)
        return longer->voltage;
    return interpolatedLog(std::array{longer[-1].duration, longer->duration},
                           std::array{longer[-1].voltage, longer->voltage}, duration);
}

const LimitTable* tableFor(const Criteria& criteria, LimitedVoltage voltage, const Standing& standing,
                           double duration) {
    const LimitTable* lowest = nullptr;
    for (const LimitTable& table : criteria.limitTables)
        if (table.voltage == voltage && !table.rows.empty() && holdsFor(table, standing) &&
            (lowest == nullptr || limitIn(table, duration) < limitIn(*lowest, duration)))
            lowest = &table;
    return lowest;
}

Message tableWorking(const LimitTable& table, double duration) {
    return phrase("{}, from the table “{}”", asVoltage(limitIn(table, duration)), table.name);
}

Message scopeOf(const LimitTable& table) {
    return joined({titleIn(limitedVoltageNames, table.voltage),
                   !table.dependsOnPeople() || table.people == LimitedPeople::Everyone ? Message()
                   : table.people == LimitedPeople::Staff                              ? phrase("for staff")
                                                          : phrase("for the public"),
                   !table.dependsOnGround() || table.ground == LimitedGround::Any ? Message()
                   : table.ground == LimitedGround::SurfaceLayer ? phrase("on a surface layer")
                                                                 : phrase("on soil or concrete")},
                  ", ");
}

} // namespace earthmat
