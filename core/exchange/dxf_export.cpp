#include "core/exchange/dxf_export.hpp"

#include "core/exchange/dxf_tags.hpp"
#include "core/geometry/dimension_lines.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/geometry/wire.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/stages.hpp"
#include "core/wording/message.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

constexpr double rodSymbolRadius = 0.3;
constexpr int notesColour = 8;
constexpr std::array electrodeColours{3, 6, 30, 5, 4, 2, 1, 200, 130, 50};

std::vector<Vec3> level(const Path& path, double depth = 0) {
    std::vector<Vec3> points;
    points.reserve(path.size());
    for (const Vec2 point : path)
        points.push_back(atDepth(point, depth));
    return points;
}

class DxfWriter {
public:
    DxfWriter(const Design& design, const DrawingUnit& unit)
        : electrodes_(electrodeNames(design)), catalogue_(catalogueFor(design)), units_(design.display.units),
          textHeight_(std::clamp(boundsOf(design).longerSide() / 100, 0.1, 2.0)), sheet_(unit) {
        forEachObject(design, [this](const auto& object) { add(object); });
        for (const EarthLead& lead : drawnLeadsOf(design))
            add(lead);
        std::vector<std::string> lines{design.title, unitNoteOf(unit)};
        lines.insert(lines.end(), schedule_.begin(), schedule_.end());
        Vec2 at = (sheet_.bounds().empty() ? Vec2{} : sheet_.bounds().low) - Vec2{0, 2 * textHeight_};
        std::size_t taken = 1;
        for (const std::string& line : lines) {
            at.y -= DxfSheet::linePitch * textHeight_ * static_cast<double>(taken);
            taken = std::max<std::size_t>(addText(at, line), 1);
        }
    }

    std::string text() const { return sheet_.text(); }

private:
    /// Starts on the layer for an electrode's metal of one kind, and lists it in the schedule. A layer's name
    /// may have only 31 plain characters, so it is numbered to keep electrodes apart.
    void useLayer(const Metal auto& metal, std::string_view kind, const Message& description) {
        const std::string& electrode = metal.electrode;
        // not shown
        constexpr std::array prefixes{"EARTH", "EXIST", "REMOVE", "FUTURE"};
        const std::string_view prefix = isOwnEarthing(metal)
                                            ? prefixes.at(static_cast<std::size_t>(metal.works.status))
                                            : "OTHERS"; // not shown
        static const QRegularExpression unfit("[^A-Z0-9]+");
        const auto index =
            static_cast<std::size_t>(std::ranges::find(electrodes_, electrode) - electrodes_.begin());
        const std::string plain =
            QString::fromStdString(electrode).toUpper().replace(unfit, "_").left(10).toStdString();
        const std::string name = index == 0 ? fmt::format("{}-{}", prefix, kind)
                                            : fmt::format("{}{}-{}-{}", prefix, index, plain, kind);
        sheet_.useLayer(name, isNewWork(metal) ? electrodeColours.at(index % electrodeColours.size())
                                               : notesColour);
        schedule_.insert(say(joined(
            {phrase("{}: electrode {}, {}", name, electrode, description), worksPhrase(metal.works)}, ". ")));
    }

    std::size_t addText(Vec2 at, const std::string& words) {
        sheet_.useLayer(std::string(notesLayer), notesColour);
        return sheet_.addText(at, textHeight_, words);
    }

    void add(const Conductor& conductor) {
        const auto depths = std::ranges::minmax(conductor.points, {}, &Vec3::z);
        const Message size = stockPhrase(catalogue_, conductor, units_);
        useLayer(conductor,
                 conductor.use == ConductorUse::Pipe   ? "PIPES"
                 : conductor.use == ConductorUse::Rail ? "RAILS"
                 : conductor.insulated                 ? "INSULATED"
                                                       : "CONDUCTORS",
                 depths.max.z > depths.min.z ? phrase("{}, {} to {} deep", size,
                                                      asLength(depths.min.z).figure(), asLength(depths.max.z))
                                             : phrase("{}, {} deep", size, asLength(depths.max.z)));
        sheet_.addPath(conductor.points, tagsOf(conductor));
    }

