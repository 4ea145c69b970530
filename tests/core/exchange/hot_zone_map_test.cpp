#include "core/exchange/map_files.hpp"
#include "core/geometry/region.hpp"
#include "tests/support/studies.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QXmlStreamReader>

#include <numbers>

namespace earthmat::test {

namespace {

// The Caister water tower, from the Ordnance Survey's worked example for OSTN15.
constexpr Vec2 caisterOnGrid{651409.804, 313177.450};
constexpr GlobePlace caister{1.716073973, 52.658007833};

/// East and north, in metres, for short distances.
Vec2 offsetFrom(GlobePlace from, GlobePlace to) {
    const double latitude = from.latitude * radiansPerDegree;
    const double flattened = 1 - 0.00669438 * std::pow(std::sin(latitude), 2);
    const double perDegree = 6378137 * radiansPerDegree / std::sqrt(flattened);
    return {(to.longitude - from.longitude) * perDegree * std::cos(latitude),
            (to.latitude - from.latitude) * perDegree * (1 - 0.00669438) / flattened};
}

/// One rod at the origin, whose potential is ρI/(2πr) far away: 10 V at 159 m, and 20 V at 80 m.
Design rodOnMap(const Georeference& place = {"EPSG:27700", caisterOnGrid}) {
    Design design = smallMat();
    design.grids = {};
    design.rods = {{.id = "rod-1", .at = {0, 0}}};
    design.criteria->contours = {20, 10};
    design.georeference = place;
    return design;
}

HotZoneMap mapOf(const Design& design) {
    const Study study = runStudy(design, Accuracy::Draft);
    return hotZoneMapOf(study, casesOf(study), SiteOnMap(design));
}

QJsonArray geoJsonFeatures(const HotZoneMap& map) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(mapText(map, MapFormat::GeoJson)))["features"]
        .toArray();
}

/// In metres from the water tower.
Path aroundCaister(const QJsonValue& line) {
    Path path;
    for (const QJsonValue place : line.toArray())
        path.push_back(offsetFrom(caister, {place[0].toDouble(), place[1].toDouble()}));
    return path;
}

std::string placingRefusal(const Georeference& place) {
    return refusal([&] { SiteOnMap(rodOnMap(place)).centre(); });
}

} // namespace

TEST(SiteOnMap, TheNationalGridIsWithinTheAccuracyThatIsStated) {
    const MapSystem grid("27700");
    EXPECT_EQ(grid.code(), "EPSG:27700");
    const MapSystem::Shift shift = grid.shiftAt(caisterOnGrid);
    // The accuracy is a root mean square, and the tower is at the edge of the country.
    EXPECT_LT(norm(offsetFrom(caister, grid.onGlobe(caisterOnGrid, shift))), 2 * shift.accuracy.value());
    EXPECT_LE(shift.accuracy, 2);
    EXPECT_LT(norm(offsetFrom(caister, SiteOnMap(rodOnMap({"epsg: 7405", caisterOnGrid})).centre())), 4);
}

// EPSG's Guidance Note 7-2 puts 28° 30′ N, 96° W on NAD27 at these US survey feet.
TEST(SiteOnMap, ASystemInFeetTakesMetresAndWritesFeet) {
    const Vec2 feet{2963503.91, 254759.80};
    const HotZoneMap map = mapOf(rodOnMap({"EPSG:32040", 1200.0 / 3937 * feet}));
    // NAD27 and WGS 84 are some 40 m apart there.
    EXPECT_LT(norm(offsetFrom({-96, 28.5}, map.site.centre())), 60);
    const QStringList lines = QString::fromStdString(mapText(map, MapFormat::Dxf)).split("\r\n");
    EXPECT_EQ(lines.at(lines.indexOf("$INSUNITS") + 2), "21");
    const qsizetype vertex = lines.indexOf("VERTEX");
    const Vec2 first{lines.at(vertex + 4).toDouble(), lines.at(vertex + 6).toDouble()};
    EXPECT_THAT(distance(first, feet), within(0.002, 1000 / (2 * std::numbers::pi) * 3937 / 1200));
}

