#include "app/cli/assistant.hpp"
#include "app/cli/convert.hpp"
#include "app/cli/earth_test.hpp"
#include "app/cli/export.hpp"
#include "app/cli/finite_numbers.hpp"
#include "app/cli/fit.hpp"
#include "app/cli/help.hpp"
#include "app/cli/library.hpp"
#include "app/cli/report.hpp"
#include "app/cli/standards.hpp"
#include "app/cli/sweep.hpp"
#include "app/cli/unit_suffix.hpp"
#include "app/language.hpp"
#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/base/text.hpp"
#include "core/exchange/drawing_units.hpp"
#include "core/exchange/dxf_import.hpp"
#include "core/exchange/result_export.hpp"
#include "core/io/design_json.hpp"
#include "core/io/destination.hpp"
#include "core/model/ranges.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <iostream>

namespace {

using namespace earthmat;

/// An option that takes one of the keys of `names`.
template <class Names, class Target>
CLI::Option* addChoice(CLI::App& command, const char* flag, const Names& names, Target& target,
                       const std::string& help) {
    std::vector<std::string> keys;
    keys.reserve(names.size());
    for (const auto& name : names)
        keys.emplace_back(name.key);
    const auto choose = [&names, &target, keys](const std::string& key) {
        target = names.at(std::ranges::find(keys, key) - keys.begin()).value;
    };
    return command.add_option_function<std::string>(flag, choose, help)->check(CLI::IsMember(keys));
}

/// An option that takes any number of the keys of `names`, between commas.
template <class Names, class Value>
void addChoices(CLI::App& command, const char* flag, const Names& names, std::set<Value>& target,
                const std::string& help) {
    std::vector<std::string> keys(names.size());
    std::ranges::transform(names, keys.begin(), &Named<Value>::key);
    const auto choose = [&names, &target](const std::vector<std::string>& chosen) {
        for (const std::string& key : chosen)
            target.insert(std::ranges::find(names, key, &Named<Value>::key)->value);
    };
    command.add_option_function<std::vector<std::string>>(flag, choose, help)
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::IsMember(keys));
}

CLI::Range within(const Range& range) {
    return {range.lowest, range.highest};
}

void addTerminologyOption(CLI::App& command, cli::Arguments& arguments) {
    addChoice(command, "--terminology", terminologyNames, arguments.terminology,
              say("IEC or US terms. Default: those of the design, or those that go with the units"));
}

void addWordingOptions(CLI::App& command, cli::Arguments& arguments, Units& units) {
    addChoice(command, "--units", unitsNames, units,
              say("The units to print in. A bare number in another option is always metric. Cycles are at 50 "
                  "Hz, or at 60 Hz with US units"));
    addTerminologyOption(command, arguments);
}

void addDesignOptions(CLI::App& command, cli::Arguments& arguments) {
    command.add_option("DESIGN", arguments.input, say("The design: a .earthmat or .json file"))->required();
    command
        .add_option_function<int>("--threads", setThreadLimit,
                                  say("The most threads to use. Default: one for each core"))
        ->check(CLI::Range(1, 1024));
}

/// Those that the remedies and the optimiser both keep to.
void addRuleOptions(CLI::App& command, cli::OptimiseFlags& flags) {
    command
        .add_option("--longest-rod", flags.longestRod,
                    say("The longest rod to use, in metres. Default: 7.5, or the design's longest"))
        ->check(within(ranges::longestRod));
    command.add_option("--deepest", flags.deepest, say("The greatest depth for the grid, in metres"))
        ->check(within(ranges::gridDepth));
    addChoices(command, "--relax", practiceNames, flags.relaxed,
               say("Rules of good practice not to keep to"));
    addChoices(command, "--aim", aimNames, flags.aims, say("Findings to bring within their limits"));
    command
        .add_option("--target-resistance", flags.targetResistance,
                    say("The highest earth resistance to accept, in ohms"))
        ->check(within(ranges::impedance));
    command
        .add_option("--largest-difference", flags.largestDifference,
                    say("The largest potential difference across the grid to accept, in volts"))
        ->check(within(ranges::voltage));
    command.add_flag("--every-soil", flags.inEverySoil,
                     say("Require a pass in every soil model that fits the readings"));
}

