#include "core/exchange/dxf_sheet.hpp"

#include "core/base/isometry.hpp"
#include "core/base/text.hpp"
#include "core/exchange/drawing.hpp"

#include <QString>

namespace earthmat {

namespace {

/// So many letters fit in a string of extended data even if all are escaped.
constexpr qsizetype lettersPerTag = 32;
constexpr std::size_t mostStringBytes = 255;
/// Of the 16,383 bytes of extended data that an entity may have. The rest is for other programs.
constexpr std::size_t mostDataBytes = 15000;

/// Each fits in one string once it is escaped. They break at a space if there is one.
std::vector<std::string> dxfLinesOf(const std::string& words) {
    std::vector<std::string> lines;
    const QString all = QString::fromStdString(words).simplified();
    for (qsizetype start = 0; start < all.size();) {
        const auto escaped = [&](qsizetype count) {
            return escapeDxfText(all.mid(start, count).trimmed().toStdString());
        };
        qsizetype count = std::min<qsizetype>(all.size() - start, mostStringBytes);
        while (escaped(count).size() > mostStringBytes ||
               (start + count < all.size() && all[start + count].isLowSurrogate()))
            --count;
        if (const qsizetype space = all.mid(start, count + 1).lastIndexOf(' ');
            start + count < all.size() && space > 0)
            count = space + 1;
        lines.push_back(escaped(count));
        start += count;
    }
    return lines;
}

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

std::vector<DxfGroups> DxfSheet::extendedData(const DxfTags& tags, std::size_t vertices) const {
    std::vector<DxfGroups> data(1);
    if (tags.empty())
        return data;
    data[0].add(1001, dxfApplication);
    if (!unit_.key.empty())
        data[0].add(1000, std::string(drawingUnitTag).append(unit_.key));
    std::size_t bytes = 0;
    for (const auto& [key, value] : tags)
        for (QString rest = QString::fromStdString(value); !rest.isEmpty();) {
            const bool splitsPair = rest.size() > lettersPerTag && rest[lettersPerTag].isLowSurrogate();
            const qsizetype count = std::min(rest.size(), lettersPerTag + (splitsPair ? 1 : 0));
            const std::string text = key + "=" + escapeDxfText(rest.left(count).toStdString());
            rest.remove(0, count);
            // Later releases keep two bytes for a letter, and each string has a few more.
            const std::size_t size = std::max<std::size_t>(text.size(), 2 * (key.size() + 1 + count)) + 5;
            if ((bytes += size) > mostDataBytes) {
                if (data.size() > vertices)
                    throw InputError(
                        say("an object on the layer “{}” has more data than a DXF entity can hold; "
                            "shorten its name, and those of its electrode, owner and layer",
                            layer_));
                data.emplace_back().add(1001, dxfApplication);
                bytes = size;
            }
            data.back().add(1000, text);
        }
    if (data.size() > 1)
        data[0].add(1000, fmt::format("{}={}", continuedTag, data.size() - 1));
    return data;
}

void DxfSheet::addPolyline(const std::vector<Vec3>& points, bool spatial,
                           const std::vector<DxfGroups>& data) {
    constexpr int closedPolyline = 1;
    constexpr int spatialPolyline = 8;
    constexpr int spatialVertex = 32;
    start("POLYLINE");
    entities_.add(66, 1);
    entities_.add(10, Vec3{});
    entities_.add(70, spatial ? spatialPolyline : closedPolyline);
    entities_.add(data[0]);
    for (std::size_t i = 0; i < points.size(); ++i) {
        bounds_.add(points[i].plan());
        start("VERTEX");
        entities_.add(10, scaled(points[i]));
        if (spatial)
            entities_.add(70, spatialVertex);
        if (i + 1 < data.size())
            entities_.add(data[i + 1]);
    }
    start("SEQEND");
}

void DxfSheet::addPath(const std::vector<Vec3>& points, const DxfTags& tags) {
    const std::vector<DxfGroups> data = extendedData(tags, points.size());
    if (points.size() != 2 || data.size() > 1)
        return addPolyline(points, true, data);
    bounds_.add(Box::around(points[0].plan(), points[1].plan()));
    start("LINE");
    entities_.add(10, scaled(points[0]));
    entities_.add(11, scaled(points[1]));
    entities_.add(data[0]);
}

void DxfSheet::addOutline(const std::vector<Vec2>& corners, const DxfTags& tags) {
    std::vector<Vec3> points(corners.size());
    std::ranges::transform(corners, points.begin(), [](Vec2 corner) { return atDepth(corner, 0); });
    addPolyline(points, false, extendedData(tags, points.size()));
}

void DxfSheet::addCircle(Vec3 centre, double radius, const DxfTags& tags) {
    bounds_.add(Box{centre.plan(), centre.plan()}.grown(radius));
    start("CIRCLE");
    entities_.add(10, scaled(centre));
    entities_.add(40, scaled(radius));
    entities_.add(extendedData(tags, 0)[0]);
}

std::size_t DxfSheet::addText(Vec2 at, double height, const std::string& words, double degrees,
                              bool centred) {
    const std::vector<std::string> lines = dxfLinesOf(words);
    for (const std::string& line : lines) {
        bounds_.add(at);
        start("TEXT");
        entities_.add(10, scaled(atDepth(at, 0)));
        entities_.add(40, scaled(height));
        entities_.add(1, line);
        entities_.add(50, degrees);
        if (centred) {
            entities_.add(72, 1);
            entities_.add(11, scaled(atDepth(at, 0)));
        }
        at = at - linePitch * height * headingInDegrees(degrees + 90);
    }
    return lines.size();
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
