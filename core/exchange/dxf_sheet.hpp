#pragma once

#include "core/exchange/drawing_units.hpp"
#include "core/exchange/dxf_groups.hpp"
#include "core/model/design.hpp"

#include <map>
#include <vector>

namespace earthmat {

/// Earthmat's own data on an entity, as keys and values. A key may repeat.
using DxfTags = std::vector<std::pair<std::string, std::string>>;

/// On a polyline with more data than an entity can hold: on how many of its vertices that goes on.
inline constexpr std::string_view continuedTag = "continued";

/// Such as "HOT-ZONE-430V".
std::string hotZoneLayer(double voltage);

/// A drawing in Release 12 of the format: every CAD program reads that, and it needs no handles or
/// objects. It is given metres, and a point's z is a depth. Adding an entity throws InputError if its
/// tags are more than the format can hold.
class DxfSheet {
public:
    /// From one line of text to the next, in heights of a letter.
    static constexpr double linePitch = 1.8;

    /// Writes metres or feet.
    explicit DxfSheet(Units units = Units::Metric) : unit_(drawingUnitOf(units)) {}
    explicit DxfSheet(const DrawingUnit& unit) : unit_(unit) {}

    /// The entities that follow go on this layer. Its colour is by AutoCAD's index.
    void useLayer(const std::string& name, int colour);

    /// A line if it has two points, and otherwise a polyline.
    void addPath(const std::vector<Vec3>& points, const DxfTags& tags = {});
    /// A closed polyline at the surface. Its first corner is not repeated.
    void addOutline(const std::vector<Vec2>& corners, const DxfTags& tags = {});
    void addCircle(Vec3 centre, double radius, const DxfTags& tags = {});
    /// Words that are too long for one string go on in lines below. Returns how many lines they take.
    std::size_t addText(Vec2 at, double height, const std::string& words, double degrees = 0,
                        bool centred = false);

    const Box& bounds() const { return bounds_; }
    std::string text() const;

private:
    void start(std::string_view type);
    /// The extended data for an entity, and then for as many of its vertices as it needs.
    std::vector<DxfGroups> extendedData(const DxfTags& tags, std::size_t vertices) const;
    void addPolyline(const std::vector<Vec3>& points, bool spatial, const std::vector<DxfGroups>& data);
    DxfGroups tables() const;
    double scaled(double metres) const { return metres / unit_.metres; }
    Vec3 scaled(Vec3 point) const { return {scaled(point.x), scaled(point.y), scaled(point.z)}; }

    DrawingUnit unit_;
    std::string layer_;
    std::map<std::string, int> layerColours_;
    DxfGroups entities_;
    Box bounds_;
};

} // namespace earthmat
