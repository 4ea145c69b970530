#include "core/records/touch_readings.hpp"

#include "core/assessment/standing.hpp"
#include "core/records/earth_wires.hpp"
#include "core/records/field_tests.hpp"
#include "core/results/surface_map.hpp"
#include "core/standards/injection.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

// The ground is already in the reading, so the limit is that of the body alone. Shoes are not in it. Where
// the design counts on them, the limit is what the resistor would show at the highest prospective voltage
// that they allow on the ground as measured.
double limitAcrossResistor(const Design& design, Patch patch, double duration,
                           std::optional<double> footResistance) {
    // A company's own tables are of prospective voltages.
    Criteria standard = design.criteria.value();
    standard.limitTables.clear();
    const Standing standing = standingOn(design, patch);
    Standing bare{.bodyKg = standing.bodyKg};
    const double limit = touchLimit(standard, bare, duration);
    const double shoes =
        standing.shoes.value_or(std::min(standing.additionalResistance, rulesOf(design).shoeResistance()));
    if (shoes == 0 || !footResistance)
        return limit;
    bare.additionalResistance = shoes + *footResistance;
    return std::max(limit,
                    touchLimit(standard, bare, duration) * bodyResistor / (bodyResistor + *footResistance));
}

double shareOfLimits(const MeasuredTouch& touch) {
    return std::max(touch.measured / touch.limit.value_or(1e9),
                    touch.acrossBody.value_or(0) / touch.bodyLimit.value_or(1e9));
}

/// `open` and `loaded` are in volts for each ampere.
MeasuredTouch scaledTouch(const Study& modelled, const std::vector<double>& currents,
                          const TouchReading& touch, double open, std::optional<double> loaded) {
    // Below this share of its limit, a touch voltage is too small for a difference to matter.
    constexpr double trifling = 0.1;
    const Vec2 at = touch.at.value();
    const Patch patch = modelled.response->ground.cover.patchAt(at);
    std::optional<MeasuredTouch> worst;
    for (std::size_t i = 0; i < modelled.faults.size(); ++i) {
        const FaultResult& fault = modelled.faults[i];
        // Metal was in reach there, whether or not the design assesses the place.
        MeasuredTouch here{touch.name, std::max(open, loaded.value_or(0)) * currents[i],
                           readSurface(modelled, fault, at).touch,
                           fault.limitsOn(Footing::bothOn(patch)).touch};
        if (loaded) {
            here.acrossBody = *loaded * currents[i];
            here.footResistance = footResistanceOf(open, *loaded);
            if (here.limit)
                here.bodyLimit = limitAcrossResistor(
                    modelled.design, patch, modelled.design.faults[i].shockTime(), here.footResistance);
        }
        if (!worst || shareOfLimits(here) > shareOfLimits(*worst))
            worst = here;
    }
    MeasuredTouch scaled = worst.value();
    scaled.agrees = std::abs(scaled.measured - scaled.designed) <=
                    std::max(designAgreement * scaled.designed, trifling * scaled.limit.value_or(0));
    return scaled;
}

} // namespace

void readTouches(const Study& study, const EarthTest& test, double gridOhms, TestResult& result) {
    const Injection& injection = test.injection;
    if (injection.touches.empty())
        return;
    const Study modelled = inSeason(study, 0);
    std::vector<double> currents(study.faults.size());
    for (std::size_t i = 0; i < currents.size(); ++i)
        currents[i] = scalingCurrent(study, test, i, gridOhms);
    for (const TouchReading& touch : injection.touches) {
        if (const auto open = voltsPerAmpere(injection, touch.volts); open && touch.at)
            result.touches.push_back(
                scaledTouch(modelled, currents, touch, *open, voltsPerAmpere(injection, touch.loaded)));
        if (faultInReading(injection, touch))
            result.unfinished.push_back(touch.name);
    }
}

std::optional<Message> faultInReading(const Injection& test, const TouchReading& touch) {
    const bool openBegun = touch.volts.first || touch.volts.second;
    const bool loadedBegun =
        touch.loaded.first || (touch.loaded.second && test.correction != NoiseCorrection::None);
    if (!openBegun && !loadedBegun)
        return std::nullopt;
    if (!openBegun)
        return phrase("The touch voltage at “{}” was read only across 1 kΩ, which reads low on dry ground. "
                      "Enter the open-circuit reading too.",
                      touch.name);
    const std::optional<double> open = correctedVoltage(touch.volts, test.correction);
    const std::optional<double> loaded = correctedVoltage(touch.loaded, test.correction);
    if (!touch.at || !open || (loadedBegun && !loaded))
        return unfinishedReading(touch.name);
    if (open == 0 || loaded == 0)
        return phrase("The touch voltage at “{}” reads zero, as it would with a broken lead. Read it again "
                      "on a lower range.",
                      touch.name);
    if (loaded > (1 + testAgreement) * *open)
        return phrase(
            "The touch voltage at “{}” is higher across 1 kΩ than with an open circuit, which cannot "
            "be. Check both readings.",
            touch.name);
    return std::nullopt;
}

} // namespace earthmat
