#include "core/exchange/dxf_export.hpp"

#include "core/base/text.hpp"
#include "core/exchange/drawing.hpp"
#include "core/geometry/wire.hpp"
#include "core/model/objects.hpp"
#include "core/model/section_text.hpp"

#include <QRegularExpression>
#include <fmt/core.h>

// Release 12 of the format: every CAD program reads it, and it needs no handles or objects.

namespace earthmat {

namespace {

constexpr double rodSymbolRadius = 0.3;
constexpr std::string_view notesLayer = "EARTH-NOTES";
constexpr int notesColour = 8;
constexpr std::array electrodeColours{3, 6, 30, 5, 4, 2};
/// So many letters fit in a string of extended data even if all are escaped.
constexpr qsizetype lettersPerTag = 32;

class Groups {
public:
    void add(int code, std::string_view value) { text_ += fmt::format("{:>3}\r\n{}\r\n", code, value); }
    void add(int code, int value) { add(code, std::to_string(value)); }
    void add(int code, double value) { add(code, fmt::format("{}", value + 0.0)); }
    /// The point's z is a depth.
    void add(int code, Vec3 point) {
        add(code, point.x);
        add(code + 10, point.y);
        add(code + 20, -point.z);
    }
    void add(const Groups& more) { text_ += more.text_; }

    /// Groups between a named start and its end, such as a section or a table.
    void addPart(std::string_view kind, std::string_view name, const Groups& content, std::string_view end) {
        add(0, kind);
        add(2, name);
        add(content);
        add(0, end);
    }

    const std::string& text() const { return text_; }

private:
    std::string text_;
};

class DxfWriter {
public:
    explicit DxfWriter(const Design& design)
        : electrodes_(electrodeNames(design)), bounds_(boundsOf(design)) {
        if (bounds_.empty())
            bounds_.add(Vec2{});
        textHeight_ = std::clamp(bounds_.longerSide() / 100, 0.1, 2.0);
        forEachObject(design, [this](const auto& object) { add(object); });
        std::vector<std::string> lines{design.title, "Metres. Depths are below ground."};
        lines.insert(lines.end(), notes_.begin(), notes_.end());
        Vec2 at = bounds_.low - Vec2{0, 2 * textHeight_};
        for (const std::string& line : lines)
            addText(at = at - Vec2{0, 1.8 * textHeight_}, line);
        bounds_.add(at);
    }

    std::string text() const {
        Groups header;
        header.add(9, "$ACADVER");
        header.add(1, "AC1009");
        header.add(9, "$INSUNITS");
        header.add(70, 6);
        header.add(9, "$EXTMIN");
        header.add(10, atDepth(bounds_.low, 0));
        header.add(9, "$EXTMAX");
        header.add(10, atDepth(bounds_.high, 0));
        Groups file;
        file.addPart("SECTION", "HEADER", header, "ENDSEC");
        file.addPart("SECTION", "TABLES", tables(), "ENDSEC");
        file.addPart("SECTION", "ENTITIES", entities_, "ENDSEC");
        file.add(0, "EOF");
        return file.text();
    }

private:
    Groups tables() const {
        const auto addEntry = [](Groups& table, std::string_view kind, std::string_view name) {
            table.add(0, kind);
            table.add(2, name);
            table.add(70, 0);
        };
        Groups lineTypes;
        lineTypes.add(70, 1);
        addEntry(lineTypes, "LTYPE", "CONTINUOUS");
        lineTypes.add(3, "Solid line");
        lineTypes.add(72, 65);
        lineTypes.add(73, 0);
        lineTypes.add(40, 0.0);
        Groups layers;
        layers.add(70, static_cast<int>(layerColours_.size()));
        for (const auto& [name, colour] : layerColours_) {
            addEntry(layers, "LAYER", name);
            layers.add(62, colour);
            layers.add(6, "CONTINUOUS");
        }
        Groups applications;
        applications.add(70, 1);
        addEntry(applications, "APPID", dxfApplication);

        Groups all;
        all.addPart("TABLE", "LTYPE", lineTypes, "ENDTAB");
        all.addPart("TABLE", "LAYER", layers, "ENDTAB");
        all.addPart("TABLE", "APPID", applications, "ENDTAB");
        return all;
    }

    /// A layer's name may have only 31 plain characters, so it is numbered to keep electrodes apart.
    std::string layerFor(const std::string& electrode, std::string_view kind) {
        static const QRegularExpression unfit("[^A-Z0-9]+");
        const auto index =
            static_cast<std::size_t>(std::ranges::find(electrodes_, electrode) - electrodes_.begin());
        const std::string plain =
            QString::fromStdString(electrode).toUpper().replace(unfit, "_").left(10).toStdString();
        std::string name =
            index == 0 ? fmt::format("EARTH-{}", kind) : fmt::format("EARTH{}-{}-{}", index, plain, kind);
        layerColours_[name] = electrodeColours.at(index % electrodeColours.size());
        return name;
    }

