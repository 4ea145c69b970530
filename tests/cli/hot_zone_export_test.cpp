#include "core/io/files.hpp"
#include "tests/support/studies.hpp"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace earthmat::test {

namespace {

class HotZoneExport : public testing::Test {
protected:
    void SetUp() override {
        design.criteria->contours = {50};
        design.faults.push_back({.name = "small", .current = 50});
    }

    Finished run(const QString& file, const QStringList& flags = {}, const QString& what = "hot-zone") {
        saveProject({design}, folder.filePath("in.json"));
        return runCli(
            QStringList{"export", folder.filePath("in.json"), "--what", what, "-o", folder.filePath(file)} +
            flags);
    }

    QJsonValue firstFeature() const {
        return QJsonDocument::fromJson(readFile(folder.filePath("out.geojson")))["features"][0];
    }

    Design design = smallMat();
    QTemporaryDir folder;
};

} // namespace

TEST_F(HotZoneExport, FlagsGiveOrOverrideTheSystem) {
    EXPECT_THAT(run("out.geojson").errors, HasSubstr("give one with --system"));
    // The central meridians of UTM zones 31 and 33 are 3° E and 15° E.
    const Finished given = run("out.geojson", {"--system", "EPSG:32631", "--origin", "500000,5000000"});
    EXPECT_THAT(given.output, AllOf(HasSubstr("envelope of all 2 cases"), HasSubstr("datum shift")));
    EXPECT_NEAR(firstFeature()["geometry"]["coordinates"][0][0][0].toDouble(), 3, 0.001);
    const double whole = firstFeature()["properties"]["area_m2"].toDouble();

    design.georeference = {"EPSG:32631", {500000, 5000000}};
    EXPECT_THAT(run("out.geojson", {"--system", "32633", "--fault", "small"}).output,
                HasSubstr("only for fault “small”"));
    EXPECT_NEAR(firstFeature()["geometry"]["coordinates"][0][0][0].toDouble(), 15, 0.001);
    EXPECT_LT(firstFeature()["properties"]["area_m2"].toDouble(), whole / 2);
}

TEST_F(HotZoneExport, WritesNothingWhenItRefuses) {
    design.georeference = {"EPSG:27700", {651409, 313177}};
    EXPECT_THAT(run("out.csv").errors, HasSubstr("must end in .kml, .geojson or .dxf"));
    EXPECT_THAT(run("out.kml", {"--system", "EPSG:4326"}).errors, HasSubstr("not a projected"));
    EXPECT_THAT(run("out.kml", {"--origin", "1e12,0"}).errors, HasSubstr("off the map"));
    EXPECT_THAT(run("out.kml", {"--fault", "none"}).errors, HasSubstr("choose from"));
    EXPECT_THAT(run("out.dxf", {"--units", "ft"}).errors, HasSubstr("does not apply"));
    EXPECT_THAT(run("out.dxf", {"--system", "27700"}, "contours").errors, HasSubstr("only the hot zone"));
    for (const char* file : {"out.csv", "out.kml", "out.dxf"})
        EXPECT_FALSE(QFile::exists(folder.filePath(file)));
}

TEST_F(HotZoneExport, TheReportSaysWhereTheSiteLies) {
    design.georeference = {"EPSG:27700", {651409, 313177}, 30};
    saveProject({design}, folder.filePath("in.json"));
    runCli({"report", folder.filePath("in.json"), "-o", folder.filePath("out.pdf")});
    EXPECT_THAT(pdfText(folder.filePath("out.pdf")),
                AllOf(HasSubstr("The site lies at 52.658"), HasSubstr("British National Grid"),
                      HasSubstr("30° anticlockwise")));
}

} // namespace earthmat::test
