#pragma once

#include "core/exchange/dxf_curves.hpp"
#include "core/exchange/dxf_splines.hpp"
#include "core/exchange/placement.hpp"
#include "core/io/linework.hpp"

// The lettering of a background. Programs written against version 1 find the curves through this header too.

namespace earthmat {

/// What a TEXT, an MTEXT or an attribute says, without its formatting.
std::string wordsOf(const DxfEntity& text);

/// Whether it is an MTEXT, or an attribute that has one within it. These are placed in the drawing's
/// coordinates, and any other text in those of its own plane.
bool hasParagraphs(const DxfEntity& text);

/// Its words line by line, with `place` being where those coordinates lie.
std::vector<Lettering> letteringOf(const DxfEntity& text, const Placement& place);

} // namespace earthmat