void addSweepOptions(CLI::App& command, cli::Arguments& arguments, cli::SweepFlags& flags) {
    addDesignOptions(command, arguments);
    addChoice(command, "--vary", sweptInputs, flags.input, say("The input to vary"))->required();
    command.add_option("--of", flags.subject,
                       say("The fault or the season whose input it is. Default: all of them"));
    command.add_option("--from", flags.from,
                       say("The first value: metric, or with its unit. Default: half the present value"));
    command.add_option("--to", flags.to, say("The last value. Default: twice the present value"));
    command.add_option("--points", flags.points, say("How many values to solve"))
        ->check(CLI::Range(static_cast<int>(ranges::sweepPoints.lowest),
                           static_cast<int>(ranges::sweepPoints.highest)));
    const char* const results =
        "touch, step, use, resistance, epr, grid_current, hot_zone, cost"; // not shown
    command.add_option(
        "--result", flags.result,
        say("The result to show: {}, or the key of a check. Default: {}", results, flags.result));
    command.add_option("-o,--output", arguments.output, say("A .pdf file to write the chart to"));
}

void addOptimiseOptions(CLI::App& command, cli::Arguments& arguments, cli::OptimiseFlags& flags) {
    addDesignOptions(command, arguments);
    command.add_option("-o,--output", arguments.output, say("The .earthmat or .json file to write"))
        ->required();
    command.add_option("--margin", flags.marginPercent, say("The percentage of each limit to leave unused"))
        ->check(CLI::Range(0.0, 90.0));
    command
        .add_option("--largest-mesh", flags.largestMesh,
                    say("The largest mesh to allow, in metres. Default: 30"))
        ->check(within(ranges::largestMesh));
    command
        .add_option("--equipment-reach", flags.equipmentReach,
                    say("How near a conductor must pass to each item of equipment, in metres. Default: 3"))
        ->check(within(ranges::equipmentReach));
    addChoices(command, "--vary", freedomNames, flags.varies,
               say("What may vary besides the conductors and rods"));
    addRuleOptions(command, flags);
}

void addStudyOptions(CLI::App& command, cli::Arguments& arguments) {
    addDesignOptions(command, arguments);
    std::vector<std::string> names;
    names.reserve(accuracyLevels.size());
    for (const AccuracyLevel& level : accuracyLevels)
        names.emplace_back(level.name);
    const auto choose = [&arguments](const std::string& name) {
        arguments.accuracy = std::ranges::find(accuracyLevels, name, &AccuracyLevel::name)->accuracy;
    };
    command
        .add_option_function<std::string>("--accuracy", choose,
                                          say("The accuracy of the solution. Default: {}", "normal"))
        ->check(CLI::IsMember(names));
    addChoice(command, "--metal-impedance", metalImpedanceNames, arguments.metalImpedance,
              say("Whether to solve with the impedance of the conductors. Default: as in the design"));
    addChoice(command, "--stage", stageNames, arguments.stage,
              say("The stage of the works to solve. Default: as in the design"));
    addTerminologyOption(command, arguments);
}

void addDrawingUnitOption(CLI::App& command, std::string& key, const std::string& help) {
    std::vector<std::string> keys;
    keys.reserve(drawingUnits.size());
    for (const DrawingUnit& unit : drawingUnits)
        keys.emplace_back(unit.key);
    command.add_option("--units", key, help)->check(CLI::IsMember(keys));
}

