#pragma once

// Equipment, reinforced concrete and rows of piles.

#include "core/model/fields/metal_fields.hpp"

namespace earthmat::fields {

constexpr auto fieldsOf(Of<StandingPlace>) {
    return std::tuple{
        field("kind", &StandingPlace::kind, oneOf(standingKindNames)).required(),
        field("at", &StandingPlace::at, planPlace).required(),
        field("width", &StandingPlace::width, ranges::standingWidth).required(),
        field("depth", &StandingPlace::depth, ranges::standingDepth).required(),
    };
}

constexpr auto fieldsOf(Of<Equipment>) {
    return std::tuple{
        field("id", &Equipment::id, Id{}).alwaysWritten(),
        field("name", &Equipment::name).required(),
        field("outline", &Equipment::outline, planPlace).required(),
        field("building", &Equipment::building),
        field("insulated", &Equipment::insulated),
        field("risers", &Equipment::risers, ranges::leads).required(),
        inlined(&Equipment::section),
        field("material", &Equipment::material, oneOf(materialNames)),
        field("height", &Equipment::height, ranges::bondHeight).alwaysWritten(),
        field("electrode", &Equipment::electrode).alwaysWritten(),
        field("places", &Equipment::places).atMost(50),
        inlined(&Equipment::works),
        field("layer", &Equipment::layer),
    };
}

constexpr auto fieldsOf(Of<Concrete>) {
    return std::tuple{
        field("resistivity", &Concrete::resistivity, ranges::concreteResistivity).required(),
        field("cover", &Concrete::cover, ranges::concreteCover).required(),
    };
}

constexpr auto fieldsOf(Of<Slab>) {
    return std::tuple{
        field("id", &Slab::id, Id{}).alwaysWritten(),
        field("name", &Slab::name).required(),
        field("outline", &Slab::outline, planPlace).required(),
        field("depth", &Slab::depth, ranges::slabDepth).required(),
        field("bar_spacing", &Slab::barSpacing, ranges::barSpacing).required(),
        field("bar_diameter", &Slab::barDiameter, ranges::barDiameter).required(),
        field("concrete", &Slab::concrete).alwaysWritten(),
        field("buried", &Slab::buried),
        field("bonded", &Slab::bonded).required(),
        field("ties", &Slab::ties, ranges::leads).alwaysWritten(),
        inlined(&Slab::section),
        field("material", &Slab::material, oneOf(materialNames)),
        field("electrode", &Slab::electrode).alwaysWritten(),
        inlined(&Slab::works),
        field("layer", &Slab::layer),
    };
}

constexpr auto fieldsOf(Of<ConcretePile>) {
    return std::tuple{
        field("id", &ConcretePile::id, Id{}).alwaysWritten(),
        field("name", &ConcretePile::name).required(),
        field("at", &ConcretePile::at, planPlace).required(),
        field("top", &ConcretePile::top, ranges::slabDepth).required(),
        field("length", &ConcretePile::length, ranges::pileLength).required(),
        field("pile_diameter", &ConcretePile::diameter, ranges::pileDiameter).required(),
        field("bars", &ConcretePile::bars, ranges::bars).required(),
        field("bar_diameter", &ConcretePile::barDiameter, ranges::barDiameter).required(),
        field("concrete", &ConcretePile::concrete).alwaysWritten(),
        field("bonded", &ConcretePile::bonded).required(),
        inlined(&ConcretePile::section),
        field("material", &ConcretePile::material, oneOf(materialNames)),
        field("electrode", &ConcretePile::electrode).alwaysWritten(),
        inlined(&ConcretePile::works),
        field("layer", &ConcretePile::layer),
    };
}

constexpr auto fieldsOf(Of<HSection>) {
    return std::tuple{
        field("depth", &HSection::depth, ranges::beamSide).required(),
        field("flange", &HSection::flange, ranges::beamSide).required(),
        field("thickness", &HSection::thickness, ranges::beamThickness).required(),
    };
}

constexpr auto fieldsOf(Of<RowMember>) {
    return std::tuple{
        inlined(&RowMember::section),
        field("material", &RowMember::material, oneOf(materialNames)).alwaysWritten(),
    };
}

constexpr auto fieldsOf(Of<PileRows>) {
    return std::tuple{
        field("id", &PileRows::id, Id{}).alwaysWritten(),
        field("name", &PileRows::name).required(),
        field("outline", &PileRows::outline, planPlace).required(),
        field("angle", &PileRows::angle, ranges::angle).required(),
        field("pitch", &PileRows::pitch, pairOf(marked("[along a row, between rows]"), ranges::pilePitch))
            .required(),
        field("length", &PileRows::length, ranges::pileLength).required(),
        field("pile", &PileRows::pile).alwaysWritten(),
        field("h_section", &PileRows::hSection),
        field("tube", &PileRows::tube).required(),
        field("height", &PileRows::height, ranges::bondHeight).alwaysWritten(),
        field("overhang", &PileRows::overhang, ranges::standingDepth).alwaysWritten(),
        field("earthing", &PileRows::earthing, oneOf(rowEarthingNames)).required(),
        inlined(&PileRows::section),
        field("material", &PileRows::material, oneOf(materialNames)),
        field("electrode", &PileRows::electrode).alwaysWritten(),
        inlined(&PileRows::works),
        field("layer", &PileRows::layer),
    };
}

} // namespace earthmat::fields
