#pragma once

// The faults, the network, the parallel paths and the criteria.

#include "core/model/design.hpp"
#include "core/model/fields/network_fields.hpp"

namespace earthmat::fields {

constexpr auto fieldsOf(Of<ReturnWire>) {
    return std::tuple{
        field("resistance", &ReturnWire::resistance, ranges::wireResistance).required(),
        field("gmr", &ReturnWire::gmr, ranges::gmr).required(),
    };
}

constexpr auto fieldsOf(Of<BondedRun>) {
    return std::tuple{
        field("length", &BondedRun::length, ranges::feedLength).required(),
        field("source_resistance", &BondedRun::sourceResistance, ranges::impedance).required(),
    };
}

constexpr auto fieldsOf(Of<Screening>) {
    return std::tuple{
        inlined(&Screening::wire),
        field("distance", &Screening::distance, ranges::phaseDistance).required(),
        inlined(&Screening::run),
    };
}

constexpr auto fieldsOf(Of<Infeed>) {
    return std::tuple{
        field("name", &Infeed::name).alwaysWritten(),
        field("current", &Infeed::current, ranges::current).required(),
        either(
            std::tuple(field("reduction_factor", &Infeed::reductionFactor, ranges::share).required(),
                       field("reduction_angle", &Infeed::reductionAngle, ranges::phaseAngle).alwaysWritten()),
            field("earth_wire", &Infeed::screening)),
    };
}

constexpr auto fieldsOf(Of<Fault>) {
    return std::tuple{
        field("name", &Fault::name).alwaysWritten(),
        either(field("current", &Fault::current, ranges::current).required(),
               std::tuple(
                   field("feeds", &Fault::feeds).atMost(200, marked("infeeds")),
                   field("infeeds", &Fault::infeeds).atMost(ranges::mostNetworkInfeeds, marked("infeeds")))),
        field("split_factor", &Fault::splitFactor, ranges::splitFactor).alwaysWritten(),
        field("growth_factor", &Fault::growthFactor, ranges::growthFactor).alwaysWritten(),
        field("x_over_r", &Fault::xOverR, ranges::xOverR),
        field("duration", &Fault::duration, ranges::duration).required(),
        field("shock_duration", &Fault::shockDuration, ranges::duration),
        field("backup_duration", &Fault::backupDuration, ranges::duration),
        field("neutral", &Fault::neutral, oneOf(neutralNames)),
        field("neutral_current", &Fault::neutralCurrent, ranges::partCurrent),
        field("residual_current", &Fault::residualCurrent, ranges::partCurrent),
        field("coil_current", &Fault::coilCurrent, ranges::partCurrent),
        field("heating_current", &Fault::heatingCurrent, ranges::current),
        field("high_reliability", &Fault::highReliability),
        field("external", &Fault::external),
        field("at", &Fault::at, planPlace),
        field("neutral_at", &Fault::neutralAt, planPlace),
        field("location", &Fault::location),
        field("second_location", &Fault::secondLocation),
        field("system_voltage", &Fault::systemVoltage, ranges::systemVoltage),
        field("reclosures", &Fault::reclosures, ranges::reclosures),
        field("reclosure_duration", &Fault::reclosureDuration, ranges::duration).needs("reclosures"),
        field("protection_current", &Fault::protectionCurrent, ranges::current),
    };
}

constexpr auto fieldsOf(Of<Chain>) {
    return std::tuple{
        inlined(&Chain::wire),
        field("span", &Chain::span, ranges::span).required(),
        field("footing", &Chain::footing, ranges::impedance).required(),
    };
}

constexpr auto fieldsOf(Of<ParallelPath>) {
    return std::tuple{
        field("name", &ParallelPath::name).alwaysWritten(),
        either(std::tuple(field("impedance", &ParallelPath::impedance, ranges::impedance).required(),
                          field("angle", &ParallelPath::angle, ranges::phaseAngle).alwaysWritten()),
               field("chain", &ParallelPath::chain)),
        field("count", &ParallelPath::count, ranges::count).alwaysWritten(),
    };
}

constexpr auto fieldsOf(Of<HeatingRules>) {
    return std::tuple{
        field("joints", &HeatingRules::joints, oneOf(jointNames)),
        field("initial_temperature", &HeatingRules::initialTemperature, ranges::initialTemperature),
        field("final_temperature", &HeatingRules::finalTemperature, ranges::finalTemperature),
        field("conductor_share", &HeatingRules::conductorShare, ranges::conductorShare),
        field("size_for_carried_current", &HeatingRules::byCarriedCurrent),
    };
}

constexpr auto fieldsOf(Of<LowVoltage>) {
    return std::tuple{
        field("lv_system", &LowVoltage::system, oneOf(lvSystemNames)),
        field("lv_factor", &LowVoltage::factor, ranges::lvFactor),
        field("lv_electrode", &LowVoltage::electrode),
    };
}

constexpr auto fieldsOf(Of<FootwearWorn>) {
    return std::tuple{
        field("staff", &FootwearWorn::byStaff, oneOf(footwearNames)).required(),
        field("public", &FootwearWorn::byPublic, oneOf(footwearNames)).required(),
        field("staff_shoes", &FootwearWorn::staffShoes, ranges::shoeResistance),
        field("public_shoes", &FootwearWorn::publicShoes, ranges::shoeResistance),
    };
}

constexpr auto fieldsOf(Of<LimitTable>) {
    constexpr auto limitRow = row(marked("[seconds, volts]"), cell(&LimitRow::duration, ranges::duration),
                                  cell(&LimitRow::voltage, ranges::voltage));
    return std::tuple{
        field("name", &LimitTable::name).required(),
        field("source", &LimitTable::source).alwaysWritten(),
        field("limits", &LimitTable::voltage, oneOf(limitedVoltageNames)).required(),
        field("for", &LimitTable::people, oneOf(limitedPeopleNames)),
        field("on", &LimitTable::ground, oneOf(limitedGroundNames)),
        field("between_rows", &LimitTable::between, oneOf(betweenRowsNames)),
        field("rows", &LimitTable::rows, limitRow).required().atMost(ranges::mostLimitRows),
    };
}

constexpr auto fieldsOf(Of<Criteria>) {
    return std::tuple{
        field("standard", &Criteria::standard, oneOf(standardNames)).required(),
        field("body_kg", &Criteria::bodyKg, EitherEnd{{50, 70, "kg"}}).alwaysWritten(),
        field("reach", &Criteria::reach, ranges::reach),
        either(field("additional_resistance", &Criteria::additionalResistance, ranges::additionalResistance),
               field("footwear", &Criteria::footwear)),
        field("contours", &Criteria::contours, ranges::voltage)
            .atMost(ranges::mostContours, marked("contours")),
        field("additional_method", &Criteria::creditMethod, oneOf(creditMethodNames)),
        field("global_earthing_system", &Criteria::globalEarthingSystem),
        field("measures", &Criteria::measures, oneOf(declaredMeasureNames)),
        inlined(&Criteria::heating),
        inlined(&Criteria::lowVoltage),
        field("metal_impedance", &Criteria::metalImpedance, oneOf(metalImpedanceNames)),
        field("hands_by_touch_limit", &Criteria::handsByTouchLimit),
        field("limit_tables", &Criteria::limitTables).atMost(ranges::mostLimitTables),
    };
}

inline constexpr std::tuple faultFields{
    field("faults", &Design::faults).atMost(200),
    field("parallel_paths", &Design::parallelPaths).atMost(1000),
    field("network", &Design::network),
    field("line_library", &Design::lineLibrary),
};

inline constexpr std::tuple basisFields{faultFields, field("criteria", &Design::criteria)};

} // namespace earthmat::fields
