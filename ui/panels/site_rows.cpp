#include "core/geometry/path.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/stages.hpp"
#include "core/standards/rules.hpp"
#include "ui/document/drawing_defaults.hpp"
#include "ui/panels/object_rows.hpp"

namespace earthmat {

namespace {

void addGradingRows(Form& form, const Finder<Fence>& fences) {
    const auto hasGrading = [](const Fence& fence) { return fence.grading ? 1 : 0; };
    const FenceGrading start = usualGrading(form.design().display.units);
    addSharedChoice(
        form,
        {"grading", say("Grading electrode"),
         say("A buried conductor outside the fence and bonded to it. It lowers the touch voltage at the "
             "fence.")},
        {say("None"), say("Outside the fence")}, fences, hasGrading, [start](Fence& fence, int index) {
            fence.grading = index == 1 ? std::optional(fence.grading.value_or(start)) : std::nullopt;
        });
    if (sharedValue(form.design(), fences, hasGrading) != 1)
        return;
    const Finder<FenceGrading> grading = present(fences / &Fence::grading);
    form.addNumber(sharedNumber({"grading.offset", say("Outside by"), say("The distance from the fence.")},
                                ranges::offset, grading / &FenceGrading::offset));
    form.addNumber(sharedNumber({"grading.depth", say("Depth"), say("The depth of the grading electrode.")},
                                ranges::depth, grading / &FenceGrading::depth));
    addSectionRows(form, "grading.", grading / &FenceGrading::section, grading / &FenceGrading::material,
                   StockUse::Conductor);
}

void addBondRows(Form& form, const Finder<std::optional<FenceBonds>>& bonds) {
    const auto how = [](const std::optional<FenceBonds>& one) { return !one ? 0 : one->rodLength ? 2 : 1; };
    addSharedChoice(
        form,
        {"bonds", say("Earthed at intervals"),
         say("At each corner and gate post, and between them. A tie goes to the nearest conductor of the "
             "fence's electrode, and follows it when the grid changes.")},
        {say("No"), say("By ties"), say("By rods")}, bonds, how,
        [how, units = form.design().display.units](std::optional<FenceBonds>& one, int index) {
            if (index == how(one))
                return;
            FenceBonds fresh = index == 2 ? usualFenceRods(units) : usualFenceTies(units);
            fresh.interval = one.value_or(fresh).interval;
            one = index == 0 ? std::nullopt : std::optional(fresh);
        });
    const int way = sharedValue(form.design(), bonds, how).value_or(0);
    if (way == 0)
        return;
    form.addNumber(
        sharedNumber({"bonds.interval", say("Interval"), say("The most fence between two earthed posts.")},
                     ranges::bondInterval, present(bonds) / &FenceBonds::interval));
    if (way == 2)
        form.addNumber(sharedNumber({"bonds.length", say("Rod length"), say("The length of each rod.")},
                                    ranges::pileLength, present(present(bonds) / &FenceBonds::rodLength)));
    addSectionRows(form, "bonds.", present(bonds) / &FenceBonds::section,
                   present(bonds) / &FenceBonds::material, way == 2 ? StockUse::Rod : StockUse::Conductor);
}

void addRailRows(Form& form, const Finder<std::optional<FenceRail>>& rails) {
    const Caption caption{
        "rail", say("Rail"),
        say("The metal that joins the posts above ground, taken as one conductor. It carries "
            "current along the fence when conductor impedance is solved. Unless its size is "
            "given, it is a galvanised steel bar as thick as the posts.")};
    if (!form.addFold({"rail.more", say("Current along the fence"), caption.help},
                      anyGiven(form.design(), rails)))
        return;
    const auto given = [](const std::optional<FenceRail>& rail) { return rail ? 1 : 0; };
    addSharedChoice(
        form, caption, {say("As thick as the posts"), say("Of a given size")}, rails, given,
        [start = usualRail(form.design().display.units)](std::optional<FenceRail>& rail, int index) {
            rail = index == 1 ? std::optional(rail.value_or(start)) : std::nullopt;
        });
    if (sharedValue(form.design(), rails, given) == 1)
        addSectionRows(form, "rail.", present(rails) / &FenceRail::section,
                       present(rails) / &FenceRail::material, std::nullopt);
}

} // namespace

void addGateRows(Form& form, std::size_t gate) {
    const Finder<Gate> gates =
        within<Gate>(selected<Fence>(form),
                     [gate](Fence& fence, const Visitor<Gate>& visit) { visit(fence.gates.at(gate)); });
    const QString prefix = QString("gate%1.").arg(gate);
    form.addNumber(sharedNumber({prefix + "width", say("Width"), say("The width between the gate posts.")},
                                ranges::gateWidth, gates / &Gate::width));
    addSharedChoice(form,
                    {prefix + "opens", say("Opens"),
                     say("Touch voltage is assessed over the area that the gate swings across.")},
                    gateSwingNames, gates / &Gate::opens);
    addSharedChoice(
        form, {prefix + "leaves", say("Leaves"), say("A single leaf is taken to hang on either post.")},
        {say("One"), say("Two")}, gates / &Gate::leaves, [](int leaves) { return leaves - 1; },
        [](int& leaves, int index) { leaves = index + 1; });
}

void addFenceRows(Form& form, bool oneDrawn) {
    const Finder<Fence> fences = selected<Fence>(form);
    addSharedChoice(
        form,
        {"fenceKind", say("Kind"),
         say("A timber, brick or plastic fence bounds the site, but has no touch voltage and earths "
             "nothing.")},
        titlesOf(fenceKindNames), fences, [](const Fence& fence) { return static_cast<int>(fence.kind); },
        [](Fence& fence, int index) {
            fence.kind = fenceKindNames.at(index).value;
            if (fence.isMetal())
                return;
            fence.electrode = mainElectrode;
            fence.gates.clear();
            fence.grading.reset();
            fence.rail.reset();
            fence.bonds.reset();
        });
    if (countFound(form.design(), fences, std::not_fn(&Fence::isMetal)) > 0)
        return;
    addSharedChoice(
        form,
        {"earthing", say("Earthing"),
         say("A bonded fence is at the potential of the grid. A separately earthed fence takes the potential "
             "of the soil around it.")},
        {say("Bonded to the grid"), say("Separate")}, fences / &Fence::electrode,
        [](const std::string& name) { return name == mainElectrode ? 0 : 1; },
        [](std::string& name, int index) {
            name = index == 0 ? mainElectrode : name == mainElectrode ? "fence" : std::string_view(name);
        });
    form.addNumber(
        sharedNumber({"postSpacing", say("Post spacing"),
                      say("The largest spacing between posts. Each run of fence is divided evenly.")},
                     ranges::postSpacing, fences / &Fence::postSpacing));
    form.addNumber(
        sharedNumber({"postDepth", say("Post depth"), say("How far each post goes into the ground.")},
                     ranges::postDepth, fences / &Fence::postDepth));
    form.addNumber(sharedNumber(
        {"postDiameter", say("Post diameter"), say("The diameter of the buried part of each post.")},
        ranges::diameter, fences / &Fence::postDiameter, Measure::Diameter));
    addBondRows(form, fences / &Fence::bonds);
    addGradingRows(form, fences);
    addRailRows(form, fences / &Fence::rail);
    if (!oneDrawn)
        return;
    const Fence fence = sharedValue(form.design(), fences).value();
    if (!isClosed(fence.points))
        form.addButton({"swapSides", say("Swap Inside and Outside"),
                        say("Swaps the side on which the grading electrode lies and the gates open, for a "
                            "fence that is not closed.")},
                       [fences](Design& design) {
                           fences(design, [](Fence& one) { std::ranges::reverse(one.points); });
                       });
    for (std::size_t i = 0; i < fence.gates.size(); ++i) {
        form.addHeading(say("Gate {}", i + 1), QString("gate%1.remove").arg(i), [fences, i](Design& design) {
            fences(design,
                   [i](Fence& one) { one.gates.erase(one.gates.begin() + static_cast<std::ptrdiff_t>(i)); });
        });
        addGateRows(form, i);
    }
}

void addZoneRows(Form& form) {
    const Finder<Zone> zones = selected<Zone>(form);
    addSharedChoice(form,
                    {"access", say("Access"),
                     say("Staff and the public have the footwear that is set under Criteria. Under IEEE 80 "
                         "the public are "
                         "taken to weigh 50 kg (110 lb). A zone with no access is not "
                         "assessed, and this becomes a condition of the pass.")},
                    accessNames, zones / &Zone::access);
    addSharedChoice(
        form,
        {"touch", say("Touch area"),
         say("Add the zone to the area assessed for touch if earthed equipment stands there, outside the "
             "grid. Remove it if there is nothing to touch there, which becomes a condition of the pass.")},
        zoneTouchNames, zones / &Zone::touch);
    addSharedSwitch(form,
                    {"keepOut", say("Keep-out area"),
                     say("The assistant places no conductors or rods in this zone. Its access and its "
                         "surface still set the limits there.")},
                    zones / &Zone::keepOut);
    const bool credits = rulesOf(form.design()).creditsResistance();
    if (credits)
        addSharedChoice(
            form,
            {"footwear", say("Footwear"),
             say("Choose bare feet for a garden, a pool or a campsite. The additional resistance is worked "
                 "out from this and the zone's surface.")},
            {say("By access"), say("Bare feet"), say("Shoes")}, zones,
            [](const Zone& zone) { return zone.footwear ? 1 + static_cast<int>(*zone.footwear) : 0; },
            [](Zone& zone, int index) {
                zone.footwear = index == 0 ? std::nullopt : std::optional(footwearNames.at(index - 1).value);
                if (zone.footwear)
                    zone.additionalResistance.reset();
            });
    if (credits &&
        countFound(form.design(), zones, [](const Zone& zone) { return zone.footwear.has_value(); }) == 0 &&
        (footwearOf(form.design()) == nullptr || countFound(form.design(), zones, [](const Zone& zone) {
                                                     return zone.additionalResistance.has_value();
                                                 }) > 0))
        addSharedOptional(form,
                          {"additional", say("Additional resistance"),
                           say("The resistance of footwear and of the surface in this zone. If it is blank, "
                               "staff on a surface at least as good as the site's have the value set under "
                               "Criteria, and anyone else has none."),
                           say("by access")},
                          ranges::additionalResistance, zones / &Zone::additionalResistance);
    const auto surfaced = [](const Zone& zone) {
        return zone.dryConcrete ? 3 : zone.keepsSiteSurface ? 2 : zone.surface ? 1 : 0;
    };
    const Surfacing site = form.design().surface.value_or(usualSurfacing(form.design().display.units));
    addSharedChoice(form,
                    {"ground", say("Surface"),
                     say("A zone has one surface throughout. It can keep the site's surface layer only if it "
                         "lies wholly on that layer.")},
                    {say("Bare soil"), say("Surface layer"), say("As the site"), say("Dry indoor concrete")},
                    zones, surfaced, [site](Zone& zone, int index) {
                        zone.keepsSiteSurface = index == 2;
                        zone.dryConcrete = index == 3;
                        zone.surface = index == 1 ? std::optional(zone.surface.value_or(
                                                        Cover{site.resistivity, site.thickness}))
                                                  : std::nullopt;
                        zone.surfaceExists = zone.surfaceExists && (index == 1 || index == 3);
                    });
    const int ground = sharedValue(form.design(), zones, surfaced).value_or(0);
    if (ground != 1 && ground != 3)
        return;
    if (hasStages(form.design()) || countFound(form.design(), zones, &Zone::surfaceExists) > 0)
        addSharedSwitch(form,
                        {"surfaceExists", say("Already laid"),
                         say("It is not billed, and is credited before and during the works too.")},
                        zones / &Zone::surfaceExists);
    if (ground != 1)
        return;
    const Finder<Cover> covers = present(zones / &Zone::surface);
    form.addNumber(sharedNumber(
        {"resistivity", say("Resistivity"), say("The resistivity of the surface layer when it is wet.")},
        ranges::surfaceResistivity, covers / &Cover::resistivity));
    form.addNumber(sharedNumber({"thickness", say("Thickness"), say("The thickness of the surface layer.")},
                                ranges::surfaceThickness, covers / &Cover::thickness, Measure::Cover));
}

} // namespace earthmat
