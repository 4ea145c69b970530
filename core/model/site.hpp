#pragma once

#include "core/model/criteria.hpp"
#include "core/model/layout.hpp"

#include <memory>

// The drawn objects that are not metal.

namespace earthmat {

enum class Access { Staff, Public, Barred };

inline constexpr std::array<Named<Access>, 3> accessNames{{{Access::Staff, "staff", marked("Staff")},
                                                           {Access::Public, "public", marked("Public")},
                                                           {Access::Barred, "barred", marked("No access")}}};

/// What a zone does to the area assessed for touch.
enum class ZoneTouch { Unchanged, Add, Remove };

inline constexpr std::array<Named<ZoneTouch>, 3> zoneTouchNames{
    {{ZoneTouch::Unchanged, "unchanged", marked("No change")},
     {ZoneTouch::Add, "add", marked("Add the zone")},
     {ZoneTouch::Remove, "remove", marked("Remove the zone")}}};

struct Cover {
    double resistivity = 2500;
    double thickness = 0.1;
    bool operator==(const Cover&) const = default;
};

/// Ground with limits of its own. Where zones overlap, the smaller holds.
struct Zone {
    ObjectId id;
    std::string name;
    std::vector<Vec2> outline;
    Access access = Access::Staff;
    /// Without one the zone is bare ground, even within the site's surfacing.
    std::optional<Cover> surface;
    ZoneTouch touch = ZoneTouch::Unchanged;
    /// For EN 50522, in ohms. Without it, staff on ground as good as the site's have the criteria's, and
    /// others none.
    std::optional<double> additionalResistance;
    /// The assistant puts no metal in it.
    bool keepOut = false;
    std::string layer;
    /// In place of `surface`: it has the site's surface layer, if it lies wholly on that.
    bool keepsSiteSurface = false;
    /// Its own surface layer was laid before the works.
    bool surfaceExists = false;
    /// Only in a study's own design, where `layFloors` adds zones for the concrete and the operator mats: all
    /// their outlines. Such a zone is never saved.
    std::vector<std::vector<Vec2>> floors;
    /// Without it, what the criteria give those who have access.
    std::optional<Footwear> footwear;
    /// In place of `surface`: it is a floor indoors.
    bool dryConcrete = false;

    bool isFloor() const { return !floors.empty(); }
    bool operator==(const Zone&) const = default;
};

/// A named place whose surface potential is reported.
struct Probe {
    ObjectId id;
    std::string name;
    Vec2 at;
    std::string layer;
    bool operator==(const Probe&) const = default;
};

enum class ThirdPartyKind { House, LvEarth, Telecom, Pipeline };

inline constexpr std::array<Named<ThirdPartyKind>, 4> thirdPartyKindNames{
    {{ThirdPartyKind::House, "house", marked("House")},
     {ThirdPartyKind::LvEarth, "lv-earth", marked("LV earth")},
     {ThirdPartyKind::Telecom, "telecom", marked("Telecom plant")},
     {ThirdPartyKind::Pipeline, "pipeline", marked("Pipeline")}}};

/// Someone else's property near the site, with a limit on the potential of the soil there. It takes no part
/// in the flow of current.
struct ThirdParty {
    ObjectId id;
    std::string name;
    ThirdPartyKind kind = ThirdPartyKind::House;
    /// One place, a route, or an outline that ends where it starts.
    std::vector<Vec2> points;
    /// In volts, in place of the usual one for its kind.
    std::optional<double> limit;
    /// What protects it. With that said, a potential over the limit is a condition and not a failure.
    std::string mitigation;
    std::string layer;
    bool operator==(const ThirdParty&) const = default;
};

/// Where the plan lies on a map.
struct Georeference {
    /// A projected coordinate system as PROJ names it, such as "EPSG:27700".
    std::string system;
    /// The easting and northing of the plan's origin, in metres.
    Vec2 origin;
    /// Of the plan's x axis, anticlockwise from grid east, in degrees.
    double angle = 0;
    bool operator==(const Georeference&) const = default;
};

/// A named line along which the voltages are wanted.
struct ProfileLine {
    ObjectId id;
    std::string name;
    Vec2 from;
    Vec2 to;
    std::string layer;
    bool operator==(const ProfileLine&) const = default;
};

/// Two places on the main electrode whose difference in potential a cable between them must withstand.
struct ControlCable {
    ObjectId id;
    std::string name;
    Vec2 from;
    Vec2 to;
    /// In volts.
    std::optional<double> withstand;
    std::string layer;
    bool operator==(const ControlCable&) const = default;
};

/// A way along which the assistant may lay a counterpoise, from the end that is nearer to the grid. It is not
/// metal.
struct CounterpoiseRoute {
    ObjectId id;
    std::string name;
    std::vector<Vec2> points;
    std::string layer;
    bool operator==(const CounterpoiseRoute&) const = default;
};

struct Note {
    ObjectId id;
    Vec2 at;
    std::string text;
    std::string name;
    std::string layer;
    bool operator==(const Note&) const = default;
};

/// Shows the distance between two places, on a line `offset` to the left of them.
struct Dimension {
    ObjectId id;
    Vec2 from;
    Vec2 to;
    double offset = 0;
    std::string name;
    std::string layer;
    bool operator==(const Dimension&) const = default;
};

/// A drawing or a picture under the plan. It takes no part in the study.
struct Background {
    std::string name;
    /// Within the project file. It ends in .json for a drawing, and is made from a hash of the content.
    std::string file;
    /// Where its own origin lies: for a picture, the bottom left corner.
    Vec2 origin;
    /// Metres for each of its own units: for a picture, a pixel.
    double scale = 1;
    double angle = 0;
    double opacity = 0.6;
    bool shown = true;

    /// The file's bytes, which copies share. They are not compared, since `file` names them.
    struct Content {
        std::shared_ptr<const std::string> bytes;
        bool operator==(const Content&) const { return true; }
    } content;

    bool isDrawing() const { return file.ends_with(".json"); }
    bool operator==(const Background&) const = default;
};

} // namespace earthmat
