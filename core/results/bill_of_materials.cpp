#include "core/results/bill_of_materials.hpp"

#include "core/assessment/ground_plan.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/stages.hpp"
#include "core/standards/metals.hpp"
#include "core/standards/rules.hpp"

#include <map>

namespace earthmat {

namespace {

constexpr std::string_view surfacingGroup = "Surfacing"; // not shown

class Bill {
public:
    explicit Bill(const Design& design)
        : design_(design), units_(design.display.units), unit_(siteUnit(units_)),
          catalogue_(catalogueFor(design)) {}

    void addMetal(const Network& network) {
        addConductors(network);
        addBonding();
        addOtherMetal();
        for (const Fence& fence : design_.fences)
            addFence(fence);
    }

    void addConductors(const Network& network) {
        for (const Branch& branch : network.branches) {
            if (branch.kind != MetalKind::Conductor)
                continue;
            const MetalOrigin& origin = network.origins[branch.origin];
            const Conductor source{.section = origin.section,
                                   .electrode = network.electrodes[branch.electrode],
                                   .material = origin.material,
                                   .covering = origin.covering};
            const double length = distance(network.nodes[branch.from], network.nodes[branch.to]);
            addLength(marked("Conductor"), source, length);
            measureBackfill(source, length);
        }
    }

    void addBonding() {
        for (const Conductor& conductor : design_.conductors)
            for (std::size_t i = 1; conductor.insulated && i < conductor.points.size(); ++i)
                addLength(marked("Insulated conductor"), conductor,
                          distance(conductor.points[i - 1], conductor.points[i]));
        for (const Bond& bond : design_.bonds)
            addLength(marked("Bond"), bond, lengthOf(bond.points));
    }

    void addOtherMetal() {
        std::set<std::array<double, 4>> seen;
        for (const Rod& rod : rodsOf(design_))
            if (seen.insert({rod.at.x, rod.at.y, rod.top, rod.length}).second) {
                add({std::string(marked("Rod")),
                     rod.well ? say("Deep well, {}, {} long", sizeText(rod), asLength(rod.length))
                              : say("{}, {} long", sizeText(rod), asLength(rod.length)),
                     1,
                     {},
                     rod.well ? std::nullopt : massOf(rod, rod.length)});
                measureBackfill(rod, rod.length);
            }
        for (const Plate& plate : design_.plates)
            add({std::string(marked("Plate")),
                 say(joined(
                     {joined({verbatim(asLength(plate.size.x).figure()), verbatim(asLength(plate.size.y))},
                             " × "),
                      plate.material == Material::NotGiven ? Message()
                                                           : titleIn(materialNames, plate.material)},
                     ", ")),
                 1});
    }

    void addFence(const Fence& fence) {
        const std::string group(marked("Fence"));
        const double length = lengthOf(fence.points);
        if (fence.kind == FenceKind::InsulatingPanel)
            return add({group, say("Insulating panel, {} wide", asLength(length)), 1});
        add({group, fence.isMetal() ? say("“{}”", fence.name) : say("“{}”, non-metallic", fence.name),
             length / unit_.metres, std::string(unit_.symbol)});
        add({group,
             say("Posts, {}, {} deep", sectionText(Round{fence.postDiameter}, units_),
                 asLength(fence.postDepth)),
             static_cast<double>(postsOf(fence).size())});
        if (fence.rail)
            add({group,
                 say("Rail, {}", stockText(catalogue_, fence.rail->section, fence.rail->material, units_)),
                 length / unit_.metres, std::string(unit_.symbol), massOf(*fence.rail, length)});
        add({group, say("Connections from rods to posts"), static_cast<double>(rodsOf(fence).size())});
        add({group, say("Gates to bond"), fence.isMetal() ? static_cast<double>(fence.gates.size()) : 0});
    }

