#include "core/base/isometry.hpp"
#include "core/base/rounding.hpp"
#include "core/editing/patterns.hpp"
#include "core/wording/message.hpp"
#include "ui/editor/points_tool.hpp"
#include "ui/editor/tool_makers.hpp"

namespace earthmat {

namespace {

class GridTool : public PointsTool {
public:
    explicit GridTool(const ToolContext& context)
        : PointsTool(context, say("Draw Grid"),
                     {say("Grid: click or type a corner, or drag a rectangle."),
                      say("Grid: give the opposite corner, or type @width, height.")}) {}

private:
    Design objects(const Path& points) const override {
        Grid grid = pattern<Grid>();
        const Isometry turn = Isometry::turn(points[0], grid.angle);
        const Box box = Box::around(points[0], Isometry::turn(points[0], -grid.angle)(points[1]));
        grid.outline = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
        for (Vec2& corner : grid.outline)
            corner = toMicrometre(turn(corner));
        return {.grids = {grid}};
    }

    QString figure(const Path& points) const override {
        const Vec2 size = Isometry::turn({}, -pattern<Grid>().angle)(points.back() - points.front());
        return points.size() < 2 ? coordinates(points[0])
                                 : lengthText(std::abs(size.x)) + " × " + lengthText(std::abs(size.y));
    }

    bool mayLock() const override { return false; }
};

class PolygonGridTool : public PointsTool {
public:
    explicit PolygonGridTool(const ToolContext& context)
        : PointsTool(context, say("Draw Grid"),
                     {say("Grid: click or type its first corner."), say("Give the next corner.")},
                     Ending::Outline) {}

private:
    Design objects(const Path& points) const override {
        Grid grid = pattern<Grid>();
        grid.outline = points;
        grid.angle = std::round(1e3 * std::remainder(degreesOf(points[1] - points[0]), 90)) / 1e3 + 0.0;
        return {.grids = {grid}};
    }
};

class ConductorTool : public PointsTool {
public:
    ConductorTool(const ToolContext& context, const QString& name, const QString& firstPrompt,
                  std::size_t patternIndex = 0)
        : PointsTool(context, name, {firstPrompt, say("Click the next point, or type a length.")},
                     Ending::Line),
          patternIndex_(patternIndex) {}

private:
    Design objects(const Path& points) const override {
        return {.conductors = {conductorAlong(points, pattern<Conductor>(patternIndex_))}};
    }

    std::size_t patternIndex_;
};

class BondTool : public PointsTool {
public:
    explicit BondTool(const ToolContext& context)
        : PointsTool(context, say("Draw Bond"),
                     {say("Bond: click a pile or other metal, or type x, y."),
                      say("Click the next point, or type a length.")},
                     Ending::Line) {}

private:
    Design objects(const Path& points) const override {
        Bond bond = pattern<Bond>();
        bond.points = points;
        return {.bonds = {bond}};
    }
};

class RingTool : public PointsTool {
public:
    explicit RingTool(const ToolContext& context)
        : PointsTool(
              context, say("Draw Ring"),
              {say("Ring: click or type its centre."), say("Click a point on it, or type its radius.")}) {}

private:
    Design objects(const Path& points) const override {
        auto ring = pattern<EarthRing>();
        ring.at = points[0];
        // A typed radius comes here as a rounded point on the ring.
        const double step = units() == Units::Us ? 1e-4 * metresPerFoot : 1e-5;
        ring.radius = std::round(std::round(distance(points[0], points[1]) / step) * step * 1e9) / 1e9;
        return {.rings = {ring}};
    }