void addDrawingOptions(CLI::App& command, cli::DrawingFlags& flags) {
    command
        .add_option("--layer", flags.layers,
                    say("A DXF layer that holds conductors or rods. May be repeated"))
        ->allow_extra_args(false);
    command.add_option("--fence", flags.fences, say("A DXF layer whose lines are fences. May be repeated"))
        ->allow_extra_args(false);
    command
        .add_option("--zone", flags.zones,
                    say("A DXF layer whose closed outlines and hatches are zones. May be repeated"))
        ->allow_extra_args(false);
    addChoice(command, "--status", workStatusNames, flags.status,
              say("The status of the metal that is read from a DXF drawing. Default: {}", "new"));
    addDrawingUnitOption(command, flags.units, say("The unit that the DXF is drawn in"));
    addChoice(command, "--large-circles", largeCircleNames, flags.largeCircles,
              say("What equal circles on the conductors are, if they are over 2 m across"));
    command
        .add_option("--background", flags.background,
                    say("A DXF layer to keep as a background, or * for all the other layers"))
        ->allow_extra_args(false);
    for (std::size_t i = 0; i < sizeInputs.size(); ++i)
        command.add_option(
            sizeInputs.at(i).flag, flags.sizes.at(i),
            say("{} for objects read from a DXF drawing, in metres", fromMarked(sizeInputs.at(i).label)));
}

void addFitOptions(CLI::App& command, cli::Arguments& arguments, cli::FitFlags& flags) {
    cli::addSheetOptions(command, arguments.input, flags.sheet, SheetKind::Sounding);
    command
        .add_option("--layers", flags.layers,
                    say("The number of soil layers. Default: the fewest that the readings justify"))
        ->check(CLI::IsMember({"auto", "1", "2", "3", "4", "5"}));
    command
        .add_option("--exclude", flags.excluded,
                    say("Leave out the readings at this spacing, in metres. May be repeated"))
        ->allow_extra_args(false);
}

void addExportOptions(CLI::App& command, cli::ExportFlags& flags) {
    std::vector<std::string> kinds;
    kinds.reserve(resultExportNames.size() + 1);
    for (const Named<ResultExport>& name : resultExportNames)
        kinds.emplace_back(name.key);
    kinds.emplace_back(cli::hotZoneExport);
    command.add_option("--what", flags.what, say("What to write"))->required()->check(CLI::IsMember(kinds));
    command.add_option("--fault", flags.fault, say("The name of the fault. Default: the governing one"));
    command.add_option("--season", flags.season, say("The name of the season. Default: the governing one"));
    command.add_option("--cell", flags.cell, say("The spacing of the raster, in metres"))
        ->check(CLI::Range(0.001, 1e4));
    addDrawingUnitOption(command, flags.units,
                         say("The unit of the coordinates of contours. Default: metres"));
    command.add_option(
        "--system", flags.system,
        say("For the hot zone: the code of the coordinate system, such as {}. Default: the design's",
            "EPSG:27700"));
    command
        .add_option("--origin", flags.origin,
                    say("For the hot zone: the easting and northing of the plan's origin, in metres"))
        ->expected(2)
        ->allow_extra_args(false)
        ->delimiter(',');
    command
        .add_option(
            "--angle", flags.angle,
            say("For the hot zone: the angle of the plan's x axis, in degrees anticlockwise from grid east"))
        ->check(CLI::Range(ranges::angle.lowest, ranges::angle.highest));
}

void addLimitsOptions(CLI::App& command, cli::Arguments& arguments, cli::LimitsFlags& flags) {
    addChoice(command, "--standard", standardNames, flags.standard, say("The standard to apply"))->required();
    command.add_option("--duration", flags.duration, say("The duration of the shock, in seconds"))
        ->required();
    command.add_option("--body-kg", flags.bodyKg, say("For IEEE 80: the body weight, in kg. Default: 50"))
        ->check(CLI::IsMember({50, 70}));
    command.add_option("--soil", flags.soil,
                       say("For IEEE 80, or with {}: the resistivity of the top soil, in Ω·m", "--footwear"));
    CLI::Option* surface = command.add_option(
        "--surface", flags.surface,
        say("For IEEE 80, or with {}: the resistivity of the surface layer, in Ω·m", "--footwear"));
    surface->needs(command
                       .add_option("--surface-thickness", flags.surfaceThickness,
                                   say("The thickness of the surface layer, in metres"))
                       ->needs(surface));
    command.add_option(
        "--additional", flags.additional,
        say("For EN 50522 and the UK: the additional resistance of footwear and standing surface, in Ω"));
    CLI::Option* footwear =
        addChoice(command, "--footwear", footwearNames, flags.footwear,
                  say("For EN 50522 and the UK: work out the additional resistance from this and the ground"))
            ->excludes("--additional");
    command.add_flag("--dry-concrete", flags.dryConcrete, say("The ground is a dry concrete floor indoors"))
        ->needs(footwear)
        ->excludes(surface);
    addChoice(command, "--method", creditMethodNames, flags.method,
              say("For EN 50522: how the additional resistance is credited. Default: {}", "b2"));
    cli::acceptUnits(command, "--duration", ranges::duration.unit);
    cli::acceptUnits(command, "--soil", ranges::resistivity.unit);
    cli::acceptUnits(command, "--surface", ranges::surfaceResistivity.unit);
    cli::acceptUnits(command, "--surface-thickness", ranges::surfaceThickness.unit);
    cli::acceptUnits(command, "--additional", ranges::additionalResistance.unit);
    addWordingOptions(command, arguments, flags.units);
}

