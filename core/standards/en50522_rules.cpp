#include "core/base/text.hpp"
#include "core/standards/en50522_limits.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

class En50522LowVoltage final : public LowVoltageRules {
public:
    double touchBasis(const Fault& fault) const override {
        return en50522::bareTouchLimit(fault.shockTime());
    }

    // Table 2 asks only for the stress voltage of a TT system.
    std::optional<double> factorFor(const LowVoltage& supply) const override {
        return supply.system == LvSystem::Tt ? std::nullopt : std::optional(supply.factor);
    }

    std::optional<double> leastSeparation() const override { return std::nullopt; }
    std::optional<double> mostResistance() const override { return std::nullopt; }
};

class En50522Rules final : public Rules {
public:
    Message citation() const override { return verbatim("EN 50522:2010"); }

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
        case CheckKind::Step:
        case CheckKind::StepOffMat:
            return {CheckRole::Decides, "EN 4.3"};
        case CheckKind::CombinedEarths:
            return {CheckRole::Finding, "EN Table 2"};
        case CheckKind::LvPotential:
            return {CheckRole::Decides, "EN Table 2"};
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
        case CheckKind::LvResistance:
            return {CheckRole::Finding, ""};
        case CheckKind::SurfaceDensity:
            return {CheckRole::Finding, "ENA S34"};
        case CheckKind::TransferredRise:
        case CheckKind::LvSeparation:
            return {CheckRole::NotMade, ""};
        }
        std::abort();
    }

    bool has(Provision provision) const override {
        switch (provision) {
        case Provision::DesignFlow:
        case Provision::DocumentationAnnexes:
        case Provision::NeutralTreatment:
        case Provision::CreditMethods:
        case Provision::NoBuriedAluminium:
            return true;
        }
        std::abort();
    }

    // Annex J has no formula for a voltage, so those of S34 serve.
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

    double touchLimit(const Criteria& criteria, const Standing& standing, double duration) const override {
        return en50522::touchLimit(duration, standing.additionalResistance, criteria.creditMethod);
    }

    std::optional<double> stepLimit(const Standing&, const Standing&, double) const override {
        return std::nullopt;
    }

    std::string_view touchClause(const Criteria& criteria, const Standing& standing) const override {
        if (standing.additionalResistance == 0)
            return "EN Table B.3";
        return criteria.creditMethod == CreditMethod::AnnexA ? "EN Annex A" : "EN B.2";
    }

    Message touchWorking(const Criteria& criteria, const Standing& standing, double duration) const override {
        const double bare = en50522::bareTouchLimit(duration);
        const std::string additional = plainText(standing.additionalResistance);
        const Quantity limit = asVoltage(touchLimit(criteria, standing, duration));
        if (standing.additionalResistance == 0)
            return phrase("{}, from the table", limit);
        return criteria.creditMethod == CreditMethod::AnnexB
                   ? Message({}, "{} × (1 + {}/{}) = {}",
                             {figureText(bare), additional, figureText(en50522::bodyImpedance(bare)), limit})
                   : Message(
                         {}, "{} + {} × {} = {}",
                         {figureText(bare), figureText(en50522::bodyCurrent(duration)), additional, limit});
    }

    Message stepWorking(const Standing&, double) const override { return {}; }

    Message limitsExplained(const Design& design) const override {
        return sentences({phrase("By EN 50522, the permissible touch voltage is U from Table B.3."),
                          design.criteria.value().creditMethod == CreditMethod::AnnexA
                              ? phrase("An additional resistance R raises it to U + IB·R (Annex A).")
                              : phrase("An additional resistance R raises it to U·(1 + R/ZT) (B.2)."),
                          phrase("The standard sets no limit on step voltage (4.3)."),
                          en50522::whereCredited(design)});
    }

    DurationSpan shockDurations() const override { return {0.05, 10, false}; }

    FootModel footModel() const override { return FootModel::AdditionalResistance; }

    // It sets no limit here, and serves only to tell better ground from worse.
    ieee80::Underfoot underfoot(const Soil& soil, const std::optional<Surfacing>& surfacing) const override {
        return rulesOf(Standard::Ieee80).underfoot(soil, surfacing);
    }

    double shoeResistance() const override { return 1000; }
    std::span<const uk::Footwear> footwear() const override { return {}; }
    double usualReach() const override { return armsReach; }
    double bodyResistance(double volts) const override { return en50522::bodyImpedance(volts); }

    SizingMethod sizingMethod() const override { return SizingMethod::AnnexD; }
    const LowVoltageRules* lowVoltage() const override { return &lowVoltage_; }
    std::vector<double> usualContours() const override { return {}; }

private:
    En50522LowVoltage lowVoltage_;
};

} // namespace

template <>
const Rules& rulesFor<Standard::En50522>() {
    static const En50522Rules rules;
    return rules;
}

} // namespace earthmat
