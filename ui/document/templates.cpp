#include "ui/document/templates.hpp"

#include "core/base/rounding.hpp"
#include "core/editing/patterns.hpp"
#include "core/model/objects.hpp"
#include "ui/document/drawing_defaults.hpp"

namespace earthmat {

namespace {

Ring rectangle(const Box& box) {
    return {toMicrometre(box.low), toMicrometre(Vec2{box.high.x, box.low.y}), toMicrometre(box.high),
            toMicrometre(Vec2{box.low.x, box.high.y})};
}

Ring circle(double diameter, int sides) {
    const Path fine = circlePath({}, diameter / 2);
    Ring ring;
    for (std::size_t i = 0; i + 1 < fine.size(); i += (fine.size() - 1) / sides)
        ring.push_back(toMicrometre(fine[i]));
    return ring;
}

/// Makes objects like the drawing defaults, and adds them to a design.
class SiteBuilder {
public:
    SiteBuilder(Design& design, const Design& patterns) : design_(design), patterns_(patterns) {}

    /// Whichever is round in the design's units.
    double either(double metres, double feet) const {
        return roundLength(design_.display.units, metres, feet);
    }
    /// How far a grading conductor lies from what it guards.
    double grading() const { return either(1, 3); }

    template <class Object>
    Object like(std::size_t index = 0, const std::string& name = {}) const {
        Object object = (patterns_.*listMember<Object>)[index];
        object.name = name;
        return object;
    }

    template <class Object>
    void add(Object object) {
        object.id.clear();
        (design_.*listMember<Object>).append(std::move(object));
    }

    void addConductor(const Path& path, const std::string& electrode = std::string(mainElectrode)) {
        auto conductor = like<Conductor>();
        conductor.electrode = electrode;
        add(conductorAlong(path, conductor));
    }

    void addRods(const std::vector<Vec2>& places, double length,
                 const std::string& electrode = std::string(mainElectrode)) {
        Rod rod = like<Rod>();
        rod.length = length;
        rod.electrode = electrode;
        for (const Vec2 place : places) {
            rod.at = toMicrometre(place);
            add(rod);
        }
    }

    void addGrid(const Box& box, double mesh) {
        const auto conductorsAcross = [&](double side) {
            return std::max(1, static_cast<int>(std::lround(side / mesh))) + 1;
        };
        Grid grid = like<Grid>();
        grid.outline = rectangle(box);
        grid.count = {{conductorsAcross(box.width()), conductorsAcross(box.height())}};
        add(grid);
    }

