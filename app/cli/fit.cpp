#include "app/cli/fit.hpp"

#include "app/cli/console.hpp"
#include "core/base/text.hpp"
#include "core/io/files.hpp"
#include "core/model/validation.hpp"
#include "core/sheets/fit_json.hpp"
#include "core/soil/fit.hpp"
#include "core/soil/profile.hpp"
#include "core/wording/message.hpp"

#include <fmt/format.h>

namespace earthmat::cli {

namespace {

/// US units if the probes were set out in feet, inches or yards.
Units unitsOf(const SheetReadings& sheet) {
    for (const SheetReadings::Understanding& table : sheet.tables)
        for (const ColumnMeaning& column : table.columns)
            if (locatesReading(column.role) && column.unit != nullptr)
                return column.unit->symbol.ends_with('m') ? Units::Metric : Units::Us;
    return Units::Metric;
}

void exclude(std::vector<Traverse>& traverses, const FitFlags& flags) {
    for (const double spacing : flags.excluded) {
        bool found = false;
        for (Traverse& traverse : traverses)
            for (SoilReading& reading : traverse.readings)
                if (std::abs(reading.spacing - spacing) < 0.005 * spacing)
                    found = reading.excluded = true;
        if (!found)
            throw InputError("--exclude",
                             say("there is no reading at a spacing of {} m", plainText(spacing)));
    }
}

std::string summaryOf(const Survey& survey, const Appraisal& appraisal, Units units) {
    const LengthUnit unit = siteUnit(units);
    const auto line = [units](const std::array<std::string, 7>& cells) {
        std::string text = fmt::format("  {:<6} {:>16}{}  {:<20} {:>13} {:>10}  {}", cells[0], cells[1],
                                       units == Units::Us ? fmt::format(" {:>10}", cells[2]) : "", cells[3],
                                       cells[4], cells[5], cells[6]);
        return text.erase(text.find_last_not_of(' ') + 1) + '\n';
    };
    const auto range = [](const std::optional<Interval>& interval, double size) {
        return interval ? intervalText(*interval, size) : "";
    };

    std::string text = say("{} on {}; RMS error {}", counted(appraisal.readings, "{} reading", "{} readings"),
                           counted(survey.traverses.size(), "{} traverse", "{} traverses"),
                           asPercent(appraisal.rmsError, 1));
    text += "\n\n" + line({say("Layer"), say("Resistivity, Ω·m"), "Ω·cm", say("Range, Ω·m"),
                           say("Thickness, {}", unit.symbol), say("Bottom, {}", unit.symbol),
                           say("Range, {}", unit.symbol)});
    const std::vector<double> depths = boundariesOf(survey.model);
    for (std::size_t i = 0; i < survey.model.layers.size(); ++i) {
        const SoilLayer& layer = survey.model.layers[i];
        const bool bottom = i == depths.size();
        text += line({std::to_string(i + 1), asResistivity(layer.resistivity).figure(units),
                      asNumber(100 * layer.resistivity).figure(units), range(appraisal.resistivities[i], 1),
                      layer.thickness ? asLength(*layer.thickness).figure(units) : "∞",
                      bottom ? "∞" : asLength(depths[i]).figure(units),
                      bottom ? "" : range(appraisal.depths[i], unit.metres)});
    }
    return text;
}

} // namespace

int fit(const Arguments& arguments, const FitFlags& flags) {
    const QString path = QString::fromStdString(arguments.input);
    const SheetReadings sheet = readFieldSheet(path, flags.sheet, SheetKind::Sounding);
    return namingFile(path, [&] {
        Survey survey{.traverses = sheet.traverses,
                      .layerCount =
                          flags.layers == "auto" ? std::nullopt : std::optional(std::stoi(flags.layers))};
        exclude(survey.traverses, flags);
        validate({.survey = survey});
        survey.model = fitSoil(survey);
        // The JSON is in SI units throughout, its sentences included.
        const Units units = arguments.json ? Units::Metric : unitsOf(sheet);
        const WordingScope scope(wordingOf({.display = {.units = units}}));
        const Appraisal appraisal = appraise(survey, units);
        std::ranges::for_each(appraisal.warnings, printWarning);
        fmt::print("{}", arguments.json ? writeFitJson(survey, appraisal, sheet)
                                        : summaryOf(survey, appraisal, units));
        return exitDone;
    });
}

} // namespace earthmat::cli
