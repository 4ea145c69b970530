#pragma once

#include "core/exchange/hot_zone_map.hpp"

class QString;

namespace earthmat {

enum class MapFormat { Kml, GeoJson, Dxf };

/// Each key is the ending of the file's name.
inline constexpr std::array<Named<MapFormat>, 3> mapFormatNames{
    {{MapFormat::Kml, ".kml", marked("KML maps")},
     {MapFormat::GeoJson, ".geojson", marked("GeoJSON maps")},
     {MapFormat::Dxf, ".dxf", marked("DXF drawings")}}};

/// By the ending of the name. Throws InputError if it is none of them.
MapFormat mapFormatOf(const QString& path);

/// KML and GeoJSON are in longitude and latitude on WGS 84. DXF is in the eastings and northings of the
/// site's own system, in that system's unit.
std::string mapText(const HotZoneMap& map, MapFormat format);

} // namespace earthmat
