#include "tests/fuzz/readers.hpp"

#include "core/exchange/drawing_units.hpp"
#include "core/exchange/dxf_export.hpp"
#include "core/exchange/dxf_site.hpp"
#include "core/exchange/exchange.hpp"
#include "core/io/archive.hpp"
#include "core/io/design_json.hpp"
#include "core/io/files.hpp"
#include "core/model/objects.hpp"
#include "core/model/validation.hpp"
#include "core/sheets/sheet_readings.hpp"
#include "core/sheets/test_sheet.hpp"
#include "tests/support/designs.hpp"
#include "tests/support/programs.hpp"

#include <QFile>
#include <QTemporaryDir>

namespace earthmat::test {

namespace {

QByteArray dataFile(const QString& name) {
    return readFile(sourcePath("tests/data/" + name));
}

QString scratchFile(const QString& name, const QByteArray& bytes) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("cannot write " + file.fileName().toStdString());
    return file.fileName();
}

QByteArray bundleOf(const Attachments& files) {
    std::string text;
    for (const auto& [name, bytes] : files)
        text += "@@" + name + "\n" + *bytes + "\n";
    return QByteArray::fromStdString(text);
}

Attachments filesIn(const QByteArray& bundle) {
    Attachments files;
    for (qsizetype at = bundle.indexOf("@@"); at >= 0;) {
        const qsizetype next = bundle.indexOf("@@", at + 2);
        const QByteArray part = bundle.mid(at + 2, next < 0 ? -1 : next - at - 2);
        if (const qsizetype end = part.indexOf('\n'); end > 0 && end < 200)
            files[part.left(end).toStdString()] =
                std::make_shared<std::string>(part.mid(end + 1).toStdString());
        at = next;
    }
    return files;
}

QByteArray zippedIfBundle(const QByteArray& input) {
    return input.startsWith("@@") ? packZip(filesIn(input)) : input;
}

/// For what may not fail once the input has been accepted.
template <class Action>
void mustSucceed(const std::string& what, Action action) {
    try {
        action();
    } catch (const InputError& error) {
        throw std::logic_error(what + " was accepted and then refused: " + error.what());
    }
}

void requireRoundTrip(Design design) {
    assignIds(design);
    mustSucceed("the design", [&] {
        validate(design);
        const std::string saved = writeDesignJson(design);
        if (const Design opened = readDesignJson(saved); opened != design)
            throw std::logic_error("the design opens again as another:\n" + saved + writeDesignJson(opened));
    });
}

void fuzzProject(const QByteArray& input) {
    const QByteArray bytes = zippedIfBundle(input);
    const Project project = loadProject(scratchFile("project", bytes)).project;
    requireRoundTrip(project.design);
    if (isZip(bytes))
        mustSucceed("the project", [&] {
            const QString path = scratchFile("saved.earthmat", {});
            saveProject(project, path);
            const Project opened = loadProject(path).project;
            const auto same = [](const auto& one, const auto& other) {
                return one.first == other.first && *one.second == *other.second;
            };
            if (opened.design != project.design ||
                !std::ranges::equal(opened.attachments, project.attachments, same))
                throw std::logic_error("the project opens again as another");
        });
    metalSummary(project.design);
    for (const Background& background : project.design.backgrounds)
        if (background.isDrawing() && background.content.bytes)
            readLinework(*background.content.bytes);
}

std::vector<QByteArray> projectSeeds() {
    Design design = smallMat();
    design.backgrounds = {
        drawingBackground("site", {{{{0, 0}, {5, 5}}}, {{{1, 2}, 0.5, 30, {0, 1}, "Gate"}}})};
    const Attachments files{{"design.json", std::make_shared<std::string>(writeDesignJson(design))},
                            {design.backgrounds[0].file, design.backgrounds[0].content.bytes},
                            {"notes.txt", std::make_shared<std::string>("kept")}};
    return {dataFile("every-key.json"),
            dataFile("every-object.json"),
            dataFile("every-line.json"),
            dataFile("every-plant.json"),
            dataFile("every-assessment.json"),
            bundleOf(files),
            packZip(files)};
}

void fuzzFieldSheet(const QByteArray& input) {
    QStringList skipped;
    const std::vector<SheetTable> tables = findTables(readSheets(zippedIfBundle(input)), skipped);
    const SheetReadings sheet = readTables(tables, {});
    if (!sheet.doubts.empty() || sheet.traverses.empty())
        throw InputError("the sheet is in doubt or has no readings");
    requireRoundTrip({.survey = {sheet.traverses}});
}

std::vector<QByteArray> fieldSheetSeeds() {
    const QByteArray schlumberger =
        "Schlumberger\nAB/2 (m),MN/2 (m),V (mV),I (mA),rho (ohm.m)\n2,0.5,850,100,100\n4,,200,100,99\n"
        "8,1,101,100,100\nMean,,,,99.7\n";
    const QByteArray multiplied =
        "Probe depth 0.2 m\nLine\ta (ft)\tR\tUnit\tMultiplier\nN\t5\t9,1\tohm\tx10\nN\t10\t4,2\tohm\t10\n"
        "E\t5\t880\tmohm\t100\n";
    return {dataFile("soundings/substation.csv"),
            dataFile("soundings/substation-feet.txt"),
            dataFile("soundings/substation-semicolons.csv"),
            schlumberger,
            multiplied,
            "Location;1 m;2 m;4 m;8 m\nNorth (ohm-m);120;110;95;80\nEast (ohm-m);125;108;99;78\n"};
}

std::vector<QByteArray> workbookSeeds() {
    const QByteArray recorded = dataFile("soundings/substation-record.xlsx");
    return {recorded, bundleOf(unpackZip(recorded)), dataFile("fuzz/workbook.txt")};
}

std::vector<QByteArray> xlsSeeds() {
    return {dataFile("workbooks/readings.xls")};
}

std::vector<QByteArray> odsSeeds() {
    Attachments parts = unpackZip(dataFile("workbooks/readings.ods"));
    std::erase_if(parts,
                  [](const auto& part) { return part.first != "content.xml" && part.first != "styles.xml"; });
    return {bundleOf(parts), bundleOf({{"content.xml", parts.at("content.xml")}})};
}

void fuzzTestSheet(const QByteArray& input) {
    const TestSheet sheet = readTestSheet(readSheets(zippedIfBundle(input)), siteUnit(Units::Metric));
    // The window offers it to the document, which may refuse it.
    const Design design{.earthTests = {{sheet.currentProbe.value_or(1e5), sheet.readings}}};
    validate(design);
    requireRoundTrip(design);
}

std::vector<QByteArray> testSheetSeeds() {
    return {"Current probe at 100 m\nDistance (m),R (ohm)\n20,0.61\n40,0.78\n61.8,0.87\n80,1.2\nMean,0.9\n",
            "P2 (ft);C2 (ft);V (mV);I (mA)\n50;300;6,1;10\n100;300;7,8;10\n150;300;;10\n",
            "20 0.61\n40 0.78\n60 0.87\n",
            "Distance\t10 m\t20 m\t30 m\t40 m\nResistance (ohm)\t1\t2\t3\t4\n"};
}

std::vector<std::string> everyLayerOf(const Drawing& drawing) {
    std::vector<std::string> names;
    for (const DrawingLayer& layer : layersOf(drawing))
        names.push_back(layer.name);
    return names;
}

void fuzzDrawing(const QByteArray& input) {
    const DxfFile file = parseDxf(input);
    const double scale = statedUnit(file) != nullptr ? statedUnit(file)->metres : 1;
    const Drawing scenery = flattenScenery(file, scale);
    const Background background =
        drawingBackground("", importScenery(scenery, everyLayerOf(scenery)).linework);
    mustSucceed("the background", [&] { readLinework(*background.content.bytes); });
    for (const std::string& layer : everyLayerOf(scenery))
        for (const bool asFence : {true, false})
            try {
                ImportedMetal site;
                asFence ? importFences(site, flattenDxf(file, scale), {layer}, {})
                        : importZones(site, scenery, {layer});
            } catch (const InputError&) {
                continue; // most layers hold no fence or zone
            }

    const Drawing drawing = flattenDxf(file, scale);
    const Design metal = importMetal(drawing, everyLayerOf(drawing), {}).metal;
    doubtAboutUnit(file, boundsOf(metal));
    // Both programs validate what they import.
    validate(metal);
    requireRoundTrip(metal);
    metalSummary(metal);
}

std::vector<QByteArray> drawingSeeds() {
    // Kept with one entity to a line, which is easier to read than one word to a line.
    return {dataFile("fuzz/entities.txt").replace(' ', '\n'), dataFile("drawings/site-mm.dxf"),
            dataFile("drawings/yard-ft.dxf"), dataFile("drawings/binary-r12.dxf"),
            QByteArray::fromStdString(writeDxf(everyObject()))};
}

void fuzzGridCase(const QByteArray& input) {
    const Attachments files = filesIn(input);
    QString path;
    for (const char* name : {"case.con", "case.sol", "case.cur", "case.dim"})
        path = scratchFile(name, files.contains(name) ? QByteArray::fromStdString(*files.at(name)) : "");
    requireRoundTrip(loadAnyDesign(path).project.design);
}

std::vector<QByteArray> gridCaseSeeds() {
    QByteArray others;
    for (const char* ending : {"con", "sol", "cur"})
        others += "\n@@case." + QByteArray(ending) + "\n" +
                  dataFile("grid-exe/EXAMPLE1." + QString(ending).toUpper());
    return {"@@case.dim\n1 1 1 0.5\n0 0 7 0\n0 0 0 7\n0 0 3" + others,
            "@@case.dim\n" + dataFile("grid-exe/EXAMPLE1.DIM") + others};
}

} // namespace

const std::vector<FuzzedReader>& fuzzedReaders() {
    static const std::vector<FuzzedReader> readers{
        {"project", fuzzProject, projectSeeds},  {"sheet", fuzzFieldSheet, fieldSheetSeeds},
        {"xlsx", fuzzFieldSheet, workbookSeeds}, {"xls", fuzzFieldSheet, xlsSeeds},
        {"ods", fuzzFieldSheet, odsSeeds},       {"earthtest", fuzzTestSheet, testSheetSeeds},
        {"dxf", fuzzDrawing, drawingSeeds},      {"grid", fuzzGridCase, gridCaseSeeds}};
    return readers;
}

const FuzzedReader& fuzzedReader(std::string_view name) {
    const std::vector<FuzzedReader>& all = fuzzedReaders();
    return all.at(std::ranges::find(all, name, &FuzzedReader::name) - all.begin());
}

} // namespace earthmat::test
