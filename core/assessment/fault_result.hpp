#pragma once

#include "core/assessment/design_route.hpp"
#include "core/assessment/hot_zone.hpp"
#include "core/assessment/response.hpp"
#include "core/circuit/network_flow.hpp"
#include "core/solver/fault_field.hpp"
#include "core/standards/check.hpp"
#include "core/standards/earth_current.hpp"
#include "core/standards/hand_formulas.hpp"
#include <span>

namespace earthmat {

/// Permissible voltages for one fault on one footing.
struct Limits {
    std::optional<double> touch;
    std::optional<double> step;
};

/// What a fault has besides when the conductors are solved with their impedance.
struct ImpedanceFigures {
    /// Where the current enters the main electrode in the fault's `field`, and so in its maps. Of several
    /// places, it is the one with the tightest touch or step.
    Vec2 at;
    /// Where the EPR is highest. The fault's EPR, currents and `impedance` are for this place.
    Vec2 highestAt;
    /// The fault's own place, or all those that the study tried for want of one. Each check is that of its
    /// worst place, which is its `faultAt`.
    std::vector<Vec2> placesTried;
    /// Where current leaves for the site's own neutrals in the `field`, if any does.
    std::optional<Vec2> neutralAt;
    /// Of the drawn metal to remote earth, in ohms, and its estimated error as a fraction of it.
    Phasor impedance;
    double error = 0;
    /// The highest voltage across each electrode's covering; zero for one that has none.
    std::vector<double> coatingStresses;
    /// The share of the voltage drop along the metal that is due to inductance outside the conductors, which
    /// a larger size hardly lowers. From 0 to 1.
    double inductiveShare = 0;
    /// One for each of `placesTried`. Only those that are worst in some respect have worst cases.
    std::vector<FaultField> fields;
};

/// What someone at a probe would meet, at the worst of the fault's places.
struct ProbeVoltages {
    /// To the electrode that is within reach there, or else to `main`.
    double touch = 0;
    std::size_t electrode = 0;
    /// Whether touch voltage is assessed there.
    bool withinReach = false;
    /// In the worst direction. Nothing where no foot can be put.
    std::optional<double> step;
    Limits limits;
};

struct FaultResult {
    std::string name;
    Verdict verdict = Verdict::Incomplete;
    double decrementFactor = 1;
    double earthCurrent = 0;
    double gridCurrent = 0;
    /// The earth potential rise of `main`.
    double epr = 0;
    /// For each footing that the design has; none without criteria.
    std::map<Footing, Limits> limits;
    std::vector<Check> checks;

    /// Copies of the checks with the highest voltage: touch to `main` in the assessed area, step anywhere,
    /// and touch up to 1 m outside.
    Check touch;
    Check step;
    std::optional<Check> touchOutside;
    /// Of the checks that a pass needs, copies of those that come nearest to their limits or go farthest
    /// past.
    Check tightestTouch;
    Check tightestStep;

    /// In volts, in the order of the design's probes and of the network's electrodes.
    std::vector<double> probePotentials;
    std::vector<double> electrodePotentials;
    /// In the order of `contourVoltages`.
    std::vector<HotZone> hotZones;

    std::vector<CurrentPath> currentPaths;
    /// The voltages by hand formula.
    std::vector<Estimate> estimates;
    /// Why the grid cannot be taken as at one potential, if it cannot.
    std::optional<std::string> doubt;

    /// Under EN 50522 and the UK's annex only.
    std::optional<DesignRoute> route;
    std::optional<bool> hotSite;
    std::optional<bool> earthsMayCombine;
    /// If they may not, the ground that a low-voltage earth must keep out of.
    std::optional<HotZone> lowVoltageZone;
    /// The rise at the grid's worst corner, with the estimated drop along the metal added.
    double eprAtFault = 0;
    FaultField field;
    /// The same as `doubt`, as data.
    std::optional<Message> dropObjection;
    /// Absent if the electrodes were solved as equipotential.
    std::optional<ImpedanceFigures> withImpedance;
    /// Of the grid with the tower chains, sheaths and other paths that are in parallel with it as electrodes.
    /// The ground return current through it gives the EPR.
    Phasor combinedImpedance;
    /// Null unless its current comes through the network.
    std::shared_ptr<const NetworkFlow> network;
    /// In the order of the design's probes.
    std::vector<ProbeVoltages> probeVoltages;

    /// With growth and decrement, as the other currents are.
    double faultCurrent() const { return currentPaths.empty() ? 0 : std::abs(currentPaths.front().current); }

    /// One for each place of the fault.
    std::span<const FaultField> fields() const {
        return withImpedance ? std::span(withImpedance->fields) : std::span(&field, 1);
    }

    /// Of the EPR, as a fraction of it.
    double riseError() const { return withImpedance ? withImpedance->error : field.riseError(); }

    /// Whichever of the tightest touch and step is the tighter.
    const Check& tightest() const {
        return tightestStep.utilisation() > tightestTouch.utilisation() ? tightestStep : tightestTouch;
    }

    Limits limitsOn(Footing footing) const {
        return limits.contains(footing) ? limits.at(footing) : Limits{};
    }
};

/// A design solved and assessed in one state of its soil.
struct SeasonResult {
    std::string season{baseSeason};
    Soil soil;
    std::shared_ptr<const Response> response;

    /// In the design's order; empty if nothing was solved.
    std::vector<FaultResult> faults;
    /// The fault that comes nearest to a limit, or goes farthest past one.
    std::size_t governing = 0;
    /// The estimated relative errors of the worst touch and the worst step.
    double touchError = 0;
    double stepError = 0;
    /// The resistance by hand formula.
    std::vector<Estimate> estimates;
    /// What people call it. Scripts know it by `season`.
    Message title;
    /// If the design has a network.
    std::optional<NetworkFigures> networkFigures;

    /// Null if nothing was solved.
    const Solution* solution() const { return response->solved ? &response->solved->solution : nullptr; }
    /// Null if there are no fault results.
    const FaultResult* governingFault() const { return faults.empty() ? nullptr : &faults[governing]; }
    /// The worst of its faults'.
    Verdict seasonVerdict() const {
        return faults.empty() ? Verdict::Incomplete
                              : std::ranges::max(faults, {}, &FaultResult::verdict).verdict;
    }
};

/// Of all its contours; empty if none is reached.
Box boundsOfZones(const FaultResult& fault);

} // namespace earthmat
