#pragma once

#include "core/model/check_id.hpp"
#include "core/standards/risk.hpp"
#include "core/standards/test_finding.hpp"

namespace earthmat {

/// A hazard's shock, in the fault and season where it comes nearest to Table B.1 or goes farthest past it.
struct Shock {
    double voltage = 0;
    double duration = 0;
    BodyCurrent current;
    /// Table B.1's, in amperes.
    double tolerable = 0;
    /// For a touch at a place, the electrode in the hand; empty if none is within reach.
    std::string touched;
    /// The check that it follows is over its limit.
    bool overLimit = false;
};

/// A reason does not stand for an intolerable risk, nor once the check that it spoke of is gone.
enum class RiskStatus { Open, Accepted, Lapsed };

inline constexpr std::array<Named<RiskStatus>, 3> riskStatusNames{
    {{RiskStatus::Open, "open", marked("open")},
     {RiskStatus::Accepted, "accepted", marked("accepted")},
     {RiskStatus::Lapsed, "lapsed", marked("lapsed")}}};

struct RiskResult {
    double faultRate = 0;
    /// As a share of the year.
    double exposure = 0;
    double individualRisk = 0;
    RiskBand band = RiskBand::Acceptable;
    std::optional<double> justifiableSpend;
    /// None without a voltage, or if its check is no longer made.
    std::optional<Shock> shock;
    /// Which of the study's people meets it.
    std::optional<std::size_t> person;
    /// With the same person's other hazards.
    RiskBand personBand = RiskBand::Acceptable;
    bool checkIsGone = false;
    RiskStatus status = RiskStatus::Open;
    /// Where the body current belies the probability of fibrillation that is given: the risk at 5 %.
    std::optional<double> leastRisk;
    /// The check that it follows, if the study makes it, and the title that this has now.
    std::optional<CheckId> check;
    Message checkName;
};

/// All the hazards that name one person.
struct PersonRisk {
    std::string name;
    std::size_t hazards = 0;
    double individualRisk = 0;
    RiskBand band = RiskBand::Acceptable;
};

/// What a fall-of-potential test along a route should read, in the soil as modelled.
struct TestForecast {
    /// Distance and ohms.
    std::vector<Vec2> curve;
    /// Where it reads the true resistance.
    std::optional<double> trueDistance;
    /// Of the 61.8 % reading, as a share of the true resistance.
    double ruleError = 0;
};

/// A measured touch voltage, scaled to the fault in which it is tightest.
struct MeasuredTouch {
    std::string name;
    double measured = 0;
    double designed = 0;
    std::optional<double> limit;
    bool agrees = true;
    /// From the reading across 1 kΩ: the voltage scaled to the same fault, its limit, and the resistance
    /// under the feet that the two readings imply.
    std::optional<double> acrossBody;
    std::optional<double> bodyLimit;
    std::optional<double> footResistance;

    bool overLimit() const { return limit && measured > *limit; }
};

enum class Agreement { Unknown, Agrees, Lower, Higher };

inline constexpr std::array<Named<Agreement>, 4> agreementNames{
    {{Agreement::Unknown, "unknown", marked("–")},
     {Agreement::Agrees, "agrees", marked("agrees")},
     {Agreement::Lower, "lower", marked("lower")},
     {Agreement::Higher, "higher", marked("higher")}}};

struct TestResult {
    /// The most trusted first.
    std::vector<TestFinding> findings;
    /// By the first valid finding.
    std::optional<double> measured;
    /// In the soil as modelled; for current injection, with the parallel paths.
    std::optional<double> designed;
    /// With the design in any of its seasons.
    Agreement agreement = Agreement::Unknown;
    std::optional<TestForecast> forecast;
    /// For a clamp-on test of the whole system, each electrode's own resistance.
    std::vector<double> electrodes;
    /// For current injection: the highest rise of any fault, and the touch voltages.
    std::optional<double> scaledRise;
    std::vector<MeasuredTouch> touches;
    /// The names of the touch readings that were begun, but lack their place or a voltage to correct them by.
    std::vector<std::string> unfinished;
    /// Which of the findings gives `measured`.
    std::optional<std::size_t> used;
    /// `designed` is the impedance of the grid with its earth wires and cable sheaths.
    bool combined = false;
};

/// A measurement within this share of the design agrees with it.
inline constexpr double designAgreement = 0.2;

} // namespace earthmat
