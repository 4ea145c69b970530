#include "core/base/text.hpp"
#include "core/standards/en50522_limits.hpp"
#include "core/standards/risk.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

constexpr double shoesOnSoil = uk::footwear[1].resistance;

class UkLowVoltage final : public LowVoltageRules {
public:
    // The 233 V is Table NA.1 for shoes on soil at 1 s. Quicker clearing earns no more.
    double touchBasis(const Fault& fault) const override {
        return std::round(uk::touchLimit(std::max(fault.shockTime(), 1.0), shoesOnSoil));
    }

    // The 466 V holds for any supply.
    std::optional<double> factorFor(const LowVoltage& supply) const override {
        return supply.system == LvSystem::Tt ? std::min(supply.factor, LowVoltage{}.factor) : supply.factor;
    }

    std::optional<double> leastSeparation() const override { return 3; }
    std::optional<double> mostResistance() const override { return uk::mostLowVoltageResistance; }
};

class UkRules final : public Rules {
public:
    Message citation() const override {
        return phrase("BS EN 50522:2010 with its UK National Annexes, ENA TS 41-24 Issue 2 and ENA EREC S34");
    }

    Message provenance() const override {
        return phrase(
            "Tables NA.1 and NA.2 and the rest of BS EN 50522:2010 were read in the standard itself. The "
            "tables of ENA TS 41-24 Issue 2 were read second-hand, from one transcription that agrees with "
            "Table NA.1 wherever both give a figure. They give the other clearance times, the limits for "
            "bare feet and from hand to hand, and the named surfaces. The rules of ENA EREC S34 were read "
            "in a draft of its worked examples.");
    }

    Ruling ruling(CheckKind kind) const override {
        switch (kind) {
        case CheckKind::Touch:
        case CheckKind::TouchOther:
        case CheckKind::TouchFence:
        case CheckKind::TouchFenceInside:
        case CheckKind::TouchFenceOutside:
        case CheckKind::TouchEquipment:
        case CheckKind::TouchDoor:
        case CheckKind::HandToHand:
            return {CheckRole::Decides, ""};
        case CheckKind::TouchOutside:
        case CheckKind::TouchOutlying:
        case CheckKind::TouchOpen:
        case CheckKind::TouchBuried:
        case CheckKind::HandToPlant:
        case CheckKind::VoltageDrop:
        case CheckKind::CoatingStress:
        case CheckKind::TouchAlong:
        case CheckKind::PotentialDifference:
        case CheckKind::ControlCable:
            return {CheckRole::Finding, ""};
        case CheckKind::BarSize:
            return {CheckRole::Finding, "EN Annex N, 5.2.2"};
        case CheckKind::TransferredPotential:
            return {CheckRole::Finding, "EN G.2, G.3"};
        case CheckKind::ThirdParty:
            return {CheckRole::Decides, "ENA 41-24"};
        case CheckKind::Step:
        case CheckKind::StepOffMat:
            return {CheckRole::Decides, "UK Table NA.2"};
        case CheckKind::CombinedEarths:
            return {CheckRole::Finding, "ENA 41-24"};
        case CheckKind::LvPotential:
            return {CheckRole::Decides, "ENA 41-24"};
        case CheckKind::HotSite:
            return {CheckRole::Finding, "ENA 41-24"};
        case CheckKind::GateBonding:
            return {CheckRole::Decides, "EN G.1"};
        case CheckKind::ThermalRating:
            return {CheckRole::Decides, "EN Annex D"};
        case CheckKind::MinimumSize:
        case CheckKind::UnknownMaterial:
        case CheckKind::PlateSize:
            return {CheckRole::Decides, ""};
        case CheckKind::LvSeparation:
            return {CheckRole::Decides, "ENA 41-24"};
        case CheckKind::LvResistance:
        case CheckKind::SurfaceDensity:
            return {CheckRole::Decides, "ENA S34"};
        case CheckKind::TransferredRise:
            return {CheckRole::NotMade, ""};
        }
        std::abort();
    }

    bool has(Provision provision) const override {
        switch (provision) {
        case Provision::DesignFlow:
        case Provision::DocumentationAnnexes:
        case Provision::NeutralTreatment:
        case Provision::NoBuriedAluminium:
        case Provision::HandToHandTable:
            return true;
        case Provision::CreditMethods:
            return false;
        }
        std::abort();
    }

