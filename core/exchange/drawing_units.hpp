#pragma once

#include "core/base/units.hpp"
#include "core/exchange/dxf_file.hpp"
#include "core/wording/message.hpp"

#include <array>

namespace earthmat {

struct DrawingUnit {
    /// As given to `--units`.
    std::string_view key;
    /// It is `marked`.
    std::string_view name;
    double metres = 1;
    /// In a DXF header.
    int code = 0;
};

/// Every value of $INSUNITS, with the usual ones first.
inline constexpr std::array<DrawingUnit, 24> drawingUnits{{
    {"mm", marked("millimetres"), 0.001, 4},
    {"cm", marked("centimetres"), 0.01, 5},
    {"m", marked("metres"), 1, 6},
    {"in", marked("inches"), 0.0254, 1},
    {"ft", marked("feet"), 0.3048, 2},
    {"us-ft", marked("US survey feet"), 1200.0 / 3937, 21},
    {"dm", marked("decimetres"), 0.1, 14},
    {"dam", marked("decametres"), 10, 15},
    {"hm", marked("hectometres"), 100, 16},
    {"km", marked("kilometres"), 1000, 7},
    {"yd", marked("yards"), 0.9144, 10},
    {"mi", marked("miles"), 1609.344, 3},
    {"us-in", marked("US survey inches"), 100.0 / 3937, 22},
    {"us-yd", marked("US survey yards"), 3600.0 / 3937, 23},
    {"us-mi", marked("US survey miles"), 6336000.0 / 3937, 24},
    {"mil", marked("mils"), 2.54e-5, 9},
    {"uin", marked("microinches"), 2.54e-8, 8},
    {"um", marked("micrometres"), 1e-6, 13},
    {"nm", marked("nanometres"), 1e-9, 12},
    {"angstrom", marked("ångströms"), 1e-10, 11},
    {"gm", marked("gigametres"), 1e9, 17},
    {"au", marked("astronomical units"), 149597870700.0, 18},
    {"ly", marked("light years"), 9460730472580800.0, 19},
    {"pc", marked("parsecs"), 3.0856775814913673e16, 20},
}};

/// Throws InputError if none has this key.
const DrawingUnit& drawingUnitOf(std::string_view key);
/// Metres or international feet.
const DrawingUnit& drawingUnitOf(Units units);

/// Names the unit among Earthmat's own data.
inline constexpr std::string_view drawingUnitTag = "drawn_in=";

/// The sentences on this layer that name the unit. They outlast a CAD program that drops all other records.
inline constexpr std::string_view notesLayer = "EARTH-NOTES";
std::string unitNoteOf(const DrawingUnit& unit);

/// Whether Earthmat wrote any of the drawing.
bool hasOwnData(const DxfFile& file);

/// The unit in the file's header, or else the one that Earthmat's own records in it agree on. Null if there
/// is neither.
const DrawingUnit* statedUnit(const DxfFile& file);

/// Why the stated unit cannot be taken on trust, given the extent in metres of the metal when read in it.
std::optional<std::string> doubtAboutUnit(const DxfFile& file, const Box& metal);

/// "70.0 × 35.5 m".
std::string sizeText(const Box& box, Units units = Units::Metric);

} // namespace earthmat
