#pragma once

#include "ui/panels/object_inputs.hpp"

namespace earthmat {

/// What is selected.
struct Census {
    std::set<Kind> kinds;
    std::size_t objects = 0;
    std::size_t vertices = 0;

    bool only(Kind kind) const { return kinds == std::set{kind}; }
    bool any(std::initializer_list<Kind> wanted) const {
        return std::ranges::any_of(wanted, [&](Kind kind) { return kinds.contains(kind); });
    }
};

Census censusOf(const Document& document);

/// Rows for the properties that the form's selected objects have in common. For the drawing defaults, `drawn`
/// is false, which leaves out what is drawn by hand.
void addObjectRows(Form& form, bool drawn);

/// The coordinates of the one selected object, if they are few enough to list.
void addVertexRows(Form& form);

/// Whatever decides which rows those are.
QString objectRowsShape(const Document& document);

// Parts of those rows.

void addGridRows(Form& form, bool oneDrawn);
void addFenceRows(Form& form, bool oneDrawn);
void addGateRows(Form& form, std::size_t gate);
void addZoneRows(Form& form);
/// Nothing unless the selection is all of one kind of plant.
void addPlantRows(Form& form, const Census& census, bool drawn);
void addStandingPlaceRows(Form& form, std::size_t index);
/// What few designs need of grids, conductors, rings, rods and bonds: the covering, the permeability, and
/// what makes a conductor a cable or a pipeline.
void addUncommonMetalRows(Form& form, const Census& census, bool drawn);

/// The status and the owner of metal, and the name and the layer of anything.
void addWorksRows(Form& form, const Census& census, bool drawn);

/// What `pick(object, visitor)` finds in the selected grids, conductors, rings and rods.
template <class T, class Pick>
Finder<T> ofBuriedLines(const Form& form, Pick pick) {
    return anyOf<T>({within<T>(selected<Grid>(form), pick), within<T>(selected<Conductor>(form), pick),
                     within<T>(selected<EarthRing>(form), pick), within<T>(selected<Rod>(form), pick)});
}

/// The same for the selected equipment, slabs, concrete piles and rows of piles.
template <class T, class Pick>
Finder<T> ofPlant(const Form& form, Pick pick) {
    return anyOf<T>({within<T>(selected<Equipment>(form), pick), within<T>(selected<Slab>(form), pick),
                     within<T>(selected<ConcretePile>(form), pick),
                     within<T>(selected<PileRows>(form), pick)});
}

/// The same as `ofBuriedLines`, and in the bonds.
template <class T, class Pick>
Finder<T> ofLinearMetal(const Form& form, Pick pick) {
    return anyOf<T>({ofBuriedLines<T>(form, pick), within<T>(selected<Bond>(form), pick)});
}

/// In the order in which they are offered.
enum class SectionShape { Round, Strip, Tube };

SectionShape sectionShapeOf(const Section& section);

/// The section and the material. With a `use`, they can be chosen together from the catalogue.
void addSectionRows(Form& form, const QString& prefix, const Finder<Section>& sections,
                    const Finder<Material>& materials, std::optional<StockUse> use);

} // namespace earthmat
