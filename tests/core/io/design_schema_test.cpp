#include "core/io/design_json.hpp"
#include "core/io/files.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QDir>
#include <QTemporaryDir>

namespace earthmat::test {

namespace {

/// For each file, whether the published schema takes it.
std::vector<bool> takenBySchema(const QStringList& files) {
    const Finished finished = runPython(R"(
import json, sys
from jsonschema import Draft202012Validator as Validator
schema, *designs = [json.load(open(path, encoding="utf-8")) for path in sys.argv[1:]]
Validator.check_schema(schema)
print("".join("1" if Validator(schema).is_valid(design) else "0" for design in designs), end="")
)",
                                        QStringList{sourcePath("docs/design.schema.json")} + files);
    EXPECT_EQ(finished.status, 0) << finished.errors;
    std::vector<bool> taken;
    for (const char digit : finished.output)
        taken.push_back(digit == '1');
    return taken;
}

} // namespace

TEST(DesignSchema, ThePublishedFileIsCurrent) {
    EXPECT_TRUE(readFile(sourcePath("docs/design.schema.json")).toStdString() == designSchemaJson())
        << "Run: earthmat-cli schema > docs/design.schema.json";
}

TEST(DesignSchema, TakesTheExamplesAndEveryKey) {
    QStringList files{sourcePath("tests/data/every-object.json"), sourcePath("tests/data/every-key.json"),
                      sourcePath("tests/data/every-line.json"), sourcePath("tests/data/every-plant.json"),
                      sourcePath("tests/data/every-assessment.json")};
    for (const QFileInfo& example : QDir(sourcePath("resources/examples")).entryInfoList({"*.json"}))
        files.append(example.filePath());
    ASSERT_GT(files.size(), 2);
    EXPECT_EQ(takenBySchema(files), std::vector<bool>(files.size(), true));
}

TEST(DesignSchema, RefusesWhatTheReaderRefuses) {
    const std::vector<std::pair<const char*, const char*>> slips{
        {R"("optimise")", R"("optimize")"},
        {R"("keep_out")", R"("keepout")"},
        {R"("post_depth": 0.6,)", ""},
        {R"("radius": 0.8)", R"("radius": 0.01)"},
        {R"("length": 3,)", R"("length": 3000,)"},
        {R"("count": [5, 4])", R"("count": [5, 1])"},
        {R"("count": [5, 4])", R"("count": [5, 4.5])"},
        {R"("count": [5, 4])", R"("count": [5, 4], "spacing": [7, 7])"},
        {R"("count": [5, 4],)", ""},
        {R"("at": [50, 10])", R"("at": [50, 10, 1])"},
        {R"("body_kg": 70)", R"("body_kg": 60)"},
        {R"("terminology": "us")", R"("terminology": "uk")"},
        {R"("other_standards": true)", R"("other_standards": 1)"},
        {R"("r12": 31.5)", R"("current_probe": 31.5)"},
        {R"("current_probe": 200,)", ""},
        {R"("length": 4000,)", ""},
        {R"("check": "Touch voltage at the fence",)", ""},
        {R"("touch_fence")", R"("touch_wall")"},
        {R"("title": "",)", R"("alternatives": [],)"}};
    const QByteArray whole = readFile(sourcePath("tests/data/every-object.json"));
    const QTemporaryDir folder;
    QStringList files;
    for (const auto& [right, wrong] : slips) {
        ASSERT_EQ(whole.count(right), 1) << right;
        const QByteArray text = QByteArray(whole).replace(right, wrong);
        EXPECT_THAT(refusal([&] { readDesignJson(text.toStdString()); }), Not(IsEmpty())) << right;
        files.append(folder.filePath(QString::number(files.size())));
        writeFileAtomically(files.back(), text);
    }
    EXPECT_EQ(takenBySchema(files), std::vector<bool>(files.size(), false));
}

} // namespace earthmat::test
