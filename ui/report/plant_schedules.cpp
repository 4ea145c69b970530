// The tables of equipment, reinforced concrete and rows of piles: what they are, and their results.

#include "core/base/text.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/stages.hpp"
#include "core/results/equipment_figures.hpp"
#include "ui/report/sections.hpp"

namespace earthmat {

namespace {

class PlantTables {
public:
    explicit PlantTables(const Design& design)
        : units_(design.display.units), catalogue_(catalogueFor(design)), leads_(drawnLeadsOf(design)) {}

    template <class... Object>
    void addTable(Content& content, const std::string& title, const std::string& leads,
                  const SharedList<Object>&... lists) const {
        std::vector<Row> rows{
            {say("Item"), say("Description"), leads, say("Coordinates, {}", siteUnit(units_).symbol)}};
        const auto add = [&](const auto& list) {
            for (const auto& object : list)
                rows.push_back(
                    {object.name,
                     joined({describe(object),
                             electrodeOf(object) == mainElectrode || &electrodeOf(object) == &object.name
                                 ? Message()
                                 : phrase("On the electrode “{}”", object.electrode),
                             worksPhrase(object.works)},
                            ". "),
                     leadsOf(object), placeOf(planPoints(object))});
        };
        (add(lists), ...);
        if (rows.size() > 1)
            content.section(title);
        content.table({15, 31, 22, 32}, rows);
    }

private:
    /// The corners of a round footing would fill a page.
    std::string placeOf(const std::vector<Vec2>& corners) const {
        constexpr std::size_t mostCorners = 8;
        const Box box = boundsOf(corners);
        return corners.size() <= mostCorners
                   ? coordinatesList(corners, units_)
                   : std::string(say(
                         "{} × {} overall, centred on {}", asDistance(box.width()).toDecimals(1).figure(),
                         asDistance(box.height()).toDecimals(1), coordinatesList({box.centre()}, units_)));
    }

    Message size(const auto& metal) const {
        return verbatim(stockText(catalogue_, metal.section, metal.material, units_));
    }

    template <class Object>
    Message leadsOf(const Object& object) const {
        std::size_t count = 0;
        double length = 0;
        bool toSlab = false;
        for (const EarthLead& lead : leads_)
            if (lead.kind == kindOf<Object>() && lead.conductor.id == object.id) {
                toSlab = lead.metal == MetalKind::Reinforcement;
                length += lead.length();
                ++count;
            }
        return toSlab ? phrase("Through the slab's steel")
               : count == 0
                   ? phrase("None")
                   : phrase("{} of {}; {} in all", count, size(object), asDistance(length).toDecimals(1));
    }

    static Message describe(const Equipment& item) {
        const auto count = [&](StandingKind kind) -> std::size_t {
            return std::ranges::count(item.places, kind, &StandingPlace::kind);
        };
        const std::size_t doors = count(StandingKind::Door);
        const std::size_t mats = count(StandingKind::OperatorMat);
        return joined({item.building ? phrase("Building") : phrase("Equipment"),
                       item.insulated ? phrase("with no earthed metal outside") : Message(),
                       doors > 0 ? counted(doors, "{} door", "{} doors") : Message(),
                       mats > 0 ? counted(mats, "{} operator mat", "{} operator mats") : Message()},
                      ", ");
    }

    static Message steelOf(const auto& concrete) {
        return phrase("{} of cover at {}, {}", asSectionSize(concrete.concrete.cover),
                      asResistivity(concrete.concrete.resistivity).alone(),
                      concrete.bonded ? phrase("bonded") : phrase("not bonded"));
    }

    static Message describe(const Slab& slab) {
        return phrase("{}: {} bars at {}, {} deep, {}", slab.buried ? phrase("Buried slab") : phrase("Slab"),
                      asSectionSize(slab.barDiameter), asSectionSize(slab.barSpacing), asLength(slab.depth),
                      steelOf(slab));
    }

    static Message describe(const ConcretePile& pile) {
        return phrase("Pile, Ø {}, {} long, top {} deep: {} of {}, {}", asSectionSize(pile.diameter),
                      asLength(pile.length), asLength(pile.top),
                      counted(static_cast<std::size_t>(pile.bars), "{} bar", "{} bars"),
                      asSectionSize(pile.barDiameter), steelOf(pile));
    }

    Message describe(const PileRows& rows) const {
        const std::vector<Path> all = rowsOf(rows);
        std::size_t piles = 0;
        for (const Path& row : all)
            piles += row.size();
        const Message pile = rows.hSection
                                 ? phrase("H section, {} × {}", asSectionSize(rows.hSection->depth).figure(),
                                          asSectionSize(rows.hSection->flange))
                                 : size(rows.pile);
        return joined({phrase("{} in {} at {}°, {} apart and {} from row to row",
                              counted(piles, "{} pile", "{} piles"), counted(all.size(), "{} row", "{} rows"),
                              fixedText(rows.angle, 1), asLength(rows.pitch.x), asLength(rows.pitch.y)),
                       phrase("Piles: {}, driven {}", pile, asLength(rows.length)),
                       phrase("Along each row: {}", size(rows.tube)),
                       titleIn(rowEarthingNames, rows.earthing)},
                      ". ");
    }

    Units units_;
    std::vector<Stock> catalogue_;
    std::vector<EarthLead> leads_;
};

} // namespace

void addPlantSchedules(Content& content, const Design& design) {
    const PlantTables tables(design);
    tables.addTable(content, say("Schedule of equipment"), say("Risers"), design.equipment);
    tables.addTable(content, say("Schedule of reinforced concrete"), say("Ties"), design.slabs, design.piles);
    tables.addTable(content, say("Schedule of pile rows"), say("Ties"), design.pileRows);
}

void addEquipmentResults(Content& content, const Study& study) {
    std::vector<Row> rows{{say("Item"), say("Result"), say("Value and limit"), say("% of limit"),
                           say("Standing on"), say("Worst case")}};
    for (const EquipmentFigure& figure : equipmentFigures(study.design, casesOf(study))) {
        const Check& check = *figure.worst.check;
        const std::optional<double> share = check.utilisation();
        rows.push_back({figure.title(), resultCell(check), figuresText(check),
                        share ? Quantity{std::ceil(100 * *share)}.toDecimals(0).figure() : "",
                        groundName(study.design, check.id), caseLabel(study, figure.worst.where)});
    }
    if (rows.size() == 1)
        return;
    content.section(say("Touch voltage at each item of equipment"));
    content.table({22, 12, 20, 9, 18, 19}, rows);
    content.note(say(
        "Each figure is for the place within reach of the item where the voltage is nearest to its limit."));
}

} // namespace earthmat
