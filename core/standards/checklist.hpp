#pragma once

#include "core/model/construction.hpp"

// What EN 50522's Annexes F, G and K ask for that no calculation can show.

namespace earthmat {

struct ChecklistPoint {
    std::string_view clause;
    Message statement;
};

ChecklistPoint pointOf(ChecklistItem item);

} // namespace earthmat
