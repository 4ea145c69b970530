#include "core/standards/conductor_sizing.hpp"

#include "core/base/input_error.hpp"
#include "core/base/text.hpp"
#include "core/standards/rules.hpp"

#include <fmt/core.h>

namespace earthmat {

namespace {

/// In °C: what EN 50522's Figure D.1 allows a lead sheath or a coat of tin.
constexpr double hottestLead = 150;
/// In °C, from IEC 60364-5-54 Table A.54.2.
constexpr double hottestPvc = 160;

struct AnnexDConstants {
    double beta = 0;
    double k = 0;
};

std::optional<AnnexDConstants> tableD1(Material material) {
    if (constantsOf(material).family == MetalFamily::Copper)
        return {{234.5, 226}};
    if (material == Material::Aluminium)
        return {{228, 148}};
    if (constantsOf(material).family == MetalFamily::Steel)
        return {{202, 78}};
    return std::nullopt;
}

double finalTemperatureOf(SizingMethod method, const HeatingRules& rules, Material material) {
    const MetalConstants& metal = constantsOf(material);
    const double byJoint = rules.joints == Joint::Bolted   ? 250
                           : rules.joints == Joint::Brazed ? 450
                                                           : metal.melting;
    return std::min(rules.finalTemperature.value_or(usualFinalTemperature(method).value_or(byJoint)),
                    metal.family == MetalFamily::Lead || isCoatedCopper(material) ? hottestLead
                                                                                  : metal.melting);
}

/// Rounded to the figures of the tables, so that "25 mm²" drawn to the micrometre is 25 mm².
Check leastSize(double value, double least, const char* unit, const char* clause, const Message& note) {
    return {.clause = clause,
            .unit = unit,
            .value = std::round(value * 10) / 10,
            .limit = least,
            .note = say(note),
            .limitIsLeast = true,
            .notes = {note}};
}

Check tighterOf(const Check& one, const Check& other) {
    return other.utilisation() > one.utilisation() ? other : one;
}

} // namespace

double usualInitialTemperature(SizingMethod method) {
    return method == SizingMethod::Ieee80 ? 40 : 20;
}

std::optional<double> usualFinalTemperature(SizingMethod method) {
    return method == SizingMethod::Ieee80 ? std::nullopt : std::optional(300.0);
}

Sizing sizeConductor(Standard standard, const HeatingRules& rules, Material material, double current,
                     double duration) {
    const MetalConstants& metal = constantsOf(material);
    const SizingMethod method = rulesOf(standard).sizingMethod();
    const bool byAnnexD = method == SizingMethod::AnnexD;
    const double from = rules.initialTemperature.value_or(usualInitialTemperature(method));
    const double to = finalTemperatureOf(method, rules, material);
    if (to <= from)
        throw InputError(
            say("the final temperature, {} °C, must be above the initial temperature, {} °C", to, from));

    const auto sized = [&](std::optional<double> crossSection, const Message& working) {
        return Sizing{crossSection, from,
                      to,           std::string(rulesOf(standard).ruling(CheckKind::ThermalRating).clause),
                      say(working), working};
    };
    if (byAnnexD && duration > longestAdiabatic)
        return sized({}, message("fault_too_long_to_size",
                                 "A fault longer than {} needs the continuous rating of EN 50522 Figure D.2, "
                                 "which Earthmat does not hold.",
                                 asDuration(longestAdiabatic)));

    const auto logText = [&](double offset) {
        return fmt::format("ln(({0} + {1})/({0} + {2}))", offset, plainText(to), plainText(from));
    };
    const auto worked = [](const std::string& formula, double area) {
        // The formulas give mm².
        const ShownUnit unit = shownUnit(Measurand::CrossSection, wordingInForce().units);
        return Message("sizing_formula", "{}{} = {} {}.",
                       {unit.size == 1 ? "" : figureText(1 / unit.size) + " × ", formula,
                        figureText(area / unit.size), unit.symbol});
    };
    if (const auto table = tableD1(material); table && byAnnexD) {
        const double area =
            current / table->k * std::sqrt(duration / std::log((table->beta + to) / (table->beta + from)));
        return sized(area, worked(fmt::format("{}/{} × √({}/{})", figureText(current), table->k,
                                              plainText(duration), logText(table->beta)),
                                  area));
    }
    const double k0 = metal.inverseCoefficient;
    const double area =
        current / 1000 /
        std::sqrt(metal.heatCapacity * 1e-4 / (duration * metal.temperatureCoefficient * metal.resistivity) *
                  std::log((k0 + to) / (k0 + from)));
    const std::string formula =
        fmt::format("{}/√({} × 10⁻⁴/({} × {} × {}) × {})", figureText(current / 1000), metal.heatCapacity,
                    plainText(duration), metal.temperatureCoefficient, metal.resistivity, logText(k0));
    const Message source =
        metal.family == MetalFamily::Lead
            ? phrase("The constants of lead are from IEC 60949, and it may not pass {} °C.", hottestLead)
        : byAnnexD ? phrase("Table D.1 does not list this material, so its constants are from IEEE 80.")
                   : Message();
    return sized(area, sentences({worked(formula, area), source}));
}

HeatingRules underInsulation(HeatingRules rules) {
    rules.finalTemperature = std::min(rules.finalTemperature.value_or(hottestPvc), hottestPvc);
    return rules;
}

std::optional<Message> jointRemark(Standard standard, const HeatingRules& rules) {
    const SizingMethod method = rulesOf(standard).sizingMethod();
    const double allowed = finalTemperatureOf(method, {rules.joints}, Material::StainlessSteel);
    if (usualFinalTemperature(method) || rules.joints == Joint::Welded || !rules.finalTemperature ||
        *rules.finalTemperature <= allowed)
        return std::nullopt;
    return rules.joints == Joint::Bolted
               ? message(
                     "joints_too_hot",
                     "A final temperature of {} °C is used, although bolted joints are rated for only {} °C.",
                     *rules.finalTemperature, allowed)
               : message(
                     "joints_too_hot",
                     "A final temperature of {} °C is used, although brazed joints are rated for only {} °C.",
                     *rules.finalTemperature, allowed);
}

std::optional<std::string> jointWarning(Standard standard, const HeatingRules& rules) {
    const std::optional<Message> remark = jointRemark(standard, rules);
    return remark ? std::optional(remark->text()) : std::nullopt;
}

Check minimumSizeCheck(const Section& section, Material material, StockUse use) {
    const MetalFamily family = constantsOf(material).family;
    const double area = crossSectionOf(section);
    const auto* strip = std::get_if<Strip>(&section);
    const auto tabled = [](double value, double least, const char* unit, const Message& note) {
        return leastSize(value, least, unit, "EN Annex C", note);
    };
    if (material == Material::Steel) {
        // It corrodes sooner than galvanised steel, so it may be no thinner.
        const Check galvanised = minimumSizeCheck(section, Material::GalvanisedSteel, use);
        return tabled(
            galvanised.value.value(), galvanised.limit.value(), galvanised.unit.c_str(),
            message("minimum_plain_steel",
                    "This is the minimum for galvanised steel. EN 50522 accepts plain steel only in "
                    "concrete, or as a pile or another structural electrode."));
    }
    if (const auto* tube = std::get_if<Round>(&section);
        tube != nullptr && tube->wall > 0 && (family == MetalFamily::Copper || family == MetalFamily::Steel))
        return tighterOf(
            tabled(1000 * tube->diameter, family == MetalFamily::Copper ? 20 : 25, "mm",
                   message("minimum_tube_diameter", "This is the minimum diameter for a tube.")),
            tabled(1000 * tube->wall, 2, "mm",
                   message("minimum_tube_wall", "This is the minimum wall thickness for a tube.")));
    if (family == MetalFamily::Copper && strip == nullptr)
        return tabled(
            area, 25, "mm²",
            message("minimum_copper", "This is the minimum cross-section for round or stranded copper."));
    if (strip != nullptr && (family == MetalFamily::Copper || family == MetalFamily::Steel)) {
        const bool copper = family == MetalFamily::Copper;
        const Check byArea =
            tabled(area, copper ? 50 : 90, "mm²",
                   message("minimum_strip_area", "This is the minimum cross-section for strip."));
        const Check byThickness =
            tabled(1000 * std::min(strip->width, strip->thickness), copper ? 2 : 3, "mm",
                   message("minimum_strip_thickness", "This is the minimum thickness for strip."));
        return tighterOf(byArea, byThickness);
    }
    if (strip == nullptr && std::get<Round>(section).wall == 0) {
        const double diameter = 1000 * std::get<Round>(section).diameter;
        if (family == MetalFamily::Steel)
            return tabled(diameter, use == StockUse::Rod ? 16 : 10, "mm",
                          message("minimum_steel", "This is the minimum diameter for galvanised steel."));
        if (family == MetalFamily::CladSteel && material != Material::AluminiumCladSteel &&
            use == StockUse::Rod)
            return tabled(diameter, 14.2, "mm",
                          message("minimum_bonded_rod",
                                  "This is the minimum diameter for a copper-bonded rod. A rod with an "
                                  "extruded sheath needs {}.",
                                  asSectionSize(0.015)));
    }
    return leastSize(area, family == MetalFamily::Aluminium ? 35 : 50, "mm²", "EN 5.2.2",
                     message("minimum_unlisted", "Annex C does not list this type of electrode, so the "
                                                 "designer must show that it resists corrosion."));
}

Check minimumBondSizeCheck(const Section& section, Material material) {
    const MetalFamily family = constantsOf(material).family;
    const double least = family == MetalFamily::Copper ? 16 : family == MetalFamily::Aluminium ? 35 : 50;
    return leastSize(
        crossSectionOf(section), least, "mm²", "EN 5.2.2",
        message("minimum_out_of_soil",
                "This is the minimum cross-section for a conductor that is not in contact with the soil."));
}

double surfaceDensityLimit(double resistivity, double duration) {
    return 1000 * std::sqrt(57.7 / (resistivity * duration));
}

} // namespace earthmat