// By their definitions: the false origin of NZTM, whose northing comes first, is on the meridian of 173° E.
TEST(SiteOnMap, TheEastingComesFirstWhateverTheSystemsOrder) {
    const GlobePlace place = SiteOnMap(rodOnMap({"EPSG:2193", {1600000, 5400000}})).centre();
    EXPECT_NEAR(place.longitude, 173, 1e-8);
    EXPECT_NEAR(place.latitude, -41.5, 0.1);
}

TEST(SiteOnMap, TheAngleTurnsThePlanAnticlockwiseAboutItsOrigin) {
    const SiteOnMap site(rodOnMap({"EPSG:32631", {500000, 5000000}, 90}));
    EXPECT_EQ(site.onMap({100, 20}), (Vec2{499980, 5000100}));
    // On the central meridian, grid north is true north and the scale is 0.9996.
    const Vec2 moved = offsetFrom(site.centre(), site.onGlobe({100, 0}));
    EXPECT_NEAR(moved.x, 0, 1e-3);
    EXPECT_NEAR(moved.y, 100 / 0.9996, 1e-3);
}

TEST(SiteOnMap, RefusesWhatWouldPutTheSiteInTheWrongPlace) {
    EXPECT_THAT(placingRefusal({"EPSG:4326", {1, 52}}), HasSubstr("not a projected coordinate system"));
    for (const char* unknown : {"EPSG:1", "foo", "+proj=utm +zone=31", ":"})
        EXPECT_THAT(placingRefusal({unknown, caisterOnGrid}), HasSubstr("There is no coordinate system"));
    EXPECT_THAT(placingRefusal({"EPSG:27700", {}}), HasSubstr("easting and northing of its origin"));
    EXPECT_THAT(placingRefusal({"EPSG:27700", {6514098, 313177}}),
                HasSubstr("Check the system and the origin"));
    EXPECT_THAT(placingRefusal({"EPSG:27700", {651409, 3131774}}), HasSubstr("outside the area"));
    EXPECT_THAT(placingRefusal({"EPSG:27700", {9e7, 9e7}}), HasSubstr("Check the system and the origin"));
    EXPECT_THAT(placingRefusal({"EPSG:3857", {191032, 6919994}}), HasSubstr("distorts distances"));
    EXPECT_THAT(placingRefusal({"EPSG:2053", {1000, 2850000}}), HasSubstr("do not point east and north"));
    EXPECT_THAT(refusal([] { SiteOnMap(smallMat()).centre(); }), HasSubstr("names no coordinate system"));
}

TEST(HotZoneMap, GeoJsonHasAnticlockwiseCirclesAtTheirClosedFormRadius) {
    const HotZoneMap map = mapOf(rodOnMap());
    const QJsonArray features = geoJsonFeatures(map);
    ASSERT_EQ(features.size(), 3);
    const Vec2 centre = offsetFrom(caister, map.site.centre());
    for (const auto& [index, volts] : {std::pair(0, 10.0), {1, 20.0}}) {
        const QJsonValue feature = features[index];
        EXPECT_EQ(feature["properties"]["voltage"].toDouble(), volts);
        EXPECT_EQ(feature["geometry"]["type"].toString(), "Polygon");
        const Path ring = aroundCaister(feature["geometry"]["coordinates"][0]);
        EXPECT_TRUE(isClosed(ring));
        EXPECT_GT(signedArea(ring), 0);
        for (const Vec2 point : ring)
            ASSERT_THAT(distance(point, centre), within(0.003, 100 * 100 / (2 * std::numbers::pi * volts)));
    }
    EXPECT_EQ(features.at(2)["properties"]["role"].toString(), "grid");
}

