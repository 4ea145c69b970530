#include "app/cli/convert.hpp"

#include "app/cli/console.hpp"
#include "core/base/text.hpp"
#include "core/exchange/drawing_units.hpp"
#include "core/exchange/dxf_import.hpp"
#include "core/exchange/exchange.hpp"
#include "core/io/files.hpp"
#include "core/model/objects.hpp"
#include "core/model/ranges.hpp"
#include "core/model/validation.hpp"

#include <QJsonDocument>
#include <QJsonObject>
#include <fmt/core.h>

namespace earthmat::cli {

namespace {

struct SizeFlag {
    const char* name;
    std::optional<double> DrawingFlags::*given;
    double MetalSizes::*size;
    Range range;
    bool forConductors;
    bool forRods;
};

constexpr std::array<SizeFlag, 4> sizeFlags{{
    {"--depth", &DrawingFlags::depth, &MetalSizes::depth, ranges::depth, true, true},
    {"--diameter", &DrawingFlags::diameter, &MetalSizes::diameter, ranges::diameter, true, false},
    {"--rod-length", &DrawingFlags::rodLength, &MetalSizes::rodLength, ranges::rodLength, false, true},
    {"--rod-diameter", &DrawingFlags::rodDiameter, &MetalSizes::rodDiameter, ranges::diameter, false, true},
}};

MetalSizes sizesOf(const DrawingFlags& flags) {
    MetalSizes sizes;
    for (const SizeFlag& flag : sizeFlags) {
        sizes.*flag.size = (flags.*flag.given).value_or(sizes.*flag.size);
        if (const auto objection = flag.range.objection(sizes.*flag.size))
            throw InputError(flag.name, *objection);
    }
    return sizes;
}

void warnOfSizes(const DrawingFlags& flags, const ImportedMetal& imported) {
    for (const SizeFlag& flag : sizeFlags) {
        const bool needed =
            (flag.forConductors && imported.sizedConductors) || (flag.forRods && imported.sizedRods);
        if (needed && !(flags.*flag.given))
            printWarning(fmt::format("No {} is given, so it is taken as {} m.", flag.name,
                                     plainText(MetalSizes{}.*flag.size)));
        if (!needed && flags.*flag.given)
            printWarning(
                fmt::format("{} is not used: there is no such metal, or it has its own sizes.", flag.name));
    }
}

Design metalOf(const DxfFile& file, const DrawingFlags& flags, const MetalSizes& sizes) {
    const DrawingUnit* unit = flags.units.empty()
                                  ? statedUnit(file)
                                  : std::ranges::find(drawingUnits, flags.units, &DrawingUnit::key);
    const Drawing drawing = flattenDxf(file, unit != nullptr ? unit->metres : 1);
    const std::vector<std::string> layers = flags.layers.empty() ? evidentLayers(drawing) : flags.layers;
    if (layers.empty())
        throw InputError("say which layers are the metal with --layer. " + layerList(drawing));
    const ImportedMetal imported = importMetal(drawing, layers, sizes);
    if (const auto doubt = doubtAboutUnit(file, boundsOf(imported.metal)); doubt && flags.units.empty())
        throw InputError(*doubt + ". Give its true unit with --units mm, cm, m, in, ft or us-ft");
    validate(imported.metal);
    std::ranges::for_each(imported.notes, printWarning);
    for (const DrawingLayer& layer : layersOf(drawing))
        if (flags.layers.empty() && std::ranges::count(layers, layer.name) == 0)
            printWarning(fmt::format(
                "The layer “{}” was left out; name the layers with --layer to take it in.", layer.name));
    warnOfSizes(flags, imported);
    return imported.metal;
}

Project readInput(const std::string& input, const DrawingFlags& flags) {
    const QString path = QString::fromStdString(input);
    if (!isDrawingPath(path)) {
        if (flags != DrawingFlags{})
            throw InputError(input, "--layer, --units and the sizes are only for reading a DXF drawing");
        return openProject(input);
    }
    const MetalSizes sizes = sizesOf(flags);
    const DxfFile file = loadDxf(path);
    return {namingFile(path, [&] { return metalOf(file, flags, sizes); })};
}

Project withMetalOf(const Design& source, Project project) {
    project.design.grids = source.grids;
    project.design.conductors = source.conductors;
    project.design.rods = source.rods;
    // The metal's ids came from another design, so a probe may share one.
    const ObjectIds taken = allIds(source);
    project.design.probes.edit([&](std::vector<Probe>& probes) {
        for (Probe& probe : probes)
            probe.id = taken.contains(probe.id) ? ObjectId{} : probe.id;
    });
    return project;
}

} // namespace

int convert(const Arguments& arguments, const std::string& into, const DrawingFlags& drawing) {
    const QString output = QString::fromStdString(arguments.output);
    if (!isProjectPath(output) && !isBareDesignPath(output) && !isDrawingPath(output))
        throw InputError(arguments.output,
                         "the name must end in .earthmat or .json, or in .dxf for a drawing");
    Project project = readInput(arguments.input, drawing);
    if (!into.empty())
        project = withMetalOf(project.design, openProject(into));
    assignIds(project.design);

    if (isDrawingPath(output))
        saveDxf(project.design, output);
    else
        saveProject(project, output);
    if (isBareDesignPath(output))
        for (const auto& attachment : project.attachments)
            printWarning(
                fmt::format("A .json design holds no attachments: “{}” was left out.", attachment.first));

    const std::string summary = metalSummary(project.design);
    const QJsonObject result{{"format", "earthmat-conversion"},
                             {"version", 1},
                             {"output", output},
                             {"summary", QString::fromStdString(summary)}};
    fmt::print("{}", arguments.json ? QJsonDocument(result).toJson().toStdString()
                                    : fmt::format("{}.\nWrote {}\n", summary, arguments.output));
    return exitDone;
}

} // namespace earthmat::cli