    /// The concrete, the piles and their tubes are other trades' work. Only their earthing is billed.
    void addLeads(const std::vector<EarthLead>& leads) {
        const std::string riser(marked("Riser"));
        const std::string tie(marked("Tie"));
        for (const EarthLead& lead : leads) {
            const bool isRiser = lead.kind == Kind::Equipment;
            addLength(isRiser ? riser : tie, lead.conductor, lead.length());
            add({isRiser ? riser : tie,
                 isRiser                       ? say("Connections to equipment")
                 : lead.kind == Kind::Fence    ? say("Connections to fence posts")
                 : lead.kind == Kind::PileRows ? say("Connections to piles")
                                               : say("Connections to reinforcement"),
                 1});
        }
        for (const Equipment& item : design_.equipment)
            for (const StandingPlace& place : item.places)
                add({riser,
                     place.kind == StandingKind::Door
                         ? say("Doors to bond")
                         : say("Operator mat, {} × {}, with its bonds", asLength(place.width).figure(),
                               asLength(place.depth)),
                     1});
        for (const PileRows& rows : design_.pileRows)
            for (const Bond& jumper : jumpersOf(rows)) {
                addLength(marked("Jumper"), jumper, lengthOf(jumper.points));
                add({std::string(marked("Jumper")), say("Jumpers between rows"), 1});
            }
        // Each group stands together.
        const auto last = std::ranges::find_if(
            items, [&](const BillItem& item) { return item.group == riser || item.group == tie; });
        std::stable_sort(last, items.end(), [&](const BillItem& one, const BillItem& other) {
            return std::pair(one.group != riser, one.group != tie) <
                   std::pair(other.group != riser, other.group != tie);
        });
    }

    /// After all the metal that it may surround.
    void addBackfill() {
        const ShownUnit large = shownUnit(Measurand::Volume, units_);
        // One rod takes a few hundredths of the larger unit, which a bill would round away.
        const ShownUnit small =
            units_ == Units::Us ? ShownUnit{"ft³", large.size / 27} : ShownUnit{"L", 0.001};
        for (const auto& [name, volume] : backfill_) {
            const ShownUnit unit = volume < large.size ? small : large;
            add({std::string(marked("Backfill")), name, volume / unit.size, std::string(unit.symbol)});
        }
    }

    void addJoints(const JointCounts& joints) {
        // Only some standards size the conductors by their joints.
        Message made;
        if (design_.criteria && !usualFinalTemperature(rulesOf(design_).sizingMethod()))
            made = std::array{phrase("bolted"), phrase("brazed"), phrase("welded")}.at(
                static_cast<std::size_t>(design_.criteria->heating.joints));
        for (const auto& [name, count] : {std::pair(phrase("Cross"), joints.crosses),
                                          {phrase("Tee"), joints.tees},
                                          {phrase("Conductor to rod"), joints.toRods},
                                          {phrase("Conductor to plate"), joints.toPlates},
                                          {phrase("Conductor to post"), joints.toPosts},
                                          {phrase("Riser or tie to conductor"), joints.toLeads}})
            add({std::string(marked("Joint")), say(joined({name, made}, ", ")), static_cast<double>(count)});
    }

    /// `laid` is the ground that has the site's layer already.
    void addSurfacing(const Design& whole, const Area& surfacing, const Area& laid) {
        const GroundCover cover(surfacing, design_.zones);
        const auto addAmount = [&](const std::string& item, double amount, Measurand measurand) {
            const ShownUnit unit = shownUnit(measurand, units_);
            add({std::string(surfacingGroup), item, amount / unit.size, std::string(unit.symbol)});
        };
        const auto addLayer = [&](const std::string& where, const auto& layer, const Area& ground) {
            if (!layer)
                return;
            const Message name = phrase("{}: {} of {}", where, asCoverDepth(layer->thickness),
                                        asResistivity(layer->resistivity));
            addAmount(say("{}, area", name), ground.size(), Measurand::Area);
            addAmount(say("{}, volume", name), ground.size() * layer->thickness, Measurand::Volume);
        };
        Area site = cover[surfacedPatch].area();
        for (std::size_t i = 0; i < design_.zones.size(); ++i)
            if (design_.zones[i].keepsSiteSurface)
                site = unite(site, intersect(cover[firstZonePatch + i].area(), surfacing));
        Area floors;
        for (const Ring& floor : floorsOf(atStage(whole, Stage::Completed)))
            floors = unite(floors, areaWithin(floor));
        site = floors.empty() ? site : subtract(site, floors);
        addLayer(say("Site"), design_.surface, laid.empty() ? site : beyond(site, laid));
        for (std::size_t i = 0; i < design_.zones.size(); ++i)
            if (const Zone& zone = design_.zones[i]; !zone.keepsSiteSurface && !zone.surfaceExists)
                addLayer("“" + zone.name + "”", zone.surface, cover[firstZonePatch + i].area());
    }

