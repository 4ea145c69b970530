#include "ui/panels/object_rows.hpp"

#include "core/editing/transform.hpp"
#include "core/model/catalogue.hpp"
#include "ui/paint/plan_shapes.hpp"

#include <QColor>

namespace earthmat {

namespace {

constexpr std::size_t mostVerticesListed = 40;

using Points = std::vector<Vec3>;

void addPlaceRows(Form& form) {
    const ObjectIds& ids = form.document().selection();
    const auto lowest = [&ids](const Design& design) {
        Box box;
        forEachObject(design, [&](const auto& object) {
            if (ids.contains(object.id))
                box.add(boundsOf(planPoints(object)));
        });
        return box.low;
    };
    const auto input = [&](const QString& axis, double Vec2::*member) {
        return NumberInput{{axis.toLower(), ids.size() > 1 ? qt(say("Lowest {}", axis)) : axis,
                            say("The {} coordinate of the centre, or else the lowest one. Changing it moves "
                                "the whole selection.",
                                axis)},
                           ranges::coordinate,
                           [=](const Design& design) { return lowest(design).*member; },
                           [=, &ids](Design& design, std::optional<double> value) {
                               Vec2 shift;
                               shift.*member = value.value() - lowest(design).*member;
                               moveObjects(design, ids, shift);
                           }};
    };
    form.addNumber(input("X", &Vec2::x));
    form.addNumber(input("Y", &Vec2::y));
}

void addDepthRows(Form& form, bool rakable) {
    const Finder<Points> points = selected<Conductor>(form) / &Conductor::points;
    // For the next conductor, the depth holds at its start even while its end has another.
    const auto depths = within(points, [rakable](Points& all, const Visitor<double>& visit) {
        const bool level = all.front().z == all.back().z;
        for (Vec3& point : all)
            if (!rakable || level || &point == &all.front())
                visit(point.z);
    });
    form.addNumber(sharedNumber(
        {"depth", say("Depth"),
         say("The depth below the top of the soil. For a rod or a plate, it is the depth of its top.")},
        ranges::depth,
        anyOf<double>({selected<Grid>(form) / &Grid::depth, depths,
                       selected<EarthRing>(form) / &EarthRing::depth, selected<Plate>(form) / &Plate::depth,
                       selected<Rod>(form) / &Rod::top})));
    if (rakable)
        form.addNumber(sharedNumber(
            {"endDepth", say("Depth at end"),
             say("The depth of the last point. The conductor slopes evenly from its first point to its "
                 "last.")},
            ranges::depth,
            within(points, [](Points& all, const Visitor<double>& visit) { visit(all.back().z); })));
}

void addRodRows(Form& form) {
    const Finder<Rod> rods = selected<Rod>(form);
    form.addNumber(
        sharedNumber({"length", say("Length"), say("The length from the top of the rod to its tip.")},
                     ranges::rodLength, rods / &Rod::length));
    form.addNumber(sharedNumber(
        {"top", say("Depth of top"), say("Enter 0 for a rod or post that comes up to the surface.")},
        ranges::depth, rods / &Rod::top));
}

void addPlateRows(Form& form) {
    const Finder<Plate> plates = selected<Plate>(form);
    form.addNumbers(say("Sides"),
                    {sharedNumber({"width", say("Width"), say("The size along the plate's own x axis.")},
                                  ranges::plateSide, plates / &Plate::size / &Vec2::x),
                     sharedNumber({"height", say("Height"),
                                   say("The size across the plate, or downward if it is upright.")},
                                  ranges::plateSide, plates / &Plate::size / &Vec2::y)});
    addSharedChoice(
        form, {"upright", say("Laid"), say("Whether the plate lies flat or stands on edge.")},
        {say("Flat"), say("Upright")}, plates / &Plate::upright, [](bool upright) { return upright ? 1 : 0; },
        [](bool& upright, int index) { upright = index == 1; });
    form.addNumber(
        sharedNumber({"angle", say("Angle"), say("The angle of the plate's x axis, anticlockwise.")},
                     ranges::angle, plates / &Plate::angle));
}

void addThirdPartyRows(Form& form) {
    const Finder<ThirdParty> parties = selected<ThirdParty>(form);
    addSharedChoice(
        form, {"kind", say("Kind"), say("It decides the usual limit on the potential of the soil there.")},
        thirdPartyKindNames, parties / &ThirdParty::kind);
    addSharedOptional(
        form,
        {"limit", say("Limit"),
         say("The owner's limit. If the pass needs more than the usual one, that becomes a condition."),
         say("usual")},
        ranges::voltage, parties / &ThirdParty::limit);
    const Finder<std::string> measures = parties / &ThirdParty::mitigation;
    form.addText(
        {"mitigation", say("Mitigation"),
         say("What protects it, such as isolation of the circuits. A potential over the limit is then a "
             "condition of the pass, and not a failure."),
         sharedValue(form.design(), measures) ? say("not protected") : say("mixed")},
        [measures](const Design& design) { return sharedValue(design, measures).value_or(""); },
        [measures](Design& design, const std::string& typed) {
            measures(design, [&](std::string& text) { text = typed; });
        });
}

void addControlCableRows(Form& form, bool oneDrawn) {
    const Finder<ControlCable> cables = selected<ControlCable>(form);
    addSharedOptional(
        form,
        {"withstand", say("Withstand"),
         say("The most voltage that the cable and its equipment can stand between its two ends. If it is "
             "blank, the difference in potential becomes a condition of the pass."),
         say("not given")},
        ranges::voltage, cables / &ControlCable::withstand);
    if (!oneDrawn)
        return;
    form.addHeading(say("Ends: x, y"));
    for (const auto& [key, end] :
         {std::pair("from", &ControlCable::from), std::pair("to", &ControlCable::to)}) {
        const QString help = say("The potential is that of the nearest metal of the main electrode.");
        form.addNumbers(
            {},
            {sharedNumber({QString(key) + ".x", "X", help}, ranges::coordinate, cables / end / &Vec2::x),
             sharedNumber({QString(key) + ".y", "Y", help}, ranges::coordinate, cables / end / &Vec2::y)},
            false);
    }
}

void addColourRow(Form& form, const Finder<std::string>& electrodes) {
    QStringList names{say("Automatic")};
    QStringList codes{QString()};
    for (const NamedColour& colour : electrodePalette) {
        names << qt(sayMarked(colour.name));
        codes << QColor(colour.rgb).name();
    }
    form.addChoice(
        {"colour", say("Colour"), say("The colour in which the whole electrode is drawn."), say("other")},
        names,
        [=](const Design& design) {
            const auto electrode = sharedValue(design, electrodes);
            const auto& colours = design.display.colours;
            return !electrode ? -1
                   : colours.contains(*electrode)
                       ? static_cast<int>(codes.indexOf(qt(colours.at(*electrode))))
                       : 0;
        },
        [=](Design& design, int index) {
            electrodes(design, [&](const std::string& name) {
                design.display.colours.erase(name);
                if (index > 0)
                    design.display.colours[name] = codes[index].toStdString();
            });
        });
}

void addElectrodeRows(Form& form, bool drawn) {
    const auto electrodes = anyOf<std::string>(
        {ofLinearMetal<std::string>(form, [](auto& metal, const auto& visit) { visit(metal.electrode); }),
         selected<Plate>(form) / &Plate::electrode, selected<Fence>(form) / &Fence::electrode,
         ofPlant<std::string>(form, [](auto& plant, const auto& visit) { visit(plant.electrode); })});
    addSharedText(
        form,
        {"electrode", say("Electrode"),
         say("Objects with the same electrode name are bonded together. “{}” carries the fault current. An "
             "electrode with any other name floats at the potential that the soil gives it.",
             mainElectrode),
         say("mixed")},
        electrodes);
    if (drawn)
        addColourRow(form, electrodes);
}

template <class Point>
void addPointRows(Form& form, const Finder<std::vector<Point>>& points, std::size_t count) {
    constexpr bool deep = std::is_same_v<Point, Vec3>;
    form.addHeading(deep ? say("Points: x, y, depth") : say("Corners: x, y"));
    for (std::size_t i = 0; i < count; ++i) {
        const auto point = within<Point>(points, [i](std::vector<Point>& all, const Visitor<Point>& visit) {
            const bool closes =
                all.size() > 3 && all.front() == all.back() && (i == 0 || i + 1 == all.size());
            visit(all.at(i));
            if (closes)
                all.front() = all.back() = all.at(i);
        });
        const auto input = [&](const char* key, const QString& label, const Range& range,
                               double Point::*member) {
            return sharedNumber(
                {QString("point%1.%2").arg(i).arg(key), label, say("{} of point {}.", label, i + 1)}, range,
                point / member);
        };
        std::vector<NumberInput> inputs{input("x", "X", ranges::coordinate, &Point::x),
                                        input("y", "Y", ranges::coordinate, &Point::y)};
        if constexpr (deep)
            inputs.push_back(input("depth", say("Depth"), ranges::depth, &Vec3::z));
        form.addNumbers({}, inputs, false);
    }
}

template <Plant Object>
std::string plantShape(const Object& object) {
    std::string shape;
    if constexpr (std::is_same_v<Object, Equipment>)
        for (const StandingPlace& place : object.places)
            shape += nameIn(standingKindNames, place.kind).key;
    else if constexpr (std::is_same_v<Object, PileRows>)
        for (const Section& section : {object.pile.section, object.tube.section})
            shape +=
                std::to_string(static_cast<int>(sectionShapeOf(section))) + (object.hSection ? "+" : "-");
    else
        shape += object.bonded ? "+" : "-";
    return shape;
}

/// Whether any of the selection is metal that has an electrode to choose.
bool hasElectrode(const Form& form) {
    bool found = false;
    forEachObject(objectsOf(form.design(), form.document().selection()),
                  [&]<class Object>(const Object& object) {
                      if constexpr (std::is_same_v<Object, Fence>)
                          found = found || object.isMetal();
                      else if constexpr (Metal<Object>)
                          found = found || &electrodeOf(object) == &object.electrode;
                  });
    return found;
}

void addNameRow(Form& form, const Census& census) {
    if (!census.any({Kind::Fence, Kind::Zone, Kind::Probe, Kind::Profile, Kind::ControlCable, Kind::Equipment,
                     Kind::Slab, Kind::Pile, Kind::PileRows, Kind::ThirdParty, Kind::Route}))
        return;
    addSharedText(form,
                  {"name", census.only(Kind::Equipment) ? say("Tag") : say("Name"),
                   say("The name that is used in the results.")},
                  [&ids = form.document().selection()](Design& design, const Visitor<std::string>& visit) {
                      editObjects(design, ids, [&](auto& object) { visit(object.name); });
                  });
}

} // namespace

Census censusOf(const Document& document) {
    Census census;
    forEachObject(document.design(), [&]<class Object>(const Object& object) {
        if (!document.selection().contains(object.id))
            return;
        census.kinds.insert(kindOf<Object>());
        ++census.objects;
        forEachVertex(object, [&](double, double) { ++census.vertices; });
    });
    return census;
}

QString objectRowsShape(const Document& document) {
    std::string shape;
    for (const Stock& stock : document.design().catalogue)
        shape += stock.name + (stock.use == StockUse::Rod ? "|" : "-") + sectionText(stock.section) +
                 std::string(nameIn(materialNames, stock.material).key);
    forEachObject(document.design(), [&]<class Object>(const Object& object) {
        if (!document.selection().contains(object.id))
            return;
        const auto note = [&](std::size_t fact) { shape += " " + std::to_string(fact); };
        shape += "\n" + object.id;
        note(planPoints(object).size());
        shape += "|" + object.layer + (KnownByName<Object> ? "" : "|" + object.name);
        if constexpr (Metal<Object>) {
            note(object.works.status == WorkStatus::New);
            shape += "|" + object.works.owner;
        }
        const auto noteSection = [&](const Section& section) {
            note(static_cast<std::size_t>(sectionShapeOf(section)));
        };
        if constexpr (requires { object.section; })
            noteSection(object.section);
        if constexpr (requires { object.permeability; })
            note(object.permeability.has_value());
        if constexpr (requires { object.covering; }) {
            note(object.covering ? 1 + object.covering->isCoating() : 0);
            note(object.covering && object.covering->withstand);
        }
        if constexpr (std::is_same_v<Object, Conductor>)
            for (const bool fact : {object.insulated, object.runsOn.empty(), object.touchLimit.has_value(),
                                    object.electrode == mainElectrode, object.use == ConductorUse::Earthing})
                note(fact);
        if constexpr (std::is_same_v<Object, ControlCable>)
            note(object.withstand.has_value());
        if constexpr (std::is_same_v<Object, Grid>)
            note(object.count.has_value());
        if constexpr (std::is_same_v<Object, Zone>) {
            note(object.surface.has_value());
            note(object.keepsSiteSurface);
            note(object.footwear.has_value());
            note(object.dryConcrete);
            note(object.additionalResistance.has_value());
        }
        if constexpr (std::is_same_v<Object, Fence>) {
            note(object.gates.size());
            note(isClosed(object.points));
            note(object.grading.has_value());
            if (object.grading)
                noteSection(object.grading->section);
            if (object.rail)
                noteSection(object.rail->section);
            note(static_cast<std::size_t>(object.kind));
            note(object.bonds ? 1 + object.bonds->rodLength.has_value() : 0);
            if (object.bonds)
                noteSection(object.bonds->section);
        }
        if constexpr (Plant<Object>)
            shape += plantShape(object);
    });
    return qt(shape);
}

void addObjectRows(Form& form, bool drawn) {
    const Census census = censusOf(form.document());
    const bool oneDrawn = drawn && census.objects == 1;
    if (oneDrawn)
        addNameRow(form, census);
    if (census.only(Kind::Note))
        addSharedText(form,
                      {"text", say("Text"), say("The text is shown on the plan and listed in the report."),
                       say("mixed")},
                      selected<Note>(form) / &Note::text);
    if (census.only(Kind::ControlCable)) {
        addWorksRows(form, census, drawn);
        return addControlCableRows(form, oneDrawn);
    }
    if (drawn)
        addPlaceRows(form);
    if (census.only(Kind::Grid))
        addGridRows(form, oneDrawn);
    if (census.only(Kind::EarthRing) && drawn)
        form.addNumber(
            sharedNumber({"radius", say("Radius"), say("The radius to the axis of the conductor.")},
                         ranges::radius, selected<EarthRing>(form) / &EarthRing::radius));
    if (census.only(Kind::Plate))
        addPlateRows(form);
    if (census.only(Kind::Zone))
        addZoneRows(form);
    if (census.only(Kind::ThirdParty))
        addThirdPartyRows(form);
    if (census.only(Kind::Dimension))
        form.addNumber(
            sharedNumber({"offset", say("Offset"),
                          say("How far the dimension line is drawn to the left of its two points.")},
                         ranges::coordinate, selected<Dimension>(form) / &Dimension::offset));

    const bool buried = census.any({Kind::Grid, Kind::Conductor, Kind::EarthRing, Kind::Rod});
    const bool linear = buried || census.any({Kind::Bond});
    if (census.only(Kind::Bond))
        form.addNumber(sharedNumber({"height", say("Height"), say("The height above the ground.")},
                                    ranges::bondHeight, selected<Bond>(form) / &Bond::height));
    if (census.only(Kind::Rod))
        addRodRows(form);
    else if (buried || census.any({Kind::Plate}))
        addDepthRows(form, form.document().selection() == ObjectIds{"conductor"} && !drawn);
    const auto materials =
        ofLinearMetal<Material>(form, [](auto& metal, const auto& visit) { visit(metal.material); });
    if (linear)
        addSectionRows(
            form, {},
            ofLinearMetal<Section>(form, [](auto& metal, const auto& visit) { visit(metal.section); }),
            materials, census.only(Kind::Rod) ? StockUse::Rod : StockUse::Conductor);
    else if (census.only(Kind::Plate))
        addSharedChoice(
            form,
            {"material", say("Material"), say("The material is used for the size checks and the schedules.")},
            materialNames, selected<Plate>(form) / &Plate::material);
    if (hasElectrode(form))
        addElectrodeRows(form, drawn && *census.kinds.begin() < Kind::Equipment);
    if (drawn && census.any({Kind::Grid, Kind::Conductor, Kind::Rod}))
        addSharedSwitch(
            form,
            {"locked", say("Locked for the assistant"),
             say("The assistant does not move or change it when optimising.")},
            anyOf<bool>({selected<Grid>(form) / &Grid::locked, selected<Conductor>(form) / &Conductor::locked,
                         selected<Rod>(form) / &Rod::locked}));
    addWorksRows(form, census, drawn);
    if (linear)
        addUncommonMetalRows(form, census, drawn);
    if (census.only(Kind::Fence))
        addFenceRows(form, oneDrawn);
    addPlantRows(form, census, drawn);
}

void addVertexRows(Form& form) {
    const Census census = censusOf(form.document());
    if (census.objects != 1 || census.vertices > mostVerticesListed)
        return;
    if (census.only(Kind::Conductor))
        addPointRows(form, selected<Conductor>(form) / &Conductor::points, census.vertices);
    else if (census.any({Kind::Grid, Kind::Fence, Kind::Zone, Kind::Bond, Kind::Equipment, Kind::Slab,
                         Kind::PileRows, Kind::Route}) ||
             (census.only(Kind::ThirdParty) && census.vertices > 1))
        addPointRows(
            form,
            anyOf<Ring>({selected<Grid>(form) / &Grid::outline, selected<Fence>(form) / &Fence::points,
                         selected<Zone>(form) / &Zone::outline, selected<Bond>(form) / &Bond::points,
                         selected<Equipment>(form) / &Equipment::outline,
                         selected<Slab>(form) / &Slab::outline, selected<PileRows>(form) / &PileRows::outline,
                         selected<ThirdParty>(form) / &ThirdParty::points,
                         selected<CounterpoiseRoute>(form) / &CounterpoiseRoute::points}),
            census.vertices);
}

} // namespace earthmat