    /// With a bonded slab under it, and a door at a place if one is given.
    void addOnSlab(const std::string& tag, const Box& box, bool building, std::optional<Vec2> door = {}) {
        auto item = like<Equipment>(building ? 1 : 0, tag);
        item.outline = rectangle(box);
        if (door)
            item.places.emplace_back(like<Equipment>(2).places.front()).at = toMicrometre(*door);
        add(item);
        Slab slab = like<Slab>(0, say("{} slab", tag));
        slab.outline = item.outline;
        add(slab);
    }

private:
    Design& design_;
    const Design& patterns_;
};

void layOutGrid(Design& design, const Design& patterns, const TemplateSizes& sizes) {
    SiteBuilder site(design, patterns);
    const Box yard{{}, {sizes[0], sizes[1]}};
    site.addGrid(yard, patterns.grids[0].spacing.x);
    site.addRods(rectangle(yard), patterns.rods[0].length);
}

/// The ring reaches farther in front, where someone holds the open door.
void layOutUnitSubstation(Design& design, const Design& patterns, const TemplateSizes& sizes) {
    SiteBuilder site(design, patterns);
    const Box housing{{}, {sizes[0], sizes[1]}};
    site.addOnSlab(say("Substation"), housing, true, Vec2{sizes[0] / 2, 0});
    Box ring = housing.grown(site.grading());
    site.addConductor({ring.low, {ring.high.x, ring.low.y}});
    ring.low.y -= patterns.equipment[2].places.front().depth;
    site.addConductor(closedPath(rectangle(ring)));
    site.addRods(rectangle(ring), sizes[2]);
}

/// The two earths run away from the pole on opposite sides.
void layOutPole(Design& design, const Design& patterns, const TemplateSizes& sizes) {
    SiteBuilder site(design, patterns);
    auto pole = site.like<Equipment>(0, say("Pole"));
    pole.outline = circle(site.either(0.3, 1), 8);
    pole.insulated = true;
    pole.risers = 1;
    site.add(pole);
    auto ring = site.like<EarthRing>();
    ring.radius = site.grading();
    site.add(ring);

    const auto addEarth = [&](double from, double way, int count, const std::string& electrode) {
        Path places;
        for (int i = 0; i < count; ++i)
            places.push_back({way * (from + 2 * sizes[1] * i), 0});
        site.addRods(places, sizes[1], electrode);
        if (count > 1)
            site.addConductor({places.front(), places.back()}, electrode);
    };
    const std::string lowVoltage = say("LV");
    addEarth(ring.radius, 1, static_cast<int>(sizes[0]), std::string(mainElectrode));
    addEarth(ring.radius + sizes[2], -1, 3, lowVoltage);
    if (design.criteria)
        design.criteria->lowVoltage.electrode = lowVoltage;
}

/// The grid reaches past the fence, and so grades it.
void layOutOutdoorSubstation(Design& design, const Design& patterns, const TemplateSizes& sizes) {
    SiteBuilder site(design, patterns);
    const Box yard{{}, {sizes[0], sizes[1]}};
    const Box grid = yard.grown(site.grading());
    site.addGrid(grid, sizes[2]);
    for (const Rod& rod : rodsAlong(closedPath(rectangle(grid)), 3 * sizes[2], site.like<Rod>()))
        site.add(rod);
    auto fence = site.like<Fence>(1, say("Fence"));
    fence.points = closedPath(rectangle(yard));
    fence.gates.front().at = {sizes[0] / 2, 0};
    fence.bonds = usualFenceTies(design.display.units);
    site.add(fence);

    const Vec2 half{site.either(3, 10), site.either(2, 7)};
    const Vec2 transformer{std::round(0.7 * sizes[0]), std::round(0.6 * sizes[1])};
    site.addOnSlab("T1", {transformer - half, transformer + half}, false); // not shown
    const Vec2 corner{site.either(3, 10), site.either(4, 13)};
    site.addOnSlab(say("Control building"), {corner, corner + 2 * half}, true,
                   corner + Vec2{2 * half.x, half.y});
}

/// Two arrays, with the inverter and the trench between them.
void layOutSolarBlock(Design& design, const Design& patterns, const TemplateSizes& sizes) {
    SiteBuilder site(design, patterns);
    const double aisle = site.either(5, 16);
    for (const double side : {1.0, -1.0}) {
        auto rows = site.like<PileRows>(0, side > 0 ? say("North array") : say("South array"));
        rows.outline =
            rectangle(Box::around(Vec2{0, side * aisle}, Vec2{sizes[0], side * (aisle + sizes[1])}));
        rows.pitch.y = sizes[2];
        rows.earthing = RowEarthing::EachRow;
        site.add(rows);
    }
    const Vec2 half{site.either(3, 10), site.either(1.2, 4)};
    const Vec2 middle{-site.either(6, 20), 0};
    site.addOnSlab(say("Inverter"), {middle - half, middle + half}, false);
    const Box ring = Box{middle - half, middle + half}.grown(site.grading());
    site.addConductor(closedPath(rectangle(ring)));
    site.addRods(rectangle(ring), patterns.rods[0].length);
    site.addConductor({{ring.high.x, 0}, {sizes[0], 0}});
}

/// A ring guards the foot of the tower, and a deeper one the edge of the foundation.
void layOutWindTurbine(Design& design, const Design& patterns, const TemplateSizes& sizes) {
    SiteBuilder site(design, patterns);
    constexpr int sides = 12;
    auto tower = site.like<Equipment>(1, say("Tower"));
    tower.outline = circle(sizes[1], sides);
    tower.places.emplace_back(patterns.equipment[2].places.front()).at =
        along(tower.outline[3 * sides / 4], tower.outline[3 * sides / 4 + 1], 0.5);
    site.add(tower);
    auto foundation = site.like<Slab>(0, say("Foundation"));
    foundation.outline = circle(sizes[0], sides);
    foundation.buried = true;
    foundation.depth = site.either(2.5, 8);
    foundation.barDiameter = site.either(0.025, 1.0 / 12);
    site.add(foundation);

    auto ring = site.like<EarthRing>();
    const double inner = sizes[1] / 2 + site.grading();
    const double outer = sizes[0] / 2 + site.grading();
    for (const double radius : {inner, inner + site.grading(), outer}) {
        ring.radius = toMicrometre(radius);
        site.add(ring);
    }
    std::vector<Vec2> ends;
    for (const Vec2 way : {Vec2{1, 0}, Vec2{0, 1}, Vec2{-1, 0}, Vec2{0, -1}})
        site.addConductor({toMicrometre(inner * way), ends.emplace_back(toMicrometre(outer * way))});
    site.addRods(ends, sizes[2]);
}

constexpr TemplateInput rodLength{
    "rodLength", marked("Rod length"), marked("The length of each rod."), {1, 50, "m"}, 3, 10};

TemplateInput sideInput(bool isLength, std::string_view help, Range range, double metres, double feet) {
    return {isLength ? "length" : "width",
            isLength ? marked("Length") : marked("Width"),
            help,
            range,
            metres,
            feet};
}

} // namespace

TemplateSizes DesignTemplate::usualSizes(Units units) const {
    TemplateSizes sizes;
    for (const TemplateInput& input : inputs)
        sizes.push_back(input.isCount() ? input.metres : roundLength(units, input.metres, input.feet));
    return sizes;
}

std::span<const DesignTemplate> designTemplates() {
    static const std::vector<DesignTemplate> all{
        {marked("Plain grid"),
         {sideInput(true, marked("The length of the earth grid, from west to east."), {1, 2000, "m"}, 60,
                    200),
          sideInput(false, marked("The width of the earth grid, from south to north."), {1, 2000, "m"}, 50,
                    160)},
         layOutGrid,
         true,
         3000,
         0.5},
        {marked("Unit substation"),
         {sideInput(true, marked("The length of the housing, along the side with the door."), {1.5, 20, "m"},
                    3, 10),
          sideInput(false, marked("The width of the housing, from front to back."), {1, 20, "m"}, 3, 10),
          rodLength},
         layOutUnitSubstation,
         false,
         100,
         0.5},
        {marked("Pole-mounted transformer"),
         {{"rods", marked("Rods"), marked("The number of rods in the HV earth."), {1, 30, ""}, 4, 4},
          rodLength,
          {"separation",
           marked("LV earth at"),
           marked("The distance between the HV and LV earths."),
           {3, 200, "m"},
           20,
           65}},
         layOutPole,
         false,
         100,
         0.5},
        {marked("Outdoor substation"),
         {sideInput(true, marked("The length of the fence, along the side with the gate."), {20, 1000, "m"},
                    50, 160),
          sideInput(false, marked("The width of the fenced yard."), {15, 1000, "m"}, 40, 130),
          {"mesh", marked("Mesh"), marked("About how far apart the conductors are."), {2, 50, "m"}, 6, 20}},
         layOutOutdoorSubstation,
         true,
         3000,
         0.5},
        {marked("Solar block"),
         {sideInput(true, marked("The length of the block, across the rows."), {10, 500, "m"}, 60, 200),
          {"rowLength",
           marked("Row length"),
           marked("The length of a row, on each side of the trench."),
           {8, 300, "m"},
           30,
           100},
          {"rowPitch",
           marked("Row pitch"),
           marked("The distance from one row to the next."),
           {2, 30, "m"},
           6,
           20}},
         layOutSolarBlock,
         false,
         500,
         0.25},
        {marked("Wind turbine"),
         {{"foundation",
           marked("Foundation"),
           marked("The diameter of the foundation."),
           {12, 40, "m"},
           20,
           65},
          {"tower", marked("Tower"), marked("The diameter of the foot of the tower."), {2, 8, "m"}, 4.5, 15},
          rodLength},
         layOutWindTurbine,
         false,
         1000,
         0.25}};
    return all;
}

void layOut(Design& design, const DesignTemplate& site, const TemplateSizes& sizes) {
    removeObjects(design, allIds(design));
    if (design.criteria)
        design.criteria->lowVoltage.electrode.clear();
    site.layOut(design, drawingDefaults(design.display.units), sizes);
    assignIds(design);
}

} // namespace earthmat
