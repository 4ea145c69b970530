#include "core/base/text.hpp"
#include "core/standards/en50522_limits.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

class En50522LowVoltage final : public LowVoltageRules {
public:
    explicit En50522LowVoltage(double (*bareTouchLimit)(double)) : bareTouchLimit_(bareTouchLimit) {}

    double touchBasis(const Fault& fault) const override { return bareTouchLimit_(fault.shockTime()); }

    // Table 2 asks only for the stress voltage of a TT system.
    std::optional<double> factorFor(const LowVoltage& supply) const override {
        return supply.system == LvSystem::Tt ? std::nullopt : std::optional(supply.factor);
    }

    std::optional<double> leastSeparation() const override { return std::nullopt; }
    std::optional<double> mostResistance() const override { return std::nullopt; }

private:
    double (*bareTouchLimit_)(double);
};

class En50522Rules : public Rules {
public:
    Message citation() const override { return verbatim("EN 50522:2010"); }

    Message provenance() const override {
        return phrase("The tables of EN 50522:2010 were read in the standard itself.");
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
            return {CheckRole::Decides, "EN 6.1.4, 6.2"};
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
        case Provision::HandToHandTable:
            return false;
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

    double handToHandLimit(int, double duration) const override { return touchLimit({}, {}, duration); }
    std::string_view handToHandClause() const override { return touchClause({}, {}); }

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
                          resistanceExplained(design)});
    }

    DurationSpan shockDurations() const override { return {0.05, 10, false}; }

    FootModel footModel() const override { return FootModel::AdditionalResistance; }

    // It sets no limit here, and serves only to tell better ground from worse.
    ieee80::Underfoot underfoot(const Soil& soil, const std::optional<Surfacing>& surfacing) const override {
        return rulesOf(Standard::Ieee80).underfoot(soil, surfacing);
    }

    double shoeResistance() const override { return 1000; }

    // The standard has no derating, but without it a dusting of stone would earn what a bed of it does.
    GroundCredit groundCredit(const Underfeet& under, Footwear) const override {
        return {std::floor(1.5 * under.ground.effectiveResistivity())};
    }

    std::span<const uk::Footwear> footwear() const override { return {}; }
    double usualReach() const override { return armsReach; }
    double bodyResistance(double volts) const override { return en50522::bodyImpedance(volts); }

    SizingMethod sizingMethod() const override { return SizingMethod::AnnexD; }
    const LowVoltageRules* lowVoltage() const override { return &lowVoltage_; }
    double leastDepth() const override { return 0.5; }
    std::vector<double> usualContours() const override { return {}; }

protected:
    static Message resistanceExplained(const Design& design) {
        return sentences(
            {design.criteria.value().footwear
                 ? phrase("R is that of the footwear, plus 1.5·Cs·ρs for the ground. The factor Cs is "
                          "IEEE 80's, and lowers the credit for a thin layer.")
                 : Message(),
             en50522::whereCredited(design)});
    }

private:
    En50522LowVoltage lowVoltage_{en50522::bareTouchLimit};
};

/// Only its permissible voltages are known to differ.
class En50522Of2022Rules final : public En50522Rules {
public:
    Message citation() const override { return verbatim("EN 50522:2022"); }

    Message provenance() const override {
        return phrase(
            "Tables B.1 and B.4 of EN 50522:2022 and its formula for additional resistance were read "
            "second-hand. Two sources agree on Table B.4, and the step limit rests on one. All other rules, "
            "and the clause numbers cited for them, are those of EN 50522:2010, which was read in the "
            "standard itself.");
    }

    Ruling ruling(CheckKind kind) const override {
        return kind == CheckKind::Step || kind == CheckKind::StepOffMat
                   ? Ruling{CheckRole::Decides, "EN 50522:2022"}
                   : En50522Rules::ruling(kind);
    }

    bool has(Provision provision) const override {
        return provision != Provision::CreditMethods && En50522Rules::has(provision);
    }

    double touchLimit(const Criteria&, const Standing& standing, double duration) const override {
        return en50522::of2022::touchLimit(duration, standing.additionalResistance);
    }

    std::optional<double> stepLimit(const Standing&, const Standing&, double duration) const override {
        return en50522::of2022::stepLimit(duration);
    }

    std::string_view touchClause(const Criteria&, const Standing& standing) const override {
        return standing.additionalResistance == 0 ? "EN 2022 Table B.4" : "EN 2022 A.3";
    }

    Message touchWorking(const Criteria& criteria, const Standing& standing, double duration) const override {
        const Quantity limit = asVoltage(touchLimit(criteria, standing, duration));
        if (standing.additionalResistance == 0)
            return phrase("{}, from the table", limit);
        return Message({}, "{} + {} × {} = {}",
                       {figureText(en50522::of2022::bareTouchLimit(duration)),
                        figureText(en50522::of2022::bodyCurrent(duration)),
                        plainText(standing.additionalResistance), limit});
    }

    Message stepWorking(const Standing&, double duration) const override {
        return Message({}, "775 × {}/0.04 = {}",
                       {figureText(en50522::of2022::bodyCurrent(duration)),
                        asVoltage(en50522::of2022::stepLimit(duration))});
    }

    Message limitsExplained(const Design& design) const override {
        return sentences(
            {phrase("By EN 50522:2022, the permissible touch voltage is U from Table B.4."),
             phrase("An additional resistance R raises it to U + IB·R (Annex A)."),
             phrase("The permissible step voltage is 775·IB/0.04. The standard asks for it only where the "
                    "EPR is over 20·U, but it is checked here at any EPR."),
             resistanceExplained(design)});
    }

    const LowVoltageRules* lowVoltage() const override { return &lowVoltageOf2022_; }

private:
    En50522LowVoltage lowVoltageOf2022_{en50522::of2022::bareTouchLimit};
};

} // namespace

template <>
const Rules& rulesFor<Standard::En50522>() {
    static const En50522Rules rules;
    return rules;
}

template <>
const Rules& rulesFor<Standard::En50522Of2022>() {
    static const En50522Of2022Rules rules;
    return rules;
}

} // namespace earthmat
