#include "core/base/text.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/grid_lines.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/stages.hpp"
#include "core/results/setting_out.hpp"
#include "ui/report/sections.hpp"

#include <fmt/format.h>

namespace earthmat {

namespace {

class LayoutTables {
public:
    explicit LayoutTables(const Design& design)
        : units_(design.display.units), unit_(siteUnit(units_)), catalogue_(catalogueFor(design)) {
        forEachObject(design, [this](const auto& object) { add(object); });
        for (const auto& [rod, places] : rodGroupsOf(design))
            tableFor(rod, rods_)
                .push_back({itemName(rod, rod.well ? counted(places.size(), "{} well of {}", "{} wells of {}",
                                                             asLength(rod.length))
                                                   : counted(places.size(), "{} rod of {}", "{} rods of {}",
                                                             asLength(rod.length))),
                            rod.electrode, size(rod), say("top {}", figure(rod.top)), placesText(places)});
        for (const Background& background : design.backgrounds)
            if (background.shown)
                marks_.push_back({say("Background of the plans"), background.name});
    }

    void addTo(Content& content) const {
        content.section(say("Schedule of conductors"));
        content.table({20, 11, 19, 10, 40}, metal_);
        if (metal_.size() == 1)
            content.paragraph(others_.size() == 1 ? say("No conductors are drawn.")
                                                  : say("No new conductors are drawn."));
        if (rods_.size() > 1)
            content.section(say("Schedule of rods"));
        content.table({20, 11, 19, 10, 40}, rods_);
        if (bonds_.size() > 1)
            content.section(say("Schedule of bonds above ground"));
        content.table({20, 11, 19, 10, 40}, bonds_);
        if (others_.size() > 1)
            content.section(say("Metal that is not to be installed"));
        content.table({20, 11, 19, 10, 40}, others_);
        if (cables_.size() > 1)
            content.section(say("Control cables"));
        content.table({40, 20, 40}, cables_);
        if (zones_.size() > 1)
            content.section(say("Zones"));
        content.table({17, 11, 22, 13, 37}, zones_);
        if (!marks_.empty())
            content.section(say("Notes on the plan"));
        content.facts(marks_);
    }

private:
    static std::string figure(double metres) { return asLength(metres).figure(); }

    Row headings(const std::string& first) const {
        return {first, say("Electrode"), say("Size"), say("Depth, {}", unit_.symbol),
                say("Coordinates, {}", unit_.symbol)};
    }

    std::string placesText(const std::vector<Vec2>& places) const { return coordinatesList(places, units_); }

    template <class Object>
    std::string size(const Object& object) const {
        return say(stockPhrase(catalogue_, object, units_));
    }

    std::vector<Row>& tableFor(const Metal auto& metal, std::vector<Row>& ifNew) {
        return isNewWork(metal) ? ifNew : others_;
    }

    template <Metal Object>
    static Message itemName(const Object& metal, const Message& what) {
        const Message named =
            KnownByName<Object> || metal.name.empty() ? what : phrase("“{}”: {}", metal.name, what);
        return joined({named, worksPhrase(metal.works)}, ". ");
    }

    void add(const Grid& grid) {
        const auto [alongX, alongY] = countOf(grid);
        const Message name =
            joined({grid.count || grid.edgeRatio != 1
                        ? phrase("Grid, {} × {} conductors", alongX, alongY)
                        : phrase("Grid, {} × {} meshes", figure(grid.spacing.x), asLength(grid.spacing.y)),
                    grid.edgeRatio != 1 ? phrase("edge ratio {}", grid.edgeRatio) : Message(),
                    grid.angle != 0 ? phrase("at {}°", fixedText(grid.angle, 2)) : Message()},
                   ", ");
        tableFor(grid, metal_)
            .push_back({itemName(grid, name), grid.electrode, size(grid), figure(grid.depth),
                        placesText(grid.outline)});
    }

    void add(const Conductor& conductor) {
        std::vector<std::string> depths;
        for (const Vec3& point : conductor.points)
            depths.push_back(figure(point.z));
        if (std::ranges::count(depths, depths.front()) == std::ssize(depths))
            depths.resize(1);
        const Message what = conductor.use == ConductorUse::Earthing
                                 ? phrase("Conductor")
                                 : titleIn(conductorUseNames, conductor.use);
        const Message name = conductor.runsOn.empty()      ? what
                             : conductor.runsOn.size() > 1 ? phrase("{}, running on at both ends", what)
                             : conductor.runsOn.contains(ConductorEnd::Start)
                                 ? phrase("{}, running on at its start", what)
                                 : phrase("{}, running on at its end", what);
        tableFor(conductor, metal_)
            .push_back({itemName(conductor, name), conductor.electrode, size(conductor),
                        fmt::format("{}", fmt::join(depths, ", ")), placesText(planPoints(conductor))});
    }

    void add(const EarthRing& ring) {
        tableFor(ring, metal_)
            .push_back({itemName(ring, phrase("Ring, radius {}", asLength(ring.radius))), ring.electrode,
                        size(ring), figure(ring.depth), placesText({ring.at})});
    }

    void add(const Plate& plate) {
        const std::string angle = fixedText(plate.angle, 0);
        tableFor(plate, metal_)
            .push_back(
                {itemName(plate, plate.upright ? phrase("Plate, upright, at {}°", angle)
                                               : phrase("Plate, flat, at {}°", angle)),
                 plate.electrode,
                 joined({phrase("{} × {}", figure(plate.size.x), asLength(plate.size.y)),
                         plate.material == Material::NotGiven ? Message()
                                                              : titleIn(materialNames, plate.material)},
                        ", "),
                 say("top {}", figure(plate.depth)), placesText({plate.at})});
    }

