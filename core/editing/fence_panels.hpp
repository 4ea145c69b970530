#pragma once

#include "core/model/objects.hpp"

namespace earthmat {

/// "fence", or "fence 2" if an electrode has that name already.
std::string freeFenceElectrode(const Design& design);

/// Cuts an insulating panel into a metal fence, as near to a place as it fits. A closed fence becomes one
/// open fence. An open one becomes two, of which the shorter gets an electrode of its own. Throws InputError
/// if there is no room.
void insertPanel(Design& design, const ObjectId& fence, Vec2 near, double width);

} // namespace earthmat
