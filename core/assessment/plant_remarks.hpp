#pragma once

// What a study has to say of equipment, reinforced concrete, rows of piles and fences that are not metal.

#include "core/assessment/study_result.hpp"

namespace earthmat {

std::vector<Message> plantObstacles(const Study& study);
std::vector<Message> plantConditions(const Study& study);
std::vector<Message> plantWarnings(const Study& study);

} // namespace earthmat
