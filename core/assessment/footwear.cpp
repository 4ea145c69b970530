#include "core/assessment/footwear.hpp"

#include "core/standards/rules.hpp"

namespace earthmat {

Worn wornBy(const Design& design, bool isPublic, std::optional<Footwear> inZone) {
    const FootwearWorn worn = design.criteria.value().footwear.value_or(FootwearWorn{});
    const auto withOhms = [&](Footwear usual, std::optional<double> shoes) {
        return inZone.value_or(usual) == Footwear::BareFeet
                   ? Worn{}
                   : Worn{Footwear::Shoes, shoes.value_or(rulesOf(design).shoeResistance())};
    };
    const Worn staff = withOhms(worn.byStaff, worn.staffShoes);
    return isPublic ? std::ranges::min(withOhms(worn.byPublic, worn.publicShoes), staff, {}, &Worn::ohms)
                    : staff;
}

bool staffDifferFromPublic(const Design& design) {
    if (!design.criteria)
        return false;
    return (footwearOf(design) != nullptr && wornBy(design, true).ohms != wornBy(design, false).ohms) ||
           std::ranges::any_of(design.criteria->limitTables, [](const LimitTable& table) {
               return table.dependsOnPeople() && table.people != LimitedPeople::Everyone;
           });
}

bool hasCompound(const Design& design) {
    return !design.fences.empty() && staffDifferFromPublic(design);
}

bool creditEndsAtFence(const Design& design) {
    return design.criteria && !design.fences.empty() &&
           (creditOf(*design.criteria) > 0 || (footwearOf(design) != nullptr && design.surface) ||
            staffDifferFromPublic(design));
}

Message wornName(const Design& design, Worn worn) {
    return worn.footwear == Footwear::BareFeet ? phrase("bare feet")
           : worn.ohms == rulesOf(design).shoeResistance()
               ? phrase("shoes")
               : phrase("shoes of {}", asResistance(worn.ohms).asGiven());
}

Message footwearSummary(const Design& design) {
    if (footwearOf(design) == nullptr)
        return phrase("{} of additional resistance",
                      asResistance(creditOf(design.criteria.value())).asGiven());
    const Worn staff = wornBy(design, false);
    const Worn others = wornBy(design, true);
    return staff.ohms == others.ohms ? phrase("{} for staff and the public", wornName(design, staff))
                                     : phrase("{} for staff and {} for the public", wornName(design, staff),
                                              wornName(design, others));
}

} // namespace earthmat
