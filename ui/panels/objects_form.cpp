#include "ui/panels/objects_form.hpp"

#include "core/base/rounding.hpp"
#include "core/editing/patterns.hpp"
#include "core/model/stages.hpp"
#include "ui/document/drawing_defaults.hpp"
#include "ui/document/kind_titles.hpp"
#include "ui/panels/object_rows.hpp"

namespace earthmat {

ObjectsForm::ObjectsForm(Document& document, const Document& defaults, QWidget* parent)
    : Form(document, parent), defaults_(defaults) {
    connect(&defaults, &Document::designChanged, this, &Form::refresh);
    refresh();
}

QString ObjectsForm::shape() const {
    return objectRowsShape(document()) + (hasStages(design()) ? "+" : "") +
           (design().criteria ? qt(nameOf(design().criteria->standard).key) : "");
}

void ObjectsForm::build() {
    const Census census = censusOf(document());
    if (census.objects == 0) {
        addTitle(say("Layout"));
        addNote(
            say("Nothing is selected. Click an object on the plan, or draw one with the tools beside it."));
        return;
    }
    addTitle(say(census.kinds.size() == 1 ? titleOfSome(*census.kinds.begin(), census.objects)
                                          : counted(census.objects, "{} Object", "{} Objects")));
    addObjectRows(*this, true);
    if (census.only(Kind::Grid))
        addPerimeterRodRows();
    if (census.only(Kind::Equipment))
        addPlinthButton();
    addVertexRows(*this);
}

// The count and the length belong to the button, not to the design.
void ObjectsForm::addPerimeterRodRows() {
    addHeading(say("Perimeter Rods"));
    const auto length = [this] { return perimeterRodLength_.value_or(defaults_.design().rods[0].length); };
    addNumber(settingInput({"rodCount", say("Number"),
                            say("One rod goes at each corner, and the rest are spread along the sides.")},
                           ranges::count, perimeterRodCount_));
    addNumber({{"rodLength", say("Length"),
                say("The length of each rod, measured down from the depth of the grid.")},
               ranges::rodLength,
               [length](const Design&) { return length(); },
               [this](Design&, std::optional<double> value) { perimeterRodLength_ = value; }});
    addButton(
        {"addRods", say("Add Perimeter Rods"),
         say("Adds the rods around the outline of the grid, in the size that is set for the Rod tool.")},
        [this, length](Design& design) {
            Rod rod = defaults_.design().rods[0];
            rod.length = length();
            for (const Grid& grid : document().design().grids) {
                rod.top = grid.depth;
                rod.electrode = grid.electrode;
                if (document().selection().contains(grid.id))
                    addRods(design, rodsByCount(closedPath(grid.outline), perimeterRodCount_, rod));
            }
        });
}

void ObjectsForm::addPlinthButton() {
    addButton(
        {"addPlinth", say("Add a Slab Under It"),
         say("Adds a slab a little larger than the item and of its status, made as the Slab tool is set.")},
        [this](Design& design) {
            const Design chosen = objectsOf(design, document().selection());
            Design slabs;
            for (const Equipment& item : chosen.equipment) {
                const Area ground = areaWithin(item.outline);
                if (std::ranges::any_of(design.slabs, [&](const Slab& slab) {
                        return subtract(ground, areaWithin(slab.outline)).size() < 0.01 * ground.size();
                    }))
                    continue;
                Slab slab = defaults_.design().slabs[0];
                slab.name = say("{} slab", item.name);
                slab.outline =
                    growSharply(ground, roundLength(design.display.units, 0.15, 0.5)).polygons.at(0).front();
                for (Vec2& corner : slab.outline)
                    corner = toMicrometre(corner);
                std::tie(slab.electrode, slab.works, slab.layer) =
                    std::tie(item.electrode, item.works, item.layer);
                slabs.slabs.append(slab);
            }
            if (slabs.slabs.empty())
                throw InputError(say("a slab is under it already"));
            addObjects(design, slabs);
        });
}

} // namespace earthmat
