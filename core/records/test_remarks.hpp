#pragma once

#include "core/assessment/study_result.hpp"

namespace earthmat {

/// Adds the obstacles, conditions and warnings that follow from the study's tests. Only the latest tests
/// speak for the site as it is now, and one without a date may be the latest.
void remarkOnTests(Study& study);

} // namespace earthmat