    bool owns(FormulaSource source) const override {
        switch (source) {
        case FormulaSource::AnnexJ:
        case FormulaSource::S34:
            return true;
        case FormulaSource::Ieee80:
            return false;
        }
        std::abort();
    }

    Message formulasTitle() const override { return phrase("Analytical check"); }

    double touchLimit(const Criteria&, const Standing& standing, double duration) const override {
        return uk::touchLimit(duration, standing.additionalResistance);
    }

    std::optional<double> stepLimit(const Standing& one, const Standing& other,
                                    double duration) const override {
        return uk::stepLimit(duration, (one.additionalResistance + other.additionalResistance) / 2);
    }

    std::string_view touchClause(const Criteria&, const Standing& standing) const override {
        return standing.additionalResistance == uk::soilUnderfoot ? "ENA 41-24" : "UK Table NA.1";
    }

    double handToHandLimit(int, double duration) const override { return uk::handToHandLimit(duration); }
    std::string_view handToHandClause() const override { return "ENA 41-24"; }

    Message touchWorking(const Criteria& criteria, const Standing& standing, double duration) const override {
        const Quantity limit = asVoltage(touchLimit(criteria, standing, duration));
        if (standing.additionalResistance == 0)
            return phrase("{}, from the table", limit);
        return Message({}, "{} + {} × {} = {}",
                       {figureText(uk::touchLimit(duration)), figureText(uk::bodyCurrent(duration)),
                        plainText(standing.additionalResistance), limit});
    }

    Message stepWorking(const Standing& standing, double duration) const override {
        return Message({}, "{}/0.04 × (575 + 4 × {}) = {}",
                       {figureText(uk::bodyCurrent(duration)), plainText(standing.additionalResistance),
                        asVoltage(uk::stepLimit(duration, standing.additionalResistance))});
    }

    Message limitsExplained(const Design& design) const override {
        return sentences({phrase("By Tables NA.1 and NA.2 of the UK National Annex, the permissible touch "
                                 "voltage is U0 + I·R "
                                 "and the permissible step voltage is I/0.04·(575 + 4·R), where I is the "
                                 "permissible body current."),
                          design.criteria.value().footwear
                              ? phrase("R is that of the footwear, plus 150 Ω for soil or outdoor concrete. "
                                       "For people in shoes, 75 mm of "
                                       "chippings adds 500 Ω instead, and 150 mm of chippings or dry indoor "
                                       "concrete adds 1,000 Ω.")
                              : Message(),
                          en50522::whereCredited(design)});
    }

    DurationSpan shockDurations() const override { return {0.05, 10, false}; }

    FootModel footModel() const override { return FootModel::AdditionalResistance; }

    // It sets no limit here, and serves only to tell better ground from worse.
    ieee80::Underfoot underfoot(const Soil& soil, const std::optional<Surfacing>& surfacing) const override {
        return rulesOf(Standard::Ieee80).underfoot(soil, surfacing);
    }

    double shoeResistance() const override { return shoesOnSoil - uk::soilUnderfoot; }

    // A layer earns a row of the table only if it is that thick, and resistive enough to give that row's
    // ohms.
    GroundCredit groundCredit(const Underfeet& under, Footwear footwear) const override {
        const auto earns = [&](double thickness, double ohms) {
            return under.layerThickness > thickness - 1e-6 &&
                   1.5 * under.ground.effectiveResistivity() >= ohms;
        };
        if (footwear == Footwear::BareFeet)
            return {uk::soilUnderfoot};
        if (under.dryConcrete)
            return {1000, phrase("dry concrete")};
        if (earns(0.15, 1000))
            return {1000, phrase("150 mm chippings")};
        return earns(0.075, 500) ? GroundCredit{500, phrase("75 mm chippings")}
                                 : GroundCredit{uk::soilUnderfoot};
    }

    std::span<const uk::Footwear> footwear() const override { return uk::footwear; }
    double usualReach() const override { return armsReach; }
    double bodyResistance(double volts) const override {
        return uk::lowBodyResistance(volts) / handToFeetFactor;
    }

    SizingMethod sizingMethod() const override { return SizingMethod::AnnexD; }
    const LowVoltageRules* lowVoltage() const override { return &lowVoltage_; }
    double leastDepth() const override { return 0.5; }
    std::vector<double> usualContours() const override { return {430, 650}; }

private:
    UkLowVoltage lowVoltage_;
};

} // namespace

template <>
const Rules& rulesFor<Standard::Uk>() {
    static const UkRules rules;
    return rules;
}

} // namespace earthmat