void addSizeOptions(CLI::App& command, cli::Arguments& arguments, cli::SizeFlags& flags) {
    addChoice(command, "--standard", standardNames, flags.standard, say("The standard to apply"))->required();
    command
        .add_option("--material", flags.material,
                    say("The material, as in a design file, such as {} or {}", "copper", "galvanised-steel"))
        ->required();
    command.add_option("--current", flags.current, say("The fault current, in amperes"))->required();
    command.add_option("--duration", flags.duration, say("The backup clearance time, in seconds"))
        ->required();
    command.add_option("--initial-temperature", flags.initialTemperature,
                       say("The temperature before the fault, in °C. Default: 40 for IEEE 80, otherwise 20"));
    command.add_option("--final-temperature", flags.finalTemperature,
                       say("The highest temperature allowed, in °C. Default: that of the joints for IEEE 80, "
                           "otherwise 300"));
    addChoice(command, "--joints", jointNames, flags.joints,
              say("For IEEE 80: the type of joint. Default: {}", "bolted"));
    cli::acceptUnits(command, "--current", ranges::current.unit);
    cli::acceptUnits(command, "--duration", ranges::duration.unit);
    cli::acceptUnits(command, "--initial-temperature", ranges::initialTemperature.unit);
    cli::acceptUnits(command, "--final-temperature", ranges::finalTemperature.unit);
    addWordingOptions(command, arguments, flags.units);
}

void addReportOptions(CLI::App& command, cli::Arguments& arguments, cli::ReportFlags& flags) {
    addStudyOptions(command, arguments);
    command
        .add_option("-o,--output", arguments.output,
                    say("The file to write: .pdf or .odt, or .csv for the bill of materials"))
        ->required();
    addChoice(command, "--paper", paperNames, flags.paper, say("The paper size. Default: the project's"));
    addChoice(command, "--sheet", sheetSizeNames, flags.sheet,
              say("Write the construction sheet instead, at this size"));
}

int printSchema(const cli::Arguments&) {
    const std::string schema = designSchemaJson();
    std::cout << schema << (schema.ends_with('\n') ? "" : "\n");
    return cli::exitDone;
}

