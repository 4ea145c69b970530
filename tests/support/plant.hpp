#pragma once

#include "core/model/objects.hpp"
#include "core/results/bill_of_materials.hpp"
#include "tests/support/studies.hpp"

namespace earthmat::test {

inline Ring cornersOf(const Box& box) {
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

// The leads of these two are of copper.

inline Equipment itemOver(const Box& box, const std::string& tag = "T1") {
    return {.name = tag, .outline = cornersOf(box), .material = Material::Copper};
}

inline Slab slabOver(const Box& box, const std::string& name = "Plinth") {
    return {.name = name, .outline = cornersOf(box), .material = Material::Copper};
}

inline Design with(Design design, const Design& objects) {
    addObjects(design, objects);
    assignIds(design);
    return design;
}

inline Design everyPlant() {
    return loadProject(sourcePath("tests/data/every-plant.json")).project.design;
}

/// The sum of the bill's items in a group that have this unit.
inline double billed(const Study& study, std::string_view group, std::string_view unit) {
    double sum = 0;
    for (const BillItem& item : billOfMaterials(study))
        sum += item.group == group && item.unit == unit ? item.quantity : 0;
    return sum;
}

} // namespace earthmat::test
