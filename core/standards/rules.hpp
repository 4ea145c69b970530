#pragma once

#include "core/model/design.hpp"
#include "core/standards/conductor_sizing.hpp"
#include "core/standards/hand_formulas.hpp"
#include "core/standards/limits.hpp"
#include "core/standards/uk_limits.hpp"

#include <span>

namespace earthmat {

/// What a standard makes of a kind of check.
enum class CheckRole {
    NotMade,
    /// Made for information by another standard's rule, and shown only if that is asked for.
    Borrowed,
    /// Reported, but it cannot fail the design.
    Finding,
    Decides
};

struct Ruling {
    CheckRole role;
    /// Empty where it depends on who stands there: see `touchClause`.
    std::string_view clause;
};

/// How the ground under a person raises the permissible voltages.
enum class FootModel {
    /// By its resistivity, and with the weight of the body.
    Resistivity,
    /// By a resistance that the designer claims for footwear and ground.
    AdditionalResistance
};

/// What only some standards ask for or offer.
enum class Provision {
    /// EN 50522's conditions C1 and C2, and its measures M.
    DesignFlow,
    /// The list of Annex M, and the annexes on measurement.
    DocumentationAnnexes,
    /// Fault currents by the way that the neutral is earthed.
    NeutralTreatment,
    /// A choice of `CreditMethod`.
    CreditMethods,
    NoBuriedAluminium,
    /// A table of its own for hand-to-hand voltage.
    HandToHandTable
};

struct DurationSpan {
    double shortest;
    double longest;
    /// The standard's limits do not hold outside it. Otherwise it is only the span of its tables.
    bool binding;
};

/// What is under a person's shoes.
struct Underfeet {
    ieee80::Underfoot ground;
    /// Of the surface layer; zero without one.
    double layerThickness = 0;
    bool dryConcrete = false;
};

/// The resistance that the ground adds to the path of a touch, as a standard credits it.
struct GroundCredit {
    double ohms = 0;
    /// The standard's own name for such a surface, if it has one.
    Message surface;
};

/// For a low-voltage supply that leaves the site.
class LowVoltageRules {
public:
    virtual ~LowVoltageRules() = default;

    /// The touch voltage that F multiplies.
    virtual double touchBasis(const Fault& fault) const = 0;
    /// The F that may be claimed. Nothing where only the stress voltage counts.
    virtual std::optional<double> factorFor(const LowVoltage& supply) const = 0;
    /// In metres, from the high-voltage electrode.
    virtual std::optional<double> leastSeparation() const = 0;
    virtual std::optional<double> mostResistance() const = 0;
};

/// All that differs between standards. No member has a default, and each standard switches over every
/// `CheckKind`, `Provision` and `FormulaSource`, so that whatever is left unsaid does not compile.
class Rules {
public:
    virtual ~Rules() = default;

    /// The documents and editions that it follows, as a report cites them.
    virtual Message citation() const = 0;
    /// Which of its tables were read in the standard itself, and which second-hand.
    virtual Message provenance() const = 0;
    virtual Ruling ruling(CheckKind kind) const = 0;
    virtual bool has(Provision provision) const = 0;
    /// Whether these hand formulas belong in its report.
    virtual bool owns(FormulaSource source) const = 0;
    /// The heading over them.
    virtual Message formulasTitle() const = 0;

    // Permissible voltages, for a shock of `duration` seconds.

    virtual double touchLimit(const Criteria& criteria, const Standing& standing, double duration) const = 0;
    /// With a foot on each. Nothing if the standard sets none.
    virtual std::optional<double> stepLimit(const Standing& one, const Standing& other,
                                            double duration) const = 0;
    virtual std::string_view touchClause(const Criteria& criteria, const Standing& standing) const = 0;
    virtual double handToHandLimit(int bodyKg, double duration) const = 0;
    virtual std::string_view handToHandClause() const = 0;
    /// The formula with its numbers put in, and its result.
    virtual Message touchWorking(const Criteria& criteria, const Standing& standing,
                                 double duration) const = 0;
    /// Empty without a limit.
    virtual Message stepWorking(const Standing& standing, double duration) const = 0;
    /// A paragraph on how the limits of this design are found. It must have criteria and soil.
    virtual Message limitsExplained(const Design& design) const = 0;
    virtual DurationSpan shockDurations() const = 0;

    // People.

    virtual FootModel footModel() const = 0;
    virtual ieee80::Underfoot underfoot(const Soil& soil,
                                        const std::optional<Surfacing>& surfacing) const = 0;
    /// What a pair of ordinary shoes adds, in ohms, without the ground under them.
    virtual double shoeResistance() const = 0;
    virtual GroundCredit groundCredit(const Underfeet& under, Footwear footwear) const = 0;
    /// The additional resistances that it tabulates; their titles are `marked`.
    virtual std::span<const uk::Footwear> footwear() const = 0;
    /// How far beyond the enclosed area touch is assessed, unless the criteria say.
    virtual double usualReach() const = 0;
    /// For a risk assessment: from hand to hand, with this voltage across the body.
    virtual double bodyResistance(double volts) const = 0;

    // The rest of the site.

    virtual SizingMethod sizingMethod() const = 0;
    /// Null if it says nothing of a low-voltage supply.
    virtual const LowVoltageRules* lowVoltage() const = 0;
    /// In metres: the shallowest that a horizontal electrode should lie.
    virtual double leastDepth() const = 0;
    /// The contours of surface potential that are drawn, unless the criteria say.
    virtual std::vector<double> usualContours() const = 0;

    bool makes(CheckKind kind) const { return ruling(kind).role != CheckRole::NotMade; }
    bool creditsResistance() const { return footModel() == FootModel::AdditionalResistance; }
    /// Ordinary shoes, on ground that earns the least.
    double shoesOnAnyGround() const { return shoeResistance() + groundCredit({}, Footwear::Shoes).ohms; }
};

/// Each standard's file defines this for its own value.
template <Standard Which>
const Rules& rulesFor();

const Rules& rulesOf(Standard standard);
inline const Rules& rulesOf(const Criteria& criteria) {
    return rulesOf(criteria.standard);
}
/// Without criteria, those of a new design.
const Rules& rulesOf(const Design& design);

/// How far beyond the enclosed area touch is assessed.
double touchReachOf(const Criteria& criteria);
/// The typed ohms that the standard credits to people on the site.
double creditOf(const Criteria& criteria);

/// Null if the standard credits no footwear, or the additional resistance is typed.
const FootwearWorn* footwearOf(const Design& design);

/// A check with no figure yet, and with the unit of its kind and the role and clause that the design's
/// standard gives it.
Check newCheck(const Design& design, CheckId id, Message name);

/// Whether a design's window and report show it.
bool isShown(const Check& check, const Design& design);
bool isShown(const Estimate& estimate, const Design& design);

} // namespace earthmat
