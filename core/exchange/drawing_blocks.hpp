#pragma once

#include "core/exchange/drawing.hpp"

// What becomes of one use of a block, once its entities are a drawing of their own.

namespace earthmat {

/// A block on a frozen layer is not shown, whatever layers its parts are on.
void keepOnlyFrozenLayer(Drawing& block, const std::string& frozenLayer);

/// Makes one symbol of a block of that size: at its own circle or point if it has just one, or else where it
/// is inserted, or else in its middle. Its parts on hidden layers have no say in it.
void makeSymbolIfSmall(Drawing& block, const DxfFile& file, const std::string& layer, Vec3 insertedAt,
                       const std::string& name);

/// Counts the block's parts that are not on the layer of its insertion.
void countPartsElsewhere(Drawing& block, const std::string& layer);

/// Empty if it has no lines or hatches, or if they are out of all range.
std::vector<Vec2> outlineOfBlock(const Drawing& block);

void addBlockTo(Drawing& out, Drawing block);

} // namespace earthmat
