#include "core/standards/en50522_limits.hpp"

#include "core/standards/interpolation.hpp"
#include "core/standards/uk_limits.hpp"

namespace earthmat::en50522 {

namespace {

using Column = std::array<double, 8>;

constexpr Column times{0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10};
constexpr double longFaultLimit = 80;

/// The tables are coarse and their curve is S-shaped, so a straight line between entries can lie above it.
/// The UK's finer table of body current gives the shape, and the lower of the two readings is taken.
double readAt(const Column& column, double duration) {
    const double straight = interpolatedLog(times, column, duration);
    return duration <= times[1]
               ? straight
               : std::min(straight, interpolatedLog(times, column, duration, uk::bodyCurrent));
}

} // namespace

double bareTouchLimit(double duration) {
    return duration > times.back() ? longFaultLimit : readAt({716, 654, 537, 220, 117, 96, 86, 85}, duration);
}

double bodyCurrent(double duration) {
    return readAt({900, 750, 600, 200, 80, 60, 51, 50}, duration) / 1000;
}

double bodyImpedance(double touchVoltage) {
    constexpr std::array<double, 13> volts{25, 50, 75, 100, 125, 150, 175, 200, 225, 400, 500, 700, 1000};
    constexpr std::array<double, 13> ohms{3250, 2500, 2000, 1725, 1550, 1400, 1325,
                                          1275, 1225, 950,  850,  775,  775};
    return interpolated(volts, ohms, touchVoltage);
}

Message whereCredited(const Design& design) {
    if (design.criteria.value().footwear)
        return design.surface && !design.fences.empty()
                   ? phrase("The surface layer counts only inside the fence, or where a zone has one.")
                   : Message();
    if (design.criteria.value().additionalResistance.value_or(0) == 0)
        return phrase(
            "No additional resistance is claimed for the site, so its limits are those for bare feet.");
    const bool fenced = !design.fences.empty();
    return sentences({design.surface && fenced ? phrase("The additional resistance R counts only on the part "
                                                        "of the surface layer that is inside the fence.")
                      : design.surface
                          ? phrase("The additional resistance R counts only on the surface layer.")
                      : fenced ? phrase("The additional resistance R counts only inside the fence.")
                               : phrase("The additional resistance R counts everywhere."),
                      design.zones.empty()
                          ? Message()
                          : phrase("In a public zone, only that zone's own additional resistance counts.")});
}

double touchLimit(double duration, double additional, CreditMethod method) {
    const double bare = bareTouchLimit(duration);
    return bare +
           additional * (method == CreditMethod::AnnexA ? bodyCurrent(duration) : bare / bodyImpedance(bare));
}

double of2022::bareTouchLimit(double duration) {
    // Nothing is known of what this edition gives beyond its table, so the lower figure of 2010 stands.
    return duration > times.back() ? longFaultLimit : readAt({725, 655, 525, 225, 115, 95, 85, 85}, duration);
}

double of2022::bodyCurrent(double duration) {
    return readAt({900, 800, 600, 200, 80, 60, 51, 50}, duration) / 1000;
}

double of2022::touchLimit(double duration, double additional) {
    return of2022::bareTouchLimit(duration) + of2022::bodyCurrent(duration) * additional;
}

double of2022::stepLimit(double duration) {
    constexpr double footToFoot = 775;
    constexpr double heartFactor = 0.04;
    return footToFoot * of2022::bodyCurrent(duration) / heartFactor;
}

} // namespace earthmat::en50522