    void add(const Fence& fence) {
        std::vector<Row>& rows = tableFor(fence, metal_);
        if (!fence.isMetal())
            return rows.push_back({itemName(fence, fence.kind == FenceKind::NonMetallic
                                                       ? phrase("Fence “{}”, non-metallic", fence.name)
                                                       : phrase("Insulating panel “{}”", fence.name)),
                                   "", say("{} long", asDistance(lengthOf(fence.points)).toDecimals(1)), "",
                                   placesText(fence.points)});
        rows.push_back({itemName(fence, fence.electrode == mainElectrode
                                            ? phrase("Fence “{}”, bonded", fence.name)
                                            : phrase("Fence “{}”, separately earthed", fence.name)),
                        fence.electrode,
                        counted(postsOf(fence).size(), "{} post, {}", "{} posts, {}",
                                sectionText(Round{fence.postDiameter}, units_)),
                        say("0 to {}", figure(fence.postDepth)), placesText(fence.points)});
        if (const auto& bonds = fence.bonds)
            rows.push_back(
                {bonds->rodLength ? counted(earthedPostsOf(fence).size(), "Its {} rod of {}",
                                            "Its {} rods of {}", asLength(*bonds->rodLength))
                                  : counted(earthedPostsOf(fence).size(), "Its {} tie", "Its {} ties"),
                 fence.electrode, size(*bonds), "",
                 say("At each corner and gate post, and at most {} apart", asLength(bonds->interval))});
        if (fence.rail)
            rows.push_back({say("Its rail"), fence.electrode, size(*fence.rail), "", say("Along the fence")});
        if (const auto& grading = fence.grading)
            rows.push_back(
                {say("Its grading electrode"), fence.electrode, size(*grading), figure(grading->depth),
                 say("{} outside the fence, bonded to it at the corners", asLength(grading->offset))});
        const std::vector<GateOpening> openings = gateOpenings(fence);
        for (std::size_t i = 0; i < openings.size(); ++i) {
            const Gate& gate = fence.gates[i];
            rows.push_back({say("Its gate, {} wide", asLength(gate.width)), fence.electrode,
                            counted(static_cast<std::size_t>(gate.leaves), "{1}, {0} leaf", "{1}, {0} leaves",
                                    titleIn(gateSwingNames, gate.opens)),
                            "", placesText({openings[i].between.a, openings[i].between.b})});
        }
    }

    void add(const Bond& bond) {
        tableFor(bond, bonds_)
            .push_back(
                {itemName(bond, phrase("Bond")), bond.electrode, size(bond),
                 isNewWork(bond) ? figure(bond.height) : std::string(say("{} high", figure(bond.height))),
                 placesText(bond.points)});
    }

    void add(const ControlCable& cable) {
        cables_.push_back(
            {cable.name,
             cable.withstand ? asVoltage(*cable.withstand).asGiven().text() : std::string(say("not given")),
             placesText({cable.from, cable.to})});
    }

    void add(const Zone& zone) {
        const std::string_view touch = zone.access == Access::Barred     ? marked("not assessed")
                                       : zone.touch == ZoneTouch::Add    ? marked("added")
                                       : zone.touch == ZoneTouch::Remove ? marked("removed")
                                                                         : marked("unchanged");
        zones_.push_back({zone.name,
                          joined({titleIn(accessNames, zone.access), !zone.footwear ? Message()
                                                                     : zone.footwear == Footwear::Shoes
                                                                         ? phrase("shoes")
                                                                         : phrase("bare feet")},
                                 ", "),
                          zone.keepsSiteSurface ? say("as the site")
                          : zone.surface        ? say("{} thick, {}", asCoverDepth(zone.surface->thickness),
                                                      asResistivity(zone.surface->resistivity))
                          : zone.dryConcrete    ? say("dry indoor concrete")
                                                : say("bare soil"),
                          fromMarked(touch), placesText(zone.outline)});
    }

    // On the plans a long note is cut short.
    void add(const Note& note) { marks_.push_back({say("At {}", note.at), note.text}); }

    // These are given in groups, in tables of their own, with their results, or on the plan.
    void add(const Plant auto&) {}
    void add(const Rod&) {}
    void add(const ProfileLine&) {}
    void add(const Probe&) {}
    void add(const ThirdParty&) {}
    void add(const CounterpoiseRoute&) {}
    void add(const Dimension&) {}

    Units units_;
    LengthUnit unit_;
    std::vector<Stock> catalogue_;
    std::vector<Row> metal_{headings(say("Item"))};
    std::vector<Row> others_{headings(say("Item"))};
    std::vector<Row> rods_{headings(say("Rods"))};
    std::vector<Row> bonds_{{say("Item"), say("Electrode"), say("Size"), say("Height, {}", unit_.symbol),
                             say("Coordinates, {}", unit_.symbol)}};
    std::vector<Row> cables_{{say("Cable"), say("Withstand voltage"), say("Ends, {}", unit_.symbol)}};
    std::vector<Row> zones_{{say("Zone"), say("Access"), say("Surface layer"), say("Touch area"),
                             say("Outline, {}", unit_.symbol)}};
    std::vector<Row> marks_;
};

} // namespace

std::string coordinatesList(const std::vector<Vec2>& places, Units units) {
    std::vector<std::string> texts;
    texts.reserve(places.size());
    for (const Vec2 place : places)
        texts.push_back(
            QString::fromStdString(coordinatesText(place, units)).replace(' ', QChar::Nbsp).toStdString());
    return fmt::format("{}", fmt::join(texts, " "));
}

void addSchedules(Content& content, const Design& design) {
    LayoutTables(design).addTo(content);
}

} // namespace earthmat
