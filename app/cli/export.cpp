#include "app/cli/export.hpp"

#include "app/cli/console.hpp"
#include "core/assessment/cases.hpp"
#include "core/exchange/map_files.hpp"
#include "core/exchange/result_export.hpp"
#include "core/io/files.hpp"
#include "core/wording/message.hpp"

#include <fmt/format.h>

namespace earthmat::cli {

namespace {

template <class List, class Name>
std::size_t indexOf(const List& list, Name name, const std::string& wanted, const char* flag) {
    std::vector<std::string> names(list.size());
    std::ranges::transform(list, names.begin(), name);
    if (std::ranges::count(names, wanted) == 0)
        throw InputError(flag, say("there is no “{}”; choose from “{}”", wanted,
                                   fmt::format("{}", fmt::join(names, "”, “"))));
    return std::ranges::find(names, wanted) - names.begin();
}

void requireResults(const Study& study, const Arguments& arguments) {
    if (study.faults.empty())
        throw InputError(arguments.input, say("there are no results to export. {}", verdictReason(study)));
}

std::vector<Case> chosenCases(const Study& study, const ExportFlags& flags) {
    if (!flags.season.empty())
        indexOf(study.seasons, &SeasonResult::season, flags.season, "--season");
    if (!flags.fault.empty())
        indexOf(study.faults, &FaultResult::name, flags.fault, "--fault");
    std::vector<Case> cases = casesOf(study);
    std::erase_if(cases, [&](const Case& one) {
        return (!flags.season.empty() && one.season->season != flags.season) ||
               (!flags.fault.empty() && one.fault->name != flags.fault);
    });
    return cases;
}

int exportHotZone(const Arguments& arguments, const ExportFlags& flags) {
    const QString output = QString::fromStdString(arguments.output);
    const MapFormat format = mapFormatOf(output);
    if (flags.cell || !flags.units.empty())
        throw InputError(flags.cell ? "--cell" : "--units", say("it does not apply to the hot zone"));
    const Study study = studyDesign(arguments);
    const WordingScope scope(wordingOf(study.design));
    requireResults(study, arguments);
    Design placed = study.asDrawn();
    Georeference& place = placed.georeference.emplace(study.design.georeference.value_or(Georeference{}));
    if (!flags.system.empty())
        place.system = flags.system;
    if (!flags.origin.empty())
        place.origin = {flags.origin.at(0), flags.origin.at(1)};
    place.angle = flags.angle.value_or(place.angle);
    if (place.system.empty())
        throw InputError(arguments.input,
                         say("the design names no coordinate system; give one with {}", "--system"));
    const std::vector<Case> cases = chosenCases(study, flags);
    const HotZoneMap map = namingFile(QString::fromStdString(arguments.input),
                                      [&] { return hotZoneMapOf(study, cases, SiteOnMap(placed)); });
    writeFileAtomically(output, QByteArray::fromStdString(mapText(map, format)));

    const int status = printStudy(study, arguments.json);
    if (!arguments.json)
        fmt::print("{}\n{}\n{}", std::string(say("Wrote {}", arguments.output)), fmt::join(map.notes, "\n"),
                   format == MapFormat::Dxf ? "" : map.accuracy + "\n");
    return status;
}

} // namespace

int exportData(const Arguments& arguments, const ExportFlags& flags) {
    if (flags.what == hotZoneExport)
        return exportHotZone(arguments, flags);
    if (!flags.system.empty() || !flags.origin.empty() || flags.angle)
        throw InputError(
            "--what",
            say("only the hot zone can be placed on a map; the other exports are in the plan's coordinates"));
    const Named<ResultExport>& what =
        *std::ranges::find(resultExportNames, flags.what, &Named<ResultExport>::key);
    const std::string ending(fileEndingOf(what.value));
    const QString output = QString::fromStdString(arguments.output);
    if (!output.endsWith(ending.c_str(), Qt::CaseInsensitive))
        throw InputError(arguments.output, say("the name must end in {}", ending));
    if (!flags.units.empty() && what.value != ResultExport::Contours)
        throw InputError(
            "--units", say("only contours can be written in another unit; the other exports are in metres"));
    Study study = studyDesign(arguments);
    const WordingScope scope(wordingOf(study.design));
    requireResults(study, arguments);
    std::size_t season = study.governingSeason;
    std::optional<std::size_t> faultIndex;
    if (const Case widest = widestZones(study);
        what.value == ResultExport::Contours && flags.season.empty() && flags.fault.empty()) {
        season = widest.season - study.seasons.data();
        faultIndex = widest.fault - widest.season->faults.data();
    }
    if (!flags.season.empty())
        season = indexOf(study.seasons, &SeasonResult::season, flags.season, "--season");
    if (!flags.fault.empty())
        faultIndex = indexOf(study.faults, &FaultResult::name, flags.fault, "--fault");
    study = inSeason(study, season);
    const FaultResult& fault = study.faults[faultIndex.value_or(study.governing)];
    const std::string text = namingFile(QString::fromStdString(arguments.input), [&] {
        return flags.units.empty() ? exportResult(study, fault, what.value, flags.cell)
                                   : exportContours(study, fault, drawingUnitOf(flags.units), flags.cell);
    });
    writeFileAtomically(output, QByteArray::fromStdString(text));

    const int status = printStudy(inSeason(study, study.governingSeason), arguments.json);
    if (!arguments.json)
        fmt::print("{}\n",
                   std::string(say("Wrote {} for {}", arguments.output, caseOf(study, study, fault))));
    return status;
}

} // namespace earthmat::cli
