#pragma once

#include "core/study/study.hpp"

namespace earthmat {

/// What a layout is built from.
struct Quantities {
    /// In metres.
    double conductor = 0;
    double rod = 0;
    int rods = 0;
    int joints = 0;
    /// In cubic metres.
    double surfacing = 0;
    double backfill = 0;
    /// What a greater depth and another size add to the price, as metres of trench and of conductor at the
    /// `PriceBasis`.
    double deeperTrench = 0;
    double heavierConductor = 0;

    double metal() const { return conductor + rod; }
};

/// The metal is that of the new work alone.
Quantities quantitiesOf(const Study& study);

/// Of the site's surface layer, which covers this ground, and of the zones' own.
double surfacingVolumeOf(const Design& design, const Area& surfaced);

/// The depth that the price of trench is for, and the cross-section that the price of conductor is for.
/// Others are priced in proportion. Without one, all are priced alike.
struct PriceBasis {
    std::optional<double> depth;
    std::optional<double> crossSection;
    /// The volume of surface layer that is there in any case, and so is not counted.
    double surfacing = 0;
};

Quantities quantitiesOf(const Study& study, const PriceBasis& basis);
Quantities operator-(const Quantities& one, const Quantities& other);

/// Of all but the surface layer: in money, or without prices in metres of metal.
double costOf(const Quantities& quantities, const Prices& prices);

/// "£12,400", or without prices "1,180 m".
std::string costText(double cost, const Design& design);

/// "1,120 m of conductor, 8 rods (60 m), 68 joints". What there is none of is left out.
std::string quantitiesText(const Quantities& quantities, Units units);

/// What the present design adds to another and removes from it, and with prices what each costs.
Message changesFrom(const Study& other, const std::string& name, const Study& present);

} // namespace earthmat
