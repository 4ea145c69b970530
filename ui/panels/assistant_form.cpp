#include "ui/panels/assistant_form.hpp"

#include "core/assistant/good_practice.hpp"
#include "core/assistant/sweep.hpp"
#include "core/base/rounding.hpp"
#include "core/standards/rules.hpp"
#include "ui/document/drawing_defaults.hpp"

namespace earthmat {

namespace {

/// A switch for one member of a set in the rules. With `inverted`, it is on while the member is absent.
template <class Value>
void addMemberSwitch(Form& form, std::set<Value> SearchRules::*set, const Named<Value>& name,
                     const QString& help, bool inverted = false) {
    form.addSwitch(
        {"search." + qt(std::string(name.key)), sayMarked(name.title), help},
        [=](const Design& design) { return (design.search.*set).contains(name.value) != inverted; },
        [=](Design& design, bool on) {
            (design.search.*set).erase(name.value);
            if (on != inverted)
                (design.search.*set).insert(name.value);
        });
}

/// Whether the design has the check that an aim is about. One that is set is always shown, so that it can be
/// cleared.
bool isOffered(const Design& design, Aim aim) {
    if (design.search.aims.contains(aim))
        return true;
    if (aim == Aim::ThirdParties)
        return !design.thirdParties.empty();
    return design.criteria &&
           rulesOf(design).makes(aim == Aim::ColdSite ? CheckKind::HotSite : CheckKind::CombinedEarths);
}

bool hasPlant(const Design& design) {
    return !design.equipment.empty() || !design.slabs.empty() || !design.piles.empty();
}

} // namespace

AssistantForm::AssistantForm(Document& document, QWidget* parent) : Form(document, parent) {
    refresh();
}

void AssistantForm::addPrice(const Caption& caption, std::optional<double> Prices::*price, Measurand per) {
    const Units units = design().display.units;
    const double scale = shownUnit(per, units).size;
    const bool us = units == Units::Us;
    Range range = ranges::price;
    range.unit = per == Measurand::SiteLength ? (us ? "/ft" : "/m")
                 : per == Measurand::Volume   ? (us ? "/yd³" : "/m³")
                                              : "";
    addNumber({caption, range,
               [=](const Design& design) {
                   const std::optional<double> value = design.prices.*price;
                   return value ? std::optional(toMicrometre(*value * scale)) : value;
               },
               [=](Design& design, std::optional<double> value) {
                   design.prices.*price = value ? std::optional(*value / scale) : value;
               }});
}

QString AssistantForm::shape() const {
    const SearchRules& rules = design().search;
    QString shape;
    for (const Named<Aim>& aim : aimNames)
        shape += isOffered(design(), aim.value) ? '1' : '0';
    for (const bool fact : {hasPlant(design()), rules.relaxed.empty() && !rules.equipmentReach,
                            rules.varies.empty() && !rules.deepest})
        shape += fact ? '1' : '0';
    shape += QString::number(PracticeRules(design()).longestMesh.value_or(0));
    for (const Sweep& sweep : design().sweeps)
        shape += qt(say(inputTitleOf(sweep))) + QString::number(sweep.from) + QString::number(sweep.to);
    return shape;
}

void AssistantForm::build() {
    addTitle(say("Assistant"));
    addOptimiserRules();
    addPractice();
    addFreedoms();
    addAims();
    addPrices();
    addKeptSweeps();
}

void AssistantForm::addOptimiserRules() {
    const Quantity longestRod = asLength(roundLength(design().display.units, 7.5, 24));
    Design blank = design();
    blank.search.largestMesh.reset();
    const std::optional<double> longestMesh = PracticeRules(blank).longestMesh;
    addHeading(say("Rules for Optimising"));
    addNumber({{"margin", say("Margin"),
                say("The percentage of each limit to keep in reserve, on top of the estimated error.")},
               {0, 100 * ranges::searchMargin.highest, "%"},
               [](const Design& design) { return toMicrometre(100 * design.search.margin); },
               [](Design& design, std::optional<double> percent) {
                   design.search.margin = percent.value() / 100;
               }});
    addNumber(numberAt(
        {"largestMesh", say("Largest mesh"),
         say("The largest spacing that is allowed between conductors, in either direction."),
         longestMesh ? say(verbatim(asLength(*longestMesh))) : say("any")},
        ranges::largestMesh, [](auto& design) -> auto& { return design.search.largestMesh; }));
    addNumber(numberAt(
        {"longestRod", say("Longest rod"),
         say("If this is blank, rods may be {} long, or as long as the longest one drawn.", longestRod),
         say("{} or as drawn", longestRod)},
        ranges::longestRod, [](auto& design) -> auto& { return design.search.longestRod; }));
    addNote(say("To keep a conductor or a rod as it is, click it and select “Locked for the assistant”. To "
                "keep conductors and rods out of an area, draw a zone and select “Keep-out area”."));
}

void AssistantForm::addPractice() {
    const SearchRules& rules = design().search;
    if (!addFold({"practice", say("Good practice"),
                  say("The rules that make a layout fit to build. Each can be relaxed.")},
                 !rules.relaxed.empty() || rules.equipmentReach))
        return;
    const auto add = [this](Practice rule, const QString& help) {
        addMemberSwitch(*this, &SearchRules::relaxed, nameIn(practiceNames, rule), help, true);
    };
    add(Practice::MeshLength, say("No mesh is longer than the rules of construction allow. A largest mesh "
                                  "that is typed above holds in any case."));
    add(Practice::MeshProportions,
        say("No mesh is narrower than the rules of construction allow, which is usually 1:3."));
    add(Practice::RodSpacing, say("Rods that are closer share their soil, and add little."));
    add(Practice::SingleBreak,
        say("Each riser comes down to a conductor that is joined to the grid at both ends."));
    if (!hasPlant(design()) && !rules.relaxed.contains(Practice::Foundations) &&
        !rules.relaxed.contains(Practice::EquipmentReach) && !rules.equipmentReach)
        return;
    add(Practice::Foundations,
        say("Conductors go around slabs, piles, buildings and equipment, and no rod stands in them."));
    add(Practice::EquipmentReach,
        say("A conductor passes each item of equipment, so that its risers are short."));
    addNumber(numberAt(
        {"equipmentReach", say("Within"), say("How near a conductor must pass to the outline of each item."),
         say(verbatim(asLength(usualEquipmentReach(design().display.units))))},
        ranges::equipmentReach, [](auto& design) -> auto& { return design.search.equipmentReach; }));
}

void AssistantForm::addFreedoms() {
    if (!addFold({"freedoms", say("More to vary"),
                  say("What the optimiser may change besides the inner conductors and the rods.")},
                 !design().search.varies.empty() || design().search.deepest))
        return;
    const auto add = [this](Freedom freedom, const QString& help) {
        addMemberSwitch(*this, &SearchRules::varies, nameIn(freedomNames, freedom), help);
    };
    add(Freedom::Depth,
        say("The grid may go deeper, as below the frost. Trench is priced in proportion to its depth."));
    addNumber(numberAt(
        {"deepest", say("Deepest"),
         say("The greatest depth for the grid, in the remedies too. If this is blank, it is {}, or just "
             "below the frost.",
             asLength(roundLength(design().display.units, 1.2, 4))),
         say("usual")},
        ranges::gridDepth, [](auto& design) -> auto& { return design.search.deepest; }));
    add(Freedom::ConductorSize,
        say("Other sizes from the catalogue, priced in proportion to their cross-section."));
    add(Freedom::MixedRods, say("Long rods where they do most good, and shorter ones between them."));
    add(Freedom::Backfill, say("The rods may be set in bentonite."));
    add(Freedom::Surfacing, say("The site's surface layer may be thicker, or laid if there is none."));
    add(Freedom::Perimeter, say("Up to three grading rings outside the outline."));
    addNote(say("A counterpoise is tried along each route that is drawn with Draw ▸ Counterpoise Route."));
}

void AssistantForm::addAims() {
    addHeading(say("Aims besides a Pass"));
    for (const Named<Aim>& aim : aimNames)
        if (isOffered(design(), aim.value))
            addMemberSwitch(
                *this, &SearchRules::aims, aim,
                aim.value == Aim::ThirdParties
                    ? say("The potential at each third party is within its limit, even where protection has "
                          "been agreed.")
                    : say("The remedies and the optimiser bring the EPR down to the limit for this."));
    addNumber(numberAt(
        {"targetResistance", say("Resistance"),
         say("The highest resistance to earth that is acceptable, in any season."), say("any")},
        ranges::impedance, [](auto& design) -> auto& { return design.search.targetResistance; }));
    addNumber(numberAt(
        {"largestDifference", say("Difference"),
         say("The largest potential difference that is acceptable between two places on the grid."),
         say("any")},
        ranges::voltage, [](auto& design) -> auto& { return design.search.largestDifference; }));
    addSwitch(
        {"holdsOutside", say("Also limit touch just outside"),
         say("The touch voltage just outside the grid must also be within its limit, instead of being a "
             "condition of the pass. If it is within its limit already, the optimiser keeps it so.")},
        [](const Design& design) { return design.search.holdsOutside; },
        [](Design& design, bool on) { design.search.holdsOutside = on; });
    addSwitch(
        {"everySoil", say("Pass in every soil that fits"),
         say("A remedy or a layout must pass in each of the soil models that fit the readings about equally "
             "well.")},
        [](const Design& design) { return design.search.inEverySoil; },
        [](Design& design, bool on) { design.search.inEverySoil = on; });
}

void AssistantForm::addKeptSweeps() {
    for (std::size_t i = 0; i < design().sweeps.size(); ++i) {
        const Sweep& sweep = design().sweeps[i];
        addHeading(say("Sweep in the Report"), say("Remove Sweep"), [i](Design& design) {
            design.sweeps.erase(design.sweeps.begin() + static_cast<std::ptrdiff_t>(i));
        });
        addNote(say("{}, from {} to {}.", inputTitleOf(sweep), quantityOf(sweep.input, sweep.from),
                    quantityOf(sweep.input, sweep.to)));
    }
}

void AssistantForm::addPrices() {
    addHeading(say("Prices"));
    addPrice({"price.conductor", say("Conductor"),
              say("The price of the conductor alone, without laying it."), say("none")},
             &Prices::conductor, Measurand::SiteLength);
    addPrice({"price.trench", say("Trench"),
              say("The price of digging the trench, laying the conductor and backfilling."), say("none")},
             &Prices::trench, Measurand::SiteLength);
    addPrice({"price.rod", say("Rod"), say("The price of rod, supplied and driven."), say("none")},
             &Prices::rod, Measurand::SiteLength);
    addPrice({"price.joint", say("Joint, each"),
              say("The price of one cross or tee joint, or of one joint to a rod, plate or post."),
              say("none")},
             &Prices::joint, Measurand::Number);
    addPrice({"price.surfacing", say("Surface layer"), say("The price of chippings, supplied and spread."),
              say("none")},
             &Prices::surfacing, Measurand::Volume);
    addPrice({"price.backfill", say("Backfill"),
              say("The price of bentonite around a rod, with the drilling."), say("none")},
             &Prices::backfill, Measurand::Volume);
    addText(
        {"currency", say("Currency"), say("A currency symbol or code, such as £ or EUR."), say("none")},
        [](const Design& design) { return design.prices.currency; },
        [](Design& design, const std::string& currency) { design.prices.currency = currency; });
    addNote(say("Without prices, the assistant looks for the shortest total length of conductors and rods."));
}

} // namespace earthmat
