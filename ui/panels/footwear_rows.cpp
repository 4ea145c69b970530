#include "core/assessment/standing.hpp"
#include "core/base/text.hpp"
#include "core/standards/rules.hpp"
#include "ui/panels/criteria_rows.hpp"

namespace earthmat {

namespace {

void addFootwearChoice(Form& form, std::span<const uk::Footwear> footwear) {
    QStringList titles = titlesOf(footwear);
    for (QString& title : titles)
        title = title.left(1).toUpper() + title.mid(1);
    form.addChoice(
        {"footwear", say("Standing on"),
         say("Chooses one of the additional resistances that the standard tabulates."),
         say("Entered directly")},
        titles,
        [footwear](const Design& design) {
            const auto found =
                std::ranges::find(footwear, creditOf(design.criteria.value()), &uk::Footwear::resistance);
            return found != footwear.end() ? static_cast<int>(found - footwear.begin()) : -1;
        },
        [footwear](Design& design, int index) {
            design.criteria.value().additionalResistance = footwear[index].resistance;
        });
}

/// Finds a part of the footwear in a design, whether that is const or not.
template <class Member>
auto ofFootwear(Member member) {
    return [member](auto& design) -> auto& {
        return design.criteria.value().footwear.value().*member;
    };
}

QString resistancesWorkedOut(const Design& design) {
    if (design.soil.layers.empty() || footwearOf(design) == nullptr)
        return {};
    std::vector<Message> lines;
    for (const Patch patch : {surfacedPatch, barePatch})
        if (patch == barePatch || design.surface)
            lines.push_back(phrase("{} for {}.",
                                   asResistance(standingOn(design, patch).additionalResistance).asGiven(),
                                   footingName(design, Footing::bothOn(patch))));
    return say(joined(lines, "\n"));
}

void addWornRows(Form& form, const Rules& rules) {
    addChoiceAt(
        form,
        {"staffFootwear", say("Staff wear"), say("It counts inside the fence, and in zones for staff.")},
        footwearNames, ofFootwear(&FootwearWorn::byStaff));
    addChoiceAt(
        form,
        {"publicFootwear", say("The public wear"),
         say("It counts outside the fence, and everywhere if no closed fence is drawn. For a garden or a "
             "pool, draw a zone and give it bare feet.")},
        footwearNames, ofFootwear(&FootwearWorn::byPublic));
    form.addReadout({"resistances",
                     {},
                     say("The additional resistance of footwear and ground, in the soil as modelled.")},
                    resistancesWorkedOut);
    const FootwearWorn worn = form.design().criteria.value().footwear.value();
    if (!form.addFold(
            {"shoes.more", say("Other shoes"), say("For footwear whose resistance is not the standard's.")},
            worn.staffShoes || worn.publicShoes))
        return;
    const QString help =
        say("The resistance of a pair in parallel, without the ground. More than the standard's "
            "becomes a condition of the pass.");
    const QString usual = qt(plainText(rules.shoeResistance()));
    form.addNumber(numberAt({"staffShoes", say("Staff's shoes"), help, usual}, ranges::shoeResistance,
                            ofFootwear(&FootwearWorn::staffShoes)));
    form.addNumber(numberAt({"publicShoes", say("Public's shoes"), help, usual}, ranges::shoeResistance,
                            ofFootwear(&FootwearWorn::publicShoes)));
}

} // namespace

QString footwearShape(const Criteria& criteria) {
    QString shape;
    for (const bool fact :
         {criteria.footwear.has_value(), criteria.handsByTouchLimit,
          criteria.footwear && (criteria.footwear->staffShoes || criteria.footwear->publicShoes)})
        shape += fact ? '1' : '0';
    return shape;
}

void addFootwearRows(Form& form) {
    const Criteria criteria = form.design().criteria.value();
    const Rules& rules = rulesOf(criteria);
    if (rules.creditsResistance())
        form.addChoice(
            {"resistanceFrom", say("Additional resistance"),
             say("The resistance of footwear and ground raises the permissible voltages. It can be worked "
                 "out for each "
                 "surface that is drawn, or be one figure that you enter.")},
            {say("From footwear and ground"), say("Entered directly")},
            [](const Design& design) { return design.criteria.value().footwear ? 0 : 1; },
            [](Design& design, int index) {
                Criteria& changed = design.criteria.value();
                changed.footwear =
                    index == 0 ? std::optional(changed.footwear.value_or(FootwearWorn{})) : std::nullopt;
                if (index == 0)
                    changed.additionalResistance.reset();
            });
    if (footwearOf(form.design()) != nullptr) {
        addWornRows(form, rules);
    } else if (rules.creditsResistance() || criteria.additionalResistance) {
        if (!rules.footwear().empty())
            addFootwearChoice(form, rules.footwear());
        form.addNumber(numberAt(
            {"additional", rules.creditsResistance() ? say("Resistance") : say("Additional resistance"),
             say("The resistance of footwear and of the surface underfoot. It is credited only on "
                 "the surface layer and inside the fence. A zone can have its own value."),
             say("none")},
            ranges::additionalResistance,
            [](auto& design) -> auto& { return design.criteria.value().additionalResistance; }));
    }
    if (criteria.handsByTouchLimit && rules.has(Provision::HandToHandTable))
        form.addButton(
            {"handToHandTable", say("Use the Hand-to-Hand Table"),
             say("This design holds hand-to-hand voltage to the touch limit with no additional resistance. "
                 "ENA TS 41-24 has a table of its own for it, which allows more.")},
            [](Design& design) { design.criteria.value().handsByTouchLimit = false; });
}

} // namespace earthmat
