#include "ui/document/kind_titles.hpp"

namespace earthmat {

Message titleOfAll(Kind kind) {
    switch (kind) {
    case Kind::Zone:
        return phrase("Zones");
    case Kind::Plate:
        return phrase("Plates");
    case Kind::Grid:
        return phrase("Grids");
    case Kind::Conductor:
        return phrase("Conductors");
    case Kind::EarthRing:
        return phrase("Rings");
    case Kind::Fence:
        return phrase("Fences");
    case Kind::Rod:
        return phrase("Rods");
    case Kind::Probe:
        return phrase("Probes");
    case Kind::Profile:
        return phrase("Profiles");
    case Kind::Dimension:
        return phrase("Dimensions");
    case Kind::Note:
        return phrase("Notes");
    case Kind::Bond:
        return phrase("Bonds");
    case Kind::ControlCable:
        return phrase("Control cables");
    case Kind::ThirdParty:
        return phrase("Third parties");
    case Kind::Route:
        return phrase("Counterpoise routes");
    case Kind::Equipment:
        return phrase("Equipment");
    case Kind::Slab:
        return phrase("Slabs");
    case Kind::Pile:
        return phrase("Concrete piles");
    case Kind::PileRows:
        return phrase("Pile rows");
    }
    return {};
}

Message titleOfSome(Kind kind, std::size_t count) {
    if (count == 1)
        return titleIn(kindNames, kind);
    switch (kind) {
    case Kind::Zone:
        return counted(count, "{} Zone", "{} Zones");
    case Kind::Plate:
        return counted(count, "{} Plate", "{} Plates");
    case Kind::Grid:
        return counted(count, "{} Grid", "{} Grids");
    case Kind::Conductor:
        return counted(count, "{} Conductor", "{} Conductors");
    case Kind::EarthRing:
        return counted(count, "{} Ring", "{} Rings");
    case Kind::Fence:
        return counted(count, "{} Fence", "{} Fences");
    case Kind::Rod:
        return counted(count, "{} Rod", "{} Rods");
    case Kind::Probe:
        return counted(count, "{} Probe", "{} Probes");
    case Kind::Profile:
        return counted(count, "{} Profile", "{} Profiles");
    case Kind::Dimension:
        return counted(count, "{} Dimension", "{} Dimensions");
    case Kind::Note:
        return counted(count, "{} Note", "{} Notes");
    case Kind::Bond:
        return counted(count, "{} Bond", "{} Bonds");
    case Kind::ControlCable:
        return counted(count, "{} Control Cable", "{} Control Cables");
    case Kind::ThirdParty:
        return counted(count, "{} Third Party", "{} Third Parties");
    case Kind::Route:
        return counted(count, "{} Counterpoise Route", "{} Counterpoise Routes");
    case Kind::Equipment:
        return counted(count, "{} Item of Equipment", "{} Items of Equipment");
    case Kind::Slab:
        return counted(count, "{} Slab", "{} Slabs");
    case Kind::Pile:
        return counted(count, "{} Pile", "{} Piles");
    case Kind::PileRows:
        return counted(count, "{} Block of Piles", "{} Blocks of Piles");
    }
    return {};
}

} // namespace earthmat
