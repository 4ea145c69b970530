#include "core/model/ranges.hpp"

#include "core/base/text.hpp"

#include <fmt/core.h>

namespace earthmat {

std::optional<std::string> Range::objection(double value) const {
    if (value >= lowest && value <= highest)
        return std::nullopt;
    return fmt::format("must be from {} to {}{}{}, not {}", plainText(lowest), plainText(highest),
                       unit.empty() ? "" : " ", unit, plainText(value));
}

} // namespace earthmat