    void start(std::string_view type, std::string_view layer) {
        entities_.add(0, type);
        entities_.add(8, layer);
    }

    void addText(Vec2 at, const std::string& words) {
        if (words.empty())
            return;
        layerColours_[std::string(notesLayer)] = notesColour;
        start("TEXT", notesLayer);
        entities_.add(10, atDepth(at, 0));
        entities_.add(40, textHeight_);
        entities_.add(1, escapeDxfText(QString::fromStdString(words).simplified().left(240).toStdString()));
    }

    void addTag(std::string_view key, double value) { entities_.add(1000, fmt::format("{}={}", key, value)); }

    template <class Metal>
    void addTags(const Metal& object, const std::vector<double>& depths) {
        entities_.add(1001, dxfApplication);
        for (const double depth : depths)
            entities_.add(1000, fmt::format("depths={};", depth));
        if (const auto* strip = std::get_if<Strip>(&object.section)) {
            addTag("width", strip->width);
            addTag("thickness", strip->thickness);
        } else {
            addTag("diameter", std::get<Round>(object.section).diameter);
        }
        for (QString rest = QString::fromStdString(object.electrode); !rest.isEmpty();) {
            const bool splitsPair = rest.size() > lettersPerTag && rest[lettersPerTag].isLowSurrogate();
            const qsizetype count = lettersPerTag + (splitsPair ? 1 : 0);
            entities_.add(1000, "electrode=" + escapeDxfText(rest.left(count).toStdString()));
            rest.remove(0, count);
        }
    }

    void add(const Conductor& conductor) {
        const std::string layer = layerFor(conductor.electrode, "CONDUCTORS");
        const auto depths = std::ranges::minmax(conductor.points, {}, &Vec3::z);
        notes_.insert(fmt::format("{}: electrode {}, {}, {}{} m deep", layer, conductor.electrode,
                                  sectionText(conductor.section), plainText(depths.min.z),
                                  depths.max.z > depths.min.z ? " to " + plainText(depths.max.z) : ""));
        // A level conductor has just one, which holds for any points added later.
        std::vector<double> tagged(conductor.points.size());
        std::ranges::transform(conductor.points, tagged.begin(), &Vec3::z);
        tagged.resize(depths.max.z > depths.min.z ? tagged.size() : 1);
        if (conductor.points.size() == 2) {
            start("LINE", layer);
            entities_.add(10, conductor.points[0]);
            entities_.add(11, conductor.points[1]);
            addTags(conductor, tagged);
            return;
        }
        constexpr int spatialPolyline = 8;
        constexpr int spatialVertex = 32;
        start("POLYLINE", layer);
        entities_.add(66, 1);
        entities_.add(10, Vec3{});
        entities_.add(70, spatialPolyline);
        addTags(conductor, tagged);
        for (const Vec3& point : conductor.points) {
            start("VERTEX", layer);
            entities_.add(10, point);
            entities_.add(70, spatialVertex);
        }
        start("SEQEND", layer);
    }

    void add(const Grid& grid) {
        for (const Wire& wire : wiresOf(grid))
            add(Conductor{{}, {wire.a, wire.b}, grid.section, grid.electrode});
    }

    void add(const Rod& rod) {
        const std::string layer = layerFor(rod.electrode, "RODS");
        notes_.insert(fmt::format("{}: electrode {}, {}, {} m long, top {} m deep", layer, rod.electrode,
                                  sectionText(rod.section), plainText(rod.length), plainText(rod.top)));
        start("CIRCLE", layer);
        entities_.add(10, atDepth(rod.at, rod.top));
        entities_.add(40, rodSymbolRadius);
        addTags(rod, {rod.top});
        addTag("length", rod.length);
        addText(rod.at + Vec2{rodSymbolRadius, rodSymbolRadius}, plainText(rod.length) + " m");
    }

    // As text alone, since a point would be read back as a rod.
    void add(const Probe& probe) { addText(probe.at, "+ " + probe.name); }

    std::vector<std::string> electrodes_;
    Box bounds_;
    double textHeight_ = 1;
    Groups entities_;
    std::map<std::string, int> layerColours_;
    std::set<std::string> notes_;
};

} // namespace

std::string writeDxf(const Design& design) {
    return DxfWriter(design).text();
}

} // namespace earthmat
