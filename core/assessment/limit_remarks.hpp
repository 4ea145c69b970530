#pragma once

#include "core/assessment/study_result.hpp"

// What a study has to say of footwear, and of a company's own tables of limits.

namespace earthmat {

std::vector<Message> limitObstacles(const Study& study);
std::vector<Message> limitConditions(const Study& study);
std::vector<Message> limitWarnings(const Study& study);

} // namespace earthmat
