#include "app/cli/standards.hpp"

#include "app/cli/console.hpp"

#include "core/io/json_output.hpp"
#include "core/model/checking.hpp"
#include "core/standards/conductor_sizing.hpp"
#include "core/standards/limits.hpp"
#include "core/standards/rules.hpp"

namespace earthmat::cli {

namespace {

void require(const Range& range, std::optional<double> value, const char* flag) {
    checking::require(range, value, flag, "");
}

/// As a new design in these units would have it.
Wording wordingFor(const Arguments& arguments, Units units) {
    const bool us = units == Units::Us;
    return {arguments.terminology.value_or(us ? Terminology::Us : Terminology::Iec), units, us ? 60.0 : 50.0};
}

/// The flags that were given but that the standard has no use for.
std::vector<std::string> unusedFlags(Standard standard,
                                     std::initializer_list<std::pair<const char*, bool>> flags) {
    std::vector<std::string> warnings;
    for (const auto& [flag, unused] : flags)
        if (unused)
            warnings.push_back(
                say("{} does not use {}, so it was ignored.", fromMarked(nameOf(standard).title), flag));
    return warnings;
}

Standing standingOf(const LimitsFlags& flags) {
    const Rules& rules = rulesOf(flags.standard);
    const Soil soil{{{flags.soil.value_or(0)}}};
    const std::optional<Surfacing> surface =
        flags.surface ? std::optional(Surfacing{*flags.surface, flags.surfaceThickness.value()})
                      : std::nullopt;
    if (rules.creditsResistance() && !flags.footwear)
        return {.additionalResistance = flags.additional.value_or(0)};
    if (rules.creditsResistance()) {
        const Underfeet under =
            flags.dryConcrete ? Underfeet{.dryConcrete = true}
                              : Underfeet{rules.underfoot(soil, surface), surface ? surface->thickness : 0};
        return {.additionalResistance = (flags.footwear == Footwear::Shoes ? rules.shoeResistance() : 0) +
                                        rules.groundCredit(under, *flags.footwear).ohms};
    }
    return {rules.underfoot(soil, surface), flags.bodyKg.value_or(Criteria{}.bodyKg)};
}

Material materialNamed(const std::string& given) {
    const std::string key = given == "steel" ? "galvanised-steel" : given == "aluminum" ? "aluminium" : given;
    std::string known;
    for (const Named<Material>& name : materialNames) {
        if (name.key == key && !key.empty())
            return name.value;
        known += (known.empty() ? "" : ", ") + std::string(name.key);
    }
    throw InputError("--material", say("“{}” is not a known material; choose one of {}", given, known));
}

} // namespace

int limits(const Arguments& arguments, const LimitsFlags& flags) {
    const WordingScope scope(wordingFor(arguments, flags.units));
    require(ranges::duration, flags.duration, "--duration");
    require(ranges::resistivity, flags.soil, "--soil");
    require(ranges::surfaceResistivity, flags.surface, "--surface");
    require(ranges::surfaceThickness, flags.surfaceThickness, "--surface-thickness");
    require(ranges::additionalResistance, flags.additional, "--additional");
    const Rules& rules = rulesOf(flags.standard);
    const bool byResistivity = !rules.creditsResistance();
    std::vector<std::string> warnings =
        unusedFlags(flags.standard, {{"--body-kg", !byResistivity && flags.bodyKg},
                                     {"--soil", !byResistivity && !flags.footwear && flags.soil},
                                     {"--surface", !byResistivity && !flags.footwear && flags.surface},
                                     {"--footwear", byResistivity && flags.footwear},
                                     {"--additional", byResistivity && flags.additional},
                                     {"--method", !rules.has(Provision::CreditMethods) && flags.method}});
    if (byResistivity && !flags.soil)
        warnings.emplace_back(say(
            "Without {}, the soil resistivity is taken as zero, which gives the lowest permissible voltages.",
            "--soil"));
    if (const auto remark = durationRemark(flags.standard, flags.duration))
        warnings.push_back(say(sentences({*remark, phrase("The permissible voltages are extrapolated.")})));
    std::ranges::for_each(warnings, printWarning);

    const Criteria criteria{.standard = flags.standard,
                            .creditMethod = flags.method.value_or(CreditMethod::AnnexB)};
    const Standing standing = standingOf(flags);
    const std::optional<double> step = stepLimit(criteria, standing, standing, flags.duration);
    const Json result{{"format", "earthmat-limits"},
                      {"version", 1},
                      {"standard", nameOf(flags.standard).key},
                      {"touch", touchLimit(criteria, standing, flags.duration)},
                      {"touch_clause", touchClause(criteria, standing)},
                      {"step", valueOrNull(step)},
                      {"step_clause", stepClause(criteria)},
                      {"hand_to_hand", handToHandLimit(criteria, standing, flags.duration)},
                      {"hand_to_hand_clause", handToHandClause(criteria, standing, flags.duration)},
                      {"additional_resistance", standing.additionalResistance},
                      {"warnings", warnings}};
    if (arguments.json)
        fmt::print("{}\n", result.dump(2));
    else
        printLine(say("Permissible touch voltage: {} ({})",
                      rules.touchWorking(criteria, standing, flags.duration),
                      fromMarked(touchClause(criteria, standing))) +
                  "\n" +
                  say("Permissible step voltage: {} ({})",
                      step ? rules.stepWorking(standing, flags.duration) : phrase("no limit"),
                      fromMarked(stepClause(criteria))) +
                  "\n" +
                  say("Permissible hand-to-hand voltage: {} ({})",
                      asVoltage(handToHandLimit(criteria, standing, flags.duration)),
                      fromMarked(handToHandClause(criteria, standing, flags.duration))));
    return exitDone;
}

int size(const Arguments& arguments, const SizeFlags& flags) {
    const WordingScope scope(wordingFor(arguments, flags.units));
    require(ranges::current, flags.current, "--current");
    require(ranges::duration, flags.duration, "--duration");
    require(ranges::initialTemperature, flags.initialTemperature, "--initial-temperature");
    require(ranges::finalTemperature, flags.finalTemperature, "--final-temperature");
    const bool byJoints = rulesOf(flags.standard).sizingMethod() == SizingMethod::Ieee80;
    const Sizing sizing = sizeConductor(
        flags.standard,
        {flags.joints.value_or(Joint::Bolted), flags.initialTemperature, flags.finalTemperature},
        materialNamed(flags.material), flags.current, flags.duration);
    std::vector<std::string> warnings =
        unusedFlags(flags.standard, {{"--joints", !byJoints && flags.joints}});
    if (flags.finalTemperature > sizing.finalTemperature)
        warnings.push_back(
            sizing.finalTemperature < constantsOf(materialNamed(flags.material)).melting
                ? say("This material may not pass {} °C, so that is taken as the final temperature.",
                      sizing.finalTemperature)
                : say("This material melts at {} °C, so that is taken as the final temperature.",
                      sizing.finalTemperature));
    if (const auto warning =
            jointWarning(flags.standard, {flags.joints.value_or(Joint::Welded), {}, flags.finalTemperature}))
        warnings.push_back(*warning);
    if (byJoints && !flags.finalTemperature && !flags.joints)
        warnings.emplace_back(
            say("Without {} or {}, the joints are taken as bolted, which limits the temperature to 250 °C.",
                "--joints", "--final-temperature"));
    std::ranges::for_each(warnings, printWarning);

    const Json result{{"format", "earthmat-size"},
                      {"version", 1},
                      {"standard", nameOf(flags.standard).key},
                      {"cross_section_mm2", valueOrNull(sizing.crossSection)},
                      {"initial_temperature", sizing.initialTemperature},
                      {"final_temperature", sizing.finalTemperature},
                      {"clause", sizing.clause},
                      {"working", sizing.working},
                      {"warnings", warnings}};
    if (arguments.json)
        fmt::print("{}\n", result.dump(2));
    else
        printLine((sizing.crossSection ? say("Minimum cross-section: {} ({})",
                                             asCrossSection(*sizing.crossSection), fromMarked(sizing.clause))
                                       : say("Not checked ({})", fromMarked(sizing.clause))) +
                  "\n" + sizing.working);
    return sizing.crossSection ? exitDone : exitNotPassed;
}

} // namespace earthmat::cli
