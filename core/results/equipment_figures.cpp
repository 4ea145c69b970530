#include "core/results/equipment_figures.hpp"

#include "core/assessment/standing.hpp"

namespace earthmat {

Message EquipmentFigure::title() const {
    const CheckKind kind = worst.check->id.kind;
    return kind == CheckKind::TouchDoor    ? phrase("{}, doors", item->name)
           : kind == CheckKind::StepOffMat ? phrase("{}, step off the operator mat", item->name)
                                           : verbatim(item->name);
}

std::vector<EquipmentFigure> equipmentFigures(const Design& design, const std::vector<Case>& cases) {
    const auto rank = [](const Check& check) { return std::pair(check.utilisation(), check.value); };
    std::map<std::pair<const Equipment*, CheckKind>, WorstCheck> worst;
    for (const Case& one : cases)
        for (const Check& check : one.fault->checks)
            if (check.id.isOfEquipment())
                if (WorstCheck& kept =
                        worst[{objectIn(design.equipment, check.id.objects.front()), check.id.kind}];
                    kept.check == nullptr || rank(check) > rank(*kept.check))
                    kept = {&check, one};
    std::vector<EquipmentFigure> figures;
    figures.reserve(worst.size());
    for (const auto& [key, check] : worst)
        figures.push_back({key.first, check});
    return figures;
}

Message groundName(const Design& design, const CheckId& id) {
    const GroundId& ground = id.ground.front();
    const Zone* zone = objectIn(design.zones, ground.zone);
    return zone != nullptr ? verbatim(zone->name)
                           : footingName(design, Footing::bothOn(patchOf(design, ground)));
}

} // namespace earthmat