TEST(HotZoneMap, IsTheEnvelopeOfEveryFaultAndSeason) {
    Design design = rodOnMap();
    design.faults.push_back({.name = "large", .current = 200});
    design.faults.push_back({.name = "small", .current = 50});
    design.seasons = {{.name = "dry", .depth = 2, .value = 5}};
    const Study study = runStudy(design, Accuracy::Draft);
    const HotZoneMap map = hotZoneMapOf(study, casesOf(study), SiteOnMap(design));
    EXPECT_THAT(map.notes.front(), HasSubstr("all 6 cases"));
    EXPECT_THAT(std::sqrt(map.features[0].area / std::numbers::pi),
                within(0.003, 2000 / (2 * std::numbers::pi)));
    const Region inside = Region::inside(grow({{{map.features[0].paths.at(0)}}}, 1e-3));
    for (const Case& one : casesOf(study))
        for (const Vec2 point : one.fault->hotZones.at(1).outlines.at(0))
            ASSERT_TRUE(inside.contains(point));
    EXPECT_THAT(hotZoneMapOf(study, {casesOf(study).front()}, SiteOnMap(design)).notes.front(),
                HasSubstr("only for fault “test”"));
}

TEST(HotZoneMap, SaysWhichContoursAreNotReached) {
    Design design = rodOnMap();
    design.criteria->contours = {10, 9000};
    EXPECT_THAT(mapOf(design).notes, Contains("No ground reaches 9,000 V."));
    design.criteria->contours = {9000};
    EXPECT_THAT(refusal([&] { mapOf(design); }), HasSubstr("no ground reaches 9,000 V"));
    design.criteria->contours = std::vector<double>();
    EXPECT_THAT(refusal([&] { mapOf(design); }), HasSubstr("asks for no contour"));
}

TEST(HotZoneMap, ThirdPartiesKeepTheirShapesAndTheirNamesStayText) {
    const std::string awkward = "</name><b>\"Ōtaki\" & ]]>\x01\n  0\nEOF";
    Design design = rodOnMap();
    design.title = design.faults[0].name = awkward;
    design.thirdParties = {
        {"a", awkward, ThirdPartyKind::Telecom, {{30, 0}}},
        {"b", "Gas", ThirdPartyKind::Pipeline, {{0, 40}, {90, 40}}},
        {"c", "Farm", ThirdPartyKind::House, {{50, 0}, {50, 9}, {59, 9}, {59, 0}, {50, 0}}}};
    const HotZoneMap map = mapOf(design);

    const QJsonArray features = geoJsonFeatures(map);
    EXPECT_EQ(features.at(3)["properties"]["name"].toString().toStdString(), awkward);
    EXPECT_EQ(features.at(3)["geometry"]["type"].toString(), "Point");
    EXPECT_THAT(lengthOf(aroundCaister(features.at(4)["geometry"]["coordinates"])), within(0.002, 90));
    EXPECT_THAT(signedArea(aroundCaister(features.at(5)["geometry"]["coordinates"][0])), within(0.002, 81));

    QXmlStreamReader kml(QByteArray::fromStdString(mapText(map, MapFormat::Kml)));
    std::map<QString, std::vector<std::string>> found;
    while (!kml.atEnd())
        if (kml.readNext() == QXmlStreamReader::StartElement) {
            const QString element = kml.name().toString();
            const bool isText = element == "name" || element == "description" || element == "coordinates";
            found[element].push_back(isText ? kml.readElementText().toStdString() : "");
        }
    EXPECT_FALSE(kml.hasError());
    EXPECT_EQ(found["Polygon"].size(), 4);
    EXPECT_EQ(found["LineString"].size(), 1);
    EXPECT_EQ(found["name"].at(4), "</name><b>\"Ōtaki\" & ]]>    0 EOF");
    EXPECT_THAT(found["description"].at(0),
                AllOf(HasSubstr("&lt;b&gt;"), Not(HasSubstr("<b>")), HasSubstr("datum shift")));
    EXPECT_THAT(found["coordinates"].at(3), testing::MatchesRegex("1\\.716[0-9]+,52\\.65[0-9]+"));

    EXPECT_EQ(QString::fromStdString(mapText(map, MapFormat::Dxf)).count("\nEOF"), 1);
}

} // namespace earthmat::test
