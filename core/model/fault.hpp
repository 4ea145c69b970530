#pragma once

#include "core/base/named.hpp"
#include "core/base/vec.hpp"
#include "core/model/power_network.hpp"
#include "core/wording/message.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <vector>

namespace earthmat {

/// An earth wire, or a cable's sheath, screen or armour.
struct ReturnWire {
    /// In ohms for each metre.
    double resistance = 0.0003;
    /// The geometric mean radius; of a sheath, its mean radius.
    double gmr = 0.006;
    bool operator==(const ReturnWire&) const = default;
};

/// A sheath or an earth wire that is earthed only at this site and at the source.
struct BondedRun {
    double length = 1000;
    /// The source's own resistance to earth.
    double sourceResistance = 1;
    bool operator==(const BondedRun&) const = default;
};

/// What a reduction factor is calculated from.
struct Screening {
    ReturnWire wire;
    /// The mean distance from the phases; for a sheath, its mean radius.
    double distance = 8;
    /// Without it, the line is long and earthed all along.
    std::optional<BondedRun> run;
    bool operator==(const Screening&) const = default;
};

/// A line or cable that feeds a fault, and the complex share of its current that returns through the earth.
struct Infeed {
    std::string name;
    double current = 0;
    double reductionFactor = 1;
    double reductionAngle = 0;
    /// In place of the factor and its angle.
    std::optional<Screening> screening;
    bool operator==(const Infeed&) const = default;
};

/// Its name in version 1.
using Feed = Infeed;

enum class Neutral { LowImpedance, Isolated, Resonant };

inline constexpr std::array<Named<Neutral>, 3> neutralNames{
    {{Neutral::LowImpedance, "low-impedance", marked("Low impedance")},
     {Neutral::Isolated, "isolated", marked("Isolated")},
     {Neutral::Resonant, "resonant", marked("Resonant")}}};

struct Fault {
    std::string name;
    /// The symmetrical earth fault current; with an isolated or resonant neutral, the capacitive one. Not
    /// used when there are feeds or infeeds.
    double current = 0;
    std::vector<Infeed> feeds;
    double splitFactor = 1;
    double growthFactor = 1;
    std::optional<double> xOverR;
    double duration = 0.5;
    std::optional<double> shockDuration;
    std::optional<double> backupDuration;
    Neutral neutral = Neutral::LowImpedance;
    /// What returns to transformer neutrals on this site: a part of `current`, or in addition to the feeds.
    std::optional<double> neutralCurrent;
    /// For a resonant neutral: what the coils leave uncompensated, and the rating of the coils on this site.
    std::optional<double> residualCurrent;
    std::optional<double> coilCurrent;
    /// What the conductors are sized for, if it is more than this fault's own current: the double earth
    /// fault.
    std::optional<double> heatingCurrent;
    /// The protection is of the class that raises the hot-site threshold.
    bool highReliability = false;
    /// The fault is out on the network, and its current is what this site's transformer neutrals draw back.
    bool external = false;
    /// Its current enters the main electrode at the nearest point to this. Without it, the study finds the
    /// worst place.
    std::optional<Vec2> at;
    /// Where `neutralCurrent` leaves the main electrode. Without it, as far from the fault as the grid
    /// allows.
    std::optional<Vec2> neutralAt;
    /// In place of `current` or `feeds`: the design's network works out where these currents go.
    std::vector<NetworkInfeed> infeeds;
    /// Without it, this site.
    std::optional<FaultLocation> location;
    /// Of a double earth fault, where the current returns to another phase.
    std::optional<FaultLocation> secondLocation;
    /// Between the phases. It decides which lines the fault is swept along, and warns of an EPR that the
    /// system cannot drive.
    std::optional<double> systemVoltage;
    /// How often the breaker closes onto the fault again, too soon for a person or a conductor to recover.
    int reclosures = 0;
    /// Of each such shot, if it differs from the first.
    std::optional<double> reclosureDuration;
    /// The least fault current at which the protection clears within the duration.
    std::optional<double> protectionCurrent;

    double reclosedTime() const { return reclosures * reclosureDuration.value_or(duration); }
    /// Of all its shots.
    double totalTime() const { return duration + reclosedTime(); }
    double shockTime() const { return shockDuration.value_or(totalTime()); }
    /// One shot is cleared by the backup protection, and the others as usual.
    double backupTime() const { return backupDuration.value_or(duration) + reclosedTime(); }

    bool usesNetwork() const { return !infeeds.empty(); }
    FaultLocation firstLocation() const { return location.value_or(FaultLocation{std::string(thisSite)}); }
    /// Whether a phase is faulted to this site's metal.
    bool isOnSite() const {
        return !external &&
               (firstLocation().isThisSite() || (secondLocation && secondLocation->isThisSite()));
    }
    /// Whether current returns to a transformer neutral on this site, besides that of an `external` fault.
    bool hasSiteNeutral() const {
        return neutralCurrent > 0 ||
               (!secondLocation && std::ranges::count(infeeds, thisSite, &NetworkInfeed::source) > 0);
    }
    /// Whether it is outside the site, and the site's own transformer supplies it.
    bool drawsNeutralThroughSoil() const { return external || (!isOnSite() && hasSiteNeutral()); }
    /// As it was given: its own current, or the sum of its infeeds' with perfect earths.
    double nominalCurrent() const {
        double sum = feeds.empty() && infeeds.empty() ? current : 0;
        for (const Infeed& feed : feeds)
            sum += feed.current;
        for (const NetworkInfeed& infeed : infeeds)
            sum += infeed.nominalCurrent();
        return sum;
    }
    bool operator==(const Fault&) const = default;
};

/// A long run of like spans, each earthed at its end.
struct Chain {
    ReturnWire wire;
    double span = 300;
    double footing = 10;
    bool operator==(const Chain&) const = default;
};

/// Tower chains or cable sheaths in parallel with the grid.
struct ParallelPath {
    std::string name;
    double impedance = 1;
    double angle = 0;
    int count = 1;
    /// In place of the impedance and its angle.
    std::optional<Chain> chain;
    bool operator==(const ParallelPath&) const = default;
};

} // namespace earthmat