    void add(const Grid& grid) {
        for (Conductor piece : conductorsOf(grid))
            for (const Wire& wire : wiresOf(piece)) {
                piece.points = {wire.a, wire.b};
                add(piece);
            }
    }

    void add(const EarthRing& ring) { add(conductorOf(ring)); }

    void add(const Rod& rod) {
        useLayer(rod, rod.well ? "WELLS" : "RODS",
                 phrase("{}, {} long, top {} deep", stockPhrase(catalogue_, rod, units_),
                        asLength(rod.length), asLength(rod.top)));
        sheet_.addCircle(atDepth(rod.at, rod.top), rodSymbolRadius, tagsOf(rod));
        addText(rod.at + Vec2{rodSymbolRadius, rodSymbolRadius}, asLength(rod.length).text());
    }

    void add(const Plate& plate) {
        const std::string size = asLength(plate.size.x).figure() + " × " + asLength(plate.size.y).text();
        useLayer(plate, "PLATES",
                 plate.upright ? phrase("{}, vertical, top {} deep", size, asLength(plate.depth))
                               : phrase("{}, horizontal, {} deep", size, asLength(plate.depth)));
        sheet_.addPath(level(outlineOf(plate), plate.depth), tagsOf(plate));
    }

    void add(const Fence& fence) {
        if (!fence.isMetal()) {
            useLayer(fence, "BARRIERS", phrase("{}, not metal", fence.name));
            return sheet_.addPath(level(fence.points), detailTags());
        }
        useLayer(fence, "FENCES",
                 phrase("{}, {}, posts up to {} apart and {} deep", fence.name,
                        fence.electrode == mainElectrode ? phrase("to be bonded to the earth grid")
                                                         : phrase("not to be bonded to the earth grid"),
                        asLength(fence.postSpacing), asLength(fence.postDepth)));
        sheet_.addPath(level(fence.points), tagsOf(fence));
        for (const Vec2 post : postsOf(fence))
            sheet_.addCircle(atDepth(post, 0), std::max(fence.postDiameter / 2, 0.08), detailTags());
        for (const GateOpening& gate : gateOpenings(fence))
            for (const Ring& sweep : gate.sweeps)
                sheet_.addPath(level(closedPath(sweep)), detailTags());
        for (const Conductor& conductor : gradingOf(fence))
            add(conductor);
        for (const Rod& rod : rodsOf(fence))
            add(rod);
    }

    void add(const EarthLead& lead) {
        if (lead.metal == MetalKind::Reinforcement)
            return;
        const Conductor& conductor = lead.conductor;
        useLayer(conductor, lead.metal == MetalKind::Riser ? "RISERS" : "TIES",
                 stockPhrase(catalogue_, conductor, units_));
        if (conductor.points.size() > 1)
            // A fence is read back without its bonds, while plant stays in its design and makes its leads
            // again.
            sheet_.addPath(conductor.points, lead.kind == Kind::Fence ? tagsOf(conductor) : detailTags());
        sheet_.addCircle(atDepth(lead.from(), 0), rodSymbolRadius / 3, detailTags());
    }

    void addOutline(const Plant auto& plant, std::string_view kind, const Message& description) {
        useLayer(plant, kind, description);
        sheet_.addPath(level(closedPath(plant.outline)), detailTags());
        sheet_.addText(boundsOf(plant.outline).centre(), textHeight_ / 2, plant.name, 0, true);
    }

    void add(const Equipment& item) {
        addOutline(item, "EQUIPMENT", phrase("equipment and buildings, with their doors and operator mats"));
        for (const StandingPlace& place : item.places)
            sheet_.addPath(level(closedPath(footprintOf(item, place))), detailTags());
    }

    static Message steelPhrase(bool bonded) {
        return bonded ? phrase("reinforcement to be bonded") : phrase("reinforcement not to be bonded");
    }

    void add(const Slab& slab) {
        addOutline(slab, slab.bonded ? "SLABS" : "SLABS-APART", steelPhrase(slab.bonded));
    }

    void add(const ConcretePile& pile) {
        useLayer(pile, pile.bonded ? "PILES" : "PILES-APART", steelPhrase(pile.bonded));
        sheet_.addCircle(atDepth(pile.at, pile.top), pile.diameter / 2, detailTags());
    }

