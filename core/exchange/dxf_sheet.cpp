#include "core/exchange/dxf_sheet.hpp"

#include "core/base/text.hpp"
#include "core/exchange/drawing.hpp"

#include <QString>

namespace earthmat {

namespace {

/// So many letters fit in a string of extended data even if all are escaped.
constexpr qsizetype lettersPerTag = 32;

} // namespace

std::string hotZoneLayer(double voltage) {
    return QString::fromStdString("HOT-ZONE-" + plainText(voltage) + "V")
        .replace('.', '_')
        .remove('+')
        .toStdString();
}

void DxfSheet::useLayer(const std::string& name, int colour) {
    layer_ = name;
    layerColours_[name] = colour;
}

void DxfSheet::start(std::string_view type) {
    entities_.add(0, type);
    entities_.add(8, layer_);
}

void DxfSheet::addTags(const DxfTags& tags) {
    if (!tags.empty())
        entities_.add(1001, dxfApplication);
    if (!tags.empty() && unit_.metres != 1)
        entities_.add(1000, std::string(drawingUnitTag).append(unit_.key));
    for (const auto& [key, value] : tags)
        for (QString rest = QString::fromStdString(value); !rest.isEmpty();) {
            const bool splitsPair = rest.size() > lettersPerTag && rest[lettersPerTag].isLowSurrogate();
            const qsizetype count = lettersPerTag + (splitsPair ? 1 : 0);
            entities_.add(1000, key + "=" + escapeDxfText(rest.left(count).toStdString()));
            rest.remove(0, count);
        }
}

void DxfSheet::addPath(const std::vector<Vec3>& points, const DxfTags& tags) {
    for (const Vec3& point : points)
        bounds_.add(point.plan());
    if (points.size() == 2) {
        start("LINE");
        entities_.add(10, scaled(points[0]));
        entities_.add(11, scaled(points[1]));
        addTags(tags);
        return;
    }
    constexpr int spatialPolyline = 8;
    constexpr int spatialVertex = 32;
    start("POLYLINE");
    entities_.add(66, 1);
    entities_.add(10, Vec3{});
    entities_.add(70, spatialPolyline);
    addTags(tags);
    for (const Vec3& point : points) {
        start("VERTEX");
        entities_.add(10, scaled(point));
        entities_.add(70, spatialVertex);
    }
    start("SEQEND");
}

void DxfSheet::addOutline(const std::vector<Vec2>& corners, const DxfTags& tags) {
    constexpr int closedPolyline = 1;
    start("POLYLINE");
    entities_.add(66, 1);
    entities_.add(10, Vec3{});
    entities_.add(70, closedPolyline);
    addTags(tags);
    for (const Vec2 corner : corners) {
        bounds_.add(corner);
        start("VERTEX");
        entities_.add(10, scaled(atDepth(corner, 0)));
    }
    start("SEQEND");
}

void DxfSheet::addCircle(Vec3 centre, double radius, const DxfTags& tags) {
    bounds_.add(Box{centre.plan(), centre.plan()}.grown(radius));
    start("CIRCLE");
    entities_.add(10, scaled(centre));
    entities_.add(40, scaled(radius));
    addTags(tags);
}

void DxfSheet::addText(Vec2 at, double height, const std::string& words, double degrees, bool centred) {
    if (words.empty())
        return;
    bounds_.add(at);
    start("TEXT");
    entities_.add(10, scaled(atDepth(at, 0)));
    entities_.add(40, scaled(height));
    entities_.add(1, escapeDxfText(QString::fromStdString(words).simplified().left(240).toStdString()));
    entities_.add(50, degrees);
    if (centred) {
        entities_.add(72, 1);
        entities_.add(11, scaled(atDepth(at, 0)));
    }
}

DxfGroups DxfSheet::tables() const {
    const auto addEntry = [](DxfGroups& table, std::string_view kind, std::string_view name) {
        table.add(0, kind);
        table.add(2, name);
        table.add(70, 0);
    };
    DxfGroups lineTypes;
    lineTypes.add(70, 1);
    addEntry(lineTypes, "LTYPE", "CONTINUOUS");
    lineTypes.add(3, "Solid line"); // not shown
    lineTypes.add(72, 65);
    lineTypes.add(73, 0);
    lineTypes.add(40, 0.0);
    DxfGroups layers;
    layers.add(70, static_cast<int>(layerColours_.size()));
    for (const auto& [name, colour] : layerColours_) {
        addEntry(layers, "LAYER", name);
        layers.add(62, colour);
        layers.add(6, "CONTINUOUS");
    }
    DxfGroups applications;
    applications.add(70, 1);
    addEntry(applications, "APPID", dxfApplication);

    DxfGroups all;
    all.addPart("TABLE", "LTYPE", lineTypes, "ENDTAB");
    all.addPart("TABLE", "LAYER", layers, "ENDTAB");
    all.addPart("TABLE", "APPID", applications, "ENDTAB");
    return all;
}

std::string DxfSheet::text() const {
    DxfGroups header;
    header.add(9, "$ACADVER");
    header.add(1, "AC1009");
    header.add(9, "$INSUNITS");
    header.add(70, unit_.code);
    header.add(9, "$EXTMIN");
    header.add(10, scaled(atDepth(bounds_.empty() ? Vec2{} : bounds_.low, 0)));
    header.add(9, "$EXTMAX");
    header.add(10, scaled(atDepth(bounds_.empty() ? Vec2{} : bounds_.high, 0)));
    DxfGroups file;
    file.addPart("SECTION", "HEADER", header, "ENDSEC");
    file.addPart("SECTION", "TABLES", tables(), "ENDSEC");
    file.addPart("SECTION", "ENTITIES", entities_, "ENDSEC");
    file.add(0, "EOF");
    return file.text();
}

} // namespace earthmat