    QString figure(const Path& points) const override {
        return points.size() < 2 ? coordinates(points[0])
                                 : say("radius {}", lengthText(distance(points[0], points[1])));
    }
};

class RadialsTool : public PointsTool {
public:
    explicit RadialsTool(const ToolContext& context)
        : PointsTool(context, say("Draw Radials"),
                     {say("Radials: click or type their centre."),
                      say("Click the end of the first radial, or type its length.")}) {}

private:
    Design objects(const Path& points) const override {
        return {.conductors = radials(points[0], points[1], options().radials, pattern<Conductor>())};
    }
};

class RodsAlongTool : public PointsTool {
public:
    explicit RodsAlongTool(const ToolContext& context)
        : PointsTool(context, say("Add Rods"),
                     {say("Rods: click or type the path's first point."), say("Give the next point.")},
                     Ending::Line) {}

private:
    Design objects(const Path& points) const override {
        return {.rods = rodsByRule(points, options(), pattern<Rod>())};
    }
};

class FenceTool : public PointsTool {
public:
    explicit FenceTool(const ToolContext& context)
        : PointsTool(context, say("Draw Fence"),
                     {say("Fence: click or type its first corner."),
                      say("Give the next corner, or the first to close it.")},
                     Ending::Line) {}

private:
    Design objects(const Path& points) const override {
        auto fence = pattern<Fence>();
        fence.points = points;
        // Zoomed far out, it would have more posts than can be painted, let alone solved.
        return lengthOf(points) > 1e6 ? Design{} : Design{.fences = {fence}};
    }
};

class ZoneTool : public PointsTool {
public:
    explicit ZoneTool(const ToolContext& context)
        : PointsTool(context, say("Draw Zone"),
                     {say("Zone: click or type its first corner."), say("Give the next corner.")},
                     Ending::Outline) {}

private:
    Design objects(const Path& points) const override {
        Zone zone = pattern<Zone>();
        zone.outline = points;
        return {.zones = {zone}};
    }
};

class ProfileTool : public PointsTool {
public:
    explicit ProfileTool(const ToolContext& context)
        : PointsTool(
              context, say("Draw Profile Line"),
              {say("Profile line: click or type its start."), say("Give its end, or type its length.")}) {}

private:
    Design objects(const Path& points) const override {
        return {.profiles = {{{}, {}, points[0], points[1]}}};
    }
};

class ControlCableTool : public PointsTool {
public:
    explicit ControlCableTool(const ToolContext& context)
        : PointsTool(context, say("Draw Control Cable"),
                     {say("Control cable: click or type one end, such as a circuit breaker."),
                      say("Give its other end, such as the control building.")}) {}

private:
    Design objects(const Path& points) const override {
        auto cable = pattern<ControlCable>();
        cable.from = points[0];
        cable.to = points[1];
        return {.controlCables = {cable}};
    }
};

class CounterpoiseRouteTool : public PointsTool {
public:
    explicit CounterpoiseRouteTool(const ToolContext& context)
        : PointsTool(context, say("Draw Counterpoise Route"),
                     {say("Counterpoise route: click or type its start, at the edge of the grid."),
                      say("Give the next point.")},
                     Ending::Line) {}

private:
    Design objects(const Path& points) const override { return {.routes = {{{}, {}, points}}}; }
};

class ThirdPartyTool : public PointsTool {
public:
    explicit ThirdPartyTool(const ToolContext& context)
        : PointsTool(
              context, say("Add Third Party"),
              {say("Third party: click or type its place, or the first point of its route or outline."),
               say("Press Enter if that is all, or give the next point.")},
              Ending::PlaceOrLine) {}

private:
    Design objects(const Path& points) const override {
        auto party = pattern<ThirdParty>();
        party.name = say(titleIn(thirdPartyKindNames, party.kind));
        party.points = points;
        return {.thirdParties = {party}};
    }
};

/// Puts one object at each point.
template <class Object>
class PlacingTool : public PointsTool {
public:
    PlacingTool(const ToolContext& context, const QString& name, const QString& noun,
                std::size_t patternIndex = 0)
        : PointsTool(context, name,
                     {say("{}: click where it goes, or type x, y. Ctrl: no snap. Esc: stop.", noun)}),
          patternIndex_(patternIndex) {}

private:
    Design objects(const Path& points) const override {
        Object object;
        if constexpr (Metal<Object>)
            object = pattern<Object>(patternIndex_);
        object.at = points[0];
        Design made;
        made.*listMember<Object> = {object};
        return made;
    }

    std::size_t patternIndex_;
};

} // namespace

std::vector<Rod> rodsByRule(const Path& path, const ToolOptions& options, const Rod& pattern) {
    return options.rodRule == RodRule::Spacing ? rodsAlong(path, options.rodSpacing, pattern)
           : options.rodRule == RodRule::Count ? rodsByCount(path, options.rodCount, pattern)
                                               : rodsAtCorners(path, pattern);
}

std::unique_ptr<Tool> makeDrawingTool(ToolKind kind, const ToolContext& context) {
    switch (kind) {
    case ToolKind::Grid:
        return std::make_unique<GridTool>(context);
    case ToolKind::PolygonGrid:
        return std::make_unique<PolygonGridTool>(context);
    case ToolKind::Conductor:
        return std::make_unique<ConductorTool>(context, say("Draw Conductor"),
                                               say("Conductor: click or type its first point."));
    case ToolKind::EarthRing:
        return std::make_unique<RingTool>(context);
    case ToolKind::Radials:
        return std::make_unique<RadialsTool>(context);
    case ToolKind::Plate:
        return std::make_unique<PlacingTool<Plate>>(context, say("Add Plate"), say("Plate"));
    case ToolKind::Rod:
        return std::make_unique<PlacingTool<Rod>>(context, say("Add Rod"), say("Rod"));
    case ToolKind::Well:
        return std::make_unique<PlacingTool<Rod>>(context, say("Add Well"), say("Well"), 1);
    case ToolKind::RodsAlong:
        return std::make_unique<RodsAlongTool>(context);
    case ToolKind::Fence:
        return std::make_unique<FenceTool>(context);
    case ToolKind::Zone:
        return std::make_unique<ZoneTool>(context);
    case ToolKind::ThirdParty:
        return std::make_unique<ThirdPartyTool>(context);
    case ToolKind::Probe:
        return std::make_unique<PlacingTool<Probe>>(context, say("Add Probe"), say("Probe"));
    case ToolKind::Profile:
        return std::make_unique<ProfileTool>(context);
    case ToolKind::Pipe:
        return std::make_unique<ConductorTool>(context, say("Draw Pipe or Rail"),
                                               say("Pipe or rail: click or type its first point."), 2);
    case ToolKind::Bond:
        return std::make_unique<BondTool>(context);
    case ToolKind::ControlCable:
        return std::make_unique<ControlCableTool>(context);
    case ToolKind::Route:
        return std::make_unique<CounterpoiseRouteTool>(context);
    default:
        return nullptr;
    }
}

} // namespace earthmat