    void add(const PileRows& rows) {
        addOutline(rows, "ROWS", phrase("rows of piles"));
        for (const Path& row : rowsOf(rows)) {
            sheet_.addPath(level({row.front(), row.back()}), detailTags());
            for (const Vec2 pile : row)
                sheet_.addCircle(atDepth(pile, 0), rodSymbolRadius / 2, detailTags());
        }
        for (const Bond& jumper : jumpersOf(rows)) {
            useLayer(jumper, "JUMPERS", stockPhrase(catalogue_, jumper, units_));
            sheet_.addPath(level(jumper.points, -jumper.height), detailTags());
        }
    }

    void add(const Bond& bond) {
        useLayer(bond, "BONDS",
                 phrase("{}, {} above ground", stockPhrase(catalogue_, bond, units_), asLength(bond.height)));
        sheet_.addPath(level(bond.points, -bond.height), tagsOf(bond));
    }

    void add(const ControlCable& cable) {
        sheet_.useLayer("EARTH-CONTROL-CABLES", notesColour);
        sheet_.addPath(level({cable.from, cable.to}), detailTags());
        sheet_.addText(along(cable.from, cable.to, 0.5), textHeight_, cable.name);
    }

    void add(const ThirdParty& party) {
        sheet_.useLayer("EARTH-THIRD-PARTIES", notesColour);
        if (party.points.size() > 1)
            sheet_.addPath(level(party.points), detailTags());
        sheet_.addText(party.points.front(), textHeight_, (party.points.size() > 1 ? "" : "+ ") + party.name);
    }

    void add(const CounterpoiseRoute& route) {
        sheet_.useLayer("EARTH-ROUTES", notesColour);
        sheet_.addPath(level(route.points), detailTags());
        sheet_.addText(route.points.back(), textHeight_, route.name);
    }

    void add(const Zone& zone) {
        sheet_.useLayer("EARTH-ZONES", notesColour);
        sheet_.addPath(level(closedPath(zone.outline)), detailTags());
        const Message surface = zone.keepsSiteSurface ? phrase("surface as the site")
                                : zone.surface
                                    ? phrase("surface layer {} thick", asCoverDepth(zone.surface->thickness))
                                : zone.dryConcrete ? phrase("dry concrete")
                                                   : phrase("bare soil");
        sheet_.addText(zone.outline.front() + textHeight_ * Vec2{0.5, 0.5}, textHeight_,
                       say("{}: {}, {}", zone.name, titleIn(accessNames, zone.access), surface));
    }

    // As text alone, since a point would be taken for a rod.
    void add(const Probe& probe) { addText(probe.at, "+ " + probe.name); }

    void add(const Note& note) { addText(note.at, note.text); }

    void add(const ProfileLine& profile) {
        addText(profile.from, profile.name);
        sheet_.addPath(level({profile.from, profile.to}), detailTags());
    }

    void add(const Dimension& dimension) {
        sheet_.useLayer("EARTH-DIMENSIONS", notesColour);
        const PlanLine line = figureLine(dimension);
        const double degrees = readingAngle(line);
        sheet_.addPath(level({dimension.from, line.a, line.b, dimension.to}), detailTags());
        const Vec2 tick = 0.4 * textHeight_ * headingInDegrees(degrees + 45);
        for (const Vec2 end : {line.a, line.b})
            sheet_.addPath(level({end - tick, end + tick}), detailTags());
        sheet_.addText(along(line.a, line.b, 0.5) + 0.3 * textHeight_ * headingInDegrees(degrees + 90),
                       textHeight_, siteUnit(units_).fixed(distance(line.a, line.b), 2), degrees, true);
    }

    std::vector<std::string> electrodes_;
    std::vector<Stock> catalogue_;
    Units units_;
    double textHeight_;
    DxfSheet sheet_;
    std::set<std::string> schedule_;
};

} // namespace

std::string writeDxf(const Design& design) {
    return writeDxf(design, drawingUnitOf(design.display.units));
}

std::string writeDxf(const Design& design, const DrawingUnit& unit) {
    const WordingScope scope(wordingOf(design));
    return DxfWriter(design, unit).text();
}

} // namespace earthmat
