#pragma once

#include <string>

// The codes within a drawing's strings.

namespace earthmat {

/// Undoes the two escapes that any string may have: \U+XXXX for Unicode, and \M+NXXXX for an Asian code page.
std::string unescapedDxfText(std::string_view raw);

/// What the string of a TEXT shows, or with `paragraphs` that of an MTEXT, without its formatting.
std::string shownDxfText(std::string_view raw, bool paragraphs);

} // namespace earthmat
