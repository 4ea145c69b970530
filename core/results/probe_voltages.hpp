#pragma once

#include "core/assessment/study_result.hpp"

namespace earthmat {

/// Gives every fault of every season its `probeVoltages`.
void addProbeVoltages(Study& study, const Monitor& monitor = {});

/// "539 V ≤ 840 V". Where nothing is drawn within reach, it is in brackets and has no limit.
Message touchAtProbe(const ProbeVoltages& probe);
Message stepAtProbe(const ProbeVoltages& probe);

} // namespace earthmat
