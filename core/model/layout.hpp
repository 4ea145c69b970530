#pragma once

#include "core/base/vec.hpp"
#include "core/model/metal.hpp"
#include "core/model/works.hpp"

#include <optional>
#include <set>
#include <vector>

// The drawn objects that are metal. Like all drawn objects, each may have a name, and lie on a layer by which
// it is hidden and locked with others.

namespace earthmat {

/// Names one drawn object within a design.
using ObjectId = std::string;

/// A mesh of conductors: its outline, and inner conductors along its own axes, clipped to it.
struct Grid {
    ObjectId id;
    std::vector<Vec2> outline;
    /// Between the inner conductors, from the outline's lowest x and y in the grid's axes.
    Vec2 spacing{7, 7};
    double depth = 0.5;
    Section section = Round{};
    std::string electrode{mainElectrode};
    Material material = Material::NotGiven;
    /// Of the grid's x axis, anticlockwise from the site's.
    double angle = 0;
    /// In place of `spacing`: the conductors met along x and along y, counting those at both edges.
    std::optional<std::array<int, 2>> count;
    /// The width of the outermost meshes as a share of the middle ones'.
    double edgeRatio = 1;
    /// The assistant leaves it as it is.
    bool locked = false;
    std::optional<Covering> covering;
    /// Relative. Without it, that of its material.
    std::optional<double> permeability;
    Works works;
    std::string name;
    std::string layer;

    bool operator==(const Grid&) const = default;
};

enum class ConductorEnd { Start, End };

inline constexpr std::array<Named<ConductorEnd>, 2> conductorEndNames{
    {{ConductorEnd::Start, "start", marked("Start")}, {ConductorEnd::End, "end", marked("End")}}};

/// A pipe or a rail is solved as any conductor is, but is no part of the earthing works.
enum class ConductorUse { Earthing, Pipe, Rail };

inline constexpr std::array<Named<ConductorUse>, 3> conductorUseNames{
    {{ConductorUse::Earthing, "earthing", marked("Earthing conductor")},
     {ConductorUse::Pipe, "pipe", marked("Pipe")},
     {ConductorUse::Rail, "rail", marked("Railway rail")}}};

/// A run of conductor with a depth at each vertex.
struct Conductor {
    ObjectId id;
    std::vector<Vec3> points;
    Section section = Round{};
    std::string electrode{mainElectrode};
    Material material = Material::NotGiven;
    /// The assistant leaves it as it is.
    bool locked = false;
    std::optional<Covering> covering;
    /// Relative. Without it, that of its material.
    std::optional<double> permeability;
    /// It leaks nothing, cannot be touched, and joins other metal only at its two ends.
    bool insulated = false;
    /// The ends at which it continues far beyond the drawing, as a pipeline or a rail does.
    std::set<ConductorEnd> runsOn;
    /// For a pipe or a rail that is not `main`: its owner's limit on the touch voltage along it.
    std::optional<double> touchLimit;
    Works works;
    std::string name;
    std::string layer;
    ConductorUse use = ConductorUse::Earthing;

    bool operator==(const Conductor&) const = default;
};

/// A level circle of conductor.
struct EarthRing {
    ObjectId id;
    Vec2 at;
    double radius = 1;
    double depth = 0.5;
    Section section = Round{};
    std::string electrode{mainElectrode};
    Material material = Material::NotGiven;
    std::optional<Covering> covering;
    /// Relative. Without it, that of its material.
    std::optional<double> permeability;
    Works works;
    std::string name;
    std::string layer;

    bool operator==(const EarthRing&) const = default;
};

/// A vertical rod that reaches from the depth `top` to `top + length`.
struct Rod {
    ObjectId id;
    Vec2 at;
    double top = 0.5;
    double length = 3;
    Section section = Round{0.016};
    std::string electrode{mainElectrode};
    Material material = Material::NotGiven;
    /// Drilled instead of driven. It is solved alike, but drawn and scheduled apart.
    bool well = false;
    /// The assistant leaves it as it is.
    bool locked = false;
    std::optional<Covering> covering;
    /// Relative. Without it, that of its material.
    std::optional<double> permeability;
    Works works;
    std::string name;
    std::string layer;

