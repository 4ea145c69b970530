#pragma once

#include "core/soil/appraisal.hpp"
#include "core/soil/slips.hpp"

// Warnings about the readings themselves. `residuals` are ln(model / measured) for each of `observations`,
// against a robust fit, since an outlier drags an ordinary fit toward itself.

namespace earthmat {

/// Of `out.slips`.
void warnOfSlips(const Survey& survey, Appraisal& out);

/// Also adds them to `out.outliers`.
void warnOfOutliers(const std::vector<Observation>& observations, const std::vector<double>& residuals,
                    const Survey& survey, Appraisal& out);

/// Where a Schlumberger curve steps up or down as the potential probes are moved out.
void warnOfJumps(const std::vector<Observation>& observations, const std::vector<double>& residuals,
                 const Survey& survey, Appraisal& out);

/// Compares each two traverses where their spacings overlap.
void warnOfDisagreement(const std::vector<Observation>& observations, const Survey& survey, Appraisal& out);

/// If the soil's top or bottom layer favours a pass, and rests on one reading or none.
std::optional<Message> layerBeyondReadings(std::vector<Observation> used, const Soil& soil);

/// If the soil in use is far from a few readings that are still in use, and within this rms error of the
/// rest.
std::optional<Message> straysFromSoilInUse(const Design& design, double goodFit);

} // namespace earthmat
