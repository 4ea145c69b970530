#pragma once

#include "core/exchange/drawing.hpp"

// What a user must be told about the layers that they choose.

namespace earthmat {

/// A sentence that says that the layer is frozen or switched off. Empty if it is shown.
std::string whyHidden(const Drawing& drawing, const std::string& layer);

/// A sentence for each kind of entity on the layer that is not used, with its count. `chosen` are all the
/// layers that are read in the same way.
std::vector<std::string> leftOutOn(const Drawing& drawing, const std::string& layer,
                                   const std::set<std::string>& chosen);

/// Adds those for each chosen layer, and what else to check about it.
void addLayerNotes(std::vector<std::string>& notes, const Drawing& drawing,
                   const std::set<std::string>& chosen);

} // namespace earthmat
