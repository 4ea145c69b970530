#include "core/exchange/map_system.hpp"

#include "core/base/input_error.hpp"
#include "core/base/text.hpp"
#include "core/model/objects.hpp"

#include <QString>
#include <geodesic.h>
#include <proj.h>

namespace earthmat {

template <auto Destroy>
struct ProjDeleter {
    void operator()(auto* object) const { Destroy(object); }
};

using ProjObject = std::unique_ptr<PJ, ProjDeleter<proj_destroy>>;

namespace {

/// The plan is laid on the map without scaling, so the map must be true to scale within this.
constexpr double mostScaleError = 0.01;
/// A plan this near to its own origin, in metres, is in local coordinates.
constexpr double localReach = 5000;

/// In degrees. Its west is over its east if it spans the 180th meridian.
struct AreaOfUse {
    double west = -180;
    double south = -90;
    double east = 180;
    double north = 90;
    std::string name;

    bool holds(GlobePlace place) const {
        const bool pastWest = place.longitude >= west;
        const bool shortOfEast = place.longitude <= east;
        return place.latitude >= south && place.latitude <= north &&
               (west <= east ? pastWest && shortOfEast : pastWest || shortOfEast);
    }
};

AreaOfUse areaOfUse(PJ_CONTEXT* context, const PJ* object) {
    AreaOfUse area;
    const char* name = nullptr;
    if (proj_get_area_of_use(context, object, &area.west, &area.south, &area.east, &area.north, &name) == 0 ||
        area.west < -180)
        return {};
    area.name = name != nullptr ? name : "";
    return area;
}

ProjObject systemFromDatabase(PJ_CONTEXT* context, const std::string& authority, const std::string& number) {
    return ProjObject(
        proj_create_from_database(context, authority.c_str(), number.c_str(), PJ_CATEGORY_CRS, 0, nullptr));
}

/// Those that need no file which this computer lacks.
std::vector<ProjObject> operationsBetween(PJ_CONTEXT* context, const PJ* from, const PJ* to) {
    const std::unique_ptr<PJ_OPERATION_FACTORY_CONTEXT, ProjDeleter<proj_operation_factory_context_destroy>>
        factory(proj_create_operation_factory_context(context, nullptr));
    proj_operation_factory_context_set_spatial_criterion(context, factory.get(),
                                                         PROJ_SPATIAL_CRITERION_PARTIAL_INTERSECTION);
    proj_operation_factory_context_set_grid_availability_use(
        context, factory.get(), PROJ_GRID_AVAILABILITY_DISCARD_OPERATION_IF_MISSING_GRID);
    const std::unique_ptr<PJ_OBJ_LIST, ProjDeleter<proj_list_destroy>> list(
        proj_create_operations(context, from, to, factory.get()));
    std::vector<ProjObject> operations;
    for (int i = 0; list && i < proj_list_get_count(list.get()); ++i)
        if (ProjObject one(proj_list_get(context, list.get(), i));
            one && proj_coordoperation_is_instantiable(context, one.get()) != 0)
            operations.push_back(std::move(one));
    return operations;
}

const Georeference& georeferenceOf(const Design& design) {
    if (!design.georeference || design.georeference->system.empty())
        throw InputError(
            say("The design names no coordinate system. Enter one under Project ▸ Place on the map."));
    return *design.georeference;
}

} // namespace

struct MapSystem::Proj {
    std::unique_ptr<PJ_CONTEXT, ProjDeleter<proj_context_destroy>> context{proj_context_create()};
    ProjObject system;
    std::vector<ProjObject> shifts;
};

Message globeText(GlobePlace place) {
    const std::string latitude = fixedText(std::abs(place.latitude), 5);
    const std::string longitude = fixedText(std::abs(place.longitude), 5);
    return joined({place.latitude < 0 ? phrase("{}° S", latitude) : phrase("{}° N", latitude),
                   place.longitude < 0 ? phrase("{}° W", longitude) : phrase("{}° E", longitude)},
                  ", ");
}

MapSystem::MapSystem(const std::string& code) : proj_(std::make_unique<Proj>()) {
    PJ_CONTEXT* context = proj_->context.get();
    proj_context_set_enable_network(context, 0);
    proj_log_func(context, nullptr, [](void*, int, const char*) {});
    const ProjObject globe = systemFromDatabase(context, "EPSG", "4326");
    if (!globe)
        throw InputError(say("The database of coordinate systems cannot be read. Install the package {}.",
                             "proj-data")); // not shown

    // Only codes are taken: PROJ would guess at a name, and a definition could make it open any file.
    const QString typed = QString::fromStdString(code).simplified().remove(' ');
    const std::string authority =
        typed.contains(':') ? typed.section(':', 0, 0).toUpper().toStdString() : "EPSG";
    const std::string number = typed.mid(typed.indexOf(':') + 1).toStdString();
    code_ = authority + ":" + number;
    ProjObject system = systemFromDatabase(context, authority, number);
    if (!system)
        throw InputError(say("There is no coordinate system “{}”. Give its code, such as {}.",
                             QString::fromStdString(code).left(40), "EPSG:27700"));
    if (proj_get_type(system.get()) == PJ_TYPE_COMPOUND_CRS)
        system = ProjObject(proj_crs_get_sub_crs(context, system.get(), 0));
    name_ = proj_get_name(system.get());
    if (proj_get_type(system.get()) != PJ_TYPE_PROJECTED_CRS)
        throw InputError(say("{} ({}) is not a projected coordinate system. Choose one with eastings and "
                             "northings, such as a national grid.",
                             code_, name_));

    const ProjObject axes(proj_crs_get_coordinate_system(context, system.get()));
    std::array<const char*, 2> directions{"", ""};
    for (int axis = 0; axis < 2; ++axis)
        proj_cs_get_axis_info(context, axes.get(), axis, nullptr, nullptr, &directions.at(axis),
                              &metresPerUnit_, nullptr, nullptr, nullptr);
    northingFirst_ = std::string_view(directions[0]) == "north";
    if (std::string_view(directions.at(northingFirst_ ? 1 : 0)) != "east" ||
        std::string_view(directions.at(northingFirst_ ? 0 : 1)) != "north")
        throw InputError(say(
            "The axes of {} ({}) do not point east and north. Choose a system whose axes do.", code_, name_));
    proj_->shifts = operationsBetween(context, system.get(), globe.get());
    proj_->system = std::move(system);
    if (proj_->shifts.empty())
        throw InputError(say("No conversion is known from {} ({}) to latitude and longitude.", code_, name_));
}

MapSystem::~MapSystem() = default;

std::optional<GlobePlace> MapSystem::tryOnGlobe(Vec2 place, std::size_t shift) const {
    if (northingFirst_)
        std::swap(place.x, place.y);
    PJ* operation = proj_->shifts.at(shift).get();
    proj_errno_reset(operation);
    // EPSG:4326 has the latitude first.
    const PJ_XY found =
        proj_trans(operation, PJ_FWD,
                   proj_coord(place.x / metresPerUnit_, place.y / metresPerUnit_, 0, HUGE_VAL))
            .xy;
    return std::isfinite(found.x) && std::isfinite(found.y) ? std::optional(GlobePlace{found.y, found.x})
                                                            : std::nullopt;
}

GlobePlace MapSystem::onGlobe(Vec2 place, const Shift& shift) const {
    if (const std::optional<GlobePlace> found = tryOnGlobe(place, shift.index))
        return *found;
    throw InputError(say(
        "The easting and northing {} are off the map of {}. Check the system and the origin.", place, code_));
}

MapSystem::Shift MapSystem::shiftAt(Vec2 site) const {
    PJ_CONTEXT* context = proj_->context.get();
    std::optional<Shift> best;
    for (std::size_t i = 0; i < proj_->shifts.size(); ++i) {
        const std::optional<GlobePlace> place = tryOnGlobe(site, i);
        if (!place)
            continue;
        const PJ* operation = proj_->shifts[i].get();
        const double accuracy = proj_coordoperation_get_accuracy(context, operation);
        if (accuracy >= 0 && areaOfUse(context, operation).holds(*place) &&
            (!best || !best->accuracy || accuracy < *best->accuracy))
            best = {i, accuracy};
        else if (!best)
            best = {i};
    }
    const AreaOfUse area = areaOfUse(context, proj_->system.get());
    const Shift shift = best.value_or(Shift{});
    if (const GlobePlace place = onGlobe(site, shift); !area.holds(place))
        throw InputError(
            say("The site would lie at {}, outside the area where {} is used. Check the system and "
                "the origin. That area is: {}",
                globeText(place), code_, area.name));
    checkScale(site, shift);
    return shift;
}

void MapSystem::checkScale(Vec2 site, const Shift& shift) const {
    constexpr double pace = 100;
    geod_geodesic ellipsoid{};
    geod_init(&ellipsoid, 6378137, 1 / 298.257223563);
    const GlobePlace from = onGlobe(site, shift);
    for (const double degrees : {0, 45, 90, 135}) {
        const GlobePlace to = onGlobe(site + pace * headingInDegrees(degrees), shift);
        double onGround = 0;
        geod_inverse(&ellipsoid, from.latitude, from.longitude, to.latitude, to.longitude, &onGround, nullptr,
                     nullptr);
        if (const double error = std::abs(pace / onGround - 1); error > mostScaleError)
            throw InputError(
                say("At this site {} ({}) distorts distances by {}, so the contours would have the "
                    "wrong size. Choose a national or local grid.",
                    code_, name_, asPercent(error, 1)));
    }
}

SiteOnMap::SiteOnMap(const Design& design)
    : SiteOnMap(design, std::make_shared<MapSystem>(georeferenceOf(design).system)) {}

SiteOnMap::SiteOnMap(const Design& design, std::shared_ptr<const MapSystem> system)
    : system_(std::move(system)), laying_(Isometry::turn({}, georeferenceOf(design).angle)) {
    laying_.to = georeferenceOf(design).origin;
    if (const Box drawn = boundsOf(design); !drawn.empty())
        centre_ = drawn.centre();
    // The false origin of some grids, Britain's among them, is within their area of use.
    if (laying_.to == Vec2{} && norm(centre_) < localReach)
        throw InputError(
            say("The plan is not drawn in map coordinates. Give the easting and northing of its origin."));
    shift_ = system_->shiftAt(onMap(centre_));
}

Message SiteOnMap::accuracy() const {
    if (!shift_.accuracy)
        return phrase(
            "No datum shift to {} is known for this place, so latitudes and longitudes may be out by "
            "several hundred metres.",
            "WGS 84");
    return phrase("Latitudes and longitudes are on {}, by a datum shift whose nominal accuracy is {}.",
                  "WGS 84", asDistance(std::max(*shift_.accuracy, 1.0)).toDecimals(0));
}

} // namespace earthmat
