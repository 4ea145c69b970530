#pragma once

#include "core/wording/message.hpp"
#include <array>
#include <string_view>

namespace earthmat {

enum class ToolKind {
    Select,
    Grid,
    PolygonGrid,
    Conductor,
    EarthRing,
    Radials,
    GradingRing,
    Plate,
    Bond,
    Pipe,
    Rod,
    RodsAlong,
    RodsAround,
    Well,
    Fence,
    Gate,
    Panel,
    Equipment,
    Building,
    EquipmentFromBlock,
    Door,
    OperatorMat,
    Slab,
    Pile,
    PileRows,
    Zone,
    ThirdParty,
    Probe,
    Profile,
    ControlCable,
    Route,
    Note,
    Dimension,
    Fault,
    SiteNeutral,
    Measure,
    Move,
    Copy,
    Rotate,
    Mirror,
    Array,
    Offset,
    Trim,
    Paste,
    FitBackground,
    Hazard,
    LeadRoute
};

struct ToolName {
    ToolKind kind;
    /// Names its action and its icon.
    const char* name;
    /// With its menu's accelerator. This and `help` are `marked`.
    std::string_view text;
    const char* shortcut;
    std::string_view help;
    /// The id of the object among the drawing defaults whose properties it gives to what it makes.
    std::string_view pattern;
};

inline constexpr std::array<ToolName, 47> toolNames{{
    {ToolKind::Select, "select", marked("&Select"), "V", marked("Select, move and reshape objects.")},
    {ToolKind::Grid, "grid", marked("&Grid"), "G", marked("A rectangular grid, by two corners."), "grid"},
    {ToolKind::PolygonGrid, "polygonGrid", marked("Pol&ygon Grid"), "Shift+G",
     marked("A grid over any outline. Its conductors run parallel to the first side."), "grid"},
    {ToolKind::Conductor, "conductor", marked("&Conductor"), "C",
     marked("A run of buried conductor, level or sloping."), "conductor"},
    {ToolKind::EarthRing, "ring", marked("Ri&ng"), "O",
     marked("A circle of conductor, by centre and radius."), "ring"},
    {ToolKind::Radials, "radials", marked("Rad&ials"), "Shift+C",
     marked("Conductors spread evenly around a point."), "conductor"},
    {ToolKind::GradingRing, "gradingRing", marked("Gra&ding Ring"), "Shift+O",
     marked("A grading electrode around the outside of an outline."), "grading"},
    {ToolKind::Plate, "plate", marked("P&late"), "P", marked("A plate, lying flat or standing on edge."),
     "plate"},
    {ToolKind::Bond, "bond", marked("Bond Abo&ve Ground"), "Shift+B",
     marked("Bare metal above ground, such as a torque tube or a cable tray. It is joined to the metal under "
            "each of its points, and to the piles along it that reach the surface."),
     "bond"},
    {ToolKind::Pipe, "pipe", marked("Pipe or Rail"), "Shift+W",
     marked("A metal pipe or a rail that passes the site. It is solved, and never billed."), "pipe"},
    {ToolKind::Rod, "rod", marked("&Rod"), "R", marked("One rod at each click."), "rod"},
    {ToolKind::RodsAlong, "rodsAlong", marked("Rods &Along a Path"), "Shift+R",
     marked("Rods along a line that you draw."), "rod"},
    {ToolKind::RodsAround, "rodsAround", marked("Rods Aro&und an Outline"), "Shift+P",
     marked("Rods around or along an object that is already drawn, or at its corners."), "rod"},
    {ToolKind::Well, "well", marked("Deep &Well"), "W",
     marked("A drilled electrode that reaches better soil."), "well"},
    {ToolKind::Fence, "fence", marked("&Fence"), "E",
     marked("A fence with its posts: bonded, separately earthed, or not of metal."), "fence"},
    {ToolKind::Gate, "gate", marked("Ga&te"), "Shift+E",
     marked("A gate in a fence. Touch voltage is assessed over the area of its swing."), "gate"},
    {ToolKind::Panel, "panel", marked("Insulating Panel"), "",
     marked("A panel that parts a metal fence, so that the two sides can be earthed apart.")},
    {ToolKind::Equipment, "equipment", marked("&Equipment"), "J",
     marked("An item that people touch and that can be faulted. Its risers find the nearest conductors."),
     "equipment"},
    {ToolKind::Building, "building", marked("&Building"), "Shift+J",
     marked("A building with earthed metal inside. Its risers find the nearest conductors."), "building"},
    {ToolKind::EquipmentFromBlock, "equipmentFromBlock", marked("Equipment from the Back&ground"), "",
     marked("Turns blocks of the background drawing into equipment, with their outlines and tags."),
     "equipment"},
    {ToolKind::Door, "door", marked("&Door"), "",
     marked("A metal door. The ground from which it can be held has its own touch voltage."), "standing"},
    {ToolKind::OperatorMat, "operatorMat", marked("&Operator Mat"), "",
     marked("A bonded operator mat at a handle. The step off it is checked."), "standing"},
    {ToolKind::Slab, "slab", marked("&Slab or Plinth"), "Shift+N",
     marked("Concrete with a mesh of reinforcing bars, bonded or not."), "slab"},
    {ToolKind::Pile, "pile", marked("Concrete &Pile"), "",
     marked("A reinforced pile, on its own or under a slab."), "pile"},
    {ToolKind::PileRows, "pileRows", marked("&Rows of Piles"), "",
     marked("Driven steel piles that fill an outline, with their tubes and bonds, as on a solar farm."),
     "rows"},
    {ToolKind::Zone, "zone", marked("&Zone"), "Z", marked("An area with its own surface layer and access."),
     "zone"},
    {ToolKind::ThirdParty, "thirdParty", marked("Third Party"), "Shift+Z",
     marked("A house, an LV earth, telecom plant or a pipeline near the site, with a limit on the potential "
            "that reaches it."),
     "party"},
    {ToolKind::Probe, "probe", marked("Pro&be"), "B",
     marked("A point at which the surface potential is reported.")},
    {ToolKind::Profile, "profile", marked("&Profile Line"), "L",
     marked("A line along which the voltages are charted.")},
    {ToolKind::ControlCable, "controlCable", marked("Control Cable"), "Shift+L",
     marked("Two places on the grid, whose difference in potential a cable between them must withstand."),
     "cable"},
    {ToolKind::Route, "route", marked("Counterpoise Route"), "",
     marked("A way out of the site along which the assistant may lay a counterpoise.")},
    {ToolKind::Note, "note", marked("N&ote"), "X",
     marked("Text on the plan, the report and the exported drawing.")},
    {ToolKind::Dimension, "dimension", marked("Dim&ension"), "D",
     marked("A distance that stays on the plan.")},
    {ToolKind::Fault, "fault", marked("Place t&he Fault"), "Y",
     marked("Where the current of the fault that is shown enters the grid.")},
    {ToolKind::SiteNeutral, "siteNeutral", marked("Place the Neutral"), "Shift+Y",
     marked("Where the site neutral current of the fault that is shown leaves the grid.")},
    {ToolKind::Measure, "measure", marked("&Measure"), "M",
     marked("Measure lengths, angles and areas. Nothing is added to the design.")},
    {ToolKind::Move, "move", marked("&Move"), "Shift+M",
     marked("Move the selection from one point to another.")},
    {ToolKind::Copy, "duplicate", marked("&Duplicate"), "Ctrl+D",
     marked("Put copies of the selection at each click.")},
    {ToolKind::Rotate, "rotate", marked("&Rotate"), "Q", marked("Turn the selection about a point.")},
    {ToolKind::Mirror, "mirror", marked("M&irror"), "I", marked("Mirror the selection in a line.")},
    {ToolKind::Array, "array", marked("&Array"), "A",
     marked("Repeat the selection in rows and columns, or around a point.")},
    {ToolKind::Offset, "offset", marked("&Offset"), "Shift+F",
     marked("A parallel copy of a line or an outline.")},
    {ToolKind::Trim, "trim", marked("&Trim"), "Shift+T",
     marked("Cut a conductor back to the nearest crossing. A grid or ring becomes separate conductors.")},
    {ToolKind::Paste, "paste", marked("&Paste"), "Ctrl+V",
     marked("Place what was copied, from this design or another.")},
    {ToolKind::FitBackground, "fitBackground", marked("Scale by Two Points"), "",
     marked("Scale the background from two points whose distance apart or coordinates you know.")},
    {ToolKind::Hazard, "hazard", marked("Hazard"), "",
     marked("Add a hazard to the risk register, with the voltage at the point that you click.")},
    {ToolKind::LeadRoute, "leadRoute", marked("Lead Route"), "",
     marked("Draw the route from the grid to the current probe of a fall-of-potential test. Zoom out with "
            "the wheel, or type the distance.")},
}};

inline const ToolName& nameOf(ToolKind kind) {
    return toolNames.at(static_cast<std::size_t>(kind));
}

/// Whether the tool adds objects of its own to the plan, as against changing or measuring what is there.
inline bool drawsObjects(ToolKind kind) {
    return !nameOf(kind).pattern.empty() || kind == ToolKind::Panel || kind == ToolKind::Probe ||
           kind == ToolKind::Profile || kind == ToolKind::Route || kind == ToolKind::Note ||
           kind == ToolKind::Dimension;
}

} // namespace earthmat
