#pragma once

#include "ui/document/live_study.hpp"

#include <QWidget>

// Tables of the shown fault's working. Each follows the study, and is grey while that is out of date.

namespace earthmat {

/// The steps of EN 50522's design flow.
QWidget* makeRouteTable(const LiveStudy& live);

/// Each item's worst touch voltage, in any fault and season. A click on a row selects the item.
QWidget* makeEquipmentTable(const LiveStudy& live, Document& document);

/// Where the fault current goes.
QWidget* makeCurrentTable(const LiveStudy& live);

/// The hand formulas beside the solver, each opening to its working.
QWidget* makeFormulasTable(const LiveStudy& live);

} // namespace earthmat
