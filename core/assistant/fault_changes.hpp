#pragma once

#include "core/model/design.hpp"

namespace earthmat {

/// All its currents are scaled together.
Fault withCurrent(Fault fault, double current);

/// The shock keeps its ratio to the fault. The backup time stays, unless the fault comes to outlast it.
Fault withDuration(Fault fault, double duration);

/// The faults with which to study one of the design's on its own. Where the site has a neutral, a pass needs
/// a fault on the site and one outside it. So one of the other kind stays, too small to matter.
std::vector<Fault> faultAlone(const Fault& fault, const Design& design);

} // namespace earthmat
