// The rows for equipment, reinforced concrete and rows of piles.

#include "core/base/text.hpp"
#include "core/geometry/earth_leads.hpp"
#include "core/geometry/pile_rows.hpp"
#include "ui/document/drawing_defaults.hpp"
#include "ui/panels/object_rows.hpp"

namespace earthmat {

namespace {

void addLeadCount(Form& form, const Caption& caption, const Finder<int>& counts) {
    addSharedChoice(
        form, caption, {say("One"), say("Two")}, counts, [](int count) { return count - 1; },
        [](int& count, int index) { count = index + 1; });
}

template <class Object>
void addLeadSize(Form& form, const Finder<Object>& objects, bool drawn) {
    addSectionRows(form, {}, objects / &Object::section, objects / &Object::material, StockUse::Conductor);
    if (!drawn)
        return;
    form.addReadout(
        {"leadLength", say("Length"),
         say("The whole length of these leads. They go to the nearest conductors, and follow the grid "
             "when it changes.")},
        [&ids = form.document().selection()](const Design& design) {
            std::optional<double> length;
            for (const EarthLead& lead : drawnLeadsOf(design))
                if (ids.contains(lead.conductor.id) && lead.metal != MetalKind::Reinforcement)
                    length = length.value_or(0) + lead.length();
            return qt(length ? asDistance(*length).toDecimals(1).text() : std::string(say("none")));
        });
}

void addEquipmentRows(Form& form, bool drawn, bool oneDrawn) {
    const Finder<Equipment> items = selected<Equipment>(form);
    addSharedChoice(
        form,
        {"building", say("It is"),
         say("People stand inside a building, on a floor that is taken to be wet concrete. To give it a "
             "better "
             "floor, draw a zone on it.")},
        {say("Equipment"), say("A building")}, items / &Equipment::building,
        [](bool on) { return on ? 1 : 0; }, [](bool& on, int index) { on = index == 1; });
    addSharedChoice(
        form,
        {"insulated", say("Outside"),
         say("Touch voltage is assessed all round metal. A masonry or plastic wall, or a wood pole with a "
             "sleeved "
             "earth lead, is assessed only at its doors and operator mats.")},
        {say("Earthed metal"), say("Nothing to touch")}, items / &Equipment::insulated,
        [](bool on) { return on ? 1 : 0; }, [](bool& on, int index) { on = index == 1; });
    form.addHeading(say("Risers"));
    addLeadCount(
        form, {"risers", say("Number"), say("Each riser is sized to carry the whole fault current alone.")},
        items / &Equipment::risers);
    addLeadSize(form, items, drawn);
    form.addNumber(
        sharedNumber({"height", say("Rising to"), say("The height of the earth terminal above the ground.")},
                     ranges::bondHeight, items / &Equipment::height));
    if (!oneDrawn)
        return;
    const Equipment item = sharedValue(form.design(), items).value();
    for (std::size_t i = 0; i < item.places.size(); ++i) {
        form.addHeading(say(titleIn(standingKindNames, item.places[i].kind)),
                        QString("place%1.remove").arg(i), [items, i](Design& design) {
                            items(design, [i](Equipment& one) {
                                one.places.erase(one.places.begin() + static_cast<std::ptrdiff_t>(i));
                            });
                        });
        addStandingPlaceRows(form, i);
    }
}

/// Returns whether all are bonded.
template <class Object>
bool addSteelRows(Form& form, const Finder<Object>& objects) {
    form.addNumber(
        sharedNumber({"barDiameter", say("Bar diameter"), say("The diameter of one reinforcing bar.")},
                     ranges::barDiameter, objects / &Object::barDiameter, Measure::StripSide));
    const Finder<Concrete> concrete = objects / &Object::concrete;
    form.addNumber(sharedNumber({"cover", say("Cover"), say("The concrete between the bars and the soil.")},
                                ranges::concreteCover, concrete / &Concrete::cover, Measure::StripSide));
    form.addNumber(
        sharedNumber({"concrete", say("Concrete"),
                      say("The resistivity of the concrete. In soil it is from 30 to 200 Ω·m, and the "
                          "higher figure is the safer.")},
                     ranges::concreteResistivity, concrete / &Concrete::resistivity));
    addSharedChoice(
        form,
        {"bonded", say("Its steel is"),
         say("Bonded steel is part of the electrode. Otherwise it floats at the potential that the soil "
             "gives it.")},
        {say("Bonded"), say("Not bonded")}, objects / &Object::bonded, [](bool on) { return on ? 0 : 1; },
        [](bool& on, int index) { on = index == 0; });
    return sharedValue(form.design(), objects / &Object::bonded).value_or(false);
}

void addSlabRows(Form& form, bool drawn) {
    const Finder<Slab> slabs = selected<Slab>(form);
    addSharedChoice(
        form,
        {"buried", say("Its top is"),
         say("At the surface, people stand on wet concrete and not on the surface layer. To give it a better "
             "surface, draw a zone on it.")},
        {say("At the surface"), say("Buried")}, slabs / &Slab::buried, [](bool on) { return on ? 1 : 0; },
        [](bool& on, int index) { on = index == 1; });
    form.addNumber(
        sharedNumber({"depth", say("Depth of bars"),
                      say("The depth of the mesh below the top of the soil. Of two meshes, give the upper.")},
                     ranges::slabDepth, slabs / &Slab::depth));
    form.addNumber(
        sharedNumber({"barSpacing", say("Bar spacing"), say("The spacing of the bars, both ways.")},
                     ranges::barSpacing, slabs / &Slab::barSpacing, Measure::StripSide));
    if (!addSteelRows(form, slabs))
        return;
    form.addHeading(say("Ties"));
    addLeadCount(form,
                 {"ties", say("Number"), say("The conductors that join the reinforcement to the grid.")},
                 slabs / &Slab::ties);
    addLeadSize(form, slabs, drawn);
}

void addConcretePileRows(Form& form, bool drawn) {
    const Finder<ConcretePile> piles = selected<ConcretePile>(form);
    form.addNumber(sharedNumber({"length", say("Length"), say("The length of the cage of bars.")},
                                ranges::pileLength, piles / &ConcretePile::length));
    form.addNumber(sharedNumber({"top", say("Depth of top"), say("The depth of the top of the cage.")},
                                ranges::slabDepth, piles / &ConcretePile::top));
    form.addNumber(sharedNumber({"pileDiameter", say("Pile diameter"), say("The diameter of the concrete.")},
                                ranges::pileDiameter, piles / &ConcretePile::diameter, Measure::StripSide));
    form.addNumber(sharedNumber({"bars", say("Bars"), say("The number of upright bars in the cage.")},
                                ranges::bars, piles / &ConcretePile::bars));
    if (!addSteelRows(form, piles))
        return;
    form.addHeading(say("Tie, if no bonded slab is above"));
    addLeadSize(form, piles, drawn);
}

void addPileSectionRows(Form& form, const Finder<PileRows>& rows) {
    const Finder<std::optional<HSection>> beams = rows / &PileRows::hSection;
    const auto isBeam = [](const std::optional<HSection>& beam) { return beam ? 1 : 0; };
    addSharedChoice(
        form, {"pileShape", say("Shape"), say("The cross-section of each pile.")},
        {say("Round"), say("H section")}, beams, isBeam,
        [start = usualBeam(form.design().display.units)](std::optional<HSection>& beam, int index) {
            beam = index == 1 ? std::optional(beam.value_or(start)) : std::nullopt;
        });
    const Finder<RowMember> piles = rows / &PileRows::pile;
    if (sharedValue(form.design(), beams, isBeam) != 1)
        return addSectionRows(form, "pile.", piles / &RowMember::section, piles / &RowMember::material,
                              std::nullopt);
    form.addNumber(sharedNumber({"beamDepth", say("Depth"), say("The size from flange to flange.")},
                                ranges::beamSide, present(beams) / &HSection::depth, Measure::StripSide));
    form.addNumber(sharedNumber({"flange", say("Flange"), say("The width of each flange.")}, ranges::beamSide,
                                present(beams) / &HSection::flange, Measure::StripSide));
    form.addNumber(
        sharedNumber({"beamThickness", say("Thickness"), say("The thickness of the web and the flanges.")},
                     ranges::beamThickness, present(beams) / &HSection::thickness, Measure::StripSide));
}

void addRowRows(Form& form, bool drawn) {
    const Finder<PileRows> rows = selected<PileRows>(form);
    form.addNumber(
        sharedNumber({"pilePitch", say("Pile pitch"), say("The distance between the piles of a row.")},
                     ranges::pilePitch, rows / &PileRows::pitch / &Vec2::x));
    form.addNumber(sharedNumber({"rowPitch", say("Row pitch"), say("The distance from one row to the next.")},
                                ranges::pilePitch, rows / &PileRows::pitch / &Vec2::y));
    form.addNumber(
        sharedNumber({"angle", say("Angle"), say("The direction of the rows, anticlockwise from x.")},
                     ranges::angle, rows / &PileRows::angle));
    if (drawn)
        form.addReadout({"pileCount", say("Filled with"), say("The pattern is centred in the outline.")},
                        [rows](const Design& shown) {
                            std::size_t count = 0;
                            std::size_t piles = 0;
                            Design design = shown;
                            rows(design, [&](const PileRows& one) {
                                for (const Path& row : rowsOf(one)) {
                                    ++count;
                                    piles += row.size();
                                }
                            });
                            return qt(say("{} in {}", counted(piles, "{} pile", "{} piles"),
                                          counted(count, "{} row", "{} rows")));
                        });
    form.addHeading(say("Piles"));
    form.addNumber(sharedNumber({"length", say("In the ground"), say("How far each pile is driven.")},
                                ranges::pileLength, rows / &PileRows::length));
    addPileSectionRows(form, rows);
    form.addHeading(say("Tube or rail along each row"));
    form.addNumber(sharedNumber({"height", say("Height"), say("The height above the ground.")},
                                ranges::bondHeight, rows / &PileRows::height));
    form.addNumber(
        sharedNumber({"overhang", say("Modules reach"),
                      say("How far the modules' frames reach to each side of a row. Touch voltage is "
                          "assessed over the whole block, and within reach of those frames around it.")},
                     ranges::standingDepth, rows / &PileRows::overhang));
    addSectionRows(form, "tube.", rows / &PileRows::tube / &RowMember::section,
                   rows / &PileRows::tube / &RowMember::material, std::nullopt);
    form.addHeading(say("Bonds"));
    addSharedChoice(
        form,
        {"rowEarthing", say("Earthed by"),
         say("With jumpers, the block has two ties to the nearest conductors. Otherwise each row has one.")},
        rowEarthingNames, rows / &PileRows::earthing);
    addLeadSize(form, rows, drawn);
}

} // namespace

void addStandingPlaceRows(Form& form, std::size_t index) {
    const Finder<StandingPlace> places = within<StandingPlace>(
        selected<Equipment>(form),
        [index](Equipment& item, const Visitor<StandingPlace>& visit) { visit(item.places.at(index)); });
    const QString prefix = QString("place%1.").arg(index);
    form.addNumber(sharedNumber({prefix + "width", say("Width"), say("The size along the side.")},
                                ranges::standingWidth, places / &StandingPlace::width));
    form.addNumber(sharedNumber(
        sharedValue(form.design(), places / &StandingPlace::kind) == StandingKind::Door
            ? Caption{prefix + "depth", say("Swings out"),
                      say("The width of a leaf, or 0 for a door that slides or opens inward. Touch voltage "
                          "is "
                          "assessed wherever the open door is within reach.")}
            : Caption{prefix + "depth", say("Reaches out"), say("The size out from the side.")},
        ranges::standingDepth, places / &StandingPlace::depth));
}

void addPlantRows(Form& form, const Census& census, bool drawn) {
    if (census.only(Kind::Equipment))
        addEquipmentRows(form, drawn, drawn && census.objects == 1);
    else if (census.only(Kind::Slab))
        addSlabRows(form, drawn);
    else if (census.only(Kind::Pile))
        addConcretePileRows(form, drawn);
    else if (census.only(Kind::PileRows))
        addRowRows(form, drawn);
}

} // namespace earthmat
