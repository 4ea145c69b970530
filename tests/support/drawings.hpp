#pragma once

#include "core/exchange/drawing_units.hpp"
#include "core/exchange/dxf_import.hpp"
#include "core/geometry/network.hpp"

namespace earthmat::test {

/// A file from groups written on one line, with spaces for its line ends.
inline DxfFile dxf(const QByteArray& entities, const QByteArray& blocks = {}, const QByteArray& header = {}) {
    const QByteArray text = "0 SECTION 2 HEADER " + header + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks +
                            " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF";
    return parseDxf(text.simplified().replace(' ', '\n'));
}

inline ImportedMetal importOf(const DxfFile& file, const MetalSizes& sizes = {}) {
    const Drawing drawing = flattenDxf(file, statedUnit(file) != nullptr ? statedUnit(file)->metres : 1);
    return importMetal(drawing, evidentLayers(drawing), sizes);
}

inline double conductorLength(const Design& design) {
    return buildNetwork(wiresOf(design)).length(MetalKind::Conductor);
}

} // namespace earthmat::test
