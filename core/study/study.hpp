#pragma once

#include "core/standards/check.hpp"
#include "core/study/response.hpp"

namespace earthmat {

/// Tolerable voltages for one fault on one footing.
struct Limits {
    std::optional<double> touch;
    std::optional<double> step;
};

struct FaultResult {
    std::string name;
    Verdict verdict = Verdict::Incomplete;
    double decrementFactor = 1;
    double earthCurrent = 0;
    double gridCurrent = 0;
    /// The earth potential rise of `main`.
    double epr = 0;
    /// For each footing that the design has; none without criteria that set limits.
    std::map<Footing, Limits> limits;
    std::vector<Check> checks;

    /// Copies of the checks with the highest voltage: touch to `main` in the assessed area, step anywhere,
    /// and touch up to 1 m outside.
    Check touch;
    Check step;
    std::optional<Check> touchOutside;
    /// Copies of the deciding checks that come nearest to their limits, or go farthest past them.
    Check tightestTouch;
    Check tightestStep;

    /// In volts, in the order of the design's probes and of the network's electrodes.
    std::vector<double> probePotentials;
    std::vector<double> electrodePotentials;

    Limits limitsOn(Footing footing) const {
        return limits.contains(footing) ? limits.at(footing) : Limits{};
    }
};

/// The finished study of one design. The window, the command line and the report all read this.
struct Study {
    Design design;
    Accuracy accuracy = Accuracy::Normal;
    std::shared_ptr<const Response> response;

    Verdict verdict = Verdict::Incomplete;
    /// What keeps the verdict from being a pass, other than a failed check.
    std::vector<std::string> missing;
    /// What must be true on site for a pass to hold.
    std::vector<std::string> conditions;
    std::vector<std::string> warnings;

    /// In the design's order; empty if nothing was solved.
    std::vector<FaultResult> faults;
    /// The fault that comes nearest to a limit, or goes farthest past one.
    std::size_t governing = 0;
    /// The estimated relative errors of the worst touch and the worst step.
    double touchError = 0;
    double stepError = 0;

    /// Null if nothing was solved.
    const Solution* solution() const { return response->solved ? &response->solved->solution : nullptr; }
    /// Null if there are no fault results.
    const FaultResult* governingFault() const { return faults.empty() ? nullptr : &faults[governing]; }
};

/// Solves and assesses a design. Throws InputError if it is invalid or past a limit, and Cancelled if
/// stopped. With a cache, stages whose inputs are as they were last time are not repeated.
Study runStudy(const Design& design, Accuracy accuracy = Accuracy::Normal, const Monitor& monitor = {},
               ResponseCache* cache = nullptr);

/// One sentence that says why the verdict is what it is.
std::string verdictReason(const Study& study);

} // namespace earthmat
