#pragma once

#include "core/base/named.hpp"
#include "core/base/vec.hpp"
#include "core/model/check_id.hpp"
#include "core/wording/message.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

// What follows the design: the hazards that remain, and the tests of what was built.

namespace earthmat {

/// How often a tower's earth rises, from the records of the whole system.
struct LineStatistics {
    double faultsEachYear = 200;
    /// The share of them whose causes can arise here.
    double relevantShare = 1;
    double towers = 20000;
    double towersAffected = 40;
    /// The share that come in weather when people may be there.
    double coincidence = 1;
    bool operator==(const LineStatistics&) const = default;
};

struct DailyExposure {
    double minutes = 5;
    double days = 20;
    /// The share of that time spent bridging the voltage.
    double inCircuit = 1;
    bool operator==(const DailyExposure&) const = default;
};

enum class ShockPath { HandToFeet, HandToHand, FootToFoot, FromRemoteEarth };

inline constexpr std::array<Named<ShockPath>, 4> shockPathNames{
    {{ShockPath::HandToFeet, "hand-to-feet", marked("Hand to feet")},
     {ShockPath::HandToHand, "hand-to-hand", marked("Hand to hand")},
     {ShockPath::FootToFoot, "foot-to-foot", marked("Foot to foot")},
     {ShockPath::FromRemoteEarth, "remote-earth", marked("Remote earth to feet")}}};

/// The check that a hazard follows, with the title that it had when it was chosen.
struct FollowedCheck {
    CheckId id;
    std::string title;

    bool operator==(const FollowedCheck&) const = default;
};

/// A hazard that remains after design.
struct Risk {
    std::string name;
    /// Faults a year.
    double faultRate = 0;
    double fibrillation = 1;
    /// Seconds a year.
    double exposure = 0;
    std::optional<double> people;
    std::optional<double> years;
    std::optional<double> valueOfLife;
    /// In place of the fault rate, and of the exposure.
    std::optional<LineStatistics> line;
    std::optional<DailyExposure> daily;
    /// Hazards that name the same person are added up.
    std::string person;

    /// Its voltage is at most one of: that of a check, that at a place, or as typed. This is the check's
    /// title, which serves to find it only if there is no `followedCheck`.
    std::string check;
    std::optional<Vec2> at;
    std::optional<double> voltage;
    /// Of a typed voltage; without it, the longest of the faults'.
    std::optional<double> duration;
    ShockPath path = ShockPath::HandToFeet;
    /// In ohms: all that is in the path but the body.
    double footwear = 0;
    /// Without it, from EN 50522's Table B.2.
    std::optional<double> bodyResistance;

    std::optional<double> remedyCost;
    /// Why it is accepted; empty if it is not.
    std::string acceptance;
    std::optional<FollowedCheck> follows;
    std::string acceptedBy;
    /// As 2026-03-14; or empty.
    std::string acceptedOn;

    /// Null also if the title has since been set on its own, as programs written for version 1 do.
    const CheckId* followedCheck() const {
        return follows && !check.empty() && follows->title == check ? &follows->id : nullptr;
    }
    void follow(const CheckId& id, const std::string& title) {
        check = title;
        follows = {id, title};
    }
    void followNoCheck() {
        check.clear();
        follows.reset();
    }
    bool operator==(const Risk&) const = default;
};

enum class TestMethod { FallOfPotential, StarDelta, ClampOn, Injection };

inline constexpr std::array<Named<TestMethod>, 4> testMethodNames{
    {{TestMethod::FallOfPotential, "fall-of-potential", marked("Fall of potential")},
     {TestMethod::StarDelta, "star-delta", marked("Star-delta")},
     {TestMethod::ClampOn, "clamp-on", marked("Clamp-on")},
     {TestMethod::Injection, "current-injection", marked("Current injection")}}};

struct EarthTestReading {
    double distance = 0;
    /// None until it is taken.
    std::optional<double> resistance;
    bool operator==(const EarthTestReading&) const = default;
};

/// The line along which the probes are put, from where the tester is connected.
struct LeadRoute {
    Vec2 start;
    double direction = 0;
    bool operator==(const LeadRoute&) const = default;
};

/// The grid is 1 and the probes 2 to 4.
inline constexpr std::array<std::string_view, 6> starDeltaPairs{"r12", "r13", "r14", "r23", "r34", "r42"};

struct LoopReading {
    std::string name;
    std::optional<double> resistance;
    bool operator==(const LoopReading&) const = default;
};

enum class NoiseCorrection { None, Beat, Reversal };

inline constexpr std::array<Named<NoiseCorrection>, 3> noiseCorrectionNames{
    {{NoiseCorrection::None, "none", marked("None")},
     {NoiseCorrection::Beat, "beat", marked("Beat")},
     {NoiseCorrection::Reversal, "polarity-reversal", marked("Polarity reversal")}}};

/// The beat's highest and lowest, or those before and after reversal; and that with no test current.
struct VoltageReading {
    std::optional<double> first;
    std::optional<double> second;
    std::optional<double> disturbance;
    bool operator==(const VoltageReading&) const = default;
};

struct TouchReading {
    std::string name;
    /// Where the feet were.
    std::optional<Vec2> at;
    VoltageReading volts;
    /// With 1 kΩ across the voltmeter, as EN 50522 Annex H has it.
    VoltageReading loaded;
    bool operator==(const TouchReading&) const = default;
};

struct Injection {
    double current = 50;
    /// Of the line that carries it to the remote earth.
    double reductionFactor = 1;
    NoiseCorrection correction = NoiseCorrection::None;
    VoltageReading rise;
    std::vector<TouchReading> touches;
    bool operator==(const Injection&) const = default;
};

/// A test of the built grid, or the plan for one. Only its own method's members are used.
struct EarthTest {
    double currentProbe = 0;
    std::vector<EarthTestReading> readings;
    TestMethod method = TestMethod::FallOfPotential;
    std::string name;
    /// As 2026-03-14; or empty.
    std::string date;
    std::optional<LeadRoute> route;
    std::array<std::optional<double>, 6> pairs;
    std::vector<LoopReading> loops;
    /// The loops are of every electrode that is bonded together.
    bool wholeSystem = false;
    Injection injection;
    /// Whether earth wires and cable sheaths were connected. Unless it is said, they were for current
    /// injection, and were not for the other methods.
    std::optional<bool> wiresConnected;
    /// The key of the finding that gives the result. If it is empty, the first valid one does.
    std::string resultFrom;
    std::string instrument;
    std::string weather;
    /// In degrees, anticlockwise from the current lead to the potential lead.
    double leadAngle = 0;

    /// The rules for reading a curve hold only with both probes on one line. Five degrees moves them by far
    /// less than they are good for.
    bool probesInLine() const { return leadAngle >= -5 && leadAngle <= 5; }
    bool operator==(const EarthTest&) const = default;
};

/// In years from year 0; nothing if it is no date of the form 2026-03-14.
std::optional<double> yearOf(const std::string& date);

} // namespace earthmat