    std::vector<BillItem> items;

private:
    static std::string forElectrode(const std::string& item, const std::string& electrode) {
        return electrode == mainElectrode ? Words(item) : say("{}, for “{}”", item, electrode);
    }

    /// A coating comes on the metal, while backfill is ordered apart.
    template <class Object>
    std::string sizeText(const Object& object) const {
        if constexpr (requires { object.covering; })
            if (object.covering && object.covering->isCoating())
                return forElectrode(say(stockPhrase(catalogue_, object, units_)), object.electrode);
        return forElectrode(stockText(catalogue_, object.section, object.material, units_), object.electrode);
    }

    template <class Object>
    void addLength(std::string_view group, const Object& object, double length) {
        add({std::string(group), sizeText(object), length / unit_.metres, std::string(unit_.symbol),
             massOf(object, length)});
    }

    template <class Object>
    void measureBackfill(const Object& object, double length) {
        if (!object.covering || object.covering->isCoating())
            return;
        const Covering& covering = *object.covering;
        const Message name =
            covering.name.empty()
                ? coveringName(covering)
                : joined({verbatim(covering.name), verbatim(asResistivity(covering.resistivity).alone())},
                         ", ");
        backfill_[forElectrode(say(name), object.electrode)] +=
            length * volumePerMetre(object.section, covering);
    }

    template <class Object>
    std::optional<double> massOf(const Object& object, double length) const {
        if (object.material == Material::NotGiven)
            return std::nullopt;
        return 1e-6 * crossSectionOf(object.section) * length * constantsOf(object.material).density /
               (units_ == Units::Us ? kilogramsPerPound : 1);
    }

    void add(const BillItem& more) {
        const auto same = std::ranges::find_if(
            items, [&](const BillItem& item) { return item.group == more.group && item.item == more.item; });
        if (same != items.end()) {
            same->quantity += more.quantity;
            same->mass = more.mass ? std::optional(same->mass.value_or(0) + *more.mass) : std::nullopt;
        } else if (more.quantity > 0) {
            items.push_back(more);
        }
    }

    const Design& design_;
    Units units_;
    LengthUnit unit_;
    std::vector<Stock> catalogue_;
    /// In m³, by item.
    std::map<std::string, double> backfill_;
};

std::vector<BillItem> removalsOf(const Design& design) {
    Design removed = withMetalThat(design, [](const auto& metal) {
        return metal.works.status == WorkStatus::ToBeRemoved && isOwnEarthing(metal);
    });
    removed.fences.edit([](std::vector<Fence>& fences) {
        for (Fence& fence : fences)
            fence.gates.clear();
    });
    Bill bill(removed);
    bill.addMetal(buildNetwork(wiresWithoutLeads(removed)));
    if (!removed.equipment.empty())
        bill.items.push_back({std::string(marked("Riser")), say("Items of equipment to disconnect"),
                              static_cast<double>(removed.equipment.size())});
    for (BillItem& item : bill.items) {
        item.item = say("{}: {}", groupTitle(item), item.item);
        item.group = marked("Removal");
    }
    return bill.items;
}

} // namespace

std::string_view massUnit(Units units) {
    return units == Units::Us ? "lb" : "kg";
}

std::string groupTitle(const BillItem& item) {
    return item.group == surfacingGroup ? say("Surface layer") : sayMarked(item.group);
}

std::vector<BillItem> billOfMaterials(const Design& design, const Network& network, const Area& surfacing) {
    const WordingScope scope(wordingOf(design));
    const NewWork work = newWorkOf(design, network);
    Bill bill(work.design);
    bill.addMetal(work.network);
    bill.addLeads(work.leads);
    bill.addBackfill();
    bill.addJoints(work.joints);
    const auto surfacingAt = [&](Stage stage) {
        return surfacingOf(buildNetwork(wiresOf(atStage(design, stage))), design.surface);
    };
    bill.addSurfacing(design, design.stage == Stage::Completed ? surfacing : surfacingAt(Stage::Completed),
                      design.surface && design.surface->existing ? surfacingAt(Stage::Today) : Area{});
    std::ranges::move(removalsOf(design), std::back_inserter(bill.items));
    return bill.items;
}

std::vector<BillItem> billOfMaterials(const Study& study) {
    return billOfMaterials(study.asDrawn(), study.response->network, study.response->ground.surfacing);
}

} // namespace earthmat
