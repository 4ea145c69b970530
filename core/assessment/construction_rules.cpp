#include "core/assessment/construction_rules.hpp"

#include "core/assessment/cases.hpp"
#include "core/assessment/metal_sizes.hpp"
#include "core/model/catalogue.hpp"
#include "core/standards/rules.hpp"

#include <numbers>

namespace earthmat {

namespace {

Message sizeName(const Design& design, const MetalSize& size) {
    return verbatim(stockText(catalogueFor(design), size.section, size.material, design.display.units));
}

/// Takes the figures if they are the tightest so far.
bool takeIfTighter(Check& kept, double value, double least, std::optional<Vec2> at) {
    if (kept.value && least / value <= kept.utilisation())
        return false;
    std::tie(kept.value, kept.limit, kept.at, kept.limitIsLeast) = std::tuple(value, least, at, true);
    return true;
}

std::optional<ConstructionFinding> earthingConductorsOf(const Design& design,
                                                        const std::vector<MetalSize>& sizes) {
    ConstructionFinding finding = newFinding(design, ConstructionRule::EarthingConductors, "EN 5.2.2", "mm²");
    for (const MetalSize& size : sizes) {
        if (leaks(size.kind) && size.kind != MetalKind::Riser && size.kind != MetalKind::Tie)
            continue;
        // Metal of no material might be steel, which needs the most.
        const bool given = size.material != Material::NotGiven;
        const Check least = minimumBondSizeCheck(size.section, given ? size.material : Material::Steel);
        if (takeIfTighter(finding.check, least.value.value(), least.limit.value(), size.at))
            finding.check.notes = {message("least_earthing_conductor",
                                           "Of the risers, ties, bonds and insulated conductors, the nearest "
                                           "to its least size is {}.",
                                           sizeName(design, size)),
                                   given ? Message() : phrase("It has no material, and is taken as steel.")};
    }
    return finding.check.value && rulesOf(design).makes(CheckKind::MinimumSize) ? std::optional(finding)
                                                                                : std::nullopt;
}

/// A size of the main electrode, and the cross-section that its heating needs in the worst case.
struct RatedSize {
    const MetalSize* size = nullptr;
    double area = 0;
    double needed = 0;
};

std::vector<RatedSize> ratedSizesOf(const Study& study, const std::vector<MetalSize>& sizes) {
    std::vector<RatedSize> rated;
    for (const Case& one : casesOf(study))
        for (const Check& check : one.fault->checks)
            if (check.id.kind == CheckKind::ThermalRating && check.value && check.limit)
                for (const MetalSize& size : sizes)
                    if (size.isMain && size.object == check.id.objects.front() && size.at == check.at &&
                        crossSectionOf(size.section) == check.value)
                        rated.push_back({&size, *check.value, *check.limit});
    return rated;
}

std::optional<ConstructionFinding> coatedCopperOf(const Design& design, const std::vector<RatedSize>& rated) {
    ConstructionFinding finding = newFinding(design, ConstructionRule::CoatedCopper, "EN Annex D", "mm²");
    const auto neededBy = [&](Material material) {
        return sizeConductor(design.criteria->standard, design.criteria->heating, material, 1, 1)
            .crossSection.value();
    };
    for (const auto& [size, area, needed] : rated)
        // With the waiver, its thermal rating is that of bare copper.
        if (isCoatedCopper(size->material) &&
            takeIfTighter(finding.check, area,
                          finding.waiver.empty()
                              ? needed
                              : needed * neededBy(size->material) / neededBy(Material::Copper),
                          size->at))
            finding.check.notes = {message("coated_copper_rule",
                                           "Unless this is waived, the thermal rating of {} is for a final "
                                           "temperature of at most 150 °C.",
                                           sizeName(design, *size))};
    return finding.check.value ? std::optional(finding) : std::nullopt;
}

std::optional<ConstructionFinding> corrosionOf(const Design& design, const std::vector<RatedSize>& rated) {
    const std::optional<double> allowance = design.construction.corrosionAllowance;
    ConstructionFinding finding =
        newFinding(design, ConstructionRule::Corrosion,
                   rulesOf(design).has(Provision::DocumentationAnnexes) ? "EN 4.4" : "", "mm²");
    Check& check = finding.check;
    for (const auto& [size, area, needed] : rated)
        if (leaks(size->kind) && size->kind != MetalKind::Reinforcement &&
            takeIfTighter(check, area * (1 - allowance.value_or(0)), needed, size->at))
            check.notes = {
                allowance ? message("corrosion_rule",
                                    "With {} of its cross-section lost, {} must still carry the fault.",
                                    Quantity{*allowance, Measurand::Share}.asGiven(), sizeName(design, *size))
                          : message("no_corrosion_allowance", "No corrosion allowance is given."),
                needed < area ? phrase("The buried metal can lose {} before it is too small.",
                                       asPercent(std::floor(100 * (1 - needed / area)) / 100))
                              : Message()};
    if (!check.value && !allowance)
        return std::nullopt;
    if (!check.value)
        check.notes = {message("nothing_rated", "No buried conductor has a thermal rating to hold it to.")};
    if (!allowance)
        check = {.clause = check.clause, .decides = false, .name = check.name, .notes = check.notes};
    return finding;
}

/// With the site's earth in the loop, and neither growth nor offset. The source's impedance and the earth's
/// are added as if they had one angle, which gives the least current.
double leastFaultCurrent(const Fault& fault, const FaultResult& result) {
    const double nominal = fault.nominalCurrent();
    const double calculated = result.faultCurrent() / (fault.growthFactor * result.decrementFactor);
    const double earth = result.faultCurrent() > 0 ? result.eprAtFault / result.faultCurrent() : 0;
    const double phase = fault.systemVoltage.value() / std::numbers::sqrt3;
    const double least = nominal / (1 + nominal * earth / phase);
    return fault.usesNetwork() ? std::min(least, calculated) : least;
}

ConstructionFinding protectionOf(const Study& study) {
    const Design& design = study.design;
    ConstructionFinding finding =
        newFinding(design, ConstructionRule::Protection,
                   rulesOf(design).has(Provision::DocumentationAnnexes) ? "ENA 41-24" : "", "A");
    Check& check = finding.check;
    std::vector<Message> unchecked;
    for (const Fault& fault : design.faults)
        if (fault.isOnSite() && (!fault.protectionCurrent || !fault.systemVoltage))
            unchecked.push_back(phrase("“{}”", fault.name));
    for (const Case& one : casesOf(study))
        if (const Fault& fault = design.faults[one.fault - one.season->faults.data()];
            fault.protectionCurrent && fault.systemVoltage &&
            takeIfTighter(check, leastFaultCurrent(fault, *one.fault), *fault.protectionCurrent, {}))
            check.notes = {message("protection_rule",
                                   "This is the least current that flows with the site's earth in the loop, "
                                   "for {}. The protection must operate on it.",
                                   caseOf(study, *one.season, *one.fault))};
    if (!unchecked.empty())
        check.notes.push_back(message(
            "no_protection_current",
            "The system voltage and the current at which the protection operates are not both given for {}.",
            listed(unchecked)));
    // One fault that is checked must not speak for another that is not.
    if (!unchecked.empty() && !finding.isBroken())
        check = {.clause = check.clause, .decides = false, .name = check.name, .notes = {check.notes.back()}};
    return finding;
}

} // namespace

ConstructionFinding newFinding(const Design& design, ConstructionRule rule, std::string_view clause,
                               std::string_view unit) {
    return {rule,
            {.clause = clause.empty() ? say("good practice") : Words(std::string(clause)),
             .unit = std::string(unit),
             .decides = false,
             .name = titleIn(constructionRuleNames, rule)},
            design.construction.waiverOf(rule)};
}

std::vector<ConstructionFinding> constructionFindings(const Study& study) {
    const Design& design = study.design;
    if (!design.criteria || !study.response->network.hasMain())
        return {};
    std::vector<ConstructionFinding> findings = layoutFindings(design, study.response->network);
    const std::vector<MetalSize> sizes = metalSizesOf(design);
    const std::vector<RatedSize> rated = ratedSizesOf(study, sizes);
    for (const auto& finding :
         {earthingConductorsOf(design, sizes), coatedCopperOf(design, rated), corrosionOf(design, rated)})
        if (finding)
            findings.push_back(*finding);
    if (!study.faults.empty())
        if (ConstructionFinding protection = protectionOf(study); !protection.check.notes.empty())
            findings.push_back(std::move(protection));
    return findings;
}

std::string_view outcomeText(const ConstructionFinding& finding) {
    return finding.isOpen()      ? marked("not met")
           : finding.isBroken()  ? marked("waived")
           : finding.check.value ? marked("met")
                                 : marked("not checked");
}

Message figuresOf(const ConstructionFinding& finding) {
    const Check& check = finding.check;
    if (finding.rule != ConstructionRule::TwoConnections)
        return figuresOf(check);
    return joined({verbatim(asNumber(check.value.value())), verbatim(asNumber(check.limit.value()))},
                  finding.isBroken() ? " < " : " ≥ ");
}

Message findingAccount(const ConstructionFinding& finding) {
    const Check& check = finding.check;
    return sentences(
        {!check.value ? Message()
         : check.at   ? phrase("{}, at {}.", figuresOf(finding), *check.at)
                      : phrase("{}.", figuresOf(finding)),
         sentences(check.notes),
         finding.isBroken() && !finding.isOpen() ? phrase("Waived: {}", finding.waiver) : Message()});
}

Message brokenRules(const Study& study) {
    std::vector<Message> open;
    std::vector<Message> waived;
    for (const ConstructionFinding& finding : study.construction)
        if (finding.isBroken())
            (finding.isOpen() ? open : waived).push_back(finding.check.name);
    return sentences({open.empty() ? Message() : phrase("Not met: {}.", joined(open, "; ")),
                      waived.empty() ? Message() : phrase("Waived: {}.", joined(waived, "; "))});
}

} // namespace earthmat
