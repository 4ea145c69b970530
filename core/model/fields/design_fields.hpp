#pragma once

// The whole design, and its settings for the assistant and the report.

#include "core/model/fields/basis_fields.hpp"
#include "core/model/fields/layout_fields.hpp"
#include "core/model/fields/record_fields.hpp"
#include "core/model/fields/soil_fields.hpp"

namespace earthmat::fields {

constexpr auto fieldsOf(Of<Surfacing>) {
    return std::tuple{
        field("resistivity", &Surfacing::resistivity, ranges::surfaceResistivity).required(),
        field("thickness", &Surfacing::thickness, ranges::surfaceThickness).required(),
        field("margin", &Surfacing::margin, ranges::margin).alwaysWritten(),
        field("existing", &Surfacing::existing),
    };
}

constexpr auto fieldsOf(Of<Prices>) {
    return std::tuple{
        field("conductor", &Prices::conductor, ranges::price),
        field("trench", &Prices::trench, ranges::price),
        field("rod", &Prices::rod, ranges::price),
        field("joint", &Prices::joint, ranges::price),
        field("surfacing", &Prices::surfacing, ranges::price),
        field("currency", &Prices::currency),
        field("backfill", &Prices::backfill, ranges::price),
    };
}

constexpr auto fieldsOf(Of<SearchRules>) {
    return std::tuple{
        field("margin", &SearchRules::margin, ranges::searchMargin),
        field("largest_mesh", &SearchRules::largestMesh, ranges::largestMesh),
        field("longest_rod", &SearchRules::longestRod, ranges::longestRod),
        field("target_resistance", &SearchRules::targetResistance, ranges::impedance),
        field("touch_outside", &SearchRules::holdsOutside),
        field("relax", &SearchRules::relaxed, oneOf(practiceNames)),
        field("equipment_reach", &SearchRules::equipmentReach, ranges::equipmentReach),
        field("vary", &SearchRules::varies, oneOf(freedomNames)),
        field("deepest", &SearchRules::deepest, ranges::gridDepth),
        field("aims", &SearchRules::aims, oneOf(aimNames)),
        field("largest_difference", &SearchRules::largestDifference, ranges::voltage),
        field("every_soil", &SearchRules::inEverySoil),
    };
}

constexpr auto fieldsOf(Of<Sweep>) {
    return std::tuple{
        field("input", &Sweep::input, oneOf(sweptInputs)).required(),
        field("of", &Sweep::subject),
        field("from", &Sweep::from, ranges::sweptValue).required(),
        field("to", &Sweep::to, ranges::sweptValue).required(),
        field("points", &Sweep::points, ranges::sweepPoints),
        field("result", &Sweep::result).alwaysWritten(),
    };
}

inline constexpr std::tuple assistantFields{
    field("prices", &Design::prices),
    field("optimise", &Design::search),
    field("sweeps", &Design::sweeps).atMost(20),
};

constexpr auto fieldsOf(Of<Revision>) {
    return std::tuple{
        field("revision", &Revision::mark).required(),
        field("date", &Revision::date).alwaysWritten(),
        field("description", &Revision::description).alwaysWritten(),
    };
}

constexpr auto fieldsOf(Of<Company>) {
    return std::tuple{
        field("name", &Company::name).alwaysWritten(),
        field("address", &Company::address).alwaysWritten(),
        field("logo", &Company::logo, Png{}),
    };
}

constexpr auto fieldsOf(Of<ReportSettings>) {
    return std::tuple{
        field("client", &ReportSettings::client),
        field("number", &ReportSettings::number),
        field("prepared_by", &ReportSettings::preparedBy),
        field("checked_by", &ReportSettings::checkedBy),
        field("approved_by", &ReportSettings::approvedBy),
        field("remarks", &ReportSettings::remarks),
        field("revisions", &ReportSettings::revisions).atMost(1000),
        field("paper", &ReportSettings::paper, oneOf(paperNames)),
        field("leave_out", &ReportSettings::leftOut, oneOf(reportSectionNames)),
        field("other_standards", &ReportSettings::otherStandards),
        field("company", &ReportSettings::company),
    };
}

constexpr auto fieldsOf(Of<Alternative>) {
    return std::tuple{
        field("name", &Alternative::name).required(),
        field("varies", &Alternative::varies, oneOf(basisPartNames)),
        field("design", &Alternative::design, KeptDesign{}).required(),
    };
}

/// These follow "format" and "version". A design's fingerprint is a hash of what is written, so a new key
/// must not be always written, and no key may be moved.
constexpr auto fieldsOf(Of<Design>) {
    return std::tuple{
        field("title", &Design::title).alwaysWritten(),
        field("frequency", &Design::frequency, ranges::frequency).alwaysWritten(),
        soilFields,
        field("surface", &Design::surface),
        layoutFields,
        basisFields,
        assistantFields,
        recordFields,
        field("report", &Design::report),
        field("alternatives", &Design::alternatives).atMost(ranges::mostAlternatives, marked("alternatives")),
    };
}

} // namespace earthmat::fields
