#pragma once

#include "core/assessment/cases.hpp"

namespace earthmat {

/// One row of the table of equipment: an item, its doors, or its mats.
struct EquipmentFigure {
    const Equipment* item = nullptr;
    /// Of that kind, the check that comes nearest to its limit on any ground.
    WorstCheck worst;

    /// "T1", "T1, doors" or "T1, step off the operator mat".
    Message title() const;
};

/// In the design's order, over these cases. An item that has nothing to touch has no row.
std::vector<EquipmentFigure> equipmentFigures(const Design& design, const std::vector<Case>& cases);

/// What the person of a check stands on, as "surface layer" or "concrete".
Message groundName(const Design& design, const CheckId& id);

} // namespace earthmat
