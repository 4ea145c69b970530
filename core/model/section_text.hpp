#pragma once

#include "core/base/text.hpp"
#include "core/model/layout.hpp"

namespace earthmat {

/// "Ø 10.5 mm" or "50 × 4 mm strip".
inline std::string sectionText(const Section& section) {
    if (const auto* strip = std::get_if<Strip>(&section))
        return plainText(1000 * strip->width) + " × " + plainText(1000 * strip->thickness) + " mm strip";
    return "Ø " + plainText(1000 * std::get<Round>(section).diameter) + " mm";
}

} // namespace earthmat
