#include "core/exchange/map_files.hpp"

#include "core/base/input_error.hpp"
#include "core/base/rounding.hpp"
#include "core/base/text.hpp"
#include "core/exchange/dxf_tags.hpp"
#include "core/io/xml_text.hpp"
#include "core/model/objects.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QXmlStreamWriter>
#include <fmt/format.h>

namespace earthmat {

namespace {

/// How each role of a feature is marked, in the order of the roles.
struct MapLook {
    const char* key;
    /// As KML writes it: blue, green and red.
    const char* colour;
    int dxfColour;
};

const MapLook& mapLookOf(const MapFeature& feature) {
    static constexpr std::array<MapLook, 3> looks{
        {{"hot_zone", "0000ff", 1}, {"grid", "00aa00", 3}, {"third_party", "ff6600", 5}}};
    return looks.at(static_cast<std::size_t>(feature.role));
}

/// To about a millimetre.
std::vector<GlobePlace> pathOnGlobe(const SiteOnMap& site, const Path& path) {
    std::vector<GlobePlace> places;
    for (const Vec2 point : path) {
        const GlobePlace place = site.onGlobe(point);
        if (!places.empty() && std::abs(place.longitude - places.back().longitude) > 180)
            throw InputError(say("The map crosses the 180th meridian, so it can be written only as DXF."));
        places.push_back({std::round(place.longitude * 1e8) / 1e8, std::round(place.latitude * 1e8) / 1e8});
    }
    return places;
}

std::string globeNotes(const HotZoneMap& map) {
    return fmt::format("{} {}", fmt::join(map.notes, " "), map.accuracy);
}

QJsonObject geoJsonGeometry(const SiteOnMap& site, const MapFeature& feature) {
    QJsonArray parts;
    for (const Path& path : feature.paths) {
        QJsonArray line;
        for (const GlobePlace place : pathOnGlobe(site, path))
            line.append(QJsonArray{place.longitude, place.latitude});
        if (!feature.isOutline())
            return {{"type", feature.isPoint() ? "Point" : "LineString"}, // not shown
                    {"coordinates", feature.isPoint() ? line.first() : QJsonValue(line)}};
        QJsonArray polygon;
        polygon.append(line);
        parts.append(polygon);
    }
    return {{"type", parts.size() > 1 ? "MultiPolygon" : "Polygon"}, // not shown
            {"coordinates", parts.size() > 1 ? QJsonValue(parts) : parts.first()}};
}

std::string geoJsonOf(const HotZoneMap& map) {
    QJsonArray features;
    for (const MapFeature& feature : map.features) {
        QJsonObject properties{{"role", mapLookOf(feature).key},
                               {"name", QString::fromStdString(feature.name)},
                               {"description", QString::fromStdString(feature.description)}};
        if (feature.role == MapFeature::Role::HotZone) {
            properties["voltage"] = feature.voltage;
            properties["area_m2"] = toFigures(feature.area, 4);
            // Most programs drop what stands outside the features.
            properties["notes"] = QString::fromStdString(globeNotes(map));
        }
        if (!feature.kind.empty())
            properties["kind"] = QString::fromStdString(std::string(feature.kind));
        features.append(QJsonObject{{"type", "Feature"}, // not shown
                                    {"properties", properties},
                                    {"geometry", geoJsonGeometry(map.site, feature)}});
    }
    const QJsonObject collection{
        {"type", "FeatureCollection"}, {"name", QString::fromStdString(map.title)}, {"features", features}};
    return QJsonDocument(collection).toJson(QJsonDocument::Compact).toStdString() + "\n";
}

QString kmlText(const std::string& text) {
    return fitForXml(QString::fromStdString(text)).replace('\n', ' ');
}

void writeKmlLabels(QXmlStreamWriter& out, const std::string& name, const std::string& description) {
    out.writeTextElement("name", kmlText(name));
    // A viewer reads a description as HTML.
    out.writeTextElement("description", kmlText(description).toHtmlEscaped());
}

void writeKmlStyle(QXmlStreamWriter& out, const MapLook& look) {
    out.writeStartElement("Style"); // not shown
    for (const auto& [part, opacity] : {std::pair("LineStyle", "ff"), {"PolyStyle", "40"}}) {
        out.writeStartElement(part);
        out.writeTextElement("color", QString(opacity) + look.colour);
        out.writeEndElement();
    }
    out.writeEndElement();
}

void writeKmlPath(QXmlStreamWriter& out, const SiteOnMap& site, const MapFeature& feature, const Path& path) {
    const QStringList nest = feature.isOutline()
                                 ? QStringList{"Polygon", "outerBoundaryIs", "LinearRing"}  // not shown
                                 : QStringList{feature.isPoint() ? "Point" : "LineString"}; // not shown
    for (const QString& element : nest)
        out.writeStartElement(element);
    if (!feature.isOutline() && !feature.isPoint())
        out.writeTextElement("tessellate", "1");
    QStringList places;
    for (const GlobePlace place : pathOnGlobe(site, path))
        places << QString::fromStdString(fmt::format("{:.8f},{:.8f}", place.longitude, place.latitude));
    out.writeTextElement("coordinates", places.join(' '));
    for (qsizetype i = 0; i < nest.size(); ++i)
        out.writeEndElement();
}

std::string kmlOf(const HotZoneMap& map) {
    QByteArray bytes;
    QXmlStreamWriter out(&bytes);
    out.setAutoFormatting(true);
    out.writeStartDocument();
    out.writeStartElement("kml");
    out.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
    out.writeStartElement("Document"); // not shown
    writeKmlLabels(out, map.title, globeNotes(map));
    for (const MapFeature& feature : map.features) {
        out.writeStartElement("Placemark"); // not shown
        writeKmlLabels(out, feature.name, feature.description);
        writeKmlStyle(out, mapLookOf(feature));
        if (feature.paths.size() > 1)
            out.writeStartElement("MultiGeometry");
        for (const Path& path : feature.paths)
            writeKmlPath(out, map.site, feature, path);
        if (feature.paths.size() > 1)
            out.writeEndElement();
        out.writeEndElement();
    }
    out.writeEndDocument();
    return bytes.toStdString();
}

DrawingUnit drawingUnitOfMap(const MapSystem& system) {
    for (const DrawingUnit& unit : drawingUnits)
        if (std::abs(unit.metres / system.metresPerUnit() - 1) < 1e-9)
            return unit;
    return {.metres = system.metresPerUnit()};
}

std::string mapLayerOf(const MapFeature& feature) {
    if (feature.role != MapFeature::Role::HotZone)
        return feature.role == MapFeature::Role::Grid ? "EARTH-GRID-OUTLINE" : "EARTH-THIRD-PARTIES";
    return hotZoneLayer(feature.voltage);
}

std::string mapDxfOf(const HotZoneMap& map) {
    DxfSheet sheet(drawingUnitOfMap(map.site.system()));
    const double height = std::max(boundsOf(map.features.front().paths.front()).longerSide() / 80, 0.25);
    for (const MapFeature& feature : map.features) {
        sheet.useLayer(mapLayerOf(feature), mapLookOf(feature).dxfColour);
        for (Path path : feature.paths) {
            std::vector<Vec3> points;
            for (Vec2& point : path) {
                point = toMicrometre(map.site.onMap(point));
                points.push_back(atDepth(point, 0));
            }
            if (feature.isOutline())
                sheet.addOutline({path.begin(), path.end() - 1}, detailTags());
            else if (feature.isPoint())
                sheet.addCircle(points.front(), height / 2, detailTags());
            else
                sheet.addPath(points, detailTags());
        }
        sheet.addText(toMicrometre(map.site.onMap(feature.paths.front().front())), height, feature.name);
    }
    sheet.useLayer("CONTOURS-TITLE", 7);
    Vec2 at = sheet.bounds().low - Vec2{0, 3 * height};
    sheet.addText(at, 1.5 * height, map.title);
    for (const std::string& note : map.notes) {
        at.y -= 2 * height;
        sheet.addText(at, height, note);
    }
    return sheet.text();
}

} // namespace

MapFormat mapFormatOf(const QString& path) {
    for (const Named<MapFormat>& format : mapFormatNames)
        if (path.endsWith(QString::fromStdString(std::string(format.key)), Qt::CaseInsensitive))
            return format.value;
    throw InputError(path.toStdString(), say("the name must end in {}, {} or {}", mapFormatNames[0].key,
                                             mapFormatNames[1].key, mapFormatNames[2].key));
}

std::string mapText(const HotZoneMap& map, MapFormat format) {
    return format == MapFormat::Kml       ? kmlOf(map)
           : format == MapFormat::GeoJson ? geoJsonOf(map)
                                          : mapDxfOf(map);
}

} // namespace earthmat
