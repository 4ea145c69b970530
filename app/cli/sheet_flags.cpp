#include "app/cli/sheet_flags.hpp"

#include "app/cli/console.hpp"
#include "app/cli/unit_suffix.hpp"
#include "core/io/files.hpp"
#include "core/io/text_encoding.hpp"
#include "core/model/ranges.hpp"

#include <fmt/format.h>

namespace earthmat::cli {

namespace {

/// As they would be given to --columns, with a question mark for what is not known.
std::string listOf(const std::vector<ColumnMeaning>& columns, SheetKind kind) {
    std::vector<std::string> entries;
    for (const ColumnMeaning& column : columns) {
        const auto role = std::ranges::find(rolesOf(kind), column.role, &Named<Role>::value);
        std::string& entry = entries.emplace_back(role != rolesOf(kind).end() ? role->key : "?");
        if (!unitsFor(column.role).empty())
            entry.append(":").append(column.unit != nullptr ? column.unit->key : "?");
    }
    return fmt::to_string(fmt::join(entries, ","));
}

Message exampleFor(const QString& flag, const std::vector<ColumnMeaning>& columns, SheetKind kind) {
    if (flag == "--columns") {
        std::vector<std::string_view> keys;
        for (const Named<Role>& role : rolesOf(kind).subspan(1))
            keys.push_back(role.key);
        return phrase("{}, correcting the list {}. Each column is one of {}, or - to skip it", "--columns",
                      listOf(columns, kind), fmt::to_string(fmt::join(keys, ", ")));
    }
    // not shown
    static const std::map<QString, const char*> values{{"--length-unit", "m|ft"},
                                                       {"--resistivity-unit", "ohm-m|ohm-cm|ohm-ft"},
                                                       {"--quantity", "resistance|resistivity"},
                                                       {"--decimal", "point|comma"}};
    return verbatim(values.contains(flag) ? flag + " " + values.at(flag) : flag);
}

SheetOptions optionsOf(const SheetFlags& flags, const std::vector<SheetTable>& tables, SheetKind kind) {
    SheetOptions options{.lengthUnit = readUnit(QString::fromStdString(flags.lengthUnit)),
                         .resistivityUnit = readUnit(QString::fromStdString(flags.resistivityUnit)),
                         .probeDepth = flags.probeDepth,
                         .mn = flags.mn,
                         .electrodeSpacing = flags.electrodeSpacing,
                         .currentProbe = flags.currentProbe,
                         .leadAngle = flags.leadAngle,
                         .frequency = flags.frequency};
    if (!flags.quantity.empty())
        options.quantity = flags.quantity == "resistance" ? Role::Resistance : Role::Resistivity;
    if (!flags.decimal.empty())
        options.decimal = flags.decimal == "point" ? DecimalSign::Point : DecimalSign::Comma;
    for (std::size_t i = 0; i < tables.size() && !flags.columns.empty(); ++i) {
        std::vector<ColumnMeaning>& columns = options.columns[i] = namingFile(
            "--columns", [&] { return parseColumnList(QString::fromStdString(flags.columns), kind); });
        if (columns.size() > tables[i].columns.size())
            throw InputError("--columns", say("it names {} columns, but the sheet has {}", columns.size(),
                                              tables[i].columns.size()));
        columns.resize(tables[i].columns.size(), {Role::Ignored});
    }
    return options;
}

template <class Record>
void keepNamed(std::vector<Record>& records, const std::vector<std::string>& wanted) {
    std::vector<std::string> names(records.size());
    std::ranges::transform(records, names.begin(), &Record::name);
    for (const std::string& name : records.empty() ? std::vector<std::string>() : wanted)
        if (std::ranges::count(names, name) == 0)
            throw InputError("--traverse", say("there is no traverse named “{}”; the sheet has “{}”", name,
                                               fmt::to_string(fmt::join(names, "”, “"))));
    std::erase_if(records, [&](const Record& one) {
        return !wanted.empty() && std::ranges::count(wanted, one.name) == 0;
    });
}

void addFigure(CLI::App& command, const char* flag, std::optional<double>& value, const Range& range,
               const std::string& help) {
    command.add_option(flag, value, help)->check([&range](const std::string& given) {
        double number = NAN;
        CLI::detail::lexical_cast(given, number);
        return range.objection(number).value_or(std::string());
    });
    if (std::string_view(range.unit) == "m")
        acceptUnits(command, flag, "m");
}

} // namespace

void addSheetOptions(CLI::App& command, std::string& path, SheetFlags& flags, SheetKind kind) {
    const bool sounding = kind == SheetKind::Sounding;
    command.add_option("SHEET", path, say("The field sheet: a workbook, or a CSV or text file"))->required();
    command.add_option("--encoding", flags.encoding,
                       say("The encoding of a text sheet, such as {}. Default: detected", "windows-1250"));
    command.add_option("--columns", flags.columns,
                       say("What each column holds, such as {}", sounding ? "a:ft,-,r:ohm" : "p:ft,-,r:ohm"));
    command
        .add_option("--length-unit", flags.lengthUnit, say("The unit of length, where a heading gives none"))
        ->check(CLI::IsMember({"m", "cm", "ft", "in"}));
    command.add_option("--decimal", flags.decimal, say("How to read a number such as 1,234"))
        ->check(CLI::IsMember({"point", "comma"}));
    command
        .add_option("--traverse", flags.traverses,
                    sounding ? say("Fit only this traverse. May be repeated")
                             : say("The name of the test to read, if the sheet has several"))
        ->allow_extra_args(false);
    if (!sounding) {
        addFigure(command, "--current-probe", flags.currentProbe, ranges::leadLength,
                  say("The distance to the current probe in metres, if the sheet does not give it"));
        addFigure(command, "--lead-angle", flags.leadAngle, ranges::leadAngle,
                  say("The angle between the two leads, in degrees. Default: as the sheet says, or else 0"));
        addFigure(command, "--frequency", flags.frequency, ranges::testFrequency,
                  say("The frequency to read, in hertz, if the sheet has readings at several"));
        return;
    }
    command
        .add_option("--resistivity-unit", flags.resistivityUnit,
                    say("The unit of resistivity, where a heading gives none"))
        ->check(CLI::IsMember({"ohm-m", "ohm-cm", "ohm-ft"}));
    command
        .add_option("--quantity", flags.quantity,
                    say("What unnamed columns hold, or which to use if the sheet has both"))
        ->check(CLI::IsMember({"resistance", "resistivity"}));
    addFigure(command, "--probe-depth", flags.probeDepth, ranges::probeDepth,
              say("The depth of the probes in metres, if no column gives it"));
    addFigure(
        command, "--electrode-spacing", flags.electrodeSpacing, ranges::probeSpacing,
        say("The distance between neighbouring electrodes in metres, if the sheet gives only their numbers"));
    addFigure(
        command, "--mn", flags.mn, ranges::probeSpacing,
        say("The distance between the potential probes in metres, if it is constant and no column gives it"));
}

SheetReadings readFieldSheet(const QString& path, const SheetFlags& flags, SheetKind kind) {
    if (!flags.encoding.empty())
        namingFile("--encoding", [&] { checkEncodingName(flags.encoding); });
    return namingFile(path, [&] {
        std::vector<LeftOut> skipped;
        const std::vector<SheetTable> tables =
            findReadingTables(readSheets(readFile(path), flags.encoding), skipped, kind);
        SheetReadings sheet = readTables(tables, optionsOf(flags, tables, kind), kind);
        if (!sheet.doubts.empty()) {
            // They may be its cause.
            for (const Message& caution : tables.front().cautions)
                printWarning(say(caution));
            const Doubt& doubt = sheet.doubts.front();
            std::vector<Message> ways;
            for (const QString& flag : {doubt.flag, doubt.otherFlag})
                if (!flag.isEmpty())
                    ways.insert(flag == "--columns" ? ways.end() : ways.begin(),
                                exampleFor(flag, sheet.tables.at(doubt.table).columns, kind));
            throw InputError(ways.size() == 1 ? say("{}. Specify this with {}", doubt.question, ways[0])
                                              : say("{}. Specify this with {}, or else with {}",
                                                    doubt.question, ways[0], ways[1]));
        }
        std::ranges::move(skipped, std::back_inserter(sheet.leftOut));
        std::ranges::for_each(say(remarksOn(sheet)), printWarning);
        keepNamed(sheet.traverses, flags.traverses);
        keepNamed(sheet.tests, flags.traverses);
        return sheet;
    });
}

} // namespace earthmat::cli
