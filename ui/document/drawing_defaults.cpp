#include "ui/document/drawing_defaults.hpp"

#include "core/base/rounding.hpp"
#include "core/geometry/area.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/objects.hpp"

namespace earthmat {

namespace {

std::string pipeElectrode() {
    return say("pipe");
}

void addPlantDefaults(Design& defaults, const Ring& square) {
    const Units units = defaults.display.units;
    const auto either = [units](double metres, double feet) { return roundLength(units, metres, feet); };
    const auto small = [&](double millimetres, double inches) {
        return either(millimetres / 1000, inches / 12);
    };
    const auto earthed = [&]<class Object>(Object object, const char* id) {
        object.id = object.name = id;
        if constexpr (requires { object.outline; })
            object.outline = square;
        object.section = usualWire(units);
        object.material = Material::Copper;
        (defaults.*listMember<Object>).append(object);
    };
    earthed(Equipment{.height = either(0.5, 1.5)}, "equipment");
    earthed(Equipment{.building = true, .height = either(0.5, 1.5)}, "building");
    earthed(Equipment{.places = {{StandingKind::Door, {}, either(1, 3), either(1, 3)},
                                 {StandingKind::OperatorMat, {}, either(1.2, 4), either(1, 3)}}},
            "standing");
    const Concrete concrete{.cover = small(50, 2)};
    earthed(Slab{.depth = either(0.1, 0.5),
                 .barSpacing = small(200, 12),
                 .barDiameter = small(10, 0.5),
                 .concrete = concrete},
            "slab");
    earthed(ConcretePile{.top = either(0.5, 1.5),
                         .length = either(8, 25),
                         .diameter = small(450, 18),
                         .barDiameter = small(16, 0.625),
                         .concrete = concrete},
            "pile");
    const RowMember tube{Round{small(100, 4), small(3, 0.125)}};
    earthed(PileRows{.pitch = {either(7.5, 25), either(6, 20)},
                     .length = either(2, 7),
                     .pile = tube,
                     .hSection = usualBeam(units),
                     .tube = tube,
                     .height = either(1.5, 5),
                     .overhang = either(1.2, 4)},
            "rows");
}

} // namespace

double roundLength(Units units, double metres, double feet) {
    return units == Units::Us ? toMicrometre(feet * metresPerFoot) : metres;
}

Round usualWire(Units units) {
    return units == Units::Us ? Round{diameterOfGauge(-3)} : Round{};
}

Strip usualStrip(Units units) {
    return units == Units::Us ? Strip{2 * metresPerInch, metresPerInch / 4} : Strip{};
}

FenceGrading usualGrading(Units units) {
    return units == Units::Us
               ? FenceGrading{toMicrometre(3 * metresPerFoot), toMicrometre(1.5 * metresPerFoot),
                              usualWire(units), Material::Copper}
               : FenceGrading{};
}

FenceBonds usualFenceTies(Units units) {
    return {roundLength(units, 15, 50), usualWire(units), Material::Copper};
}

FenceBonds usualFenceRods(Units units) {
    const Rod rod = drawingDefaults(units).rods[0];
    return {roundLength(units, 15, 50), rod.section, rod.material, rod.length};
}

HSection usualBeam(Units units) {
    const auto inches = [](double size) { return toMicrometre(size * metresPerInch); };
    return units == Units::Us ? HSection{inches(6), inches(4), inches(0.1875)} : HSection{};
}

FenceRail usualRail(Units units) {
    // A tube, since a solid bar would flatter most fences.
    return {units == Units::Us ? Round{toMicrometre(1.625 * metresPerInch), toMicrometre(metresPerInch / 16)}
                               : Round{0.04, 0.002}};
}

void forgetProject(Design& defaults) {
    editObjects(defaults, allIds(defaults), []<class Object>(Object& object) {
        object.layer.clear();
        if constexpr (Metal<Object>) {
            const bool isPipe = object.id == "pipe";
            object.electrode = isPipe ? pipeElectrode() : std::string(mainElectrode);
            object.works = {isPipe ? WorkStatus::Existing : WorkStatus::New};
        }
        if constexpr (requires { object.covering; })
            object.covering.reset();
        if constexpr (requires { object.permeability; })
            object.permeability.reset();
        if constexpr (std::is_same_v<Object, Conductor>)
            object.insulated = false;
        if constexpr (std::is_same_v<Object, Equipment>)
            object.insulated = false;
        if constexpr (std::is_same_v<Object, Fence>)
            object.kind = FenceKind::Metal;
        if constexpr (requires { object.withstand; })
            object.withstand.reset();
    });
}

void fitToUnits(ToolOptions& options, Units units) {
    const auto fit = [&](double ToolOptions::*length, double feet) {
        const double metres = ToolOptions{}.*length;
        if (options.*length == roundLength(options.units, metres, feet))
            options.*length = roundLength(units, metres, feet);
    };
    fit(&ToolOptions::gradingOffset, 3);
    fit(&ToolOptions::rodSpacing, 30);
    fit(&ToolOptions::offset, 3);
    fit(&ToolOptions::panelWidth, 10);
    options.units = units;
}

Design drawingDefaults(Units units) {
    const auto either = [units](double metres, double feet) { return roundLength(units, metres, feet); };
    const double depth = either(0.5, 1.5);
    const double mesh = either(7, 20);
    const Round wire = usualWire(units);
    const Material copper = Material::Copper;
    // A bond that is left as it comes must not be credited as copper.
    const FenceRail tube = usualRail(units);
    const std::string main(mainElectrode);
    const Ring square{{0, 0}, {10, 0}, {10, 10}, {0, 10}};
    const auto conductor = [&](const char* id) {
        return Conductor{id, {{0, 0, depth}, {1, 0, depth}}, wire, main, copper};
    };
    const auto fence = [&](const char* id, std::vector<Gate> gates) {
        return Fence{
            id, id, square, either(3, 10), either(0.6, 2), either(0.06, 2.375 / 12), main, std::move(gates)};
    };
    const Conductor pipe{.id = "pipe",
                         .points = {{0, 0, either(1, 3)}, {1, 0, either(1, 3)}},
                         .section = Round{either(0.15, 0.5), either(0.006, 0.25 / 12)},
                         .electrode = pipeElectrode(),
                         .material = Material::Steel,
                         .works = {WorkStatus::Existing},
                         .use = ConductorUse::Pipe};
    Design defaults{
        .grids = {Grid{"grid", square, {mesh, mesh}, depth, wire, main, copper}},
        .conductors = {conductor("conductor"), conductor("grading"), pipe},
        .rods = {Rod{"rod",
                     {},
                     depth,
                     either(3, 10),
                     Round{either(0.016, 0.625 / 12)},
                     main,
                     Material::CladSteel20},
                 Rod{"well",
                     {},
                     depth,
                     either(30, 100),
                     Round{either(0.15, 0.5)},
                     main,
                     Material::NotGiven,
                     true}},
        .rings = {EarthRing{"ring", {}, 1, depth, wire, main, copper}},
        .plates = {Plate{"plate", {}, {either(0.9, 3), either(0.9, 3)}, depth}},
        .fences = {fence("fence", {}), fence("gate", {Gate{.width = either(4, 16)}})},
        .zones = {Zone{"zone", "zone", square}},
        .display = {units},
        .bonds = {Bond{"bond", {{0, 0}, {1, 0}}, either(1, 3), tube.section, main, tube.material}},
        .controlCables = {ControlCable{"cable", "cable", {0, 0}, {1, 0}}},
        .thirdParties = {ThirdParty{"party", "party", ThirdPartyKind::House, {{0, 0}}}}};
    addPlantDefaults(defaults, square);
    return defaults;
}

Surfacing usualSurfacing(Units units) {
    return units == Units::Us ? Surfacing{.thickness = toMicrometre(metresPerFoot / 3),
                                          .margin = toMicrometre(5 * metresPerFoot)}
                              : Surfacing{};
}

Design defaultsFor(const Design& design, const Design& defaults) {
    const Design untouched = drawingDefaults(defaults.display.units);
    Design fitted = drawingDefaults(design.display.units);
    forEachObjectList(fitted, [&]<class Object>(SharedList<Object>& list) {
        list.edit([&](std::vector<Object>& objects) {
            for (std::size_t i = 0; i < objects.size(); ++i)
                if (const Object& set = (defaults.*listMember<Object>)[i];
                    set != (untouched.*listMember<Object>)[i])
                    objects[i] = set;
        });
    });
    fitted.catalogue = design.catalogue;
    return fitted;
}

} // namespace earthmat