    bool operator==(const Rod&) const = default;
};

/// A thin rectangle of metal, lying flat or standing on edge.
struct Plate {
    ObjectId id;
    Vec2 at;
    /// Along its own x axis, and then across it or downward.
    Vec2 size{0.9, 0.9};
    /// Of its top.
    double depth = 0.5;
    bool upright = false;
    double angle = 0;
    std::string electrode{mainElectrode};
    Material material = Material::NotGiven;
    Works works;
    std::string name;
    std::string layer;

    bool operator==(const Plate&) const = default;
};

enum class GateSwing { Inward, Outward, Sliding };

inline constexpr std::array<Named<GateSwing>, 3> gateSwingNames{
    {{GateSwing::Inward, "inward", marked("Inward")},
     {GateSwing::Outward, "outward", marked("Outward")},
     {GateSwing::Sliding, "sliding", marked("Sliding")}}};

struct Gate {
    /// Its middle is the nearest place to this on the fence.
    Vec2 at;
    double width = 4;
    GateSwing opens = GateSwing::Inward;
    int leaves = 2;
    bool operator==(const Gate&) const = default;
};

/// A buried conductor along the outside of a fence, bonded to it.
struct FenceGrading {
    double offset = 1;
    double depth = 0.5;
    Section section = Round{};
    Material material = Material::NotGiven;
    bool operator==(const FenceGrading&) const = default;
};

/// The metal that joins a fence's posts above ground, as one conductor.
struct FenceRail {
    Section section = Round{0.04};
    Material material = Material::GalvanisedSteel;

    bool operator==(const FenceRail&) const = default;
};

/// A fence is earthed at its corners, ends and gate posts, and between them.
struct FenceBonds {
    /// The most.
    double interval = 15;
    /// Of the ties, or of the rods.
    Section section = Round{};
    Material material = Material::NotGiven;
    /// With one, each of those posts has a rod, and no tie to the nearest conductor.
    std::optional<double> rodLength;

    bool operator==(const FenceBonds&) const = default;
};

enum class FenceKind { Metal, NonMetallic, InsulatingPanel };

inline constexpr std::array<Named<FenceKind>, 3> fenceKindNames{
    {{FenceKind::Metal, "metal", marked("Metal")},
     {FenceKind::NonMetallic, "non-metallic", marked("Non-metallic")},
     {FenceKind::InsulatingPanel, "insulating-panel", marked("Insulating panel")}}};

/// Of a metal fence, only the posts are in the ground, but it can be touched all along. Any other kind only
/// bounds the site.
struct Fence {
    ObjectId id;
    std::string name;
    /// It is closed if the last is the first. The outside of an open one is to its right.
    std::vector<Vec2> points;
    /// The most; each run is divided evenly.
    double postSpacing = 3;
    double postDepth = 0.6;
    double postDiameter = 0.06;
    std::string electrode{mainElectrode};
    std::vector<Gate> gates;
    std::optional<FenceGrading> grading;
    /// Without it, the fence conducts as one galvanised steel bar as thick as its posts.
    std::optional<FenceRail> rail;
    Works works;
    std::string layer;
    FenceKind kind = FenceKind::Metal;
    std::optional<FenceBonds> bonds;

    bool isMetal() const { return kind == FenceKind::Metal; }
    bool isOf(std::string_view someElectrode) const { return isMetal() && electrode == someElectrode; }
    bool operator==(const Fence&) const = default;
};

/// Bare metal above ground that carries current and leaks none: a torque tube, a cable tray or structure
/// steel. It is joined to the metal of its electrode under each of its points, and to whatever of it comes to
/// the surface along its way. It can be touched all along.
struct Bond {
    ObjectId id;
    std::vector<Vec2> points;
    double height = 1;
    Section section = Round{};
    std::string electrode{mainElectrode};
    Material material = Material::NotGiven;
    std::optional<double> permeability;
    Works works;
    std::string name;
    std::string layer;

    bool operator==(const Bond&) const = default;
};

} // namespace earthmat
