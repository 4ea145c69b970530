#include "core/base/text.hpp"
#include "core/standards/en50522_limits.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

/// The editions differ only in the derating of a surface layer, and in their clauses.
class Ieee80Rules final : public Rules {
public:
    explicit Ieee80Rules(Standard edition) : edition_(edition), is1986_(edition == Standard::Ieee80Of1986) {}

    Message citation() const override {
        return verbatim(is1986_ ? "ANSI/IEEE Std 80-1986" : "IEEE Std 80-2013");
    }

    Message provenance() const override {
        return is1986_
                   ? phrase("The formulas and material constants of IEEE Std 80-1986 were read second-hand.")
                   : phrase("The formulas and material constants of IEEE Std 80-2013 were read second-hand.");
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
        case CheckKind::Step:
        case CheckKind::StepOffMat:
            return {CheckRole::Decides, ieee80::limitsClause(edition_)};
        case CheckKind::TransferredRise:
        case CheckKind::TransferredPotential:
            return {CheckRole::Finding, "IEEE 80 17"};
        case CheckKind::ThirdParty:
            return {CheckRole::Decides, "IEEE 80 17"};
        case CheckKind::ThermalRating:
            return {CheckRole::Decides, is1986_ ? "IEEE 80-1986" : "IEEE 80 11.3"};
        case CheckKind::UnknownMaterial:
            return {CheckRole::Decides, ""};
        case CheckKind::SurfaceDensity:
            return {CheckRole::Borrowed, "ENA S34"};
        case CheckKind::CombinedEarths:
        case CheckKind::LvPotential:
        case CheckKind::LvResistance:
        case CheckKind::LvSeparation:
        case CheckKind::HotSite:
        case CheckKind::GateBonding:
        case CheckKind::MinimumSize:
        case CheckKind::BarSize:
        case CheckKind::PlateSize:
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
        case Provision::HandToHandTable:
            return false;
        }
        std::abort();
    }

    bool owns(FormulaSource source) const override {
        switch (source) {
        case FormulaSource::Ieee80:
            return true;
        case FormulaSource::S34:
        case FormulaSource::AnnexJ:
            return false;
        }
        std::abort();
    }

    Message formulasTitle() const override { return phrase("Analytical check").inUs("IEEE 80 equations"); }

    double touchLimit(const Criteria&, const Standing& standing, double duration) const override {
        return ieee80::touchLimit(standing.ground, standing.bodyKg, duration);
    }

    std::optional<double> stepLimit(const Standing& one, const Standing& other,
                                    double duration) const override {
        return ieee80::stepLimit(one.ground, other.ground, std::min(one.bodyKg, other.bodyKg), duration);
    }

    std::string_view touchClause(const Criteria&, const Standing&) const override {
        return ieee80::limitsClause(edition_);
    }

    double handToHandLimit(int bodyKg, double duration) const override {
        return ieee80::touchLimit({}, bodyKg, duration);
    }

    std::string_view handToHandClause() const override { return ieee80::limitsClause(edition_); }

    Message touchWorking(const Criteria& criteria, const Standing& standing, double duration) const override {
        return working(1.5, standing, duration, touchLimit(criteria, standing, duration));
    }

    Message stepWorking(const Standing& standing, double duration) const override {
        return working(6, standing, duration, stepLimit(standing, standing, duration).value());
    }

    Message limitsExplained(const Design& design) const override {
        const int bodyKg = design.criteria.value().bodyKg;
        const bool layered = design.surface || !design.zones.empty();
        std::vector<Message> rule{
            phrase("By {}, the permissible touch voltage is (1000\u00a0+\u00a01.5·Cs·ρs)·k/√ts and the "
                   "permissible step voltage is "
                   "(1000\u00a0+\u00a06·Cs·ρs)·k/√ts, with k = {} for a body weight of {}.",
                   nameOf(edition_).title, ieee80::bodyConstant(bodyKg), bodyWeight(bodyKg))};
        if (layered)
            rule.push_back(phrase("On a surface layer of resistivity ρs and thickness hs, in metres, over "
                                  "soil of resistivity ρ, "
                                  "the derating factor is Cs = 1 − {0}·(1 − ρ/ρs)/(2·hs + {0}).",
                                  is1986_ ? 0.106 : 0.09));
        if (bodyKg != 50 && std::ranges::count(design.zones, Access::Public, &Zone::access) > 0)
            rule.push_back(phrase("In a public zone, and for a step out of one, the body weight is {}.",
                                  bodyWeight(50)));
        if (layered)
            rule.push_back(phrase(
                "A step from one surface to another has a foot on each, and uses the mean of their Cs·ρs."));
        if (ieee80::bareGround(edition_, design.soil).derating < 1)
            rule.push_back(phrase("The top soil lies on a more conductive layer, so it is derated by Cs in "
                                  "the same way as a surface layer."));
        return sentences(rule);
    }

    DurationSpan shockDurations() const override {
        return {ieee80::shortestShock, ieee80::longestShock, true};
    }

    FootModel footModel() const override { return FootModel::Resistivity; }

    ieee80::Underfoot underfoot(const Soil& soil, const std::optional<Surfacing>& surfacing) const override {
        return surfacing ? ieee80::surfacedGround(edition_, soil, *surfacing)
                         : ieee80::bareGround(edition_, soil);
    }

    double shoeResistance() const override { return 0; }
    GroundCredit groundCredit(const Underfeet&, Footwear) const override { return {}; }
    std::span<const uk::Footwear> footwear() const override { return {}; }
    double usualReach() const override { return 0; }
    // The standard has no risk assessment, so one that is asked for follows EN 50522.
    double bodyResistance(double volts) const override { return en50522::bodyImpedance(volts); }

    SizingMethod sizingMethod() const override { return SizingMethod::Ieee80; }
    const LowVoltageRules* lowVoltage() const override { return nullptr; }
    double leastDepth() const override { return 0.3; }
    std::vector<double> usualContours() const override { return {}; }

private:
    static Message working(double footFactor, const Standing& standing, double duration, double limit) {
        return Message({}, "(1000 + {} × {} × {}) × {}/√{} = {}",
                       {footFactor, figureText(standing.ground.derating),
                        figureText(standing.ground.resistivity), ieee80::bodyConstant(standing.bodyKg),
                        plainText(duration), asVoltage(limit)});
    }

    Standard edition_;
    bool is1986_;
};

} // namespace

template <>
const Rules& rulesFor<Standard::Ieee80>() {
    static const Ieee80Rules rules(Standard::Ieee80);
    return rules;
}

template <>
const Rules& rulesFor<Standard::Ieee80Of1986>() {
    static const Ieee80Rules rules(Standard::Ieee80Of1986);
    return rules;
}

} // namespace earthmat
