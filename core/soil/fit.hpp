#pragma once

#include "core/base/monitor.hpp"
#include "core/model/survey.hpp"

namespace earthmat {

/// The model of `survey.layerCount` layers with the least rms error over the readings that are neither
/// excluded nor slips, to four figures. With locks, it has the layers of `survey.model` and keeps its locked
/// values. The same survey always gives the same model. Throws InputError if there are too few readings.
Soil fitSoil(const Survey& survey, const Monitor& monitor = {});

} // namespace earthmat