int run(int argc, char** argv) {
    CLI::App app(say("Earthmat: substation earthing design."), "earthmat-cli");
    app.footer(say("The exit status is 0 if the design passes, 1 if it fails or is incomplete, and 2 for bad "
                   "input or usage."));
    app.set_version_flag("--version", "Earthmat " + std::string(programVersion()),
                         say("Print the version and exit"));
    app.require_subcommand(0, 1);

    cli::Arguments arguments;
    int status = cli::exitBadInput;
    const auto addCommand = [&](const char* name, const std::string& purpose,
                                const std::function<int(const cli::Arguments&)>& command) {
        CLI::App* added = app.add_subcommand(name, purpose);
        added->add_flag("--json", arguments.json, say("Print one JSON object instead of a summary"));
        added->callback([&, command] {
            if (!arguments.output.empty())
                checkCanSave(QString::fromStdString(arguments.output));
            status = command(arguments);
        });
        return added;
    };

    addStudyOptions(*addCommand("solve", say("Solve a design and give its verdict"), cli::solve), arguments);

    cli::ReportFlags reporting;
    CLI::App* report = addCommand("report", say("Solve a design and write its report"),
                                  [&](const cli::Arguments& given) { return cli::report(given, reporting); });
    addReportOptions(*report, arguments, reporting);

    cli::ExportFlags exporting;
    CLI::App* exporter =
        addCommand("export", say("Solve a design and write its results as CSV, DXF, VTK, KML or GeoJSON"),
                   [&](const cli::Arguments& given) { return cli::exportData(given, exporting); });
    addStudyOptions(*exporter, arguments);
    exporter->add_option("-o,--output", arguments.output, say("The file to write"))->required();
    addExportOptions(*exporter, exporting);

    cli::OptimiseFlags optimising;
    addOptimiseOptions(
        *addCommand("optimise", say("Find the cheapest layout that passes"),
                    [&](const cli::Arguments& given) { return cli::optimise(given, optimising); }),
        arguments, optimising);
    CLI::App* advise = addCommand(
        "advise", say("Suggest remedies, and give the fault headroom and the sensitivity to the soil model"),
        [&](const cli::Arguments& given) { return cli::advise(given, optimising); });
    addDesignOptions(*advise, arguments);
    addTerminologyOption(*advise, arguments);
    addRuleOptions(*advise, optimising);
    cli::SweepFlags sweeping;
    addSweepOptions(*addCommand("sweep", say("Solve a design over a range of one input, and chart a result"),
                                [&](const cli::Arguments& given) { return cli::sweep(given, sweeping); }),
                    arguments, sweeping);

    cli::FitFlags fitting;
    CLI::App* fit = addCommand("fit", say("Fit a layered soil model to resistivity readings"),
                               [&](const cli::Arguments& given) { return cli::fit(given, fitting); });
    addFitOptions(*fit, arguments, fitting);

    cli::SheetFlags testing;
    cli::addSheetOptions(
        *addCommand("earth-test", say("Interpret a fall-of-potential test by each method"),
                    [&](const cli::Arguments& given) { return cli::earthTest(given, testing); }),
        arguments.input, testing, SheetKind::EarthTest);

    cli::LimitsFlags limiting;
    addLimitsOptions(*addCommand("limits", say("Give a standard's permissible touch and step voltages"),
                                 [&](const cli::Arguments& given) { return cli::limits(given, limiting); }),
                     arguments, limiting);
    cli::SizeFlags sizing;
    addSizeOptions(*addCommand("size", say("Give the minimum conductor size for a fault current"),
                               [&](const cli::Arguments& given) { return cli::size(given, sizing); }),
                   arguments, sizing);

    std::string into;
    cli::DrawingFlags drawing;
    CLI::App* convert =
        addCommand("convert", say("Convert between .earthmat, .json and .dxf, or from GRID's .dim"),
                   [&](const cli::Arguments& given) { return cli::convert(given, into, drawing); });
    convert->add_option("IN", arguments.input, say("The file to read"))->required();
    convert->add_option("OUT", arguments.output, say("The file to write"))->required();
    convert->add_option("--into", into,
                        say("Take everything but the electrodes and fences from this design"));
    addDrawingOptions(*convert, drawing);

    addCommand("library", say("List the types of wire, tower and cable, with their sources"), cli::library)
        ->add_option("FILE", arguments.input, say("A library file. Default: the built-in library"));
    addCommand("schema", say("Print the JSON Schema of a design file"), printSchema);
    cli::requireFiniteNumbers(app);
    cli::translateHelp(app);

    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? cli::exitDone : cli::exitBadInput;
    }
    if (app.get_subcommands().empty())
        std::cerr << app.help();
    return status;
}

} // namespace

int main(int argc, char** argv) {
    useUsersLanguage(argv[0]);
    try {
        const int status = run(argc, argv);
        if (std::fflush(stdout) != 0)
            throw std::runtime_error(say("the result could not be written to standard output"));
        return status;
    } catch (const std::bad_alloc&) {
        std::cerr << say("error: the design needs more memory than this machine's limit of {} GB",
                         fixedText(usableMemory() / 1e9, 1))
                  << '\n';
    } catch (const std::exception& error) {
        std::cerr << say("error: {}", error.what()) << '\n';
    }
    return cli::exitBadInput;
}
