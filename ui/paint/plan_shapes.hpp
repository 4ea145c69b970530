#pragma once

#include "core/base/isometry.hpp"
#include "core/geometry/path.hpp"
#include "core/model/objects.hpp"
#include "ui/paint/line_looks.hpp"

#include <QRgb>
#include <QString>

namespace earthmat {

/// A drawn object as it looks from above. Painting, picking and snapping all work from these.
struct PlanShape {
    enum class Symbol { None, Rod, Well, Probe, Note, ThirdParty };

    ObjectId id;
    Kind kind = Kind::Conductor;
    /// Without one, metal is in ink.
    std::optional<QRgb> colour;
    /// A symbol has one line of no length, at its place.
    std::vector<PlanLine> lines;
    /// How many of the last lines only go with it: earth leads, a fence's grading conductor, a
    /// dimension's extensions.
    std::size_t lesserLines = 0;
    Symbol symbol = Symbol::None;
    QString label;
    Vec2 labelAt;
    /// A zone, a plate, the outline of plant, or the sweeps of a fence's gates.
    std::vector<Ring> fills;
    /// A fence's posts; a ring's centre and quarter points; piles.
    std::vector<Vec2> marks;
    bool hatched = false;
    Box bounds;
    LineLook look = LineLook::Bare;
    /// The last stretch toward each end that runs on.
    std::vector<PlanLine> runningOn;
    /// Of metal, in a design that has more than new metal.
    std::optional<WorkStatus> status;
    std::string layer;
    bool onLockedLayer = false;
    /// Of equipment; and of rows of piles, the metal above ground.
    std::vector<Ring> doors;
    std::vector<Ring> mats;
    std::vector<PlanLine> tubes;
    /// A fence's own.
    std::vector<Vec2> rods;
    /// Where its risers or ties leave it.
    std::vector<Vec2> leadEnds;
    /// Its label has been given a place, however small the object is.
    bool labelPlaced = false;
};

/// In drawing order, whether their kinds are hidden or not.
std::vector<PlanShape> shapesOf(const Design& design);

/// The hazards that have a place, and the tests' lead routes. They are not objects, and cannot be picked.
std::vector<PlanShape> recordShapesOf(const Design& design);

PlanShape transformed(PlanShape shape, const Isometry& motion);

struct NamedColour {
    /// It is `marked`.
    std::string_view name;
    QRgb rgb;
};

/// Chosen to stand apart from one another, from the heat map and from the selection's blue.
inline constexpr std::array<NamedColour, 8> electrodePalette{{{marked("Magenta"), 0xd6249f},
                                                              {marked("Orange"), 0xe07b00},
                                                              {marked("Violet"), 0x7a3fd1},
                                                              {marked("Brown"), 0x8a5420},
                                                              {marked("Olive"), 0x948600},
                                                              {marked("Crimson"), 0xb3123a},
                                                              {marked("Green"), 0x11843b},
                                                              {marked("Teal"), 0x007f86}}};

/// Each electrode's own: the one chosen for it, or else the next that is free. `main` has none unless chosen.
std::map<std::string, std::optional<QRgb>> electrodeColours(const Design& design);

} // namespace earthmat
