#pragma once

// The hazards, the commissioning measurements, and the waivers and the checklist of construction.

#include "core/model/design.hpp"
#include "core/model/fields/shapes.hpp"

namespace earthmat::fields {

constexpr auto fieldsOf(Of<LineStatistics>) {
    return std::tuple{
        field("faults", &LineStatistics::faultsEachYear, ranges::amount).required(),
        field("relevant_share", &LineStatistics::relevantShare, ranges::share).alwaysWritten(),
        field("towers", &LineStatistics::towers, ranges::towers).required(),
        field("towers_affected", &LineStatistics::towersAffected, ranges::towers).required(),
        field("coincidence", &LineStatistics::coincidence, ranges::share).alwaysWritten(),
    };
}

constexpr auto fieldsOf(Of<DailyExposure>) {
    return std::tuple{
        field("minutes", &DailyExposure::minutes, ranges::minutesADay).required(),
        field("days", &DailyExposure::days, ranges::daysAYear).required(),
        field("in_circuit", &DailyExposure::inCircuit, ranges::share).alwaysWritten(),
    };
}

constexpr auto fieldsOf(Of<GroundId>) {
    return std::tuple{
        field("kind", &GroundId::kind, oneOf(groundKindNames)).required(),
        field("zone", &GroundId::zone, Id{}),
    };
}

constexpr auto fieldsOf(Of<CheckId>) {
    return std::tuple{
        field("kind", &CheckId::kind, oneOf(checkKinds)).required(),
        field("objects", &CheckId::objects, Id{}),
        field("electrodes", &CheckId::electrodes),
        field("ground", &CheckId::ground).atMost(2),
    };
}

/// It comes after "check", whose title it takes.
inline constexpr Property<Risk, std::optional<CheckId>> followedCheck{
    [](const Risk& risk) {
        const CheckId* id = risk.followedCheck();
        return id != nullptr ? std::optional(*id) : std::nullopt;
    },
    [](Risk& risk, const std::optional<CheckId>& id) {
        if (id)
            risk.follow(*id, risk.check);
    }};

constexpr auto fieldsOf(Of<Risk>) {
    return std::tuple{
        field("name", &Risk::name).alwaysWritten(),
        either(field("fault_rate", &Risk::faultRate, ranges::faultRate).required(),
               field("line_statistics", &Risk::line)),
        field("fibrillation", &Risk::fibrillation, ranges::share).alwaysWritten(),
        either(field("exposure", &Risk::exposure, ranges::exposure).required(),
               field("daily_exposure", &Risk::daily)),
        field("people", &Risk::people, ranges::amount),
        field("years", &Risk::years, ranges::amount),
        field("value_of_life", &Risk::valueOfLife, ranges::amount),
        field("person", &Risk::person),
        field("check", &Risk::check),
        field("follows", followedCheck).needs("check"),
        field("at", &Risk::at, planPlace),
        field("voltage", &Risk::voltage, ranges::voltage),
        field("duration", &Risk::duration, ranges::duration),
        field("path", &Risk::path, oneOf(shockPathNames)),
        field("footwear", &Risk::footwear, ranges::additionalResistance),
        field("body_resistance", &Risk::bodyResistance, ranges::bodyResistance),
        field("remedy_cost", &Risk::remedyCost, ranges::amount),
        field("accepted_because", &Risk::acceptance),
        field("accepted_by", &Risk::acceptedBy),
        field("accepted_on", &Risk::acceptedOn),
    };
}

constexpr auto fieldsOf(Of<LeadRoute>) {
    return std::tuple{
        field("start", &LeadRoute::start, planPlace).required(),
        field("direction", &LeadRoute::direction, ranges::angle).required(),
    };
}

using StarDeltaReadings = decltype(EarthTest::pairs);

constexpr auto fieldsOf(Of<StarDeltaReadings>) {
    return std::tuple{
        field(starDeltaPairs[0], element<StarDeltaReadings, 0>, ranges::impedance),
        field(starDeltaPairs[1], element<StarDeltaReadings, 1>, ranges::impedance),
        field(starDeltaPairs[2], element<StarDeltaReadings, 2>, ranges::impedance),
        field(starDeltaPairs[3], element<StarDeltaReadings, 3>, ranges::impedance),
        field(starDeltaPairs[4], element<StarDeltaReadings, 4>, ranges::impedance),
        field(starDeltaPairs[5], element<StarDeltaReadings, 5>, ranges::impedance),
    };
}

constexpr auto fieldsOf(Of<LoopReading>) {
    return std::tuple{
        field("name", &LoopReading::name).alwaysWritten(),
        field("resistance", &LoopReading::resistance, ranges::impedance),
    };
}

constexpr auto fieldsOf(Of<VoltageReading>) {
    return std::tuple{
        field("voltage", &VoltageReading::first, ranges::testVoltage),
        field("second_voltage", &VoltageReading::second, ranges::testVoltage),
        field("disturbance", &VoltageReading::disturbance, ranges::testVoltage),
    };
}

constexpr auto fieldsOf(Of<TouchReading>) {
    return std::tuple{
        field("name", &TouchReading::name).alwaysWritten(),
        field("at", &TouchReading::at, planPlace),
        inlined(&TouchReading::volts),
        field("across_1_kohm", &TouchReading::loaded),
    };
}

constexpr auto fieldsOf(Of<Injection>) {
    return std::tuple{
        field("current", &Injection::current, ranges::current).required(),
        field("reduction_factor", &Injection::reductionFactor, ranges::splitFactor).alwaysWritten(),
        field("correction", &Injection::correction, oneOf(noiseCorrectionNames)).alwaysWritten(),
        field("rise", &Injection::rise).alwaysWritten(),
        field("touches", &Injection::touches),
    };
}

constexpr auto fieldsOf(Of<EarthTest>) {
    constexpr auto method = field("method", &EarthTest::method, oneOf(testMethodNames)).required();
    constexpr auto reading =
        row(marked("[distance, ohm]"), cell(&EarthTestReading::distance, ranges::probeDistance),
            cell(&EarthTestReading::resistance, ranges::testResistance))
            .asOneValue();
    return std::tuple{
        method,
        field("name", &EarthTest::name),
        field("date", &EarthTest::date),
        field("instrument", &EarthTest::instrument),
        field("weather", &EarthTest::weather),
        field("wires_connected", &EarthTest::wiresConnected),
        field("result_from", &EarthTest::resultFrom),
        when(method, TestMethod::FallOfPotential,
             field("current_probe", &EarthTest::currentProbe, ranges::leadLength).required(),
             field("readings", &EarthTest::readings, reading).alwaysWritten(),
             field("route", &EarthTest::route),
             field("lead_angle", &EarthTest::leadAngle, ranges::leadAngle)),
        when(method, TestMethod::StarDelta, inlined(&EarthTest::pairs)),
        when(method, TestMethod::ClampOn, field("whole_system", &EarthTest::wholeSystem).alwaysWritten(),
             field("loops", &EarthTest::loops).alwaysWritten()),
        when(method, TestMethod::Injection, inlined(&EarthTest::injection)),
    };
}

constexpr auto fieldsOf(Of<Waiver>) {
    return std::tuple{
        field("rule", &Waiver::rule, oneOf(constructionRuleNames)).required(),
        field("reason", &Waiver::reason).required(),
    };
}

constexpr auto fieldsOf(Of<ChecklistEntry>) {
    return std::tuple{
        field("item", &ChecklistEntry::item, oneOf(checklistItemNames)).required(),
        field("state", &ChecklistEntry::state, oneOf(checklistStateNames)).required(),
        field("note", &ChecklistEntry::note),
    };
}

constexpr auto fieldsOf(Of<Construction>) {
    return std::tuple{
        field("least_depth", &Construction::leastDepth, ranges::ruleDepth),
        field("frost_depth", &Construction::frostDepth, ranges::ruleDepth),
        field("longest_mesh", &Construction::longestMesh, ranges::largestMesh),
        field("mesh_ratio", &Construction::meshRatio, ranges::meshRatio),
        field("corrosion_allowance", &Construction::corrosionAllowance, ranges::corrosionAllowance),
        field("waivers", &Construction::waivers),
        field("checklist", &Construction::checklist),
        field("confirmed_by", &Construction::confirmedBy),
    };
}

inline constexpr std::tuple recordFields{
    field("risks", &Design::risks).atMost(ranges::mostRecords, marked("hazards")),
    field("earth_tests", &Design::earthTests).atMost(ranges::mostRecords, marked("tests")),
    field("construction", &Design::construction),
};

} // namespace earthmat::fields
