#include "ui/panels/objects_form.hpp"

#include "ui/paint/qt_text.hpp"

namespace earthmat {

namespace {

constexpr std::size_t mostVerticesListed = 40;

using Points = std::vector<Vec3>;

Box selectionBounds(const Design& design, const ObjectIds& ids) {
    Box box;
    forEachObject(design, [&](const auto& object) {
        if (ids.contains(object.id))
            box.add(boundsOf(planPoints(object)));
    });
    return box;
}

template <class Shape>
Finder<double> sizeOf(const Finder<Section>& sections, double Shape::*member) {
    return within(sections, [member](Section& section, const Visitor<double>& visit) {
        visit(std::get<Shape>(section).*member);
    });
}

} // namespace

/// How many of each kind are selected.
struct ObjectsForm::Census {
    std::size_t grids = 0;
    std::size_t conductors = 0;
    std::size_t rods = 0;
    std::size_t probes = 0;
    std::size_t strips = 0;
    std::size_t vertices = 0;

    std::size_t metal() const { return grids + conductors + rods; }
    std::size_t all() const { return metal() + probes; }

    QString title() const {
        const QString kind = grids == all()        ? "Grid"
                             : conductors == all() ? "Conductor"
                             : rods == all()       ? "Rod"
                             : probes == all()     ? "Probe"
                                                   : "Object";
        return all() == 1 ? kind : QString("%1 %2s").arg(all()).arg(kind);
    }
};

ObjectsForm::ObjectsForm(Document& document, const Document* defaults, QWidget* parent)
    : Form(document, parent), defaults_(defaults) {
    if (defaults != nullptr)
        connect(defaults, &Document::designChanged, this, &Form::refresh);
    refresh();
}

ObjectsForm::Census ObjectsForm::census() const {
    Census counts;
    forEachObject(design(), [&]<class Object>(const Object& object) {
        if (!document().selection().contains(object.id))
            return;
        counts.grids += std::is_same_v<Object, Grid>;
        counts.conductors += std::is_same_v<Object, Conductor>;
        counts.rods += std::is_same_v<Object, Rod>;
        counts.probes += std::is_same_v<Object, Probe>;
        counts.vertices += planPoints(object).size();
        if constexpr (requires { object.section; })
            counts.strips += std::holds_alternative<Strip>(object.section);
    });
    return counts;
}

QString ObjectsForm::shape() const {
    const Census selected = census();
    QString text = QString("%1 %2 %3").arg(selected.title()).arg(selected.strips).arg(selected.vertices);
    for (const ObjectId& id : document().selection())
        text += '\n' + qt(id);
    return text;
}

void ObjectsForm::build() {
    const Census selected = census();
    if (selected.all() == 0) {
        addTitle("Layout");
        addNote("Nothing is selected. Click an object on the plan, or draw one with the Grid, Conductor or "
                "Rod tool.");
        return;
    }
    const bool drawn = defaults_ != nullptr;
    addTitle(drawn ? selected.title() : "New " + selected.title());
    if (drawn)
        addPlaceRows();
    else
        addNote("What you draw next will have these properties.");

    if (selected.grids == selected.all())
        addGridRows(selected);
    if (selected.rods == selected.all())
        addRodRows();
    else if (selected.metal() > 0)
        addDepthRow();
    if (selected.metal() > 0)
        addMetalRows(selected);
    if (selected.probes == 1 && selected.all() == 1)
        addName({"name", "Name", "Names the probe in the results."},
                memberOf(document().selection(), &Probe::name));
    if (drawn && selected.conductors == 1 && selected.all() == 1 && selected.vertices <= mostVerticesListed)
        addVertexRows(selected.vertices);
    if (drawn && selected.grids == selected.all())
        addPerimeterRodRows();
}

void ObjectsForm::addName(const Caption& caption, const Finder<std::string>& names) {
    addText(
        caption, [names](const Design& design) { return sharedValue(design, names).value_or(""); },
        [names](Design& design, const std::string& typed) {
            names(design, [&](std::string& name) { name = typed; });
        });
}

void ObjectsForm::addPlaceRows() {
    const ObjectIds ids = document().selection();
    const auto input = [&](const QString& axis, double Vec2::*member) {
        return NumberInput{
            {axis.toLower(), axis,
             "The lowest " + axis.toLower() + " of the selection. Changing it moves the whole."},
            ranges::coordinate,
            [=](const Design& design) { return selectionBounds(design, ids).low.*member; },
            [=](Design& design, std::optional<double> value) {
                Vec2 shift;
                shift.*member = value.value() - selectionBounds(design, ids).low.*member;
                moveObjects(design, ids, shift);
            }};
    };
    addNumber(input("X", &Vec2::x));
    addNumber(input("Y", &Vec2::y));
}

void ObjectsForm::addGridRows(const Census& selected) {
    const ObjectIds ids = document().selection();
    const auto side = [&](const Caption& caption, double Vec2::*member) {
        const auto size = [ids](const Design& design) {
            const Box box = selectionBounds(design, ids);
            return box.high - box.low;
        };
        return NumberInput{caption, ranges::spacing,
                           [=](const Design& design) { return size(design).*member; },
                           [=](Design& design, std::optional<double> value) {
                               Vec2 wanted = size(design);
                               wanted.*member = value.value();
                               memberOf(ids, &Grid::outline)(
                                   design, [&](std::vector<Vec2>& outline) { stretchTo(outline, wanted); });
                           }};
    };
    if (defaults_ != nullptr && selected.grids == 1)
        addNumbers("Size, x × y", {side({"width", "Width", "The outline's extent along x."}, &Vec2::x),
                                   side({"height", "Height", "The outline's extent along y."}, &Vec2::y)});
    const auto spacing = [&](const Caption& caption, double Vec2::*member) {
        return sharedNumber(
            caption, ranges::spacing,
            within(memberOf(ids, &Grid::spacing),
                   [member](Vec2& both, const Visitor<double>& visit) { visit(both.*member); }));
    };
    addNumbers(
        "Mesh, x × y",
        {spacing({"spacingX", "Spacing", "Between conductors along x, from the lowest x."}, &Vec2::x),
         spacing({"spacingY", "Spacing", "Between conductors along y, from the lowest y."}, &Vec2::y)});
}

void ObjectsForm::addDepthRow() {
    const ObjectIds& ids = document().selection();
    const auto vertexDepths =
        within(memberOf(ids, &Conductor::points), [](Points& points, const Visitor<double>& visit) {
            for (Vec3& point : points)
                visit(point.z);
        });
    addNumber(sharedNumber(
        {"depth", "Depth", "Below the top of the soil; for a rod, the depth of its top."}, ranges::depth,
        anyOf<double>({memberOf(ids, &Grid::depth), vertexDepths, memberOf(ids, &Rod::top)})));
}

void ObjectsForm::addRodRows() {
    const ObjectIds& ids = document().selection();
    addNumber(sharedNumber({"length", "Length", "From the rod's top to its tip."}, ranges::rodLength,
                           memberOf(ids, &Rod::length)));
    addNumber(sharedNumber({"top", "Depth of top", "Give 0 for a rod or post that comes to the surface."},
                           ranges::depth, memberOf(ids, &Rod::top)));
}

void ObjectsForm::addMetalRows(const Census& selected) {
    const ObjectIds& ids = document().selection();
    const auto sections = anyOf<Section>(
        {memberOf(ids, &Grid::section), memberOf(ids, &Conductor::section), memberOf(ids, &Rod::section)});
    const int kind = selected.strips == 0 ? 0 : selected.strips == selected.metal() ? 1 : -1;
    addChoice(
        {"section", "Section", "The shape of the metal's cross-section.", "mixed"}, {"Round", "Strip"},
        [kind](const Design&) { return kind; },
        [sections](Design& design, int index) {
            const Section wanted = index == 0 ? Section(Round{}) : Section(Strip{});
            sections(design, [&](Section& section) {
                section = section.index() == wanted.index() ? section : wanted;
            });
        });
    if (kind == 0)
        addNumber(sharedNumber({"diameter", "Diameter", "The outside diameter."}, ranges::diameter,
                               sizeOf(sections, &Round::diameter), true));
    if (kind == 1) {
        addNumber(sharedNumber({"stripWidth", "Strip width", "The strip's wide side."}, ranges::stripWidth,
                               sizeOf(sections, &Strip::width), true));
        addNumber(sharedNumber({"stripThickness", "Thickness", "The strip's thin side."},
                               ranges::stripThickness, sizeOf(sections, &Strip::thickness), true));
    }
    addName({"electrode", "Electrode",
             "Metal with one name is bonded. “main” takes the fault current; any other name floats.",
             "mixed"},
            anyOf<std::string>({memberOf(ids, &Grid::electrode), memberOf(ids, &Conductor::electrode),
                                memberOf(ids, &Rod::electrode)}));
}

void ObjectsForm::addVertexRows(std::size_t count) {
    addHeading("Points: x, y, depth");
    const auto points = memberOf(document().selection(), &Conductor::points);
    for (std::size_t i = 0; i < count; ++i) {
        const auto input = [&](const QString& label, const Range& range, double Vec3::*member) {
            return sharedNumber({QString("point%1.%2").arg(i).arg(label.toLower()), label,
                                 QString("%1 of point %2.").arg(label).arg(i + 1)},
                                range, within(points, [i, member](Points& all, const Visitor<double>& visit) {
                                    visit(all.at(i).*member);
                                }));
        };
        addNumbers({}, {input("X", ranges::coordinate, &Vec3::x), input("Y", ranges::coordinate, &Vec3::y),
                        input("Depth", ranges::depth, &Vec3::z)});
    }
}

// The count and the length belong to the button, not to the design.
void ObjectsForm::addPerimeterRodRows() {
    addHeading("Perimeter Rods");
    const auto length = [this] { return perimeterRodLength_.value_or(defaults_->design().rods[0].length); };
    addNumber(
        {{"rodCount", "Number", "One goes at each corner, and the rest are spread along the sides."},
         ranges::count,
         [this](const Design&) { return perimeterRodCount_; },
         [this](Design&, std::optional<double> value) { perimeterRodCount_ = std::round(value.value()); }});
    addNumber({{"rodLength", "Length", "Of each rod, from the grid's depth down."},
               ranges::rodLength,
               [length](const Design&) { return length(); },
               [this](Design&, std::optional<double> value) { perimeterRodLength_ = value; }});
    addButton({"addRods", "Add Perimeter Rods",
               "Drives the rods around the grid's outline, with the Rod tool's section."},
              [this, length](Design& design) {
                  for (const Grid& grid : document().design().grids)
                      if (document().selection().contains(grid.id))
                          addRods(design, rodsAround(grid.outline, static_cast<int>(perimeterRodCount_),
                                                     {.top = grid.depth,
                                                      .length = length(),
                                                      .section = defaults_->design().rods[0].section,
                                                      .electrode = grid.electrode}));
              });
}

} // namespace earthmat
