#include "app/cli/convert.hpp"

#include "app/cli/console.hpp"
#include "core/base/text.hpp"
#include "core/exchange/drawing_units.hpp"
#include "core/exchange/dxf_import.hpp"
#include "core/exchange/dxf_site.hpp"
#include "core/exchange/exchange.hpp"
#include "core/exchange/layer_notes.hpp"
#include "core/io/files.hpp"
#include "core/model/objects.hpp"
#include "core/model/ranges.hpp"
#include "core/model/validation.hpp"
#include "core/wording/message.hpp"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <fmt/core.h>

namespace earthmat::cli {

namespace {

MetalSizes sizesOf(const DrawingFlags& flags) {
    MetalSizes sizes{.status = flags.status, .largeCircles = flags.largeCircles};
    for (std::size_t i = 0; i < sizeInputs.size(); ++i) {
        const SizeInput& input = sizeInputs.at(i);
        sizes.*input.size = flags.sizes.at(i).value_or(sizes.*input.size);
        if (const auto objection = input.range.objection(sizes.*input.size))
            throw InputError(input.flag, *objection);
    }
    return sizes;
}

void warnOfSizes(const DrawingFlags& flags, const ImportedMetal& imported) {
    for (std::size_t i = 0; i < sizeInputs.size(); ++i) {
        const SizeInput& input = sizeInputs.at(i);
        if (input.usedBy(imported) && !flags.sizes.at(i))
            printWarning(say("No {} is given, so it is taken as {}.", input.flag,
                             asLength(MetalSizes{}.*input.size).text(Wording{})));
        if (!input.usedBy(imported) && flags.sizes.at(i))
            printWarning(
                say("{} was not used, because the drawing has no such items or they have their own sizes.",
                    input.flag));
    }
}

Linework backgroundOf(const Drawing& scenery, std::vector<std::string> layers,
                      const std::vector<std::string>& metalLayers) {
    if (std::erase(layers, "*") > 0)
        for (const DrawingLayer& layer : layersOf(scenery))
            if (!scenery.hides(layer.name) &&
                std::ranges::count(metalLayers, foldedName(layer.name), foldedName) == 0)
                layers.push_back(layer.name);
    ImportedScenery imported = importScenery(scenery, layers);
    std::ranges::for_each(imported.notes, printWarning);
    return std::move(imported.linework);
}

/// Whether the drawing is read only for fences and zones, and so gives no conductors or rods.
bool readsOnlySite(const DrawingFlags& flags) {
    return flags.layers.empty() && !(flags.fences.empty() && flags.zones.empty());
}

std::vector<std::string> metalLayersOf(const Drawing& drawing, const DrawingFlags& flags) {
    if (readsOnlySite(flags))
        return {};
    std::vector<std::string> layers = flags.layers.empty() ? evidentLayers(drawing) : flags.layers;
    if (layers.empty())
        throw InputError(say("use {} to name the layers that hold the earthing system. {}", "--layer",
                             layerList(drawing)));
    for (const std::string& layer : flags.fences)
        if (std::ranges::count(layers, foldedName(layer), foldedName) > 0)
            throw InputError(say("the layer “{}” cannot be both conductors and a fence", layer));
    return layers;
}

Design designOf(const DxfFile& file, const std::string& name, const DrawingFlags& flags,
                const MetalSizes& sizes) {
    const DrawingUnit* unit = flags.units.empty() ? statedUnit(file) : &drawingUnitOf(flags.units);
    const double scale = unit != nullptr ? unit->metres : 1;
    const Drawing drawing = flattenDxf(file, scale);
    const Drawing scenery =
        flags.background.empty() && flags.zones.empty() ? Drawing{} : flattenScenery(file, scale);
    const std::vector<std::string> layers = metalLayersOf(drawing, flags);
    const auto checkUnit = [&](const Box& bounds) {
        if (const auto doubt = flags.units.empty() ? doubtAboutUnit(file, bounds) : std::nullopt)
            throw InputError(say("{}. Give its true unit with {}", *doubt, "--units mm|cm|m|in|ft|us-ft"));
    };
    // First too, since the wrong unit makes other things fail.
    checkUnit({});
    ImportedMetal imported = importMetal(drawing, layers, sizes);
    importFences(imported, drawing, flags.fences, {.works = {sizes.status}});
    importZones(imported, scenery, flags.zones);
    checkUnit(imported.bounds());
    if (imported.doubtAboutCircles && flags.largeCircles == LargeCircles::NotSaid)
        throw InputError(say("{}. Say which with {}", *imported.doubtAboutCircles,
                             "--large-circles rods|rings")); // not shown
    validate(imported.metal);
    std::ranges::for_each(imported.notes, printWarning);
    for (const DrawingLayer& layer : layersOf(drawing))
        if (flags.layers.empty() && !layers.empty() && std::ranges::count(layers, layer.name) == 0)
            printWarning(drawing.hides(layer.name)
                             ? say("{} It was left out. To import it, name the layers with {}.",
                                   whyHidden(drawing, layer.name), "--layer")
                             : say("The layer “{}” was left out. To import it, name the layers with {}.",
                                   layer.name, "--layer"));
    if (!imported.doubtAboutCircles && flags.largeCircles != LargeCircles::NotSaid)
        printWarning(say("{} was not used, because the drawing has no equal large circles on its conductors.",
                         "--large-circles"));
    warnOfSizes(flags, imported);
    if (!flags.background.empty())
        imported.metal.backgrounds = {
            drawingBackground(name, backgroundOf(scenery, flags.background, layers))};
    return imported.metal;
}

Project readInput(const std::string& input, const DrawingFlags& flags, bool writesDrawing) {
    const QString path = QString::fromStdString(input);
    if (!isDrawingPath(path)) {
        if (!flags.units.empty() && !writesDrawing)
            throw InputError(input, say("{} is only for reading or writing a DXF drawing", "--units"));
        if (flags != DrawingFlags{.units = flags.units})
            throw InputError(input, say("{}, {} and the sizes are only for reading a DXF drawing",
                                        "--layer, --fence, --zone, --status, --large-circles", // not shown
                                        "--background"));
        return openProject(input);
    }
    const MetalSizes sizes = sizesOf(flags);
    const DxfFile file = loadDxf(path);
    return {namingFile(
        path, [&] { return designOf(file, QFileInfo(path).fileName().toStdString(), flags, sizes); })};
}

Project withMetalOf(const Design& source, Project project) {
    Design& design = project.design;
    if (std::ranges::any_of(design.fences, &Fence::isMetal) && source.fences.empty())
        printWarning(say("The fences of the {} design are part of its earthing system, so they were left out "
                         "with its conductors and rods.",
                         "--into"));
    removeObjects(design, replacedByDrawing(design));
    // The metal's ids came from another design, so a probe or a zone may share one.
    editObjects(design, allIds(metalOf(source)), [](auto& object) { object.id.clear(); });
    forEachObjectList(source, [&]<class Object>(const SharedList<Object>& list) {
        if constexpr (Metal<Object>)
            (design.*listMember<Object>).edit([&](std::vector<Object>& kept) {
                std::erase_if(kept, [&](const Object& old) {
                    return std::ranges::count(list, old.name, &Object::name) > 0;
                });
                kept.insert(kept.begin(), list.begin(), list.end());
            });
    });
    // A declaration spoke of the old metal, and must not pass to new metal that has the same id.
    design.bonded = source.bonded;
    return project;
}

Project addedInto(const Design& source, Project project, const DrawingFlags& flags) {
    if (readsOnlySite(flags))
        addObjects(project.design, {.fences = source.fences});
    else
        project = withMetalOf(source, std::move(project));
    if (!flags.zones.empty())
        addObjects(project.design, {.zones = source.zones});
    for (const Background& background : source.backgrounds)
        if (std::ranges::count(project.design.backgrounds, background.file, &Background::file) == 0)
            project.design.backgrounds.push_back(background);
    return project;
}

} // namespace

int convert(const Arguments& arguments, const std::string& into, const DrawingFlags& drawing) {
    const QString output = QString::fromStdString(arguments.output);
    if (!isProjectPath(output) && !isBareDesignPath(output) && !isDrawingPath(output))
        throw InputError(arguments.output, say("the name must end in {} or {}, or in {} for a drawing",
                                               ".earthmat", ".json", ".dxf"));
    const std::optional<Project> host = into.empty() ? std::nullopt : std::optional(openProject(into));
    const WordingScope whileReading(host ? wordingOf(host->design) : Wording{});
    Project project = readInput(arguments.input, drawing, isDrawingPath(output));
    if (host)
        project = addedInto(project.design, *host, drawing);
    const WordingScope scope(wordingOf(project.design));
    assignIds(project.design);

    // When a drawing is read, the flag speaks of that one.
    const bool outputUnitGiven =
        !drawing.units.empty() && !isDrawingPath(QString::fromStdString(arguments.input));
    if (isDrawingPath(output))
        saveDxf(project.design, output,
                outputUnitGiven ? drawingUnitOf(drawing.units) : drawingUnitOf(project.design.display.units));
    else
        saveProject(project, output);
    if (isBareDesignPath(output))
        for (const auto& attachment : project.attachments)
            printWarning(
                say("A {} design cannot hold attachments, so “{}” was left out.", ".json", attachment.first));

    if (!isProjectPath(output))
        for (const Background& background : project.design.backgrounds)
            printWarning(say("Only a {} project can hold backgrounds, so “{}” was left out.", ".earthmat",
                             background.name));

    const Message summary = metalSummaryOf(project.design, Units::Metric);
    const QJsonObject result{{"format", "earthmat-conversion"},
                             {"version", 1},
                             {"output", output},
                             {"summary", QString::fromStdString(summary.text())},
                             {"summary_id", QString::fromStdString(std::string(summary.id()))}};
    fmt::print("{}", arguments.json ? QJsonDocument(result).toJson().toStdString()
                                    : metalSummary(project.design, project.design.display.units) + ".\n" +
                                          say("Wrote {}", arguments.output) + "\n");
    return exitDone;
}

} // namespace earthmat::cli
