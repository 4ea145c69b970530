#include "ui/paint/plan_shapes.hpp"

#include "core/geometry/dimension_lines.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/equipment_parts.hpp"
#include "core/geometry/fence_parts.hpp"
#include "core/geometry/pile_rows.hpp"
#include "core/geometry/wire.hpp"
#include "core/model/stages.hpp"
#include "core/records/field_tests.hpp"
#include "core/records/risks.hpp"
#include "core/wording/message.hpp"
#include "ui/paint/qt_text.hpp"

#include <QColor>

namespace earthmat {

namespace {

using Symbol = PlanShape::Symbol;

/// None for a conductor that only runs straight down.
std::vector<PlanLine> runningEndsOf(const Conductor& conductor) {
    Path path = planPoints(conductor);
    path.erase(std::unique(path.begin(), path.end()), path.end());
    std::vector<PlanLine> ends;
    for (const ConductorEnd end : conductor.runsOn)
        if (path.size() > 1)
            ends.push_back(end == ConductorEnd::Start ? PlanLine{path[1], path[0]}
                                                      : PlanLine{path[path.size() - 2], path.back()});
    return ends;
}

template <class Object>
void describe(PlanShape& shape, const Object& metal, Units) {
    for (const Wire& wire : wiresOf(metal))
        shape.lines.push_back({wire.a.plan(), wire.b.plan()});
    if constexpr (std::is_same_v<Object, EarthRing>)
        for (const Vec2 way : {Vec2{}, Vec2{1, 0}, Vec2{0, 1}, Vec2{-1, 0}, Vec2{0, -1}})
            shape.marks.push_back(metal.at + metal.radius * way);
    // A conductor that runs straight down would otherwise be invisible.
    if (std::ranges::all_of(shape.lines, [](const PlanLine& line) { return line.a == line.b; }))
        shape.symbol = Symbol::Rod;
    if constexpr (std::is_same_v<Object, Rod>)
        shape.symbol = metal.well ? Symbol::Well : Symbol::Rod;
    shape.look = metal.covering ? LineLook::Covered : LineLook::Bare;
    if constexpr (std::is_same_v<Object, Conductor>) {
        shape.look = metal.insulated ? LineLook::Insulated : shape.look;
        if (metal.use != ConductorUse::Earthing)
            shape.look = metal.use == ConductorUse::Pipe ? LineLook::Pipe : LineLook::Rail;
        shape.runningOn = runningEndsOf(metal);
    }
}

void describe(PlanShape& shape, const Bond& bond, Units) {
    shape.lines = linesOf(bond.points);
    shape.look = LineLook::Bond;
}

void describe(PlanShape& shape, const Plate& plate, Units) {
    shape.lines = linesOf(outlineOf(plate));
    shape.fills = {outlineOf(plate)};
    shape.marks = {plate.at};
}

void describe(PlanShape& shape, const Fence& fence, Units) {
    shape.lines = linesOf(fence.points);
    if (!fence.isMetal())
        shape.look = fence.kind == FenceKind::NonMetallic ? LineLook::NonMetallic : LineLook::InsulatingPanel;
    std::ranges::transform(rodsOf(fence), std::back_inserter(shape.rods), &Rod::at);
    for (const Wire& wire : wiresOf(Design{.conductors = gradingOf(fence)})) {
        shape.lines.push_back({wire.a.plan(), wire.b.plan()});
        ++shape.lesserLines;
    }
    shape.marks = postsOf(fence);
    for (const GateOpening& gate : gateOpenings(fence)) {
        std::ranges::copy(gate.sweeps, std::back_inserter(shape.fills));
        const auto [a, b] = gate.between;
        if (const Vec2 aside = 0.25 * leftNormal(unit(b - a)); gate.sweeps.empty())
            shape.fills.push_back({a - aside, b - aside, b + aside, a + aside});
    }
}

void describeOutline(PlanShape& shape, const Ring& outline) {
    shape.lines = linesOf(closedPath(outline));
    shape.fills = {outline};
}

void describe(PlanShape& shape, const Equipment& item, Units) {
    describeOutline(shape, item.outline);
    for (const StandingPlace& place : item.places)
        (place.kind == StandingKind::Door ? shape.doors : shape.mats).push_back(footprintOf(item, place));
    shape.label = qt(item.name).simplified();
    shape.labelAt = boundsOf(item.outline).centre();
}

void describe(PlanShape& shape, const Slab& slab, Units) {
    describeOutline(shape, slab.outline);
}

void describe(PlanShape& shape, const ConcretePile& pile, Units) {
    shape.lines = {{pile.at, pile.at}};
    shape.fills = {circlePath(pile.at, pile.diameter / 2)};
    shape.marks = {pile.at};
    shape.symbol = Symbol::Well; // by which it is picked before the lines that it stands on
}

void describe(PlanShape& shape, const PileRows& rows, Units) {
    describeOutline(shape, rows.outline);
    for (const Path& row : rowsOf(rows)) {
        shape.marks.insert(shape.marks.end(), row.begin(), row.end());
        shape.tubes.push_back({row.front(), row.back()});
    }
    for (const Bond& jumper : jumpersOf(rows))
        shape.tubes.push_back({jumper.points.front(), jumper.points.back()});
}

void addLead(PlanShape& shape, const EarthLead& lead) {
    if (lead.metal == MetalKind::Reinforcement)
        return;
    shape.lines.push_back({lead.from(), lead.conductor.points.back().plan()});
    ++shape.lesserLines;
    shape.leadEnds.push_back(lead.from());
}

void describe(PlanShape& shape, const Zone& zone, Units) {
    shape.lines = linesOf(closedPath(zone.outline));
    shape.fills = {zone.outline};
    shape.colour =
        std::array<QRgb, 3>{0x5f6b7a, 0xb25c00, 0x2f353d}.at(static_cast<std::size_t>(zone.access));
    shape.hatched = zone.access == Access::Barred;
    shape.label = qt(zone.name) + " · " + qt(say(titleIn(accessNames, zone.access)));
    shape.labelAt = std::ranges::max(zone.outline, {}, [](Vec2 corner) { return corner.y - corner.x; });
}

void describePoint(PlanShape& shape, Vec2 at, Symbol symbol, const std::string& label) {
    shape.lines = {{at, at}};
    shape.symbol = symbol;
    shape.label = qt(label).simplified();
    shape.labelAt = at;
}

void describe(PlanShape& shape, const Probe& probe, Units) {
    describePoint(shape, probe.at, Symbol::Probe, probe.name);
}

void describe(PlanShape& shape, const ThirdParty& party, Units) {
    const Path& points = party.points;
    describePoint(shape, std::ranges::max(points, {}, [](Vec2 point) { return point.y + point.x; }),
                  points.size() == 1 ? Symbol::ThirdParty : Symbol::None, party.name);
    shape.colour = 0x6b4f2a;
    if (points.size() > 1)
        shape.lines = linesOf(points);
    if (isClosed(points))
        shape.fills = {points};
}

void describe(PlanShape& shape, const Note& note, Units) {
    describePoint(shape, note.at, Symbol::Note,
                  note.name.empty() ? note.text : std::string(say("{}: {}", note.name, note.text)));
}

void describe(PlanShape& shape, const ProfileLine& profile, Units) {
    describePoint(shape, profile.from, Symbol::None, profile.name);
    shape.lines = {{profile.from, profile.to}};
}

void describe(PlanShape& shape, const CounterpoiseRoute& route, Units) {
    describePoint(shape, route.points.back(), Symbol::None, route.name);
    shape.lines = linesOf(route.points);
    shape.look = LineLook::Route;
    shape.colour = 0x5c7a2e;
}

void describe(PlanShape& shape, const ControlCable& cable, Units) {
    describePoint(shape, along(cable.from, cable.to, 0.5), Symbol::None, cable.name);
    shape.lines = {{cable.from, cable.to}};
    shape.look = LineLook::ControlCable;
}

void describe(PlanShape& shape, const Dimension& dimension, Units units) {
    const PlanLine line = figureLine(dimension);
    shape.lines = {line, {dimension.from, line.a}, {dimension.to, line.b}};
    shape.lesserLines = 2;
    shape.label = qt(dimension.name + " " + siteUnit(units).fixed(distance(line.a, line.b), 2)).simplified();
    shape.labelAt = along(line.a, line.b, 0.5);
}

/// Halfway along the longest side, which is where a long pipe is most likely to be in view.
template <Metal Object>
void labelMetal(PlanShape& shape, const Object& metal) {
    // This runs for all the metal in each frame of a drag, and little of it has a label.
    if ((metal.name.empty() && metal.works.owner.empty()) || !shape.label.isEmpty())
        return;
    // Every fence has a name, and few need it shown.
    QStringList words{KnownByName<Object> ? QString() : qt(metal.name), qt(metal.works.owner)};
    words.removeAll(QString());
    shape.label = words.join(" · ").simplified();
    if (shape.label.isEmpty())
        return;
    const PlanLine longest =
        std::ranges::max(shape.lines, {}, [](PlanLine line) { return distance(line.a, line.b); });
    shape.labelAt = along(longest.a, longest.b, 0.5);
}

void measure(PlanShape& shape) {
    shape.bounds = {};
    for (const PlanLine& line : shape.lines)
        shape.bounds.add(Box::around(line.a, line.b));
    for (const std::vector<Ring>* rings : {&shape.fills, &shape.doors, &shape.mats})
        for (const Ring& ring : *rings)
            shape.bounds.add(boundsOf(ring));
}

} // namespace

std::map<std::string, std::optional<QRgb>> electrodeColours(const Design& design) {
    const std::vector<std::string> names = electrodeNames(design);
    std::map<std::string, std::optional<QRgb>> colours;
    std::set<QRgb> taken;
    for (const std::string& name : names)
        if (const auto chosen = design.display.colours.find(name); chosen != design.display.colours.end())
            taken.insert(colours[name].emplace(QColor(qt(chosen->second)).rgb() & RGB_MASK));
    // Past the palette, hues a golden angle apart.
    const auto nth = [](std::size_t n) {
        return n < electrodePalette.size()
                   ? electrodePalette.at(n).rgb
                   : QColor::fromHsv(static_cast<int>(n * 137 % 360), 220, 170).rgb() & RGB_MASK;
    };
    std::size_t next = 0;
    for (const std::string& name : names)
        for (std::optional<QRgb>& colour = colours[name]; !colour && name != mainElectrode; ++next)
            if (!taken.contains(nth(next)))
                colour = nth(next);
    return colours;
}

PlanShape transformed(PlanShape shape, const Isometry& motion) {
    for (std::vector<PlanLine>* lines : {&shape.lines, &shape.runningOn, &shape.tubes})
        for (PlanLine& line : *lines)
            line = {motion(line.a), motion(line.b)};
    for (std::vector<Ring>* rings : {&shape.fills, &shape.doors, &shape.mats})
        for (Ring& ring : *rings)
            std::ranges::transform(ring, ring.begin(), motion);
    for (std::vector<Vec2>* places : {&shape.marks, &shape.rods, &shape.leadEnds})
        std::ranges::transform(*places, places->begin(), motion);
    shape.labelAt = motion(shape.labelAt);
    measure(shape);
    return shape;
}

std::vector<PlanShape> shapesOf(const Design& design) {
    const auto colours = electrodeColours(design);
    const bool staged = showsStatus(design);
    std::multimap<ObjectId, EarthLead> leads;
    for (const EarthLead& lead : drawnLeadsOf(design))
        leads.emplace(lead.conductor.id, lead);
    std::vector<PlanShape> shapes;
    forEachObject(withoutFloors(design), [&]<class Object>(const Object& object) {
        PlanShape& shape = shapes.emplace_back(PlanShape{object.id, kindOf<Object>()});
        shape.layer = object.layer;
        shape.onLockedLayer = design.display.lockedLayers.contains(object.layer);
        describe(shape, object, design.display.units);
        if constexpr (Metal<Object>) {
            for (auto [lead, end] = leads.equal_range(object.id); lead != end; ++lead)
                if (lead->second.kind == shape.kind)
                    addLead(shape, lead->second);
            shape.colour = colours.at(electrodeOf(object));
            shape.status = staged ? std::optional(object.works.status) : std::nullopt;
            labelMetal(shape, object);
        }
        measure(shape);
    });
    return shapes;
}

std::vector<PlanShape> recordShapesOf(const Design& design) {
    Design marks;
    for (std::size_t i = 0; i < design.risks.size(); ++i)
        if (const auto at = design.risks[i].at)
            marks.notes.append({{}, *at, "⚠ " + hazardName(design, i)});
    for (std::size_t i = 0; i < design.earthTests.size(); ++i)
        if (const auto& route = design.earthTests[i].route)
            marks.profiles.append(
                {{},
                 say("Current probe, {}", testName(design, i)),
                 route->start + design.earthTests[i].currentProbe * headingInDegrees(route->direction),
                 route->start});
    return shapesOf(marks);
}

} // namespace earthmat
